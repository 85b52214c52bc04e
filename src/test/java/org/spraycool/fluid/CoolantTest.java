package org.spraycool.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spraycool.fluid.Fluid.ATMOSPHERE;

import java.util.HashMap;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.ResultWarning;

class CoolantTest {
    private static final Fluid WATER = Fluids.named("water").orElseThrow();
    private static final Map<Property, Double> LIQUID = Map.of(
            Property.DENSITY,
            1600.0,
            Property.SPECIFIC_HEAT,
            1100.0,
            Property.VISCOSITY,
            6e-4,
            Property.CONDUCTIVITY,
            0.06,
            Property.SURFACE_TENSION,
            0.011);

    private static void assertRefused(ThrowingCallable call, String key, String words) {
        assertThatThrownBy(call)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        InvalidCaseException.class,
                        fault -> assertThat(fault.key()).isEqualTo(key));
    }

    private static Map<Property, Double> boiling(
            Map<Property, Double> given, double temperature, double vapourDensity) {
        Map<Property, Double> all = new HashMap<>(given);
        all.put(Property.SATURATION_TEMPERATURE, temperature);
        all.put(Property.LATENT_HEAT, 88e3);
        all.put(Property.VAPOUR_DENSITY, vapourDensity);
        return all;
    }

    @Test
    void refusesWhatIsNotALiquid() {
        assertRefused(() -> new Coolant(WATER, ATMOSPHERE, 380), "fluid.inlet_temperature", "boils at 100.0 °C");
        assertRefused(() -> new Coolant(WATER, ATMOSPHERE, 270), "fluid.inlet_temperature", "freezes at 0.0 °C");
        assertRefused(() -> new Coolant(WATER, ATMOSPHERE, Double.NaN), "fluid.inlet_temperature", "absolute zero");
        assertRefused(() -> Coolant.subcooled(WATER, ATMOSPHERE, 120), "fluid.subcooling", "freezes");

        assertRefused(() -> new Coolant(WATER, 0, 300), "fluid.pressure", "cover");
        assertRefused(() -> new Coolant(WATER, 3e7, 300), "fluid.pressure", "cover");
        Fluid oil = Fluids.named("PAO-2").orElseThrow();
        assertRefused(() -> Coolant.subcooled(oil, ATMOSPHERE, 10), "fluid.subcooling", "no boiling point");
    }

    @Test
    void waterAtOneHundredDegreesIsSaturated() {
        Coolant coolant = new Coolant(WATER, ATMOSPHERE, 373.15);
        assertThat(coolant.inletTemperature())
                .isEqualTo(coolant.saturation().orElseThrow().temperature());
    }

    @Test
    void warnsOnlyBeyondTheData() {
        Fluid fluid = Fluids.named("PF-5052").orElseThrow();
        assertThat(Coolant.subcooled(fluid, ATMOSPHERE, 25).warnings()).isEmpty();
        assertThat(Coolant.subcooled(fluid, ATMOSPHERE, 60).warnings())
                .extracting(ResultWarning::finding)
                .containsExactly("The property set of PF-5052 is used outside its range (inlet temperature 15"
                        + " to 70 °C): this case has -10 °C.");
        assertThat(new Coolant(fluid, 3e5, 300).warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("saturation temperature"));
    }

    @Test
    void anOverrideChangesOneProperty() {
        Fluid changed = Fluids.resolve("WATER", Map.of(Property.SURFACE_TENSION, 0.03));
        Saturation state = changed.saturation(2e5).orElseThrow();
        assertThat(state.liquid().surfaceTension()).isEqualTo(0.03);
        assertThat(state.latentHeat()).isCloseTo(2201.6e3, withinPercentage(0.1));
        assertThat(changed.saturationBelow(state, 10).liquid().surfaceTension()).isEqualTo(0.03);
    }

    @Test
    void aNewFluidBoilsOnlyIfToldHow() {
        assertThat(Fluids.resolve("mine", LIQUID).saturation(ATMOSPHERE)).isEmpty();
        Fluid fluid = Fluids.resolve("mine", boiling(LIQUID, 329.15, 12.4));
        assertThat(Coolant.subcooled(fluid, ATMOSPHERE, 20).inletTemperature()).isEqualTo(309.15);
        Fluid reference = Fluids.named("FC-72").orElseThrow();
        assertThat(colderVapour(fluid)).isCloseTo(colderVapour(reference), withinPercentage(6));
    }

    private static double colderVapour(Fluid fluid) {
        return fluid.saturationBelow(fluid.saturation(ATMOSPHERE).orElseThrow(), 15)
                .vapourDensity();
    }

    @Test
    void aWholeSaturatedStateReachesBeyondTheBuiltInPressures() {
        Fluid fluid = Fluids.resolve("FC-72", boiling(Map.of(), 420, 150));
        assertThat(fluid.saturation(1.05e6).orElseThrow().temperature()).isEqualTo(420);
    }

    @Test
    void namesWhatIsMissingOrWrong() {

        assertRefused(() -> Fluids.resolve("FC-27", Map.of()), "fluid.name", "FC-27");
        assertRefused(() -> Fluids.resolve("mine", Map.of(Property.DENSITY, 900.0)), "fluid.properties", "viscosity");
        assertRefused(
                () -> Fluids.resolve("PAO-2", Map.of(Property.LATENT_HEAT, 2e5)),
                "fluid.properties",
                "saturation_temperature, vapour_density");

        assertRefused(
                () -> new Coolant(Fluids.resolve("mine", boiling(LIQUID, 330, 2000)), ATMOSPHERE, 300),
                "fluid.properties.vapour_density",
                "no lighter");
    }

    @Test
    void catchesTheMisprintedVapourDensities() {
        for (Fluid fluid : new Fluid[] {
            Fluids.resolve("FC-84", Map.of(Property.VAPOUR_DENSITY, 4.4)),
            Fluids.resolve("HFE-7100", Map.of(Property.VAPOUR_DENSITY, 12.54))
        }) {
            assertThat(new Coolant(fluid, ATMOSPHERE, 300).warnings())
                    .extracting(ResultWarning::code)
                    .containsExactly("implausible-property");
        }
    }
}
