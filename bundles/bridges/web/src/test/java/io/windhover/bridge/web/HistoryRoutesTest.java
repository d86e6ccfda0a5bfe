package io.windhover.bridge.web;

import static io.windhover.bridge.web.Rig.OPEN;
import static io.windhover.bridge.web.Rig.TIME;
import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import io.windhover.bridge.web.Rig.Reply;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HistoryRoutesTest {

  private static final Tag LEVEL = Tag.number("A/b.Level", "Hz", "");
  private static final Tag REASON = Tag.text("T.Reason", "");

  /** Forward only, which is all that an export needs. A trend counts the days asked for. */
  private record Past(List<Reading> readings) implements History {

    @Override
    public List<Reading> read(String tag, Instant first, Instant last, int skip, int limit) {
      return readings.stream()
          .filter(each -> !each.time().isBefore(first) && !each.time().isAfter(last))
          .skip(skip)
          .limit(limit)
          .toList();
    }

    @Override
    public List<Span> trend(String tag, Instant first, Instant last, int most) throws IOException {
      if (most == 13) {
        throw new IOException("the disk has failed");
      }
      Instant end = Collections.min(List.of(last, Instant.parse("2026-03-01T00:00:00Z")));
      return List.of(new Span(first, end, Duration.between(first, last).toDays(), 0.1, 0.2, 0.3));
    }
  }

  private Rig rig;

  @BeforeEach
  void start() throws Exception {
    rig = new Rig(OPEN);
    rig.tags.publish(Reading.waiting(LEVEL), Reading.waiting(REASON));
    rig.services.history = new Past(List.of());
  }

  @AfterEach
  void stop() throws Exception {
    rig.close();
  }

  @Test
  void givesATrendInColumns() throws IOException {
    String query = "tag=A%2Fb.Level&from=2026-01-01&to=2026-02-01T01:00+01:00&points=7";
    assertThat(rig.get("/api/trend?" + query).text().replace('"', '`'))
        .isEqualTo(
            "{`start`:[`2026-01-01T00:00:00Z`],`end`:[`2026-02-01T00:00:00Z`],`count`:[31],"
                + "`min`:[0.1],`mean`:[0.2],`max`:[0.3]}");
  }

  @Test
  void asksAgainForTheTimeThatHasReadings() throws IOException {
    assertThat(rig.get("/api/trend?tag=A/b.Level&from=2026-01-01").text()).contains("[59]");
  }

  @Test
  void saysWhatIsWrongWithAQuestion() throws IOException {
    Map<String, String> refusals =
        Map.of(
            "", "400 Name a tag",
            "tag=Other", "404 No such tag",
            "tag=T.Reason", "400 A text",
            "tag=A/b.Level&from=yesterday", "400 from must be like",
            "tag=A/b.Level&to=%2B999999-01-01", "400 to must be like",
            "tag=A/b.Level&from=2026-02-01&to=2026-01-01", "400 The span ends before",
            "tag=A/b.Level&points=2001", "400 points must be",
            "tag=A/b.Level&points=13", "500 That failed",
            "tag=%zz", "400 The query");
    for (Map.Entry<String, String> each : refusals.entrySet()) {
      Reply reply = rig.get("/api/trend?" + each.getKey());
      assertThat(reply.status() + " " + reply.text()).startsWith(each.getValue());
    }
  }

  @Test
  void exportsEachReadingOnceThoughPagesEndWithinOneTime() throws IOException {
    int count = 2 * History.MAX_PAGE + 5;
    rig.services.history =
        new Past(
            IntStream.range(0, count)
                .mapToObj(
                    at -> Reading.of(LEVEL, (double) at, TIME.plusSeconds(Math.min(at, 9001) / 3)))
                .toList());

    Reply reply = rig.get("/api/history.csv?tag=A/b.Level");

    assertThat(reply.head()).contains("filename=\"A_b.Level.csv\"");
    assertThat(reply.text())
        .startsWith("time,\"A/b.Level [Hz]\",quality\r\n" + TIME + ",0.0,GOOD\r\n");
    assertThat(reply.text().lines().skip(1).map(line -> line.split(",", 3)[1]).toList())
        .isEqualTo(IntStream.range(0, count).mapToObj(at -> at + ".0").toList());
  }

  @Test
  void noExportedTextIsAFormula() throws IOException {
    rig.services.history = new Past(List.of(Reading.of(REASON, "=1+\"1\";@x\nend;\"=2", TIME)));
    assertThat(rig.get("/api/history.csv?tag=T.Reason").text())
        .endsWith(",\"'=1+\"\"1\"\";'@x end;'\"\"=2\",GOOD\r\n");
  }
}
