package org.spraycool.study.invert.map;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.spraycool.base.MapArithmetic;

/**
 * Carries a frame on into a canvas's margin and gaps. Each unknown cell mirrors a known one through the nearest
 * reading, which keeps the slope, so that no edge is taken as insulated; farther out the frame levels off.
 */
final class EdgeExtension {
    private final int columns;

    /** For each cell of the canvas: the nearest that is known, the one as far beyond it, and the slope's weight. */
    private final int[] near;

    private final int[] far;
    private final double[] weights;

    /** The image has NaN where it is unknown, and {@code reach} is the number of cells over which the slope fades. */
    EdgeExtension(double[] image, int columns, double reach) {
        this.columns = columns;
        int size = image.length;
        near = new int[size];
        Arrays.setAll(near, cell -> Double.isNaN(image[cell]) ? -1 : cell);
        Deque<Integer> queue = new ArrayDeque<>(
                Arrays.stream(near).filter(cell -> cell >= 0).boxed().toList());
        while (!queue.isEmpty()) {
            int cell = queue.remove();
            for (int next : new int[] {cell - 1, cell + 1, cell - columns, cell + columns}) {
                if (next >= 0
                        && next < size
                        && (near[next] < 0 || distance(next, near[cell]) < distance(next, near[next]))) {
                    near[next] = near[cell];
                    queue.add(next);
                }
            }
        }
        weights = MapArithmetic.of(size, cell -> fade(distance(cell, near[cell]) / reach));
        far = new int[size];
        Arrays.setAll(far, cell -> weights[cell] > 0 ? near[2 * near[cell] - cell] : cell);
    }

    private double distance(int cell, int other) {
        int along = cell / columns - other / columns;
        return Math.hypot(cell % columns - other % columns, along);
    }

    /** Falls smoothly from 1 at 0 to 0 at 1, and stays there. */
    static double fade(double share) {
        return share < 1 ? (1 + Math.cos(Math.PI * share)) / 2 : 0;
    }

    double[] extend(double[] image) {
        double[] extended = new double[image.length];
        for (int cell = 0; cell < image.length; cell++) {
            extended[cell] = image[near[cell]] + weights[cell] * (image[near[cell]] - image[far[cell]]);
        }
        return extended;
    }
}
