package io.windhover.monitor.drivetrain;

import io.windhover.mechanics.drivetrain.Bearing;
import io.windhover.mechanics.drivetrain.FaultKind;
import io.windhover.mechanics.drivetrain.Part;
import io.windhover.mechanics.drivetrain.Signature;
import java.util.List;

/**
 * A fault that a recording is searched for.
 *
 * @param turnOrder the turning of the damaged part, which its blows may swell with
 */
record Suspect(Signature signature, double turnOrder) {

  /** Fewer blows than this cannot be told from chance. */
  private static final int MIN_BLOWS = 8;

  /** With fewer turns, a bearing's lines run into its shaft's harmonics. */
  private static final int MIN_TURNS = 8;

  /** Slip blurs a bearing's high harmonics; a tooth's stay sharp. */
  private static final List<Integer> BEARING_COMBS = List.of(2, 3, 5, 8);

  private static final List<Integer> GEAR_COMBS = List.of(4, 8, 16, 32);

  /** The sidebands to either side that a fault explains. */
  private static final int SIDEBANDS = 4;

  /** Uneven slip widens a bearing's lines by about this share of their order. */
  private static final double JITTER = 0.005;

  static List<Suspect> of(Part part) {
    return part.signatures().stream()
        .map(each -> new Suspect(each, turnOrder(part, each)))
        .toList();
  }

  /** The numbers of harmonics that are tried, rising. */
  List<Integer> combs() {
    return signature.slips() ? BEARING_COMBS : GEAR_COMBS;
  }

  int harmonics() {
    return combs().get(combs().size() - 1);
  }

  /** The turns of the rotor that a recording must hold. */
  double turnsNeeded() {
    return Math.max(MIN_BLOWS / signature.order(), signature.slips() ? MIN_TURNS / turnOrder : 0);
  }

  /** The spacing of a family of sidebands, if the fault strikes at {@code order}. */
  double spacing(int family, double order) {
    double spacing = signature.sidebands().get(family);
    boolean ridesCage = signature.fault() == FaultKind.ELEMENT && family == 0;
    return ridesCage ? spacing * order / signature.order() : spacing;
  }

  /** Every line that this fault may cause when it strikes at {@code order}. */
  LineMask family(double order, LineMask blank) {
    // An element strikes the two races unequally, which adds lines at its spin.
    double base = signature.fault() == FaultKind.ELEMENT ? order / 2 : order;
    LineMask family =
        (signature.slips() ? blank.blank(JITTER) : blank.blank()).addHarmonics(base, LineMask.ALL);
    for (int each = 0; each < signature.sidebands().size(); each++) {
      family.addSidebands(order, LineMask.ALL, spacing(each, order), SIDEBANDS);
    }
    // Unbalance makes even a standing race's blows swell with the shaft.
    return signature.fault() == FaultKind.OUTER_RACE
        ? family.addSidebands(order, LineMask.ALL, turnOrder, SIDEBANDS)
        : family;
  }

  private static double turnOrder(Part part, Signature signature) {
    return part instanceof Bearing bearing ? bearing.turnOrder() : signature.order();
  }
}
