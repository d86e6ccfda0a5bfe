package io.windhover.engine.service;

import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import io.windhover.store.DurableStore;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** History and plots as bridges see them. */
record StoredResults(DurableStore store) implements History, Plots {

  @Override
  public List<Reading> read(String tag, Instant first, Instant last, int skip, int limit)
      throws IOException {
    return limit < 1
        ? List.of()
        : store.history(tag, first, last, Math.max(0, skip), Math.min(limit, MAX_PAGE));
  }

  @Override
  public List<Span> trend(String tag, Instant first, Instant last, int most) throws IOException {
    return most < 1 || last.isBefore(first)
        ? List.of()
        : store.trend(tag, first, last, Math.min(most, MAX_PAGE));
  }

  @Override
  public List<Summary> summaries() throws IOException {
    return store.plotSummaries();
  }

  @Override
  public Optional<Plot> plot(String name) throws IOException {
    return store.plot(name);
  }
}
