package org.boolfactor.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boolfactor.formats.read.Texts.AUTO;
import static org.boolfactor.formats.read.Texts.spell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boolfactor.formats.InputException;
import org.boolfactor.matrix.Matrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Writes random matrices as the exports of many tools, in several languages, sizes and delimiters
 * and as workbooks. Each must read as written, with no option or by following the advice.
 */
class AdviceTest {
  private static final String ADVICE = "Try: bmf inspect -";
  private static final List<List<String>> HEADINGS =
      List.of(List.of("Kennung", "Recht"), List.of("пользователь", "право"), List.of("客户", "商品"));

  private static final List<String> WORDS =
      List.of("tea", "jam", "rye", "oat", "milk", "eggs", "rice", "salt", "beer");

  private final Random random = new Random(5);
  private List<String> heading = List.of();
  private List<String> items = List.of();
  private final Map<String, List<String>> baskets = new LinkedHashMap<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "marks",
        "option text",
        "yes and no",
        "one and two",
        "counts",
        "described",
        "two headers",
        "totals",
        "pairs",
        "review",
        "order lines",
        "melted",
        "lists",
        "Python lists",
        "baskets",
        "column lists"
      })
  void followingAdviceGivesTheMatrix(String kind) throws IOException {
    for (String delimiter : List.of(",", ";", "\t", "workbook")) {
      draw();
      byte[] file = write(export(kind), delimiter);
      String said = adviceFor(file);
      assertThat(said).contains(ADVICE);
      Reading reading =
          Texts.read(file, Flags.parse(said.substring(said.indexOf(ADVICE) + ADVICE.length())));
      assertThat(reading.warnings()).as(said).isEmpty();
      assertHoldsTheBaskets(reading.matrix(), said);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0,1,2/2,1,0/1,2,0/0,0,2", "4,5,1/2,3,5/1,1,4/3,2,2/5,4,4", "1,0,1/0,7,1"})
  void noCommandIsGivenWhereOnlyTheUserKnowsWhatNumbersMean(String text) {
    assertThatThrownBy(() -> spell("p,q,r/" + text))
        .hasMessageContaining("--unknown")
        .hasMessageNotContaining("Try:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          ,A,A,B/,p,q,r/user,,,/ann,1,0,1/bob,0,1,1/cy,1,1,0/di,0,0,1 => --header-rows 3
          user,a,b,c/,1,2,3/ann,1,0,1/bob,0,1,1/cy,1,1,0 => --header-rows 2
          UNAME;AGR/Benutzer;Rolle/U1;Z_A/U1;Z_B/U2;Z_A/U3;Z_C/U3;Z_A/U4;Z_B => --header-rows 2
          s,a,b,c/s1,Stop,NA,NA/s2,NA,Indel,Stop/s3,Splice,NA,NA => --presence --zeros NA
          id,a,b,c/1,1,2,9/2,2,2,1/3,9,1,2/4,1,1,2 => --unknown 9 --ones 1 --zeros 2
          wheel:x:10:ann,bob/staff:x:20:ann,cy,di/adm:x:4:bob/dev:x:30:cy,di,bob => --delimiter : --split ,
          dept,user,a,b/it,ann,1,0/it,bob,0,1/hr,cy,1,1/hr,di,0,0 => --row-field user --drop-columns dept
          user,a,b/ann,1,0/bob,0,1/cy,1,1//Exported on Monday => --drop-rows 4
          3,tea,jam,rye/1,jam/2,rye,tea/2,oat,jam/1,tea => --row-labels
          1 2 3/1 2/3 4/1 4/2 3/2 4/1 3 => --format transactions
          tea,jam,rye/oat,tea,jam/rye,oat,tea/jam,rye,ham => --format transactions
          user,dept,role/ann,it,a/,,b/bob,hr,a/,,c/cy,it,b => Fill its labels down.
          """)
  void rarerLayoutsGetTheirOwnAdvice(String text, String ending) {
    assertThat(adviceFor(Texts.bytes(text)))
        .endsWith(ending.startsWith("--") ? ADVICE + " " + ending : ending);
  }

  /** Returns the refusal or the first warning; without either, the advice to add nothing. */
  private static String adviceFor(byte[] file) {
    try {
      return Texts.read(file, AUTO).warnings().stream().findFirst().orElse(ADVICE);
    } catch (InputException refusal) {
      return refusal.getMessage();
    }
  }

  private void draw() {
    heading = HEADINGS.get(random.nextInt(HEADINGS.size()));
    String style = List.of("%s", "APP_%s", "Team %s West").get(random.nextInt(3));
    items = WORDS.stream().map(style::formatted).toList();
    String rowStyle = List.of("E%03d", "7%03d", "p%d@example.org").get(random.nextInt(3));
    baskets.clear();
    for (int row = List.of(12, 60).get(random.nextInt(2)); row > 0; row--) {
      String certain = items.get(row % items.size());
      baskets.put(
          rowStyle.formatted(row),
          items.stream().filter(item -> item.equals(certain) || random.nextInt(3) == 0).toList());
    }
  }

  private List<List<String>> export(String kind) {
    List<List<String>> rows = new ArrayList<>();
    String who = heading.get(0);
    String what = heading.get(1);
    switch (kind) {
      case "marks" -> wide(rows, item -> random.nextBoolean() ? "Mitglied" : "Chef", "");
      case "option text" -> wide(rows, item -> item, "");
      case "yes and no" -> wide(rows, item -> "Oui", "Non");
      case "one and two" -> wide(rows, item -> "1", "2");
      case "counts" -> wide(rows, item -> Integer.toString(1 + random.nextInt(6)), "0");
      case "described" -> {
        wide(rows, item -> "x", "");
        rows.forEach(
            row ->
                row.addAll(
                    1, List.of("Ort " + random.nextInt(3), "19" + (50 + random.nextInt(49)))));
        rows.set(0, join(List.of(who, "Ort", "Jahr"), items));
      }
      case "two headers" -> {
        wide(rows, item -> item, "");
        rows.get(0).set(0, "");
        rows.add(0, join(List.of(who, "Was?"), Collections.nCopies(items.size() - 1, "")));
      }
      case "totals" -> {
        wide(rows, item -> "1", "0");
        Stream<Long> sums =
            items.stream()
                .map(item -> baskets.values().stream().filter(b -> b.contains(item)).count());
        rows.add(join(List.of("Yhteensä"), sums.map(String::valueOf).toList()));
      }
      case "pairs" -> records(rows, heading, List::of);
      case "review" ->
          records(
              rows,
              List.of("Mandant", who, what, "Seit"),
              (row, item) -> List.of("100", row, item, "2024-03-0" + (1 + random.nextInt(9))));
      case "order lines" ->
          records(
              rows,
              List.of(who, what, "Menge"),
              (row, item) -> List.of(row, item, Integer.toString(1 + random.nextInt(3))));
      case "melted" -> {
        rows.add(List.of(who, what, "Quelle", "ok"));
        baskets.forEach(
            (row, has) ->
                items.forEach(
                    item -> rows.add(List.of(row, item, "db", has.contains(item) ? "1" : "0"))));
      }
      case "lists" -> lists(rows, has -> List.of(String.join("|", has)));
      case "Python lists" -> lists(rows, has -> List.of("['" + String.join("', '", has) + "']"));
      case "baskets" -> lists(rows, has -> has);
      default -> {
        rows.add(List.copyOf(baskets.keySet()));
        for (int place = 0; place < items.size(); place++) {
          int at = place;
          rows.add(
              baskets.values().stream().map(has -> at < has.size() ? has.get(at) : "").toList());
        }
      }
    }
    return rows;
  }

  private void wide(List<List<String>> rows, UnaryOperator<String> one, String zero) {
    rows.add(join(heading.subList(0, 1), items));
    baskets.forEach(
        (row, has) ->
            rows.add(
                join(
                    List.of(row),
                    items.stream()
                        .map(item -> has.contains(item) ? one.apply(item) : zero)
                        .toList())));
  }

  private void records(
      List<List<String>> rows,
      List<String> header,
      BiFunction<String, String, List<String>> record) {
    rows.add(header);
    baskets.forEach((row, has) -> has.forEach(item -> rows.add(record.apply(row, item))));
  }

  private void lists(List<List<String>> rows, UnaryOperator<List<String>> cells) {
    rows.add(heading);
    baskets.forEach((row, has) -> rows.add(join(List.of(row), cells.apply(has))));
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static byte[] write(List<List<String>> rows, String delimiter) throws IOException {
    if (delimiter.equals("workbook")) {
      return Workbooks.zip(Workbooks.parts(Workbooks.sheet(rows)));
    }
    UnaryOperator<String> quoted = cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell;
    return Texts.bytes(
        rows.stream()
            .map(row -> row.stream().map(quoted).collect(Collectors.joining(delimiter)))
            .collect(Collectors.joining("/")));
  }

  private void assertHoldsTheBaskets(Matrix matrix, String advice) {
    assertThat(matrix.rowLabels()).as(advice).containsExactlyInAnyOrderElementsOf(baskets.keySet());
    assertThat(matrix.columns()).as(advice).isEqualTo(items.size());
    for (int row = 0; row < matrix.rows(); row++) {
      List<String> has = baskets.get(matrix.rowLabels().get(row));
      for (int column = 0; column < matrix.columns(); column++) {
        boolean one = has.stream().anyMatch(matrix.columnLabels().get(column)::endsWith);
        assertThat(matrix.get(row, column)).as(advice).isEqualTo(one ? 1 : 0);
      }
    }
  }
}
