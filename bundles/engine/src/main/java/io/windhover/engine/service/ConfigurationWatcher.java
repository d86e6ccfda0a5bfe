package io.windhover.engine.service;

import io.windhover.api.internal.access.Audit;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.settings.SettingsException;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.engine.LastGood;
import io.windhover.engine.Setup;
import io.windhover.settings.TurbineFile;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Applies a changed {@code turbine.yaml} once every bundle accepts it; until then the old runs. */
@Component(service = {})
public final class ConfigurationWatcher {

  private static final Logger LOG = LoggerFactory.getLogger(ConfigurationWatcher.class);
  private static final String PART = "Configuration";

  private final ApplianceService appliance;
  private final Ticker ticker;

  @Reference private volatile List<Monitor> monitors = List.of();
  @Reference private volatile List<TurbineCheck> checks = List.of();

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Audit audit;

  private String lastSeen = "";
  private String lastKept = "";
  private String lastRefusal = "";

  /** A text on which a monitor hung. Each new try would leave another thread behind. */
  private String hopeless = "";

  @Activate
  public ConfigurationWatcher(@Reference ApplianceService appliance) {
    this.appliance = appliance;
    ticker = new Ticker("windhover-configuration", this::look);
  }

  @Deactivate
  void stop() {
    ticker.close();
    appliance.withdraw(PART);
  }

  /** A refused file is tried again each time, since a bundle that knows its keys may have come. */
  private void look() {
    try {
      String text = TurbineFile.text(appliance.file());
      // An editor may be half way through saving it.
      boolean settled = text.equals(lastSeen);
      lastSeen = text;
      if (text.equals(appliance.text())) {
        lastRefusal = "";
        hopeless = "";
        appliance.report(PART, Status.OK, "Follows " + appliance.file());
        keep(text);
      } else if (settled && !text.equals(hopeless)) {
        TurbineFile changed = TurbineFile.parse(appliance.file().toString(), text);
        appliance.reconfigure(text, Setup.of(changed, monitors, checks).turbine());
        record("change the configuration", Audit.Outcome.DONE);
      }
    } catch (SettingsException e) {
      if (e.getCause() instanceof TimeoutException) {
        hopeless = lastSeen;
      }
      refuse(String.valueOf(e.getMessage()).replace("\n", "; "));
    } catch (RuntimeException | Error e) {
      LOG.debug("The configuration cannot be checked", e);
      refuse("checking it failed with " + e);
    }
  }

  private void keep(String text) {
    try {
      if (!text.equals(lastKept)) {
        new LastGood(appliance.dataFolder()).keep(text);
        lastKept = text;
      }
    } catch (IOException e) {
      LOG.debug("The copy of the configuration is tried again in a moment", e);
    }
  }

  private void refuse(String mistake) {
    appliance.report(
        PART, Status.WARNING, "The change is refused, and the old runs on: " + mistake);
    if (!mistake.equals(lastRefusal)) {
      lastRefusal = mistake;
      record("change the configuration: " + mistake, Audit.Outcome.REFUSED);
    }
  }

  private void record(String action, Audit.Outcome outcome) {
    Audit log = audit;
    if (log != null) {
      log.record("", action, outcome);
    }
  }
}
