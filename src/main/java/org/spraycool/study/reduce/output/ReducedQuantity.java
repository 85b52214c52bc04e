package org.spraycool.study.reduce.output;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.study.logs.Estimate;
import org.spraycool.study.logs.output.LogOutput;
import org.spraycool.study.reduce.ReducedPoint;
import org.spraycool.study.reduce.output.PlateauTables.Row;

/** A quantity that each plateau is reduced to, with its uncertainty. */
record ReducedQuantity(String name, String label, OutputUnit unit, Function<ReducedPoint, Estimate> estimate) {
    static final ReducedQuantity FLUX = new ReducedQuantity("heat_flux", "flux", OutputUnit.FLUX, ReducedPoint::flux);
    static final ReducedQuantity SURFACE = new ReducedQuantity(
            "surface_temperature", "surface", OutputUnit.TEMPERATURE, ReducedPoint::surfaceTemperature);
    static final ReducedQuantity H_INLET =
            new ReducedQuantity("h_inlet", "h (inlet)", OutputUnit.COEFFICIENT, ReducedPoint::inletH);
    static final ReducedQuantity H_SATURATION =
            new ReducedQuantity("h_saturation", "h (sat.)", OutputUnit.COEFFICIENT, ReducedPoint::saturationH);
    static final ReducedQuantity LOST = new ReducedQuantity("lost", "lost", OutputUnit.POWER, ReducedPoint::lost);
    static final ReducedQuantity SUPERHEAT =
            new ReducedQuantity("superheat", "superheat", OutputUnit.KELVINS, ReducedPoint::superheat);

    static final List<ReducedQuantity> AT_SURFACE = List.of(FLUX, SURFACE, H_INLET, H_SATURATION);
    static final List<ReducedQuantity> ALL = List.of(FLUX, SURFACE, H_INLET, H_SATURATION, LOST);

    double value(ReducedPoint point) {
        return estimate.apply(point).value();
    }

    double uncertainty(ReducedPoint point) {
        return estimate.apply(point).uncertainty();
    }

    private ToDoubleFunction<Row> ofRow(ToDoubleFunction<Estimate> part) {
        return row -> part.applyAsDouble(estimate.apply(row.point()));
    }

    void addValue(ResultTable<Row> table) {
        table.number(name, unit, ofRow(Estimate::value)).summarisedAs(unit.key(name) + ".value");
    }

    /** In the summary it comes with its shares. */
    void addUncertainty(ResultTable<Row> table) {
        boolean temperature = unit.equals(OutputUnit.TEMPERATURE);
        table.number(name + "_uncertainty", temperature ? OutputUnit.KELVINS : unit, ofRow(Estimate::uncertainty))
                .summarisedAs(unit.key(name) + ".uncertainty")
                .column(name)
                .shown(label);
        table.summarisedWith((object, row) -> {
            Estimate found = estimate.apply(row.point());
            if (found.isKnown()) {
                Group own = object.group(unit.key(name));
                double relative = temperature ? Double.NaN : found.uncertainty() / Math.abs(found.value());
                LogOutput.shares(own.optional("relative_uncertainty", OutputUnit.FRACTION, relative), found.shares());
            }
        });
    }

    void addMonteCarloInterval(ResultTable<Row> table) {
        table.number(name + "_low", unit, ofRow(Estimate::low)).summarisedAs(unit.key(name) + ".monte_carlo_low");
        table.number(name + "_high", unit, ofRow(Estimate::high)).summarisedAs(unit.key(name) + ".monte_carlo_high");
    }

    /** The point's Monte Carlo interval, and what makes up its variance. */
    String spread(ReducedPoint point) {
        Estimate found = estimate.apply(point);
        return found.isKnown() ? unit.range(found.low(), found.high()) + "; " + LogOutput.shares(found.shares()) : "";
    }

    /** The value and its uncertainty in words; empty if the point has none. */
    String text(ReducedPoint point) {
        return estimate.apply(point).isKnown() ? unit.plusMinus(value(point), uncertainty(point)) : "";
    }
}
