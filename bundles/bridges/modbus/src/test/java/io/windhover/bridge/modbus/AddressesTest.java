package io.windhover.bridge.modbus;

import static io.windhover.bridge.modbus.Rig.await;
import static io.windhover.bridge.modbus.Rig.number;
import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An address, once given, never moves. */
class AddressesTest {

  private static final String ONE = "3f80 0000 0000 0000";
  private static final String TWO = "4000 0000 0000 0000";

  @TempDir Path data;

  private Path file(String name) {
    return data.resolve("modbus").resolve(name);
  }

  /** Leaves a map that has Z at address 6. */
  private void runOnce() throws IOException {
    new Rig(data).start(number("Z", 1.0)).close();
  }

  /** With A, which a new map would put first. */
  private Rig runAgain() throws IOException {
    return new Rig(data).start(number("A", 2.0), number("Z", 1.0));
  }

  @Test
  void aTagKeepsItsPlaceWhileItIsAwayOrOfAnotherKind() throws IOException {
    runOnce();
    try (Rig rig = new Rig(data).start(number("A", 2.0))) {
      assertThat(rig.read(6, 8)).isEqualTo("7fc0 0000 0001 0000 " + TWO);

      rig.tags.publish(Reading.of(Tag.flag("Z", ""), true, Instant.EPOCH));
      rig.awaitRegisters(6, "7fc0 0000 0004 0000 " + TWO + " 0001 0000");
    }
    try (Rig rig = runAgain()) {
      assertThat(rig.read(6, 8)).isEqualTo(ONE + " " + TWO);
    }
  }

  @Test
  void anAddressIsServedOnlyOnceItIsWritten() throws IOException {
    runOnce();
    Path obstacle = Files.createDirectory(file("draft"));
    try (Rig rig = runAgain()) {
      assertThat(rig.warnings()).contains("New tags get no address");
      assertThat(rig.read(6, 4)).isEqualTo(ONE);
      assertThat(rig.read(10, 4)).isEqualTo("exception 02");

      Files.delete(obstacle);
      rig.awaitRegisters(10, TWO);
      assertThat(MapExport.csv(data, damage -> {})).contains("\"A\",\"10\"");
      assertThat(new MapListing(new FakeAppliance(Turbines.tower(), data)).rows(100))
          .anySatisfy(row -> assertThat(row).startsWith("A", "10", "11", "float32"));
      await().until(() -> rig.warnings().isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"map", "map.copy"})
  void eitherCopyMendsTheOther(String damaged) throws IOException {
    runOnce();
    Files.writeString(file(damaged), Files.readString(file(damaged)).replace(",Z,", ",A,"));
    List<String> warnings = new ArrayList<>();
    assertThat(MapExport.csv(data, warnings::add)).contains("\"Z\",\"6\"");
    assertThat(warnings).containsExactly(file(damaged) + " is damaged: its checksum is wrong");

    try (Rig rig = runAgain()) {
      assertThat(rig.read(6, 8)).isEqualTo(ONE + " " + TWO);
    }
    assertThat(file("map")).hasSameBinaryContentAs(file("map.copy"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"map", "map.copy"})
  void aKillBetweenTheCopiesLosesNothing(String behind) throws IOException {
    runOnce();
    byte[] earlier = Files.readAllBytes(file(behind));
    runAgain().close();
    Files.write(file(behind), earlier);
    Files.writeString(file("draft"), "half writ");

    try (Rig rig = new Rig(data).start(number("B", 1.0), number("A", 2.0))) {
      assertThat(rig.read(10, 8)).isEqualTo(TWO + " " + ONE);
    }
  }

  @Test
  void aKillDuringTheFirstWriteLeavesAFirstStart() throws IOException {
    Files.writeString(Files.createDirectory(data.resolve("modbus.new")).resolve("map"), "half");
    try (Rig rig = runAgain()) {
      assertThat(rig.read(6, 8)).isEqualTo(TWO + " " + ONE);
    }
  }

  @Test
  void aLostMapIsNotRenumberedAndCanBeRestored() throws IOException {
    runOnce();
    byte[] backup = Files.readAllBytes(file("map"));
    Files.write(file("map"), new byte[0]);
    Files.delete(file("map.copy"));

    try (Rig rig = runAgain()) {
      assertThat(rig.warnings()).contains("map is damaged", "map.copy is missing", "backup");
      assertThat(rig.read(1, 3)).isEqualTo("0004 0004 0005");
      assertThat(rig.read(6, 2)).isEqualTo("exception 02");
      assertThat(file("map")).isEmptyFile();

      Files.write(file("map"), backup);
      rig.awaitRegisters(6, ONE + " " + TWO);
    }
  }

  @Test
  void aMapFromANewerReleaseIsLeftAlone() throws IOException {
    runOnce();
    Files.writeString(file("map"), "windhover-modbus-map 2 anything\n");
    try (Rig rig = runAgain()) {
      assertThat(rig.warnings()).contains("format 2 from a newer release");
      assertThat(rig.read(6, 2)).isEqualTo("exception 02");
    }
    assertThat(file("map")).hasContent("windhover-modbus-map 2 anything");
  }

  /** Every later release must read this very text. */
  @Test
  void readsTheFirstFormat() throws IOException {
    Files.createDirectory(data.resolve("modbus"));
    Files.writeString(
        file("map"),
        "windhover-modbus-map 1 ce7a0b47\nABCD\n"
            + "6,STATUS,S.Status,,0 OK,\r\n8,FLOAT,Z,Hz,,\r\n12,CODE,C,,0 NONE,\r\n");
    try (Rig rig = runAgain()) {
      assertThat(rig.read(6, 12)).isEqualTo("0004 0001 " + ONE + " ffff 0001 " + TWO);
    }
  }

  @Test
  void aFullMapSaysSoAndKeepsWhatItHas() throws IOException {
    Reading[] many =
        IntStream.range(0, 16_400).mapToObj(i -> number("N" + i, 1.0)).toArray(Reading[]::new);
    try (Rig rig = new Rig(data).start(many)) {
      assertThat(rig.warnings()).contains("All addresses are taken");
      assertThat(rig.read(3, 1)).isEqualTo("fffd");
      assertThat(rig.read(65_530, 4)).isEqualTo(ONE);
    }
  }

  @Property(seed = "502")
  void tagsThatComeAndGoMoveNoOther(
      @ForAll @Size(max = 6) List<@Size(max = 8) Set<@IntRange(max = 23) Integer>> releases) {
    RegisterMap map = RegisterMap.empty(FloatOrder.ABCD);
    for (Set<Integer> release : releases) {
      List<Tag> tags =
          release.stream()
              .map(i -> i % 2 == 0 ? Tag.count("T" + i / 2, "") : Tag.flag("T" + i / 2, ""))
              .toList();
      RegisterMap next = map.with(tags);

      assertThat(next.slots().subList(0, map.slots().size())).isEqualTo(map.slots());
      assertThat(next.assigned()).allMatch(slot -> slot.address() % 2 == 0);
      assertThat(next.slots())
          .extracting(Slot::tag)
          .containsAll(tags.stream().map(Tag::name).toList());
      map = next;
    }
  }

  @Test
  void exportsBothCountsAndKeepsTextAsText() throws IOException {
    Rig rig = new Rig(data);
    rig.configure("byteOrder: CDAB");
    rig.start(
            Reading.waiting(Tag.number("=1+1", "-", "A \"b\";=c,\nd")),
            Reading.waiting(Tag.choice("Fault", List.of("NONE", "ICE"), " @x")))
        .close();

    assertThat(MapExport.csv(data, damage -> {}).replace('"', '`').lines())
        .hasSize(8)
        .startsWith(
            "`tag`,`address (from 0)`,`register (from 1)`,`type`,`byte order`,"
                + "`quality address (from 0)`,`quality register (from 1)`,"
                + "`unit`,`codes`,`description`")
        .endsWith(
            "`'=1+1`,`6`,`7`,`float32`,`CDAB`,`8`,`9`,`'-`,,`A ``b``;=c, d`",
            "`Fault`,`10`,`11`,`uint16`,,`11`,`12`,,`0 NONE; 1 ICE`,`' @x`");
  }
}
