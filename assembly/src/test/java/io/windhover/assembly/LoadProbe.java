package io.windhover.assembly;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.List;
import java.util.stream.IntStream;
import javax.inject.Inject;
import org.junit.Test;
import org.osgi.framework.BundleContext;

/** The monitor of {@link SubscribersBenchmark}: a thousand tags, which all say when it finished. */
public class LoadProbe implements Monitor {

  static final int TAGS = 1000;

  @Inject BundleContext context;

  static String tag(int number) {
    return "Load." + number / 50 + ".Value" + number;
  }

  @Test
  public void start() {
    context.registerService(Monitor.class, this, null);
  }

  @Override
  public String name() {
    return "load";
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    if (measurement.kind() != Measurement.Kind.STRUCTURE) {
      return Plan.skip("only the tower");
    }
    List<Tag> tags =
        IntStream.range(0, TAGS).mapToObj(number -> Tag.number(tag(number), "", "")).toList();
    return Plan.run(
        tags,
        (input, result) -> {
          double now = System.currentTimeMillis();
          tags.forEach(tag -> result.set(tag, now));
        });
  }
}
