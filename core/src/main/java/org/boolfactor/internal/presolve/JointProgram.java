package org.boolfactor.internal.presolve;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.CoverageProgram;
import org.boolfactor.program.Formulation;

/** Independent coverage problems side by side in one program, whose optimum has all of theirs. */
public final class JointProgram {
  private final BinaryProgram.Builder builder = BinaryProgram.builder();
  private final BitSet start = new BitSet();
  private final Map<CoverageProblem, Integer> firstVariables = new LinkedHashMap<>();
  private int variables;

  /** Adds a problem that it does not have yet. */
  public void add(CoverageProblem problem, BitSet chosen) {
    CoverageProgram written = Formulation.MERGED.write(problem.toBatch(chosen), 0);
    BinaryProgram part = written.program();
    int first = variables;
    firstVariables.put(problem, first);
    variables += part.variables();
    IntStream.range(0, part.variables()).mapToLong(part::cost).forEach(builder::addVariable);
    written.start().stream().forEach(variable -> start.set(first + variable));
    for (BinaryProgram.Constraint constraint : part.constraints()) {
      builder.atMost(
          IntStream.range(0, constraint.terms()).map(t -> first + constraint.variable(t)).toArray(),
          IntStream.range(0, constraint.terms()).mapToLong(constraint::coefficient).toArray(),
          constraint.limit());
    }
  }

  public boolean has(CoverageProblem problem) {
    return firstVariables.containsKey(problem);
  }

  public int problems() {
    return firstVariables.size();
  }

  public int variables() {
    return variables;
  }

  public BinaryProgram program() {
    return builder.build();
  }

  public BitSet start() {
    return (BitSet) start.clone();
  }

  /** Hands on each problem with the sets that a solution of the program chooses in it. */
  public void split(BitSet ones, BiConsumer<CoverageProblem, BitSet> receiver) {
    firstVariables.forEach(
        (problem, first) -> receiver.accept(problem, ones.get(first, first + problem.sets())));
  }
}
