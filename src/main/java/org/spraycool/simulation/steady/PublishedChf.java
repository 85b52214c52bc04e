package org.spraycool.simulation.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.fluid.Coolant;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.spray.analytic.Footprint;
import org.spraycool.spray.impact.ImpactMap;
import org.spraycool.spray.nozzle.Emitter;
import org.spraycool.wall.correlation.Correlation;
import org.spraycool.wall.correlation.Correlations;
import org.spraycool.wall.correlation.Finish;
import org.spraycool.wall.correlation.LocalSpray;
import org.spraycool.wall.correlation.LocalValue;
import org.spraycool.wall.correlation.pool.PoolBoiling;
import org.spraycool.wall.correlation.pool.PoolChf;
import org.spraycool.wall.correlation.spray.EllipseModel;
import org.spraycool.wall.correlation.spray.SprayCorrelations;

/** The CHF of the whole surface by each published model, with any way in which it is not used as its authors used it. */
final class PublishedChf {
    /** A footprint may overhang by this share of its size and still count as on the surface. */
    private static final double OVERHANG = 0.03;

    private final SprayResult spray;
    private final Coolant coolant;
    private final Optional<Emitter> cone;

    PublishedChf(SprayResult spray, Coolant coolant) {
        this.spray = spray;
        this.coolant = coolant;
        Emitter first = spray.emitters().get(0);
        boolean fits = spray.emitters().size() == 1
                && spray.outline().holes().isEmpty()
                && first.isUniformFullCone()
                && first.footprint().isPresent();
        cone = fits && liesOn(first, spray.outline()) ? Optional.of(first) : Optional.empty();
    }

    static List<ChfResult.Published> inPool(PoolBoiling pool) {
        return Stream.of(PoolChf.values())
                .map(model -> new ChfResult.Published(model.descriptor().name(), pool.criticalFlux(model), true, ""))
                .toList();
    }

    /** Visaria and Mudawar's model, with the exact geometry. */
    OptionalDouble ellipseModel() {
        return cone.map(emitter -> OptionalDouble.of(inEllipse(SprayCorrelations.ESTES_MUDAWAR, emitter)))
                .orElse(OptionalDouble.empty());
    }

    List<ChfResult.Published> all(Finish finish) {
        if (spray.tracking().capturedFraction() == 0) {
            return List.of();
        }
        List<ChfResult.Published> all = new ArrayList<>();
        LocalSpray mean = new LocalSpray(
                MapArithmetic.mean(spray.map().volumeFlux(), spray.area()),
                spray.tracking().sauterDiameter(),
                MapArithmetic.mean(spray.map().pressure(), spray.area()));
        for (Correlation model : Correlations.chf()) {
            boolean inRange = model.check(mean, coolant).isEmpty()
                    && model.name().equals(SprayCorrelations.THIAGARAJAN_MICROPOROUS.name())
                            == (finish == Finish.MICROPOROUS);
            if (model.usesPressure()) {
                all.add(new ChfResult.Published(
                        model.name() + "/local",
                        meanOfLocal(model),
                        inRange,
                        "It is averaged over the surface; its authors gave it for one point."));
                continue;
            }
            String departure = model.descriptor().departure();
            cone.ifPresent(emitter -> all.add(new ChfResult.Published(
                    model.name() + "/ellipse",
                    inEllipse(model, emitter),
                    inRange && EllipseModel.isTestedAt(emitter.nozzle().inclination()),
                    (departure + " " + (emitter.nozzle().inclination() == 0 ? "" : EllipseModel.DESCRIPTOR.departure()))
                            .strip())));
            boolean fittedOnMean = !departure.isEmpty();
            if (cone.isEmpty() || fittedOnMean) {
                String onMean = fittedOnMean
                        ? ""
                        : "It is applied to the mean volume flux; its authors used the flux at the edge of one cone.";
                double flux = model.value(mean, coolant);
                all.add(new ChfResult.Published(model.name() + "/mean-flux", flux, inRange, onMean));
            }
        }
        return all;
    }

    private double inEllipse(Correlation model, Emitter emitter) {
        Footprint footprint = emitter.footprint().orElseThrow();
        LocalSpray mean = new LocalSpray(emitter.flowRate() / footprint.area(), emitter.sauterDiameter(), 0);
        return EllipseModel.flux(
                model, mean, coolant, footprint.f1(), spray.outline().area() / footprint.area());
    }

    private double meanOfLocal(Correlation model) {
        ImpactMap map = spray.map();
        LocalValue chf = model.in(coolant);
        IntFunction<LocalSpray> drops =
                cell -> new LocalSpray(map.volumeFlux()[cell], map.sauterDiameter()[cell], map.pressure()[cell]);
        double[] local = MapArithmetic.of(spray.area().length, cell -> chf.at(drops.apply(cell), Double.NaN));
        return MapArithmetic.mean(local, spray.area());
    }

    private static boolean liesOn(Emitter emitter, Outline outline) {
        Footprint footprint = emitter.footprint().orElseThrow();
        double cos = Math.cos(emitter.nozzle().azimuth());
        double sin = Math.sin(emitter.nozzle().azimuth());
        for (int degrees = 0; degrees < 360; degrees += 5) {
            double along = (1 - OVERHANG) * footprint.semiMajor() * Math.cos(Math.toRadians(degrees));
            double across = (1 - OVERHANG) * footprint.semiMinor() * Math.sin(Math.toRadians(degrees));
            if (!outline.contains(
                    footprint.centre().x() + along * cos - across * sin,
                    footprint.centre().y() + along * sin + across * cos)) {
                return false;
            }
        }
        return true;
    }
}
