package org.spraycool.validation.measure;

import org.spraycool.fluid.Liquid;
import org.spraycool.simulation.Case;
import org.spraycool.spray.analytic.Footprint;
import org.spraycool.spray.nozzle.Atomisation;
import org.spraycool.validation.Bench;
import org.spraycool.validation.ManifestRow;

/** The numbers of a nozzle that no verb gives. */
final class NozzleMeasures {
    private static final double ORIFICE = 0.762e-3;
    private static final double AIR_DENSITY = 1.18;

    /** Balıkcı (2013), who gives no conductivities; none is used here. */
    private static final Liquid FC72 = new Liquid(1697, 1100, 6.40e-4, 0.057, 0.010);

    private static final Liquid FC84 = new Liquid(1735, 1095.6, 5.79e-4, 0.06, 0.012);

    private NozzleMeasures() {}

    /** The largest errors: relative for Re, and absolute for We, which is printed in whole numbers. */
    record Balikci(double reynolds, double weber) {}

    static Footprint footprint(Bench bench, Case given) {
        return bench.simulation().check(given).emitters().get(0).footprint().orElseThrow();
    }

    /** The Reynolds and Weber numbers of the drop-size correlation, against those that he prints. */
    static Balikci balikci(Bench bench, String fluid) {
        Liquid liquid = fluid.equals("FC-72") ? FC72 : FC84;
        double reynolds = Double.NEGATIVE_INFINITY;
        double weber = Double.NEGATIVE_INFINITY;
        for (ManifestRow row : bench.data("balikci-nozzle.csv")) {
            if (row.text("fluid").equals(fluid)) {
                double drop = 1e5 * row.number("pressure_drop_bar");
                reynolds = Math.max(
                        reynolds, Math.abs(Atomisation.reynolds(liquid, ORIFICE, drop) / row.number("reynolds") - 1));
                weber = Math.max(
                        weber, Math.abs(Atomisation.weber(liquid, AIR_DENSITY, ORIFICE, drop) - row.number("weber")));
            }
        }
        return new Balikci(reynolds, weber);
    }
}
