package io.windhover.simulation;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.numerics.signal.Spectrum;
import io.windhover.testkit.Turbines;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The cost and the vibration levels of the default turbine: 8 channels, 25 Hz, 10 minutes. */
class SimulationBenchmark {

  private static final int YEAR = 8760;

  @Test
  void oneYear() {
    Simulation simulation = Simulation.of(Turbines.tower());
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long nanos = 0;
    double acceleration = 0;
    double velocity = 0;
    for (int index = 0; index < YEAR; index++) {
      long start = threads.getCurrentThreadCpuTime();
      Recording recording = simulation.recordings(index).get(0);
      nanos += threads.getCurrentThreadCpuTime() - start;
      for (Signal signal : recording.signals()) {
        Spectrum spectrum = Spectrum.welch(signal.samples(), recording.rate(), 4096);
        acceleration = Math.max(acceleration, Math.sqrt(Simulations.moment(spectrum, 0.1, 10, 0)));
        velocity =
            Math.max(
                velocity, Math.sqrt(Simulations.moment(spectrum, 0.1, 10, -2)) / (2 * Math.PI));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%.1f ms of CPU per recording; highest RMS of the year %.3f m/s2 and %.0f mm/s%n",
        nanos / 1e6 / YEAR,
        acceleration,
        velocity * 1000);
  }
}
