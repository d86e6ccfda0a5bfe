package io.windhover.mechanics.drivetrain;

import java.util.List;

/**
 * A planetary stage whose ring stands still. The input turns the carrier, and the sun is the
 * output.
 *
 * @param sun the sun's teeth
 * @param planet each planet's teeth
 * @param ring the ring's teeth
 * @param planets how many planets there are
 */
public record PlanetaryStage(
    String name, Shaft input, String outputName, int sun, int planet, int ring, int planets)
    implements Stage {

  @Override
  public Shaft output() {
    return new Shaft(outputName, input.order() * (sun + ring) / sun);
  }

  @Override
  public double meshOrder() {
    return input.order() * ring;
  }

  /** A planet's turns on its pin, as seen from the carrier, per turn of the rotor. */
  public double planetOrder() {
    return meshOrder() / planet;
  }

  /**
   * Planets that pass a place on the ring per turn of the rotor. A healthy stage swells and fades
   * smoothly at this order, and a damaged ring strikes at the same.
   */
  public double passingOrder() {
    return input.order() * planets;
  }

  /**
   * A damaged tooth of the sun or of a planet travels past the sensor, with the sun or with the
   * carrier. The further sidebands arise because no two planets, and no two flanks, strike alike.
   */
  @Override
  public List<Signature> signatures() {
    double carrier = input.order();
    double sunInCarrier = meshOrder() / sun;
    return List.of(
        new Signature(
            name, FaultKind.SUN, planets * sunInCarrier, List.of(output().order(), sunInCarrier)),
        new Signature(name, FaultKind.PLANET, 2 * planetOrder(), List.of(carrier, planetOrder())),
        new Signature(name, FaultKind.RING, passingOrder(), List.of(carrier)));
  }
}
