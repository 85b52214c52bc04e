package org.spraycool.wall.film;

import java.util.Arrays;
import java.util.Optional;
import org.spraycool.base.MapArithmetic;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Saturation;

/**
 * Follows the liquid downstream over a heated surface. Convection warms it, as far as saturation; boiling, and any
 * convection beyond that, evaporates it. No cell gives off more heat than its liquid can take. The liquid crosses a
 * surface in milliseconds, so the film is always steady. One thread at a time may use it.
 */
public final class Film {
    private final FilmPaths paths;
    private final double density;
    private final double specificHeat;
    private final double boilingPoint;
    private final double latentHeat;
    private final double dropTemperature;

    private final double[] massIn;
    private final double[] enthalpyIn;
    private final double[] liquidTemperature;
    private final double[] evaporation;
    private final double[] criticalFlux;
    private final LimitedCurve limited;
    private double drainedMass;
    private double drainedEnthalpy;

    public Film(FilmPaths paths, Coolant coolant) {
        this.paths = paths;
        Optional<Saturation> saturation = coolant.saturation();
        density = coolant.inlet().density();
        boilingPoint = saturation.map(Saturation::temperature).orElse(Double.POSITIVE_INFINITY);
        latentHeat = saturation.map(Saturation::latentHeat).orElse(0.0);
        double warmest = saturation.map(Saturation::temperature).orElse(coolant.inletTemperature());
        specificHeat = coolant.fluid()
                .liquid(0.5 * (coolant.inletTemperature() + warmest))
                .specificHeat();
        dropTemperature = Math.min(paths.deposit().temperature(), boilingPoint);
        massIn = new double[paths.onPlan().area().length];
        enthalpyIn = new double[massIn.length];
        liquidTemperature = MapArithmetic.filled(paths.deposit().area().length, Double.NaN);
        evaporation = new double[liquidTemperature.length];
        criticalFlux = new double[liquidTemperature.length];
        limited = new LimitedCurve(boilingPoint, latentHeat / specificHeat);
    }

    /**
     * Fills in each cell's heat flux, and its slope against that cell's own temperature. The cell first moves to the
     * temperature that a balance finds once its liquid is known.
     */
    public void march(LocalModel model, CellBalance balance, double[] temperature, double[] flux, double[] slope) {
        Arrays.fill(massIn, 0);
        Arrays.fill(enthalpyIn, 0);
        drainedMass = 0;
        drainedEnthalpy = 0;
        Arrays.fill(flux, 0);
        Arrays.fill(slope, 0);
        for (int cell : paths.drainage.order) {
            cross(cell, model, balance, temperature, flux, slope);
        }
    }

    /** Takes the liquid over one cell of the plan, and hands what is left to the cells downstream. */
    private void cross(
            int cell, LocalModel model, CellBalance balance, double[] temperature, double[] flux, double[] slope) {
        double mass = massIn[cell] + density * paths.onPlan().flow(cell);
        int[] faces = paths.facesOf[cell];
        if (!(mass > 0)) {
            for (int face : faces) {
                temperature[face] = balance.temperature(face, wall -> 0);
                evaporation[face] = 0;
                criticalFlux[face] = 0;
                liquidTemperature[face] = Double.NaN;
            }
            return;
        }
        double[] area = paths.deposit().area();
        double wetted = 0;
        for (int face : faces) {
            wetted += area[face];
        }
        double massFlux = mass / wetted;
        double mixed = Math.min(boilingPoint, dropTemperature + enthalpyIn[cell] / (mass * specificHeat));
        var liquid = new LocalModel.Arrival(massFlux * specificHeat, mixed, remaining(cell));
        double left = faces.length == 0 ? mass : 0;
        double enthalpy = left * specificHeat * (mixed - dropTemperature);
        for (int face : faces) {
            LocalModel.Curve curve = model.at(face, liquid);
            limited.set(curve, liquid, temperature[face]);
            double wall = balance.temperature(face, limited);
            if (!limited.isOnTangent(wall)) {
                limited.touchAt(wall);
            }
            temperature[face] = wall;
            flux[face] = limited.applyAsDouble(wall);
            slope[face] = limited.slope();
            criticalFlux[face] = Math.min(curve.criticalFlux(), limited.capacity());
            absorb(face, liquid, flux[face], curve.convection(wall));
            double share = Math.max(0, massFlux - evaporation[face]) * area[face];
            left += share;
            enthalpy += share * specificHeat * (liquidTemperature[face] - dropTemperature);
        }
        drainedMass += paths.drainage.pass(cell, left, massIn);
        drainedEnthalpy += paths.drainage.pass(cell, enthalpy, enthalpyIn);
    }

    /** The local CHF of each cell in the last march, or all that its liquid can carry if that is less. */
    public double[] criticalFlux() {
        return criticalFlux.clone();
    }

    /** The heat that would turn all the liquid that reaches the test surface into vapour, W; infinite if it never boils. */
    public double capacity() {
        return density * paths.supply() * vapourEnthalpy();
    }

    /** The film as the last march left it, given the fluxes that the march found. */
    public FilmState state(double[] flux) {
        double[] area = paths.deposit().area();
        int cells = paths.deposit().grid().size();
        double evaporated = MapArithmetic.integral(evaporation, area);
        return new FilmState(
                MapArithmetic.of(cells, face -> paths.flowX(face) * remaining(paths.cellOf[face])),
                MapArithmetic.of(cells, face -> paths.flowY(face) * remaining(paths.cellOf[face])),
                Arrays.copyOf(liquidTemperature, cells),
                Arrays.copyOf(evaporation, cells),
                density * paths.landed(),
                evaporated,
                drainedMass,
                MapArithmetic.integral(flux, area),
                evaporated > 0 ? evaporated * vapourEnthalpy() : 0,
                drainedEnthalpy);
    }

    private double vapourEnthalpy() {
        return specificHeat * (boilingPoint - dropTemperature) + latentHeat;
    }

    private double remaining(int cell) {
        double unheated = density * paths.inflow(cell);
        return unheated > 0 ? Math.min(1, massIn[cell] / unheated) : 1;
    }

    private void absorb(int cell, LocalModel.Arrival liquid, double flux, double convection) {
        double sensible = flux < 0 ? flux : Math.max(0, Math.min(flux, convection));
        double warmed = Math.min(boilingPoint, liquid.temperature() + sensible / liquid.capacityRate());
        liquidTemperature[cell] = warmed;
        if (latentHeat > 0) {
            double boiling = warmed < boilingPoint
                    ? flux - sensible
                    : Math.max(0, flux - liquid.capacityRate() * (warmed - liquid.temperature()));
            evaporation[cell] = boiling / (latentHeat + specificHeat * (boilingPoint - warmed));
        }
    }
}
