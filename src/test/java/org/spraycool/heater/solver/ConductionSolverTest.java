package org.spraycool.heater.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spraycool.heater.Rig.COPPER;
import static org.spraycool.heater.Rig.ONE;
import static org.spraycool.heater.Rig.PTFE;
import static org.spraycool.heater.Rig.at;
import static org.spraycool.heater.Rig.block;
import static org.spraycool.heater.Rig.rod;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.spraycool.base.Workers;
import org.spraycool.heater.Condition;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.Rig;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.material.Material;

class ConductionSolverTest {
    private static final double[] NO_WALL = {};

    @Test
    void theResultIsTheSameToTheBitOnAnyNumberOfThreads() {
        HeaterModel model = HeaterModel.build(
                HeaterPlan.of(Rig.insulatedBlock().graded(0.7, 1.1).heater(), true));
        double[] alone = SteadyConduction.solve(model, 1e4, 300, ONE).field().temperatures();
        for (int threads = 2; threads <= 3; threads++) {
            try (Workers workers = Workers.of(threads)) {
                double[] shared =
                        SteadyConduction.solve(model, 1e4, 300, workers).field().temperatures();
                assertThat(Arrays.equals(alone, shared)).isTrue();
            }
        }
    }

    @Test
    void iterationsHardlyGrowWithSizeAndAtMostDoubleOnAnInsulatedBlock() {
        int small = Rig.cube(24).solve(2e4, 300).iterations();

        assertThat(small).isLessThanOrEqualTo(10);
        assertThat(Rig.cube(72).solve(2e4, 300).iterations()).isLessThanOrEqualTo((int) (1.3 * small));
        assertThat(Rig.insulatedBlock().solve(1e4, 300).iterations()).isLessThanOrEqualTo(2 * small);
    }

    @Test
    void aWeakSinkIsNotLostInSinglePrecision() {
        HeaterState state = new Rig()
                .part("block", COPPER, block(10, -10, 0), 1e-5)
                .outside(Condition.Surroundings.fixed(1e-3, 300))
                .uniform(0.4)
                .solve();

        assertThat(state.maxTemperature()).isCloseTo(300 + 1e-5 / 6e-7, within(1e-5));
    }

    @Test
    void anUnheatedBlockTakesItsSurroundingsTemperatureAndBalances() {
        HeaterState state = new Rig()
                .part("block", COPPER, rod(5, -10, 0))
                .outside(new Condition.Surroundings(5, 350, true, 0.5))
                .uniform(1)
                .solve();

        assertThat(state.maxTemperature()).isCloseTo(350, within(1e-6));
        assertThat(state.imbalance()).isLessThan(1e-6);
    }

    @Test
    void theLoadResponseAndTheFaceTemperaturesSuperpose() {
        HeaterModel model = HeaterModel.build(
                HeaterPlan.of(Rig.insulatedBlock().refined(0.3).heater(), true));
        int size = model.surfaceGrid().size();
        double[] h = new double[size];
        double[] offset = new double[size];
        Arrays.setAll(h, cell -> 300.0 * cell);
        Arrays.setAll(offset, cell -> -h[cell] * 310 + 1e4);
        ConductionSolver solver = new ConductionSolver(model, ONE);
        double[] field = model.newField(300);
        double[] response = model.newField(0);
        double[] before = new double[size];
        double[] change = new double[size];
        double[] after = new double[size];
        solver.prepare(h, 0, field);
        solver.solve(1, offset, null, field, Tolerance.FINAL);
        solver.surfaceTemperatures(field, offset, before);
        solver.response(1, new double[model.surfaceGrid().size()], response, Tolerance.FINAL);
        solver.surfaceTemperatures(response, new double[size], change);
        solver.solve(3, offset, null, field, Tolerance.FINAL);
        solver.surfaceTemperatures(field, offset, after);

        HeaterState state = solver.state(3, offset, field);
        double[] fluxes = state.surfaceFluxes();
        assertThat(state.power()).isEqualTo(150);
        for (int cell = 0; cell < size; cell++) {
            assertThat(after[cell]).isCloseTo(before[cell] + 2 * change[cell], within(1e-4));
            assertThat(fluxes[cell]).isCloseTo(h[cell] * after[cell] + offset[cell], within(1e-3));
        }
    }

    @Test
    void aSlabWarmsAsTheSeriesSays() {
        Heater slab = new Rig()
                .part(
                        "slab",
                        Material.of(10, 1000, 1000),
                        new Shape.Box(Rig.span(0, 1), Rig.span(0, 1), Rig.span(-10, 0)))
                .held("slab", Side.PLUS_Z, 400)
                .probe("back", at(0, 0, -10))
                .uniform(0.25)
                .heater();
        HeaterModel model = HeaterModel.build(HeaterPlan.of(slab, false));
        ConductionSolver solver = new ConductionSolver(model, ONE);
        double[] field = model.newField(300);
        double[] previous = field.clone();
        double[] history = field.clone();
        double step = 0.05;
        for (int taken = 0; taken < 100; taken++) {
            // One backward Euler step, then the second-order backward difference.
            solver.prepare(NO_WALL, (taken == 0 ? 1 : 1.5) / step, field);
            Arrays.setAll(history, cell -> (4 * field[cell] - previous[cell]) / 3);
            System.arraycopy(field, 0, previous, 0, field.length);
            solver.solve(1, NO_WALL, history, field, Tolerance.FINAL);
        }

        double first = Math.PI * Math.PI / 4 * 0.5;
        double exact = 400 - 400 / Math.PI * (Math.exp(-first) - Math.exp(-9 * first) / 3);
        assertThat(solver.state(1, NO_WALL, field).probes().get(0).temperature())
                .isCloseTo(exact, within(0.02));
        assertThat(solver.state(1, NO_WALL, history, field).imbalance()).isLessThan(1e-6);
        assertThat(solver.state(1, NO_WALL, field).imbalance()).isGreaterThan(0.5);
    }

    @Test
    void capacitiesAddUpToThePartsTrueOnes() {
        Heater heater = new Rig()
                .part("jacket", PTFE, rod(10, -5, 0))
                .part("core", COPPER, rod(4, -5, 0))
                .uniform(1.1)
                .heater();
        double[] capacities =
                new ConductionSolver(HeaterModel.build(HeaterPlan.of(heater, false)), ONE).heatCapacities();

        assertThat(Arrays.stream(capacities).min().orElseThrow()).isNotNegative();
        assertThat(Arrays.stream(capacities).sum())
                .isCloseTo(Math.PI * 5e-9 * (16 * 8933 * 385 + 84 * 2.1e6), withinPercentage(1e-4));
    }

    @Test
    void aSolveAllocatesNothingThatGrowsWithTheGridOrTheIterations() {
        HeaterModel model = HeaterModel.build(HeaterPlan.of(Rig.cube(32).heater(), true));
        double[] h = new double[model.surfaceGrid().size()];
        Arrays.fill(h, 2e4);
        double[] offset = new double[h.length];
        double[] field = model.newField(0);
        ConductionSolver solver = new ConductionSolver(model, ONE);
        solver.prepare(h, 0, field);
        solver.solve(1, offset, null, field, Tolerance.FINAL);
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

        long before = threads.getCurrentThreadAllocatedBytes();
        int iterations = solver.solve(2, offset, null, field, Tolerance.FINAL);
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;

        assertThat(iterations).isGreaterThan(3);
        assertThat(allocated).isLessThan(1000);
    }
}
