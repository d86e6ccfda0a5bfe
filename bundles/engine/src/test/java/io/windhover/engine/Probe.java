package io.windhover.engine;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.List;

/**
 * A monitor that lists, in its state and in the tag {@code <name>.Seen}, each recording that it has
 * assessed: its number, then "?" for each followed monitor that shared nothing about it.
 */
record Probe(String name, List<String> follows, int stateVersion, Assessor extra)
    implements Monitor {

  static Probe named(String name, String... follows) {
    return new Probe(name, List.of(follows), 1, (input, result) -> {});
  }

  Probe andThen(Assessor next) {
    return new Probe(name, follows, stateVersion, next);
  }

  Probe atVersion(int version) {
    return new Probe(name, follows, version, extra);
  }

  Tag status() {
    return Tag.status(name + ".Status", "");
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    Tag seen = Tag.text(name + ".Seen", "");
    return Plan.run(
        List.of(seen, status()),
        (input, result) -> {
          long number = Recordings.numberOf(input.recording());
          StringBuilder list =
              new StringBuilder(
                  input.learnedState().isEmpty() ? "" : input.state().text("seen") + " ");
          list.append(number);
          Data about = Data.EMPTY.with("number", number);
          for (String followed : follows) {
            list.append(input.sharedBy(followed).filter(about::equals).isPresent() ? "" : "?");
          }
          result.set(seen, list.toString()).set(status(), Status.OK, "fine");
          result.save(Data.EMPTY.with("seen", list.toString())).share(about);
          extra.assess(input, result);
        });
  }
}
