package org.spraycool.study.invert.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spraycool.base.Outline;
import org.spraycool.heater.Heater;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.Span;

/**
 * The parts under each point of the test surface. A film, such as a heater of ITO or its electrodes, is a part that
 * conducts too little to matter beside the plate that carries it, so only its heat depends on where it lies.
 */
public final class Layering {
    /** A film conducts, along it and across it, as at most this share of its plate, or of a millimetre of that. */
    private static final double FILM = 0.05;

    private final Solids solids;
    private final double[] planes;

    /** A part between two depths. */
    record Layer(int part, double thickness) {
        boolean isLike(Layer other) {
            return part == other.part && Math.abs(other.thickness / thickness - 1) < FILM;
        }
    }

    Layering(Solids solids) {
        this.solids = solids;
        planes = IntStream.range(0, solids.count())
                .mapToObj(part -> solids.shape(part).extent(2))
                .flatMapToDouble(span -> DoubleStream.of(span.min(), span.max(), 0))
                .map(z -> Math.min(0, Math.rint(z * 1e12) / 1e12) + 0.0)
                .distinct()
                .sorted()
                .toArray();
    }

    /** What a picture may show: the test surface, or the plate that carries it if it is a film. */
    public static Outline plateOf(Heater heater) {
        Layering layering = new Layering(new Solids(heater));
        Outline surface = heater.outline();
        Shape first = heater.surfaceParts().get(0).shape();
        List<Layer> stack =
                layering.under(first.extent(0).middle(), first.extent(1).middle());
        List<Layer> plates = layering.withoutFilms(stack);
        if (plates.isEmpty() || layering.isSurface(plates.get(0))) {
            return surface;
        }
        Shape plate = layering.solids.shape(plates.get(0).part());
        Span x = plate.extent(0);
        Span y = plate.extent(1);
        return plate instanceof Shape.Cylinder round && round.axis() == Axis.Z
                ? Outline.disc(x.middle(), y.middle(), round.endRadius())
                : x.by(y);
    }

    /** The layers under a point, from the first part down to the first gap. */
    List<Layer> under(double x, double y) {
        List<Layer> layers = new ArrayList<>();
        for (int i = planes.length - 1; i > 0; i--) {
            int part = solids.partAt(new double[] {x, y, (planes[i] + planes[i - 1]) / 2}, 0);
            if (part != Solids.OUTSIDE) {
                boolean goesOn =
                        !layers.isEmpty() && layers.get(layers.size() - 1).part() == part;
                double above = goesOn ? layers.remove(layers.size() - 1).thickness() : 0;
                layers.add(new Layer(part, above + planes[i] - planes[i - 1]));
            } else if (!layers.isEmpty()) {
                break;
            }
        }
        return layers;
    }

    boolean isSurface(Layer layer) {
        return solids.heater().surfaces().contains(solids.name(layer.part()));
    }

    /** Whether a stack's top is the test surface, but for films on it. */
    boolean showsSurface(List<Layer> stack) {
        return !stack.isEmpty()
                && stack.subList(0, stack.indexOf(withoutFilms(stack).get(0)) + 1).stream()
                        .anyMatch(this::isSurface);
    }

    boolean isHeated(List<Layer> stack) {
        return stack.stream().anyMatch(layer -> solids.isHeated(layer.part()));
    }

    List<Layer> withoutFilms(List<Layer> stack) {
        return stack.stream()
                .filter(layer -> stack.stream().noneMatch(plate -> isFilmOn(layer, plate)))
                .toList();
    }

    private boolean isFilmOn(Layer layer, Layer plate) {
        double along =
                solids.typicalConductivity(layer.part(), Axis.Z) / solids.typicalConductivity(plate.part(), Axis.Z);
        return layer.thickness() * Math.max(along, 1 / along) < FILM * Math.min(1e-3, plate.thickness());
    }

    /** Whether another stack has the same plates as this one, and no heated film where this one has no layer. */
    boolean standsFor(List<Layer> stack, List<Layer> other) {
        List<Layer> plates = withoutFilms(stack);
        List<Layer> others = withoutFilms(other);
        return plates.size() == others.size()
                && IntStream.range(0, plates.size()).allMatch(i -> plates.get(i).isLike(others.get(i)))
                && other.stream()
                        .filter(film -> solids.isHeated(film.part()) && !others.contains(film))
                        .allMatch(film -> stack.stream().anyMatch(layer -> areLevel(layer.part(), film.part())));
    }

    /** Whether two parts lie between the same depths. */
    boolean areLevel(int first, int second) {
        return solids.shape(first).extent(2).equals(solids.shape(second).extent(2));
    }
}
