package io.windhover.monitor.loads;

import io.windhover.api.monitor.Result;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The tags of one spot. */
final class SpotTags {

  private final Spot spot;
  private final List<Tag> all = new ArrayList<>();
  private final Tag status;
  private final Tag extreme;
  private final Tag damage;
  private final Tag filled;
  private final Tag earlier;
  private final Tag doubtful;
  private final Tag lowerBound;
  private final Tag coverage;
  private final Tag life;
  private final Tag lifeLow;
  private final Tag lifeHigh;
  private final Tag equivalent;
  private final Tag events;
  private final Tag peak;
  private final Optional<Tag> azimuth;

  /** Moment, displacement and acceleration; none unless a model gives them. */
  private final List<Tag> response;

  SpotTags(Spot spot, boolean modelled) {
    this.spot = spot;
    status = add(Tag.status(name("Status"), "Whether its calculated life is running out"));
    extreme =
        add(Tag.status(name("Extreme.Status"), "Whether the last recording held an extreme load"));
    damage = number("Damage", "", "Miner sum of the counted cycles, open half cycles included");
    filled = number("FilledDamage", "", "Estimated for the time that was not measured");
    earlier = number("EarlierDamage", "", "From the service before counting began");
    doubtful =
        number("DoubtfulDamage", "", "The part of the damage counted while a sensor looked faulty");
    lowerBound = add(Tag.flag(name("LowerBound"), "Whether the sensors miss a part of the stress"));
    coverage = number("Coverage", "%", "The measured share of the time since counting began");
    life = number("RemainingLife", "years", "Until counted, filled and earlier damage reach 1");
    lifeLow = number("RemainingLifeLow", "years", "The remaining life with 5 % more stress");
    lifeHigh = number("RemainingLifeHigh", "years", "The remaining life with 5 % less stress");
    equivalent =
        number(
            "EquivalentRange",
            "MPa",
            "The range that would have done as much at one cycle a second");
    events = add(Tag.text(name("Events"), "The recordings that did most damage"));
    peak = number("PeakStress", "MPa", "The greatest stress of either sign in the last recording");
    azimuth =
        spot.azimuths().length > 1
            ? Optional.of(number("WorstAzimuth", "°", "Where on the wall the damage is greatest"))
            : Optional.empty();
    response =
        modelled && spot.place() instanceof Spot.Virtual
            ? List.of(
                number("PeakMoment", "kNm", "The greatest bending moment in the last recording"),
                number("PeakDisplacement", "m", "The greatest displacement in the last recording"),
                number("Acceleration", "m/s2", "The RMS acceleration in the last recording"))
            : List.of();
  }

  List<Tag> all() {
    return List.copyOf(all);
  }

  void setLife(Outlook outlook, Result result) {
    Ledger ledger = outlook.ledger();
    double powers = ledger.worst().counted().total(Rating.POWERS);
    double perSecond = powers / ledger.exposure().measuredSeconds();
    result
        .set(damage, outlook.likely().counted())
        .set(filled, outlook.likely().filled())
        .set(earlier, outlook.likely().earlier())
        .set(doubtful, ledger.doubtfulDamage())
        .set(lowerBound, outlook.isLowerBound())
        .set(coverage, outlook.coverage())
        .set(life, outlook.likely().remainingYears())
        .set(lifeLow, outlook.harsh().remainingYears())
        .set(lifeHigh, outlook.mild().remainingYears())
        .set(equivalent, powers == 0 ? 0 : Math.pow(perSecond, 1 / spot.rating().slope()))
        .set(
            events,
            ledger.events().stream().map(Event::describe).collect(Collectors.joining("; ")));
    azimuth.ifPresent(tag -> result.set(tag, ledger.worstAzimuth()));
  }

  /** For a recording that was counted, with its peak in MPa. */
  void setCounted(
      Status found, String reason, double stress, Optional<String> doubt, Result result) {
    String caveat = doubt.map(text -> " But " + text + " in this recording.").orElse("");
    String reached = String.format(Locale.ROOT, "The stress reached %.1f MPa", stress);
    String limit =
        Double.isFinite(spot.limit())
            ? String.format(Locale.ROOT, "; the limit is %.1f MPa.", spot.limit())
            : "; no limit is set.";
    boolean beyond = stress > spot.limit();
    result
        .set(status, found, reason + caveat)
        .set(peak, stress)
        .set(
            extreme,
            beyond ? Status.WARNING : Status.OK,
            (beyond ? "An extreme load. " : "") + reached + limit + caveat);
  }

  /** Not knowing never clears an alarm. */
  void setMissed(Status found, String reason, String cause, Result result) {
    String missed = "The last recording was not counted: " + cause + ".";
    result
        .set(status, found.isAlarming() ? found : Status.UNKNOWN, missed + " " + reason)
        .set(extreme, Status.UNKNOWN, missed)
        .unknown(peak);
    response.forEach(result::unknown);
  }

  void setResponse(Planar moment, Planar displacement, Planar acceleration, Result result) {
    double[] azimuths = spot.azimuths();
    result
        .set(response.get(0), moment.peak(azimuths) / 1000)
        .set(response.get(1), displacement.peak(azimuths))
        .set(response.get(2), acceleration.rms(azimuths));
  }

  private Tag number(String last, String unit, String description) {
    return add(Tag.number(name(last), unit, description));
  }

  private Tag add(Tag tag) {
    all.add(tag);
    return tag;
  }

  private String name(String last) {
    return spot.prefix() + "." + last;
  }
}
