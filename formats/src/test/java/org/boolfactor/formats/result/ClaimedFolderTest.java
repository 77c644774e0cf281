package org.boolfactor.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boolfactor.formats.InputException;
import org.boolfactor.run.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClaimedFolderTest {
  @TempDir Path folder;

  @Test
  void aFolderHasOneWriterAtATime() throws IOException {
    try (ClaimedFolder claimed = ResultFolder.claim(folder, List.of())) {
      claimed.checkpoint(Samples.document(2, 1));
      assertThatThrownBy(() -> ResultFolder.claim(folder.resolve("."), List.of()))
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
    ResultFolder.claim(folder.resolve("a/b"), List.of()).close();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aCheckpointDoesNotTurnAnEditedFileIntoAnObstacle() throws IOException {
    ResultFolder.write(folder, Samples.document(2, 1));
    Files.writeString(folder.resolve("exceptions.csv"), "edited");
    try (ClaimedFolder claimed = ResultFolder.claim(folder, List.of())) {
      claimed.checkpoint(Samples.document(3, 1));
      assertThat(ResultFolder.read(folder).readExceptions()).isEmpty();
      claimed.write(Samples.document(3, 1));
    }
    assertThat(ResultFolder.read(folder).readExceptions()).isPresent();
  }

  @Test
  void aForeignFileIsInTheWayOnlyOfAResultThatHasOneLikeIt() throws IOException {
    Path own = Files.writeString(folder.resolve("descriptions.csv"), "mine");
    try (ClaimedFolder claimed = ResultFolder.claim(folder, List.of())) {
      assertThatThrownBy(() -> claimed.checkWritable(Settings.defaults(), true))
          .hasMessageContaining("descriptions.csv");
      claimed.write(Samples.document(2, 1));
    }
    assertThat(own).hasContent("mine");
  }
}
