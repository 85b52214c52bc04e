package org.spraycool.spray;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Progress;
import org.spraycool.base.Workers;
import org.spraycool.spray.flight.Flight;
import org.spraycool.spray.flight.Injector;
import org.spraycool.spray.flight.ParcelBatch;
import org.spraycool.spray.flight.SamplingLattice;
import org.spraycool.spray.impact.ImpactMap;
import org.spraycool.spray.impact.ImpactTotals;
import org.spraycool.spray.impact.Landings;
import org.spraycool.spray.impact.MapStatistics;
import org.spraycool.spray.impact.MapTarget;
import org.spraycool.spray.impact.Shadows;
import org.spraycool.spray.impact.TubeDeposit;
import org.spraycool.spray.nozzle.Apportion;
import org.spraycool.spray.nozzle.Emitter;
import org.spraycool.spray.nozzle.RayMesh;

/**
 * Flies a spray's parcels to the wall and maps where they land.
 *
 * <p>The parcels are split into replicates, each a sample of the whole spray with its own random shifts. Their scatter
 * gives the sampling error. One thread tracks each, and they are added up in a fixed order, so the result is the same to
 * the last bit on any number of threads.
 *
 * <p>A replicate's parcels are the corners of tubes, whose flow is spread over the wall between them. When there are too
 * few to make a mesh, or so many that counting them is as smooth, they are the points of a low-discrepancy lattice.
 */
public final class Tracker {
    private static final String STAGE = "tracking";

    /** Few replicates keep each one's sample even; long runs take more so that more threads have work. */
    private static final int FEWEST_REPLICATES = 4;

    private static final int MOST_REPLICATES = 64;
    private static final long PARCELS_FOR_MORE_REPLICATES = 6_000_000;
    private static final int PARCELS_BETWEEN_REPORTS = 1 << 15;

    /** Parcels are counted as points from this many, if the average cell of every map then gets enough of them. */
    private static final long PARCELS_FOR_POINTS = 500_000;

    private static final int POINTS_IN_EACH_CELL = 400;

    /** Drag that slows the drops by more than this also sorts them, into faint fringes that need more points. */
    private static final double LITTLE_SLOWING = 0.1;

    private static final int POINTS_IN_EACH_CELL_IF_SORTED = 2500;
    private static final int PILOT_POINTS = 1024;

    /** A shorter job ends before more threads would help it. */
    private static final long PARCELS_FOR_THREADS = 12_000;

    /** A part of a replicate: it launches and flies some parcels, and tallies them. */
    private interface Sample {
        void track(Flight flight, ParcelBatch batch, Landings landings);
    }

    private final Spray spray;
    private final Progress progress;
    private final boolean points;
    private final List<List<Sample>> replicates = new ArrayList<>();
    private final AtomicLong tracked = new AtomicLong();
    private long parcels;

    private Tracker(Spray spray, List<Injector> jets, long asked, boolean points, Progress progress) {
        this.spray = spray;
        this.progress = progress;
        this.points = points;
        long count = Math.min(MOST_REPLICATES, FEWEST_REPLICATES * Math.max(1, asked / PARCELS_FOR_MORE_REPLICATES));
        for (int r = 0; r < count; r++) {
            replicates.add(new ArrayList<>());
        }
        SplittableRandom random = new SplittableRandom(spray.droplets().seed());
        // Points are shared by flow, but a weak nozzle needs as fine a mesh as a strong one.
        double[] weights = MapArithmetic.of(
                jets.size(), n -> points ? jets.get(n).emitter().flowRate() : 1);
        long[] shares = Apportion.exactly(asked, replicates.size(), weights);
        for (int n = 0; n < shares.length; n++) {
            parcels += points ? planPoints(jets.get(n), shares[n], random) : planTubes(jets.get(n), shares[n], random);
        }
    }

    /** Tracks the spray once, and maps all that lands on each grid, whether on the test surface or beside it. */
    public static Tracking track(Spray spray, List<PlaneGrid> grids, Workers workers, Progress progress) {
        List<MapTarget> targets = grids.stream()
                .map(grid -> new MapTarget(grid, MapTarget.Region.PLANE))
                .toList();
        return trackOnto(spray, targets, workers, progress);
    }

    /** Tracks the spray once, and makes one map for each target. */
    public static Tracking trackOnto(Spray spray, List<MapTarget> targets, Workers workers, Progress progress) {
        List<Injector> jets = spray.emitters().stream()
                .map(emitter -> Injector.of(emitter, spray))
                .toList();
        boolean points = spray.parcels() / jets.size() < FEWEST_REPLICATES * Bundle.FEWEST_PARCELS
                || pointsSuffice(spray, jets, targets);
        return new Tracker(spray, jets, spray.parcels(), points, progress).run(targets, workers);
    }

    private static boolean pointsSuffice(Spray spray, List<Injector> jets, List<MapTarget> targets) {
        if (spray.parcels() < PARCELS_FOR_POINTS) {
            return false;
        }
        Tracking pilot = new Tracker(spray, jets, PILOT_POINTS, true, Progress.NONE).run(List.of(), Workers.of(1));
        boolean sorted = jets.stream()
                .anyMatch(jet -> pilot.meanImpactSpeed()
                        < (1 - LITTLE_SLOWING) * jet.emitter().speed());
        double needed = sorted ? POINTS_IN_EACH_CELL_IF_SORTED : POINTS_IN_EACH_CELL;
        return (double) spray.parcels() * pilot.capturedFraction()
                >= needed * MapTarget.common(targets).size();
    }

    private long planPoints(Injector jet, long count, SplittableRandom random) {
        for (int r = 0; r < replicates.size(); r++) {
            SamplingLattice lattice = SamplingLattice.shifted((count + r) / replicates.size(), random);
            double flow = jet.emitter().flowRate() / (double) lattice.size();
            replicates.get(r).add((flight, batch, landings) -> {
                for (long from = 0; from < lattice.size(); from += ParcelBatch.CAPACITY) {
                    jet.launch(lattice, from, batch);
                    flight.fly(jet, batch);
                    landings.addPoints(jet.emitter(), batch, flow);
                    report(batch.count);
                }
            });
        }
        return count;
    }

    private long planTubes(Injector jet, long asked, SplittableRandom random) {
        EdgeSurvey survey = new EdgeSurvey(spray, jet);
        long count = spray.droplets().parcels() == Droplets.AUTOMATIC ? asked * survey.refinement() : asked;
        // The replicates' cuts interleave, so their scatter overstates what error the bands leave in their mean.
        double shift = random.nextDouble();
        for (int r = 0; r < replicates.size(); r++) {
            long own = (count + r) / replicates.size();
            for (Bundle bundle : Bundle.plan(jet, survey.bands(own, (r + shift) / replicates.size()), own, random)) {
                replicates.get(r).add((flight, batch, landings) -> trackTubes(bundle, flight, batch, landings));
            }
        }
        return count;
    }

    private void trackTubes(Bundle bundle, Flight flight, ParcelBatch batch, Landings landings) {
        RayMesh mesh = bundle.mesh();
        TubeDeposit deposit = new TubeDeposit(bundle.jet(), bundle.band(), landings);
        for (int from = 0; from < bundle.rays(); from += ParcelBatch.CAPACITY) {
            mesh.sample(from, batch);
            Arrays.fill(batch.diameter, bundle.band().diameter());
            bundle.jet().launch(batch);
            flight.fly(bundle.jet(), batch);
            deposit.addCorners(batch);
        }
        deposit.spread(mesh, bundle.flow());
        report(bundle.rays());
    }

    private void report(long more) {
        long done = tracked.addAndGet(more);
        if (done < parcels && done / PARCELS_BETWEEN_REPORTS > (done - more) / PARCELS_BETWEEN_REPORTS) {
            progress.update(STAGE, done, parcels);
        }
    }

    /** Tracks one replicate on each thread at a time, so that no more tallies than that are held at once. */
    private Tracking run(List<MapTarget> targets, Workers workers) {
        List<MapStatistics> statistics =
                targets.stream().map(MapStatistics::new).toList();
        Map<Emitter, Shadows> shadows = Shadows.of(spray, targets);
        ImpactTotals totals = new ImpactTotals(spray);
        int threads = parcels < PARCELS_FOR_THREADS ? 1 : workers.threads();
        for (int from = 0; from < replicates.size(); from += threads) {
            List<List<Sample>> wave = replicates.subList(from, Math.min(replicates.size(), from + threads));
            Landings[] landed = new Landings[wave.size()];
            workers.forEach(
                    landed.length,
                    (k, worker) -> landed[k] = track(wave.get(k), new Landings(spray, targets, shadows)));
            for (Landings landings : landed) {
                statistics.forEach(map -> map.add(landings));
                totals.add(landings);
            }
        }
        progress.update(STAGE, parcels, parcels);
        List<ImpactMap> maps = statistics.stream()
                .map(map -> map.toMap(spray.medium().liquid()))
                .toList();
        return totals.summarise(maps, FlightWarnings.of(spray.droplets(), totals, points));
    }

    private Landings track(List<Sample> replicate, Landings landings) {
        Flight flight = Flight.of(spray);
        ParcelBatch batch = new ParcelBatch();
        replicate.forEach(sample -> sample.track(flight, batch, landings));
        return landings;
    }
}
