package org.boolfactor.formats.result;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.boolfactor.formats.InputException;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;

/** A result as read from its folder. Immutable. */
public final class SavedResult {
  private final Path folder;
  private final Factors factors;
  private final List<String> rowLabels;
  private final List<String> columnLabels;
  private final Optional<Manifest> manifest;
  private final List<String> notes;

  SavedResult(
      Path folder, FactorTable w, FactorTable h, Optional<Manifest> manifest, List<String> notes) {
    if (w.width() != h.lines()) {
      throw new InputException(
          "In "
              + folder
              + ", W.csv has "
              + w.width()
              + " factors but H.csv has "
              + h.lines()
              + ": give both from the same result, each with a header line and a label on every line.");
    }
    this.folder = folder;
    this.factors = new Factors(w.transposedBits(), h.bits());
    this.rowLabels = labelsOrNumbers(w.labels(), w.lines());
    this.columnLabels = labelsOrNumbers(h.header(), h.width());
    this.manifest = manifest;
    this.notes = List.copyOf(notes);
    if (manifest.isPresent()
        && manifest.get().json().get("rows") instanceof Number rows
        && rows.longValue() != w.lines()) {
      throw new InputException(
          "In "
              + folder
              + ", W.csv has "
              + w.lines()
              + " rows but result.json says "
              + rows
              + ": restore W.csv or, if the change is meant, remove result.json.");
    }
  }

  /** Returns the factors in the saved order. To use them on a matrix, take {@link #factorsFor}. */
  public Factors factors() {
    return factors;
  }

  /** Returns the row labels; without any, the numbers from 1. */
  public List<String> rowLabels() {
    return rowLabels;
  }

  /** Returns the column labels; without any, the numbers from 1. */
  public List<String> columnLabels() {
    return columnLabels;
  }

  /** Returns the text of result.json, if the folder has one. */
  public Optional<String> json() {
    return manifest.map(Manifest::text);
  }

  /** Returns the error that result.json records, if any. */
  public OptionalDouble recordedError() {
    return manifest.isPresent() && manifest.get().json().get("error") instanceof Number error
        ? OptionalDouble.of(error.doubleValue())
        : OptionalDouble.empty();
  }

  /** Returns the costs that result.json records; without it, equal ones. */
  public ErrorCosts costs() {
    return manifest.map(Manifest::costs).orElse(ErrorCosts.EQUAL);
  }

  /** Returns what the user should be told: which files were changed after they were written. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Returns the factors in the order of a matrix's rows and columns. They are matched by label, or
   * by position where the matrix or the result has no labels of its own.
   *
   * @throws InputException if the shapes or the labels differ, or repeated labels have moved
   */
  public Factors factorsFor(Matrix matrix) {
    if (matrix.rows() != factors.rows() || matrix.columns() != factors.columns()) {
      throw new InputException(
          "The result in "
              + folder
              + " is for a "
              + factors.rows()
              + " x "
              + factors.columns()
              + " matrix but this is a "
              + matrix
              + ": give the matrix it was made from, read with the same options.");
    }
    return new Factors(
        align(factors.rowSets(), rowLabels, matrix.rowLabels(), "row"),
        align(factors.columnSets(), columnLabels, matrix.columnLabels(), "column"));
  }

  private BitMatrix align(BitMatrix sets, List<String> saved, List<String> wanted, String side) {
    if (saved.equals(wanted)) {
      return sets;
    }
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i < saved.size(); i++) {
      places.put(saved.get(i), i);
    }
    int[] sources = new int[wanted.size()];
    for (int i = 0; i < sources.length; i++) {
      Integer place = places.remove(wanted.get(i));
      if (place == null) {
        List<String> numbers = labelsOrNumbers(List.of(), sources.length);
        if (saved.equals(numbers) || wanted.equals(numbers)) {
          return sets;
        }
        String cause =
            saved.contains(wanted.get(i))
                ? " is repeated and the order differs from the result in "
                : " is not in the result in ";
        throw new InputException(
            "The "
                + side
                + " label '"
                + wanted.get(i)
                + "'"
                + cause
                + folder
                + ": give the matrix it was made from.");
      }
      sources[i] = place;
    }
    return sets.selectColumns(sources);
  }

  private static List<String> labelsOrNumbers(List<String> labels, int size) {
    return labels.isEmpty()
        ? IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList()
        : List.copyOf(labels);
  }
}
