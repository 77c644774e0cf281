package org.boolfactor.formats.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.Content;
import org.boolfactor.matrix.Factors;

/**
 * Writes and reads the folder of a result. Whenever a writer is killed, {@link #read} gives the
 * whole old result or the whole new one. Files that are not from a result are never touched.
 */
public final class ResultFolder {
  private static final String W = "W.csv";
  private static final String H = "H.csv";
  private static final String REPORT = "report.html";
  private static final String MEMBERS = "members.csv";

  private ResultFolder() {}

  /** Fails now, with an {@link InputException}, if a plain result could not be written later. */
  public static void checkWritable(Path folder) {
    checkWritable(folder, List.of(), false);
  }

  /**
   * Checks the same for a result with further formats, or one of a cover, which lists its members.
   */
  public static void checkWritable(Path folder, Collection<FactorFormat> formats, boolean cover) {
    Content.checkCanCreateIn(folder);
    List<String> names = new ArrayList<>(List.of(W, H, REPORT));
    formats.forEach(format -> names.addAll(List.of(format.fileOfW, format.fileOfH)));
    if (cover) {
      names.add(MEMBERS);
    }
    FolderUpdate.checkOurs(folder, names);
  }

  /** Writes a result in place of any older one, creating the folder if need be. */
  public static void write(Path folder, ResultDocument document) {
    Map<String, Content> files = factorFiles(document);
    Factors factors = document.result.factors();
    if (document.isCover()) {
      files.put(
          MEMBERS, Content.text(out -> FactorCsv.writeMembers(factors, document.matrix, out)));
    }
    document.formats.forEach(format -> files.putAll(ArrayFiles.of(factors, format)));
    files.put(REPORT, Content.text(out -> out.write(document.report().toHtml())));
    replace(folder, files, document);
  }

  /** Writes only W.csv, H.csv and result.json, which is all that a later run needs to go on. */
  public static void checkpoint(Path folder, ResultDocument document) {
    replace(folder, factorFiles(document), document);
  }

  /**
   * Reads a result, changing nothing on the disk. W.csv and H.csv are enough.
   *
   * @throws InputException if they are absent or damaged, or the format is newer than this release
   */
  public static synchronized SavedResult read(Path folder) {
    Optional<Manifest> manifest = Manifest.read(FolderUpdate.locate(folder, Manifest.NAME));
    List<String> notes = new ArrayList<>();
    for (String name : List.of(W, H)) {
      Path file = FolderUpdate.locate(folder, name);
      if (!Files.isRegularFile(file)) {
        throw new InputException(
            "There is no "
                + name
                + " in "
                + folder
                + ": give the folder that a result was written to.");
      }
      Object checksum = manifest.map(Manifest::files).orElse(Map.of()).get(name);
      try {
        if (checksum != null && !checksum.equals(Manifest.checksum(file))) {
          notes.add(
              file + " has changed since it was written, so result.json may not describe it.");
        }
      } catch (IOException e) {
        throw new InputException("Cannot read " + file + ": check its permissions.", e);
      }
    }
    return new SavedResult(
        folder,
        FactorTable.read(FolderUpdate.locate(folder, W)),
        FactorTable.read(FolderUpdate.locate(folder, H)),
        manifest,
        notes);
  }

  static Map<String, Content> factorFiles(ResultDocument document) {
    Factors factors = document.result.factors();
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(
        W,
        Content.text(out -> FactorCsv.writeW(factors.rowSets(), document.matrix.rowLabels(), out)));
    files.put(
        H,
        Content.text(
            out -> FactorCsv.writeH(factors.columnSets(), document.matrix.columnLabels(), out)));
    return files;
  }

  private static synchronized void replace(
      Path folder, Map<String, Content> files, ResultDocument document) {
    try {
      new FolderUpdate(folder, () -> {}).replace(files, document.toMap());
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot write the result to "
              + folder
              + " ("
              + e.getMessage()
              + "): check the free space and the permissions.",
          e);
    }
  }
}
