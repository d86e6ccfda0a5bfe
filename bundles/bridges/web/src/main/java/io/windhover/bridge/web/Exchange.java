package io.windhover.bridge.web;

import static jakarta.servlet.http.HttpServletResponse.SC_NO_CONTENT;
import static jakarta.servlet.http.HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/**
 * A request that was admitted, and the means to answer it.
 *
 * @param subject what the route's pattern captured, such as an alarm's id
 */
record Exchange(
    HttpServletRequest request, HttpServletResponse response, String subject, Visitor visitor) {

  /** Writes a file that is too large to hold in memory. */
  @FunctionalInterface
  interface Download {
    void write(Writer out) throws IOException;
  }

  private static final int MAX_BODY = 16_384;

  /** Anything shorter fits one packet as it is. */
  private static final int WORTH_COMPRESSING = 1000;

  private static final Pattern GZIP =
      Pattern.compile("\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");
  private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
  static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

  Optional<String> parameter(String name) throws Refusal {
    try {
      return Optional.ofNullable(request.getParameter(name)).filter(value -> !value.isEmpty());
    } catch (RuntimeException e) {
      // Jetty's own class, which it does not export.
      throw Refusal.malformed("The query is not encoded as a URL's must be.");
    }
  }

  /** A parameter that is a whole number from 1 to {@code most}. */
  long count(String name, long fallback, long most) throws Refusal {
    String text = parameter(name).orElse(Long.toString(fallback));
    long count = text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
    if (count < 1 || count > most) {
      throw Refusal.malformed(name + " must be a whole number from 1 to " + most + ".");
    }
    return count;
  }

  /** A parameter that is a time with its offset, or a date, which stands for its start in UTC. */
  Instant time(String name, Instant fallback) throws Refusal {
    // A plus sign that was not escaped arrives as a space.
    String text = parameter(name).orElse(fallback.toString()).replace(' ', '+');
    Refusal unfit = Refusal.malformed(name + " must be like 2026-01-31 or 2026-01-31T12:00:00Z.");
    try {
      Instant time = OffsetDateTime.parse(text.contains("T") ? text : text + "T00:00Z").toInstant();
      if (time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
        throw unfit;
      }
      return time;
    } catch (DateTimeParseException e) {
      throw unfit;
    }
  }

  Body body() throws IOException, Refusal {
    byte[] bytes = request.getInputStream().readNBytes(MAX_BODY + 1);
    if (bytes.length > MAX_BODY) {
      throw new Refusal(
          SC_REQUEST_ENTITY_TOO_LARGE, "A request may hold " + MAX_BODY + " bytes at most.");
    }
    return Body.parse(new String(bytes, UTF_8));
  }

  void send(JsonElement json) throws IOException {
    send("application/json", json.toString().getBytes(UTF_8));
  }

  void send(String type, byte[] content) throws IOException {
    byte[] sent = content;
    if (content.length >= WORTH_COMPRESSING && agreeOnGzip()) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream gzip = new GZIPOutputStream(packed)) {
        gzip.write(content);
      }
      sent = packed.toByteArray();
    }
    response.setContentType(type + ";charset=utf-8");
    response.setContentLength(sent.length);
    response.getOutputStream().write(sent);
  }

  void sendNothing() {
    response.setStatus(SC_NO_CONTENT);
  }

  void sendCsv(String name, Download download) throws IOException {
    response.setContentType("text/csv;charset=utf-8");
    response.setHeader(
        "Content-Disposition",
        "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + ".csv\"");
    // Not the response's writer, which would hide that the client has gone.
    OutputStream plain = response.getOutputStream();
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(agreeOnGzip() ? new GZIPOutputStream(plain) : plain, UTF_8));
    download.write(out);
    // Not after a failure: that would pass off half a file as the whole.
    out.close();
  }

  private boolean agreeOnGzip() {
    response.setHeader("Vary", "Accept-Encoding");
    boolean taken = GZIP.matcher(Objects.toString(request.getHeader("Accept-Encoding"), "")).find();
    if (taken) {
      response.setHeader("Content-Encoding", "gzip");
    }
    return taken;
  }
}
