package org.spraycool.heater.grid;

import java.util.ArrayList;
import java.util.List;
import org.spraycool.heater.Condition;
import org.spraycool.heater.geometry.CurvedWall;
import org.spraycool.heater.geometry.CutCell;
import org.spraycool.heater.geometry.FacePiece;
import org.spraycool.heater.geometry.PartLayout;
import org.spraycool.heater.geometry.PartMeasurements;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;

/** Turns the pieces of faces and walls into joints between nodes and patches to the outside. */
public final class NetworkAssembler implements PartLayout.FaceVisitor {
    private final PartLayout layout;
    private final Solids solids;
    private final Grid grid;
    private final Nodes nodes;
    private final SurfaceCells surface;
    private final CurvedWallCrossings crossings;
    private final PartMeasurements survey;
    private final List<Joint> joints = new ArrayList<>();
    private final List<Patch> patches = new ArrayList<>();
    private final WettedPatches wetted;

    private NetworkAssembler(PartLayout layout, SurfaceCells surface) {
        this.layout = layout;
        this.surface = surface;
        solids = layout.solids();
        grid = layout.grid();
        nodes = new Nodes(layout, surface.wallCoupled());
        wetted = new WettedPatches(layout, nodes, surface.plane().size());
        crossings = new CurvedWallCrossings(layout, nodes);
        survey = new PartMeasurements(layout);
    }

    public static Network assemble(PartLayout layout, SurfaceCells surface) {
        NetworkAssembler assembler = new NetworkAssembler(layout, surface);
        layout.forEachFace(assembler);
        assembler.addCurvedPatches();
        assembler.patches.addAll(assembler.wetted.patches());
        return new Network(
                layout,
                assembler.nodes,
                assembler.survey,
                assembler.joints.toArray(new Joint[0]),
                assembler.patches.toArray(new Patch[0]));
    }

    private void addCurvedPatches() {
        for (CutCell cut : layout.cuts()) {
            for (CutCell.WallPiece wall : cut.walls()) {
                if (wall.piece().isExposed() && nodes.pinningWall(cut.cell()) == null) {
                    crossings
                            .patchOn(cut.cell(), wall.wall(), wall.piece())
                            .map(surface::placed)
                            .ifPresent(patches::add);
                }
            }
        }
    }

    @Override
    public void visit(int axis, int low, int high, FacePiece piece) {
        survey.visit(axis, low, high, piece);
        if (piece.isExposed()) {
            boolean upward = piece.high() == Solids.OUTSIDE;
            addFlatPatch(axis, upward ? low : high, upward, piece);
        } else if (nodes.carries(low, piece.low()) && nodes.carries(high, piece.high())) {
            addFlatJoint(Joint.Kind.FLAT, axis, low, piece, 0);
        } else {
            CurvedWall wall = nodes.carries(low, piece.low())
                    ? crossings.wallOf(high, piece.high(), piece.at())
                    : crossings.wallOf(low, piece.low(), piece.at());
            if (wall != null && !wall.isParallelTo(axis) && solids.alike(piece.low(), piece.high())) {
                addAcrossWall(wall, axis, low, high, piece);
            } else {
                addAlongWall(axis, low, high, piece);
            }
        }
    }

    private void addFlatPatch(int axis, int cell, boolean upward, FacePiece piece) {
        int part = piece.later();
        Side side = Side.facing(axis, upward);
        boolean onSurface = side == Side.PLUS_Z && surface.isTestSurface(cell, piece);
        if (side == Side.PLUS_Z && !onSurface && surface.isWetted(cell, piece)) {
            wetted.add(cell, piece);
            return;
        }
        Condition condition = onSurface && surface.wallCoupled() ? null : solids.condition(part, side);
        // A whole cell's adiabatic face is at the node's temperature, and needs no patch.
        if (condition == null && !onSurface && layout.wholePart(cell) >= 0) {
            return;
        }
        // A skin against a better conductor is nearer to that one's temperature than to its own next node's.
        boolean skin = condition instanceof Condition.Surroundings
                && nodes.adjoinsOwner(cell, part)
                && solids.contact(part, nodes.owner(cell)) == 0;
        int node = skin ? cell : nodes.nodeOf(cell, part);
        if (node >= 0) {
            patches.add(new Patch(
                    node,
                    part,
                    side,
                    condition,
                    piece.area(),
                    halfCell(cell, axis, part),
                    node == cell && nodes.carries(cell, part) ? side : null,
                    piece.area(),
                    onSurface ? surface.indexOf(cell) : -1,
                    piece.at()));
        }
    }

    private void addFlatJoint(Joint.Kind kind, int axis, int low, FacePiece piece, double extraContact) {
        int high = low + grid.stride(axis);
        double area = piece.area();
        joints.add(new Joint(
                kind,
                axis,
                low,
                high,
                piece.low(),
                Solids.OUTSIDE,
                piece.high(),
                halfCell(low, axis, piece.low()) / area,
                (solids.contact(piece.low(), piece.high()) + extraContact) / area,
                halfCell(high, axis, piece.high()) / area,
                area,
                0,
                0,
                piece.at()));
    }

    /** The resistance of unit area from a cell's centre to its face, through a part. */
    private double halfCell(int cell, int axis, int part) {
        return 0.5 * grid.width(cell, axis) / solids.conductivity(part).along(axis);
    }

    /** The heat through this piece, which lies in one part, is bound for a curved wall or comes from one. */
    private void addAcrossWall(CurvedWall wall, int axis, int low, int high, FacePiece piece) {
        int lowOwner = nodes.owner(low);
        int highOwner = nodes.owner(high);
        if (lowOwner == Solids.OUTSIDE || highOwner == Solids.OUTSIDE) {
            int node = lowOwner == Solids.OUTSIDE ? high : low;
            int empty = low + high - node;
            CurvedWall pinning = nodes.pinningWall(empty);
            if (pinning != null && nodes.owner(node) != Solids.OUTSIDE) {
                crossings
                        .patchThrough(pinning, axis, node, empty, piece)
                        .map(surface::placed)
                        .ifPresent(patches::add);
            }
        } else if (nodes.carries(low, highOwner)
                && nodes.carries(high, lowOwner)
                && (lowOwner == highOwner || layout.holds(low, highOwner) || layout.holds(high, lowOwner))
                && !nodes.carries(low, piece.low())
                && !nodes.carries(high, piece.high())) {
            addFlatJoint(Joint.Kind.BORROWED, axis, low, piece, 0);
        } else {
            crossings.joint(wall, axis, low, high, piece).ifPresent(joints::add);
        }
    }

    /** The heat through this piece runs along a wall, so a column of its own parts' nodes beside it takes the area. */
    private void addAlongWall(int axis, int low, int high, FacePiece piece) {
        int stride = grid.stride(axis);
        int lowHost = nodes.nodeOf(low, piece.low());
        int highHost = nodes.nodeOf(high, piece.high());
        for (int column : new int[] {lowHost, highHost - stride}) {
            if (column >= 0
                    && grid.place(column, axis) == grid.place(low, axis)
                    && nodes.carries(column, piece.low())
                    && nodes.carries(column + stride, piece.high())) {
                addFlatJoint(Joint.Kind.BORROWED, axis, column, piece, 0);
                return;
            }
        }
        int lowOwner = nodes.owner(low);
        int highOwner = nodes.owner(high);
        if (lowOwner != Solids.OUTSIDE && highOwner != Solids.OUTSIDE) {
            double contacts = solids.contact(lowOwner, piece.low()) + solids.contact(piece.high(), highOwner);
            addFlatJoint(Joint.Kind.BORROWED, axis, low, piece, lowOwner == highOwner ? 0 : contacts);
        }
    }
}
