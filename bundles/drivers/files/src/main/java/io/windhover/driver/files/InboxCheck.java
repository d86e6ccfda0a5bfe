package io.windhover.driver.files;

import io.windhover.acquisition.LiveSource;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.formats.ConditionsTable;
import io.windhover.formats.RecordingFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/**
 * Validates {@code inbox}, {@code conditions}, and how the measurements' files are named and
 * written.
 */
@Component
public final class InboxCheck implements TurbineCheck {
  @Override
  public List<String> check(Turbine turbine) {
    Path folder = InboxSettings.of(turbine).folder();
    ConditionsTable.checkSettings(turbine);
    RecordingFiles.checkSettings(turbine);
    checkPatterns(turbine.measurements().stream().filter(InboxCheck::takesFiles).toList());
    return List.of(
        "Recordings are taken from "
            + folder
            + (folder.isAbsolute() ? "." : " in the data folder."));
  }

  private static boolean takesFiles(Measurement measurement) {
    return measurement.files().isPresent() || LiveSource.of(measurement).isEmpty();
  }

  private static void checkPatterns(List<Measurement> measurements) {
    Map<String, String> owners = new HashMap<>();
    for (Measurement measurement : measurements) {
      Settings place = measurement.settings().get("files");
      if (measurement.files().isEmpty() && measurements.size() > 1) {
        throw place.error(
            "is needed with several measurements; add a pattern such as \""
                + measurement.name()
                + "_*\"");
      }
      String pattern = measurement.files().orElse("*");
      if (pattern.contains("/") || pattern.contains("\\")) {
        throw place.error("is matched against a file's name alone; leave out the folder");
      }
      String rival = owners.putIfAbsent(pattern.toLowerCase(Locale.ROOT), measurement.name());
      if (rival != null) {
        throw place.error("is also the pattern of " + rival + "; give each measurement its own");
      }
    }
  }
}
