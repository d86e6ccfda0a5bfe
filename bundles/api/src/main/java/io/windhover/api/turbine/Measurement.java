package io.windhover.api.turbine;

import io.windhover.api.settings.Settings;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** A set of channels that are sampled together. */
@ProviderType
public interface Measurement {

  /** What a measurement observes, which decides the monitors that run on it. */
  enum Kind {
    STRUCTURE,
    DRIVETRAIN,
    BLADES,
    ULTRASONIC,
    /** No waveforms, but the random decrement signatures that an edge node has made of them. */
    SIGNATURES
  }

  String name();

  Kind kind();

  /** A pattern with {@code *} and {@code ?} for the names of its files. */
  Optional<String> files();

  /** The sampling rate in Hz, if configured. */
  OptionalDouble rate();

  /**
   * The time from which it is to be learned anew: its own {@code learning.from}, or that of all.
   */
  Optional<Instant> learningFrom();

  /** Empty if not configured: a recording then has whatever channels its source has. */
  List<Channel> channels();

  default Optional<Channel> channel(String name) {
    return channels().stream().filter(each -> each.name().equals(name)).findFirst();
  }

  /**
   * How tags begin that do not name their measurement: {@code Modes} for the first measurement of
   * its kind, {@code Modes.<measurement>} for any further one.
   */
  String tagPrefix(String group);

  /** Its section of the file, for a monitor to read its own keys. */
  Settings settings();
}
