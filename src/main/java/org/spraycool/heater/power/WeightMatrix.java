package org.spraycool.heater.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.geometry.Span;

/** A power map of equal cells. The first row lies at the lowest y, and the first column at the lowest x. */
public final class WeightMatrix implements PowerMap {
    private static final int MOST_SPOTS = 64;

    /** A hot spot ends where the excess over the mean falls below this share of its peak. */
    private static final double EDGE = 0.5;

    private final int columns;
    private final double[] shares;
    private final List<HotSpot> hotSpots;
    private final IntFunction<String> names;

    /** Takes weights row by row, none negative and not all zero, and gives each its name by its index. */
    public WeightMatrix(int columns, double[] weights, IntFunction<String> names) {
        this.names = names;
        this.columns = columns;
        double largest = Arrays.stream(weights).max().orElseThrow();
        double total = Arrays.stream(weights).map(weight -> weight / largest).sum();
        shares = Arrays.stream(weights).map(weight -> weight / largest / total).toArray();
        hotSpots = findHotSpots();
    }

    public int rows() {
        return shares.length / columns;
    }

    @Override
    public int blocks() {
        return shares.length;
    }

    @Override
    public String name(int block) {
        return names.apply(block);
    }

    @Override
    public Span span(int block, int axis) {
        int place = axis == 0 ? block % columns : block / columns;
        return fractions(place, place, axis);
    }

    private Span fractions(int first, int last, int axis) {
        double count = axis == 0 ? columns : rows();
        return new Span(first / count, (last + 1) / count);
    }

    @Override
    public double share(int block) {
        return shares[block];
    }

    @Override
    public List<HotSpot> hotSpots() {
        return hotSpots;
    }

    /** Grows a rectangle round the densest cell, clears it, and repeats. */
    private List<HotSpot> findHotSpots() {
        double[] excess =
                Arrays.stream(shares).map(share -> share * shares.length - 1).toArray();
        List<HotSpot> spots = new ArrayList<>();
        while (spots.size() < MOST_SPOTS) {
            int peak = MapArithmetic.largest(excess, excess);
            if (peak < 0 || excess[peak] < 1e-9) {
                break;
            }
            int[] box = grow(excess, peak);
            spots.add(new HotSpot(fractions(box[0], box[1], 0), fractions(box[2], box[3], 1), 1 + mean(excess, box)));
            for (int row = box[2]; row <= box[3]; row++) {
                Arrays.fill(excess, row * columns + box[0], row * columns + box[1] + 1, 0);
            }
        }
        return List.copyOf(spots);
    }

    /** Returns the first and last column, and the first and last row. */
    private int[] grow(double[] excess, int peak) {
        int[] box = {peak % columns, peak % columns, peak / columns, peak / columns};
        boolean grew = true;
        while (grew) {
            grew = false;
            for (int side = 0; side < 4; side++) {
                int next = box[side] + (side % 2 == 0 ? -1 : 1);
                int[] strip = box.clone();
                strip[side] = next;
                strip[side ^ 1] = next;
                if (next >= 0 && next < (side < 2 ? columns : rows()) && mean(excess, strip) > EDGE * excess[peak]) {
                    box[side] = next;
                    grew = true;
                }
            }
        }
        return box;
    }

    private double mean(double[] values, int[] box) {
        double sum = 0;
        for (int row = box[2]; row <= box[3]; row++) {
            for (int column = box[0]; column <= box[1]; column++) {
                sum += values[row * columns + column];
            }
        }
        return sum / ((box[1] - box[0] + 1) * (box[3] - box[2] + 1));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof WeightMatrix that && columns == that.columns && Arrays.equals(shares, that.shares);
    }

    @Override
    public int hashCode() {
        return 31 * columns + Arrays.hashCode(shares);
    }
}
