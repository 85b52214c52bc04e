package org.spraycool.heater.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spraycool.heater.Rig.COPPER;
import static org.spraycool.heater.Rig.at;
import static org.spraycool.heater.Rig.block;
import static org.spraycool.heater.Rig.box;
import static org.spraycool.heater.Rig.rod;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.base.ResultWarning;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.Rig;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.solver.HeaterState;

class PowerMapTest {
    private static final double K = 130;
    private static final double H = 3e4;
    private static final double AMBIENT = 300;
    private static final Material SILICON = Material.of(K, 2330, 712);

    /** A square matrix that is 1 on a square of cells and 0 elsewhere. */
    private static WeightMatrix spot(int cells, int column, int row, int width) {
        double[] weights = new double[cells * cells];
        for (int j = row; j < row + width; j++) {
            Arrays.fill(weights, j * cells + column, j * cells + column + width, 1);
        }
        return new WeightMatrix(cells, weights, Integer::toString);
    }

    /**
     * The rise per watt at (x, y) on the adiabatic back of a square plate that is cooled on its front, with a square
     * source that reaches a depth into the back. It is the double cosine series of Muzychka, Culham and Yovanovich's flux
     * channel, with each term solved for a source of finite depth.
     */
    private static double series(
            double side, double thickness, double depth, Span sourceX, Span sourceY, double x, double y) {
        int terms = 500;
        double[] alongX = new double[terms];
        double[] alongY = new double[terms];
        Arrays.setAll(alongX, m -> mode(m, side, sourceX, x));
        Arrays.setAll(alongY, n -> mode(n, side, sourceY, y));
        double sum = depth * (1 / H + (thickness - depth / 2) / K);
        for (int m = 0; m < terms; m++) {
            for (int n = m == 0 ? 1 : 0; n < terms; n++) {
                double beta = Math.PI * Math.sqrt(m * m + n * n) / side;
                double above = Math.tanh(beta * (thickness - depth));
                double admittance = K * beta * (K * beta * above + H) / (K * beta + H * above);
                double relief =
                        admittance / Math.cosh(beta * depth) / (K * beta * Math.tanh(beta * depth) + admittance);
                sum += alongX[m] * alongY[n] * (1 - relief) / (K * beta * beta);
            }
        }
        return sum / (side * side * depth);
    }

    private static double mode(int m, double side, Span source, double at) {
        double wave = m * Math.PI / side;
        return m == 0
                ? 1
                : 2
                        * (Math.sin(wave * source.max()) - Math.sin(wave * source.min()))
                        / (wave * source.length())
                        * Math.cos(wave * at);
    }

    /** Lengths in millimetres; the source is a square of cells of a 20 by 20 map. */
    @ParameterizedTest
    @CsvSource({
        "20, 1, 0.01, 9, 9, 2",
        "20, 0.75, 0.75, 13, 4, 1",
        "10, 3, 0.005, 3, 12, 1",
        "20, 0.1, 0.1, 5, 8, 2",
        "20, 2, 0.02, 4, 6, 8"
    })
    void aHotSpotAgreesWithTheSpreadingSeries(
            double side, double thickness, double depth, int column, int row, int width) {
        double cell = side / 20;
        Span x = Rig.span(column * cell, (column + width) * cell);
        Span y = Rig.span(row * cell, (row + width) * cell);
        Rig rig =
                depth < thickness ? new Rig().part("plate", SILICON, box(0, side, 0, side, -thickness, 0)) : new Rig();
        HeaterState state = rig.mapped(
                        "die",
                        SILICON,
                        box(0, side, 0, side, -thickness, depth - thickness),
                        10,
                        spot(20, column, row, width))
                .surface(depth < thickness ? "plate" : "die")
                .solve(H, AMBIENT);

        double exact = 10 * series(side / 1e3, thickness / 1e3, depth / 1e3, x, y, x.middle(), y.middle());
        assertThat(state.maxTemperature() - AMBIENT).isCloseTo(exact, withinPercentage(1));
        assertThat(state.warnings()).isEmpty();
    }

    @Test
    void aMapGivesTheTemperaturesOfTheSameBlocksDrawnAsBoxes() {
        double[] watts = {10, 10, 10, 10, 10, 12, 70, 10, 45, 10, 10, 0};
        Rig boxes = lidded();
        for (int cell = 0; cell < watts.length; cell++) {
            int row = cell / 4;
            double x = -10 + 5 * (cell % 4);
            double y = -9 + 6 * row;
            boxes.part("b" + cell, SILICON, box(x, x + 5, y, y + 6, -2.75, -2), watts[cell]);
        }
        HeaterState drawn = boxes.solve(H, AMBIENT);
        HeaterState mapped = lidded().mapped(
                        "die",
                        SILICON,
                        box(-10, 10, -9, 9, -2.75, -2),
                        207,
                        new WeightMatrix(4, watts, Integer::toString))
                .solve(H, AMBIENT);

        assertThat(mapped.maxTemperature())
                .isCloseTo(drawn.maxTemperature(), within(0.5))
                .isGreaterThan(AMBIENT + 25);
        for (MappedPart.BlockHeat block : mapped.blocksAndCells()) {
            var point = at(1e3 * block.x().middle(), 1e3 * block.y().middle(), -2.75);
            assertThat(mapped.temperatureAt(point)).isCloseTo(drawn.temperatureAt(point), within(0.5));
        }
    }

    private static Rig lidded() {
        return new Rig().part("lid", COPPER, block(30, -2, 0)).surface("lid");
    }

    @Test
    void powerIsConservedOnAnyGridEvenRoundAHole() {
        Random random = new Random(3);
        for (int trial = 0; trial < 6; trial++) {
            int columns = 1 + random.nextInt(40);
            WeightMatrix map = new WeightMatrix(
                    columns, random.doubles(columns * (1L + random.nextInt(40))).toArray(), Integer::toString);
            HeaterState state = new Rig()
                    .mapped("die", SILICON, block(10, -1, 0), 37, map)
                    .part("via", COPPER, rod(1.7, -1, -0.5))
                    .surface("die")
                    .uniform(0.4 + 2 * random.nextDouble())
                    .solve(H, AMBIENT);

            assertThat(state.toSurface()).isCloseTo(37, within(1e-7));
            assertThat(state.blocksAndCells().stream()
                            .mapToDouble(MappedPart.BlockHeat::power)
                            .sum())
                    .isCloseTo(37, within(1e-10));
        }
    }

    @Test
    void aBlocksMeanIsThatOfTheParabolaThroughAnEvenlyHeatedSlab() {
        HeaterState state = new Rig()
                .mapped("die", SILICON, block(10, -1, 0), 100, plan(new double[] {25, 75}))
                .surface("die")
                .solve(H, AMBIENT);

        // 100 W/cm² through 1 mm: the mean is a third of q t / k above the face, and the peak a half.
        assertThat(state.blocks()).hasSize(2).allSatisfy(block -> {
            assertThat(block.meanTemperature()).isCloseTo(AMBIENT + 1e6 / H + 1e3 / K / 3, within(0.06));
            assertThat(block.maxTemperature()).isCloseTo(AMBIENT + 1e6 / H + 1e3 / K / 2, within(0.01));
        });
    }

    /** The left quarter and the rest, with a row of watts each second. */
    private static Floorplan plan(double[]... rows) {
        Span whole = new Span(0, 1);
        return new Floorplan(
                List.of(
                        new Floorplan.Block("left", new Span(0, 0.25), whole),
                        new Floorplan.Block("right", new Span(0.25, 1), whole)),
                new PowerTrace(List.of(rows), OptionalDouble.of(1)),
                List.of(),
                false);
    }

    @Test
    void aTraceHoldsEachRowForOneIntervalAndRepeats() {
        Floorplan plan = plan(new double[] {2, 0}, new double[] {2, 0}, new double[] {1, 7});
        Heating heating = HeaterModel.build(HeaterPlan.of(
                        new Rig()
                                .mapped("die", SILICON, block(10, -1, 0), 8, plan)
                                .uniform(2)
                                .heater(),
                        false))
                .heating();

        // The trace's mean is 4 W, so the part's 8 W doubles it.
        assertThat(heating.power()).isEqualTo(8);
        assertThat(heating.before(2).power()).isCloseTo(4, within(1e-12));
        assertThat(heating.before(2.001).power()).isCloseTo(16, within(1e-12));
        assertThat(Arrays.stream(heating.before(6).nodes().byNode()).sum()).isCloseTo(16, within(1e-12));
        assertThat(List.of(heating.nextChange(0), heating.nextChange(2), heating.nextChange(3)))
                .containsExactly(2.0, 3.0, 5.0);
    }

    @Test
    void aHiddenBlockIsRefusedAndAnUnresolvedSpotIsWarnedOf() {
        Rig hidden = new Rig()
                .mapped("die", SILICON, block(10, -1, 0), 1, plan(new double[] {1, 1}))
                .part("cover", COPPER, box(-5, -2, -5, 5, -1, 0))
                .surface("die");
        assertThatThrownBy(() -> hidden.solve(H, AMBIENT)).hasMessageContaining("hide heated block 'left'");

        Rig coarse = new Rig()
                .mapped("die", SILICON, block(10, -1, 0), 1, spot(20, 3, 3, 1))
                .surface("die")
                .uniform(0.5);
        assertThat(coarse.solve(H, AMBIENT).warnings())
                .extracting(ResultWarning::code)
                .contains("unresolved-feature");
    }
}
