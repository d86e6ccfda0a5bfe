package io.windhover.formats;

import java.nio.file.Path;
import java.util.stream.IntStream;

/** Takes raw TDMS samples to their unit. Scales form a chain, which the last of them ends. */
final class TdmsScaling {
  private static final int MAX_SCALES = 16;
  private static final int MAX_COEFFICIENTS = 32;

  private final Path file;
  private final TdmsObject channel;

  private TdmsScaling(Path file, TdmsObject channel) {
    this.file = file;
    this.channel = channel;
  }

  static void apply(Path file, TdmsObject channel, double[] values) throws FormatException {
    if (!channel.text("NI_Scaling_Status").equals("scaled")) {
      TdmsScaling scaling = new TdmsScaling(file, channel);
      scaling.apply(scaling.last(), values);
    }
  }

  private void apply(int scale, double[] values) throws FormatException {
    String type = type(scale);
    if (type.isEmpty()) {
      return; // The raw samples themselves.
    }
    String prefix = "NI_Scale[" + scale + "]_" + type + "_";
    double[] coefficients =
        switch (type) {
          case "Linear" ->
              new double[] {required(prefix + "Y_Intercept"), required(prefix + "Slope")};
          case "Polynomial" -> polynomial(prefix + "Coefficients");
          default ->
              throw error(
                  FormatException.quote(type) + " scaling is not supported; save scaled values");
        };
    double source = channel.number(prefix + "Input_Source", -1);
    if (source >= 0 && source < MAX_SCALES) {
      if (source >= scale) {
        throw error("scale " + scale + " takes its input from itself or a later one");
      }
      apply((int) source, values);
    }
    for (int index = 0; index < values.length; index++) {
      double sum = coefficients[coefficients.length - 1];
      for (int power = coefficients.length - 2; power >= 0; power--) {
        sum = sum * values[index] + coefficients[power];
      }
      values[index] = sum;
    }
  }

  private int last() throws FormatException {
    int described =
        IntStream.range(0, MAX_SCALES).filter(scale -> !type(scale).isEmpty()).max().orElse(-1);
    double declared = channel.number("NI_Number_Of_Scales", described + 1);
    if (declared > Math.max(1, described + 1)) {
      throw error("its last scale is not described");
    }
    return Math.max(0, (int) declared) - 1;
  }

  private String type(int scale) {
    return channel.text("NI_Scale[" + scale + "]_Scale_Type");
  }

  private double[] polynomial(String key) throws FormatException {
    double size = required(key + "_Size");
    if (size < 1 || size > MAX_COEFFICIENTS) {
      throw error("a polynomial needs 1 to " + MAX_COEFFICIENTS + " coefficients");
    }
    double[] coefficients = new double[(int) size];
    for (int power = 0; power < coefficients.length; power++) {
      coefficients[power] = required(key + "[" + power + "]");
    }
    return coefficients;
  }

  private double required(String key) throws FormatException {
    double number = channel.number(key, Double.NaN);
    if (!Double.isFinite(number)) {
      throw error(key + " is missing");
    }
    return number;
  }

  private FormatException error(String cause) {
    return new FormatException(file, channel + ": " + cause);
  }
}
