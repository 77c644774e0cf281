package org.boolfactor.backend.gurobi;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Map;
import org.boolfactor.backend.BackendStatus;
import org.boolfactor.backend.Backends;
import org.boolfactor.backend.IntegerProgramBackend;
import org.boolfactor.conformance.BackendConformance;

/** The conformance suite on the real Gurobi; skipped where there is no licence. */
class LicensedGurobiTest extends BackendConformance {
  private static final BackendStatus STATUS =
      new Backends(List.of(IsolatedGurobi.REAL.backend())).check(Map.of()).get(0);

  @Override
  protected IntegerProgramBackend backend() {
    assumeTrue(STATUS.available(), () -> STATUS.reason().orElseThrow());
    return IsolatedGurobi.REAL.backend();
  }
}
