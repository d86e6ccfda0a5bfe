package io.windhover.monitor.loads;

import io.windhover.api.monitor.Data;
import io.windhover.api.recording.Recording;
import io.windhover.numerics.fatigue.Rainflow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** All that is remembered of one spot. It is read from the state, moved on, and written back. */
final class Ledger {

  /** A gauge that has looked well in so many recordings can be seen to fail. */
  private static final int PROVEN = 6;

  /** Under this share of the usual Σ n range^slope, a gauge that looks faulty is dead. */
  private static final double FAINT = 0.01;

  private final Spot spot;
  private final double[] azimuths;
  private final long source;
  private List<Tally> tallies;

  /** The closed cycles, each at the azimuth that was the worst when it closed. */
  private CycleMatrix matrix = new CycleMatrix();

  private Exposure exposure = Exposure.none();
  private List<Event> events = List.of();
  private long sound;
  private double partialSeconds;
  private double doubtfulDamage;

  /** {@code calibration} changes when the stress no longer joins on to that counted before. */
  Ledger(Spot spot, String calibration, Data saved) {
    this.spot = spot;
    azimuths = spot.azimuths();
    source = (spot.place().figures() + calibration).hashCode();
    tallies = Collections.nCopies(azimuths.length, Tally.EMPTY);
    if (!saved.isEmpty()) {
      restore(saved);
    }
  }

  Data toData() {
    return Data.EMPTY
        .with("source", source)
        .with("azimuths", azimuths)
        .with("rating", spot.rating().figures())
        .with("weighed", cycles().weighedBy(spot.rating()))
        .withList("tallies", tallies.stream().map(Tally::toData).toList())
        .with("matrix", matrix.toNumbers())
        .with("exposure", exposure.toData())
        .withList("events", events.stream().map(Event::toData).toList())
        .with("sound", sound)
        .with("partialSeconds", partialSeconds)
        .with("doubtfulDamage", doubtfulDamage);
  }

  void miss(Recording recording) {
    exposure = exposure.after(recording, 0);
  }

  /** Counts the recording, and gives its history at the azimuth of its greatest stress. */
  double[] count(Recording recording, Stress.Known stress) {
    List<Tally> before = tallies;
    tallies = new ArrayList<>();
    double[] severest = {};
    double greatest = -1;
    int windClass = WindClass.of(recording.conditions());
    double duty = exposure.duty(recording);
    for (int at = 0; at < azimuths.length; at++) {
      double[] history = before.get(at).history(stress, azimuths[at]);
      tallies.add(before.get(at).after(history, spot.rating(), windClass, duty));
      double peak = spot.rating().peak(history);
      if (peak > greatest) {
        greatest = peak;
        severest = history;
      }
    }
    int worst = worstIndex();
    Tally was = before.get(worst);
    new Rainflow(was.residue()).count(was.history(stress, azimuths[worst]), matrix);
    double added = worst().damage() - was.damage();
    events = new Event(recording.time(), added).among(events);
    double seconds = isDead(stress, was) ? 0 : stress.seconds();
    exposure = exposure.after(recording, seconds);
    partialSeconds += stress.partial().test(azimuths[worst]) ? seconds : 0;
    if (stress.doubt().isPresent()) {
      doubtfulDamage += added;
    } else {
      sound = Math.min(PROVEN, sound + 1);
    }
    return severest;
  }

  boolean isProven() {
    return sound >= PROVEN;
  }

  Tally worst() {
    return tallies.get(worstIndex());
  }

  double worstAzimuth() {
    return azimuths[worstIndex()];
  }

  /** At each of the spot's azimuths. */
  double[] damages() {
    return tallies.stream().mapToDouble(Tally::damage).toArray();
  }

  /** With the open half cycles. */
  CycleMatrix cycles() {
    CycleMatrix all = new CycleMatrix(matrix.toNumbers());
    new Rainflow(worst().residue()).open(all);
    return all;
  }

  Exposure exposure() {
    return exposure;
  }

  List<Event> events() {
    return events;
  }

  /** The share of the measured time in which the sensors missed a part of the stress. */
  double partialShare() {
    return partialSeconds == 0 ? 0 : partialSeconds / exposure.measuredSeconds();
  }

  double doubtfulDamage() {
    return doubtfulDamage;
  }

  /** A dead gauge's noise is no calm: as measured time it would lengthen the life. */
  private boolean isDead(Stress.Known stress, Tally was) {
    double before = was.counted().total(Rating.POWERS);
    double added = worst().counted().total(Rating.POWERS) - before;
    double usual = before / exposure.measuredSeconds() * stress.seconds();
    return stress.doubt().isPresent() && isProven() && added < FAINT * usual;
  }

  private int worstIndex() {
    double[] damages = damages();
    int worst = 0;
    for (int at = 1; at < damages.length; at++) {
      worst = damages[at] > damages[worst] ? at : worst;
    }
    return worst;
  }

  private void restore(Data saved) {
    tallies = saved.list("tallies").stream().map(Tally::from).toList();
    matrix = new CycleMatrix(saved.numbers("matrix"));
    exposure = Exposure.from(saved.data("exposure"));
    events = saved.list("events").stream().map(Event::from).toList();
    sound = saved.count("sound");
    partialSeconds = saved.number("partialSeconds");
    doubtfulDamage = saved.number("doubtfulDamage");
    if (!saved.text("rating").equals(spot.rating().figures())) {
      reweigh(saved.numbers("weighed"));
    }
    if (!Arrays.equals(saved.numbers("azimuths"), azimuths)) {
      matrix = cycles();
      tallies = Collections.nCopies(azimuths.length, worst().closed());
    } else if (saved.count("source") != source) {
      matrix = cycles();
      tallies = tallies.stream().map(Tally::closed).toList();
    }
  }

  /** {@code before} is what the matrix weighed under the former rating. */
  private void reweigh(double[] before) {
    double[] after = cycles().weighedBy(spot.rating());
    for (int sum = 0; sum < Rating.SUMS; sum++) {
      // The bins' error cancels for concrete. For steel it is slight, except at a cut-off, and
      // that must not pass from the former curve to this one.
      if (!spot.rating().curve().mindsMean() && after[sum] != before[sum]) {
        before[sum] = worst().counted().total(sum);
      }
    }
    tallies = tallies.stream().map(each -> each.reweighed(before, after, exposure)).toList();
    double factor = before[Rating.DAMAGE] > 0 ? after[Rating.DAMAGE] / before[Rating.DAMAGE] : 0;
    events = events.stream().map(each -> new Event(each.time(), each.damage() * factor)).toList();
    doubtfulDamage *= factor;
  }
}
