package org.spraycool.study.invert.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Progress;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.heater.Heater;
import org.spraycool.study.compare.LocalMap;
import org.spraycool.study.invert.CaseErrors;

class PictureInversionTest {
    private static final double MEAN = 1e5;
    private static final PlaneGrid GRID = PlaneGrid.uniform(-6e-3, 6e-3, 48, -6e-3, 6e-3, 48);
    private static final String BOX = "box: {x: [-50 mm, 50 mm], y: [-50 mm, 50 mm], z: [%s mm, %s mm]}";

    /** Half the mean up and down, with a period of 5 mm, and not level at the picture's edges. */
    private static final PlateSeries WAVES =
            new PlateSeries(5e-4, MEAN).wave(0.25, 1.257, 1.257, 0.3).wave(0.25, 1.257, -1.257, 1);

    private static final Heater PLATE = heater(
            "parts: [{name: top, material: {conductivity: 15 W/mK}, power: 1000 W, " + BOX.formatted(-0.5, 0) + "}]");

    private static Heater heater(String keys) {
        return CaseDocument.parse("case", "heater: {surface: top, " + keys + "}")
                .toCase()
                .heater()
                .orElseThrow();
    }

    private static FluxMap invert(PictureRequest request) {
        return PictureInversion.invert(request, Progress.NONE);
    }

    private static double rms(double[] found, double[] truth) {
        return Math.sqrt(IntStream.range(0, truth.length)
                .mapToDouble(i -> Math.pow(found[i] - truth[i], 2))
                .filter(Double::isFinite)
                .average()
                .orElseThrow());
    }

    private static double covered(FluxMap found, double[] truth) {
        return IntStream.range(0, truth.length)
                .filter(i -> Double.isFinite(found.surface().flux()[i]))
                .mapToDouble(i -> Math.abs(found.surface().flux()[i] - truth[i])
                                < found.surface().fluxError()[i]
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }

    @Test
    void wavesOfFluxAreRecoveredFromPartOfThePlatesBack() {
        FluxMap found = invert(defaults(PLATE, WAVES.picture(GRID, false, 0.05, 1), false));
        assertThat(rms(found.surface().flux(), WAVES.flux(GRID))).isLessThan(0.025 * MEAN);
        assertThat(rms(found.surface().temperature(), WAVES.temperature(GRID, true)))
                .isLessThan(0.08);
        assertThat(covered(found, WAVES.flux(GRID))).isBetween(0.93, 0.999);
        assertThat(found.noise()).isCloseTo(0.05, withinPercentage(10));
        assertThat(found.surface().fluxError()[0])
                .isGreaterThan(2 * found.surface().fluxError()[24 * 49]);
    }

    /** A thin foil is a fin: with one h, its temperature falls to that of its clamps as cosh(x / length). */
    @Test
    void theBandsHoldWhereAFoilsFluxFallsSteeplyAtItsClamps() {
        double h = 8000;
        double length = Math.sqrt(15 * 5e-5 / h);
        Heater foil = heater("parts: [{name: top, material: {conductivity: 15 W/mK}, power: 14.4 W,"
                + " box: {x: [-6 mm, 6 mm], y: [-6 mm, 6 mm], z: [-0.05 mm, 0 mm]}}]");
        Random noise = new Random(1);
        double[] flux = new double[GRID.size()];
        double[] picture = new double[GRID.size()];
        for (int cell = 0; cell < flux.length; cell++) {
            flux[cell] = MEAN * (1 - Math.cosh(GRID.centreX(cell) / length) / Math.cosh(6e-3 / length));
            picture[cell] = 293 + flux[cell] / h + 0.05 * noise.nextGaussian();
        }

        FluxMap found = invert(defaults(foil, new LocalMap(GRID, picture), false));

        assertThat(covered(found, flux)).isGreaterThan(0.95);
        assertThat(IntStream.range(0, 48)
                        .map(row -> 48 * row)
                        .filter(cell -> Math.abs(found.surface().flux()[cell] - flux[cell])
                                < found.surface().fluxError()[cell]))
                .hasSizeGreaterThan(43);
        assertThat(found.surface().fluxError()[24 * 49]).isLessThan(0.05 * MEAN);
    }

    /** With one h on either side of a line, a foil's temperature relaxes as exp(-x / length) on each. */
    @Test
    void theBandsHoldWherePixelsAreLargerThanTheFinLength() {
        Heater foil = heater("parts: [{name: top, material: {conductivity: 15 W/mK}, power: 1000 W, "
                + BOX.formatted(-0.01, 0) + "}]");
        double[] h = {4e3, 1.6e4};
        double[] lengths = MapArithmetic.of(2, side -> Math.sqrt(15 * 1e-5 / h[side]));
        double step = (MEAN / h[0] - MEAN / h[1]) / (lengths[0] + lengths[1]);
        Random noise = new Random(1);
        double[] flux = new double[GRID.size()];
        double[] picture = MapArithmetic.of(GRID.size(), cell -> 293 + 0.05 * noise.nextGaussian());
        for (int point = 0; point < 100 * flux.length; point++) {
            int cell = point / 100;
            double x = GRID.centreX(cell) + (point % 10 - 4.5) / 10 * GRID.width(cell);
            double y = GRID.centreY(cell) + (point / 10 % 10 - 4.5) / 10 * GRID.height(cell);
            double across = 0.96 * x + 0.28 * y;
            int side = across < 0 ? 0 : 1;
            double excess = MEAN / h[side]
                    + Math.signum(across) * step * lengths[side] * Math.exp(-Math.abs(across) / lengths[side]);
            picture[cell] += excess / 100;
            flux[cell] += h[side] * excess / 100;
        }

        FluxMap found = invert(defaults(foil, new LocalMap(GRID, picture), false));

        assertThat(covered(found, flux)).isGreaterThan(0.95);
        assertThat(found.noise()).isCloseTo(0.05, withinPercentage(30));
        assertThat(found.surface().fluxError()[24 * 48 + 8]).isLessThan(0.04 * MEAN);
    }

    @Test
    void aFaintRegularFluxIsNoPatternOfTheCamera() {
        PlateSeries faint = new PlateSeries(5e-4, MEAN).wave(0.07, 2.3, 0, 1);
        FluxMap found = invert(defaults(PLATE, faint.picture(GRID, false, 0.02, 1), false));
        assertThat(rms(found.surface().flux(), faint.flux(GRID))).isLessThan(0.01 * MEAN);
        assertThat(found.warnings()).isEmpty();
    }

    @Test
    void aRoundFoilIsSeenFromAboveThroughDeadPixelsAndAMask() {
        Heater round = heater("parts: [{name: top, material: {conductivity: 15 W/mK}, power: " + 3.6 * Math.PI
                + " W, cylinder: {axis: z, centre: [0 mm, 0 mm], radius: 6 mm, span: [-0.5 mm, 0 mm]}}]");
        LocalMap picture = WAVES.picture(GRID, true, 0.05, 2);
        IntPredicate kept = cell -> GRID.centreX(cell) < 4e-3;
        OptionalDouble none = OptionalDouble.empty();
        PictureRequest request = new PictureRequest(round, picture, kept, true, none, none, CaseErrors.DEFAULT);
        for (int cell = 0; cell < GRID.size(); cell++) {
            boolean background = Math.hypot(GRID.centreX(cell), GRID.centreY(cell)) > 6e-3;
            picture.values()[cell] = background || !kept.test(cell) ? 293 : picture.values()[cell];
        }
        int[] dead = {10 * 48 + 20, 30 * 48 + 12, 24 * 48 + 24};
        picture.values()[dead[0]] = Double.NaN;
        IntStream.range(0, 9).forEach(i -> picture.values()[dead[1] + i % 3 + 48 * (i / 3)] = 273.15);
        picture.values()[dead[2]] += 1;
        FluxMap found = invert(request);
        assertThat(rms(found.surface().flux(), WAVES.flux(GRID))).isLessThan(0.025 * MEAN);
        assertThat(found.surface().flux()[0]).isNaN();
        assertThat(found.surface().flux()[24 * 48 + 44]).isNaN();
        for (int cell : dead) {
            assertThat(found.readings()[cell]).isNaN();
            assertThat(found.surface().flux()[cell]).isCloseTo(WAVES.flux(GRID)[cell], within(0.03 * MEAN));
        }
    }

    @Test
    void noiseThatTheCameraHasSmoothedIsNotTakenForDetail() {
        PlateSeries broad = new PlateSeries(5e-4, MEAN).wave(0.3, 0.5, 0.3, 1);
        double[] picture = broad.temperature(GRID, false);
        double[] noise = new Random(1).doubles(50 * 50).toArray();
        for (int cell = 0; cell < picture.length; cell++) {
            for (int i = 0; i < 9; i++) {
                double weight = (i % 3 == 1 ? 2 : 1) * (i / 3 == 1 ? 2 : 1) / 16.0;
                picture[cell] += 0.4 * weight * noise[cell % 48 + i % 3 + 50 * (cell / 48 + i / 3)];
            }
        }
        FluxMap found = invert(defaults(PLATE, new LocalMap(GRID, picture), false));
        assertThat(found.warnings()).anyMatch(warning -> warning.code().equals("correlated-noise"));
        assertThat(rms(found.surface().flux(), broad.flux(GRID))).isLessThan(0.02 * MEAN);
    }

    @Test
    void aChosenResolutionHalvesThatWaveAndTheBandSaysSo() {
        PlateSeries stripes = new PlateSeries(5e-4, MEAN).wave(0.4, Math.PI / 2, 0, 0);
        PictureRequest usual = defaults(PLATE, stripes.picture(GRID, false, 0.05, 3), false);
        FluxMap found = invert(new PictureRequest(
                PLATE,
                usual.picture(),
                usual.kept(),
                false,
                usual.noise(),
                OptionalDouble.of(2e-3),
                CaseErrors.DEFAULT));
        int middle = 24 * 49;
        assertThat((found.surface().flux()[middle] - MEAN) / (stripes.flux(GRID)[middle] - MEAN))
                .isCloseTo(0.5, within(0.06));
        assertThat(covered(found, stripes.flux(GRID))).isGreaterThan(0.9);
    }

    /** Integrates k T'' = k κ² T - g upward in small steps; the state is T and the upward flux. */
    private static void climb(double[] state, double thickness, double conductivity, double wave, double heat) {
        double step = thickness / 2000;
        for (int i = 0; i < 2000; i++) {
            state[0] -= state[1] / conductivity * step / 2;
            state[1] += heat / 2000 - conductivity * wave * wave * state[0] * step;
            state[0] -= state[1] / conductivity * step / 2;
        }
    }

    @Test
    void aHeatedLayerAContactAndALossLieUnderThePlate() {
        Heater layered = heater("parts: [{name: top, material: {conductivity: 15 W/mK}, " + BOX.formatted(-0.5, 0)
                + "}, {name: base, material: {conductivity: 4 W/mK}, power: 1000 W, " + BOX.formatted(-1.5, -0.5)
                + "}], contacts: [{between: [top, base], resistance: 1e-4 m2K/W}],"
                + " faces: [{part: base, side: -z, h: 300 W/m2K, ambient: 300 K}]");
        double[] flux = new double[GRID.size()];
        double[][] pictures = new double[2][GRID.size()];
        for (double wave : new double[] {0, 800}) {
            double[] state = wave == 0 ? new double[] {380, -300 * 80} : new double[] {1, -300};
            climb(state, 1e-3, 4, wave, wave == 0 ? MEAN : 0);
            state[0] -= 1e-4 * state[1];
            double back = state[0];
            climb(state, 5e-4, 15, wave, 0);
            for (int cell = 0; cell < flux.length; cell++) {
                double shape = Math.cos(wave * GRID.centreY(cell));
                flux[cell] += state[1] * shape;
                pictures[0][cell] += back * shape;
                pictures[1][cell] += state[0] * shape;
            }
        }
        for (int side = 0; side < 2; side++) {
            FluxMap found = invert(defaults(layered, new LocalMap(GRID, pictures[side]), side == 1));
            // Within two thicknesses of an edge, the flux depends on temperatures that the picture does not show.
            for (int cell = 12 * 48 + 24; cell < 36 * 48; cell += 48) {
                assertThat(found.surface().flux()[cell]).isCloseTo(flux[cell], within(0.001 * MEAN));
            }
            assertThat(rms(found.surface().temperature(), pictures[1])).isLessThan(0.02);
        }
    }

    @Test
    void aPowerMapIsNotMistakenForFlux(@TempDir Path directory) throws IOException {
        // Under an even flux, a thin foil whose heating is 1 + 0.5 cos(kx) shows 0.5 q cos(kx) / (k² conductivity L).
        double wave = 2 * Math.PI / 6e-3;
        String row = IntStream.range(0, 48)
                .mapToObj(column -> 1 + 0.5 * Math.cos(wave * GRID.centreX(column)) + "")
                .collect(Collectors.joining(","));
        Path weights = Files.writeString(directory.resolve("weights.csv"), row + "\n" + row + "\n");
        Heater mapped = heater("parts: [{name: top, material: {conductivity: 15 W/mK}, power: 14.4 W, power_map: '"
                + weights + "', box: {x: [-6 mm, 6 mm], y: [-6 mm, 6 mm], z: [-0.1 mm, 0 mm]}}]");
        double[] picture = new double[GRID.size()];
        Arrays.setAll(picture, cell -> 330 + 0.5 * MEAN * Math.cos(wave * GRID.centreX(cell)) / (wave * wave * 15e-4));
        double[] flux = invert(defaults(mapped, new LocalMap(GRID, picture), false))
                .surface()
                .flux();
        for (int cell = 24 * 48 + 6; cell < 24 * 48 + 42; cell++) {
            assertThat(flux[cell]).isCloseTo(MEAN, withinPercentage(0.5));
        }
    }

    @Test
    void aRadiatingPlateWhoseConductivityVariesIsInvertedThroughKirchhoffsTransform() {
        Heater hot = heater("parts: [{name: top, material: {conductivity_table: [[300 K, 10 W/mK], [700 K, 30 W/mK]]},"
                + " power: 1000 W, " + BOX.formatted(-0.05, 0) + "}], outside: {emissivity: 1, ambient: 300 K}");
        double[] picture = new double[GRID.size()];
        double[] flux = new double[GRID.size()];
        // The integral of the conductivity from 300 K is a cosine, and the foil is thin beside its wavelength.
        Arrays.setAll(picture, cell -> 100 + Math.sqrt(4e4 + 40 * (3000 + 1500 * Math.cos(500 * GRID.centreX(cell)))));
        Arrays.setAll(
                flux,
                cell -> MEAN
                        - 5e-5 * 500 * 500 * 1500 * Math.cos(500 * GRID.centreX(cell))
                        - 5.670374e-8 * (Math.pow(picture[cell], 4) - Math.pow(300, 4)));
        FluxMap found = invert(defaults(hot, new LocalMap(GRID, picture), false));
        // Away from the edges, where the picture has to be extrapolated.
        for (int cell = 24 * 48 + 8; cell < 24 * 48 + 40; cell++) {
            assertThat(found.surface().flux()[cell]).isCloseTo(flux[cell], within(0.001 * MEAN));
        }
    }

    @Test
    void aFinePictureOfAThickPlateIsBinned() {
        PlateSeries broad = new PlateSeries(2e-3, MEAN).wave(0.3, 0.3, 0.2, 1);
        PlaneGrid fine = PlaneGrid.uniform(-6e-3, 6e-3, 300, -6e-3, 6e-3, 240);
        Heater thick = heater(
                "parts: [{name: top, material: {conductivity: 15 W/mK}, power: 1000 W, " + BOX.formatted(-2, 0) + "}]");
        FluxMap found = invert(defaults(thick, broad.picture(fine, false, 0.05, 1), false));
        assertThat(rms(found.surface().flux(), broad.flux(fine))).isLessThan(0.02 * MEAN);
        assertThat(found.noise()).isCloseTo(0.05, withinPercentage(10));
    }

    @Test
    void theOffsetsOfACamerasColumnsAreNoFlux() {
        PlateSeries broad = new PlateSeries(5e-4, MEAN).wave(0.3, 0.5, 0.3, 1);
        LocalMap picture = broad.picture(GRID, false, 0.02, 1);
        double[] offsets = new Random(2).doubles(48, -0.3, 0.3).toArray();
        Arrays.setAll(picture.values(), cell -> picture.values()[cell] + offsets[cell % 48]);
        FluxMap found = invert(defaults(PLATE, picture, false));
        assertThat(rms(found.surface().flux(), broad.flux(GRID))).isLessThan(0.04 * MEAN);
    }

    /** A strip of 4 mm on a window of 12 mm under an even flux: the top's temperature is a cosine series. */
    @Test
    void aHeaterFilmHeatsItsWindowOnlyWhereItIsDrawn() {
        Heater strip = heater(
                "parts: [{name: top, material: {conductivity: 30 W/mK}, box: {x: [-6 mm, 6 mm], y: [-6 mm, 6 mm], z: [-1 mm, 0 mm]}},"
                        + " {name: ito, material: {conductivity: 10 W/mK}, power: 14.4 W, box: {x: [-2 mm, 2 mm], y: [-6 mm, 6 mm], z: [-0.7 um, 0 mm]}}]");
        Random noise = new Random(1);
        double[] picture = MapArithmetic.of(
                GRID.size(),
                cell -> 330
                        + 0.05 * noise.nextGaussian()
                        + IntStream.range(1, 100)
                                .mapToDouble(n -> n * Math.PI / 6e-3)
                                .map(k -> MEAN
                                        * Math.sin(k * 2e-3)
                                        / (k * 1e-3)
                                        * Math.cos(k * GRID.centreX(cell))
                                        / (30 * k * Math.tanh(k * 1e-3)))
                                .sum());
        FluxMap found = invert(defaults(strip, new LocalMap(GRID, picture), true));
        assertThat(MapArithmetic.statistics(found.surface().flux()).getCount()).isEqualTo(GRID.size());
        double[] even = MapArithmetic.filled(GRID.size(), MEAN);
        assertThat(covered(found, even)).isGreaterThan(0.95);
        // Within two thicknesses of an edge, the flux depends on temperatures that the picture does not show.
        assertThat(rms(found.surface().flux(), MapArithmetic.where(even, cell -> Math.abs(GRID.centreX(cell)) < 4e-3)))
                .isLessThan(0.02 * MEAN);
    }

    /** With no mask, and every default. */
    private static PictureRequest defaults(Heater heater, LocalMap picture, boolean fromAbove) {
        OptionalDouble none = OptionalDouble.empty();
        return new PictureRequest(heater, picture, pixel -> true, fromAbove, none, none, CaseErrors.DEFAULT);
    }
}
