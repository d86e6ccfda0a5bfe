package io.windhover.monitor.structure;

import io.windhover.api.monitor.Persistence;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.time.Instant;
import java.util.Optional;

/**
 * What {@code turbine.yaml} says about detection on one measurement.
 *
 * @param planned how many recordings learning covers
 * @param learnFrom learning that began before this time begins again once it has come
 * @param bandwidth in Hz
 * @param longRun after so many recordings in a row that cannot be used, the status is UNKNOWN
 */
record DetectionSettings(
    int planned,
    Optional<Instant> learnFrom,
    Optional<Double> bandwidth,
    Axes axes,
    Method method,
    Persistence persistence,
    int longRun) {

  static final Persistence PERSISTENCE = new Persistence(10, 4, 6);

  static DetectionSettings read(Turbine turbine, Measurement measurement) {
    Settings section = measurement.settings().get("detection");
    return new DetectionSettings(
        turbine.learningRecordings(),
        measurement.learningFrom(),
        section.get("maxFrequency").optional(value -> value.number(0.01, 1e8)),
        section.get("nacelleAxes").or(true).flag()
            ? Axes.ofTheNacelle(measurement)
            : Axes.OF_THE_TOWER,
        section.get("method").or(Method.REGRESSION).choice(Method.class),
        PERSISTENCE.configuredBy(section.get("persistence")),
        section.get("longRun").or(72).integer(1, 1_000_000));
  }
}
