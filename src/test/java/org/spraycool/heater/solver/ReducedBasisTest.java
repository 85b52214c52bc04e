package org.spraycool.heater.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Workers;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.simulation.Cases;

class ReducedBasisTest {
    private static final double H = 1e4;

    private final HeaterModel model = HeaterModel.build(
            HeaterPlan.of(Cases.cube("heater.grid.cell=2.5 mm").heater().orElseThrow(), true));
    private final ConductionSolver solver = new ConductionSolver(model, Workers.of(1));
    private final ReducedBasis basis = new ReducedBasis(model.cells());

    private double[] wall(double value) {
        return MapArithmetic.filled(model.surfaceAreas().length, value);
    }

    @Test
    void oneSolutionGivesThoseAtEveryOtherLoadAndLiquidTemperature() {
        solver.prepare(wall(H), 0, model.newField(300));
        basis.solveOnGrid(solver, 1, wall(-H * 300), Tolerance.FINAL);
        double[] coefficients = basis.project(solver.load(3, wall(-H * 280)));
        basis.projectOperator(solver);
        assertThat(basis.factorise(row -> new double[row + 1])).isTrue();
        basis.solve(coefficients);

        double[] onGrid = model.newField(280);
        solver.solve(3, wall(-H * 280), null, onGrid, Tolerance.FINAL);
        assertThat(basis.size()).isEqualTo(2);
        assertThat(basis.expand(coefficients)).containsExactly(onGrid, within(1e-4));
    }

    @Test
    void aProjectionThatFollowsTheWallAndLosesAModeSolvesTheNewProblem() {
        double[] uneven = MapArithmetic.of(wall(0).length, cell -> H * (1 + cell % 3));
        double[] offset = MapArithmetic.times(uneven, -300);
        double[] onGrid = model.newField(300);
        solver.prepare(uneven, 0, onGrid);
        solver.solve(1, offset, null, onGrid, Tolerance.FINAL);
        basis.add(MapArithmetic.of(model.cells(), Math::sin), 0);
        basis.add(MapArithmetic.of(model.cells(), node -> onGrid[node] - 300), 0);
        solver.prepare(wall(H / 10), 0, onGrid);
        basis.followSinks(solver);
        basis.projectOperator(solver);

        basis.remove(1);
        solver.prepare(uneven, 0, onGrid);
        basis.followSinks(solver);
        double[] coefficients = basis.project(solver.load(1, offset));
        assertThat(basis.factorise(row -> new double[row + 1])).isTrue();
        basis.solve(coefficients);

        assertThat(basis.expand(coefficients)).containsExactly(onGrid, within(1e-4));
    }

    @Test
    void modesOfAnotherOperatorDoNotChangeTheSolution() {
        solver.prepare(wall(H / 10), 0, model.newField(300));
        basis.solveOnGrid(solver, 1, wall(-H * 30), Tolerance.FINAL);
        solver.prepare(wall(H), 0, model.newField(300));
        basis.forgetOperator();
        double[] field = basis.solveOnGrid(solver, 1, wall(-H * 300), Tolerance.FINAL);
        assertThat(solver.state(1, wall(-H * 300), field).meanSurfaceTemperature())
                .isCloseTo(300 + model.power() / 1e-4 / H, within(1e-5));
    }
}
