package org.spraycool.study.reduce;

import java.util.List;
import java.util.OptionalDouble;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.study.logs.Uncertainties;

/**
 * The heat flux, surface temperature and h of each steady state of one run.
 *
 * @param states with the probes zeroed
 * @param area of the test surface, m²
 * @param corrected whether the model corrected them
 * @param points in the log's order
 * @param curves one for each set of conditions in the run
 */
public record Reduction(
        SteadyStates states, double area, boolean corrected, List<ReducedPoint> points, List<MeasuredBranches> curves) {

    /**
     * How to reduce.
     *
     * @param loss the fraction of the power that misses the surface, where the flux comes from the power; it takes the
     *     model's place there
     * @param corrected whether to correct by the three-dimensional model
     * @param jointUncertainty of the contact resistances above the probes, as a fraction at 95%
     * @param correctionUncertainty of the model's losses and of its pattern of cooling, likewise
     */
    public record Settings(
            Uncertainties uncertainties,
            OptionalDouble loss,
            boolean corrected,
            double jointUncertainty,
            double correctionUncertainty) {}
}
