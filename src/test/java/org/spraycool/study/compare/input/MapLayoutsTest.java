package org.spraycool.study.compare.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.format.Python;
import org.spraycool.format.table.TableOptions;
import org.spraycool.format.table.workbook.Xlsx;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.array.SensorArrays;
import org.spraycool.study.compare.input.MapMetadata.Key;

/** The field q = 45 + 2x + 4y W/cm², x and y in mm, on 4 by 4 heaters of 1 mm: a mean is the value at the centre. */
class MapLayoutsTest {
    private static final SensorArray ARRAY = SensorArrays.of(4, 4);
    private static final int N = 8;

    @TempDir
    Path directory;

    private static double at(int index) {
        return -1.75 + 0.5 * index;
    }

    private static double flux(double x, double y) {
        return 45 + 2 * x + 4 * y;
    }

    private static MapMetadata described() {
        return described("array");
    }

    private static MapMetadata described(String orientation) {
        return new MapMetadata("--")
                .option(Key.UNIT, "W/cm2")
                .option(Key.PITCH, "0.5 mm")
                .option(Key.ORIENTATION, orientation);
    }

    private static MapFiles.Measured read(Path file, MapMetadata facts) {
        return new MapFiles(ARRAY, Optional.empty(), MapFilesTest.UNMASKED).measured(List.of(file), map -> facts);
    }

    private static void assertField(Path file, MapMetadata facts, double added, double tolerance, String what) {
        double[] expected = IntStream.range(0, 16)
                .mapToDouble(i -> 1e4 * (added + flux(i % 4 - 1.5, Math.floorDiv(i, 4) - 1.5)))
                .toArray();
        assertThat(read(file, facts).map().map().values()).as(what).containsExactly(expected, within(tolerance * 1e4));
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(directory, "map", ".csv"), text);
    }

    private static String matrix(double added) {
        return IntStream.range(0, N * N)
                .mapToObj(i -> (added + flux(at(i % N), at(i / N))) + (i % N == N - 1 ? "\n" : ","))
                .collect(Collectors.joining());
    }

    private static String label(int style, int index, String axis) {
        return switch (style) {
            case 0 -> Integer.toString(index);
            case 1 -> Integer.toString(index + 1);
            case 2 -> Double.toString(at(index));
            case 3 -> Integer.toString(500 * index);
            case 4 -> (axis.equals("x") ? "Col" : "Row") + (index + 1);
            default -> axis + "=" + at(index) + "mm";
        };
    }

    /** A pattern that has no mean on any heater makes the field rough without changing the answer. */
    private static String randomLayout(Random random, boolean falling) {
        int style = random.nextInt(6);
        boolean top = random.nextInt(4) > 0;
        boolean left = random.nextInt(4) > 0;
        double rough = random.nextBoolean() ? 0 : 1.25;
        String delimiter = List.of(",", ";", "\t", "  ").get(random.nextInt(4));
        String corner =
                List.of(delimiter.equals("  ") ? "NaN" : "", "0", "y\\x").get(random.nextInt(style > 3 ? 1 : 3));
        StringBuilder frame = new StringBuilder();
        if (top) {
            frame.append(left && (style > 3 || random.nextInt(5) > 0) ? corner + delimiter : "");
            frame.append(IntStream.range(0, N)
                    .mapToObj(i -> label(style, i, "x"))
                    .collect(Collectors.joining(delimiter, "", "\n")));
        }
        for (int row = 0; row < N; row++) {
            int j = falling ? N - 1 - row : row;
            frame.append(left ? label(style, j, "y") + delimiter : "");
            frame.append(IntStream.range(0, N)
                    .mapToObj(i -> Double.toString(flux(at(i), at(j)) + ((i + j) % 2 == 0 ? rough : -rough)))
                    .collect(Collectors.joining(delimiter, "", "\n")));
        }
        String between = List.of("\n", "Frame 2\n", "\n# t = 0.1 s\n", "\nTime = 10:15:00.12\nFrameNumber = 13\n\n")
                .get(random.nextInt(4));
        String text = "Run 7\n\n" + String.join(between, Collections.nCopies(1 + random.nextInt(3), frame));
        text = !delimiter.isBlank() && (top || left) && random.nextInt(4) == 0
                ? text.replaceAll("(?m)^(?=[^#\\n])", delimiter)
                : text;
        return delimiter.equals(";") ? text.replace('.', ',') : text;
    }

    @Test
    void labelsAndFramesInAnyCombinationAreNeverTakenForReadings() throws IOException {
        Random random = new Random(14);
        for (int trial = 0; trial < 100; trial++) {
            boolean falling = random.nextBoolean();
            String text = randomLayout(random, falling);
            assertField(file(text), described(falling ? "image" : "array"), 0, 1e-9, text);
        }
    }

    @Test
    void framesThatDifferMustBeChosenAmong() throws IOException {
        Path file = file("Units = Heat flux (W/cm2)\n" + matrix(0) + "\n" + matrix(10));
        assertThatThrownBy(() -> read(file, described())).hasMessageContainingAll("2 frames", "--frame");
        assertField(file, described().option(Key.FRAME, "2"), 10, 1e-9, "second");
        assertField(file, described().option(Key.FRAME, "mean"), 5, 1e-9, "mean");
        assertThatThrownBy(() -> read(file, described().option(Key.FRAME, "3"))).hasMessageContaining("counted from 1");
        Path cut = file(matrix(0) + "\n" + matrix(0).lines().limit(3).collect(Collectors.joining("\n")));
        assertThatThrownBy(() -> read(cut, described())).hasMessageContaining("cut short");
    }

    /** In a row, x and y are in metres, X and Y in mm, Q in W/m², n counts the rows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            % Model:  wall.mph~% Length unit:  mm~% x      y      q (W/m^2)        | X      Y     Q
            % Length unit,mm~% x,y,ht.ntflux (W/m^2) @ t=10                       | X,Y,Q
            Unit: W/m2~nodenumber,  x-coordinate,  y-coordinate,  z-coordinate,  heat-flux | n, x, y, 0.0, Q
            `# unit: W/m2~# x y z wallHeatFlux`                                   | x y 0 -Q
            Unit: W/m2~"flux","Points:0","Points:1","Points:2"                    | Q,x,y,0
            [Data]~X [ m ], Y [ m ], Z [ m ], Wall Heat Flux [ W m^-2 ]           | x, y, 0, Q
            TITLE = "wall"~VARIABLES = "X (mm)" "Y (mm)" "q (W/m2)"~ZONE I=8, J=8 | X Y Q
            frame,X Location (mm),Y Location (mm),q (W/m2)                        | 1,X,Y,Q~2,X,Y,Q
            """)
    void aSolversListOfPointsIsRead(String header, String row) throws IOException {
        String rows = IntStream.range(0, N * N)
                .mapToObj(i -> row.replace("n", Integer.toString(i + 1))
                        .replace("x", Double.toString(at(i % N) / 1e3))
                        .replace("y", Double.toString(at(i / N) / 1e3))
                        .replace("X", Double.toString(at(i % N)))
                        .replace("Y", Double.toString(at(i / N)))
                        .replace("Q", Double.toString(1e4 * flux(at(i % N), at(i / N)))))
                .collect(Collectors.joining("~", "~", "~"));
        Path file = file((header + rows).replace('~', '\n'));
        assertField(file, new MapMetadata("--"), 0, 1e-9, header);
        assertField(file, new MapMetadata("--").option(Key.PITCH, "0.5 mm"), 0, 1e-9, header);
        assertThatThrownBy(() -> read(file, new MapMetadata("--").option(Key.PITCH, "0.4 mm")))
                .hasMessageContaining("--pitch");
    }

    @Test
    void anUnstructuredMeshIsAveragedByArea() throws IOException {
        Random random = new Random(3);
        StringBuilder rows = new StringBuilder();
        for (int point = 0; point < 2000; point++) {
            // Crowded towards the lowest y, which a plain mean of the points would favour.
            double x = 4 * random.nextDouble() - 2;
            double y = 4 * Math.pow(random.nextDouble(), 1.5) - 2;
            rows.append(x + "," + y + "," + flux(x, y) + "\n");
        }
        assertField(file("x (mm),y (mm),q (W/cm2)\n" + rows), new MapMetadata("--"), 0, 0.05, "scattered");
    }

    @Test
    void aMistypedCornerDoesNotMakeLabelsOfALinearField() throws IOException {
        Path file = file("about " + matrix(0));
        assertThatThrownBy(() -> read(file, described())).hasMessageContaining("neither a full row of numbers");
    }

    @Test
    void aTitleMayStandBesideEachFrame() throws IOException {
        String frame = matrix(0).replaceAll("(?m)^(?=.)", ",");
        assertField(file("File:,run7.jpg\n\nFrame 1" + frame + "\nFrame 2" + frame), described(), 0, 1e-9, "parted");
        assertField(file("Frame 1" + frame + "Frame 2" + frame), described(), 0, 1e-9, "joined");
    }

    @Test
    void linesOfCoordinatesAboveAMatrixAreNotReadings() throws IOException {
        String line =
                IntStream.range(0, N).mapToObj(i -> Double.toString(at(i))).collect(Collectors.joining(",", "", "\n"));
        Path file = file("% Grid\n" + line + line + "% Data\n" + matrix(0));
        assertThatThrownBy(() -> read(file, described())).hasMessageContaining("several rows of labels or coordinates");
    }

    @Test
    void aWorkbooksSheetIsAMapToo() throws IOException {
        String labelled = "Heat flux (W/cm2)\n\n\t\t0\t1\t2\t3\n"
                + IntStream.range(0, 4)
                        .mapToObj(j -> "\t" + j
                                + IntStream.range(0, 4)
                                        .mapToObj(i -> "\t" + flux(i - 1.5, j - 1.5))
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining("\n"));
        Path book = new Xlsx().sheet("Notes", "Run 7").sheet("Flux", labelled).write(directory.resolve("maps.xlsx"));
        MapMetadata facts = new MapMetadata("--").option(Key.ORIENTATION, "array");
        facts.layout = new TableOptions(Optional.of("Flux"), OptionalInt.empty(), Optional.empty());
        assertField(book, facts, 0, 1e-9, "workbook");
    }

    @Test
    void pointsWithNoHeaderAreNotAMatrix() throws IOException {
        Path file = file(IntStream.range(0, N * N)
                .mapToObj(i -> at(i % N) + "," + at(i / N) + ",40\n")
                .collect(Collectors.joining()));
        assertThatThrownBy(() -> read(file, described())).hasMessageContaining("seem to be points");
    }

    @Test
    void aMatlabMatrixIsReadAsMatlabShowsIt() {
        double[][] stored = new double[N][N];
        IntStream.range(0, N * N).forEach(i -> stored[i % N][i / N] = flux(at(i % N), at(i / N)));
        Path file = directory.resolve("map.mat");
        try (WritableHdfFile out = HdfFile.write(file)) {
            out.putDataset("stack", new double[][][] {stored, stored}).putAttribute("MATLAB_class", "double");
            out.putDataset("rate", new double[][] {{50}}).putAttribute("MATLAB_class", "double");
            out.putDataset("units", "W/cm2".chars().mapToObj(c -> new int[] {c}).toArray(int[][]::new))
                    .putAttribute("MATLAB_class", "char");
        }
        assertField(
                file,
                new MapMetadata("--").option(Key.PITCH, "0.5 mm").option(Key.ORIENTATION, "array"),
                0,
                1e-9,
                "MATLAB");
    }

    @Test
    void hdf5LayoutsThatJhdfMisreadsAreRefusedByName() throws IOException, InterruptedException {
        Python.run(directory, "h5py, numpy", """
                at = numpy.arange(8) / 2 - 1.75
                q = 45 + 2 * at + 4 * at[:, None]
                with h5py.File('all.h5', 'w', libver='latest') as f:
                    for name, most in dict(fixed=None, rows=(None, 8), both=(None, None), columns=(8, None), room=(20, 20)).items():
                        f.create_dataset(name, data=q, chunks=(4, 3), maxshape=most)
                    f.create_dataset('half', (8, 8), chunks=(4, 3), maxshape=(None, None))[:4] = q[:4]
                """);
        Path file = directory.resolve("all.h5");
        for (String name : List.of("fixed", "rows", "both")) {
            assertField(file, described().option(Key.FIELD, name), 0, 1e-9, name);
        }
        Map.of("columns", "room to grow", "room", "room to grow", "half", "never written")
                .forEach((name, cause) -> assertThatThrownBy(
                                () -> read(file, described().option(Key.FIELD, name)))
                        .hasMessageContaining(cause));
    }

    @Test
    void aPictureOfTemperatureIsReadByTheSameRules() throws IOException {
        Path file = file("Units = Temperature (C)\nPixel size: 50 um\n,0,1,2\n0,20,30,40\n1,50,60,70\n");
        TemperatureFrames picture = TemperatureFrames.read(file, MapMetadata.ofTemperature(true));
        assertThat(MapSheet.read(file, MapMetadata.ofTemperature(true), sheet -> sheet.frame(0))
                        .get(0))
                .containsExactly(new double[] {323.15, 333.15, 343.15, 293.15, 303.15, 313.15}, within(1e-9));
        assertThat(picture.source().grid().xEdges()[0]).isCloseTo(-75e-6, within(1e-12));
        assertThat(IntStream.range(0, 6).filter(picture.mask(file("1,1,0\n0,1,1\n"))))
                .containsExactly(1, 2, 3, 4);
        MapMetadata oblong = MapMetadata.ofTemperature(true).option(Key.PITCH, "0.2 mm, 0.25 mm");
        assertThat(TemperatureFrames.read(file, oblong).source().grid().yEdges())
                .containsExactly(new double[] {-25e-5, 0, 25e-5}, within(1e-12));
        assertThatThrownBy(() -> TemperatureFrames.read(
                        file, MapMetadata.ofTemperature(true).option(Key.UNIT, "K")))
                .hasMessageContaining("Remove the one that is wrong");
    }

    private static String labelled(String corner, int style, String ending) {
        List<String> rows = matrix(0).lines().toList();
        return IntStream.range(0, N)
                        .mapToObj(i -> label(style, i, "x"))
                        .collect(Collectors.joining(",", corner + ",", "\n"))
                + IntStream.range(0, N)
                        .mapToObj(i -> label(style, i, "y") + "," + rows.get(i) + ending)
                        .collect(Collectors.joining());
    }

    @Test
    void onlyTheRowsOfReadingsMayEndInADelimiter() throws IOException {
        assertField(file(labelled("", 1, ",\n")), described(), 0, 1e-9, "final delimiters");
    }

    @Test
    void aCornerThatNamesXAloneIsAmbiguous() throws IOException {
        Path file = file(labelled("x (mm)", 2, "\n"));
        assertThatThrownBy(() -> read(file, described())).hasMessageContaining("the first row or the first column");
    }
}
