package io.windhover.bridge.opcua;

import static io.windhover.bridge.opcua.Rig.PASSWORD;
import static io.windhover.bridge.opcua.Rig.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.windhover.access.Certificate;
import io.windhover.access.TrustList;
import io.windhover.access.UserFile;
import io.windhover.api.appliance.Learning;
import io.windhover.api.internal.access.Role;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Status;
import io.windhover.testkit.FakeAlarms;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.identity.AnonymousProvider;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.FilterOperator;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterElement;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.LiteralOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Milo clients against the server as it is by default. The tests share it. */
class SecureSessionTest {

  private static final Instant TIME = Instant.parse("2026-01-01T00:10:00Z");

  private record Event(ByteString id, NodeId condition, String summary) {}

  private static Rig rig;
  private static ServerIdentity known;
  private static OpcUaClient operator;
  private static OpcUaClient reader;

  private final FakeAlarms alarms = new FakeAlarms();

  @BeforeAll
  static void start(@TempDir Path data) throws Exception {
    known = Rig.identity(data.resolve("client"));
    new TrustList(data).accept(new Certificate(known.certificate()));
    new UserFile(data).put("ann", Role.OPERATOR, PASSWORD);
    new UserFile(data).put("bob", Role.READER, PASSWORD);
    rig = new Rig(data, "");
    operator = rig.connect(known, new UsernameProvider("ann", PASSWORD));
    reader = rig.connect(known, new UsernameProvider("bob", PASSWORD));
  }

  @AfterAll
  static void stop() throws UaException {
    operator.disconnect();
    reader.disconnect();
    rig.close();
  }

  private static NodeId own(int number) {
    return new NodeId(operator.getNamespaceTable().getIndex("urn:windhover"), uint(number));
  }

  @Test
  void offersOnlyEncryptedEndpointsWithLogin() throws Exception {
    List<EndpointDescription> endpoints = DiscoveryClient.getEndpoints(rig.url()).get();
    assertThat(endpoints)
        .extracting(EndpointDescription::getSecurityMode)
        .containsOnly(MessageSecurityMode.SignAndEncrypt);
    assertThatThrownBy(() -> rig.connect(known, new AnonymousProvider()))
        .isInstanceOf(UaException.class);
  }

  @Test
  void refusesAWrongPasswordAndLogsIt() {
    assertThatThrownBy(() -> rig.connect(known, new UsernameProvider("ann", "wrong")))
        .asString()
        .contains("Bad_UserAccessDenied");
    assertThat(rig.audit("refused"))
        .content()
        .contains("\"ann\",\"action\":\"Log in to OPC UA from 127.0.0.1: wrong password");
  }

  @Test
  void aCertificateCountsFromItsAcceptanceUntilItsRemoval(@TempDir Path folder) throws Exception {
    ServerIdentity stranger = Rig.identity(folder);
    Certificate certificate = new Certificate(stranger.certificate());
    UsernameProvider bob = new UsernameProvider("bob", PASSWORD);
    TrustList list = new TrustList(rig.data);

    assertThatThrownBy(() -> rig.connect(stranger, bob))
        .asString()
        .contains("Bad_SecurityChecksFailed");
    assertThat(rig.audit("refused")).content().contains(certificate.thumbprint());
    assertThat(list.refused()).containsExactly(certificate);

    list.accept(certificate);
    OpcUaClient client = rig.connect(stranger, bob);
    try {
      NodeId early = Rig.id(client, "Early");
      assertThat(client.readValue(0, TimestampsToReturn.Both, early).value().value()).isEqualTo(3L);
      list.remove(certificate);
      await()
          .untilAsserted(
              () ->
                  assertThatThrownBy(() -> client.readValue(0, TimestampsToReturn.Both, early))
                      .asString()
                      .contains("Bad_SessionIdInvalid"));
    } finally {
      client.disconnect();
    }
  }

  @Test
  void onlyAnOperatorRelearnsAndCaptures() throws UaException {
    List<String> done = new CopyOnWriteArrayList<>();
    Learning learning = measurement -> measurement.equals("tower") && done.add("relearn");
    assertThat(call(operator, own(1), own(2), "tower")).isEqualTo(StatusCodes.Bad_OutOfService);
    rig.bridge.setLearning(learning);
    rig.bridge.addCapture(measurement -> false);
    rig.bridge.addCapture(measurement -> measurement.equals("tower") && done.add("capture"));

    for (NodeId method : List.of(own(2), own(3))) {
      assertThat(call(reader, own(1), method, "tower")).isEqualTo(StatusCodes.Bad_UserAccessDenied);
      assertThat(call(operator, own(1), method, "towel")).isEqualTo(StatusCodes.Bad_NotFound);
      assertThat(call(operator, own(1), method, 7)).isEqualTo(StatusCodes.Bad_InvalidArgument);
      assertThat(call(operator, own(1), method, "tower")).isZero();
    }
    assertThat(done).containsExactly("relearn", "capture");
    assertThat(rig.audit("refused"))
        .content()
        .contains("\"bob\",\"action\":\"Relearn tower: only an operator may");
    assertThat(rig.audit("done")).content().contains("\"ann\",\"action\":\"CaptureNow tower\"");
  }

  @Test
  void anAlarmIsRaisedEscalatedAcknowledgedAndCleared() throws UaException {
    rig.bridge.setAlarms(alarms);
    List<Event> events = new CopyOnWriteArrayList<>();
    listen(NodeIds.Server, "Gear.Status", events);

    alarms.publish(new Alarm(1, "Gear.Status", Status.WARNING, "Worn", TIME, null, null));
    await().until(() -> events.size() == 1);
    alarms.publish(new Alarm(1, "Gear.Status", Status.ALARM, "Broken", TIME, null, null));
    await().until(() -> events.size() == 2);
    assertThat(acknowledge(reader, events.get(1))).isEqualTo(StatusCodes.Bad_UserAccessDenied);
    assertThat(acknowledge(operator, events.get(0))).isEqualTo(StatusCodes.Bad_EventIdUnknown);
    assertThat(acknowledge(operator, events.get(1))).isZero();
    assertThat(acknowledge(operator, events.get(1)))
        .isEqualTo(StatusCodes.Bad_ConditionBranchAlreadyAcked);
    await().until(() -> events.size() == 3);
    alarms.publish(
        new Alarm(
            1,
            "Gear.Status",
            Status.ALARM,
            "Broken",
            TIME,
            TIME,
            alarms.open().get(0).acknowledgement()));

    await().until(() -> events.size() == 4);
    assertThat(events)
        .extracting(Event::summary)
        .containsExactly(
            "Worn 500 true false true ",
            "Broken 900 true false true ",
            "Broken 900 true true true ann",
            "Broken 900 false true false ann");
    assertThat(events).extracting(Event::id).doesNotHaveDuplicates();
    assertThat(rig.audit("done"))
        .content()
        .contains("Acknowledge alarm 1 on Gear.Status (Boat on Monday)");
  }

  @Test
  void aRefreshGoesToItsCallerAloneAndSessionsOutlastTheEngine() throws UaException {
    alarms.publish(new Alarm(7, "Tower.Status", Status.WARNING, "Soft", TIME, TIME, null));
    rig.bridge.setAlarms(alarms);
    NodeId session = reader.getSession().getSessionId();
    List<Event> events = new CopyOnWriteArrayList<>();
    List<Event> others = new CopyOnWriteArrayList<>();
    UInteger subscription = listen(own(1), "Tower.Status", events);
    // So that all come in one message: Milo's client may swap two that follow closely.
    reader.setPublishingMode(false, List.of(subscription));
    listen(NodeIds.Server, "Tower.Status", others);

    assertThat(
            call(
                operator,
                NodeIds.ConditionType,
                NodeIds.ConditionType_ConditionRefresh,
                subscription))
        .isEqualTo(StatusCodes.Bad_SubscriptionIdInvalid);
    assertThat(
            call(
                reader,
                NodeIds.ConditionType,
                NodeIds.ConditionType_ConditionRefresh,
                subscription))
        .isZero();
    rig.bridge.unsetAlarms(alarms);
    rig.appliance.reconfigure(rig.turbine("", "name: Renamed"));
    rig.bridge.setAlarms(alarms);
    rig.bridge.unsetAlarms(alarms);
    rig.bridge.setAlarms(new FakeAlarms());
    reader.setPublishingMode(true, List.of(subscription));

    await().until(() -> events.size() == 4 && !others.isEmpty());
    assertThat(events)
        .extracting(Event::summary)
        .containsExactly(
            "RefreshStart 1 null null null null",
            "Soft 500 false false true ",
            "RefreshEnd 1 null null null null",
            "Soft 500 false true false ");
    assertThat(others).containsExactly(events.get(3));
    assertThat(reader.getSession().getSessionId()).isEqualTo(session);
  }

  private static long acknowledge(OpcUaClient client, Event event) throws UaException {
    return call(
        client,
        event.condition(),
        NodeIds.AcknowledgeableConditionType_Acknowledge,
        event.id(),
        LocalizedText.english("Boat on Monday"));
  }

  private static SimpleAttributeOperand field(String path) {
    QualifiedName[] names =
        Arrays.stream(path.split("/"))
            .map(name -> new QualifiedName(0, name))
            .toArray(QualifiedName[]::new);
    return new SimpleAttributeOperand(
        NodeIds.AlarmConditionType, names, AttributeId.Value.uid(), null);
  }

  /** Subscribes as a careless client does: with a field that no event has, and no queue. */
  private static UInteger listen(NodeId notifier, String source, List<Event> events)
      throws UaException {
    SimpleAttributeOperand[] fields =
        Stream.concat(
                Stream.of(
                    new SimpleAttributeOperand(
                        NodeIds.ConditionType, null, AttributeId.NodeId.uid(), null)),
                Stream.of(
                        "EventId",
                        "Vendor",
                        "Message",
                        "Severity",
                        "ActiveState/Id",
                        "AckedState/Id",
                        "Retain",
                        "ClientUserId")
                    .map(SecureSessionTest::field))
            .toArray(SimpleAttributeOperand[]::new);
    EncodingContext encoding = reader.getStaticEncodingContext();
    SimpleAttributeOperand sourceName =
        new SimpleAttributeOperand(
            NodeIds.BaseEventType,
            field("SourceName").getBrowsePath(),
            AttributeId.Value.uid(),
            null);
    ExtensionObject[] operands = {
      ExtensionObject.encode(encoding, sourceName),
      ExtensionObject.encode(encoding, new LiteralOperand(new Variant(source)))
    };
    ContentFilter where =
        new ContentFilter(
            new ContentFilterElement[] {new ContentFilterElement(FilterOperator.Equals, operands)});
    OpcUaMonitoredItem item =
        OpcUaMonitoredItem.newEventItem(notifier, new EventFilter(fields, where));
    item.setQueueSize(uint(0));
    item.setEventValueListener(
        (from, values) ->
            events.add(
                new Event(
                    (ByteString) values[1].value(),
                    (NodeId) values[0].value(),
                    Arrays.stream(values)
                        .skip(3)
                        .map(Variant::value)
                        .map(
                            value ->
                                value instanceof LocalizedText text
                                    ? text.text()
                                    : String.valueOf(value))
                        .collect(Collectors.joining(" ")))));
    OpcUaSubscription subscription = new OpcUaSubscription(reader, 20);
    subscription.create();
    subscription.addMonitoredItem(item);
    subscription.synchronizeMonitoredItems();
    return subscription.getSubscriptionId().orElseThrow();
  }
}
