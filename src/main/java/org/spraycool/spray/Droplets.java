package org.spraycool.spray;

import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.Celsius;
import org.spraycool.base.Vector3;
import org.spraycool.fluid.Fluid;

/**
 * How the drops are sampled and what acts on them in flight.
 *
 * @param parcels how many parcels all the nozzles launch together, or {@link #AUTOMATIC}
 * @param gravity the acceleration in m/s²; {@link Vector3#ZERO} turns it off
 * @param spread the Rosin–Rammler exponent; the larger, the narrower the distribution
 * @param entrainment whether the spray drags the gas along; otherwise the gas is still
 * @param evaporation heating and evaporation in flight; empty for none
 */
public record Droplets(
        long parcels,
        long seed,
        Drag drag,
        Vector3 gravity,
        Sizes sizes,
        double spread,
        Gas gas,
        boolean entrainment,
        Optional<Evaporation> evaporation) {
    public static final Vector3 STANDARD_GRAVITY = new Vector3(0, 0, -Fluid.GRAVITY);

    /** In place of a number of parcels: as many as keep their effect on a thin foil's CHF under 1%. */
    public static final long AUTOMATIC = Long.MIN_VALUE;

    private static final int PARCELS_FOR_ONE_NOZZLE = 4000;
    private static final int FEWEST_FOR_EACH_NOZZLE = 2500;

    public static final Droplets DEFAULT = new Droplets(
            AUTOMATIC, 1, Drag.SPHERE, STANDARD_GRAVITY, Sizes.ROSIN_RAMMLER, 3, Gas.AIR, false, Optional.empty());

    /** The drag law. */
    public enum Drag {
        SPHERE,
        NONE
    }

    /** The distribution of sizes about the Sauter diameter. */
    public enum Sizes {
        ROSIN_RAMMLER,
        SINGLE
    }

    /**
     * The state of the gas that the drops exchange heat and vapour with.
     *
     * @param gasTemperature in kelvin
     * @param saturation the vapour's partial pressure over its saturation pressure in the gas, from 0 to 1
     * @param diffusivity of the vapour in the gas, m²/s; empty to estimate it from the molar mass
     */
    public record Evaporation(double gasTemperature, double saturation, OptionalDouble diffusivity) {
        /** Gas at 25 °C with no vapour in it. */
        public static final Evaporation DEFAULT = new Evaporation(Celsius.ROOM_TEMPERATURE, 0, OptionalDouble.empty());
    }

    /** How many parcels this many nozzles launch. Each of many covers less of the wall, and needs a coarser mesh. */
    public long parcelsFor(int nozzles) {
        long each =
                Math.max(FEWEST_FOR_EACH_NOZZLE, 1000 * Math.round(PARCELS_FOR_ONE_NOZZLE / Math.sqrt(nozzles) / 1000));
        return parcels == AUTOMATIC ? nozzles * each : parcels;
    }

    public Droplets withParcels(long value) {
        return new Droplets(value, seed, drag, gravity, sizes, spread, gas, entrainment, evaporation);
    }

    public Droplets withSeed(long value) {
        return new Droplets(parcels, value, drag, gravity, sizes, spread, gas, entrainment, evaporation);
    }
}
