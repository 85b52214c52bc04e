package org.spraycool.heater.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spraycool.heater.Condition;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.CutCell;
import org.spraycool.heater.geometry.FacePiece;
import org.spraycool.heater.geometry.PartLayout;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.material.Conductivity;

/**
 * Makes the patches of the wetted faces beside the test surface, and resolves the rim where insulation meets a conductor.
 * The insulation's face falls to the liquid's temperature within k/h of the conductor, often a tenth of a cell, and its
 * heat grows as the logarithm of that ratio. So the face next to the conductor is divided into strips, and each draws its
 * heat from the conductor along a quarter circle.
 *
 * <p>The exact heat through a unit of rim, out to a distance L, is (2/π) k ΔT (ln(L h/k) + γ). Cells with the diagonal D
 * carry (2/π) k ΔT (ln(4L/D) + γ) of it, so the strips must span D/2π to carry the rest.
 */
final class WettedPatches {
    /** A neighbour that conducts this many times better holds its side of the corner at one temperature. */
    private static final double CONTRAST = 10;

    /** The strips' edges, as shares of their whole span. */
    private static final double[] EDGES = {0, 1.0 / 64, 1.0 / 16, 1.0 / 4, 1};

    /** The strips along one side take at most this share of what is left of a neighbouring face. */
    private static final double MOST_SHARE = 0.45;

    /** One part's piece of a cell's top, with the area that no strip has taken. */
    private static final class Top {
        final int cell;
        final int part;
        final FacePiece piece;
        double left;

        Top(int cell, FacePiece piece) {
            this.cell = cell;
            this.piece = piece;
            part = piece.later();
            left = piece.area();
        }

        /** Takes up to an area, and returns what it could spare. */
        double take(double area) {
            double taken = Math.min(area, MOST_SHARE * left);
            left -= taken;
            return taken;
        }
    }

    private final PartLayout layout;
    private final Solids solids;
    private final Grid grid;
    private final Nodes nodes;
    private final Map<Long, Top> tops = new LinkedHashMap<>();
    private final List<Patch> patches = new ArrayList<>();
    private int nextFace;

    /** @param firstFace the number of the first face of the wall beside the test surface */
    WettedPatches(PartLayout layout, Nodes nodes, int firstFace) {
        this.layout = layout;
        this.nodes = nodes;
        solids = layout.solids();
        grid = layout.grid();
        nextFace = firstFace;
    }

    void add(int cell, FacePiece piece) {
        tops.put(key(cell, piece.later()), new Top(cell, piece));
    }

    private long key(int cell, int part) {
        return (long) cell * solids.count() + part;
    }

    /** Unless its side has a condition of its own, each is a face of the wall by itself. */
    List<Patch> patches() {
        for (Top top : tops.values()) {
            CutCell cut = layout.cut(top.cell);
            if (cut == null) {
                addStraightRims(top);
            } else {
                addRoundRim(top, cut);
            }
        }
        tops.values().forEach(this::addRemainder);
        return patches;
    }

    /** What the strips leave of the face keeps the whole conductance to its node. */
    private void addRemainder(Top top) {
        int node = nodes.nodeOf(top.cell, top.part);
        if (node >= 0 && top.left > 0) {
            double depth = 0.5
                    * grid.width(top.cell, 2)
                    / solids.conductivity(top.part).z();
            boolean own = node == top.cell && nodes.carries(node, top.part);
            addPatch(top.piece, node, top.left, depth * top.left / top.piece.area(), own ? Side.PLUS_Z : null);
        }
    }

    private void addStraightRims(Top top) {
        Conductivity k = solids.conductivity(top.part);
        for (int side = 0; side < 4; side++) {
            int axis = side / 2;
            int next = grid.neighbour(top.cell, axis, side % 2 == 0 ? -1 : 1);
            if (next >= 0 && isConductor(nodes.owner(next), top.part) && !layout.holds(next, top.part)) {
                double width = grid.width(top.cell, axis);
                double length = top.piece.area() / width;
                double span = span(top, width, k.along(axis));
                // A larger contact resistance smooths the corner enough for the cells.
                if (solids.contact(nodes.owner(next), top.part) * k.along(axis) < span) {
                    addStrips(top.piece, next, length, top.take(span * length) / length, k.along(axis));
                }
            }
        }
    }

    /** The conductor has the cut cell's node. The strips span the insulation in that cell, and at least D/2π. */
    private void addRoundRim(Top top, CutCell cut) {
        int cell = top.cell;
        int owner = nodes.owner(cell);
        if (isConductor(owner, top.part) && cut.touch(owner, top.part)) {
            Conductivity k = solids.conductivity(top.part);
            double level = Math.sqrt(k.x() * k.y());
            double length = cut.sharedArea(owner, top.part) / grid.width(cell, 2);
            double least = length * span(top, Math.sqrt(grid.width(cell, 0) * grid.width(cell, 1)), level);
            double area = top.left;
            top.left = 0;
            Top beyond = tops.get(key(nodes.nodeOf(cell, top.part), top.part));
            area += beyond == null ? 0 : beyond.take(Math.hypot(area, least) - area);
            addStrips(top.piece, cell, length, area / length, level);
        }
    }

    /** D/2π, with the cell's height scaled so that the part conducts alike across the rim and downward. */
    private double span(Top top, double width, double across) {
        double height = grid.width(top.cell, 2)
                * Math.sqrt(across / solids.conductivity(top.part).z());
        return Math.hypot(width, height) / (2 * Math.PI);
    }

    private boolean isConductor(int other, int part) {
        return other != Solids.OUTSIDE
                && solids.typicalConductivity(other, Axis.Z) > CONTRAST * solids.typicalConductivity(part, Axis.Z);
    }

    private void addStrips(FacePiece piece, int node, double length, double span, double across) {
        double conductivity =
                Math.sqrt(across * solids.conductivity(piece.later()).z());
        double contact = solids.contact(nodes.owner(node), piece.later());
        for (int strip = 1; strip < EDGES.length; strip++) {
            double width = span * (EDGES[strip] - EDGES[strip - 1]);
            double radius = strip == 1 ? width / 2 : width / Math.log(EDGES[strip] / EDGES[strip - 1]);
            addPatch(piece, node, width * length, Math.PI / 2 * radius / conductivity + contact, null);
        }
    }

    private void addPatch(FacePiece piece, int node, double area, double depth, @Nullable Side toward) {
        Condition own = solids.ownCondition(piece.later(), Side.PLUS_Z);
        patches.add(new Patch(
                node,
                piece.later(),
                Side.PLUS_Z,
                own,
                area,
                depth,
                toward,
                piece.area(),
                own == null ? nextFace++ : -1,
                piece.at()));
    }
}
