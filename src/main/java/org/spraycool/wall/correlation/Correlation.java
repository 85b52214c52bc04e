package org.spraycool.wall.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spraycool.base.Celsius;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.ValidRange;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Saturation;
import org.spraycool.wall.correlation.FormulaVariables.PropertiesAt;

/**
 * A formula for the cooling at one point under a spray, published or the user's own. It gives zero where nothing lands.
 *
 * @param descriptor of the form as it was given, whatever constants this instance has
 * @param constants the empirical ones, which can be refitted
 * @param fluids in which it was tested; empty if that is not stated
 * @param key of the formula in the case; empty for a built-in one
 */
public record Correlation(
        ModelDescriptor descriptor,
        Gives gives,
        Arithmetic formula,
        List<Constant> constants,
        PropertiesAt properties,
        List<String> fluids,
        String key) {

    /** Less than this is no spray, in m/s. The Weber number of a vanishing flux underflows before the flux does. */
    private static final double DRY = 1e-100;

    /** A formula in T_wall is asked about no wall nearer to the inlet temperature than this, or below it, K. */
    private static final double LEAST_EXCESS = 1e-3;

    /** What the formula's value is. */
    public enum Gives {
        /** The coefficient of T_wall - T_inlet. */
        H,
        HEAT_FLUX,
        CHF
    }

    public String name() {
        return descriptor.name();
    }

    /** Whether the case gives it. */
    public boolean isOwn() {
        return !key.isEmpty();
    }

    public boolean uses(String variable) {
        return formula.names().containsKey(variable);
    }

    /** Whether it works from the impact pressure alone, and not from the drops. */
    public boolean usesPressure() {
        return uses("P") && FormulaVariables.OF_DROPS.stream().noneMatch(this::uses);
    }

    /** Whether its h is the same at any wall temperature, and so has no boiling in it. */
    public boolean isSinglePhase() {
        return gives == Gives.H && !uses(FormulaVariables.WALL);
    }

    public double constant(String name) {
        return constants.stream()
                .filter(constant -> constant.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** The same form with other constants, in the order of {@link #constants}. */
    public Correlation withConstants(double... values) {
        List<Constant> changed = IntStream.range(0, values.length)
                .mapToObj(i -> new Constant(
                        constants.get(i).name(), values[i], constants.get(i).isCoefficient()))
                .toList();
        return new Correlation(descriptor, gives, formula, changed, properties, fluids, key);
    }

    /** The value at one point, of a formula without T_wall. For many points, use {@link #in}. */
    public double value(LocalSpray spray, Coolant coolant) {
        return in(coolant).at(spray, Double.NaN);
    }

    /**
     * The formula in one fluid. It is NaN where the pressure or the temperature that it needs is unknown. Any other
     * value that is negative or not finite is an {@link InvalidCaseException}.
     */
    public LocalValue in(Coolant coolant) {
        if (properties != PropertiesAt.INLET
                || FormulaVariables.OF_BOILING.stream().anyMatch(this::uses)) {
            coolant.requireSaturation("the correlation " + name());
        }
        Map<String, LocalValue> meanings = FormulaVariables.of(coolant, properties);
        constants.forEach(constant -> meanings.put(constant.name(), new LocalValue.Uniform(constant.value())));
        LocalValue bound = formula.bind(meanings);
        boolean byPressure = usesPressure();
        return (spray, wall) -> {
            if (byPressure ? spray.pressure() <= 0 : spray.volumeFlux() < DRY) {
                return 0;
            }
            double value = bound.at(spray, wall);
            return value >= 0 && Double.isFinite(value) ? value : refuse(value, meanings, spray, wall);
        };
    }

    private double refuse(double value, Map<String, LocalValue> meanings, LocalSpray spray, double wall) {
        if ((uses("P") && Double.isNaN(spray.pressure())) || (uses(FormulaVariables.WALL) && Double.isNaN(wall))) {
            return Double.NaN;
        }
        String where = formula.names().keySet().stream()
                .map(name -> name + " = "
                        + Text.significant(
                                Objects.requireNonNull(meanings.get(name)).at(spray, wall), 4))
                .collect(Collectors.joining(", "));
        String fault = Double.isFinite(value) ? " is negative, " + Text.significant(value, 3) + "," : " is not finite";
        throw new InvalidCaseException(
                key,
                name() + fault + " where " + where,
                "A formula is in SI and kelvin. It must hold on every wetted cell, and in a run from the inlet"
                        + " temperature up: bound a term that can change sign, as in max(0, T_wall - T_sat)^2.5.");
    }

    /** The heat flux or the CHF in one fluid, W/m². It is not limited to what the liquid can carry. */
    public LocalValue flux(Coolant coolant) {
        LocalValue value = in(coolant);
        if (gives == Gives.CHF) {
            return value;
        }
        double inlet = coolant.inletTemperature();
        return (spray, wall) -> {
            double warm = Math.max(wall, inlet + LEAST_EXCESS);
            return value.at(spray, warm) * (wall - inlet) / (gives == Gives.H ? 1 : warm - inlet);
        };
    }

    /** A warning for each range that this spray or coolant is outside. */
    public List<ResultWarning> check(LocalSpray spray, Coolant coolant) {
        return check(spray, coolant, Double.NaN);
    }

    /** The same on a wall at this temperature. A single-phase form ends at the boiling point, unless its range says otherwise. */
    public List<ResultWarning> check(LocalSpray spray, Coolant coolant, double wall) {
        List<ResultWarning> warnings = new ArrayList<>();
        coolant.untested(name(), fluids).ifPresent(warnings::add);
        List<ValidRange> ranges = descriptor.ranges();
        warnings.addAll(
                descriptor.check(MapArithmetic.of(ranges.size(), at -> tested(ranges.get(at), spray, coolant, wall))));
        boolean namesWall = ranges.stream().anyMatch(range -> range.quantity().equals(FormulaVariables.WALL));
        if (isSinglePhase() && !namesWall && !Double.isNaN(wall)) {
            coolant.saturation()
                    .map(boils -> ValidRange.upTo("no boiling: wall", Celsius.fromKelvin(boils.temperature()), "°C"))
                    .flatMap(range -> range.check(name(), Celsius.fromKelvin(wall)))
                    .ifPresent(warnings::add);
        }
        return warnings;
    }

    /** The quantity that a range is of, in the range's unit; NaN if it is not known. The user's own are of a formula's variables. */
    private double tested(ValidRange range, LocalSpray spray, Coolant coolant, double wall) {
        DoubleSupplier boiling =
                () -> coolant.saturation().map(Saturation::temperature).orElse(Double.NaN);
        return switch (range.quantity()) {
            case "Prandtl number" -> coolant.inlet().prandtl();
            case "impact pressure" -> spray.pressure() / 1e3;
            case "subcooling" -> boiling.getAsDouble() - coolant.inletTemperature();
            case "boiling: wall superheat" -> wall - boiling.getAsDouble();
            case "CHF" -> value(spray, coolant) / 1e4;
            default -> {
                double si = FormulaVariables.of(coolant, properties)
                        .getOrDefault(range.quantity(), new LocalValue.Uniform(Double.NaN))
                        .at(spray, wall);
                yield range.unit().isEmpty() ? si : Celsius.fromKelvin(si);
            }
        };
    }
}
