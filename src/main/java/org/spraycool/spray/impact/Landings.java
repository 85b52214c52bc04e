package org.spraycool.spray.impact;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Vector3;
import org.spraycool.spray.Obstacles;
import org.spraycool.spray.Spray;
import org.spraycool.spray.flight.Fate;
import org.spraycool.spray.flight.ParcelBatch;
import org.spraycool.spray.nozzle.Emitter;

/** One replicate's account of where every drop ends. One thread writes it. */
public final class Landings {
    /** The steps of a sample point across and along a patch, which spread it evenly over both (Roberts's sequence). */
    private static final double[] SAMPLE_STEPS = {0.7548776662466927, 0.5698402909980532};

    /** A patch whose sample point meets no face is tried at so many more. */
    private static final int MORE_SAMPLES = 3;

    final GridTally onSurface;

    /** Beside the test surface, in the plane z = 0 and on the rig's faces; null if no map takes these drops. */
    final @Nullable GridTally inPlane;

    final @Nullable GridTally onRig;

    final ImpactTotals totals;
    private final @Nullable Outline surface;
    private final @Nullable Obstacles obstacles;
    private final Map<Emitter, Shadows> shadows;
    private final double[] heights = new double[ParcelBatch.CAPACITY];

    /** A rectangle or a disc, with a buffer for what is cut off outside it. */
    private record Piece(Outline shape, boolean captures, Polygon offcut) {}

    /** Those of the test surface, each after the holes in it. The first that holds a point decides. */
    private final List<Piece> pieces = new ArrayList<>();

    private int samples;

    /** The shadows are those of {@link Shadows#of}. */
    public Landings(Spray spray, List<MapTarget> targets, Map<Emitter, Shadows> shadows) {
        this.shadows = shadows;
        totals = new ImpactTotals(spray);
        surface = spray.surface().orElse(null);
        obstacles = spray.obstacles().orElse(null);
        spray.surface().ifPresent(outline -> addPieces(outline, true));
        onSurface = new GridTally(MapTarget.common(targets));
        Map<MapTarget.Region, PlaneGrid> grids = new EnumMap<>(MapTarget.Region.class);
        targets.forEach(target -> grids.put(target.region(), target.grid()));
        inPlane = grids.containsKey(MapTarget.Region.PLANE) ? new GridTally(onSurface.grid) : null;
        PlaneGrid rig = grids.get(MapTarget.Region.RIG);
        onRig = rig == null ? null : new GridTally(rig);
    }

    private void addPieces(Outline outline, boolean captures) {
        outline.holes().forEach(hole -> addPieces(hole, !captures));
        outline.pieces().forEach(shape -> pieces.add(new Piece(shape, captures, new Polygon())));
    }

    /** Counts each parcel as a point, with the given flow at launch. */
    public void addPoints(Emitter nozzle, ParcelBatch batch, double flow) {
        for (int i = 0; obstacles != null && i < batch.count; i++) {
            heights[i] = batch.fate[i] == ParcelBatch.LANDED ? heightAt(nozzle, batch.x[i], batch.y[i]) : 0;
            if (heights[i] == Obstacles.INTERCEPTED) {
                batch.fate[i] = Fate.INTERCEPTED.code();
            }
        }
        int captured = totals.addPoints(batch, surface, flow, nozzle.speed());
        onSurface.addPoints(batch, Fate.ON_SURFACE, flow);
        if (inPlane != null && captured < batch.count) {
            inPlane.addPoints(batch, Fate.BESIDE_SURFACE, flow);
        }
        if (onRig != null && captured < batch.count) {
            descend(batch, nozzle.apex());
            onRig.addPoints(batch, Fate.BESIDE_SURFACE, flow);
        }
    }

    /** Carries each parcel on from z = 0 to the face that it lands on. */
    private void descend(ParcelBatch batch, Vector3 apex) {
        for (int i = 0; i < batch.count; i++) {
            if (heights[i] == Obstacles.PASSES) {
                batch.fate[i] = Fate.ESCAPED.code();
            } else if (heights[i] < 0) {
                batch.x[i] -= (batch.x[i] - apex.x()) * heights[i] / apex.z();
                batch.y[i] -= (batch.y[i] - apex.y()) * heights[i] / apex.z();
            }
        }
    }

    double heightAt(Emitter nozzle, double x, double y) {
        return obstacles == null ? 0 : obstacles.landingHeight(nozzle, x, y);
    }

    /** Counts the fate of a parcel that is only the corner of tubes, and has no flow of its own. */
    void countCorner(int fate, double x, double y, double height) {
        boolean captured = fate == ParcelBatch.LANDED && (surface == null || surface.contains(x, y));
        int code = captured ? Fate.ON_SURFACE.code() : fate;
        totals.parcels[height == Obstacles.INTERCEPTED ? Fate.INTERCEPTED.code() : code]++;
    }

    /** Counts flow that does not land on the test surface. */
    void addUncaptured(int fate, double flow) {
        totals.flows[fate] += flow;
    }

    /** Divides a patch among the pieces of the test surface from the given one on, and what lies beside them. */
    void addPatch(Emitter nozzle, Polygon patch, double[] carried, int firstPiece) {
        int index = firstPiece;
        while (index < pieces.size() && !patch.meets(pieces.get(index).shape)) {
            index++;
        }
        Piece piece = index < pieces.size() ? pieces.get(index) : null;
        while (piece != null && patch.cutOff(piece.shape, piece.offcut)) {
            addPatch(nozzle, piece.offcut, carried, index + 1);
        }
        if (patch.flow > 0 && (piece == null ? surface == null : piece.captures)) {
            addOnSurface(nozzle, patch, carried);
        } else if (patch.flow > 0) {
            addBeside(nozzle, patch, carried);
        }
    }

    private void addOnSurface(Emitter nozzle, Polygon patch, double[] carried) {
        Shadows own = shadows.get(nozzle);
        double open = own != null && sampleHeight(nozzle, patch) == Obstacles.INTERCEPTED ? 0 : 1;
        double landed = onSurface.spread(patch, 0, carried, own, open);
        totals.addCaptured(landed, carried, nozzle.speed());
        // A smaller difference is rounding error.
        if (patch.flow - landed > 1e-12 * patch.flow) {
            addUncaptured(Fate.INTERCEPTED.code(), (patch.flow - landed) * carried[GridTally.FLOW]);
        }
    }

    private void addBeside(Emitter nozzle, Polygon patch, double[] carried) {
        double height = obstacles == null ? 0 : sampleHeight(nozzle, patch);
        boolean intercepted = height == Obstacles.INTERCEPTED;
        addUncaptured(intercepted ? Fate.INTERCEPTED.code() : ParcelBatch.LANDED, patch.flow * carried[GridTally.FLOW]);
        if (inPlane != null && !intercepted) {
            inPlane.spread(patch, 0, carried, null, 1);
        }
        // If any of the patch meets a face, all goes on to it. The rest then falls in cells that have no face there.
        for (int k = 0; k < MORE_SAMPLES && height == Obstacles.PASSES; k++) {
            height = sampleHeight(nozzle, patch);
        }
        if (onRig != null && Double.isFinite(height)) {
            onRig.spread(patch, height, carried, null, 1);
        }
    }

    /** At a point that moves from patch to patch, so that a part narrower than a patch still takes its share. */
    private double sampleHeight(Emitter nozzle, Polygon patch) {
        samples++;
        double outward = Math.sqrt(samples * SAMPLE_STEPS[0] % 1);
        double across = samples * SAMPLE_STEPS[1] % 1;
        int b = patch.count / 3;
        int c = 2 * patch.count / 3;
        return heightAt(
                nozzle,
                (1 - outward) * patch.x[0] + outward * ((1 - across) * patch.x[b] + across * patch.x[c]),
                (1 - outward) * patch.y[0] + outward * ((1 - across) * patch.y[b] + across * patch.y[c]));
    }
}
