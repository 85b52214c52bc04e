package org.spraycool.study.invert.output;

import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.LENGTH;
import static org.spraycool.format.result.OutputUnit.SPEED;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;
import static org.spraycool.format.result.OutputUnit.TIME;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.spraycool.base.Text;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.simulation.result.QuenchFigures;
import org.spraycool.study.invert.FluxEstimate;
import org.spraycool.study.invert.history.FluxHistory;
import org.spraycool.study.invert.history.FluxHistory.Local;
import org.spraycool.study.invert.history.Stations;

/** The flux above each of several probes that stand apart, and the front that passes them. */
final class LocalFluxOutput {
    private static final String UNLESS_ROUND = "; for a round spray, add its nozzle to the case";

    private LocalFluxOutput() {}

    static void declare(StudyResult result, FluxHistory found, OptionalDouble coolant) {
        Group section =
                result.section("Above each probe").figures(drawn -> drawn.add(FluxHistoryFigures.locals(found)));
        String pattern =
                switch (found.pattern()) {
                    case ROW -> "along the row of probes, and not across it" + UNLESS_ROUND;
                    case HALF_ROW -> "along the row of probes, and alike beyond the centre" + UNLESS_ROUND;
                    case RINGS -> "in rings about the spray's axis";
                    case AREA, UNIFORM -> "in both directions between the probes";
                };
        section.group("inversion").choice("pattern", found.pattern()).line("the flux varies", pattern);
        front(section, found);
        ResultTable<Local> table = section.table("local_peaks", found.locals());
        table.text("probe", Local::probe).shown("Probe");
        table.number("peak_flux", FLUX, atPeak(FluxEstimate::flux)).shown("Peak");
        table.number("peak_flux_low", FLUX, local -> local.history().peakBound(-1))
                .number("peak_flux_high", FLUX, local -> local.history().peakBound(1))
                .range("peak_flux_low", "peak_flux_high")
                .shown("At 95%");
        table.number("peak_time", TIME, atPeak(any -> found.whole().time())).shown("After");
        table.number("peak_temperature", TEMPERATURE, atPeak(FluxEstimate::temperature))
                .shown("Surface");
        table.number("leidenfrost", TEMPERATURE, LocalFluxOutput::leidenfrost).shown("Leidenfrost");
        table.number("arrival", TIME, Local::arrival).shown("Front arrives");

        probesFile(result, found, coolant);
    }

    private static ToDoubleFunction<Local> atPeak(Function<FluxEstimate, double[]> values) {
        return local -> values.apply(local.history().surface())[local.history().peakRow()];
    }

    private static double leidenfrost(Local local) {
        return local.history()
                .leidenfrost()
                .map(QuenchFigures.Point::temperature)
                .orElse(Double.NaN);
    }

    private static void front(Group section, FluxHistory found) {
        if (Double.isNaN(found.frontSpeed())) {
            String none = found.pattern() == Stations.Pattern.AREA
                    ? "its speed needs a row of probes"
                    : "none: no single rise of the flux passes from probe to probe";
            section.line("front", none);
            return;
        }
        List<Local> passed = found.locals().stream()
                .filter(local -> Double.isFinite(local.arrival()))
                .toList();
        String from = Collections.min(passed, Comparator.comparingDouble(Local::arrival))
                .probe();
        String to = Collections.max(passed, Comparator.comparingDouble(Local::arrival))
                .probe();
        section.group("front").text("from", from).text("to", to).number("speed", SPEED, found.frontSpeed());
        String speed = Text.significant(1e3 * found.frontSpeed(), 2);
        section.line("front", speed + " mm/s along the row, from probe '" + from + "' to '" + to + "'");
    }

    private static void probesFile(StudyResult result, FluxHistory found, OptionalDouble coolant) {
        List<Local> locals = found.locals();
        int count = locals.size();
        double[] time = found.whole().time();
        ResultTable<Integer> table = result.table(ResultTable.indices(time.length * count))
                .csv("probes")
                .number("time", TIME, row -> time[row / count])
                .text("probe", row -> locals.get(row % count).probe())
                .number("x", LENGTH, row -> locals.get(row % count).at().x())
                .number("y", LENGTH, row -> locals.get(row % count).at().y());
        List<List<Field>> fields = locals.stream()
                .map(local -> FluxColumns.of(local.history(), coolant))
                .toList();
        for (int index = 0; index < fields.get(0).size(); index++) {
            Field field = fields.get(0).get(index);
            int column = index;
            ToDoubleFunction<Integer> value =
                    row -> fields.get(row % count).get(column).values()[row / count];
            table.number(field.name(), field.unit(), value);
        }
        table.number("z", LENGTH, row -> locals.get(row % count).at().z());
    }
}
