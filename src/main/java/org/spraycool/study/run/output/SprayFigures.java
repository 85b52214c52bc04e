package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.DROP_SIZE;
import static org.spraycool.format.result.OutputUnit.SPEED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Vector3;
import org.spraycool.format.report.HeatMap;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.text.UnitText;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.simulation.result.SurfaceResult;
import org.spraycool.simulation.result.WettedFace;
import org.spraycool.spray.Obstacles;
import org.spraycool.spray.analytic.Footprint;
import org.spraycool.spray.impact.ImpactMap;
import org.spraycool.spray.nozzle.Emitter;

/** Where the liquid lands, beside the analytic model. */
final class SprayFigures {
    static final Scale VOLUME_FLUX = OutputUnit.VOLUME_FLUX.scale("Volume flux").including(0);

    /** Beyond this relative standard error of its flux, a cell's mean drop is noise that would set the colour scale. */
    private static final double NOISY = 0.15;

    /** Below this share of the peak flux a cell gets only stray fines, which would set the scale too. */
    private static final double TRACE = 0.01;

    private SprayFigures() {}

    static void draw(Section section, SprayResult spray, Result result) {
        ImpactMap map = spray.map();
        SurfaceFigures surface = SurfaceFigures.of(map.grid(), spray.area(), result);
        section.text("The analytic flux is that of a point source, with no drag or gravity.")
                .add(surface.map("Tracked volume flux", VOLUME_FLUX, map.volumeFlux()))
                .add(surface.map("Impact pressure", Scale.of("Pressure", "Pa").including(0), map.pressure()));
        spray.onRig().ifPresent(rig -> wholeRig(section, spray, rig, result));
        Emitter first = spray.emitters().get(0);
        Outline face = spray.outline();
        Optional<Vector3> ellipse = first.footprint()
                .map(Footprint::centre)
                .filter(at -> spray.emitters().size() == 1 && face.contains(at.x(), at.y()));
        Vector3 centre = ellipse.orElse(new Vector3(face.centreX(), face.centreY(), 0));
        double azimuth = ellipse.isPresent() ? first.nozzle().azimuth() : 0;
        double[] errors = map.error(ImpactMap.Quantity.VOLUME_FLUX);
        section.add(profile(ellipse.isPresent() ? "the major axis" : "x", spray, errors, centre, azimuth))
                .add(profile(
                        ellipse.isPresent() ? "the minor axis" : "y", spray, errors, centre, azimuth + Math.PI / 2));
        double trace = TRACE * MapArithmetic.max(map.volumeFlux(), spray.area());
        IntPredicate sampled = cell -> errors[cell] < NOISY * map.volumeFlux()[cell] && map.volumeFlux()[cell] > trace;
        double[] size = MapArithmetic.where(map.sauterDiameter(), sampled);
        double[] speed = MapArithmetic.where(map.value(ImpactMap.Quantity.SPEED), sampled);
        String blank = "Blank where the flux is under " + UnitText.percent(TRACE) + " of its peak, or uncertain by "
                + UnitText.percent(NOISY) + " or more.";
        section.add(surface.map("Drop size at impact", DROP_SIZE.scale("Sauter diameter"), size)
                        .caption(blank))
                .add(surface.map("Drop speed at impact", SPEED.scale("Mean speed"), speed)
                        .caption(blank));
    }

    /** The drops and the temperature of the whole wetted wall from above, with the test surface's outline and the shadows. */
    private static void wholeRig(Section section, SprayResult spray, SprayResult.OnRig rig, Result result) {
        PlaneGrid grid = rig.drops().grid();
        Trace shadows = Trace.border("Edge of shadow", grid, cell -> {
            Vector3 at = new Vector3(grid.centreX(cell), grid.centreY(cell), 0);
            return rig.obstacles().landingHeight(aimedNearest(spray.emitters(), at), at.x(), at.y())
                    == Obstacles.INTERCEPTED;
        });
        double[] flux = MapArithmetic.where(
                rig.drops().volumeFlux(), cell -> rig.drops().area()[cell] > 0);
        HeatMap drops = new HeatMap("Drops on the whole rig", VOLUME_FLUX, grid, flux)
                .caption("On the upward faces at or below z = 0.");
        double[] kelvin =
                temperatures(result.surface().map(SurfaceResult::wetted).orElse(List.of()), grid);
        HeatMap wall = new HeatMap("Temperature of the wetted wall", Scale.temperature("Temperature"), grid, kelvin)
                .caption("Blank where no liquid reaches, and on faces with a condition of their own.");
        for (HeatMap map : List.of(drops, wall)) {
            for (Outline edge : spray.outline().pieces()) {
                map.add(Trace.outline("Test surface", edge).colour(Trace.Colour.GREY));
            }
            section.add(map.add(shadows.colour(Trace.Colour.SKY)));
        }
    }

    /** The mean over the faces in each cell; NaN where there is none. */
    private static double[] temperatures(List<WettedFace> faces, PlaneGrid grid) {
        double[] sum = new double[grid.size()];
        double[] area = new double[grid.size()];
        for (WettedFace face : faces) {
            int cell = grid.cellNear(face.centre().x(), face.centre().y());
            sum[cell] += face.area() * face.temperature();
            area[cell] += face.area();
        }
        return MapArithmetic.of(sum.length, cell -> sum[cell] / area[cell]);
    }

    private static Emitter aimedNearest(List<Emitter> emitters, Vector3 at) {
        return Collections.min(emitters, Comparator.comparingDouble(emitter -> {
            Vector3 aim = emitter.aimPoint().orElse(emitter.position());
            return Math.abs(aim.x() - at.x()) + Math.abs(aim.y() - at.y());
        }));
    }

    /** The cells that a line through the centre crosses, each at its own centre's distance along the line. */
    private static Plot profile(String axis, SprayResult spray, double[] errors, Vector3 centre, double angle) {
        PlaneGrid grid = spray.map().grid();
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        ToDoubleFunction<Integer> along =
                cell -> (grid.centreX(cell) - centre.x()) * cos + (grid.centreY(cell) - centre.y()) * sin;
        List<Integer> cells = new ArrayList<>();
        for (int cell = 0; cell < grid.size(); cell++) {
            double aside = (grid.centreY(cell) - centre.y()) * cos - (grid.centreX(cell) - centre.x()) * sin;
            double reach = Math.max(Math.abs(grid.width(cell) * sin), Math.abs(grid.height(cell) * cos)) / 2;
            // A line along the edge between two rows of cells is nudged into one of them.
            if (spray.area()[cell] > 0 && Math.abs(aside - 1e-6 * reach) < reach) {
                cells.add(cell);
            }
        }
        cells.sort(Comparator.comparingDouble(along));
        double[] tracked = spray.map().volumeFlux();
        return new Plot("Volume flux along " + axis, Scale.length("Distance from the centre"), VOLUME_FLUX)
                .add(Trace.line("Analytic", cells, along, cell -> spray.analyticVolumeFlux()[cell])
                        .colour(Trace.Colour.ORANGE))
                .add(Trace.points("Tracked", cells, along, cell -> tracked[cell])
                        .yErrors(Trace.values(cells, cell -> 2 * errors[cell])))
                .caption("Along a line through " + UnitText.point(centre) + ". Bars are two standard errors.");
    }
}
