package io.windhover.bridge.web;

import static io.windhover.bridge.web.Rig.TIME;
import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ChangesTest {

  /** A client that asks now and then must hold what the server holds, whatever came between. */
  @Property(seed = "7")
  void aClientThatMergesTheNewsHoldsTheSameTags(@ForAll long seed) {
    Random random = new Random(seed);
    Changes changes = new Changes();
    Map<String, Reading> server = new TreeMap<>();
    Map<String, Reading> client = new TreeMap<>();
    String cursor = "";
    for (int step = 0; step < 60; step++) {
      String name = "T" + random.nextInt(6);
      server.put(name, Reading.of(Tag.count(name, ""), (long) random.nextInt(3), TIME));
      server.remove("T" + random.nextInt(30));
      changes = random.nextInt(20) == 0 ? new Changes() : changes;
      changes.noteTags(List.copyOf(server.values()));
      if (random.nextBoolean()) {
        Changes.News news = changes.since(cursor);
        if (news.complete()) {
          client.clear();
        }
        news.readings().forEach(reading -> client.put(reading.tag().name(), reading));
        cursor = news.cursor();
        assertThat(client).isEqualTo(server);
        assertThat(changes.since(cursor).readings()).isEmpty();
      }
    }
  }
}
