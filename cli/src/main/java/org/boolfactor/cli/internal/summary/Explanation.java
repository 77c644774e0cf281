package org.boolfactor.cli.internal.summary;

import java.util.List;
import java.util.Map;

/** What a saved result says of one row, column or factor. */
public interface Explanation {
  Map<String, Object> toMap();

  List<String> lines();

  /** Returns what the saved files leave open. */
  List<String> notices();
}
