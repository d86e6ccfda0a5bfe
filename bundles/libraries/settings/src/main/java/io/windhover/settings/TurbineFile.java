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
import java.util.function.Consumer;

/** A {@code turbine.yaml} whose common parts are read and valid. */
public final class TurbineFile implements Turbine {

  /** Its name in a configuration folder. */
  public static final String NAME = "turbine.yaml";

  private static final int MAX_MEASUREMENTS = 64;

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
    measurements = readMeasurements(root);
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
    return parse(file, text, asked -> {});
  }

  /** The same, and tells of each key, default and choice that is ever asked for, in a line. */
  public static TurbineFile parse(String file, String text, Consumer<String> onAsked) {
    return new TurbineFile(YamlSettings.parse(file, text, onAsked));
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

  /** Throws for the keys that nobody asked for, so call it once every bundle has read its part. */
  public void refuseUnknownKeys() {
    List<String> errors =
        root.unknownKeys().stream()
            .limit(20)
            .map(key -> key.unknownKeyError().getMessage())
            .toList();
    if (!errors.isEmpty()) {
      throw new SettingsException(String.join("\n", errors));
    }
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

  private static List<Measurement> readMeasurements(YamlSettings root) {
    YamlSettings section = root.get("measurements");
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
        (name, entry) ->
            measurements.add(DescribedMeasurement.read(name, entry, root, measurements)));
    return List.copyOf(measurements);
  }
}
