package io.windhover.monitor.loads;

import io.windhover.api.recording.Condition;
import io.windhover.mechanics.Tower;
import io.windhover.mechanics.expansion.Probe;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * Takes one recording to the stress at each spot.
 *
 * <p>A storm, a stop or a test signal can look like a sensor's fault, and those are the cycles that
 * matter most. So a recording is never passed over for its looks, and a sensor only if others are
 * well. Otherwise it is counted, and marked as doubtful. Spikes are the exception: no tower moves
 * so, and a few of them would use up its life.
 *
 * @param spiky the channels in which screening found spikes
 */
record Observation(Gauges gauges, Optional<Sensing> sensing, Set<String> spiky) {

  /** Under this share of the variance, the sensors miss a part of the stress. */
  private static final double COVERED = 0.75;

  /** Missing if it rests on doubtful sensors of which one has spikes, or else as it is. */
  Stress unlessSpiky(Stress stress, Spot.Place place) {
    if (!(stress instanceof Stress.Known known) || known.doubt().isEmpty()) {
      return stress;
    }
    Stream<String> channels =
        place instanceof Spot.Measured measured
            ? Stream.of(measured.channel())
            : gauges.layout().placed().stream().map(Layout.Placed::name);
    return channels
        .filter(spiky::contains)
        .findFirst()
        .<Stress>map(channel -> new Stress.Missing("channel " + channel + " has spikes"))
        .orElse(stress);
  }

  /** {@code proven} says whether the gauge has looked well for long enough to tell a change. */
  Stress measured(String channel, boolean proven) {
    if (!gauges.has(channel)) {
      boolean absent = gauges.recording().signal(channel).isEmpty();
      return new Stress.Missing(
          "channel " + channel + " " + (absent ? "is not in the recording" : Gauge.NO_STRESS));
    }
    Optional<String> doubt =
        Optional.of("gauge " + channel + " looks faulty")
            .filter(text -> gauges.unfit().contains(channel));
    if (doubt.isPresent() && proven && hasWitness(channel)) {
      return new Stress.Missing(doubt.get());
    }
    double[] stress = gauges.stress(channel);
    DoubleSummaryStatistics known =
        DoubleStream.of(stress).filter(Double::isFinite).summaryStatistics();
    if (known.getCount() == 0) {
      return new Stress.Missing(
          "gauge " + channel + " gives no possible value, or its temperature is unknown");
    }
    // A gauge that stands still tells nothing of the rate at which damage grows.
    double seconds =
        known.getMin() < known.getMax() ? (double) known.getCount() / gauges.recording().rate() : 0;
    return new Stress.Known(azimuth -> stress, seconds, true, azimuth -> false, doubt);
  }

  /** From the moment at that height, for a spot with those azimuths. */
  Stress expanded(Sensing from, Planar moment, double height, double[] azimuths) {
    Probe probe = new Probe(Probe.Kind.MOMENT, height, 0);
    boolean blind =
        DoubleStream.of(azimuths)
            .anyMatch(each -> from.sensors().coverage(probe.towards(each)).resonant() < COVERED);
    return new Stress.Known(
        moment.times(Sensing.stressPerMoment(from.tower(), height))::along,
        gauges.recording().seconds(),
        from.slow(),
        azimuth -> blind || from.sensors().coverage(probe.towards(azimuth)).slow() < COVERED,
        Optional.of("all sensors look faulty").filter(text -> from.doubtful()));
  }

  /** From the gauges at that height, which needs no model. */
  Stress around(double height) {
    List<Layout.Placed> whole =
        gauges.layout().placed().stream()
            .filter(each -> each.isAt(height) && gauges.isWhole(each.name()))
            .toList();
    List<Layout.Placed> well =
        whole.stream().filter(each -> !gauges.unfit().contains(each.name())).toList();
    List<Layout.Placed> used = well.isEmpty() ? whole : well;
    if (!Ring.spans(used)) {
      return new Stress.Missing("too few gauges at its height can be used");
    }
    return new Stress.Known(
        new Ring(used).bending(gauges::stress)::along,
        gauges.recording().seconds(),
        true,
        azimuth -> false,
        Optional.of("all gauges at its height look faulty").filter(text -> well.isEmpty()));
  }

  /** The mean thrust in N by the lowest ring, or NaN; {@code overhang} is in N·m. */
  double thrust(List<Ring> rings, Tower tower, double overhang) {
    if (rings.isEmpty() || rings.get(0).height() > tower.height() * 0.75) {
      // Near the top, the lever is too short.
      return Double.NaN;
    }
    double height = rings.get(0).height();
    Planar moment =
        rings.get(0).bending(gauges::stress).times(1 / Sensing.stressPerMoment(tower, height));
    OptionalDouble yaw = gauges.recording().conditions().get(Condition.YAW);
    double downwind =
        yaw.isPresent()
            ? -StatUtils.mean(moment.along(yaw.getAsDouble()))
            : Math.hypot(StatUtils.mean(moment.north()), StatUtils.mean(moment.east()));
    return (downwind + overhang) / (tower.height() - height);
  }

  private boolean hasWitness(String channel) {
    return gauges.layout().placed(channel).isPresent()
        && gauges.layout().placed().stream()
            .anyMatch(other -> !gauges.unfit().contains(other.name()));
  }
}
