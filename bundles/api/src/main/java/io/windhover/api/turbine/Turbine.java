package io.windhover.api.turbine;

import io.windhover.api.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** The parts of {@code turbine.yaml} that all bundles share. */
@ProviderType
public interface Turbine {

  String name();

  /** In kW. */
  OptionalDouble ratedPower();

  /** So many first recordings of each measurement are taken as healthy. */
  int learningRecordings();

  /** At least one, in the order of the file. */
  List<Measurement> measurements();

  default Optional<Measurement> measurement(String name) {
    return measurements().stream().filter(each -> each.name().equals(name)).findFirst();
  }

  /** The whole file, for a bundle to read its own section. */
  Settings settings();
}
