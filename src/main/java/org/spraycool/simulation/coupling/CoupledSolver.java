package org.spraycool.simulation.coupling;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.AndersonMixing;
import org.spraycool.wall.law.WallLaw;

/**
 * Solves conduction with the nonlinear wall condition. The heater sees the wall as q = h T + offset, with h from
 * {@link WallSlopes}: an inexact Newton method. Anderson's mixing of the iterates makes up for what h leaves out: falling
 * curves, and the effect of each cell on the liquid downstream.
 *
 * <p>The load scales the heater's powers. Where no power drives the case, a load other than 1 stands for a uniform flux
 * added just under the surface, so that the curve can be traced all the same.
 */
public final class CoupledSolver {
    /** The flux, in W/m², that a unit of load stands for where no power drives the case. */
    static final double VIRTUAL_FLUX = 1e5;

    private static final int MOST_ITERATIONS = 60;

    /** An iteration that leaves more than this share of the mismatch calls for new slopes. */
    private static final double SLOW_CONVERGENCE = 0.2;

    /**
     * This many iterations should halve the mismatch. After them a time step may end on its {@link Accuracy#kelvin}.
     */
    private static final int STALL_ITERATIONS = 8;

    /** A solve is abandoned after this many consecutive iterates above the control's temperature limit. */
    private static final int MOST_HOT_ITERATES = 2;

    /** One cell's mismatch, and the last move of a temperature, may be this many times the mean mismatch. */
    private static final double LOCAL_ALLOWANCE = 30;

    private final Conduction conduction;
    private final boolean powered;
    private final WallFaces faces;
    private final double[] area;
    private final int cells;
    private final WallSlopes slopes;
    private final double[] h;

    /** The wall law's values at the current iterate. */
    private final double[] wall;

    private final double[] flux;
    private final double[] slope;
    private final double[] offset;
    private final double[] applied;

    /**
     * The vectors of Anderson mixing, from conduction and from the wall law: the fluxes, then the temperatures. Neither
     * depends on h, so the history stays valid when h changes.
     */
    private final double[] heaterSide;

    private final double[] wallSide;
    private final AndersonMixing anderson;

    private WallLaw law;

    /** The change of the state for a unit of load, if the wall were linear. */
    private @Nullable CoupledState response;

    /** For each face that gets a {@link LocalBalance}, and the value that the test surface's cells share. */
    private final double[] resistance;

    /** The surface temperatures at which the law was evaluated last. */
    private double @Nullable [] evaluated;

    private double localResistance;
    private double hottestIterate;
    private boolean responseIsStale;
    private boolean needsSlopes = true;

    /** @param typicalH of each face, from {@link WallSlopes#typical}; zeros for time steps, which need no floor on h */
    CoupledSolver(Conduction conduction, WallFaces faces, WallLaw law, double[] typicalH, boolean powered) {
        this.conduction = conduction;
        this.faces = faces;
        area = faces.area();
        resistance = faces.depth().clone();
        this.law = law;
        this.powered = powered;
        cells = area.length;
        slopes = new WallSlopes(typicalH);
        h = slopes.h;
        flux = new double[cells];
        slope = new double[cells];
        offset = new double[cells];
        applied = new double[cells];
        wall = new double[cells];
        heaterSide = new double[2 * cells];
        wallSide = new double[2 * cells];
        anderson = new AndersonMixing(area);
    }

    /** Extends the {@link LocalBalance} of each iteration to the test surface. */
    CoupledSolver balancingLocally(PlaneGrid grid) {
        localResistance =
                LocalBalance.resistance(conduction, grid, faces.surface(), slopes.least, law.coolantTemperature());
        Arrays.fill(resistance, 0, grid.size(), localResistance);
        return this;
    }

    double localResistance() {
        return localResistance;
    }

    /** A solver for the time steps that are set on {@code conduction}. */
    public static CoupledSolver stepping(GridConduction conduction, WallFaces faces, WallLaw law) {
        return new CoupledSolver(conduction, faces, law, new double[faces.area().length], true);
    }

    /** Everything at one temperature, with no heat added. */
    public CoupledState uniform(double temperature) {
        return CoupledState.uniform(powered ? 0 : 1, conduction.uniform(temperature), cells, temperature);
    }

    /** Sets the law and marks the operator for rebuilding: for a new law or a new time step. */
    public void renew(WallLaw current) {
        law = current;
        evaluated = null;
        renewOperator();
    }

    /** Marks the operator for rebuilding, as for a larger basis. */
    void renewOperator() {
        needsSlopes = true;
    }

    /** The heater's report of the state that was solved last. */
    public HeaterState describe(CoupledState state) {
        return conduction.describe(scale(state.load()), applied(state.load()), state.field());
    }

    /** The hottest point of the surface in any iterate of the last solve, whether it converged or not. */
    double hottestIterate() {
        return hottestIterate;
    }

    /** Empty if the iteration does not converge, or if the state at a load is hotter than the control allows. */
    public Optional<CoupledState> solve(CoupledState guess, Control control, Accuracy accuracy) {
        CoupledState state = guess.withLoad(control.load().orElse(guess.load()));
        hottestIterate = 0;
        if (state.surface() != evaluated && !evaluate(state)) {
            return Optional.empty();
        }
        slopes.restart(wall, flux);
        if (needsSlopes || localResistance > 0) {
            takeSlopes(state);
        }
        restartMixing();
        double earlier = Double.POSITIVE_INFINITY;
        // Above CHF there may be no solution, so stop when the residual stalls.
        boolean isLimited = Double.isFinite(control.hottest());
        int patience = isLimited ? STALL_ITERATIONS : MOST_ITERATIONS;
        double least = Double.POSITIVE_INFINITY;
        int stalled = 0;
        int tooHot = 0;
        for (int iteration = 0;
                iteration < MOST_ITERATIONS && stalled < patience && tooHot < MOST_HOT_ITERATES;
                iteration++) {
            CoupledState next = conduct(state);
            if (control.load().isEmpty()) {
                next = shifted(next, loadChangeFor(next, control.hottest()));
            }
            double moved = criticalMove(state, next);
            double longest = longestMove(state);
            boolean damped = moved > longest;
            next = damped ? state.toward(next, longest / moved) : next;
            hottestIterate = law.peakTemperature().isPresent() ? Math.max(hottestIterate, hottest(next)) : 0;
            double mismatch = evaluate(next) ? mismatch(next) : Double.NaN;
            if (!Double.isFinite(mismatch + moved)) {
                break;
            }
            tooHot = control.load().isPresent() && isLimited && hottest(next) > control.hottest() ? tooHot + 1 : 0;
            if (!damped && hasSettled(state, next, mismatch, accuracy, moved, iteration)) {
                double heat = MapArithmetic.integral(next.flux(), area);
                return tooHot > 0
                        ? Optional.empty()
                        : Optional.of(new CoupledState(next.load(), next.field(), next.surface(), next.flux(), heat));
            }
            state = control.load().isPresent() ? next.withLoad(control.load().getAsDouble()) : next;
            slopes.watch(wall, flux);
            boolean restart = damped || mismatch > 2 * earlier;
            if (restart || mismatch > Math.max(SLOW_CONVERGENCE * earlier, accuracy.mismatch())) {
                takeSlopes(state);
            }
            if (restart) {
                restartMixing();
            } else {
                mix(state);
            }
            earlier = mismatch;
            boolean gains = damped || mismatch < Math.max(0.5 * least, accuracy.mismatch());
            least = damped ? Double.POSITIVE_INFINITY : (gains ? mismatch : least);
            stalled = gains ? 0 : stalled + 1;
        }
        renew(law);
        return Optional.empty();
    }

    /** Evaluates the wall law at a state of the heater, and returns whether the fluxes are finite. */
    private boolean evaluate(CoupledState state) {
        evaluated = state.surface();
        System.arraycopy(evaluated, 0, wall, 0, cells);
        if (localResistance > 0 || faces.extendBeyondSurface()) {
            double peak = law.peakTemperature().orElse(Double.POSITIVE_INFINITY);
            law.balance(new LocalBalance(state, resistance, h, peak), wall, flux, slope);
        } else {
            law.evaluate(wall, flux, slope);
        }
        return Double.isFinite(MapArithmetic.integral(flux, area) + MapArithmetic.integral(slope, area));
    }

    /** Chooses the offsets of the next iteration from this one and those before it. */
    private void mix(CoupledState state) {
        System.arraycopy(state.flux(), 0, heaterSide, 0, cells);
        System.arraycopy(flux, 0, wallSide, 0, cells);
        System.arraycopy(wall, 0, wallSide, cells, cells);
        anderson.advance(heaterSide, wallSide);
        for (int cell = 0; cell < cells; cell++) {
            offset[cell] = area[cell] > 0 ? heaterSide[cell] - h[cell] * heaterSide[cells + cell] : 0;
        }
    }

    /** Discards the mixing history, and chooses the offsets from this iteration alone. */
    private void restartMixing() {
        anderson.restart();
        for (int cell = 0; cell < cells; cell++) {
            offset[cell] = area[cell] > 0 ? flux[cell] - h[cell] * wall[cell] : 0;
        }
    }

    private void takeSlopes(CoupledState state) {
        slopes.renew(slope);
        if (conduction.isLinear()) {
            conduction.prepare(h, state.field());
        }
        needsSlopes = false;
        responseIsStale = true;
    }

    /** One inexact solve of the heater under the present offsets. */
    private CoupledState conduct(CoupledState state) {
        CoupledState next = state.copy();
        if (!conduction.isLinear()) {
            conduction.prepare(h, next.field());
        }
        conduction.improve(scale(next.load()), applied(next.load()), next.field());
        conduction.surfaceTemperatures(next.field(), applied, next.surface());
        double[] surface = next.surface();
        double[] conducted = next.flux();
        for (int cell = 0; cell < cells; cell++) {
            conducted[cell] = offset[cell] + h[cell] * surface[cell];
        }
        return next;
    }

    /** The change of load that would put the hottest point at a temperature, if the wall were linear. */
    private double loadChangeFor(CoupledState state, double temperature) {
        double[] unit = response().surface();
        double least = 1e-6 * faces.hottest(unit);
        double change = Double.POSITIVE_INFINITY;
        for (int cell = 0; cell < cells; cell++) {
            if (faces.critical()[cell] > 0 && unit[cell] > least) {
                change = Math.min(change, (temperature - state.surface()[cell]) / unit[cell]);
            }
        }
        return change;
    }

    /** Changes the load, and overwrites the state's own arrays to match. */
    private CoupledState shifted(CoupledState state, double change) {
        CoupledState unit = response();
        MapArithmetic.add(state.field(), change, unit.field());
        MapArithmetic.add(state.surface(), change, unit.surface());
        MapArithmetic.add(state.flux(), change, unit.flux());
        return state.withLoad(state.load() + change);
    }

    private CoupledState response() {
        CoupledState unit = response == null ? CoupledState.uniform(1, conduction.uniform(0), cells, 0) : response;
        if (responseIsStale) {
            double[] unitOffset = new double[cells];
            Arrays.fill(unitOffset, 0, faces.surface().length, powered ? 0 : -VIRTUAL_FLUX);
            conduction.improveResponse(powered ? 1 : 0, unitOffset, unit.field());
            conduction.surfaceTemperatures(unit.field(), unitOffset, unit.surface());
            Arrays.setAll(unit.flux(), cell -> h[cell] * unit.surface()[cell]);
            responseIsStale = false;
        }
        response = unit;
        return unit;
    }

    private double hottest(CoupledState state) {
        return faces.hottest(state.surface());
    }

    /** Dry insulation may move much further than the faces that can burn out, and need not hold them back. */
    private double criticalMove(CoupledState from, CoupledState to) {
        double moved = 0;
        for (int face = 0; face < cells; face++) {
            if (face < faces.surface().length || faces.critical()[face] > 0) {
                moved = Math.max(moved, Math.abs(to.surface()[face] - from.surface()[face]));
            }
        }
        return moved;
    }

    /** Each solve takes out most of the error, so what is left is much smaller than the last move. */
    private boolean hasSettled(
            CoupledState before,
            CoupledState after,
            double mismatch,
            Accuracy accuracy,
            double surfaceMoved,
            int iteration) {
        boolean matches = mismatch < accuracy.mismatch();
        boolean faceIsSettled =
                surfaceMoved < accuracy.kelvin() || (iteration >= STALL_ITERATIONS && accuracy.kelvin() > 0);
        if (!matches && !faceIsSettled) {
            return false;
        }
        double moved = conduction.moved(before.field(), after.field());
        if (accuracy.kelvin() > 0) {
            return moved < (matches ? LOCAL_ALLOWANCE : 1) * accuracy.kelvin();
        }
        double rise = Math.max(1, MapArithmetic.largestDifference(after.field(), law.coolantTemperature()));
        return moved < LOCAL_ALLOWANCE * accuracy.mismatch() * rise;
    }

    /**
     * Newton's steps can jump over the peak of a boiling curve, so they are kept to a part of its width. Without a peak they
     * may double the temperature, since radiation from a part that is not cooled makes them overshoot too.
     */
    private double longestMove(CoupledState state) {
        if (law.peakTemperature().isEmpty()) {
            return MapArithmetic.largestDifference(state.surface(), 0);
        }
        double peak = law.peakTemperature().getAsDouble();
        return 0.25 * (peak - law.coolantTemperature()) + 0.5 * Math.abs(hottest(state) - peak);
    }

    /** The mean over the surface, or a share of the worst cell's, over the mean flux. */
    private double mismatch(CoupledState state) {
        double error = 0;
        double worst = 0;
        double size = 0;
        double total = 0;
        for (int cell = 0; cell < cells; cell++) {
            if (area[cell] > 0) {
                double difference = Math.abs(flux[cell] - state.flux()[cell])
                        + Math.abs(slope[cell] * (wall[cell] - state.surface()[cell]));
                error += area[cell] * difference;
                worst = Math.max(worst, difference);
                // Where hardly any heat flows, scale by the flux that 0.01 K would drive.
                size += area[cell] * (Math.abs(flux[cell]) + 0.01 * h[cell]);
                total += faces.critical()[cell];
            }
        }
        return error == 0 ? 0 : Math.max(error, total * worst / LOCAL_ALLOWANCE) / Math.max(size, Double.MIN_NORMAL);
    }

    double scale(double load) {
        return powered ? load : 1;
    }

    /** The offsets of the last iteration, with the flux that the load stands for. The array is overwritten. */
    double[] applied(double load) {
        double added = powered ? 0 : (load - 1) * VIRTUAL_FLUX;
        for (int cell = 0; cell < cells; cell++) {
            applied[cell] = offset[cell] - (cell < faces.surface().length ? added : 0);
        }
        return applied;
    }
}
