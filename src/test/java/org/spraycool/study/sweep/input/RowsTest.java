package org.spraycool.study.sweep.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.table.Table;
import org.spraycool.format.text.InputException;
import org.spraycool.study.sweep.Rows;

class RowsTest {
    private static final CaseDocument CASE = CaseDocument.load(Path.of("cases/round-face.yaml"));

    @TempDir
    Path home;

    private static String texts(Rows rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(index -> rows.settings().stream()
                        .map(column -> column.at().apply(index).text())
                        .collect(Collectors.joining(" & ")))
                .collect(Collectors.joining("; "));
    }

    private Rows table(String lines) throws IOException {
        return KeyColumns.points(
                Table.read(Files.writeString(home.resolve("rows.csv"), lines.replace('~', '\n'))), CASE, usage -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            nozzles.0.inclination=0,10,20 deg                          | 0 deg; 10 deg; 20 deg
            nozzles.0.pressure_drop=1 bar, 150 kPa                     | 1 bar; 150 kPa
            nozzles.0.azimuth=-0.3..0.3 rad step 0.1                   | -0.3 rad; -0.2 rad; -0.1 rad; 0 rad; 0.1 rad; 0.2 rad; 0.3 rad
            nozzles.0.inclination=40 deg to 0 deg step 15 deg          | 40 deg; 25 deg; 10 deg
            nozzles.0.orifice=500 um..1 mm count 3, 2 mm               | 0.5 mm; 0.75 mm; 1 mm; 2 mm
            nozzles.0.orifice=1..2 mm step 500 um                      | 1 mm; 1.5 mm; 2 mm
            heater.faces.0.flux=1..1000 W/cm2 count 4 log              | 1 W/cm2; 10 W/cm2; 100 W/cm2; 1000 W/cm2
            fluid.inlet_temperature=50..68 degF step 5 degC            | 50 degF; 59 degF; 68 degF
            droplets.seed=1,2                                          | 1; 2
            droplets.parcels=1000..10000 count 3 log                   | 1000; 3162; 10000
            wall.chf_factor=0.8,1.2                                    | 0.8; 1.2
            nozzles.0.speed=10 m/s, null                               | 10 m/s; null
            fluid.name=water, FC-72                                    | water; FC-72
            name="a, b", it's                                          | "a, b"; it's
            nozzles.0.position=[0 mm, 0 mm, 9 mm], [1 mm, 0 mm, 9 mm]  | [0 mm, 0 mm, 9 mm]; [1 mm, 0 mm, 9 mm]
            """)
    void listsAndRangesGiveTheirValues(String option, String values) {
        assertThat(texts(VaryOption.read(option, CASE))).isEqualTo(values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nozzles.0.pressure_drop=1,5 bar                 | could part two values
            nozzles.0.pressure_drop=1,5, 2,5 bar            | could part two values
            nozzles.0.pressure_drop=1,5 bar,2,5 bar         | has no unit
            nozzles.0.pressure_drop=1,000,2,000 Pa          | could part two values
            nozzles.0.pressure_drop=1..2,5 bar count 3      | could part two values
            nozzles.0.pressure_drop=1, 2                    | has no unit
            nozzles.0.pressure_drop=1,, 2 bar               | is missing
            nozzles.0.pressure_drop=1..2 bar                | a count or a step
            nozzles.0.pressure_drop=1...2 bar count 3       | two dots
            nozzles.0.pressure_drop=1:2:5 bar               | Write a range as in
            nozzles.0.pressure_drop=1..2 bar step 0 bar     | the step is zero
            nozzles.0.pressure_drop=1..2 bar step 1e-9 Pa   | a range has 2 to
            nozzles.0.pressure_drop=0..2 bar count 3 log    | above zero
            nozzles.0.pressure_drop=high                    | does not start with a number
            fluid.name=1..3 count 3                         | not a number
            nozzles.0.inclination                           | '=' and its values
            """)
    void doubtfulValuesAreRefused(String option, String message) {
        assertThatThrownBy(() -> VaryOption.read(option, CASE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("--vary " + option, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nozzles.0.inclination (deg),fluid.name~10,water~20,FC-72   | 10 deg & water; 20 deg & FC-72
            ,nozzles.0.speed_m_s,wall.chf_factor~0,10,0.5~1,12,1       | 10 m/s & 0.5; 12 m/s & 1
            nozzles.0.orifice,droplets.seed~mm,~1,7~2,8                | 1 mm & 7; 2 mm & 8
            NOZZLES.0.ORIFICE (mm),Wall.CHF_Factor~1,2~3,4              | 1 mm & 2; 3 mm & 4
            point,nozzles.0.orifice~1,1 mm~2,500 um                    | 1 mm; 500 um
            """)
    void tablesGiveTheirRows(String lines, String values) throws IOException {
        assertThat(texts(table(lines))).isEqualTo(values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nozzles.0.inclinaton (deg)~10~20                               | 'inclination'
            nozzles.0.inclination~10~20                                    | no unit
            nozzles.0.inclination (mm)~10~20                               | an angle
            nozzles.0.inclination (deg),droplets.seed~10,1~,2~30,3         | rows.csv:3
            nozzles.0.inclination (deg),fluid.name~10,water~,FC-72~5,water | rows.csv:3
            nozzles.0.inclination (deg),fluid.name~,FC-72~10,water~5,water | rows.csv:2
            """)
    void doubtfulTablesAreRefused(String lines, String message) {
        assertThatThrownBy(() -> table(lines))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
