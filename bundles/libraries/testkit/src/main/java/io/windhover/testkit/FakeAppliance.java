package io.windhover.testkit;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Subscription;
import io.windhover.api.turbine.Turbine;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The surroundings of a driver, store or bridge under test. */
public final class FakeAppliance implements Appliance {

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile Turbine turbine;
  private final Path dataFolder;
  private final Map<String, Health> health = new ConcurrentSkipListMap<>();

  public FakeAppliance(Turbine turbine, Path dataFolder) {
    this.turbine = turbine;
    this.dataFolder = dataFolder;
  }

  @Override
  public Turbine turbine() {
    return turbine;
  }

  public void reconfigure(Turbine changed) {
    turbine = changed;
    listeners.forEach(Runnable::run);
  }

  @Override
  public Subscription onReconfigured(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  @Override
  public Path dataFolder() {
    return dataFolder;
  }

  @Override
  public void report(String part, Status status, String reason) {
    health.put(part, new Health(part, status, reason));
  }

  @Override
  public void withdraw(String part) {
    health.remove(part);
  }

  @Override
  public List<Health> health() {
    return List.copyOf(health.values());
  }
}
