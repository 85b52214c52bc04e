package org.spraycool.study.losses;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.spraycool.base.Outline;
import org.spraycool.base.Vector3;
import org.spraycool.heater.Part;
import org.spraycool.heater.Probe;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.study.logs.SectionPoints;

/**
 * The horizontal section through a probe, across the part that holds it. Temperatures are in kelvin.
 *
 * @param depth below the test surface, m
 * @param reading the probe's temperature
 */
public record ProbePlane(String probe, String part, double depth, double reading, double mean, double min, double max) {
    /** A step into the part, as a share of its size, so that a point on its face does not read the next one. */
    private static final double STEP = 1e-5;

    public static List<ProbePlane> all(HeaterState state) {
        return state.heater().probes().stream().map(probe -> of(state, probe)).toList();
    }

    private static ProbePlane of(HeaterState state, Probe probe) {
        double reading =
                state.probes().get(state.heater().probes().indexOf(probe)).temperature();
        Part part = state.partAt(probe.at()).orElseThrow();
        double z = part.shape()
                .extent(2)
                .portion(new Span(STEP, 1 - STEP))
                .clamp(probe.at().z());
        Outline section = section(part.shape(), z);
        DoubleSummaryStatistics face = temperatures(state, part, SectionPoints.within(section, z));
        DoubleSummaryStatistics rim = temperatures(state, part, SectionPoints.around(section, 1 - STEP, z));
        // The points within the section can all miss the wall of a thin tube, and then the rim gives the mean.
        double mean = face.getCount() > 0 ? face.getAverage() : rim.getCount() > 0 ? rim.getAverage() : reading;
        face.combine(rim);
        face.accept(reading);
        return new ProbePlane(
                probe.name(), part.name(), 0 - probe.at().z(), reading, mean, face.getMin(), face.getMax());
    }

    private static Outline section(Shape shape, double z) {
        if (shape instanceof Shape.Cylinder upright && upright.axis() == Axis.Z) {
            return Outline.disc(upright.firstCentre(), upright.secondCentre(), upright.radiusAt(z));
        }
        return shape.extent(0).by(shape.extent(1));
    }

    /** Later parts of the same material, such as a neck that is written into its block, are part of the section. */
    private static DoubleSummaryStatistics temperatures(HeaterState state, Part part, List<Vector3> points) {
        return points.stream()
                .filter(point -> state.partAt(point).map(Part::material).equals(Optional.of(part.material())))
                .mapToDouble(state::temperatureAt)
                .summaryStatistics();
    }
}
