package io.windhover.monitor.drivetrain;

import io.windhover.api.monitor.Data;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The mean and scatter of each descriptor in one bin of load, in dB. Immutable. */
record Baseline(LoadBin bin, long recordings, Data moments) {

  /** A descriptor has changed when it is this many standard deviations up, and at least 3 dB. */
  private static final double DEVIATIONS = 4;

  private static final double LEAST_RISE = 3;

  /** The least change of a line, and of the shape as an RMS over its bands: a factor of two. */
  private static final double LEAST_FACTOR = 6;

  /** An RMS over many bands scatters less than one descriptor does. */
  private static final double SHAPE_DEVIATIONS = 3;

  /** What a level may gain from one bin of load to the next. */
  private static final double PER_BIN = 6;

  /** How far one descriptor has moved, and how far it may, in dB. */
  record Deviation(Descriptor.Kind kind, String subject, double change, double limit) {

    double index() {
      return Math.max(0, change) / limit;
    }
  }

  static Baseline empty(LoadBin bin) {
    return new Baseline(bin, 0, Data.EMPTY);
  }

  static Baseline in(Data data) {
    return new Baseline(LoadBin.in(data), data.count("recordings"), data.data("moments"));
  }

  Data toData() {
    return bin.toData().with("recordings", recordings).with("moments", moments);
  }

  Baseline plus(List<Description> descriptions) {
    Data next = moments;
    for (Description description : descriptions) {
      for (Descriptor descriptor : description.descriptors()) {
        next = plus(next, key(description, descriptor.name()), descriptor.decibels());
      }
      for (int band = 0; band < Description.SHAPE_BANDS; band++) {
        next = plus(next, key(description, "Shape" + band), description.shape()[band]);
      }
    }
    return new Baseline(bin, recordings + 1, next);
  }

  /** The channel's RMS in dB over the learned one; NaN if none was learned. */
  double gain(Description description) {
    return learned(key(description, description.rms().name()))
        .map(learned -> description.rms().decibels() - learned.mean)
        .orElse(Double.NaN);
  }

  /**
   * Of every descriptor that was learned. At another load, levels get more room and lines are left
   * out, while the shape and the ratios hold as they are.
   */
  List<Deviation> deviations(Description description, LoadBin now) {
    long steps = now.stepsFrom(bin);
    List<Deviation> deviations = new ArrayList<>();
    for (Descriptor descriptor : description.descriptors()) {
      Optional<Moments> learned = learned(key(description, descriptor.name()));
      boolean tone = descriptor.kind() == Descriptor.Kind.TONE;
      if (learned.isPresent() && Double.isFinite(descriptor.decibels()) && !(tone && steps > 0)) {
        double limit = learned.get().limit(DEVIATIONS, tone ? LEAST_FACTOR : LEAST_RISE);
        deviations.add(
            new Deviation(
                descriptor.kind(),
                descriptor.words() + " on " + description.channel() + " is up",
                descriptor.decibels() - learned.get().mean,
                limit + (descriptor.kind() == Descriptor.Kind.LEVEL ? PER_BIN * steps : 0)));
      }
    }
    shapeDeviation(description).ifPresent(deviations::add);
    return deviations;
  }

  private Optional<Deviation> shapeDeviation(Description description) {
    double change = 0;
    double limit = 0;
    for (int band = 0; band < Description.SHAPE_BANDS; band++) {
      Optional<Moments> learned = learned(key(description, "Shape" + band));
      if (learned.isEmpty()) {
        return Optional.empty();
      }
      change += Math.pow(description.shape()[band] - learned.get().mean, 2);
      limit += Math.pow(learned.get().limit(SHAPE_DEVIATIONS, LEAST_FACTOR), 2);
    }
    return Optional.of(
        new Deviation(
            Descriptor.Kind.SHAPE,
            "spectral shape on " + description.channel() + " differs by",
            Math.sqrt(change / Description.SHAPE_BANDS),
            Math.sqrt(limit / Description.SHAPE_BANDS)));
  }

  private Optional<Moments> learned(String key) {
    return moments.has(key) ? Optional.of(Moments.of(moments.numbers(key))) : Optional.empty();
  }

  private static String key(Description description, String name) {
    return description.channel() + "/" + name;
  }

  /** By Welford's update. */
  private static Data plus(Data moments, String key, double value) {
    if (!Double.isFinite(value)) {
      return moments;
    }
    Moments old = Moments.of(moments.has(key) ? moments.numbers(key) : new double[3]);
    double mean = old.mean + (value - old.mean) / (old.count + 1);
    double squares = old.squares + (value - old.mean) * (value - mean);
    return moments.with(key, new double[] {old.count + 1, mean, squares});
  }

  private record Moments(double count, double mean, double squares) {

    static Moments of(double[] saved) {
      return new Moments(saved[0], saved[1], saved[2]);
    }

    /** Widened for the error of the mean. */
    double limit(double deviations, double least) {
      double deviation = Math.sqrt(squares / Math.max(1, count - 1));
      return Math.max(least, deviations * deviation) * Math.sqrt(1 + 1 / count);
    }
  }
}
