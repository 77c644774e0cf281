package com.gurobi.gurobi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * A test double. The classes of this package come before Gurobi's jar on the test class path, and
 * solve the model they are handed by enumeration. GRB and GRBException stay the real ones.
 */
public final class GRBEnv {
  /** Counts the environments and models that are not yet disposed of. */
  public static final AtomicInteger OPEN = new AtomicInteger();

  private static volatile LicenceServer server = new LicenceServer(64, 1_000_000);

  final LicenceServer licence = server;
  final Map<String, Object> parameters = new HashMap<>(Map.of("MIPGap", 1e-4, "OutputFlag", 1));
  final AtomicBoolean busy = new AtomicBoolean();
  boolean started;

  public GRBEnv(boolean empty) throws GRBException {
    require(empty, "An environment that starts at once prints a banner");
    OPEN.incrementAndGet();
  }

  /** Has the environments that are made from here on use another licence. */
  public static LicenceServer license(int sessions, int variables) {
    server = new LicenceServer(sessions, variables);
    return server;
  }

  public void set(GRB.IntParam parameter, int value) {
    parameters.put(parameter.name(), value);
  }

  public void set(GRB.DoubleParam parameter, double value) {
    parameters.put(parameter.name(), value);
  }

  public void set(GRB.StringParam parameter, String value) {
    parameters.put(parameter.name(), value);
  }

  public void set(String name, String value) throws GRBException {
    parse(name, value, parameters);
  }

  public double get(GRB.DoubleParam parameter) {
    return (Double) parameters.get(parameter.name());
  }

  public void start() throws GRBException {
    require(parameters.get("OutputFlag").equals(0), "The start would print a banner");
    licence.open();
    started = true;
  }

  public void dispose() throws GRBException {
    require(!busy.get(), "The environment still has a model");
    if (started) {
      licence.close();
    }
    started = false;
    OPEN.decrementAndGet();
  }

  /** Reads a number as the library does where the decimal sign is a comma: up to the point. */
  static void parse(String name, String value, Map<String, Object> parameters) throws GRBException {
    Enum<?> parameter =
        Stream.<Enum<?>[]>of(GRB.IntParam.values(), GRB.DoubleParam.values())
            .flatMap(Arrays::stream)
            .filter(known -> known.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(() -> new GRBException("Unknown parameter", GRB.Error.UNKNOWN_PARAMETER));
    int whole = Integer.parseInt(value.replaceFirst("\\..*", ""));
    if (parameter instanceof GRB.IntParam) {
      parameters.put(parameter.name(), whole);
    } else {
      parameters.put(parameter.name(), (double) whole);
    }
  }

  static void require(boolean holds, String fault) throws GRBException {
    if (!holds) {
      throw new GRBException(fault, GRB.Error.INVALID_ARGUMENT);
    }
  }
}
