package org.boolfactor.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.result.SavedFindings;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClaimedFolderTest {
  @TempDir Path folder;

  @Test
  void aFolderHasOneWriterAtATime() throws IOException {
    try (ClaimedFolder claimed = ResultFolder.claim(folder, Settings.defaults(), List.of())) {
      claimed.checkpoint(Samples.document(2, 1));
      assertThatThrownBy(
              () -> ResultFolder.claim(folder.resolve("."), Settings.defaults(), List.of()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("Another command");
      assertThatThrownBy(() -> ResultFolder.write(folder, Samples.document(3, 1)))
          .hasMessageContaining("Another command");
      assertThat(ResultFolder.read(folder).factors().rank()).isEqualTo(2);
    }
    ResultFolder.write(folder, Samples.document(3, 1));
    assertThat(Samples.names(folder)).noneMatch(name -> name.startsWith("."));
  }

  @Test
  void theLockFileOfAKilledWriterIsNoObstacle() throws IOException {
    Files.createFile(folder.resolve(".bmf-lock"));
    ResultFolder.write(folder, Samples.document(2, 1));
    assertThat(Samples.names(folder)).contains("W.csv").doesNotContain(".bmf-lock");
  }

  @Test
  void aFolderThatWasMadeForNothingGoesAgain() {
    ResultFolder.claim(folder.resolve("a/b"), Settings.defaults(), List.of()).close();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aCheckpointDoesNotTurnAnEditedFileIntoAnObstacle() throws IOException {
    ResultFolder.write(folder, Samples.document(2, 1));
    Files.writeString(folder.resolve("exceptions.csv"), "edited");
    try (ClaimedFolder claimed = ResultFolder.claim(folder, Settings.defaults(), List.of())) {
      claimed.checkpoint(Samples.document(3, 1));
      assertThat(new SavedFindings(folder).readExceptions()).isEmpty();
      claimed.write(Samples.document(3, 1));
    }
    assertThat(new SavedFindings(folder).readExceptions()).isPresent();
  }

  @Test
  void aForeignFileIsInTheWayOnlyOfAResultThatHasOneLikeIt() throws IOException {
    Path own = Files.writeString(folder.resolve("samples.bin.gz"), "mine");
    assertThatThrownBy(
            () -> ResultFolder.claim(folder, Settings.defaults().withUncertainty(true), List.of()))
        .hasMessageContaining("samples.bin.gz");
    try (ClaimedFolder claimed = ResultFolder.claim(folder, Settings.defaults(), List.of())) {

      claimed.write(Samples.document(2, 1));
    }
    assertThat(own).hasContent("mine");
  }

  @Test
  void aResultAfterACheckpointIsWholeWhetherOrNotItsFactorsAreTheSame() throws IOException {
    for (int seed : new int[] {1, 2}) {
      Path direct = folder.resolve("direct");
      Path stepwise = folder.resolve("stepwise");
      ResultFolder.write(direct, Samples.document(3, seed));
      try (ClaimedFolder claimed = ResultFolder.claim(stepwise, Settings.defaults(), List.of())) {
        claimed.checkpoint(Samples.document(3, 1));
        claimed.write(Samples.document(3, seed));
      }
      assertThat(Samples.names(stepwise))
          .isEqualTo(Samples.names(direct))
          .allSatisfy(
              name ->
                  assertThat(stepwise.resolve(name)).hasSameBinaryContentAs(direct.resolve(name)));
    }
  }

  @Test
  void closingGivesUpAWriteAndLeavesTheCheckpoint() throws IOException {
    ClaimedFolder claimed = ResultFolder.claim(folder, Settings.defaults(), List.of());
    ResultDocument document = Samples.document(2, 1);
    claimed.checkpoint(document);
    Result result = document.result;
    ResultSummary summary = new ResultSummary(1, 1, 1, 0, 2, result.fit(), 0, false, result.log());
    StreamedResult.Lines closedMidway =
        out -> {
          claimed.close();
          out.write(new byte[1]);
        };

    assertThatThrownBy(
            () ->
                claimed.write(
                    new StreamedResult(
                        summary,
                        result.factors().columnSets(),
                        document.matrix.columnLabels(),
                        closedMidway)))
        .hasMessageContaining("closed");
    assertThatThrownBy(() -> claimed.write(document)).hasMessageContaining("closed");
    assertThat(Samples.names(folder)).containsExactlyInAnyOrder("W.csv", "H.csv", "result.json");
    assertThat(ResultFolder.read(folder).factors()).isEqualTo(result.factors());
  }
}
