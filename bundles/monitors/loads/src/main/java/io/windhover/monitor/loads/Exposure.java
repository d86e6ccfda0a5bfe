package io.windhover.monitor.loads;

import io.windhover.api.monitor.Data;
import io.windhover.api.recording.Recording;
import java.time.Instant;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;

/**
 * The time that a spot has been through since counting began, in seconds. Times count from 1970,
 * and are NaN until a recording has had a true one.
 *
 * @param measured by class of wind
 * @param missed by class of wind: within recordings, and in short gaps between them
 * @param first when the first recording began
 * @param end when the last one ended
 * @param lastClass its class of wind
 * @param watched the time that recordings have sampled since the last break of a year
 */
record Exposure(
    double[] measured, double[] missed, double first, double end, int lastClass, double watched) {

  /** Over a longer gap, the recordings at its ends tell nothing of the wind. */
  private static final double SHORT_GAP = 3 * 3600;

  /** Recordings that are no further apart still sample all weathers. */
  private static final double SAMPLED_GAP = 86_400;

  /** A longer gap is more likely a clock that has jumped than an outage. */
  private static final double BREAK = Life.YEAR;

  /** Earlier times are those of files without one, or of a clock that was never set. */
  private static final Instant EARLIEST = Instant.parse("2001-01-01T00:00:00Z");

  static Exposure none() {
    return new Exposure(
        new double[WindClass.COUNT],
        new double[WindClass.COUNT],
        Double.NaN,
        Double.NaN,
        WindClass.UNKNOWN,
        0);
  }

  static Exposure from(Data data) {
    return new Exposure(
        data.numbers("measured"),
        data.numbers("missed"),
        data.number("first"),
        data.number("end"),
        (int) data.count("lastClass"),
        data.number("watched"));
  }

  Data toData() {
    return Data.EMPTY
        .with("measured", measured)
        .with("missed", missed)
        .with("first", first)
        .with("end", end)
        .with("lastClass", lastClass)
        .with("watched", watched);
  }

  /** After a recording of which so many seconds were measured. */
  Exposure after(Recording recording, double seconds) {
    int windClass = WindClass.of(recording.conditions());
    double[] nowMeasured = measured.clone();
    double[] nowMissed = missed.clone();
    nowMeasured[windClass] += seconds;
    nowMissed[windClass] += recording.seconds() - seconds;
    if (recording.time().isBefore(EARLIEST)) {
      return new Exposure(
          nowMeasured, nowMissed, first, end, windClass, watched + recording.seconds());
    }
    double start = start(recording);
    double gap = start - end;
    // Recordings that come out of order must not make the same gap count twice.
    if (gap > 0 && gap <= SHORT_GAP && start - first - accounted() > gap / 2) {
      nowMissed[lastClass] += gap / 2;
      nowMissed[windClass] += gap / 2;
    }
    double sampled = recording.seconds() + (gap > 0 ? Math.min(gap, SAMPLED_GAP) : 0);
    return new Exposure(
        nowMeasured,
        nowMissed,
        Double.isNaN(first) ? start : first,
        start + recording.seconds(),
        windClass,
        gap > BREAK ? recording.seconds() : watched + sampled);
  }

  /** The share that a recording has of the time since the last one ended. */
  double duty(Recording recording) {
    double gap = start(recording) - end;
    return gap > 0 ? recording.seconds() / (recording.seconds() + gap) : 1;
  }

  double measuredSeconds() {
    return StatUtils.sum(measured);
  }

  /** The share of the measured time whose wind speed is not known. */
  double windlessShare() {
    return measured[WindClass.UNKNOWN] > 0 ? measured[WindClass.UNKNOWN] / measuredSeconds() : 0;
  }

  /**
   * The long gaps. They are whatever the calendar leaves over, so a clock that has jumped ahead
   * does no lasting harm once it is put right.
   */
  double unaccounted(Site site) {
    double start = Math.max(first, commissioned(site).orElse(first));
    return hasClock() ? Math.max(0, end - start - accounted()) : 0;
  }

  /** All of it, measured or not. */
  double seconds(Site site) {
    return accounted() + unaccounted(site);
  }

  /** In service before counting began. */
  double earlier(Site site) {
    return hasClock() ? Math.max(0, first - commissioned(site).orElse(first)) : 0;
  }

  boolean hasClock() {
    return !Double.isNaN(first);
  }

  private static double start(Recording recording) {
    return recording.time().toEpochMilli() / 1e3;
  }

  private double accounted() {
    return measuredSeconds() + StatUtils.sum(missed);
  }

  private static Optional<Double> commissioned(Site site) {
    return site.commissioned().map(time -> (double) time.getEpochSecond());
  }
}
