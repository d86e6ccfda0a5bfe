package io.windhover.simulation.plate;

/** A place on the plate, in metres from a corner; x runs along the fibres. */
public record Spot(double x, double y) {

  /** So far along the way to the other, and so many metres to the side. */
  public Spot towards(Spot other, double share, double aside) {
    return new Spot(x + share * (other.x - x), y + share * (other.y - y) + aside);
  }
}
