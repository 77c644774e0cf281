package org.boolfactor.experiments;

import java.util.ArrayList;
import java.util.List;
import org.boolfactor.backend.Backends;
import org.boolfactor.matrix.Matrix;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the experiments that go through benchmark cells. */
final class CellOptions {
  @Mixin private DataFolder data;

  @Option(names = "--matrices", split = ",", paramLabel = "NAME", description = "Default: all.")
  private List<String> matrices = new ArrayList<>();

  @Option(names = "--ranks", split = ",", paramLabel = "R", description = "Default: 2,5,10.")
  private List<Integer> ranks = new ArrayList<>();

  @Option(names = "--backend", description = "Default: auto.")
  private String backend = Backends.AUTO;

  /** Returns those of the cells that were asked for. */
  List<Cell> among(List<Cell> cells) {
    return Choice.of(Choice.of(cells, Cell::data, matrices), Cell::rank, ranks);
  }

  Matrix matrix(Cell cell) {
    return cell.matrix(data);
  }

  String backend() {
    return backend;
  }
}
