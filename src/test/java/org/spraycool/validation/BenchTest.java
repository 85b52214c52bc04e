package org.spraycool.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.base.Workers;
import org.spraycool.validation.Check.Outcome;
import org.spraycool.validation.Check.Verdict;

class BenchTest {
    private static final String HEADER =
            "id,kind,description,run,key,expected,unit,metric,tolerance,known_miss,source\n";

    @TempDir
    Path directory;

    private List<Outcome> evaluate(String rows, String... filters) throws IOException {
        Files.writeString(Files.createDirectories(directory.resolve("manifest")).resolve("area.csv"), HEADER + rows);

        Bench bench = new Bench(directory, SampleMeasures::take, Workers.of(1));
        return Manifest.read(directory, List.of(filters)).stream()
                .map(bench::evaluate)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "10.4, absolute, 0.5, '', PASS",
        "9.4, absolute, 0.5, '', FAIL",
        "10.9, relative, 0.1, '', PASS",
        "8.9, relative, 0.1, '', FAIL",
        "-50, at-most, 0, '', PASS",
        "10.1, at most, 0, '', FAIL",
        "50, at-least, 0, '', PASS",
        "9.9, at-least, 0, '', FAIL",
        "NaN, at-most, 1, '', FAIL",
        "Infinity, at-least, 1, '', FAIL",
        "12.05, absolute, 1, 12, MISS",
        "12.2, absolute, 1, 12, FAIL",
        "11.8, absolute, 1, 12, FAIL",
        "8, absolute, 1, 12, FAIL",
        "0, relative, 0.3, 19, FAIL",
        "10, absolute, 1, 12, FAIL"
    })
    void judgesAValueAgainstTen(String value, String metric, String tolerance, String miss, Verdict verdict)
            throws IOException {
        String row = String.join(",", "a,validation,d,Sample.echo " + value, ",10,K", metric, tolerance, miss, "s");
        assertThat(evaluate(row)).extracting(Outcome::verdict).containsExactly(verdict);
    }

    @Test
    void rowsShareARunAndArgumentsAreTyped() throws IOException {
        Files.writeString(Files.createDirectories(directory.resolve("data")).resolve("d.csv"), "# cited\nx\n2\n3\n");
        int before = SampleMeasures.RECTANGLES.get();
        List<Outcome> outcomes = evaluate("""
                a,verification,d,Sample.rectangle 1.5 2,area,3,,absolute,0,,s
                b,verification,d,Sample.rectangle  1.5 2,perimeter,7,,absolute,0,,s
                e,verification,d,Sample.length 'a b',,3,,absolute,0,,s
                f,verification,d,Sample.total d.csv,,5,,absolute,0,,s
                """);
        assertThat(outcomes).hasSize(4).allMatch(outcome -> outcome.verdict() == Verdict.PASS);
        assertThat(SampleMeasures.RECTANGLES.get() - before).isEqualTo(1);
    }

    /** 1 W crosses 1 cm² at 1 W/cm²K, so the surface is 1 K above the coolant. */
    @Test
    void aRowRunsAVerbAndFindsItsKey() throws IOException {
        Files.writeString(directory.resolve("x.yaml"), """
                heater:
                  surface: block
                  parts:
                    - {name: block, material: {conductivity: 1e5 W/mK}, box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-1 mm, 0 mm]}, power: 1 W}
                  probes:
                    - {name: tc, at: [0 mm, 0 mm, -1 mm]}
                    - {name: tc.1, at: [0 mm, 0 mm, 0 mm]}
                  grid: {cell: 1 mm}
                wall: {model: constant, h: 1 W/cm2K, ambient: 20 degC}
                """);
        String run = "run " + directory.getFileName() + "/x.yaml --set 'wall.ambient=39 degC'";
        List<Outcome> outcomes = evaluate("""
                a,verification,d,RUN,probes.tc.1,40,,absolute,1e-3,,s
                b,verification,d,RUN,heater.parts.0.power_w,1,,absolute,1e-9,,s
                c,verification,d,RUN,{surface.99.temperature_c} - 2 * {heat.power_w},38,,absolute,1e-3,,s
                """.replace("RUN", run));
        assertThat(outcomes).extracting(Outcome::remark).containsExactly("", "", "");
    }

    @ParameterizedTest
    @CsvSource({
        "Absent.echo 1, '', no measure Absent.echo",
        "rum x.yaml, '', no verb rum",
        "run absent.yaml, '', absent.yaml",
        "run x.yaml --fast, '', --fast",
        "Sample.echo, '', needs a further argument: number",
        "Sample.echo 1 2, '', has no use for [2]",
        "Sample.rectangle 1 2.5, area, is no whole number",
        "Sample.rectangle 1 2, volume, perimeter",
        "Sample.rectangle 1 2, '', not a number",
        "Sample.total absent.csv, '', absent.csv"
    })
    void aBrokenRunFailsItsRowAndSaysWhy(String run, String key, String remark) throws IOException {
        Outcome outcome = evaluate("a,verification,d," + run + "," + key + ",1,,absolute,1e9,,s")
                .get(0);
        assertThat(outcome.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(outcome.remark()).contains(remark);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,validation,d,r,,1,,absolute,1,,s        | used twice
            b,verification,d,r,,1,,absolute,1,2,s     | only a validation or calibration row
            b,validation,d,r,,1,,absolute,1,0.5,s     | outside the tolerance
            b,validation,d,r,,1,,absolute,Infinity,,s | plain number
            b,validation,d,r,,0,,relative,1,,s        | relative to 0
            b,validation,d,r,,1,,rms,1,,s             | at-most
            b,validation,d,r,,1,,absolute,1,,         | source is empty
            b,validation,d,r,,1,,absolute,1,,s, 2013  | has 12 cells
            """)
    void aBadRowIsRefusedWithItsLine(String row, String cause) {
        assertThatThrownBy(() -> evaluate("a,validation,d,r,,1,,absolute,1,,s\n" + row + "\n"))
                .hasMessageContaining("area.csv:3:")
                .hasMessageContaining(cause);
    }

    @Test
    void aLongAreaRunsOnlyWhenAskedFor() throws IOException {
        String row = "first,verification,d,Sample.echo 1,,1,,absolute,0,,s\n";
        Files.writeString(
                Files.createDirectories(directory.resolve("manifest")).resolve("area-long.csv"), HEADER + row);
        assertThat(evaluate(row)).extracting(outcome -> outcome.check().area()).containsExactly("area");
        assertThat(evaluate(row, "area", "verification")).hasSize(1);
        assertThat(evaluate(row, "long"))
                .extracting(outcome -> outcome.check().area())
                .containsExactly("area-long");
    }

    @Test
    void filtersSelectByNameOrKindAndMustMatch() throws IOException {
        String rows = """
                first,verification,d,Sample.echo 1,,1,,absolute,0,,s
                second,validation,d,Sample.echo 1,,1,,absolute,0,,s
                fitted,calibration,d,Sample.echo 3,,1,,absolute,0,3,s
                """;
        assertThat(evaluate(rows, "area/fir")).extracting(o -> o.check().id()).containsExactly("first");
        assertThat(evaluate(rows, "validation")).extracting(o -> o.check().id()).containsExactly("second");
        assertThat(evaluate(rows, "calibration")).extracting(Outcome::verdict).containsExactly(Verdict.MISS);
        assertThatThrownBy(() -> evaluate(rows, "first", "third")).hasMessageContaining("no check matches 'third'");
    }

    @Test
    void aManifestSavedByASpreadsheetReadsTheSame() throws IOException {
        List<Check> plain = List.of(evaluate("a,validation,Düse,Sample.echo 1,,1.5,°C,absolute,1,,s\n")
                .get(0)
                .check());
        Path file = directory.resolve("manifest/area.csv");
        String saved = Files.readString(file).replace(',', ';').replace("\n", ";;\r\n");
        Files.writeString(file, saved, StandardCharsets.UTF_16);
        assertThat(Manifest.read(directory, List.of())).isEqualTo(plain);
    }

    @Test
    void everyDataFileStartsWithItsCitation() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("validation"))) {
            for (Path file : files.filter(f -> f.startsWith("validation/data"))
                    .filter(f -> f.toString().endsWith(".csv"))
                    .toList()) {
                assertThat(Files.readString(file)).as(file.toString()).startsWith("#");
            }
        }
    }
}
