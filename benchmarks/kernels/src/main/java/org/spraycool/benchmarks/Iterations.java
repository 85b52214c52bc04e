package org.spraycool.benchmarks;

import org.spraycool.base.Workers;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.SteadyConduction;

/** Counts the iterations to a residual of 1e-8, from a tenth of a million cells to ten million. */
public final class Iterations {
    private static final double BLOCK_COEFFICIENT = 10_000;

    private Iterations() {}

    public static void main(String[] arguments) {
        try (Workers workers = Workers.of(Runtime.getRuntime().availableProcessors())) {
            for (int side : new int[] {48, 100, 160, 216}) {
                Heater cube = Cases.load("cube", "heater.grid.cell=" + 20.0 / side + " mm")
                        .heater()
                        .orElseThrow();
                print(
                        "cube",
                        SteadyConduction.solve(
                                HeaterModel.build(HeaterPlan.of(cube, true)),
                                Cases.CUBE_COEFFICIENT,
                                Cases.AMBIENT,
                                workers));
            }
            Heater block = Cases.load("inclined-spray").heater().orElseThrow();
            for (int factor : new int[] {1, 2, 4}) {
                print(
                        "block",
                        SteadyConduction.solve(
                                HeaterModel.build(HeaterPlan.of(block.refined(factor), true)),
                                BLOCK_COEFFICIENT,
                                Cases.AMBIENT,
                                workers));
            }
        }
    }

    private static void print(String name, HeaterState solved) {
        System.out.println("solved " + name + " " + solved.cells() + " " + solved.iterations());
    }
}
