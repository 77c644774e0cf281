package org.boolfactor.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.backend.Solver;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.ProgramSolution;

/**
 * A backend's choice of the fewest maximal rectangles that cover the kernel.
 *
 * @param groups the kernel's cells, divided among the chosen rectangles
 * @param bound a number of groups that no cover is below
 */
record SetCover(List<int[]> groups, long bound) {
  /** Solves it from a known cover, given the kernel's cells ascending and all its rectangles. */
  static SetCover solve(
      int[] kernel,
      List<BitSet> rectangles,
      List<int[]> start,
      Solver solver,
      SolveOptions options) {
    BitSet chosen = new BitSet();
    start.forEach(group -> chosen.set(holding(group, kernel, rectangles)));
    ProgramSolution solution =
        solver.solve(program(kernel.length, rectangles), Optional.of(chosen), options);
    List<int[]> groups = new ArrayList<>();
    BitSet covered = new BitSet();
    for (int index : solution.ones().orElseThrow().stream().toArray()) {
      BitSet rectangle = rectangles.get(index);
      groups.add(rectangle.stream().filter(i -> !covered.get(i)).map(i -> kernel[i]).toArray());
      covered.or(rectangle);
    }
    groups.removeIf(group -> group.length == 0);
    return new SetCover(groups, solution.bound());
  }

  private static int holding(int[] group, int[] kernel, List<BitSet> rectangles) {
    int[] members = Arrays.stream(group).map(cell -> Arrays.binarySearch(kernel, cell)).toArray();
    return IntStream.range(0, rectangles.size())
        .filter(index -> rectangles.get(index).get(members[0]))
        .filter(index -> Arrays.stream(members).allMatch(rectangles.get(index)::get))
        .findFirst()
        .orElseThrow();
  }

  private static BinaryProgram program(int cells, List<BitSet> rectangles) {
    BinaryProgram.Builder program = BinaryProgram.builder();
    IntStream.Builder[] holders = new IntStream.Builder[cells];
    Arrays.setAll(holders, cell -> IntStream.builder());
    for (BitSet rectangle : rectangles) {
      int variable = program.addVariable(1);
      rectangle.stream().forEach(cell -> holders[cell].add(variable));
    }
    for (IntStream.Builder holder : holders) {
      int[] variables = holder.build().toArray();
      long[] ones = new long[variables.length];
      Arrays.fill(ones, 1);
      program.atLeast(variables, ones, 1);
    }
    return program.build();
  }
}
