package org.spraycool.study.invert.history;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.material.SolidProperty;

/** Adds to a log's warnings what its inversion leaves unknown. */
record HistoryWarnings(ProbedHeater probed, PreparedLog log) {
    /** A property is held level beyond its table, which does no harm within this many kelvin. */
    private static final double NEAR_TABLE = 25;

    /** Over this many kelvin, a metal's properties may change by half. */
    private static final double WIDE_RANGE = 300;

    /** Names a probe that the model misses, with its lag if that explains most of the misfit. */
    void ofMisfit(int probe, double[] residuals, double scatter) {
        String name = probed.name(probe);
        String misfit = Text.format(
                "by %s K (RMS), which is %s times its noise.",
                Text.significant(scatter, 2), Text.significant(scatter / log.noise[probe], 2));
        if (probed.leads.contains(probe)) {
            log.warn(
                    WarningKind.POOR_FIT,
                    "The model misses probe '" + name + "' " + misfit,
                    "Check its depth, the properties and any --noise.");
            return;
        }
        SimpleRegression fit = new SimpleRegression();
        int reach = 1 + log.rows() / 100;
        for (int row = reach; row + reach < log.rows(); row++) {
            double fall = log.values[probe][row - reach] - log.values[probe][row + reach];
            if (Double.isFinite(fall + residuals[row])) {
                fit.addData(fall / (log.time[row + reach] - log.time[row - reach]), residuals[row]);
            }
        }
        String lead = "'" + probed.name(probed.leadOf(probe)) + "' ";
        String shift = (fit.getSlope() > 0 ? "lags " : "runs ahead of ") + lead + "by about "
                + Text.significant(Math.abs(fit.getSlope()), 2) + " s more than conduction explains.";
        log.warn(
                WarningKind.PROBES_DISAGREE,
                "Probe '" + name + "' " + (fit.getRSquare() > 0.5 ? shift : "disagrees with " + lead + misfit),
                "The flux follows the shallowest probe, and its bands include what the others give. Check the probes'"
                        + " contact and depths, and the properties.");
    }

    /** Of the grid, the material, and the start and the peak of a place's history. */
    void ofResult(SurfaceHistory history, FluxHistory.Start start) {
        // The probes decide how many cells the surface needs.
        probed.krylov.model.warnings().stream()
                .filter(warning -> warning.kind() != WarningKind.COARSE_SURFACE)
                .forEach(log.warnings::add);
        ofProperties(MapArithmetic.statistics(history.surface().temperature()));
        double[] flux = history.surface().flux();
        double[] time = history.time();
        int peak = history.strongestRow();
        double height = Math.abs(flux[peak]);
        if (start == FluxHistory.Start.UNIFORM
                && IntStream.rangeClosed(0, history.rowAt(time[0] + probed.delay))
                        .anyMatch(row -> Math.abs(flux[row])
                                > Math.max(2 * history.surface().fluxError()[row], 0.02 * height))) {
            log.warn(
                    WarningKind.RUNNING_START,
                    "Heat already flows at the first row, where the heater is taken to be at one temperature.",
                    "If the flow began earlier, the first part of the result is wrong: start the log sooner,"
                            + " or add --steady-start if the heater was steady.");
        }
        int before = history.rowAt(time[peak] - probed.delay);
        if (peak > 0 && peak + 1 < time.length && Math.abs(flux[peak - 1] + flux[peak + 1]) < 1.6 * height) {
            log.warn(
                    WarningKind.SLOW_LOG,
                    "The peak lasts only a row or two, so its height and its temperature are rough.",
                    "Log faster.");
        } else if (before >= 0 && Math.abs(flux[before] + flux[history.rowAt(time[peak] + probed.delay)]) < height) {
            log.warn(
                    WarningKind.PROBE_TOO_DEEP,
                    "Probe '" + probed.name(probed.quickest)
                            + "' is too deep for so short a peak: it feels the surface only after "
                            + Text.significant(probed.delay, 2) + " s.",
                    "The true peak may be shorter and higher than its band.");
        }
    }

    private void ofProperties(DoubleSummaryStatistics range) {
        List<SolidProperty> tables = List.of(
                probed.top.conductivity().variation(), probed.top.specificHeat().orElseThrow());
        boolean constant =
                range.getMax() - range.getMin() > WIDE_RANGE && tables.stream().anyMatch(SolidProperty::isConstant);
        boolean beyond = tables.stream()
                .filter(table -> !table.isConstant())
                .anyMatch(table -> range.getMin() < table.firstTemperature() - NEAR_TABLE
                        || range.getMax() > table.lastTemperature() + NEAR_TABLE);
        if (constant || beyond) {
            log.warn(
                    beyond ? WarningKind.OUT_OF_RANGE : WarningKind.CONSTANT_PROPERTY,
                    "The surface runs from " + Math.round(Celsius.fromKelvin(range.getMin())) + " to "
                            + Math.round(Celsius.fromKelvin(range.getMax()))
                            + " °C, but the case holds a property level "
                            + (beyond ? "beyond its table." : "throughout."),
                    "Give the material a conductivity_table and a specific_heat_table that both cover the log.");
        }
    }
}
