package org.spraycool.study.reduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Workers;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.geometry.Side;
import org.spraycool.simulation.Case;
import org.spraycool.study.logs.Fourier.Surface;
import org.spraycool.study.logs.Neck;
import org.spraycool.study.logs.Plateau;
import org.spraycool.study.logs.ProbeFaults;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.study.logs.model.ProbeZeros;
import org.spraycool.study.logs.model.RunModel;

/** Reduces the plateaus of one run. */
final class Reducer {
    private final List<Case> cases;
    private final Heater heater;
    private final Reduction.Settings settings;
    private final Workers workers;
    private final Neck neck;
    private final SteadyStates asRead;
    private final List<StraightLine> rough;
    private final Map<Case, RunModel> models = new HashMap<>();

    /** There is a case for each plateau, and all have one heater. */
    Reducer(List<Case> cases, SteadyStates states, Reduction.Settings settings, Workers workers) {
        this.cases = cases;
        this.settings = settings;
        this.workers = workers;
        heater = cases.get(0).heater().orElseThrow();
        // Planning checks the parts and the probes, though a plain reduction solves nothing.
        HeaterPlan.of(heater, true);
        neck = new Neck(heater);
        asRead = states;
        rough = lines(states);
    }

    /** Runs that have the same heater and probes share their entry in {@code grids}, which the first of them makes. */
    Reduction reduce(Map<Heater, Correction.Grids> grids) {
        Case first = rough.get(0).given();
        boolean heated = HeaterPlan.powerOf(heater) > 0;
        InvalidCaseException.require(
                heated || !settings.corrected() || isOneDimensional(first),
                "heater.parts",
                "the case does not say where the power goes in, so the flux cannot be corrected for its losses or its spray",
                "Give the heated part a 'power' of any size: it is scaled to the log. Or add --no-correct.");
        boolean corrected = settings.corrected() && heated;
        SteadyStates states =
                ProbeZeros.zeroed(first, asRead, () -> heated ? Optional.of(model(first)) : Optional.empty());
        double commonError = ProbeZeros.commonError(states, settings.uncertainties());
        List<ReducedPoint> points = new ArrayList<>();
        for (StraightLine line : lines(states)) {
            Optional<Correction> correction = Optional.empty();
            if (corrected && (line.hasGradient() || settings.loss().isEmpty())) {
                RunModel rig = model(line.given());
                Correction.Grids both = grids.computeIfAbsent(
                        heater.withProbes(states.probes()),
                        own -> new Correction.Grids(rig.heater.linearised, rig.onGrid(own.grid())));
                correction = Optional.of(Correction.of(rig, both, line));
            }
            points.add(new ErrorBudget(line, correction, settings, commonError).point());
        }
        List<MeasuredBranches> curves = new ArrayList<>();
        for (Case given : rough.stream().map(StraightLine::given).distinct().toList()) {
            curves.add(
                    new MeasuredBranches(given, points, corrected ? model(given).predictedCurve() : List.of()));
        }
        return new Reduction(states, neck.area(), corrected, points, curves);
    }

    /** Whether the case has nothing that would bend the line, wherever below the probes its heat went in. */
    private boolean isOneDimensional(Case given) {
        return given.nozzles().isEmpty()
                && heater.outside().isEmpty()
                && heater.faces().stream().allMatch(face -> face.side() == Side.MINUS_Z)
                && rough.stream()
                        .flatMap(line -> line.probeSet().sites().stream())
                        .allMatch(site -> site.fault().isEmpty());
    }

    /** The rig at one set of the run's conditions, solved about the most heated plateau that has them. */
    private RunModel model(Case given) {
        return models.computeIfAbsent(given, key -> {
            List<StraightLine> own =
                    rough.stream().filter(line -> line.given().equals(given)).toList();
            List<Plateau> plateaus = own.stream().map(StraightLine::plateau).toList();
            return new RunModel(
                    given, asRead.probes(), plateaus, i -> own.get(i).surface().flux() * neck.area(), workers);
        });
    }

    private List<StraightLine> lines(SteadyStates states) {
        List<StraightLine> lines = new ArrayList<>();
        for (int index = 0; index < states.plateaus().size(); index++) {
            Plateau plateau = states.plateaus().get(index);
            ProbeSet probeSet = ProbeSet.chosen(neck, states.probes(), plateau).orElse(null);
            if (probeSet != null) {
                double heat = plateau.power().value() * (1 - settings.loss().orElse(0));
                Surface surface = probeSet.reduce(plateau.temperatures(), heat);
                lines.add(new StraightLine(index + 1, cases.get(index), plateau, probeSet, surface));
            }
        }
        InvalidCaseException.require(
                !lines.isEmpty(),
                "heater.probes",
                "a heat flux needs " + ReductionWarnings.NEEDS + ", and no plateau has them",
                ProbeFaults.inWords(states)
                        + "Check the probes' positions; name the log's columns with --column, as in --column power=\"P el\".");
        return lines;
    }
}
