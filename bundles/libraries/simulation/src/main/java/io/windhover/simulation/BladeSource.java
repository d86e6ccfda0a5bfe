package io.windhover.simulation;

import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import io.windhover.mechanics.rotor.RotorChannel;
import io.windhover.simulation.rotor.Inflow;
import io.windhover.simulation.rotor.Motion;
import io.windhover.simulation.rotor.Plant;
import io.windhover.simulation.rotor.RotorSensors;
import java.util.List;
import java.util.stream.IntStream;

/** The channels of a {@code blades} measurement, from a run of the whole turbine. */
final class BladeSource implements Source {

  private static final double DEFAULT_RATE = 20;

  /** Of all channels of one recording together, and the steps of one run. */
  private static final int MAX_SAMPLES = 5_000_000;

  private static final int MAX_STEPS = 200_000;

  private final Measurement measurement;
  private final Blades blades;
  private final List<RotorChannel> meanings;
  private final int samples;
  private final int stride;

  BladeSource(Measurement measurement, Blades blades, double seconds) {
    this.measurement = measurement;
    this.blades = blades;
    meanings = measurement.channels().stream().map(channel -> meaning(channel, blades)).toList();
    double rate = measurement.rate().orElse(DEFAULT_RATE);
    stride = (int) Math.ceil(Plant.leastRate(blades.design()) / rate);
    int most = Math.min(MAX_SAMPLES / meanings.size(), MAX_STEPS / stride);
    samples = Source.samples(measurement, rate * seconds, most);
  }

  private static RotorChannel meaning(Channel channel, Blades blades) {
    return RotorChannel.of(channel, blades.design())
        .orElseThrow(
            () ->
                channel
                    .settings()
                    .get("name")
                    .error(
                        "tells nothing that can be simulated; use names like "
                            + RotorChannel.EXAMPLES));
  }

  @Override
  public Measurement measurement() {
    return measurement;
  }

  @Override
  public double rate() {
    return measurement.rate().orElse(DEFAULT_RATE);
  }

  @Override
  public List<Signal> signals(Scene scene) {
    RotorSensors sensors = sensors(scene);
    return IntStream.range(0, meanings.size())
        .mapToObj(at -> signal(measurement.channels().get(at), meanings.get(at), sensors))
        .toList();
  }

  double[] truth(Scene scene, String channel) {
    return sensors(scene)
        .truth(
            RotorChannel.named(channel, blades.design())
                .orElseThrow(
                    () -> new IllegalArgumentException("no rotor has a channel " + channel)));
  }

  private RotorSensors sensors(Scene scene) {
    OperatingPoint point = scene.point();
    Inflow inflow =
        new Inflow(
            point.wind(),
            point.turbulence(),
            point.temperature(),
            Math.toRadians(point.pitch()),
            !point.producing());
    Seed seed = scene.seed().split("blades");
    Motion motion =
        Plant.run(
            blades.design(),
            blades.during(scene),
            inflow,
            rate() * stride,
            samples * stride,
            seed.random());
    return new RotorSensors(
        motion,
        blades.misalignment(),
        samples,
        stride,
        sensor -> blades.build().split(sensor).random(),
        sensor -> seed.split(measurement.name()).split(sensor).random());
  }

  /** A channel without a unit comes as its logger would store it, in the usual unit of its kind. */
  private static Signal signal(Channel channel, RotorChannel meaning, RotorSensors sensors) {
    double[] values = sensors.read(meaning);
    Unit usual = meaning.role().usualUnit();
    return channel.unit().isPresent()
        ? Signal.of(channel.name(), usual.quantity(), values)
        : Signal.of(
            channel.name(), Quantity.UNSPECIFIED, values.length, at -> values[at] / usual.toSi());
  }
}
