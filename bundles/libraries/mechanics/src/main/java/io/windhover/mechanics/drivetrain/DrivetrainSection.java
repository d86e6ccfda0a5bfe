package io.windhover.mechanics.drivetrain;

import static java.util.stream.Collectors.joining;

import io.windhover.api.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads the {@code drivetrain} section. */
final class DrivetrainSection {

  private static final int MAX_STAGES = 8;
  private static final int MAX_BEARINGS = 64;
  private static final int MAX_TEETH = 2000;

  /**
   * Shifted profiles let a ring's teeth differ from the sun's and two planets', but only so far.
   */
  private static final double RING_MISFIT = 0.2;

  private final List<Stage> stages = new ArrayList<>();
  private final List<Bearing> bearings = new ArrayList<>();

  private DrivetrainSection() {}

  static Drivetrain read(Settings section) {
    DrivetrainSection reader = new DrivetrainSection();
    for (Settings item : items(section.get("stages"), MAX_STAGES)) {
      reader.stages.add(reader.stage(item));
    }
    for (Settings item : items(section.get("bearings"), MAX_BEARINGS)) {
      reader.bearings.add(reader.bearing(item));
    }
    return reader.soFar();
  }

  /** The one among {@code known} that {@code name} names, in any letter case. */
  static <T> T named(Settings name, String kind, List<T> known, Function<T, String> nameOf) {
    String wanted = name.text();
    for (T each : known) {
      if (nameOf.apply(each).equalsIgnoreCase(wanted)) {
        return each;
      }
    }
    String remedy =
        known.isEmpty()
            ? "describe it in the section drivetrain"
            : "use one of " + known.stream().map(nameOf).collect(joining(", "));
    throw name.error("no " + kind + " is named \"" + wanted + "\"; " + remedy);
  }

  private static List<Settings> items(Settings list, int most) {
    List<Settings> items = list.list();
    if (items.size() > most) {
      throw list.error("has " + items.size() + " items, but may have at most " + most);
    }
    return items;
  }

  private Drivetrain soFar() {
    return new Drivetrain(stages, bearings);
  }

  private String newPart(Settings name) {
    String wanted = name.name();
    if (soFar().parts().stream().anyMatch(part -> part.name().equalsIgnoreCase(wanted))) {
      throw name.error(wanted + " names an earlier stage or bearing too; rename one");
    }
    return wanted;
  }

  private Stage stage(Settings item) {
    String name = newPart(item.get("name"));
    List<Shaft> shafts = soFar().shafts();
    Shaft input = shafts.get(shafts.size() - 1);
    String output = item.get("output").name();
    if (shafts.stream().anyMatch(shaft -> shaft.name().equalsIgnoreCase(output))) {
      throw item.get("output").error(output + " names an earlier shaft too; rename this one");
    }
    Settings planetary = item.get("planetary");
    Settings parallel = item.get("parallel");
    if (planetary.isPresent() == parallel.isPresent()) {
      throw item.error(
          "needs either \"planetary: {sun: 21, planet: 39, ring: 99, planets: 3}\""
              + " or \"parallel: {wheel: 88, pinion: 23}\", with its own teeth");
    }
    if (parallel.isPresent()) {
      return new ParallelStage(
          name, input, output, teeth(parallel, "wheel"), teeth(parallel, "pinion"));
    }
    int sun = teeth(planetary, "sun");
    int planet = teeth(planetary, "planet");
    int ring = teeth(planetary, "ring");
    int fitting = sun + 2 * planet;
    if (Math.abs(ring - fitting) > RING_MISFIT * fitting) {
      throw planetary.error(
          "a ring around this sun and these planets has about "
              + fitting
              + " teeth, not "
              + ring
              + "; check the three counts");
    }
    int planets = planetary.get("planets").integer(2, 12);
    return new PlanetaryStage(name, input, output, sun, planet, ring, planets);
  }

  private static int teeth(Settings gears, String gear) {
    return gears.get(gear).integer(5, MAX_TEETH);
  }

  private Bearing bearing(Settings item) {
    String name = newPart(item.get("name"));
    Settings shaft = item.get("shaft");
    Optional<PlanetaryStage> planetOf = item.get("planetOf").optional(this::planetaryStage);
    if (planetOf.isPresent() && shaft.isPresent()) {
      throw shaft.error("does not go with planetOf; keep one of them");
    }
    Settings carried = stages.isEmpty() ? shaft.or(Shaft.ROTOR.name()) : shaft;
    Bearing.Ring usual = planetOf.isPresent() ? Bearing.Ring.OUTER : Bearing.Ring.INNER;
    return new Bearing(
        name,
        planetOf.map(PlanetaryStage::input).orElseGet(() -> soFar().shaft(carried)),
        planetOf,
        item.get("turning").or(usual).choice(Bearing.Ring.class),
        BearingEntry.orders(item));
  }

  private PlanetaryStage planetaryStage(Settings name) {
    List<PlanetaryStage> planetary =
        stages.stream()
            .filter(PlanetaryStage.class::isInstance)
            .map(PlanetaryStage.class::cast)
            .toList();
    return named(name, "planetary stage", planetary, Stage::name);
  }
}
