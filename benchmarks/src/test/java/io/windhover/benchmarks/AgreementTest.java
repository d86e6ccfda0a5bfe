package io.windhover.benchmarks;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AgreementTest {

  @ParameterizedTest
  @EnumSource
  void theAnswerIsSciPys(Job job, @TempDir Path folder) throws Exception {
    SciPy.check(job, folder);
  }
}
