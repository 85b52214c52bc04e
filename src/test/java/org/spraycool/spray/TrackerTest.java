package org.spraycool.spray;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spraycool.spray.Sprays.DIAMETER;
import static org.spraycool.spray.Sprays.FEW;
import static org.spraycool.spray.Sprays.FLOW;
import static org.spraycool.spray.Sprays.SPEED;
import static org.spraycool.spray.Sprays.SQUARE;
import static org.spraycool.spray.Sprays.STRAIGHT;
import static org.spraycool.spray.Sprays.WATER;
import static org.spraycool.spray.Sprays.above;
import static org.spraycool.spray.Sprays.codes;
import static org.spraycool.spray.Sprays.cone;
import static org.spraycool.spray.Sprays.grid;
import static org.spraycool.spray.Sprays.integral;
import static org.spraycool.spray.Sprays.nozzle;
import static org.spraycool.spray.Sprays.on;
import static org.spraycool.spray.Sprays.onPlane;
import static org.spraycool.spray.Sprays.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Progress;
import org.spraycool.base.Vector3;
import org.spraycool.base.Workers;
import org.spraycool.fluid.Liquid;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.spray.flight.Fate;
import org.spraycool.spray.flight.Injector;
import org.spraycool.spray.impact.AxisLocator;
import org.spraycool.spray.impact.ImpactMap;
import org.spraycool.spray.impact.ImpactRegime;
import org.spraycool.spray.impact.MapTarget;
import org.spraycool.spray.nozzle.DropSizes;
import org.spraycool.spray.nozzle.Nozzle;
import org.spraycool.spray.nozzle.Quantiles;
import org.spraycool.spray.nozzle.SizeBand;
import org.spraycool.spray.nozzle.SizeTable;

class TrackerTest {
    @Test
    void anyNumberOfThreadsGivesTheSameBitsAndAnotherSeedDoesNot() {
        List<Nozzle> nozzles = List.of(
                cone(60).inclination(0.5).build(),
                nozzle(Nozzle.Type.FLAT_FAN, 70).position(above(0.02)).build());
        Spray spray = SprayResolver.resolve(nozzles, FEW.withParcels(30_001), WATER, Optional.of(SQUARE));
        PlaneGrid grid = grid(0.005, 9);
        Tracking alone = track(spray, grid);
        assertThat(alone.parcels()).isEqualTo(30_001);
        for (int threads : new int[] {2, 3, 11}) {
            try (Workers workers = Workers.of(threads)) {
                assertThat(Tracker.track(spray, List.of(grid), workers, Progress.NONE))
                        .usingRecursiveComparison()
                        .isEqualTo(alone);
            }
        }
        Spray reseeded = SprayResolver.resolve(nozzles, spray.droplets().withSeed(2), WATER, Optional.of(SQUARE));
        assertThat(track(reseeded, grid).maps().get(0).volumeFlux())
                .isNotEqualTo(alone.maps().get(0).volumeFlux());
    }

    @Test
    void theMapsOfANarrowJetAreItsOwnSizeSpeedAndAngle() {
        double tilt = 0.6;
        Spray spray = on(
                SQUARE,
                Sprays.withSizes(STRAIGHT, Droplets.Sizes.SINGLE),
                cone(0.1).inclination(tilt).azimuth(Math.PI / 2));
        Tracking tracking = track(spray, grid(0.005, 1));
        ImpactMap map = tracking.maps().get(0);
        Liquid water = WATER.inlet();
        double flux = FLOW / SQUARE.area();
        Percentage close = withinPercentage(0.001);
        assertThat(map.volumeFlux()[0]).isCloseTo(flux, close);
        assertThat(map.value(ImpactMap.Quantity.NUMBER_FLUX)[0])
                .isCloseTo(flux / (Math.PI / 6 * Math.pow(DIAMETER, 3)), close);
        assertThat(map.pressure()[0]).isCloseTo(water.density() * flux * SPEED * Math.cos(tilt), close);
        assertThat(map.value(ImpactMap.Quantity.MOMENTUM_Y)[0])
                .isCloseTo(water.density() * flux * SPEED * Math.sin(tilt), close);
        assertThat(map.value(ImpactMap.Quantity.MOMENTUM_X)[0]).isCloseTo(0, within(1e-3));
        assertThat(map.sauterDiameter()[0]).isCloseTo(DIAMETER, close);
        assertThat(map.value(ImpactMap.Quantity.SPEED)[0]).isCloseTo(SPEED, close);
        assertThat(map.value(ImpactMap.Quantity.ANGLE)[0]).isCloseTo(tilt, close);
        assertThat(map.value(ImpactMap.Quantity.WEBER)[0])
                .isCloseTo(water.density() * SPEED * SPEED * DIAMETER / water.surfaceTension(), close);
        assertThat(tracking.regimes()).contains(new Tracking.RegimeShare(ImpactRegime.SPLASH, 1));
    }

    @Test
    void regimesAndDropCountsFollowTheSizes() {
        // Water at 10 m/s has We = 1.38 for each micrometre.
        SizeTable table = new SizeTable(
                SizeTable.Basis.VOLUME,
                List.of(
                        new SizeTable.SizeClass(300e-6, 3),
                        new SizeTable.SizeClass(25e-6, 1),
                        new SizeTable.SizeClass(5e-6, 0)));
        PlaneGrid grid = grid(0.005, 1);
        Tracking tracking = track(
                on(
                        SQUARE,
                        STRAIGHT,
                        new TestNozzle(Nozzle.Type.FULL_CONE, 1, FLOW)
                                .speed(SPEED)
                                .sizeTable(table)),
                grid);
        assertThat(tracking.regimes().stream()
                        .mapToDouble(Tracking.RegimeShare::fraction)
                        .toArray())
                .containsExactly(new double[] {0, 0.25, 0, 0.75, 0}, within(1e-3));
        assertThat(integral(grid, tracking.maps().get(0).value(ImpactMap.Quantity.NUMBER_FLUX)))
                .isCloseTo(
                        FLOW * 6 / Math.PI * (0.25 / Math.pow(25e-6, 3) + 0.75 / Math.pow(300e-6, 3)),
                        withinPercentage(0.3));
    }

    @Test
    void sizesFollowRosinRammler() {
        Quantiles sizes = DropSizes.of(
                on(SQUARE, FEW, cone(60)).emitters().get(0),
                CaseDocument.parse("a", "droplets: {spread: 4}").toCase().droplets());
        // Uncut, the scale is d32 Γ(1 - 1/n); cutting the finest drops lowers it by 0.4%.
        double scale = DIAMETER * Gamma.gamma(0.75);
        assertThat(sizes.valueAt(1 - Math.exp(-1))).isCloseTo(scale, withinPercentage(0.6));
        assertThat(sizes.valueAt(0.9) / sizes.valueAt(0.5))
                .isCloseTo(Math.pow(Math.log(10) / Math.log(2), 0.25), withinPercentage(0.2));
    }

    @Test
    void theStatedErrorsMatchTheScatterBetweenSeeds() {
        PlaneGrid grid = grid(0.003, 8);
        List<ImpactMap> maps = new ArrayList<>();
        for (int seed = 0; seed < 16; seed++) {
            maps.add(track(on(SQUARE, FEW.withParcels(8000).withSeed(seed), cone(60)), grid)
                    .maps()
                    .get(0));
        }
        for (ImpactMap.Quantity quantity : ImpactMap.Quantity.values()) {
            double stated = 0;
            double seen = 0;
            for (int cell = 0; cell < grid.size(); cell++) {
                Variance variance = new Variance();
                for (ImpactMap map : maps) {
                    variance.increment(map.value(quantity)[cell]);
                    stated += Math.pow(map.error(quantity)[cell], 2) / maps.size();
                }
                seen += variance.getResult();
            }
            // The replicates' bands of size interleave, so the errors of what depends on size are overstated.
            assertThat(Math.sqrt(stated / seen))
                    .as(quantity.label())
                    .isBetween(0.8, quantity == ImpactMap.Quantity.VOLUME_FLUX ? 1.25 : 8);
        }
    }

    @Test
    void aMapCanBeClippedToTheSurface() {
        Spray spray = on(Outline.disc(0, 0, 0.004), STRAIGHT.withParcels(150_000), cone(60).position(above(0.01)));
        PlaneGrid graded =
                new PlaneGrid(new double[] {-0.1, -1e-4, -1e-5, 0, 1e-5, 0.1}, new double[] {-0.006, 0.001, 0.006});
        Tracking tracking = Tracker.trackOnto(
                spray,
                List.of(new MapTarget(graded, MapTarget.Region.SURFACE), new MapTarget(graded, MapTarget.Region.PLANE)),
                Workers.of(1),
                Progress.NONE);
        double share = (1 - Math.cos(Math.atan(0.4))) / (1 - Math.cos(Math.PI / 6));
        assertThat(tracking.capturedFraction()).isCloseTo(share, within(2e-4));
        assertThat(tracking.fraction(Fate.BESIDE_SURFACE)).isCloseTo(1 - share, within(2e-4));
        assertThat(integral(graded, tracking.maps().get(0).volumeFlux()))
                .isCloseTo(share * FLOW, withinPercentage(0.05));
        assertThat(integral(graded, tracking.maps().get(1).volumeFlux())).isCloseTo(FLOW, withinPercentage(1e-9));
    }

    @Property(seed = "1", tries = 20)
    void tubesOfAnyShapeKeepTheCountTheFlowAndTheMomentum(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int parcels = random.nextInt(512, 2500);
        TestNozzle nozzle = nozzle(Nozzle.Type.values()[random.nextInt(3)], random.nextDouble(1, 170))
                .sauterDiameter(random.nextDouble(1e-4, 1e-3))
                .inclination(random.nextDouble(1.4))
                .azimuth(random.nextDouble(7))
                .position(above(random.nextDouble(1e-3, 0.02)));
        Outline surface = Outline.disc(0.001, 0, random.nextDouble(0.15, 0.3));
        PlaneGrid graded = new PlaneGrid(
                new double[] {-0.4, -0.01, -1e-4, 0, 0.003, 0.4}, grid(0.4, 7).yEdges());
        Tracking tracking = Tracker.trackOnto(
                on(surface, FEW.withParcels(parcels).withSeed(seed), nozzle),
                List.of(new MapTarget(graded, MapTarget.Region.SURFACE)),
                Workers.of(1),
                Progress.NONE);
        ImpactMap map = tracking.maps().get(0);
        assertThat(tracking.parcels()).isEqualTo(parcels);
        assertThat(integral(graded, map.volumeFlux()))
                .isCloseTo(FLOW * tracking.capturedFraction(), withinPercentage(1e-7));
        assertThat(integral(graded, map.pressure()))
                .isCloseTo(-tracking.momentum().z(), withinPercentage(1e-7));
        assertThat(integral(graded, map.value(ImpactMap.Quantity.MOMENTUM_X)))
                .isCloseTo(tracking.momentum().x(), within(1e-11));
    }

    @Test
    void mapsOnUnlikeGridsEachHaveTheFluxOfStraightFlightWithFewParcels() {
        Spray spray =
                on(SQUARE, STRAIGHT.withParcels(4000), cone(70).inclination(0.3).position(above(0.01)));
        List<ImpactMap> maps =
                track(spray, grid(0.005, 12), grid(0.004, 5), grid(0.012, 7)).maps();
        for (ImpactMap map : maps) {
            assertThat(Sprays.difference(map.grid(), map.volumeFlux(), Sprays.analytic(spray, map.grid())))
                    .isLessThan(1e-3);
        }
    }

    @Property(seed = "1", tries = 100)
    void theBundlesOfAnySprayHoldExactlyItsParcels(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int parcels = Bundle.FEWEST_PARCELS - 1 + (int) Math.pow(10, random.nextDouble(4.5));
        Spray spray = onPlane(
                FEW,
                nozzle(Nozzle.Type.values()[random.nextInt(3)], random.nextDouble(1, 170))
                        .sauterDiameter(random.nextDouble(1e-4, 1e-3))
                        .inclination(random.nextDouble(1.4))
                        .position(above(Math.pow(10, random.nextDouble(-3, -1)))));
        Injector jet = Injector.of(spray.emitters().get(0), spray);
        List<SizeBand> bands = new EdgeSurvey(spray, jet).bands(parcels, random.nextDouble());
        List<Bundle> bundles = Bundle.plan(jet, bands, parcels, random);
        assertThat(bundles.stream()
                        .mapToInt(bundle -> bundle.mesh().rays().size())
                        .sum())
                .isEqualTo(parcels);
        assertThat(bundles.stream().mapToDouble(Bundle::flow).sum()).isCloseTo(FLOW, withinPercentage(1e-9));
    }

    @Test
    void theDefaultTakesMoreParcelsWhereDragBendsAWideSpray() {
        TestNozzle grazing = cone(95).sauterDiameter(60e-6).inclination(1.1).position(new Vector3(-0.027, 0, 0.013));
        Outline face = Outline.rectangle(-0.018, 0.018, -0.018, 0.018);
        assertThat(track(on(face, Droplets.DEFAULT, grazing), grid(0.018, 6)).parcels())
                .isGreaterThan(4000);
        assertThat(track(on(SQUARE, Droplets.DEFAULT, cone(60)), grid(0.005, 6)).parcels())
                .isEqualTo(4000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.1, 1, 10, 30})
    void aHollowConeOfAnyThicknessSharesItsFlowEvenlyRoundItsAxis(double degrees) {
        TestNozzle hollow = nozzle(Nozzle.Type.HOLLOW_CONE, 60).thickness(Math.toRadians(degrees));
        PlaneGrid quarters = grid(0.005, 2);
        Tracking tracking = track(on(SQUARE, Droplets.DEFAULT.withParcels(4001), hollow), quarters);
        assertThat(tracking.maps().get(0).volumeFlux())
                .containsExactly(MapArithmetic.filled(4, FLOW / SQUARE.area()), within(1e-3 * FLOW / SQUARE.area()));
    }

    @Test
    void aWideSourceSpraysAsAPointBehindItWould() {
        // A 60° cone is 2 mm wide at √3 mm from its apex.
        double tilt = 0.5;
        double behind = Math.sqrt(3) * 1e-3;
        PlaneGrid grid = grid(0.005, 10);
        Spray wide = on(
                SQUARE, STRAIGHT, cone(60).inclination(tilt).sourceWidth(0.002).position(above(0.003)));
        Vector3 apex = new Vector3(-behind * Math.sin(tilt), 0, 0.003 + behind * Math.cos(tilt));
        double[] ofPoint =
                Sprays.analytic(on(SQUARE, STRAIGHT, cone(60).inclination(tilt).position(apex)), grid);
        assertThat(Sprays.difference(grid, track(wide, grid).maps().get(0).volumeFlux(), ofPoint))
                .isLessThan(0.005);
    }

    @Test
    void dragLeavesNoNoiseOnASmallSurfaceFarFromATiltedNozzle() {
        // A fiftieth of the parcels land here, one for every five cells.
        TestNozzle far = cone(60).inclination(0.6).position(new Vector3(-0.035, 0, 0.05));
        PlaneGrid grid = grid(0.005, 40);
        double[] one =
                track(on(SQUARE, Droplets.DEFAULT, far), grid).maps().get(0).volumeFlux();
        double[] other = track(on(SQUARE, Droplets.DEFAULT.withSeed(2), far), grid)
                .maps()
                .get(0)
                .volumeFlux();
        assertThat(Sprays.difference(grid, one, other)).isLessThan(0.005);
    }

    @Test
    void tubesAndPointsAgreeUnderDragAndGravity() {
        TestNozzle tilted = cone(60).inclination(0.6).position(new Vector3(-0.02, 0, 0.03));
        PlaneGrid grid = grid(0.04, 6);
        ImpactMap tubes =
                track(onPlane(FEW.withParcels(64_000), tilted), grid).maps().get(0);
        // So many parcels on so few cells are counted as points.
        ImpactMap points =
                track(onPlane(FEW.withParcels(500_000), tilted), grid).maps().get(0);
        assertThat(Sprays.difference(grid, tubes.volumeFlux(), points.volumeFlux()))
                .isLessThan(0.005);
        assertThat(Sprays.difference(grid, tubes.pressure(), points.pressure())).isLessThan(0.005);
    }

    @Property(seed = "1", tries = 200)
    void theLocatorFindsTheCellOnAnyGrading(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] edges = new double[2 + random.nextInt(30)];
        for (int i = 1; i < edges.length; i++) {
            edges[i] = edges[i - 1] + Math.pow(10, -random.nextDouble(5));
        }
        AxisLocator locator = new AxisLocator(edges);
        for (int i = 1; i < edges.length; i++) {
            assertThat(locator.cellOf(edges[i - 1] + random.nextDouble(0.01, 0.99) * (edges[i] - edges[i - 1])))
                    .isEqualTo(i - 1);
        }
    }

    @Test
    void aLevelConeLosesItsUpperHalfUnlessGravityBringsItDown() {
        TestNozzle level = cone(60).inclination(Math.PI / 2).position(above(0.01));
        assertThat(track(onPlane(STRAIGHT.withParcels(100_000), level)).fraction(Fate.ESCAPED))
                .isCloseTo(0.5, within(1e-3));
        assertThat(track(onPlane(Sprays.withDrag(FEW, Droplets.Drag.NONE), level))
                        .capturedFraction())
                .isEqualTo(1);
        assertThat(track(onPlane(FEW.withParcels(2000), level)).capturedFraction())
                .isEqualTo(1);
    }

    @Test
    void dropsStallBeyondTheirStoppingDistance() {
        // Putnam's law integrates to this distance, so the drops within 20° of the axis land.
        double root = Math.cbrt(1.2 * SPEED * DIAMETER / 1.8e-5) / Math.sqrt(6);
        double distance = WATER.inlet().density() * DIAMETER / 1.2 * Math.sqrt(6) * (root - Math.atan(root));
        double edge = Math.cos(Math.toRadians(20));
        Droplets weightless = Sprays.withGas(
                Sprays.withSizes(Sprays.withGravity(FEW, Vector3.ZERO), Droplets.Sizes.SINGLE),
                new Gas.Custom(1.2, 1.8e-5));
        // The tubes that straddle that angle are shared by their corners, so the error falls only with their width.
        double stalled = 0;
        for (int seed = 0; seed < 8; seed++) {
            Tracking tracking = track(onPlane(weightless.withSeed(seed), cone(60).position(above(distance * edge))));
            stalled += tracking.fraction(Fate.STALLED) / 8;
            assertThat(tracking.capturedFractionError()).isLessThan(0.02);
            assertThat(codes(tracking.warnings())).containsExactly("still-gas");
        }
        assertThat(stalled).isCloseTo(1 - (1 - edge) / (1 - Math.cos(Math.PI / 6)), within(0.008));
    }

    @Test
    void warnsOfStillGasOnlyWhereItMatters() {
        assertThat(track(onPlane(FEW, cone(60).position(above(0.01)))).warnings())
                .isEmpty();
        assertThat(codes(track(onPlane(FEW.withParcels(500), cone(60).position(above(0.1))))
                        .warnings()))
                .containsExactly("few-parcels", "still-gas");
    }

    @Property(seed = "1", tries = 150)
    void everyParcelHasAFateAndTheMapsAddUp(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Vector3[] gravities = {Vector3.ZERO, Droplets.STANDARD_GRAVITY, new Vector3(0, 0, 9.8), new Vector3(9.8, 0, 0)};
        Droplets droplets = Sprays.withGravity(FEW.withParcels(64).withSeed(seed), gravities[random.nextInt(4)]);
        droplets = switch (random.nextInt(5)) {
            case 0 -> Sprays.withDrag(droplets, Droplets.Drag.NONE);
            case 1 -> Sprays.entrained(droplets);
            case 2 ->
                Sprays.evaporating(
                        random.nextBoolean() ? Sprays.entrained(droplets) : droplets, Droplets.Evaporation.DEFAULT);
            default -> Sprays.withGas(droplets, new Gas.Custom(Math.pow(10, random.nextDouble(-2, 2)), 1.5e-5));
        };
        Spray spray = onPlane(
                droplets,
                nozzle(Nozzle.Type.values()[random.nextInt(3)], random.nextDouble(1, 179))
                        .sauterDiameter(Math.pow(10, random.nextDouble(-6, -2)))
                        .speed(Math.pow(10, random.nextDouble(-2, 2.5)))
                        .inclination(random.nextDouble(2))
                        .position(above(Math.pow(10, random.nextDouble(-4, 0.5)))));
        PlaneGrid plane = grid(1e9, 3);
        Tracking tracking = track(spray, plane);
        ImpactMap map = tracking.maps().get(0);
        assertThat(tracking.parcels()).isEqualTo(64);
        assertThat(integral(plane, map.volumeFlux()))
                .isCloseTo(FLOW * tracking.capturedFraction(), within(1e-9 * FLOW));
        assertThat(integral(plane, map.pressure()))
                .isCloseTo(-tracking.momentum().z(), within(1e-12));
        for (ImpactMap.Quantity quantity : ImpactMap.Quantity.values()) {
            assertThat(Arrays.stream(map.value(quantity))).allMatch(Double::isFinite);
            assertThat(Arrays.stream(map.error(quantity))).allMatch(Double::isFinite);
        }
    }
}
