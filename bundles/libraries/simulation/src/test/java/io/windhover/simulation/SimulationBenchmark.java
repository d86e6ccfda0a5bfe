package io.windhover.simulation;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Turbine;
import io.windhover.numerics.signal.Spectrum;
import io.windhover.testkit.Turbines;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The cost and the vibration levels of the default turbine. */
class SimulationBenchmark {

  private static final int YEAR = 8760;

  /** 8 channels, 25 Hz, 10 minutes. */
  @Test
  void tower() {
    measure(Simulation.of(Turbines.tower()), 1, 0.1, 10, 10);
  }

  /** One channel, 25.6 kHz, 10 seconds, once a day. */
  @Test
  void gearbox() {
    Turbine turbine = Turbines.of("measurements: {gearbox: {kind: drivetrain}}");
    measure(Simulation.of(turbine), 24, 10, 2000, 1000);
  }

  /** The bands of acceleration and of velocity begin together, and are in Hz. */
  private static void measure(
      Simulation simulation, int hours, double from, double accelerationTo, double velocityTo) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long nanos = 0;
    double acceleration = 0;
    double velocity = 0;
    for (int index = 0; index < YEAR; index += hours) {
      long start = threads.getCurrentThreadCpuTime();
      Recording recording = simulation.recordings(index).get(0);
      nanos += threads.getCurrentThreadCpuTime() - start;
      for (Signal signal : recording.signals()) {
        Spectrum spectrum = Spectrum.welch(signal.samples(), recording.rate(), 4096);
        acceleration =
            Math.max(
                acceleration, Math.sqrt(Simulations.moment(spectrum, from, accelerationTo, 0)));
        velocity =
            Math.max(
                velocity,
                Math.sqrt(Simulations.moment(spectrum, from, velocityTo, -2)) / (2 * Math.PI));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f ms of CPU per recording; highest RMS of the year %.3f m/s2 and %.1f mm/s%n",
        simulation.measurements().get(0).name(),
        nanos / 1e6 / YEAR * hours,
        acceleration,
        velocity * 1000);
  }
}
