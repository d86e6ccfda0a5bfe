package io.windhover.serving;

import io.windhover.api.turbine.Turbine;

/** The key {@code access.anonymous}, which lets anyone on this computer read without a login. */
public final class Anonymous {

  private Anonymous() {}

  public static boolean isWanted(Turbine turbine) {
    return turbine.settings().get("access").get("anonymous").or(false).flag();
  }

  /** Never for a server that other computers can reach. */
  public static boolean mayRead(Turbine turbine, ListenAddress server) {
    return isWanted(turbine) && server.isLoopback();
  }
}
