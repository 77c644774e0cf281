package org.boolfactor.formats.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boolfactor.explain.LabelledFactors;
import org.boolfactor.formats.internal.Content;
import org.boolfactor.run.Settings;

/** Which files a result has beside result.json, and what goes into each. */
final class ResultFiles {
  static final String W = "W.csv";
  static final String H = "H.csv";
  static final String EXCEPTIONS = "exceptions.csv";
  private static final String MEMBERS = "members.csv";
  private static final String DESCRIPTIONS = "descriptions.csv";
  private static final String MISFITS = "misfits.csv";
  private static final String CONFLICTS = "conflicts.csv";
  private static final String REPORT = "report.html";

  private ResultFiles() {}

  /** Returns the names of the files that every result has, and of those of further formats. */
  static List<String> names(Collection<FactorFormat> formats) {
    List<String> names = new ArrayList<>(List.of(W, H, MEMBERS, EXCEPTIONS, REPORT));
    formats.forEach(format -> names.addAll(List.of(format.fileOfW, format.fileOfH)));
    return names;
  }

  /** Returns the names of the files that only some results have. */
  static List<String> furtherNames(Settings settings, boolean described) {
    List<String> names = new ArrayList<>();
    if (described) {
      names.addAll(List.of(DESCRIPTIONS, MISFITS));
    }
    if (!settings.rules().apart().isEmpty()) {
      names.add(CONFLICTS);
    }
    if (settings.uncertainty()) {
      names.addAll(UncertaintyFiles.NAMES);
    }
    return names;
  }

  static boolean isReserved(String name) {
    return Stream.of(
            names(List.of(FactorFormat.values())),
            UncertaintyFiles.NAMES,
            List.of(DESCRIPTIONS, MISFITS, CONFLICTS, Manifest.NAME))
        .flatMap(List::stream)
        .anyMatch(name::equalsIgnoreCase);
  }

  /** Returns what a later run needs to go on. */
  static Map<String, Content> ofCheckpoint(ResultDocument document) {
    LabelledFactors labelled = document.labelled();
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(W, Content.text(out -> FactorCsv.writeW(labelled, out)));
    files.put(
        H,
        Content.text(
            out ->
                FactorCsv.writeH(
                    labelled.factors().columnSets(),
                    labelled.names(),
                    labelled.columnLabels(),
                    out)));
    return files;
  }

  /** Returns all files, with the report already drawn. */
  static Map<String, Content> ofWhole(ResultDocument document, Findings findings) {
    Map<String, Content> files = ofCheckpoint(document);
    files.put(MEMBERS, Content.text(out -> FactorCsv.writeMembers(findings.factors(), out)));
    files.put(EXCEPTIONS, FindingsCsv.exceptions(findings));
    if (!findings.descriptions().isEmpty()) {
      files.put(DESCRIPTIONS, FindingsCsv.descriptions(findings));
      files.put(MISFITS, FindingsCsv.misfits(findings));
    }
    if (!document.result.log().settings().rules().apart().isEmpty()) {
      files.put(CONFLICTS, FindingsCsv.conflicts(findings));
    }
    document
        .result
        .uncertainty()
        .ifPresent(sampled -> files.putAll(UncertaintyFiles.files(sampled, findings.factors())));
    document.formats.forEach(
        format -> files.putAll(ArrayFiles.of(document.result.factors(), format)));
    String page = document.report(findings).toHtml();
    files.put(REPORT, Content.text(out -> out.write(page)));
    return files;
  }
}
