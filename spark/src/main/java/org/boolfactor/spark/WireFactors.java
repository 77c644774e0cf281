package org.boolfactor.spark;

import java.io.Serializable;
import org.boolfactor.matrix.Factors;

/** {@link Factors} on their way between processes. */
record WireFactors(WireBits rowSets, WireBits columnSets) implements Serializable {
  static WireFactors of(Factors factors) {
    return new WireFactors(new WireBits(factors.rowSets()), new WireBits(factors.columnSets()));
  }

  Factors factors() {
    return new Factors(rowSets.bits(), columnSets.bits());
  }
}
