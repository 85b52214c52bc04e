package org.spraycool.heater.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.Vector3;
import org.spraycool.heater.Condition;
import org.spraycool.heater.geometry.CurvedWall;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.solver.Flows;

/**
 * How to read the temperature at one point: from the nearest node of the point's own part, with a slope along each axis.
 * A slope toward an interface or an exposed face comes from the heat through it, so the reading is second order up to
 * the face and never mixes in another material's temperature.
 */
public final class PointInterpolation {
    /** Coordinates typed to four digits still find a curved face. */
    private static final double NEAR_FACE = 1e-4;

    private static final Slope LEVEL = flows -> 0;

    /** The gradient along one axis. */
    private interface Slope {
        double in(Flows flows);
    }

    private final Network network;
    private final int part;
    private final int node;
    private final double[] offsets = new double[3];
    private final Slope[] slopes = new Slope[3];
    private final double fixedTemperature;

    /** Throws {@link IllegalArgumentException} for a point outside the heater. */
    public PointInterpolation(Network network, Vector3 at) {
        this.network = network;
        double[] point = at.array();
        part = partAt(network.solids(), at);
        node = part == Solids.OUTSIDE ? -1 : nodeNear(point);
        if (node < 0) {
            throw new IllegalArgumentException(at + " is outside the heater");
        }
        double[] centre = network.grid().centre(node);
        for (int axis = 0; axis < 3; axis++) {
            offsets[axis] = point[axis] - centre[axis];
            int direction = offsets[axis] < 0 ? -1 : 1;
            Slope slope = slope(axis, direction);
            slope = slope == null ? slope(axis, -direction) : slope;
            slopes[axis] = slope == null ? LEVEL : slope;
        }
        fixedTemperature = fixedTemperatureAt(point);
    }

    /** The part that a probe at a point is in; on an interface, the later part. */
    public static int partAt(Solids solids, Vector3 at) {
        double[] point = at.array();
        int part = solids.partAt(point, GridBuilder.COINCIDENT * solids.size());
        return part == Solids.OUTSIDE ? solids.partAt(point, NEAR_FACE * solids.size()) : part;
    }

    public double temperature(Flows flows) {
        if (fixedTemperature > 0) {
            return fixedTemperature;
        }
        double temperature = flows.field()[node];
        for (int axis = 0; axis < 3; axis++) {
            temperature += offsets[axis] * slopes[axis].in(flows);
        }
        return temperature;
    }

    public int part() {
        return part;
    }

    /** The node of the point's cell. A point on a face between cells is taken to be on its own part's side. */
    private int nodeNear(double[] point) {
        Grid grid = network.grid();
        int[] place = new int[3];
        for (double margin : new double[] {GridBuilder.COINCIDENT, NEAR_FACE}) {
            for (int corner = 0; corner < 8; corner++) {
                for (int axis = 0; axis < 3; axis++) {
                    double step = ((corner >> axis & 1) == 0 ? -margin : margin)
                            * network.solids().size();
                    place[axis] = grid.locate(axis, point[axis] + step);
                }
                int cell = grid.cell(place[0], place[1], place[2]);
                if (network.layout().holds(cell, part)) {
                    return network.nodes().nodeOf(cell, part);
                }
            }
        }
        return network.nodes().nodeOf(grid.cell(place[0], place[1], place[2]), part);
    }

    private @Nullable Slope slope(int axis, int direction) {
        Grid grid = network.grid();
        Solids solids = network.solids();
        int owner = network.nodes().owner(node);
        int other = grid.neighbour(node, axis, direction);
        if (other >= 0
                && solids.alike(owner, network.nodes().owner(other))
                && network.nodes().carries(other, owner)) {
            double distance = direction * 0.5 * (grid.width(node, axis) + grid.width(other, axis));
            return flows -> (flows.field()[other] - flows.field()[node]) / distance;
        }
        double conductivity = solids.conductivity(owner).along(axis);
        Slope slope = null;
        double largest = 0;
        for (Joint joint : network.joints()) {
            boolean beside = joint.axis() == axis && (direction > 0 ? joint.low() : joint.high()) == node;
            if (beside && joint.section() > largest && showsSlope(joint, direction)) {
                slope = flows -> -flows.through(joint) / (joint.section() * conductivity * flows.factor(owner, node));
                largest = joint.section();
            }
        }
        Patch[] patches = network.patches();
        for (int index = 0; index < patches.length; index++) {
            Patch patch = patches[index];
            if (patch.node() == node
                    && patch.toward() == Side.facing(axis, direction > 0)
                    && patch.section() > largest) {
                int place = index;
                slope = flows -> -direction
                        * flows.fluxes()[place]
                        * patch.area()
                        / (patch.section() * conductivity * flows.factor(patch.part(), node));
                largest = patch.section();
            }
        }
        boolean adiabatic = network.layout().wholePart(node) >= 0
                && (other < 0 || network.layout().wholePart(other) == Solids.OUTSIDE);
        return slope == null && adiabatic ? LEVEL : slope;
    }

    /** A curved joint carries only the heat that crosses the wall, which is the whole slope only in the poor conductor. */
    private static boolean showsSlope(Joint joint, int direction) {
        double own = direction > 0 ? joint.lowResistance() : joint.highResistance();
        double rest =
                Math.abs(direction > 0 ? joint.highResistance() : joint.lowResistance()) + joint.middleResistance();
        return joint.kind() == Joint.Kind.FLAT || (joint.kind() == Joint.Kind.CURVED && own > 3 * rest);
    }

    /** The temperature that is imposed at a point on an exposed face, or 0. */
    private double fixedTemperatureAt(double[] point) {
        for (Side side : Side.values()) {
            if (network.solids().ownCondition(part, side) instanceof Condition.Temperature fixed
                    && isOnExposed(side, point)) {
                return fixed.temperature();
            }
        }
        return 0;
    }

    private boolean isOnExposed(Side side, double[] point) {
        Solids solids = network.solids();
        double step = 10 * GridBuilder.COINCIDENT * solids.size();
        double[] beyond = point.clone();
        for (int axis = 0; axis < 3; axis++) {
            Span extent = solids.shape(part).extent(axis);
            if (side == Side.facing(axis, true) && point[axis] + step > extent.max()) {
                beyond[axis] += 2 * step;
            } else if (side == Side.facing(axis, false) && point[axis] - step < extent.min()) {
                beyond[axis] -= 2 * step;
            }
        }
        for (CurvedWall wall : solids.walls(part)) {
            if (wall.side() == side && wall.depthOf(point) < step) {
                beyond = wall.atRadius(point, wall.distanceFromAxis(point) + 2 * wall.outward() * step);
            }
        }
        return !Arrays.equals(beyond, point) && solids.partAt(beyond, 0) == Solids.OUTSIDE;
    }
}
