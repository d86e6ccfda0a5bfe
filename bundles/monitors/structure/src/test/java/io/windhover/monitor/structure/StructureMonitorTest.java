package io.windhover.monitor.structure;

import static io.windhover.api.tag.Status.ALARM;
import static io.windhover.api.tag.Status.LEARNING;
import static io.windhover.api.tag.Status.OK;
import static io.windhover.api.tag.Status.UNKNOWN;
import static io.windhover.api.tag.Status.WARNING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.settings.SettingsException;
import io.windhover.api.turbine.Turbine;
import io.windhover.settings.TurbineFile;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class StructureMonitorTest {

  private static final Cantilever HEALTHY = new Cantilever(4, 3000, 0);
  private static final Cantilever CRACKED = new Cantilever(4, 3000, 50);
  private static final List<Recording> LEARNED = HEALTHY.recordings(0, 20);
  private static final Screening CALM = new Screening(false, "no wind", List.of());
  private static final Screening SECOND_UNFIT = new Screening(true, "s2 is flat", List.of("s2"));

  @Test
  void loosenedBoltsOfAGrandstandAreFoundAndItsHealthyRecordsRaiseNothing() throws IOException {
    List<Recording> healthy = Trial.grandstand("undamaged");
    Trial trial = new Trial(Trial.turbine(20, ""));
    assertThat(trial.assess(healthy.subList(0, 20))).containsOnly(LEARNING);
    assertThat(trial.assess(healthy.subList(20, 29))).containsOnly(OK);
    assertThat(trial.reason()).contains("cautious", "only 20 recordings");
    assertThat(trial.assess(Trial.grandstand("damaged")).subList(9, 29)).containsOnly(ALARM);
  }

  @Test
  void demoIsQuietUntilItsFaultAndThenFindsIt() {
    Turbine turbine =
        TurbineFile.read(Path.of(System.getProperty("windhover.root"), "config/demo/turbine.yaml"));
    Simulation simulation = Simulation.of(turbine);
    Trial trial = new Trial(turbine);
    int index = 0;
    for (; simulation.describeFaults(index).isEmpty(); index++) {
      assertThat(trial.assess(simulation.recordings(index).get(0)))
          .isEqualTo(index < turbine.learningRecordings() ? LEARNING : OK);
    }
    for (int end = index + 10; index < end; index++) {
      trial.assess(simulation.recordings(index).get(0));
    }
    assertThat(trial.rig.status(Trial.STATUS)).isEqualTo(ALARM);
  }

  @Test
  void alarmNeedsARunSaysSinceWhenAndEndsWithIt() {
    Trial trial = learned("");
    assertThat(trial.assess(CRACKED.recordings(24, 30)))
        .containsExactly(OK, OK, OK, WARNING, WARNING, ALARM);
    assertThat(trial.assess(CRACKED.recordings(30, 31))).containsOnly(ALARM);
    assertThat(trial.reason()).contains("alarm since 1970-01-02T05:00:00Z", "7 of the last 10");
    assertThat(trial.reason()).contains("began about 1970-01-02T00:00:00Z");
    assertThat(trial.rig.number("Structure.NullSpaceIndex")).isGreaterThan(1);
    assertThat(trial.rig.number("Structure.AutoregressiveIndex")).isGreaterThan(1);
    assertThat(trial.assess(HEALTHY.recordings(31, 41))).endsWith(ALARM, OK);
  }

  @Test
  void onlyAFindingInTheColdPointsToIce() {
    Conditions frost = Conditions.NONE.with(Condition.TEMPERATURE, -2);
    assertThat(Reasons.ice(ALARM, frost)).contains("ice on the rotor");
    assertThat(Reasons.ice(OK, frost)).isEmpty();
    assertThat(Reasons.ice(ALARM, frost.with(Condition.TEMPERATURE, 8))).isEmpty();
    assertThat(Reasons.ice(ALARM, Conditions.NONE)).isEmpty();
  }

  @Test
  void levelOfExcitationIsNoDamage() {
    Trial trial = learned("");
    Recording usual = HEALTHY.recording(20, 1);
    trial.assess(usual);
    double index = trial.index();
    trial.assess(Trial.amplified(usual, any -> true, 1e-4));
    assertThat(trial.index()).isCloseTo(index, within(1e-4));
    for (double excitation : new double[] {0.03, 0.1, 0.3, 3, 10}) {
      trial.assess(HEALTHY.recording(21, excitation));
      assertThat(trial.index()).as("at %s times the excitation", excitation).isLessThan(1);
    }
  }

  @Test
  void learningCountsSkippedRecordingsAndRunsOnOnlyIfTooFewWereFit() {
    Trial trial = new Trial(Trial.turbine(20, ""));
    trial.assess(LEARNED.subList(0, 10));
    assertThat(trial.reason()).contains("10 of 20");
    assertThat(trial.rig.number("Structure.LearningProgress")).isEqualTo(50);
    assertThat(trial.index()).isNaN();
    LEARNED
        .subList(10, 20)
        .forEach(each -> assertThat(trial.assess(each, CALM)).isEqualTo(LEARNING));
    assertThat(trial.assess(HEALTHY.recordings(20, 21))).containsOnly(OK);

    Trial brief = new Trial(Trial.turbine(1, ""));
    assertThat(brief.assess(LEARNED.subList(0, 9))).containsOnly(LEARNING);
    assertThat(brief.reason()).contains("until 10 recordings were fit");
    assertThat(brief.assess(LEARNED.subList(9, 11))).containsExactly(LEARNING, OK);
  }

  @Test
  void longLearningKeepsABoundedEvenSampleAndWritesOneSignatureAtMost() {
    Trial trial = new Trial(Trial.turbine(900, ""));
    Recording recording = new Cantilever(1, 256, 0).recording(0, 1);
    for (int count = 0; count < 901; count++) {
      Data before = trial.rig.state();
      trial.assess(recording);
      Data after = trial.rig.state();
      assertThat(after.names())
          .filteredOn(name -> name.startsWith("signature"))
          .filteredOn(name -> !after.only(name).equals(before.only(name)))
          .hasSizeLessThanOrEqualTo(count < 900 ? 1 : 0);
    }
    assertThat(trial.rig.status(Trial.STATUS)).isEqualTo(OK);
    assertThat(trial.index()).isLessThan(1);
    List<Data> kept = new Baseline(trial.rig.state()).signatures(View.EMPTY);
    assertThat(kept).hasSize(480);
    assertThat(kept.get(240).count("number")).isBetween(380L, 520L);
  }

  @Test
  void skippedRecordingsLeaveTheStatusUntilThereAreManyAndNeverClearAnAlarm() {
    Trial trial = learned("detection: {longRun: 2, persistence: {window: 1}}");
    Recording any = HEALTHY.recording(20, 1);
    trial.assess(any);
    assertThat(trial.assess(any, CALM)).isEqualTo(OK);
    assertThat(trial.assess(any, CALM)).isEqualTo(UNKNOWN);
    assertThat(trial.reason()).contains("None of the last 2", "no wind");
    assertThat(trial.index()).isNaN();
    assertThat(trial.assess(CRACKED.recording(21, 1))).isEqualTo(ALARM);
    trial.assess(any, CALM);
    assertThat(trial.assess(any, CALM)).isEqualTo(ALARM);
  }

  @Test
  void unfitChannelRaisesNothingAndDamageIsFoundWithoutIt() {
    Trial trial = learned("");
    for (Recording recording : HEALTHY.recordings(20, 32)) {
      // Screening catches the failing sensor in every third recording only.
      boolean caught = recording.time().getEpochSecond() / 3600 % 3 == 2;
      Recording failing = withSecondTimes(recording, 0.2);
      assertThat(caught ? trial.assess(failing, SECOND_UNFIT) : trial.assess(failing))
          .isEqualTo(OK);
      assertThat(trial.index()).isLessThan(1);
    }
    assertThat(trial.reason()).contains("unfit now or of late: s2.");
    CRACKED
        .recordings(32, 38)
        .forEach(each -> trial.assess(withSecondTimes(each, Double.NaN), SECOND_UNFIT));
    assertThat(trial.rig.status(Trial.STATUS)).isEqualTo(ALARM);
    assertThat(trial.assess(HEALTHY.recordings(38, 49))).endsWith(OK);
    assertThat(trial.reason()).doesNotContain("s2");
  }

  @Test
  void channelThatWasDeadDuringLearningStaysOutAndWithNoneLeftNothingIsKnown() {
    Trial trial = new Trial(Trial.turbine(20, ""));
    LEARNED.forEach(each -> trial.assess(withSecondTimes(each, 0), SECOND_UNFIT));
    assertThat(trial.assess(HEALTHY.recordings(20, 30))).containsOnly(OK);
    assertThat(trial.reason()).contains("until the next learning, as unfit in the last: s2.");
    Screening others = new Screening(true, "three clip", List.of("s1", "s3", "s4"));
    assertThat(trial.assess(LEARNED.get(0), others)).isEqualTo(UNKNOWN);
    assertThat(trial.reason()).contains("three clip");
  }

  @Test
  void changedSetUpIsUnknownAndSaysWhatToDoButOrderOfChannelsIsNoChange() {
    Trial trial = learned("");
    assertThat(trial.assess(new Cantilever(3, 3000, 0).recording(20, 1))).isEqualTo(UNKNOWN);
    assertThat(trial.reason()).contains("are now [s1, s2, s3]", "learning.from");
    Recording usual = HEALTHY.recording(21, 1);
    assertThat(trial.assess(with(usual, 1000, usual.signals()))).isEqualTo(UNKNOWN);
    assertThat(trial.reason()).contains("1200.0 Hz", "1000.0 Hz");
    List<Signal> reversed = new ArrayList<>(usual.signals());
    Collections.reverse(reversed);
    assertThat(trial.assess(with(usual, 1200, reversed))).isEqualTo(OK);
    assertThat(trial.index()).isLessThan(1);
    assertThat(trial.assess(new Cantilever(4, 300, 0).recording(22, 1))).isEqualTo(OK);
    assertThat(trial.reason()).contains("much shorter");
  }

  @Test
  void changedScaleInTheConfigurationIsAChangedSetUp() {
    Trial trial = learned("");
    trial.reconfigure(Trial.turbine(20, "channels: [{name: s2, scale: -1}]"));
    assertThat(trial.assess(withSecondTimes(LEARNED.get(0), -1))).isEqualTo(UNKNOWN);
    assertThat(trial.reason()).contains("channel s2 has another unit or scale");
  }

  @Test
  void strayFirstRecordingDoesNotBlockLearning() {
    Trial trial = new Trial(Trial.turbine(10, ""));
    trial.assess(new Cantilever(2, 500, 0).recording(0, 1));
    assertThat(trial.assess(LEARNED.subList(0, 12))).startsWith(UNKNOWN, LEARNING).endsWith(OK);
  }

  @Test
  void learningBeginsAtItsTimeAndAgainWhenThatMovesOn() {
    Trial late =
        new Trial(Turbines.of("{learning: {from: 1970-01-02}, measurements: {tower: {}}}"));
    late.assess(LEARNED);
    assertThat(late.reason()).isEqualTo("Learning begins at 1970-01-02T00:00:00Z.");
    assertThat(late.rig.state().isEmpty()).isTrue();

    Trial trial = learned("");
    assertThat(trial.assess(CRACKED.recordings(20, 26))).endsWith(ALARM);
    Turbine repaired = Trial.turbine(10, "learning: {from: '1970-01-02T04:00:00+01:00'}");
    trial.reconfigure(repaired);
    assertThat(trial.assess(CRACKED.recordings(26, 40)))
        .startsWith(ALARM, LEARNING)
        .endsWith(LEARNING, OK, OK, OK);

    long epoch = trial.rig.assess(CRACKED.recording(40, 1)).shared().orElseThrow().count("epoch");
    trial.rig.relearn();
    Data verdict = trial.rig.assess(HEALTHY.recording(41, 1)).shared().orElseThrow();
    assertThat(verdict.count("epoch")).isNotEqualTo(epoch);
    assertThat(trial.reason()).contains("1 of 10");
  }

  @Test
  void recordingsThatCannotBeLearnedSayWhy() {
    Trial trial = new Trial(Trial.turbine(10, ""));
    assertThat(trial.assess(new Cantilever(4, 100, 0).recording(0, 1))).isEqualTo(UNKNOWN);
    assertThat(trial.reason()).contains("100 samples is too short");
    assertThat(trial.assess(new Cantilever(65, 100, 0).recording(0, 1))).isEqualTo(UNKNOWN);
    assertThat(trial.reason()).contains("limit of 64");
    assertThatThrownBy(() -> new Trial(Trial.turbine(10, "learning: {from: monday}")))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("\"monday\" is no time");
  }

  private static Trial learned(String keys) {
    Trial trial = new Trial(Trial.turbine(20, keys));
    trial.assess(LEARNED);
    return trial;
  }

  private static Recording withSecondTimes(Recording recording, double gain) {
    return Trial.amplified(recording, "s2"::equals, gain);
  }

  private static Recording with(Recording like, double rate, List<Signal> signals) {
    return new Recording("tower", like.source(), like.time(), rate, signals, like.conditions());
  }
}
