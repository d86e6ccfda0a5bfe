package io.windhover.bridge.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.ServiceSets;
import org.eclipse.milo.opcua.sdk.server.servicesets.MonitoredItemServiceSet;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultMonitoredItemServiceSet;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.FilterOperator;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterElement;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ElementOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.FilterOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.LiteralOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites what clients ask of events, where Milo would silently withhold them: it sends nothing if
 * one selected field is unknown or inherited, takes the default queue to be one event long, and
 * filters out the marks around a refresh, which must always pass.
 */
final class LenientEvents extends DefaultMonitoredItemServiceSet {

  static final ServiceSets SERVICES =
      new ServiceSets() {
        @Override
        public MonitoredItemServiceSet createMonitoredItemServiceSet(OpcUaServer server) {
          return new LenientEvents(server);
        }
      };

  private static final UInteger QUEUE = uint(1000);

  private final EncodingContext encoding;

  private LenientEvents(OpcUaServer server) {
    super(server);
    encoding = server.getStaticEncodingContext();
  }

  @Override
  public CreateMonitoredItemsResponse onCreateMonitoredItems(
      ServiceRequestContext context, CreateMonitoredItemsRequest request) throws UaException {
    MonitoredItemCreateRequest[] items =
        Lists.ofNullable(request.getItemsToCreate()).stream()
            .map(
                item ->
                    new MonitoredItemCreateRequest(
                        item.getItemToMonitor(),
                        item.getMonitoringMode(),
                        mend(item.getRequestedParameters())))
            .toArray(MonitoredItemCreateRequest[]::new);
    return super.onCreateMonitoredItems(
        context,
        new CreateMonitoredItemsRequest(
            request.getRequestHeader(),
            request.getSubscriptionId(),
            request.getTimestampsToReturn(),
            items));
  }

  @Override
  public ModifyMonitoredItemsResponse onModifyMonitoredItems(
      ServiceRequestContext context, ModifyMonitoredItemsRequest request) throws UaException {
    MonitoredItemModifyRequest[] items =
        Lists.ofNullable(request.getItemsToModify()).stream()
            .map(
                item ->
                    new MonitoredItemModifyRequest(
                        item.getMonitoredItemId(), mend(item.getRequestedParameters())))
            .toArray(MonitoredItemModifyRequest[]::new);
    return super.onModifyMonitoredItems(
        context,
        new ModifyMonitoredItemsRequest(
            request.getRequestHeader(),
            request.getSubscriptionId(),
            request.getTimestampsToReturn(),
            items));
  }

  private MonitoringParameters mend(MonitoringParameters asked) {
    return eventFilter(asked.getFilter())
        .map(
            filter ->
                new EventFilter(
                    Lists.ofNullable(filter.getSelectClauses()).stream()
                        .map(LenientEvents::mend)
                        .toArray(SimpleAttributeOperand[]::new),
                    passingMarks(filter.getWhereClause())))
        .map(
            filter ->
                new MonitoringParameters(
                    asked.getClientHandle(),
                    asked.getSamplingInterval(),
                    ExtensionObject.encode(encoding, filter),
                    QUEUE,
                    asked.getDiscardOldest()))
        .orElse(asked);
  }

  /** Milo checks no field of the base type, and gives null for one that an event lacks. */
  private static SimpleAttributeOperand mend(SimpleAttributeOperand field) {
    QualifiedName[] path = Objects.requireNonNullElse(field.getBrowsePath(), new QualifiedName[0]);
    NodeId type = path.length == 0 ? NodeIds.ConditionType : NodeIds.BaseEventType;
    return new SimpleAttributeOperand(
        type,
        path,
        path.length == 0 ? AttributeId.NodeId.uid() : field.getAttributeId(),
        field.getIndexRange());
  }

  private Optional<EventFilter> eventFilter(@Nullable ExtensionObject filter) {
    try {
      return filter != null
              && !filter.isNull()
              && filter.decode(encoding) instanceof EventFilter events
          ? Optional.of(events)
          : Optional.empty();
    } catch (UaSerializationException leftToMiloToRefuse) {
      return Optional.empty();
    }
  }

  /** The clause, or any system event. Its root moves to the end, so that all indices stay. */
  private ContentFilter passingMarks(ContentFilter where) {
    List<ContentFilterElement> elements = new ArrayList<>(Lists.ofNullable(where.getElements()));
    int count = elements.size();
    if (count == 0) {
      return where;
    }
    elements.add(
        element(FilterOperator.OfType, new LiteralOperand(new Variant(NodeIds.SystemEventType))));
    elements.add(
        elements.set(
            0,
            element(
                FilterOperator.Or,
                new ElementOperand(uint(count)),
                new ElementOperand(uint(count + 1)))));
    return new ContentFilter(elements.toArray(ContentFilterElement[]::new));
  }

  private ContentFilterElement element(FilterOperator operator, FilterOperand... operands) {
    return new ContentFilterElement(
        operator,
        Arrays.stream(operands)
            .map(each -> ExtensionObject.encode(encoding, each))
            .toArray(ExtensionObject[]::new));
  }
}
