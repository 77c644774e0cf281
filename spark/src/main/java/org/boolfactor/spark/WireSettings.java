package org.boolfactor.spark;

import java.io.Serializable;
import java.util.Map;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.program.Formulation;
import org.boolfactor.run.Settings;

/** {@link Settings} without their limits, on their way between processes. */
record WireSettings(
    String algorithm,
    String backend,
    Map<String, Map<String, String>> backendParameters,
    Formulation formulation,
    String initialization,
    WireRules rules,
    long seed,
    double falsePositiveCost,
    double falseNegativeCost)
    implements Serializable {

  static WireSettings of(Settings settings) {
    return new WireSettings(
        settings.algorithmName(),
        settings.backend(),
        settings.backendParameters(),
        settings.formulation(),
        settings.initializationName(),
        WireRules.of(settings.rules()),
        settings.seed(),
        settings.costs().falsePositive(),
        settings.costs().falseNegative());
  }

  /** Returns the settings for one thread, which is what Spark gives a task. */
  Settings settings() {
    Settings settings =
        Settings.defaults()
            .withAlgorithm(algorithm)
            .withBackend(backend)
            .withFormulation(formulation)
            .withInitialization(initialization)
            .withRules(rules.rules())
            .withSeed(seed)
            .withCosts(new ErrorCosts(falsePositiveCost, falseNegativeCost))
            .withThreads(1);
    for (var entry : backendParameters.entrySet()) {
      settings = settings.withBackendParameters(entry.getKey(), entry.getValue());
    }
    return settings;
  }
}
