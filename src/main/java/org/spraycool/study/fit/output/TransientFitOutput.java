package org.spraycool.study.fit.output;

import org.apache.commons.math3.util.MathArrays;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.study.fit.Fit;
import org.spraycool.study.fit.TransientFit;
import org.spraycool.study.invert.history.CoolingLog;

/** The result of a fit to a transient. */
public final class TransientFitOutput {
    private TransientFitOutput() {}

    public static StudyResult of(CaseDocument file, CoolingLog log, TransientFit fit) {
        KeysOutput keys = new KeysOutput("Fit to a transient", file, fit.keys, Fit.Cooling.CASE);
        double[] time = log.time();
        ResultTable<Integer> table = keys.result.table(ResultTable.indices(time.length));
        table.csv("residuals").number("time", OutputUnit.TIME, row -> time[row]);
        Plot temperatures = Plot.inTime("Probes", Scale.temperature("Temperature"));
        Plot residuals = Plot.inTime("Measured minus modelled", Scale.of("Residual", "K"));
        for (int probe = 0; probe < fit.modelled.length; probe++) {
            String name = log.probes().get(probe).probe().name();
            double[] measured = log.probes().get(probe).readings();
            double[] modelled = fit.modelled[probe];
            table.number("measured_" + name, OutputUnit.TEMPERATURE, row -> measured[row])
                    .number("modelled_" + name, OutputUnit.TEMPERATURE, row -> modelled[row])
                    .number("residual_" + name, OutputUnit.KELVINS, row -> measured[row] - modelled[row]);
            temperatures.add(Trace.line(name, time, measured));
            temperatures.add(Trace.line(name + ", fitted", time, modelled).dashed());
            residuals.add(Trace.line(name, time, MathArrays.ebeSubtract(measured, modelled)));
        }
        keys.fittedCase
                .optional("initial_temperature", OutputUnit.TEMPERATURE, fit.initialTemperature)
                .shown("starts at", ", as in the first row")
                .figures(page -> page.add(temperatures).add(residuals));
        return keys.result;
    }
}
