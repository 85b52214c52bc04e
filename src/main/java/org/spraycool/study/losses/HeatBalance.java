package org.spraycool.study.losses;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spraycool.heater.Condition;
import org.spraycool.heater.Heater;
import org.spraycool.heater.solver.HeatBudget;
import org.spraycool.heater.solver.HeatBudget.FaceHeat;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;

/**
 * One steady state's heats, in watts.
 *
 * @param supplied the powers and imposed fluxes, and what enters through faces that are held at a temperature
 * @param loss what is supplied and does not leave through the test surface; negative if the room gives more than it takes
 * @param surfaceTemperature the test surface's mean, K; NaN without one
 */
public record HeatBalance(double supplied, double loss, double surfaceTemperature) {
    /** Heats below this share of the supply are the solver's residual. */
    private static final double RESIDUAL = 1e-7;

    private static final int LOADS = 10;

    public static HeatBalance of(HeaterState state) {
        double entering = 0;
        for (FaceHeat face : state.budget().faces()) {
            boolean held = state.heater().faces().stream()
                    .filter(given -> given.part().equals(face.part()) && given.side() == face.side())
                    .anyMatch(given -> given.condition() instanceof Condition.Temperature);
            if (held && face.role() == HeatBudget.Role.LOSS && face.heat() < 0) {
                entering -= face.heat();
            }
        }
        return new HeatBalance(
                state.power() + entering,
                state.lost() + entering,
                state.hasSurface() ? state.meanSurfaceTemperature() : Double.NaN);
    }

    /** In rising power: up to CHF where the surface has one, and otherwise up to the case's own load. */
    static List<HeatBalance> againstPower(Simulation simulation, Case given, HeaterState state) {
        if (state.power() <= 0 || !state.hasSurface()) {
            return List.of();
        }
        Heater heater = state.heater();
        // A boiling curve's points do not tell what enters at a held face from what is lost.
        boolean held = heater.faces().stream().anyMatch(face -> face.condition() instanceof Condition.Temperature);
        if (!held && simulation.check(given).wallModel().isPresent()) {
            return simulation.curve(given, LOADS).points().stream()
                    .map(point -> new HeatBalance(point.power(), point.lost(), point.surfaceTemperature()))
                    .toList();
        }
        Stream<HeaterState> lower = IntStream.range(1, LOADS)
                .mapToObj(load -> simulation.temperatures(given.withHeater(heater.scaled((double) load / LOADS))))
                .flatMap(result -> result.heater().stream());
        return Stream.concat(lower, Stream.of(state)).map(HeatBalance::of).toList();
    }

    /** NaN without a test surface. */
    public double toSurface() {
        return Double.isNaN(surfaceTemperature) ? Double.NaN : supplied - loss;
    }

    /** The loss over the supply; NaN if nothing is supplied, or there is no test surface for it to miss. */
    public double fraction() {
        return supplied > 0 && !Double.isNaN(surfaceTemperature) ? loss / supplied : Double.NaN;
    }

    /** The relative error of an estimate of one of these heats; NaN if that heat is negligible. */
    public double error(double estimate, double exact) {
        return isNegligible(exact) ? Double.NaN : (estimate - exact) / Math.abs(exact);
    }

    /** A heat up to this is too small to tell from none. */
    public double residual() {
        return RESIDUAL * Math.max(Math.abs(supplied), 1e-3);
    }

    public boolean isNegligible(double heat) {
        return Math.abs(heat) <= residual();
    }
}
