package org.spraycool.study.invert.history;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Probe;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.grid.Grid;
import org.spraycool.heater.grid.PointInterpolation;

/**
 * The places on the test surface that each get a flux of their own, and how the flux runs between them. Each lies above
 * a probe. A probe blurs the surface over about its depth, so probes nearer to each other than that share a station.
 */
public final class Stations {
    /** The time of an inversion grows with the cube of the number of stations. */
    private static final int MOST = 16;

    /** Probes are not placed more exactly than this, m. */
    private static final double LEAST_SPACING = 5e-4;

    /** Stations within this share of their spacing from a line are a row. */
    private static final double OFF_LINE = 0.4;

    /** The levels in a cylinder's radius. */
    private static final int RINGS_OF_CELLS = 30;

    /** How the flux is taken to vary over the surface. */
    public enum Pattern {
        UNIFORM,
        /** Along a row of probes, and not across it. */
        ROW,
        /** Along a row of probes that runs out from the centre, and alike on the other side. */
        HALF_ROW,
        /** With the distance from an axis, through which a row of probes runs. */
        RINGS,
        /** In both directions. */
        AREA
    }

    /** The centre of the cooling, and whether it is round or only alike on both sides. */
    public record Symmetry(Vector3 centre, boolean round) {}

    final Pattern pattern;
    final List<Probe> probes;

    /** For each station, the shallowest probe under it. */
    final List<Integer> leads;

    final List<double[]> places;

    /** The least distance between two stations, m; infinite if there is only one. */
    final double spacing;

    /** False if no probe lies under the test surface; there is then one station, beside it. */
    final boolean onSurface;

    private final Heater heater;
    private final double[] origin;

    /** The orthogonal directions in which the stations spread. */
    private final List<double[]> axes = new ArrayList<>();

    /** The stations' coordinates and then any mirror images, with the station that each stands for. */
    private final List<double[]> nodes = new ArrayList<>();

    private final List<Integer> stationOfNode = new ArrayList<>();
    private final PolyharmonicSpline linear;
    private final PolyharmonicSpline cubic;

    public Stations(Heater heater, List<Probe> probes, Optional<Symmetry> symmetry) {
        this.heater = heater;
        this.probes = probes;
        leads = chooseLeads();
        places = leads.stream().map(this::foot).toList();
        onSurface = liesUnderSurface(leads.get(0));
        spacing = IntStream.range(0, count()).mapToDouble(this::gap).min().orElseThrow();
        while (offLine(farthest()) > OFF_LINE * spacing) {
            axes.add(MapArithmetic.times(across(farthest()), 1 / offLine(farthest())));
        }
        origin = symmetry.map(given -> given.centre().array()).orElse(places.get(0));
        pattern = axes.size() == 1
                ? symmetry.map(this::ofRow).orElse(Pattern.ROW)
                : axes.isEmpty() ? Pattern.UNIFORM : Pattern.AREA;
        places.forEach(place -> nodes.add(coordinates(place)));
        IntStream.range(0, count()).forEach(stationOfNode::add);
        if (pattern == Pattern.RINGS || pattern == Pattern.HALF_ROW) {
            mirror();
        }
        linear = new PolyharmonicSpline(nodes, 1);
        cubic = new PolyharmonicSpline(nodes, 3);
    }

    private List<Integer> chooseLeads() {
        List<Integer> byDepth = IntStream.range(0, probes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(this::depth))
                .toList();
        SortedSet<Integer> chosen = new TreeSet<>();
        for (int probe : byDepth) {
            double reach = Math.max(depth(probe), LEAST_SPACING);
            if (liesUnderSurface(probe)
                    && chosen.stream().allMatch(lead -> MathArrays.distance(foot(lead), foot(probe)) > reach)) {
                chosen.add(probe);
            }
        }
        require(
                chosen.size() <= MOST,
                "heater.probes",
                "the probes lie under " + chosen.size() + " places of the surface, and the limit is " + MOST,
                "Invert them in overlapping groups, and --ignore the others each time.");
        return chosen.isEmpty() ? byDepth.subList(0, 1) : List.copyOf(chosen);
    }

    private boolean liesUnderSurface(int probe) {
        return PointInterpolation.partAt(new Solids(heater), Vector3.of(foot(probe))) == heater.surfaceIndices()[0];
    }

    private Pattern ofRow(Symmetry symmetry) {
        if (symmetry.round() && offLine(origin) < OFF_LINE * spacing) {
            return Pattern.RINGS;
        }
        Span row = range(places.stream().map(this::coordinates).toList(), 0);
        boolean oneSided = row.min() > -OFF_LINE || row.max() < OFF_LINE;
        return oneSided && row.distanceTo(0) < 1 ? Pattern.HALF_ROW : Pattern.ROW;
    }

    private void mirror() {
        Span row = range(nodes, 0);
        for (int station = 0; station < count(); station++) {
            if (row.distanceTo(-nodes.get(station)[0]) > OFF_LINE) {
                nodes.add(new double[] {-nodes.get(station)[0]});
                stationOfNode.add(station);
            }
        }
    }

    public int count() {
        return leads.size();
    }

    private double[] foot(int probe) {
        return ProbeDepths.foot(heater, probes.get(probe).at().array());
    }

    double depth(int probe) {
        return ProbeDepths.depth(heater, probes.get(probe).at().array());
    }

    /** The probes' depths as the case gives them, and the slips that make them wrong. */
    String depthAdvice() {
        String depths = IntStream.range(0, probes.size())
                .mapToObj(probe -> "'" + probes.get(probe).name() + "' " + Text.millimetres(depth(probe)))
                .collect(Collectors.joining(", "));
        return "The case puts " + depths + " under "
                + (heater.roundSurface().isPresent()
                        ? "the round wall. Check their positions, and that the radius is not a diameter."
                        : "the face at z = 0. Check their positions; a bar that is cooled on its wall needs"
                                + " 'surface: {part: NAME, side: round}'.");
    }

    /** Cells are about equally warm if they lie at one depth, and mostly under one station's flux. */
    List<Integer> zone(Grid grid, int cell) {
        double[] centre = grid.centre(cell);
        int level = heater.roundSurface()
                .map(round -> (int) (RINGS_OF_CELLS * ProbeDepths.depth(heater, centre) / round.largestRadius()))
                .orElse(grid.place(cell, 2));
        return List.of(level, nearest(centre));
    }

    /** The station with the largest share in the flux above a point of the heater. */
    int nearest(double[] point) {
        double[] weights = weights(ProbeDepths.foot(heater, point));
        return Dense.largest(count(), station -> weights[station]);
    }

    double distance(int from, int to) {
        return MathArrays.distance(places.get(from), places.get(to));
    }

    /** The nearest other station; the station itself if it is alone. */
    int neighbour(int station) {
        return Dense.largest(count(), other -> other == station ? Double.NEGATIVE_INFINITY : -distance(station, other));
    }

    double gap(int station) {
        return count() > 1 ? distance(station, neighbour(station)) : Double.POSITIVE_INFINITY;
    }

    /** Each station's share in the flux at a point of the surface: straight between the stations, and level beyond. */
    double[] weights(double[] point) {
        return byStation(linear.weights(coordinates(point)));
    }

    /** The same for a smooth curve through the stations, which goes on for {@code reach} spacings beyond them. */
    double[] smoothWeights(double[] point, double reach) {
        double[] at = coordinates(point);
        for (int axis = 0; axis < at.length; axis++) {
            Span range = range(nodes, axis);
            at[axis] = new Span(range.min() - reach, range.max() + reach).clamp(at[axis]);
        }
        return byStation(cubic.weights(at));
    }

    private double[] byStation(double[] ofNodes) {
        double[] weights = new double[count()];
        for (int node = 0; node < ofNodes.length; node++) {
            weights[stationOfNode.get(node)] += ofNodes[node];
        }
        return weights;
    }

    /** From 0 among the probes to 1 a spacing beyond them; a quarter as much where a half row's mirror image stands in. */
    double doubtAt(double[] point) {
        double[] at = coordinates(point);
        List<double[]> probed = pattern == Pattern.HALF_ROW ? nodes.subList(0, count()) : nodes;
        double beyond = MathArrays.safeNorm(
                MapArithmetic.of(at.length, axis -> range(probed, axis).distanceTo(at[axis])));
        boolean mirrored =
                pattern == Pattern.HALF_ROW && at[0] * range(probed, 0).middle() < 0;
        return Math.min(1, beyond) * (mirrored ? 0.25 : 1);
    }

    static Span range(List<double[]> points, int axis) {
        var range = points.stream().mapToDouble(point -> point[axis]).summaryStatistics();
        return new Span(range.getMin(), range.getMax());
    }

    /** The range over the stations, at each row, of the outputs that start at an index. */
    double[] contrast(double[][] outputs, int first) {
        List<double[]> locals = List.of(outputs).subList(first, first + count());
        return MapArithmetic.of(outputs[0].length, row -> range(locals, row).length());
    }

    /** In spacings along the directions in which the stations spread. Each half of a ring goes with its side of the row. */
    private double[] coordinates(double[] point) {
        double[] offset = MathArrays.ebeSubtract(point, origin);
        return MapArithmetic.of(axes.size(), axis -> {
            double along = MapArithmetic.dot(axes.get(axis), offset);
            return (pattern == Pattern.RINGS ? Math.copySign(MathArrays.safeNorm(offset), along) : along) / spacing;
        });
    }

    private double[] farthest() {
        return Collections.max(places, Comparator.comparingDouble(this::offLine));
    }

    private double offLine(double[] point) {
        return MathArrays.safeNorm(across(point));
    }

    /** What the axes so far leave of the way from the first station to a point. */
    private double[] across(double[] point) {
        double[] rest = MathArrays.ebeSubtract(point, places.get(0));
        axes.forEach(axis -> MapArithmetic.add(rest, -MapArithmetic.dot(axis, rest), axis));
        return rest;
    }
}
