package org.spraycool.study.logs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spraycool.base.Outline;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Part;
import org.spraycool.heater.Probe;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Solids;

/** The column of solid under the test surface, down to where heat no longer flows straight up it. */
public final class Neck {
    /** A neighbour that conducts less than this share of the neck is insulation. */
    static final double INSULATION = 0.1;

    /** Thermocouple bores may take this share of the section. */
    private static final double BORED = 0.02;

    /** Where to look for a neighbour, as a multiple of the neck's width. */
    private static final double BESIDE = 1.001;

    /** Depths that differ by less than this count as equal, m. */
    private static final double HAIR = 1e-9;

    private final Solids solids;
    private final Outline outline;
    private final int top;
    private final List<Layer> layers = new ArrayList<>();
    private final End end;

    /**
     * One solid on the way down from the surface.
     *
     * @param top its depth, m
     * @param contactResistance at its top, m²K/W
     */
    public record Layer(double top, double contactResistance, Fourier solid) {}

    /** A depth below the surface, m, and what happens there. */
    public record End(double depth, String cause) {}

    /** Goes down between the levels at which parts begin and end. */
    public Neck(Heater heater) {
        solids = new Solids(heater);
        outline = heater.outline();
        top = heater.indexOf(heater.surface().orElseThrow());
        layers.add(new Layer(0, 0, new Fourier(solids.conductivity(top))));
        NavigableSet<Double> levels = new TreeSet<>();
        for (Part part : heater.parts()) {
            levels.addAll(List.of(
                    -part.shape().extent(2).min(), -part.shape().extent(2).max()));
        }
        Optional<End> found = Optional.empty();
        int upper = top;
        double depth = 0;
        for (double next : levels.tailSet(HAIR, false)) {
            if (next - depth > HAIR) {
                int lower = commonest(parts(SectionPoints.within(outline, -(depth + next) / 2)))
                        .orElse(upper);
                found = found.isPresent() ? found : endWithin(depth, next, upper, lower);
                // Below the end the path is a guess, and only the joints in the surface's own metal are kept.
                if (found.isEmpty() || isAlike(top, lower)) {
                    if (joint(upper, lower) > 0 || !isAlike(upper, lower)) {
                        layers.add(new Layer(depth, joint(upper, lower), new Fourier(solids.conductivity(lower))));
                    }
                    upper = lower;
                }
                depth = next;
            }
        }
        end = found.orElse(new End(depth, "the heater ends"));
    }

    public double area() {
        return outline.area();
    }

    /** The test surface's own. */
    public Fourier solid() {
        return layers.get(0).solid();
    }

    /** Where the first layer ends. */
    public End plainEnd() {
        return layers.size() > 1 && layers.get(1).top() < end.depth()
                ? new End(layers.get(1).top(), "there is a contact resistance or another material")
                : end;
    }

    /** Whether the probe is in the first layer, where the temperature follows one straight line. */
    public boolean isPlainAt(Probe probe) {
        return fault(probe).isEmpty() && path(probe).size() == 1;
    }

    /** Whether the probe is in a solid that conducts as the neck does, wherever that is. */
    public boolean sharesMetal(Probe probe) {
        Vector3 at = probe.at();
        return Stream.of(-HAIR, HAIR)
                .anyMatch(shift -> isAlike(top, partAt(new Vector3(at.x(), at.y(), at.z() + shift))));
    }

    /** Why heat does not flow straight up from the probe to the surface; empty if it does. */
    public Optional<String> fault(Probe probe) {
        Vector3 at = probe.at();
        if (!outline.contains(at.x(), at.y()) || at.z() > HAIR) {
            return Optional.of("it is not under the test surface");
        }
        return Optional.of(end.cause() + Text.format(" below a depth of %.2f mm", 1e3 * end.depth()))
                .filter(any -> -at.z() > end.depth() + HAIR || end.depth() == 0);
    }

    /** The layers above a probe, from the surface down. A joint or another material starts a new one. */
    public List<Layer> path(Probe probe) {
        return layers.stream()
                .filter(layer -> layer.top() == 0 || layer.top() < -probe.at().z() - HAIR)
                .toList();
    }

    /** A cone departs most from the section at a layer's foot, and a lying cartridge at its middle. */
    private Optional<End> endWithin(double depth, double next, int upper, int lower) {
        int[] above = parts(SectionPoints.within(outline, Math.min(-HAIR / 2, HAIR / 2 - depth)));
        return Stream.of(0.5, 0.99)
                .flatMap(
                        share -> faultAt(-(depth + share * (next - depth)), above, joint(upper, lower), lower).stream())
                .findFirst()
                .map(cause -> new End(depth, cause));
    }

    /** The section should be all of one solid, with one contact resistance to the parts above it. */
    private Optional<String> faultAt(double z, int[] above, double joint, int solid) {
        int[] section = parts(SectionPoints.within(outline, z));
        int foreign = 0;
        for (int point = 0; point < section.length; point++) {
            int part = section[point];
            if (part != Solids.OUTSIDE && solids.part(part).power() != 0) {
                return Optional.of("'" + solids.name(part) + "' is heated");
            }
            foreign += isAlike(solid, part) && joint(above[point], part) == joint ? 0 : 1;
        }
        if (foreign > BORED * section.length) {
            return Optional.of("the section narrows, or is not of one material or one joint");
        }
        double least = INSULATION * solids.typicalConductivity(solid, Axis.Z);
        return IntStream.of(parts(SectionPoints.around(outline, BESIDE, z)))
                .filter(part -> part != Solids.OUTSIDE && solids.typicalConductivity(part, Axis.Z) > least)
                .mapToObj(part -> "'" + solids.name(part) + "' carries heat outside the surface's outline")
                .findFirst();
    }

    private boolean isAlike(int part, int other) {
        return other != Solids.OUTSIDE && solids.conductivity(other).equals(solids.conductivity(part));
    }

    private double joint(int upper, int lower) {
        return upper == Solids.OUTSIDE ? 0 : solids.contact(upper, lower);
    }

    private static Optional<Integer> commonest(int[] parts) {
        List<Integer> solid = IntStream.of(parts)
                .filter(part -> part != Solids.OUTSIDE)
                .boxed()
                .toList();
        return solid.stream().distinct().max(Comparator.comparingInt(part -> Collections.frequency(solid, part)));
    }

    private int[] parts(List<Vector3> points) {
        return points.stream().mapToInt(this::partAt).toArray();
    }

    private int partAt(Vector3 at) {
        return solids.partAt(at.array(), 0);
    }
}
