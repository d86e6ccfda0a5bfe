package io.windhover.settings;

import io.windhover.api.settings.Settings;
import io.windhover.api.settings.SettingsException;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** A {@code turbine.yaml} whose common parts are read and valid. */
public final class TurbineFile implements Turbine {

  /** Its name in a configuration folder. */
  public static final String NAME = "turbine.yaml";

  private static final int MAX_MEASUREMENTS = 64;

  /** Sections that one file may carry for all installations, also those without their monitor. */
  private static final List<String> OPTIONAL_SECTIONS = List.of("drivetrain", "fatigue");

  private final YamlSettings root;
  private final String name;
  private final OptionalDouble ratedPower;
  private final int learningRecordings;
  private final List<Measurement> measurements;

  private TurbineFile(YamlSettings root) {
    this.root = root;
    name = root.get("name").or("Turbine").text();
    Settings power = root.get("ratedPower");
    ratedPower = power.isPresent() ? OptionalDouble.of(power.positive()) : OptionalDouble.empty();
    learningRecordings = root.get("learning").get("recordings").or(600).integer(1, 100_000);
    measurements = readMeasurements(root.get("measurements"));
  }

  /** Reads the file, or throws a {@link SettingsException}. */
  public static TurbineFile read(Path file) {
    return parse(file.toString(), TextFile.read(file));
  }

  /** The file's text, for {@link #parse}. */
  public static String text(Path file) {
    return TextFile.read(file);
  }

  /** Like {@link #read}, with {@code file} as the name in errors. */
  public static TurbineFile parse(String file, String text) {
    return new TurbineFile(YamlSettings.parse(file, text));
  }

  /** The file's text without a top-level section, and without the comment just above that. */
  public static String textWithout(Path file, String section) {
    List<String> kept = new ArrayList<>();
    boolean inside = false;
    for (String line : TextFile.read(file).lines().toList()) {
      if (line.startsWith(section + ":")) {
        inside = true;
        while (!kept.isEmpty() && kept.get(kept.size() - 1).startsWith("#")) {
          kept.remove(kept.size() - 1);
        }
      } else if (!inside || line.matches("[^\\s#}].*")) {
        inside = false;
        kept.add(line);
      }
    }
    return String.join("\n", kept).stripTrailing() + "\n";
  }

  /**
   * Throws for the keys that nobody asked for, so call it once every bundle has read its part.
   *
   * @return notes on sections that are known, but have no reader here
   */
  public List<String> refuseUnknownKeys() {
    List<String> notes = new ArrayList<>();
    List<String> errors = new ArrayList<>();
    for (YamlSettings key : root.unknownKeys()) {
      String path = key.keyPath();
      if (OPTIONAL_SECTIONS.contains(path)) {
        notes.add("No installed monitor reads the section " + path + ", so it is not checked.");
      } else {
        List<String> alsoKnown = path.contains(".") ? List.of() : OPTIONAL_SECTIONS;
        errors.add(key.unknownKeyError(alsoKnown).getMessage());
      }
    }
    if (!errors.isEmpty()) {
      throw new SettingsException(String.join("\n", errors.stream().limit(20).toList()));
    }
    return notes;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public OptionalDouble ratedPower() {
    return ratedPower;
  }

  @Override
  public int learningRecordings() {
    return learningRecordings;
  }

  @Override
  public List<Measurement> measurements() {
    return measurements;
  }

  @Override
  public Settings settings() {
    return root;
  }

  private static List<Measurement> readMeasurements(YamlSettings section) {
    if (!section.isPresent()) {
      throw section.missing();
    }
    Map<String, Settings> entries = section.entries();
    if (entries.isEmpty() || entries.size() > MAX_MEASUREMENTS) {
      throw section.error(
          "needs 1 to " + MAX_MEASUREMENTS + " entries, such as \"tower: {kind: structure}\"");
    }
    List<Measurement> measurements = new ArrayList<>();
    entries.forEach(
        (name, entry) -> measurements.add(DescribedMeasurement.read(name, entry, measurements)));
    return List.copyOf(measurements);
  }
}
