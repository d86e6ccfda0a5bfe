package io.windhover.monitor.drivetrain;

import io.windhover.api.plot.Plot;
import io.windhover.api.recording.Signal;
import io.windhover.mechanics.drivetrain.Part;
import io.windhover.numerics.rotating.OrderSignal;
import io.windhover.numerics.rotating.ShaftAngle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * All that the vibration channels of one recording show. They are taken one at a time, so that
 * memory does not grow with their number.
 */
record Survey(List<Description> descriptions, Diagnosis diagnosis, List<Plot> plots) {

  /** The chance that Gaussian noise has of passing for any fault in one recording. */
  private static final double RISK = 1e-3;

  /** A channel's evidence of a fault of one part. */
  private record Sighting(String channel, String part) {

    static Sighting of(Finding finding) {
      return new Sighting(finding.channel(), finding.signature().part());
    }
  }

  /** The channel that is plotted. */
  private record Lead(EvidencePlots plots, Examination examination) {

    double index() {
      return examination.findings().values().stream().mapToDouble(Finding::index).max().orElse(0);
    }
  }

  /** {@code vibrations} are at least one; {@code speed} is empty if orders cannot be tracked. */
  static Survey of(
      List<Signal> vibrations,
      double rate,
      Optional<Speed> speed,
      Sensors sensors,
      Limits limits,
      String prefix) {
    List<Description> descriptions = new ArrayList<>();
    Diagnosis diagnosis = new Diagnosis(sensors);
    Map<Sighting, Plot> sightings = new HashMap<>();
    Lead lead = null;
    for (Signal signal : vibrations) {
      OrderSignal even =
          speed
              .map(Speed::angle)
              .orElseGet(() -> ShaftAngle.steady(signal.length(), 1 / rate))
              .resample(signal.samples());
      descriptions.add(Description.of(signal, rate, speed.map(known -> even), sensors, limits));
      Examination examination =
          speed
              .map(
                  known ->
                      Examination.of(signal.name(), even, known, sensors, RISK / vibrations.size()))
              .orElse(Examination.NONE);
      diagnosis.add(examination);
      EvidencePlots plots =
          new EvidencePlots(
              prefix, signal.name(), even, speed.isPresent(), sensors.watchedBy(signal.name()));
      examination
          .combs()
          .forEach(
              (part, comb) -> {
                if (comb.isSignificant()) {
                  sightings.put(new Sighting(signal.name(), part), plots.ofFault(comb));
                }
              });
      Lead candidate = new Lead(plots, examination);
      lead = lead == null || candidate.index() > lead.index() ? candidate : lead;
    }
    Lead shown = Objects.requireNonNull(lead);
    List<Plot> plots = new ArrayList<>(shown.plots.draw(shown.examination.leading()));
    for (Part part : sensors.watchedParts()) {
      diagnosis
          .of(part)
          .filter(Finding::isFault)
          .map(Sighting::of)
          .map(sightings::get)
          .ifPresent(plots::add);
    }
    return new Survey(descriptions, diagnosis, plots);
  }
}
