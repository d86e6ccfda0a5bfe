package io.windhover.monitor.modes;

import io.windhover.api.monitor.Data;
import io.windhover.numerics.modal.Mode;
import io.windhover.numerics.modal.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What is remembered of one mode.
 *
 * @param frequency a running mean, in Hz
 * @param damping a running geometric mean, as a fraction of critical
 * @param history a bit for each of the last recordings, the latest lowest, set if it was found
 */
record Track(double frequency, double damping, long history, Look look) {
  static final int WINDOW = 10;

  /** The weight of the latest recording in the running means. */
  private static final double GAIN = 0.3;

  /** Damping below this is too uncertain to be compared by ratio. */
  static final double LEAST_DAMPING = 0.001;

  /** Degrees of yaw that leave a shape as it was. */
  private static final double SMALL_TURN = 15;

  /**
   * The shape when it was last found.
   *
   * @param published the shape as it was published
   * @param yaw in degrees; NaN if unknown
   */
  record Look(List<String> channels, Shape shape, double[] published, double yaw) {}

  static Track of(Mode mode, Channels channels, double yaw) {
    return new Track(
        mode.frequency(),
        Math.max(LEAST_DAMPING, mode.damping()),
        1,
        new Look(channels.names(), mode.shape(), channels.real(mode.shape()), yaw));
  }

  Track found(Mode mode, Channels channels, double yaw) {
    Track latest = of(mode, channels, yaw);
    double[] published = latest.look.published;
    double agreement = 0;
    for (int index : shared(channels)) {
      agreement +=
          published[index] * look.published[look.channels.indexOf(channels.names().get(index))];
    }
    for (int index = 0; index < published.length && agreement < 0; index++) {
      published[index] = -published[index];
    }
    return new Track(
        frequency + GAIN * (latest.frequency - frequency),
        damping * Math.pow(latest.damping / damping, GAIN),
        missed().history | 1,
        latest.look);
  }

  Track missed() {
    return new Track(frequency, damping, (history << 1) & ((1L << WINDOW) - 1), look);
  }

  /** In how many of the last {@link #WINDOW} recordings it was found. */
  int sightings() {
    return Long.bitCount(history);
  }

  /** Those of the channels on which its shape is known. */
  int[] shared(Channels channels) {
    List<String> names = channels.names();
    return IntStream.range(0, names.size())
        .filter(index -> look.channels.contains(names.get(index)))
        .toArray();
  }

  /** Its last shape on the {@link #shared} channels. */
  Shape shape(Channels channels) {
    return look.shape.select(
        sharedNames(channels).stream().mapToInt(look.channels::indexOf).toArray());
  }

  /** That shape at this yaw; empty if that would take a yaw or sensor axes that are unknown. */
  Optional<Shape> expected(Channels channels, double yaw) {
    double turn = Math.IEEEremainder(yaw - look.yaw, 360);
    if (Double.isNaN(turn)) {
      return Optional.empty();
    }
    return Math.abs(turn) > SMALL_TURN
        ? channels.turned(shape(channels), sharedNames(channels), turn)
        : Optional.of(shape(channels));
  }

  Data toData() {
    return Data.EMPTY
        .with("frequency", frequency)
        .with("damping", damping)
        .with("history", history)
        .withTexts("channels", look.channels)
        .with("real", look.shape.real())
        .with("imaginary", look.shape.imaginary())
        .with("published", look.published)
        .with("yaw", look.yaw);
  }

  static Track from(Data data) {
    Shape shape = new Shape(data.numbers("real"), data.numbers("imaginary"));
    return new Track(
        data.number("frequency"),
        data.number("damping"),
        data.count("history"),
        new Look(data.texts("channels"), shape, data.numbers("published"), data.number("yaw")));
  }

  private List<String> sharedNames(Channels channels) {
    return channels.names().stream().filter(look.channels::contains).toList();
  }
}
