package org.boolfactor.program;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable cost for covering each element in each of several problems, stored sparsely.
 *
 * <p>Covering element e in problem p costs {@code weight(e)} times a unit cost: the {@code
 * entryCost} if p lists e as an entry, and otherwise the {@code background}. For a 0/1 matrix the
 * entries are the ones at -1 and the missing cells at 0, the background is the zeros at +1, and a
 * weight counts merged duplicates. Entries are numbered problem by problem, by ascending element.
 */
public final class CostMatrix {
  private final int[] first;
  private final int[] elements;
  private final long @Nullable [] costs;
  private final long commonCost;
  private final long background;
  private final int[] weights;
  private final boolean weighted;

  private CostMatrix(
      int[] first,
      int[] elements,
      long @Nullable [] costs,
      long commonCost,
      long background,
      int[] weights) {
    this.first = first;
    this.elements = elements;
    this.costs = costs;
    this.commonCost = commonCost;
    this.background = background;
    this.weights = weights;
    this.weighted = Arrays.stream(weights).anyMatch(weight -> weight != 1);
  }

  /** Returns the costs given in full, one array a problem. */
  public static CostMatrix of(int elements, long[]... problems) {
    int[] weights = new int[elements];
    Arrays.fill(weights, 1);
    Builder builder = builder(weights, 0, elements * problems.length);
    for (long[] problem : problems) {
      for (int element = 0; element < elements; element++) {
        builder.add(element, problem[element]);
      }
      builder.endProblem();
    }
    return builder.build();
  }

  /** Returns a builder for elements of the given positive weights, with room for some entries. */
  public static Builder builder(int[] weights, long background, int expectedEntries) {
    return new Builder(weights.clone(), background, expectedEntries);
  }

  /** Returns the number of problems. */
  public int problems() {
    return first.length - 1;
  }

  /** Returns the number of elements. */
  public int elements() {
    return weights.length;
  }

  /** Returns the weight of an element. */
  public int weight(int element) {
    return weights[element];
  }

  /** Returns the unit cost of the elements that a problem does not list. */
  public long background() {
    return background;
  }

  /** Returns a problem's first entry; for {@code problems()}, the end of the last one's. */
  public int firstEntry(int problem) {
    return first[problem];
  }

  /** Returns the element of an entry. */
  public int entryElement(int entry) {
    return elements[entry];
  }

  /** Returns the unit cost of an entry. */
  public long entryCost(int entry) {
    return costs == null ? commonCost : costs[entry];
  }

  /** Returns the weighted cost of each element in one problem. */
  public long[] expand(int problem) {
    long[] full = new long[elements()];
    Arrays.setAll(full, element -> background * weights[element]);
    for (int entry = first[problem]; entry < first[problem + 1]; entry++) {
      full[elements[entry]] = entryCost(entry) * weights[elements[entry]];
    }
    return full;
  }

  /** Returns the summed cost of a packed set of elements in one problem. */
  public long sum(int problem, long[] covered) {
    long sum = background * weightOf(covered);
    for (int entry = first[problem]; entry < first[problem + 1]; entry++) {
      int element = elements[entry];
      sum +=
          (covered[element >>> 6] >>> element & 1)
              * (entryCost(entry) - background)
              * weights[element];
    }
    return sum;
  }

  private long weightOf(long[] covered) {
    long total = 0;
    for (int w = 0; w < covered.length; w++) {
      if (weighted) {
        for (long rest = covered[w]; rest != 0; rest &= rest - 1) {
          total += weights[w * Long.SIZE + Long.numberOfTrailingZeros(rest)];
        }
      } else {
        total += Long.bitCount(covered[w]);
      }
    }
    return total;
  }

  /** Returns a view of the problems from one index up to another, which keeps its entry numbers. */
  public CostMatrix slice(int from, int to) {
    return new CostMatrix(
        Arrays.copyOfRange(first, from, to + 1), elements, costs, commonCost, background, weights);
  }

  /** Returns the unit costs with problems and elements exchanged, under new weights. */
  public CostMatrix transpose(int[] problemWeights) {
    int[] starts = new int[elements() + 1];
    for (int entry = first[0]; entry < first[problems()]; entry++) {
      starts[elements[entry] + 1]++;
    }
    for (int element = 0; element < elements(); element++) {
      starts[element + 1] += starts[element];
    }
    int[] next = starts.clone();
    int[] problems = new int[starts[elements()]];
    long[] moved = costs == null ? null : new long[problems.length];
    for (int problem = 0; problem < problems(); problem++) {
      for (int entry = first[problem]; entry < first[problem + 1]; entry++) {
        int place = next[elements[entry]]++;
        problems[place] = problem;
        if (moved != null) {
          moved[place] = entryCost(entry);
        }
      }
    }
    return new CostMatrix(starts, problems, moved, commonCost, background, problemWeights.clone());
  }

  /** Collects entries problem by problem. Not thread-safe. */
  public static final class Builder {
    private final int[] weights;
    private final long background;
    private int[] first = new int[16];
    private int[] elements;
    private long @Nullable [] costs;
    private long commonCost;

    private int problems;
    private int size;

    private Builder(int[] weights, long background, int expectedEntries) {
      this.weights = weights;
      this.background = background;

      this.elements = new int[expectedEntries];
    }

    /** Lists an element, above any listed so far, in the current problem. */
    public Builder add(int element, long unitCost) {
      Objects.checkIndex(element, weights.length);
      if (size > first[problems] && elements[size - 1] >= element) {
        throw new IllegalArgumentException("Element " + element + " is out of ascending order.");
      }
      if (size == elements.length) {
        elements = Arrays.copyOf(elements, size + size / 2 + 16);
        costs = costs == null ? null : Arrays.copyOf(costs, elements.length);
      }
      if (size == 0) {
        commonCost = unitCost;
      } else if (costs == null && unitCost != commonCost) {
        costs = new long[elements.length];
        Arrays.fill(costs, 0, size, commonCost);
      }
      if (costs != null) {
        costs[size] = unitCost;
      }

      elements[size++] = element;
      return this;
    }

    /** Ends the current problem and begins the next. */
    public Builder endProblem() {
      if (++problems == first.length) {
        first = Arrays.copyOf(first, 2 * problems);
      }
      first[problems] = size;
      return this;
    }

    /** Returns the problems ended so far. They share the entries, which are only ever appended. */
    public CostMatrix build() {
      return new CostMatrix(
          Arrays.copyOf(first, problems + 1), elements, costs, commonCost, background, weights);
    }
  }
}
