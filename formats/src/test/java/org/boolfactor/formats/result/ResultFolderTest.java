package org.boolfactor.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.JsonObjects;
import org.boolfactor.formats.internal.result.FolderUpdate;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFolderTest {
  @TempDir Path folder;

  @Test
  void awkwardLabelsReadBackIdenticalAndAreNoFormulas() throws IOException {
    int size = Samples.AWKWARD_LABELS.size();
    Planted planted = Samples.planted(size, size, 3, 1);
    Matrix x =
        planted
            .matrix()
            .withRowLabels(Samples.AWKWARD_LABELS)
            .withColumnLabels(Samples.AWKWARD_LABELS);
    for (Factors factors : List.of(Factors.empty(size, size, 0), planted.factors())) {
      ResultFolder.write(folder, Samples.document(x, factors));
      SavedResult saved = ResultFolder.read(folder);
      assertThat(saved.factorsFor(x)).isEqualTo(factors);
      assertThat(saved.rowLabels()).isEqualTo(Samples.AWKWARD_LABELS);
      assertThat(saved.columnLabels()).isEqualTo(Samples.AWKWARD_LABELS);
      assertThat(saved.recordedError()).hasValue(Fit.of(x, factors).error());
      assertThat(saved.notes()).isEmpty();
    }
    for (String name : List.of("W.csv", "H.csv", "members.csv", "exceptions.csv")) {
      assertThat(Files.readString(folder.resolve(name)))
          .doesNotContainPattern("(?m)(^|,)\"?[=+@-]");
    }
    assertThat(Files.readString(folder.resolve("report.html")))
        .doesNotContain("<script>alert")
        .contains("&lt;script&gt;");
  }

  @Test
  void aKillAtAnyStepLeavesAWholeResultAndTheNextWriterTidiesUp() throws IOException {
    ResultDocument old = Samples.document(2, 1).withFactorFormats(List.of(FactorFormat.NPY));
    ResultDocument next = Samples.document(3, 2);
    List<Integer> ranksRead = new ArrayList<>();
    boolean killed = true;
    for (int step = 0; killed; step++) {
      ResultFolder.write(folder, old);
      assertThat(Samples.names(folder))
          .containsExactly(
              "H.csv",
              "H.npy",
              "W.csv",
              "W.npy",
              "exceptions.csv",
              "members.csv",
              "report.html",
              "result.json");
      killed = killedAt(step, folder, next);
      SavedResult saved = ResultFolder.read(folder);
      Result expected = (saved.factors().rank() == 2 ? old : next).result;
      assertThat(saved.factors()).isEqualTo(expected.factors());
      assertThat(saved.recordedError()).hasValue(expected.fit().error());
      assertThat(saved.notes()).isEmpty();
      ranksRead.add(saved.factors().rank());
    }
    assertThat(ranksRead).isSorted().startsWith(2, 2, 2).endsWith(3, 3, 3, 3, 3, 3, 3);
    assertThat(Samples.names(folder)).containsExactly("H.csv", "W.csv", "result.json");
  }

  @Test
  void aKilledFirstWriteDoesNotMakeItsFilesForeign() throws IOException {
    boolean killed = true;
    for (int step = 0; killed; step++) {
      Path fresh = folder.resolve("step" + step);
      killed = killedAt(step, fresh, Samples.document(2, 1));
      ResultFolder.checkWritable(fresh);
      ResultFolder.write(fresh, Samples.document(3, 2));
      assertThat(Samples.names(fresh))
          .containsExactly(
              "H.csv", "W.csv", "exceptions.csv", "members.csv", "report.html", "result.json");
    }
  }

  private static boolean killedAt(int step, Path folder, ResultDocument document)
      throws IOException {
    AtomicInteger steps = new AtomicInteger();
    Runnable kill =
        () -> {
          if (steps.getAndIncrement() == step) {
            throw new IllegalStateException("killed");
          }
        };
    try {
      new FolderUpdate(folder, kill)
          .replace(ResultFiles.ofCheckpoint(document), Map.of(), document.toMap());
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"W.csv", "H.csv", "members.csv", "exceptions.csv", "report.html", "result.json"})
  void aForeignFileIsNeverOverwritten(String name) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "mine");
    assertThatThrownBy(() -> ResultFolder.checkWritable(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
    assertThatThrownBy(() -> ResultFolder.write(folder, Samples.document(2, 1)))
        .isInstanceOf(InputException.class);
    assertThat(file).hasContent("mine");
    assertThat(Samples.names(folder)).containsExactly(name);
  }

  @Test
  void anotherToolsVersionedJsonIsForeignToo() throws IOException {
    Files.writeString(folder.resolve("result.json"), "{\"formatVersion\": 1}");
    assertThatThrownBy(() -> ResultFolder.checkWritable(folder))
        .hasMessageContaining("would be overwritten");
  }

  @Test
  void otherFilesAndEditedOnesStay() throws IOException {
    Path own = Files.writeString(folder.resolve("H.npy"), "mine");
    ResultFolder.write(folder, Samples.document(2, 1).withFactorFormats(List.of(FactorFormat.MTX)));
    Files.writeString(folder.resolve("W.mtx"), "edited");
    ResultFolder.write(folder, Samples.document(3, 1));
    assertThat(Samples.names(folder)).contains("W.mtx").doesNotContain("H.mtx");
    assertThat(own).hasContent("mine");
    assertThatThrownBy(() -> ResultFolder.checkWritable(folder, List.of(FactorFormat.NPY), false))
        .hasMessageContaining("H.npy");
    assertThatThrownBy(() -> ResultFolder.checkWritable(own.resolve("out")))
        .hasMessageContaining("is not a folder");
  }

  @Test
  void aResultListsItsMembers() {
    Matrix x = Matrix.of(new double[][] {{1, 0}, {0, 0}}).withRowLabels(List.of("=ann", "bo"));
    BitMatrix first = BitMatrix.builder(1, 2).set(0, 0).build();
    ResultFolder.write(
        folder,
        ResultDocument.of(
            x, Samples.result(x, new Factors(first, first), "search", Settings.defaults())));
    assertThat(folder.resolve("members.csv"))
        .hasContent("factor,kind,label\nF1,row,'=ann\nF1,column,1\n");
  }

  @Test
  void theJsonIsValidWithAnInfiniteCostAndHidesSecrets() throws IOException {
    Matrix x = Matrix.of(new double[][] {{1, 1}, {0, 1}});
    Settings settings =
        Settings.defaults()
            .withSeed(Long.MAX_VALUE)
            .withCosts(ErrorCosts.NO_FALSE_POSITIVES)
            .withBackendParameters("gurobi", Map.of("WLSSecret", "hush"));
    ResultDocument document =
        ResultDocument.of(x, Samples.result(x, Factors.empty(2, 2, 1), "search", settings));
    assertThat(document.toJson())
        .contains(
            "\"error\": 3,",
            "\"falsePositiveCost\": null",
            "\"stoppedBy\": \"stalled\"",
            "\"secondsToBest\": 0.25,")
        .doesNotContain("hush");
    assertThat(JsonObjects.read(document.toJson()).get("seed")).isEqualTo(Long.MAX_VALUE);
    ResultFolder.checkpoint(folder, document);
    assertThat(ResultFolder.read(folder).costs()).isEqualTo(ErrorCosts.NO_FALSE_POSITIVES);
  }
}
