package org.spraycool.study.losses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.Vector3;
import org.spraycool.heater.Heater;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.study.logs.Fourier;
import org.spraycool.study.logs.Neck;
import org.spraycool.study.logs.Uncertainties;

/**
 * Thermocouples on the neck's axis, with the 95% uncertainties that a line through them would have at a solved state.
 * Besides the instruments' errors, half of the line's own error counts, as it does when {@code reduce} corrects it.
 *
 * @param depths m, rising
 * @param flux as a fraction of the flux
 * @param temperature of the surface, K
 */
public record ProbeLayout(Choice choice, double[] depths, double flux, double temperature) {
    /** A hole needs metal between it and the surface, m. */
    private static final double SHALLOWEST = 1e-3;

    private static final double FINEST_STEP = 2.5e-4;
    private static final int MOST_STEPS = 40;

    /** Where the depths come from. */
    public enum Choice {
        IN_THE_CASE,
        BEST_FOR_FLUX,
        BEST_FOR_TEMPERATURE
    }

    /** The case's own depths and the best, for as many evenly spaced probes as it has in the neck, or two. */
    public static List<ProbeLayout> of(HeaterState state, Uncertainties stated) {
        Heater heater = state.heater();
        List<ProbeLayout> found = new ArrayList<>();
        if (heater.surfaces().size() != 1 || !(state.meanSurfaceFlux() > 0)) {
            return found;
        }
        Neck neck = new Neck(heater);
        double[] own = heater.probes().stream()
                .filter(neck::isPlainAt)
                .mapToDouble(probe -> -probe.at().z())
                .sorted()
                .distinct()
                .toArray();
        if (own.length > 1) {
            found.add(at(Choice.IN_THE_CASE, own, neck.solid(), state, stated));
        }
        int count = Math.max(2, own.length);
        double length = neck.plainEnd().depth();
        double step = FINEST_STEP * Math.ceil(length / MOST_STEPS / FINEST_STEP);
        List<double[]> spaced = new ArrayList<>();
        for (double top = Math.min(SHALLOWEST, step * Math.ceil(length / 4 / step)); top < length; top += step) {
            for (int gap = 1; top + gap * step * (count - 1) < length - step / 2; gap++) {
                double spacing = gap * step;
                double first = top;
                spaced.add(MapArithmetic.of(count, probe -> first + probe * spacing));
            }
        }
        for (Choice choice : List.of(Choice.BEST_FOR_FLUX, Choice.BEST_FOR_TEMPERATURE)) {
            spaced.stream()
                    .map(depths -> at(choice, depths, neck.solid(), state, stated))
                    .min(Comparator.comparingDouble(
                            choice == Choice.BEST_FOR_FLUX ? ProbeLayout::flux : ProbeLayout::temperature))
                    .ifPresent(found::add);
        }
        return found;
    }

    private static ProbeLayout at(
            Choice choice, double[] depths, Fourier solid, HeaterState state, Uncertainties stated) {
        Outline outline = state.heater().outline();
        double[] readings = MapArithmetic.of(
                depths.length,
                probe -> state.temperatureAt(new Vector3(outline.centreX(), outline.centreY(), -depths[probe])));
        Fourier.Surface line = solid.fromGradient(depths, readings, 1);
        double gradient = state.meanSurfaceFlux() / solid.at(StatUtils.mean(readings));
        // A reading's error and a misplacement act alike. The rest is the variance of a fitted slope and intercept.
        double error = Math.hypot(stated.temperature(), stated.position() * gradient);
        double spread = Math.sqrt(depths.length * StatUtils.populationVariance(depths));
        double ofFlux = Math.hypot(error / spread / gradient, stated.conductivity());
        double ofTemperature = error * Math.hypot(1 / Math.sqrt(depths.length), StatUtils.mean(depths) / spread);
        return new ProbeLayout(
                choice,
                depths,
                Math.hypot(ofFlux, Uncertainties.CORRECTION * (line.flux() / state.meanSurfaceFlux() - 1)),
                Math.hypot(
                        ofTemperature,
                        Uncertainties.CORRECTION * (line.temperature() - state.meanSurfaceTemperature())));
    }
}
