package io.windhover.simulation;

import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Measurement;
import java.util.List;

/** Makes the samples of one measurement. Each kind of measurement has its own. */
interface Source {

  Measurement measurement();

  /** In Hz. */
  double rate();

  /** In SI units and the order of the channels; the same scene gives the same samples. */
  List<Signal> signals(Scene scene);
}
