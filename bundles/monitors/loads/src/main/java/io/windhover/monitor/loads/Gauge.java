package io.windhover.monitor.loads;

import io.windhover.api.recording.Signal;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.mechanics.Section;
import io.windhover.mechanics.Tower;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * How one channel's samples become stress on the wall, from its {@code gauge} section.
 *
 * @param bridge the strain per V/V of a bridge
 * @param fibre of a Bragg grating
 * @param section of the tower there, if both are described
 * @param modulus in Pa
 * @param zero the strain that it reads unloaded, at 20 °C
 * @param perKelvin the strain that warmth alone makes it read
 * @param thermometer the channel with its temperature; else that is taken from the conditions
 * @param sunshine whether what it slowly shares with the opposite gauge is taken off
 */
record Gauge(
    Optional<Double> bridge,
    Optional<Fibre> fibre,
    Optional<Section> section,
    double modulus,
    double zero,
    double perKelvin,
    Optional<String> thermometer,
    boolean sunshine) {

  static final String NO_STRESS =
      "gives no stress; its unit must be MPa or um/m, mV/V with gauge.factor and gauge.bridge,"
          + " nm with gauge.wavelength, or kNm with a height on a described tower";

  private static final double STEEL = 210e9;
  private static final double MEGA = 1e6;
  private static final double REFERENCE_CELSIUS = 20;

  /** In MPa. No steel bears it, so it is a broken wire or a logger's code for "no value". */
  private static final double IMPOSSIBLE = 5000;

  /** For a channel that {@code turbine.yaml} does not list. */
  static final Gauge PLAIN =
      new Gauge(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          STEEL,
          0,
          0,
          Optional.empty(),
          false);

  /**
   * A grating.
   *
   * @param wavelength unloaded and at 20 °C, in metres
   * @param factor its relative change per unit of strain, or per kelvin if it is a thermometer
   */
  record Fibre(double wavelength, double factor, boolean isThermometer) {
    double change(double measured) {
      return (measured / wavelength - 1) / factor;
    }
  }

  /** See {@link Figures}. The section is computed, so its last digits are left out. */
  String figures() {
    return String.join(
        " ",
        Figures.of(bridge.orElse(Double.NaN), modulus, zero, perKelvin, sunshine ? 1 : 0),
        fibre
            .map(its -> Figures.of(its.wavelength, its.factor, its.isThermometer ? 1 : 0))
            .orElse("-"),
        section.map(its -> Figures.of((float) its.resistance(), (float) its.modulus())).orElse("-"),
        thermometer.orElse("-"));
  }

  static Gauge read(Channel channel, Measurement measurement, Optional<Tower> tower) {
    Settings gauge = channel.settings().get("gauge");
    Optional<Section> section =
        tower
            .filter(each -> channel.height().isPresent())
            .map(each -> each.section(channel.height().orElseThrow()));
    Settings thermometer = gauge.get("thermometer");
    if (thermometer.isPresent() && measurement.channel(thermometer.text()).isEmpty()) {
      throw thermometer.error(thermometer.text() + " is no channel of this measurement");
    }
    return new Gauge(
        gauge
            .get("bridge")
            .optional(arms -> 4 / arms.number(0.5, 4) / gauge.get("factor").number(0.1, 200)),
        gauge.get("wavelength").optional(wavelength -> fibre(wavelength, gauge)),
        section,
        gauge.get("modulus").or(section.map(Section::modulus).orElse(STEEL)).number(1e9, 1e12),
        gauge.get("zero").or(0).number(-1e5, 1e5) / MEGA,
        gauge.get("perKelvin").or(0).number(-100, 100) / MEGA,
        thermometer.optional(Settings::text),
        gauge.get("sunshine").or(false).flag());
  }

  private static Fibre fibre(Settings wavelength, Settings gauge) {
    double metres = wavelength.number(400, 2000) * 1e-9;
    return gauge
        .get("temperatureFactor")
        .optional(factor -> new Fibre(metres, factor.number(1e-7, 1e-3), true))
        .orElseGet(() -> new Fibre(metres, gauge.get("factor").or(0.78).number(0.1, 2), false));
  }

  boolean reads(Quantity quantity) {
    return toStress(quantity).isPresent();
  }

  /** In MPa, and NaN where there is none; {@code celsius} gives the temperature of each sample. */
  double[] stress(Signal signal, IntToDoubleFunction celsius) {
    DoubleUnaryOperator pascals = toStress(signal.quantity()).orElseThrow();
    double[] stress = new double[signal.length()];
    for (int at = 0; at < stress.length; at++) {
      double warmth = perKelvin == 0 ? 0 : celsius.applyAsDouble(at) - REFERENCE_CELSIUS;
      double apparent = modulus * (zero + perKelvin * warmth);
      double value = (pascals.applyAsDouble(signal.sample(at)) - apparent) / MEGA;
      stress[at] = Math.abs(value) <= IMPOSSIBLE ? value : Double.NaN;
    }
    return stress;
  }

  /** Of a thermometer, or NaN if this is none. */
  double celsius(Signal signal, int at) {
    if (fibre.isPresent() && fibre.get().isThermometer) {
      return REFERENCE_CELSIUS + fibre.get().change(signal.sample(at));
    }
    return signal.quantity() == Quantity.TEMPERATURE ? signal.sample(at) : Double.NaN;
  }

  private Optional<DoubleUnaryOperator> toStress(Quantity quantity) {
    return switch (quantity) {
      case STRESS -> Optional.of(stress -> stress);
      case STRAIN -> Optional.of(strain -> modulus * strain);
      case RATIO -> bridge.map(factor -> ratio -> modulus * factor * ratio);
      case DISPLACEMENT ->
          fibre
              .filter(each -> !each.isThermometer)
              .map(each -> read -> modulus * each.change(read));
      // Bending towards a side compresses it.
      case MOMENT -> section.map(each -> moment -> -moment / each.resistance());
      default -> Optional.empty();
    };
  }
}
