package org.spraycool.wall.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.fluid.Coolant;
import org.spraycool.wall.correlation.BoilingState;
import org.spraycool.wall.correlation.LocalSpray;
import org.spraycool.wall.correlation.QuenchCurve;
import org.spraycool.wall.correlation.WallSolid;
import org.spraycool.wall.film.CellBalance;
import org.spraycool.wall.film.Deposition;
import org.spraycool.wall.film.Film;
import org.spraycool.wall.film.FilmPaths;
import org.spraycool.wall.film.FilmState;
import org.spraycool.wall.film.LocalModel;

/**
 * What all models of a sprayed wall share: the film's mass and energy balance, which limits each cell's flux to what
 * its liquid can carry.
 */
abstract class SprayLaw implements WallLaw, LocalModel {
    final FilmPaths paths;
    final Deposition deposit;
    final Coolant coolant;
    final Film film;
    /** Of each cell of the test surface, which come first among the faces. */
    final double[] surfaceArea;

    private final WallSolid solid;

    /** Made for each cell when it first passes its peak. */
    private final @Nullable QuenchCurve[] falling;

    private QuenchCurve.@Nullable UnderSprays fallingCurves;

    SprayLaw(FilmPaths paths, Coolant coolant, WallSolid solid) {
        this.solid = solid;
        this.paths = paths;
        this.deposit = paths.deposit();
        this.surfaceArea = Arrays.copyOf(deposit.area(), deposit.grid().size());
        this.coolant = coolant;
        this.film = new Film(paths, coolant);
        this.falling = new QuenchCurve[deposit.area().length];
    }

    /** Warnings for where this surface is outside the model's range. */
    abstract List<ResultWarning> check(double[] temperature);

    @Override
    public final void evaluate(double[] temperature, double[] flux, double[] slope) {
        balance((cell, curve) -> temperature[cell], temperature, flux, slope);
    }

    @Override
    public final void balance(CellBalance balance, double[] temperature, double[] flux, double[] slope) {
        film.march(this, balance, temperature, flux, slope);
    }

    @Override
    public final WallState state(double[] temperature) {
        double[] flux = new double[temperature.length];
        evaluate(temperature, flux, new double[temperature.length]);
        FilmState liquid = film.state(flux);
        List<WallState.Share> shares = new ArrayList<>();
        if (liquid.heatIn() > 0) {
            shares.add(new WallState.Share("vapour", liquid.heatInVapour() / liquid.heatIn()));
            shares.add(new WallState.Share("drained_liquid", liquid.heatInDrain() / liquid.heatIn()));
        }
        Optional<double[]> critical =
                peakTemperature().isPresent() ? Optional.of(film.criticalFlux()) : Optional.empty();
        List<ResultWarning> warnings = new ArrayList<>(check(temperature));
        coolant.boilingWarning(hottest(temperature)).ifPresent(warnings::add);
        return new WallState(flux, critical, Optional.of(liquid), shares, warnings);
    }

    @Override
    public final double coolantTemperature() {
        return coolant.inletTemperature();
    }

    /** The drops that land on a cell. */
    final LocalSpray drops(int cell) {
        return LocalSpray.on(deposit, cell);
    }

    /** The spray where the average drop lands, which stands for the surface in checks of range. */
    final LocalSpray typicalDrops() {
        double[] flow = MapArithmetic.of(deposit.sprayedFaces(), deposit::flow);
        if (!(MapArithmetic.total(flow) > 0)) {
            return new LocalSpray(0, 0, 0);
        }
        return new LocalSpray(
                MapArithmetic.mean(deposit.volumeFlux(), flow),
                1 / MapArithmetic.mean(MapArithmetic.of(flow.length, cell -> 1 / deposit.sauterDiameter()[cell]), flow),
                MapArithmetic.mean(deposit.pressure(), flow),
                MapArithmetic.mean(
                        MapArithmetic.of(flow.length, cell -> drops(cell).momentumFlux()), flow));
    }

    /** Of the test surface. */
    final double hottest(double[] temperature) {
        return MapArithmetic.max(temperature, surfaceArea);
    }

    /** A cell's flux beyond its peak, where the film no longer wets the wall and only the drops cool it. */
    final double beyondPeak(int cell, BoilingState state, double temperature, double criticalFlux) {
        QuenchCurve known = falling[cell];
        if (known == null) {
            known = fallingCurve(cell, state);
            falling[cell] = known;
        }
        return known.flux(temperature, criticalFlux);
    }

    private QuenchCurve fallingCurve(int cell, BoilingState state) {
        double massFlux = state.inlet().density() * deposit.volumeFlux()[cell];
        double speed = massFlux > 0 ? drops(cell).momentumFlux() / massFlux : 0;
        if (fallingCurves == null) {
            fallingCurves = new QuenchCurve.UnderSprays(state, solid);
        }
        return fallingCurves.curve(drops(cell), speed, peakTemperature().orElseThrow());
    }

    /** The warnings of transition and film boiling, once the surface is well into them. */
    final List<ResultWarning> checkBeyondPeak(BoilingState state, double[] temperature) {
        double peak = peakTemperature().orElseThrow();
        double hottest = hottest(temperature);
        LocalSpray typical = typicalDrops();
        if (hottest < QuenchCurve.earliestFilmBoiling(peak, state.saturation().temperature())
                || !(typical.volumeFlux() > 0)) {
            return List.of();
        }
        double normalSpeed = typical.pressure() / (state.inlet().density() * typical.volumeFlux());
        List<ResultWarning> warnings = new ArrayList<>(QuenchCurve.check(typical, normalSpeed, state, hottest));
        warnings.add(new ResultWarning(
                WarningKind.BEYOND_CHF,
                "Some of the surface is in transition or film boiling. The correlations there are unconfirmed, and"
                        + " missed the cooling times of the one set of quenches at hand by 80% on average."));
        return warnings;
    }
}
