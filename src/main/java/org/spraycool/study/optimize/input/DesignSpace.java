package org.spraycool.study.optimize.input;

import static org.spraycool.format.text.InputException.require;
import static org.spraycool.study.optimize.input.NozzleItem.STANDOFF;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spraycool.base.Vector3;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.option.Assignment;
import org.spraycool.format.text.Place;
import org.spraycool.simulation.Simulation;
import org.spraycool.study.fit.input.FitKeys;
import org.spraycool.study.optimize.Variable;
import org.spraycool.study.sweep.input.Variation;
import org.spraycool.study.sweep.input.VaryOption;
import org.spraycool.study.sweep.output.DisplayUnit;
import org.spraycool.units.Dimension;
import org.spraycool.units.Quantity;

/** The variables that {@code optimize} is given, and the case that each set of their values makes. */
public final class DesignSpace {
    private static final int MOST_VARIABLES = 12;
    private static final double STANDOFF_REACH = 3;
    private static final double STEEPEST = Math.toRadians(60);

    /** By default the spray's edge stays this far from the normal at most, short of the horizon. */
    private static final double FURTHEST_EDGE = Math.toRadians(85);

    private static final Pattern RANGE = Pattern.compile("\\s*(.+?)\\s*(?:\\.\\.|:| to )(.+)");

    private final CaseDocument file;
    private final List<NozzleItem> nozzles;
    private final boolean aimed;
    private final List<String> keys;
    public final List<Variable> variables = new ArrayList<>();
    /** Of the variables, in their order. */
    public final List<DisplayUnit> units = new ArrayList<>();

    /** With no variables stated, they are each nozzle's standoff and inclination. */
    public DesignSpace(CaseDocument given, List<String> stated, Optional<Vector3> aim, Simulation simulation) {

        nozzles = NozzleItem.all(given, simulation);
        List<String> usual = nozzles.stream()
                .flatMap(nozzle -> Stream.of(nozzle.key(STANDOFF), nozzle.key("inclination")))
                .toList();
        List<Assignment> asked = (stated.isEmpty() ? usual : stated)
                .stream()
                        .map(text -> text.contains("=")
                                ? Assignment.of("--vary", text, "a range", "standoff=5..20 mm")
                                : new Assignment(text.strip(), "", Place.of("--vary " + text)))
                        .toList();
        require(
                !asked.isEmpty(),
                "the case has no nozzle to place",
                "Name keys, as in --vary \"heater.outside.h=5..20 W/m2K\".");
        require(
                asked.size() <= MOST_VARIABLES,
                asked.size() + " variables are too many to search",
                "Name at most " + MOST_VARIABLES + " with --vary.");
        keys = asked.stream()
                .map(each -> each.read((name, range) -> resolve(name)))
                .toList();
        aimed = aim.isPresent() || keys.stream().anyMatch(key -> key.contains(".aim."));
        CaseDocument prepared = given;
        for (NozzleItem nozzle : nozzles) {
            prepared = nozzle.preparedFor(prepared, keys, aim);
        }
        file = prepared;
        Variation.requireApart(file, keys);
        require(
                aim.isEmpty() || keys.stream().anyMatch(DesignSpace::isStandoff),
                "--aim acts only where a standoff is varied",
                "Add --vary standoff.");
        asked.forEach(each -> variables.add(each.read((name, range) -> variable(resolve(name), range))));
    }

    /** Whether drops are made finer or faster by decree, which no pump pays for. */
    public boolean variesDrops() {
        return keys.stream().anyMatch(key -> key.matches("nozzles\\.[^.]+\\.(speed|sauter_diameter)"));
    }

    /** The values are rounded, so the case that is solved is the one that people are shown. */
    public CaseDocument at(double[] values) {
        CaseDocument design = file;
        for (int index = 0; index < values.length; index++) {
            design = design.with(keys.get(index), units.get(index).text(values[index], NozzleItem.DIGITS));
        }
        for (NozzleItem nozzle : nozzles) {
            design = nozzle.balanced(design, keys);
            design = aimed ? design : nozzle.centred(design);
        }
        return design;
    }

    private static boolean isStandoff(String key) {
        return key.matches("nozzles\\.\\d+\\." + STANDOFF);
    }

    /** The case key that a name stands for. */
    private String resolve(String name) {
        String path = name.replace("[", ".").replace("]", "").replaceFirst("^nozzles\\.0+(?=\\d)", "nozzles.");
        require(
                path.contains(".") || nozzles.size() == 1,
                "a short name needs a case with one item under 'nozzles'",
                "Give the whole key, as in nozzles.0." + name + ".");
        String whole = path.contains(".") ? path : "nozzles.0." + path;
        return owner(whole)
                .map(nozzle -> nozzle.keyFor(whole.substring(nozzle.key("").length())))
                .orElse(whole);
    }

    private Optional<NozzleItem> owner(String key) {
        return nozzles.stream().filter(nozzle -> key.startsWith(nozzle.key(""))).findFirst();
    }

    private Variable variable(String key, String range) {
        CaseDocument.Bounds bounds = Variation.bounds(file, key);
        DisplayUnit unit = new DisplayUnit(key, FitKeys.unit(file, key));
        units.add(unit);
        Optional<Double> own = FitKeys.start(file, key);
        double[] ends = range.isEmpty()
                ? usualEnds(unit, own.orElse(0.0))
                : ends(range, unit.unit().dimension());
        require(
                ends[0] < ends[1],
                "the low end is not below the high end",
                "Give the low end first. To fix a value, use --set.");
        String within =
                ends[0] < bounds.min() ? "above " + unit.text(bounds.min(), 4) : "below " + unit.text(bounds.max(), 4);
        require(
                ends[0] >= bounds.min() && ends[1] <= bounds.max(),
                "the range passes what the key can be",
                "Keep it " + within + ".");
        double start = own.orElse((ends[0] + ends[1]) / 2);
        // A key that the case cannot take is one message here, and not a search among invalid designs.
        file.with(key, start).toCase();
        return new Variable(key, ends[0], ends[1], start);
    }

    private static double[] ends(String text, Dimension dimension) {
        Matcher range = RANGE.matcher(text);
        require(range.matches(), "this is not a range", "Write LOW..HIGH, as in \"standoff=5..20 mm\".");
        double low = VaryOption.quantity(range.group(1), range.group(2).strip(), dimension)
                .si();
        return new double[] {low, Quantity.parse(range.group(2), dimension).si()};
    }

    private double[] usualEnds(DisplayUnit unit, double start) {
        String key = unit.name();
        if (isStandoff(key)) {
            return new double[] {start / STANDOFF_REACH, start * STANDOFF_REACH};
        } else if (key.matches("nozzles\\.\\d+\\.inclination")) {
            double halfCone = owner(key).orElseThrow().coneAngle() / 2;
            double most = Math.max(Math.toRadians(1), Math.min(STEEPEST, FURTHEST_EDGE - halfCone));
            return start < 0 ? new double[] {Math.min(start, -most), 0} : new double[] {0, Math.max(start, most)};
        }
        String form = ("LOW..HIGH " + unit.unit().symbol()).strip();
        require(
                key.matches("nozzles\\.\\d+\\.azimuth"),
                "this key needs a range",
                "Write --vary \"" + key + "=" + form + "\".");
        return new double[] {start - Math.PI, start + Math.PI};
    }
}
