package io.windhover.driver.modbus;

import java.util.Locale;

/** One read of registers that follow each other. */
record Request(int unitId, Source.Table table, int address, int count) {

  @Override
  public String toString() {
    String kind = table.name().toLowerCase(Locale.ROOT);
    return count == 1
        ? "the " + kind + " register at address " + address
        : kind + " registers at addresses " + address + " to " + (address + count - 1);
  }
}
