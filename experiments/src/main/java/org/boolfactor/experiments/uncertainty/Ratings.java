package org.boolfactor.experiments.uncertainty;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.boolfactor.matrix.Matrix;

/**
 * Made-up film ratings: 943 users like or dislike about 100,000 of their pairs with 1,682 films.
 * Activity and popularity are skewed, and no Boolean product lies behind the likes: they come from
 * a user's kindness, a film's quality, two dimensions of taste and much noise.
 */
final class Ratings {
  private static final int USERS = 943;
  private static final int FILMS = 1682;
  private static final double RATINGS = 100_000;

  private Ratings() {}

  static Matrix generate(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] activity = normal(USERS, 0.85, random).map(Math::exp).toArray();
    double[] popularity =
        random.doubles(FILMS).map(share -> 0.005 + Math.pow(Math.log(1 - share) / 2, 2)).toArray();
    Arrays.setAll(popularity, film -> Math.min(popularity[film], 3));
    double[] kindness = normal(USERS, 0.42, random).toArray();
    double[] quality = normal(FILMS, 0.42, random).toArray();
    double[] tastes = normal(2 * USERS, 0.47, random).toArray();
    double[] genres = normal(2 * FILMS, 0.47, random).toArray();
    double scale = RATINGS / Arrays.stream(activity).sum() / Arrays.stream(popularity).sum();
    Matrix.Builder likes = Matrix.builder();
    for (int user = 0; user < USERS; user++) {
      for (int film = 0; film < FILMS; film++) {
        double score =
            0.13
                + kindness[user]
                + quality[film]
                + 0.1 * Math.log(popularity[film])
                + tastes[2 * user] * genres[2 * film]
                + tastes[2 * user + 1] * genres[2 * film + 1]
                + 0.8 * random.nextGaussian();
        boolean rated = random.nextDouble() < scale * activity[user] * popularity[film];
        likes.set(user, film, !rated ? Matrix.MISSING : score > 0 ? 1 : 0);
      }
    }
    return likes.build(USERS, FILMS);
  }

  private static DoubleStream normal(int count, double deviation, SplittableRandom random) {
    return DoubleStream.generate(() -> deviation * random.nextGaussian()).limit(count);
  }
}
