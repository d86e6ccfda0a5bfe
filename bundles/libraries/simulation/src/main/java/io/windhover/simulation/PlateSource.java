package io.windhover.simulation;

import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import io.windhover.simulation.plate.Patch;
import io.windhover.simulation.plate.Plate;
import io.windhover.simulation.plate.Spot;
import io.windhover.simulation.plate.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One plate with its patches. The first channel drives; each other listens, or is the current. */
final class PlateSource implements Source {

  private static final double DEFAULT_RATE = 250_000;
  private static final double MIN_RATE = 20_000;
  private static final double MAX_RATE = 2_000_000;
  private static final int MAX_SAMPLES = 4_000_000;
  private static final Spot DRIVEN = new Spot(0.13, 0.17);

  /** Standard deviations in kelvin: of the plate from the air, and of one half from the other. */
  private static final double SUNSHINE = 2;

  private static final double TILT = 0.5;

  /** The RMS of the noise in volts or amperes. At full power it is three times as high. */
  private static final double VOLT_NOISE = 2e-4;

  private static final double AMPERE_NOISE = 2e-6;

  private final Measurement measurement;
  private final double rate;
  private final Sweep sweep;

  PlateSource(Measurement measurement, double seconds) {
    this.measurement = measurement;
    rate = measurement.settings().get("rate").or(DEFAULT_RATE).number(MIN_RATE, MAX_RATE);
    int most = MAX_SAMPLES / paths(measurement).size();
    sweep = new Sweep(rate, Source.samples(measurement, rate * seconds, most));
  }

  /** A name for each channel: the drive's, and then those of the paths. */
  static List<String> paths(Measurement measurement) {
    return measurement.channels().isEmpty()
        ? List.of("ch1", measurement.name())
        : measurement.channels().stream().map(Channel::name).toList();
  }

  @Override
  public Measurement measurement() {
    return measurement;
  }

  @Override
  public List<String> channels() {
    return measurement.channels().isEmpty() ? List.of("ch1", "ch2") : paths(measurement);
  }

  @Override
  public double rate() {
    return rate;
  }

  @Override
  public List<Signal> signals(Scene scene) {
    SplittableRandom random = scene.seed().split(measurement.name()).random();
    double celsius = scene.point().temperature() + SUNSHINE * random.nextGaussian();
    Plate plate =
        new Plate(sweep.frequencies(), celsius, TILT * random.nextGaussian(), flaws(scene));
    Patch driven = patch(0, scene);
    List<Signal> signals = new ArrayList<>();
    for (int place = 0; place < channels().size(); place++) {
      boolean current = isCurrent(place);
      double[] clean =
          place == 0
              ? sweep.volts()
              : sweep.through(
                  current ? plate.admittance(driven) : plate.response(driven, patch(place, scene)));
      double noise = (current ? AMPERE_NOISE : VOLT_NOISE) * (1 + 2 * scene.point().powerShare());
      signals.add(
          Signal.of(
              channels().get(place),
              current ? Quantity.CURRENT : Quantity.VOLTAGE,
              clean.length,
              at -> clean[at] + noise * random.nextGaussian()));
    }
    return signals;
  }

  /** Damage lies a little beside its path, or near the driven patch if it is that one's. */
  private List<Plate.Flaw> flaws(Scene scene) {
    List<Plate.Flaw> flaws = new ArrayList<>();
    List<String> paths = paths(measurement);
    for (int place = 0; place < paths.size(); place++) {
      double millimetres = PlateFault.size(scene, paths.get(place), PlateFault.Kind.DAMAGE);
      if (millimetres > 0) {
        boolean own = place == 0 || isCurrent(place);
        Spot spot = own ? DRIVEN.towards(DRIVEN, 0, 0.06) : DRIVEN.towards(spot(place), 0.55, 0.02);
        flaws.add(new Plate.Flaw(spot, millimetres / 1000));
      }
    }
    return flaws;
  }

  private Patch patch(int place, Scene scene) {
    List<String> paths = paths(measurement);
    double percent =
        IntStream.range(0, paths.size())
            .filter(other -> other == place || (place == 0 && isCurrent(other)))
            .mapToDouble(other -> PlateFault.size(scene, paths.get(other), PlateFault.Kind.DEBOND))
            .max()
            .orElse(0);
    double softening = 0.01 + 0.02 * new Seed(place).random().nextDouble();
    return new Patch(spot(place), softening, percent / 100);
  }

  /** Listening patches are strewn evenly over the far part of the plate. */
  private static Spot spot(int place) {
    return place == 0
        ? DRIVEN
        : new Spot(
            Plate.LENGTH * (0.55 + 0.35 * (place * 0.755 % 1)),
            Plate.WIDTH * (0.1 + 0.8 * (place * 0.57 % 1)));
  }

  private boolean isCurrent(int place) {
    return place > 0
        && place < measurement.channels().size()
        && measurement.channels().get(place).unit().map(Unit::quantity).orElse(Quantity.VOLTAGE)
            == Quantity.CURRENT;
  }
}
