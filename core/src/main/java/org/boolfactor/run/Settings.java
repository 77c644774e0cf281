package org.boolfactor.run;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boolfactor.backend.Backends;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.program.Formulation;
import org.boolfactor.rules.Rules;

/** How to run a job. Immutable: each {@code with} method returns a changed copy. */
public final class Settings {
  private String algorithm = Algorithm.SEARCH.toString();
  private String backend = Backends.AUTO;
  private Map<String, Map<String, String>> backendParameters = Map.of();
  private Formulation formulation = Formulation.MERGED;
  private Optional<Duration> time = Optional.empty();
  private OptionalLong starts = OptionalLong.empty();
  private long seed = 1;
  private int threads = Runtime.getRuntime().availableProcessors();
  private String initialization = nameOf(Initialization.ALTERNATE);
  private Optional<Factors> start = Optional.empty();
  private ErrorCosts costs = ErrorCosts.EQUAL;
  private Rules rules = Rules.none();
  private boolean prove;
  private boolean uncertainty;

  private Settings() {}

  /** Returns the defaults: search on all cores with a fixed seed, until progress stalls. */
  public static Settings defaults() {
    return new Settings();
  }

  /** Returns the algorithm's name. */
  public String algorithmName() {
    return algorithm;
  }

  /**
   * Returns the algorithm, if it is built in.
   *
   * @throws IllegalStateException for a plug-in, which only {@link #algorithmName} can name
   */
  public Algorithm algorithm() {
    return builtIn(Algorithm.values(), algorithm, "algorithmName");
  }

  /** Chooses a built-in algorithm. */
  public Settings withAlgorithm(Algorithm algorithm) {
    return withAlgorithm(algorithm.toString());
  }

  /** Chooses any installed algorithm by name. */
  public Settings withAlgorithm(String name) {
    return changed(copy -> copy.algorithm = name);
  }

  /** Returns the backend's name, or {@code auto}. */
  public String backend() {
    return backend;
  }

  /** Chooses a backend by name. It is the one that runs, or the job fails. */
  public Settings withBackend(String name) {
    return changed(copy -> copy.backend = name);
  }

  /** Returns the native parameters by backend name. */
  public Map<String, Map<String, String>> backendParameters() {
    return backendParameters;
  }

  /** Sets the native parameters of one backend, in its solver's own names. */
  public Settings withBackendParameters(String name, Map<String, String> parameters) {
    Map<String, Map<String, String>> all = new TreeMap<>(backendParameters);
    all.put(name, Map.copyOf(parameters));
    return changed(copy -> copy.backendParameters = Collections.unmodifiableMap(all));
  }

  /** Returns how coverage problems are written for a general solver. */
  public Formulation formulation() {
    return formulation;
  }

  /** Chooses how coverage problems are written for a general solver. */
  public Settings withFormulation(Formulation formulation) {
    return changed(copy -> copy.formulation = formulation);
  }

  /** Returns the limit on time, if any. */
  public Optional<Duration> time() {
    return time;
  }

  /** Limits the time. */
  public Settings withTime(Duration time) {
    checkArgument(
        !time.isNegative() && !time.isZero(),
        "The time limit is not positive: give more than 0 seconds.");
    return changed(copy -> copy.time = Optional.of(time));
  }

  /** Returns the limit on starts, if any. */
  public OptionalLong starts() {
    return starts;
  }

  /** Limits the work. With no time limit, a seed then gives the same factors on any threads. */
  public Settings withStarts(long starts) {
    checkArgument(starts >= 1, starts + " starts are too few: give 1 or more.");
    return changed(copy -> copy.starts = OptionalLong.of(starts));
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Sets the seed of every random choice. */
  public Settings withSeed(long seed) {
    return changed(copy -> copy.seed = seed);
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Sets the number of threads. */
  public Settings withThreads(int threads) {
    checkArgument(
        threads >= 1 && threads <= 4096, "Cannot run on " + threads + " threads: give 1 to 4096.");
    return changed(copy -> copy.threads = threads);
  }

  /** Returns the name of the initializer that alternating optimization starts from. */
  public String initializationName() {
    return initialization;
  }

  /**
   * Returns where alternating optimization starts from, if that is built in.
   *
   * @throws IllegalStateException for a plug-in, which only {@link #initializationName} can name
   */
  public Initialization initialization() {
    return builtIn(Initialization.values(), initialization, "initializationName");
  }

  /** Chooses where alternating optimization starts from. */
  public Settings withInitialization(Initialization initialization) {
    return withInitialization(nameOf(initialization));
  }

  /** Chooses any installed initializer by name. */
  public Settings withInitialization(String name) {
    return changed(copy -> copy.initialization = name);
  }

  /** Returns the factors to go on from, if any. */
  public Optional<Factors> start() {
    return start;
  }

  /** Goes on from factors of at most the job's rank. The result is never worse than they are. */
  public Settings withStart(Factors start) {
    return changed(copy -> copy.start = Optional.of(start));
  }

  /** Returns what each kind of wrong cell costs. */
  public ErrorCosts costs() {
    return costs;
  }

  /** Sets what each kind of wrong cell costs. */
  public Settings withCosts(ErrorCosts costs) {
    return changed(copy -> copy.costs = costs);
  }

  /** Returns what the factors must obey. */
  public Rules rules() {
    return rules;
  }

  /** Sets what the factors must obey. No result breaks a rule, however early a job ends. */
  public Settings withRules(Rules rules) {
    return changed(copy -> copy.rules = rules);
  }

  /** Returns whether the result is to say how sure it is. */
  public boolean uncertainty() {
    return uncertainty;
  }

  /** Spends a part of the time on sampling, to give each membership and cell a probability. */
  public Settings withUncertainty(boolean uncertainty) {
    return changed(copy -> copy.uncertainty = uncertainty);
  }

  /** Returns whether a lower bound is sought. */
  public boolean prove() {
    return prove;
  }

  /** Spends the time that the search leaves on a certified lower bound. */
  public Settings withProve(boolean prove) {
    return changed(copy -> copy.prove = prove);
  }

  private Settings changed(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.algorithm = algorithm;
    copy.backend = backend;
    copy.backendParameters = backendParameters;
    copy.formulation = formulation;
    copy.time = time;
    copy.starts = starts;
    copy.seed = seed;
    copy.threads = threads;
    copy.initialization = initialization;
    copy.start = start;
    copy.costs = costs;
    copy.rules = rules;
    copy.prove = prove;
    copy.uncertainty = uncertainty;
    change.accept(copy);
    return copy;
  }

  private static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <T extends Enum<T>> T builtIn(T[] constants, String name, String accessor) {
    return Stream.of(constants)
        .filter(constant -> nameOf(constant).equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "'%s' is not built in: call %s() instead.".formatted(name, accessor)));
  }
}
