package org.spraycool.validation;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.spraycool.validation.measure.Measures;

/** Measures with obvious answers, for testing the framework. */
final class SampleMeasures {
    static final AtomicInteger RECTANGLES = new AtomicInteger();

    private SampleMeasures() {}

    static Object take(Bench bench, MeasureArguments given) {
        return switch (given.text()) {
            case "Sample.echo" -> given.number();
            case "Sample.rectangle" -> rectangle(given.number(), given.count());
            case "Sample.length" -> given.text().length();
            case "Sample.total" -> total(bench, given.text());
            default -> Measures.take(bench, new MeasureArguments(List.of("Absent.echo")));
        };
    }

    record Rectangle(double area, double perimeter) {}

    static Rectangle rectangle(double width, int height) {
        RECTANGLES.incrementAndGet();
        return new Rectangle(width * height, 2 * (width + height));
    }

    static double total(Bench bench, String file) {
        return bench.data(file).stream().mapToDouble(row -> row.number("x")).sum();
    }
}
