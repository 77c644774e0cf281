package org.boolfactor.formats.internal.report.picture;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where the rows, or the columns, lie in the picture that needs no script. A folded band's length
 * goes with the square root of its size. Items that share a pixel form a bin.
 */
final class Axis {
  final Bands bands;

  /** The length in pixels. */
  final int length;

  /** The pixel at which each band starts, and then the length. */
  private final double[] starts;

  private final double[] centres;
  private final int[] binOfItem;
  private final int[] binAtPixel;

  /** The first place of each bin, and then the number of items. */
  private final int[] firstPlaces;

  /** Lays the bands out in some room, of which an item takes no more than a cell on average. */
  public Axis(Bands bands, int room, int cell) {
    this.bands = bands;
    length = (int) Math.min(room, (long) cell * bands.items());
    starts = new double[bands.count() + 1];
    for (int band = 0; band < bands.count(); band++) {
      int size = bands.size(band);
      starts[band + 1] = starts[band] + (bands.isFolded() ? Math.sqrt(size) : size);
    }
    double scale = length / starts[bands.count()];
    Arrays.setAll(starts, band -> starts[band] * scale);
    centres = new double[bands.items()];
    int[] placeAtPixel = new int[length];
    int pixel = 1;
    for (int band = 0; band < bands.count(); band++) {
      double each = length(band) / bands.size(band);
      int firstPixel = pixel;
      for (int i = 0; i < bands.size(band); i++) {
        int place = bands.firstPlace(band) + i;
        centres[bands.itemAt(place)] = starts[band] + (i + 0.5) * each;
        while (pixel < length && pixel + 0.5 < starts[band] + (i + 1) * each) {
          // A band's first pixel takes its first items too, lest they tint the band before.
          placeAtPixel[pixel] = pixel == firstPixel && band > 0 ? bands.firstPlace(band) : place;
          pixel++;
        }
      }
    }
    firstPlaces =
        IntStream.concat(Arrays.stream(placeAtPixel).distinct(), IntStream.of(bands.items()))
            .toArray();
    binAtPixel =
        Arrays.stream(placeAtPixel).map(place -> Arrays.binarySearch(firstPlaces, place)).toArray();
    binOfItem = new int[bands.items()];
    for (int bin = 0; bin < bins(); bin++) {
      for (int place = firstPlaces[bin]; place < firstPlaces[bin + 1]; place++) {
        binOfItem[bands.itemAt(place)] = bin;
      }
    }
  }

  double start(int band) {
    return starts[band];
  }

  double length(int band) {
    return starts[band + 1] - starts[band];
  }

  double centreOf(int item) {
    return centres[item];
  }

  /** Returns the first of the items that a pixel shows. */
  int itemAt(int pixel) {
    return bands.itemAt(firstPlaces[binAtPixel[pixel]]);
  }

  int bins() {
    return firstPlaces.length - 1;
  }

  int binAt(int pixel) {
    return binAtPixel[pixel];
  }

  int binOf(int item) {
    return binOfItem[item];
  }

  int binSize(int bin) {
    return firstPlaces[bin + 1] - firstPlaces[bin];
  }
}
