package io.windhover.bridge.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredDataItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;

/**
 * Hands changes to subscribers as they happen: nothing is polled, and no value slips between
 * samples.
 */
final class Watchers {

  /** Milo allocates a queue at once, at whatever length a client asks for. */
  private static final int LONGEST_QUEUE = 1000;

  private final Function<DataItem, DataValue> reader;
  private final Map<NodeId, Set<DataItem>> items = new HashMap<>();

  Watchers(Function<DataItem, DataValue> reader) {
    this.reader = reader;
  }

  static UInteger boundedQueue(UInteger wanted) {
    return uint(Math.min(wanted.longValue(), LONGEST_QUEUE));
  }

  synchronized void set(UaVariableNode node, DataValue value) {
    node.setValue(value);
    for (DataItem item : items.getOrDefault(node.getNodeId(), Set.of())) {
      if (item.isSamplingEnabled()) {
        item.setValue(wantsWholeValue(item) ? value : reader.apply(item));
      }
    }
  }

  synchronized void add(DataItem item) {
    items.computeIfAbsent(nodeOf(item), node -> new HashSet<>()).add(item);
    sample(item);
  }

  synchronized void remove(DataItem item) {
    Set<DataItem> others = items.get(nodeOf(item));
    if (others != null) {
      others.remove(item);
    }
  }

  synchronized void sample(DataItem item) {
    if (item instanceof MonitoredDataItem data
        && data.getEuRange() != null
        && data.getEuRange().getHigh().isNaN()) {
      // A percent deadband of an unknown range would hold back every change: let all pass.
      data.setEuRange(new Range(0.0, 0.0));
    }
    if (item.isSamplingEnabled()) {
      item.setValue(reader.apply(item));
    }
  }

  private static boolean wantsWholeValue(DataItem item) {
    ReadValueId wanted = item.getReadValueId();
    return wanted.getAttributeId().equals(AttributeId.Value.uid())
        && Objects.requireNonNullElse(wanted.getIndexRange(), "").isEmpty();
  }

  private static NodeId nodeOf(DataItem item) {
    return item.getReadValueId().getNodeId();
  }
}
