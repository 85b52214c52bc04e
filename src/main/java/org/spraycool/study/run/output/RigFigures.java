package org.spraycool.study.run.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spraycool.base.Vector3;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Trace;
import org.spraycool.format.report.Trace.Colour;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Part;
import org.spraycool.heater.Probe;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.simulation.Case;
import org.spraycool.spray.nozzle.Emitter;

/** The heater, the nozzles and their footprints, drawn to scale. */
public final class RigFigures {
    private static final int RAYS = 120;

    /** How far a ray that never lands is drawn, in heights of its nozzle. */
    private static final double REACH = 8;

    private static final List<Colour> COLD =
            List.of(Colour.GREY, Colour.GREEN, Colour.PURPLE, Colour.GOLD, Colour.BLUE);

    private RigFigures() {}

    public static void draw(Section section, Case given, List<Emitter> emitters) {
        for (Axis across : List.of(Axis.X, Axis.Y)) {
            SectionPlane cut = given.heater()
                    .map(heater -> SectionPlane.through(heater, across))
                    .orElse(new SectionPlane(across, 0));
            Plot plot = new Plot("Section at " + cut.place(), cut.scale(), Scale.length("z")).trueAspect();
            emitters.forEach(emitter -> plot.add(cone(emitter, cut)));
            given.heater().ifPresent(heater -> addHeater(plot, heater, cut));
            section.add(withNozzles(plot, emitters, cut::along, Vector3::z)
                    .caption("Sprays and probes are projected onto the plane. A dashed part lies off it."));
        }
        if (!emitters.isEmpty() || given.sensorArray().isPresent()) {
            section.add(plan(given, emitters));
        }
    }

    private static void addHeater(Plot plot, Heater heater, SectionPlane cut) {
        int cold = 0;
        for (Part part : heater.parts()) {
            boolean isSurface = heater.surfaces().contains(part.name());
            Colour colour = isSurface ? Colour.ORANGE : part.power() > 0 ? Colour.RED : COLD.get(cold++ % COLD.size());
            boolean missed = cut.of(part.shape()).isEmpty();
            for (SectionPlane.Polygon piece : (missed ? cut.movedTo(part.shape()) : cut).of(part.shape())) {
                Trace outline = Trace.line(part.name(), piece.across(), piece.up());
                plot.add((missed ? outline.dashed() : outline.filled()).colour(colour));
            }
        }
        List<Probe> probes = heater.probes();
        List<Vector3> places = probes.stream().map(Probe::at).toList();
        plot.add(Trace.points("Probes", places, cut::along, Vector3::z)
                .labels(probes, Probe::name)
                .colour(Colour.BLACK));
    }

    /** From the nozzle to the ends of the outermost rays and of the outermost that land, before drag and gravity. */
    private static Trace cone(Emitter emitter, SectionPlane cut) {
        Vector3 apex = emitter.position();
        List<Vector3> ends = new ArrayList<>(ends(emitter));
        ends.sort(Comparator.comparingDouble(end -> Math.atan2(cut.along(end.minus(apex)), apex.z() - end.z())));
        List<Vector3> landed = ends.stream().filter(end -> end.z() == 0).toList();
        List<Vector3> corners = new ArrayList<>(List.of(apex, ends.get(0), ends.get(ends.size() - 1)));
        corners.addAll(2, landed.isEmpty() ? landed : List.of(landed.get(0), landed.get(landed.size() - 1)));
        return Trace.line("Spray", corners, cut::along, Vector3::z).filled().colour(Colour.SKY);
    }

    private static Plot withNozzles(
            Plot plot, List<Emitter> emitters, ToDoubleFunction<Vector3> x, ToDoubleFunction<Vector3> y) {
        List<Vector3> places = emitters.stream().map(Emitter::position).toList();
        return plot.add(Trace.points(places.size() == 1 ? "Nozzle" : "Nozzles", places, x, y)
                .colour(Colour.BLUE));
    }

    private static List<Vector3> ends(Emitter emitter) {
        double height = emitter.position().z();
        return emitter.edgeEnds(RAYS, emitter.footprint().isPresent() ? Double.MAX_VALUE : REACH * height);
    }

    private static Plot plan(Case given, List<Emitter> emitters) {
        Plot plot = new Plot("The surface from above", Scale.length("x"), Scale.length("y")).trueAspect();
        given.heater().filter(Heater::hasSurface).stream()
                .flatMap(heater -> heater.mappedOutline().pieces().stream())
                .forEach(edge ->
                        plot.add(Trace.outline("Test surface", edge).filled().colour(Colour.ORANGE)));
        given.sensorArray().ifPresent(array -> {
            int[] cover = array.cover();
            plot.add(Trace.border("Heater array", array.grid(), cell -> cover[cell] > 0)
                    .colour(Colour.GREY));
        });
        emitters.forEach(emitter -> plot.add(footprint(emitter).colour(Colour.BLUE)));
        return withNozzles(plot, emitters, Vector3::x, Vector3::y);
    }

    /** Where the straight rays of the spray's edge land. */
    static Trace footprint(Emitter emitter) {
        return Trace.line("Analytic footprint", ends(emitter), end -> end.z() == 0 ? end.x() : Double.NaN, Vector3::y);
    }
}
