package org.spraycool.heater.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spraycool.heater.Rig.ONE;
import static org.spraycool.heater.Rig.block;
import static org.spraycool.heater.Rig.rod;

import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.Rig;
import org.spraycool.heater.material.Conductivity;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.material.SolidProperty;

class HeatStorageTest {
    private static final double[] NO_WALL = {};

    /** 400 J/kgK at 300 K, rising by 2 J/kgK each kelvin: from 300 K, a rise d takes 400 d + d² J/kg. */
    private static final Material RISING = material(new double[] {300, 800}, new double[] {400, 1400});

    private static Material material(double[] temperatures, double[] values) {
        return new Material(
                "test",
                Conductivity.isotropic(400),
                OptionalDouble.of(1000),
                Optional.of(SolidProperty.tabulated(temperatures, values)),
                OptionalDouble.empty(),
                "");
    }

    @Test
    void oneLongStepStoresExactlyTheHeatPutIn() {
        // One gram takes 210 J: 400 × 300 + 300² = 210,000 J/kg.
        HeaterModel model = HeaterModel.build(HeaterPlan.of(
                new Rig().part("cube", RISING, block(10, -10, 0), 21).uniform(5).heater(), false));
        ConductionSolver solver = new ConductionSolver(model, ONE);
        double[] history = model.newField(300);
        double[] field = history.clone();

        solver.prepare(NO_WALL, 1 / 10.0, field);
        for (int newtonStep = 0; newtonStep < 10; newtonStep++) {
            solver.solve(1, NO_WALL, history, field, Tolerance.FINAL);
        }

        assertThat(field[0]).isCloseTo(600, within(1e-4));
        assertThat(solver.state(1, NO_WALL, history, field).stored()).isCloseTo(21, within(1e-5));
    }

    @Test
    void aShareOfTheEnthalpyIsFoundWithinATableAndBeyondBothEnds() {
        SolidProperty rising = RISING.specificHeat().orElseThrow();

        // 100 K above 300 K take 50,000 J/kg, 300 K take 210,000, and the whole table 450,000.
        assertThat(rising.toward(300, 400, 4.2)).isCloseTo(600, within(1e-9));
        assertThat(rising.toward(300, 400, 10)).isCloseTo(800 + 50_000 / 1400.0, within(1e-9));
        assertThat(rising.toward(400, 300, 1.4)).isCloseTo(300 - 20_000 / 400.0, within(1e-9));
        assertThat(SolidProperty.constant(900).toward(300, 310, 2.5)).isCloseTo(325, within(1e-9));
    }

    @Test
    void aHistoryIsExtrapolatedInEnthalpyEvenAcrossAPeakAndInCutCells() {
        Material peaked = material(new double[] {340, 345, 350}, new double[] {400, 20_000, 400});
        HeaterModel model = HeaterModel.build(HeaterPlan.of(
                new Rig()
                        .part("jacket", RISING, block(10, -10, 0))
                        .part("core", peaked, rod(3, -10, 0))
                        .uniform(2)
                        .heater(),
                false));
        HeatStorage storage = model.storage();
        double[] start = model.newField(300);

        double[] beyond = storage.toward(start, model.newField(330), 2.4);

        double core = Math.PI * 9e-5;
        assertThat(storage.heat(start, beyond))
                .isCloseTo(2.4 * (core * 400 * 30 + (1e-3 - core) * (400 * 30 + 900)), within(1e-5));
    }
}
