package io.windhover.serving;

import io.windhover.api.turbine.Turbine;

/**
 * A service that the appliance offers on a port.
 *
 * @param name for people, and the name of the part in the appliance's health
 * @param section of {@code turbine.yaml}, with the keys {@code host} and {@code port}
 */
public record Protocol(String name, String section, String scheme, int defaultPort) {

  public ListenAddress address(Turbine turbine) {
    return ListenAddress.read(turbine.settings().get(section), defaultPort);
  }
}
