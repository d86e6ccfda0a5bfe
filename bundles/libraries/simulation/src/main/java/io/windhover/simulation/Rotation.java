package io.windhover.simulation;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hipparchus.stat.StatUtils;

/**
 * The rotor's angle at each sample of a drivetrain recording, in turns. It starts a little before
 * the recording, so that the housing is already ringing by then.
 */
final class Rotation {

  private static final double LEAD_SECONDS = 0.1;

  /** The speed is drawn at so many even steps, and runs straight between them. */
  private static final int STEPS = 512;

  /** About so many times each swing of the speed fits into a recording; the slower, the wider. */
  private static final double[] SWINGS = {0.4, 0.7, 1.2, 2, 3.3, 5.5};

  /** Enough turns for every shaft to start anywhere against the others. */
  private static final int START_TURNS = 1000;

  private final double rate;
  private final int lead;
  private final double[] speeds;
  private final double[] angles;

  /** {@code speed} is the mean in Hz, and {@code wander} its standard deviation as a share. */
  Rotation(double rate, int samples, double speed, double wander, SplittableRandom random) {
    this.rate = rate;
    lead = (int) Math.min(samples, rate * LEAD_SECONDS);
    speeds = Arrays.stream(swings(random)).map(swing -> speed * (1 + wander * swing)).toArray();
    angles = new double[lead + samples];
    angles[0] = random.nextDouble(START_TURNS);
    for (int index = 1; index < angles.length; index++) {
      angles[index] = angles[index - 1] + speed(index) / rate;
    }
  }

  /** Samples per second. */
  double rate() {
    return rate;
  }

  /** The samples before the recording begins. */
  int lead() {
    return lead;
  }

  /** Of the lead and the recording together. */
  int length() {
    return angles.length;
  }

  double angle(int index) {
    return angles[index];
  }

  /** In Hz. */
  double speed(int index) {
    double position = index * ((double) STEPS / angles.length);
    int step = (int) position;
    return speeds[step] + (position - step) * (speeds[step + 1] - speeds[step]);
  }

  double meanSpeed() {
    return StatUtils.mean(speeds);
  }

  double topSpeed() {
    return StatUtils.max(speeds);
  }

  /** The fractional index at which the rotor passes an angle between its first and its last. */
  double indexOf(double angle) {
    int found = Arrays.binarySearch(angles, angle);
    if (found >= 0) {
      return found;
    }
    int before = -found - 2;
    return before + (angle - angles[before]) / (angles[before + 1] - angles[before]);
  }

  /** With a mean of 0 and a standard deviation of 1. */
  private static double[] swings(SplittableRandom random) {
    double[] sum = new double[STEPS + 1];
    for (double usual : SWINGS) {
      double cycles = usual * random.nextDouble(0.8, 1.25);
      double depth = random.nextDouble(0.5, 1.5) / cycles;
      double phase = random.nextDouble();
      for (int step = 0; step <= STEPS; step++) {
        sum[step] += depth * Math.sin(2 * Math.PI * (cycles * step / STEPS + phase));
      }
    }
    return StatUtils.normalize(sum);
  }
}
