package org.spraycool.heater;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.heater.geometry.PartLayout;
import org.spraycool.heater.grid.Network;
import org.spraycool.heater.grid.NetworkAssembler;
import org.spraycool.heater.grid.PointInterpolation;
import org.spraycool.heater.grid.SurfaceCells;
import org.spraycool.heater.grid.WettedWall;
import org.spraycool.heater.power.Heating;
import org.spraycool.heater.solver.HeatStorage;

/**
 * A heater on its grid. It is immutable and may be shared between threads, each with its own solver.
 * A field is an array of {@link #cells()} temperatures in kelvin; entries for cells outside the solid mean nothing.
 *
 * @param heating the parts' time-averaged powers
 * @param stored holds {@link #storage()} once a transient has asked for it
 */
public record HeaterModel(
        HeaterPlan plan,
        SurfaceCells surface,
        Network network,
        Heating heating,
        WettedWall wall,
        List<PointInterpolation> probes,
        List<ResultWarning> warnings,
        AtomicReference<HeatStorage> stored) {
    private static HeaterModel assemble(HeaterPlan plan, PartLayout layout) {
        SurfaceCells surface = plan.surfaceCells();
        Network network = NetworkAssembler.assemble(layout, surface);
        return new HeaterModel(
                plan,
                surface,
                network,
                Heating.of(network),
                new WettedWall(network, surface.plane()),
                plan.solids().heater().probes().stream()
                        .map(probe -> new PointInterpolation(network, probe.at()))
                        .toList(),
                Stream.concat(plan.warnings().stream(), SealedAir.gaps(network).stream())
                        .toList(),
                new AtomicReference<>());
    }

    public static HeaterModel build(HeaterPlan plan) {
        return assemble(plan, new PartLayout(plan.solids(), plan.grid()));
    }

    /** Builds the model, and reuses an earlier layout if the shapes and the grid are the same. */
    public static HeaterModel build(HeaterPlan plan, PartLayout earlier) {
        return assemble(plan, earlier.changedTo(plan.solids(), plan.grid()));
    }

    public Heater heater() {
        return plan.solids().heater();
    }

    /** The cells over the test surface's bounding box. */
    public PlaneGrid surfaceGrid() {
        return surface.plane();
    }

    /** The true area of test surface in each cell of {@link #surfaceGrid()}; 0 off it. */
    public double[] surfaceAreas() {
        return Arrays.copyOf(wall.areas(), surface.plane().size());
    }

    /** Whether nothing but the wall depends on temperature, so that one linearisation holds for every field. */
    public boolean isLinear() {
        return hasConstantConductivity()
                && Stream.concat(
                                heater().outside().stream(),
                                heater().faces().stream().map(FaceCondition::condition))
                        .allMatch(Condition::isLinear);
    }

    public int cells() {
        return plan.cells();
    }

    /** The parts' powers and the imposed fluxes together, in watts, at a load scale of 1. */
    public double power() {
        return network.survey().power(heater());
    }

    /** A field at one temperature. */
    public double[] newField(double temperature) {
        return MapArithmetic.filled(cells(), temperature);
    }

    /** The heat that the nodes hold; throws {@link InvalidCaseException} if a part has no heat capacity. */
    public synchronized HeatStorage storage() {
        if (stored.get() == null) {
            plan.requireTransient();
            stored.set(new HeatStorage(network));
        }
        return Objects.requireNonNull(stored.get());
    }

    public boolean hasConstantConductivity() {
        return heater().parts().stream()
                .allMatch(part -> part.material().conductivity().isConstant());
    }
}
