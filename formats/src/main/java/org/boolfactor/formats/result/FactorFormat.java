package org.boolfactor.formats.result;

/** The formats in which W and H can be saved beside their CSV files. */
public enum FactorFormat {
  /** Matrix Market: W.mtx and H.mtx. */
  MTX("W.mtx", "H.mtx"),
  /** NumPy: W.npy and H.npy. */
  NPY("W.npy", "H.npy"),
  /** MATLAB: factors.mat, with the variables W and H. */
  MAT("factors.mat", "factors.mat");

  final String fileOfW;
  final String fileOfH;

  FactorFormat(String fileOfW, String fileOfH) {
    this.fileOfW = fileOfW;
    this.fileOfH = fileOfH;
  }
}
