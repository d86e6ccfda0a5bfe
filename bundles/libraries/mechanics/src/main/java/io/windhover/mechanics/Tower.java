package io.windhover.mechanics;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Turbine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A tower as the {@code structure} section describes it.
 *
 * @param segments from bottom to top
 * @param topMass of rotor and nacelle, in kg
 * @param topInertia of rotor and nacelle about a horizontal axis through the top, in kg·m²
 * @param foundationStiffness against tilting, in N·m/rad; empty for a clamped foot
 */
public record Tower(
    List<Segment> segments, double topMass, double topInertia, OptionalDouble foundationStiffness) {

  /** The foundation's name among the {@link #places()}. */
  public static final String FOUNDATION = "Foundation";

  /** How far above the top, as a share of the height, a sensor may be in the nacelle. */
  private static final double NACELLE = 0.1;

  private static final double ROUNDING = 1e-9;

  public Tower {
    segments = List.copyOf(segments);
    if (segments.isEmpty()) {
      throw new IllegalArgumentException("a tower needs at least one segment");
    }
  }

  /** The turbine's tower, if it is described. A mistake in it is a {@code SettingsException}. */
  public static Optional<Tower> of(Turbine turbine) {
    Settings section = turbine.settings().get("structure");
    return section.get(Substructures.KEY).isPresent() && !section.get("segments").isPresent()
        ? Optional.empty()
        : section.optional(StructureSection::read);
  }

  /** In metres. */
  public double height() {
    return segments.stream().mapToDouble(Segment::length).sum();
  }

  /** Of the segments alone, in kg. */
  public double mass() {
    return segments.stream().mapToDouble(Segment::mass).sum();
  }

  /** Whatever can lose stiffness: the segments by name, then the foundation unless it is rigid. */
  public List<String> places() {
    Stream<String> foundation =
        foundationStiffness.isPresent() ? Stream.of(FOUNDATION) : Stream.empty();
    return Stream.concat(segments.stream().map(Segment::name), foundation).toList();
  }

  /** The section at that height, or at the nearer end. At a joint it is the weaker of the two. */
  public Section section(double metres) {
    double clamped = Math.max(0, Math.min(height(), metres));
    List<Section> there = new ArrayList<>();
    double foot = 0;
    for (Segment segment : segments) {
      double along = (clamped - foot) / segment.length();
      if (along > -ROUNDING && along < 1 + ROUNDING) {
        there.add(Section.of(segment, along));
      }
      foot += segment.length();
    }
    return there.stream().min(Comparator.comparingDouble(Section::resistance)).orElseThrow();
  }

  /** Tuning only scales, so a top without inertia gets that of a 5 MW turbine's proportions. */
  public Tower withSomeInertia() {
    double gyration = 0.09 * height();
    return topInertia > 0
        ? this
        : new Tower(segments, topMass, topMass * gyration * gyration, foundationStiffness);
  }

  /**
   * With factors on the stiffnesses and on the masses, by their names in {@link BeamModel#inParts}.
   */
  public Tower scaled(Map<String, Double> stiffnesses, Map<String, Double> masses) {
    List<Segment> scaled =
        segments.stream()
            .map(
                each ->
                    new Segment(
                        each.name(),
                        each.length(),
                        each.diameter(),
                        each.wall(),
                        each.modulus() * stiffnesses.getOrDefault(each.name(), 1.0),
                        each.density() * masses.getOrDefault(BeamModel.WALLS, 1.0)))
            .toList();
    return new Tower(
        scaled,
        topMass * masses.getOrDefault(BeamModel.TOP_MASS, 1.0),
        topInertia * masses.getOrDefault(BeamModel.TOP_INERTIA, 1.0),
        foundationStiffness.stream()
            .map(spring -> spring * stiffnesses.getOrDefault(FOUNDATION, 1.0))
            .findFirst());
  }

  /** Whether that height is on the tower or in the nacelle. */
  public boolean reaches(double metres) {
    return metres >= 0 && metres <= height() * (1 + NACELLE);
  }

  /** Throws a {@code SettingsException} if the channel's height is not on tower or nacelle. */
  public void checkHeight(Channel channel) {
    double given = channel.height().orElse(0);
    if (!reaches(given)) {
      String problem =
          String.format(
              Locale.ROOT,
              "is %.1f m, but the tower reaches from 0 to %.1f m; measure from the foot of the"
                  + " lowest segment, and list every segment under structure.segments",
              given,
              height());
      throw channel.settings().get("height").error(problem);
    }
  }
}
