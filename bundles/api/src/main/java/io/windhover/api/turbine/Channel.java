package io.windhover.api.turbine;

import io.windhover.api.settings.Settings;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** One sensor axis of a measurement. */
@ProviderType
public interface Channel {

  String name();

  /** A column name, a variable name, or a number from 1. */
  Optional<String> source();

  /** The unit of the source's values after {@link #scale()}. */
  Optional<Unit> unit();

  /** The factor on the source's values. */
  double scale();

  /** Metres above the foot of the tower. */
  OptionalDouble height();

  /** Compass degrees: the sensing axis of a motion sensor, the place on the wall of a gauge. */
  OptionalDouble azimuth();

  /** Its entry in the file, for a monitor to read its own keys. */
  Settings settings();
}
