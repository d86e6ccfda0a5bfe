package io.windhover.cli.common;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.PrintWriter;

/** JSON on one line, in which what is unknown stands as null. */
public final class Json {

  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  private Json() {}

  public static void println(PrintWriter out, Object value) {
    out.println(GSON.toJson(value));
  }
}
