package io.windhover.assembly;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A monitor for made-up packages, which counts the recordings that it has assessed. The file {@code
 * traits} in its jar gives the version of its state, and the time of the first recording on which
 * it throws.
 */
public final class Tally implements Monitor {

  private final int stateVersion;
  private final long failsFrom;

  public Tally() throws IOException {
    try (InputStream in = Tally.class.getResourceAsStream("/traits")) {
      List<String> traits = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      stateVersion = Integer.parseInt(traits.get(0));
      failsFrom = Long.parseLong(traits.get(1));
    }
  }

  @Override
  public String name() {
    return "tally";
  }

  @Override
  public int stateVersion() {
    return stateVersion;
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    if (!measurement.equals(turbine.measurements().get(turbine.measurements().size() - 1))) {
      return Plan.skip("it counts the last measurement only");
    }
    Tag count = Tag.count("Tally.Count", "Recordings that have gone into the state");
    return Plan.run(
        List.of(count),
        (input, result) -> {
          if (input.recording().time().getEpochSecond() >= failsFrom) {
            throw new IllegalStateException("a planted bug");
          }
          // Each version of the state has its own name for the count.
          long next =
              1
                  + (input.state().isEmpty()
                      ? 0
                      : input.state().count("count" + input.stateVersion()));
          result.set(count, next).save(Data.EMPTY.with("count" + stateVersion, next));
        });
  }
}
