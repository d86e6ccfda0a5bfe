package io.windhover.bridge.web;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;

/** The JSON object that came with a request. */
record Body(JsonObject fields) {

  static Body parse(String text) throws Refusal {
    Refusal unfit = Refusal.malformed("The request must hold one JSON object.");
    try {
      if (JsonParser.parseString(text.isBlank() ? "{}" : text) instanceof JsonObject fields) {
        return new Body(fields);
      }
      throw unfit;
    } catch (JsonParseException e) {
      throw unfit;
    }
  }

  /** Empty if it is left out. */
  String text(String name, int longest) throws Refusal {
    if (!fields.has(name)) {
      return "";
    }
    if (fields.get(name) instanceof JsonPrimitive value
        && value.isString()
        && value.getAsString().length() <= longest) {
      return value.getAsString();
    }
    throw Refusal.malformed(name + " must be a text of " + longest + " characters at most.");
  }

  boolean flag(String name) throws Refusal {
    if (fields.get(name) instanceof JsonPrimitive value && value.isBoolean()) {
      return value.getAsBoolean();
    }
    throw Refusal.malformed(name + " must be true or false.");
  }
}
