package io.windhover.mechanics;

import java.util.List;
import java.util.function.BiFunction;

/**
 * A bending mode in one plane. Its shape has unit modal mass, so it is in 1/√kg, and its foot bends
 * the positive way, so it keeps its sign when the model changes a little.
 */
public final class BendingMode {

  private final double frequency;
  private final List<Element> elements;
  private final double[] nodal;

  /** {@code nodal} holds displacement and slope of each node, from the foot upward. */
  BendingMode(double frequency, List<Element> elements, double[] nodal) {
    this.frequency = frequency;
    this.elements = elements;
    this.nodal = nodal;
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
