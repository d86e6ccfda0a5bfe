package io.windhover.simulation;

import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import java.util.List;
import java.util.Locale;

/** Makes the samples of one measurement. Each kind of measurement has its own. */
interface Source {

  int MIN_SAMPLES = 16;

  /** The samples per channel, rounded; a {@code SettingsException} if too few or too many. */
  static int samples(Measurement measurement, double wanted, int most) {
    long samples = Math.round(wanted);
    if (samples < MIN_SAMPLES || samples > most) {
      String problem =
          String.format(
              Locale.ROOT,
              "would have %d samples per channel, but the simulator makes %d to %d; change its rate or simulator.measurements.%s.seconds",
              samples,
              MIN_SAMPLES,
              most,
              measurement.name());
      throw measurement.settings().error(problem);
    }
    return (int) samples;
  }

  Measurement measurement();

  /** The names of the signals that a sensor fault can be put on. */
  default List<String> channels() {
    return measurement().channels().stream().map(Channel::name).toList();
  }

  /** In Hz. */
  double rate();

  /** In SI units and the order of the channels; the same scene gives the same samples. */
  List<Signal> signals(Scene scene);
}
