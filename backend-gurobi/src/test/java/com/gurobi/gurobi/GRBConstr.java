package com.gurobi.gurobi;

/** A test double: a sum that may not exceed a limit. */
public final class GRBConstr {
  final GRBLinExpr.Term[] terms;
  final double limit;

  GRBConstr(GRBLinExpr sum, double limit) {
    this.terms = sum.terms.toArray(GRBLinExpr.Term[]::new);
    this.limit = limit;
  }
}
