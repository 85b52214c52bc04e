package org.spraycool.simulation.steady;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.MapArithmetic;
import org.spraycool.simulation.CooledWall;
import org.spraycool.simulation.SurfaceGrid;
import org.spraycool.simulation.coupling.CoupledState;
import org.spraycool.simulation.coupling.WallFaces;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.wall.WallSettings;
import org.spraycool.wall.interval.WallErrors;
import org.spraycool.wall.law.PoolLaw;

/**
 * The top of a boiling curve, from which the CHF's result follows: its 90% interval, and the published models' values.
 *
 * @param heat that the test surface gives off there, W
 * @param temperature its mean
 * @param gridChange the share by which the CHF is higher on cells twice as large, if that is notable; otherwise 0
 */
record ChfEstimate(
        CooledWall cooled, double heat, double temperature, Optional<ChfResult.DryOut> onset, double gridChange) {
    /** A curve that the user measured has no model error. */
    private static final WallErrors.Ratios EXACT = new WallErrors.Ratios(1, 1);

    /** The liquid counts as used up above this fraction of the heat that it can carry. */
    private static final double USED_UP = 0.995;

    /** Of a heater block. */
    static ChfEstimate of(CooledWall cooled, Continuation curve, WallFaces faces, double gridChange) {
        SurfaceGrid surface = cooled.surface;
        CoupledState peak = curve.mostThroughSurface;
        double heat = MapArithmetic.integral(peak.flux(), surface.area());
        ChfResult.Limit limit = curve.endsInDryPatch() ? ChfResult.Limit.DRY_PATCH : ChfResult.Limit.FOLD;
        ChfResult.DryOut onset = new ChfResult.DryOut(
                heat > USED_UP * cooled.liquidCapacity() ? ChfResult.Limit.LIQUID_USED_UP : limit,
                surface.placeOf(curve.dryOutCell(faces.critical())));
        return new ChfEstimate(
                cooled, heat, MapArithmetic.mean(peak.surface(), surface.area()), Optional.of(onset), gridChange);
    }

    ChfResult result(OptionalDouble power, OptionalDouble loadRatio) {
        WallSettings settings = cooled.resolved.given.wall();
        double area = MapArithmetic.total(cooled.surface.area());
        double flux = heat / area;
        WallErrors.Ratios ratios = cooled.errors.map(WallErrors::chf).orElse(EXACT);
        double low = ratios.low() * flux;
        double high = Math.min(ratios.high() * flux, Math.max(flux, cooled.liquidCapacity() / area));
        Optional<PublishedChf> ofSpray = cooled.spray
                .filter(landed -> cooled.resolved.coolant().saturation().isPresent())
                .map(landed -> new PublishedChf(landed, cooled.resolved.coolant()));
        List<ChfResult.Published> published =
                ofSpray.map(models -> models.all(settings.finish())).orElse(List.of());
        if (cooled.law instanceof PoolLaw law) {
            published = PublishedChf.inPool(law.pool);
            low = Math.max(low, law.pool.chfRange().low() * flux);
            high = Math.min(high, law.pool.chfRange().high() * flux);
        }
        // A calibration takes up the error of the grid that it was made on.
        boolean calibrated = settings.calibration().isPresent();
        return new ChfResult(
                flux,
                calibrated ? low : low / (1 + gridChange),
                high,
                calibrated,
                ofSpray.map(PublishedChf::ellipseModel).orElse(OptionalDouble.empty()),
                published,
                power,
                temperature,
                onset,
                cooled.efficiency(heat),
                loadRatio);
    }
}
