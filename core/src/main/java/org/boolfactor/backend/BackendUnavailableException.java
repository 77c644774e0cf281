package org.boolfactor.backend;

/** A backend is installed but cannot run here. The message says why, and what would help. */
public final class BackendUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates one from a reason and a remedy, in whole sentences. */
  public BackendUnavailableException(String message) {
    super(message);
  }

  /** Creates one from a reason and a remedy, with the failure behind it. */
  public BackendUnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
