package io.windhover.monitor.ultrasonic;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.tag.Status;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Learns a path, and judges it by its fingerprints.
 *
 * @param learning so many first recordings are healthy
 * @param minChange the least limit of a band
 */
record PathJudge(int learning, double minChange, Persistence persistence) {

  /** Kelvin from any reference, beyond which a change may well be the temperature's doing. */
  private static final double FAR = 12;

  /** After learning, a recording this near in kelvin and this low in index may be a reference. */
  private static final double NEAR = 3 * Baseline.SPACING;

  private static final double PLAINLY_HEALTHY = 0.5;

  /**
   * What a recording says about a path.
   *
   * @param index NaN if unknown
   * @param next the monitor's whole state afterwards
   */
  record Verdict(Status status, String reason, double index, Data next) {
    Verdict showing(double measured) {
      return new Verdict(status, reason, measured, next);
    }
  }

  /**
   * What changes with each recording, and so is kept apart from the baseline.
   *
   * @param seen recordings of learning so far, or {@link #OVER}
   */
  record Progress(long seen, double position, Persistence.Run run) {

    /** Beyond any plan, so that a longer one does not take a damaged path for healthy. */
    static final long OVER = Long.MAX_VALUE;

    private static final String SUFFIX = ".progress";

    /** Those that have a baseline. */
    static List<String> paths(Data state) {
      return state.names().stream()
          .filter(name -> name.endsWith(SUFFIX))
          .map(name -> name.substring(0, name.length() - SUFFIX.length()))
          .toList();
    }

    static Progress in(Data state, String path) {
      if (!state.has(path + SUFFIX)) {
        return new Progress(0, 0, Persistence.Run.NONE);
      }
      Data saved = state.data(path + SUFFIX);
      return new Progress(
          saved.count("seen"), saved.number("position"), Persistence.Run.in(saved, "run"));
    }

    Data into(Data state, String path) {
      return state.with(
          path + SUFFIX,
          Data.EMPTY.with("seen", seen).with("position", position).with("run", run.toData()));
    }
  }

  /** The state with one more recording counted, fit or not, once the path has a baseline. */
  Data counting(Data state, String path) {
    Progress before = Progress.in(state, path);
    long seen = before.seen < learning ? before.seen + 1 : Progress.OVER;
    return before.seen == 0
        ? state
        : new Progress(seen, before.position, before.run).into(state, path);
  }

  /** On a recording that tells nothing about the path. Not knowing never ends an alarm. */
  Verdict unjudged(String why, Data state, String path) {
    Persistence.Run run = Progress.in(state, path).run;
    return run.status().isAlarming()
        ? new Verdict(
            run.status(),
            exceedances(run) + " The latest could not be judged. " + why,
            Double.NaN,
            state)
        : new Verdict(Status.UNKNOWN, why, Double.NaN, state);
  }

  Verdict first(Fingerprint fingerprint, Data state, String path) {
    Data next = new Progress(1, 0, Persistence.Run.NONE).into(state, path);
    return learned(1, Baseline.of(fingerprint), next, path);
  }

  Verdict judge(Comparison comparison, Baseline baseline, Data state, String path) {
    Match match = comparison.match();
    Progress before = Progress.in(state, path);
    if (before.seen <= learning) {
      Data next = new Progress(before.seen, match.position(), before.run).into(state, path);
      return learned(before.seen, learn(comparison, baseline), next, path);
    }
    double index = comparison.worst().map(comparison::index).orElse(Double.NaN);
    double kelvin = baseline.kelvinTo(match.fingerprint()).orElse(comparison.gap());
    if (Double.isNaN(index) && comparison.gap() <= NEAR) {
      return unjudged(
          "The path changed so much while it was learned that no band has a limit; learn again.",
          state,
          path);
    }
    if (Double.isNaN(index) || (index > 1 && kelvin > FAR)) {
      String reason =
          String.format(
              Locale.ROOT,
              "The temperature is about %.0f K from any that was learned, too far to tell damage from it.",
              Math.max(kelvin, comparison.gap()));
      return unjudged(reason, state, path);
    }
    Optional<String> peeling = index > 1 ? Bonding.peeling(comparison) : Optional.empty();
    if (peeling.isPresent()) {
      return unjudged(peeling.get(), state, path).showing(index);
    }
    Persistence.Run run = persistence.next(before.run, index > 1);
    Data next = new Progress(before.seen, match.position(), run).into(state, path);
    boolean widens =
        comparison.gap() >= Baseline.SPACING
            && comparison.gap() <= NEAR
            && index < PLAINLY_HEALTHY
            && run.exceedances() == 0;
    return new Verdict(
        run.status(),
        reason(comparison, run),
        index,
        widens ? baseline.adding(match).into(next, path) : next);
  }

  private static Baseline learn(Comparison comparison, Baseline baseline) {
    Match match = comparison.match();
    if (comparison.gap() >= Baseline.SPACING) {
      return baseline.adding(match);
    }
    boolean clearer =
        match.fingerprint().fit().length > match.reference().fingerprint().fit().length;
    return (clearer ? baseline.replacing(match) : baseline).noting(comparison.changes());
  }

  private Verdict learned(long seen, Baseline baseline, Data state, String path) {
    String reason =
        String.format(
            Locale.ROOT, "Learning the healthy path: recording %d of %d.", seen, learning);
    return new Verdict(Status.LEARNING, reason, Double.NaN, baseline.into(state, path));
  }

  private String exceedances(Persistence.Run run) {
    return String.format(
        Locale.ROOT,
        "A limit was passed in %d of the last %d judged recordings.",
        run.exceedances(),
        persistence.window());
  }

  private String reason(Comparison comparison, Persistence.Run run) {
    int worst = comparison.worst().orElseThrow();
    long over = comparison.judged().filter(band -> comparison.index(band) > 1).count();
    String text =
        String.format(
            Locale.ROOT,
            "%d of %d bands are over their limit. The worst, at %.1f kHz, has changed by %.3f against a limit of %.3f.",
            over,
            comparison.judged().count(),
            comparison.match().fingerprint().bands().get(worst).centre() / 1000,
            comparison.changes()[worst],
            comparison.limits()[worst]);
    if (run.exceedances() > 0) {
      text += " " + exceedances(run);
    }
    return comparison.gap() <= NEAR
        ? text
        : text
            + String.format(
                Locale.ROOT,
                " Limits are wider, as the nearest reference is about %.0f K away.",
                comparison.gap());
  }
}
