package org.spraycool.study.reduce;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.spraycool.study.logs.Estimate;
import org.spraycool.study.logs.Estimate.Source;
import org.spraycool.study.logs.Fourier.Surface;
import org.spraycool.study.logs.Plateau;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.study.logs.Uncertainties;
import org.spraycool.study.reduce.ErrorPropagation.Errors;

/**
 * Every error of one plateau's reduction, and the point with the uncertainties that follow from them.
 *
 * @param commonError the standard deviation of an error that the probes share, K
 */
record ErrorBudget(
        StraightLine line, Optional<Correction> correction, Reduction.Settings settings, double commonError) {
    /** The flux may exceed the power by the meter's uncertainty, or by this share for rounding. */
    private static final double ROUNDING = 0.002;

    ReducedPoint point() {
        Optional<Misfit> misfit = Misfit.of(line, correction, settings.uncertainties());
        double boilingPoint = line.boilingPoint();
        List<Estimate> found = ErrorPropagation.through(errors -> trial(errors, misfit, boilingPoint));
        Estimate flux = found.get(0);
        Estimate lost = found.get(5);
        boolean flows = flux.value() > flux.uncertainty();
        UnaryOperator<Estimate> asH = h -> flows && h.value() > 0 && Double.isFinite(h.value()) ? h : Estimate.NONE;
        double gained = (1 + Uncertainties.CORRECTION)
                * correction.map(Correction::gained).orElse(0.0);
        double meter = Math.max(ROUNDING, settings.uncertainties().power());
        double allowed = gained + meter * line.plateau().power().value();
        return new ReducedPoint(
                line,
                flux,
                found.get(1),
                found.get(2),
                asH.apply(found.get(3)),
                asH.apply(found.get(4)),
                line.hasGradient() || correction.isPresent() ? lost : Estimate.NONE,
                correction.map(model -> model.stored).orElse(Double.NaN),
                flows && -lost.value() > allowed,
                misfit);
    }

    /** The flux, the temperature, the superheat, h on the inlet and on saturation, and the loss. */
    private double[] trial(Errors errors, Optional<Misfit> misfit, double boilingPoint) {
        Uncertainties stated = settings.uncertainties();
        Plateau plateau = line.plateau();
        List<ProbeSet.Site> sites = line.probeSet().sites();
        double[] depths = new double[sites.size()];
        double[] readings = new double[sites.size()];
        double common = errors.next(commonError, Source.TEMPERATURE);
        for (int i = 0; i < depths.length; i++) {
            Plateau.Mean mean = plateau.probes().get(sites.get(i).index());
            depths[i] = sites.get(i).depth() + errors.within(stated.position(), Source.POSITION);
            readings[i] = scattered(mean, errors) + errors.within(stated.temperature(), Source.TEMPERATURE) + common;
        }
        ProbeSet.Factors factors = new ProbeSet.Factors(
                1 + errors.within(stated.conductivity(), Source.CONDUCTIVITY),
                1 + errors.within(settings.jointUncertainty(), Source.JOINT));
        double supplied = scattered(plateau.power(), errors) * (1 + errors.within(stated.power(), Source.POWER));
        double loss = settings.loss().orElse(0) + errors.within(stated.loss(), Source.LOSS);
        Surface surface = line.probeSet().reduce(depths, readings, factors, supplied * (1 - loss));
        if (correction.isPresent()) {
            surface = correction.get().apply(surface, settings.correctionUncertainty(), errors);
        }
        double flux = surface.flux()
                + (misfit.isEmpty() ? 0 : errors.next(misfit.get().flux(), Source.MISFIT));
        double temperature = surface.temperature()
                + (misfit.isEmpty() ? 0 : errors.next(misfit.get().temperature(), Source.MISFIT));
        double inlet = plateau.inlet().orElse(SteadyStates.coolantOf(line.given()))
                + errors.within(stated.temperature(), Source.LIQUID)
                + errors.next(plateau.inlet().standardError(), Source.LIQUID);
        double superheat = temperature - boilingPoint - errors.within(stated.saturation(), Source.LIQUID);
        double lost = supplied - flux * line.probeSet().area();
        return new double[] {flux, temperature, superheat, flux / (temperature - inlet), flux / superheat, lost};
    }

    private static double scattered(Plateau.Mean mean, Errors errors) {
        return mean.value() + errors.next(mean.standardError(), Source.SCATTER);
    }
}
