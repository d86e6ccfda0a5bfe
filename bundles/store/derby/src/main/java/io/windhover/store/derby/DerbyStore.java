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
import io.windhover.store.Job;
import io.windhover.store.OwnedReading;
import io.windhover.store.SavedState;
import io.windhover.store.StateChange;
import io.windhover.store.Store;
import io.windhover.store.Tenure;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The store in the folder {@code database}. It opens at its first call, not at activation. */
@Component(service = Store.class)
public final class DerbyStore implements Store, AutoCloseable {

  /** In recordings. The ledger outlasts the journal, so that late copies are still recognised. */
  private static final long LEDGER_KEPT = 200_000;

  private static final long HISTORY_KEPT = 10_000;

  private final Database database;

  @Activate
  public DerbyStore(@Reference Appliance appliance) {
    database = new Database(appliance.dataFolder().resolve("database"), Schema.migrations());
  }

  @Deactivate
  @Override
  public void close() {
    database.close();
  }

  @Override
  public void enter(Arrival arrival) throws IOException {
    database.change(
        sql -> {
          Arrivals.enter(sql, arrival);
          Arrivals.pruneBefore(sql, arrival.sequence() - LEDGER_KEPT);
          Assessments.pruneBefore(sql, arrival.sequence() - LEDGER_KEPT);
          Readings.pruneBefore(sql, arrival.sequence() - HISTORY_KEPT);
        });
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
          for (OwnedReading reading : commit.readings()) {
            Readings.add(sql, commit.sequence(), reading);
          }
          for (Plot plot : commit.plots()) {
            LatestPlots.put(sql, commit.sequence(), plot);
          }
          for (Alarm alarm : commit.alarms()) {
            AlarmLog.save(sql, alarm);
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
    Trend trend = new Trend(first, last, most);
    history(tag, first, last, 0, Integer.MAX_VALUE).forEach(trend::add);
    return trend.spans();
  }

  @Override
  public List<Alarm> pastAlarms(long beforeId, int limit) throws IOException {
    return database.call(sql -> AlarmLog.past(sql, beforeId, limit));
  }

  @Override
  public void retire(List<String> tags) throws IOException {
    database.change(sql -> Readings.retire(sql, tags));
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
    return database.call(LatestPlots::summaries);
  }

  @Override
  public Optional<Plot> plot(String name) throws IOException {
    return database.call(sql -> LatestPlots.get(sql, name));
  }
}
