package org.spraycool.study.losses.output;

import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.KELVINS;
import static org.spraycool.format.result.OutputUnit.LENGTH;
import static org.spraycool.format.result.OutputUnit.NUMBER;
import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.format.report.Report.Tone;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.UnitText;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.solver.HeatBudget;
import org.spraycool.heater.solver.HeatBudget.PartHeat;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.result.Result;
import org.spraycool.study.logs.Uncertainties;
import org.spraycool.study.losses.GridConvergence;
import org.spraycool.study.losses.GridConvergence.Level;
import org.spraycool.study.losses.GridStudy;
import org.spraycool.study.losses.HandEstimate;
import org.spraycool.study.losses.HeatBalance;
import org.spraycool.study.losses.ProbeLayout;
import org.spraycool.study.losses.ProbePlane;
import org.spraycool.study.run.output.BlockFigures;
import org.spraycool.study.run.output.HeaterOutput;
import org.spraycool.study.run.output.RunOutput;

/** The result of {@code losses}. Its files also hold the steady state that the losses belong to. */
public final class LossesOutput {
    private final Case given;
    private final Result steady;
    private final Optional<GridStudy.Outcome> grids;
    private final HeaterState state;
    private final HeatBalance balance;
    private final StudyResult result;

    /** The grids are absent if no study was asked for, or if a warning says why there is none. */
    public LossesOutput(Case given, Result steady, Optional<GridStudy.Outcome> grids) {
        this.given = given;
        this.steady = steady;
        this.grids = grids;
        state = steady.heater().orElseThrow();
        balance = HeatBalance.of(state);
        result = new StudyResult("Heat losses", given.name());
    }

    public StudyResult result(List<HeatBalance> againstPower, Uncertainties stated, List<ResultWarning> warnings) {
        totals(steady.lostToLiquid());
        budget(state.budget());
        estimates(HandEstimate.all(state));
        curve(againstPower);
        planes();
        depths(stated);
        materials();
        grids.ifPresent(study -> grids(study.loss()));
        RunOutput.declare(result, result.summary(), given, steady, "");
        RunOutput.rig(result.section(""), given, steady);
        RunOutput.block(result.section(""), state, "");
        return result.answer(warnings.isEmpty() ? Tone.PLAIN : Tone.CAUTION, answer())
                .warn(warnings);
    }

    /** Puts a table into {@code losses-NAME.csv} and {@code results.h5}, unless it is empty. People see no residual. */
    private <T> ResultTable<T> saved(String name, ResultTable<T> table) {
        table.negligible(POWER, balance.residual());
        return table.size() == 0 ? table : table.csv("losses-" + name).stored("losses/" + name);
    }

    private Group section(String heading) {
        return result.section(heading).group("losses");
    }

    /** A table that is in the summary too. */
    private <T> ResultTable<T> table(Group section, String name, List<T> rows) {
        return saved(name, section.table(name, rows));
    }

    private String heat(double watts) {
        return POWER.text(balance.isNegligible(watts) ? 0 : watts);
    }

    private String answer() {
        double loss = balance.isNegligible(balance.loss()) ? 0 : balance.loss();
        if (!state.hasSurface()) {
            return "The heater gives off " + heat(loss) + ".";
        } else if (!(balance.supplied() > 0)) {
            return "No power is supplied; " + heat(balance.toSurface()) + " leave through the test surface.";
        } else if (loss < 0) {
            return "The rig gains " + heat(-loss) + " from its surroundings, on top of the " + heat(balance.supplied())
                    + " supplied.";
        }
        return "Of " + heat(balance.supplied()) + ", " + heat(loss) + " (" + FRACTION.text(loss / balance.supplied())
                + ") miss the test surface.";
    }

    private void totals(double toLiquid) {
        Group totals = section("Heat balance")
                .show("supplied", POWER, balance.supplied())
                .number("loss", POWER, balance.loss())
                .words(heat(balance.loss()))
                .headline("lost", "")
                .optional("loss_fraction", FRACTION, balance.fraction())
                .words(grids.map(study -> gridError(study.loss())).orElse(""))
                .headline("grid's error", "")
                .number("to_liquid", POWER, toLiquid);
        if (!balance.isNegligible(toLiquid)) {
            totals.shown("lost to the liquid", ", from the wetted faces beside the test surface");
            grids.map(GridStudy.Outcome::toLiquid)
                    .ifPresent(study -> totals.optional("to_liquid_uncertainty", POWER, study.uncertainty())
                            .line("  its grid's error", gridError(study)));
        }
        if (state.hasSurface()) {
            String flux = FLUX.text(state.meanSurfaceFlux()) + " at a mean of "
                    + TEMPERATURE.text(state.meanSurfaceTemperature());
            totals.words(heat(balance.toSurface())).headline("through the surface", flux);
        }
    }

    private void budget(HeatBudget budget) {
        Group section = result.section("Where the power goes")
                .figures(figures -> figures.add(
                        BlockFigures.balance(state, balance.residual()).wide()));
        saved("parts", HeaterOutput.parts(section.table(budget.parts())))
                .titled("By part")
                .show("part", "power", "to_surface", "lost", "to_other_parts");
        saved("faces", HeaterOutput.faces(section.table(budget.faces())))
                .titled("By face, outward")
                .words("face", face -> face.part() + " " + face.side().key())
                .show("role", "heat");
        saved("interfaces", HeaterOutput.interfaces(section.table(budget.interfaces())))
                .titled("Across interfaces")
                .show();
    }

    private static String gridError(GridConvergence study) {
        return Double.isNaN(study.uncertainty()) ? "unknown" : "±" + Text.significant(study.uncertainty(), 2) + " W";
    }

    private void estimates(List<HandEstimate> estimates) {
        Group section = section("One-dimensional estimates")
                .paragraph("Each formula is fed with this solution's temperatures, so its error is what perfect"
                        + " thermocouples would leave.");
        ToDoubleFunction<HandEstimate> toSurface = estimate -> balance.toSurface() + balance.loss() - estimate.loss();
        ToDoubleFunction<HandEstimate> surfaceError =
                each -> balance.error(toSurface.applyAsDouble(each), balance.toSurface());
        table(section, "estimates", estimates)
                .choice("method", HandEstimate::method)
                .text("part", HandEstimate::part)
                .number("loss", POWER, HandEstimate::loss)
                .number("loss_error", FRACTION, estimate -> balance.error(estimate.loss(), balance.loss()))
                .number("to_surface", POWER, toSurface)
                .number("to_surface_error", FRACTION, surfaceError)
                .text("basis", HandEstimate::basis)
                .flag("applies", HandEstimate::applies)
                .words("method", HandEstimate::label)
                .show("loss", "loss_error", "to_surface_error");
        for (HandEstimate each : estimates) {
            section("Basis of each estimate")
                    .line(each.label(), (each.applies() ? "" : "does not apply: ") + each.basis());
        }
    }

    private void curve(List<HeatBalance> points) {
        Group section = section("Against power");
        ResultTable<HeatBalance> table = table(section, "curve", points)
                .negligible(FRACTION, balance.residual() / balance.supplied())
                .number("supplied", POWER, HeatBalance::supplied)
                .number("loss", POWER, HeatBalance::loss)
                .number("loss_fraction", FRACTION, HeatBalance::fraction)
                .number("heat_flux", FLUX, point -> point.toSurface() / state.surfaceArea())
                .number("surface_temperature", TEMPERATURE, HeatBalance::surfaceTemperature)
                .show();
        if (!balance.isNegligible(balance.loss())) {
            section.figures(
                    page -> page.add(table.plot("Share of the power that is lost", "supplied", "loss_fraction")));
        }
    }

    private void depths(Uncertainties stated) {
        List<ProbeLayout> layouts = ProbeLayout.of(state, stated);
        if (layouts.isEmpty()) {
            return;
        }
        Group section = section("Depths of thermocouple")
                .paragraph("The 95% uncertainties at this load, for probes on the neck's axis that are good to ±"
                        + LENGTH.text(stated.position()) + " and ±" + KELVINS.text(stated.temperature())
                        + ", and a conductivity known to ±" + UnitText.percent(stated.conductivity()) + ".");
        table(section, "depths", layouts)
                .choice("choice", ProbeLayout::choice)
                .count("probes", layout -> layout.depths().length)
                .number("shallowest", LENGTH, layout -> StatUtils.min(layout.depths()))
                .number("deepest", LENGTH, layout -> StatUtils.max(layout.depths()))
                .number("flux_uncertainty", FRACTION, ProbeLayout::flux)
                .number("surface_temperature_uncertainty", KELVINS, ProbeLayout::temperature)
                .show();
    }

    private void planes() {
        table(section("Thermocouple planes"), "planes", ProbePlane.all(state))
                .text("probe", ProbePlane::probe)
                .text("part", ProbePlane::part)
                .number("depth", LENGTH, ProbePlane::depth)
                .number("reading", TEMPERATURE, ProbePlane::reading)
                .number("mean_temperature", TEMPERATURE, ProbePlane::mean)
                .number("min_temperature", TEMPERATURE, ProbePlane::min)
                .number("max_temperature", TEMPERATURE, ProbePlane::max)
                .show("probe", "part", "depth", "reading")
                .number("spread", KELVINS, plane -> plane.max() - plane.min())
                .shown("plane's spread")
                .number("offset", KELVINS, plane -> plane.reading() - plane.mean())
                .shown("probe less plane's mean");
    }

    private void materials() {
        Map<Material, PartHeat> hottest = new LinkedHashMap<>();
        for (PartHeat part : state.budget().parts()) {
            hottest.merge(part.material(), part, (a, b) -> b.maxTemperature() > a.maxTemperature() ? b : a);
        }
        table(section("Hottest point of each material"), "materials", List.copyOf(hottest.values()))
                .text("material", part -> part.material().name())
                .text("part", PartHeat::name)
                .number("max_temperature", TEMPERATURE, PartHeat::maxTemperature)
                .number("x", LENGTH, part -> part.hottestPoint().x())
                .number("y", LENGTH, part -> part.hottestPoint().y())
                .number("z", LENGTH, part -> part.hottestPoint().z())
                .optional("service_limit", TEMPERATURE, part -> part.material().serviceLimit())
                .number("margin", KELVINS, LossesOutput::margin)
                .summarisedWith((row, part) -> row.point("hottest_point", part.hottestPoint()))
                .show("material", "part", "max_temperature", "service_limit", "margin")
                .showInReport("x", "y", "z")
                .words("", part -> Double.isNaN(margin(part)) ? "no limit given" : margin(part) < 0 ? "too hot" : "");
    }

    /** How far a part's hottest point is below its service limit; NaN if it has none. */
    private static double margin(PartHeat part) {
        return part.material().serviceLimit().orElse(Double.NaN) - part.maxTemperature();
    }

    private void grids(GridConvergence study) {
        Group grid = section("Grid convergence")
                .paragraph(
                        "The grid's error leaves out that of the dimensions, conductivities and outside coefficients.")
                .group("grid")
                .choice("trend", study.trend())
                .shown("trend")
                .optional("observed_order", NUMBER, study.order())
                .shown("observed order")
                .optional("extrapolated_loss", POWER, study.extrapolated())
                .shown("extrapolated loss")
                .optional("uncertainty", POWER, study.uncertainty())
                .optional("gci", FRACTION, study.uncertainty() / Math.abs(balance.loss()))
                .shown("uncertainty (GCI)");
        saved("grids", grid.table("levels", study.levels()))
                .number("refinement", NUMBER, Level::refinement)
                .count("cells", Level::cells)
                .show()
                .number("loss", POWER, Level::loss)
                // The grids often differ only in the fourth digit.
                .words("loss", level -> Text.significant(level.loss(), 5) + " W");
    }
}
