package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.format.report.Bars;
import org.spraycool.format.report.HeatMap;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Trace;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.solver.HeatBudget;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.TemperatureField;

/** Sections through the solved heater, and where its heat goes. */
public final class BlockFigures {
    private static final int MOST_BARS = 14;

    /** A plane through the middle misses the hottest point if it stays cooler by this share of the range. */
    private static final double MISSED = 0.01;

    private static final double NOTABLE_KELVIN = 0.01;

    private BlockFigures() {}

    /**
     * Two crossing planes through the hottest point: those through the middle, if they pass near enough. Each is handed
     * over with its map.
     */
    static void sections(
            Heater heater, TemperatureField field, boolean oneScale, BiConsumer<SectionPlane, HeatMap> drawing) {
        double[] all = field.temperatures();
        double least = MapArithmetic.statistics(all).getMin();
        int hottest = MapArithmetic.largest(all, all);
        double near = all[hottest] - Math.max(NOTABLE_KELVIN, MISSED * (all[hottest] - least));
        PlaneGrid layer = new PlaneGrid(field.xEdges(), field.yEdges());
        for (Axis across : List.of(Axis.X, Axis.Y)) {
            SectionPlane cut = SectionPlane.through(heater, across);
            if (MapArithmetic.statistics(cut.temperatures(field)).getMax() < near) {
                cut = new SectionPlane(
                        across, across == Axis.X ? layer.centreY(hottest % layer.size()) : layer.centreX(hottest));
            }
            HeatMap map = new HeatMap(
                    "Temperature at " + cut.place(),
                    cut.scale(),
                    Scale.length("z"),
                    TEMPERATURE.scale("Temperature"),
                    cut.grid(field),
                    cut.temperatures(field));
            for (Part part : heater.parts()) {
                cut.of(part.shape()).stream()
                        .map(piece -> Trace.line("", piece.across(), piece.up()).colour(Trace.Colour.GREY))
                        .forEach(map::clippedTo);
            }
            map.caption("Through the hottest point, with the parts' outlines.");
            drawing.accept(cut, oneScale ? map.between(least, all[hottest]) : map);
        }
    }

    /** Where the heat goes. A loss below the residual is left out. */
    public static Bars balance(HeaterState state, double residual) {
        List<HeatBudget.FaceHeat> losses = state.budget().faces().stream()
                .filter(face -> face.role() == HeatBudget.Role.LOSS && Math.abs(face.heat()) > residual)
                .sorted(Comparator.comparingDouble(face -> -Math.abs(face.heat())))
                .toList();
        Bars bars = new Bars("Heat balance", POWER.scale("Heat"))
                .add("To the surface", state.hasSurface() ? state.toSurface() : Double.NaN);
        losses.stream()
                .limit(MOST_BARS)
                .forEach(face -> bars.add(face.part() + ", " + face.side().key(), face.heat()));
        double others = losses.stream()
                .skip(MOST_BARS)
                .mapToDouble(HeatBudget.FaceHeat::heat)
                .sum();
        bars.add("All other faces", losses.size() > MOST_BARS ? others : Double.NaN);
        return bars.add("Being stored", Math.abs(state.stored()) > residual ? state.stored() : Double.NaN)
                .caption(
                        "What leaves by the test surface, and by each side of each part. Heat that enters is negative.");
    }
}
