package org.spraycool.simulation.unsteady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Vector3;
import org.spraycool.base.WarningKind;
import org.spraycool.simulation.CooledWall;
import org.spraycool.simulation.SurfaceGrid;
import org.spraycool.simulation.result.History;
import org.spraycool.simulation.result.QuenchFigures;
import org.spraycool.wall.correlation.spray.WaterSprayFilm;

/**
 * Follows a surface that starts hot. Each point is wetted once it has cooled to the peak of its boiling curve. The
 * cooling curve is that of the surface's means, unless the drops cover so little of it that those say nothing of the
 * spray: then it is that of the point that gets the most liquid.
 */
final class QuenchWatch {

    private static final double LEAST_COVER = 0.5;

    /** A surface that cools by less than this many kelvin is not quenched. */
    private static final double LEAST_QUENCH = 1;

    private final SurfaceGrid surface;
    private final double peak;
    private final boolean startsDry;

    /** Each cell's weight in the cooling curve. */
    private final double[] weight;

    private final Optional<Vector3> place;
    private final List<QuenchFigures.Point> curve = new ArrayList<>();
    private double coldest;
    private double wetShare;
    private OptionalDouble firstWet = OptionalDouble.empty();

    QuenchWatch(CooledWall cooled, double start) {
        surface = cooled.surface;
        peak = cooled.chfLaw.map(law -> law.peakTemperature().orElseThrow()).orElse(start);
        startsDry = start > peak;
        coldest = start;
        double[] area = surface.area();
        Optional<Integer> wettest = cooled.spray
                .map(landed -> landed.map().volumeFlux())
                .filter(flux -> cooled.resolved.wall.orElseThrow().needsSpray() && cooled.cover() < LEAST_COVER)
                .map(flux -> MapArithmetic.largest(flux, area));
        weight = wettest.isPresent() ? new double[area.length] : area;
        wettest.ifPresent(cell -> weight[cell] = 1);
        place = wettest.map(
                cell -> new Vector3(surface.grid().centreX(cell), surface.grid().centreY(cell), 0));
    }

    void watch(double time, double[] temperature, double[] flux) {
        double[] area = surface.area();
        double lowest = Double.POSITIVE_INFINITY;
        double wet = 0;
        for (int cell = 0; cell < area.length; cell++) {
            if (area[cell] > 0) {
                lowest = Math.min(lowest, temperature[cell]);
                wet += temperature[cell] <= peak ? area[cell] : 0;
            }
        }
        if (startsDry && firstWet.isEmpty() && lowest <= peak) {
            double before = curve.get(curve.size() - 1).time();
            firstWet = OptionalDouble.of(before + (time - before) * (coldest - peak) / (coldest - lowest));
        }
        coldest = lowest;
        wetShare = wet / MapArithmetic.total(area);
        curve.add(new QuenchFigures.Point(
                time, MapArithmetic.mean(flux, weight), MapArithmetic.mean(temperature, weight)));
    }

    /** Empty if the surface has hardly cooled. Warns if it started too hot to wet, and no point of it has been wetted. */
    Optional<History.Quench> result(List<ResultWarning> warnings) {
        double[] temperature = column(QuenchFigures.Point::temperature);
        if (!(temperature[0] - temperature[temperature.length - 1] > LEAST_QUENCH)) {
            return Optional.empty();
        }
        QuenchFigures figures =
                QuenchFigures.of(column(QuenchFigures.Point::time), column(QuenchFigures.Point::flux), temperature);
        if (startsDry && firstWet.isEmpty()) {
            warnings.add(new ResultWarning(
                    WarningKind.NOT_QUENCHED,
                    "No part of the surface has rewetted by the end: all of it stays hotter than at CHF. A longer"
                            + " time.end shows whether it does."));
            // Where the two laws of film boiling meet, the flux can rise as it does below a Leidenfrost point.
            double knee =
                    figures.leidenfrost().map(QuenchFigures.Point::temperature).orElse(0.0);
            figures = knee > WaterSprayFilm.HOTTEST ? figures.withoutLeidenfrost() : figures;
        }
        OptionalDouble rewetted = startsDry ? OptionalDouble.of(wetShare) : OptionalDouble.empty();
        return Optional.of(new History.Quench(curve, place, figures, firstWet, rewetted));
    }

    private double[] column(ToDoubleFunction<QuenchFigures.Point> value) {
        return curve.stream().mapToDouble(value).toArray();
    }
}
