package io.windhover.driver.opcua;

import io.windhover.acquisition.Backoff;
import io.windhover.acquisition.ConditionMapping;
import io.windhover.api.appliance.Appliance;
import io.windhover.api.recording.Intake;
import io.windhover.api.tag.Status;
import io.windhover.driver.opcua.ControllerSettings.Polled;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;

/**
 * Reads the conditions. It polls, because a subscription says nothing of a constant value, and so
 * cannot tell it from a lost one.
 */
final class ConditionPoll implements Duty {
  static final String PART = "OPC UA conditions";

  /** A controller that restarts within this time raises no warning. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  private final Polled settings;
  private final Appliance appliance;
  private final Intake intake;
  private final List<String> nodes;
  private final Duration validFor;

  private Instant lastGood = Backoff.STEADY_CLOCK.instant();
  private String reported = "";

  ConditionPoll(Polled settings, Appliance appliance, Intake intake) {
    this.settings = settings;
    this.appliance = appliance;
    this.intake = intake;
    nodes = settings.mappings().stream().map(ConditionMapping::source).toList();
    validFor = settings.interval().multipliedBy(2).plus(Transport.REQUEST_TIMEOUT);
    report(Status.UNKNOWN, "Connecting to " + settings.endpoint().url() + ".");
  }

  @Override
  public Duration interval() {
    return settings.interval();
  }

  @Override
  public void attend(Connection connection) throws IOException {
    List<DataValue> values = connection.read(nodes);
    List<String> problems = new ArrayList<>();
    for (int index = 0; index < nodes.size(); index++) {
      ConditionMapping<String> mapping = settings.mappings().get(index);
      DataValue read = values.get(index);
      boolean good = read.statusCode().isGood();
      double value =
          good && read.value().value() instanceof Number number
              ? mapping.convert(number.doubleValue())
              : Double.NaN;
      intake.observe(mapping.condition(), value, validFor);
      if (!Double.isFinite(value)) {
        String cause = good ? "no finite number" : Connection.name(read.statusCode());
        problems.add(mapping.condition().key() + " (" + mapping.source() + ") is " + cause);
      }
    }
    String url = settings.endpoint().url();
    if (problems.isEmpty()) {
      lastGood = Backoff.STEADY_CLOCK.instant();
      report(Status.OK, "Reading " + url + ".");
    } else {
      trouble("At " + url + ", " + String.join("; ", problems) + ".");
    }
  }

  @Override
  public void interrupted(String cause) {
    settings.mappings().forEach(each -> intake.observe(each.condition(), Double.NaN, validFor));
    trouble("No conditions from " + settings.endpoint().url() + ": " + cause + ".");
  }

  private void trouble(String reason) {
    boolean lasting = Backoff.STEADY_CLOCK.instant().isAfter(lastGood.plus(GRACE));
    report(lasting ? Status.WARNING : Status.UNKNOWN, reason);
  }

  private void report(Status status, String reason) {
    if (!reported.equals(status + reason)) {
      reported = status + reason;
      appliance.report(PART, status, reason);
    }
  }
}
