package org.spraycool.simulation.unsteady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.simulation.result.History;
import org.spraycool.simulation.steady.SteadyRun;

/**
 * How near a transient comes to CHF: the worst of its loads over the steady load at CHF, at that moment's flow.
 *
 * @param chf with that load ratio, unless no power drives the case or the spray never runs
 * @param hottestAtFlow the temperature of the surface's hottest point at CHF, for each flow that was traced
 */
record ChfMargin(ChfResult chf, Map<Double, Double> hottestAtFlow, List<ResultWarning> warnings) {
    /** Each flow costs a boiling curve, so along a ramp at most this many are solved. */
    private static final int MOST_FLOWS = 6;

    /** CHF rises about as this power of the flow; it only picks the moments that are worth solving for. */
    private static final double FLOW_EXPONENT = 0.35;

    /**
     * @param ofTrace the load ratio of a power trace, as {@link TraceMargin} finds it
     * @param onTrace whether the power at CHF is the mean power at which the trace burns out
     */
    static ChfMargin of(
            SteadyRun steady, Drive drive, List<History.Sample> samples, OptionalDouble ofTrace, boolean onTrace) {
        Map<Double, Double> hottestAtFlow = new TreeMap<>(Map.of(1.0, steady.hottestAtChf(1)));
        if (!(drive.power() > 0)) {
            return new ChfMargin(steady.chf(steady.loadAtChf(1), OptionalDouble.empty()), hottestAtFlow, List.of());
        }
        TreeMap<Double, Double> loadAtFlow = new TreeMap<>();
        for (History.Sample sample : samples) {
            if (sample.flowFactor() > 0) {
                loadAtFlow.merge(sample.flowFactor(), sample.power() / drive.power(), Math::max);
            }
        }
        // The surface is dry between pulses, so on average it sheds at most the duty's share of the CHF.
        double duty = drive.time().pulse().map(TimeSettings.Pulse::duty).orElse(1.0);
        List<Map.Entry<Double, Double>> hardest = loadAtFlow.entrySet().stream()
                .sorted(Comparator.comparingDouble(at -> -at.getValue() / Math.pow(at.getKey(), FLOW_EXPONENT)))
                .limit(MOST_FLOWS)
                .toList();
        hardest.forEach(at -> hottestAtFlow.computeIfAbsent(at.getKey(), steady::hottestAtChf));
        DoubleStream ofPower = hardest.stream()
                .filter(at -> ofTrace.isEmpty() || !drive.isPlain())
                .mapToDouble(at -> at.getValue() / (duty * steady.loadAtChf(at.getKey())));
        OptionalDouble ratio = DoubleStream.concat(ofPower, ofTrace.stream())
                .filter(value -> value >= 0 && Double.isFinite(value))
                .max();
        ChfResult chf = steady.chf(onTrace && ratio.isPresent() ? 1 / ratio.getAsDouble() : steady.loadAtChf(1), ratio);
        List<ResultWarning> warnings = new ArrayList<>();
        if (duty < 1 || loadAtFlow.keySet().stream().anyMatch(flow -> flow != 1)) {
            warnings.add(new ResultWarning(
                    WarningKind.CHF_AT_OWN_FLOW,
                    "The CHF is that of a steady spray at the case's own flow. Only the load ratio allows for the"
                            + " pulses and the changes of flow."));
        }
        double worst = ratio.orElse(0);
        History.Sample last = samples.get(samples.size() - 1);
        if (worst > 1) {
            warnings.add(new ResultWarning(
                    WarningKind.ABOVE_CHF,
                    Text.format(
                            "At its worst the load is %.0f%% of that at CHF: if that is kept up, the surface burns out.",
                            100 * worst)));
        } else if (drive.scheduledFlow(last.time()) == 0 && last.power() > 0) {
            warnings.add(new ResultWarning(
                    WarningKind.ABOVE_CHF,
                    "At the end the spray is off and the power is on, which the load ratio leaves out."));
        } else {
            chf.withinInterval(worst).ifPresent(warnings::add);
        }
        return new ChfMargin(chf, hottestAtFlow, warnings);
    }

    /** At the nearest flow that was traced; with the spray off, at the case's own. */
    double hottestAtChf(double flow) {
        double wanted = flow > 0 ? flow : 1;
        return hottestAtFlow.entrySet().stream()
                .min(Comparator.comparingDouble(at -> Math.abs(at.getKey() - wanted)))
                .orElseThrow()
                .getValue();
    }
}
