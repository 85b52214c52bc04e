package org.spraycool.study.optimize;

import static org.spraycool.format.text.InputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Progress;
import org.spraycool.base.Vector3;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.casefile.IgnoredSpeed;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.InputException;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.study.Request;
import org.spraycool.study.Study;
import org.spraycool.study.optimize.Performance.Metric;
import org.spraycool.study.optimize.input.DesignSpace;
import org.spraycool.study.optimize.input.GoalOptions;
import org.spraycool.study.optimize.input.NozzleItem;
import org.spraycool.study.optimize.output.OptimumOutput;
import org.spraycool.units.Dimension;

/** The verb {@code optimize}. */
public final class OptimizeStudy implements Study {
    private static final int EVALUATIONS_EACH = 150;
    private static final int MOST_EVALUATIONS = 100_000;

    private static final Option<String> VARY = Option.text(
                    "vary",
                    "KEY[=LOW..HIGH]",
                    "A numeric key, or standoff, inclination, azimuth, flow, cone_angle, x, y, z, pitch or radius.")
            .with(Trait.REPEATED);
    private static final Option<Vector3> AIM =
            Option.of("aim", "X,Y", "The point of the surface that a standoff is measured to.", OptimizeStudy::point);
    private static final Option<Integer> EVALUATIONS = Option.count(
            "evaluations",
            "N",
            1,
            MOST_EVALUATIONS,
            "The most designs to solve. Default: " + EVALUATIONS_EACH + " for each variable.");

    @Override
    public Help help() {
        return new Help(
                "Find the best nozzle pose, flow or layout.",
                "Searches within bounds and limits, and writes the best design as a case."
                        + " With no options it finds the standoff and inclination with the highest CHF.",
                List.of(
                        "optimize cases/round-face.yaml",
                        "optimize cases/round-face.yaml --for uniformity --vary \"standoff=10..60 mm\"",
                        "optimize cases/water-300.yaml --for pumping-power --vary \"flow=2..20 mL/s\"\n"
                                + "--max-temperature \"85 degC\" --chf-margin 1.5"));
    }

    @Override
    public List<Option<?>> options() {
        List<Option<?>> options = new ArrayList<>(GoalOptions.ALL);
        options.addAll(List.of(VARY, AIM, EVALUATIONS));
        return options;
    }

    @Override
    public StudyResult solve(Request request) {
        OptionValues options = request.options();
        CaseDocument file = request.document();
        Case given = file.toCase();
        Goal goal = GoalOptions.of(options, given);
        require(
                given.time().isEmpty(),
                "'optimize' compares steady states, and this case is a transient",
                "Add --set time=null.");
        Simulation simulation = new Simulation(request.workers(), Progress.NONE);

        Trial asGiven = goal.judge(new double[0], simulation.run(given));
        DesignSpace space = new DesignSpace(file, options.all(VARY), options.find(AIM), simulation);
        int count = space.variables.size();
        int most = options.find(EVALUATIONS).orElse(EVALUATIONS_EACH * count);
        require(
                most >= DesignSearch.FEWEST * count,
                "--evaluations is " + most,
                "Give " + DesignSearch.FEWEST * count + " to " + MOST_EVALUATIONS + ".");
        checkAnswerable(goal, asGiven.performance(), space);

        Optimum optimum = new DesignSearch(
                        space.variables, values -> trial(goal, space, simulation, values), most, request.progress())
                .run();
        require(
                optimum.best().message().isEmpty(),
                "no design in these ranges can be solved: " + optimum.best().message(),
                "Change the ranges.");
        CaseDocument best = space.at(optimum.best().values());
        List<NozzleItem> nozzles = NozzleItem.all(best, simulation);
        double overInscribing = nozzles.size() == 1 ? nozzles.get(0).overInscribing() : Double.NaN;
        return new OptimumOutput(goal, optimum, space.units, asGiven)
                .result(best, simulation.run(best.toCase()), overInscribing)
                .warn(IgnoredSpeed.check(
                        file, space.variables.stream().map(Variable::key).toList()));
    }

    private static Trial trial(Goal goal, DesignSpace space, Simulation simulation, double[] values) {
        try {
            return goal.judge(values, simulation.run(space.at(values).toCase()));
        } catch (InputException e) {
            return Trial.unsolved(values, e.problem());
        } catch (InvalidCaseException | NotConvergedException e) {
            return Trial.unsolved(values, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            // One design's fault must not cost the whole search.
            return Trial.unsolved(values, "a fault in spraycool itself: " + e);
        }
    }

    /** Refuses an objective or a limit of which this case knows nothing. */
    private static void checkAnswerable(Goal goal, Performance found, DesignSpace space) {
        boolean known = found.burnout() || !Double.isNaN(found.get(Metric.MAX_TEMPERATURE));
        require(known, "the case has no test surface to judge", "Name one in heater.surface.");
        require(
                goal.objective() != Goal.Objective.CHF || !Double.isNaN(found.get(Metric.CHF)),
                "this case has no CHF to raise",
                "Give it a fluid that boils, or use --for uniformity or --for pumping-power.");
        if (goal.objective() == Goal.Objective.PUMPING_POWER) {
            require(
                    !Double.isNaN(found.get(Metric.PUMPING_POWER)),
                    "pumping power needs nozzles, each with its pressure_drop",
                    "Add the one that gives the case's flow, as in --set nozzles.0.pressure_drop=\"1.5 bar\".");
            require(
                    !space.variesDrops(),
                    "varying the drops' size or speed would improve them at no cost in pumping power",
                    "Vary pressure_drop or orifice, and they will follow.");
        }
        Map<Metric, String> needs = Map.of(
                Metric.CHF_MARGIN, "a load and a CHF", Metric.HEIGHT, "a nozzle", Metric.GAP, "two nozzles or more");
        for (Goal.Limit limit : goal.limits()) {
            String problem = "--" + limit.name() + " needs a case with " + needs.get(limit.metric());
            require(!needs.containsKey(limit.metric()) || !Double.isNaN(limit.of(found)), problem, "Leave it out.");
        }
    }

    private static Vector3 point(String text) {
        String[] at = text.replaceAll("[\\[\\]]", "").split(",", -1);
        Option.check(at.length == 2, "aim", text, "Two lengths are needed, as in --aim \"2 mm, 0 mm\".");
        return new Vector3(Option.si("aim", at[0], Dimension.LENGTH), Option.si("aim", at[1], Dimension.LENGTH), 0);
    }
}
