package org.spraycool.heater.solver;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spraycool.base.Vector3;
import org.spraycool.heater.Part;

/**
 * The lowest and the highest temperature of a part, in kelvin, faces and interfaces included.
 *
 * @param heated whether it has a power or an imposed flux, even if that is off at the moment
 */
public record PartRange(Part part, boolean heated, double lowest, double highest, Vector3 hottestPoint) {
    /** The hottest of the heated parts; empty if there are none. */
    public static Optional<PartRange> junction(List<PartRange> parts) {
        return parts.stream().filter(PartRange::heated).max(Comparator.comparingDouble(PartRange::highest));
    }

    /** The ranges of the same parts over two moments. Insulation may peak long after the metal has. */
    public static List<PartRange> together(List<PartRange> before, List<PartRange> now) {
        return IntStream.range(0, now.size())
                .mapToObj(part -> before.get(part).with(now.get(part)))
                .toList();
    }

    private PartRange with(PartRange later) {
        PartRange hotter = later.highest > highest ? later : this;
        return new PartRange(part, heated, Math.min(lowest, later.lowest), hotter.highest, hotter.hottestPoint);
    }

    boolean isPastLimit() {
        return highest > part.material().limit();
    }
}
