package org.spraycool.spray.nozzle;

import java.util.Comparator;
import java.util.List;
import org.spraycool.base.MapArithmetic;

/** Measured drop sizes as classes of one diameter each. The shares need not add up to 1. */
public record SizeTable(Basis basis, List<SizeClass> classes) {

    /** What the shares are shares of. */
    public enum Basis {
        VOLUME,
        NUMBER
    }

    /** One row of the table. */
    public record SizeClass(double diameter, double share) {}

    /** The distribution of the diameter by volume. Each class is a pair of equal nodes. */
    Quantiles byVolume() {
        List<SizeClass> rows = classes.stream()
                .sorted(Comparator.comparingDouble(SizeClass::diameter))
                .toList();
        double[] nodes =
                MapArithmetic.of(2 * rows.size(), node -> rows.get(node / 2).diameter());
        double power = basis == Basis.NUMBER ? 3 : 0;
        return new Quantiles(
                nodes,
                MapArithmetic.of(
                        nodes.length - 1, k -> k % 2 == 0 ? rows.get(k / 2).share() * Math.pow(nodes[k], power) : 0));
    }

    public double sauterDiameter() {
        return byVolume().harmonicMean(0, 1);
    }
}
