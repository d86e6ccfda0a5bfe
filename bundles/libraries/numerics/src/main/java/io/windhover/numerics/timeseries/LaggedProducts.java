package io.windhover.numerics.timeseries;

/** The covariance of stacked samples, without the long matrix of the samples themselves. */
public final class LaggedProducts {
  private LaggedProducts() {}

  /**
   * The mean of x x' for x = [y(t-1); ...; y(t-order); y(t)], over every t that has all of these.
   * Each block is a lagged covariance less the few products that stick out at the ends.
   */
  public static double[][] of(double[][] channels, int order) {
    double[][] centred = Covariances.centred(channels);
    Covariances covariances = Covariances.ofCentred(centred, order);
    int count = centred.length;
    int length = centred[0].length;
    double[][] products = new double[count * (order + 1)][count * (order + 1)];
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        double[] later = centred[row];
        double[] earlier = centred[column];
        for (int lag = 0; lag <= order; lag++) {
          double sum = covariances.sum(lag, row, column);
          for (int t = lag; t < order; t++) {
            sum -= later[t] * earlier[t - lag];
          }
          for (int delay = 0; delay + lag <= order; delay++) {
            if (delay > 0) {
              sum += later[order - delay] * earlier[order - delay - lag];
              sum -= later[length - delay] * earlier[length - delay - lag];
            }
            int first = Math.floorMod(delay - 1, order + 1) * count + row;
            int second = Math.floorMod(delay + lag - 1, order + 1) * count + column;
            products[first][second] = sum / (length - order);
            products[second][first] = products[first][second];
          }
        }
      }
    }
    return products;
  }
}
