package org.boolfactor.formats.result;

import java.util.List;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.result.FileNames;

/** The formats in which W and H can be saved beside their CSV files. */
public enum FactorFormat {
  /** Matrix Market: W.mtx and H.mtx. */
  MTX,
  /** NumPy: W.npy and H.npy. */
  NPY,
  /** MATLAB: factors.mat, with the variables W and H. */
  MAT;

  List<String> files() {
    return FileNames.ofArrays(Fields.name(this));
  }
}
