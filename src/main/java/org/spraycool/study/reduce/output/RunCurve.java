package org.spraycool.study.reduce.output;

import java.util.function.ToDoubleFunction;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.study.logs.Estimate;
import org.spraycool.study.logs.Polyline;
import org.spraycool.study.reduce.MeasuredBranches;
import org.spraycool.study.reduce.ReducedPoint;

/**
 * The boiling curve of one run at one set of conditions.
 *
 * @param name the label, with the plateaus' numbers if the run has other conditions too
 */
record RunCurve(String label, String name, CaseDocument conditions, MeasuredBranches branches) {
    static RunCurve of(ReductionOutput.ReducedRun run, MeasuredBranches branches) {
        int first = branches.points.get(0).number();
        int last = branches.points.get(branches.points.size() - 1).number();
        String label = run.logged().label();
        String numbers =
                run.reduction().curves().size() == 1 ? "" : ", no. " + first + (last > first ? " to " + last : "");
        return new RunCurve(
                label, label + numbers, run.logged().conditions().get(first - 1).document(), branches);
    }

    /** A value of the last steady state before its burnout; NaN if it had none. */
    double atBurnout(ToDoubleFunction<ReducedPoint> value) {
        return branches.lastSteady().map(value::applyAsDouble).orElse(Double.NaN);
    }

    /** Of the h on the inlet at a flux, W/(m² K); NaN beyond the measured points. */
    double hAt(double flux, ToDoubleFunction<Estimate> part) {
        return Polyline.at(
                branches.unmixed, ReducedQuantity.FLUX::value, point -> part.applyAsDouble(point.inletH()), flux);
    }
}
