package org.spraycool.study.calibrate;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.study.calibrate.Calibrated.Residual;
import org.spraycool.study.calibrate.MeasuredPoint.PointType;
import org.spraycool.study.calibrate.MeasuredPoint.Unusable;
import org.spraycool.wall.WallFactors;
import org.spraycool.wall.WallModel;
import org.spraycool.wall.interval.Calibration;
import org.spraycool.wall.interval.Calibration.Reading;
import org.spraycool.wall.interval.FactorProcess;
import org.spraycool.wall.interval.PoolConditions;
import org.spraycool.wall.interval.RigScatter;
import org.spraycool.wall.interval.WallConditions;
import org.spraycool.wall.interval.WallErrors;

/** Turns the measurements of one run into readings of the wall's factors. */
final class RunReadings {
    private static final int CURVE_POINTS = 20;

    /** The steps in the logarithms of the convection and the boiling factor over which their effects are found. */
    private static final double CONVECTION_STEP = 0.1;

    private static final double BOILING_STEP = 0.3;

    /** The standard deviation of a surface temperature whose table states none, K. */
    private static final double THERMOCOUPLE = 0.3;

    private final Simulation simulation;
    private final MeasuredRun run;
    private final Case plain;
    private final ModelCurve uncalibrated;
    final WallConditions conditions;
    private final SortedPoints points;
    private final List<Reading> chf = new ArrayList<>();
    private final OptionalDouble leastChf;

    private List<Reading> curve = List.of();
    private WallFactors linearisedAt = WallFactors.NONE;

    RunReadings(Simulation simulation, MeasuredRun run, int mostCurvePoints, List<ResultWarning> warnings) {
        this.simulation = simulation;
        this.run = run;
        plain = run.given()
                .withWall(run.given().wall().withFactors(WallFactors.NONE).withCalibration(Optional.empty()));
        uncalibrated = solve(plain);
        conditions = uncalibrated
                .errors()
                .orElseThrow(() -> new Unusable(
                        run.points().get(0),
                        "at this row's conditions no liquid lands on the test surface",
                        "Check the nozzle's position and inclination."))
                .conditions();
        points = new SortedPoints(run, uncalibrated, mostCurvePoints, warnings);
        double prior = new FactorProcess(List.of()).chf(conditions).deviation();
        for (MeasuredPoint burnout : points.burnouts) {
            double factor = factor(burnout);
            // A wide bracket has hard ends, so a distant model may pull it by about one deviation and no more.
            double own = Math.min(burnout.fluxDeviation(), prior * prior / Math.abs(Math.log(factor)));
            chf.add(Reading.ofChf(factor, Math.hypot(RigScatter.REPEATABILITY, own)));
        }
        // A flux far below the model's CHF says nothing of it.
        leastChf = points.highest
                .filter(point -> point.flux() > uncalibrated.chf().orElseThrow().flux() / SortedPoints.IMPLAUSIBLE)
                .map(point -> OptionalDouble.of(factor(point)))
                .orElse(OptionalDouble.empty());
    }

    /** The readings, with the deviations of the burnouts and of the curve multiplied. */
    Calibration.Run readings(double chfScatter, double curveScatter) {
        double[] fluxes =
                points.curve.stream().mapToDouble(MeasuredPoint::flux).sorted().toArray();
        boolean spans = conditions instanceof PoolConditions && fluxes.length > 0;
        List<Double> span = spans ? List.of(fluxes[0], fluxes[fluxes.length - 1]) : List.of();
        return new Calibration.Run(conditions, widened(chf, chfScatter), leastChf, widened(curve, curveScatter), span);
    }

    /** Sets the run's points against the calibrated model. The errors are those of its readings when each is left out. */
    List<Residual> residuals(Calibration calibration, Iterator<Double> leftOutErrors) {
        ModelCurve after = solve(Calibrator.with(plain, calibration));
        List<Residual> residuals = new ArrayList<>();
        for (int index = 0; index < chf.size(); index++) {
            residuals.add(
                    ofChf(points.burnouts.get(index), after, chf.get(index).value() - leftOutErrors.next()));
        }
        for (int index = 0; index < curve.size(); index++) {
            residuals.add(ofCurve(points.curve.get(index), curve.get(index), after, leftOutErrors.next()));
        }
        points.highest.ifPresent(point -> residuals.add(ofChf(point, after, Double.NaN)));
        return residuals;
    }

    private Residual ofChf(MeasuredPoint point, ModelCurve after, double leftOutLogFactor) {
        ChfResult found = after.chf().orElseThrow();
        double leftOut = found.flux()
                * Math.exp(leftOutLogFactor)
                / after.errors().orElseThrow().factors().chf();
        double before = uncalibrated.chf().orElseThrow().flux();
        return new Residual(point, run, before, found.flux(), found.low(), found.high(), leftOut);
    }

    private Residual ofCurve(MeasuredPoint point, Reading reading, ModelCurve after, double leftOutError) {
        double liquid = after.liquid();
        double excess = after.excess(point.flux());
        WallErrors.Ratios interval = after.errors()
                .orElseThrow()
                .excess((convection, boiling) ->
                        Math.pow(convection, -reading.convection()) * Math.pow(boiling, -reading.boiling()));
        return new Residual(
                point,
                run,
                liquid + uncalibrated.excess(point.flux()),
                liquid + excess,
                liquid + excess * interval.low(),
                liquid + excess * interval.high(),
                liquid + (point.temperature() - liquid) * Math.exp(leftOutError));
    }

    /**
     * Linearises the curve's readings about new factors; false if they are too near the last ones to matter.
     *
     * @param share of the step from the last factors that is taken, in their logarithms
     */
    boolean linearise(WallFactors wanted, double share) {
        double towardConvection = Math.log(wanted.convection() / linearisedAt.convection());
        double towardBoiling = Math.log(wanted.boiling() / linearisedAt.boiling());
        boolean near = Math.abs(towardConvection) < CONVECTION_STEP / 2 && Math.abs(towardBoiling) < BOILING_STEP / 2;
        if (points.curve.isEmpty() || (near && !curve.isEmpty())) {
            return false;
        }
        WallFactors at = new WallFactors(
                wanted.chf(),
                linearisedAt.convection() * Math.exp(share * towardConvection),
                linearisedAt.boiling() * Math.exp(share * towardBoiling));
        WallModel model = Calibrator.modelOf(plain);
        ModelCurve here = with(at);
        ModelCurve moreConvection =
                model.needsSpray() ? with(at.times(new WallFactors(1, Math.exp(CONVECTION_STEP), 1))) : here;
        ModelCurve moreBoiling = model.hasNucleateBoiling() && here.chf().isPresent()
                ? with(at.times(new WallFactors(1, 1, Math.exp(BOILING_STEP))))
                : here;
        List<Reading> readings = new ArrayList<>();
        for (MeasuredPoint point : points.curve) {
            double predicted = here.excess(point.flux());
            double measured = point.temperature() - here.liquid();
            double convection = Math.log(predicted / moreConvection.excess(point.flux())) / CONVECTION_STEP;
            double boiling = Math.log(predicted / moreBoiling.excess(point.flux())) / BOILING_STEP;
            double value = Math.log(predicted / measured)
                    + convection * Math.log(at.convection())
                    + boiling * Math.log(at.boiling());
            // An error of flux acts as one of both factors together.
            double stated = Math.hypot(
                    Math.max(THERMOCOUPLE, point.temperatureDeviation()) / measured,
                    (convection + boiling) * point.fluxDeviation());
            readings.add(Reading.ofCurve(convection, boiling, value, Math.hypot(RigScatter.CURVE_SHAPE, stated)));
        }
        curve = readings;
        linearisedAt = at;
        return true;
    }

    private ModelCurve with(WallFactors factors) {
        return factors.equals(WallFactors.NONE)
                ? uncalibrated
                : solve(plain.withWall(plain.wall().withFactors(factors)));
    }

    private ModelCurve solve(Case given) {
        return ModelCurve.of(simulation, given, run.hasCurve() ? CURVE_POINTS : 1);
    }

    private double factor(MeasuredPoint point) {
        String name = (point.type() == PointType.CHF ? "a chf of " : "a heat_flux of ")
                + Text.significant(point.flux() / 1e4, 4) + " W/cm²";
        ChfResult predicted = uncalibrated
                .chf()
                .orElseThrow(() -> new Unusable(
                        point, name + " is given, but the case's fluid does not boil", "Check the fluid."));
        if (Math.abs(Math.log(point.flux() / predicted.flux())) > Math.log(SortedPoints.IMPLAUSIBLE)) {
            throw new Unusable(
                    point,
                    name + " is too far from the model's CHF of " + Text.significant(predicted.flux() / 1e4, 3)
                            + " W/cm² for any rig",
                    "Check the units of this row's columns.");
        }
        try {
            return ChfFactorSearch.chfFactor(simulation, plain, point.flux(), predicted.flux());
        } catch (InvalidCaseException unreachable) {
            throw new Unusable(point, name + " is more than the liquid that lands can carry", unreachable.suggestion());
        }
    }

    private static List<Reading> widened(List<Reading> readings, double factor) {
        return readings.stream()
                .map(reading -> reading.withDeviation(factor * reading.deviation()))
                .toList();
    }
}
