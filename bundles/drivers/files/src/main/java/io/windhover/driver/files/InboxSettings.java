package io.windhover.driver.files;

import io.windhover.acquisition.Keys;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Turbine;
import java.nio.file.Path;
import java.time.Duration;

/**
 * The section {@code inbox} of {@code turbine.yaml}.
 *
 * @param folder absolute, or within the data folder
 * @param settle how long a file must stay unchanged before it is read
 * @param keepBytes how much of the taken files is kept
 */
record InboxSettings(Path folder, Duration settle, long keepBytes) {
  static final long MEGABYTE = 1_000_000;

  static InboxSettings of(Turbine turbine) {
    Settings section = turbine.settings().get("inbox");
    return new InboxSettings(
        Keys.path(section.get("folder").or("inbox")).normalize(),
        Keys.seconds(section.get("settle").or(3), 0, 3600),
        Math.round(MEGABYTE * section.get("keep").or(1000).number(0, 1e6)));
  }
}
