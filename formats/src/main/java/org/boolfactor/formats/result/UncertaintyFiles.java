package org.boolfactor.formats.result;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.boolfactor.explain.LabelledFactors;
import org.boolfactor.formats.internal.Content;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.uncertainty.Chains;
import org.boolfactor.uncertainty.NoiseRates;
import org.boolfactor.uncertainty.Uncertainty;

/**
 * How a result keeps its uncertainty: tables for people, and the samples from which they derive.
 */
final class UncertaintyFiles {
  private static final String W = "W-probabilities.csv";
  private static final String H = "H-probabilities.csv";
  static final String SAMPLES = "samples.bin.gz";
  static final List<String> NAMES = List.of(W, H, SAMPLES);

  private UncertaintyFiles() {}

  static Map<String, Content> files(Uncertainty sampled, LabelledFactors labelled) {
    List<String> names = labelled.names();
    return Map.of(
        W,
        table("row", names, labelled.rowLabels(), (row, k) -> sampled.rowMembership(k, row)),
        H,
        table("factor", labelled.columnLabels(), names, sampled::columnMembership),
        SAMPLES,
        samples(sampled.samples()));
  }

  static Map<String, Object> toMap(Uncertainty sampled, List<String> names) {
    Chains chains = sampled.chains();
    List<Object> factors = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      factors.add(
          Json.object(
              "factor",
              names.get(k),
              "stability",
              sampled.stability(k),
              "solid",
              sampled.isSolid(k)));
    }
    return Json.object(
        "falseOneRate", sampled.noise().falseOnes(),
        "falseZeroRate", sampled.noise().falseZeros(),
        "chains", chains.run(),
        "chainsPooled", chains.pooled(),
        "chainsAgree", chains.agree(),
        "sweeps", chains.sweeps(),
        "samples", sampled.samples().size(),
        "factors", factors);
  }

  /**
   * Undoes {@link #files} and {@link #toMap}, for factors of a known shape.
   *
   * @throws IllegalArgumentException if a key is absent or has a value of another kind
   */
  static Uncertainty read(Path file, Map<?, ?> json, Factors shape) throws IOException {
    List<Factors> samples = new ArrayList<>();
    try (InputStream raw = Files.newInputStream(file);
        DataInputStream in =
            new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw)))) {
      while (samples.size() < Json.number(json, "samples").intValue()) {
        BitMatrix rowSets = read(in, shape.rank(), shape.rows());
        samples.add(new Factors(rowSets, read(in, shape.rank(), shape.columns())));
      }
    }
    List<?> factors = Json.as(List.class, json.get("factors"));
    return new Uncertainty(
        samples,
        factors.stream()
            .map(factor -> Json.number(Json.as(Map.class, factor), "stability").doubleValue())
            .toList(),
        new NoiseRates(
            Json.number(json, "falseOneRate").doubleValue(),
            Json.number(json, "falseZeroRate").doubleValue()),
        new Chains(
            Json.number(json, "chains").intValue(),
            Json.number(json, "chainsPooled").intValue(),
            Json.number(json, "sweeps").longValue(),
            Json.as(Boolean.class, json.get("chainsAgree"))));
  }

  private static BitMatrix read(DataInputStream in, int rank, int members) throws IOException {
    long[][] sets = new long[rank][BitMatrix.wordsFor(members)];
    for (long[] set : sets) {
      for (int w = 0; w < set.length; w++) {
        set[w] = Long.reverseBytes(in.readLong());
      }
    }
    return BitMatrix.ofWords(sets, members);
  }

  private static Content samples(List<Factors> samples) {
    return out -> {
      GZIPOutputStream zip = new GZIPOutputStream(out, 1 << 16);
      DataOutputStream words = new DataOutputStream(new BufferedOutputStream(zip, 1 << 16));
      for (Factors sample : samples) {
        for (BitMatrix sets : List.of(sample.rowSets(), sample.columnSets())) {
          for (int k = 0; k < sets.rows(); k++) {
            for (long word : sets.words(k)) {
              words.writeLong(Long.reverseBytes(word));
            }
          }
        }
      }
      words.flush();
      zip.finish();
    };
  }

  private static Content table(
      String corner,
      List<String> header,
      List<String> labels,
      ToDoubleBiFunction<Integer, Integer> probability) {
    return Content.text(
        out -> {
          out.append(FactorCsv.header(corner, header)).append('\n');
          for (int line = 0; line < labels.size(); line++) {
            out.write(Fields.label(labels.get(line)));
            for (int field = 0; field < header.size(); field++) {
              out.append(',')
                  .append(Fields.number(Fields.rounded(probability.applyAsDouble(line, field))));
            }
            out.write('\n');
          }
        });
  }
}
