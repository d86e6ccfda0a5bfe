package io.windhover.upgrade.live;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Status;
import io.windhover.upgrade.BundleFile;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Waits, after a changeover, until the newcomers run and all that was well is well again. */
final class Settling {

  private static final Duration LIMIT = Duration.ofSeconds(60);

  /** A part that stays unheard of for so long is taken to have another name now. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  private static final long POLL_MILLIS = 20;

  private final Container container;
  private final Surroundings surroundings;
  private final List<String> wellBefore;
  private final List<BundleFile> bystanders;

  /** Make it before the changeover, with the bundles that are to run after it. */
  Settling(Container container, Surroundings surroundings, Collection<BundleFile> bundles) {
    bystanders = bundles.stream().filter(file -> container.failureOf(file).isEmpty()).toList();
    this.container = container;
    this.surroundings = surroundings;
    wellBefore =
        health().values().stream()
            .filter(part -> part.status() == Status.OK)
            .map(Appliance.Health::part)
            .toList();
  }

  /** Throws with what has not come right. */
  void await(List<BundleFile> arrived, List<String> monitors) throws IOException {
    long start = System.nanoTime();
    while (true) {
      Optional<String> failure =
          failureOf(
              container,
              surroundings,
              Stream.concat(arrived.stream(), bystanders.stream()).toList(),
              monitors);
      if (failure.isPresent()) {
        throw new IOException(failure.get());
      }
      Duration waited = Duration.ofNanos(System.nanoTime() - start);
      Optional<String> pending =
          arrived.stream()
              .flatMap(file -> container.lackOf(file).stream())
              .findFirst()
              .or(() -> unwell(waited));
      if (pending.isEmpty()) {
        return;
      }
      if (waited.compareTo(LIMIT) > 0) {
        throw new IOException("after " + LIMIT.toSeconds() + " s, " + pending.get());
      }
      pause();
    }
  }

  /** How these bundles have failed, or those of these monitors that are installed. */
  static Optional<String> failureOf(
      Container container,
      Surroundings surroundings,
      List<BundleFile> bundles,
      List<String> monitors) {
    return Stream.concat(
            bundles.stream().map(container::failureOf),
            monitors.stream()
                .filter(surroundings.monitors()::contains)
                .map(name -> surroundings.examiner().flatMap(engine -> engine.failure(name))))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<String> unwell(Duration waited) {
    Map<String, Appliance.Health> now = health();
    for (String name : wellBefore) {
      Appliance.Health part = now.get(name);
      if (part == null && (now.isEmpty() || waited.compareTo(GRACE) < 0)) {
        return Optional.of(name + " has not come back");
      }
      if (part != null && part.status() != Status.OK) {
        return Optional.of(name + " is " + part.status() + ": " + part.reason());
      }
    }
    return Optional.empty();
  }

  private Map<String, Appliance.Health> health() {
    return surroundings.appliance().stream()
        .flatMap(appliance -> appliance.health().stream())
        .collect(Collectors.toMap(Appliance.Health::part, part -> part));
  }

  private static void pause() throws IOException {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the appliance is stopping", e);
    }
  }
}
