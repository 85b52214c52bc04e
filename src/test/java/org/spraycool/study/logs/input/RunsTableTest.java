package org.spraycool.study.logs.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.base.Progress;
import org.spraycool.base.Workers;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.text.InputException;
import org.spraycool.study.Request;
import org.spraycool.study.Workspace;
import org.spraycool.study.sweep.Rows.Setting;

class RunsTableTest {
    private static final CaseDocument CASE = CaseDocument.load(Path.of("cases/round-face.yaml"));

    @TempDir
    Path home;

    private RunsTable read(String lines) throws IOException {
        Files.createDirectories(home.resolve("day 2"));
        for (String log : List.of("a.csv", "b.csv", "day 2/run 1.csv")) {
            Files.writeString(home.resolve(log), "not opened");
        }
        Files.writeString(home.resolve("runs.csv"), lines.replace('~', '\n'));
        OptionValues options = new OptionValues(List.of(RunsTable.OPTION), Map.of("runs", List.of("runs.csv")), home);
        try (Workers workers = Workers.of(1)) {
            return RunsTable.read(
                    new Request(Optional.of(CASE), options, Workspace.silent(workers, Progress.NONE, home)),
                    given -> {},
                    Optional.empty());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            file~a.csv~day 2/run 1.csv                                              | a.csv=; day 2/run 1.csv=
            file,label~a.csv,run 1~day 2\\run 1.csv,total                           | run 1=; total=
            label,File,nozzles.0.inclination (deg)~007,a.csv,0~=1+1,b.csv,45        | 007=0 deg; =1+1=45 deg
            Tests, May~~file;nozzles.0.inclination (deg);notes~a.csv;2,5;wet~b.csv;; | a.csv=2.5 deg; b.csv=
            file,nozzles.0.inclination (deg)~,-~a.csv,10                            | a.csv=10 deg
            file,Note: Date,Note: Flow (mL/min),Notes~a.csv,12.3.,120,ok            | a.csv=
            file,label,nozzles.0.inclination (deg),notes~a.csv,1,10~b.csv,y | 1=10 deg; y=
            file,label,nozzles.0.inclination (deg),fluid.name~a.csv,x,4,water~b.csv,y,6 | x=4 deg water; y=6 deg
            file,nozzles.0.inclination~,deg~a.csv,10                                | a.csv=10 deg
            file,nozzles.0.inclination,fluid.name~a.csv,10 deg,water~b.csv,1 rad,   | a.csv=10 deg water; b.csv=1 rad
            """)
    void rowsGiveLabelsAndConditions(String lines, String expected) throws IOException {
        assertThat(read(lines).runs().stream()
                        .map(run -> run.label() + "="
                                + run.conditions().values().stream()
                                        .map(Setting::text)
                                        .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("; ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            file~a.csv~c.csv                                          | 3 | there is no file
            file,label~a.csv,x~,y                                     | 3 | this run has no file
            file,label~a.csv,x~b.csv,x                                | 3 | the label 'x' is also on line 2
            file,nozzles.0.flowrate (mL/s)~a.csv,4                    | 1 | flow_rate
            file,nozzles.0.flow_rate~a.csv,4                          | 1 | no unit
            file,nozzles.0.flow_rate (mL/s)~a.csv,4~b.csv,-4          | 3 | flow_rate
            file,nozzles.0.flow_rate (mL/s)~a.csv,4,5                 | 2 | this row has 3 cells
            file,nozzles.0.azimuth (deg),nozzles.00.azimuth (deg)~a.csv,4,5 | 1 | sets the same value
            file,Date~a.csv,12.3.                                     | 1 | head it 'Note: Date'
            file,Flow (mL/min)~a.csv,120                              | 1 | nozzles.0.flow_rate
            file,label,nozzles.0.azimuth (deg),nozzles.0.inclination (deg)~a.csv,x,4,5~b.csv,6,7 | 3 | too few cells
            file,label,fluid.name~a.csv,x,water~b.csv,water           | 3 | too few cells
            log,label~a.csv,x                                         | 0 | no column named 'file'
            """)
    void faultsAreNamedWithTheirLine(String lines, int line, String cause) {
        assertThatThrownBy(() -> read(lines))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(fault.place().line()).isEqualTo(line));
    }
}
