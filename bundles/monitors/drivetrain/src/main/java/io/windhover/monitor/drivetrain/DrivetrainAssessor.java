package io.windhover.monitor.drivetrain;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.settings.Settings;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Turbine;
import io.windhover.mechanics.drivetrain.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Takes one measurement's recordings through speed, survey and the three kinds of judge. */
final class DrivetrainAssessor implements Assessor {

  /** A signal that takes no more values than these is the flicker of a converter at rest. */
  private static final int FLICKER = 16;

  private static final double PRODUCTION = 0.2;
  private static final int MAX_CHANNEL_NAME = 64;

  private final String prefix;
  private final Sensors sensors;
  private final OptionalDouble ratedPower;
  private final Speedometer speedometer;
  private final Limits limits;
  private final Tag rotorSpeed;
  private final List<PartJudge> parts;
  private final ChangeJudge change;
  private final Optional<LevelJudge> levels;

  /** {@code partPrefix} tells how the tags of each part begin. */
  DrivetrainAssessor(Turbine turbine, Sensors sensors, Function<Part, String> partPrefix) {
    this.sensors = sensors;
    Settings section = sensors.measurement().settings().get("drivetrain");
    prefix = sensors.measurement().tagPrefix(DrivetrainMonitor.GROUP);
    ratedPower = turbine.ratedPower();
    speedometer = new Speedometer(sensors);
    limits = Limits.of(section.get("levels"));
    rotorSpeed = Tag.number(prefix + ".RotorSpeed", "rpm", "The mean speed that orders are of");
    Persistence persistence = new Persistence(6, 3, 5).configuredBy(section.get("persistence"));
    parts =
        sensors.watchedParts().stream()
            .map(part -> new PartJudge(part, partPrefix.apply(part), persistence))
            .toList();
    change = new ChangeJudge(prefix + ".Change", turbine.learningRecordings(), persistence);
    Tag status = Tag.status(prefix + ".Levels.Status", "Band levels against their fixed limits");
    Watch watch = new Watch(status, persistence, "levels");
    levels =
        Optional.of(new LevelJudge(sensors, limits, PRODUCTION * ratedPower.orElse(0), watch))
            .filter(LevelJudge::applies);
  }

  List<Tag> tags() {
    List<Tag> tags = new ArrayList<>(List.of(rotorSpeed));
    parts.stream().flatMap(PartJudge::tags).forEach(tags::add);
    change.tags().forEach(tags::add);
    levels.ifPresent(judge -> tags.add(judge.watch().status()));
    return tags;
  }

  @Override
  public void assess(Input input, Result result) {
    Recording recording = input.recording();
    Memory memory = new Memory(input.learnedState());
    Screening screening = Screening.of(input);
    List<Signal> fit = screening.fitSignals(recording);
    Optional<Speed> speed = speedometer.read(recording, fit);
    result.set(rotorSpeed, speed.map(Speed::rpm).orElse(Double.NaN).doubleValue());
    obstacle(recording, screening, speed)
        .or(() -> judge(recording, Sensors.vibrations(fit), speed, memory, result))
        .ifPresent(
            obstacle -> {
              parts.forEach(part -> part.standBy(obstacle, memory, result));
              change.standBy(obstacle, memory, result);
              levels.ifPresent(judge -> judge.watch().standBy(obstacle, memory, result));
            });
    result.save(memory.state());
  }

  private Optional<Obstacle> obstacle(
      Recording recording, Screening screening, Optional<Speed> speed) {
    if (speed.filter(speedometer::isStopped).isPresent()) {
      return Optional.of(
          Obstacle.stopped("the rotor turns at " + Words.number(speed.get().rpm()) + " rpm"));
    }
    if (recording.length() < Description.MIN_SAMPLES) {
      return Optional.of(
          Obstacle.passing("it is too short, with under " + Description.MIN_SAMPLES + " samples"));
    }
    if (Sensors.vibrations(recording.signals()).stream()
        .allMatch(DrivetrainAssessor::onlyFlickers)) {
      return Optional.of(
          Obstacle.stopped("no channel shows vibration, unless the sensors are off"));
    }
    if (!screening.accepted() || Sensors.vibrations(screening.fitSignals(recording)).isEmpty()) {
      return Optional.of(Obstacle.passing(screening.reason()));
    }
    if (speed.filter(known -> !known.isEven()).isPresent()) {
      return Optional.of(
          Obstacle.passing("the speed falls under half its mean, as in a start or a stop"));
    }
    if (speed
        .filter(known -> known.angle().meanSpeed() * sensors.fastestShaft() > 0.5)
        .isPresent()) {
      return Optional.of(
          Obstacle.passing(
              "a shaft would turn faster than half the rate; check the speed's unit and shaft"));
    }
    return Optional.empty();
  }

  /** Judges the recording, unless its descriptors reveal an obstacle after all. */
  private Optional<Obstacle> judge(
      Recording recording,
      List<Signal> vibrations,
      Optional<Speed> speed,
      Memory memory,
      Result result) {
    Survey survey = Survey.of(vibrations, recording.rate(), speed, sensors, limits, prefix);
    survey.descriptions().forEach(description -> publish(description, result));
    boolean turns = speed.filter(known -> known.source() != Speed.Source.NOMINAL).isPresent();
    if (!turns && ChangeJudge.hasFallenSilent(survey.descriptions(), memory)) {
      return Optional.of(Obstacle.stopped("every channel is under a tenth of its learned level"));
    }
    survey.plots().forEach(result::plot);
    for (PartJudge part : parts) {
      if (speed.isPresent()) {
        part.judge(recording, speed.get(), survey.diagnosis(), memory, result);
      } else {
        String words =
            "the speed is unknown; give a speed channel, regular pulses, the condition rotorSpeed or the measurement's drivetrain.nominalSpeed";
        part.standBy(Obstacle.passing(words), memory, result);
      }
    }
    change.judge(
        recording, LoadBin.of(recording, ratedPower, speed), survey.descriptions(), memory, result);
    levels.ifPresent(judge -> judge.judge(recording, survey.descriptions(), memory, result));
    return Optional.empty();
  }

  /** A channel that is not configured has whatever name its file gives it. */
  private void publish(Description description, Result result) {
    String name = description.channel().replaceAll("[^\\p{L}\\p{N}_-]", "_");
    String channel = name.substring(0, Math.min(name.length(), MAX_CHANNEL_NAME));
    for (Descriptor descriptor : description.descriptors()) {
      Tag tag =
          Tag.number(
              prefix + ".Channels." + channel + "." + descriptor.name(),
              descriptor.unit(),
              "The " + descriptor.words() + " on " + channel);
      result.set(tag, descriptor.value());
    }
  }

  private static boolean onlyFlickers(Signal signal) {
    return IntStream.range(0, signal.length())
            .mapToDouble(signal::sample)
            .distinct()
            .limit(FLICKER + 1)
            .count()
        <= FLICKER;
  }
}
