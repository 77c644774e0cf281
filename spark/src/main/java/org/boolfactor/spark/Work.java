package org.boolfactor.spark;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.boolfactor.backend.BackendUse;
import org.boolfactor.backend.ProblemKind;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.RunLog;
import org.boolfactor.run.Settings;
import org.boolfactor.run.StopReason;

/** The starts that tasks made, what their backends did, and what the user should know. */
record Work(long starts, long rounds, List<Use> uses, List<String> notices)
    implements Serializable {
  static final Work NONE = new Work(0, 0, List.of(), List.of());

  /** A {@link BackendUse} on its way between processes. */
  record Use(ProblemKind kind, String backend, String version, long problems, long proven)
      implements Serializable {
    static Use of(BackendUse use) {
      return new Use(use.kind(), use.backend(), use.version(), use.problems(), use.proven());
    }

    Use plus(Use more) {
      return new Use(kind, backend, version, problems + more.problems, proven + more.proven);
    }

    BackendUse unwrap() {
      return new BackendUse(kind, backend, version, problems, proven);
    }
  }

  static Work of(RunLog log) {
    return new Work(
        log.starts(), log.rounds(), log.backends().stream().map(Use::of).toList(), log.notices());
  }

  Work plus(Work more) {
    Map<String, Use> merged = new TreeMap<>();
    Stream.concat(uses.stream(), more.uses.stream())
        .forEach(use -> merged.merge(use.kind() + " " + use.backend(), use, Use::plus));
    return new Work(
        starts + more.starts,
        rounds + more.rounds,
        List.copyOf(merged.values()),
        Stream.concat(notices.stream(), more.notices.stream()).distinct().toList());
  }

  RunLog log(Settings settings, Duration elapsed, StopReason reason, List<Improvement> history) {
    List<BackendUse> backends = uses.stream().map(Use::unwrap).toList();
    String algorithm = settings.algorithmName();
    return new RunLog(
        algorithm, settings, starts, rounds, elapsed, reason, history, backends, notices);
  }
}
