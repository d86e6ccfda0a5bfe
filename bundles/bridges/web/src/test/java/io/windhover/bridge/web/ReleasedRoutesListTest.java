package io.windhover.bridge.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Quantity;
import io.windhover.bridge.web.Rig.Reply;
import io.windhover.testkit.FakeHistory;
import io.windhover.testkit.Released;
import io.windhover.testkit.Specimens;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Asks every route of the router that is not the page's own. */
class ReleasedRoutesListTest {

  private static final Pattern CONTENT_TYPE = Pattern.compile("Content-Type: ([\\w/]+)");
  private static final String OPERATOR = Rig.basic("ann:secret");

  /** What stands for a pattern's group: its name in the list, and an example. */
  private static final Map<String, List<String>> GROUPS =
      Map.of(
          "(\\d{1,18})", List.of("<id>", "1"),
          "(.+)", List.of("<name>", "Shape"),
          "([^/]{1,100})", List.of("<name>", "tower"));

  private final Released offered = new Released();

  @Test
  void theRoutesAreAsReleased() throws Exception {
    try (Rig rig = new Rig(Rig.CLOSED)) {
      fill(rig);
      for (Route route : rig.router.routes()) {
        if (route.path().pattern().matches("/|/metrics|/api/(?!internal/).*")) {
          ask(rig, route);
        }
      }
    }
    offered.check("http.txt");
  }

  private void ask(Rig rig, Route route) throws IOException {
    String name = request(route, 0);
    rig.parameters.clear();
    Reply reply = rig.ask(request(route, 1) + "?tag=Number", "{}", OPERATOR, Rig.JSON);
    assertThat(reply.status()).as(name + ": " + reply.text()).isLessThan(300);

    String type =
        CONTENT_TYPE
            .matcher(reply.head())
            .results()
            .map(found -> found.group(1))
            .findAny()
            .orElse("");
    offered.add(name, "needs", route.need(), "and answers", reply.status(), type);
    rig.parameters.forEach(parameter -> offered.add(name, "takes", parameter));
    switch (type) {
      case "application/json" -> offered.addFields(name + " gives", reply.text());
      case "text/csv" -> offered.add(name, "gives", reply.text().lines().findFirst().orElseThrow());
      case "text/plain" -> reply.text().lines().forEach(line -> addMetric(name, line));
      default -> {}
    }
    if (route.method().equals("POST")) {
      addRequestFields(rig, route);
    }
  }

  /** A field that is read is refused when it has the wrong type. */
  private void addRequestFields(Rig rig, Route route) throws IOException {
    for (String field : List.of("comment", "severity")) {
      Reply reply = rig.ask(request(route, 1), "{\"" + field + "\": 1}", OPERATOR, Rig.JSON);
      if (reply.status() == 400) {
        offered.add(request(route, 0), "takes", "." + field, "text");
      }
    }
  }

  private void addMetric(String route, String line) {
    if (line.startsWith("# TYPE ")) {
      offered.add(route, "gives", line.substring("# TYPE ".length()));
    } else if (!line.startsWith("#")) {
      offered.add(route, "gives", line.replaceAll("=\"[^\"]*\"| \\S+$", ""));
    }
  }

  private static String request(Route route, int form) {
    String path = route.path().pattern();
    for (Map.Entry<String, List<String>> group : GROUPS.entrySet()) {
      path = path.replace(group.getKey(), group.getValue().get(form));
    }
    return route.method() + " " + path.replace("\\.", ".");
  }

  private static void fill(Rig rig) {
    Reading[] readings = Specimens.readings().toArray(Reading[]::new);
    rig.tags.publish(readings);
    FakeHistory history = new FakeHistory();
    history.add(readings[0]);
    rig.services.history = history;
    rig.services.learning = measurement -> true;
    rig.services.plots = new OnePlot();
    rig.appliance.report("Part", Status.OK, "");
    Alarm.Acknowledgement noted = new Alarm.Acknowledgement("ann", Rig.TIME, "");
    rig.alarms.publish(new Alarm(1, "A.Status", Status.ALARM, "", Rig.TIME, Rig.TIME, null));
    rig.alarms.publish(new Alarm(2, "B.Status", Status.WARNING, "", Rig.TIME, null, noted));
    Signal signal = Signal.of("north", Quantity.ACCELERATION, new double[] {1, 2});
    rig.alarms.keep(1, new Recording("tower", "", Rig.TIME, 1, List.of(signal), Conditions.NONE));
  }

  private static final class OnePlot implements Plots {

    @Override
    public List<Summary> summaries() {
      return List.of(new Summary("Shape", "", Rig.TIME));
    }

    @Override
    public Optional<Plot> plot(String name) {
      double[] x = {1};
      List<Layer> layers =
          List.of(
              Layer.line("", x, new double[] {Double.NaN}),
              Layer.points("", x, x),
              Layer.bars("", x, x),
              Layer.marks("", x),
              Layer.grid("", x, x, new double[][] {x}));
      return Optional.of(
          new Plot(name, "", Axis.named(List.of("a")), Axis.logarithmic("", ""), layers));
    }
  }
}
