package org.boolfactor.backend.exact;

import org.boolfactor.backend.IntegerProgramBackend;
import org.boolfactor.conformance.BackendConformance;

class ExactConformanceTest extends BackendConformance {
  @Override
  protected IntegerProgramBackend backend() {
    return new ExactBackend();
  }
}
