package io.windhover.monitor.localization;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.stat.StatUtils;

/**
 * One tracked mode over the healthy recordings.
 *
 * @param frequency the median, in Hz
 * @param shapes the leading principal shapes, each as long as its root mean square. There are two,
 *     since a shape that turns with the nacelle has no mean.
 */
record HealthyMode(int number, double frequency, List<RealVector> shapes) {

  private static final int PRINCIPAL_SHAPES = 2;

  /** A mode that is found in a smaller share of the recordings is left out. */
  private static final double RAREST = 0.25;

  static List<HealthyMode> among(List<Observation> healthy, List<String> channels) {
    long complete = healthy.stream().filter(each -> each.channels().containsAll(channels)).count();
    return healthy.stream()
        .flatMap(observation -> observation.modes().keySet().stream())
        .distinct()
        .sorted()
        .<HealthyMode>mapMulti(
            (number, found) -> {
              List<Observation> showing =
                  healthy.stream().filter(each -> each.shows(number, channels)).toList();
              if (showing.size() > RAREST * (double) complete) {
                found.accept(of(number, showing, channels));
              }
            })
        .toList();
  }

  private static HealthyMode of(int number, List<Observation> showing, List<String> channels) {
    double[] frequencies = showing.stream().mapToDouble(each -> each.frequency(number)).toArray();
    double[][] shapes =
        showing.stream()
            .map(each -> each.shape(number, channels).toArray())
            .toArray(double[][]::new);
    RealMatrix all = MatrixUtils.createRealMatrix(shapes);
    SingularValueDecomposition scatter =
        new SingularValueDecomposition(
            all.transposeMultiply(all).scalarMultiply(1.0 / shapes.length));
    return new HealthyMode(
        number,
        StatUtils.percentile(frequencies, 50),
        IntStream.range(0, Math.min(PRINCIPAL_SHAPES, channels.size()))
            .mapToObj(
                index ->
                    scatter
                        .getU()
                        .getColumnVector(index)
                        .mapMultiply(Math.sqrt(scatter.getSingularValues()[index])))
            .toList());
  }
}
