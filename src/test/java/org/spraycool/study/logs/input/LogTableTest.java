package org.spraycool.study.logs.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.table.Table;
import org.spraycool.format.table.TableOptions;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.SourceText;
import org.spraycool.heater.Probe;
import org.spraycool.simulation.Case;
import org.spraycool.study.logs.Log;
import org.spraycool.study.logs.Steadiness;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.units.Dimension;

/** The layouts are modelled on those of common loggers, with invented numbers; '~' ends a line. */
class LogTableTest {
    private static final Case BAR =
            CaseDocument.load(Path.of("validation/cases/layered-bar.yaml")).toCase();
    private static final List<Probe> PROBES =
            BAR.heater().orElseThrow().probes().subList(0, 2);
    private static final int LAYOUTS = Integer.getInteger("layouts", 200);

    @Test
    void everyLayoutOfOneLogGivesItsPlateausOrIsRefusedForItsWidth(@TempDir Path directory) throws IOException {
        double[] times = IntStream.range(0, LogLayout.ROWS)
                .mapToDouble(row -> row * LogLayout.STEP)
                .toArray();
        for (long seed = 1; seed <= LAYOUTS; seed++) {
            LogLayout layout = new LogLayout(seed * 0x9E3779B97F4A7C15L);
            String text = layout.text();
            String which = "\nlayout " + seed + ":\n" + Text.format("%.400s", text);
            Path file = layout.write(text, directory.resolve("log"));
            Log log;
            try {
                log = new LogTable(
                                Table.read(file, layout.options()), PROBES, Optional.empty(), options(layout.choices()))
                        .log;
            } catch (InputException refusal) {
                assertThat(layout.shifted)
                        .as("%s%s", refusal.getMessage(), which)
                        .isTrue();
                assertThat(refusal)
                        .as("%s", which)
                        .hasMessageFindingMatch("cannot be matched to the columns|has no unit");
                continue;
            }
            assertThat(log.seconds().orElse(new double[0])).as("%s", which).containsExactly(times, within(2e-3));
            SteadyStates states = SteadyStates.find(BAR, log, Steadiness.DEFAULT);
            assertThat(states.plateaus()).as("%s", which).hasSize(2);
            for (int plateau = 0; plateau < 2; plateau++) {
                double[] celsius = LogLayout.CELSIUS[plateau];
                assertThat(states.plateaus().get(plateau).temperatures())
                        .as("%s", which)
                        .containsExactly(new double[] {celsius[0] + 273.15, celsius[1] + 273.15}, within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TOA5,Rig,CR1000,7~TIMESTAMP,RECORD,tc1_Avg,tc2_Avg~TS,RN,Deg C,Deg C~,,Avg,Avg~2026-03-14 23:59:59,0,51,53~2026-03-15 00:00:00.5,1,52,54",
                "TIMESTAMP,tc1,tc1,tc2,tc2~TS,degC,degC,degC,degC~,Max,Avg,Avg,Min~10:00:00,60,51,53,40~10:00:01.5,60,52,54,40",
                "Plot Title: rig~#,Date Time,\"Temp, °C (LBL: tc1)\",\"Temp, °C (LBL: tc2)\",Stopped (S/N: 1),End Of File~1,03/14/26 10:15:00 AM,51,53~2,03/14/26 10:15:01.5 AM,52,54",
                "Address,USB0~Scan Sweep Time (Sec),Scan Number,101 (°C)- tc1,102 (°C)- tc2~2026-03-14 10:15:00.000,1,51,53~2026-03-14 10:15:01.500,2,52,54",
                "Scan,101 <tc1> (Time stamp),101 <tc1> (C),102 <tc2> (Time stamp),102 <tc2> (C)~1,00:00:00:00.000,51,00:00:00:00.1,53~2,00:00:00:01.500,52,00:00:00:01.6,54",
                "CH,Signal name,Input~CH1, \" tc2\",TEMP~CH2, \" tc1\",TEMP~Data~No.,Date&Time,ms,CH1,CH2,Alarm~NO.,Time,ms,ﾟC,ﾟC,A12~1,2026/03/14 10:15:00,700,+ 53,+ 51,LL~2,2026/03/14 10:15:02,200,+ 54,+ 52,LL",
                ",tc1 Min. (C),tc1 Ave. (C),tc2 Last (C),tc1 - tc2 (C)~00:00:00,1,51,53,-2~00:00:01.5,1,52,54,-2",
                "YREC~Sampling Interval\t1.5\ts~Ch\t0001\t0002\tMessage~Tag\ttc1\ttc2\t~Unit\t^C\t^C\t~Type\tMeas\tMeas\tMessage~Kind\tInst\tInst\tCount~Sampling Data~2026/03/14 10:15:00.000\t51\t53\t0~2026/03/14 10:15:01.500\t52\t54\t1~Message Data~2026/03/14 10:15:01.000\tpump on\tKey",
                "Model,DL~TraceName,tc1,tc2~BlockSize,2,2~VUnit,C,C~HResolution,1.5E+00,1.5E+00~HUnit,s,s~,51,53~,52,54",
                ",,Ch,CH001,CH002~,,Tag,tc1,tc2~,,Unit,°C,°C~Date,Time,sec,,~2026/03/14,10:15:00,0.000,51,53~2026/03/14,10:15:01,0.500,52,54",
                "File name,A.CSV,V 1.00~Trigger Time,'26-03-14 10:15:00~CH,U1-1,U1-2,~Mode,Tc,Tc,~Comment,tc1,tc2,~Scaling,OFF,OFF,~Ratio,1.0E+00,1.0E+00,~Time[s],U1-1[°C],U1-2[°C],Event,~0.0E+00,5.1E+01,5.3E+01,0,~1.5E+00,5.2E+01,5.4E+01,0,",
                "Ch,Mode,Range,Comment~CH-1,Tc,2000 C,tc1~CH-2,Tc,2000 C,tc2~ALM,Alarm,,~Time[s],CH-1[C],CH-2[C],Event,~0,51,53,0,~1.5,52,54,0,",
                "Style,Standard~Count,4~Reading,Unit,Date,Time,Fractional Seconds,Channel,CH Label~51,Celsius,03/14/2026,10:15:00,.25,101,tc1~127.4,Fahrenheit,03/14/2026,10:15:00,.5,102,tc2~52,Celsius,03/14/2026,10:15:01,.75,101,tc1~129.2,Fahrenheit,03/14/2026,10:15:02,0,102,tc2",
                "Seconds,tc1,tc2~0,+5.1E+01 C,53 °C~1.5,+5.2E+01 C,54 °C",
                "***End_of_Header***~Time\t10:15:00\t10:15:00~Y_Unit_Label\tDeg C\tDeg C~Delta_X\t1\t1~***End_of_Header***~X_Value\ttc1\ttc2\tComment~\t51\t53~~Time\t10:15:01.5\t10:15:01.5~Y_Unit_Label\tDeg C\tDeg C~Delta_X\t1\t1~***End_of_Header***~X_Value\ttc1\ttc2\tComment~\t52\t54",
                "Y_Unit_Label\tDeg C\t\tDeg C~***End_of_Header***~X_Value\ttc1\tX_Value\ttc2\tComment~0\t51\t0\t53~1.5\t52\t1.5\t54",
                "My own rig~% time tc1 tc2~% s degC degC~0 51 53~% 1 99 99~1.5 52 54",
                "t (s),tc1 (C),tc2 (C)~Depth (mm),2,7~0,51,53~1.5,52,54~Samples,2",
                "経過時間[秒],tc1温度[℃],tc2温度[℃]~Max,52,54~0,51,53~1.5,52,54",
                "millis tc1(C) tc2(C)~0 + 51 + 53~1500 + 52 + 54",
                "When,tc1 (C),tc2 (C)~Sat Mar 14 10:15:00 2026,51,53~Sat Mar 14 10:15:01.5 2026,52,54",
                "Day,Hour,Minute,Second,tc1 (C),tc2 (C)~14,0,0,0,51,53~14,0,0,1.5,52,54",
                "***End_of_Header***~Time\t10:15:00.2500000000000000001\t10:15:00.25~Y_Unit_Label\tDeg C\tDeg C~Delta_X\t1\t1~***End_of_Header***~X_Value\ttc1\ttc2\tComment~\t51\t53~~Time\t10:15:01.7500000000000000001\t10:15:01.75~Y_Unit_Label\tDeg C\tDeg C~Delta_X\t1\t1~***End_of_Header***~X_Value\ttc1\ttc2\tComment~\t52\t54",
                "CH,Signal name,Input,Span,,Unit~CH3,tc1,TEMP,200,0,degC~CH4,tc2,TEMP,200,0,degC~Data~Number,Date,Time,us,CH3,CH4,Alarm~1,2026/03/14,10:15:00,0,+51,+53,LL~2,2026/03/14,10:15:01,500000,+52,+54,LL",
                "Date/Time,Unit,tc1,Unit,tc2~10:15:00,C,51,F,127.4~10:15:01.5,C,52,F,129.2",
                "Unit:\t°F~t (s)\ttc1\ttc2~0\t123.8\t127.4~1.5\t125.6\t129.2",
                "Time (s),Temperature (°C),~,tc1,tc2~0,51,53~1.5,52,54",
                "time\ttc1\ttc2~s\t\\+(o)C\t\\+(o)C~\t2 mm\t7 mm~0\t51\t53~1.5\t52\t54",
                "time,tc1,tc2~s,°C,°C~10:15:00,10:15:00,10:15:00~dt = 1.5 s,dt = 1.5 s,dt = 1.5 s~0,51,53~1.5,52,54",
                "Elapsed time (s)   Block tc1 (C)   Block tc2 (C)~0.0D+00   5.1D+01   5.3D+01~1.5D+00   5.2D+01   5.4D+01",
                "\"t (s),\"\"tc1 (C)\"\",\"\"tc2 (C)\"\"\"~\"0,51,53\"~\"1.5,52,54\"",
                "t (s),tc1 (C),tc2 (C)~0,51,53 # pump on~' power up, 40 W, 12 V~;1,99,99~1.5,52,54~Operator,JS,room B~2 rows",
                "Date Time tc1[C] tc2[C]~03/14/2026 11:59:59 AM 51 53~03/14/2026 12:00:00.5 PM 52 54",
                "Year,Month,Day,Hour,Minute,Second,tc1 (C),tc2 (C)~2026,3,31,23,59,59,51,53~2026,4,1,0,0,0.5,52,54",
                "Array,a,b,c,d,tc1 (C),tc2 (C)~101,2026,73,959,59,51,53~101,2026,73,1000,.5,52,54",
                "HH,MM,SS,tc1 (C),tc2 (C)~23,59,59,51,53~0,0,0.5,52,54",
                "Scan Sweep Time (Sec),tc1 (C),tc2 (C)~46095.5,51,53~46095.50001736111,52,54",
                "Minutes elapsed,tc1 (C),tc2 (C)~0,51,53~0.025,52,54",
                "epoch,tc1 (C),tc2 (C)~1773483300000,51,53~1773483301500,52,54",
                "Run,tc1 (C),tc2 (C),Since start [s]~1,51,53,0~2,52,54,1.5~,103,107,"
            })
    void loggersExportsAreReadWithoutOptions(String text) {
        Log log = read(text, Map.of()).log;
        assertThat(log.seconds().orElseThrow()).containsExactly(new double[] {0, 1.5}, within(1e-9));
        assertThat(log.probes().get(0).readings()).containsExactly(new double[] {324.15, 325.15}, within(1e-9));
        assertThat(log.probes().get(1).readings()).containsExactly(new double[] {326.15, 327.15}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Date,Time,tc1 (C),tc2 (C),Guard (C)~2026-03-14 10:15:00,51,53,58                | header has 5 cells, but the rows have 4
            Datum;Uhrzeit;tc1 (C);tc2 (C);Guard (C)~14.03.26 10:15:00;51;53;58;             | one place out
            Rig,two~Day,t (s),Value (C),Value (C)~0,51,53                                   | header has 4 cells, but the rows have 3
            Run no. tc1 (C) tc2 (C) Guard (C)~1 51 53 58~2 77 82 92                         | header has 5 cells, but the rows have 4
            t (s) tc1 (C) tc2 (C)~0 51 53~1 53~2 51 53~3 51 53                              | blanks do not show which is missing
            t (s),tc1 (C),tc2 (C)~0,51,53~t (s),tc2 (C),tc1 (C)~1,53,51                     | the columns change here
            t (s),tc1 (degC),tc2 (degC)~s,degF,degF~0,51,53                                 | contradicts its name
            t (s),tc1 (degC),tc2 (degC)~0,51 °F,53 °F                                       | contradicts the header
            t (s),tc1,Unit~0,51,degC~1,124,degF                                             | its unit changes here
            t (s),tc1 upper (C),tc1 lower (C)~0,51,53                                       | could both be 'tc1'
            t (s),tc1 Max (C),tc11 (C),tc1.5 (C),tc1 - tc2 (C)~0,51,53,55,2                              | no column is named after a probe
            When,tc1 (C)~Sat 10:15:00 CET,51~Sat 10:15:10 CET,51                            | looks like a time
            t (s),tc1 (C),tc2 (C)~0,51,53~time,tc2,tc1~1,53,51                              | 'tc2' is not a number
            Time,tc1 (C)~0,51~1000,51                                                       | --time-unit
            0,51,53~10,51,53                                                                | --column tc1=2
            """)
    void doubtfulLogsAreRefusedByCause(String text, String cause) {
        assertThatThrownBy(() -> read(text, Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-03-14_23.59.59.000000     | 2026-03-15_00.00.01.000000
            2026-03-14_23-59-59            | 2026-03-15_00-00-01
            20260314235959                 | 20260315000001
            20260314T235959                | 20260315T000001
            2026-03-14 23:59:59 CET        | 2026-03-15 00:00:01 CET
            Sat Mar 14 23:59:59 EST 2026   | Sun Mar 15 00:00:01 EST 2026
            2026-03-14 23:59:59 GMT+0100   | 2026-03-14 23:00:01 GMT+0000
            23:59:59 14/03/2026            | 00:00:01 15/03/2026
            14.03.2026 - 23:59:59          | 15.03.2026 - 00:00:01
            [2026-03-14 23:59:59]          | [2026-03-15 00:00:01]
            2026/3/14 上午 11:59:59:250    | 2026/3/14 下午 12:00:01:250
            2026. 3. 14. 오후 11:59:59     | 2026. 3. 15. 오전 12:00:01
            2026年03月14日 23时59分59秒    | 2026年03月15日 0时0分1秒
            14/03/2026 11:59:59 p. m.      | 15/03/2026 12:00:01 a. m.
            0h 59m 59s                     | 1h 0m 1s
            0d 23h 59m 59s                 | 1d 0h 0m 1s
            23:59:59 14 Mar 2026           | 00:00:01 15 Mar 2026
            """)
    void clocksAreReadInOtherSpellings(String first, String second) {
        Log log = read("x,tc1 (C)~" + first + ",51~" + second + ",52", Map.of()).log;
        assertThat(log.seconds().orElseThrow()).containsExactly(0, 2);
    }

    @Test
    void aClockWithoutColonsIsToldFromSecondsByItsJumps() {
        StringBuilder clock = new StringBuilder("Time,tc1 (C)");
        StringBuilder elapsed = new StringBuilder("Time,tc1 (C)");
        for (int row = 0; row < 30; row++) {
            clock.append("~").append(101_500 + 100 * (row / 6) + 10 * (row % 6)).append(",51");
            elapsed.append("~").append(row).append(",51");
        }
        assertThat(read(clock.toString(), Map.of()).log.seconds().orElseThrow()).endsWith(280, 290);
        assertThatThrownBy(() -> read(elapsed.toString(), Map.of())).hasMessageContaining("no unit of time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Heizstufe", "Settling time (min)"})
    void aSettingOfEachSteadyStateIsNoTime(String name) {
        StringBuilder table = new StringBuilder(name + ",tc1 (C)");
        for (int row = 1; row <= 10; row++) {
            table.append("~").append(5 * row).append(",").append(25 + 7 * row);
        }
        assertThat(read(table.toString(), Map.of()).log.seconds()).isEmpty();
    }

    @Test
    void anOptionMayRepeatAUnitButNotContradictIt() {
        Map<String, List<String>> choices = Map.of("temperature-unit", List.of("degC"), "time-unit", List.of("min"));
        assertThat(read("Time,tc1 (°C),tc2~0,51,53~2,51,53", choices)
                        .log
                        .seconds()
                        .orElseThrow())
                .containsExactly(0, 120);
        assertThatThrownBy(() -> read("Time,tc1 (°F)~0,51", choices)).hasMessageContaining("contradicts the option");
        assertThatThrownBy(() -> read("Unit: °F~Time,tc1~0,51", choices))
                .hasMessageContaining("contradicts the option");
        assertThatThrownBy(() -> read("Time (s),tc1~0,51", choices)).hasMessageContaining("contradicts the option");
    }

    @Test
    void theHeaderRowCanBeGiven() {
        SourceText text = SourceText.of("log", "Rig,2\n0,101,102\n0,51,53\n10,52,54\n");
        Table table = Table.of(text, new TableOptions(Optional.empty(), OptionalInt.of(2), Optional.empty()));
        assertThat(table.chosen(Dimension.TEMPERATURE, "102").values()).containsExactly(53, 54);
        text = SourceText.of("log", "Run no. a b\n1 51 53\n2 52 54\n");
        table = Table.of(text, new TableOptions(Optional.empty(), OptionalInt.of(0), Optional.empty()));
        assertThat(table.chosen(Dimension.TEMPERATURE, "3").values()).containsExactly(53, 54);
    }

    @Test
    void saysWhatWasReadAndDropped() {
        LogTable read = read(
                "Time (s),Pump power (W),tc2 (K),tc1 (C)~0,9,326,51~1,9,OPEN,OPEN~valve shut~2,9,52~3,9,326,51~4,9,326,51~Mean,9,326,51",
                Map.of());
        assertThat(read.usage().columns())
                .extracting(use -> use.name() + ": " + use.origin())
                .containsExactly(
                        "time: column 1, 'Time (s)', in s",
                        "tc1: column 4, 'tc1 (C)', in C",
                        "tc2: column 3, 'tc2 (K)', in K");
        assertThat(read.usage().rows())
                .isEqualTo("3 used, 4 dropped (text: 1, totals: 1, too few cells: 1, no reading: 1)");
        assertThat(read.warnings)
                .extracting(ResultWarning::code)
                .containsExactlyInAnyOrder("short-rows", "column-not-used");
        assertThat(read.usage().warnings()).extracting(ResultWarning::code).containsExactly("text-in-log");
    }

    @Test
    void shortRowsAreDroppedEvenIfMostAreShort() {
        LogTable read = read("t (s),tc1 (K),tc2 (K)~0,320,330~1,331~2,332~3,333~4,334~5,325,335", Map.of());
        assertThat(read.usage().rows()).isEqualTo("2 used, 4 dropped (too few cells: 4)");
    }

    @Test
    void rowsThatOnlyOmitEmptyCellsAtTheirEndAreRead() {
        LogTable read = read("t (s),tc1 (K),tc2 (K)~0,320,330~1,321~2,322~3,323~4,324~5,325,335", Map.of());
        assertThat(read.log.probes().get(0).readings()).containsExactly(320, 321, 322, 323, 324, 325);
    }

    @Test
    void aTimeWithNoUnitIsNeverTakenForSeconds() {
        assertThatThrownBy(() -> read("Time,tc1 (C),tc2 (C)~0,51,52~50,51,52~100,51,52", Map.of()))
                .hasMessageContainingAll("50 s apart or 50 ms", "--time-unit");
        // Seconds since midnight have the size of a spreadsheet's days, and a board's microseconds that of Unix
        // seconds.
        for (String rows : List.of("46000.1,51~46000.2,51~46000.3,51", "1000000000,51~1000100000,51~1000200000,51")) {
            assertThatThrownBy(() -> read("Time,tc1 (C)~" + rows, Map.of())).hasMessageContaining("--time-unit");
        }
    }

    private static LogTable read(String text, Map<String, List<String>> choices) {
        return new LogTable(
                Table.of(SourceText.of("log", text.replace('~', '\n') + "\n"), TableOptions.NONE),
                PROBES,
                Optional.empty(),
                options(choices));
    }

    private static OptionValues options(Map<String, List<String>> choices) {
        return new OptionValues(LogColumns.ALL, choices, Path.of(""));
    }
}
