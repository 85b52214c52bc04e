package org.spraycool.study.fit;

import java.util.List;
import java.util.Map;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.study.leastsquares.FitIntervals;
import org.spraycool.study.leastsquares.FitKey;
import org.spraycool.study.logs.Estimate;

/**
 * The keys that a fit has found, from plateaus or from a transient.
 *
 * @param correlations between the keys' errors, in their order; NaN for a key that the data do not see
 * @param rms of the residuals, K
 */
public record FittedKeys(
        List<Value> values, double[][] correlations, double rms, int evaluations, List<ResultWarning> warnings) {
    /** One key in SI, with its 95% interval, and the shares of its variance in the order of {@link Estimate.Source}. */
    public record Value(FitKey key, double value, FitIntervals.Interval interval, Map<Estimate.Source, Double> shares) {
        public String name() {
            return key.name();
        }
    }

    void warn(WarningKind kind, String finding) {
        warnings.add(new ResultWarning(kind, finding));
    }
}
