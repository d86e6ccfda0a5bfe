package io.windhover.monitor.drivetrain;

import io.windhover.mechanics.drivetrain.Drivetrain;
import io.windhover.mechanics.drivetrain.Part;
import io.windhover.mechanics.drivetrain.Signature;
import io.windhover.numerics.rotating.EnvelopeBank;
import io.windhover.numerics.rotating.EnvelopeSpectrum;
import io.windhover.numerics.rotating.OrderSignal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The verdict of one channel on the parts that it watches, from one recording.
 *
 * @param findings for each such part that could be searched, by name
 * @param combs what each of those findings rests on, the leading one first
 */
record Examination(Map<String, Finding> findings, Map<String, Evidence> combs) {

  static final Examination NONE = new Examination(Map.of(), Map.of());

  /** The comb that took its lines first, or else the most significant. */
  Optional<Evidence> leading() {
    return combs.values().stream().findFirst();
  }

  /**
   * Searches for the faults of all parts, since those of a part that the channel does not watch may
   * explain what it hears.
   *
   * @param risk the chance that noise may have of passing for any fault
   */
  static Examination of(
      String channel, OrderSignal signal, Speed speed, Sensors sensors, double risk) {
    Drivetrain drivetrain = sensors.drivetrain();
    List<Suspect> suspects =
        drivetrain.parts().stream()
            .flatMap(part -> Suspect.of(part).stream())
            .filter(suspect -> suspect.turnsNeeded() <= signal.turns())
            .toList();
    List<String> watched = sensors.watchedBy(channel).stream().map(Part::name).toList();
    if (suspects.stream().noneMatch(suspect -> watched.contains(suspect.signature().part()))) {
      return NONE;
    }
    double lowest =
        suspects.stream().mapToDouble(each -> each.signature().order()).min().orElseThrow();
    double highest =
        Math.min(
            signal.highestOrder(),
            suspects.stream()
                .mapToDouble(each -> each.signature().order() * (each.harmonics() + 0.5))
                .max()
                .orElseThrow());
    List<EnvelopeSpectrum> bands =
        EnvelopeBank.of(signal, lowest, highest, HealthyLines.tones(drivetrain));
    if (bands.isEmpty()) {
      return NONE;
    }
    // A speed that no line confirms has no healthy lines to mask, so its tolerance is not theirs.
    double blur = Math.min(speed.tolerance(), Speed.MEASURED);
    LineMask blank = new LineMask(bands.get(0).resolution(), signal.turns(), highest, blur);
    HealthyLines healthy = new HealthyLines(drivetrain, blank);
    List<CombSearch> searches = new ArrayList<>();
    for (Suspect suspect : suspects) {
      LineMask kept = healthy.keptFrom(suspect.signature(), suspect.turnOrder());
      searches.add(new CombSearch(suspect, bands, kept, speed.tolerance(), risk / suspects.size()));
    }
    Attribution attribution = new Attribution(searches, blank);
    return of(
        channel, watched, speed, attribution, new Clutter(bands, healthy, attribution.claims()));
  }

  /** A part's first claim speaks for it, or else its most significant comb. */
  private static Examination of(
      String channel, List<String> watched, Speed speed, Attribution attribution, Clutter clutter) {
    Map<String, Finding> findings = new LinkedHashMap<>();
    Map<String, Evidence> combs = new LinkedHashMap<>();
    for (Attribution.Claim claim : attribution.claims()) {
      Evidence evidence = claim.evidence();
      double index = Math.min(Math.sqrt(evidence.significance()), clutter.standing(claim));
      List<Evidence> tied = Stream.concat(Stream.of(evidence), claim.ties().stream()).toList();
      for (Evidence each : tied) {
        List<Signature> rivals =
            tied.stream()
                .map(Evidence::signature)
                .filter(rival -> !rival.equals(each.signature()))
                .toList();
        findings.putIfAbsent(each.signature().part(), finding(each, channel, index, rivals, speed));
        combs.putIfAbsent(each.signature().part(), each);
      }
    }
    List<Evidence> rest = new ArrayList<>(attribution.rest());
    rest.sort(Comparator.comparingDouble(Evidence::significance).reversed());
    for (Evidence each : rest) {
      double index = Math.sqrt(each.significance());
      findings.putIfAbsent(
          each.signature().part(), finding(each, channel, index, List.of(), speed));
      combs.putIfAbsent(each.signature().part(), each);
    }
    findings.keySet().retainAll(watched);
    combs.keySet().retainAll(watched);
    return new Examination(findings, combs);
  }

  private static Finding finding(
      Evidence evidence, String channel, double index, List<Signature> rivals, Speed speed) {
    double hertz = speed.rpm() / 60;
    String words =
        String.format(
            Locale.ROOT,
            "blows at %.2f Hz (order %.3f, %+.1f %% from the nominal) ring %.0f to %.0f Hz on %s;"
                + " %d harmonics%s, up to %.0f dB over the floor at a depth of %.2f; %s",
            evidence.order() * hertz,
            evidence.order(),
            100 * (evidence.order() / evidence.signature().order() - 1),
            evidence.band().from() * hertz,
            evidence.band().to() * hertz,
            channel,
            evidence.harmonics().length,
            evidence.sidebands() ? " with sidebands" : "",
            10 * Math.log10(evidence.peak()),
            evidence.depth(),
            speed.words());
    return new Finding(
        evidence.signature(), channel, index, evidence.significance(), rivals, words);
  }
}
