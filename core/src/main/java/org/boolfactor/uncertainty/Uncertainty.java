package org.boolfactor.uncertainty;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.boolfactor.matrix.Factors;
import org.jspecify.annotations.Nullable;

/**
 * How sure a result is, as samples of the factors that could have given the data. Immutable.
 *
 * <p>The data is taken to be the Boolean product of some W and H, the clean matrix, with cells
 * flipped at two unknown {@link NoiseRates}. Each probability is a share of the samples. Factor k
 * of a sample is the one that was matched to factor k of the result.
 */
public final class Uncertainty {
  /** The least stability of a solid factor. */
  public static final double SOLID = 0.5;

  private final List<Factors> samples;
  private final List<Double> stabilities;
  private final NoiseRates noise;
  private final Chains chains;
  private final Supplier<SampleIndex> rows;
  private final Supplier<SampleIndex> columns;

  /**
   * Puts together samples and what was measured on them, as when a saved result is read.
   *
   * @param samples one or more, all of one shape
   * @param stabilities the {@link #stability} of each factor
   */
  public Uncertainty(
      List<Factors> samples, List<Double> stabilities, NoiseRates noise, Chains chains) {
    this.samples = List.copyOf(samples);
    this.stabilities = List.copyOf(stabilities);
    this.noise = noise;
    this.chains = chains;
    this.rows = Suppliers.memoize(() -> new SampleIndex(this.samples, Factors::rowSets));
    this.columns = Suppliers.memoize(() -> new SampleIndex(this.samples, Factors::columnSets));
    if (samples.isEmpty() || !this.samples.stream().allMatch(this::fits)) {
      throw new IllegalArgumentException(
          "The %d samples do not fit: give one or more of one shape, each of %d factors."
              .formatted(samples.size(), stabilities.size()));
    }
  }

  private boolean fits(Factors sample) {
    return sample.rank() == stabilities.size()
        && sample.rows() == samples.get(0).rows()
        && sample.columns() == samples.get(0).columns();
  }

  /** Returns the probability that a cell of the clean matrix is one. No dense matrix is built. */
  public double probability(int row, int column) {
    return rows.get().shareMeeting(row, columns.get(), column);
  }

  /** Returns the probability that a row belongs to a factor. */
  public double rowMembership(int factor, int row) {
    return rows.get().share(factor, row);
  }

  /** Returns the probability that a column belongs to a factor. */
  public double columnMembership(int factor, int column) {
    return columns.get().share(factor, column);
  }

  /**
   * Returns how well a factor of the result recurs, from 0 to 1: the mean Jaccard index of its
   * cells and those of its match in a sample. An empty factor has 0.
   */
  public double stability(int factor) {
    return stabilities.get(factor);
  }

  /** Returns whether a factor's stability reaches {@link #SOLID}. If not, it could be noise. */
  public boolean isSolid(int factor) {
    return stability(factor) >= SOLID;
  }

  /** Returns the mean noise rates. */
  public NoiseRates noise() {
    return noise;
  }

  /** Returns how the sampling went. */
  public Chains chains() {
    return chains;
  }

  /** Returns the samples, chain by chain, from which any other probability can be counted. */
  public List<Factors> samples() {
    return samples;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Uncertainty that
        && stabilities.equals(that.stabilities)
        && noise.equals(that.noise)
        && chains.equals(that.chains)
        && samples.equals(that.samples);
  }

  @Override
  public int hashCode() {
    return Objects.hash(stabilities, noise, chains);
  }

  @Override
  public String toString() {
    return samples.size() + " samples, " + noise + ", " + chains;
  }
}
