package org.spraycool.study.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spraycool.base.PlaneGrid;
import org.spraycool.study.compare.ComparedMap.Centring;
import org.spraycool.study.compare.output.Bin;

class MapArithmeticTest {
    private static PlaneGrid square(double half, int cells) {
        return PlaneGrid.uniform(-half, half, cells, -half, half, cells);
    }

    private static LocalMap bell(PlaneGrid grid, double x, double y) {
        return new LocalMap(
                grid,
                IntStream.range(0, grid.size())
                        .mapToDouble(cell -> Math.exp(
                                -(Math.pow(grid.centreX(cell) - x, 2) + Math.pow(grid.centreY(cell) - y, 2)) / 8))
                        .toArray());
    }

    @Property(seed = "1", tries = 50)
    void coarseningKeepsTheIntegral(
            @ForAll @IntRange(min = 1, max = 33) int from,
            @ForAll @IntRange(min = 1, max = 17) int to,
            @ForAll long seed) {
        LocalMap map = new LocalMap(
                square(1, from),
                new SplittableRandom(seed).doubles((long) from * from).toArray());
        assertThat(new LocalMap(square(1, to), map.meansOn(square(1, to))).integral())
                .isCloseTo(map.integral(), within(1e-12));
    }

    @Test
    void thirtyTwoPointsAtHalfThePitchGiveMeansOfFour() {
        LocalMap map = new LocalMap(
                square(5.6e-3, 32), IntStream.range(0, 1024).asDoubleStream().toArray());
        // The array's first heater covers points 6 and 7 of rows 6 and 7.
        assertThat(map.meansOn(square(3.5e-3, 10))[0]).isCloseTo(6.5 + 32 * 6.5, within(1e-9));
    }

    @Test
    void aCellThatIsPartlyOffTheMapHasNoMean() {
        LocalMap map = new LocalMap(square(1, 2), new double[] {1, 2, 3, 4}).moved(new Shift(0.5, 0));
        assertThat(map.meansOn(square(1, 2))).containsExactly(Double.NaN, 1.5, Double.NaN, 3.5);
    }

    @Test
    void errorsAreThoseWorkedByHand() {
        PredictionErrors errors =
                PredictionErrors.of(new double[] {110, 35, 4, 7}, new double[] {100, 50, 1, Double.NaN}, 0.05);
        assertThat(errors.meanAbsolute()).isCloseTo(28.0 / 3, within(1e-12));
        assertThat(errors.rms()).isCloseTo(Math.sqrt(334.0 / 3), within(1e-12));
        assertThat(errors.bias()).isCloseTo(-2.0 / 3, within(1e-12));
        assertThat(errors.relativePoints()).isEqualTo(2);
        assertThat(errors.meanAbsoluteRelative()).isCloseTo(0.2, within(1e-12));
        assertThat(errors.rmsRelative()).isCloseTo(Math.sqrt(0.05), within(1e-12));
        assertThat(errors.relativeBias()).isCloseTo(-0.1, within(1e-12));
        assertThat(errors.withinBand()).isEqualTo(0.5);
    }

    @Test
    void binsStartAtZeroAndSkipEmptyOnes() {
        List<Bin> bins = Bin.of(new double[] {-3, 99, 100, 350}, 100, new int[] {0, 1, 2, 3});
        assertThat(bins).extracting(Bin::low).containsExactly(0.0, 100.0, 300.0);
        assertThat(bins.get(0).mean(new double[] {1, 3, 0, 0})).isEqualTo(2);
    }

    @Test
    void overlappingRunsAreAveragedAndFillEachOthersGaps() {
        PlaneGrid row = PlaneGrid.uniform(0, 3, 3, 0, 1, 1);
        HeaterUse on = HeaterUse.COMPARED;
        Measurement left = Measurement.of(
                new LocalMap(row, new double[] {1, 99, 3}), List.of(on, HeaterUse.DEAD, on), Optional.empty());
        Measurement right = Measurement.of(
                new LocalMap(row, new double[] {2, 5, 7}).moved(new Shift(1, 0)),
                List.of(on, on, on),
                Optional.empty());
        Measurement both = Measurement.stitch(List.of(right, left));
        assertThat(both.map().values()).containsExactly(1, 2, 4, 7);
        assertThat(both.overlapSpread()).isCloseTo(2, within(1e-12));
    }

    @Test
    void centringIgnoresGainAndBackground() {
        LocalMap seen = bell(square(5, 10), 0.37, -1.21);
        double[] values =
                Arrays.stream(seen.values()).map(value -> 40 + 3 * value).toArray();
        Centring found =
                new CentreSearch(new LocalMap(seen.grid(), values), 1).find(List.of(bell(square(8, 64), 0, 0)));
        assertThat(found.shift().x()).isCloseTo(0.37, within(0.02));
        assertThat(found.shift().y()).isCloseTo(-1.21, within(0.02));
    }

    @Test
    void noiseAloneMovesNothing() {
        LocalMap noise =
                new LocalMap(square(5, 10), new SplittableRandom(1).doubles(100).toArray());
        assertThat(new CentreSearch(noise, 1)
                        .find(List.of(bell(square(8, 64), 0, 0)))
                        .shift())
                .isEqualTo(Shift.NONE);
    }

    @Test
    void aPatternBeyondTheSearchIsNotChased() {
        Centring found = new CentreSearch(bell(square(5, 10), 4, 0), 1).find(List.of(bell(square(8, 64), 0, 0)));
        assertThat(found.outcome()).isEqualTo(Centring.Outcome.OUT_OF_REACH);
    }
}
