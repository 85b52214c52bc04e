package org.spraycool.validation.measure;

import java.util.ArrayList;
import java.util.List;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.ResultWarning;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Part;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SurfaceResult;
import org.spraycool.validation.Bench;
import org.spraycool.wall.law.WallState;

/** Runs {@link RandomRig random rigs}, and checks what must hold for any rig. */
final class RigMeasures {
    private static final int POINTS = 8;

    /** A transient is followed for so many time constants, and judged only if its load is this far from CHF. */
    private static final double TIME_CONSTANTS = 60;

    private static final double CLEAR_OF_CHF = 0.05;

    /** The key and the cause with which a rig is rightly refused, because its nozzles cannot wet it. */
    private static final String DRY =
            "(?s)(nozzles|wall.fins.height ).*(nothing lands|misses the surface|is inside part|among the fins).*";

    private RigMeasures() {}

    /** The number of rigs that were solved; throws if any has a fault. */
    static double random(Bench bench, int firstSeed, int count, String grid) {
        List<String> faults = new ArrayList<>();
        int solved = 0;
        for (int seed = firstSeed; seed < firstSeed + count; seed++) {
            RandomRig rig = RandomRig.of(seed, grid.equals("coarse"));
            try {
                check(bench.simulation(), rig);
                solved++;
            } catch (InvalidCaseException | NotConvergedException | IllegalStateException fault) {
                if (!(fault instanceof InvalidCaseException refusal && (refusal.key() + " " + refusal).matches(DRY))) {
                    faults.add("seed " + seed + ": " + fault.getMessage());
                }
            }
        }
        require(faults.isEmpty(), String.join("; ", faults));
        return solved;
    }

    /** Checks a rig's curve, its run at a share of CHF, and its heating from cold. */
    private static void check(Simulation simulation, RandomRig rig) {
        CaseDocument file = CaseDocument.parse("random rig", rig.yaml());
        double load = rig.load();
        BoilingCurve curve = simulation.curve(file.toCase(), POINTS);
        double power = 0;
        double flux = 0;
        // A plate can take over the heat, so that the power still rises after the surface's flux has peaked.
        boolean bare = file.toCase().heater().orElseThrow().parts().size() == 1;
        for (BoilingCurve.Point point : curve.points()) {
            boolean rises = point.power() > power && (point.heatFlux() > flux || !bare);
            require(rises && Double.isFinite(point.surfaceTemperature()), "the curve does not rise at " + point);
            power = point.power();
            flux = point.heatFlux();
        }
        ChfResult chf = curve.last().chf().orElseThrow();
        CaseDocument loaded =
                file.with("heater.parts.block.power", load * chf.power().orElseThrow());
        Result steady = simulation.run(loaded.toCase());
        boolean agrees = (steady.status() == Result.Status.OK) == (load < 1)
                && steady.chf().isPresent();
        require(agrees, "at " + load + " of CHF the status is " + steady.status() + ", " + steady.warnings());
        boolean beyond = steady.warnings().stream().map(ResultWarning::code).anyMatch("beyond-chf"::equals);
        require(load >= 1 || !beyond, "a state that is ok has a patch in film boiling");
        steady.surface().flatMap(SurfaceResult::wall).flatMap(WallState::film).ifPresent(film -> {
            double imbalance = Math.max(film.massImbalance(), film.energyImbalance());
            require(imbalance < 1e-6, "the film's balance is out by " + imbalance);
        });
        if (rig.inTime()) {
            checkInTime(simulation, loaded, chf, load, steady);
        }
    }

    private static void checkInTime(
            Simulation simulation, CaseDocument loaded, ChfResult chf, double load, Result steady) {
        Case given = loaded.toCase();
        double cold = given.coolant().orElseThrow().inletTemperature();
        double end = TIME_CONSTANTS * timeConstant(given.heater().orElseThrow(), chf, cold);
        String time = "{end: " + end + " s, initial_temperature: " + cold + " K, tolerance: 0.2 K}";
        Result heated = simulation.run(loaded.with("time", time).toCase());
        boolean clear = Math.abs(load - 1) > CLEAR_OF_CHF;
        boolean agrees = heated.status() == steady.status() || (!clear && load >= 1);
        require(agrees, "at " + load + " of CHF the transient's status is " + heated.status());
        if (load < 1 && clear) {
            double settled = steady.surface().orElseThrow().meanTemperature();
            double gap = Math.abs(heated.surface().orElseThrow().meanTemperature() - settled);
            require(gap < 0.05 + 0.01 * Math.abs(settled - cold), "the transient ends " + gap + " K off");
        }
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalStateException(fault);
        }
    }

    /** The time in which the power at CHF would warm the parts to CHF, and heat would diffuse through the slowest. */
    private static double timeConstant(Heater heater, ChfResult chf, double cold) {
        double rise = Math.max(chf.surfaceTemperature() - cold, 50);
        double warming = 0;
        double diffusion = 0;
        for (Part part : heater.parts()) {
            double depth = part.shape().extent(2).length();
            double capacity = part.material().density().orElseThrow()
                    * part.material().specificHeat().orElseThrow().at(cold);
            warming += capacity * part.shape().volume() * rise / chf.power().orElseThrow();
            diffusion = Math.max(
                    diffusion,
                    capacity * depth * depth / part.material().conductivity().along(2));
        }
        return warming + diffusion;
    }
}
