package org.boolfactor.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boolfactor.explain.WrongCell.Kind;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExceptionsTest {
  private static final double[] VALUES = {0, 0, 0, 1, 1, 1, 0.5, 0.7, Matrix.MISSING};

  @Test
  void theListEqualsAPlainRecount() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int rows = 1 + random.nextInt(seed % 2 == 0 ? 8 : 70);
      int columns = 1 + random.nextInt(seed % 2 == 0 ? 300 : 12);
      Factors factors =
          seed % 10 == 0
              ? Factors.empty(rows, columns, 0)
              : new Planted(rows, columns, 1 + seed % 4, 0.3, 0, 0, seed).factors();
      double[][] cells = new double[rows][columns];
      List<List<Object>> expected = new ArrayList<>();
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          cells[i][j] = VALUES[random.nextInt(VALUES.length)];
          if (!Double.isNaN(cells[i][j]) && (cells[i][j] > 0.5) != factors.covers(i, j)) {
            Kind kind = cells[i][j] > 0.5 ? Kind.EXTRA : Kind.LACKING;
            expected.add(List.of(i, j, kind, involved(factors, i, j, kind)));
          }
        }
      }
      Matrix x = Matrix.of(cells);
      Exceptions found = Exceptions.of(x, factors, Integer.MAX_VALUE);
      Fit fit = Fit.of(x, factors);
      assertThat(found.count()).isEqualTo(fit.falsePositives() + fit.falseNegatives());
      assertThat(
              found.listed().stream()
                  .sorted(Comparator.comparing(WrongCell::row).thenComparing(WrongCell::column))
                  .map(cell -> List.of(cell.row(), cell.column(), cell.kind(), cell.factors())))
          .isEqualTo(expected);
      assertThat(found.listed().stream().map(WrongCell::score))
          .isSortedAccordingTo(Comparator.reverseOrder())
          .allMatch(score -> score > 0 && Double.isFinite(score));
      assertThat(Exceptions.of(x, factors, 5).listed())
          .isEqualTo(found.listed().stream().limit(5).toList());
    }
  }

  private static List<Integer> involved(Factors factors, int row, int column, Kind kind) {
    return IntStream.range(0, factors.rank())
        .filter(k -> factors.rowSets().get(k, row))
        .filter(k -> kind == Kind.EXTRA || factors.columnSets().get(k, column))
        .boxed()
        .toList();
  }

  /** Sparse and dense columns are counted in different ways, and so are low and high ranks. */
  @ParameterizedTest
  @CsvSource({"3, 0.5, 0.2", "3, 0.02, 0.01", "70, 0.9, 0.2", "70, 0.05, 0.02"})
  void peersEqualAPlainRecount(int rank, double density, double noise) {
    Planted planted = new Planted(150, 20, rank, density, noise, noise, 1);
    Matrix x = planted.matrix();
    Factors factors = planted.factors();
    assertThat(Exceptions.of(x, factors, Integer.MAX_VALUE).listed())
        .isNotEmpty()
        .allSatisfy(
            cell ->
                assertThat(new Count(cell.peers(), cell.peersAlike()))
                    .isEqualTo(leastRare(x, factors, cell)));
  }

  private record Count(int peers, int alike) {}

  private static Count leastRare(Matrix x, Factors factors, WrongCell cell) {
    Stream<IntPredicate> groups =
        cell.factors().isEmpty()
            ? Stream.of(row -> involved(factors, row, 0, Kind.EXTRA).isEmpty())
            : cell.factors().stream().map(k -> row -> factors.rowSets().get(k, row));
    return groups
        .map(group -> count(x, factors, cell, group))
        .max(
            Comparator.<Count>comparingInt(count -> Math.min(3, count.peers))
                .thenComparingDouble(
                    count -> count.peers < 3 ? 0 : (count.alike + 1.0) / (count.peers + 2)))
        .orElseThrow();
  }

  private static Count count(Matrix x, Factors factors, WrongCell cell, IntPredicate group) {
    int column = cell.column();
    int[] peers =
        IntStream.range(0, x.rows())
            .filter(group)
            .filter(row -> row != cell.row() && !Double.isNaN(x.get(row, column)))
            .filter(row -> factors.covers(row, column) == (cell.kind() == Kind.LACKING))
            .toArray();
    double value = x.get(cell.row(), column);
    return new Count(
        peers.length, (int) IntStream.of(peers).filter(row -> x.get(row, column) == value).count());
  }

  @Test
  void peersAreThoseWhoCouldHaveTheSameException() {
    double unknown = Matrix.MISSING;
    Matrix x = Matrix.of(new double[][] {{1, 1}, {1, 1}, {1, 0}, {1, unknown}, {1, 1}, {0, 0}});
    BitMatrix.Builder rows = BitMatrix.builder(2, 6).set(1, 4);
    IntStream.range(0, 5).forEach(row -> rows.set(0, row));
    Factors factors =
        new Factors(rows.build(), BitMatrix.builder(2, 2).set(0, 0).set(1, 1).build());
    assertThat(Exceptions.of(x, factors, 9).listed())
        .hasSize(2)
        .allMatch(cell -> cell.peers() == 2 && cell.peersAlike() == 1);
  }

  /**
   * Four large regular factors, twelve small noisy ones perhaps nested in them, and perhaps one for
   * all.
   */
  @ParameterizedTest
  @CsvSource({
    "0.2, 0,    0,     false, false",
    "0,   0.03, 0,     false, false",
    "0,   0.01, 0,     false, true",
    "0.1, 0.02, 0,     true,  true",
    "0.2, 0.02, 0.002, true,  false"
  })
  void loneGrantsComeInTheTopTenth(
      double lost, double gained, double lostInLarge, boolean common, boolean nested) {
    int large = 4 * 60;
    int rows = large + 12 * 8;
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      BitMatrix.Builder w = BitMatrix.builder(17, rows);
      BitMatrix.Builder h = BitMatrix.builder(17, 17 * 8);
      IntStream.range(0, 17 * 8).forEach(column -> h.set(column / 8, column));
      IntStream.range(0, rows).forEach(i -> w.set(i < large ? i / 60 : 4 + (i - large) / 8, i));
      IntStream.range(large, nested ? rows : 0).forEach(row -> w.set(row % 4, row));
      IntStream.range(0, common ? rows : 0).forEach(row -> w.set(16, row));
      Factors factors = new Factors(w.build(), h.build());
      double[][] cells = new double[rows][factors.columns()];
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < factors.columns(); j++) {
          boolean covered = factors.covers(i, j);
          double noise = i < large ? (covered ? lostInLarge : 0) : covered ? lost : gained;
          cells[i][j] = covered ^ (random.nextDouble() < noise) ? 1 : 0;
        }
      }
      List<List<Integer>> grants =
          IntStream.range(0, 5).mapToObj(n -> List.of(47 * n, 32 + random.nextInt(96))).toList();
      grants.forEach(grant -> cells[grant.get(0)][grant.get(1)] = 1);

      List<WrongCell> listed = Exceptions.of(Matrix.of(cells), factors, 10_000).listed();
      assertThat(
              listed.stream()
                  .limit(listed.size() / 10)
                  .map(cell -> List.of(cell.row(), cell.column())))
          .containsAll(grants);
    }
  }
}
