package org.boolfactor.formats.internal.read.declared;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boolfactor.formats.internal.read.file.Archive;
import org.boolfactor.formats.internal.read.file.Encodings;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.records.Records;
import org.boolfactor.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/** The folder that 10x Genomics' Cell Ranger writes: a matrix, its features and its barcodes. */
public final class TenxFolder {
  private static final Pattern MATRIX = Pattern.compile("(.*)matrix\\.mtx(\\.gz)?");

  private final Path matrix;
  private final String prefix;

  private TenxFolder(Path matrix, String prefix) {
    this.matrix = matrix;
    this.prefix = prefix;
  }

  /** Returns the folder at a path, or null if that is no folder with one matrix. */
  public static @Nullable TenxFolder at(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return null;
    }
    List<TenxFolder> found = new ArrayList<>();
    try (Stream<Path> files = Files.list(path)) {
      for (Path file : files.sorted().toList()) {
        Matcher name = MATRIX.matcher(String.valueOf(file.getFileName()));
        if (name.matches()) {
          found.add(new TenxFolder(file, name.group(1)));
        }
      }
    }
    return found.stream().map(folder -> folder.prefix).distinct().count() == 1
        ? found.get(0)
        : null;
  }

  public Path matrix() {
    return matrix;
  }

  /**
   * Names the rows by the features' symbols, or else their ids, and the columns by the barcodes.
   */
  public Matrix label(Matrix counts, Source source) throws IOException {
    return counts
        .withRowLabels(labels(source, counts.rows(), 1, "features", "genes"))
        .withColumnLabels(labels(source, counts.columns(), 0, "barcodes"));
  }

  private List<String> labels(Source folder, int count, int field, String... names)
      throws IOException {
    Path file =
        Arrays.stream(names)
            .flatMap(name -> Stream.of(name + ".tsv", name + ".tsv.gz"))
            .map(name -> matrix.resolveSibling(prefix + name))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow(
                () ->
                    folder.error(
                        "it has no " + names[0] + ".tsv. Add it, or give " + matrix + "."));
    List<String> labels = new ArrayList<>();
    try (Source source =
        new Source(file.toString(), Options.ofEncoding(folder.options().get(Option.ENCODING)))) {
      source.load(file);
      Archive.unpack(source);
      Encodings.preferUnicode(source);
      Encodings.convertToUtf8(source);
      try (Records line = new Records(source, '\t')) {
        while (line.next()) {
          if (line.filled() > 0) {
            labels.add(line.text(line.isEmpty(field) ? 0 : field));
          }
        }
      }
      source.notes().forEach(folder::note);
      if (labels.size() != count) {
        throw source.error(
            "it has %d lines where the matrix needs %d. Give the files of one run."
                .formatted(labels.size(), count));
      }
    }
    return labels;
  }
}
