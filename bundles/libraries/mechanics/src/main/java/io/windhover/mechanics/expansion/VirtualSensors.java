package io.windhover.mechanics.expansion;

import static io.windhover.numerics.linear.Vectors.dot;

import io.windhover.numerics.expansion.CosineSeries;
import io.windhover.numerics.expansion.Expansion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * What one recording tells of the whole tower. There is an {@link Expansion} at each rung of the
 * {@link TowerResponse}, and between the rungs the weights run straight from one to the next.
 */
public final class VirtualSensors {

  /** Samples per period of the first mode that are worth keeping. */
  private static final double MAX_SAMPLES_PER_PERIOD = 400;

  /** A withheld sensor is compared where the others should explain this share of it. */
  private static final double COMPARABLE = 0.75;

  /** A real sensor. Its samples are asked for once, and have no gaps. */
  public record Sensor(Probe probe, Supplier<double[]> samples) {}

  /**
   * The shares of a response's variance that the sensors are expected to show.
   *
   * @param slow under the {@link TowerResponse#slowLimit()}
   * @param resonant at the first mode
   */
  public record Coverage(double slow, double resonant) {}

  /** The series of what a sensor read, and of what the others imply, where the two compare. */
  public record Comparison(double[] measured, double[] implied) {

    /** The time response assurance criterion: 1 if they are alike but for a factor. */
    public double trac() {
      return Math.pow(dot(measured, implied), 2) / dot(measured, measured) / dot(implied, implied);
    }

    /** The RMS of their difference over that of the measured. NaN if they compare nowhere. */
    public double error() {
      return MathArrays.distance(measured, implied) / Math.sqrt(dot(measured, measured));
    }
  }

  private final TowerResponse response;
  private final CosineSeries transform;
  private final double[] frequencies;
  private final double[] rungs;
  private final List<Expansion> expansions = new ArrayList<>();

  /** Without the noise of this recording: what the layout can tell at all. */
  private final List<Expansion> ideal = new ArrayList<>();

  /** Of each sensor; motion as displacement. */
  private final double[][] series;

  /** From at least one sensor, each with so many samples at that rate. */
  public VirtualSensors(TowerResponse response, List<Sensor> sensors, int samples, double rate) {
    this.response = response;
    transform = new CosineSeries(samples, rate, MAX_SAMPLES_PER_PERIOD * response.firstFrequency());
    frequencies = IntStream.range(0, transform.lines()).mapToDouble(transform::frequency).toArray();
    rungs = response.rungs();
    series = sensors.stream().map(this::series).toArray(double[][]::new);
    List<Probe> probes = sensors.stream().map(Sensor::probe).toList();
    List<double[][]> shapes = probes.stream().map(response::shapes).toList();
    List<double[]> doubts = probes.stream().map(response::doubts).toList();
    SensorNoise heard = new SensorNoise(response, probes, series, transform.frequency(1));
    for (int rung = 0; rung < rungs.length; rung++) {
      double[][] rows = new double[series.length][];
      double[] doubt = new double[series.length];
      double[] noise = new double[series.length];
      for (int sensor = 0; sensor < rows.length; sensor++) {
        rows[sensor] = shapes.get(sensor)[rung];
        doubt[sensor] = doubts.get(sensor)[rung];
        noise[sensor] = Math.hypot(doubt[sensor], heard.of(sensor, rung));
      }
      ideal.add(new Expansion(rows, doubt));
      expansions.add(new Expansion(rows, noise));
    }
  }

  /** The history of displacement, acceleration, tilt or moment there, over the whole recording. */
  public double[] at(Probe target) {
    double[][] shapes = response.shapes(target);
    double[] sum =
        weighed(
            IntStream.range(0, rungs.length)
                .mapToObj(rung -> expansions.get(rung).of(shapes[rung]).weights())
                .toList());
    if (target.kind() == Probe.Kind.ACCELERATION) {
      for (int line = 0; line < sum.length; line++) {
        sum[line] *= -4 * Math.PI * Math.PI * frequencies[line] * frequencies[line];
      }
    }
    return transform.values(sum);
  }

  public Coverage coverage(Probe target) {
    double[][] shapes = response.shapes(target);
    int resonant = (int) Arrays.stream(rungs).filter(at -> at < response.firstFrequency()).count();
    return new Coverage(
        ideal.get(0).of(shapes[0]).explained(),
        ideal.get(resonant).of(shapes[resonant]).explained());
  }

  /** How well the others would stand in for one sensor. Its zero is no part of that. */
  public Comparison withheld(int sensor) {
    double[] own = new double[series.length];
    own[sensor] = 1;
    double[] none = new double[series.length];
    List<double[]> itself = new ArrayList<>();
    List<double[]> others = new ArrayList<>();
    for (int rung = 0; rung < rungs.length; rung++) {
      boolean compared = ideal.get(rung).withheld(sensor).explained() > COMPARABLE;
      itself.add(compared ? own : none);
      others.add(compared ? expansions.get(rung).withheld(sensor).weights() : none);
    }
    double[] measured = weighed(itself);
    double[] implied = weighed(others);
    measured[0] = 0;
    implied[0] = 0;
    return new Comparison(measured, implied);
  }

  /** The history that has one of a {@link Comparison}'s series. */
  public double[] history(double[] compared) {
    return transform.values(compared);
  }

  private double[] series(Sensor sensor) {
    double[] samples = sensor.samples.get();
    return switch (sensor.probe.kind()) {
      case VELOCITY -> transform.integralOf(samples);
      case ACCELERATION, SPECIFIC_FORCE ->
          transform.doubleIntegralOf(samples, response.slowLimit());
      case DISPLACEMENT, TILT, MOMENT, THRUST -> transform.of(samples);
    };
  }

  /** The sum of the sensors' series, with those weights at the rungs, and none above the last. */
  private double[] weighed(List<double[]> weights) {
    double[] sum = new double[transform.lines()];
    double resolution = transform.frequency(1);
    for (int rung = 0; rung < rungs.length; rung++) {
      double low = rung == 0 ? 0 : rungs[rung - 1];
      int first = (int) Math.ceil(low / resolution);
      int end = (int) Math.min(sum.length, Math.ceil(rungs[rung] / resolution));
      for (int sensor = 0; sensor < series.length; sensor++) {
        double start = weights.get(Math.max(0, rung - 1))[sensor];
        double slope = (weights.get(rung)[sensor] - start) / (rungs[rung] - low);
        if (start != 0 || slope != 0) {
          addWeighed(sum, series[sensor], start - slope * low, slope, first, end);
        }
      }
    }
    return sum;
  }

  /** The weight is a straight line over the frequency. */
  private void addWeighed(
      double[] sum, double[] term, double atZero, double slope, int first, int end) {
    for (int line = first; line < end; line++) {
      sum[line] += (atZero + slope * frequencies[line]) * term[line];
    }
  }
}
