package io.windhover.api.settings;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One place in {@code turbine.yaml}: a value, a list, a section, or nothing.
 *
 * <pre>{@code int port = turbine.settings().get("opcua").get("port").or(4840).integer(1, 65535);}
 * </pre>
 *
 * <p>Asking for a key is what makes it known: a key that no bundle asks for is reported as unknown.
 * Every method that reads throws a {@link SettingsException} if the value is absent or unfit.
 */
@ProviderType
public interface Settings {

  /** Whether the file has this key, even if with nothing after it. */
  boolean isPresent();

  /** The key of this section; absent if either is. */
  Settings get(String key);

  /** This value, or the given number, text, flag or constant if it is absent. */
  Settings or(Object fallback);

  /** What {@code reader} makes of this value, if it is present. */
  default <T> Optional<T> optional(Function<Settings, T> reader) {
    return isPresent() ? Optional.of(reader.apply(this)) : Optional.empty();
  }

  /** The items of a list. A single value is a list of one, and nothing is an empty list. */
  List<Settings> list();

  /** The entries of a section whose keys the user chooses, in order; empty if absent. */
  Map<String, Settings> entries();

  /** Text that is not blank. */
  String text();

  /** Text fit to be one part of a tag's name: up to 64 letters, digits, {@code _} and {@code -}. */
  String name();

  /**
   * The path of a file, which need not exist. A relative one starts beside {@code turbine.yaml}.
   */
  Path path();

  /** A finite number. */
  double number();

  /** A number from {@code min} to {@code max}. */
  double number(double min, double max);

  /** A finite number above zero. */
  double positive();

  /** A whole number from {@code min} to {@code max}. */
  int integer(int min, int max);

  /** A time with its offset, or a date, which stands for its start in UTC. */
  Instant time();

  /** {@code true} or {@code false}. */
  boolean flag();

  /** One of the constants, written in camel case: {@code outerRace} for {@code OUTER_RACE}. */
  <E extends Enum<E>> E choice(Class<E> choices);

  /** An error to throw about this place. {@code problem} should also say what to do. */
  SettingsException error(String problem);
}
