package io.windhover.api.tag;

/** How far a reading can be trusted. */
public enum Quality {
  GOOD,
  /** No recording has given the tag a value yet. */
  WAITING,
  /** The last recording could not tell; there is no value. */
  UNKNOWN,
  /** The last value, from a measurement that has since fallen silent. */
  STALE,
  /** The last value, from a monitor that is stopped or failing. */
  OUT_OF_SERVICE
}
