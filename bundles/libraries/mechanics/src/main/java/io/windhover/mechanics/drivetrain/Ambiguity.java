package io.windhover.mechanics.drivetrain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A fault whose order lies on a harmonic of something else, so that their rates alone cannot tell
 * them apart.
 *
 * @param rival the other fault, shaft or mesh, for a sentence
 * @param harmonic the multiple of the rival's order that the fault lies on; 1 if they are the same
 */
public record Ambiguity(Signature signature, String rival, int harmonic) {

  private static final int LOW_HARMONICS = 3;

  /** Gear orders closer than this share need 200 impacts in a recording to be resolved. */
  private static final double GEAR_RESOLUTION = 0.005;

  /** For a sentence: "Main outer race lies on 3 x shaft rotor". */
  public String words() {
    return signature.words() + " lies on " + (harmonic == 1 ? "" : harmonic + " x ") + rival;
  }

  static List<Ambiguity> in(Drivetrain drivetrain) {
    List<Ambiguity> found = new ArrayList<>();
    List<Signature> all = drivetrain.signatures();
    for (int second = 1; second < all.size(); second++) {
      for (Signature first : all.subList(0, second)) {
        between(first, all.get(second)).ifPresent(found::add);
      }
    }
    for (Bearing bearing : drivetrain.bearings()) {
      for (Signature signature : bearing.signatures()) {
        onHealthyLine(signature, bearing, drivetrain).ifPresent(found::add);
      }
    }
    return List.copyOf(found);
  }

  private static Optional<Ambiguity> between(Signature first, Signature second) {
    Signature fast = second.order() > first.order() ? second : first;
    Signature slow = fast.equals(first) ? second : first;
    double tolerance = fast.slips() || slow.slips() ? Signature.SLIP : GEAR_RESOLUTION;
    return multiple(fast.order(), slow.order(), LOW_HARMONICS, tolerance)
        .map(harmonic -> new Ambiguity(fast, slow.words(), harmonic));
  }

  /** Any harmonic of the bearing's own turning counts, but only low ones from further away. */
  private static Optional<Ambiguity> onHealthyLine(
      Signature signature, Bearing bearing, Drivetrain drivetrain) {
    String own =
        bearing
            .planetOf()
            .map(stage -> "the planets' turning in " + stage.name())
            .orElse("shaft " + bearing.shaft().name());
    List<Optional<Ambiguity>> lines = new ArrayList<>();
    lines.add(onLine(signature, own, bearing.turnOrder(), Integer.MAX_VALUE));
    for (Shaft shaft : drivetrain.shafts()) {
      lines.add(onLine(signature, "shaft " + shaft.name(), shaft.order(), LOW_HARMONICS));
    }
    for (Stage stage : drivetrain.stages()) {
      lines.add(onLine(signature, "the mesh of " + stage.name(), stage.meshOrder(), LOW_HARMONICS));
    }
    return lines.stream().flatMap(Optional::stream).findFirst();
  }

  private static Optional<Ambiguity> onLine(
      Signature signature, String line, double order, int harmonics) {
    return multiple(signature.order(), order, harmonics, Signature.SLIP)
        .map(harmonic -> new Ambiguity(signature, line, harmonic));
  }

  private static Optional<Integer> multiple(double order, double base, int most, double tolerance) {
    double nearest = Math.rint(order / base);
    boolean close = Math.abs(nearest * base - order) <= tolerance * order;
    return close && nearest <= most ? Optional.of((int) nearest) : Optional.empty();
  }
}
