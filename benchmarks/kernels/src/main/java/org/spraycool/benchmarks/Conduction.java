package org.spraycool.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.SteadyConduction;

/** The cube of a million cells: assembly, set-up, solve and heat budget. */
public class Conduction extends Threaded {
    private final Heater cube = Cases.load("cube").heater().orElseThrow();

    @Benchmark
    public HeaterState solve() {
        return SteadyConduction.solve(
                HeaterModel.build(HeaterPlan.of(cube, true)), Cases.CUBE_COEFFICIENT, Cases.AMBIENT, workers);
    }
}
