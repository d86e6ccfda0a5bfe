package io.windhover.api.monitor;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
  private static final String FLAWS = "flaws";

  /**
   * What the plain checks found on one unfit channel.
   *
   * @param text in words that follow the channel's name
   */
  public record Flaw(Kind kind, String text) {

    /** Which check failed. */
    public enum Kind {
      /** It holds no signal at all. */
      FLAT,
      /** It stands still for a stretch. */
      STUCK,
      CLIPPED,
      GAPS,
      SPIKES
    }
  }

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

  /** The flaws that screening found in this input, by channel. */
  public static Map<String, Flaw> flaws(Input input) {
    Data shared = input.sharedBy(MONITOR).orElse(Data.EMPTY);
    Data all = shared.has(FLAWS) ? shared.data(FLAWS) : Data.EMPTY;
    Map<String, Flaw> flaws = new TreeMap<>();
    for (String channel : all.names()) {
      Data flaw = all.data(channel);
      flaws.put(channel, new Flaw(Flaw.Kind.valueOf(flaw.text("kind")), flaw.text("text")));
    }
    return flaws;
  }

  /** This verdict with the flaw of each unfit channel. */
  public Data toData(Map<String, Flaw> flaws) {
    Data all = Data.EMPTY;
    for (Map.Entry<String, Flaw> entry : flaws.entrySet()) {
      Flaw flaw = entry.getValue();
      all =
          all.with(
              entry.getKey(), Data.EMPTY.with("kind", flaw.kind.name()).with("text", flaw.text));
    }
    return toData().with(FLAWS, all);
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

  private static Screening from(Data data) {
    return new Screening(data.flag("accepted"), data.text("reason"), data.texts("unfit"));
  }

  private Screening less(List<String> suspects) {
    List<String> unfit =
        Stream.concat(unfitChannels.stream(), suspects.stream()).distinct().toList();
    return new Screening(accepted, reason, unfit);
  }
}
