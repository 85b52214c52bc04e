package org.spraycool.study.losses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Shape.Cylinder;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.material.Conductivity;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.study.losses.HandEstimate.Method;

/**
 * Finds the insulation round a solved rig's core, and the heat that one-dimensional conduction would take through it. The
 * core is the test surface's part and the conductors joined to it.
 */
final class Jackets {
    /** W/(m K), at 350 K. Plastics, laminates and glass lie below it, and all metals above. */
    private static final double INSULATING = 5;

    /** A step off a wall, as a share of the insulation's thickness. */
    private static final double STEP = 1e-4;

    /** A box round which fewer sides are walls is not in a jacket. */
    private static final int FEWEST_WALLS = 4;

    /** A ring is probed along so many radii, at each of so many stations. */
    private static final int ANGLES = 24;

    private static final int STATIONS = 10;

    /** Leads and screws may pierce this share of a ring. */
    private static final double PIERCED = 0.1;

    private final HeaterState state;
    private final List<Part> parts;
    private final Set<String> core = new HashSet<>();

    /** A straight path from a jacket's inner wall to its outer, with the axis whose conductivity it has. */
    private record Ray(Vector3 inner, Vector3 outer, Axis axis) {
        Vector3 at(double share) {
            return Vector3.of(MapArithmetic.toward(inner.array(), outer.array(), share));
        }
    }

    /** Each ray carries its shape factor, m, times k ΔT. The area is that of the inner wall. */
    private record Jacket(Map<Ray, Double> shapeFactors, double area, String description) {}

    Jackets(HeaterState state) {
        this.state = state;
        parts = state.heater().parts();
        state.heater().surfaces().forEach(this::join);
    }

    private void join(String member) {
        if (core.add(member)) {
            state.budget().interfaces().stream()
                    .filter(joint -> joint.from().equals(member) || joint.to().equals(member))
                    .map(joint -> joint.from().equals(member) ? joint.to() : joint.from())
                    .filter(other -> !insulates(parts.get(state.heater().indexOf(other))))
                    .forEach(this::join);
        }
    }

    private static boolean insulates(Part part) {
        Conductivity k = part.material().conductivity();
        return Math.min(k.x(), Math.min(k.y(), k.z())) * k.factor(350) < INSULATING;
    }

    /** One formula's estimate for each unheated poor conductor outside the core, or else the reason why there is none. */
    List<HandEstimate> estimates(Method method, String noneBecause) {
        List<HandEstimate> estimates = new ArrayList<>();
        for (Part part : parts) {
            // A part is hollow of itself, or because a later one displaces it.
            parts.subList(parts.indexOf(part), parts.size()).stream()
                    .filter(inside -> !core.contains(part.name()) && part.power() == 0 && insulates(part))
                    .flatMap(inside -> (method == Method.FLAT_JACKET ? box(part, inside) : ring(part, inside)).stream())
                    .max(Comparator.comparingDouble(Jacket::area))
                    .ifPresent(jacket -> estimates.add(estimate(method, part, jacket)));
        }
        return estimates.isEmpty() ? List.of(HandEstimate.inapplicable(method, noneBecause)) : estimates;
    }

    private HandEstimate estimate(Method method, Part part, Jacket jacket) {
        double loss = 0;
        Mean inner = new Mean();
        Mean outer = new Mean();
        Mean conductivity = new Mean();
        for (Map.Entry<Ray, Double> path : jacket.shapeFactors.entrySet()) {
            Ray ray = path.getKey();
            double hot = state.temperatureAt(ray.at(STEP));
            double cold = state.temperatureAt(ray.at(1 - STEP));
            double k = part.material().conductivity().at(ray.axis, (hot + cold) / 2);
            loss += path.getValue() * k * (hot - cold);
            conductivity.increment(k);
            inner.increment(hot);
            outer.increment(cold);
        }
        String basis = Text.format(
                "%s, on average %.1f and %.1f °C; k %.3g W/mK",
                jacket.description,
                Celsius.fromKelvin(inner.getResult()),
                Celsius.fromKelvin(outer.getResult()),
                conductivity.getResult());
        return new HandEstimate(method, part.name(), loss, basis);
    }

    /** The plane walls in front of a box's sides, each with the ray through its middle. */
    private Optional<Jacket> box(Part part, Part inside) {
        if (!(part.shape() instanceof Shape.Box outer && inside.shape() instanceof Shape.Box inner)) {
            return Optional.empty();
        }
        Map<Ray, Double> walls = new LinkedHashMap<>();
        StringJoiner sides = new StringJoiner(", ", "sides ", " of '" + inside.name() + "'");
        double area = 0;
        for (Axis axis : Axis.values()) {
            Span first = outer.extent(axis.first()).overlap(inner.extent(axis.first()));
            Span second = outer.extent(axis.second()).overlap(inner.extent(axis.second()));
            for (int sign : new int[] {-1, 1}) {
                ToDoubleFunction<Span> end = sign < 0 ? Span::min : Span::max;
                double from = end.applyAsDouble(inner.extent(axis.index()));
                double to = end.applyAsDouble(outer.extent(axis.index()));
                Ray ray = new Ray(
                        point(axis, from, first.middle(), second.middle()),
                        point(axis, to, first.middle(), second.middle()),
                        axis);
                if (first.length() > 0 && second.length() > 0 && sign * (to - from) > 0 && isClear(part, ray)) {
                    walls.put(ray, first.length() * second.length() / Math.abs(to - from));
                    sides.add((sign > 0 ? "+" : "-") + Text.label(axis));
                    area += first.length() * second.length();
                }
            }
        }
        return Optional.of(new Jacket(walls, area, sides + ", with their areas and the temperatures at their middles"))
                .filter(any -> walls.size() >= FEWEST_WALLS);
    }

    /** The ring round the part's own bore, or round another cylinder on its axis, with the radii half-way along it. */
    private Optional<Jacket> ring(Part part, Part inside) {
        if (!(part.shape() instanceof Cylinder outer && inside.shape() instanceof Cylinder inner)) {
            return Optional.empty();
        }
        Axis axis = outer.axis();
        Conductivity k = part.material().conductivity();
        double bore = inside.equals(part) ? outer.innerRadius() : inner.radius();
        double apart =
                Math.hypot(inner.firstCentre() - outer.firstCentre(), inner.secondCentre() - outer.secondCentre());
        Span span = inner.span().overlap(outer.span());
        boolean even = isStraight(outer) && isStraight(inner) && k.along(axis.first()) == k.along(axis.second());
        if (!(even && inner.axis() == axis && apart < 1e-6 * bore && bore < outer.radius() && span.length() > 0)) {
            return Optional.empty();
        }
        int clear = IntStream.range(0, STATIONS)
                .map(station -> clearRadii(part, outer, bore, span.min() + (station + 0.5) / STATIONS * span.length())
                        .size())
                .sum();
        List<Ray> middle = clearRadii(part, outer, bore, span.middle());
        Map<Ray, Double> radii = new LinkedHashMap<>();
        middle.forEach(
                ray -> radii.put(ray, 2 * Math.PI * span.length() / Math.log(outer.radius() / bore) / middle.size()));
        String description = Text.format(
                "radii %.4g and %.4g mm, %.4g mm long, with the walls' temperatures half-way along",
                1e3 * bore, 1e3 * outer.radius(), 1e3 * span.length());
        return Optional.of(new Jacket(radii, 2 * Math.PI * bore * span.length(), description))
                .filter(any -> !middle.isEmpty() && clear >= (1 - PIERCED) * ANGLES * STATIONS);
    }

    private static boolean isStraight(Cylinder shape) {
        return shape.radius() == shape.endRadius() && shape.innerRadius() == shape.innerEndRadius();
    }

    private List<Ray> clearRadii(Part part, Cylinder shape, double bore, double along) {
        List<Ray> rays = new ArrayList<>();
        for (int angle = 0; angle < ANGLES; angle++) {
            double turn = 2 * Math.PI * (angle + 0.5) / ANGLES;
            DoubleFunction<Vector3> at = radius -> point(
                    shape.axis(),
                    along,
                    shape.firstCentre() + radius * Math.cos(turn),
                    shape.secondCentre() + radius * Math.sin(turn));
            rays.add(new Ray(at.apply(bore), at.apply(shape.radius()), shape.axis() == Axis.X ? Axis.Y : Axis.X));
        }
        return rays.stream().filter(ray -> isClear(part, ray)).toList();
    }

    /** Whether the ray is in the part from wall to wall, and the core does not lie beyond it. */
    private boolean isClear(Part part, Ray ray) {
        return state.partAt(ray.at(1 + STEP))
                        .map(Part::name)
                        .filter(core::contains)
                        .isEmpty()
                && IntStream.rangeClosed(0, 8)
                        .mapToObj(step -> state.partAt(ray.at(STEP + (1 - 2 * STEP) * step / 8)))
                        .allMatch(Optional.of(part)::equals);
    }

    /** The point with the given coordinates along an axis and across it. */
    private static Vector3 point(Axis axis, double along, double first, double second) {
        double[] at = new double[3];
        at[axis.index()] = along;
        at[axis.first()] = first;
        at[axis.second()] = second;
        return Vector3.of(at);
    }
}
