package com.gurobi.gurobi;

/** A test double. */
public final class GRBVar {
  final int index;
  final double cost;
  double start = GRB.UNDEFINED;

  GRBVar(int index, double cost) {
    this.index = index;
    this.cost = cost;
  }

  public void set(GRB.DoubleAttr attribute, double value) throws GRBException {
    GRBEnv.require(attribute == GRB.DoubleAttr.Start, "Only a start is known");
    start = value;
  }
}
