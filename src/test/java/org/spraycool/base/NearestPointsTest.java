package org.spraycool.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NearestPointsTest {
    @Test
    void agreesWithSortingAllThePoints() {
        SplittableRandom random = new SplittableRandom(1);
        for (double depth : new double[] {1, 0}) {
            List<Vector3> points = Stream.generate(() ->
                            new Vector3(random.nextDouble(), depth * random.nextDouble(), -0.1 * random.nextInt(2)))
                    .limit(300)
                    .toList();
            NearestPoints search = new NearestPoints(points);
            for (int trial = 0; trial < 200; trial++) {
                Vector3 place =
                        new Vector3(random.nextDouble(-1, 2), random.nextDouble(-1, 2), random.nextDouble(-0.3, 0));
                double[] distances =
                        points.stream().mapToDouble(place::distance).sorted().toArray();
                int rank = 1 + trial % 9;
                assertThat(place.distance(points.get(search.nearest(place, rank))))
                        .isEqualTo(distances[rank - 1]);
            }
        }
    }

    @Test
    void aRepeatedPointIsNotItsOwnNeighbour() {
        List<Vector3> points = List.of(Vector3.ZERO, Vector3.ZERO, new Vector3(3, 4, 0));
        assertThat(new NearestPoints(points).reach(0, 1)).isEqualTo(5);
        assertThat(new NearestPoints(List.of(Vector3.ZERO)).nearest(new Vector3(1, 1, 1), 1))
                .isZero();
    }

    /** Cells 0.02 wide in y have these edges along x, with a hole from 0.3 to 0.9. */
    @Test
    void theLongCellsOfAGradedGridAreCoveredButNoHoleOrSurroundings() {
        double[] edges = {0, 0.1, 0.2, 0.3, 0.9, 1, 1.1, 1.2, 2.2, 2.3, 2.6, 3.5, 6.2};
        List<Vector3> points = IntStream.range(0, 12 * 50)
                .filter(i -> i % 12 != 3)
                .mapToObj(i -> new Vector3((edges[i % 12] + edges[i % 12 + 1]) / 2, 0.02 * Math.floorDiv(i, 12), 0))
                .toList();
        NearestPoints search = new NearestPoints(points);
        Predicate<Vector3> covered = place -> search.covers(search.nearest(place, 1), place, 0.05);
        assertThat(IntStream.range(90, 620).mapToObj(i -> new Vector3(0.01 * i, 0.505, 0)))
                .allMatch(covered);
        assertThat(List.of(
                        new Vector3(0.6, 0.5, 0),
                        new Vector3(7, 0.5, 0),
                        new Vector3(4, 1.1, 0),
                        new Vector3(4, 0.5, -0.1)))
                .noneMatch(covered);
    }
}
