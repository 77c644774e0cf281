package org.boolfactor.experiments.paper;

import org.boolfactor.program.Formulation;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * A backend with the formulation that it is given, written {@code cpsat:paper} or just {@code
 * cpsat}.
 */
record Contender(String backend, Formulation formulation) {
  @Override
  public String toString() {
    return formulation == Formulation.PAPER ? backend + ":paper" : backend;
  }

  /** Reads the written form. */
  static final class Converter implements ITypeConverter<Contender> {
    @Override
    public Contender convert(String text) {
      if (!text.matches("[^:]+(:paper|:merged)?")) {
        throw new TypeConversionException(
            "'" + text + "' is not BACKEND, BACKEND:merged or BACKEND:paper.");
      }
      return new Contender(
          text.replaceFirst(":.*", ""),
          text.endsWith(":paper") ? Formulation.PAPER : Formulation.MERGED);
    }
  }
}
