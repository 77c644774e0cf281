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

  final Map<String, String> parameters = new HashMap<>(Map.of("MIPGap", "1e-4", "OutputFlag", "1"));
  final AtomicBoolean busy = new AtomicBoolean();
  boolean started;

  public GRBEnv(boolean empty) throws GRBException {
    require(empty, "An environment that starts at once prints a banner");
    OPEN.incrementAndGet();
  }

  public void set(String name, String value) throws GRBException {
    parameters.put(known(name), value);
  }

  public void start() throws GRBException {
    require(parameters.get("OutputFlag").equals("0"), "The start would print a banner");
    started = true;
  }

  public void dispose() throws GRBException {
    require(!busy.get(), "The environment still has a model");
    started = false;
    OPEN.decrementAndGet();
  }

  static String known(String name) throws GRBException {
    return Stream.<Enum<?>[]>of(GRB.IntParam.values(), GRB.DoubleParam.values())
        .flatMap(Arrays::stream)
        .map(Enum::name)
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> new GRBException("Unknown parameter", GRB.Error.UNKNOWN_PARAMETER));
  }

  static void require(boolean holds, String fault) throws GRBException {
    if (!holds) {
      throw new GRBException(fault, GRB.Error.INVALID_ARGUMENT);
    }
  }
}
