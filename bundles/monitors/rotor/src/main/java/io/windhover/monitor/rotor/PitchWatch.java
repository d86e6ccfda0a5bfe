package io.windhover.monitor.rotor;

import io.windhover.api.monitor.Persistence;
import io.windhover.numerics.change.Cusum;
import io.windhover.numerics.linear.Vectors;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * Finds a blade that does not follow the pitch demand. Its flapwise bending is held against the
 * {@link Twin}'s, averaged over a turn to be rid of shear and gravity, and against the median blade
 * to be rid of what the twin gets wrong for all. The rest, as degrees of pitch, goes to a CUSUM.
 *
 * @param tolerance the factor on the CUSUM's drift
 * @param radius of the rotor, in m
 */
record PitchWatch(double tolerance, double radius) {

  /** One finding is a warning and two are an alarm, which six clean recordings end. */
  private static final Persistence AT_ONCE = new Persistence(6, 1, 2);

  /** A sum of this multiple of the limit is past doubt, and counts as two findings. */
  private static final double CERTAIN = 3;

  /** The drift in degrees: at least this, and this share of what turbulence does in a turn. */
  private static final double LEAST_DRIFT = 0.7;

  private static final double TURBULENT_DRIFT = 0.55;

  /** The CUSUM's limit is an error of twice the drift for so many turns. */
  private static final double LIMIT_TURNS = 0.4;

  private static final double CEILING = 3 * CERTAIN;
  private static final int LATE_TURNS = 6;

  /** A demand that moves by fewer radians than this cannot show that a drive is free again. */
  private static final double MOVING = Math.toRadians(2);

  /** From this pitch on a controller keeps the demand moving, even if only its mean is known. */
  private static final double REGULATING = Math.toRadians(5);

  /** The share of the radius that a sensor's zero may be off by, however slow the rotor is. */
  private static final double SLACK = 0.0045;

  /**
   * One blade's part in a recording.
   *
   * @param errors at each moment, in degrees towards feather
   * @param sums the CUSUM of those over its limit, with their sign
   * @param gain its bending over the other blades'
   * @param sensorAtFault whether a sensor of wrong gain explains it
   */
  record Trace(double[] errors, double[] sums, double gain, boolean sensorAtFault) {

    /**
     * A stuck drive stays stuck, whereas an eddy passes. So a sum that has long fallen back counts
     * only if it was past doubt.
     */
    double index() {
      double[] lately =
          Arrays.copyOfRange(
              sums, Math.max(0, sums.length - LATE_TURNS * Turns.POINTS), sums.length);
      return Math.max(Math.abs(greatest(lately)), peak() / CERTAIN);
    }

    double peak() {
      return Math.abs(greatest(sums));
    }

    double error() {
      return greatest(errors);
    }

    private static double greatest(double[] values) {
      return Arrays.stream(values)
          .reduce(0, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one);
    }
  }

  /** For each of the three blades. With nothing learned, the first turns are taken as healthy. */
  List<Trace> traces(Observation seen, List<Spell> healthy) {
    Balance balance =
        new Balance(healthy.isEmpty() ? List.of(Spell.of(seen, 0, Turns.LEAST)) : healthy);
    double factor = healthy.isEmpty() ? 1.5 * tolerance : tolerance;
    List<double[]> flaps = seen.flap().values().stream().map(Bending::first).toList();
    double drift = factor * Math.max(LEAST_DRIFT, TURBULENT_DRIFT * turbulence(flaps, seen.twin()));
    double[] motions = flaps.stream().mapToDouble(Liveliness::of).toArray();
    double[][] errors = errors(flaps, seen.twin(), balance);
    List<Trace> traces = new ArrayList<>();
    for (int blade = 0; blade < flaps.size(); blade++) {
      double liveliness = motions[blade] / Medians.of(motions);
      Trace trace = trace(errors[blade], drift, seen.twin());
      boolean explained = false;
      double gain = gain(flaps, blade);
      // A wrong gain scales the quick motion as it does the slow, whereas a wrong pitch does not.
      if (trace.index() > 1
          && (gain < 0 || Math.abs(gain - liveliness) < Math.abs(1 - liveliness))) {
        List<double[]> mended = new ArrayList<>(flaps);
        mended.set(blade, Arrays.stream(flaps.get(blade)).map(each -> each / gain).toArray());
        explained =
            trace(errors(mended, seen.twin(), balance)[blade], drift, seen.twin()).index() <= 1;
      }
      traces.add(new Trace(trace.errors, trace.sums, gain, explained));
    }
    return traces;
  }

  Finding judge(Trace trace, Twin twin, Instant start, Finding before) {
    if (trace.sensorAtFault) {
      return before.after(
          Obstacle.lasting(
              String.format(
                  Locale.ROOT,
                  "the blade's flapwise motion reads %.2f times the others'; check its sensors",
                  trace.gain)));
    }
    OptionalInt first =
        IntStream.range(0, trace.sums.length)
            .filter(at -> Math.abs(trace.sums[at]) > 1)
            .findFirst();
    if (trace.index() > 1 && first.isPresent()) {
      Instant when = start.plusSeconds((long) Math.ceil(twin.seconds()[first.getAsInt()]));
      Persistence.Run once = AT_ONCE.next(before.run(), true);
      return Finding.judged(
          trace.peak() > CERTAIN ? AT_ONCE.next(once, true) : once,
          Finding.Fault.PITCH,
          String.format(
              Locale.ROOT,
              "At %s the blade did not follow the pitch demand: it bent as if up to %.1f° nearer to %s than the others. Check its pitch drive.",
              when.truncatedTo(ChronoUnit.SECONDS),
              Math.abs(trace.error()),
              trace.error() > 0 ? "feather" : "fine pitch"));
    }
    double finest = StatUtils.min(twin.pitch());
    boolean moved = StatUtils.max(twin.pitch()) - finest > MOVING || finest > REGULATING;
    if (!moved && before.status().isAlarming()) {
      return before.after(Obstacle.passing("the pitch demand stood still"));
    }
    Persistence.Run run = AT_ONCE.next(before.run(), false);
    return Finding.judged(
        run,
        Finding.Fault.PITCH,
        run.status().isAlarming() ? before.evidence() : "It pitches like the others.");
  }

  /**
   * On a slow rotor a degree bends little, so an error counts as far as it passes the slack too.
   */
  private Trace trace(double[] errors, double drift, Twin twin) {
    double[] weighed = new double[errors.length];
    Arrays.setAll(
        weighed, at -> errors[at] * Math.min(1, drift * twin.leverage()[at] / (SLACK * radius)));
    double limit = LIMIT_TURNS * Turns.POINTS * drift;
    double[] sums =
        Arrays.stream(Cusum.of(weighed, drift, CEILING * limit)).map(sum -> sum / limit).toArray();
    return new Trace(errors, sums, 1, false);
  }

  private static double[][] errors(List<double[]> flaps, Twin twin, Balance balance) {
    List<double[]> means = flaps.stream().map(Turns::meanOverTurn).toList();
    double[] faultless = Turns.meanOverTurn(twin.flap());
    double[] leverage = Turns.meanOverTurn(twin.leverage());
    double[][] errors = new double[flaps.size()][faultless.length];
    for (int moment = Turns.POINTS - 1; moment < faultless.length; moment++) {
      int at = moment;
      double[] residuals =
          balance.surplus(
              means.stream().mapToDouble(each -> each[at]).toArray(), leverage[at], faultless[at]);
      double shared = Medians.of(residuals);
      for (int blade = 0; blade < residuals.length; blade++) {
        errors[blade][at] = (shared - residuals[blade]) / leverage[at];
      }
    }
    return errors;
  }

  /** The factor by which a blade's slow bending best follows the mean of the other two's. */
  private static double gain(List<double[]> flaps, int blade) {
    double[] others =
        Turns.meanOverTurn(
            Vectors.mean(
                List.of(
                    flaps.get((blade + 1) % flaps.size()), flaps.get((blade + 2) % flaps.size()))));
    return Vectors.dot(Turns.meanOverTurn(flaps.get(blade)), others) / Vectors.dot(others, others);
  }

  /** In degrees, the RMS change over a turn in how the two likest blades differ. */
  private static double turbulence(List<double[]> flaps, Twin twin) {
    double least = Double.POSITIVE_INFINITY;
    for (int blade = 0; blade < flaps.size(); blade++) {
      double[] apart = flaps.get(blade).clone();
      Vectors.addTo(apart, -1, flaps.get((blade + 1) % flaps.size()));
      least =
          Math.min(
              least,
              IntStream.range(Turns.POINTS, apart.length)
                  .mapToDouble(
                      at ->
                          Math.pow((apart[at] - apart[at - Turns.POINTS]) / twin.leverage()[at], 2))
                  .average()
                  .orElseThrow());
    }
    return Math.sqrt(least);
  }
}
