package io.windhover.mechanics.drivetrain;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Turbine;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A chain of gear stages from the rotor on, and the bearings of its shafts and planets.
 *
 * @param stages each driven by the one before; none in a direct drive
 */
public record Drivetrain(List<Stage> stages, List<Bearing> bearings) {

  /** A rotor of which nothing more is known. */
  public static final Drivetrain BARE = new Drivetrain(List.of(), List.of());

  public Drivetrain {
    stages = List.copyOf(stages);
    bearings = List.copyOf(bearings);
  }

  /**
   * Reads the {@code drivetrain} section, if there is one.
   *
   * @throws io.windhover.api.settings.SettingsException if it is wrong
   */
  public static Optional<Drivetrain> of(Turbine turbine) {
    return turbine.settings().get("drivetrain").optional(DrivetrainSection::read);
  }

  /** The rotor, then each stage's output. */
  public List<Shaft> shafts() {
    return Stream.concat(Stream.of(Shaft.ROTOR), stages.stream().map(Stage::output)).toList();
  }

  /** The shaft that a setting names, or an error at that setting which lists the shafts. */
  public Shaft shaft(Settings name) {
    return DrivetrainSection.named(name, "shaft", shafts(), Shaft::name);
  }

  /** The stages, then the bearings. */
  public List<Part> parts() {
    return Stream.<Part>concat(stages.stream(), bearings.stream()).toList();
  }

  /** The part that a setting names, or an error at that setting which lists the parts. */
  public Part part(Settings name) {
    return DrivetrainSection.named(name, "stage or bearing", parts(), Part::name);
  }

  /** Those of all parts. */
  public List<Signature> signatures() {
    return parts().stream().flatMap(part -> part.signatures().stream()).toList();
  }

  /** The faults that lie on each other, and the bearing faults that lie on a shaft or a mesh. */
  public List<Ambiguity> ambiguities() {
    return Ambiguity.in(this);
  }

  /** Lines for {@code windhover check}: every order, then a warning for each ambiguity. */
  public List<String> describe() {
    return OrderTable.of(this);
  }
}
