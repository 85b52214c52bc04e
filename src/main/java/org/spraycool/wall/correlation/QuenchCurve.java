package org.spraycool.wall.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Saturation;
import org.spraycool.wall.correlation.pool.PoolFilm;
import org.spraycool.wall.correlation.spray.HotSteelFilm;
import org.spraycool.wall.correlation.spray.WaterSprayFilm;

/**
 * The boiling curve of one point of the wall beyond its CHF: a cubic with level ends falls to the Leidenfrost point,
 * and film boiling follows. It is continuous, and starts at the CHF that it is given. Immutable.
 */
public final class QuenchCurve {
    public static final ModelDescriptor DESCRIPTOR = new ModelDescriptor(
                    "transition-boiling",
                    ModelHeadings.BEYOND_CHF,
                    "q = q_CHF - (q_CHF - q_min) (3s² - 2s³), s = (T_wall - T_CHF)/(T_Leidenfrost - T_CHF). This program keeps the"
                            + " Leidenfrost superheat at least twice that of CHF and 30 K above it, raises it on a wall of lower effusivity"
                            + " than copper, and keeps the flux within what the spray can carry",
                    WaterSprayFilm.DESCRIPTOR.source())
            .unconfirmed();

    /** Keeps the falling branch from being a step where CHF comes at almost no superheat, K. */
    private static final double NARROWEST_TRANSITION = 30;

    /** A van der Waals liquid at low pressure can be superheated to this share of its critical temperature. */
    private static final double SUPERHEAT_LIMIT = 27.0 / 32;

    private final double criticalTemperature;
    final double leidenfrostTemperature;
    private final double capacity;
    private final DoubleUnaryOperator film;
    private final double filmAtLeidenfrost;

    private QuenchCurve(double criticalTemperature, Film hot, BoilingState state, WallSolid solid, double capacity) {
        this.criticalTemperature = criticalTemperature;
        this.capacity = capacity;
        double earliest =
                earliestFilmBoiling(criticalTemperature, state.saturation().temperature());
        leidenfrostTemperature = solid.leidenfrostTemperature(Math.max(hot.leidenfrostOnCopper(), earliest), state);
        film = hot.flux();
        filmAtLeidenfrost = film.applyAsDouble(leidenfrostTemperature);
    }

    /** The lowest Leidenfrost temperature that any curve with this peak is given: twice its superheat, or more. */
    public static double earliestFilmBoiling(double criticalTemperature, double saturationTemperature) {
        return Math.max(criticalTemperature, saturationTemperature)
                + Math.max(NARROWEST_TRANSITION, criticalTemperature - saturationTemperature);
    }

    /** Makes the curves of many points under one coolant, which share the costly film of a pool. */
    public static final class UnderSprays {
        private final BoilingState state;
        private final WallSolid solid;
        private final Film ofPool;

        public UnderSprays(BoilingState state, WallSolid solid) {
            this.state = state;
            this.solid = solid;
            Film pool = poolFilm(state);
            // Drops strike through a pool's film, and wet the wall wherever they can stay liquid on it.
            ofPool = new Film(Math.max(pool.leidenfrostOnCopper(), superheatLimit(state)), pool.flux());
        }

        /**
         * Water follows {@link WaterSprayFilm} and {@link HotSteelFilm}; any other fluid gets the film of a pool, a lower
         * bound.
         *
         * @param speed of the drops, m/s
         * @param criticalTemperature the wall's temperature at the local CHF
         */
        public QuenchCurve curve(LocalSpray spray, double speed, double criticalTemperature) {
            Film hot = isWater(state) && !spray.isDry() ? waterFilm(spray, speed) : ofPool;
            double capacity = Math.max(0, spray.volumeFlux()) * state.capacity();
            return new QuenchCurve(criticalTemperature, hot, state, solid, capacity);
        }

        /** Between the ranges of the two laws, the flux runs straight from the end of one to the start of the other. */
        private Film waterFilm(LocalSpray spray, double speed) {
            DoubleUnaryOperator warm = WaterSprayFilm.flux(spray, speed, state);
            DoubleUnaryOperator hot = HotSteelFilm.flux(spray, state.coolant().inletTemperature(), !solid.radiates());
            double from = warm.applyAsDouble(WaterSprayFilm.HOTTEST);
            double slope =
                    (hot.applyAsDouble(HotSteelFilm.COLDEST) - from) / (HotSteelFilm.COLDEST - WaterSprayFilm.HOTTEST);
            return new Film(WaterSprayFilm.leidenfrostTemperature(spray, speed, state), wall -> {
                if (wall <= WaterSprayFilm.HOTTEST) {
                    return warm.applyAsDouble(wall);
                }
                return wall < HotSteelFilm.COLDEST
                        ? from + slope * (wall - WaterSprayFilm.HOTTEST)
                        : hot.applyAsDouble(wall);
            });
        }
    }

    /** In a pool. */
    public static QuenchCurve inPool(Coolant coolant, WallSolid solid, double criticalTemperature) {
        BoilingState state = BoilingState.of(coolant);
        return new QuenchCurve(criticalTemperature, poolFilm(state), state, solid, Double.POSITIVE_INFINITY);
    }

    /** The critical temperature follows from the critical pressure, by Clausius and Clapeyron; 0 if that is unknown. */
    private static double superheatLimit(BoilingState state) {
        Fluid fluid = state.coolant().fluid();
        Saturation saturation = state.saturation();
        if (fluid.criticalPressure().isEmpty()) {
            return 0;
        }
        double slope = Fluid.GAS_CONSTANT / (fluid.molarMass(saturation) * saturation.latentHeat());
        double logRatio = Math.log(fluid.criticalPressure().getAsDouble() / saturation.pressure());
        // The bound guards against a user's figures that do not fit together.
        return SUPERHEAT_LIMIT
                * saturation.temperature()
                / Math.max(0.5, 1 - slope * logRatio * saturation.temperature());
    }

    /** The range warnings of a spray's curve, for a wall that has gone beyond CHF and reached this temperature. */
    public static List<ResultWarning> check(
            LocalSpray spray, double speed, BoilingState state, double wallTemperature) {
        if (isWater(state)) {
            List<ResultWarning> warnings = new ArrayList<>(WaterSprayFilm.check(spray, speed, state));
            if (wallTemperature > WaterSprayFilm.HOTTEST) {
                warnings.addAll(HotSteelFilm.check(spray, wallTemperature));
            }
            return warnings;
        }
        return List.of(new ResultWarning(
                WarningKind.OUT_OF_RANGE,
                "mudawar-film is for water sprays, and this case has "
                        + state.coolant().fluid().name()
                        + ". Beyond CHF the wall gets the film boiling of a pool (berenson), so it will cool faster"
                        + " than predicted."));
    }

    private static boolean isWater(BoilingState state) {
        return state.coolant().fluid().name().equals("water");
    }

    private static Film poolFilm(BoilingState state) {
        PoolFilm film = new PoolFilm(state.coolant().fluid(), state.saturation());
        double boiling = state.saturation().temperature();
        return new Film(boiling + film.leidenfrostSuperheat(), wall -> film.flux(wall - boiling));
    }

    /** W/m². A wall below the temperature of CHF gets CHF. */
    public double flux(double wallTemperature, double criticalFlux) {
        double minimumFlux = minimumFlux(criticalFlux);
        if (wallTemperature >= leidenfrostTemperature) {
            // A film that would start above the minimum, which the CHF has capped, is scaled down to meet it.
            double scale = filmAtLeidenfrost > minimumFlux ? minimumFlux / filmAtLeidenfrost : 1;
            return Math.min(scale * film.applyAsDouble(wallTemperature), capacity);
        }
        double along =
                Math.max(0, wallTemperature - criticalTemperature) / (leidenfrostTemperature - criticalTemperature);
        return criticalFlux - (criticalFlux - minimumFlux) * along * along * (3 - 2 * along);
    }

    /** The flux at the Leidenfrost point, W/m². */
    public double minimumFlux(double criticalFlux) {
        return Math.min(Math.min(filmAtLeidenfrost, capacity), criticalFlux);
    }

    /** Film boiling: where it starts on copper, K, and its flux against the temperature. */
    private record Film(double leidenfrostOnCopper, DoubleUnaryOperator flux) {}
}
