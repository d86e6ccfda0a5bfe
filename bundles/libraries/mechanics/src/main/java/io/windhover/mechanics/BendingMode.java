package io.windhover.mechanics;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * A bending mode in one plane. Its shape has unit modal mass, so it is in 1/√kg, and its foot bends
 * the positive way, so it keeps its sign when the model changes a little. One of frequency 0 is a
 * static deflection, in metres.
 */
public final class BendingMode {

  private final double frequency;
  private final List<Element> elements;
  private final double[] nodal;
  private final Map<String, Double> factors;

  /** {@code nodal} holds displacement and slope of each node, from the foot upward. */
  BendingMode(
      double frequency, List<Element> elements, double[] nodal, Map<String, Double> factors) {
    this.frequency = frequency;
    this.elements = elements;
    this.nodal = nodal;
    this.factors = Map.copyOf(factors);
  }

  /** Undamped, in Hz. */
  public double frequency() {
    return frequency;
  }

  /** The shape so many metres above the foot. Above the top it goes straight on: the nacelle. */
  public double displacement(double height) {
    double top = elements.get(elements.size() - 1).top();
    return interpolate(height, Element::displacements) + Math.max(0, height - top) * slope(top);
  }

  /** The shape's derivative by height. */
  public double slope(double height) {
    return interpolate(height, Element::slopes);
  }

  /** The bending moment, which is positive where the tower curves the positive way. */
  public double moment(double height) {
    return interpolate(
        height,
        (element, x) -> element.moments(x, factors.getOrDefault(element.segment().name(), 1.0)));
  }

  private double interpolate(double height, BiFunction<Element, Double, double[]> functions) {
    if (!(height >= 0)) {
      throw new IllegalArgumentException("a height must not be below the foot, but is " + height);
    }
    int index = 0;
    while (index < elements.size() - 1 && elements.get(index).top() < height) {
      index++;
    }
    Element element = elements.get(index);
    double[] weights =
        functions.apply(element, Math.min(1, (height - element.bottom()) / element.length()));
    double sum = 0;
    for (int degree = 0; degree < Element.DEGREES; degree++) {
      sum += weights[degree] * nodal[2 * index + degree];
    }
    return sum;
  }
}
