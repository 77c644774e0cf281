package org.boolfactor.formats.result;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.boolfactor.backend.BackendUse;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.JsonObjects;
import org.boolfactor.formats.internal.result.Manifest;
import org.boolfactor.formats.internal.result.RulesJson;
import org.boolfactor.matrix.Fit;
import org.boolfactor.run.HoldoutScore;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.RankCurve;
import org.boolfactor.run.RunLog;
import org.boolfactor.run.Settings;

/**
 * The JSON of a result, from parts that need neither the matrix nor W in memory.
 *
 * @param rows the matrix's rows
 * @param columns its columns
 * @param ones its cells that are one
 * @param missing its missing cells
 * @param rank the number of factors
 * @param fit their error
 * @param lowerBound as in {@link org.boolfactor.run.Result}
 * @param optimal as in {@link org.boolfactor.run.Result}
 * @param log how the run went
 * @param memberships the ones in W and H, if they were counted
 */
public record ResultSummary(
    long rows,
    int columns,
    long ones,
    long missing,
    int rank,
    Fit fit,
    double lowerBound,
    boolean optimal,
    RunLog log,
    OptionalLong memberships) {

  /** Creates a summary that does not report memberships. */
  public ResultSummary(
      long rows,
      int columns,
      long ones,
      long missing,
      int rank,
      Fit fit,
      double lowerBound,
      boolean optimal,
      RunLog log) {
    this(rows, columns, ones, missing, rank, fit, lowerBound, optimal, log, OptionalLong.empty());
  }

  /** Returns the keys in their order, in a new map that may be added to, for {@link Json#write}. */
  public Map<String, Object> toMap() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("formatVersion", Manifest.FORMAT_VERSION);
    json.put("rows", rows);
    json.put("columns", columns);
    json.put("ones", ones);
    json.put("missing", missing);
    json.putAll(fit(rank, fit));
    memberships.ifPresent(count -> json.put("memberships", count));
    json.put("lowerBound", lowerBound);
    json.put("optimal", optimal);
    json.put("algorithm", log.algorithm());
    json.put("backend", log.settings().backend());
    json.put("seed", log.settings().seed());
    json.put("starts", log.starts());
    json.put("rounds", log.rounds());
    json.put("seconds", log.elapsed());
    json.put("secondsToBest", log.timeToBest());
    json.put("stoppedBy", Fields.name(log.stoppedBy()));
    json.put("notices", log.notices());
    json.put("settings", settings(log.settings()));
    json.put("rules", RulesJson.write(log.settings().rules()));
    json.put("versions", versions());
    json.put("backendUse", log.backends().stream().map(ResultSummary::use).toList());
    json.put("history", log.history().stream().map(ResultSummary::improvement).toList());
    return json;
  }

  /** Returns the keys that describe a fit, in a new map that may be added to. */
  public static Map<String, Object> fit(int rank, Fit fit) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("rank", rank);
    json.put("error", fit.error());
    json.put("cost", fit.cost());
    json.put("relativeError", fit.relativeError());
    json.put("falsePositives", fit.falsePositives());
    json.put("falseNegatives", fit.falseNegatives());
    return json;
  }

  static Map<String, Object> holdout(HoldoutScore score) {
    Map<String, Object> json =
        JsonObjects.of(
            "accuracy",
            score.accuracy(),
            "baselineAccuracy",
            score.baselineAccuracy(),
            "cells",
            score.cells());
    score.precision().ifPresent(share -> json.put("precision", share));
    score.recall().ifPresent(share -> json.put("recall", share));
    score.auc().ifPresent(area -> json.put("auc", area));
    score.logLoss().ifPresent(loss -> json.put("logLoss", loss));
    return json;
  }

  static Map<String, Object> point(RankCurve.Point point) {
    Map<String, Object> json = fit(point.rank(), point.fit());
    json.put("bits", point.bits());
    return json;
  }

  private static Map<String, Object> settings(Settings settings) {
    Map<String, Object> json = new LinkedHashMap<>();
    settings.time().ifPresent(time -> json.put("timeLimit", time));
    settings.starts().ifPresent(starts -> json.put("startLimit", starts));
    json.put("threads", settings.threads());
    json.put("init", settings.initializationName());
    json.put("continued", settings.start().isPresent());
    json.put("formulation", Fields.name(settings.formulation()));
    json.put("falsePositiveCost", settings.costs().falsePositive());
    json.put("falseNegativeCost", settings.costs().falseNegative());
    json.put("noFalsePositives", settings.costs().forbidsFalsePositives());
    json.put("prove", settings.prove());
    json.put("uncertainty", settings.uncertainty());
    Map<String, Object> parameters = new TreeMap<>();
    settings
        .backendParameters()
        .forEach((backend, its) -> parameters.put(backend, withoutSecrets(its)));
    json.put("backendParameters", parameters);
    return json;
  }

  /** Results get passed around, and some solvers take their licence credentials as parameters. */
  private static Map<String, String> withoutSecrets(Map<String, String> parameters) {
    Map<String, String> shown = new TreeMap<>(parameters);
    shown.replaceAll(
        (key, value) ->
            key.matches("(?i).*(password|secret|token|accessid|licenseid).*") ? "(hidden)" : value);
    return shown;
  }

  static Map<String, String> versions() {
    String version = ResultSummary.class.getPackage().getImplementationVersion();
    Map<String, String> json = new LinkedHashMap<>();
    json.put("boolfactor", Objects.requireNonNullElse(version, "development"));
    json.put("java", Runtime.version().toString());
    return json;
  }

  private static Map<String, Object> use(BackendUse use) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("kind", Fields.name(use.kind()));
    json.put("backend", use.backend());
    json.put("version", use.version());
    json.put("problems", use.problems());
    json.put("proven", use.proven());
    return json;
  }

  private static Map<String, Object> improvement(Improvement improvement) {
    return JsonObjects.of(
        "seconds", improvement.elapsed(), "rank", improvement.rank(), "cost", improvement.cost());
  }
}
