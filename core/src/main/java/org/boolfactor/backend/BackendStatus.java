package org.boolfactor.backend;

import java.util.Optional;

/**
 * Whether an installed backend can run here.
 *
 * @param name the name that selects it
 * @param version the solver's version, if it is available
 * @param reason why it cannot run, if it is not
 */
public record BackendStatus(String name, Optional<String> version, Optional<String> reason) {
  /** Returns whether it can run. */
  public boolean available() {
    return reason.isEmpty();
  }
}
