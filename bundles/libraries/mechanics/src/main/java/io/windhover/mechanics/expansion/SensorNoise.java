package io.windhover.mechanics.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;

/**
 * Finds the noise that a recording shows in each sensor, rung by rung. The weights that tell
 * bending from motion magnify noise, and noise adds cycles.
 */
final class SensorNoise {

  /** White noise is read from this top share of the lines, where a tower has little of its own. */
  private static final double QUIET_SHARE = 0.2;

  /** The median of a Gaussian's square over its mean. */
  private static final double MEDIAN_SQUARE = 0.455;

  /** Under this share of the noise's power, a signal cannot be told from none. */
  private static final double FAINTEST = 0.02;

  /** A sensor with so many times the power that any peer implies holds something of its own. */
  private static final double STRAY = 4;

  /** The cosine of the greatest angle between peers. */
  private static final double PARALLEL = 0.9;

  /** By rung, the power per line that a sensor read and the variance that its shapes give it. */
  private record Heard(Probe probe, double[] power, double[] likely, double white) {}

  private final List<Heard> sensors = new ArrayList<>();

  SensorNoise(TowerResponse response, List<Probe> probes, double[][] series, double resolution) {
    double[] rungs = response.rungs();
    for (int sensor = 0; sensor < series.length; sensor++) {
      Probe probe = probes.get(sensor);
      double[] own = series[sensor];
      double[] power = new double[rungs.length];
      for (int rung = 0; rung < rungs.length; rung++) {
        int first = rung == 0 ? 0 : (int) Math.ceil(rungs[rung - 1] / resolution);
        int end =
            (int) Math.min(own.length, rungs[Math.min(rungs.length - 1, rung + 1)] / resolution);
        power[rung] = end > first ? StatUtils.sumSq(own, first, end - first) / (end - first) : 0;
      }
      double[] likely = Arrays.stream(response.sizes(probe)).map(size -> size * size).toArray();
      // The noise of what has been integrated is not white.
      sensors.add(new Heard(probe, power, likely, probe.kind().seesSlow() ? white(own) : 0));
    }
  }

  /** Its standard deviation, on the scale of the {@link TowerResponse#shapes}. */
  double of(int sensor, int rung) {
    Heard own = sensors.get(sensor);
    double signal = 0;
    double white = 0;
    double likely = 0;
    double loudestPeer = 0;
    int peers = 0;
    for (int index = 0; index < sensors.size(); index++) {
      Heard other = sensors.get(index);
      if (other.probe.kind() == own.probe.kind()) {
        signal += other.power[rung] - other.white;
        white += other.white;
        likely += other.likely[rung];
        if (index != sensor && areParallel(own.probe, other.probe)) {
          loudestPeer = Math.max(loudestPeer, other.power[rung] / other.likely[rung]);
          peers++;
        }
      }
    }
    if (peers > 1 && loudestPeer > 0 && own.power[rung] > STRAY * loudestPeer * own.likely[rung]) {
      return Math.sqrt(own.power[rung] / loudestPeer);
    }
    return own.white > 0 && own.power[rung] > 0
        ? Math.sqrt(own.white * likely / Math.max(signal, FAINTEST * white))
        : 0;
  }

  private static boolean areParallel(Probe one, Probe other) {
    return Math.abs(Math.cos(Math.toRadians(one.azimuth() - other.azimuth()))) > PARALLEL;
  }

  private static double white(double[] series) {
    int quiet = (int) (QUIET_SHARE * series.length);
    double[] squares =
        Arrays.stream(series, series.length - quiet, series.length)
            .map(each -> each * each)
            .toArray();
    return quiet == 0 ? 0 : StatUtils.percentile(squares, 50) / MEDIAN_SQUARE;
  }
}
