package org.spraycool.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Vector3;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.TextTable;

class FormatsTest {

    private record Reading(String name, double value) {}

    @Test
    void summaryKeysCarryTheirUnitsAndAreNeverNaN() {
        StudyResult result = new StudyResult("Test", "");
        result.summary()
                .group("s")
                .number("mean_flux", OutputUnit.FLUX, 2)
                .optional("absent", OutputUnit.LENGTH, OptionalDouble.empty())
                .point("position", new Vector3(1, 2, 3))
                .number("ratio", OutputUnit.NUMBER, Double.NaN);
        result.summary().group("s").number("wall", OutputUnit.TEMPERATURE, 273.15);
        assertThat(result.toJson().get("s"))
                .hasToString("{\"mean_flux_w_m2\":2.0,\"position_m\":[1.0,2.0,3.0],\"wall_c\":0.0}");
        assertThat(result.warnings())
                .extracting(ResultWarning::message)
                .singleElement()
                .asString()
                .contains("ratio");
    }

    @Test
    void oneDeclarationServesTheSummaryAndTheTerminal() {
        StudyResult result = new StudyResult("Test", "Rig");
        result.section("Readings")
                .table("rows", List.of(new Reading("a", 458_000)))
                .text("name", Reading::name)
                .shown("name")
                .number("flux", OutputUnit.FLUX, Reading::value)
                .shown("flux");
        assertThat(result.toJson().get("rows")).hasToString("[{\"name\":\"a\",\"flux_w_m2\":458000.0}]");
        assertThat(result.text()).isEqualTo("Rig\n\nReadings\n  name  flux, W/cm²\n  a     45.8\n");
    }

    @Test
    void aRoundedCsvKeepsItsSignificantDigitsAtEverySize(@TempDir Path directory) throws IOException {
        StudyResult result = new StudyResult("", "");
        result.table(List.of(0.0, 50.0, -0.004625000000000001, 6.250000000000012e-8, 99999.996, 4.27345525e10, 1e-310))
                .csv("t")
                .digits(7)
                .number("v", OutputUnit.NUMBER, value -> value);
        result.files().get(0).content().accept(directory.resolve("t.csv"));
        assertThat(Files.readAllLines(directory.resolve("t.csv")))
                .containsExactly("v", "0.0", "50.0", "-0.004625", "6.25E-8", "100000.0", "4.273455E+10", "1.0E-310");
    }

    @Test
    void csvKeepsTextAsTextAndNumbersAsNumbers(@TempDir Path directory) throws IOException {
        Path path = directory.resolve("t.csv");
        StudyResult result = new StudyResult("Test", "");
        result.table(List.of(new Reading("=1+1", -0.5), new Reading("a,\"ö\"", Double.NaN)))
                .csv("t")
                .text("name", Reading::name)
                .number("=value", OutputUnit.NUMBER, Reading::value);
        result.files().get(0).content().accept(path);
        assertThat(Files.readString(path)).isEqualTo("name,'=value\n'=1+1,-0.5\n\"a,\"\"ö\"\"\",\n");
    }

    @Test
    void terminalTextLinesUpAndHoldsNoControlCharacters() {
        assertThat(new TextTable().heading("Probes").item("a", "1").item("b\u001b[2J", "2"))
                .hasToString("Probes\n  a      1\n  b [2J  2\n");
    }
}
