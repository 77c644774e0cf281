package org.boolfactor.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
/**
 * Looks for a good order in which to fix a tile's columns. Orders differ a thousandfold in effort
 * and no rule always wins, so they are judged by the bound that a short pass gives. The best is
 * varied by moving one column at a time, and the passes grow longer from heat to heat.
 */
final class OrderRace {
  private static final long[] NODES_PER_DOLL = {100, 1000, 10_000};
  private static final int MOVES_PER_COLUMN = 40;

  private final Function<int[], RussianDolls> dollsOf;
  private final SplittableRandom random = new SplittableRandom(0);

  OrderRace(Function<int[], RussianDolls> dollsOf) {
    this.dollsOf = dollsOf;
  }

  /** Returns the dolls with the highest bound, beginning with some orders. */
  RussianDolls winner(List<int[]> orders, Budget budget) {
    RussianDolls best = dollsOf.apply(orders.get(0));
    for (int heat = 0; heat < NODES_PER_DOLL.length && !best.isSolved(); heat++) {
      Budget own = budget.share(1.0 / (NODES_PER_DOLL.length - heat));
      best.pass(budget, NODES_PER_DOLL[heat]);
      int entries = orders.size() + MOVES_PER_COLUMN * best.order().length;
      for (int entry = 0; entry < entries && !best.isSolved() && !own.isSpent(); entry++) {
        RussianDolls rival = dollsOf.apply(entry < orders.size() ? orders.get(entry) : moved(best.order()));
        rival.pass(own, NODES_PER_DOLL[heat]);
        best = rival.bound() >= best.bound() ? rival : best;
      }
    }
    return best;
  }

  private int[] moved(int[] order) {
    List<Integer> columns = new ArrayList<>(Arrays.stream(order).boxed().toList());
    int column = columns.remove(random.nextInt(order.length));
    columns.add(random.nextInt(order.length), column);
    return columns.stream().mapToInt(Integer::intValue).toArray();
  }
}
