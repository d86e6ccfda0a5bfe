package io.windhover.acquisition.waveform;

import io.windhover.acquisition.waveform.Cutter.Cut;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Intake;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The bounded queue between the thread that reads a source and the one that waits for the disk. */
final class HandOver {
  private final Waveform waveform;
  private final String origin;
  private final Intake intake;
  private final FeedHealth health;
  private final BlockingQueue<Cut> queue;

  private @Nullable Recording inHand;
  private long delivered;

  HandOver(Waveform waveform, String origin, Intake intake, FeedHealth health) {
    this.waveform = waveform;
    this.origin = origin;
    this.intake = intake;
    this.health = health;
    queue = new ArrayBlockingQueue<>(waveform.waiting());
  }

  /** Never waits: a recording that finds no room is dropped whole, as an overrun. */
  void offer(Cut cut) {
    if (!queue.offer(cut)) {
      health.overrun();
    }
  }

  boolean isEmpty() {
    return inHand == null && queue.isEmpty();
  }

  /**
   * Journals the oldest recording, if one comes in time.
   *
   * @return false if the journal failed; that recording is then the next again
   */
  boolean deliver(Duration patience) throws InterruptedException {
    try {
      if (inHand == null) {
        Cut cut = queue.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
        if (cut == null) {
          return true;
        }
        inHand = recording(cut);
      }
      intake.submit(inHand, inHand.measurement() + " " + inHand.time() + " " + delivered);
      inHand = null;
      delivered++;
      health.journalFails("");
      return true;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      if (inHand == null) {
        health.overrun();
      }
      health.journalFails(Feed.describe(e));
      return false;
    }
  }

  private Recording recording(Cut cut) {
    List<Signal> signals = new ArrayList<>();
    for (Channel channel : waveform.measurement().channels()) {
      float[] samples = cut.samples()[signals.size()];
      // Let go of each channel once it is copied, so that the recording is never held twice.
      cut.samples()[signals.size()] = new float[0];
      Quantity quantity = channel.unit().map(Unit::quantity).orElse(Quantity.UNSPECIFIED);
      signals.add(
          Signal.of(
              channel.name(),
              quantity,
              samples.length,
              index -> Float.isFinite(samples[index]) ? samples[index] : Double.NaN));
    }
    return new Recording(
        waveform.measurement().name(),
        origin,
        Instant.EPOCH.plus(Math.round(cut.time() * 1e6), ChronoUnit.MICROS),
        waveform.cutting().rate(),
        signals,
        Conditions.NONE);
  }
}
