package org.boolfactor.formats;

/** A file cannot be used. The message names the place, the cause and the remedy. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates an exception with a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Creates an exception with a message for the user, and what lay behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
