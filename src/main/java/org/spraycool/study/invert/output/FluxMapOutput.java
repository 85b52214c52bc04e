package org.spraycool.study.invert.output;

import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.LENGTH;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.format.report.HeatMap;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Report;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.UnitText;
import org.spraycool.study.invert.FluxEstimate;
import org.spraycool.study.invert.input.InversionOptions;
import org.spraycool.study.invert.map.FluxMap;

/** The result of an inverted picture. */
public final class FluxMapOutput {
    /** A wetted surface is seldom this many kelvin from its coolant. */
    private static final double FAR = 200;

    private final InversionOptions.Inverted picture;
    private final FluxMap map;
    private final FluxEstimate surface;
    private final OptionalDouble coolant;
    private final DoubleSummaryStatistics flux;
    private final DoubleSummaryStatistics sure;
    private final String resolution;
    private final PlaneGrid grid;

    /** The pixels that have a flux. */
    private final List<Integer> answered;

    private final double meanTemperature;

    /** NaN where it is unknown. */
    private final double[] h;

    /** {@code coolant} is the temperature from which h is counted, K. */
    public FluxMapOutput(InversionOptions.Inverted picture, OptionalDouble coolant) {
        this.picture = picture;
        this.coolant = coolant;
        map = picture.map();
        surface = map.surface();
        grid = map.grid();
        answered = ResultTable.indices(grid.size(), cell -> Double.isFinite(surface.flux()[cell]));
        flux = MapArithmetic.statistics(surface.flux());
        sure = MapArithmetic.statistics(MapArithmetic.where(surface.flux(), sure(surface)));
        resolution = Text.significant(1e3 * map.resolution(), 2) + " mm";
        meanTemperature = MapArithmetic.statistics(surface.temperature()).getAverage();
        h = FluxColumns.h(surface, coolant.orElse(Double.NaN), 0);
    }

    public StudyResult result(String name) {
        StudyResult result = new StudyResult("Flux from a picture", name);
        result.answer(
                Report.Tone.PLAIN,
                "The local flux runs from " + FLUX.range(sure.getMin(), sure.getMax())
                        + ", leaving out unsure edges. Details down to " + resolution + " are resolved.");
        return addTo(result, "The sprayed side");
    }

    /** Adds all but the answer, with the map under this heading. */
    StudyResult addTo(StudyResult result, String heading) {
        declare(result.warn(map.warnings()), heading);
        table(result);
        result.section("How the picture was read")
                .paragraph("As " + picture.source().describe() + "." + picture.frames());
        return result.warn(unitWarnings());
    }

    /** Pixels with a band far wider than the rest lie at an edge, and must not set the extremes. */
    static IntPredicate sure(FluxEstimate surface) {
        double unsure = Math.max(
                3 * new Median().evaluate(surface.fluxError()),
                0.15 * MapArithmetic.statistics(surface.flux()).getAverage());
        return cell -> surface.fluxError()[cell] <= unsure;
    }

    private void declare(StudyResult result, String heading) {
        double typicalError = new Median().evaluate(surface.fluxError());
        String systematic = FluxColumns.plusMinus(new Median().evaluate(surface.systematicError()));
        Group side = result.section(heading).group("inversion").figures(this::sprayedSide);
        side.number("mean_flux", FLUX, flux.getAverage()).shown("mean flux").key("Mean flux", "");
        double[] heating = MapArithmetic.where(map.heating(), cell -> Double.isFinite(surface.flux()[cell]));
        DoubleSummaryStatistics heated = MapArithmetic.statistics(heating);
        side.show("heating", FLUX, heated.getAverage());
        if (heated.getMin() < 1e-3 * heated.getMax()) {
            double[] within = MapArithmetic.where(surface.flux(), cell -> heating[cell] > 1e-3 * heated.getMax());
            double mean = MapArithmetic.statistics(within).getAverage();
            side.number("heated_mean_flux", FLUX, mean).shown("mean flux where heated");
        }
        side.number("min_flux", FLUX, sure.getMin()).number("max_flux", FLUX, sure.getMax());
        side.number("mean_temperature", OutputUnit.TEMPERATURE, meanTemperature).shown("mean temperature");
        side.optional("mean_h", OutputUnit.COEFFICIENT, meanH()).key("Mean of the local h", "");
        if (meanH().isEmpty()) {
            side.words("unknown: it needs a 'fluid' or a --coolant-temperature below the surface's");
        }
        side.shown("mean of the local h");

        Group known = side.under("Uncertainty").figures(this::uncertainty);
        known.number("median_flux_error", FLUX, typicalError)
                .words(FluxColumns.plusMinus(typicalError))
                .key("A typical pixel", "at 95%, and " + systematic + " systematic")
                .note(", more near edges")
                .shown("a typical pixel (95%)");
        known.words(systematic + ", from the power and the conductivity").shown("systematic (95%)");
        known.number("resolution", LENGTH, map.resolution()).words(resolution).headline("resolution", "");
        known.number("noise", OutputUnit.KELVINS, map.noise()).shown("noise");
        known.count("pixels", flux.getCount()).shown("pixels");
        long filled = answered.stream()
                .filter(cell -> Double.isNaN(map.readings()[cell]))
                .count();
        known.count("filled_pixels", filled).shown("dead pixels filled");
    }

    /** A wrong unit moves every temperature by 273 K, and leaves the flux looking right. */
    private List<ResultWarning> unitWarnings() {
        double excess = meanTemperature - coolant.orElse(Celsius.ROOM_TEMPERATURE);
        boolean cold = excess < (coolant.isPresent() ? 0 : -FAR) && flux.getAverage() > 0;
        if (!cold && excess < FAR) {
            return List.of();
        }
        return List.of(new ResultWarning(
                WarningKind.PICTURE_TEMPERATURE,
                "The surface is at " + UnitText.temperature(meanTemperature) + " on average, which is "
                        + Text.significant(Math.abs(excess), 3) + " K " + (cold ? "colder" : "hotter") + " than the "
                        + (coolant.isPresent() ? "coolant" : "room")
                        + ".",
                "Check the picture's unit and the coolant's temperature: h and the losses rest on them."));
    }

    /**
     * Over the pixels, which is not the mean flux over the mean excess. Empty if over 1% of the surface gives off heat
     * while colder than the coolant, whose temperature must then be wrong.
     */
    private OptionalDouble meanH() {
        int[] colder = MapArithmetic.indices(
                h.length, cell -> h[cell] < 0 && surface.flux()[cell] > surface.fluxError()[cell]);
        return colder.length > 0.01 * h.length
                ? OptionalDouble.empty()
                : Arrays.stream(h).filter(Double::isFinite).average();
    }

    private void table(StudyResult result) {
        List<Field> columns = FluxColumns.of(surface, coolant);
        // Digits far below the uncertainty would double the size of a large file.
        result.table(answered)
                .csv("flux-map")
                .digits(7)
                .number("x", LENGTH, grid::centreX)
                .number("y", LENGTH, grid::centreY)
                .fields(columns, cell -> cell)
                .flag("measured", cell -> !Double.isNaN(map.readings()[cell]));
    }

    private void sprayedSide(Section section) {
        section.add(new HeatMap("Heat flux", Scale.flux("Heat flux"), grid, surface.flux()))
                .add(new HeatMap("Surface temperature", Scale.temperature("Temperature"), grid, surface.temperature()));
        if (meanH().isPresent()) {

            section.add(new HeatMap("Heat transfer coefficient", Scale.of("h", "kW/m²K", 1e-3), grid, h)
                    .caption("Counted from " + UnitText.temperature(coolant.getAsDouble()) + "."));
        }
        section.add(profile());
    }

    private void uncertainty(Section section) {
        section.add(new HeatMap("Uncertainty of the flux", Scale.flux("Half-width at 95%"), grid, surface.fluxError())
                        .caption("From noise and smoothing, with the case taken as exact."))
                .add(new HeatMap("Picture minus model", Scale.of("Residual", "K"), grid, map.residuals())
                        .diverging()
                        .caption("This should look like noise. Dead pixels are blank."));
    }

    /** Along the middle row of the answer. */
    private Plot profile() {
        int columns = grid.columns();
        int from = answered.get(answered.size() / 2) / columns * columns;
        double[] x = MapArithmetic.of(columns, grid::centreX);
        UnaryOperator<double[]> along = values -> Arrays.copyOfRange(values, from, from + columns);
        String title = "Heat flux along y = " + Text.significant(1e3 * grid.centreY(from), 3) + " mm";
        return new Plot(title, Scale.length("x"), Scale.flux("Heat flux"))
                .add(Trace.band("95% band", x, along.apply(surface.low()), along.apply(surface.high()))
                        .colour(Trace.Colour.SKY))
                .add(Trace.line("Best estimate", x, along.apply(surface.flux())).colour(Trace.Colour.BLUE));
    }
}
