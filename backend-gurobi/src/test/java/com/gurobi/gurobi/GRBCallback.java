package com.gurobi.gurobi;

/** A test double. */
public abstract class GRBCallback {
  boolean aborted;

  protected abstract void callback();

  protected void abort() {
    aborted = true;
  }
}
