package org.boolfactor.spark.command;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.apache.spark.SparkThrowable;
import org.boolfactor.backend.BackendUnavailableException;
import picocli.CommandLine.ParameterException;

/** The exit status and message for an exception, looking through Spark's and picocli's wrappers. */
record Failure(int status, String message) {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;
  private static final int UNAVAILABLE = 3;
  static final int INTERRUPTED = 130;

  static Failure of(Throwable thrown) {
    Failure failure =
        thrown instanceof ParameterException
            ? new Failure(BAD_INPUT, firstLine(thrown) + ". See --help.")
            : new Failure(FAILED, firstLine(thrown) + " Add --debug for the stack trace.");
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof CancellationException) {
        return new Failure(INTERRUPTED, firstLine(cause));
      } else if (cause instanceof BackendUnavailableException) {
        return new Failure(UNAVAILABLE, firstLine(cause));
      } else if (cause instanceof IllegalArgumentException
          && !(cause instanceof NumberFormatException)) {
        return new Failure(BAD_INPUT, firstLine(cause));
      } else if (cause instanceof SparkThrowable && isUnreadable(cause)) {
        failure = new Failure(BAD_INPUT, firstLine(cause));
      }
    }
    return failure;
  }

  /** Reads the condition off the message, as the method that returns it differs by version. */
  private static boolean isUnreadable(Throwable failure) {
    return firstLine(failure)
        .matches(
            "\\[(FAILED_READ_FILE|MALFORMED_|CANNOT_READ_FILE|PATH_NOT_FOUND|UNABLE_TO_INFER).*");
  }

  private static String firstLine(Throwable thrown) {
    String message = Objects.requireNonNullElse(thrown.getMessage(), "");
    return message.lines().findFirst().orElse(thrown.toString());
  }
}
