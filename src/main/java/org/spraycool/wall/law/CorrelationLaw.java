package org.spraycool.wall.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.fluid.Coolant;
import org.spraycool.wall.WallSettings;
import org.spraycool.wall.correlation.BoilingState;
import org.spraycool.wall.correlation.Correlation;
import org.spraycool.wall.correlation.LocalSpray;
import org.spraycool.wall.correlation.LocalValue;
import org.spraycool.wall.correlation.spray.AbbasiCurve;
import org.spraycool.wall.correlation.spray.SprayCorrelations;
import org.spraycool.wall.film.FilmPaths;

/**
 * A correlation on each cell's drops. One for CHF is the top of Abbasi's curve. A cell on which no drop lands is not
 * cooled.
 */
final class CorrelationLaw extends SprayLaw {
    /** The step and the span above the inlet temperature over which the curve is searched for a peak, K. */
    private static final double STEP = 0.25;

    private static final double SPAN = 300;

    /** A warning is given if the liquid's capacity takes more than this share off the correlation's heat. */
    private static final double NOTABLE_CUT = 0.1;

    private final Correlation correlation;
    private final WallSettings settings;
    private final OptionalDouble peak;
    private final Curve[] curves;

    CorrelationLaw(Correlation correlation, WallSettings settings, FilmPaths paths, Coolant coolant) {
        super(paths, coolant, settings.solid());
        this.correlation = correlation;
        this.settings = settings;
        LocalValue flux = correlation.flux(coolant);
        curves = new Curve[deposit.area().length];
        if (correlation.gives() == Correlation.Gives.CHF) {
            BoilingState state = BoilingState.of(coolant);
            LocalValue h = SprayCorrelations.ABBASI_KIM.in(coolant);
            peak = OptionalDouble.of(state.saturation().temperature() + AbbasiCurve.CHF_SUPERHEAT);
            Arrays.setAll(curves, cell -> abbasiCurve(cell, state, h, flux));
        } else {
            peak = correlation.isSinglePhase() || coolant.saturation().isEmpty()
                    ? OptionalDouble.empty()
                    : firstPeak(flux);
            Arrays.setAll(curves, cell -> curve(flux, drops(cell)));
        }
    }

    private Curve abbasiCurve(int cell, BoilingState state, LocalValue coefficient, LocalValue chf) {
        double h = settings.hFactor() * coefficient.at(drops(cell), Double.NaN);
        double critical = settings.chfFactor() * chf.at(drops(cell), Double.NaN);
        return new Curve() {
            @Override
            public double flux(double temperature) {
                if (critical > 0 && temperature > peak.getAsDouble()) {
                    return beyondPeak(cell, state, temperature, critical);
                }
                // The published blend overshoots its own CHF where convection is strong.
                return critical > 0 ? Math.min(critical, AbbasiCurve.flux(h, critical, state, temperature)) : 0;
            }

            @Override
            public double convection(double temperature) {
                return h * (temperature - coolant.inletTemperature());
            }

            @Override
            public double criticalFlux() {
                return critical;
            }
        };
    }

    private OptionalDouble firstPeak(LocalValue flux) {
        LocalSpray typical = typicalDrops();
        return IntStream.rangeClosed(1, (int) (SPAN / STEP))
                .mapToDouble(step -> coolant.inletTemperature() + step * STEP)
                .filter(wall -> flux.at(typical, wall) > 0 && flux.at(typical, wall + STEP) <= flux.at(typical, wall))
                .findFirst();
    }

    private Curve curve(LocalValue flux, LocalSpray drops) {
        double inlet = coolant.inletTemperature();
        if (correlation.isSinglePhase()) {
            double h = settings.hFactor() * flux.at(drops, inlet + 1);
            return temperature -> h * (temperature - inlet);
        }
        double top = peak.isPresent() ? flux.at(drops, peak.getAsDouble()) : Double.POSITIVE_INFINITY;
        return new Curve() {
            /** The factor goes from that of h at the curve's foot to that of CHF at its peak. */
            @Override
            public double flux(double temperature) {
                double unscaled = flux.at(drops, temperature);
                double share = unscaled < top ? Math.max(0, unscaled / top) : 1;
                return unscaled / ((1 - share) / settings.hFactor() + share / settings.chfFactor());
            }

            @Override
            public double criticalFlux() {
                return settings.chfFactor() * top;
            }
        };
    }

    @Override
    public Curve at(int cell, Arrival liquid) {
        return curves[cell];
    }

    @Override
    public OptionalDouble peakTemperature() {
        return peak;
    }

    @Override
    public WallLaw withFlow(double factor) {
        return new CorrelationLaw(correlation, settings, paths.scaled(factor), coolant);
    }

    @Override
    public List<ModelDescriptor> models() {
        return correlation.gives() == Correlation.Gives.CHF
                ? List.of(SprayCorrelations.ABBASI_KIM.descriptor(), AbbasiCurve.DESCRIPTOR, correlation.descriptor())
                : List.of(correlation.descriptor());
    }

    @Override
    List<ResultWarning> check(double[] temperature) {
        return correlation.gives() == Correlation.Gives.CHF ? checkAbbasiCurve(temperature) : checkCurve(temperature);
    }

    private List<ResultWarning> checkAbbasiCurve(double[] temperature) {
        LocalSpray typical = typicalDrops();
        BoilingState state = BoilingState.of(coolant);
        List<ResultWarning> warnings = new ArrayList<>(SprayCorrelations.ABBASI_KIM.check(typical, coolant));
        warnings.addAll(AbbasiCurve.check(typical, state, hottest(temperature)));
        if (!correlation.equals(SprayCorrelations.ABBASI_CHF)) {
            warnings.addAll(correlation.check(typical, coolant));
        }
        warnings.addAll(checkBeyondPeak(state, temperature));
        return warnings;
    }

    private List<ResultWarning> checkCurve(double[] temperature) {
        List<ResultWarning> warnings =
                new ArrayList<>(correlation.check(typicalDrops(), coolant, hottest(temperature)));
        double[] flux = new double[temperature.length];
        evaluate(temperature, flux, new double[flux.length]);
        double carried = MapArithmetic.integral(flux, surfaceArea);
        double[] unlimited = MapArithmetic.of(
                surfaceArea.length, cell -> surfaceArea[cell] > 0 ? curves[cell].flux(temperature[cell]) : 0);
        double free = MapArithmetic.integral(unlimited, surfaceArea);
        if (free > 0 && carried < (1 - NOTABLE_CUT) * free) {
            warnings.add(new ResultWarning(
                    WarningKind.LIQUID_LIMIT,
                    Text.format(
                            "The liquid can carry only %.0f%% of the heat that the correlation gives on the test surface,"
                                    + " so the flow limits the cooling there.",
                            100 * carried / free),
                    "Check that the correlation and its constants belong to this spray."));
        }
        return warnings;
    }
}
