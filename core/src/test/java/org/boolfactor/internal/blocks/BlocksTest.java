package org.boolfactor.internal.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.boolfactor.backend.Deadline;
import org.boolfactor.internal.problem.Axis;
import org.boolfactor.internal.problem.Instance;
import org.boolfactor.internal.problem.Problem;
import org.boolfactor.internal.search.Presolve;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Audits the running arithmetic of every kind of blocks against full recounts. */
class BlocksTest {
  @ParameterizedTest
  @CsvSource({"true, 5, 20", "true, 64, 70", "false, 5, 70", "false, 70, 20"})
  void everyMoveKeepsTheObjectiveAndTheResiduals(boolean packed, int factors, int columns) {
    SplittableRandom random = new SplittableRandom(factors + columns);
    for (ErrorCosts costs : Tables.COSTS) {
      double[][] table = Tables.random(random, 80, columns, 0.1, packed ? 0 : 0.2);
      Arrays.fill(table, 70, 80, table[0]);
      Instance whole = new Problem(Matrix.of(table), costs).instance();
      Instance instance =
          packed ? whole : Presolve.of(whole, true, Deadline.none()).orElseThrow().reduced();
      Blocks<?> blocks =
          packed ? new PackedBlocks(instance, factors) : new TrackedBlocks(instance, factors);
      audit(blocks, instance, random);
    }
  }

  @ParameterizedTest
  @CsvSource({"5, 150, 20", "70, 150, 70", "5, 20, 150"})
  void everyMoveOnSlicesDoesSoToo(int factors, int rows, int columns) {
    SplittableRandom random = new SplittableRandom(factors + columns);
    Matrix x = Matrix.of(Tables.random(random, rows, columns, 0.1, 0));
    Instance instance = new Problem(x, new ErrorCosts(3, 3)).instance();
    audit(new SlicedBlocks(instance, factors), instance, random);
  }

  @Test
  void slicedSweepsEndWhereNoColumnGainsEvenIfTheRowsAnswer() {
    SplittableRandom random = new SplittableRandom(3);
    Matrix x = new Planted(150, 25, 8, 0.4, 0.1, 0.1, 1).matrix();
    Instance instance = new Problem(x, ErrorCosts.EQUAL).instance();
    Blocks<?> blocks = new SlicedBlocks(instance, 6);
    Blocks<?> plain = new TrackedBlocks(instance, 6);
    for (int trial = 0; trial < 40; trial++) {
      int replaced = random.nextInt(6);
      blocks.clear(replaced);
      blocks.flip(Axis.COLUMNS, replaced, random.nextInt(25));
      for (int sweep = 0; sweep < 60; sweep++) {
        blocks.sweep(sweep % 2 == 0 ? Axis.COLUMNS : Axis.ROWS, new Noise(0));
      }
      Factors settled = blocks.without(-1).factors();
      for (int k = 0; k < 6; k++) {
        plain.assign(Axis.ROWS, k, settled.rowSets().words(k));
        plain.assign(Axis.COLUMNS, k, settled.columnSets().words(k));
      }
      plain.checkpoint();
      for (int k = 0; k < 6; k++) {
        for (int column = 0; column < 25 && settled.area(k) > 0; column++) {
          plain.flip(Axis.COLUMNS, k, column);
          plain.optimize(Axis.ROWS, k);
          assertThat(plain.objective()).isGreaterThanOrEqualTo(blocks.objective());
          plain.rollBack();
        }
      }
    }
  }

  private static void audit(Blocks<?> blocks, Instance instance, SplittableRandom random) {
    for (int move = 0; move < 300; move++) {
      Axis axis = random.nextBoolean() ? Axis.ROWS : Axis.COLUMNS;
      int line = random.nextInt(axis.asRows(instance).rows());
      move(blocks, axis, line, random);
      Factors now = blocks.without(-1).factors();
      assertThat(blocks.objective()).isEqualTo(instance.objective(now));
      assertThat(blocks.residual(axis, line))
          .isEqualTo(
              residual(axis.asRows(instance), axis == Axis.ROWS ? now : now.transpose(), line));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void coldSweepsEndWhereNoFlipGains(boolean packed) {
    SplittableRandom random = new SplittableRandom(7);
    Instance instance =
        new Problem(Matrix.of(Tables.random(random, 70, 30, 0.1, 0)), ErrorCosts.EQUAL).instance();
    Blocks<?> blocks = packed ? new PackedBlocks(instance, 6) : new TrackedBlocks(instance, 6);
    for (int trial = 0; trial < 50; trial++) {
      int factor = random.nextInt(6);
      blocks.clear(factor);
      blocks.flip(Axis.ROWS, factor, random.nextInt(70));
      for (int sweep = 0; sweep < 60; sweep++) {
        blocks.sweep(sweep % 2 == 0 ? Axis.COLUMNS : Axis.ROWS, new Noise(0));
      }
      long settled = blocks.objective();
      for (int k = 0; k < 6; k++) {
        blocks.optimize(Axis.ROWS, k);
        blocks.optimize(Axis.COLUMNS, k);
      }
      assertThat(blocks.objective()).isEqualTo(settled);
    }
  }

  private static void move(Blocks<?> blocks, Axis axis, int line, SplittableRandom random) {
    int factor = random.nextInt(blocks.factors());
    Noise noise = new Noise(random.nextLong());
    noise.warm(random.nextInt(2), false);
    switch (random.nextInt(14)) {
      case 0 -> blocks.clear(factor);
      case 1 -> blocks.checkpoint();
      case 2 -> blocks.rollBack();
      case 3 -> blocks.sweep(axis, noise);
      case 4 -> blocks.exchange(axis);
      case 5 -> blocks.prune();
      case 8 -> blocks.assign(axis, factor, blocks.members(axis, random.nextInt(blocks.factors())));
      case 6, 7 -> blocks.optimize(axis, factor);
      default -> blocks.flip(axis, factor, line);
    }
  }

  private static long residual(Instance instance, Factors factors, int row) {
    long[] costs = instance.byRow().expand(row);
    return IntStream.range(0, costs.length)
        .filter(j -> costs[j] < 0 && !factors.covers(row, j))
        .mapToLong(j -> -costs[j])
        .sum();
  }
}
