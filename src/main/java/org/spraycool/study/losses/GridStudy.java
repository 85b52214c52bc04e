package org.spraycool.study.losses;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.Condition;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.solver.HeatBudget;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.Result;
import org.spraycool.study.losses.GridConvergence.Level;

/** Solves a case on two more grids, to see how its loss converges. */
public record GridStudy(Simulation simulation, Case given, Result steady, Progress progress) {

    /** For the loss, and for the part of it that the liquid takes. */
    public record Outcome(GridConvergence loss, GridConvergence toLiquid) {}

    /** A share of the loss above which the grid's error is worth a warning. */
    private static final double NOTABLE = 0.05;

    /**
     * The share of the heat through wetted insulation that the strips at its rim may be out by, on any grid that is coarser than
     * k/h. Against axisymmetric solutions of round rigs it was at most 2%.
     */
    private static final double RIM_ERROR = 0.03;

    /** Empty if there is no loss, or if a grid cannot be solved, which adds a warning. */
    Optional<Outcome> run(double refinement, List<ResultWarning> warnings) {
        HeatBalance balance = HeatBalance.of(steady.heater().orElseThrow());
        if (balance.isNegligible(balance.loss())) {
            return Optional.empty();
        }
        double[] factors = {0.5, 1, refinement};
        if (!fitsInMemory(refinement)) {
            factors = new double[] {0.25, 0.5, 1};
            String finding = "The finer grid is too large for this machine, so the study uses two coarser ones.";
            warnings.add(new ResultWarning(WarningKind.COARSER_GRID_STUDY, finding));
        }
        List<Level> levels = new ArrayList<>();
        List<Level> toLiquid = new ArrayList<>();
        for (double factor : factors) {
            progress.update("grid study", levels.size(), factors.length);
            try {
                Result result = factor == 1 ? steady : simulation.temperatures(refined(factor));
                require(result.heater().isPresent(), "", "the load is within the grid's error of CHF", "");
                HeaterState solved = result.heater().orElseThrow();
                boolean finer = levels.stream().allMatch(coarser -> coarser.cells() < solved.cells());
                require(finer, "", "there are no more cells than on the coarser one", "");
                levels.add(
                        new Level(factor, solved.cells(), HeatBalance.of(solved).loss()));
                toLiquid.add(new Level(factor, solved.cells(), result.lostToLiquid()));
            } catch (InvalidCaseException e) {
                String finding = "The grid's error is unknown: on the grid %.2f times as fine, %s.";
                warnings.add(new ResultWarning(
                        WarningKind.NO_GRID_STUDY, Text.format(finding, factor, String.valueOf(e.getMessage()))));
                return Optional.empty();
            }
        }
        double rim = RIM_ERROR * throughWettedInsulation();
        GridConvergence found = GridConvergence.of(levels, balance.loss(), rim);
        warn(found, balance.loss(), warnings);
        return Optional.of(new Outcome(found, GridConvergence.of(toLiquid, steady.lostToLiquid(), rim)));
    }

    /** The heat through the tops of insulation that the film cools, or that have an h of their own. */
    private double throughWettedInsulation() {
        HeaterState state = steady.heater().orElseThrow();
        Solids solids = new Solids(state.heater());
        double heat = 0;
        for (HeatBudget.FaceHeat face : state.budget().faces()) {
            int part = state.heater().indexOf(face.part());
            boolean wetted = steady.lostToLiquid() != 0
                    || solids.ownCondition(part, Side.PLUS_Z) instanceof Condition.Surroundings;
            if (wetted
                    && face.side() == Side.PLUS_Z
                    && face.role() == HeatBudget.Role.LOSS
                    && !solids.isGoodConductor(part)) {
                heat += Math.abs(face.heat());
            }
        }
        return heat;
    }

    private Case refined(double factor) {
        return given.withHeater(given.heater().orElseThrow().refined(factor));
    }

    private boolean fitsInMemory(double factor) {
        try {
            simulation.check(refined(factor));
            return true;
        } catch (InvalidCaseException tooLarge) {
            return false;
        }
    }

    private static void warn(GridConvergence found, double loss, List<ResultWarning> warnings) {
        String finer = "Give a smaller heater.grid.cell, or a smaller heater.grid.growth such as 1.15.";
        double share = found.uncertainty() / Math.abs(loss);
        if (found.trend() == GridConvergence.Trend.OSCILLATING) {
            String finding = "The loss oscillates over the grids, so its uncertainty is three times its spread.";
            warnings.add(new ResultWarning(WarningKind.GRID_OSCILLATING, finding));
        } else if (found.trend() == GridConvergence.Trend.DIVERGING) {
            String finding = "The loss is not closing in over three grids, so its error has no bound.";
            warnings.add(new ResultWarning(WarningKind.GRID_DIVERGING, finding, finer));
        } else if (share > NOTABLE) {
            String finding = "The grid leaves the loss uncertain by " + Text.significant(100 * share, 2) + "%.";
            warnings.add(new ResultWarning(WarningKind.COARSE_GRID, finding, finer));
        }
    }
}
