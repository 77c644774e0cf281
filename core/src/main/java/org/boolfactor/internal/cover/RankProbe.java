package org.boolfactor.internal.cover;

import java.util.List;
import java.util.stream.IntStream;
import org.boolfactor.algorithm.Capability;
import org.boolfactor.internal.cover.problem.Cover;
import org.boolfactor.internal.cover.problem.CoverableCells;
import org.boolfactor.internal.cover.problem.Rectangle;
import org.boolfactor.internal.problem.Problem;
import org.boolfactor.internal.run.RankTask;
import org.boolfactor.internal.run.Run;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.rules.Rules;
import org.boolfactor.run.Monitor;
import org.boolfactor.run.Settings;

/**
 * The run's algorithm at a fixed rank, without false positives. It takes the matrix as a whole, and
 * so finds planted factors that searches from cell to cell can miss.
 */
final class RankProbe {
  private static final int STARTS = 2;

  private RankProbe() {}

  /** Returns at most so many factors, which may leave ones open. */
  static Cover at(Run run, CoverableCells cells, int rank) {
    Settings plain =
        run.settings().withRules(Rules.none()).withCosts(ErrorCosts.NO_FALSE_POSITIVES);
    boolean countsStarts = run.methods().algorithm().capabilities().contains(Capability.STARTS);
    Run probe =
        run.uncounted()
            .withSettings(countsStarts ? plain.withStarts(STARTS) : plain)
            .withMonitor(new Monitor() {});
    RankTask task = RankTask.begin(probe, new Problem(cells.matrix(), plain.costs()), rank);
    task.improve();
    Factors factors = task.best();
    List<Rectangle> found =
        IntStream.range(0, rank)
            .mapToObj(k -> new Rectangle(factors.rowsOf(k), factors.columnsOf(k)))
            .toList();
    return new Cover(cells, found);
  }
}
