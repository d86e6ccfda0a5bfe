package io.windhover.monitor.sensors;

/**
 * What is wrong with one channel in one recording.
 *
 * @param evidence in words that follow the channel's name
 */
record Finding(Fault fault, String evidence) {

  static final Finding NONE = new Finding(Fault.NONE, "");

  boolean isFault() {
    return fault != Fault.NONE;
  }
}
