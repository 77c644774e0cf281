package org.boolfactor.formats.result;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.boolfactor.RuleCheck;
import org.boolfactor.explain.Description;
import org.boolfactor.explain.LabelledFactors;
import org.boolfactor.explain.WrongCell;
import org.boolfactor.formats.internal.Content;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.result.ExceptionLine;

/** The tables of findings. */
final class FindingsCsv {

  private FindingsCsv() {}

  static Content exceptions(Findings findings) {
    LabelledFactors factors = findings.factors();
    return Content.text(
        out -> {
          line(out, ExceptionLine.FIELDS.toArray(String[]::new));
          for (WrongCell cell : findings.exceptions().listed()) {
            line(
                out,
                factors.rowLabels().get(cell.row()),
                factors.columnLabels().get(cell.column()),
                Fields.name(cell.kind()),
                list(cell.factors().stream().map(factors.names()::get).toList()),
                number(cell.score()));
          }
        });
  }

  static Content descriptions(Findings findings) {
    return Content.text(
        out -> {
          line(out, "factor", "description", "precision", "recall");
          for (int k = 0; k < findings.descriptions().size(); k++) {
            Optional<Description> description = findings.descriptions().get(k);
            line(
                out,
                findings.factors().names().get(k),
                description.map(Description::text).orElse(""),
                description.map(it -> number(it.precision())).orElse(""),
                description.map(it -> number(it.recall())).orElse(""));
          }
        });
  }

  static Content misfits(Findings findings) {
    List<String> rows = findings.factors().rowLabels();
    return Content.text(
        out -> {
          line(out, "factor", "row", "kind");
          for (int k = 0; k < findings.descriptions().size(); k++) {
            String name = findings.factors().names().get(k);
            Optional<Description> description = findings.descriptions().get(k);
            for (int row : description.map(Description::unfitMembers).orElse(List.of())) {
              line(out, name, rows.get(row), "unfit-member");
            }
            for (int row : description.map(Description::fittingNonMembers).orElse(List.of())) {
              line(out, name, rows.get(row), "fitting-non-member");
            }
          }
        });
  }

  static Content conflicts(Findings findings) {
    return Content.text(
        out -> {
          line(out, "row", "columns", "inData", "inFactors");
          for (RuleCheck.Conflict conflict : findings.conflicts()) {
            line(
                out,
                conflict.row(),
                list(conflict.columns()),
                String.valueOf(conflict.inData()),
                String.valueOf(conflict.inFactors()));
          }
        });
  }

  /** The space keeps each label text, also in a spreadsheet that splits at semicolons. */
  private static String list(List<String> labels) {
    return String.join("; ", labels);
  }

  private static String number(double value) {
    return Fields.number(Fields.rounded(value));
  }

  private static void line(Writer out, String... fields) throws IOException {
    for (int i = 0; i < fields.length; i++) {
      out.write(fields[i].isEmpty() ? "" : Fields.label(fields[i]));
      out.write(i + 1 < fields.length ? ',' : '\n');
    }
  }
}
