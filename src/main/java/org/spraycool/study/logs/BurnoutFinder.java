package org.spraycool.study.logs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.heater.Probe;

/**
 * Looks after each plateau for a jump in the thermal resistance from the shallowest probe to the liquid. The load is the
 * power or, without one, the difference between the deepest probe and the shallowest.
 *
 * @param coolant the temperature that stands in where the log has no inlet temperature
 */
record BurnoutFinder(List<Probe> probes, List<TimeBins> logs, double coolant) {
    private static final double SMALLEST_RISE = 10;

    /** The resistance climbs a little on the way to CHF, and with a change of flow; but then the rig settles. */
    private static final double RUNAWAY = 1.3;

    private static final double SETTLED = 2;

    /** A plateau far below the load that follows says little about the resistance at that load. */
    private static final double LARGEST_STEP = 4;

    /** In a burnout the next probe rises by at least this share of the shallowest one's rise. */
    private static final double FOLLOWING = 0.2;

    /** The plateaus, each with the burnout that follows it, or marked as past one. */
    List<Plateau> marked(List<Plateau> plateaus) {
        List<Plateau> marked = new ArrayList<>();
        Predicate<Plateau> isStillHot = any -> false;
        for (Plateau plateau : plateaus) {
            if (isStillHot.test(plateau)) {
                marked.add(plateau.withBurnout(Optional.empty(), true));
                continue;
            }
            Optional<Plateau> next = plateaus.stream().skip(marked.size() + 1L).findFirst();
            List<Probe> block = plateau.history().block.stream()
                    .map(Log.Channel::probe)
                    .filter(probe -> !Double.isNaN(at(plateau, probe)))
                    .toList();
            int lastLog = next.map(later -> logs.indexOf(later.history())).orElse(logs.size() - 1);
            Optional<Plateau.Burnout> burnout = logs.subList(logs.indexOf(plateau.history()), lastLog + 1).stream()
                    .filter(bins -> !block.isEmpty())
                    .flatMap(bins -> between(plateau, next, block, bins).stream())
                    .findFirst();
            marked.add(plateau.withBurnout(burnout, false));
            isStillHot =
                    later -> burnout.isPresent() && at(later, block.get(0)) > at(plateau, block.get(0)) + SMALLEST_RISE;
        }
        return marked;
    }

    private double at(Plateau plateau, Probe probe) {
        return plateau.probes().get(probes.indexOf(probe)).value();
    }

    /** Searches the part of one log that lies between two plateaus, the later one included. */
    private Optional<Plateau.Burnout> between(
            Plateau plateau, Optional<Plateau> next, List<Probe> block, TimeBins bins) {
        Probe deepest = block.get(block.size() - 1);
        double[] top = bins.binned.readingsOf(block.get(0));
        double[] deep = bins.binned.readingsOf(deepest);
        double[] power = bins.power();
        double level = at(plateau, block.get(0));
        double liquid = plateau.inlet().orElse(coolant);
        boolean powered = plateau.power().isKnown();
        double load = plateau.power().orElse(at(plateau, deepest) - level);
        if (!(load > 0 && level - liquid > SMALLEST_RISE / 2)) {
            return Optional.empty();
        }
        double settled = next.map(later -> at(later, block.get(0))).orElse(Double.NaN) + SMALLEST_RISE / 2;
        int lastRow = next.filter(later -> later.history().equals(bins))
                .map(Plateau::lastRow)
                .orElse(Integer.MAX_VALUE);
        int bin = 0;
        // Another log may start hot from whatever went before.
        while (bin < bins.size()
                && (plateau.history().equals(bins) ? bins.firstRow(bin) <= plateau.lastRow() : top[bin] > settled)) {
            bin++;
        }
        for (double highest = load; bin < bins.size() && bins.firstRow(bin) <= lastRow; bin++) {
            double now = powered ? power[bin] : deep[bin] - top[bin];
            double hot = top[bin];
            // A cut-out may end the log within the last bin, whose mean then hides the burnout.
            if (bins.timed && bin > 0 && bin == bins.size() - 1) {
                boolean alone =
                        block.size() > 1 && lastRise(bins, block.get(1)) < FOLLOWING * lastRise(bins, block.get(0));
                hot = alone ? Double.NaN : lastPeak(bins, bins.log.readingsOf(block.get(0)));
                now = powered ? lastPeak(bins, bins.log.power().orElse(power)) : now;
            }
            highest = now > highest ? now : highest;
            double growth = (hot - liquid) / (level - liquid) * load / highest;
            boolean burntOut = growth > (hot < settled ? SETTLED : RUNAWAY);
            if (burntOut && !Double.isNaN(now) && hot > level + SMALLEST_RISE && highest < LARGEST_STEP * load) {
                return Optional.of(new Plateau.Burnout(bins.log, bins.firstRow(bin), powered ? highest : Double.NaN));
            }
        }
        return Optional.empty();
    }

    /** From a probe's mean in the last bin but one to its highest reading since, K. */
    private static double lastRise(TimeBins bins, Probe probe) {
        return lastPeak(bins, bins.log.readingsOf(probe)) - bins.binned.readingsOf(probe)[bins.size() - 2];
    }

    private static double lastPeak(TimeBins bins, double[] readings) {
        return StatUtils.max(Arrays.copyOfRange(readings, bins.firstRow(bins.size() - 1), readings.length));
    }
}
