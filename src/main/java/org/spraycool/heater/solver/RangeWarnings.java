package org.spraycool.heater.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.Condition;
import org.spraycool.heater.grid.Network;
import org.spraycool.heater.grid.Patch;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.material.Materials;
import org.spraycool.heater.material.SolidProperty;
import org.spraycool.heater.solver.HeatBudget.FaceHeat;

/** Warns where a solution takes a material or a correlation beyond its range. */
public final class RangeWarnings {
    /** Further above a part's limit than this, in K, its temperature at CHF is an extrapolation and is not quoted. */
    private static final double MOST_QUOTED_EXCESS = 200;

    /** A tolerance, so that rounding does not put a face's fixed temperature outside a table that ends there. */
    private static final double MARGIN = 0.01;

    /** Faces that carry less than this fraction of the losses are not warned of. */
    private static final double MINOR_LOSS = 0.05;

    /** Here many alloys and ceramics are a quarter off their conductivity at room temperature. */
    private static final double HOT = Celsius.toKelvin(250);

    private RangeWarnings() {}

    /**
     * The warnings of a state's model and faces, and those of the temperatures that its parts have reached.
     *
     * @param storing whether the specific heats were used
     */
    public static List<ResultWarning> of(HeaterState state, List<PartRange> reached, boolean storing) {
        List<ResultWarning> warnings = new ArrayList<>(state.model.warnings());
        for (PartRange range : reached) {
            Material material = range.part().material();
            String name = "Part '" + range.part().name() + "'";
            String reaches = name + " reaches " + celsius(range.highest()) + ", ";
            if (range.isPastLimit()) {
                warnings.add(new ResultWarning(WarningKind.SERVICE_LIMIT, reaches + aboveLimit(material)));
            }
            if (range.lowest() <= 0) {
                warnings.add(new ResultWarning(
                        WarningKind.BELOW_ABSOLUTE_ZERO,
                        name + " falls below 0 K: more heat is drawn from it than can reach it."));
            }
            checkTable(range, "conductivity", material.conductivity().variation(), warnings);
            if (range.highest() > HOT
                    && state.heater().surfaces().contains(range.part().name())
                    && Materials.hasRoomConductivity(material)) {
                warnings.add(new ResultWarning(
                        WarningKind.OUT_OF_RANGE,
                        reaches + "but the conductivity of " + material.name() + " is the one at room temperature.",
                        "Give a 'conductivity_table'."));
            }
            if (storing) {
                checkTable(range, "specific heat", material.specificHeat().orElseThrow(), warnings);
            }
        }
        warnings.addAll(ofFaces(state));
        return warnings;
    }

    /** Warns of natural convection outside its range, on the faces that matter. */
    public static List<ResultWarning> ofFaces(HeaterState state) {
        double losses = state.budget().parts().stream()
                .mapToDouble(part -> Math.abs(part.lost()))
                .sum();
        return state.budget().faces().stream()
                .filter(face -> Math.abs(face.heat()) > MINOR_LOSS * losses)
                .flatMap(face -> checkConvection(state, face).stream())
                .toList();
    }

    /**
     * False if a part is past its service limit already, or if none can pass it at a multiple of a state's load, with the
     * surface no hotter than a temperature. It doubles each part's rise, to allow for a conductivity that falls.
     */
    public static boolean mayPassALimit(HeaterState state, double load, double surface) {
        double coolest = MapArithmetic.statistics(state.surfaceTemperatures()).getMin();
        Predicate<PartRange> may = range -> surface + 2 * load * Math.max(0, range.highest() - coolest)
                > range.part().material().limit();
        return state.ranges().stream().noneMatch(PartRange::isPastLimit)
                && state.ranges().stream().anyMatch(may);
    }

    /** Warns of the parts that pass their service limits on the way to a state at CHF: the hottest of each material. */
    public static List<ResultWarning> beforeChf(HeaterState atChf) {
        Set<Material> told = new HashSet<>();
        String power = Text.significant(atChf.power(), 3);
        return atChf.ranges().stream()
                .sorted(Comparator.comparingDouble(range -> -range.highest()))
                .filter(range -> range.isPastLimit() && told.add(range.part().material()))
                .map(range -> new ResultWarning(
                        WarningKind.SERVICE_LIMIT_BEFORE_CHF, "At the " + power + " W of CHF, " + wouldPass(range)))
                .toList();
    }

    private static String wouldPass(PartRange range) {
        Material material = range.part().material();
        String extent = range.highest() < material.limit() + MOST_QUOTED_EXCESS
                ? Text.format("reach %.0f °C, ", Celsius.fromKelvin(range.highest()))
                : "be far ";
        return "part '" + range.part().name() + "' would " + extent + aboveLimit(material);
    }

    private static String aboveLimit(Material material) {
        return "above the " + celsius(material.limit()) + " that its material (" + material.name() + ") can stand.";
    }

    private static void checkTable(
            PartRange range, String property, SolidProperty table, List<ResultWarning> warnings) {
        double first = table.firstTemperature();
        double last = table.lastTemperature();
        if (!table.isConstant() && (range.lowest() < first - MARGIN || range.highest() > last + MARGIN)) {
            warnings.add(new ResultWarning(
                    WarningKind.OUT_OF_RANGE,
                    "Part '" + range.part().name() + "' lies between " + celsius(range.lowest()) + " and "
                            + celsius(range.highest()) + ", but its " + property + " is known from "
                            + celsius(first) + " to " + celsius(last)
                            + "; beyond that the nearest value is used."));
        }
    }

    private static Optional<ResultWarning> checkConvection(HeaterState state, FaceHeat face) {
        Network network = state.model.network();
        int part = state.heater().indexOf(face.part());
        if (!(network.solids().condition(part, face.side()) instanceof Condition.Surroundings around)
                || !around.naturalConvection()) {
            return Optional.empty();
        }
        double[] areas = MapArithmetic.of(network.patches().length, index -> {
            Patch patch = network.patches()[index];
            return patch.part() == part && patch.side() == face.side() && patch.condition() != null ? patch.area() : 0;
        });
        double mean = MapArithmetic.mean(state.faceTemperatures, areas);
        AirLoss loss = AirLoss.on(network.solids(), part, face.side(), around);
        String model = "Natural convection on side " + face.side().key() + " of part '" + face.part() + "'";
        return Double.isNaN(mean) ? Optional.empty() : loss.range(mean).check(model, loss.rayleigh(mean));
    }

    private static String celsius(double kelvin) {
        return Text.significant(Celsius.fromKelvin(kelvin), 4) + " °C";
    }
}
