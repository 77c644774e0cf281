package org.boolfactor.formats.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.Content;
import org.boolfactor.run.Settings;

/**
 * A result folder that nobody else can write until it is closed. Claim it before a long search,
 * with {@link ResultFolder#claim}, so that a second run is refused before it has done any work.
 */
public final class ClaimedFolder implements AutoCloseable {
  private final Path folder;
  private final List<Path> created = new ArrayList<>();
  private final FolderLock lock;

  /** The files of the older result, which stay replaceable after a checkpoint has left them out. */
  private final Set<String> inherited;

  ClaimedFolder(Path folder) {
    this.folder = folder;
    inherited = FolderUpdate.listed(folder);
    for (Path absent = folder.toAbsolutePath();
        absent != null && !Files.exists(absent);
        absent = absent.getParent()) {
      created.add(absent);
    }
    try {
      lock = FolderLock.acquire(Files.createDirectories(folder));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /**
   * Fails now, with an {@link InputException}, if a file is in the way of those that these
   * settings, or descriptions of the factors, add to a result.
   */
  public void checkWritable(Settings settings, boolean described) {
    checkOurs(ResultFiles.furtherNames(settings, described));
  }

  /** Writes a result in place of any older one. */
  public void write(ResultDocument document) {
    prepare(document).run();
  }

  /** Writes a streamed result in place of any older one. */
  public void write(StreamedResult result) {
    replace(result.files(), result.summary().toMap());
  }

  /** Does the computing that a write needs, which touches no file, and returns the writing. */
  public Runnable prepare(ResultDocument document) {
    Findings findings = document.findings();
    Map<String, Content> files = ResultFiles.ofWhole(document, findings);
    Map<String, Object> json = document.withFindings(findings).toMap();
    return () -> replace(files, json);
  }

  /** Writes only the factors and result.json, which is all that a later run needs to go on. */
  public void checkpoint(ResultDocument document) {
    replace(ResultFiles.ofCheckpoint(document), document.toMap());
  }

  private void replace(Map<String, Content> files, Map<String, Object> json) {
    checkOurs(files.keySet());
    try {
      ResultFolder.replace(folder, files, json);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void checkOurs(Collection<String> names) {
    FolderUpdate.checkOurs(
        folder, names.stream().filter(name -> !inherited.contains(name)).toList());
  }

  /** Lets others write again, and removes the folder if it was made for nothing. */
  @Override
  public void close() {
    try {
      lock.close();
      for (Path made : created) {
        Files.deleteIfExists(made);
      }
    } catch (DirectoryNotEmptyException holdsAResult) {
      created.clear();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        "Cannot write the result to %s (%s): check the free space and the permissions."
            .formatted(folder, cause.getMessage()),
        cause);
  }
}
