package com.gurobi.gurobi;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Tries every assignment, skipping those that break a constraint or cannot beat the best. Like a
 * real solver, it takes costs for equal that agree in nine digits.
 */
final class Enumeration {
  private static final double EPSILON = 1e-9;
  private static final int FREE = -1;

  private final List<GRBVar> order;
  private final List<GRBConstr> constraints;
  private int nodes;
  int[] best;
  double bestCost = Double.POSITIVE_INFINITY;

  Enumeration(List<GRBVar> variables, List<GRBConstr> constraints) {
    // Of the variables with a cost and those without, the fewer come first: they force the others.
    boolean costlessFirst =
        2 * variables.stream().filter(v -> v.cost == 0).count() < variables.size() + 8;
    this.order =
        variables.stream()
            .sorted(Comparator.comparing(v -> (v.cost == 0) != costlessFirst))
            .toList();
    this.constraints = constraints;
  }

  void run(IntPredicate stopsAtNode) {
    visit(IntStream.generate(() -> FREE).limit(order.size()).toArray(), stopsAtNode);
  }

  private void visit(int[] values, IntPredicate stopsAtNode) {
    if (stopsAtNode.test(nodes++) || !propagate(values)) {
      return;
    }
    double least = 0;
    GRBVar next = null;
    for (GRBVar variable : order) {
      least += least(variable.cost, values[variable.index]);
      next = next == null && values[variable.index] == FREE ? variable : next;
    }
    if (least + EPSILON * Math.abs(least) >= bestCost) {
      return;
    }
    if (next == null) {
      best = values;
      bestCost = least;
      return;
    }
    for (int value : next.cost < 0 ? new int[] {1, 0} : new int[] {0, 1}) {
      int[] branch = values.clone();
      branch[next.index] = value;
      visit(branch, stopsAtNode);
    }
  }

  private boolean propagate(int[] values) {
    for (GRBConstr constraint : constraints) {
      double slack = constraint.limit;
      for (GRBLinExpr.Term term : constraint.terms) {
        slack -= least(term.coefficient(), values[term.variable()]);
      }
      if (slack < 0) {
        return false;
      }
      for (GRBLinExpr.Term term : constraint.terms) {
        if (values[term.variable()] == FREE && Math.abs(term.coefficient()) > slack) {
          values[term.variable()] = term.coefficient() < 0 ? 1 : 0;
        }
      }
    }
    return true;
  }

  private static double least(double coefficient, int value) {
    return value == FREE ? Math.min(0, coefficient) : coefficient * value;
  }
}
