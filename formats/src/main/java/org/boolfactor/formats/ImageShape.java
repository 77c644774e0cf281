package org.boolfactor.formats;

import org.boolfactor.matrix.Matrix;

/**
 * The shape of the pictures that a matrix's rows or columns hold, with pixels column by column.
 *
 * @param height the pixels from top to bottom
 * @param width the pixels from left to right
 */
public record ImageShape(int height, int width) {
  /** Checks that both sides are positive. */
  public ImageShape {
    if (height < 1 || width < 1) {
      throw new IllegalArgumentException(
          "An image of " + height + "x" + width + " is empty: give a shape such as 19x19.");
    }
  }

  /** Reads a shape such as {@code 19x19}, height first. */
  public static ImageShape parse(String text) {
    if (!text.matches("\\d{1,9}[xX]\\d{1,9}")) {
      throw new IllegalArgumentException(
          "'" + text + "' is not an image shape: give height and width, such as 19x19.");
    }
    String[] sides = text.split("[xX]", 2);
    return new ImageShape(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
  }

  /** Fails unless the matrix has one row, or one column, for each pixel. */
  public void check(Matrix matrix) {
    if (pixels() != matrix.rows() && pixels() != matrix.columns()) {
      throw new IllegalArgumentException(
          "An image of "
              + height
              + "x"
              + width
              + " has "
              + pixels()
              + " pixels, but this is a "
              + matrix
              + ": give a shape with one pixel for each row or for each column.");
    }
  }

  /** Returns the number of pixels. */
  public long pixels() {
    return (long) height * width;
  }
}
