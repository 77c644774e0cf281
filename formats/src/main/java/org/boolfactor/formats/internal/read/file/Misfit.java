package org.boolfactor.formats.internal.read.file;

/** The file does not fit the way it is being read, which other options may mend. */
public final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Advice advice;

  /** Creates a misfit with the remedy to offer if no options help. */
  public Misfit(String place, String problem, String remedy) {
    this(place, problem, new Advice(remedy, Options.NONE));
  }

  /** Creates a misfit with the advice that its finder can give. */
  public Misfit(String place, String problem, Advice advice) {
    super(place + ": " + problem);
    this.advice = advice;
  }

  public Advice advice() {
    return advice;
  }
}
