package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.LENGTH;
import static org.spraycool.format.result.OutputUnit.POWER;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Text;
import org.spraycool.format.report.HeatMap;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.ResultTable;
import org.spraycool.simulation.array.HeaterReadings.Supply;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.array.SensorReadings;
import org.spraycool.simulation.result.BoilingCurve;

/** The micro-heater array, and the mean over each of its heaters. */
public final class ArrayFigures {
    private static final int CURVES_SHOWN = 5;
    private static final Set<String> DRAWN =
            Set.of("heat_flux", "h", "power", "substrate_conduction", "volume_flux", "pressure");

    private ArrayFigures() {}

    static void draw(
            Section section, SurfaceFigures heaters, SensorReadings readings, List<Supply> supplies, List<Field> maps) {
        SensorArray array = readings.array();
        section.text(
                "Means over each heater, at a pitch of " + LENGTH.text(array.pitch())
                        + ", averaged where the array's positions overlap. A dead heater is blank. The values are in sensors.csv.");
        for (Field field : maps) {
            // The temperature says nothing where the array is held at it.
            if (DRAWN.contains(field.name())
                    || (field.name().equals("temperature")
                            && array.temperature().isEmpty())) {
                HeatMap map = heaters.map(field.label() + " at each heater", field.scale(), field.values());
                section.add(field.name().equals("power") ? map.add(overLimit(array, supplies)) : map);
            }
        }
        readings.impacts().ifPresent(impacts -> {
            Scale flux = SprayFigures.VOLUME_FLUX;
            List<Integer> cells = ResultTable.indices(heaters.area().length, cell -> heaters.area()[cell] > 0);
            double[] analytic = readings.analyticVolumeFlux().orElseThrow();
            Trace points = Trace.points("Heaters", cells, cell -> analytic[cell], cell -> impacts.volumeFlux()[cell]);
            section.add(Plot.parity("Tracked against analytic flux", flux.named("Analytic"), flux.named("Tracked"))
                    .add(points.labels(cells, cell -> label(heaters.grid(), cell))));
        });
    }

    /** The border round the heaters that need more than their limit at any position. */
    private static Trace overLimit(SensorArray array, List<Supply> supplies) {
        double[] over = ArrayOutput.stitch(
                array,
                supplies,
                at -> MapArithmetic.of(at.power().length, heater -> array.exceedsLimit(at.power()[heater]) ? 1 : 0));
        String name = "Over the limit of " + POWER.text(array.powerLimit());
        return Trace.border(name, array.grid(), cell -> over[cell] > 0).colour(Trace.Colour.RED);
    }

    /** The name of the heater in a cell. */
    public static String label(PlaneGrid grid, int cell) {
        return "row " + cell / grid.columns() + ", column " + cell % grid.columns();
    }

    /** The boiling curves of a few heaters, from the best cooled to the worst. */
    public static Plot localCurves(BoilingCurve curve, SensorArray array) {
        PlaneGrid grid = array.grid();
        List<double[]> maps = curve.local().stream()
                .map(point -> array.stitch(point.positions().stream()
                        .map(at -> at.thermal().heatFlux())
                        .toList()))
                .toList();
        double[] highest = MapArithmetic.of(grid.size(), cell -> StatUtils.max(Trace.values(maps, map -> map[cell])));
        List<Integer> ranked = ResultTable.indices(grid.size(), cell -> highest[cell] > 0).stream()
                .sorted(Comparator.comparingDouble(cell -> -highest[cell]))
                .toList();
        double[] held = Trace.values(curve.local(), BoilingCurve.Local::temperature);
        Plot plot = Plot.boilingCurve("Boiling curves of single heaters").wide();
        int shown = Math.min(CURVES_SHOWN, ranked.size());
        for (int i = 0; i < shown; i++) {
            int cell = ranked.get(i * (ranked.size() - 1) / Math.max(1, shown - 1));
            String name = Text.format("x %.2f, y %.2f mm", 1e3 * grid.centreX(cell), 1e3 * grid.centreY(cell));
            plot.add(Trace.line(name, held, Trace.values(maps, map -> map[cell])));
        }
        return plot.caption("Evenly ranked from the highest flux to the lowest. All are in local-curves.csv.");
    }
}
