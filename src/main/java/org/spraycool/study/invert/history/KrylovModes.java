package org.spraycool.study.invert.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Workers;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.grid.Patch;
import org.spraycool.heater.multigrid.Links;
import org.spraycool.heater.multigrid.NetworkSolver;
import org.spraycool.heater.solver.ReducedBasis;
import org.spraycool.study.logs.model.WallCooling;

/**
 * Chooses the modes of a {@link ReducedBasis} for a transient: a rational Krylov space of the heater's responses to the
 * surface's flux, to its power, to its losses and to any further loads. The modes are orthogonal by heat capacity.
 */
final class KrylovModes {
    /** A response is left out if less than this share of it is new. */
    private static final double NEW_IN_FLUX = 2e-5;

    private static final double NEW_IN_OTHERS = 2e-3;

    final HeaterModel model;

    /** The temperature at which the properties are taken. */
    final double reference;

    final Links links;
    final double[] capacities;
    /** The heat that each node is given, W. */
    final double[] powers;

    final Collection<FaceGroup> faces;

    /** Of the liquid beside the test surface while the spray runs, W/(m² K); 0 if there is none. */
    final double runOffH;

    /** The slowest and the fastest rate in the log, 1/s. */
    private final Span rates;

    private final Workers workers;

    KrylovModes(HeaterModel model, Optional<WallCooling.RunOff> runOff, double reference, Span rates, Workers workers) {
        this.model = model;
        this.reference = reference;
        this.rates = rates;
        this.workers = workers;
        links = model.network().newLinks(model.newField(reference), workers);
        capacities = MapArithmetic.of(model.cells(), node -> model.storage().capacity(node, reference));
        powers = new double[model.cells()];
        model.heating().nodes().scale(1, powers);
        faces = FaceGroup.of(model, runOff, reference);
        runOffH = runOff.map(WallCooling.RunOff::h).orElse(0.0);
    }

    /** The heat that each node loses to a flux out of each patch. */
    double[] onNodes(IntToDoubleFunction flux) {
        Patch[] patches = model.network().patches();
        double[] load = new double[model.cells()];
        for (int index = 0; index < patches.length; index++) {
            load[patches[index].node()] += patches[index].area() * flux.applyAsDouble(index);
        }
        return load;
    }

    /** Faces that liquid runs over may also be dry for a part of the log, so the basis holds the responses both ways. */
    ReducedBasis basis(List<double[]> loads) {
        // The basis itself stores too few digits to orthogonalise against.
        List<double[]> fields = new ArrayList<>();
        add(model.newField(1), 0, fields);
        addResponses(loads, runOffH, 1, fields);
        if (runOffH > 0) {
            addResponses(List.of(), 0, 2, fields);
        }
        ReducedBasis basis = new ReducedBasis(model.cells());
        fields.stream().skip(1).forEach(field -> basis.add(field, 0));
        return basis;
    }

    /** With this h under the run-off, at rates so many octaves apart. */
    private void addResponses(List<double[]> loads, double h, int octaves, List<double[]> fields) {
        double[] surface =
                onNodes(patch -> model.surface().contains(model.network().patches()[patch]) ? 1 : 0);
        double[] heating = powers.clone();
        double[] conductances = new double[model.cells()];
        double[] losses = new double[model.cells()];
        for (FaceGroup face : faces) {
            double[] areas = onNodes(patch -> face.weights()[patch]);
            FaceGroup.Tangent tangent = face.at(reference, 0, reference, h);
            MapArithmetic.add(conductances, tangent.slope(), areas);
            MapArithmetic.add(losses, tangent.constant(), areas);
            MapArithmetic.add(heating, tangent.imposed(), areas);
        }
        NetworkSolver solver = new NetworkSolver(links, model.network().isotropicWidths(), workers);
        for (int octave = 0; Math.scalb(rates.min(), octave - 1) < rates.max(); octave += octaves) {
            double rate = Math.scalb(rates.min(), octave);
            Arrays.setAll(solver.sink(), node -> rate * capacities[node] + conductances[node]);
            solver.refresh(octave == 0);
            addResponse(solver, surface, NEW_IN_FLUX, fields);
            for (double[] load : octave % 2 == 0 ? List.of(heating, conductances, losses) : loads) {
                addResponse(solver, load, NEW_IN_OTHERS, fields);
            }
        }
    }

    private void addResponse(NetworkSolver solver, double[] load, double leastNew, List<double[]> fields) {
        System.arraycopy(load, 0, solver.load(), 0, load.length);
        double[] field = new double[load.length];
        solver.solve(field, 0, 1e-3 * leastNew, 0);
        double whole = product(field, field);
        // A slow response is nearly uniform, and what counts is the gradient in it.
        MapArithmetic.add(field, -product(field, fields.get(0)), fields.get(0));
        if (product(field, field) > 1e-10 * whole) {
            add(field, leastNew, fields);
        }
    }

    private void add(double[] field, double leastNew, List<double[]> fields) {
        double before = Math.sqrt(product(field, field));
        for (int pass = 0; pass < 2; pass++) {
            fields.forEach(known -> MapArithmetic.add(field, -product(field, known), known));
        }
        double after = Math.sqrt(product(field, field));
        if (after > leastNew * before) {
            fields.add(MapArithmetic.of(field.length, node -> capacities[node] > 0 ? field[node] / after : 0));
        }
    }

    private double product(double[] a, double[] b) {
        double sum = 0;
        for (int node = 0; node < a.length; node++) {
            sum += capacities[node] * a[node] * b[node];
        }
        return sum;
    }
}
