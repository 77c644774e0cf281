package org.boolfactor.cli.internal.session;

/** Ends a command whose options contradict each other or would have no effect. */
public final class Refusal {
  private Refusal() {}

  public static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new IllegalArgumentException(message);
    }
  }
}
