package org.spraycool.spray;

import java.util.List;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Vector3;
import org.spraycool.spray.flight.Fate;
import org.spraycool.spray.impact.ImpactMap;
import org.spraycool.spray.impact.ImpactRegime;

/**
 * The outcome of tracking a spray. The means are by mass, over what lands on the test surface, and 0 if nothing does.
 *
 * @param maps one for each grid asked for, in that order
 * @param fates one for each {@link Fate}, in its order; the fractions add up to 1
 * @param regimes one for each {@link ImpactRegime}, in its order
 * @param capturedFractionError the standard error of {@link #capturedFraction}
 * @param sauterDiameter of the drops that land on the test surface
 * @param meanImpactTemperature in kelvin; the inlet's unless the drops exchange heat in flight
 * @param momentum what the drops bring to the test surface each second, in newtons; its z is negative
 * @param warnings those that only the flight can show; {@link Spray#warnings} has the others
 */
public record Tracking(
        List<ImpactMap> maps,
        List<FateShare> fates,
        List<RegimeShare> regimes,
        double capturedFractionError,
        double meanImpactSpeed,
        double sauterDiameter,
        double meanImpactTemperature,
        Vector3 momentum,
        List<ResultWarning> warnings) {
    /** How many parcels met a fate, and what fraction of the nozzles' flow did. */
    public record FateShare(Fate fate, long parcels, double fraction) {}

    /** The fraction of the flow onto the test surface that lands in a regime. */
    public record RegimeShare(ImpactRegime regime, double fraction) {}

    /** The fraction of the nozzles' flow that lands inside the exact outline of the test surface. */
    public double capturedFraction() {
        return fraction(Fate.ON_SURFACE);
    }

    public double fraction(Fate fate) {
        return fates.get(fate.code()).fraction();
    }

    /** How many parcels were launched. */
    public long parcels() {
        return fates.stream().mapToLong(FateShare::parcels).sum();
    }
}
