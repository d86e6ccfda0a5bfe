package io.windhover.api.access;

/** What a user may do. */
public enum Role {
  /** Reads everything, and changes nothing. */
  READER,
  /** Also acknowledges alarms, restarts learning and asks for recordings. */
  OPERATOR
}
