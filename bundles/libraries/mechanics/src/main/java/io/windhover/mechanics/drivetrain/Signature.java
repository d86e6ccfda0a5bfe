package io.windhover.mechanics.drivetrain;

import java.util.List;

/**
 * How one fault of one part shows.
 *
 * @param part the name of the stage or bearing
 * @param order its impacts per turn of the rotor
 * @param sidebands the orders at which their strength swells and fades, and so the spacings of the
 *     sidebands around each harmonic; the most telling first, and none if the strength is even
 */
public record Signature(String part, FaultKind fault, double order, List<Double> sidebands) {

  /** The share by which a bearing's true orders may differ from those of pure rolling. */
  public static final double SLIP = 0.02;

  public Signature {
    sidebands = List.copyOf(sidebands);
  }

  /** Whether the true order may be off by {@link #SLIP}. Teeth keep their order exactly. */
  public boolean slips() {
    return switch (fault) {
      case OUTER_RACE, INNER_RACE, ELEMENT, CAGE -> true;
      case SUN, PLANET, RING, WHEEL, PINION -> false;
    };
  }

  /** For a sentence: "GeneratorDE inner race". */
  public String words() {
    return part + " " + fault.words();
  }
}
