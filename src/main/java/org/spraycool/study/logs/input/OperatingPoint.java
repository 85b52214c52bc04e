package org.spraycool.study.logs.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Text;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Saturation;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.simulation.Case;
import org.spraycool.spray.nozzle.Nozzle;
import org.spraycool.study.logs.Log;
import org.spraycool.study.logs.Plateau;
import org.spraycool.units.Quantity;

/**
 * The conditions that some steady states of a run share: its case, changed by what was logged of the liquid.
 *
 * @param keys those that the logged pressure and flow have set
 */
public record OperatingPoint(CaseDocument document, Case given, List<String> keys) {
    /** States share their conditions if these differ by no more. */
    private static final double SAME_PRESSURE = 0.03;

    private static final double SAME_FLOW = 0.05;

    /** In a saturated rig the inlet may read this far above the boiling point, K. */
    private static final double ABOVE_BOILING = 3;

    /** The case's own inlet temperature stands if the logged one is this near to it, K. */
    private static final double AS_IN_CASE = 0.25;

    private static final int DIGITS = 4;
    static final String PRESSURE = "fluid.pressure";

    /**
     * What was logged of one steady state; NaN for what was not.
     *
     * @param flow as a multiple of the case's
     */
    public record Logged(Place place, double inlet, double pressure, double flow) {
        /** The pressure may come from the saturation temperature. With the pump off there is no spray to model. */
        static Logged of(Plateau plateau, Case given) {
            double pressure = given.coolant()
                    .map(coolant -> plateau.logged(Log.Reading.PRESSURE)
                            .orElse(pressureAt(
                                    plateau.logged(Log.Reading.SATURATION).value(), coolant)))
                    .orElse(Double.NaN);
            double flow = plateau.logged(Log.Reading.FLOW).value()
                    / given.nozzles().stream().mapToDouble(Nozzle::flowRate).sum();
            Place place = Place.of(plateau.log().file(), plateau.firstLine());
            return new Logged(
                    place,
                    plateau.inlet().value(),
                    pressure,
                    Double.isFinite(flow) && flow > SAME_FLOW ? flow : Double.NaN);
        }
    }

    /** One for each state. Those that are near the first of them, the inlet within {@code sameInlet} K, share their means. */
    public static List<OperatingPoint> of(CaseDocument file, List<Logged> states, double sameInlet) {
        Map<Logged, OperatingPoint> points = new HashMap<>();
        for (Logged first : states) {
            if (!points.containsKey(first)) {
                List<Logged> alike = states.stream()
                        .filter(other -> !points.containsKey(other)
                                && !(Math.abs(other.inlet() - first.inlet()) > sameInlet)
                                && !(Math.abs(other.pressure() / first.pressure() - 1) > SAME_PRESSURE)
                                && !(Math.abs(other.flow() / first.flow() - 1) > SAME_FLOW))
                        .toList();
                OperatingPoint point = atMean(file, alike);
                alike.forEach(other -> points.put(other, point));
            }
        }
        return states.stream().map(points::get).toList();
    }

    private static OperatingPoint atMean(CaseDocument file, List<Logged> states) {
        Case given = file.toCase();
        if (given.coolant().isEmpty()) {
            return new OperatingPoint(file, given, List.of());
        }
        double pressure = mean(states, Logged::pressure);
        List<String> keys = new ArrayList<>();
        try {
            CaseDocument changed = withFlows(file, mean(states, Logged::flow), keys);
            if (!Double.isNaN(pressure)) {
                keys.add(PRESSURE);
                changed = changed.with(PRESSURE, Text.significant(pressure / 1e3, DIGITS) + " kPa");
            }
            double inlet = mean(states, Logged::inlet);
            Coolant coolant = given.coolant().get();
            // Under another pressure, a case that gives its subcooling has another inlet temperature.
            if (Math.abs(inlet - coolant.inletTemperature()) > AS_IN_CASE || (inlet > 0 && pressure > 0)) {
                double boiling = boilingPoint(
                        coolant, changed.quantityAt(PRESSURE).orElseThrow().si());
                changed = changed.with("fluid.subcooling", "null")
                        .with(
                                "fluid.inlet_temperature",
                                inlet > boiling && inlet < boiling + ABOVE_BOILING ? boiling : inlet);
            }
            return new OperatingPoint(changed, changed.toCase(), keys);
        } catch (InputException e) {
            throw new InputException(
                    states.get(0).place(),
                    "the logged conditions do not fit the case: " + e.problem(),
                    "Check the columns of the inlet, the pressure, the saturation and the flow, and their units.");
        }
    }

    /** Scales every nozzle's flow, and adds the keys that do so to a list. A rated nozzle may give its pressure drop alone. */
    private static CaseDocument withFlows(CaseDocument file, double factor, List<String> keys) {
        CaseDocument changed = file;
        for (int index = 0; factor > 0 && file.valueAt("nozzles." + index).isPresent(); index++) {
            String key = Stream.of("flow_rate", "flow_rate_each", "flow_rate_total", "pressure_drop")
                    .map(("nozzles." + index + ".")::concat)
                    .filter(name -> file.valueAt(name).isPresent())
                    .findFirst()
                    .orElseThrow();
            Quantity own = file.quantityAt(key).orElseThrow();
            double value = own.value() * (key.endsWith("pressure_drop") ? factor * factor : factor);
            keys.add(key);
            changed = changed.with(key, new Quantity(value, own.unit()).text(DIGITS));
        }
        return changed;
    }

    /** Of the states that have the value; NaN if none has. */
    static double mean(List<Logged> states, ToDoubleFunction<Logged> value) {
        return states.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    /** That at which the fluid boils at a temperature; NaN if there is none. */
    private static double pressureAt(double boiling, Coolant coolant) {
        double pressure = coolant.saturation()
                .filter(any -> !Double.isNaN(boiling))
                .map(own -> coolant.fluid()
                        .saturationBelow(own, own.temperature() - boiling)
                        .pressure())
                .orElse(Double.NaN);
        return Math.abs(boilingPoint(coolant, pressure) - boiling) < 0.01 ? pressure : Double.NaN;
    }

    private static double boilingPoint(Coolant coolant, double pressure) {
        try {
            return coolant.fluid()
                    .saturation(pressure)
                    .map(Saturation::temperature)
                    .orElse(Double.NaN);
        } catch (InvalidCaseException beyondTheFluidsTable) {
            return Double.NaN;
        }
    }
}
