package org.boolfactor.run;

import java.util.List;
import org.boolfactor.matrix.Fit;

/**
 * Results at ascending ranks, whose cost never rises, and the one that describes the data best.
 *
 * @param points the ranks tried
 * @param best the result of least description length, with the log of the whole run; of rank 0 if
 *     the rank was free and no factor pays for itself
 */
public record RankCurve(List<Point> points, Result best) {
  /** Copies the list. */
  public RankCurve {
    points = List.copyOf(points);
  }

  /**
   * One rank on the curve.
   *
   * @param rank the number of factors
   * @param fit how well they explain the matrix
   * @param bits the length of a description of the matrix by those factors and their errors
   */
  public record Point(int rank, Fit fit, double bits) {}
}
