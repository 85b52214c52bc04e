package org.spraycool.study.compare.output;

import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.LENGTH;
import static org.spraycool.format.result.OutputUnit.NUMBER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.format.matrix.Orientation;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.report.Report;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.study.Request;
import org.spraycool.study.compare.ComparedMap;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.Measurand;
import org.spraycool.study.compare.Observation;
import org.spraycool.study.compare.Pool;
import org.spraycool.study.compare.PredictionErrors;
import org.spraycool.study.compare.Ranking;
import org.spraycool.study.compare.Ranking.Entry;
import org.spraycool.study.compare.Ranking.Refit;
import org.spraycool.study.compare.input.CompareOptions;
import org.spraycool.study.compare.input.MapSource;
import org.spraycool.study.logs.input.RunsTable;
import org.spraycool.wall.correlation.ModelHeadings;

/** The result of {@code compare}. A summary key that ends in {@code _si} is in the unit that {@code unit} names. */
public final class ComparisonOutput {
    private static final String MAPS_READ = "How the maps were read";
    private static final List<Score> SCORES = List.of(
            new Score("mean_absolute_error", false, PredictionErrors::meanAbsolute),
            new Score("rms_error", false, PredictionErrors::rms),
            new Score("bias", false, PredictionErrors::bias),
            new Score("mean_absolute_relative_error", true, PredictionErrors::meanAbsoluteRelative),
            new Score("rms_relative_error", true, PredictionErrors::rmsRelative),
            new Score("relative_bias", true, PredictionErrors::relativeBias),
            new Score("within_25_percent", true, PredictionErrors::withinBand));

    private final StudyResult result;
    private final Ranking ranking;
    private final Pool pool;
    private final Measurand measurand;
    private final OutputUnit unit;
    private final boolean pooled;

    /** What the compared points are called. */
    private final String points;

    private record Score(String name, boolean relative, ToDoubleFunction<PredictionErrors> value) {
        String key() {
            return relative ? name : name + "_si";
        }
    }

    private ComparisonOutput(String name, Ranking ranking) {
        result = new StudyResult("Measurements against correlations", name).warn(ranking.warnings());
        this.ranking = ranking;
        pool = ranking.pool();
        measurand = pool.observations().get(0).measurand();
        unit = unit(measurand.quantity());
        pooled = pool.runs().size() > 1;
        points = pool.observations().get(0).map().isPresent() ? "heaters" : "points";
    }

    /** Ranks and refits the models as the request's options say. There are no maps if the runs are of mean values. */
    public static StudyResult of(Request request, List<Observation> compared, List<MapSource> maps) {
        OptionValues options = request.options();
        Ranking ranking =
                Ranking.of(Pool.of(compared, options.get(CompareOptions.FLOOR)), options.all(CompareOptions.REFIT));
        ComparisonOutput output =
                new ComparisonOutput(request.document().toCase().name(), ranking);
        Measurand measurand = output.measurand;
        StudyResult result = output.result;
        Optional<ComparedMap> lone = compared.get(0).map().filter(map -> !options.has(RunsTable.OPTION));
        ComparisonFigures figures = new ComparisonFigures(ranking, measurand.quantity(), lone);

        Group compare = result.section("Ranking").group("compare");
        output.headline(compare, lone.flatMap(map -> map.request().against()));
        output.ranking(compare);
        Group conditions = compare.under("What was compared").figures(figures::overview);
        if (measurand.quantity() == MapQuantity.H) {
            conditions.choice("h_on", measurand.hOn()).shown("h counted from", " temperature");
        }
        if (lone.isPresent()) {
            new MapOutput(result, ranking, lone.get())
                    .declare(conditions, options.get(CompareOptions.PRESSURE_BIN), figures);
        } else {
            RunsOutput.declare(result, conditions, ranking, measurand.quantity());
        }
        Group read = lone.isPresent() ? result.section(MAPS_READ) : result.details(MAPS_READ);
        read.group("compare").each("maps", maps, ComparisonOutput::source);
        compare.each("refits", ranking.refits(), (group, refit) -> output.refit(group, refit, figures));
        List<Refit.Estimate> constants = ranking.refits().stream()
                .flatMap(refit -> refit.constants().stream())
                .toList();
        constants(result.table(constants)).csv(ranking.refits().isEmpty() ? "" : "refit");
        return result.report(figures::models);
    }

    static OutputUnit unit(MapQuantity quantity) {
        return switch (quantity) {
            case HEAT_FLUX, CHF -> OutputUnit.FLUX;
            case H -> OutputUnit.COEFFICIENT;
            case PRESSURE -> OutputUnit.of("Pa");
            case TEMPERATURE -> TEMPERATURE;
        };
    }

    /** @param against the model that stands in for a measurement */
    private void headline(Group compare, Optional<String> against) {
        Entry best = ranking.best();
        PredictionErrors errors = best.errors();
        compare.choice("quantity", measurand.quantity()).text("unit", unit.symbol());
        if (against.isPresent()) {
            compare.text("against", against)
                    .key("Reference", "for " + ranking.entries().size() + " models");
            result.answer(
                    Report.Tone.PLAIN,
                    "With no measured map, each model's " + measurand.label() + " is set against that of "
                            + against.get() + ".");
        } else {
            String tied = ranking.entries().stream()
                    .filter(Entry::tiedWithBest)
                    .map(Entry::name)
                    .collect(Collectors.joining(", "));
            int outside = best.outside().size();
            boolean good = errors.meanAbsoluteRelative() <= PredictionErrors.BAND && outside == 0;
            String error = FRACTION.text(errors.meanAbsoluteRelative());
            result.answer(
                    good ? Report.Tone.GOOD : Report.Tone.CAUTION,
                    best.name() + " is closest to the measured "
                            + measurand.quantity().label
                            + (pooled ? " of " + pool.runs().size() + " runs" : "")
                            + ", with a mean error of " + error + "."
                            + (outside > 0 ? " It is outside its range on " + outside + " " + points + "." : "")
                            + (tied.isEmpty() ? "" : " These data cannot tell it from " + tied + "."));
            compare.text("best", best.name())
                    .key("Closest", "of " + ranking.entries().size())
                    .key("Mean error", error, "bias " + FRACTION.text(errors.relativeBias()))
                    .key(
                            "Within 25%",
                            FRACTION.text(errors.withinBand()), "of " + errors.relativePoints() + " " + points);
        }
        compare.number("floor", FRACTION, pool.floor())
                .paragraph("Errors are model less " + against.orElse("measured") + ". Percentages are over the "
                        + errors.relativePoints() + " " + points + " that reach " + FRACTION.text(pool.floor())
                        + " of their run's peak."
                        + (pooled
                                ? " The weighted error, which sets the rank, takes each error as a share of its run's mean."
                                : ""));
    }

    private void ranking(Group compare) {
        List<Entry> entries = ranking.entries();
        int compared = pool.points().size();
        ResultTable<Entry> table =
                compare.table("ranking", entries).csv("ranking").numbered("rank", 1);
        table.text("model", Entry::name).summarisedAs("name");
        table.words("", entry -> (entries.indexOf(entry) + 1) + (entry.tiedWithBest() ? "=" : ""));
        table.words("Model", entry -> entry.name() + (entry.model().departure().isEmpty() ? "" : "*"));
        for (Score score : SCORES) {
            ToDoubleFunction<Entry> value = entry -> score.value.applyAsDouble(entry.errors());
            table.number(score.name, score.relative ? FRACTION : unit, value).summarisedAs("errors." + score.key());
        }
        table.count("points", entry -> compared);
        table.count("relative_points", entry -> entry.errors().relativePoints()).summarisedAs("errors.relative_points");
        table.count("points_outside_range", entry -> entry.outside().size());
        table.flag("tied_with_best", Entry::tiedWithBest);
        table.number("weighted_error", FRACTION, entry -> pool.weightedError(entry.values()));
        table.text("departure", entry -> entry.model().departure());
        table.summarisedWith((row, entry) -> row.texts(
                "outside_range",
                entry.reasons().stream().map(ResultWarning::finding).toList()));

        table.column(pooled ? "weighted_error" : "mean_absolute_error").shown(pooled ? "Weighted" : "Mean abs.");
        table.column("rms_error").detail("RMS").column("bias").detail("Bias");
        table.column("mean_absolute_relative_error").shown("Mean abs.");
        table.column("rms_relative_error").shown("RMS").column("relative_bias").shown("Bias");
        table.words("Within 25%", entry -> FRACTION.text(entry.errors().withinBand()));
        table.words("Outside range", entry -> entry.outside().size() + " of " + compared);
        entries.stream()
                .filter(entry -> !entry.model().departure().isEmpty())
                .collect(Collectors.groupingBy(
                        entry -> entry.model().departure(),
                        LinkedHashMap::new,
                        Collectors.mapping(Entry::name, Collectors.joining(", "))))
                .forEach((departure, names) -> compare.paragraph("* " + names + ": " + departure));
        result.models(entries.stream().map(Entry::model).toList());
    }

    static void errors(Group group, PredictionErrors errors) {
        SCORES.forEach(score -> group.number(score.key(), NUMBER, score.value.applyAsDouble(errors)));
        group.count("relative_points", errors.relativePoints());
    }

    private void refit(Group object, Refit refit, ComparisonFigures figures) {
        PredictionErrors errors = Pool.errors(pool.points(), refit.values());
        PredictionErrors leftOut = Pool.errors(pool.points(), refit.leftOut());
        Group group = object.under(refit.name() + ", refitted")
                .text("name", refit.name())
                .number("confidence", FRACTION, Refit.CONFIDENCE)
                .count("points", refit.points())
                .texts("notes", refit.notes())
                .figures(section -> figures.refit(section, refit));
        errors(group.group("errors"), errors);
        group.line("mean error", FRACTION.text(errors.meanAbsoluteRelative()) + " on all the " + points);
        if (leftOut.relativePoints() > 0) {
            errors(group.group("leave_one_out"), leftOut);
            group.line(
                    "with each " + (pooled ? "run " : "") + "left out in turn",
                    FRACTION.text(leftOut.meanAbsoluteRelative()) + " on the " + refit.points() + " fitted ones");
        }
        refit.notes().forEach(group::paragraph);
        constants(group.table("constants", refit.constants()));
        if (refit.model().kind().equals(ModelHeadings.OWN)) {
            group.paragraph(refit.constants().stream()
                    .map(constant -> constant.name() + ": " + Text.significant(constant.value(), 5))
                    .collect(Collectors.joining(", ", "To use them, write in the case: constants: {", "}")));
        }
    }

    private static ResultTable<Refit.Estimate> constants(ResultTable<Refit.Estimate> table) {
        table.text("model", Refit.Estimate::model).summarisedAs("");
        table.text("constant", Refit.Estimate::name).summarisedAs("name").shown("Constant");
        table.number("published", NUMBER, Refit.Estimate::published).shown("Given");
        table.number("value", NUMBER, Refit.Estimate::value).shown("Fitted");
        table.number("low", NUMBER, Refit.Estimate::low).number("high", NUMBER, Refit.Estimate::high);
        return table.range("low", "high").shown(FRACTION.text(Refit.CONFIDENCE) + " interval");
    }

    private static void source(Group group, MapSource map) {
        PlaneGrid grid = map.grid();
        group.text("file", map.file())
                .text("field", map.field())
                .choice("quantity", map.quantity())
                .text("unit", map.unit())
                .count("rows", grid.rows())
                .count("columns", grid.columns())
                .number("pitch", LENGTH, map.pitch())
                .text("orientation", map.orientation().map(Orientation::label))
                .numbers("centre", LENGTH, map.centre().x(), map.centre().y())
                .count("gaps", grid.size() - map.range().getCount())
                .number("least", NUMBER, map.range().getMin())
                .number("greatest", NUMBER, map.range().getMax())
                .numbers("greatest_at", LENGTH, grid.centreX(map.peak()), grid.centreY(map.peak()))
                .texts("notes", map.notes())
                .paragraph(map.file() + ": " + map.describe() + ".");
    }

    /** A model's name as part of a column's. */
    static String key(String model) {
        return model.replace('-', '_');
    }
}
