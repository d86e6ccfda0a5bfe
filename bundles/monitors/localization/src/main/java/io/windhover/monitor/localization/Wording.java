package io.windhover.monitor.localization;

import io.windhover.mechanics.LinearModel;
import io.windhover.monitor.localization.Finding.Damage;
import io.windhover.monitor.localization.Finding.Located;
import io.windhover.monitor.localization.Finding.RunnerUp;
import io.windhover.monitor.localization.Finding.Unclear;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Findings in plain words, for someone who must decide where to send a technician. */
final class Wording {

  /** A place that the bootstrap chooses less often is not certain. */
  private static final double CERTAIN = 0.9;

  private Wording() {}

  static String of(Finding finding, List<String> places) {
    if (finding instanceof Located located) {
      return of(located, places);
    }
    return switch ((Unclear) finding) {
      case TOO_SMALL ->
          "No place can be named yet: the modes have not changed by more than their scatter. More"
              + " recordings may show a small loss.";
      case UNEXPLAINED ->
          "No place can be named: the modes have changed, but not as a loss of stiffness in the"
              + " model would change them. Check the sensors, and look for ice or for work done on"
              + " the turbine.";
      case ADDED_MASS ->
          "No place is named, since added mass explains the change better than a loss of stiffness."
              + " Look for ice, growth or new equipment.";
    };
  }

  private static String of(Located located, List<String> places) {
    Damage first = located.damages().get(0);
    boolean certain = first.confidence() >= CERTAIN;
    List<String> sentences = new ArrayList<>();
    sentences.add((certain ? "" : "Most likely, ") + lost(first, places, ""));
    located.damages().stream().skip(1).forEach(each -> sentences.add(lost(each, places, "also ")));
    located.runnerUp().ifPresent(other -> sentences.add(rival(first, other, places)));
    if (located.loose()) {
      sentences.add("Part of the change stays unexplained, so take this as a hint.");
    }
    return String.join(" ", sentences);
  }

  private static String lost(Damage damage, List<String> places, String also) {
    return String.format(
        Locale.ROOT,
        "%s has %slost about %.1f %% of its stiffness (%.1f to %.1f %%).",
        places.get(damage.place()),
        also,
        100 * damage.loss(),
        100 * damage.low(),
        100 * damage.high());
  }

  private static String rival(Damage first, RunnerUp other, List<String> places) {
    if (first.confidence() >= CERTAIN) {
      return "The next best place, " + places.get(other.place()) + ", fits clearly worse.";
    }
    return String.format(
        Locale.ROOT,
        "The data cannot yet rule out %s with a loss of %.1f %% instead: the chances are %.0f %% for"
            + " %s and %.0f %% for %s.",
        places.get(other.place()),
        100 * other.loss(),
        100 * first.confidence(),
        places.get(first.place()),
        100 * other.confidence(),
        places.get(other.place()));
  }

  /** What a finding rests on, and what it lacks. */
  static String basis(
      TunedModel tuned, Evidence evidence, List<Observation> healthy, List<Observation> present) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        String.format(
            Locale.ROOT,
            "This compares %d of the modes in %d recordings since %s with %d healthy ones.",
            evidence.modes().size(),
            present.size(),
            Instant.ofEpochSecond(present.get(0).time()),
            healthy.size()));
    List<String> unused = new ArrayList<>(tuned.sensed().channels());
    unused.removeAll(evidence.sensed().channels());
    if (!unused.isEmpty()) {
      sentences.add("Left out as unfit: " + String.join(", ", unused) + ".");
    }
    if (Double.isNaN(Evidence.temperature(healthy) + Evidence.temperature(present))) {
      sentences.add("The temperature is not known, so a change common to all modes counts little.");
    }
    if (tuned.isRough()) {
      sentences.add("The model fits the healthy structure only roughly.");
    }
    return String.join(" ", sentences);
  }

  static String fit(TunedModel tuned) {
    if (tuned.planes().isEmpty()) {
      return "The model has none of the "
          + tuned.measured()
          + " healthy modes. Compare the frequencies that windhover check prints with those"
          + " measured, and check where the channels are said to be.";
    }
    LinearModel model = tuned.sensed().model();
    int most =
        IntStream.range(0, model.stiffnesses().size())
            .boxed()
            .max(Comparator.comparingDouble(part -> Math.abs(Math.log(tuned.factor(part)))))
            .orElseThrow();
    return String.format(
        Locale.ROOT,
        "The tuned model has %d of the %d healthy modes, within %.2f %% in frequency and with a MAC"
            + " of %.3f or more. Of the stiffnesses it changed that of %s most, by %+.0f %%.%s",
        tuned.pairs().size(),
        tuned.measured(),
        100 * tuned.worstError(),
        tuned.worstMac(),
        model.part(most).name(),
        100 * (tuned.factor(most) - 1),
        tuned.isRough() ? " That is a rough fit: check the description and the sensors." : "");
  }
}
