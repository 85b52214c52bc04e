package org.spraycool.study.optimize.output;

import java.util.ArrayList;
import java.util.List;
import org.spraycool.base.Outline;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;
import org.spraycool.base.WarningKind;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.study.optimize.Optimum;
import org.spraycool.study.optimize.Performance;

/** The reasons to doubt an optimum. */
final class OptimumWarnings {
    private OptimumWarnings() {}

    /** The run is that of the best design. */
    static List<ResultWarning> of(Optimum optimum, Result run) {
        List<ResultWarning> warnings = new ArrayList<>();
        for (Optimum.Slice slice : optimum.slices()) {
            String key = slice.variable().key();
            // Upright over the centre is a natural end: beyond it the same poses come again, mirrored.
            boolean upright = key.endsWith(".inclination")
                    && slice.value() == 0
                    && isOverCentre(run.spray().orElseThrow());
            if (slice.isFlat()) {
                String finding =
                        " changes the objective by less than 1% over its range, so its best value means little.";
                warnings.add(new ResultWarning(WarningKind.OPTIMUM_FLAT, key + finding));
            } else if (slice.bound() != Optimum.Bound.NONE && !upright) {
                String finding = " is on the " + Text.label(slice.bound())
                        + " end of its range. A better design may lie beyond.";
                warnings.add(new ResultWarning(WarningKind.OPTIMUM_ON_BOUND, key + finding));
            }
        }
        if (!optimum.converged()) {
            warnings.add(new ResultWarning(
                    WarningKind.SEARCH_UNFINISHED,
                    "The search ran out of evaluations before it settled.",
                    "Raise --evaluations, or vary fewer keys."));
        }
        if (optimum.best().performance().get(Performance.Metric.RANGES_PASSED) > 0) {
            warnings.add(new ResultWarning(
                    WarningKind.OPTIMUM_OUT_OF_RANGE,
                    "The design lies outside the tested range of its models, as the out-of-range warnings say."
                            + " A search exploits a model's errors, so confirm it on a rig."));
        }
        long unsolved = optimum.trials().stream()
                .filter(trial -> !trial.message().isEmpty())
                .count();
        if (unsolved > 0) {
            String finding = " of the designs tried are invalid or could not be solved; evaluations.csv says why.";
            warnings.add(new ResultWarning(WarningKind.DESIGNS_UNSOLVED, unsolved + finding));
        }
        return warnings;
    }

    private static boolean isOverCentre(SprayResult spray) {
        Outline face = spray.outline();
        Vector3 at = spray.emitters().get(0).position();
        double off = Math.hypot(2 * at.x() - face.xMin() - face.xMax(), 2 * at.y() - face.yMin() - face.yMax());
        return spray.emitters().size() == 1 && off < 1e-6;
    }
}
