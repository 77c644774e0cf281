package org.boolfactor.backend.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/**
 * The user's table of parameters. Numbers reach Gurobi through its typed setters, because it parses
 * text in the locale of the process: where the decimal sign is a comma, 0.5 would become 0.
 *
 * @param table Gurobi's parameters, and our own {@code sessions}
 */
record Parameters(Map<String, String> table) {
  private static final String SESSIONS = "sessions";
  private static final int DEFAULT_SESSIONS = 2;

  Parameters {
    table = Map.copyOf(table);
  }

  /** Returns how many environments may be started at once. */
  int sessions() {
    return table.entrySet().stream()
        .filter(entry -> same(entry.getKey(), SESSIONS))
        .mapToInt(entry -> sessions(entry.getKey(), entry.getValue()))
        .findAny()
        .orElse(DEFAULT_SESSIONS);
  }

  private static int sessions(String name, String value) {
    int sessions = whole(name, value);
    if (sessions < 1) {
      throw refusal(name, "it must be 1 or more");
    }
    return sessions;
  }

  /** Returns whether the user has set a parameter. */
  boolean has(Enum<?> parameter) {
    return table.keySet().stream().anyMatch(name -> same(name, parameter.name()));
  }

  /** Sets our defaults, and over them the user's values, on an environment that has not started. */
  void applyTo(GRBEnv environment) throws GRBException {
    environment.set(GRB.IntParam.OutputFlag, 0);
    // The default gap reports as optimal what may be whole errors away.
    environment.set(GRB.DoubleParam.MIPGap, 0);
    for (Map.Entry<String, String> entry : table.entrySet()) {
      try {
        set(environment, entry.getKey(), entry.getValue());
      } catch (GRBException e) {
        throw refusal(entry.getKey(), String.valueOf(e.getMessage()).strip());
      }
    }
  }

  private static void set(GRBEnv environment, String name, String value) throws GRBException {
    Optional<GRB.IntParam> whole = find(GRB.IntParam.values(), name);
    Optional<GRB.DoubleParam> real = find(GRB.DoubleParam.values(), name);
    Optional<GRB.StringParam> text = find(GRB.StringParam.values(), name);
    if (whole.isPresent()) {
      environment.set(whole.get(), whole(name, value));
    } else if (real.isPresent()) {
      environment.set(real.get(), real(name, value));
    } else if (text.isPresent()) {
      environment.set(text.get(), value);
    } else if (value.matches("\\s*[-+]?\\d*[.,]\\d.*")) {
      throw refusal(name, "Gurobi's Java interface has no such parameter that takes a fraction");
    } else if (!same(name, SESSIONS)) {
      // The library knows some parameters that its Java interface does not list.
      environment.set(name, value);
    }
  }

  private static <T extends Enum<T>> Optional<T> find(T[] parameters, String name) {
    return Arrays.stream(parameters).filter(known -> same(name, known.name())).findAny();
  }

  /** Gurobi ignores case and underscores in a name. */
  private static boolean same(String given, String known) {
    return given.replace("_", "").equalsIgnoreCase(known);
  }

  private static int whole(String name, String value) {
    try {
      return new BigDecimal(value.strip()).intValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw refusal(name, value + " is not a whole number of 32 bits");
    }
  }

  private static double real(String name, String value) {
    if (value.matches("(?i)[-+]?inf(inity)?")) {
      return value.startsWith("-") ? -GRB.INFINITY : GRB.INFINITY;
    }
    try {
      return new BigDecimal(value.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw refusal(name, value + " is not a number such as 0.5");
    }
  }

  private static IllegalArgumentException refusal(String name, String reason) {
    return new IllegalArgumentException(
        "Backend gurobi refuses the parameter %s (%s): correct or remove it."
            .formatted(name, reason));
  }
}
