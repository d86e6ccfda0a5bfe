package io.windhover.formats.tdms;

import io.windhover.formats.FormatException;
import io.windhover.formats.source.BinaryFile;
import io.windhover.formats.source.Encoding;
import io.windhover.formats.source.Limits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One walk over a TDMS file. A segment is a lead-in, metadata, and equal chunks of samples. */
final class TdmsSegments {
  private static final int LEAD_IN_BYTES = 28;
  private static final int TAG = 0x6d534454; // "TDSm"
  private static final int HAS_METADATA = 1 << 1;
  private static final int NEW_LIST = 1 << 2;
  private static final int HAS_SAMPLES = 1 << 3;
  private static final int INTERLEAVED = 1 << 5;
  private static final int BIG_ENDIAN = 1 << 6;
  private static final int MAX_METADATA_BYTES = 4 << 20;
  private static final int MAX_SEGMENTS = 1_000_000;

  private final BinaryFile file;
  private final Map<String, double[]> targets;
  private final TdmsObjects objects = new TdmsObjects();
  private Map<TdmsObject, TdmsIndex> active = Map.of();
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private long samples;

  /** With no targets, which are arrays by channel path, the samples are only counted. */
  TdmsSegments(BinaryFile file, Map<String, double[]> targets) {
    this.file = file;
    this.targets = targets;
  }

  TdmsObjects walk() throws IOException {
    long position = 0;
    for (int count = 0; position < file.size(); count++) {
      if (count == MAX_SEGMENTS) {
        throw file.error(position, "more than the limit of " + MAX_SEGMENTS + " segments");
      }
      position = segment(position);
    }
    Limits.checkChannels(file.path(), objects.channels().size());
    return objects;
  }

  /** Returns where the next segment starts. */
  private long segment(long position) throws IOException {
    ByteBuffer leadIn =
        file.read(position, LEAD_IN_BYTES, ByteOrder.LITTLE_ENDIAN, "a segment's lead-in");
    if (leadIn.getInt(0) != TAG) {
      throw file.error(position, "a TDMS segment should begin here, but does not");
    }
    int contents = leadIn.getInt(4);
    order = (contents & BIG_ENDIAN) != 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    long length = leadIn.order(order).getLong(12);
    long metadataBytes = leadIn.getLong(20);
    if (length == -1) {
      throw file.unfinished(position, "the writer has not finished this segment");
    }
    if (metadataBytes < 0 || metadataBytes > Math.min(length, MAX_METADATA_BYTES)) {
      throw file.error(position, "the metadata is longer than its segment or the limit of 4 MB");
    }
    long start = position + LEAD_IN_BYTES;
    file.require(start, length, "a segment");
    if ((contents & HAS_METADATA) != 0) {
      ByteBuffer metadata = file.read(start, (int) metadataBytes, order, "metadata");
      objects.update(new TdmsMetadata(file, start, metadata), (contents & NEW_LIST) != 0);
      active = objects.active();
    }
    if ((contents & HAS_SAMPLES) != 0 && length > metadataBytes) {
      samples(start + metadataBytes, length - metadataBytes, (contents & INTERLEAVED) != 0);
    }
    return start + length;
  }

  private void samples(long position, long length, boolean interleaved) throws IOException {
    if (active.isEmpty()) {
      throw file.error(position, "these samples belong to no channel");
    }
    boolean daqmx = active.values().stream().anyMatch(index -> index.frameBytes() > 0);
    if (daqmx || (interleaved && active.size() > 1)) {
      frames(position, length);
    } else {
      chunks(position, length);
    }
  }

  /** Each channel's samples lie together, chunk after chunk. */
  private void chunks(long position, long length) throws IOException {
    long chunkBytes = active.values().stream().mapToLong(TdmsIndex::bytes).sum();
    long chunks = whole(position, length, chunkBytes);
    long offset = 0;
    for (Map.Entry<TdmsObject, TdmsIndex> entry : active.entrySet()) {
      TdmsIndex index = entry.getValue();
      Encoding encoding = index.encoding();
      if (encoding != null) {
        Optional<BinaryFile.Lane> lane = claim(entry.getKey(), encoding, 0, chunks * index.count());
        for (int chunk = 0; lane.isPresent() && chunk < chunks; chunk++) {
          int count = (int) index.count();
          BinaryFile.Lane part =
              new BinaryFile.Lane(
                  encoding, 0, lane.get().target(), lane.get().first() + chunk * count);
          file.readFrames(
              position + chunk * chunkBytes + offset,
              count,
              encoding.bytes(),
              order,
              List.of(part));
        }
      }
      offset += index.bytes();
    }
  }

  /** One sample of every channel makes a frame. */
  private void frames(long position, long length) throws IOException {
    TdmsIndex first = active.values().iterator().next();
    long frameBytes =
        first.frameBytes() > 0
            ? first.frameBytes()
            : active.values().stream().mapToLong(index -> index.bytes() / index.count()).sum();
    if (frameBytes > 1 << 16
        || active.values().stream()
            .anyMatch(
                index ->
                    index.count() != first.count() || index.frameBytes() != first.frameBytes())) {
      throw file.error(position, "interleaved channels differ in length or layout");
    }
    long frames = whole(position, length, frameBytes);
    List<BinaryFile.Lane> lanes = new ArrayList<>();
    int packed = 0;
    for (Map.Entry<TdmsObject, TdmsIndex> entry : active.entrySet()) {
      TdmsIndex index = entry.getValue();
      Encoding encoding = index.encoding();
      if (encoding != null) {
        int offset = index.frameBytes() > 0 ? index.frameOffset() : packed;
        claim(entry.getKey(), encoding, offset, frames).ifPresent(lanes::add);
      }
      packed += (int) (index.bytes() / index.count());
    }
    if (!lanes.isEmpty()) {
      file.readFrames(position, (int) frames, (int) frameBytes, order, lanes);
    }
  }

  private long whole(long position, long length, long unit) throws FormatException {
    if (unit == 0 || length % unit != 0) {
      throw file.error(position, length + " bytes of samples do not divide into blocks of " + unit);
    }
    return length / unit;
  }

  /** Counts further samples of a channel, and says where they go if they are to be read. */
  private Optional<BinaryFile.Lane> claim(
      TdmsObject channel, Encoding encoding, int offset, long count) throws FormatException {
    samples += count;
    Limits.checkSamples(file.path(), samples);
    int first = (int) channel.samples();
    channel.addSamples(count);
    double[] target = targets.get(channel.path());
    if (target != null && channel.samples() > target.length) {
      throw new FormatException(file.path(), "changed while it was read", true);
    }
    return Optional.ofNullable(target)
        .map(array -> new BinaryFile.Lane(encoding, offset, array, first));
  }
}
