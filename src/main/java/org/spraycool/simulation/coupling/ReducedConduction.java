package org.spraycool.simulation.coupling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.grid.Nodes;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.ReducedBasis;
import org.spraycool.heater.solver.Tolerance;

/**
 * Steady, linear conduction on a {@link ReducedBasis}, under any wall coefficients. A field is the modes' coefficients,
 * and a solve costs about as much as one pass over the surface. The basis starts with one rough solution, and grows by
 * the fields that {@link #refine} finds on the grid. A series of cases on one heater hands it on.
 */
final class ReducedConduction implements Conduction {
    static final int MOST_MODES = 40;

    /** The modes that the next case of a series inherits: those of about six cases. More would cost more than they save. */
    private static final int INHERITED_MODES = 12;

    /** In a series, a correction under this share of the rise is not worth a mode. It is within the solver's tolerance. */
    private static final double NEGLIGIBLE_IN_SERIES = 5e-5;

    /** A correction is measured against a rise of at least this, K. */
    private static final double LEAST_RISE = 1;

    /** A more exact solution or correction saves no rounds, since the grid's operator has only typical coefficients of the wall. */
    private static final double REDUCTION = 0.1;

    /** A smaller rise, in kelvin, is rounding error. */
    private static final double NO_RISE = 1e-6;

    final GridConduction grid;
    private final ReducedBasis basis;
    private final double[] area;
    private final Nodes nodes;

    /** What a correction counts for in each part. */
    private final double[] weights;

    /** The coefficients that the grid's operator holds. */
    private final double[] gridH;

    /** The resistance of unit area between each surface cell's node and its face. */
    private final double[] depth;

    /** What the surroundings, and a unit of load, supply to each node of a field of zeros, W. */
    private final double[] ambient;

    private final double[] heating;

    private final List<Mode> modes = new ArrayList<>();
    private final double[] h;

    /** The number of modes that every case of a series keeps: the uniform one, and the rough solution. */
    private final int lastingModes;

    /** A case by itself takes every correction that a mode's single precision can hold. */
    private double negligible = 1e-7;

    /** A residual on the grid that would need a negligible correction, by the last one. A smaller one is left alone. */
    private double harmlessResidual = 1e-13;

    /** The coefficients that were expanded last, and their field. */
    private double[] expanded = {};

    private double[] expansion;

    /** A mode's value at the node of each surface cell, and the two loads projected onto it. */
    private record Mode(double[] underSurface, double ambient, double heating) {}

    /** Takes over the grid's operator, which it prepares once with typical coefficients of the wall. */
    ReducedConduction(GridConduction grid, double[] typicalH) {
        HeaterModel model = grid.model;
        this.grid = grid;
        area = model.wall().areas();
        nodes = model.network().nodes();
        weights = weights(model);
        gridH = typicalH.clone();
        h = typicalH.clone();
        double[] field = new double[model.cells()];
        grid.prepare(gridH, field);
        depth = new double[area.length];
        grid.surfaceTemperatures(field, MapArithmetic.filled(area.length, -1), depth);
        Arrays.setAll(depth, cell -> area[cell] > 0 ? depth[cell] / (1 - gridH[cell] * depth[cell]) : 0);
        double[] none = new double[area.length];
        ambient = grid.solver().load(0, none).clone();
        heating = grid.solver().load(1, none).clone();
        MapArithmetic.add(heating, -1, ambient);
        basis = new ReducedBasis(model.cells());
        expansion = field;
        basis.followSinks(grid.solver());
        basis.add(typicalRise(), NO_RISE);
        lastingModes = basis.size();
        projectNewModes();
    }

    /** The rise under the case's own load, above a liquid at room temperature. */
    private double[] typicalRise() {
        double[] field = grid.uniform(Celsius.ROOM_TEMPERATURE);
        double[] offset = MapArithmetic.times(gridH, -Celsius.ROOM_TEMPERATURE);
        grid.solver().solve(1, offset, null, field, new Tolerance(REDUCTION, 0));
        Arrays.setAll(field, node -> field[node] - Celsius.ROOM_TEMPERATURE);
        return field;
    }

    /** Takes over the grid's operator again, for another case of the same heater. Earlier coefficients then mean nothing. */
    void renew(double[] typicalH) {
        negligible = NEGLIGIBLE_IN_SERIES;
        while (modes.size() > lastingModes + INHERITED_MODES) {
            modes.remove(lastingModes);
            basis.remove(lastingModes);
        }
        System.arraycopy(typicalH, 0, gridH, 0, gridH.length);
        grid.prepare(gridH, expansion);
        basis.followSinks(grid.solver());
    }

    /**
     * The far corners of wetted insulation follow a trickle of film, and settle slowly but carry no heat. So on such a rig a
     * correction counts by the root of its part's conductivity, as in the energy norm.
     */
    private static double[] weights(HeaterModel model) {
        Solids solids = model.network().solids();
        double[] weights = MapArithmetic.filled(solids.count(), 1);
        if (model.wall().areas().length > model.surfaceGrid().size()) {
            double surface = solids.typicalConductivity(model.heater().surfaceIndices()[0], Axis.Z);
            Arrays.setAll(weights, part -> Math.min(1, Math.sqrt(solids.typicalConductivity(part, Axis.Z) / surface)));
        }
        return weights;
    }

    boolean isFull() {
        return modes.size() == MOST_MODES;
    }

    /** The temperature of every node. The array is read-only. */
    double[] expand(double[] coefficients) {
        if (coefficients != expanded) {
            expanded = coefficients;
            expansion = basis.expand(coefficients);
        }
        return expansion;
    }

    /**
     * Improves a solution on the grid, and adds it to the basis. Returns the largest correction, as a share of the field's
     * largest difference from {@code datum}. A new prepare must follow.
     */
    double refine(double loadScale, double[] offset, double[] coefficients, double datum) {
        double[] field = expand(coefficients);
        double[] improved = field.clone();
        Tolerance tolerance = new Tolerance(REDUCTION, harmlessResidual);
        if (grid.solver().solve(loadScale, gridOffsets(coefficients, offset), null, improved, tolerance) == 0) {
            return 0;
        }
        double largest = 0;
        double rise = LEAST_RISE;
        for (int node = 0; node < improved.length; node++) {
            int part = nodes.owner(node);
            double correction = part == Solids.OUTSIDE ? 0 : weights[part] * Math.abs(improved[node] - field[node]);
            // The basis holds a uniform field already, so the mode keeps its precision for the rise.
            improved[node] = part == Solids.OUTSIDE ? 0 : improved[node] - datum;
            largest = MapArithmetic.larger(largest, correction);
            rise = MapArithmetic.larger(rise, Math.abs(improved[node]));
        }
        // Under hardly any load the residual is rounding error, and says nothing of the states that follow.
        if (rise > LEAST_RISE) {
            harmlessResidual = grid.solver().startingResidual() * Math.min(2, negligible * rise / largest);
        }
        if (largest > negligible * rise) {
            basis.add(improved, 0);
            projectNewModes();
        }
        return largest / rise;
    }

    private void projectNewModes() {
        basis.projectOperator(grid.solver());
        for (int index = modes.size(); index < basis.size(); index++) {
            double[] underSurface = new double[area.length];
            grid.surfaceTemperatures(basis.mode(index), new double[area.length], underSurface);
            Arrays.setAll(underSurface, cell -> underSurface[cell] * (1 + gridH[cell] * depth[cell]));
            modes.add(new Mode(underSurface, basis.project(index, ambient), basis.project(index, heating)));
        }
    }

    /** The offsets that give the same fluxes under the coefficients of the grid's operator. */
    private double[] gridOffsets(double[] coefficients, double[] offset) {
        double[] converted = new double[area.length];
        surfaceTemperatures(coefficients, offset, converted);
        Arrays.setAll(converted, cell -> offset[cell] + (h[cell] - gridH[cell]) * converted[cell]);
        return converted;
    }

    @Override
    public double[] uniform(double temperature) {
        double[] coefficients = new double[MOST_MODES];
        coefficients[0] = temperature;
        return coefficients;
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public void prepare(double[] wallH, double[] field) {
        System.arraycopy(wallH, 0, h, 0, h.length);
        double[] change = throughFaces(h);
        for (int cell = 0; cell < change.length; cell++) {
            change[cell] -= area[cell] * gridH[cell] / (1 + gridH[cell] * depth[cell]);
        }
        double[] heat = new double[area.length];
        // If this fails the solutions are NaN, and the iteration reports that it did not converge.
        basis.factorise(row -> {
            double[] underSurface = modes.get(row).underSurface();
            for (int cell = 0; cell < heat.length; cell++) {
                heat[cell] = change[cell] * underSurface[cell];
            }
            return MapArithmetic.of(
                    row + 1, column -> MapArithmetic.dot(heat, modes.get(column).underSurface()));
        });
    }

    /** Converts a coefficient or a flux at each face to a conductance or a heat at the node under it. */
    private double[] throughFaces(double[] perArea) {
        double[] felt = new double[area.length];
        for (int cell = 0; cell < felt.length; cell++) {
            felt[cell] = area[cell] * perArea[cell] / (1 + h[cell] * depth[cell]);
        }
        return felt;
    }

    @Override
    public void improve(double loadScale, double[] offset, double[] field) {
        solve(1, loadScale, offset, field);
    }

    @Override
    public void improveResponse(double loadScale, double[] offset, double[] change) {
        solve(0, loadScale, offset, change);
    }

    private void solve(double ambientScale, double loadScale, double[] offset, double[] coefficients) {
        double[] drawn = throughFaces(offset);
        for (int index = 0; index < modes.size(); index++) {
            Mode mode = modes.get(index);
            coefficients[index] = ambientScale * mode.ambient()
                    + loadScale * mode.heating()
                    - MapArithmetic.dot(drawn, mode.underSurface());
        }
        basis.solve(coefficients);
    }

    @Override
    public void surfaceTemperatures(double[] field, double[] offset, double[] out) {
        Arrays.fill(out, 0);
        for (int index = 0; index < modes.size(); index++) {
            MapArithmetic.add(out, field[index], modes.get(index).underSurface());
        }
        for (int cell = 0; cell < out.length; cell++) {
            out[cell] = (out[cell] - depth[cell] * offset[cell]) / (1 + h[cell] * depth[cell]);
        }
    }

    /** Zero, because the reduced solves are direct. */
    @Override
    public double moved(double[] before, double[] after) {
        return 0;
    }

    @Override
    public HeaterState describe(double loadScale, double[] offset, double[] field) {
        return grid.describe(loadScale, gridOffsets(field, offset), expand(field));
    }
}
