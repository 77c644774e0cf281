package org.boolfactor.internal.search;

import java.util.Set;
import org.boolfactor.algorithm.Capability;
import org.boolfactor.algorithm.FactorizationAlgorithm;
import org.boolfactor.algorithm.Task;
import org.boolfactor.internal.run.RankTask;

/** The default algorithm, as a plug-in. */
public final class SearchAlgorithm implements FactorizationAlgorithm {
  @Override
  public String description() {
    return "Local search with a population of solutions that are recombined.";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.STARTS, Capability.RULES, Capability.MEMBERSHIP_COST);
  }

  @Override
  public void run(Task task) {
    Search.run(RankTask.of(task), Runtime.getRuntime().maxMemory());
  }
}
