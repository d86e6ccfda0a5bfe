package io.windhover.monitor.loads;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.Unit;
import io.windhover.mechanics.Tower;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A place whose fatigue is counted.
 *
 * @param measurement the name of the one that it is counted from
 * @param limit the stress in MPa, of either sign, from which a load is extreme
 * @param earlierDamage what was used before counting began, if that is known
 */
record Spot(
    String name,
    String measurement,
    Place place,
    Rating rating,
    double limit,
    Optional<Double> earlierDamage) {

  private static final int MAX_SPOTS = 100;

  /** Between the directions around a wall, in degrees. It misses 1 % of the stress at most. */
  private static final int STEP = 15;

  /** Where a spot's stress comes from. */
  sealed interface Place {
    /** See {@link Figures}. */
    String figures();
  }

  /** From one channel. */
  record Measured(String channel) implements Place {
    @Override
    public String figures() {
      return channel;
    }
  }

  /** From all sensors; without an azimuth it stands for the whole circumference. */
  record Virtual(double height, Optional<Double> azimuth) implements Place {
    @Override
    public String figures() {
      return Figures.of(height, azimuth.orElse(Double.NaN));
    }
  }

  static List<Spot> all(Turbine turbine) {
    Settings section = turbine.settings().get("fatigue");
    double slope = section.get("equivalentSlope").or(4).number(1, 30);
    List<Settings> items = section.get("spots").list();
    if (items.size() > MAX_SPOTS) {
      throw section.get("spots").error("has more than the limit of " + MAX_SPOTS);
    }
    List<Spot> spots = new ArrayList<>();
    for (Settings item : items) {
      Spot spot = read(item, turbine, slope);
      if (spots.stream().anyMatch(other -> other.name.equalsIgnoreCase(spot.name))) {
        throw item.get("name").error(spot.name + " names an earlier spot too; rename one");
      }
      spots.add(spot);
    }
    return spots;
  }

  /** How the names of its tags and plots begin. */
  String prefix() {
    return "Fatigue." + name;
  }

  /** The places on the wall that are counted apart, in compass degrees. */
  double[] azimuths() {
    if (!(place instanceof Virtual virtual)) {
      return new double[1];
    }
    // Opposite sides see the same ranges.
    int around = rating.curve().mindsMean() ? 360 : 180;
    return virtual
        .azimuth()
        .map(DoubleStream::of)
        .orElseGet(() -> DoubleStream.iterate(0, each -> each < around, each -> each + STEP))
        .toArray();
  }

  private static Spot read(Settings item, Turbine turbine, double slope) {
    Rating rating = Rating.read(item, slope);
    Settings channel = item.get("channel");
    if (channel.isPresent() == item.get("height").isPresent()) {
      throw item.error("needs either a channel that measures it, or a height; not both");
    }
    Place place =
        channel.isPresent()
            ? new Measured(channel.text())
            : new Virtual(
                item.get("height").number(0, 500),
                item.get("azimuth").optional(value -> value.number(-360, 360)));
    List<Measurement> offered = offered(item.get("measurement"), turbine);
    Measurement source =
        place instanceof Virtual virtual
            ? seeing(virtual, item.get("height"), offered, turbine)
            : holding(channel, offered, turbine);
    return new Spot(
        item.get("name").name(),
        source.name(),
        place,
        rating,
        item.get("limit").optional(Settings::positive).orElse(rating.curve().limit()),
        item.get("earlierDamage").optional(value -> value.number(0, 100)));
  }

  private static List<Measurement> offered(Settings named, Turbine turbine) {
    return named
        .optional(Settings::text)
        .map(
            name ->
                turbine
                    .measurement(name)
                    .orElseThrow(() -> named.error(name + " is not among the measurements")))
        .map(List::of)
        .orElse(turbine.measurements());
  }

  private static Measurement holding(Settings channel, List<Measurement> offered, Turbine turbine) {
    String name = channel.text();
    Measurement source =
        Stream.concat(
                offered.stream().filter(each -> each.channel(name).isPresent()),
                offered.stream().filter(each -> each.channels().isEmpty()))
            .findFirst()
            .orElseThrow(() -> channel.error("no measurement has a channel named " + name));
    Optional<Quantity> quantity = source.channel(name).flatMap(Channel::unit).map(Unit::quantity);
    if (quantity.isPresent() && !new Layout(turbine, source).gauge(name).reads(quantity.get())) {
      throw channel.error(name + " " + Gauge.NO_STRESS);
    }
    return source;
  }

  private static Measurement seeing(
      Virtual place, Settings height, List<Measurement> offered, Turbine turbine) {
    Optional<Tower> tower = Tower.of(turbine);
    if (tower.isPresent() && place.height > tower.get().height() * (1 + 1e-9)) {
      throw height.error(
          String.format(
              Locale.ROOT, "is above the tower, which ends at %.2f m", tower.get().height()));
    }
    String lack =
        tower.isPresent()
            ? "needs a measurement of kind structure whose channels have a height"
            : "needs structure.segments, or two gauges at this height that are not opposite";
    return offered.stream()
        .filter(each -> each.kind() == Measurement.Kind.STRUCTURE)
        .filter(each -> new Layout(turbine, each).sees(place.height))
        .findFirst()
        .orElseThrow(() -> height.error(lack));
  }
}
