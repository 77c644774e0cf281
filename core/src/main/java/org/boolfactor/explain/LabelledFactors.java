package org.boolfactor.explain;

import java.util.List;
import java.util.stream.IntStream;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;

/**
 * Factors with the words by which people know them.
 *
 * @param factors the factors
 * @param names a name for each factor
 * @param rowLabels a label for each row
 * @param columnLabels a label for each column
 */
public record LabelledFactors(
    Factors factors, List<String> names, List<String> rowLabels, List<String> columnLabels) {
  /** Copies the lists, and checks their lengths. */
  public LabelledFactors {
    if (names.size() != factors.rank()
        || rowLabels.size() != factors.rows()
        || columnLabels.size() != factors.columns()) {
      throw new IllegalArgumentException(
          "There are %d names, %d row labels and %d column labels for %d factors of a %d x %d matrix: give one each."
              .formatted(
                  names.size(),
                  rowLabels.size(),
                  columnLabels.size(),
                  factors.rank(),
                  factors.rows(),
                  factors.columns()));
    }
    names = List.copyOf(names);
    rowLabels = List.copyOf(rowLabels);
    columnLabels = List.copyOf(columnLabels);
  }

  /** Returns named factors with the labels of their matrix. */
  public static LabelledFactors of(Matrix x, Factors factors, List<String> names) {
    return new LabelledFactors(factors, names, x.rowLabels(), x.columnLabels());
  }

  /** Returns the labels of a factor's rows. */
  public List<String> rowsOf(int factor) {
    return labels(factors.rowsOf(factor), rowLabels);
  }

  /** Returns the labels of a factor's columns. */
  public List<String> columnsOf(int factor) {
    return labels(factors.columnsOf(factor), columnLabels);
  }

  /** Returns these factors with rows and columns exchanged. */
  public LabelledFactors transpose() {
    return new LabelledFactors(factors.transpose(), names, columnLabels, rowLabels);
  }

  /** Returns what each of a row's factors gives it. For a column, ask the {@link #transpose}. */
  public List<Contribution> contributionsTo(int row) {
    int[] own =
        IntStream.range(0, factors.rank()).filter(k -> factors.rowSets().get(k, row)).toArray();
    int[] givers = new int[factors.columns()];
    IntStream.of(own)
        .flatMap(k -> IntStream.of(factors.columnsOf(k)))
        .forEach(column -> givers[column]++);
    return IntStream.of(own)
        .mapToObj(
            k -> {
              int[] alone =
                  IntStream.of(factors.columnsOf(k)).filter(j -> givers[j] == 1).toArray();
              return new Contribution(k, columnsOf(k), labels(alone, columnLabels));
            })
        .toList();
  }

  private static List<String> labels(int[] indices, List<String> labels) {
    return IntStream.of(indices).mapToObj(labels::get).toList();
  }

  /**
   * What one factor gives a row.
   *
   * @param factor the factor
   * @param gives the labels of its columns
   * @param givesAlone those that no other factor of the row gives, and that it would lose
   */
  public record Contribution(int factor, List<String> gives, List<String> givesAlone) {
    /** Copies the lists. */
    public Contribution {
      gives = List.copyOf(gives);
      givesAlone = List.copyOf(givesAlone);
    }
  }
}
