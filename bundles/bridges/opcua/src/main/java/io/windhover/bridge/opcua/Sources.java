package io.windhover.bridge.opcua;

import io.windhover.api.appliance.Learning;
import io.windhover.api.recording.Capture;
import io.windhover.api.tag.History;
import io.windhover.api.tag.Tags;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * What the server publishes and acts on. All but the tags come and go, as when the configuration
 * changes, and no session notices.
 */
final class Sources {

  final Tags tags;
  final AlarmFeed alarms = new AlarmFeed();
  final Slot<History> history = new Slot<>();
  final Slot<Learning> learning = new Slot<>();
  final List<Capture> captures = new CopyOnWriteArrayList<>();

  Sources(Tags tags) {
    this.tags = tags;
  }
}
