package io.windhover.api.plot;

import java.util.List;

/**
 * Evidence for a finding. Thin it to what a screen can show, some thousand points a series: it is
 * stored in single precision with every recording.
 *
 * @param name unique, and beginning like the tags that it explains: {@code Modes.Stabilisation}
 * @param layers drawn in order, the first at the back
 */
public record Plot(String name, String title, Axis x, Axis y, List<Layer> layers) {

  public Plot {
    layers = List.copyOf(layers);
  }
}
