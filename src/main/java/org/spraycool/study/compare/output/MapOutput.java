package org.spraycool.study.compare.output;

import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.LENGTH;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;
import static org.spraycool.format.result.OutputUnit.VOLUME_FLUX;
import static org.spraycool.study.compare.output.ComparisonOutput.key;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Text;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.FieldGroup;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.UnitText;
import org.spraycool.study.compare.ComparedMap;
import org.spraycool.study.compare.ComparedMap.Centring;
import org.spraycool.study.compare.HeaterUse;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.MapRequest;
import org.spraycool.study.compare.Measurement;
import org.spraycool.study.compare.Observation;
import org.spraycool.study.compare.Pool.Point;
import org.spraycool.study.compare.PredictionErrors;
import org.spraycool.study.compare.Ranking;
import org.spraycool.study.compare.Ranking.Entry;
import org.spraycool.study.compare.Ranking.Refit;
import org.spraycool.study.compare.Shift;
import org.spraycool.study.run.output.ArrayOutput;
import org.spraycool.wall.correlation.LocalSpray;

/** What {@code compare} gives for a map on its own: its conditions, its values on each heater, and its profiles. */
final class MapOutput {
    private static final OutputUnit PASCALS = OutputUnit.of("Pa");
    private static final OutputUnit FORCE = new OutputUnit("N", "mN", 1e3);

    private final StudyResult result;
    private final Ranking ranking;
    private final ComparedMap map;
    private final MapRequest request;
    private final Observation observation;
    private final OutputUnit unit;
    private final Field measured;
    private final Field radius;
    private final Field pressure;

    MapOutput(StudyResult result, Ranking ranking, ComparedMap map) {
        this.result = result;
        this.ranking = ranking;
        this.map = map;
        request = map.request();
        observation = ranking.pool().observations().get(0);
        unit = ComparisonOutput.unit(request.measurand().quantity());
        measured = new Field(request.against().isPresent() ? "reference" : "measured", unit, observation.measured());
        PlaneGrid fromAxis = map.axis().reversed().move(request.heaters());
        double[] radii =
                MapArithmetic.of(fromAxis.size(), cell -> Math.hypot(fromAxis.centreX(cell), fromAxis.centreY(cell)));
        radius = new Field("radius", LENGTH, radii);
        pressure = new Field("pressure", PASCALS, observation.local().means(LocalSpray::pressure));
    }

    void declare(Group compare, double pressureBin, ComparisonFigures figures) {
        conditions(compare);
        map.pressure().ifPresent(check -> pressure(compare.group("pressure"), check));
        maps();
        double pitch = request.array().pitch();
        profile("radial", "By distance from the spray's axis", radius, pitch, figures);
        profile("pressure-bins", "By impact pressure", pressure, pressureBin, figures);

        // The report shows the differences only if there is no measured map.
        List<Entry> entries = ranking.entries();
        ResultTable<Entry> table = request.against().isPresent() ? compare.table(entries) : result.table(entries);
        table.csv("differences").titled("Mean absolute difference between each two models");
        table.text("model", Entry::name).detail("model");
        for (Entry other : entries) {
            double[] values = map.compared(other.values()[0]);
            ToDoubleFunction<Entry> difference =
                    one -> PredictionErrors.of(one.values()[0], values, 0).meanAbsolute();
            table.number(key(other.name()), unit, difference).detail(other.name());
        }
    }

    private void conditions(Group compare) {
        int dead = Collections.frequency(map.use(), HeaterUse.DEAD);
        int beside = Collections.frequency(map.use(), HeaterUse.NEIGHBOUR);
        int uncovered = Collections.frequency(map.use(), HeaterUse.UNCOVERED);
        Group heaters = compare.count("subdivisions", request.parts()).group("heaters");
        heaters.count("compared", ranking.pool().points().size()).headline("heaters", "");
        heaters.count("dead", dead).count("neighbours", beside).count("uncovered", uncovered);
        heaters.line("left out", dead + " dead, " + beside + " beside them, " + uncovered + " not covered");
        double spread = request.measured().map(Measurement::overlapSpread).orElse(Double.NaN);
        compare.named("overlap_spread_si", unit, spread).shown("overlap", " RMS between the runs");
        centring(compare, map.centring()).shown("spray");
        if (request.measurand().quantity().needsTemperature()) {
            compare.choice("wall_temperature_from", request.temperatureSource()).line("wall", wall());
        }
        if (request.measurand().quantity() == MapQuantity.H) {
            compare.number("h_reference", TEMPERATURE, request.measurand().reference(observation.coolant()))
                    .shown("h's reference");
        }
    }

    private void pressure(Group group, ComparedMap.CentredPressure check) {
        PredictionErrors errors = PredictionErrors.of(
                map.trackedPressure(),
                map.compared(pressure.values()),
                ranking.pool().floor());
        centring(group, check.centring()).shown("pressure map");
        String error = FRACTION.text(errors.meanAbsoluteRelative());
        group.line("  used by", "the correlations, but not film or case-wall")
                .show("measured_force", FORCE, check.map().integral())
                .number("tracked_force", FORCE, check.trackedForce())
                .shown("tracked force", "; its pressure errs by " + error + " on a mean heater");
        ComparisonOutput.errors(group.group("tracked_errors"), errors);
    }

    private String wall() {
        DoubleSummaryStatistics wall =
                ranking.pool().points().stream().mapToDouble(Point::temperature).summaryStatistics();
        String range = wall.getMax() - wall.getMin() < 0.05
                ? TEMPERATURE.text(wall.getAverage())
                : TEMPERATURE.range(wall.getMin(), wall.getMax());
        return range
                + switch (request.temperatureSource()) {
                    case GIVEN -> ", from --wall-temperature";
                    case MEASURED -> ", from the map";
                    case HELD -> ", at which the array is held";
                    case SOLVED -> ", solved with the case's wall model";
                };
    }

    /** Leaves the outcome in words as the last value. */
    private static Group centring(Group parent, Centring centring) {
        Shift shift = centring.shift();
        String moved = UnitText.point(shift.x(), shift.y()) + " from where the case puts it";
        String outcome =
                switch (centring.outcome()) {
                    case FOUND ->
                        "found " + moved + ", with a standard error of " + LENGTH.text(centring.standardError());
                    case GIVEN -> shift.length() > 0 ? "set " + moved : "where the case puts it";
                    case CENTRED -> "where the case puts it; no shift fits significantly better";
                    case UNDETERMINED, OUT_OF_REACH -> "left where the case puts it; it could not be centred";
                };
        return parent.group("centring")
                .choice("outcome", centring.outcome())
                .numbers("shift", LENGTH, shift.x(), shift.y())
                .optional("standard_error", LENGTH, centring.standardError())
                .words(outcome);
    }

    private void maps() {
        List<Field> fields = new ArrayList<>(List.of(
                radius,
                new Field("volume_flux", VOLUME_FLUX, observation.local().means(LocalSpray::volumeFlux)),
                pressure,
                new Field("temperature", TEMPERATURE, observation.local().meanTemperatures()),
                measured));
        map.pressure().ifPresent(check -> fields.add(new Field("replaced_pressure", PASCALS, map.trackedPressure())));
        for (Entry entry : ranking.entries()) {
            double[] outside = map.compared(new double[map.use().size()]);
            entry.outside().forEach(point -> outside[point.index()] = 1);
            fields.addAll(prediction(key(entry.name()), entry.values()[0]));
            fields.add(new Field(key(entry.name()) + "_outside_range", OutputUnit.NUMBER, outside));
        }
        ranking.refits().forEach(refit -> fields.addAll(prediction(key(refit.name()) + "_refit", refit.values()[0])));

        ArrayOutput.cellTable(result, request.heaters(), cell -> map.use().get(cell) != HeaterUse.ABSENT)
                .csv("maps")
                .choice("use", map.use()::get)
                .fields(fields, cell -> cell);
        result.fields(root -> {
            FieldGroup group = root.group("compare")
                    .attribute("quantity", Text.label(request.measurand().quantity()))
                    .texts(
                            "ranking",
                            ranking.entries().stream().map(Entry::name).toList());
            if (request.measurand().quantity() == MapQuantity.H) {
                group.attribute("h_on", Text.label(request.measurand().hOn()));
            }
            group.group("maps").maps(request.heaters(), fields);
        });
    }

    private List<Field> prediction(String name, double[] values) {
        double[] residual = MathArrays.ebeSubtract(values, measured.values());
        return List.of(new Field(name, unit, values), new Field(name + "_residual", unit, residual));
    }

    /** The means in bins of this width, as a table and a plot. */
    private void profile(String name, String title, Field along, double width, ComparisonFigures figures) {
        int[] compared = ranking.pool().points().stream().mapToInt(Point::index).toArray();
        List<Bin> bins = Bin.of(along.values(), width, compared);
        result.section("Profiles").figures(section -> section.add(figures.profile(title, bins, along)));
        ResultTable<Bin> table = result.table(bins)
                .csv(name)
                .stored("compare/" + key(name))
                .number(along.name() + "_from", along.unit(), Bin::low)
                .number(along.name() + "_to", along.unit(), Bin::high)
                .number("mean_" + along.name(), along.unit(), bin -> bin.mean(along.values()))
                .count("points", bin -> bin.cells().size())
                .number(measured.name(), unit, bin -> bin.mean(measured.values()))
                .number(measured.name() + "_deviation", unit, bin -> bin.deviation(measured.values()));
        ranking.entries().forEach(entry -> table.number(key(entry.name()), unit, bin -> bin.mean(entry.values()[0])));
        for (Refit refit : ranking.refits()) {
            table.number(key(refit.name()) + "_refit", unit, bin -> bin.mean(refit.values()[0]));
        }
    }
}
