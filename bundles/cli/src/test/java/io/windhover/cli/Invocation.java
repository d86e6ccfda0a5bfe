package io.windhover.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;

/** One run of the command, in this process. */
record Invocation(int status, String out, String err) {

  static Invocation windhover(Object... arguments) {
    System.setProperty("windhover.home", System.getProperty("windhover.root"));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Invocation(status, out.toString(), err.toString());
  }

  List<JsonObject> lines() {
    return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  /** That field of each line of JSON. */
  List<String> field(String name) {
    return lines().stream().map(line -> line.get(name).getAsString()).toList();
  }

  /** That tag in each line of JSON that has it. */
  List<String> tag(String name) {
    return lines().stream()
        .map(line -> line.getAsJsonObject("tags"))
        .filter(tags -> tags.has(name))
        .map(tags -> tags.get(name).getAsString())
        .toList();
  }
}
