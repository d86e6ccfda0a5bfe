package io.windhover.monitor.structure;

/** How the operating conditions are allowed for. */
enum Method {
  /** A smooth function of each condition. */
  REGRESSION,
  /** A mean for each class of conditions. New classes are founded during service. */
  CLASSES,
  /** A blend of the means of the classes that learning found. */
  FUZZY
}
