package org.boolfactor.cli.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.boolfactor.formats.internal.comparison.JobComparison;
import org.boolfactor.formats.result.ResultDocument;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.jspecify.annotations.Nullable;

/** Runs a whole job under several settings, one run at a time. */
public final class JobTrials {
  private final Workload workload;
  private final int repeats;
  private final Function<Throwable, String> explain;
  private final List<JobComparison.Row> rows = new ArrayList<>();
  private final List<IllegalArgumentException> refusals = new ArrayList<>();

  /** Takes the job, how often to run it under each of the settings, and how to word a failure. */
  public JobTrials(Workload workload, int repeats, Function<Throwable, String> explain) {
    this.workload = workload;
    this.repeats = repeats;
    this.explain = explain;
  }

  /** Repeats the job on successive seeds, up to its first failure. */
  public void run(Settings settings) {
    if (workload.isInterrupted()) {
      return;
    }
    String algorithm = workload.algorithm(settings);
    List<JobComparison.Trial> trials = new ArrayList<>();
    Optional<String> failure = Optional.empty();
    try {
      workload.warmUp(settings);
      while (trials.size() < repeats && !workload.isInterrupted()) {
        Settings own = settings.withSeed(settings.seed() + trials.size());
        workload
            .session()
            .terminal()
            .notice(
                "Running %s on %s with seed %s.".formatted(algorithm, own.backend(), own.seed()));
        BackendTimer timer = new BackendTimer();
        Result result = workload.run(own, timer);
        trials.add(new JobComparison.Trial(result, timer.share(result.log())));
      }
    } catch (RuntimeException | LinkageError e) {
      failure = Optional.of(explain.apply(e));
      if (e instanceof IllegalArgumentException refusal && trials.isEmpty()) {
        refusals.add(refusal);
      }
    }
    rows.add(new JobComparison.Row(settings.backend(), algorithm, trials, failure));
  }

  /** Returns the comparison, unless every run refused the request: then the request is at fault. */
  public JobComparison comparison(String title) {
    if (!refusals.isEmpty() && refusals.size() == rows.size()) {
      throw refusals.get(0);
    }
    return new JobComparison(title, workload.rank().isEmpty(), rows);
  }

  /** Returns a JSON object for each run, and for each failure. */
  public List<Map<String, @Nullable Object>> toMaps() {
    List<Map<String, @Nullable Object>> runs = new ArrayList<>();
    for (JobComparison.Row row : rows) {
      for (JobComparison.Trial trial : row.trials()) {
        Map<String, @Nullable Object> json =
            new LinkedHashMap<>(ResultDocument.of(workload.x(), trial.result()).toMap());
        json.put("backendShare", trial.backendShare());
        runs.add(json);
      }
      row.failure()
          .map(why -> Map.of("algorithm", row.algorithm(), "backend", row.backend(), "reason", why))
          .ifPresent(json -> runs.add(new TreeMap<>(json)));
    }
    return runs;
  }
}
