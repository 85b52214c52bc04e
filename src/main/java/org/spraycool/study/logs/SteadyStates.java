package org.spraycool.study.logs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.spraycool.base.ResultWarning;
import org.spraycool.fluid.Coolant;
import org.spraycool.heater.Probe;
import org.spraycool.simulation.Case;
import org.spraycool.wall.WallModel;

/**
 * The steady states of one log or several, in their order.
 *
 * @param probes those of the case that any of the logs has
 * @param logs without the readings that were set aside
 * @param unpowered a stretch on which the probes can be zeroed
 * @param offsets what each probe was found to read too high, by its name, K; the plateaus have lost them
 * @param hold the shortest plateau that was looked for, s; absent if each row is a steady state
 */
public record SteadyStates(
        List<Probe> probes,
        List<TimeBins> logs,
        List<Plateau> plateaus,
        Optional<Plateau> unpowered,
        Map<String, Double> offsets,
        OptionalDouble hold,
        List<ResultWarning> warnings) {
    /** Finds the plateaus of a log that has times. */
    public static SteadyStates find(Case given, Log raw, Steadiness steadiness) {
        List<ResultWarning> faults = new ArrayList<>();
        Log log = ProbeFaults.cleaned(raw.where(row -> !Double.isNaN(raw.time(row))), true, faults);
        TimeBins bins =
                new TimeBins(log, given.heater().orElseThrow(), steadiness.hold() / PlateauFinder.BINS_IN_A_HOLD);
        PlateauFinder finder = new PlateauFinder(bins, steadiness);
        List<Plateau> plateaus = finder.find(bins.block);
        ProbeFaults.unsteady(bins, finder, plateaus.size()).ifPresent(faults::add);
        return of(given, bins, plateaus, finder.unpoweredStart(), OptionalDouble.of(finder.hold), faults);
    }

    /** Takes each row that has a probe's reading as a steady state. */
    public static SteadyStates ofRows(Case given, Log raw) {
        List<ResultWarning> faults = new ArrayList<>();
        TimeBins rows = new TimeBins(
                ProbeFaults.cleaned(raw, false, faults), given.heater().orElseThrow(), 0);
        List<Plateau> plateaus = IntStream.range(0, raw.rows())
                .filter(rows.log::isRead)
                .mapToObj(row -> rows.plateau(row, row, Double.NaN))
                .toList();
        return of(given, rows, plateaus, Optional.empty(), OptionalDouble.empty(), faults);
    }

    private static SteadyStates of(
            Case given,
            TimeBins bins,
            List<Plateau> plateaus,
            Optional<Plateau> start,
            OptionalDouble hold,
            List<ResultWarning> warnings) {
        List<Probe> probes = bins.probes().stream().map(Log.Channel::probe).toList();
        Optional<Plateau> unpowered = start.or(() -> plateaus.stream()
                .filter(plateau -> bins.isUnpowered(plateau.power().value()))
                .findFirst());
        return new SteadyStates(probes, List.of(bins), plateaus, unpowered, Map.of(), hold, warnings)
                .withBurnouts(given);
    }

    /** Those of separate runs, one after another. */
    public static SteadyStates joined(List<SteadyStates> parts) {
        List<Probe> probes =
                parts.stream().flatMap(part -> part.probes.stream()).distinct().toList();
        return new SteadyStates(
                probes,
                parts.stream().flatMap(part -> part.logs.stream()).toList(),
                parts.stream()
                        .flatMap(part -> part.plateaus.stream().map(plateau -> part.reordered(plateau, probes)))
                        .toList(),
                parts.stream()
                        .flatMap(part -> part.unpowered.stream().map(plateau -> part.reordered(plateau, probes)))
                        .findFirst(),
                Map.of(),
                parts.stream().flatMapToDouble(part -> part.hold.stream()).max(),
                parts.stream().flatMap(part -> part.warnings.stream()).toList());
    }

    private Plateau reordered(Plateau plateau, List<Probe> order) {
        return plateau.withProbes(order.stream()
                .map(probes::indexOf)
                .map(place -> place < 0 ? Plateau.Mean.NONE : plateau.probes().get(place))
                .toList());
    }

    /** The same with the logs taken as one run, so that a burnout may follow a plateau of the log before. */
    public SteadyStates withBurnouts(Case given) {
        List<Plateau> marked = new BurnoutFinder(probes, logs, coolantOf(given)).marked(plateaus);
        return new SteadyStates(probes, logs, marked, unpowered, offsets, hold, warnings);
    }

    /** The same with offsets taken off the plateaus. */
    public SteadyStates less(Map<String, Double> found) {
        List<Plateau> zeroed = new ArrayList<>();
        for (Plateau plateau : plateaus) {
            List<Plateau.Mean> means = new ArrayList<>();
            for (Plateau.Mean mean : plateau.probes()) {
                double offset = found.getOrDefault(probes.get(means.size()).name(), 0.0);
                means.add(new Plateau.Mean(mean.value() - offset, mean.standardError()));
            }
            zeroed.add(plateau.withProbes(means));
        }
        return new SteadyStates(probes, logs, zeroed, unpowered, found, hold, warnings);
    }

    public List<Plateau.Burnout> burnouts() {
        return plateaus.stream().flatMap(plateau -> plateau.burnout().stream()).toList();
    }

    public boolean hasPower() {
        return logs.stream().anyMatch(bins -> bins.log.power().isPresent());
    }

    /** The temperature that the case's surface is cooled toward, K; NaN if nothing cools it. */
    public static double coolantOf(Case given) {
        double ambient =
                given.wall().model().orElse(null) instanceof WallModel.Constant wall ? wall.ambient() : Double.NaN;
        return given.coolant().map(Coolant::inletTemperature).orElse(ambient);
    }
}
