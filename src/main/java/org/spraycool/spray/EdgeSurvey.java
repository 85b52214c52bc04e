package org.spraycool.spray;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.spray.flight.Flight;
import org.spraycool.spray.flight.Injector;
import org.spraycool.spray.flight.ParcelBatch;
import org.spraycool.spray.nozzle.FluxProfile;
import org.spraycool.spray.nozzle.Quantiles;
import org.spraycool.spray.nozzle.SizeBand;

/**
 * Flies drops of every size round the edge of one nozzle's spray, to see how finely the spray must be sampled.
 *
 * <p>Each band of sizes has a footprint of its own, with a sharp edge, so the cuts between bands are closest where that
 * edge moves fastest over the test surface. They also follow the volume, and the logarithm of the size.
 */
final class EdgeSurvey {
    /** The survey is one batch: this many rays for each of the sizes. */
    private static final int RAYS = 8;

    private static final int SIZES = ParcelBatch.CAPACITY / RAYS;

    /** Bands for the volume and size alone, over the cube root of a replicate's parcels. */
    private static final double PLAIN_BANDS = 0.37;

    /** An edge that crosses the whole surface adds this many times as many. */
    private static final double BANDS_FOR_TRAVEL = 1.8;

    /** The most bands, over the root of a replicate's parcels, so that more parcels always make finer meshes too. */
    private static final double MOST_BANDS = 0.27;

    /** The automatic number of parcels serves for flights that are bent by this mean angle, in radians. */
    private static final double TOLERATED_BEND = 0.01;

    /** Beyond it the number grows as this power of the angle. */
    private static final double GROWTH = 1.2;

    /** A tube knows nothing of a profile inside it, so that needs smaller tubes. */
    private static final int REFINEMENT_FOR_PROFILE = 8;

    private static final int MOST_REFINEMENT = 32;

    private final Spray spray;
    private final Injector jet;
    private final ParcelBatch impacts = new ParcelBatch();

    /** The share of the volume below each size. */
    private final double[] shares = new double[SIZES];

    /** The need for cuts between each size and the next. */
    private final double[] needs = new double[SIZES - 1];

    EdgeSurvey(Spray spray, Injector jet) {
        this.spray = spray;
        this.jet = jet;
        Quantiles sizes = jet.sizes();
        impacts.count = RAYS * SIZES;
        for (int size = 0; size < SIZES; size++) {
            double diameter = sizes.lowest() * Math.pow(sizes.highest() / sizes.lowest(), size / (SIZES - 1.0));
            shares[size] = size == SIZES - 1 ? 1 : sizes.shareBelow(diameter);
            for (int ray = 0; ray < RAYS; ray++) {
                impacts.aim(size * RAYS + ray, jet.emitter().pattern().edge((double) ray / RAYS));
                impacts.diameter[size * RAYS + ray] = diameter;
            }
        }
        jet.launch(impacts);
        Flight.of(spray).fly(jet, impacts);
        Outline surface = spray.surface().orElseGet(this::footprint);
        Arrays.setAll(needs, size -> need(size, surface));
    }

    /** The bands of a replicate with so many parcels. A shift from 0 to 1 moves every cut by that part of a band. */
    List<SizeBand> bands(long parcels, double shift) {
        Quantiles sizes = jet.sizes();
        if (spray.droplets().drag() == Droplets.Drag.NONE || sizes.lowest() == sizes.highest()) {
            return SizeBand.between(sizes, new double[0]);
        }
        Quantiles cuts = new Quantiles(shares, needs);
        double wanted = MapArithmetic.total(needs) * PLAIN_BANDS * Math.cbrt((double) parcels);
        int count = (int) Math.min(MOST_BANDS * Math.sqrt((double) parcels), wanted);
        return SizeBand.between(sizes, MapArithmetic.of(count, cut -> cuts.valueAt((cut + shift) / count)));
    }

    /** How many times the automatic number of parcels this nozzle needs. Tubes are exact for straight, even sprays. */
    long refinement() {
        double bend = 0;
        for (int size = 0; size < SIZES - 1; size++) {
            bend += (shares[size + 1] - shares[size]) * (bend(size) + bend(size + 1)) / 2;
        }
        long least = jet.emitter().nozzle().profile() instanceof FluxProfile.Uniform ? 1 : REFINEMENT_FOR_PROFILE;
        return Math.max(least, Math.min(MOST_REFINEMENT, Math.round(Math.pow(bend / TOLERATED_BEND, GROWTH))));
    }

    /** The mean angle between the launch and the line to the impact. A ray that is lost counts as a radian. */
    private double bend(int size) {
        double sum = 0;
        for (int i = size * RAYS; i < (size + 1) * RAYS; i++) {
            Vector3d launch = new Vector3d(impacts.localX[i], impacts.localY[i], impacts.localZ[i]);
            sum += landed(i) ? sightLine(i).normalize().distance(launch) : 1;
        }
        return sum / RAYS;
    }

    private double need(int size, Outline surface) {
        double travel = 0;
        double stretch = 0;
        for (int i = size * RAYS; i < (size + 1) * RAYS; i++) {
            if (landed(i) && landed(i + RAYS)) {
                // How far the edge moves to the next size, in widths of the surface, counting only moves over it.
                double alongX = across(impacts.x, i, surface.xMin(), surface.xMax());
                double alongY = across(impacts.y, i, surface.yMin(), surface.yMax());
                travel = Math.max(travel, Math.sqrt(alongX * alongX + alongY * alongY));
                // The move over the distance flown. Where it is large, size sets the flux all over the footprint.
                double move = sightLine(i).distance(sightLine(i + RAYS));
                stretch = Math.max(stretch, move / (move + sightLine(i).length()));
            }
        }
        double share = shares[size + 1] - shares[size];
        return BANDS_FOR_TRAVEL * Math.max(travel, Math.min(1, share * needs.length) * stretch)
                + (share + 1.0 / needs.length) / 2;
    }

    private boolean landed(int i) {
        return impacts.fate[i] == ParcelBatch.LANDED;
    }

    /** From the apex to a point of impact, in the nozzle's frame. */
    private Vector3d sightLine(int i) {
        return jet.emitter().pose().toLocal(jet.emitter().apex(), impacts.x[i], impacts.y[i]);
    }

    private static double across(double[] at, int i, double low, double high) {
        double move = Math.max(low, Math.min(high, at[i + RAYS])) - Math.max(low, Math.min(high, at[i]));
        return high > low ? move / (high - low) : 0;
    }

    /** With no test surface, the box round the footprint of the coarsest drops stands in for it. */
    private Outline footprint() {
        return Outline.around(IntStream.range(impacts.count - RAYS, impacts.count)
                .mapToObj(i -> Outline.disc(impacts.x[i], impacts.y[i], 0))
                .toList());
    }
}
