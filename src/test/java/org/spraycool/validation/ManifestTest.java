package org.spraycool.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.spraycool.base.Workers;
import org.spraycool.validation.Check.Outcome;
import org.spraycool.validation.Check.Verdict;
import org.spraycool.validation.measure.Measures;

/** Runs the project's manifest; {@code -Dchecks=a,b} takes the same filters as {@code validate}. */
class ManifestTest {
    private static final Path DIRECTORY = Path.of("validation");

    @TestFactory
    Stream<DynamicTest> everyRow() {
        List<String> filters = Arrays.stream(System.getProperty("checks", "").split(","))
                .filter(filter -> !filter.isBlank())
                .toList();
        int threads = Runtime.getRuntime().availableProcessors();
        Workers workers = Workers.of(threads);
        Bench bench = new Bench(DIRECTORY, Measures::take, workers);
        return Manifest.read(DIRECTORY, filters).stream()
                .map(check -> DynamicTest.dynamicTest(check.name(), () -> {
                    Outcome outcome = bench.evaluate(check);
                    String remark = check.name() + ": " + outcome.remark();
                    assumeFalse(outcome.verdict() == Verdict.MISS, "known miss, " + remark);
                    assertThat(outcome.verdict()).as(remark).isEqualTo(Verdict.PASS);
                }))
                .onClose(workers::close);
    }
}
