package org.spraycool.base;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a user needs to judge a model, as {@code spraycool models} prints it.
 *
 * @param name the kebab-case name by which it is chosen or reported
 * @param kind what it predicts, such as {@code single phase}; models are listed under their kind
 * @param equation in plain text
 * @param source the publication
 * @param ranges where it was tested
 * @param statedError the error that its source states; empty if it states none
 * @param confirmed false if the form was not checked against its source
 * @param departure how it is evaluated otherwise than its authors did, in sentences; empty if it is not
 */
public record ModelDescriptor(
        String name,
        String kind,
        String equation,
        String source,
        List<ValidRange> ranges,
        String statedError,
        boolean confirmed,
        String departure) {
    public ModelDescriptor {
        ranges = List.copyOf(ranges);
        // The sweep journals of 0.2.0 have none.
        departure = Objects.requireNonNullElse(departure, "");
    }

    /** A confirmed model whose source states no error. */
    public ModelDescriptor(String name, String kind, String equation, String source, ValidRange... ranges) {
        this(name, kind, equation, source, List.of(ranges), "", true, "");
    }

    /** A warning for each value outside its range. The values are in the order of the ranges; one that is NaN passes. */
    public List<ResultWarning> check(double... values) {
        return IntStream.range(0, ranges.size())
                .filter(index -> !Double.isNaN(values[index]))
                .mapToObj(index -> ranges.get(index).check(name, values[index]))
                .flatMap(Optional::stream)
                .toList();
    }

    public ModelDescriptor unconfirmed() {
        return new ModelDescriptor(name, kind, equation, source, ranges, statedError, false, departure);
    }

    public ModelDescriptor withError(String stated) {
        return new ModelDescriptor(name, kind, equation, source, ranges, stated, confirmed, departure);
    }

    public ModelDescriptor departing(String how) {
        return new ModelDescriptor(name, kind, equation, source, ranges, statedError, confirmed, how);
    }
}
