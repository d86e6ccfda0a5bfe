package io.windhover.driver.stream;

import io.windhover.acquisition.waveform.Feed;
import io.windhover.api.appliance.Appliance;
import io.windhover.api.recording.Capture;
import io.windhover.api.recording.Intake;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Reads the stream of each measurement that has one. */
@Component(immediate = true, service = Capture.class)
public final class StreamDriver implements Capture, AutoCloseable {
  private final List<Feed> feeds = new ArrayList<>();
  private final List<StreamReader> readers = new ArrayList<>();

  @Activate
  public StreamDriver(@Reference Appliance appliance, @Reference Intake intake) {
    for (StreamSettings stream : StreamSettings.readAll(appliance.turbine())) {
      String origin = stream.source().name();
      Feed feed = new Feed(stream.waveform(), origin, appliance, intake, InstantSource.system());
      feeds.add(feed);
      readers.add(new StreamReader(stream, feed));
    }
  }

  @Override
  public boolean captureNow(String measurement) {
    return feeds.stream().anyMatch(feed -> feed.captureNow(measurement));
  }

  @Deactivate
  @Override
  public void close() {
    readers.forEach(StreamReader::close);
    feeds.forEach(Feed::close);
  }
}
