package org.spraycool.study.optimize.input;

import static org.spraycool.format.text.InputException.require;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Outline;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.casefile.ChangedNozzle;
import org.spraycool.format.text.InputException;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Plan;
import org.spraycool.simulation.Simulation;

/**
 * One item of a case's {@code nozzles}, with the changes that take several of its keys at once.
 *
 * @param file the case as it was given
 */
public record NozzleItem(CaseDocument file, int index, Simulation simulation) {
    /** It can be varied however the case places the nozzle. */
    static final String STANDOFF = "standoff";

    /** Of the values that are written into a design. */
    static final int DIGITS = 6;

    public static List<NozzleItem> all(CaseDocument file, Simulation simulation) {
        return IntStream.iterate(0, index -> file.valueAt("nozzles." + index).isPresent(), index -> index + 1)
                .mapToObj(index -> new NozzleItem(file, index, simulation))
                .toList();
    }

    private String path() {
        return "nozzles." + index;
    }

    String key(String name) {
        return path() + "." + name;
    }

    /** The key that a short name stands for in this item. */
    String keyFor(String name) {
        return key(
                switch (name) {
                    case "flow", "flow_rate" ->
                        has(file, "pattern") ? either("flow_rate_each", "flow_rate_total") : "flow_rate";
                    case "pitch" -> either("pattern.grid.pitch", "pattern.row.pitch");
                    case "radius" -> "pattern.ring.radius";
                    case "x", "y", "z" -> "position." + "xyz".indexOf(name);
                    default -> name;
                });
    }

    private String either(String usual, String other) {
        return has(file, other) ? other : usual;
    }

    double coneAngle() {
        return file.withOnly(path()).nozzles().get(0).coneAngle();
    }

    /** The nozzle's height over that at which its footprint would just inscribe the surface; NaN where there is none. */
    public double overInscribing() {
        try {
            return position(file).z() / position(inscribed(file)).z();
        } catch (InputException | InvalidCaseException cannotBeInscribed) {
            return Double.NaN;
        }
    }

    /** Refuses keys that cannot vary together, and places the nozzle by the keys that vary. */
    CaseDocument preparedFor(CaseDocument design, List<String> varied, Optional<Vector3> aim) {
        List<String> throat = Stream.of("flow", "pressure_drop", "orifice")
                .map(this::keyFor)
                .filter(varied::contains)
                .toList();
        require(
                throat.size() < 3,
                "flow, pressure drop and orifice cannot all be varied, since two fix the third",
                "Leave one out, and it will follow.");
        boolean rated = has(file, "rated");
        require(
                !rated || !changesOrifice(varied),
                "a rated nozzle has one orifice, so only its flow or its pressure drop can be varied",
                "To search among nozzles, replace 'rated' by flow_rate, pressure_drop and orifice.");
        for (String key : throat) {
            require(
                    rated || file.valueAt(key).isPresent(),
                    "--vary " + key + ": the case must give this a value, which sets the nozzle's discharge",
                    "Add it with --set.");
        }
        boolean moved = Stream.of("x", "y", "z").map(this::keyFor).anyMatch(varied::contains);
        if (!varied.contains(key(STANDOFF))) {
            return moved ? placed(design, position(design)) : design;
        }
        require(
                !moved,
                "a nozzle's standoff and its position cannot both be varied",
                "Vary x, y and z, or give the standoff a point with --aim.");
        double standoff = position(file).z() / Math.cos(number(file, "inclination"));
        require(
                standoff > 0 && standoff < 1e3,
                "the nozzle's axis does not meet the surface, so it has no standoff",
                "Vary x, y and z instead.");
        String written = file.valueAt(key(STANDOFF)).orElse(length(standoff));
        CaseDocument atOrigin = unplaced(design).with(key(STANDOFF), written);
        Vector3 target = aim.orElseGet(() -> position(file).minus(position(atOrigin)));
        return atOrigin.with(key("aim"), "[" + length(target.x()) + ", " + length(target.y()) + "]");
    }

    /** A nozzle that the case inscribes keeps its footprint centred on the surface at any standoff. */
    CaseDocument centred(CaseDocument design) {
        if (!has(file, "placement") || !has(design, STANDOFF)) {
            return design;
        }
        Plan plan = simulation.check(inscribed(design).withOnly(path()));
        Outline face = plan.outline().orElseThrow();
        double x = face.centreX();
        double y = face.centreY();
        Vector3 at = plan.emitters().get(0).position();
        double scale = number(design, STANDOFF) * Math.cos(number(design, "inclination")) / at.z();
        return placed(design, new Vector3(x + scale * (at.x() - x), y + scale * (at.y() - y), scale * at.z()));
    }

    private boolean changesOrifice(List<String> varied) {
        return varied.contains(key("orifice")) || varied.containsAll(List.of(keyFor("flow"), key("pressure_drop")));
    }

    /** Through one orifice, the case itself makes the flow or the pressure drop follow the other. */
    CaseDocument balanced(CaseDocument design, List<String> varied) {
        List<String> own = varied.stream()
                .filter(key -> key.startsWith(key("")))
                .map(key -> key.substring(key("").length()))
                .toList();
        return changesOrifice(varied) ? new ChangedNozzle(path(), file, own).withOtherOrifice(design) : design;
    }

    private boolean has(CaseDocument design, String name) {
        return design.valueAt(key(name)).isPresent();
    }

    /** Of the orifice, or of a pattern's centre: its first copy lies as far from that as it would from the origin. */
    private Vector3 position(CaseDocument design) {
        Case alone = design.withOnly(path());
        Case atOrigin = placed(design, Vector3.ZERO).withOnly(path());
        return alone.nozzles()
                .get(0)
                .position()
                .map(first -> first.minus(atOrigin.nozzles().get(0).position().orElseThrow()))
                .orElseGet(() -> simulation.check(alone).emitters().get(0).position());
    }

    private CaseDocument inscribed(CaseDocument design) {
        return unplaced(design).with(key("placement"), "inscribe");
    }

    private CaseDocument unplaced(CaseDocument design) {
        CaseDocument bare = design;
        for (String name : List.of("placement", STANDOFF, "aim", "position")) {
            bare = bare.with(key(name), "null");
        }
        return bare;
    }

    private CaseDocument placed(CaseDocument design, Vector3 at) {
        String position = "[" + length(at.x()) + ", " + length(at.y()) + ", " + length(at.z()) + "]";
        return unplaced(design).with(key("position"), position);
    }

    /** To the nanometre, which hides the rounding of a sine. */
    private static String length(double metres) {
        return Text.significant(Math.round(metres * 1e9) / 1e6, DIGITS) + " mm";
    }

    private double number(CaseDocument design, String name) {
        return design.quantityAt(key(name)).orElseThrow().si();
    }
}
