package io.windhover.engine.tags;

import io.windhover.api.tag.Tag;

/** The appliance's tags on its own load and disk. */
public final class Gauges {

  public static final Tag BACKLOG =
      Tag.count("Appliance.Backlog", "Recordings that wait for the slowest monitor");
  public static final Tag DISK_USED =
      Tag.number("Appliance.DiskUsed", "MB", "The size of the data folder");
  public static final Tag DISK_FREE =
      Tag.number("Appliance.DiskFree", "MB", "What is left on the data folder's disk");

  private Gauges() {}
}
