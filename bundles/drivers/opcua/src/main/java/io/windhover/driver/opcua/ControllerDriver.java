package io.windhover.driver.opcua;

import io.windhover.acquisition.waveform.Feed;
import io.windhover.api.appliance.Appliance;
import io.windhover.api.recording.Capture;
import io.windhover.api.recording.Intake;
import io.windhover.driver.opcua.ControllerSettings.Buffered;
import io.windhover.driver.opcua.ControllerSettings.Polled;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Keeps a link to each controller that {@code turbine.yaml} names. */
@Component(immediate = true, service = Capture.class)
public final class ControllerDriver implements Capture, AutoCloseable {
  private final Appliance appliance;
  private final List<Feed> feeds = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  @Activate
  public ControllerDriver(@Reference Appliance appliance, @Reference Intake intake) {
    this.appliance = appliance;
    ControllerSettings settings = ControllerSettings.read(appliance.turbine());
    Map<Endpoint, List<Duty>> duties = new LinkedHashMap<>();
    if (settings.conditions().isPresent()) {
      Polled polled = settings.conditions().get();
      add(duties, polled.endpoint(), new ConditionPoll(polled, appliance, intake));
    }
    for (Buffered buffered : settings.waveforms()) {
      String origin = buffered.endpoint().url();
      Feed feed = new Feed(buffered.waveform(), origin, appliance, intake, InstantSource.system());
      feeds.add(feed);
      add(duties, buffered.endpoint(), new BufferWatch(buffered, feed));
    }
    duties.forEach((endpoint, its) -> links.add(new Link(endpoint, appliance.dataFolder(), its)));
  }

  private static void add(Map<Endpoint, List<Duty>> duties, Endpoint endpoint, Duty duty) {
    duties.computeIfAbsent(endpoint, unused -> new ArrayList<>()).add(duty);
  }

  @Override
  public boolean captureNow(String measurement) {
    return feeds.stream().anyMatch(feed -> feed.captureNow(measurement));
  }

  @Deactivate
  @Override
  public void close() {
    links.forEach(Link::stop);
    links.forEach(Link::awaitEnd);
    feeds.forEach(Feed::close);
    appliance.withdraw(ConditionPoll.PART);
  }
}
