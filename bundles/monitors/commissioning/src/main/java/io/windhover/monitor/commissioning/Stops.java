package io.windhover.monitor.commissioning;

import io.windhover.api.monitor.Result;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Tag;
import io.windhover.numerics.decay.FreeDecay;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** Damping of the first mode from its decay after a stop. The tags stand until the next one. */
record Stops(String prefix) {

  List<Tag> tags() {
    return List.of(frequency(), damping(), foreAft(), sideSide());
  }

  void assess(Recording recording, Sway sway, Result result) {
    double[] first = recording.signal(sway.top().one().name()).orElseThrow().samples();
    double[] second = recording.signal(sway.top().other().name()).orElseThrow().samples();
    Function<Double, Optional<FreeDecay>> along =
        direction ->
            FreeDecay.find(
                sway.top().along(direction, first, second), recording.rate(), sway.frequency());
    OptionalDouble yaw = recording.conditions().get(Condition.YAW);
    Optional<FreeDecay> strongest;
    if (yaw.isPresent()) {
      double heading = Math.toRadians(yaw.getAsDouble());
      Optional<FreeDecay> foreAft = along.apply(heading);
      Optional<FreeDecay> sideSide = along.apply(heading + Math.PI / 2);
      foreAft.ifPresent(decay -> result.set(foreAft(), 100 * decay.damping()));
      sideSide.ifPresent(decay -> result.set(sideSide(), 100 * decay.damping()));
      strongest =
          Stream.concat(foreAft.stream(), sideSide.stream())
              .max(Comparator.comparingDouble(FreeDecay::amplitude));
    } else {
      strongest = along.apply(sway.mainDirection());
    }
    strongest.ifPresent(
        decay ->
            result
                .set(frequency(), decay.frequency())
                .set(damping(), 100 * decay.damping())
                .plot(plot(decay)));
  }

  private Plot plot(FreeDecay decay) {
    double[] measured = decay.envelope().stream().mapToDouble(Double::doubleValue).toArray();
    double[] times = new double[measured.length];
    Arrays.setAll(times, at -> decay.start() + decay.seconds() * at / (measured.length - 1));
    double[] fitted =
        Arrays.stream(times).map(time -> decay.amplitudeAfter(time - decay.start())).toArray();
    return new Plot(
        prefix,
        "The first mode's decay after the last stop",
        Axis.linear("Time in the recording", "s"),
        Axis.logarithmic("Amplitude", "m/s2"),
        List.of(Layer.points("Measured", times, measured), Layer.line("Fitted", times, fitted)));
  }

  private Tag frequency() {
    return Tag.number(prefix + ".Frequency", "Hz", "Of the last free decay");
  }

  private Tag damping() {
    return Tag.number(
        prefix + ".Damping", "%", "Of the last free decay, in its stronger direction");
  }

  private Tag foreAft() {
    return Tag.number(
        prefix + ".ForeAftDamping", "%", "Of the last free decay along the rotor's axis");
  }

  private Tag sideSide() {
    return Tag.number(
        prefix + ".SideSideDamping", "%", "Of the last free decay across the rotor's axis");
  }
}
