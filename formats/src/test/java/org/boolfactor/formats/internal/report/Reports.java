package org.boolfactor.formats.internal.report;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.boolfactor.explain.Description;
import org.boolfactor.explain.Exceptions;
import org.boolfactor.formats.ImageShape;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.HoldoutScore;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.RankCurve;
import org.boolfactor.run.Result;
import org.boolfactor.run.RunLog;
import org.boolfactor.run.Settings;
import org.boolfactor.run.StopReason;

/** Reports and their parts, made without a search. */
public final class Reports {
  private Reports() {}

  static Result result(Matrix x, Factors factors, Settings settings, String... notices) {
    RunLog log =
        new RunLog(
            "search",
            settings,
            1,
            1,
            Duration.ZERO,
            StopReason.STALLED,
            List.of(new Improvement(Duration.ZERO, factors.rank(), 0)),
            List.of(),
            List.of(notices));
    return new Result(factors, Fit.of(x, factors), 0, false, log);
  }

  static String page(Matrix x, Factors factors) {
    return page(x, result(x, factors, Settings.defaults()), Optional.empty(), List.of());
  }

  static String page(
      Matrix x,
      Result result,
      Optional<ImageShape> shape,
      List<Optional<Description>> descriptions) {
    return new Report(
            "<b>title",
            x,
            result,
            List.of(new RankCurve.Point(1, result.fit(), 9)),
            Optional.of(new HoldoutScore(10, 0.9, 0.6)),
            shape,
            Map.of("<i>", "\"><img src=x>"),
            Exceptions.of(x, result.factors(), 1000),
            descriptions,
            result.factorNames(),
            List.of("A header was assumed."))
        .toHtml();
  }

  /** Returns sets that are written as strings such as {@code "0110"}. */
  public static BitMatrix sets(String... bits) {
    BitMatrix.Builder sets = BitMatrix.builder(bits.length, bits[0].length());
    for (int set = 0; set < bits.length; set++) {
      for (int i = bits[set].indexOf('1'); i >= 0; i = bits[set].indexOf('1', i + 1)) {
        sets.set(set, i);
      }
    }
    return sets.build();
  }

  /** Returns random cells of every sort: zeros, ones, values between, and missing ones. */
  public static Matrix mixed(int rows, int columns) {
    SplittableRandom random = new SplittableRandom(rows);
    double[] values = {0, 0, 1, 0.25, 0.75, Matrix.MISSING};
    double[][] cells = new double[rows][columns];
    for (double[] row : cells) {
      Arrays.setAll(row, column -> values[random.nextInt(values.length)]);
    }
    return Matrix.of(cells);
  }

  static List<String> labels(String stem, int count) {
    return IntStream.range(0, count).mapToObj(i -> stem + i).toList();
  }
}
