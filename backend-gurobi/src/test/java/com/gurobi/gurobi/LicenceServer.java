package com.gurobi.gurobi;

/** A test double: a licence for so many sessions at once, and models of so many variables. */
public final class LicenceServer {
  private final int sessions;
  private final int variables;
  private int open;
  private int requests;

  LicenceServer(int sessions, int variables) {
    this.sessions = sessions;
    this.variables = variables;
  }

  /** Returns how many sessions were asked for, granted or not. */
  public synchronized int requests() {
    return requests;
  }

  synchronized void open() throws GRBException {
    requests++;
    if (open == sessions) {
      throw new GRBException("Use limit exceeded", GRB.Error.NO_LICENSE);
    }
    open++;
  }

  synchronized void close() {
    open--;
  }

  void admit(int size) throws GRBException {
    if (size > variables) {
      throw new GRBException("Model too large", GRB.Error.SIZE_LIMIT_EXCEEDED);
    }
  }
}
