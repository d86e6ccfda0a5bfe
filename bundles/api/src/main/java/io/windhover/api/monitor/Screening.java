package io.windhover.api.monitor;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import java.util.List;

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

  public Screening {
    unfitChannels = List.copyOf(unfitChannels);
  }

  /** The verdict on this input. A recording that nobody screened is not accepted. */
  public static Screening of(Input input) {
    return input
        .sharedBy(MONITOR)
        .map(data -> new Screening(data.flag("accepted"), data.text("reason"), data.texts("unfit")))
        .orElseGet(() -> new Screening(false, "the screening monitor gave no result", List.of()));
  }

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
}
