package io.windhover.formats.tdms;

import io.windhover.formats.FormatException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Takes raw TDMS samples to their unit. Scales form a chain, which the last of them ends. */
final class TdmsScaling {
  private static final int MAX_SCALES = 16;
  private static final int MAX_COEFFICIENTS = 32;

  // DAQmx's codes for the kinds of strain bridge.
  private static final int FULL_BRIDGE_1 = 10_183;
  private static final int FULL_BRIDGE_2 = 10_184;
  private static final int FULL_BRIDGE_3 = 10_185;
  private static final int HALF_BRIDGE_1 = 10_188;
  private static final int HALF_BRIDGE_2 = 10_189;
  private static final int QUARTER_BRIDGE_1 = 10_271;
  private static final int QUARTER_BRIDGE_2 = 10_272;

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
    DoubleUnaryOperator function =
        switch (type) {
          case "Linear" -> polynomial(required(prefix + "Y_Intercept"), required(prefix + "Slope"));
          case "Polynomial" -> polynomial(list(prefix + "Coefficients"));
          case "Strain" -> strain(prefix);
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
    Arrays.setAll(values, index -> function.applyAsDouble(values[index]));
  }

  private static DoubleUnaryOperator polynomial(double... coefficients) {
    return raw -> {
      double sum = coefficients[coefficients.length - 1];
      for (int power = coefficients.length - 2; power >= 0; power--) {
        sum = sum * raw + coefficients[power];
      }
      return sum;
    };
  }

  /** From a Wheatstone bridge's volts. */
  private DoubleUnaryOperator strain(String prefix) throws FormatException {
    double poisson = required(prefix + "Poisson_Ratio");
    double leads =
        1 + required(prefix + "Lead_Wire_Resistance") / required(prefix + "Gage_Resistance");
    int kind = (int) required(prefix + "Configuration");
    DoubleUnaryOperator bridge =
        switch (kind) {
          case FULL_BRIDGE_1 -> ratio -> -ratio;
          case FULL_BRIDGE_2 -> ratio -> -2 * ratio / (1 + poisson);
          case FULL_BRIDGE_3 -> ratio -> -2 * ratio / (1 + poisson + ratio * (1 - poisson));
          case HALF_BRIDGE_1 ->
              ratio -> -4 * ratio * leads / (1 + poisson + 2 * ratio * (1 - poisson));
          case HALF_BRIDGE_2 -> ratio -> -2 * ratio * leads;
          case QUARTER_BRIDGE_1, QUARTER_BRIDGE_2 -> ratio -> -4 * ratio * leads / (1 + 2 * ratio);
          default -> throw error("strain bridge " + kind + " is not supported; save scaled values");
        };
    double unstrained = required(prefix + "Initial_Bridge_Voltage");
    double excitation = required(prefix + "Voltage_Excitation");
    double gain =
        required(prefix + "Bridge_Shunt_Calibration_Gain_Adjustment")
            / required(prefix + "Gage_Factor");
    return volts -> gain * bridge.applyAsDouble((volts - unstrained) / excitation);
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

  private double[] list(String key) throws FormatException {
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
