package org.boolfactor.rules;

/** No result obeys the rules, or none was found within the limits. The message says which. */
public final class InfeasibleRulesException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final boolean proven;

  /** Creates one from a witness and a remedy, in whole sentences. */
  public InfeasibleRulesException(String message, boolean proven) {
    super(message);
    this.proven = proven;
  }

  /** Returns whether the rules are impossible to meet; if not, more time may find a result. */
  public boolean isProven() {
    return proven;
  }
}
