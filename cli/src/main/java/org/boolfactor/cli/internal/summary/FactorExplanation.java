package org.boolfactor.cli.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boolfactor.explain.LabelledFactors;
import org.boolfactor.formats.internal.JsonObjects;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.result.SavedFindings;
import org.boolfactor.formats.result.SavedResult;

/** One factor of a saved result, with all its members. */
public final class FactorExplanation implements Explanation {
  private final String name;
  private final List<String> rows;
  private final List<String> columns;
  private final Optional<String> description;
  private final Optional<Double> stability;

  public FactorExplanation(SavedResult saved, SavedFindings findings, int factor) {
    LabelledFactors labelled = saved.labelled();
    name = labelled.names().get(factor);
    rows = labelled.rowsOf(factor);
    columns = labelled.columnsOf(factor);
    description = findings.description(name);
    stability = saved.readUncertainty().map(sampled -> sampled.stability(factor));
  }

  @Override
  public Map<String, Object> toMap() {
    Map<String, Object> json = JsonObjects.of("factor", name);
    description.ifPresent(text -> json.put("description", text));
    stability.ifPresent(share -> json.put("stability", share));
    json.put("columns", columns);
    json.put("rows", rows);
    return json;
  }

  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("Factor " + name + description.map(text -> ": " + text).orElse(""));
    stability.ifPresent(share -> lines.add("Stability: " + Words.percent(share)));
    lines.add(Words.count(columns.size(), "column") + ": " + String.join(", ", columns));
    lines.add(Words.count(rows.size(), "row") + ": " + String.join(", ", rows));
    return lines;
  }

  @Override
  public List<String> notices() {
    return List.of();
  }
}
