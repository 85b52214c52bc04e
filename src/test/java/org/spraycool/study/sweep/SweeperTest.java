package org.spraycool.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Workers;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.Result;
import org.spraycool.study.sweep.input.Variation;
import org.spraycool.study.sweep.input.VaryOption;

class SweeperTest {
    @Test
    void inSolvingOrderEachSprayIsTrackedOnceAndEachGridBuiltOnce() {
        CaseDocument file = CaseDocument.load(
                Path.of("cases/round-face.yaml"),
                List.of("droplets.parcels=5000", "heater.grid.cell=4 mm", "fluid.properties.density=1680 kg/m3"));
        Rows rows = VaryOption.read("wall.chf_factor=1, 1.1", file)
                .times(VaryOption.read("heater.faces.0.flux=10, 20 W/cm2", file))
                .times(VaryOption.read("nozzles.0.flow_rate=5, 6 mL/s", file));
        Variation variation = new Variation(file, rows);
        Simulation simulation = new Simulation(Workers.of(1), Progress.NONE);
        Set<Object> sprays = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Object> heaters = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int index : SolvingOrder.of(rows)) {
            Result result = simulation.run(variation.caseAt(index));
            sprays.add(result.spray().orElseThrow().tracking());
            // A state names the heater from which its grid was built.
            heaters.add(result.heater().orElseThrow().heater());
        }
        assertThat(sprays).hasSize(2);
        assertThat(heaters).hasSize(4);
    }

    @Test
    void aPointThatStartsFromItsNeighboursAgreesWithOneThatDoesNot() {
        Simulation series = new Simulation(Workers.of(1), Progress.NONE);
        series.startSeries();
        // Small steps of flow, which need no correction from the grid, and then jumps to cases that are no neighbours.
        for (String keys : List.of(
                "flow_rate=3.5 mL/s",
                "flow_rate=3.55 mL/s",
                "flow_rate=3.6 mL/s",
                "flow_rate=3.65 mL/s",
                "azimuth=90 deg",
                "inclination=0 deg",
                "inclination=55 deg")) {
            Case given = CaseDocument.load(
                            Path.of("cases/inclined-spray.yaml"),
                            List.of("heater.grid.cell=1.25 mm", "nozzles.0." + keys))
                    .toCase();
            Result warm = series.run(given);
            Result cold = new Simulation(Workers.of(1), Progress.NONE).run(given);

            assertThat(warm.chf().orElseThrow().flux())
                    .isCloseTo(cold.chf().orElseThrow().flux(), withinPercentage(0.05));
            assertThat(warm.surface().orElseThrow().maxTemperature())
                    .isCloseTo(cold.surface().orElseThrow().maxTemperature(), within(0.005));
        }
    }

    @Test
    void aStateWithHardlyAnyLoadLeavesTheNextPointsChecked() {
        Simulation series = new Simulation(Workers.of(1), Progress.NONE);
        series.startSeries();
        for (int inclination : new int[] {0, 55, 20, 45}) {
            Case loaded = CaseDocument.load(
                            Path.of("cases/inclined-spray.yaml"),
                            List.of("heater.grid.cell=1.25 mm", "nozzles.0.inclination=" + inclination + " deg"))
                    .toCase();
            Case idle = loaded.withHeater(loaded.heater().orElseThrow().scaled(1e-9));
            Result cold = new Simulation(Workers.of(1), Progress.NONE).run(loaded);

            assertThat(series.run(idle).chf().orElseThrow().flux())
                    .isCloseTo(cold.chf().orElseThrow().flux(), withinPercentage(0.05));
        }
    }

    @Test
    void theThreadsDoNotChangeALongSweep() {
        CaseDocument file = CaseDocument.load(Path.of("cases/round-face.yaml"), List.of("heater.grid.cell=4 mm"));
        IntFunction<Case> cases =
                index -> file.with("wall.chf_factor", 1 + 0.01 * index).toCase();
        List<Set<Point>> sweeps = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            Set<Point> points = new HashSet<>();
            try (Workers workers = Workers.of(threads)) {
                new Sweeper(cases, (point, models) -> points.add(point), Progress.NONE)
                        .solve(IntStream.range(0, 61).toArray(), workers);
            }
            sweeps.add(points);
        }
        assertThat(sweeps.get(0)).hasSize(61).allMatch(Point::isSolved).isEqualTo(sweeps.get(1));
    }

    @Test
    void whateverAPointThrowsItBecomesARow() {
        List<Point> points = new ArrayList<>();
        new Sweeper(
                        index -> {
                            if (index == 0) {
                                throw new OutOfMemoryError();
                            }
                            throw index == 1
                                    ? new NotConvergedException("No agreement.")
                                    : new IllegalStateException("odd");
                        },
                        (point, models) -> points.add(point),
                        Progress.NONE)
                .solve(new int[] {0, 1, 2}, Workers.of(1));
        assertThat(points).extracting(Point::index).containsExactly(1, 2, 0);
        assertThat(points).extracting(Point::status).containsOnly(Point.Status.FAILED);
    }

    @Test
    void warningsThatShareACodeAreCountedByTheirRange() {
        List<ResultWarning> given = List.of(
                ResultWarning.outOfRange("shedd", "flux up to 2 mm/s", "3 mm/s"),
                ResultWarning.outOfRange("shedd", "subcooling from 10 K", "7 K"),
                ResultWarning.outOfRange("shedd", "flux up to 2 mm/s", "4 mm/s"));
        SweepResults results = new SweepResults(new int[] {0, 1, 2});
        for (int i : new int[] {2, 1, 0}) {
            results.add(new Point(i, Point.Status.OK, Map.of(), Map.of(), List.of(given.get(i)), ""), List.of());
        }
        assertThat(results.warnings())
                .containsExactly(
                        new SweepResults.Recurring(given.get(0), 0, 2), new SweepResults.Recurring(given.get(1), 1, 1));
    }

    @Property(seed = "1", tries = 200)
    void shardsDealEveryPositionOnce(
            @ForAll @IntRange(max = 60) int size, @ForAll @IntRange(min = 1, max = 9) int count) {
        int[] all = IntStream.range(0, size).toArray();
        assertThat(IntStream.rangeClosed(1, count)
                        .flatMap(i -> IntStream.of(new Shard(i, count).of(all)))
                        .toArray())
                .isEqualTo(all);
    }
}
