package org.spraycool.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.fluid.Coolant;
import org.spraycool.wall.correlation.BoilingState;
import org.spraycool.wall.law.WallLaw;
import org.spraycool.wall.law.WallState;

/**
 * Limits a law that does not depend on the spray to the heat that the landed liquid can carry: all of it evaporated,
 * or, if it never boils, warmed to the hottest point. Such a law is a mean over the surface, so all its fluxes are
 * scaled alike.
 *
 * @param landed the flow onto the test surface, m³/s
 */
record LiquidLimit(WallLaw law, double[] area, Coolant coolant, double landed) implements WallLaw {

    private double capacity(double[] temperature) {
        if (coolant.saturation().isPresent()) {
            return landed * BoilingState.of(coolant).capacity();
        }
        double warming = Math.max(0, MapArithmetic.max(temperature, area) - coolant.inletTemperature());
        return landed * coolant.inlet().density() * coolant.inlet().specificHeat() * warming;
    }

    /** Scales the fluxes, and returns the factor. */
    private double limit(double[] temperature, double[] flux) {
        double heat = MapArithmetic.integral(flux, area);
        double capacity = capacity(temperature);
        double factor = heat > capacity ? capacity / heat : 1;
        for (int cell = 0; cell < flux.length && factor < 1; cell++) {
            flux[cell] *= factor;
        }
        return factor;
    }

    @Override
    public void evaluate(double[] temperature, double[] flux, double[] slope) {
        law.evaluate(temperature, flux, slope);
        double factor = limit(temperature, flux);
        Arrays.setAll(slope, cell -> factor * slope[cell]);
    }

    @Override
    public WallState state(double[] temperature) {
        WallState free = law.state(temperature);
        limit(temperature, free.flux());
        free.criticalFlux().ifPresent(critical -> limit(temperature, critical));
        double capacity = capacity(temperature);
        List<ResultWarning> warnings = new ArrayList<>(free.warnings());
        if (capacity > 0 && MapArithmetic.integral(free.flux(), area) > 0.99 * capacity) {
            warnings.add(new ResultWarning(
                    WarningKind.LIQUID_LIMIT,
                    "The liquid that lands can carry only " + Text.significant(capacity, 3)
                            + " W, which limits the wall model.",
                    "Check that its table or h belongs to this spray."));
        }
        return new WallState(free.flux(), free.criticalFlux(), free.film(), free.shares(), warnings);
    }

    @Override
    public double coolantTemperature() {
        return law.coolantTemperature();
    }

    @Override
    public OptionalDouble peakTemperature() {
        return law.peakTemperature();
    }

    @Override
    public WallLaw withFlow(double factor) {
        return new LiquidLimit(law.withFlow(factor), area, coolant, factor * landed);
    }

    @Override
    public List<ModelDescriptor> models() {
        return law.models();
    }
}
