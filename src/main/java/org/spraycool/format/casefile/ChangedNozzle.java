package org.spraycool.format.casefile;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spraycool.format.text.InputException;
import org.spraycool.spray.nozzle.Atomisation;
import org.spraycool.units.Quantity;

/**
 * A nozzle whose flow or pressure drop is being changed, or the number of copies that share its flow. It keeps its
 * discharge coefficient, so its flow and its drops' speed go as the root of the pressure drop, and their size follows the
 * drop-size correlation. What the user has stated is obeyed, in any order, and with another orifice it is another nozzle.
 *
 * @param path of the item in {@code nozzles}
 * @param before the case before the first of these changes
 * @param stated the nozzle's keys that have been changed since
 */
public record ChangedNozzle(String path, CaseDocument before, List<String> stated) {
    /** A nozzle's path, and one of its keys that moves with others or moves them. */
    static final Pattern LINKED = Pattern.compile(
            "(nozzles\\.\\d+)\\.(flow_rate\\w*|pressure_drop|orifice|speed|sauter_diameter|pattern)(\\.\\w+(\\.(count|rows|columns))?)?");

    private static final String TOTAL = "flow_rate_total";
    private static final List<String> FLOWS = List.of("flow_rate", "flow_rate_each", TOTAL);
    private static final String PRESSURE = "pressure_drop";
    private static final String ORIFICE = "orifice";
    private static final String PATTERN = "pattern";
    private static final int DIGITS = 9;

    /** With one more key stated. A flow and a pressure drop that are both stated set the discharge coefficient for later changes. */
    ChangedNozzle stating(String name, CaseDocument present) {
        boolean restated = stated.contains(PRESSURE) && !Collections.disjoint(stated, FLOWS);
        boolean again = restated && stated.contains(name) && !name.equals(PATTERN);
        List<String> all = Stream.concat(stated.stream(), Stream.of(name)).toList();
        return again ? new ChangedNozzle(path, present, List.of(name)) : new ChangedNozzle(path, before, all);
    }

    /** The changed case, with the keys that follow. */
    CaseDocument follow(CaseDocument changed) {
        // A rating gives the other of flow and pressure drop itself.
        boolean rated = changed.valueAt(key("rated")).isPresent();
        boolean sameOrifice = !stated.contains(ORIFICE);
        if (stated.contains(PRESSURE)) {
            double root = Math.sqrt(ratio(changed, PRESSURE));
            CaseDocument now = changed;
            for (String flow : FLOWS) {
                double more = flow.equals(TOTAL) ? copies(changed) / copies(before) : 1;
                now = scaled(now, flow, sameOrifice && root > 0 ? more * root : 1, rated);
            }
            return withDrops(now, known(ratio(now, PRESSURE), now), 1);
        }
        // Under a total flow, another number of copies changes the flow of each.
        boolean shared = stated.contains(PATTERN) && before.valueAt(key(TOTAL)).isPresent();
        double each = flowOfEach(changed);
        if (Double.isNaN(each) || (!shared && Collections.disjoint(stated, FLOWS))) {
            return changed;
        }
        double pressure = sameOrifice ? known(Math.pow(each / flowOfEach(before), 2), changed) : 1;
        return withDrops(scaled(changed, PRESSURE, pressure, rated), pressure, 1);
    }

    /**
     * The changed case for a search among nozzles of one design, whose flow goes as orifice² √(pressure drop). Whichever
     * of the three is not stated follows; the pressure drop does, if only the orifice is.
     */
    public CaseDocument withOtherOrifice(CaseDocument changed) {
        String name = FLOWS.stream()
                .filter(each -> before.valueAt(key(each)).isPresent())
                .findFirst()
                .orElseThrow();
        double flow = stated.contains(name) ? ratio(changed, name) : 1;
        double orifice = stated.contains(ORIFICE)
                ? ratio(changed, ORIFICE)
                : Math.sqrt(flow / Math.sqrt(ratio(changed, PRESSURE)));
        double pressure =
                stated.contains(PRESSURE) ? ratio(changed, PRESSURE) : Math.pow(flow / (orifice * orifice), 2);
        CaseDocument now = scaled(changed, name, orifice * orifice * Math.sqrt(pressure), false);
        now = scaled(now, PRESSURE, pressure, false);
        return withDrops(scaled(now, ORIFICE, orifice, false), pressure, orifice);
    }

    /** Scales the drops by the ratios of the pressure drop and of the orifice. */
    private CaseDocument withDrops(CaseDocument now, double pressure, double orifice) {
        double size = orifice * Math.pow(pressure * Math.pow(orifice, 1.5), Atomisation.SIZE_EXPONENT);
        return scaled(scaled(now, "speed", Math.sqrt(pressure), false), "sauter_diameter", size, false);
    }

    /** Scales or removes a key that the nozzle had, unless it is stated. */
    private CaseDocument scaled(CaseDocument now, String name, double ratio, boolean remove) {
        return before.quantityAt(key(name))
                .filter(own -> !stated.contains(name))
                .map(own -> remove ? "null" : new Quantity(ratio * own.value(), own.unit()).text(DIGITS))
                .map(text -> now.following(key(name), text))
                .orElse(now);
    }

    /** A ratio of pressure drops, or else a rating's; 1 if it cannot be told, and the reader then reports the bad value. */
    private double known(double pressure, CaseDocument now) {
        boolean byRating = Double.isNaN(pressure) && now.valueAt(key("rated")).isPresent();
        double ratio = byRating ? ratedPressure(now) / ratedPressure(before) : pressure;
        return ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
    }

    private double flowOfEach(CaseDocument document) {
        double own = number(document, "flow_rate", number(document, "flow_rate_each", Double.NaN));
        return Double.isNaN(own) ? number(document, TOTAL, Double.NaN) / copies(document) : own;
    }

    private double copies(CaseDocument document) {
        return Stream.of("row.count", "ring.count", "grid.rows", "grid.columns")
                .mapToDouble(count -> number(document, "pattern." + count, 1))
                .reduce(1, (a, b) -> a * b);
    }

    private double number(CaseDocument document, String name, double ifAbsent) {
        return document.quantityAt(key(name)).map(Quantity::si).orElse(ifAbsent);
    }

    private double ratio(CaseDocument now, String name) {
        return number(now, name, Double.NaN) / number(before, name, Double.NaN);
    }

    /** Between a rated nozzle's flow and its pressure drop the liquid enters, so the case is read. */
    private double ratedPressure(CaseDocument document) {
        try {
            return document.withOnly(path).nozzles().get(0).pressureDrop().orElse(Double.NaN);
        } catch (InputException incomplete) {
            return Double.NaN;
        }
    }

    private String key(String name) {
        return path + "." + name;
    }
}
