package io.windhover.store.derby;

import io.windhover.api.monitor.Data;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** {@link Data} as bytes: for each entry its name, a letter for its type, and its exact value. */
final class DataFormat {

  private DataFormat() {}

  static byte[] encode(Data data) throws IOException {
    return Blobs.encode(data, DataFormat::write);
  }

  static Data decode(byte[] blob) throws IOException {
    return Blobs.decode(blob, DataFormat::read);
  }

  private static void write(DataOutputStream out, Data data) throws IOException {
    out.writeInt(data.names().size());
    for (String name : data.names()) {
      Blobs.writeText(out, name);
      out.writeByte(letter(data.type(name)));
      switch (data.type(name)) {
        case NUMBER -> out.writeDouble(data.number(name));
        case COUNT -> out.writeLong(data.count(name));
        case FLAG -> out.writeBoolean(data.flag(name));
        case TEXT -> Blobs.writeText(out, data.text(name));
        case NUMBERS -> writeNumbers(out, data.numbers(name));
        case TEXTS -> Blobs.writeAll(out, data.texts(name), Blobs::writeText);
        case DATA -> write(out, data.data(name));
        case LIST -> Blobs.writeAll(out, data.list(name), DataFormat::write);
      }
    }
  }

  private static char letter(Data.Type type) {
    return switch (type) {
      case NUMBER -> 'n';
      case COUNT -> 'c';
      case FLAG -> 'f';
      case TEXT -> 't';
      case NUMBERS -> 'N';
      case TEXTS -> 'T';
      case DATA -> 'd';
      case LIST -> 'D';
    };
  }

  private static Data read(DataInputStream in) throws IOException {
    Data data = Data.EMPTY;
    for (int left = Blobs.readLength(in); left > 0; left--) {
      String name = Blobs.readText(in);
      data =
          switch (in.readByte()) {
            case 'n' -> data.with(name, in.readDouble());
            case 'c' -> data.with(name, in.readLong());
            case 'f' -> data.with(name, in.readBoolean());
            case 't' -> data.with(name, Blobs.readText(in));
            case 'N' -> data.with(name, readNumbers(in));
            case 'T' -> data.withTexts(name, Blobs.readAll(in, Blobs::readText));
            case 'd' -> data.with(name, read(in));
            case 'D' -> data.withList(name, Blobs.readAll(in, DataFormat::read));
            default -> throw new IOException("the stored value " + name + " is damaged");
          };
    }
    return data;
  }

  private static void writeNumbers(DataOutputStream out, double[] numbers) throws IOException {
    out.writeInt(numbers.length);
    ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
    bytes.asDoubleBuffer().put(numbers);
    out.write(bytes.array());
  }

  private static double[] readNumbers(DataInputStream in) throws IOException {
    double[] numbers = new double[Blobs.readLength(in)];
    for (int index = 0; index < numbers.length; index++) {
      numbers[index] = in.readDouble();
    }
    return numbers;
  }
}
