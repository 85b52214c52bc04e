package org.spraycool.fluid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spraycool.base.Celsius;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;

/**
 * The user's own fluid against temperature. A data sheet gives each property at temperatures of its own.
 *
 * @param columns under the headings of the built-in tables, rows of a rising temperature in kelvin and a value in SI
 */
public record FluidTable(Map<String, List<double[]>> columns) {
    public static final String PRESSURE = "pressure";
    public static final String KINEMATIC_VISCOSITY = "kinematic_viscosity";

    private static final String KEY = "fluid.table";
    private static final List<String> BOILING =
            List.of(PRESSURE, Property.LATENT_HEAT.key(), Property.VAPOUR_DENSITY.key());

    /** The fluid, with the case's constants in place of any columns of the same names. */
    public Fluid toFluid(String name, Map<Property, Double> constants) {
        Stream<String> needed = Property.LIQUID.stream()
                .filter(property -> !constants.containsKey(property))
                .filter(property -> property != Property.VISCOSITY || !columns.containsKey(KINEMATIC_VISCOSITY))
                .map(Property::key);
        requireColumns(needed, "the table has no ", ", or a constant under fluid.properties");
        if (BOILING.stream().anyMatch(columns::containsKey)) {
            requireColumns(BOILING.stream(), "to boil, the fluid also needs ", "");
            List<double[]> rows = Objects.requireNonNull(columns.get(PRESSURE));
            boolean rises = IntStream.range(1, rows.size()).allMatch(row -> rows.get(row)[1] > rows.get(row - 1)[1]);
            InvalidCaseException.require(
                    rises && rows.size() > 1,
                    KEY,
                    "its pressure does not rise with the temperature",
                    "Give the vapour pressure, or leave the column out.");
        }
        Map<String, PropertyCurve> curves = new HashMap<>();
        columns.forEach((heading, rows) -> curves.put(heading, curve(rows)));
        FluidFile data = new FluidFile(Map.of(), curves, Map.of());
        InvalidCaseException.require(
                data.nearest(0) < data.nearest(Double.MAX_VALUE),
                KEY,
                "the columns share no range of temperature",
                "Give each property at the same lowest and highest temperature, or at one temperature if it is constant.");
        return Fluids.changed(name, data, constants);
    }

    /** Refuses a liquid outside the table, where an oil's viscosity could be out by any factor. */
    public void requireCovers(double temperature) {
        columns.forEach((heading, rows) -> InvalidCaseException.require(
                Math.abs(curve(rows).nearest(temperature) - temperature) < 1e-6,
                KEY,
                Text.format(
                        "its %s runs from %.4g to %.4g °C, and the liquid is at %.4g °C",
                        heading,
                        Celsius.fromKelvin(rows.get(0)[0]),
                        Celsius.fromKelvin(rows.get(rows.size() - 1)[0]),
                        Celsius.fromKelvin(temperature)),
                "Add a row that reaches the inlet's temperature."));
    }

    private void requireColumns(Stream<String> needed, String cause, String alternative) {
        String missing = needed.filter(heading -> !columns.containsKey(heading)).collect(Collectors.joining(", "));
        InvalidCaseException.require(
                missing.isEmpty(), KEY, cause + missing, "Add a column of that name" + alternative + ".");
    }

    /** Against 1/T, the logarithms of viscosity and vapour pressure are nearly straight. */
    private static PropertyCurve curve(List<double[]> rows) {
        double[] temperatures = MapArithmetic.of(rows.size(), row -> rows.get(row)[0]);
        return new PropertyCurve(temperatures, MapArithmetic.of(rows.size(), row -> rows.get(row)[1]), at -> 1 / at);
    }
}
