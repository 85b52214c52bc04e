package org.spraycool.wall.interval;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.ValidRange;
import org.spraycool.base.WarningKind;

/**
 * Where the default spray model has measurements behind it, and how much less certain it is elsewhere. The widening
 * outside the fitted range is assumed.
 */
public final class FittedRange {
    public static final FittedRange DECLARED =
            new FittedRange(limit -> new double[] {FitFile.number(limit.key(), 0), FitFile.number(limit.key(), 1)});

    /** Beyond this Prandtl number a liquid is an oil, or too cold to be like those that the convection was measured on. */
    private static final ValidRange PRANDTL = ValidRange.upTo("Prandtl number", 30, "");

    private static final double PRANDTL_WIDENING = 0.15;

    /** Under an array, the low end of CHF falls with this power of the surface's width beyond the data, to half at most. */
    private static final double ARRAY_EXPONENT = 0.35;

    private static final double OTHER_NOZZLES = 0.14;

    /** One coating was measured, in one fluid. */
    private static final double COATING = 0.1;

    private static final double MOST = 0.6;

    /** A departure that adds less than this to the deviation hardly shows in the interval, and is not warned of. */
    private static final double SLIGHT = 0.05;

    private final Map<Limit, ValidRange> ranges = new EnumMap<>(Limit.class);

    /** The deviation grows by {@code below} or {@code above} for each factor of e outside the range. */
    private enum Limit {
        /** Widens faster below the range, toward the critical point, where nothing was measured. */
        DENSITY_RATIO("ρf/ρg", "", 0.65, 0.14),
        LATENT_HEAT("latent heat", "kJ/kg", 0.08, 0.08),
        VOLUME_FLUX("mean volume flux", "m/s", 0.12, 0.2),
        SAUTER_DIAMETER("Sauter diameter", "µm", 0.25, 0.25),
        SPEED("impact speed", "m/s", 0.2, 0.2),
        /** CHF is reported to fall sharply at steep tilts. */
        INCLINATION("mean angle of impact", "deg", 0, 1.2),
        COVER("share of the surface under the drops", "%", 0.2, 0),
        WIDTH("surface width", "mm", 0.15, 0.15),
        SUBCOOLING("subcooling as cp ΔT/hfg", "", 0, 0.5);

        private final String quantity;
        private final String unit;
        private final double below;
        private final double above;

        Limit(String quantity, String unit, double below, double above) {
            this.quantity = quantity;
            this.unit = unit;
            this.below = below;
            this.above = above;
        }

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean isOfFluid() {
            return this == DENSITY_RATIO || this == LATENT_HEAT;
        }

        double value(SprayConditions at) {
            return switch (this) {
                case DENSITY_RATIO -> at.coolant().densityRatio();
                case LATENT_HEAT -> at.coolant().latentHeat() / 1e3;
                case VOLUME_FLUX -> at.landing().volumeFlux();
                case SAUTER_DIAMETER -> at.landing().sauterDiameter() * 1e6;
                case SPEED -> at.landing().speed();
                case INCLINATION -> Math.toDegrees(at.landing().inclination());
                case COVER -> at.landing().cover() * 100;
                case WIDTH -> at.landing().width() * 1e3;
                case SUBCOOLING -> at.coolant().jakob();
            };
        }
    }

    private FittedRange(Function<Limit, double[]> ends) {
        for (Limit limit : Limit.values()) {
            double[] span = ends.apply(limit);
            ranges.put(limit, new ValidRange(limit.quantity, span[0], span[1], limit.unit));
        }
    }

    /** The span of some measurements, to two digits. Only those of {@code covered} set the range of fluids. */
    public static FittedRange of(List<SprayConditions> all, List<SprayConditions> covered) {
        return new FittedRange(limit -> {
            DoubleSummaryStatistics span = (limit.isOfFluid() ? covered : all)
                    .stream().mapToDouble(limit::value).summaryStatistics();
            return new double[] {limit.below > 0 ? rounded(span.getMin()) : 0, rounded(span.getMax())};
        });
    }

    private static double rounded(double value) {
        return Double.parseDouble(Text.significant(value, 2));
    }

    /** As {@link FitFile} holds them. */
    String lines() {
        StringBuilder text = new StringBuilder();
        ranges.forEach((limit, range) -> text.append(limit.key() + " = " + Text.significant(range.low(), 2) + " "
                + Text.significant(range.high(), 2) + "\n"));
        return text.toString();
    }

    public List<ValidRange> ranges() {
        return Stream.concat(ranges.values().stream(), Stream.of(PRANDTL)).toList();
    }

    private ValidRange range(Limit limit) {
        return Objects.requireNonNull(ranges.get(limit));
    }

    /** What being outside the data adds, in quadrature, to the deviation of the logarithm of CHF or of h. */
    double deviation(SprayConditions at) {
        double total = Math.hypot(at.chamber().fullCones() ? 0 : OTHER_NOZZLES, at.coated() ? COATING : 0);
        for (Limit limit : Limit.values()) {
            total = Math.hypot(total, deviation(limit, at));
        }
        return Math.min(MOST, Math.hypot(total, viscousDeviation(at)));
    }

    private double deviation(Limit limit, SprayConditions at) {
        double value = limit.value(at);
        ValidRange range = range(limit);
        if (value > range.high()) {
            return limit.above * Math.log(value / range.high());
        }
        return value > 0 && value < range.low() ? limit.below * Math.log(range.low() / value) : 0;
    }

    private static double viscousDeviation(SprayConditions at) {
        return PRANDTL_WIDENING * Math.max(0, Math.log(at.coolant().prandtl() / PRANDTL.high()));
    }

    /**
     * How far the logarithm of CHF's low end lies below that of a symmetric interval. On a large face the liquid of the
     * inner nozzles drains under the outer ones, and can flood them. The model has no such loss.
     */
    double shortfall(SprayConditions at) {
        double beyond = Math.log(Limit.WIDTH.value(at) / range(Limit.WIDTH).high());
        return at.chamber().array() && beyond > 0 ? Math.min(Math.log(2), ARRAY_EXPONENT * beyond) : 0;
    }

    private String describe(Limit limit, SprayConditions at) {
        double value = limit.value(at);
        ValidRange range = range(limit);
        boolean high = value > range.high();
        String unit = range.unit().isEmpty() ? "" : " " + range.unit();
        return range.quantity() + " " + Text.significant(value, 2) + unit + " (" + (high ? "up" : "down") + " to "
                + Text.significant(high ? range.high() : range.low(), 3) + unit + " in the data)";
    }

    /** One warning for all the ways in which a case is unlike the data. */
    public Optional<ResultWarning> warning(SprayConditions at, String fluid, boolean calibrated) {
        List<String> departures = new ArrayList<>();
        if (viscousDeviation(at) > SLIGHT || !at.coolant().boils() || deviation(Limit.LATENT_HEAT, at) > SLIGHT) {
            departures.add("its fluid is " + fluid);
        } else if (deviation(Limit.DENSITY_RATIO, at) > SLIGHT) {
            departures.add("its fluid is " + fluid + " with " + describe(Limit.DENSITY_RATIO, at));
        }
        if (!at.chamber().fullCones()) {
            departures.add("a nozzle that is no full cone");
        }
        Stream.of(Limit.values())
                .filter(limit -> !limit.isOfFluid() && deviation(limit, at) > SLIGHT)
                .forEach(limit -> departures.add(describe(limit, at)));
        if (shortfall(at) > SLIGHT) {
            departures.add("several nozzles on so large a face, which can lower CHF");
        }
        if (departures.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new ResultWarning(
                WarningKind.OUT_OF_RANGE,
                "The default wall model was fitted mostly on fluorinated coolants under full cones. This case differs: "
                        + String.join("; ", departures) + ". The 90% intervals are wider to allow for that"
                        + (calibrated
                                ? ", except near the calibration's points."
                                : "; measure a few points and use 'calibrate' to narrow them.")));
    }
}
