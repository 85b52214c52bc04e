package org.spraycool.validation.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Progress;
import org.spraycool.base.Workers;
import org.spraycool.fluid.Coolant;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.spray.Spray;
import org.spraycool.spray.SprayResolver;
import org.spraycool.spray.Tracker;
import org.spraycool.spray.impact.ImpactMap;
import org.spraycool.study.compare.Comparer;
import org.spraycool.study.compare.HeaterUse;
import org.spraycool.study.compare.LocalMap;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.MapRequest;
import org.spraycool.study.compare.Measurand;
import org.spraycool.study.compare.Measurement;
import org.spraycool.study.compare.Observation;
import org.spraycool.study.compare.Pool;
import org.spraycool.study.compare.Ranking;
import org.spraycool.study.compare.Ranking.Refit;
import org.spraycool.study.compare.Shift;
import org.spraycool.study.compare.input.Mask;
import org.spraycool.validation.Bench;
import org.spraycool.wall.correlation.Correlation;
import org.spraycool.wall.correlation.Correlations;
import org.spraycool.wall.correlation.LocalSpray;
import org.spraycool.wall.correlation.LocalValue;

/** Maps made from one correlation, shifted, given noise and dead heaters, and then compared as a user's would be. */
final class CompareMeasures {
    private static final double NOISE = 0.05;
    private static final double RUN_ERROR = 0.03;
    private static final int DEAD_HEATERS = 2;

    /** In pitches, along each axis. */
    private static final double LARGEST_SHIFT = 1.2;

    /** Twice as fine as the comparison's own, so that the map is not made by the calculation that is under test. */
    private static final int SUBDIVISIONS = 18;

    private static final long PARCELS = 60_000;

    private CompareMeasures() {}

    /**
     * Over all seeds.
     *
     * @param worstShift the largest distance between the shift that was found and the true one, in pitches
     * @param rankedFirst the share of the maps on which the right correlation came first
     * @param covered the share of the maps on which the refit's intervals hold all the true constants
     */
    record Recovery(double worstShift, double rankedFirst, double covered) {
        /** Of one seed. The refit must free at least so many constants. */
        static Recovery of(List<Observation> runs, Correlation truth, double shiftError, int leastFreed) {
            Ranking ranking = Ranking.of(Pool.of(runs, Pool.USUAL_FLOOR), List.of(truth.name()));
            List<Refit.Estimate> freed = ranking.refits().get(0).constants().stream()
                    .filter(constant -> !Double.isNaN(constant.low()))
                    .toList();
            boolean holds =
                    freed.stream().allMatch(each -> each.low() <= each.published() && each.published() <= each.high());
            return new Recovery(
                    shiftError,
                    ranking.best().name().equals(truth.name()) ? 1 : 0,
                    holds && freed.size() >= leastFreed ? 1 : 0);
        }

        static Recovery overSeeds(int seeds, IntFunction<Recovery> ofSeed) {
            List<Recovery> all =
                    IntStream.rangeClosed(1, seeds).mapToObj(ofSeed).toList();
            return new Recovery(
                    all.stream().mapToDouble(Recovery::worstShift).max().orElseThrow(),
                    all.stream().mapToDouble(Recovery::rankedFirst).sum() / seeds,
                    all.stream().mapToDouble(Recovery::covered).sum() / seeds);
        }
    }

    static Recovery synthetic(Bench bench, String file, String correlation, int seeds) {
        Case given = bench.load(file, "droplets.parcels=" + PARCELS);
        double pitch = given.sensorArray().orElseThrow().pitch();
        Correlation truth = Correlations.named(correlation).orElseThrow();
        return Recovery.overSeeds(seeds, seed -> {
            SplittableRandom random = new SplittableRandom(31L * correlation.hashCode() + seed);
            Shift shift = new Shift(
                    pitch * random.nextDouble(-LARGEST_SHIFT, LARGEST_SHIFT),
                    pitch * random.nextDouble(-LARGEST_SHIFT, LARGEST_SHIFT));
            MapRequest map = noisy(given, truth, exact(bench, given, truth, shift, random.nextLong()), random);
            Observation compared = new Comparer(map, bench.workers, Progress.NONE).compare("", List.of());
            Shift found = compared.map().orElseThrow().centring().shift();
            return Recovery.of(List.of(compared), truth, found.minus(shift).length() / pitch, 1);
        });
    }

    /** Pools of three fluids at three standoffs, made from the case's first correlation. Each map also errs as a whole. */
    static Recovery pooled(Bench bench, String file, int seeds) {
        Correlation truth = bench.load(file).correlations().get(0);
        Map<Case, double[]> maps = new LinkedHashMap<>();
        for (String fluid : List.of("PF-5060", "HFE-7100", "water")) {
            for (String standoff : List.of("5 mm", "7 mm", "9 mm")) {
                Case given = bench.load(file, "fluid.name=" + fluid, "nozzles.0.standoff=" + standoff);
                maps.put(given, exact(bench, given, truth, Shift.NONE, 1));
            }
        }
        return Recovery.overSeeds(seeds, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            List<Observation> runs = new ArrayList<>();
            maps.forEach((given, exact) -> {
                double[] values = MapArithmetic.times(exact, 1 + RUN_ERROR * random.nextGaussian());
                Comparer comparer = new Comparer(noisy(given, truth, values, random), Workers.of(1), Progress.NONE);
                runs.add(comparer.compare("run " + runs.size(), List.of()));
            });
            return Recovery.of(runs, truth, Double.NaN, truth.constants().size());
        });
    }

    /** The heaters are moved under the spray, with other parcels than the comparison will use. */
    private static double[] exact(Bench bench, Case given, Correlation correlation, Shift shift, long seed) {
        SensorArray array = given.sensorArray().orElseThrow();
        Coolant coolant = given.coolant().orElseThrow();
        PlaneGrid fine = shift.reversed().move(array.grid(SUBDIVISIONS));
        Spray spray = SprayResolver.resolve(
                given.nozzles(),
                given.droplets().withParcels(4 * PARCELS).withSeed(seed),
                coolant,
                bench.simulation().check(given).outline());
        ImpactMap impacts = Tracker.track(spray, List.of(fine), bench.workers, Progress.NONE)
                .maps()
                .get(0);
        LocalValue law = correlation.in(coolant);
        double[] values = MapArithmetic.of(
                fine.size(),
                cell -> law.at(
                        new LocalSpray(
                                impacts.volumeFlux()[cell], impacts.sauterDiameter()[cell], impacts.pressure()[cell]),
                        Double.NaN));
        return new LocalMap(fine, values).moved(shift).meansOn(array.grid());
    }

    private static MapRequest noisy(Case given, Correlation truth, double[] values, SplittableRandom random) {
        SensorArray array = given.sensorArray().orElseThrow();
        Arrays.setAll(values, heater -> values[heater] * (1 + NOISE * random.nextGaussian()));
        Set<SensorArray.Site> dead = new HashSet<>();
        while (dead.size() < DEAD_HEATERS) {
            SensorArray.Site site =
                    new SensorArray.Site(random.nextInt(1, array.rows() - 1), random.nextInt(array.columns()));
            dead.add(site);
            values[site.row() * array.columns() + site.column()] = 0;
        }
        List<HeaterUse> use = new Mask(dead, Mask.Neighbours.ALL, false).on(array);
        MapQuantity quantity = truth.gives() == Correlation.Gives.CHF ? MapQuantity.CHF : MapQuantity.H;
        return new MapRequest(
                given,
                new Measurand(quantity, Measurand.HReference.INLET),
                Optional.of(Measurement.of(new LocalMap(array.grid(), values), use, Optional.empty())),
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                Optional.empty(),
                OptionalInt.empty());
    }
}
