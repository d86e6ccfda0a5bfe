package io.windhover.store.derby;

import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A reading without its tag.
 *
 * @param time in microseconds since 1970
 * @param value a {@link Double}, a {@link String} or a {@link Status}; null if it is unknown
 * @param repeats whether it is a text or a status, and the same as the one before
 */
record Point(long time, @Nullable Object value, boolean repeats) {

  static Point of(Reading reading, @Nullable Point before) {
    Object value = reading.value();
    if (value instanceof Boolean flag) {
      value = flag ? 1.0 : 0.0;
    } else if (value instanceof Long count) {
      value = count.doubleValue();
    } else if (value instanceof String text) {
      value = Sql.clipped(text);
    }
    boolean repeats =
        before != null && value != null && !(value instanceof Double) && value.equals(before.value);
    return new Point(Sql.micros(Objects.requireNonNull(reading.time())), value, repeats);
  }

  /** A value from before the tag changed its type reads as unknown. */
  Reading as(Tag tag) {
    Object typed = value;
    if (value instanceof Double number && tag.type() == Tag.Type.COUNT) {
      typed = number.longValue();
    } else if (value instanceof Double number && tag.type() == Tag.Type.FLAG) {
      typed = number != 0;
    }
    return Reading.of(
        tag,
        typed != null && tag.accepts(typed) ? typed : Reading.waiting(tag).value(),
        Sql.instant(time));
  }

  /** Points of one tag, as bytes. */
  static byte[] packSeries(List<Point> points) throws IOException {
    Codec codec = new Codec();
    return Blobs.pack(points, (out, all) -> Blobs.writeAll(out, all, codec::write));
  }

  static List<Point> unpackSeries(byte[] blob) throws IOException {
    Codec codec = new Codec();
    return Blobs.unpack(blob, in -> Blobs.readAll(in, codec::read));
  }

  /** A point for each of some tags, by their ids, as bytes. */
  static byte[] packFrame(Map<Integer, Point> points) throws IOException {
    return Blobs.pack(
        points,
        (out, all) -> {
          Blobs.writeAll(out, all.keySet(), DataOutputStream::writeInt);
          Blobs.writeAll(out, all.values(), new Codec()::write);
        });
  }

  static Map<Integer, Point> unpackFrame(byte[] blob) throws IOException {
    return Blobs.unpack(
        blob,
        in -> {
          List<Integer> tags = Blobs.readAll(in, DataInputStream::readInt);
          Iterator<Point> points = Blobs.readAll(in, new Codec()::read).iterator();
          Map<Integer, Point> frame = new TreeMap<>();
          tags.forEach(tag -> frame.put(tag, points.next()));
          return frame;
        });
  }

  /** Each time is kept as the step from the one before, which mostly repeats and packs well. */
  private static final class Codec {
    private long time;

    void write(DataOutputStream out, Point point) throws IOException {
      out.writeLong(point.time - time);
      time = point.time;
      out.writeBoolean(point.repeats);
      if (point.value instanceof Double number) {
        out.writeByte('n');
        out.writeDouble(number);
      } else if (point.value == null) {
        out.writeByte('?');
      } else {
        out.writeByte(point.value instanceof Status ? 's' : 't');
        Blobs.writeText(out, point.value.toString());
      }
    }

    Point read(DataInputStream in) throws IOException {
      time += in.readLong();
      boolean repeats = in.readBoolean();
      return switch (in.readByte()) {
        case 'n' -> new Point(time, in.readDouble(), repeats);
        case 's' -> new Point(time, Status.valueOf(Blobs.readText(in)), repeats);
        case 't' -> new Point(time, Blobs.readText(in), repeats);
        case '?' -> new Point(time, null, repeats);
        default -> throw new IOException("a stored reading is damaged");
      };
    }
  }
}
