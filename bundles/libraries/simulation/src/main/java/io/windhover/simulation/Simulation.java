package io.windhover.simulation;

import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.mechanics.Tower;
import io.windhover.mechanics.drivetrain.Drivetrain;
import io.windhover.mechanics.drivetrain.Signature;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A simulated turbine, as {@code turbine.yaml} and its {@code simulator} section describe it. Each
 * recording depends on configuration, seed and index alone, so they can be made in any order and
 * from any thread. Immutable.
 */
public final class Simulation {

  /** The key of its section in {@code turbine.yaml}. */
  public static final String SECTION = "simulator";

  private static final double DEFAULT_POWER = 5000;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** What no seed or fault changes. */
  private record Site(
      Schedule schedule,
      Climate climate,
      OptionalDouble fixedSpeed,
      Turbine turbine,
      SimulatedTower tower,
      List<Subject> subjects,
      List<Source> sources,
      FaultReader faults) {}

  private final Site site;
  private final Seed seed;
  private final List<Fault> faults;

  private Simulation(Site site, Seed seed, List<Fault> faults) {
    this.site = site;
    this.seed = seed;
    this.faults = List.copyOf(faults);
  }

  /**
   * Whatever the file leaves out is taken from a 5 MW turbine, with tower, gearbox and sensors.
   *
   * @throws io.windhover.api.settings.SettingsException if this turbine cannot be simulated
   */
  public static Simulation of(Turbine turbine) {
    Settings section = turbine.settings().get(SECTION);
    Schedule schedule = Schedule.read(section);
    Tower described = Tower.of(turbine).orElseGet(SimulatedTower::reference);
    SimulatedTower tower = new SimulatedTower(described, section.get("tower"));
    Settings speed = section.get("rotorSpeed");
    OptionalDouble fixedSpeed =
        speed.isPresent() ? OptionalDouble.of(speed.number(0.1, 30_000)) : OptionalDouble.empty();
    Drivetrain drivetrain = Drivetrain.of(turbine).orElseGet(SimulatedDrivetrain::reference);
    SimulatedDrivetrain machine =
        SimulatedDrivetrain.read(
            drivetrain, fixedSpeed.orElse(OperatingPoint.RATED_RPM), section.get("drivetrain"));
    Blades blades = Blades.of(turbine);
    List<Subject> subjects = List.of(blades, new Patches(turbine));
    List<Source> sources =
        sources(turbine, schedule, tower, machine, subjects).stream()
            .map(source -> blades.shaking(source, described.height()))
            .toList();
    FaultReader faults = new FaultReader(described, drivetrain, subjects, sources);
    Climate climate = Climate.read(section.get("weather"));
    return new Simulation(
        new Site(schedule, climate, fixedSpeed, turbine, tower, subjects, sources, faults),
        new Seed(section.get("seed").or(1).integer(Integer.MIN_VALUE, Integer.MAX_VALUE)),
        faults.read(section.get("faults")));
  }

  private static List<Source> sources(
      Turbine turbine,
      Schedule schedule,
      SimulatedTower tower,
      SimulatedDrivetrain machine,
      List<Subject> subjects) {
    Settings section = turbine.settings().get(SECTION);
    double noise = section.get("noise").or(2e-4).number(0, 10);
    // Beside a tower, the common length is the tower's, and far too long for a drivetrain.
    double drivetrainSeconds =
        section.get("seconds").isPresent() && !measuresTower(turbine)
            ? schedule.seconds()
            : Math.min(DrivetrainSource.DEFAULT_SECONDS, schedule.seconds());
    List<Source> sources = new ArrayList<>();
    for (Measurement measurement : turbine.measurements()) {
      Settings own = section.get("measurements").get(measurement.name()).get("seconds");
      if (measurement.kind() == Measurement.Kind.STRUCTURE) {
        double seconds = Schedule.length(own.or(schedule.seconds()), schedule.interval());
        sources.add(new TowerSource(measurement, tower, seconds, noise));
      } else if (measurement.kind() == Measurement.Kind.DRIVETRAIN) {
        double seconds = Schedule.length(own.or(drivetrainSeconds), schedule.interval());
        sources.add(new DrivetrainSource(measurement, machine, seconds));
      } else {
        subjects.forEach(subject -> subject.source(measurement, schedule).ifPresent(sources::add));
      }
    }
    if (sources.isEmpty()) {
      throw turbine
          .settings()
          .get("measurements")
          .error(
              "has none that can be simulated; add one of kind structure or drivetrain, or list the channels");
    }
    return sources;
  }

  /** The same turbine in other weather. */
  public Simulation withSeed(long other) {
    return new Simulation(site, new Seed(other), faults);
  }

  /**
   * With one more fault, given as {@code place:percent@first}. {@code S3:20@100} takes 20 % of
   * segment S3's stiffness from the 100th recording on, which has index 99. {@code
   * Foundation:30@100+50} grows over 50 recordings. A drivetrain's is {@code part:fault:dB@first},
   * such as {@code GeneratorDE:innerRace:-10@100+50}, and a sensor's is {@code
   * channel:kind:size@first}, such as {@code n66:gain:0.7@100}.
   *
   * @throws IllegalArgumentException with a message for the user who typed it
   */
  public Simulation withFault(String spec) {
    List<Fault> more = new ArrayList<>(faults);
    more.add(site.faults.parse(spec));
    return new Simulation(site, seed, more);
  }

  public Schedule schedule() {
    return site.schedule;
  }

  /** Those that are simulated, in the order of their {@link #recordings}. */
  public List<Measurement> measurements() {
    return site.sources.stream().map(Source::measurement).toList();
  }

  /** One recording of each simulated measurement, with its conditions. The first index is 0. */
  public List<Recording> recordings(int index) {
    Scene scene = scene(index);
    Instant time = site.schedule.time(index);
    List<Recording> recordings = new ArrayList<>();
    for (Source source : site.sources) {
      String name = source.measurement().name();
      Recording healthy =
          new Recording(
              name,
              fileName(name, index),
              time,
              source.rate(),
              source.signals(scene),
              conditions(scene));
      recordings.add(SensorFailure.spoil(healthy, scene));
    }
    return List.copyOf(recordings);
  }

  /** What the turbine really was during the recordings with this index. */
  public Truth truth(int index) {
    Scene scene = scene(index);
    Map<Signature, Double> strengths = DrivetrainFault.amplitudes(faults, index);
    strengths.replaceAll((fault, amplitude) -> 20 * Math.log10(amplitude));
    boolean tower = measuresTower(site.turbine);
    Map<String, Double> others = new LinkedHashMap<>();
    site.subjects.forEach(subject -> others.putAll(subject.truth(scene)));
    return new Truth(
        site.schedule.time(index),
        conditions(scene),
        tower ? modes(scene) : List.of(),
        tower ? losses(index) : Map.of(),
        Collections.unmodifiableMap(strengths),
        SensorFailure.progress(faults, index),
        Collections.unmodifiableMap(others));
  }

  /**
   * What a perfect sensor would have read during the first {@code blades} measurement's recording
   * with this index, in SI units. The channel, such as {@code flap2}, need not be a measured one.
   */
  public double[] trueRotorChannel(int index, String channel) {
    return site.sources.stream()
        .filter(BladeSource.class::isInstance)
        .map(source -> ((BladeSource) source).truth(scene(index), channel))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no rotor is simulated"));
  }

  private List<Truth.Mode> modes(Scene scene) {
    List<Truth.Mode> modes = new ArrayList<>();
    for (Plane plane : Plane.values()) {
      List<SimulatedTower.DampedMode> lowest = site.tower.modes(plane, scene);
      for (int order = 1; order <= Truth.ORDERS; order++) {
        SimulatedTower.DampedMode mode = lowest.get(order - 1);
        modes.add(new Truth.Mode(plane, order, mode.shape().frequency(), 100 * mode.damping()));
      }
    }
    modes.sort(Comparator.comparingInt(Truth.Mode::order));
    return List.copyOf(modes);
  }

  private Map<String, Double> losses(int index) {
    Map<String, Double> remaining = StiffnessLoss.remaining(faults, index);
    Map<String, Double> losses = new LinkedHashMap<>();
    for (String place : site.tower.description().places()) {
      losses.put(place, 100 - 100 * remaining.getOrDefault(place, 1.0));
    }
    return Collections.unmodifiableMap(losses);
  }

  /** Each fault that has set in by this index, in plain words; empty while all is well. */
  public List<String> describeFaults(int index) {
    return faults.stream()
        .filter(fault -> fault.onset().progress(index) > 0)
        .map(fault -> fault.describe(index, site.schedule))
        .toList();
  }

  Turbine turbine() {
    return site.turbine;
  }

  String fileName(String measurement, int index) {
    return measurement + "_" + STAMP.format(site.schedule.time(index)) + ".wav";
  }

  private Conditions conditions(Scene scene) {
    return scene.point().conditions(site.turbine.ratedPower().orElse(DEFAULT_POWER));
  }

  private Scene scene(int index) {
    if (index < 0) {
      throw new IllegalArgumentException("the first index is 0, so there is none at " + index);
    }
    OperatingPoint point =
        site.climate.at(seed.split("weather"), site.schedule.time(index), site.fixedSpeed);
    return new Scene(index, seed.split("recordings").split(index), point, faults);
  }

  private static boolean measuresTower(Turbine turbine) {
    return turbine.measurements().stream()
        .anyMatch(each -> each.kind() == Measurement.Kind.STRUCTURE);
  }
}
