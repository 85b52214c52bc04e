package org.spraycool.heater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.spraycool.heater.Rig.COPPER;
import static org.spraycool.heater.Rig.PTFE;
import static org.spraycool.heater.Rig.at;
import static org.spraycool.heater.Rig.block;
import static org.spraycool.heater.Rig.rod;
import static org.spraycool.heater.Rig.solid;
import static org.spraycool.heater.Rig.tube;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.material.Conductivity;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.material.Materials;
import org.spraycool.heater.solver.HeaterState;

class HeaterPlanTest {
    private static Rig plain() {
        return new Rig().part("block", COPPER, block(10, -10, 0), 5).surface("block");
    }

    static List<Arguments> faults() {
        Condition flux = new Condition.Flux(1);
        return List.of(
                arguments(new Rig(), "parts", "no parts"),
                arguments(plain().probe("tc", at(0, 0, 0.1)), "probes.0.at", "outside the heater"),
                arguments(
                        new Rig().part("a", COPPER, rod(5, -9, 0)).surface("a").probe("tc", at(4, 4, -1)),
                        "probes.0.at",
                        "outside the heater"),
                arguments(plain().probe("a", at(0, 0, 0)).probe("a", at(0, 0, -1)), "probes.1.name", "two probes"),
                arguments(plain().part("island", COPPER, block(4, -30, -20), 1), "parts.1", "no way to lose heat"),
                arguments(plain().part("cap", COPPER, rod(1, 0, 2)), "parts.1", "covers the test surface"),
                arguments(plain().part("all", PTFE, rod(20, -20, 0)), "parts.0", "wholly hidden"),
                arguments(plain().part("block", PTFE, rod(1, -2, -1)), "parts.1.name", "two parts"),
                arguments(plain().part("flat", PTFE, block(1, -2, -2)), "parts.1", "0 mm thick"),
                arguments(plain().part("film", PTFE, block(1, -2, -2 + 1e-8)), "parts.1", "thick"),
                arguments(plain().part("pipe", PTFE, tube(Axis.Z, 1, 2, -3, -1)), "parts.1.cylinder", "radii"),
                arguments(plain().part("odd", solid(-1), rod(1, -2, -1)), "parts.1.material", "conductivity"),
                arguments(plain().part("deep", PTFE, rod(1, -5, -1)).surface("deep"), "surface", "no face at z = 0"),
                arguments(plain().part("lid", PTFE, block(10, -1, 0)), "surface", "hidden"),
                arguments(plain().surface("blok"), "surface", "no part named 'blok'"),
                arguments(plain().face("blok", Side.MINUS_Z, flux), "faces.0.part", "no part named"),
                arguments(plain().face("block", Side.ROUND, flux), "faces.0.side", "no side 'round'"),
                arguments(plain().face("block", Side.PLUS_Z, flux), "faces.0", "test surface"),
                arguments(
                        plain().face("block", Side.PLUS_X, flux).face("block", Side.PLUS_X, flux),
                        "faces.1",
                        "two conditions"),
                arguments(
                        plain().part("pin", COPPER, rod(1, -5, -2)).face("pin", Side.ROUND, flux),
                        "faces.0",
                        "nowhere exposed"),
                arguments(plain().contact("block", "blok", 1), "contacts.0", "no part named"),
                arguments(plain().uniform(1e-3), "grid.cell", "1e12 cells"),
                arguments(plain().graded(1e-9, 1.2), "grid.cell", "memory"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultNamesItsKeyAndCause(Rig rig, String key, String cause) {
        assertThatThrownBy(() -> HeaterPlan.of(rig.heater(), true).requireSteady())
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        InvalidCaseException.class,
                        fault -> assertThat(fault.key()).isEqualTo("heater." + key));
    }

    @Test
    void onlyATransientNeedsAHeatCapacity() {
        OptionalDouble none = OptionalDouble.empty();
        Material bare = new Material("custom", Conductivity.isotropic(1), none, Optional.empty(), none, "");
        HeaterPlan plan =
                HeaterPlan.of(plain().part("pin", bare, block(2, -5, -2)).heater(), true);

        plan.requireSteady();
        assertThatThrownBy(plan::requireTransient).hasMessageContaining("'pin'");
    }

    @Test
    void whatDoesNothingIsWarnedOf() {
        Heater heater = plain().part("lost", PTFE, rod(1, -5, -2))
                .part("pin", COPPER, rod(2, -6, 0))
                .contact("lost", "block", 1e-4)
                .heater();

        assertThat(HeaterPlan.of(heater, true).warnings())
                .extracting(ResultWarning::code)
                .containsExactly("hidden-part", "unused-contact");
    }

    @Test
    void aMaterialBeyondItsLimitOrItsTableIsWarnedOf() {
        HeaterState state = new Rig()
                .part("chip", Materials.named("Silicon").orElseThrow(), block(10, -1, 0))
                .part("glue", Materials.named("epoxy").orElseThrow(), block(10, -2, -1))
                .held("chip", Side.PLUS_Z, 1100)
                .uniform(1)
                .solve();

        assertThat(state.warnings()).extracting(ResultWarning::code).containsExactly("out-of-range", "service-limit");
    }

    @Test
    void aUniformGridHasExactlyTheCellsAskedForAndRefinesByTheFactor() {
        assertThat(HeaterPlan.of(Rig.cube(100).heater(), true).cells()).isEqualTo(1_000_000);
        Heater graded = Rig.insulatedBlock().heater();
        assertThat(HeaterPlan.of(graded.refined(2), true).cells())
                .isEqualTo(8 * HeaterPlan.of(graded, true).cells());
    }

    @Test
    void theDefaultGridIsLeanAndUniformOverTheSurface() {
        HeaterModel model = HeaterModel.build(HeaterPlan.of(Rig.insulatedBlock().heater(), true));
        PlaneGrid surface = model.surfaceGrid();

        assertThat(model.cells()).isLessThan(150_000);
        assertThat(model.warnings()).isEmpty();
        assertThat(surface.size()).isEqualTo(1600);
        for (int cell = 0; cell < surface.size(); cell++) {
            assertThat(surface.width(cell)).isCloseTo(0.25e-3, within(1e-12));
        }
        Heater round =
                new Rig().part("a", COPPER, rod(12.5, -30, 0)).surface("a").heater();
        assertThat(HeaterPlan.of(round, true).cells()).isLessThan(30_000);
    }
}
