package io.windhover.api.monitor;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import java.util.List;
import java.util.stream.Stream;

/**
 * The screening monitor's verdict on a recording, for the monitors that follow {@link #MONITOR}.
 *
 * @param accepted whether the recording is fit for analysis
 * @param reason why it is not, or what was noticed
 * @param unfitChannels channels to leave out even of an accepted recording
 */
public record Screening(boolean accepted, String reason, List<String> unfitChannels) {

  /** The screening monitor's name. */
  public static final String MONITOR = "screening";

  /** The name of the monitor that diagnoses the sensors of a structure. */
  public static final String SENSORS = "sensors";

  private static final String SUSPECT = "suspect";

  public Screening {
    unfitChannels = List.copyOf(unfitChannels);
  }

  /**
   * The verdict on this input. A recording that nobody screened is not accepted. For a monitor that
   * also follows {@link #SENSORS}, the channels that look wrong to that one are unfit too.
   */
  public static Screening of(Input input) {
    Screening screened =
        input
            .sharedBy(MONITOR)
            .map(Screening::from)
            .orElseGet(
                () -> new Screening(false, "the screening monitor gave no result", List.of()));
    return input.sharedBy(SENSORS).map(data -> screened.less(data.texts(SUSPECT))).orElse(screened);
  }

  /** What the monitor {@link #SENSORS} shares: the channels that look wrong in this recording. */
  public static Data suspecting(List<String> channels) {
    return Data.EMPTY.withTexts(SUSPECT, channels);
  }

  /** What the monitor {@link #MONITOR} shares. */
  public Data toData() {
    return Data.EMPTY
        .with("accepted", accepted)
        .with("reason", reason)
        .withTexts("unfit", unfitChannels);
  }

  /** The recording's signals without the unfit ones. */
  public List<Signal> fitSignals(Recording recording) {
    return recording.signals().stream()
        .filter(signal -> !unfitChannels.contains(signal.name()))
        .toList();
  }

  private static Screening from(Data data) {
    return new Screening(data.flag("accepted"), data.text("reason"), data.texts("unfit"));
  }

  private Screening less(List<String> suspects) {
    List<String> unfit =
        Stream.concat(unfitChannels.stream(), suspects.stream()).distinct().toList();
    return new Screening(accepted, reason, unfit);
  }
}
