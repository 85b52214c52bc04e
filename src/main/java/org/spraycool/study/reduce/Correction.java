package org.spraycool.study.reduce;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.spraycool.base.NotConvergedException;
import org.spraycool.study.logs.Estimate.Source;
import org.spraycool.study.logs.Fourier.Surface;
import org.spraycool.study.logs.Uncertainties;
import org.spraycool.study.logs.model.LinearHeater;
import org.spraycool.study.logs.model.ModelReadings;
import org.spraycool.study.logs.model.RunModel;
import org.spraycool.study.reduce.ErrorPropagation.Errors;

/**
 * Corrects a one-dimensional reduction. It finds the power and the cooling at which the model's own probes reduce to
 * what the rig's did, and reads the true flux and temperature from the model there.
 */
final class Correction {
    private static final int MOST_PASSES = 20;
    /** The search ends when the power moves by less than this share; a linear step takes up the rest. */
    private static final double SETTLED = 0.02;
    /** If the log loses this many times what the case does, the case has no losses to scale. */
    private static final double MOST_MISSED = 100;

    /** The model's readings at the answer. */
    final ModelReadings model;
    /** The heat that is being stored, W. */
    final double stored;

    private final StraightLine line;
    /** The answer's change for 1 W/m², and for 1 K, in the straight line's. */
    private final Surface perFlux;

    private final Surface perKelvin;
    /** The parts of the answer that are owed to the losses, the spray's pattern, stored heat and the case's finer grid. */
    private final Surface losses;

    private final Surface pattern;
    private final Surface storage;
    private final Surface grid;

    /** One heater under one cooling, on a run's coarse grid and on the case's own. */
    record Grids(LinearHeater coarse, LinearHeater fine) {}

    static Correction of(RunModel rig, Grids grids, StraightLine line) {
        ModelReadings lag = rig.lag(line.plateau());
        LinearHeater uniform = matched(rig.heater.linearised, line, line.surface());
        for (int pass = 0; pass < MOST_PASSES && Double.isFinite(uniform.power() + uniform.sink()); pass++) {
            ModelReadings pattern = rig.pattern.at(uniform.readings().flux() + lag.flux());
            LinearHeater near = uniform.plus(1, pattern).plus(1, lag);
            LinearHeater next = matched(near, line, line.surface());
            double scale =
                    Math.max(Math.abs(near.power()), 1e4 * line.probeSet().area());
            boolean close =
                    Math.abs(next.power() - near.power()) < SETTLED * scale && Math.abs(next.sink() - near.sink()) < 1;
            // An unheated rig may ask for a power a little below zero, at which a nonlinear heater cannot be solved.
            if (pass > 0 && (close || near.power() <= 0)) {
                return new Correction(line, near, pattern, lag, grids);
            }
            uniform = rig.heater.at(next.power(), next.sink());
        }
        throw new NotConvergedException("No power and cooling make the model's probes read as the log's do. Check the"
                + " probes' positions, or add --no-correct.");
    }

    /** From a model that is linear about the answer, with the pattern and the lag that it includes. */
    private Correction(StraightLine line, LinearHeater near, ModelReadings ofPattern, ModelReadings lag, Grids grids) {
        this.line = line;
        Surface measured = line.surface();
        Function<LinearHeater, ModelReadings> answer =
                heater -> matched(heater, line, measured).readings();
        ModelReadings found = answer.apply(near);
        ModelReadings ofGrid = answer.apply(grids.fine()).plus(-1, answer.apply(grids.coarse()));
        model = found.plus(1, ofGrid);
        stored = -(lag.flux() * line.probeSet().area() + lag.lost());
        grid = ofGrid.surface();
        pattern = found.plus(-1, answer.apply(near.plus(-1, ofPattern))).surface();
        storage = found.plus(-1, answer.apply(near.plus(-1, lag))).surface();
        UnaryOperator<Surface> effect = change -> matched(near, line, measured.plus(1, change))
                .readings()
                .plus(-1, found)
                .surface();
        perFlux = effect.apply(new Surface(1, 0));
        perKelvin = effect.apply(new Surface(0, 1));
        // A gradient would need no correction for losses if the neck were at the temperature of its surroundings.
        Surface cooled = new Surface(0, -line.excess());
        losses = line.hasGradient()
                ? effect.apply(cooled).plus(-1, cooled)
                : effect.apply(new Surface(found.lost() / line.probeSet().area(), 0));
    }

    /** The model, moved linearly to the power and the sink at which its probes reduce to a given answer. */
    private static LinearHeater matched(LinearHeater model, StraightLine line, Surface wanted) {
        Function<LinearHeater, Surface> reduced =
                heater -> line.probeSet().reduce(heater.readings().probes(), heater.power());
        double watts = 1e4 * line.probeSet().area();
        Surface seen = reduced.apply(model);
        Surface stronger = reduced.apply(model.moved(watts, 0)).plus(-1, seen);
        Surface hotter = reduced.apply(model.moved(0, 1)).plus(-1, seen);
        Surface miss = wanted.plus(-1, seen);
        double determinant = cross(stronger, hotter);
        return model.moved(watts * cross(miss, hotter) / determinant, cross(stronger, miss) / determinant);
    }

    private static double cross(Surface first, Surface second) {
        return first.flux() * second.temperature() - first.temperature() * second.flux();
    }

    /** Corrects one trial's straight line. The losses and the pattern are uncertain by {@code share} of their effects. */
    Surface apply(Surface trial, double share, Errors errors) {
        Surface change = trial.plus(-1, line.surface());
        // The case's grid may be out by as much as it differs from the coarse one.
        return model.surface()
                .plus(change.flux(), perFlux)
                .plus(change.temperature(), perKelvin)
                .plus(errors.within(lossUncertainty(share), Source.CORRECTION), losses)
                .plus(errors.within(share, Source.CORRECTION), pattern)
                .plus(errors.within(1, Source.CORRECTION), grid)
                .plus(errors.within(Uncertainties.STORAGE, Source.STORAGE), storage);
    }

    /** The log's own balance of heat may show that the case's losses are further off than is stated. */
    private double lossUncertainty(double stated) {
        double lost =
                line.plateau().power().value() - model.flux() * line.probeSet().area() - stored;
        // More heat than the room can give is a fault of the log, which a wider interval would hide.
        double least = (1 + Uncertainties.CORRECTION) * Math.min(0, model.lost());
        double missed = Math.abs(Math.max(least, lost) / model.lost() - 1);
        return missed > stated && missed < MOST_MISSED ? missed : stated;
    }

    /** The heat that a rig has to give beyond its power, if it is cooling down or is colder than the room, W. */
    double gained() {
        return -Math.min(0, stored) - Math.min(0, model.lost());
    }
}
