package org.spraycool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openlca.npy.Npy;
import org.openlca.npy.NpyDoubleArray;
import org.spraycool.base.MapArithmetic;
import org.spraycool.cli.Run;
import org.spraycool.format.table.Table;

/** A steel plate under a flux that swings in time and along x. Its temperature is the periodic closed form. */
class InvertVideoTest {
    private static final int FRAMES = 64;
    private static final int ROWS = 12;
    private static final int COLUMNS = 20;
    private static final double THICKNESS = 2e-4;
    private static final double WAVE = 250;
    private static final double TURNING = 2 * Math.PI * 200 / 16;

    @TempDir
    Path directory;

    private static double flux(double frame, int column) {
        return 5e4 + 4e4 * shape(column) * Math.cos(TURNING * frame / 200);
    }

    private static double shape(int column) {
        return Math.cos(WAVE * (column - 6) * 5e-4);
    }

    /** In °C, row by row, with noise and a fixed pattern. */
    private static double[] frame(double frame, boolean top) {
        Complex decay = new Complex(WAVE * WAVE, TURNING * 4e6 / 15).sqrt();
        Complex across = decay.multiply(THICKNESS);
        double swing = new Complex(0, TURNING * frame / 200)
                .exp()
                .multiply(top ? across.cosh() : Complex.ONE)
                .divide(decay.multiply(15).multiply(across.sinh()))
                .getReal();
        Random noise = new Random((long) (frame + 1000 * frame * frame));
        Random pattern = new Random(-1);
        return MapArithmetic.of(
                ROWS * COLUMNS,
                cell -> 50
                        - 4e4 * shape(cell % COLUMNS) * swing
                        + 0.005 * noise.nextGaussian()
                        + 0.02 * pattern.nextGaussian());
    }

    private Run invert(Path video, String options) throws IOException {
        Path file = Files.writeString(
                directory.resolve("case.yaml"),
                "heater: {surface: plate, parts: [{name: plate, power: 3 W, material: {conductivity: 15 W/mK, density: 8000 kg/m3,"
                        + " specific_heat: 500 J/kgK}, box: {x: [-5 mm, 5 mm], y: [-3 mm, 3 mm], z: [-0.2 mm, 0 mm]}}]}");
        String[] paths = {"invert", file + "", "--temperature-map", video + "", "--out", directory.resolve("out") + ""};
        String[] words = ("--pitch 0.5mm --unit degC --orientation +x+y " + options).split(" ");
        return Run.in(
                Path.of(""), Stream.of(paths, words).flatMap(Arrays::stream).toArray(String[]::new));
    }

    private Path numpy() {
        return numpy(i -> frame(i, false));
    }

    private Path numpy(IntFunction<double[]> frames) {
        Path file = directory.resolve("video.npy");
        double[] all = IntStream.range(0, FRAMES)
                .mapToObj(frames)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Npy.write(file.toFile(), new NpyDoubleArray(new int[] {FRAMES, ROWS, COLUMNS}, all, false));
        return file;
    }

    private Path folder(IntStream frames) throws IOException {
        Path folder = Files.createDirectory(directory.resolve("frames"));
        for (int index : frames.toArray()) {
            double[] values = frame(index, false);
            Files.write(
                    folder.resolve("run2_" + index + ".csv"),
                    IntStream.range(0, ROWS)
                            .mapToObj(row -> Arrays.stream(values, row * COLUMNS, (row + 1) * COLUMNS)
                                    .mapToObj(Double::toString)
                                    .collect(Collectors.joining(",")))
                            .toList());
        }
        return folder;
    }

    @Test
    void theFluxOfEachFrameAndItsPhaseAverageAreFoundFromTheSprayedSideWithTheFilesTimes() throws IOException {
        Path file = directory.resolve("video.h5");
        int[] taken = IntStream.range(0, FRAMES).filter(index -> index != 30).toArray();
        try (WritableHdfFile out = HdfFile.write(file)) {
            out.putDataset(
                    "T",
                    Arrays.stream(taken)
                            .mapToObj(index -> frame(index, true))
                            .map(values -> IntStream.range(0, ROWS)
                                    .mapToObj(row -> Arrays.copyOfRange(values, row * COLUMNS, (row + 1) * COLUMNS))
                                    .toArray(double[][]::new))
                            .toArray(double[][][]::new));
            out.putDataset(
                            "time",
                            Arrays.stream(taken)
                                    .mapToDouble(index -> 5.0 * index)
                                    .toArray())
                    .putAttribute("units", "ms");
        }
        Run run = invert(file, "--side +z");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("bridging").doesNotContain("jumps");
        try (HdfFile results = new HdfFile(directory.resolve("out/results.h5"))) {
            float[][][] found =
                    (float[][][]) results.getDatasetByPath("flux/heat_flux").getData();
            float[][][] high = (float[][][])
                    results.getDatasetByPath("flux/heat_flux_high").getData();
            double squares = 0;
            int covered = 0;
            for (int i = 0; i < taken.length * COLUMNS; i++) {
                double best = found[i / COLUMNS][5][i % COLUMNS];
                double error = best - flux(taken[i / COLUMNS], i % COLUMNS);
                squares += error * error / (taken.length * COLUMNS);
                covered += Math.abs(error) < high[i / COLUMNS][5][i % COLUMNS] - best ? 1 : 0;
            }
            assertThat(Math.sqrt(squares)).isLessThan(0.03 * 9e4);
            assertThat(covered).isGreaterThan(93 * taken.length * COLUMNS / 100);
            assertThat(((double[]) results.getDatasetByPath("flux/time").getData())[30])
                    .isCloseTo(0.155, within(1e-9));
            float[][][] phases =
                    (float[][][]) results.getDatasetByPath("phase/heat_flux").getData();
            assertThat(phases.length).isEqualTo(16);
            assertThat((double) phases[8][5][6]).isCloseTo(1e4, within(2e3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"numpy", "tiff", "folder"})
    void oneFrameHoldsTheHeatThatIsStored(String kind) throws IOException {
        Path video =
                kind.equals("numpy") ? numpy() : kind.equals("tiff") ? tiff(ROWS) : folder(IntStream.range(0, FRAMES));
        Run run = invert(video, "--frame-rate 200fps --frame 25");
        assertThat(run.status()).as(run.err()).isZero();
        String pixel = Files.readAllLines(directory.resolve("out/flux-map.csv")).get(1 + 5 * COLUMNS + 6);
        assertThat(Double.parseDouble(pixel.split(",", -1)[2])).isCloseTo(flux(24, 6), within(2e3));
    }

    /** At four times the rate, the back lags by four frames. */
    @ParameterizedTest
    @CsvSource({"+z, 0", "+z, 9", "-z, 4", "-z, 13"})
    void theBandHoldsTheTruthAtBothEndsOfAVideoThatStartsAndEndsAmidTheSwing(String side, int first)
            throws IOException {
        Run run = invert(numpy(i -> frame(first + 0.25 * i, side.equals("+z"))), "--frame-rate 800Hz --side " + side);
        assertThat(run.status()).as(run.err()).isZero();
        try (HdfFile results = new HdfFile(directory.resolve("out/results.h5"))) {
            float[][][] low =
                    (float[][][]) results.getDatasetByPath("flux/heat_flux_low").getData();
            float[][][] high = (float[][][])
                    results.getDatasetByPath("flux/heat_flux_high").getData();
            for (int frame : new int[] {0, 1, 2, 4, 8, FRAMES - 4, FRAMES - 2, FRAMES - 1}) {
                int covered = 0;
                for (int column = 0; column < COLUMNS; column++) {
                    double truth = flux(first + 0.25 * frame, column);
                    covered += low[frame][5][column] < truth && truth < high[frame][5][column] ? 1 : 0;
                }
                // A frame's errors are correlated, so one frame may fall short of 95%.
                assertThat(covered).as("frame %d", frame).isGreaterThanOrEqualTo(4 * COLUMNS / 5);
            }
            assertThat(high[FRAMES / 2][5][6] - low[FRAMES / 2][5][6]).isLessThan(0.1f * 9e4f);
        }
    }

    /** The flux steps by 2 W/cm² just after frame 31. The sprayed side then cools by the slab's cosine series. */
    @Test
    void theBandHoldsTheTruthInTheFramesAtAJumpOfTheFlux() throws IOException {
        Random noise = new Random(1);
        Path video = numpy(frame -> {
            double time = Math.max(0, frame - 31.05) / 200;
            double fourier = 15 / 4e6 * time / (THICKNESS * THICKNESS);
            double series = IntStream.range(1, 2000)
                    .mapToDouble(n -> -2 * Math.expm1(-Math.pow(n * Math.PI, 2) * fourier) / Math.pow(n * Math.PI, 2))
                    .sum();
            return MapArithmetic.of(
                    ROWS * COLUMNS,
                    cell -> 50 - 2e4 * THICKNESS / 15 * (fourier + series) + 0.005 * noise.nextGaussian());
        });
        Run run = invert(video, "--frame-rate 200Hz --side +z");
        assertThat(run.status()).as(run.err()).isZero();
        try (HdfFile results = new HdfFile(directory.resolve("out/results.h5"))) {
            float[][][] low =
                    (float[][][]) results.getDatasetByPath("flux/heat_flux_low").getData();
            float[][][] high = (float[][][])
                    results.getDatasetByPath("flux/heat_flux_high").getData();
            for (int frame = 26; frame < 38; frame++) {
                assertThat(frame > 31 ? 7e4f : 5e4f)
                        .as("frame %d", frame)
                        .isBetween(low[frame][5][9], high[frame][5][9]);
            }
        }
    }

    /** At four times the rate, the last frame of the back has not yet seen what the sprayed side does. */
    @Test
    void theTemperaturesBandHoldsTheTruthInTheLastFrame() throws IOException {
        Run run = invert(numpy(i -> frame(0.25 * i, false)), "--frame-rate 800Hz --frame " + FRAMES);
        assertThat(run.status()).as(run.err()).isZero();
        Table map = Table.read(directory.resolve("out/flux-map.csv"));
        int pixel = 5 * COLUMNS + 6;
        assertThat(frame(0.25 * (FRAMES - 1), true)[pixel])
                .isBetween(
                        map.column("surface_temperature_low_c").values()[pixel],
                        map.column("surface_temperature_high_c").values()[pixel]);
    }

    @Test
    void droppedFramesCountInTheMeanOverTime() throws IOException {
        Run run = invert(
                folder(IntStream.range(0, FRAMES).filter(index -> index < 31 || index > 33)), "--frame-rate 200Hz");
        assertThat(run.status()).as(run.err()).isZero();
        // They are at the peak, and without them the mean would be 1,900 W/m² lower.
        String pixel = Files.readAllLines(directory.resolve("out/flux-map.csv")).get(1 + 5 * COLUMNS + 6);
        assertThat(Double.parseDouble(pixel.split(",", -1)[2])).isCloseTo(5e4, within(600.0));
    }

    private Path tiff(int lastRows) throws IOException {
        Path file = directory.resolve("video.tif");
        ColorModel grey = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, ColorModel.OPAQUE, DataBuffer.TYPE_FLOAT);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int index = 0; index < FRAMES; index++) {
                WritableRaster raster =
                        grey.createCompatibleWritableRaster(COLUMNS, index + 1 < FRAMES ? ROWS : lastRows);
                raster.setSamples(0, 0, COLUMNS, raster.getHeight(), 0, frame(index, false));
                writer.writeToSequence(new IIOImage(new BufferedImage(grey, raster, false, null), null, null), null);
            }
            writer.endWriteSequence();
        }
        return file;
    }

    @Test
    void aVideoThatCannotBeSolvedIsRefusedWithTheCause() throws IOException {
        assertThat(invert(numpy(), "--frame 25").err()).contains("frames change", "--frame-rate");
        assertThat(invert(tiff(ROWS - 1), "--frame-rate 200Hz").err()).contains("page 64 has 11 rows");
        Path cut = folder(IntStream.range(0, 30).filter(index -> index < 10 || index > 19));
        assertThat(invert(cut, "--frame-rate 200Hz").err()).contains("from 9 to 20 after frame 10");
        Files.writeString(cut.resolve("run2_30.csv"), "50.1,50.3\n50.2,50.7\n");
        assertThat(invert(cut, "--frame-rate 200Hz").err()).contains("run2_30.csv", "differ in size");
        Path endless = directory.resolve("long.npy");
        Npy.write(endless.toFile(), new NpyDoubleArray(new int[] {100_001, 2, 2}, new double[400_004], false));
        assertThat(invert(endless, "--frame-rate 200Hz").err()).contains("100,001 frames", "cut the video");
    }

    @Test
    void aPicturePastTheLimitOfPixelsOrOfMemoryIsRefused() throws IOException {
        assertThat(invert(blank(4001), "--crop").err()).contains("16,004,000 pixels", "Crop or bin the picture");
        assumeTrue(Runtime.getRuntime().maxMemory() < 4.8e9);
        assertThat(invert(blank(4000), "--crop").err()).contains("needs 4.80 GB of memory");
    }

    /** Rows of 4,000 zero bytes. */
    private Path blank(int rows) throws IOException {
        Path file = directory.resolve("blank.npy");
        String header = "{'descr': '|u1', 'fortran_order': False, 'shape': (" + rows + ", 4000), }\n";
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.writeBytes("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header);
            out.setLength(out.getFilePointer() + 4000L * rows);
        }
        return file;
    }
}
