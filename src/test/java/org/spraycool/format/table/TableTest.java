package org.spraycool.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spraycool.base.Text;
import org.spraycool.format.table.cell.Numeral;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.SourceText;
import org.spraycool.units.Dimension;
import org.spraycool.units.Unit;

class TableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "time (s),T (°C)\n0,25.5\n1.5,26\n",
                "time (s),T (°C)\n0,25.5\n1.5,26",
                "t (s),T (°C),\n0,25.5,\n1.5,26,\n",
                "TIME [S];t [DEGC]\n0;25,5\n1,5;26\n",
                "time_s\tT_c\n0\t25,5\n1,5\t26\n",
                "time/ms|T / K\n0|298.65\n1500|299.15\n",
                "time in s, T in °F\n0, 77.9\n1.5, 78.8\n",
                "time (s)   T (C)\n  0   25.5\n  1.5 26\n",
                "\"time, s\",\"T\n(°C)\"\n\"0\",\"25,5\"\n\"1,5\",\"26\"\n",
                "time,T\ns,°C\n0,25.5\n1.5,26\n",
                "Rig 2\n\ntime;T\n[s];[deg C]\n\n0;25,5\n;\n1,5;26\n\n",
                "Operator,AB\nRate,10\nChannels,1\n\ntime (s),T (C)\n0,25.5\n1.5,26\n",
                "time（s）,T（℃）\n0,２５．５\n1.5,26\n",
                "sep=;\ntime (s);T (C)\n0;25.5\n1.5;26\n",
                "# a \"remark, here\ntime (s),T (C)\n0,25.5\n# more\n1.5,26\n",
                "# time (s),T (C)\n0,25.5\n1.5,26\n",
                ",time (s),T (C)\n0,0,25.5\n1,1.5,26\n",
                "time (s),T (C)\n0,25.5\npump on\ntime (s),T (C)\n1.5,26\nEnd of log\n",
                "time (s),T (C),remark\n0,25.5,\"a; b\"\n1.5,26\n",
                "time,T (C)\n23:59:59,25.5\n00:00:00.5,26\n",
                "time;T (C)\n11:59:59 AM;25,5\n12:00:00,5 PM;26\n",
                "time,T (C)\n59:59.0,25.5\n00:00.5,26\n",
                "stamp,T (C)\n2026-02-28T23:59:59Z,25.5\n2026-03-01T01:00:00.500+01:00,26\n",
                "Date,Time,T (C)\n12/31/2025,23:59:59,25.5\n01/01/2026,00:00:00.5,26\n",
                "Time,T (C)\n01/02/2026 10:00:00:000,25.5\n01/02/2026 10:00:01:500,26\n",
                "# dates: month-first\nTime,T (C)\n01/02/2026 23:59:59,25.5\n01/03/2026 00:00:00.5,26\n",
                "Time;T (C)\n31-Jan-2026 23:59:59;25.5\n01-Feb-2026 00:00:00.5;26\n",
                """
        LabVIEW Measurement\t
        Separator\tTab
        Decimal_Separator\t,
        Date\t2026/01/02
        Time\t10:00:00,123
        ***End_of_Header***\t

        Channels\t1\t
        Samples\t2\t
        Y_Unit_Label\tDeg C\t
        X0\t0,0000000000000000E+0\t
        Delta_X\t1,500000\t
        ***End_of_Header***\t\t
        X_Value\tT\tComment
        0\t25,500
        1,500\t26,000
        """
            })
    void everyFormGivesTheCleanResult(String text) {
        Table table = table(text);
        assertThat(seconds(table).orElseThrow()).containsExactly(new double[] {0, 1.5}, within(1e-9));
        assertThat(table.column(Dimension.TEMPERATURE, "T").si(Dimension.TEMPERATURE))
                .containsExactly(new double[] {298.65, 299.15}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "OPEN", "Open TC", "+OVER", "BURNOUT", "#N/A", "NaN", "---", "9.9E+37", "-9999", "9999.9", "-999"
            })
    void anOpenThermocoupleIsAGap(String marker) {
        Table table = table("T (C),time (s)\n" + marker + ",0\n20,1\n" + marker + ",2\n");
        assertThat(table.column("T").si(Dimension.TEMPERATURE)).containsExactly(Double.NaN, 293.15, Double.NaN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            heat_flux_w_cm2 | heat_flux | HEAT_FLUX | 2e4
            Heat Flux W/cm² | heat_flux | HEAT_FLUX | 2e4
            q'' (kW/m2) | q | HEAT_FLUX | 2e3
            h (W/(cm2 K)) | h | HEAT_TRANSFER_COEFFICIENT | 2e4
            h_w_m2k | h | HEAT_TRANSFER_COEFFICIENT | 2
            flow_ml_s | flow_ml_s | VOLUME_FLOW | 2e-6
            viscosity_pa_s | viscosity | VISCOSITY | 2
            subcooling (°C) | subcooling | TEMPERATURE_DIFFERENCE | 2
            """)
    void findsTheUnitInTheHeader(String header, String name, Dimension dimension, double si) {
        assertThat(table("n," + header + "\n1,2\n").column(name).si(dimension))
                .containsExactly(new double[] {si}, within(1e-9 * si));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            n;P (W)~1;1,234~2;5,678 | log:2:3 | decimals or thousands
            n;P (W)~1;1.234~2;5,6 | log:2:3 | decimals or thousands
            n,P (W)~1,"1,234"~2,5.5 | log:2:4 | decimals or thousands
            n,P (W)~1,2,5~2,3,5 | log:2 | Commas cannot both
            n,P (W)~1,2~2,3,5~3,4 | log:3 | 3 cells
            n,P (W)~1,2~2,3O~3,4 | log:3:3 | '3O' is not a number
            n,P (W)~1,x~2,3~3,4 | log:2:3 | 'x' is not a number
            n,P (W)~1,2~a,b~3,4~4,5~5,6 | log:3:3 | 'b' is not a number
            n;P (W)~1;2~2;01.05.2026~3;4 | log:3:3 | date or a time among numbers
            n,P~1,2 | log:1:3 | no unit
            n,P (V)~1,2 | log:1:3 | measures a voltage
            P (W),p (kW),P (W)~1,2,3 | log:1 | could both be
            n,Q (W)~1,2 | log:1 | no column named 'P'
            1,2~3,4 | log:1 | names its columns
            n,P (W) | log:1 | no rows
            n,P (W)~1,2~2,"3~3,4 | log:3 | quotation mark
            time,P (W)~10:15,2 | log:2:1 | hours and minutes, or minutes and seconds
            time,P (W)~12:59:59,1~01:00:01,2 | log:3 | runs backwards
            time,P (W)~10:15.5,1~10:15:30,2 | log:3:1 | not written like
            time,P (W)~1,2 | log:1:1 | no unit
            time,P (W)~01/02/2026 10:00:00,2~02/02/2026 10:00:00,2 | log:3:1 | the day or the month
            """)
    void namesTheFaultAndItsLine(String text, String place, String words) {
        assertThatThrownBy(() -> {
                    Table table = table(text.replace('~', '\n') + "\n");
                    assertThat(seconds(table)).isEmpty();
                    table.column("P").si(Dimension.POWER);
                })
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n,a~1,10~2,30~Total,40                  | 2
            n,a~1,10~2,30~Mean,20~Std dev,14        | 2
            n,a~1,10~2,30~Yhteensä,40               | 2
            n,a~1,10~Subtotal,10~2,30~,40           | 2
            n,a~x,10~y,30~Average,20                | 2
            n,a~1,10~2,30~4,50~7,90                 | 3
            n,a~1,10~2,30~Yhteensä,40~Hajonta,14    | 2
            n,a~x,10~,30~,20                        | 3
            n,a~min,10~nominal,20~max,30            | 3
            n,a~1,10~2,20~3,30                      | 3
            n,a~1,10~2,30~,50                       | 3
            """)
    void totalsAreToldByTheirLabelOrTheirArithmetic(String text, int rows) {
        assertThat(table(text.replace('~', '\n') + "\n").rows()).isEqualTo(rows);
    }

    @Test
    void thousandsAreReadOnlyWhereTheFileShowsOrDeclaresThem() {
        assertThat(table("n,P\n1,\"1,234\"\n2,\"2,345.5\"\n").column("P").values())
                .containsExactly(1234, 2345.5);
        assertThat(table("n;P\n1;1 234,5\n2;1,234\n").column("P").values()).containsExactly(1234.5, 1.234);
        assertThat(table("# decimal: comma\nn;P\n1;1.234\n2;1,234\n")
                        .column("P")
                        .values())
                .containsExactly(1234, 1.234);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Shift_JIS", "GBK", "EUC-KR"})
    void aGarbledHeaderNamesTheEncodingAsTheCause(String encoding, @TempDir Path directory) throws IOException {
        Charset charset = Charset.forName(encoding);
        Path file = Files.writeString(directory.resolve("log.csv"), "n,T (℃),高度\n1,20,3\n", charset);
        assertThatThrownBy(() -> Table.read(file).column("T").si(Dimension.TEMPERATURE))
                .hasMessageContaining("--encoding");
        assertThatThrownBy(() -> Table.read(file).column("高度")).hasMessageContaining("--encoding");
        Table told = Table.read(file, new TableOptions(Optional.empty(), OptionalInt.empty(), Optional.of(charset)));
        assertThat(told.column("T").si(Dimension.TEMPERATURE)).containsExactly(293.15);
    }

    @Test
    void theLastLetterOfAProbesNameIsNoUnit() {
        Column probe = table("n,tc_f\n1,70\n").column("tc_f");
        assertThatThrownBy(() -> probe.si(Dimension.TEMPERATURE)).hasMessageContaining("no unit");
        assertThat(probe.si(probe.unitOr(Unit.parse("degC", Dimension.TEMPERATURE))))
                .containsExactly(343.15);
    }

    @Test
    void aRowCutOffByTheLoggerLosesItsLastNumber() {
        assertThat(table("n,a,b\n1,25.5,3\n2,2").column("a").values()).containsExactly(25.5, Double.NaN);
    }

    @Test
    void aLastRowWithoutItsRemarkIsNotCutOff() {
        Table table = table("n,a,note\n1,25.5,start\n2,26\n3,27,valve\n4,28");
        table.requireWholeRows();
        assertThat(table.column("a").values()).containsExactly(25.5, 26, 27, 28);
    }

    @Test
    void aRuledLineIsNoShortRow() {
        Table table = table("n,a\n1,25.5\n-----\n2,26\n");
        table.requireWholeRows();
        assertThat(table.column("a").values()).containsExactly(25.5, Double.NaN, 26);
    }

    @Test
    void keepsTextTitlesNotesAndLines() {
        Table table = table("Rig 2\nfluid,a,b\nFC-72,1.5,2\n\npump off\nwater,3.5,4\n");
        assertThat(table.column("fluid").texts()).containsExactly("FC-72", "water");
        assertThat(table.column("b").values()).containsExactly(2, 4);
        assertThat(table("time,101,102\n0,1.5,2\n1,3.5,4\n").column("102").values())
                .containsExactly(2, 4);
        assertThat(table.linesAbove()).containsExactly("Rig 2");
        assertThat(table.notes()).extracting(Place::line).containsExactly(5);
        assertThat(table.lineOf(1)).isEqualTo(6);
    }

    @Property(seed = "1", tries = 500)
    void decimalsAreRoundedAsTheJdkRoundsThem(@ForAll @DoubleRange(min = -1e7, max = 1e7) @Scale(9) double value) {
        String text = Text.format("%.7f", value);
        assertThat(Numeral.of(text).value()).isEqualTo(Double.parseDouble(text) + 0.0);
    }

    private static Optional<double[]> seconds(Table table) {
        return new TimeFinder(table, Optional.empty(), Set.of()).find().map(TimeAxis::seconds);
    }

    private static Table table(String text) {
        return Table.of(SourceText.of("log", text), TableOptions.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "heat_flux_w_cm2,surface_temperature_c",
                "q (W/cm2),T_wall (degC)",
                "Wall heat flux [W/cm2],T (°C)"
            })
    void aBoilingCurveIsFoundUnderItsUsualNames(String header) {
        Table table = Table.of(SourceText.of("curve", "t (s)," + header + "\n0,12,40\n"), TableOptions.NONE);
        assertThat(ColumnNames.HEAT_FLUX.in(table).map(Column::index)).contains(1);
        assertThat(ColumnNames.CURVE_TEMPERATURE.in(table).map(Column::index)).contains(2);
    }
}
