package org.boolfactor.cli.internal.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boolfactor.backend.Deadline;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.backend.Solver;
import org.boolfactor.cli.internal.compare.SubproblemSample.Call;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.comparison.SubproblemAnswers;
import org.boolfactor.formats.internal.comparison.SubproblemAnswers.Answer;
import org.boolfactor.formats.internal.comparison.SubproblemComparison;
import org.boolfactor.run.Settings;

/**
 * Records the subproblems of real runs, and gives the same ones to one backend after another. Only
 * time limits a call, since a unit of effort is not the same on two backends.
 */
public final class SubproblemTrials {
  private static final Duration USUAL_TIME = Duration.ofSeconds(5);
  private static final Duration WARM_UP = Duration.ofMillis(500);

  private final Workload workload;
  private final Settings settings;
  private final List<Call> calls;

  /** Runs the job under each of the settings, which differ in the algorithm alone. */
  public SubproblemTrials(Workload workload, List<Settings> recorded) {
    this.workload = workload;
    settings = recorded.get(0);
    SubproblemSample sample = new SubproblemSample(settings.seed());
    for (Settings own : recorded) {
      notice("Recording the subproblems of " + workload.algorithm(own) + ".");
      boolean limited = own.time().isPresent() || own.starts().isPresent();
      workload.run(limited ? own : own.withTime(USUAL_TIME), sample);
    }
    calls = sample.calls();
  }

  /** Has each backend answer every call so many times, and keeps the answer of median time. */
  public SubproblemComparison compare(
      String title, List<String> backends, int repeats, Function<Throwable, String> explain) {
    List<SubproblemAnswers> answers =
        calls.stream()
            .map(call -> new SubproblemAnswers(call.kind(), call.problems(), new LinkedHashMap<>()))
            .toList();
    Map<String, String> failures = new LinkedHashMap<>();
    // Backends share code, so all warm up before the first is measured.
    for (boolean measured : List.of(false, true)) {
      for (String backend : backends.stream().filter(b -> !failures.containsKey(b)).toList()) {
        try (Solver solver = open(backend)) {
          if (measured) {
            List<Answer> own = answerAll(backend, solver, repeats);
            for (int call = 0; call < own.size(); call++) {
              answers.get(call).answers().put(backend, own.get(call));
            }
          } else {
            warmUp(solver);
          }
        } catch (RuntimeException | LinkageError e) {
          failures.put(backend, explain.apply(e));
        }
      }
    }
    return new SubproblemComparison(title, backends, answers, failures);
  }

  private Solver open(String backend) {
    checkNotInterrupted();
    return workload.factorizer().backends().open(backend, settings.backendParameters());
  }

  private List<Answer> answerAll(String backend, Solver solver, int repeats) {
    long problems = calls.stream().mapToLong(Call::problems).sum();
    notice("Giving " + Words.count(problems, "problem") + " to " + backend + ".");
    List<Answer> answers = new ArrayList<>();
    for (Call call : calls) {
      answers.add(
          IntStream.range(0, repeats)
              .mapToObj(repeat -> answer(solver, call, timeFor(call), repeat))
              .sorted(Comparator.comparingDouble(Answer::seconds))
              .toList()
              .get(repeats / 2));
    }
    return answers;
  }

  /** Makes the first calls unmeasured, so that no backend is charged for Java's compiler. */
  private void warmUp(Solver solver) {
    Deadline end = Deadline.none().within(WARM_UP);
    for (int call = 0; call < calls.size() && !end.hasPassed(); call++) {
      answer(solver, calls.get(call), end.remaining().orElseThrow(), 0);
    }
  }

  /** The calls of each kind share the time limit equally. */
  private Duration timeFor(Call call) {
    long ofKind = calls.stream().filter(other -> other.kind() == call.kind()).count();
    return settings.time().orElse(USUAL_TIME).dividedBy(ofKind);
  }

  private Answer answer(Solver solver, Call call, Duration time, int repeat) {
    Deadline deadline = Deadline.none().within(time).orWhen(workload::isInterrupted);
    SolveOptions options =
        call.options()
            .withDeadline(deadline)
            .withEffort(Double.POSITIVE_INFINITY)
            .withSeed(settings.seed() + repeat);
    SubproblemSample.Outcome outcome = call.repeat().apply(solver, options);
    double seconds = (double) Math.max(1, deadline.elapsed().toNanos()) / 1e9;
    checkNotInterrupted();
    return new Answer(seconds, outcome.objectives(), outcome.proven());
  }

  private void checkNotInterrupted() {
    if (workload.isInterrupted()) {
      throw new CancellationException("Interrupted before it had answered them all.");
    }
  }

  private void notice(String message) {
    workload.session().terminal().notice(message);
  }
}
