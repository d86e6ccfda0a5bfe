package io.windhover.store.derby;

import static io.windhover.store.derby.Blobs.readText;
import static io.windhover.store.derby.Blobs.writeText;

import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;

/** A {@link Plot} as bytes, its numbers in single precision. */
final class PlotFormat {

  private PlotFormat() {}

  static void write(DataOutputStream out, Plot plot) throws IOException {
    writeText(out, plot.name());
    writeText(out, plot.title());
    for (Axis axis : List.of(plot.x(), plot.y())) {
      writeText(out, axis.label());
      writeText(out, axis.unit());
      writeText(out, axis.scale().name());
      Blobs.writeAll(out, axis.names(), Blobs::writeText);
    }
    Blobs.writeAll(out, plot.layers(), PlotFormat::writeLayer);
  }

  static Plot read(DataInputStream in) throws IOException {
    return new Plot(
        readText(in),
        readText(in),
        readAxis(in),
        readAxis(in),
        Blobs.readAll(in, PlotFormat::readLayer));
  }

  private static Axis readAxis(DataInputStream in) throws IOException {
    return new Axis(
        readText(in),
        readText(in),
        Axis.Scale.valueOf(readText(in)),
        Blobs.readAll(in, Blobs::readText));
  }

  private static void writeLayer(DataOutputStream out, Layer layer) throws IOException {
    writeText(out, layer.label());
    if (layer instanceof Layer.Series series) {
      out.writeByte('s');
      writeText(out, series.style().name());
      writeNumbers(out, series.x());
      writeNumbers(out, series.y());
    } else if (layer instanceof Layer.Marks marks) {
      out.writeByte('m');
      writeNumbers(out, marks.x());
    } else {
      Layer.Grid grid = (Layer.Grid) layer;
      out.writeByte('g');
      writeNumbers(out, grid.x());
      writeNumbers(out, grid.y());
      Blobs.writeAll(out, grid.values(), PlotFormat::writeNumbers);
    }
  }

  private static Layer readLayer(DataInputStream in) throws IOException {
    String label = readText(in);
    return switch (in.readByte()) {
      case 's' ->
          new Layer.Series(
              label, Layer.Series.Style.valueOf(readText(in)), readNumbers(in), readNumbers(in));
      case 'm' -> new Layer.Marks(label, readNumbers(in));
      case 'g' ->
          new Layer.Grid(
              label, readNumbers(in), readNumbers(in), Blobs.readAll(in, PlotFormat::readNumbers));
      default -> throw new IOException("the stored plot layer " + label + " is damaged");
    };
  }

  private static void writeNumbers(DataOutputStream out, List<Double> numbers) throws IOException {
    Blobs.writeAll(out, numbers, (to, number) -> to.writeFloat(number.floatValue()));
  }

  private static List<Double> readNumbers(DataInputStream in) throws IOException {
    return Blobs.readAll(in, from -> (double) from.readFloat());
  }
}
