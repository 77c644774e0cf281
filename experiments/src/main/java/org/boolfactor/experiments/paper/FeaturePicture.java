package org.boolfactor.experiments.paper;

import java.awt.image.BufferedImage;
import org.boolfactor.matrix.BitMatrix;

/** Draws sets of pixels, each a square image stored column by column, side by side. */
final class FeaturePicture {
  private static final int PER_ROW = 5;
  private static final int ZOOM = 8;
  private static final int FRAME = 0x9db4cc;
  private static final int BLACK = 0x000000;
  private static final int WHITE = 0xffffff;

  private FeaturePicture() {}

  static BufferedImage of(BitMatrix features) {
    int side = (int) Math.sqrt(features.columns());
    int pitch = side + 1;
    int rows = (features.rows() + PER_ROW - 1) / PER_ROW;
    BufferedImage image =
        new BufferedImage(
            ZOOM * (PER_ROW * pitch + 1), ZOOM * (rows * pitch + 1), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int feature = y / ZOOM / pitch * PER_ROW + x / ZOOM / pitch;
        int row = y / ZOOM % pitch - 1;
        int column = x / ZOOM % pitch - 1;
        if (row < 0 || column < 0 || feature >= features.rows()) {
          image.setRGB(x, y, FRAME);
        } else {
          image.setRGB(x, y, features.get(feature, column * side + row) ? BLACK : WHITE);
        }
      }
    }
    return image;
  }
}
