package org.spraycool.format.casefile;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spraycool.format.text.InputException;
import org.spraycool.spray.nozzle.Atomisation;
import org.spraycool.units.Quantity;

/**
 * A nozzle whose flow or pressure drop is being changed. It keeps its discharge coefficient, so its flow and its drops'
 * speed go as the root of the pressure drop, and their size follows the drop-size correlation. What the user has stated
 * is obeyed, in any order, and with another orifice it is another nozzle.
 *
 * @param path of the item in {@code nozzles}
 * @param before the case before the first of these changes
 * @param stated the nozzle's keys that have been changed since
 */
public record ChangedNozzle(String path, CaseDocument before, List<String> stated) {
    /** A nozzle's path, and one of its keys that moves with others or moves them. */
    static final Pattern LINKED =
            Pattern.compile("(nozzles\\.\\d+)\\.(flow_rate\\w*|pressure_drop|orifice|speed|sauter_diameter)");

    private static final List<String> FLOWS = List.of("flow_rate", "flow_rate_each", "flow_rate_total");
    private static final String PRESSURE = "pressure_drop";
    private static final String ORIFICE = "orifice";
    private static final int DIGITS = 9;

    ChangedNozzle stating(String name) {
        return new ChangedNozzle(
                path,
                before,
                Stream.concat(stated.stream(), Stream.of(name)).distinct().toList());
    }

    /** Whether both flow and pressure drop are stated, which gives the nozzle a new discharge coefficient. */
    boolean isRestated() {
        return stated.contains(PRESSURE) && !Collections.disjoint(stated, FLOWS);
    }

    /** The changed case, with the keys that follow. */
    CaseDocument follow(CaseDocument changed) {
        if (!stated.contains(PRESSURE) && Collections.disjoint(stated, FLOWS)) {
            return changed;
        }
        // A rating gives the other of flow and pressure drop itself.
        boolean rated = changed.valueAt(key("rated")).isPresent();
        double ratio = rated || stated.contains(ORIFICE) ? 1 : pressureRatio(changed);
        CaseDocument now = scaled(changed, PRESSURE, ratio, rated);
        for (String flow : FLOWS) {
            now = scaled(now, flow, Math.sqrt(ratio), rated);
        }
        ratio = stated.contains(ORIFICE) && !stated.contains(PRESSURE) ? 1 : pressureRatio(now);
        return withDrops(now, ratio, 1);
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

    /** 1 if it cannot be told; the reader then reports the bad value at its own place. */
    private double pressureRatio(CaseDocument now) {
        double ratio = stated.contains(PRESSURE)
                ? ratio(now, PRESSURE)
                : FLOWS.stream()
                        .filter(stated::contains)
                        .mapToDouble(flow -> Math.pow(ratio(now, flow), 2))
                        .sum();
        if (Double.isNaN(ratio) && now.valueAt(key("rated")).isPresent()) {
            ratio = ratedPressure(now) / ratedPressure(before);
        }
        return ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
    }

    private double ratio(CaseDocument now, String name) {
        return now.quantityAt(key(name)).map(Quantity::si).orElse(Double.NaN)
                / before.quantityAt(key(name)).map(Quantity::si).orElse(Double.NaN);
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
