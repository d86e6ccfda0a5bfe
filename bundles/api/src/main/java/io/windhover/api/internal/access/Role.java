package io.windhover.api.internal.access;

/** What a user may do. */
public enum Role {
  /** Reads everything, and changes nothing. */
  READER,
  /** Also acknowledges alarms, restarts learning and asks for recordings. */
  OPERATOR
}
