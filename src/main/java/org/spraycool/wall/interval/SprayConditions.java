package org.spraycool.wall.interval;

import java.util.Arrays;
import java.util.Optional;
import org.spraycool.base.MapArithmetic;
import org.spraycool.fluid.Coolant;
import org.spraycool.wall.Chamber;
import org.spraycool.wall.WallFactors;
import org.spraycool.wall.WallSettings;
import org.spraycool.wall.correlation.BoilingState;
import org.spraycool.wall.correlation.Finish;
import org.spraycool.wall.correlation.LocalSpray;
import org.spraycool.wall.film.Deposition;

/**
 * A sprayed surface.
 *
 * @param landing what the spray delivers
 * @param coolant what it is made of
 * @param coated whether the surface is microporous
 * @param areaRatio the surface's area with its fins, over that of its base
 */
public record SprayConditions(Landing landing, Properties coolant, boolean coated, double areaRatio, Chamber chamber)
        implements WallConditions {
    /** A cell with less than this share of the mean flux gets only stray drops. */
    private static final double STRAY = 0.05;

    /** A judgement: the standard deviation of the power of the area ratio by which fins raise CHF and h. */
    private static final double FIN_EXPONENT = 0.25;

    /**
     * Means over the test surface.
     *
     * @param volumeFlux m/s
     * @param sauterDiameter m
     * @param speed of impact, m/s
     * @param inclination of the drops' total momentum from the normal, rad
     * @param cover the share of the surface on which drops land
     * @param width the square root of the surface's area, m
     */
    public record Landing(
            double volumeFlux, double sauterDiameter, double speed, double inclination, double cover, double width) {}

    /**
     * All but the first are 0 for a fluid that does not boil.
     *
     * @param prandtl at the inlet
     * @param densityRatio ρf/ρg
     * @param latentHeat J/kg
     * @param jakob cp ΔT_sub/hfg
     */
    public record Properties(double prandtl, double densityRatio, double latentHeat, double jakob) {
        static Properties of(Coolant coolant) {
            double prandtl = coolant.inlet().prandtl();
            if (coolant.saturation().isEmpty()) {
                return new Properties(prandtl, 0, 0, 0);
            }
            BoilingState state = BoilingState.of(coolant);
            double latentHeat = state.saturation().latentHeat();
            return new Properties(
                    prandtl, state.saturation().densityRatio(), latentHeat, state.sensibleHeat() / latentHeat);
        }

        public boolean boils() {
            return latentHeat > 0;
        }

        /** A Gaussian kernel over the coolants' differences and other distances, each in correlation lengths. */
        double correlation(Properties other, double... distances) {
            double[] own = {
                logRatio(prandtl, other.prandtl) / 2,
                logRatio(densityRatio, other.densityRatio) / 0.8,
                logRatio(latentHeat, other.latentHeat) / 0.8,
                (jakob - other.jakob) / 0.35
            };
            return Math.exp(-(MapArithmetic.dot(own, own) + MapArithmetic.dot(distances, distances)) / 2);
        }
    }

    /** Empty if nothing lands. */
    public static Optional<SprayConditions> of(Deposition deposit, Coolant coolant, WallSettings wall) {
        double[] cells = Arrays.copyOf(deposit.area(), deposit.sprayedFaces());
        double[] flows =
                MapArithmetic.of(cells.length, cell -> deposit.sauterDiameter()[cell] > 0 ? deposit.flow(cell) : 0);
        double[] wet = MapArithmetic.of(cells.length, cell -> flows[cell] > 0 ? cells[cell] : 0);
        double area = MapArithmetic.total(cells);
        double flow = MapArithmetic.total(flows);
        double momentum = MapArithmetic.integral(
                MapArithmetic.of(
                        cells.length, cell -> LocalSpray.on(deposit, cell).momentumFlux()),
                wet);
        if (!(flow > 0 && momentum > 0)) {
            return Optional.empty();
        }
        double sideways = Math.hypot(
                MapArithmetic.integral(deposit.momentumX(), wet), MapArithmetic.integral(deposit.momentumY(), wet));
        double[] inverseSize = MapArithmetic.of(cells.length, cell -> 1 / deposit.sauterDiameter()[cell]);
        double[] covered =
                MapArithmetic.of(cells.length, cell -> Math.min(1, deposit.volumeFlux()[cell] * area / (STRAY * flow)));
        Landing landing = new Landing(
                flow / area,
                1 / MapArithmetic.mean(inverseSize, flows),
                momentum / (coolant.inlet().density() * flow),
                Math.atan2(sideways, MapArithmetic.integral(deposit.pressure(), wet)),
                Math.min(1, MapArithmetic.mean(covered, cells)),
                Math.sqrt(area));
        return Optional.of(new SprayConditions(
                landing,
                Properties.of(coolant),
                wall.finish() == Finish.MICROPOROUS,
                wall.areaRatio(),
                wall.chamber()));
    }

    /**
     * Each divisor is the change that alone lowers the correlation to 0.61. They are judgements: the model follows tilt and
     * flow well on one rig, and a new nozzle, subcooling or fluid less well.
     */
    @Override
    public double correlation(WallConditions conditions) {
        if (!(conditions instanceof SprayConditions other)) {
            return 0;
        }
        Landing there = other.landing;
        return coolant.correlation(
                other.coolant,
                logRatio(landing.volumeFlux, there.volumeFlux) / 1.8,
                logRatio(landing.sauterDiameter, there.sauterDiameter) / 1.2,
                logRatio(landing.speed, there.speed) / 2,
                (landing.inclination - there.inclination) / Math.toRadians(170),
                logRatio(landing.cover, there.cover) / 3,
                logRatio(landing.width, there.width) / 0.8,
                logRatio(areaRatio, other.areaRatio) / 0.5,
                coated == other.coated ? 0 : 1.2,
                chamber.saturatedVapour() == other.chamber.saturatedVapour() ? 0 : 1.5,
                chamber.fullCones() == other.chamber.fullCones() ? 0 : 1.5);
    }

    @Override
    public WallFactors rigDeviations() {
        return new WallFactors(RigScatter.CHF.rig(), RigScatter.CONVECTION.rig(), RigScatter.BOILING.rig());
    }

    @Override
    public WallFactors varyingDeviations() {
        FittedRange range = FittedRange.DECLARED;
        double fins = FIN_EXPONENT * Math.log(areaRatio);
        return new WallFactors(
                Math.hypot(RigScatter.CHF.varying(this, range), fins),
                Math.hypot(RigScatter.CONVECTION.varying(this, range), fins),
                Math.hypot(RigScatter.BOILING.varying(this, range), RigScatter.BOILING.extrapolation() * fins));
    }

    @Override
    public double chfShortfall() {
        return FittedRange.DECLARED.shortfall(this);
    }

    private static double logRatio(double one, double other) {
        return one == other ? 0 : Math.log(one / other);
    }
}
