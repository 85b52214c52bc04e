package org.spraycool.study.fit.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spraycool.base.Celsius;
import org.spraycool.base.Text;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.text.InputException;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.study.leastsquares.FitKey;
import org.spraycool.units.Dimension;
import org.spraycool.units.Quantity;
import org.spraycool.units.Unit;

/** The keys of a case that {@code fit} is asked to find, and those that it could. */
public final class FitKeys {
    private static final double LARGE_TEMPERATURE_CHANGE = 10;
    private static final double LARGE_SHIFT = 1e-3;
    private static final int MOST_LISTED = 30;

    /** Where a key starts if the case gives it no value. */
    private static final Map<Dimension, Double> TYPICAL =
            Map.of(Dimension.HEAT_TRANSFER_COEFFICIENT, 10.0, Dimension.CONTACT_RESISTANCE, 1e-4);

    private FitKeys() {}

    public static List<FitKey> of(CaseDocument file, List<String> names) {
        if (names.isEmpty()) {
            throw InputException.of(
                    "name the keys to fit, as in --key heater.outside.h",
                    "Any number in the case will do. Those that logs usually fix are, in this case:\n    "
                            + String.join("\n    ", likely(file)));
        }
        return names.stream().distinct().map(name -> key(file, name)).toList();
    }

    /** The case with these values of the keys, in SI. */
    public static CaseDocument with(CaseDocument file, List<FitKey> keys, double[] values) {
        CaseDocument changed = file;
        for (int key = 0; key < values.length; key++) {
            changed = changed.with(keys.get(key).name(), values[key]);
        }
        return changed;
    }

    /** The unit that the case gives the key in, or else the usual one. */
    public static Unit unit(CaseDocument file, String name) {
        Dimension dimension = file.dimensionOf(name).orElse(Dimension.NUMBER);
        return tried(() -> file.quantityAt(name))
                .map(Quantity::unit)
                .orElseGet(() -> Unit.parse(dimension.usualUnits().get(0), dimension));
    }

    private static FitKey key(CaseDocument file, String name) {
        InputException.require(
                !name.contains("="),
                "--key " + name + ": a key alone is needed",
                "Give its starting value with --set.");
        CaseDocument.Bounds bounds = file.boundsOf(name)
                .filter(found -> !found.whole())
                .orElseThrow(() -> InputException.of(
                        "--key " + name + ": this is not a number that can vary smoothly",
                        "Run without --key to see what could be fitted."));
        Dimension dimension = file.dimensionOf(name).orElseThrow();
        boolean level = dimension == Dimension.TEMPERATURE;
        boolean logarithmic = bounds.min() == 0 && Double.isInfinite(bounds.max()) && !level;
        double start = start(file, name)
                .filter(value -> value > 0 || !logarithmic)
                .or(() -> Optional.ofNullable(TYPICAL.get(dimension)))
                .orElseThrow(() -> InputException.of(
                        "--key " + name + ": the case gives it no value to start from",
                        "Add one, as in --set " + name + "=\""
                                + ("1 " + dimension.usualUnits().get(0)).strip() + "\"."));
        double scale =
                level || dimension == Dimension.TEMPERATURE_DIFFERENCE ? LARGE_TEMPERATURE_CHANGE : Math.abs(start);
        if (logarithmic) {
            scale = start;
        } else if (dimension == Dimension.LENGTH) {
            scale = LARGE_SHIFT;
        } else if (scale == 0 || dimension == Dimension.NUMBER) {
            scale = Math.min(1, bounds.max() - bounds.min());
        }
        return new FitKey(name, start, scale, bounds.min(), bounds.max(), logarithmic);
    }

    /** A named material's conductivity is not written in the case, so it is read from the part. */
    public static Optional<Double> start(CaseDocument file, String name) {
        return file.quantityAt(name).map(Quantity::si).or(() -> {
            if (!name.endsWith(".material.conductivity")) {
                return Optional.empty();
            }
            List<Part> own = file.toCase().heater().orElseThrow().parts();
            List<Part> marked =
                    file.with(name, Math.PI).toCase().heater().orElseThrow().parts();
            return IntStream.range(0, own.size())
                    .filter(part -> !own.get(part).equals(marked.get(part)))
                    .mapToObj(part -> own.get(part).material().conductivity().at(Axis.Z, Celsius.ROOM_TEMPERATURE))
                    .findFirst();
        });
    }

    private static List<String> likely(CaseDocument file) {
        List<String> names =
                new ArrayList<>(List.of("heater.outside.h", "heater.outside.emissivity", "heater.outside.ambient"));
        for (int item = 0; item < MOST_LISTED; item++) {
            names.addAll(List.of(
                    "heater.contacts." + item + ".resistance",
                    "heater.contacts." + item + ".conductance",
                    "heater.faces." + item + ".h"));
            String part = "heater.parts." + item;
            tried(() -> file.valueAt(part + ".name"))
                    .ifPresent(name -> names.add((name.matches("[\\p{L}][\\w-]*") ? "heater.parts." + name : part)
                            + ".material.conductivity"));
        }
        names.add("wall.h");
        List<String> lines = new ArrayList<>();
        for (String name : names) {
            tried(() -> start(file, name)).ifPresent(value -> {
                Unit unit = unit(file, name);
                lines.add(Text.format("%-50s %s", name, new Quantity(unit.fromSi(value), unit).text(4)));
            });
        }
        return lines;
    }

    private static <T> Optional<T> tried(Supplier<Optional<T>> lookUp) {
        try {
            return lookUp.get();
        } catch (InputException notInThisCase) {
            return Optional.empty();
        }
    }
}
