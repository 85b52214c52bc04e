package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.util.Optional;
import org.spraycool.format.report.Bars;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.text.UnitText;
import org.spraycool.heater.Heater;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.simulation.result.ChfResult.Published;
import org.spraycool.simulation.result.Result;
import org.spraycool.study.sweep.SweepQuantity;
import org.spraycool.wall.correlation.spray.EllipseModel;

/** The critical heat flux. */
public final class ChfOutput {
    private ChfOutput() {}

    public static String heading(ChfResult chf) {
        return "Critical heat flux (CHF)" + (chf.calibrated() ? ", calibrated on your measurements" : "");
    }

    static void declare(Group top, Case given, ChfResult chf, Result found) {
        boolean steady = found.history().isEmpty();
        String interval = chf.low() < chf.high() ? "90% interval " + FLUX.range(chf.low(), chf.high()) : "";
        Group group = top.under(heading(chf))
                .group("chf")
                .number("flux", FLUX, chf.flux())
                .key("Critical heat flux", interval)
                .line(
                        "best estimate",
                        figure(chf) + ", with the surface at " + TEMPERATURE.text(chf.surfaceTemperature()))
                .interval("", FLUX, chf.low(), chf.high())
                .shown("90% interval")
                .flag("calibrated", chf.calibrated())
                .optional("power", POWER, chf.power())
                .number("surface_temperature", TEMPERATURE, chf.surfaceTemperature());
        chf.onset().ifPresent(start -> group.choice("limit", start.limit()).line("limited by", cause(start)));
        Optional<Heater> several =
                given.heater().filter(heater -> heater.surfaces().size() > 1);
        chf.dryOut()
                .ifPresent(at -> group.point("dry_out", at)
                        .text("dry_out_surface", several.map(heater -> heater.surfaceNear(at.x(), at.y())))
                        .shown("dries first"));
        boolean departs = chf.published().stream()
                .anyMatch(model -> model.departure().equals(EllipseModel.DESCRIPTOR.departure()));
        String remark =
                departs ? "not as its authors computed it: they get more under a tilted spray" : "for comparison";
        group.optional("ellipse_model", FLUX, chf.ellipseModel())
                .shown("ellipse model", " (" + remark + ")")
                .optional("efficiency", FRACTION, chf.efficiency())
                .shown("efficiency")
                .optional("load_ratio", FRACTION, chf.loadRatio());
        if (steady) {
            group.key("Load", "of that at CHF");
        }
        double load = steady && chf.loadRatio().isPresent() ? SweepQuantity.MEAN_FLUX.of(found) : Double.NaN;
        group.shown("the case's load", " of that at CHF").figures(section -> section.add(bars(chf, load)));
        published(group.table("published", chf.published()));
    }

    public static ResultTable<Published> published(ResultTable<Published> table) {
        return table.text("model", Published::model)
                .number("flux", FLUX, Published::flux)
                .flag("in_range", Published::inRange)
                .text("departure", Published::departure);
    }

    /** The flux, and the heater's power that gives it. */
    public static String figure(ChfResult chf) {
        return FLUX.text(chf.flux())
                + (chf.power().isPresent() ? " (" + POWER.text(chf.power().getAsDouble()) + " of power)" : "");
    }

    /** What ends the boiling curve, and where. */
    static String cause(ChfResult.DryOut start) {
        String place = UnitText.point(start.at());
        return switch (start.limit()) {
            case FOLD -> "the top of the boiling curve; dry-out starts at " + place;
            case DRY_PATCH -> "a dry patch at " + place;
            case LIQUID_USED_UP -> "the liquid, all of which evaporates; dry-out starts at " + place;
        };
    }

    /** The CHF beside each published model, and beside the case's flux unless that is NaN. */
    private static Bars bars(ChfResult chf, double load) {
        boolean interval = chf.low() < chf.high();
        Bars bars = new Bars("CHF by each model", FLUX.scale("Mean heat flux"))
                .interval(
                        "Best estimate",
                        chf.flux(),
                        chf.low(),
                        chf.high(),
                        interval ? "Prediction, with its 90% interval" : "Prediction")
                .add("This case's flux", load, Double.NaN, "Load");

        for (Published model : chf.published()) {
            String name = model.model() + (model.departure().isEmpty() ? "" : "*");
            bars.add(
                    name, model.flux(), Double.NaN, model.inRange() ? "Correlation" : "Correlation, outside its range");
        }
        boolean departs =
                chf.published().stream().anyMatch(model -> !model.departure().isEmpty());
        return bars.wide()
                .caption("The best estimate is the top of the coupled boiling curve."
                        + (interval && !chf.calibrated()
                                ? " Your own measurements narrow its interval, through 'calibrate'."
                                : "")
                        + (departs ? " * Not evaluated as its authors did; summary.json says how." : ""));
    }
}
