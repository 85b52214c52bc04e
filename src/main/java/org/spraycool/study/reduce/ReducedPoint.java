package org.spraycool.study.reduce;

import java.util.Optional;
import org.spraycool.study.logs.Estimate;
import org.spraycool.study.logs.Plateau;

/**
 * One plateau as a point of a boiling curve, in SI and kelvin. An estimate that does not apply is not known.
 *
 * @param line the result before any correction by the model
 * @param inletH known if heat flows to a liquid that is colder than the surface
 * @param saturationH the same on the boiling point
 * @param lost the power less what crosses the surface; known if both were measured or modelled
 * @param stored the part of that which the rig is storing, W; NaN without the model
 * @param abovePower whether more heat crosses the surface than the power and the rig's surroundings can supply
 */
public record ReducedPoint(
        StraightLine line,
        Estimate flux,
        Estimate surfaceTemperature,
        Estimate superheat,
        Estimate inletH,
        Estimate saturationH,
        Estimate lost,
        double stored,
        boolean abovePower,
        Optional<Misfit> misfit) {

    /** Where a plateau stands against burnout, unless its flux cannot be true. */
    public enum State {
        STEADY,
        LAST_BEFORE_BURNOUT,
        PAST_BURNOUT,
        ABOVE_POWER
    }

    public int number() {
        return line.number();
    }

    public Plateau plateau() {
        return line.plateau();
    }

    /** Whether the flux is above zero by more than its uncertainty. */
    public boolean isHeated() {
        return flux.value() > flux.uncertainty();
    }

    public State state() {
        if (abovePower && lost.value() < -lost.uncertainty()) {
            return State.ABOVE_POWER;
        } else if (plateau().pastBurnout()) {
            return State.PAST_BURNOUT;
        }
        return plateau().burnout().isPresent() ? State.LAST_BEFORE_BURNOUT : State.STEADY;
    }

    /** The flux that the power of the following burnout would have given at the same loss fraction; NaN without one. */
    public double nextFlux() {
        return flux.value()
                * plateau().burnout().map(Plateau.Burnout::power).orElse(Double.NaN)
                / plateau().power().value();
    }
}
