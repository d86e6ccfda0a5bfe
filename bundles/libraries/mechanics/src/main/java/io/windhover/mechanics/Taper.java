package io.windhover.mechanics;

/** A dimension in metres that changes linearly from the lower end of a segment to the upper. */
public record Taper(double lower, double upper) {

  /** The value at {@code along}, which is 0 at the lower end and 1 at the upper. */
  public double at(double along) {
    return lower + (upper - lower) * along;
  }
}
