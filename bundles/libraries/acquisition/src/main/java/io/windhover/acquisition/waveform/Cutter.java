package io.windhover.acquisition.waveform;

import io.windhover.acquisition.waveform.Cutting.Trigger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts recordings from an unbroken run of samples. No sample goes into two of them. Times are
 * seconds since 1970.
 */
final class Cutter {

  /** The samples of one recording by channel, and the time of the first. */
  record Cut(float[][] samples, double time) {}

  private final Cutting cutting;
  private final int channels;
  private final Consumer<Cut> finished;
  private final @Nullable Trigger trigger;
  private final double every;

  /** A ring of the last samples between recordings, for a trigger to reach back into. */
  private final float[][] recent;

  private long idleSamples;
  private long paused;
  private boolean wasBelowLevel;
  private boolean requested;

  /** The period of the schedule, counted from 1970, in which a recording last began. */
  private long period;

  private float @Nullable [][] samples;
  private int filled;
  private double time;
  private boolean triggered;

  Cutter(Cutting cutting, int channels, Consumer<Cut> finished) {
    this.cutting = cutting;
    this.channels = channels;
    this.finished = finished;
    trigger = cutting.trigger().orElse(null);
    every = cutting.every().orElse(Double.POSITIVE_INFINITY);
    recent = new float[channels][cutting.before()];
    requested = cutting.every().isPresent();
  }

  /** Has a recording begin with the next sample that none is using. */
  void request() {
    requested = true;
  }

  /** Drops the unfinished recording. One that was due or asked for begins again. */
  void breakOff() {
    requested |= samples != null && !triggered;
    samples = null;
    idleSamples = 0;
    wasBelowLevel = false;
  }

  /** Takes a block of samples by channel, which ended no later than {@code end}. */
  void accept(double[][] block, double end) {
    int length = block[0].length;
    int at = 0;
    while (at < length) {
      double now = end - (length - at) / cutting.rate();
      if (samples != null) {
        at += fill(samples, block, at, now);
      } else if (isDue(now)) {
        requested = false;
        period = periodAt(now);
        begin(0, false);
      } else if (fires(block, at)) {
        begin((int) Math.min(idleSamples, cutting.before()), true);
      } else {
        remember(block, at++);
      }
    }
  }

  private boolean isDue(double now) {
    // One period back is jitter; further back, the clock was set.
    long current = periodAt(now);
    return requested || cutting.isContinuous() || current > period || current < period - 1;
  }

  private long periodAt(double now) {
    return (long) (now / every);
  }

  private boolean fires(double[][] block, int at) {
    if (trigger == null) {
      return false;
    }
    double magnitude = Math.abs(block[trigger.channel()][at]);
    boolean rose = wasBelowLevel && magnitude >= trigger.level();
    wasBelowLevel = magnitude < trigger.level();
    return rose && paused == 0;
  }

  private void remember(double[][] block, int at) {
    int size = recent[0].length;
    for (int channel = 0; size > 0 && channel < channels; channel++) {
      recent[channel][(int) (idleSamples % size)] = (float) block[channel][at];
    }
    idleSamples++;
    paused = Math.max(0, paused - 1);
  }

  private void begin(int before, boolean byTrigger) {
    float[][] fresh = new float[channels][cutting.length()];
    for (int channel = 0; channel < channels; channel++) {
      float[] ring = recent[channel];
      for (int index = 0; index < before; index++) {
        fresh[channel][index] = ring[(int) ((idleSamples - before + index) % ring.length)];
      }
    }
    samples = fresh;
    filled = before;
    triggered = byTrigger;
    time = Double.POSITIVE_INFINITY;
    idleSamples = 0;
    wasBelowLevel = false;
  }

  /** Returns how many samples it used. */
  private int fill(float[][] target, double[][] block, int at, double now) {
    // A block can only arrive late, so the one that implies the earliest start was delayed least.
    time = Math.min(time, now - filled / cutting.rate());
    int count = Math.min(block[0].length - at, cutting.length() - filled);
    for (int channel = 0; channel < channels; channel++) {
      for (int index = 0; index < count; index++) {
        target[channel][filled + index] = (float) block[channel][at + index];
      }
    }
    filled += count;
    if (filled == cutting.length()) {
      samples = null;
      if (triggered && trigger != null) {
        paused = trigger.pause();
      }
      finished.accept(new Cut(target, time));
    }
    return count;
  }
}
