package org.spraycool.heater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spraycool.heater.Rig.COPPER;
import static org.spraycool.heater.Rig.PTFE;
import static org.spraycool.heater.Rig.at;
import static org.spraycool.heater.Rig.block;
import static org.spraycool.heater.Rig.heat;
import static org.spraycool.heater.Rig.rod;
import static org.spraycool.heater.Rig.solid;
import static org.spraycool.heater.Rig.span;
import static org.spraycool.heater.Rig.tube;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spraycool.base.ResultWarning;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.material.Conductivity;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.material.SolidProperty;
import org.spraycool.heater.solver.HeatBudget;
import org.spraycool.heater.solver.HeaterState;

class ClosedFormTest {
    private static final double SIGMA = 5.670374419e-8;

    @Test
    void aLayeredWallIsExactAtFacesAndOnBothSidesOfAContact() {
        HeaterState state = new Rig()
                .part("base", solid(2), block(10, -10, -4))
                .part("top", solid(100), block(10, -4, 0))
                .contact("base", "top", 1e-3)
                .face("base", Side.MINUS_Z, new Condition.Flux(1e4))
                .surface("top")
                .graded(1, 1.5)
                .solve(500, 300);

        assertThat(state.meanSurfaceTemperature()).isCloseTo(320, within(1e-4));
        assertThat(state.temperatureAt(at(1, 2, 0))).isCloseTo(320, within(1e-4));
        assertThat(state.temperatureAt(at(5, 5, -4))).isCloseTo(320.4, within(1e-4));
        assertThat(state.temperatureAt(at(0, 0, -4.01))).isCloseTo(330.45, within(1e-4));
        assertThat(state.maxTemperature()).isCloseTo(360.4, within(1e-4));
        assertThat(Rig.part(state, "base").minTemperature()).isCloseTo(330.4, within(1e-4));
        assertThat(Rig.part(state, "base").hottestPoint().z()).isCloseTo(-0.01, within(1e-12));
        HeatBudget.InterfaceHeat joint = state.budget().interfaces().get(0);
        assertThat(joint.from()).isEqualTo("base");
        assertThat(joint.heat()).isCloseTo(1, within(1e-6));
        assertThat(joint.area()).isCloseTo(1e-4, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(Axis.class)
    void aLaminateConductsAlongEachAxisByThatAxisOwnValue(Axis axis) {
        Conductivity laminate = Conductivity.anisotropic(1, 7, 40);
        Side cold = Side.facing(axis.index(), true);
        HeaterState state = new Rig()
                .part("block", Material.of(1, 1, 1).withConductivity(laminate), block(10, -10, 0))
                .held("block", Side.facing(axis.index(), false), 310)
                .held("block", cold, 300)
                .uniform(1)
                .solve();

        assertThat(heat(state, "block", cold)).isCloseTo(laminate.along(axis.index()) * 0.1, withinPercentage(1e-4));
    }

    @Test
    void aConductivityThatVariesFollowsKirchhoffsTransform() {
        Conductivity rising =
                Conductivity.tabulated(SolidProperty.tabulated(new double[] {300, 500}, new double[] {10, 50}));
        HeaterState state = new Rig()
                .part("tube", Material.of(1, 1, 1).withConductivity(rising), tube(Axis.Z, 20, 10, -2, 0))
                .held("tube", Side.INNER, 500)
                .held("tube", Side.ROUND, 300)
                .uniform(1)
                .solve();

        // The integral of k is 10 t + t² / 10 at t = T - 300, and is linear in the logarithm of the radius.
        double integral = 6000 * Math.log(20.0 / 15) / Math.log(2);
        assertThat(heat(state, "tube", Side.ROUND))
                .isCloseTo(2 * Math.PI * 0.002 * 6000 / Math.log(2), withinPercentage(1));
        assertThat(state.temperatureAt(at(9, 12, -1))).isCloseTo(250 + Math.sqrt(2500 + 10 * integral), within(1.0));
        assertThat(state.temperatureAt(at(6, 8, -1))).isEqualTo(500);
        assertThat(state.imbalance()).isLessThan(1e-6);
    }

    @Test
    void aFaceThatOnlyRadiatesFollowsStefanAndBoltzmann() {
        HeaterState state = new Rig()
                .part("tile", solid(1), block(10, -5, 0))
                .face("tile", Side.MINUS_Z, new Condition.Flux(5e4))
                .face("tile", Side.PLUS_Z, new Condition.Surroundings(0, 300, false, 0.8))
                .uniform(1)
                .solve();

        double face = Math.pow(5e4 / (0.8 * SIGMA) + Math.pow(300, 4), 0.25);
        assertThat(state.temperatureAt(at(0, 0, 0))).isCloseTo(face, within(1e-3));
        assertThat(state.maxTemperature()).isCloseTo(face + 250, within(1e-3));
    }

    @Test
    void aTallWarmPlateLosesWhatChurchillAndChuGive() {
        // Air at a film temperature of 400 K, from tables: k 0.0338, ν 26.4e-6, α 38.3e-6, Pr 0.69.
        double rayleigh = 9.81 * 209 / 400 * Math.pow(0.71, 3) / (26.4e-6 * 38.3e-6);
        double root =
                0.825 + 0.387 * Math.pow(rayleigh, 1.0 / 6) / Math.pow(1 + Math.pow(0.492 / 0.69, 0.5625), 8.0 / 27);
        HeaterState state = new Rig()
                .part("screen", COPPER, new Shape.Box(span(0, 10), span(0, 1000), span(-710, 0)))
                .held("screen", Side.MINUS_X, 505)
                .face("screen", Side.PLUS_X, new Condition.Surroundings(0, 296, true, 0))
                .uniform(100)
                .solve();

        assertThat(state.lost()).isCloseTo(0, within(1e-3));
        assertThat(heat(state, "screen", Side.PLUS_X)).isCloseTo(root * root * 0.0338 * 209, withinPercentage(2));
    }

    @Test
    void heatAlongACompositeRodUsesEachPartsTrueSection() {
        HeaterState state = new Rig()
                .part("sheath", solid(15), rod(10, -20, 0))
                .part("core", COPPER, rod(3.2, -20, 0))
                .held("sheath", Side.MINUS_Z, 310)
                .held("core", Side.MINUS_Z, 310)
                .held("sheath", Side.PLUS_Z, 300)
                .held("core", Side.PLUS_Z, 300)
                .uniform(1.3)
                .solve();

        double core = Math.PI * 3.2e-3 * 3.2e-3;
        assertThat(heat(state, "core", Side.PLUS_Z)).isCloseTo(393 * core * 500, withinPercentage(1e-3));
        assertThat(heat(state, "sheath", Side.PLUS_Z))
                .isCloseTo(15 * (Math.PI * 1e-4 - core) * 500, withinPercentage(1e-3));
    }

    @Test
    void theDefaultGridFindsTheHotSpotOfASmallBuriedSource() {
        Rig rig = new Rig()
                .part("block", solid(10), block(60, -60, 0))
                .part("chip", solid(10), block(1, -30.5, -29.5), 1);
        for (int axis = 0; axis < 3; axis++) {
            rig.held("block", Side.facing(axis, false), 300).held("block", Side.facing(axis, true), 300);
        }

        // The potential at the centre of a uniform cube, less its images' in the walls, which Madelung's constant sums.
        double own = 3 * Math.log(2 + Math.sqrt(3)) - Math.PI / 2;
        double rise = (own / 0.001 - 1.747565 / 0.06) / (4 * Math.PI * 10);
        assertThat(rig.solve().maxTemperature() - 300).isCloseTo(rise, withinPercentage(1.5));
    }

    @Test
    void anEccentricCoreMeetsItsShapeFactor() {
        HeaterState state = new Rig()
                .part("jacket", PTFE, rod(27.5, -2, 0))
                .part(
                        "core",
                        solid(1e5),
                        new Shape.Cylinder(Axis.Z, 0.006, 0.008, span(-2, 0), 0.008, 0.008, 0, 0),
                        0.1)
                .held("jacket", Side.ROUND, 300)
                .uniform(1)
                .solve();

        double x = (27.5 * 27.5 + 8 * 8 - 10 * 10) / (2 * 27.5 * 8);
        double rise = 0.1 * Math.log(x + Math.sqrt(x * x - 1)) / (2 * Math.PI * 0.002 * 0.25);
        assertThat(state.maxTemperature() - 300).isCloseTo(rise, withinPercentage(0.2));
        assertThat(Rig.part(state, "jacket").maxTemperature() - 300).isCloseTo(rise, withinPercentage(0.2));
    }

    /** The field inside a round inclusion in a uniform gradient is 2 k / (k + k inside) of it; the plate is wide. */
    @ParameterizedTest
    @ValueSource(doubles = {0.04, 0.5, 4, 25, 1500})
    void heatAcrossAnInclusionMeetsMaxwellsFormula(double ratio) {
        HeaterState state = new Rig()
                .part("plate", solid(1), block(40, -1, 0))
                .part("plug", solid(ratio), rod(6, -1, 0))
                .held("plate", Side.MINUS_X, 310)
                .held("plate", Side.PLUS_X, 300)
                .uniform(0.5)
                .solve();

        double dipoles = Math.PI * 36 / 1600 * (ratio - 1) / (ratio + 1);
        double change = heat(state, "plate", Side.PLUS_X) / 0.01 - 1;
        assertThat(change).isCloseTo(2 * dipoles / (1 - dipoles), withinPercentage(3));
    }

    @Test
    void aSleeveThinnerThanACellStillInsulatesAndIsWarnedOf() {
        HeaterState state = new Rig()
                .part("outer", COPPER, rod(20, -2, 0))
                .part("sleeve", PTFE, rod(10.2, -2, 0))
                .part("core", COPPER, rod(10, -2, 0), 1)
                .held("outer", Side.ROUND, 300)
                .uniform(1)
                .solve();

        double resistance = (Math.log(20 / 10.2) + 0.5) / 393 + Math.log(1.02) / 0.25;
        assertThat(state.maxTemperature() - 300).isCloseTo(resistance / (2 * Math.PI * 0.002), withinPercentage(1));
        assertThat(state.warnings()).extracting(ResultWarning::code).contains("unresolved-feature");
    }

    @Test
    void aSlenderConeHasTheResistanceOfASphericalSector() {
        HeaterState state = new Rig()
                .part("cone", solid(10), new Shape.Cylinder(Axis.X, 0, 0, span(0, 60), 0.006, 0.003, 0, 0))
                .held("cone", Side.MINUS_X, 310)
                .held("cone", Side.PLUS_X, 300)
                .uniform(0.75)
                .solve();

        assertThat(heat(state, "cone", Side.PLUS_X)).isCloseTo(100 * Math.PI * 18e-6 / 0.06, withinPercentage(0.5));
        assertThat(Rig.face(state, "cone", Side.ROUND).area())
                .isCloseTo(Math.PI * 0.009 * Math.hypot(0.06, 0.003), withinPercentage(0.01));
    }

    @Test
    void crossingCylindersShareSteinmetzsVolume() {
        HeaterState state = new Rig()
                .part("post", PTFE, rod(10, -15, 15))
                .part("bar", COPPER, tube(Axis.X, 10, 0, -15, 15), 1)
                .outside(Condition.Surroundings.fixed(20, 300))
                .uniform(2)
                .solve();

        assertThat(Rig.part(state, "post").volume()).isCloseTo(Math.PI * 3e-6 - 16e-6 / 3, withinPercentage(0.02));
        assertThat(Rig.part(state, "bar").volume()).isCloseTo(Math.PI * 3e-6, withinPercentage(0.02));
        assertThat(state.budget().interfaces().get(0).area()).isCloseTo(8e-4, withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRoundSurfaceHasItsTrueAreaBareOrFlushInInsulation(boolean insulated) {
        Rig rig = insulated ? new Rig().part("insulation", solid(1e-4), block(40, -30, 0)) : new Rig();
        HeaterState state = rig.part("block", COPPER, rod(12.5, -30, 0))
                .face("block", Side.MINUS_Z, new Condition.Flux(25e4))
                .surface("block")
                .solve(1e4, 300);

        assertThat(state.surfaceGrid().columns()).isEqualTo(40);
        assertThat(state.surfaceArea()).isCloseTo(Math.PI * 0.0125 * 0.0125, withinPercentage(1e-4));
        assertThat(HeaterPlan.powerOf(state.heater()))
                .isCloseTo(25e4 * Math.PI * 0.0125 * 0.0125, withinPercentage(1e-4));
        assertThat(state.maxTemperature()).isCloseTo(325 + 25e4 * 0.03 / 393, within(1e-3));
        double[] areas = state.surfaceAreas();
        double[] temperatures = state.surfaceTemperatures();
        for (int cell = 0; cell < areas.length; cell++) {
            assertThat(temperatures[cell]).isCloseTo(areas[cell] > 0 ? 325 : Double.NaN, within(1e-3));
        }
    }
}
