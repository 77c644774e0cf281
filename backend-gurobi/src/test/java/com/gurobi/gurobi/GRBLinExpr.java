package com.gurobi.gurobi;

import java.util.ArrayList;
import java.util.List;

/** A test double. */
public final class GRBLinExpr {
  record Term(double coefficient, int variable) {}

  final List<Term> terms = new ArrayList<>();

  public void addTerm(double coefficient, GRBVar variable) {
    terms.add(new Term(coefficient, variable.index));
  }
}
