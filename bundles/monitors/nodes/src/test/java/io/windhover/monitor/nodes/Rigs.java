package io.windhover.monitor.nodes;

import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.RecordingFiles;
import io.windhover.numerics.linear.Vectors;
import io.windhover.settings.TurbineFile;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** Monitors and recordings for tests. */
final class Rigs {

  static final double[] WEIMAR = {1.229, 1.436, 2.100, 4.017, 4.769, 6.683, 7.616, 9.664};

  private Rigs() {}

  /** With those keys in the section {@code nodes} of a measurement {@code tower}. */
  static MonitorRig with(String keys) {
    return new MonitorRig(
        new NodesMonitor(), Turbines.of("measurements: {tower: {nodes: {" + keys + "}}}"));
  }

  /** One figure of each mode in a single recording, by rising frequency. */
  static double[] figures(MonitorRig rig, String figure) {
    return IntStream.rangeClosed(1, (int) rig.number("Nodes.tower.Count"))
        .mapToDouble(number -> rig.number("Nodes.tower." + number + "." + figure))
        .toArray();
  }

  static double[] frequencies(String keys, Recording recording) {
    MonitorRig rig = with(keys);
    rig.assess(recording);
    return figures(rig, "Frequency");
  }

  /** How many of those wanted have one of the found within that share of them. */
  static long near(double[] found, double share, double... wanted) {
    return Arrays.stream(wanted)
        .filter(each -> Arrays.stream(found).anyMatch(f -> Math.abs(f / each - 1) < share))
        .count();
  }

  /** Its channels are named ch1, ch2 and so on. */
  static Recording recording(double rate, double[]... channels) {
    List<Signal> signals =
        IntStream.range(0, channels.length)
            .mapToObj(at -> Signal.of("ch" + (at + 1), Quantity.ACCELERATION, channels[at]))
            .toList();
    return new Recording("tower", "test", Instant.EPOCH, rate, signals, Conditions.NONE);
  }

  static double[][] samples(Recording recording) {
    return recording.signals().stream().map(Signal::samples).toArray(double[][]::new);
  }

  /** Each sample keeps that share of the one before; 0 is white. */
  static double[][] noise(long seed, int channels, int samples, double memory) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] noise = new double[channels][samples];
    for (double[] channel : noise) {
      Arrays.setAll(channel, at -> random.nextGaussian() + memory * channel[Math.max(0, at - 1)]);
    }
    return noise;
  }

  /** A mode of unit variance: white noise through its exact pair of poles. */
  static double[] mode(long seed, int samples, double rate, double hertz, double damping) {
    double omega = 2 * Math.PI * hertz / rate;
    double radius = Math.exp(-damping * omega);
    double twice = 2 * radius * Math.cos(omega * Math.sqrt(1 - damping * damping));
    double[] values = noise(seed, 1, samples, 0)[0];
    for (int at = 2; at < samples; at++) {
      values[at] += twice * values[at - 1] - radius * radius * values[at - 2];
    }
    double deviation = Math.sqrt(StatUtils.variance(values));
    return Arrays.stream(values).map(value -> value / deviation).toArray();
  }

  /** Two noisy channels with a mode at 1 Hz in phase, and one at 3.3 Hz against each other. */
  static double[][] twoModes(long seed, double rate, double seconds, double damping) {
    int samples = (int) (rate * seconds);
    double[][] channels = noise(seed, 2, samples, 0);
    double[] low = mode(seed + 1000, samples, rate, 1, damping);
    double[] high = mode(seed + 2000, samples, rate, 3.3, damping);
    Vectors.addTo(channels[0], 5, low);
    Vectors.addTo(channels[0], 5, high);
    Vectors.addTo(channels[1], 10, low);
    Vectors.addTo(channels[1], -4, high);
    return channels;
  }

  static Recording weimar() {
    return read(SharedData.path("weimar-frame-oma/setup1.csv"), "rate: 256");
  }

  static Recording koma() {
    return read(SharedData.path("koma-shear-frame/response.csv"), "rate: 12");
  }

  static Recording offshore() {
    return read(SharedData.path("wt-tower-acceleration/good_tdms_1.tdms"), "");
  }

  static Recording read(Path file, String keys) {
    Turbine turbine = Turbines.of("measurements: {tower: {" + keys + "}}");
    try {
      return new RecordingFiles(turbine).read(file, turbine.measurements().get(0), Instant.EPOCH);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The example turbine with other keys in its section {@code simulator}. */
  static Turbine example(int learning, String simulator) throws IOException {
    Path file = Path.of("../../../config/nodes", TurbineFile.NAME);
    return Turbines.of(
        TurbineFile.textWithout(file, Simulation.SECTION)
                .replace("recordings: 60", "recordings: " + learning)
            + "\nsimulator: {"
            + simulator
            + "}");
  }
}
