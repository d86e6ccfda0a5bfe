package io.windhover.acquisition.waveform;

import io.windhover.acquisition.Backoff;
import io.windhover.acquisition.waveform.FeedHealth.Verdict;
import io.windhover.api.appliance.Appliance;
import io.windhover.api.recording.Intake;
import io.windhover.api.turbine.Unit;
import io.windhover.serving.Threads;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns the samples of one live measurement into recordings. Any thread may call it and none waits
 * for the journal: a thread of its own submits, and reports the part {@code Source <measurement>}.
 */
public final class Feed implements AutoCloseable {
  private static final Duration TICK = Duration.ofMillis(200);
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(5);

  private final Waveform waveform;
  private final Appliance appliance;
  private final InstantSource clock;
  private final double[] toSi;
  private final StreamingDecimator decimator;
  private final Cutter cutter;
  private final FeedHealth health;
  private final HandOver handOver;
  private final Thread thread;

  /** Stops the thread without an interrupt, which would close the journal's files under it. */
  private final CountDownLatch stopping = new CountDownLatch(1);

  private boolean flowing;

  /**
   * Starts its thread.
   *
   * @param origin the source's address, for people
   * @param clock stamps the recordings
   */
  public Feed(
      Waveform waveform, String origin, Appliance appliance, Intake intake, InstantSource clock) {
    this.waveform = waveform;
    this.appliance = appliance;
    this.clock = clock;
    toSi =
        waveform.measurement().channels().stream()
            .mapToDouble(channel -> channel.scale() * channel.unit().map(Unit::toSi).orElse(1.0))
            .toArray();
    health =
        new FeedHealth(Backoff.STEADY_CLOCK, origin, waveform.sourceRate(), waveform.timeout());
    handOver = new HandOver(waveform, origin, intake, health);
    decimator = new StreamingDecimator(toSi.length, waveform.factor());
    cutter = new Cutter(waveform.cutting(), toSi.length, handOver::offer);
    thread = Threads.daemon("feed-" + waveform.measurement().name(), this::deliver);
    thread.start();
  }

  /** What went wrong, in the words of the exception if it has any. */
  public static String describe(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
  }

  /** Takes the samples that have just arrived, by channel and as sent. It overwrites them. */
  public synchronized void accept(double[][] block) {
    Instant now = clock.instant();
    if (health.isOverdue()) {
      gap();
    }
    health.arrived(block[0].length, flowing);
    flowing = true;
    for (int channel = 0; channel < toSi.length; channel++) {
      for (int index = 0; index < block[channel].length; index++) {
        block[channel][index] *= toSi[channel];
      }
    }
    double[][] decimated = decimator.accept(block);
    double end = now.getEpochSecond() + now.getNano() / 1e9;
    cutter.accept(decimated, end - decimator.lag() / waveform.sourceRate());
  }

  /** Samples are missing here. Until more arrive, further calls mean the same gap. */
  public synchronized void gap() {
    if (flowing) {
      health.gap();
    }
    breakOff();
  }

  /** The source has paused on purpose, for any time: no gap is counted, and nothing is joined. */
  public synchronized void rest() {
    health.rests();
    breakOff();
  }

  /** Says why no samples may come. It shows in health until some do. */
  public void explain(String problem) {
    health.sourceFails(problem);
  }

  /** Asks for one recording, if this is the feed of that measurement. */
  public synchronized boolean captureNow(String measurement) {
    boolean mine = waveform.measurement().name().equals(measurement);
    if (mine) {
      cutter.request();
    }
    return mine;
  }

  /** Journals the recordings that are complete, and drops the unfinished one. */
  @Override
  public void close() {
    stopping.countDown();
    Threads.awaitEnd(thread, STOP_PATIENCE);
    appliance.withdraw(part());
  }

  private void breakOff() {
    flowing = false;
    decimator.reset();
    cutter.breakOff();
  }

  private String part() {
    return "Source " + waveform.measurement().name();
  }

  private void deliver() {
    try {
      Verdict reported = null;
      boolean kept = true;
      while (stopping.getCount() > 0) {
        Verdict verdict = health.verdict();
        if (!verdict.equals(reported)) {
          appliance.report(part(), verdict.status(), verdict.reason());
          reported = verdict;
        }
        if (kept || !stopping.await(RETRY.toMillis(), TimeUnit.MILLISECONDS)) {
          kept = handOver.deliver(TICK);
        }
      }
      while (kept && !handOver.isEmpty()) {
        kept = handOver.deliver(Duration.ZERO);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
