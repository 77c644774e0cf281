package org.boolfactor.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptionTest {
  @Test
  void plantedRulesAreRecoveredUnderNoise() {
    int rows = 600;
    int recovered = 0;
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Attributes people = people(rows, random);
      IntPredicate finance = has(people, "department", "Finance");
      IntPredicate oslo = has(people, "site", "Oslo");
      Map<String, IntPredicate> rules = new LinkedHashMap<>();
      rules.put("department = Sales", has(people, "department", "Sales"));
      rules.put("department = Finance and site = Oslo", finance.and(oslo));
      rules.put("department in (Finance, Legal)", finance.or(has(people, "department", "Legal")));
      rules.put("site = Oslo and grade >= 5", oslo.and(grades(people, 5, 9)));
      rules.put("grade >= 3 and grade < 6", grades(people, 3, 6));
      rules.put(
          "department = IT and site = Oslo and contract = staff",
          has(people, "department", "IT").and(oslo).and(has(people, "contract", "staff")));
      List<IntPredicate> noisy =
          rules.values().stream()
              .<IntPredicate>map(
                  rule -> row -> random.nextDouble() < (rule.test(row) ? 0.95 : 0.01))
              .toList();
      List<String> found =
          Description.ofEach(factors(rows, noisy), people).stream()
              .map(description -> description.map(Description::text).orElse(""))
              .toList();
      recovered += found.equals(List.copyOf(rules.keySet())) ? 1 : 0;
    }
    assertThat(recovered).isGreaterThanOrEqualTo(18);
  }

  @ParameterizedTest
  @CsvSource({"12, 3", "60, 5", "400, 10"})
  void unrelatedAttributesDescribeNothing(int rows, int rank) {
    long described =
        IntStream.range(0, 100)
            .filter(
                seed ->
                    Description.ofEach(
                            new Planted(rows, 20, rank, 0.3, 0, 0, seed).factors(),
                            people(rows, new Random(31L * seed + 7)))
                        .stream()
                        .anyMatch(Optional::isPresent))
            .count();
    assertThat(described).isLessThanOrEqualTo(2);
  }

  @Test
  void precisionRecallAndMisfitsAreCountedOverAllRows() {
    List<String> teams =
        IntStream.range(0, 60).mapToObj(row -> row == 30 ? "" : row < 20 ? "red" : "blue").toList();
    Factors factors =
        factors(60, List.of(row -> (row > 1 && row < 20) || row == 30, row -> true, row -> false));
    assertThat(Description.ofEach(factors, new Attributes(Map.of("team", teams))))
        .containsExactly(
            Optional.of(new Description("team = red", 0.9, 18 / 19.0, List.of(30), List.of(0, 1))),
            Optional.empty(),
            Optional.empty());
    assertThatThrownBy(
            () -> Description.ofEach(factors, new Attributes(Map.of("team", List.of("red")))))
        .hasMessageContaining("1 values for 60 rows");
  }

  private static Attributes people(int rows, Random random) {
    Map<String, List<String>> fields = new LinkedHashMap<>();
    fields.put("department", drawn(rows, random, "Finance", "Sales", "IT", "Legal", "Stores"));
    fields.put("site", drawn(rows, random, "Oslo", "Lima", "Pune"));
    fields.put("contract", drawn(rows, random, "staff", "agency"));
    fields.put("grade", drawn(rows, random, "1", "2", "3", "4", "5", "6", "7", "8"));
    fields.put("badge", IntStream.range(0, rows).mapToObj(row -> "b" + row).toList());
    return new Attributes(fields);
  }

  private static List<String> drawn(int rows, Random random, String... values) {
    return random.ints(rows, 0, values.length).mapToObj(value -> values[value]).toList();
  }

  private static IntPredicate has(Attributes people, String field, String value) {
    return row -> people.fields().get(field).get(row).equals(value);
  }

  private static IntPredicate grades(Attributes people, int from, int to) {
    return row -> {
      int grade = Integer.parseInt(people.fields().get("grade").get(row));
      return from <= grade && grade < to;
    };
  }

  private static Factors factors(int rows, List<IntPredicate> members) {
    BitMatrix.Builder w = BitMatrix.builder(members.size(), rows);
    for (int k = 0; k < members.size(); k++) {
      for (int row : IntStream.range(0, rows).filter(members.get(k)).toArray()) {
        w.set(k, row);
      }
    }
    return new Factors(w.build(), BitMatrix.zeros(members.size(), 1));
  }
}
