package io.windhover.store.derby;

import io.windhover.api.tag.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Readings summed up. A status counts as its place in {@link #BY_GRAVITY}.
 *
 * @param start in microseconds since 1970
 * @param end the first microsecond after it
 */
record Cell(long start, long end, long count, double min, double mean, double max) {

  /** Stored, so it never changes. */
  static final List<Status> BY_GRAVITY =
      List.of(Status.OK, Status.LEARNING, Status.UNKNOWN, Status.WARNING, Status.ALARM);

  /** One for each point that is a number or a status. */
  static List<Cell> of(List<Point> points) {
    List<Cell> cells = new ArrayList<>();
    for (Point point : points) {
      if (point.value() instanceof Double number) {
        cells.add(at(point.time(), number));
      } else if (point.value() instanceof Status status) {
        cells.add(at(point.time(), BY_GRAVITY.indexOf(status)));
      }
    }
    return cells;
  }

  private static Cell at(long time, double value) {
    return new Cell(time, time + 1, 1, value, value, value);
  }

  Cell plus(Cell other) {
    long total = count + other.count;
    double least = Math.min(min, other.min);
    double most = Math.max(max, other.max);
    double share = (double) other.count / total;
    return new Cell(
        Math.min(start, other.start),
        Math.max(end, other.end),
        total,
        least,
        Math.max(least, Math.min(most, mean * (1 - share) + other.mean * share)),
        most);
  }

  /** Stretched to whole steps of a grid that has a line at {@code origin}. */
  Cell onGrid(long origin, long step) {
    long from = start - Math.floorMod(start - origin, step);
    return new Cell(from, end + Math.floorMod(origin - end, step), count, min, mean, max);
  }

  /** Cells in order of time and of one length, as bytes, in single precision. */
  static byte[] pack(List<Cell> cells) throws IOException {
    return Blobs.pack(
        cells,
        (out, all) -> {
          out.writeInt(all.size());
          long before = 0;
          for (Cell cell : all) {
            out.writeLong(cell.start - before);
            before = cell.start;
            out.writeInt(Math.toIntExact(cell.count));
            for (double value : new double[] {cell.min, cell.mean, cell.max}) {
              out.writeFloat((float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, value)));
            }
          }
        });
  }

  static List<Cell> unpack(byte[] blob, long length) throws IOException {
    return Blobs.unpack(
        blob,
        in -> {
          List<Cell> cells = new ArrayList<>();
          long start = 0;
          for (int left = Blobs.readLength(in); left > 0; left--) {
            start += in.readLong();
            cells.add(
                new Cell(
                    start,
                    start + length,
                    in.readInt(),
                    in.readFloat(),
                    in.readFloat(),
                    in.readFloat()));
          }
          return cells;
        });
  }
}
