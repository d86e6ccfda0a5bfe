package io.windhover.cli.karaf;

import io.windhover.api.settings.SettingsException;
import io.windhover.cli.common.Components;
import io.windhover.cli.common.Text;
import io.windhover.engine.LastGood;
import io.windhover.settings.TurbineFile;
import io.windhover.upgrade.Boot;
import io.windhover.upgrade.BundleFile;
import io.windhover.upgrade.Layout;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;

/** Settles which bundles and which configuration a start uses. */
final class Preparation {

  private Preparation() {}

  /**
   * Throws a {@link SettingsException} only if the appliance has never had a good configuration.
   *
   * @param warnings hears what the start goes without
   */
  static void prepare(Layout layout, Consumer<String> warnings) throws IOException {
    List<BundleFile> upgraded = Boot.prepare(layout, Clock.systemUTC(), warnings);
    Path file = layout.config().resolve(TurbineFile.NAME);
    LastGood copy = new LastGood(layout.data());
    try {
      String text = TurbineFile.text(file);
      check(TurbineFile.parse(file.toString(), text), upgraded, warnings);
      keep(copy, text, warnings);
    } catch (SettingsException mistake) {
      if (copy.text().isEmpty()) {
        throw mistake;
      }
      warnings.accept(
          mistake.getMessage() + "\nThe configuration that ran last is used until this is mended.");
    }
  }

  /** On a full disk, the appliance starts from the old copy, and then notices the change. */
  private static void keep(LastGood copy, String text, Consumer<String> warnings) {
    try {
      copy.keep(text);
    } catch (IOException e) {
      warnings.accept("No copy of " + TurbineFile.NAME + " can be kept: " + Text.of(e));
    }
  }

  /** An upgrade that cannot even be loaded must not stop the start that will take it back. */
  private static void check(
      TurbineFile turbine, List<BundleFile> upgraded, Consumer<String> warnings)
      throws IOException {
    try {
      Components.setUp(turbine, upgraded);
    } catch (RuntimeException | LinkageError e) {
      if (upgraded.isEmpty() || e instanceof SettingsException) {
        throw e;
      }
      warnings.accept(TurbineFile.NAME + " is not checked, since an upgraded bundle failed: " + e);
    }
  }
}
