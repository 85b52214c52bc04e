package org.spraycool.heater;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.geometry.PartMeasurements;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.grid.Cavities;
import org.spraycool.heater.grid.Network;
import org.spraycool.heater.material.Conductivity;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.material.SolidProperty;
import org.spraycool.heater.solver.AirLoss;

/**
 * Fills a heater's sealed voids with parts of still air. They go before all other parts, so they take only empty space.
 * Radiation is counted as between grey parallel walls, which adds 4 σ T³ ε d to the conductivity of a gap d.
 */
public final class SealedAir {
    private static final String NAME = "sealed-air";

    /** A smaller share of an area or a volume is rounding error. */
    private static final double SLIVER = 1e-6;

    private final Heater bare;
    private final List<Shape> voids;
    private final PartMeasurements before;
    private final PartMeasurements after;

    private SealedAir(Heater bare, List<Shape> voids, PartMeasurements before) {
        this.bare = bare;
        this.voids = voids;
        this.before = before;
        Stream<Part> air = voids.stream().map(shape -> new Part(NAME, material(0), shape, 0));
        after = PartMeasurements.of(new Solids(
                bare.withParts(Stream.concat(air, bare.parts().stream()).toList())));
    }

    /** The parts to put before the heater's own. */
    public static List<Part> of(Heater heater) {
        try {
            Solids solids = HeaterChecks.checked(heater);
            List<Shape> voids = Cavities.of(solids);
            return voids.isEmpty() ? List.of() : new SealedAir(heater, voids, PartMeasurements.of(solids)).parts();
        } catch (InvalidCaseException reportedWhenPlanned) {
            return List.of();
        }
    }

    /** Warns of gaps that a user may expect to conduct like air. Space that is open, or left empty, carries no heat. */
    static List<ResultWarning> gaps(Network network) {
        Solids solids = network.solids();
        PartMeasurements survey = network.survey();
        int[] parts = solids.parts().filter(part -> survey.volume(part) > 0).toArray();
        List<String> gaps = new ArrayList<>();
        for (int part : parts) {
            if (parts.length > 1 && survey.sharedArea(part) == 0 && !solids.isSurface(part)) {
                gaps.add("Part '" + solids.name(part) + "' touches no other, and no heat crosses the gap to it.");
            }
        }
        if (parts.length > 1 && Cavities.remainIn(network)) {
            gaps.add(
                    "A sealed space is left empty, because a face in it has a condition of its own or its shape is too"
                            + " intricate. No heat crosses it, and its other walls get heater.outside as if they stood in the room.");
        }
        return gaps.stream()
                .map(gap -> new ResultWarning(
                        WarningKind.AIR_GAP,
                        gap + " Fill it with a part, such as still air of conductivity 0.026 W/mK."))
                .toList();
    }

    /** Dropping a void that is open may open its neighbours, so the rest are measured again. */
    private List<Part> parts() {
        List<Shape> sealed = IntStream.range(0, voids.size())
                .filter(this::isSealed)
                .mapToObj(voids::get)
                .toList();
        if (sealed.size() < voids.size()) {
            return sealed.isEmpty() ? List.of() : new SealedAir(bare, sealed, before).parts();
        }
        List<Part> parts = new ArrayList<>();
        for (int air = 0; air < voids.size(); air++) {
            if (after.volume(air) > SLIVER * voids.get(air).volume()) {
                parts.add(new Part(NAME + "-" + (parts.size() + 1), material(radiatingGap(air)), voids.get(air), 0));
            }
        }
        return parts;
    }

    /** A void is left empty if the test surface looks into it, or a face whose condition says what else it holds. */
    private boolean isSealed(int air) {
        return after.exposedArea(air) <= SLIVER * wallArea(air)
                && bare.surfaces().stream().noneMatch(part -> looksInto(air, part, bare.surfaceSide()))
                && bare.faces().stream()
                        .noneMatch(face -> !suitsAir(face.condition()) && looksInto(air, face.part(), face.side()));
    }

    private static boolean suitsAir(Condition condition) {
        return condition instanceof Condition.Surroundings around && around.h() == 0 && !around.isLinear();
    }

    /** Whether a face's condition may be there only to give the emissivity of a void's wall. */
    static boolean isOnVoid(FaceCondition face, Solids solids, PartMeasurements survey) {
        int part = solids.heater().indexOf(face.part());
        return suitsAir(face.condition())
                && solids.parts()
                        .anyMatch(air ->
                                solids.part(air).material().name().equals(NAME) && survey.sharedArea(air, part) > 0);
    }

    private boolean looksInto(int air, String name, Side side) {
        int part = bare.indexOf(name);
        return part >= 0
                && shared(air, part) > 0
                && after.exposedArea(voids.size() + part, side) < (1 - 1e-3) * before.exposedArea(part, side);
    }

    private double shared(int air, int part) {
        return after.sharedArea(air, voids.size() + part);
    }

    private double wallArea(int air) {
        return IntStream.range(0, bare.parts().size())
                .mapToDouble(part -> shared(air, part))
                .sum();
    }

    /** The gap, which is twice the volume over the walls' area, times the emissivity between the walls that have one; m. */
    private double radiatingGap(int air) {
        double area = 0;
        double resistance = 0;
        for (int part = 0; part < bare.parts().size(); part++) {
            String name = bare.parts().get(part).name();
            double emissivity = bare.faces().stream()
                    .filter(face -> face.part().equals(name) && looksInto(air, name, face.side()))
                    .map(face -> (Condition.Surroundings) face.condition())
                    .findFirst()
                    .or(bare::outside)
                    .map(Condition.Surroundings::emissivity)
                    .orElse(0.0);
            if (emissivity > 0) {
                area += shared(air, part);
                resistance += shared(air, part) * (2 / emissivity - 1);
            }
        }
        return area > 0 ? 2 * after.volume(air) / wallArea(air) * area / resistance : 0;
    }

    private static Material material(double radiatingGap) {
        double[] temperatures = MapArithmetic.of(78, row -> 75 + 25 * row);
        double[] conductivities = DoubleStream.of(temperatures)
                .map(t -> AirLoss.conductivityOfAir(t) + 4 * AirLoss.STEFAN_BOLTZMANN * t * t * t * radiatingGap)
                .toArray();
        return new Material(
                NAME,
                Conductivity.tabulated(SolidProperty.tabulated(temperatures, conductivities)),
                OptionalDouble.of(1.16),
                Optional.of(SolidProperty.constant(1007)),
                OptionalDouble.empty(),
                "Sutherland's law for air, and radiation between grey walls");
    }
}
