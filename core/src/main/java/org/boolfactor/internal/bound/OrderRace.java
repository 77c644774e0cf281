package org.boolfactor.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boolfactor.internal.run.Workers;

/**
 * Looks for a good order in which to fix a tile's columns. Orders differ vastly in effort and no
 * rule always wins, so they are judged by the bound that a short pass gives. The best is varied by
 * moving one column at a time, and the passes grow longer from heat to heat.
 */
final class OrderRace {
  private static final long[] NODES_PER_DOLL = {100, 600, 4000, 25_000};
  private static final int PATIENT_MOVES_PER_COLUMN = 12;
  private static final double SHARE_FOR_ATTEMPT = 0.15;

  /** Rivals that run side by side. It is fixed, so that the winner is the same on any threads. */
  private static final int FIELD = 4;

  private final Function<int[], RussianDolls> dollsOf;

  /** At higher ranks it takes more nodes to tell orders apart. */
  private final int nodeFactor;

  private final int threads;
  private final SplittableRandom random = new SplittableRandom(0);

  OrderRace(Function<int[], RussianDolls> dollsOf, int rank, int threads) {
    this.dollsOf = dollsOf;
    this.nodeFactor = 1 << Math.max(0, rank - 3);
    this.threads = threads;
  }

  /** Returns the dolls with the highest bound, beginning with some orders. */
  RussianDolls winner(List<int[]> orders, Budget budget) {
    RussianDolls best = dollsOf.apply(orders.get(0));
    for (int heat = 0; heat < NODES_PER_DOLL.length && !best.isSolved(); heat++) {
      long nodes = NODES_PER_DOLL[heat] * nodeFactor;
      long before = budget.spent();
      best.pass(budget, nodes, threads);
      best =
          heat(
              best,
              orders,
              nodes,
              budget.share((1 - SHARE_FOR_ATTEMPT) / (NODES_PER_DOLL.length - heat)));
      if (!best.isSolved() && !budget.isSpent()) {
        // An order that is good enough for a proof should not wait for the race to end.
        RussianDolls attempt = dollsOf.apply(best.order());
        attempt.pass(
            budget.share(SHARE_FOR_ATTEMPT).atMost(budget.spent() - before),
            Long.MAX_VALUE,
            threads);
        best = attempt.isSolved() ? attempt : best;
      }
    }
    return best;
  }

  private RussianDolls heat(RussianDolls leader, List<int[]> orders, long nodes, Budget budget) {
    RussianDolls best = leader;
    List<int[]> field = orders;
    int patience = PATIENT_MOVES_PER_COLUMN * best.order().length;
    for (int fruitless = 0;
        fruitless < patience && !best.isSolved() && !budget.isSpent();
        fruitless += FIELD) {
      for (RussianDolls rival : run(field, nodes, budget)) {
        fruitless = rival.bound() > best.bound() ? 0 : fruitless;
        best = rival.bound() >= best.bound() && !best.isSolved() ? rival : best;
      }
      int[] order = best.order();
      field = Stream.generate(() -> moved(order)).limit(FIELD).toList();
    }
    return best;
  }

  private List<RussianDolls> run(List<int[]> field, long nodesPerDoll, Budget budget) {
    List<Budget> budgets = field.stream().map(order -> budget.apart()).toList();
    List<RussianDolls> rivals =
        Workers.map(
            threads,
            field.size(),
            i -> {
              RussianDolls rival = dollsOf.apply(field.get(i));
              rival.pass(budgets.get(i), nodesPerDoll, 1);
              return rival;
            });
    budgets.forEach(own -> budget.spend(own.spent()));
    return rivals;
  }

  private int[] moved(int[] order) {
    List<Integer> columns = new ArrayList<>(Arrays.stream(order).boxed().toList());
    int column = columns.remove(random.nextInt(order.length));
    columns.add(random.nextInt(order.length), column);
    return columns.stream().mapToInt(Integer::intValue).toArray();
  }
}
