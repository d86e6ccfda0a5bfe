package io.windhover.bridge.web;

import java.io.IOException;
import java.util.regex.Pattern;

/**
 * One thing that can be asked for.
 *
 * @param method {@code GET} stands for {@code HEAD} too
 * @param path for the whole decoded path; its group, if any, is {@link Exchange#subject()}
 */
record Route(String method, Pattern path, Need need, Handler handler) {

  /** Who may ask. */
  enum Need {
    NOTHING,
    READER,
    OPERATOR
  }

  /** Answers a request that was admitted. */
  @FunctionalInterface
  interface Handler {
    void answer(Exchange exchange) throws IOException, Refusal;
  }

  static Route open(String method, String path, Handler handler) {
    return new Route(method, Pattern.compile(path), Need.NOTHING, handler);
  }

  static Route read(String path, Handler handler) {
    return new Route("GET", Pattern.compile(path), Need.READER, handler);
  }

  static Route operate(String path, Handler handler) {
    return new Route("POST", Pattern.compile(path), Need.OPERATOR, handler);
  }
}
