package org.spraycool.wall.correlation.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Saturation;
import org.spraycool.wall.correlation.BoilingState;
import org.spraycool.wall.correlation.Finish;

/** A surface in a still pool, from natural convection to CHF, by the correlations that suit the liquid. Immutable. */
public final class PoolBoiling {
    /** Thiagarajan's coatings raised the CHF of HFE-7100 by 33 to 60%. */
    private static final double COATING_GAIN = (1.33 + 1.60) / 2;

    private static final double COATING_SCATTER = COATING_GAIN / 1.33;

    /**
     * Assumed uncertainty factors, either way: in the flux, and in the superheat on top of that. Together about 1.5.
     */
    private static final double FLUX_UNCERTAINTY = 1.25;

    private static final double SUPERHEAT_UNCERTAINTY = 1.4;

    /** The 90% factor on CHF, from the scatter of four sources; {@code validation/reference/pool.py} has the working. */
    private static final double BETWEEN_RIGS = 1.5;

    /** Assumed: the factor by which the gain from subcooling may be out, either way. */
    private static final double SUBCOOLING_GAIN = 1.5;

    /** ρf/ρg of water at 10 kPa, the thinnest vapour in which CHF was compared with a measurement. */
    private static final double THINNEST_VAPOUR = 15_000;

    private final BoilingState state;
    private final PoolSurface surface;
    private final double length;
    private final LiquidKind kind;
    private final PoolCurve curve;

    /**
     * @param coolant its inlet temperature is that of the pool
     * @param length the side of the surface, or the square root of its area, m
     * @throws org.spraycool.base.InvalidCaseException if the fluid never boils, or its expansivity is not known
     */
    public PoolBoiling(Coolant coolant, PoolSurface surface, double length) {
        Saturation saturation = coolant.requireSaturation("pool boiling");
        this.state = BoilingState.of(coolant);
        this.surface = surface;
        this.length = length;
        kind = LiquidKind.of(coolant.fluid(), saturation);
        curve = switch (kind) {
            case AQUEOUS -> Rohsenow.curve(saturation);
            case DIELECTRIC -> BubblePartition.curve(saturation, state.subcooling(), surface.finish());
            case OTHER -> Cooper.curve(coolant.fluid(), saturation);
        };
        // A missing expansivity is reported now, not in the middle of a solve.
        NaturalConvection.coefficient(coolant, length, saturation.temperature());
    }

    /** The flux by mechanism. It goes on rising past {@link #criticalFlux}, where it no longer holds. */
    public PoolFlux at(double wallTemperature) {
        double convection = NaturalConvection.coefficient(state.coolant(), length, wallTemperature)
                * (wallTemperature - state.coolant().inletTemperature());
        double superheat = Math.max(0, wallTemperature - saturation().temperature());
        // The general correlations are for plain walls, so a coating is treated as a plain wall at a higher superheat.
        double onPlain = isCoatingAssumed() ? superheat * surface.finish().onsetRatio() : superheat;
        return curve.flux().at(onPlain, convection).boilingTimes(surface.boilingFactor());
    }

    private boolean isCoated() {
        return surface.finish() == Finish.MICROPOROUS;
    }

    private boolean isCoatingAssumed() {
        return isCoated() && kind != LiquidKind.DIELECTRIC;
    }

    /** The wall temperature at a flux, W/m², above zero. */
    public double wallTemperature(double flux) {
        return wallTemperature(flux, 1);
    }

    /** The same with the flux of nucleate boiling multiplied. */
    public double wallTemperature(double flux, double boiling) {
        double low = state.coolant().inletTemperature();
        double high = saturation().temperature() + 20;
        while (at(high).boilingTimes(boiling).total() < flux) {
            high += high - low;
        }
        return new BrentSolver(1e-9)
                .solve(200, temperature -> at(temperature).boilingTimes(boiling).total() - flux, low, high);
    }

    /** How much hotter than predicted the wall may be at a flux above zero, K. */
    public double mayBeHotter(double flux) {
        return shift(flux, FLUX_UNCERTAINTY, SUPERHEAT_UNCERTAINTY);
    }

    /** How much colder than predicted the wall may be at a flux above zero, K. */
    public double mayBeColder(double flux) {
        return -shift(flux, 1 / FLUX_UNCERTAINTY, 1 / SUPERHEAT_UNCERTAINTY);
    }

    private double shift(double flux, double fluxFactor, double superheatFactor) {
        double wall = wallTemperature(fluxFactor * flux);
        return wall + (superheatFactor - 1) * Math.max(0, wall - saturation().temperature()) - wallTemperature(flux);
    }

    /** The best estimate of CHF, W/m². */
    public double criticalFlux() {
        return criticalFlux(PoolChf.KANDLIKAR);
    }

    /** The CHF by one of the published models, with the gains from the subcooling and the finish, W/m². */
    public double criticalFlux(PoolChf model) {
        return model.flux(saturation(), contactAngle(), surface.orientation())
                * (1 + SubcooledChf.gain(state, kind))
                * (isCoated() ? COATING_GAIN : 1);
    }

    /** The surface's own, or else that of the liquid's kind, rad. */
    public double contactAngle() {
        return surface.contactAngle().orElse(kind.contactAngle);
    }

    /** The 90% interval of CHF, as factors on the estimate. */
    public record ChfRange(double low, double high) {}

    /** Independent uncertainties add in quadrature. No measurement confirms the loss with tilt, so the high end keeps none. */
    public ChfRange chfRange() {
        double coating = isCoatingAssumed() ? COATING_GAIN : isCoated() ? COATING_SCATTER : 1;
        double facingUp = PoolChf.KANDLIKAR.flux(saturation(), contactAngle(), 0)
                / PoolChf.KANDLIKAR.flux(saturation(), contactAngle(), surface.orientation());
        double gain = SubcooledChf.gain(state, kind);
        double both = Math.hypot(Math.log(BETWEEN_RIGS), Math.log(coating));
        double less = Math.log((1 + gain / SUBCOOLING_GAIN) / (1 + gain));
        double more = Math.log((1 + gain * SUBCOOLING_GAIN) / (1 + gain));
        return new ChfRange(Math.exp(-Math.hypot(both, less)), facingUp * Math.exp(Math.hypot(both, more)));
    }

    /** The superheat, K, at which a cold wall starts to boil; it is known for the dielectrics only. */
    public OptionalDouble onsetSuperheat() {
        return kind == LiquidKind.DIELECTRIC
                ? OptionalDouble.of(Nucleation.onsetSuperheat(saturation(), surface.finish().cavityDiameter))
                : OptionalDouble.empty();
    }

    public Saturation saturation() {
        return state.saturation();
    }

    /** The models in use, up to CHF. */
    public List<ModelDescriptor> models() {
        List<ModelDescriptor> models = new ArrayList<>(
                List.of(curve.descriptor(), NaturalConvection.DESCRIPTOR, PoolChf.KANDLIKAR.descriptor()));
        if (state.subcooling() > 0) {
            models.add(SubcooledChf.DESCRIPTOR);
        }
        return models;
    }

    /** Range warnings for CHF, and for the flux at this wall temperature. */
    public List<ResultWarning> warnings(double wallTemperature) {
        List<ResultWarning> warnings = new ArrayList<>(SubcooledChf.check(state, kind));
        if (saturation().densityRatio() > THINNEST_VAPOUR) {
            warnings.add(new ResultWarning(
                    WarningKind.OUT_OF_RANGE,
                    "The vapour is thinner than water's at 10 kPa, the lowest pressure at which pool boiling"
                            + " was compared with a measurement. The intervals do not allow for that, nor the boiling"
                            + " point for the liquid's depth.",
                    "Add the liquid's head to fluid.pressure, and check against a measurement."));
        }
        if (isCoatingAssumed()) {
            warnings.add(new ResultWarning(
                    WarningKind.OUT_OF_RANGE,
                    "The microporous finish was measured with HFE-7100, and its gains in CHF and h are assumed for "
                            + state.coolant().fluid().name()
                            + ". The interval of CHF allows for that; measure them on your rig."));
        }
        PoolFlux flux = at(wallTemperature);
        double superheat = wallTemperature - saturation().temperature();
        if (superheat <= 0 || flux.convection() > flux.total() / 2) {
            warnings.addAll(NaturalConvection.check(state.coolant(), length, wallTemperature));
        }
        if (superheat > 0) {
            warnings.addAll(curve.warnings());
        }
        double onset = onsetSuperheat().orElse(0);
        if (superheat > 0 && superheat < onset) {
            warnings.add(new ResultWarning(
                    WarningKind.BELOW_ONSET,
                    Text.format(
                            "The wall is %.1f K above saturation, but a %s surface starts to boil at about %.1f K. The"
                                    + " result holds once it boils; heated from cold, it can first run that much hotter.",
                            superheat, Text.label(surface.finish()), onset)));
        }
        return warnings;
    }
}
