package org.spraycool.study.compare;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.spray.Tracking;
import org.spraycool.spray.impact.ImpactMap;
import org.spraycool.study.compare.ComparedMap.Centring;
import org.spraycool.wall.correlation.LocalSpray;

/** Collects the reasons to trust the comparison of one map less. */
final class ComparisonWarnings {
    /** Of all that was measured, the share on dry heaters that deserves a warning. */
    private static final double MOST_DRY_SHARE = 0.05;

    /** Beyond this relative error in each cell, the bias of a square root passes about half a percent. */
    private static final double MOST_NOISE = 0.2;

    private static final double MOST_EDGE_SHARE = 0.25;
    private static final double FORCE_FACTOR = 2;

    final Set<ResultWarning> found = new LinkedHashSet<>();

    private void add(WarningKind kind, String finding, String advice) {
        found.add(new ResultWarning(kind, finding, advice));
    }

    void centring(String map, Centring centring, double pitch) {
        double pitches = centring.shift().length() / pitch;
        String advice = "Check its offset and orientation, and the nozzle's pose; or give --centre.";
        if (centring.outcome() == Centring.Outcome.UNDETERMINED
                || centring.outcome() == Centring.Outcome.OUT_OF_REACH) {
            add(
                    WarningKind.NOT_CENTRED,
                    "The " + map + " shows no predicted pattern clearly within " + CentreSearch.REACH
                            + " pitches of where the case puts the spray, and stays where it is.",
                    advice);
        } else if (centring.outcome() == Centring.Outcome.FOUND && pitches > 1.5) {
            add(
                    WarningKind.LARGE_SHIFT,
                    Text.format("Centring on the %s moved the spray by %.1f pitches.", map, pitches),
                    advice);
        }
    }

    /** Whatever the pattern, the pressure must add up to about the spray's momentum. */
    void force(double measured, double tracked) {
        if (measured >= FORCE_FACTOR * tracked || tracked >= FORCE_FACTOR * measured) {
            add(
                    WarningKind.PRESSURE_FORCE,
                    Text.format(
                            "The pressure map adds up to %s mN, but the tracked spray to %s mN.",
                            Text.significant(measured * 1e3, 3), Text.significant(tracked * 1e3, 3)),
                    "Check its unit and pitch, that it is counted from the chamber's pressure, and the nozzle's flow and speed.");
        }
    }

    void sampling(Tracking tracking) {
        found.addAll(tracking.warnings());
        ImpactMap impacts = tracking.maps().get(0);
        double noise = MapArithmetic.total(impacts.error(ImpactMap.Quantity.VOLUME_FLUX))
                / MapArithmetic.total(impacts.volumeFlux());
        if (noise > MOST_NOISE) {
            add(
                    WarningKind.FEW_PARCELS,
                    Text.format(
                            "The flux on a typical subdivision of a heater has a sampling error of %.0f%%, which"
                                    + " biases every prediction low.",
                            100 * noise),
                    "Raise droplets.parcels.");
        }
    }

    void map(MapRequest request, LocalConditions local, double[] measured) {
        double[] volumeFlux = local.means(LocalSpray::volumeFlux);
        double dry = share(measured, cell -> volumeFlux[cell] == 0);
        if (dry > MOST_DRY_SHARE) {
            found.add(new ResultWarning(
                    WarningKind.OUTSIDE_FOOTPRINT,
                    Text.format(
                            "No tracked drop lands on heaters that hold %.0f%% of the map's sum. A correlation on the"
                                    + " tracked spray gives zero there, and that counts in its error.",
                            100 * dry)));
        }
        if (request.measured().isEmpty() || request.measurand().quantity() == MapQuantity.PRESSURE) {
            return;
        }
        if (request.solvesBlock()) {
            add(
                    WarningKind.SOLVED_TEMPERATURE,
                    "The wall's temperature was solved with the case's own wall model, which favours that model.",
                    "Put the measured temperature beside the map's values, or give --wall-temperature.");
        }
        // The correlations are concave in the spray, so a blurred edge cools better than a sharp one. A measured
        // pressure blurs it over a heater, and the tracked spray over a subdivision.
        double edge = share(measured, cell -> local.isOnEdge(cell, LocalSpray::pressure));
        boolean byMap = request.pressure().isPresent();
        if (byMap ? edge >= MOST_EDGE_SHARE : edge / request.parts() >= MOST_EDGE_SHARE / 2) {
            add(
                    WarningKind.SHARP_EDGE,
                    Text.format(
                            "The spray's edge crosses heaters that hold %.0f%% of the map's sum. Predictions come out high"
                                    + " there, since %s blurs the edge.",
                            100 * edge, byMap ? "the pressure map" : "a subdivision"),
                    byMap ? "Judge the models by the other heaters." : "Raise --subdivisions.");
        }
    }

    private static double share(double[] map, IntPredicate cells) {
        return MapArithmetic.statistics(MapArithmetic.where(map, cells)).getSum()
                / MapArithmetic.statistics(map).getSum();
    }
}
