package io.windhover.bridge.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.testkit.FakeTags;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DataChangeTrigger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DeadbandType;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A Milo client against the bridge. The tests share one server, each with tags of its own. */
class OpcUaBridgeTest {

  private static final Instant TIME = Instant.parse("2026-01-01T00:10:00Z");
  private static final String ANONYMOUS = "access: {anonymous: true}";

  private static Rig rig;
  private static FakeTags tags;
  private static OpcUaClient client;

  @BeforeAll
  static void start(@TempDir Path data) throws UaException {
    rig = new Rig(data, ANONYMOUS);
    tags = rig.tags;
    client = OpcUaClient.create(rig.url()).connect();
  }

  @AfterAll
  static void stopsAndLeavesNoThread() throws UaException {
    client.disconnect();
    rig.close();
    assertThat(rig.appliance.health()).isEmpty();
    await()
        .untilAsserted(
            () ->
                assertThat(Thread.getAllStackTraces().keySet())
                    .noneMatch(thread -> thread.getName().startsWith("windhover-opcua")));
  }

  private static NodeId id(String tag) {
    return new NodeId(client.getNamespaceTable().getIndex("urn:windhover"), tag);
  }

  private static DataValue read(NodeId node) throws UaException {
    return client.readValue(0, TimestampsToReturn.Both, node);
  }

  private static List<ReferenceDescription> children(NodeId parent, String name)
      throws UaException {
    return client.getAddressSpace().browse(parent).stream()
        .filter(child -> name.equals(child.getBrowseName().getName()))
        .toList();
  }

  private static NodeId follow(NodeId start, String... path) throws UaException {
    NodeId node = start;
    for (String name : path) {
      List<ReferenceDescription> found = children(node, name);
      assertThat(found).as(name).hasSize(1);
      node = found.get(0).getNodeId().toNodeId(client.getNamespaceTable()).orElseThrow();
    }
    return node;
  }

  private static EUInformation unitOf(String tag) throws UaException {
    Object unit = read(follow(id(tag), "EngineeringUnits")).value().value();
    return (EUInformation) ((ExtensionObject) unit).decode(client.getStaticEncodingContext());
  }

  private static List<Object> watch(OpcUaMonitoredItem item) throws UaException {
    List<Object> seen = new CopyOnWriteArrayList<>();
    item.setQueueSize(uint(10));
    item.setDataValueListener((source, value) -> seen.add(value.value().value()));
    OpcUaSubscription subscription = new OpcUaSubscription(client, 20);
    subscription.create();
    subscription.addMonitoredItem(item);
    subscription.synchronizeMonitoredItems();
    await().until(() -> !seen.isEmpty());
    return seen;
  }

  @Test
  void reportsItsAddressAndHasTheTagsThatCameBefore() throws UaException {
    assertThat(rig.appliance.health()).allMatch(part -> part.status() == Status.OK);
    assertThat(rig.health()).isEqualTo(rig.url() + " (reading needs no login)");
    assertThat(read(id("Early")).value().value()).isEqualTo(3L);
  }

  @Test
  void publishesANumberAsAnAnalogItem() throws UaException {
    String name = "Modes.1.Frequency";
    tags.publish(Reading.of(Tag.number(name, "Hz", "First mode"), 0.375, TIME));

    DataValue value = read(id(name));
    assertThat(value.value().value()).isEqualTo(0.375);
    assertThat(value.statusCode().isGood()).isTrue();
    assertThat(value.sourceTime().getJavaInstant()).isEqualTo(TIME);
    assertThat(unitOf(name).getDescription().text()).isEqualTo("hertz");
    assertThat(client.getAddressSpace().getNode(id(name)).getDescription().text())
        .isEqualTo("First mode");
    NodeId folder = follow(NodeIds.ObjectsFolder, "Windhover", "Modes", "1");
    assertThat(follow(folder, "Frequency")).isEqualTo(id(name));
    assertThat(children(folder, "Frequency").get(0).getTypeDefinition())
        .isEqualTo(NodeIds.AnalogItemType.expanded());
  }

  @Test
  void publishesStatusesAndChoicesAsNumberedStates() throws UaException {
    tags.publish(
        Reading.of(Tag.status("Gear.Status", ""), Status.ALARM, TIME),
        Reading.of(Tag.choice("Gear.Fault", List.of("NONE", "SUN"), ""), "SUN", TIME));

    assertThat(read(id("Gear.Status")).value().value()).isEqualTo(uint(3));
    assertThat((LocalizedText[]) read(follow(id("Gear.Status"), "EnumStrings")).value().value())
        .extracting(LocalizedText::text)
        .containsExactly("OK", "LEARNING", "WARNING", "ALARM", "UNKNOWN");
    assertThat(read(id("Gear.Fault")).value().value()).isEqualTo(uint(1));
  }

  @Test
  void tellsTheQuality() throws UaException {
    Tag tag = Tag.number("Doubtful", "", "");
    record Case(Reading reading, long code, Variant value) {}
    for (Case each :
        List.of(
            new Case(
                Reading.waiting(tag), StatusCodes.Bad_WaitingForInitialData, Variant.NULL_VALUE),
            new Case(
                Reading.of(tag, null, TIME), StatusCodes.Bad_SensorFailure, Variant.NULL_VALUE),
            new Case(
                new Reading(tag, 1.0, TIME, Quality.STALE),
                StatusCodes.Uncertain_NoCommunicationLastUsableValue,
                new Variant(1.0)),
            new Case(
                new Reading(tag, 1.0, TIME, Quality.OUT_OF_SERVICE),
                StatusCodes.Bad_OutOfService,
                Variant.NULL_VALUE))) {
      tags.publish(each.reading());
      DataValue value = read(id("Doubtful"));
      assertThat(value.statusCode().value()).isEqualTo(each.code());
      assertThat(value.value()).isEqualTo(each.value());
    }
  }

  @Test
  void keepsTagsApartFromFoldersAndProperties() throws UaException {
    List<String> names = List.of("A", "A.B", "A.B.EURange", "A..B", ".A", "A.", ".");
    names.forEach(
        name -> tags.publish(Reading.of(Tag.number(name, "", ""), 1.0 * name.hashCode(), TIME)));

    for (String name : names) {
      assertThat(read(id(name)).value().value()).isEqualTo(1.0 * name.hashCode());
    }
    assertThat(children(follow(NodeIds.ObjectsFolder, "Windhover"), "A")).hasSize(2);
    assertThat(follow(id("A.B"), "EURange")).isNotEqualTo(id("A.B.EURange"));
  }

  @Test
  void refusesWrites() throws UaException {
    var results = client.writeValues(List.of(id("Early")), List.of(new DataValue(new Variant(9L))));
    assertThat(results.get(0).value()).isEqualTo(StatusCodes.Bad_UserAccessDenied);
  }

  @Test
  void deliversEveryChangeAlsoAcrossANewDefinition() throws UaException {
    Tag before = Tag.number("Watched.Level", "m/s", "");
    tags.publish(Reading.of(before, 1.0, TIME));
    List<Object> seen = watch(OpcUaMonitoredItem.newDataItem(id(before.name())));

    tags.publish(Reading.of(before, 2.0, TIME));
    tags.publish(Reading.of(before, 3.0, TIME));
    tags.publish(Reading.of(Tag.number(before.name(), "mm/s", ""), 4.0, TIME));

    await().untilAsserted(() -> assertThat(seen).containsExactly(1.0, 2.0, 3.0, 4.0));
    assertThat(unitOf(before.name()).getDisplayName().text()).isEqualTo("mm/s");
    assertThat(follow(NodeIds.ObjectsFolder, "Windhover", "Watched", "Level"))
        .isEqualTo(id(before.name()));
  }

  @Test
  void aPercentDeadbandOfAnUnknownRangeHidesNoChange() throws UaException {
    Tag tag = Tag.number("Banded", "furlong", "");
    tags.publish(Reading.of(tag, 1.0, TIME));
    OpcUaMonitoredItem item = OpcUaMonitoredItem.newDataItem(id(tag.name()));
    item.setFilter(
        new DataChangeFilter(
            DataChangeTrigger.StatusValue, uint(DeadbandType.Percent.getValue()), 5.0));
    List<Object> seen = watch(item);

    tags.publish(Reading.of(tag, 2.0, TIME));

    await().untilAsserted(() -> assertThat(seen).containsExactly(1.0, 2.0));
  }

  @Test
  void givesARangeToDrawANumberIn() throws UaException {
    tags.publish(Reading.of(Tag.number("Structure.DamageIndex", "", ""), 7.0, TIME));

    Object range = read(follow(id("Structure.DamageIndex"), "EURange")).value().value();
    assertThat(((ExtensionObject) range).decode(client.getStaticEncodingContext()))
        .isEqualTo(new Range(0.0, 2.0));
    assertThat(read(id("Structure.DamageIndex")).value().value()).isEqualTo(7.0);
  }

  @ParameterizedTest
  @CsvSource({"OK, 0", "LEARNING, 0", "ALARM, 1", "UNKNOWN, 3", "WARNING, 4"})
  void tellsItsOwnHealthAsNamurDoes(Status status, int code) throws UaException {
    tags.publish(Reading.of(Tag.health("Appliance.Status", ""), status, TIME));
    assertThat(read(id("Appliance.DeviceHealth")).value().value()).isEqualTo(uint(code));
  }

  @Test
  void anAnonymousSessionCannotOperate() throws UaException {
    NodeId root = follow(NodeIds.ObjectsFolder, "Windhover");
    assertThat(Rig.call(client, root, follow(root, "Relearn"), "tower"))
        .isEqualTo(StatusCodes.Bad_UserAccessDenied);
    var written =
        client.writeValues(
            List.of(NodeIds.Server_ServerDiagnostics_EnabledFlag),
            List.of(DataValue.valueOnly(new Variant(true))));
    assertThat(written.get(0).value()).isEqualTo(StatusCodes.Bad_UserAccessDenied);
  }
}
