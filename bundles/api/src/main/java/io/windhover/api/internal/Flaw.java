package io.windhover.api.internal;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Screening;
import java.util.Map;
import java.util.TreeMap;

/**
 * What screening's plain checks found on one unfit channel.
 *
 * @param text in words that follow the channel's name
 */
public record Flaw(Kind kind, String text) {

  private static final String FLAWS = "flaws";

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

  /** The flaws that screening found in this input, by channel. */
  public static Map<String, Flaw> in(Input input) {
    Data shared = input.sharedBy(Screening.MONITOR).orElse(Data.EMPTY);
    Data all = shared.dataOrEmpty(FLAWS);
    Map<String, Flaw> flaws = new TreeMap<>();
    for (String channel : all.names()) {
      Data flaw = all.data(channel);
      flaws.put(channel, new Flaw(Kind.valueOf(flaw.text("kind")), flaw.text("text")));
    }
    return flaws;
  }

  /** What screening shares: its verdict, with the flaw of each unfit channel. */
  public static Data beside(Screening verdict, Map<String, Flaw> flaws) {
    Data all = Data.EMPTY;
    for (Map.Entry<String, Flaw> entry : flaws.entrySet()) {
      Flaw flaw = entry.getValue();
      all =
          all.with(
              entry.getKey(), Data.EMPTY.with("kind", flaw.kind.name()).with("text", flaw.text));
    }
    return verdict.toData().with(FLAWS, all);
  }
}
