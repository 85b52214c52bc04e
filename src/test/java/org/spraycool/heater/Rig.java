package org.spraycool.heater;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.Vector3;
import org.spraycool.base.Workers;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.power.PowerMap;
import org.spraycool.heater.solver.HeatBudget;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.SteadyConduction;

/** Builds heaters for tests, with lengths in millimetres. */
public final class Rig {
    public static final Workers ONE = Workers.of(1);
    public static final Material COPPER = Material.of(393, 8933, 385);
    public static final Material PTFE = Material.of(0.25, 2100, 1000);

    private final List<Part> parts = new ArrayList<>();
    private final List<FaceCondition> faces = new ArrayList<>();
    private final List<Contact> contacts = new ArrayList<>();
    private final List<Probe> probes = new ArrayList<>();
    private List<String> surfaces = List.of();
    private Optional<Condition.Surroundings> outside = Optional.empty();
    private GridSettings grid = GridSettings.DEFAULT;

    public static Span span(double min, double max) {
        return new Span(min / 1e3, max / 1e3);
    }

    public static Vector3 at(double x, double y, double z) {
        return new Vector3(x / 1e3, y / 1e3, z / 1e3);
    }

    /** A box centred on the z axis. */
    public static Shape block(double width, double bottom, double top) {
        return new Shape.Box(span(-width / 2, width / 2), span(-width / 2, width / 2), span(bottom, top));
    }

    public static Shape box(double left, double right, double front, double back, double bottom, double top) {
        return new Shape.Box(span(left, right), span(front, back), span(bottom, top));
    }

    /** A cylinder on the z axis. */
    public static Shape rod(double radius, double bottom, double top) {
        return tube(Axis.Z, radius, 0, bottom, top);
    }

    static Shape tube(Axis axis, double radius, double bore, double from, double to) {
        return new Shape.Cylinder(axis, 0, 0, span(from, to), radius / 1e3, radius / 1e3, bore / 1e3, bore / 1e3);
    }

    static Material solid(double conductivity) {
        return Material.of(conductivity, 2000, 1000);
    }

    /** A 10 mm copper neck on a block in a laminate, with a 50 W cartridge. */
    public static Rig insulatedBlock() {
        return new Rig()
                .part("insulation", solid(0.29), block(50, -60, 0))
                .part("block", COPPER, block(30, -50, -10))
                .part("neck", COPPER, block(10, -10, 0))
                .part("cartridge", COPPER, rod(5, -50, -20), 50)
                .surface("neck")
                .outside(Condition.Surroundings.fixed(10, 298.15));
    }

    /** A 20 mm copper cube, heated from below and cooled through a 10 mm square. */
    public static Rig cube(int cells) {
        return new Rig()
                .part("cube", COPPER, block(20, -20, 0))
                .part("core", COPPER, block(10, -10, 0))
                .surface("core")
                .face("cube", Side.MINUS_Z, new Condition.Flux(250e3))
                .probe("corner", at(10, 10, -20))
                .uniform(20.0 / cells);
    }

    public Rig part(String name, Material material, Shape shape) {
        return part(name, material, shape, 0);
    }

    public Rig part(String name, Material material, Shape shape, double power) {
        parts.add(new Part(name, material, shape, power, Optional.empty()));
        return this;
    }

    public Rig mapped(String name, Material material, Shape shape, double power, PowerMap map) {
        parts.add(new Part(name, material, shape, power, Optional.of(map)));
        return this;
    }

    Rig face(String part, Side side, Condition condition) {
        faces.add(new FaceCondition(part, side, condition));
        return this;
    }

    public Rig held(String part, Side side, double kelvin) {
        return face(part, side, new Condition.Temperature(kelvin));
    }

    Rig contact(String first, String second, double resistance) {
        contacts.add(new Contact(first, second, resistance));
        return this;
    }

    public Rig probe(String name, Vector3 point) {
        probes.add(new Probe(name, point, OptionalDouble.empty()));
        return this;
    }

    public Rig surface(String... names) {
        surfaces = List.of(names);
        return this;
    }

    public Rig outside(Condition.Surroundings around) {
        outside = Optional.of(around);
        return this;
    }

    public Rig uniform(double cell) {
        grid = GridSettings.uniform(cell / 1e3);
        return this;
    }

    public Rig graded(double cell, double growth) {
        grid = new GridSettings(OptionalDouble.of(cell / 1e3), OptionalDouble.of(growth));
        return this;
    }

    public Rig refined(double factor) {
        grid = grid.refined(factor);
        return this;
    }

    public Heater heater() {
        return new Heater(surfaces, Side.PLUS_Z, parts, faces, contacts, outside, probes, grid);
    }

    public HeaterState solve() {
        return SteadyConduction.solve(heater(), ONE);
    }

    public HeaterState solve(double h, double ambient) {
        HeaterPlan plan = HeaterPlan.of(heater(), true);
        plan.requireSteady();
        return SteadyConduction.solve(HeaterModel.build(plan), h, ambient, ONE);
    }

    /** The heat that leaves one side of a part. */
    static double heat(HeaterState state, String part, Side side) {
        return face(state, part, side).heat();
    }

    static HeatBudget.FaceHeat face(HeaterState state, String part, Side side) {
        return state.budget().faces().stream()
                .filter(face -> face.part().equals(part) && face.side() == side)
                .findFirst()
                .orElseThrow();
    }

    public static HeatBudget.PartHeat part(HeaterState state, String name) {
        return state.budget().parts().stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
