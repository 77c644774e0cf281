package org.boolfactor.formats.internal.comparison;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boolfactor.formats.internal.Fields;

/**
 * One column of a comparison's summary.
 *
 * @param key its name in a CSV file
 * @param title its name in a table
 * @param numeric whether it holds figures
 * @param field a row's value in a CSV file
 * @param cell a row's value in a table
 */
record ComparisonColumn<T>(
    String key,
    String title,
    boolean numeric,
    Function<T, String> field,
    Function<T, String> cell) {

  static <T> ComparisonColumn<T> text(String key, String title, Function<T, String> text) {
    return new ComparisonColumn<>(
        key, title, false, text.andThen(label -> label.isEmpty() ? "" : Fields.label(label)), text);
  }

  /** Returns a column of figures, which are NaN where there is nothing to count. */
  static <T> ComparisonColumn<T> figure(
      String key, String title, ToDoubleFunction<T> figure, DoubleFunction<String> style) {
    Function<T, Double> value = figure::applyAsDouble;
    return new ComparisonColumn<>(
        key,
        title,
        true,
        value.andThen(number -> number.isNaN() ? "" : Fields.number(number)),
        value.andThen(number -> number.isNaN() ? "-" : style.apply(number)));
  }

  static <T> List<List<String>> table(List<ComparisonColumn<T>> columns, List<T> rows) {
    return Stream.concat(
            Stream.of(columns.stream().map(ComparisonColumn::title).toList()),
            rows.stream().map(row -> columns.stream().map(c -> c.cell.apply(row)).toList()))
        .toList();
  }

  static <T> String alignment(List<ComparisonColumn<T>> columns) {
    return columns.stream().map(c -> c.numeric ? "r" : "l").collect(Collectors.joining());
  }

  static <T> String csv(List<ComparisonColumn<T>> columns, List<T> rows) {
    return Stream.concat(
            Stream.of(columns.stream().map(ComparisonColumn::key)),
            rows.stream().map(row -> columns.stream().map(c -> c.field.apply(row))))
        .map(fields -> fields.collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }
}
