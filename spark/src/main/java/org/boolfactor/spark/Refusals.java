package org.boolfactor.spark;

import java.util.Set;
import org.boolfactor.backend.BackendUnavailableException;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.rules.Rules;
import org.boolfactor.run.Settings;

/** Refuses on the driver what Spark cannot honour, and what would make every task fail. */
final class Refusals {
  private static final Set<String> OR_TOOLS = Set.of("cpsat", "scip");

  private Refusals() {}

  /** Checks what needs no data. */
  static void check(int rank, Settings settings, Mode mode) {
    if (settings.start().isPresent() || settings.prove()) {
      throw new IllegalArgumentException(
          "A start or a proof cannot be asked for on Spark: leave it out, or use one process.");
    }
    if (settings.uncertainty()) {
      throw new IllegalArgumentException(
          "Spark does not sample: leave out --uncertainty, or give the result to bmf factorize --start DIR --uncertainty.");
    }
    String backend = settings.backend();
    if (OR_TOOLS.contains(backend) && !Tasks.FACTORIZER.backends().names().contains(backend)) {
      throw new BackendUnavailableException(
          "Backend %s is unavailable. This jar leaves out OR-Tools and its native code: submit the one that `mvn package -Portools` builds."
              .formatted(backend));
    }
    if (mode == Mode.PARTITIONED) {
      checkPartitioned(settings.rules());
    }
    askCore(Matrix.builder().build(1, 1), rank, settings.withRules(Rules.none()));
  }

  /** Each block solves its own rows and H changes a cell at a time, which keeps only one rule. */
  static void checkPartitioned(Rules rules) {
    Rules honoured = Rules.none();
    if (rules.maxFactorsPerRow().isPresent()) {
      honoured = honoured.withMaxFactorsPerRow(rules.maxFactorsPerRow().getAsInt());
    }
    if (!rules.equals(honoured)) {
      throw new IllegalArgumentException(
          "The partitioned mode honours no rule but --max-factors-per-row: leave the others out, or give --mode search if the matrix fits each executor.");
    }
  }

  /** Runs a job that is cancelled from the start, so that core judges it in its own words. */
  static void askCore(Matrix x, int rank, Settings settings) {
    Tasks.until(() -> true).factorize(x, rank, settings);
  }
}
