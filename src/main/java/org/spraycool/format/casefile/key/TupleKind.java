package org.spraycool.format.casefile.key;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Vector3;
import org.spraycool.format.casefile.yaml.Node;

/** A fixed number of quantities in brackets, such as [x, y, z]. */
public record TupleKind(List<String> names, List<QuantityKind> kinds) implements Kind<double[]> {
    public static final Kind<Vector3> POINT = vector(QuantityKind.COORDINATE);

    public static TupleKind of(QuantityKind kind, String... names) {
        return new TupleKind(List.of(names), Collections.nCopies(names.length, kind));
    }

    public static Kind<Vector3> vector(QuantityKind kind) {
        return of(kind, "x", "y", "z").map((xyz, value) -> new Vector3(xyz[0], xyz[1], xyz[2]));
    }

    /** Two ends, of which the first is the lower. */
    public static <T> Kind<T> range(QuantityKind kind, BiFunction<Double, Double, T> range) {
        return of(kind, "from", "to").map((ends, value) -> {
            if (ends[0] >= ends[1]) {
                throw value.error(
                        ends[0] == ends[1] ? "the range has no length" : "the range runs backwards",
                        "Write the lower end first.");
            }
            return range.apply(ends[0], ends[1]);
        });
    }

    @Override
    public double[] read(Value value) {
        List<Value> items = value.items(this);
        int count = items.size();
        if (count != kinds.size()) {
            throw value.error(
                    kinds.size() + " values are needed, and this list has " + count,
                    "Give " + summary() + "."
                            + (count > kinds.size() ? " A comma ends a value, so write decimals with a point." : ""));
        }
        return MapArithmetic.of(count, i -> kinds.get(i).read(items.get(i)));
    }

    @Override
    public boolean fits(Node node) {
        return node instanceof Node.Sequence;
    }

    @Override
    public Optional<Kind<?>> item(int index) {
        return index < kinds.size() ? Optional.of(kinds.get(index)) : Optional.empty();
    }

    @Override
    public String summary() {
        boolean alike = Collections.frequency(kinds, kinds.get(0)) == kinds.size();
        return bracketed() + (alike ? ", each " + kinds.get(0).summary() : "");
    }

    String bracketed() {
        return "[" + String.join(", ", names) + "]";
    }
}
