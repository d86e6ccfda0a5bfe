package io.windhover.bridge.modbus;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.testkit.Released;
import io.windhover.testkit.Specimens;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The exported map, and what a client reads at each of its rows. */
class ReleasedRegistersListTest {

  private static final int FIXED = 6;

  @Test
  void theRegistersAreAsReleased(@TempDir Path data) throws IOException {
    Released offered = new Released();
    try (Rig rig = new Rig(data)) {
      rig.tags.publish(
          Reading.of(Tag.count("Appliance.Heartbeat", ""), 7L, Instant.EPOCH),
          Reading.of(Tag.status("Turbine.Status", ""), Status.ALARM, Instant.EPOCH),
          Reading.of(Tag.health("Appliance.Status", ""), Status.LEARNING, Instant.EPOCH));
      rig.start(Specimens.readings().toArray(Reading[]::new));
      Rig.await().until(() -> !rig.read(FIXED, 1).startsWith("exception"));

      List<CsvRecord> rows =
          CsvReader.builder().ofCsvRecord(MapExport.csv(data, damage -> {})).stream().toList();
      List<String> headings = rows.get(0).getFields();
      headings.forEach(each -> offered.add("map column", headings.indexOf(each) + 1, each));
      for (CsvRecord row : rows.subList(1, rows.size())) {
        add(offered, rig, row.getFields());
      }
    }
    offered.check("modbus.txt");
  }

  private static void add(Released offered, Rig rig, List<String> row) throws IOException {
    String tag = row.get(0);
    int address = Integer.parseInt(row.get(1));
    String type = row.get(3);
    String words = rig.read(address, type.equals("float32") ? 2 : 1);
    if (address < FIXED) {
      // The last address moves with the specimens.
      offered.add("address", address, tag, type, address == 3 ? "" : "reads " + words);
    } else {
      int quality = Integer.parseInt(row.get(5));
      offered.add(
          "tag",
          tag,
          type,
          "reads",
          words,
          "with quality",
          rig.read(quality, 1),
          "at +" + (quality - address));
    }
  }
}
