package org.spraycool.heater.grid;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.spraycool.heater.Condition;
import org.spraycool.heater.geometry.CurvedWall;
import org.spraycool.heater.geometry.CutCell;
import org.spraycool.heater.geometry.PartLayout;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.solver.AirLoss;

/**
 * Assigns each cell's one temperature node to a part.
 *
 * <p>To a good conductor a poor one is nearly an adiabatic wall, so the good one needs a node in every cell that it
 * reaches, even where the centre lies beyond it. To the poor one the good one is nearly a fixed temperature, which is
 * best imposed on its last node inside. So a cut cell belongs to the part with the most conductivity times
 * volume in it, and a cell whose centre lies beyond
 * a wall of nearly fixed temperature has no node. Other parts' shares of the cell go to their nearest nodes.
 */
public final class Nodes {
    /** A part must score this much higher to take a cell from the part that holds its centre. */
    private static final double CENTRE_BIAS = 3;

    /** A smaller fraction of a cell gets no node. */
    private static final double SLIVER = 1e-4;

    /** The least depth of a node under a wall of fixed temperature, in cell widths. */
    static final double LEAST_DEPTH = 1e-3;

    private final PartLayout layout;
    private final Solids solids;
    private final Grid grid;

    /** The owner of each cut cell. */
    private final int[] cutOwners;

    private final BitSet pinned = new BitSet();
    private final BitSet beyond = new BitSet();

    Nodes(PartLayout layout, boolean wallCoupled) {
        this.layout = layout;
        solids = layout.solids();
        grid = layout.grid();
        cutOwners = new int[layout.cuts().size()];
        Arrays.fill(cutOwners, Solids.OUTSIDE);
        for (CutCell cut : layout.cuts()) {
            int best = bestPart(cut, SLIVER);
            if (isPinned(cut, wallCoupled)) {
                pinned.set(cut.cell());
            } else if (best != Solids.OUTSIDE) {
                assign(cut, best);
            }
        }
        for (CutCell cut : layout.cuts()) {
            for (int part : cut.parts()) {
                if (nodeOf(cut.cell(), part) < 0) {
                    pinned.clear(cut.cell());
                    assign(cut, bestPart(cut, 0));
                }
            }
        }
    }

    private void assign(CutCell cut, int part) {
        cutOwners[layout.cutIndex(cut.cell())] = part;
        beyond.set(cut.cell(), !solids.alike(part, solids.partAt(cut.layers(), grid.centre(cut.cell()))));
    }

    private int bestPart(CutCell cut, double leastShare) {
        int atCentre = solids.partAt(cut.layers(), grid.centre(cut.cell()));
        int best = Solids.OUTSIDE;
        double bestScore = 0;
        for (int part : cut.parts()) {
            if (cut.volumeOf(part) > leastShare * grid.volume(cut.cell())) {
                double score = solids.typicalConductivity(part, cut.axis())
                        * cut.volumeOf(part)
                        * (part == atCentre ? CENTRE_BIAS : 1);
                if (score > bestScore) {
                    best = part;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /** Whether the centre lies beyond a lone wall, so far that extending the solid to it would undo the wall's film. */
    private boolean isPinned(CutCell cut, boolean wallCoupled) {
        if (cut.walls().size() != 1 || !cut.walls().get(0).piece().isExposed()) {
            return false;
        }
        CurvedWall wall = cut.walls().get(0).wall();

        double depth = wall.depthOf(grid.centre(cut.cell())) / wall.slant();
        if (wallCoupled && solids.isSurface(wall.part(), wall.side())) {
            // The wall model's h may be of any size.
            return depth < 0;
        }
        Condition condition = solids.condition(wall.part(), wall.side());
        if (condition instanceof Condition.Surroundings around) {
            return -depth * AirLoss.typicalCoefficient(around)
                    > 0.3 * solids.typicalConductivity(wall.part(), cut.axis());
        }
        return condition instanceof Condition.Temperature
                && depth < LEAST_DEPTH * grid.widthAcross(cut.cell(), cut.axis());
    }

    /** The part whose temperature a cell's node is, or {@link Solids#OUTSIDE} if it has none. */
    public int owner(int cell) {
        int cut = layout.cutIndex(cell);
        return cut < 0 ? layout.wholePart(cell) : cutOwners[cut];
    }

    /** The wall that took a cell's node away, if one did. */
    @Nullable
    CurvedWall pinningWall(int cell) {
        CutCell cut = layout.cut(cell);
        return cut != null && pinned.get(cell) ? cut.walls().get(0).wall() : null;
    }

    /** Whether a node's temperature is an extrapolation to a centre that lies beyond its part. */
    public boolean isBeyond(int cell) {
        return beyond.get(cell);
    }

    /** Whether a cell's node stands for a part: its owner, or one that is continuous with the owner there. */
    public boolean carries(int cell, int part) {
        int owner = owner(cell);
        if (owner == part || !solids.alike(owner, part)) {
            return owner == part;
        }
        CutCell cut = layout.cut(cell);
        if (cut == null || cut.volumeOf(part) == 0 || cut.touch(owner, part)) {
            return true;
        }
        for (int between : cut.parts()) {
            if (solids.alike(between, owner) && cut.touch(owner, between) && cut.touch(between, part)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a part touches a cut cell's owner within the cell. */
    boolean adjoinsOwner(int cell, int part) {
        CutCell cut = layout.cut(cell);
        return cut != null && owner(cell) != Solids.OUTSIDE && cut.touch(owner(cell), part);
    }

    /** The node that stands for a part's share of a cell; the cell's own if none is near, and -1 if it has none. */
    public int nodeOf(int cell, int part) {
        if (carries(cell, part)) {
            return cell;
        }
        CutCell cut = layout.cut(cell);
        int host = cut == null ? -1 : nearest(cell, part, cut.axis().index());
        if (host < 0) {
            host = nearest(cell, part, -1);
        }
        return host >= 0 || owner(cell) == Solids.OUTSIDE ? host : cell;
    }

    /** The nearest of a cell's neighbours to carry a part, without moving along the fixed axis. */
    private int nearest(int cell, int part, int fixedAxis) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        int[] place = {grid.place(cell, 0), grid.place(cell, 1), grid.place(cell, 2)};
        for (int offsets = 0; offsets < 27; offsets++) {
            int other = cell;
            double squares = 0;
            for (int axis = 0, rest = offsets; axis < 3 && other >= 0; axis++, rest /= 3) {
                int step = rest % 3 - 1;
                int moved = place[axis] + step;
                if (moved < 0 || moved >= grid.size(axis) || (step != 0 && axis == fixedAxis)) {
                    other = -1;
                } else {
                    double distance = grid.middle(axis, moved) - grid.middle(axis, place[axis]);
                    squares += distance * distance;
                    other += step * grid.stride(axis);
                }
            }
            if (other >= 0 && squares < least * (1 - 1e-9) && layout.holds(other, part) && carries(other, part)) {
                nearest = other;
                least = squares;
            }
        }
        return nearest;
    }
}
