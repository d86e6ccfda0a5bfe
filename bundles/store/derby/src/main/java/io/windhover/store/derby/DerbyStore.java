package io.windhover.store.derby;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.monitor.Data;
import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import io.windhover.store.Arrival;
import io.windhover.store.Commit;
import io.windhover.store.DurableStore;
import io.windhover.store.Job;
import io.windhover.store.OwnedReading;
import io.windhover.store.Recovery;
import io.windhover.store.SavedState;
import io.windhover.store.StateChange;
import io.windhover.store.Tenure;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The store in the data folder. It opens at its first call, not at activation. */
@Component(service = DurableStore.class)
public final class DerbyStore implements DurableStore, AutoCloseable {

  // Parts of the database's room, beside those of the tiers. The rest is for state, and for slack.
  private static final double LEDGER_SHARE = 0.08;
  private static final double SHARED_SHARE = 0.08;

  private final Database database;
  private final PlotFiles plots;

  @Activate
  public DerbyStore(@Reference Appliance appliance) {
    database = new Database(appliance.dataFolder(), Schema.migrations());
    plots = new PlotFiles(appliance.dataFolder().resolve("plots"));
  }

  @Deactivate
  @Override
  public void close() {
    database.close();
  }

  Database database() {
    return database;
  }

  @Override
  public void enter(Arrival arrival, List<Reading> conditions) throws IOException {
    database.change(
        sql -> {
          Arrivals.enter(sql, arrival);
          Readings.addOwn(sql, conditions);
        });
  }

  @Override
  public void chronicle(List<Reading> readings) throws IOException {
    database.change(sql -> Readings.addOwn(sql, readings));
  }

  @Override
  public boolean knows(String fingerprint) throws IOException {
    return database.call(sql -> Arrivals.knows(sql, fingerprint));
  }

  @Override
  public List<Arrival> lastArrivals() throws IOException {
    return database.call(Arrivals::last);
  }

  @Override
  public void requestLearning(String measurement) throws IOException {
    database.change(sql -> Arrivals.requestLearning(sql, measurement));
  }

  @Override
  public boolean isLearningRequested(String measurement) throws IOException {
    return database.call(sql -> Arrivals.isLearningRequested(sql, measurement));
  }

  @Override
  public Map<String, Long> cursors() throws IOException {
    return database.call(Assessments::cursors);
  }

  @Override
  public void commit(Commit commit) throws IOException {
    database.change(
        sql -> {
          Assessments.add(sql, commit);
          StateChange state = commit.state();
          if (state != null) {
            States.apply(sql, state);
          }
          Readings.add(sql, commit.sequence(), commit.readings());
          for (Alarm alarm : commit.alarms()) {
            AlarmLog.save(sql, alarm);
          }
          // Last but before the commit: after a kill they are then drawn again, and never missed.
          if (!commit.plots().isEmpty()) {
            Arrivals.time(sql, commit.sequence())
                .ifPresent(time -> commit.plots().forEach(plot -> plots.put(plot, time)));
          }
        });
  }

  @Override
  public Optional<Tenure> tenure(String monitor) throws IOException {
    return database.call(sql -> Checkpoints.tenure(sql, monitor));
  }

  @Override
  public void handOver(String monitor, String release) throws IOException {
    database.change(sql -> Checkpoints.handOver(sql, monitor, release));
  }

  @Override
  public void handBack(String monitor, String release) throws IOException {
    database.change(sql -> Checkpoints.handBack(sql, monitor, release));
  }

  @Override
  public void handAside(String monitor, String release) throws IOException {
    database.change(sql -> Checkpoints.handAside(sql, monitor, release));
  }

  @Override
  public Optional<SavedState> state(Job job) throws IOException {
    return database.call(sql -> States.load(sql, job));
  }

  @Override
  public Optional<Data> shared(String monitor, long sequence) throws IOException {
    return database.call(sql -> Assessments.shared(sql, monitor, sequence));
  }

  @Override
  public List<OwnedReading> readings() throws IOException {
    return database.call(Readings::last);
  }

  @Override
  public List<Reading> history(String tag, Instant first, Instant last, int skip, int limit)
      throws IOException {
    return database.call(sql -> Readings.history(sql, tag, first, last, skip, limit));
  }

  @Override
  public List<History.Span> trend(String tag, Instant first, Instant last, int most)
      throws IOException {
    return database.call(sql -> Readings.trend(sql, tag, first, last, most));
  }

  @Override
  public List<Alarm> pastAlarms(long beforeId, int limit) throws IOException {
    return database.call(sql -> AlarmLog.past(sql, beforeId, limit));
  }

  @Override
  public void retire(List<String> tags) throws IOException {
    database.change(sql -> TagRow.retire(sql, tags));
  }

  @Override
  public List<Alarm> lastAlarms() throws IOException {
    return database.call(AlarmLog::last);
  }

  @Override
  public void save(Alarm alarm) throws IOException {
    database.change(sql -> AlarmLog.save(sql, alarm));
  }

  @Override
  public List<Plots.Summary> plotSummaries() throws IOException {
    return plots.summaries();
  }

  @Override
  public Optional<Plot> plot(String name) {
    return plots.get(name);
  }

  @Override
  public boolean hasFailed() {
    return database.hasFailed();
  }

  @Override
  public void repair() throws IOException {
    database.repair();
  }

  @Override
  public void resume() {
    database.resume();
  }

  @Override
  public Optional<Recovery> recovery() {
    return database.fallback().recovery();
  }

  @Override
  public void recovered() throws IOException {
    database.fallback().recovered();
  }

  @Override
  public long secured() {
    return database.fallback().sequence();
  }

  @Override
  public void secure(long sequence) throws IOException {
    database.copy(fallback -> fallback.renew(sequence));
  }

  @Override
  public void copyTo(Path folder) throws IOException {
    database.copy(fallback -> fallback.copyTo(folder));
  }

  /** In many short transactions, so that monitors commit in between. */
  @Override
  public void trim(long bytes, long oldest, long assessed) throws IOException {
    database.change(sql -> Arrivals.trim(sql, Math.round(bytes * LEDGER_SHARE)));
    database.change(
        sql -> Assessments.trim(sql, Math.round(bytes * SHARED_SHARE), oldest, assessed));
    for (Tier tier : Tier.values()) {
      Optional<Chunks.Excess> excess =
          database.call(sql -> Chunks.excess(sql, tier, Math.round(bytes * tier.share)));
      for (int tag : excess.map(Chunks.Excess::tags).orElse(Set.of())) {
        boolean more = true;
        while (more) {
          more = database.write(sql -> Chunks.coarsen(sql, tier, tag, excess.orElseThrow().upTo()));
        }
      }
    }
  }
}
