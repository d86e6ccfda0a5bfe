package io.windhover.api.monitor;

import io.windhover.api.settings.Settings;
import io.windhover.api.tag.Status;

/**
 * The rule that turns exceedances of a limit into a status, since one alone is expected now and
 * then. The status rises when enough of the last recordings exceeded, and falls back to OK only
 * when none of them did.
 *
 * @param window how many recordings count, at most 60
 * @param warning exceedances among them for WARNING
 * @param alarm exceedances among them for ALARM
 */
public record Persistence(int window, int warning, int alarm) {

  private static final int MAX_WINDOW = 60;

  public Persistence {
    if (warning < 1 || alarm < warning || window < alarm || window > MAX_WINDOW) {
      throw new IllegalArgumentException("needs 1 <= warning <= alarm <= window <= " + MAX_WINDOW);
    }
  }

  /** This rule with whatever a section {@code {window:, warning:, alarm:}} changes. */
  public Persistence configuredBy(Settings section) {
    int newWindow = section.get("window").or(window).integer(1, MAX_WINDOW);
    int newAlarm = section.get("alarm").or(Math.min(alarm, newWindow)).integer(1, newWindow);
    int newWarning = section.get("warning").or(Math.min(warning, newAlarm)).integer(1, newAlarm);
    return new Persistence(newWindow, newWarning, newAlarm);
  }

  /** The run after one more recording. */
  public Run next(Run run, boolean exceeded) {
    long history = ((run.history << 1) | (exceeded ? 1 : 0)) & ((1L << window) - 1);
    int count = Long.bitCount(history);
    Status earned = count >= alarm ? Status.ALARM : count >= warning ? Status.WARNING : Status.OK;
    return new Run(count == 0 || earned.isWorseThan(run.status) ? earned : run.status, history);
  }

  /**
   * Where a series of recordings stands. A monitor keeps it in its state.
   *
   * @param status OK, WARNING or ALARM
   * @param history a bit for each recording in the window, the latest lowest, set if it exceeded
   */
  public record Run(Status status, long history) {

    public static final Run NONE = new Run(Status.OK, 0);

    /** The run saved under that name, or {@link #NONE}. */
    public static Run in(Data state, String name) {
      if (!state.has(name)) {
        return NONE;
      }
      Data saved = state.data(name);
      return new Run(Status.valueOf(saved.text("status")), saved.count("history"));
    }

    public Data toData() {
      return Data.EMPTY.with("status", status.name()).with("history", history);
    }

    /** How many recordings in the window exceeded. */
    public int exceedances() {
      return Long.bitCount(history);
    }
  }
}
