package org.boolfactor.spark;

import java.io.Serializable;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.boolfactor.formats.result.ResultSummary;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.RunLog;

/** The size of some rows and the fit of factors to them, in figures that add up. */
record Totals(
    long rows,
    long ones,
    long missing,
    long rowMemberships,
    double squaredNorm,
    double error,
    double cost,
    long falsePositives,
    long falseNegatives)
    implements Serializable {

  static Totals of(Matrix x, Factors factors, Fit fit) {
    double squaredNorm = Fit.of(x, Factors.empty(x.rows(), x.columns(), 0)).error();
    return new Totals(
        x.rows(),
        x.ones(),
        x.missing(),
        ones(factors.rowSets()),
        squaredNorm,
        fit.error(),
        fit.cost(),
        fit.falsePositives(),
        fit.falseNegatives());
  }

  Totals plus(Totals more) {
    return new Totals(
        rows + more.rows,
        ones + more.ones,
        missing + more.missing,
        rowMemberships + more.rowMemberships,
        squaredNorm + more.squaredNorm,
        error + more.error,
        cost + more.cost,
        falsePositives + more.falsePositives,
        falseNegatives + more.falseNegatives);
  }

  ResultSummary summary(BitMatrix columnSets, double lowerBound, boolean optimal, RunLog log) {
    double relative = Math.sqrt(squaredNorm == 0 ? error : error / squaredNorm);
    Fit fit = new Fit(error, cost, relative, falsePositives, falseNegatives);
    return new ResultSummary(
        rows,
        columnSets.columns(),
        ones,
        missing,
        columnSets.rows(),
        fit,
        lowerBound,
        optimal,
        log,
        OptionalLong.of(rowMemberships + ones(columnSets)));
  }

  private static long ones(BitMatrix sets) {
    return IntStream.range(0, sets.rows()).mapToLong(sets::count).sum();
  }
}
