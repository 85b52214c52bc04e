package org.spraycool.study.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spraycool.base.Outline;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;
import org.spraycool.base.WarningKind;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SprayResult;

/**
 * The end of a search.
 *
 * @param trials in the order in which they were made
 * @param best if none is feasible, the one that passes its limits least
 * @param converged false if the search ran out of evaluations
 */
public record Optimum(List<Trial> trials, Trial best, List<Slice> slices, boolean converged) {
    private static final double NEAR = Math.log(1.01);

    /** A share of the range. Where a limit meets a bound, the search comes close to the corner and may not reach it. */
    private static final double AT_BOUND = 0.005;

    /** Where a value stands in its range. */
    public enum Bound {
        NONE,
        LOW,
        HIGH
    }

    /** Trials along one variable's whole range in rising order, with the others at their best values. */
    public record Slice(Variable variable, int index, List<Trial> trials, Trial best) {
        public double value() {
            return valueIn(best);
        }

        public double valueIn(Trial trial) {
            return trial.values()[index];
        }

        public Bound bound() {
            double coordinate = variable.coordinateOf(value());
            return coordinate < AT_BOUND ? Bound.LOW : coordinate > 1 - AT_BOUND ? Bound.HIGH : Bound.NONE;
        }

        /** Whether the variable makes less than 1% of difference over its whole range. */
        public boolean isFlat() {
            return trials.stream().allMatch(this::isNear);
        }

        /** The furthest value tried, downward (-1) or upward (+1), up to which all are feasible and within 1% of the best. */
        public double nearUpTo(int direction) {
            ToDoubleFunction<Trial> beyond = trial -> (valueIn(trial) - value()) * direction;
            return trials.stream()
                    .filter(trial -> beyond.applyAsDouble(trial) > 0)
                    .sorted(Comparator.comparingDouble(beyond))
                    .takeWhile(this::isNear)
                    .reduce(best, (nearer, further) -> further)
                    .values()[index];
        }

        private boolean isNear(Trial trial) {
            return trial.isFeasible() && trial.cost() - best.cost() < NEAR;
        }
    }

    /** The reasons to doubt it. The run is that of the best design. */
    public List<ResultWarning> warnings(Result run) {
        List<ResultWarning> warnings = new ArrayList<>();
        for (Slice slice : slices) {
            String key = slice.variable().key();
            // Upright over the centre is a natural end: beyond it the same poses come again, mirrored.
            boolean upright = key.endsWith(".inclination")
                    && slice.value() == 0
                    && isOverCentre(run.spray().orElseThrow());
            if (slice.isFlat()) {
                String finding =
                        " changes the objective by less than 1% over its range, so its best value means little.";
                warnings.add(new ResultWarning(WarningKind.OPTIMUM_FLAT, key + finding));
            } else if (slice.bound() != Bound.NONE && !upright) {
                String finding = " is on the " + Text.label(slice.bound())
                        + " end of its range. A better design may lie beyond.";
                warnings.add(new ResultWarning(WarningKind.OPTIMUM_ON_BOUND, key + finding));
            }
        }
        if (!converged) {
            warnings.add(new ResultWarning(
                    WarningKind.SEARCH_UNFINISHED,
                    "The search ran out of evaluations before it settled.",
                    "Raise --evaluations, or vary fewer keys."));
        }
        if (best.get(Performance.Metric.RANGES_PASSED) > 0) {
            warnings.add(new ResultWarning(
                    WarningKind.OPTIMUM_OUT_OF_RANGE,
                    "The design lies outside the tested range of its models, as the out-of-range warnings say."
                            + " A search exploits a model's errors, so confirm it on a rig."));
        }
        long unsolved =
                trials.stream().filter(trial -> !trial.message().isEmpty()).count();
        if (unsolved > 0) {
            String finding = " of the designs tried are invalid or could not be solved; evaluations.csv says why.";
            warnings.add(new ResultWarning(WarningKind.DESIGNS_UNSOLVED, unsolved + finding));
        }
        return warnings;
    }

    private static boolean isOverCentre(SprayResult spray) {
        Outline face = spray.outline();
        Vector3 at = spray.emitters().get(0).position();
        double off = Math.hypot(at.x() - face.centreX(), at.y() - face.centreY());
        return spray.emitters().size() == 1 && off < 1e-6;
    }
}
