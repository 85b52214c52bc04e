package org.spraycool.study.logs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.Probe;

/** Names the probes of a log that are dead, or that wander while the others hold still. */
public final class ProbeFaults {
    private static final Set<WarningKind> KINDS =
            Set.of(WarningKind.DEAD_PROBE, WarningKind.WANDERING_PROBE, WarningKind.UNSTEADY_PROBE);

    /** An open thermocouple scatters by more than this many kelvin, and this many times as much as a sound one. */
    private static final double WANDER = 2;

    private static final double TIMES_THE_QUIETEST = 10;

    /** A probe is dead if every other moves by this many kelvin, and it by under this share of that. */
    private static final double MOVEMENT = 5;

    private static final double STILL = 0.02;
    private static final int FEWEST_ROWS = 4;

    /** How one probe moves over the whole log, K. */
    private record Movement(Probe probe, int count, double lowest, double range, double noise) {
        static Movement of(Log.Channel channel, boolean inTime) {
            double[] known = MapArithmetic.finite(LogCleaner.withoutEndsOfScale(channel.readings()));
            double lowest = StatUtils.min(known);
            double noise = inTime ? LogCleaner.noise(known) : 0;
            return new Movement(channel.probe(), known.length, lowest, StatUtils.max(known) - lowest, noise);
        }

        /** Why the probe is left out, if it is. */
        Optional<ResultWarning> fault(List<Movement> all) {
            List<Movement> others = all.stream()
                    .filter(other -> !other.equals(this) && other.count > 0)
                    .toList();
            Predicate<Movement> outruns =
                    other -> other.range > MOVEMENT && other.noise < WANDER && range < STILL * other.range;
            WarningKind kind = WarningKind.DEAD_PROBE;
            String finding;
            if (count == 0) {
                finding = "has no reading that a thermocouple could give";
            } else if (count >= FEWEST_ROWS
                    && !others.isEmpty()
                    && others.stream().allMatch(outruns)) {
                finding = Text.format("stays at %.1f °C throughout, while the others move", Celsius.fromKelvin(lowest));
            } else if (noise > WANDER && others.stream().anyMatch(other -> noise > TIMES_THE_QUIETEST * other.noise)) {
                kind = WarningKind.WANDERING_PROBE;
                finding = Text.format("jumps by about %.0f K from row to row, as an open thermocouple does", noise);
            } else {
                return Optional.empty();
            }
            return Optional.of(warning(kind, probe, finding + ". It is left out."));
        }
    }

    private ProbeFaults() {}

    /** The log without the readings that are no temperature. Scatter is judged only if rows follow each other in time. */
    static Log cleaned(Log raw, boolean inTime, List<ResultWarning> warnings) {
        List<Movement> all = raw.probes().stream()
                .map(channel -> Movement.of(channel, inTime))
                .toList();
        Log log = raw.mapped(inTime ? LogCleaner::ofSteadyLog : LogCleaner::withoutEndsOfScale, same -> same);
        for (int probe = 0; probe < all.size(); probe++) {
            double[] kept = log.probes().get(probe).readings();
            long missing = MapArithmetic.count(kept, Double::isNaN);
            Optional<ResultWarning> fault = all.get(probe).fault(all);
            if (fault.isPresent()) {
                Arrays.fill(kept, Double.NaN);
                warnings.add(fault.get());
            } else if (missing > 0) {
                String finding = "has no reading, a spike or the value of an open thermocouple in " + missing + " of "
                        + kept.length + " rows.";
                warnings.add(
                        warning(WarningKind.MISSING_READINGS, all.get(probe).probe(), finding));
            }
        }
        return log;
    }

    /** Names a probe whose drift or scatter alone keeps stretches of the log from being plateaus. */
    static Optional<ResultWarning> unsteady(TimeBins bins, PlateauFinder finder, int plateaus) {
        List<ResultWarning> culprits = new ArrayList<>();
        for (Log.Channel channel : bins.block) {
            List<Log.Channel> others = new ArrayList<>(bins.block);
            others.remove(channel);
            if (finder.find(others).size() > plateaus) {
                String finding = "wanders or drifts where the others are steady, which costs plateaus."
                        + " If it is loose or open, add --ignore "
                        + channel.probe().name() + ".";
                culprits.add(warning(WarningKind.UNSTEADY_PROBE, channel.probe(), finding));
            }
        }
        return culprits.size() == 1 ? Optional.of(culprits.get(0)) : Optional.empty();
    }

    /** What was found wrong with the probes, to precede the advice in an error; empty if nothing was. */
    public static String inWords(SteadyStates states) {
        return states.warnings().stream()
                .filter(warning -> KINDS.contains(warning.kind()))
                .map(warning -> warning.message() + " ")
                .collect(Collectors.joining());
    }

    private static ResultWarning warning(WarningKind kind, Probe probe, String finding) {
        return new ResultWarning(kind, "Probe '" + probe.name() + "' " + finding);
    }
}
