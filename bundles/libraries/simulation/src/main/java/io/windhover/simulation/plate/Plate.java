package io.windhover.simulation.plate;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;

/**
 * A laminate plate during one sweep. Waves reach a patch directly, by way of the edges as rays from
 * mirror images, and by way of each flaw, which scatters them once and turns one kind into the
 * other. A response has one value for each of the {@code frequencies}.
 *
 * @param frequencies in Hz
 * @param tilt kelvin by which the half that is far from the corner is warmer than the near one
 */
public record Plate(double[] frequencies, double celsius, double tilt, List<Flaw> flaws) {

  /** In metres. */
  public static final double LENGTH = 0.6;

  public static final double WIDTH = 0.4;

  private static final int REFLECTIONS = 5;

  /** The share of its amplitude that a wave keeps at an edge. */
  private static final double EDGE = 0.75;

  /** The share of a scattered wave that leaves as the other kind. */
  private static final double CONVERSION = 0.3;

  /** Volts heard per volt of drive and unit of wave, and straight through the cables. */
  private static final double GAIN = 0.02;

  private static final double CROSSTALK = 2e-5;

  /** Rays that lose more nepers are left out. */
  private static final double FADED = 9;

  /** A delamination, with its diameter in metres. */
  public record Flaw(Spot spot, double diameter) {

    /** Weak while it is small against the wavelength, then growing with its width. */
    double scattering(double number) {
      double size = number * diameter / 2;
      return -0.6 * size * size / (1 + size) / Math.sqrt(1 + size / 4);
    }
  }

  /** Volts at the listening patch for each volt at the driven one. */
  public Complex[] response(Patch driven, Patch listening) {
    return Arrays.stream(passage(driven, listening))
        .map(value -> value.multiply(GAIN).add(CROSSTALK))
        .toArray(Complex[]::new);
  }

  /** In siemens. */
  public Complex[] admittance(Patch driven) {
    Complex[] values = passage(driven, driven);
    Arrays.setAll(values, line -> driven.admittance(frequencies[line], celsius, values[line]));
    return values;
  }

  private Complex[] passage(Patch from, Patch to) {
    Complex[] sum = new Complex[frequencies.length];
    Arrays.fill(sum, Complex.ZERO);
    for (Wave wave : Wave.values()) {
      Complex[] sent = coupling(from, wave);
      addProduct(sum, sent, travel(wave, from.centre(), to.centre()), coupling(to, wave));
    }
    for (Flaw flaw : flaws) {
      Map<Wave, Complex[]> arriving = reach(from, flaw.spot);
      Map<Wave, Complex[]> leaving = reach(to, flaw.spot);
      for (Wave in : Wave.values()) {
        for (Wave out : Wave.values()) {
          double share = in == out ? 1 : CONVERSION;
          Complex[] scattering =
              each(hertz -> new Complex(share * flaw.scattering(in.number(hertz))));
          addProduct(
              sum, requireNonNull(arriving.get(in)), scattering, requireNonNull(leaving.get(out)));
        }
      }
    }
    return sum;
  }

  /** For each wave, what passes between a patch's wires and a spot, in either direction. */
  private Map<Wave, Complex[]> reach(Patch patch, Spot spot) {
    Map<Wave, Complex[]> reach = new EnumMap<>(Wave.class);
    for (Wave wave : Wave.values()) {
      Complex[] coupling = coupling(patch, wave);
      Complex[] values = travel(wave, patch.centre(), spot);
      Arrays.setAll(values, line -> values[line].multiply(coupling[line]));
      reach.put(wave, values);
    }
    return reach;
  }

  private Complex[] coupling(Patch patch, Wave wave) {
    return each(hertz -> patch.coupling(wave, hertz, celsius).multiply(wave.strength()));
  }

  /** The sum over all rays, each spreading in a circle and fading. */
  private Complex[] travel(Wave wave, Spot from, Spot to) {
    double[] numbers = Arrays.stream(frequencies).map(wave::number).toArray();
    double[] real = new double[numbers.length];
    double[] imaginary = new double[numbers.length];
    for (int across = -REFLECTIONS; across <= REFLECTIONS; across++) {
      int left = REFLECTIONS - Math.abs(across);
      for (int up = -left; up <= left; up++) {
        double dx = mirrored(from.x(), across, LENGTH) - to.x();
        double dy = mirrored(from.y(), up, WIDTH) - to.y();
        double distance = Math.hypot(dx, dy);
        // A ray that first heads away from the corner spends longer in the far half.
        double felt = celsius + tilt * Math.signum(across) / (1 + Math.abs(across));
        double way = distance * wave.slowness(Math.atan2(dy, dx), felt);
        double kept = distance > 0 ? Math.pow(-EDGE, Math.abs(across) + Math.abs(up)) : 0;
        double loss = wave.loss(felt);
        for (int line = 0; line < numbers.length && numbers[line] * way * loss < FADED; line++) {
          double phase = numbers[line] * way;
          double amplitude = kept * Math.exp(-loss * phase) / Math.sqrt(1 + phase);
          real[line] += amplitude * Math.cos(phase);
          imaginary[line] -= amplitude * Math.sin(phase);
        }
      }
    }
    Complex[] values = new Complex[numbers.length];
    Arrays.setAll(values, line -> new Complex(real[line], imaginary[line]));
    return values;
  }

  private Complex[] each(DoubleFunction<Complex> value) {
    return Arrays.stream(frequencies).mapToObj(value).toArray(Complex[]::new);
  }

  private static double mirrored(double position, int reflections, double side) {
    return reflections * side + (reflections % 2 == 0 ? position : side - position);
  }

  private static void addProduct(Complex[] sum, Complex[] a, Complex[] b, Complex[] c) {
    Arrays.setAll(sum, line -> sum[line].add(a[line].multiply(b[line]).multiply(c[line])));
  }
}
