package org.spraycool.wall.film;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Fluids;

class FilmTest {
    private static final Coolant COOLANT =
            Coolant.subcooled(Fluids.named("FC-72").orElseThrow(), Fluid.ATMOSPHERE, 30);

    private static Deposition dry(int across) {
        PlaneGrid grid = PlaneGrid.uniform(-0.01, 0.01, across, -0.01, 0.01, across);
        int cells = grid.size();
        double[] area = new double[cells];
        double[] diameter = new double[cells];
        Arrays.setAll(area, grid::area);
        Arrays.fill(diameter, 1e-4);
        return new Deposition(
                grid,
                area,
                new double[cells],
                new double[cells],
                new double[cells],
                new double[cells],
                diameter,
                COOLANT.inletTemperature());
    }

    private static LocalModel demanding(double flux, double convection) {
        return (cell, liquid) -> new LocalModel.Curve() {
            @Override
            public double flux(double temperature) {
                return flux;
            }

            @Override
            public double convection(double temperature) {
                return convection;
            }

            @Override
            public double criticalFlux() {
                return flux;
            }
        };
    }

    private static FilmState heat(Deposition deposit, LocalModel model, double wall) {
        Film film = new Film(new FilmPaths(deposit), COOLANT);
        double[] temperature = new double[deposit.area().length];
        double[] flux = new double[temperature.length];
        Arrays.fill(temperature, wall);
        film.march(model, (cell, curve) -> temperature[cell], temperature, flux, new double[flux.length]);
        return film.state(flux);
    }

    @Test
    void aRoundSprayDrainsAsContinuityDemands() {
        Deposition deposit = dry(81);
        double flow = 0;
        for (int cell = 0; cell < deposit.area().length; cell++) {
            if (Math.hypot(deposit.grid().centreX(cell), deposit.grid().centreY(cell)) < 0.005) {
                deposit.volumeFlux()[cell] = 0.02;
                deposit.pressure()[cell] = 300;
                flow += deposit.flow(cell);
            }
        }
        FilmPaths paths = new FilmPaths(deposit);
        int inside = 40 * 81 + 50;
        int outside = 40 * 81 + 75;
        assertThat(paths.flowX(inside)).isCloseTo(0.02 * deposit.grid().centreX(inside) / 2, withinPercentage(2));
        assertThat(paths.flowX(outside))
                .isCloseTo(flow / (2 * Math.PI * deposit.grid().centreX(outside)), withinPercentage(3));
        assertThat(paths.flowY(outside)).isCloseTo(0, within(1e-12));
    }

    @Test
    void anObliqueJetKeepsItsTangentialMomentum() {
        Deposition deposit = dry(101);
        int centre = 50 * 101 + 50;
        deposit.volumeFlux()[centre] = 1;
        deposit.pressure()[centre] = 0.8;
        deposit.momentumX()[centre] = 0.6;
        Sheets sheets = new Sheets(deposit, new double[deposit.area().length]);
        double forward = 0;
        for (int cell = 0; cell < deposit.area().length; cell++) {
            for (CellSide side : CellSide.ALL) {
                if (side.neighbour(deposit.grid(), cell) < 0) {
                    double x = deposit.grid().centreX(cell);
                    forward += sheets.flows().outflow(cell, side)
                            * x
                            / Math.hypot(x, deposit.grid().centreY(cell));
                }
            }
        }
        assertThat(forward / deposit.flow(centre)).isCloseTo(0.6, within(0.01));
    }

    /** Drops that land at 30° from the normal, leaning away from a centre, between two radii from it. */
    private static void spray(Deposition deposit, double x, double y, double inner, double outer) {
        for (int cell = 0; cell < deposit.area().length; cell++) {
            double dx = deposit.grid().centreX(cell) - x;
            double dy = deposit.grid().centreY(cell) - y;
            double radius = Math.hypot(dx, dy);
            if (radius >= inner && radius < outer) {
                deposit.volumeFlux()[cell] = 0.02;
                deposit.pressure()[cell] = 300;
                deposit.momentumX()[cell] = 173 * dx / outer;
                deposit.momentumY()[cell] = 173 * dy / outer;
            }
        }
    }

    private static double landed(Deposition deposit) {
        return IntStream.range(0, deposit.area().length)
                .mapToDouble(deposit::flow)
                .sum();
    }

    @Test
    void twoFilmsWetTheirSeamAsOneWouldAndDrainAlongIt() {
        Deposition one = dry(61);
        spray(one, -0.006, 0, 0, 0.003);
        Deposition two = dry(61);
        spray(two, -0.006, 0, 0, 0.003);
        spray(two, 0.006, 0, 0, 0.003);
        FilmPaths alone = new FilmPaths(one);
        FilmPaths met = new FilmPaths(two);
        int middle = 30 * 61 + 30;
        assertThat(met.renewal(middle) / alone.renewal(middle)).isBetween(0.7, 1.05);
        int alongSeam = 45 * 61 + 30;
        assertThat(met.flowX(alongSeam)).isCloseTo(0, within(1e-12));
        assertThat(met.flowY(alongSeam)).isGreaterThan(3 * alone.flowY(alongSeam));
    }

    @Test
    void theMiddleOfFourSpraysAndOfAHollowOneIsWetAndTheBooksBalance() {
        Deposition four = dry(40);
        for (int corner = 0; corner < 4; corner++) {
            spray(four, corner < 2 ? -0.005 : 0.005, corner % 2 == 0 ? -0.005 : 0.005, 0, 0.004);
        }
        Deposition hollow = dry(40);
        spray(hollow, 0, 0, 0.006, 0.008);
        int middle = 20 * 40 + 20;
        // Each part of the ring sends f(180°) of its flow back through a radian, and 1/π of it all crosses one way.
        double lean = Math.sin(Math.atan(173.0 / 300 * 7 / 8));
        double backward = Math.pow(1 - lean * lean, 1.5) / (2 * Math.PI * Math.pow(1 + lean, 2));
        assertThat(new FilmPaths(hollow).renewal(middle))
                .isCloseTo(landed(hollow) * backward / (Math.PI * 0.007 * 0.007), withinPercentage(15));
        assertThat(new FilmPaths(four).renewal(middle)).isBetween(0.001, 0.02);
        for (Deposition deposit : List.of(four, hollow)) {
            assertThat(new FilmPaths(deposit).inflow(middle) / landed(deposit)).isBetween(0.002, 0.25);
            FilmState state = heat(deposit, demanding(2e5, 1e5), 340);
            assertThat(state.massImbalance()).isLessThan(1e-10);
            assertThat(state.energyImbalance()).isLessThan(1e-10);
        }
    }

    @Test
    void theFilmCrossesFlushInsulationAndFallsIntoAGap() {
        Deposition deposit = dry(20);
        spray(deposit, -0.005, 0, 0, 0.003);
        int beyond = 10 * 20 + 15;
        double unbroken = new FilmPaths(deposit).inflow(beyond);
        for (int row = 0; row < 20; row++) {
            deposit.area()[20 * row + 10] = 0;
        }
        assertThat(new FilmPaths(deposit).inflow(beyond)).isPositive().isEqualTo(unbroken);
        int[] cells = IntStream.range(0, 400).toArray();
        for (double level : new double[] {Double.NEGATIVE_INFINITY, -1e-3, Double.POSITIVE_INFINITY}) {
            // A gap, a groove that it cannot climb out of, and a wall.
            double[] heights = MapArithmetic.of(400, cell -> cell % 20 == 10 ? level : 0);
            assertThat(new FilmPaths(deposit, deposit, cells, heights).inflow(beyond))
                    .isZero();
        }
        assertThat(heat(deposit, demanding(2e5, 1e5), 340).massImbalance()).isLessThan(1e-10);
    }

    @Property(seed = "1", tries = 60)
    void massAndEnergyBalanceOnAnySprayEvenOneThatSwirls(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Deposition deposit = dry(12);
        for (int cell = 0; cell < deposit.area().length; cell++) {
            deposit.volumeFlux()[cell] = cell == 0 || random.nextBoolean() ? random.nextDouble(1e-4, 0.02) : 0;
            deposit.pressure()[cell] = random.nextDouble(0.3);
            deposit.momentumX()[cell] = -200 * deposit.grid().centreY(cell) + random.nextDouble(-1, 1);
            deposit.momentumY()[cell] = 200 * deposit.grid().centreX(cell) + random.nextDouble(-1, 1);
        }
        double wall = random.nextDouble(280, 380);
        double flux = Math.signum(wall - COOLANT.inletTemperature()) * random.nextDouble(1e4, 2e6);
        FilmState state = heat(deposit, demanding(flux, random.nextDouble() * flux), wall);
        assertThat(state.massImbalance()).isLessThan(1e-10);
        assertThat(state.energyImbalance()).isLessThan(1e-10);
        assertThat(Arrays.stream(state.temperature()).filter(Double::isFinite))
                .allMatch(liquid -> liquid <= Math.max(wall, COOLANT.inletTemperature()) + 1e-9);
    }

    @Test
    void noWallGivesOffMoreThanItsLiquidCanCarry() {
        Deposition deposit = dry(10);
        Arrays.fill(deposit.volumeFlux(), 1e-3);
        Arrays.fill(deposit.pressure(), 10);
        FilmState state = heat(deposit, demanding(1e9, 1e9), 380);
        // 0.4 mL/s at 1.7 g/mL, warmed 30 K at 1.1 kJ/kgK and boiled at 88 kJ/kg.
        assertThat(state.heatIn()).isCloseTo(0.4 * 1.7 * (30 * 1.1 + 88), withinPercentage(2));
        assertThat(state.drained()).isCloseTo(0, within(1e-15));
    }
}
