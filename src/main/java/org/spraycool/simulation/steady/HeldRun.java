package org.spraycool.simulation.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Workers;
import org.spraycool.simulation.CooledWall;
import org.spraycool.simulation.PreparedCase;
import org.spraycool.simulation.array.HeaterReadings;
import org.spraycool.simulation.array.HeldArray;
import org.spraycool.simulation.array.PowerWarnings;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.array.Sensors;
import org.spraycool.simulation.array.SubstrateSolver;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SurfaceResult;
import org.spraycool.wall.law.WallLaw;

/** A surface that is held at one temperature. It cannot burn out, so it may also be held beyond CHF. */
public final class HeldRun {
    private final PreparedCase prepared;
    private final CooledWall cooled;
    private final WallLaw law;
    private final SensorArray array;
    private final Workers workers;

    public HeldRun(PreparedCase prepared, Workers workers) {
        this.prepared = prepared;
        this.workers = workers;
        cooled = new CooledWall(prepared);
        law = cooled.law;
        array = cooled.resolved.given.sensorArray().orElseThrow();
    }

    public Result solve() {
        double[] held = {array.temperature().orElseThrow()};
        return sweep(held, new ArrayList<>(), Progress.NONE).last();
    }

    /** Over the array's range of temperatures; or else up to CHF, or to the case's temperature if there is none. */
    public BoilingCurve curve(int count, List<ResultWarning> warnings, Progress progress) {
        double cold = law.coolantTemperature();
        double end = array.temperatureRange()
                .map(SensorArray.Range::to)
                .or(() -> cooled.chfLaw.map(wall -> wall.peakTemperature().orElseThrow()))
                .orElse(array.temperature().orElseThrow());
        double start = array.temperatureRange().map(SensorArray.Range::from).orElse(cold + (end - cold) / count);
        double[] held = MapArithmetic.of(count, at -> at == count - 1 ? end : start + (end - start) * at / (count - 1));
        return sweep(held, warnings, progress);
    }

    /** An array at one position gives the curve itself. One at several stands in turn under a surface that is held evenly. */
    private BoilingCurve sweep(double[] temperatures, List<ResultWarning> warnings, Progress progress) {
        List<BoilingCurve.Local> local = DoubleStream.of(temperatures)
                .mapToObj(temperature -> new BoilingCurve.Local(temperature, new ArrayList<>()))
                .toList();
        Optional<SubstrateSolver> substrate =
                cooled.resolved.substrate.map(plan -> new SubstrateSolver(plan, law.coolantTemperature(), workers));
        int positions = array.positions().size();
        int count = temperatures.length;
        List<BoilingCurve.Point> points = new ArrayList<>();
        SurfaceResult last = at(law, temperatures[count - 1]);
        List<ResultWarning> ofLast = List.of();
        for (int position = 0; position < positions; position++) {
            DoubleFunction<HeldArray.State> held = heldAt(position, substrate);
            for (int point = 0; point < count; point++) {
                HeldArray.State state = held.apply(temperatures[point]);
                local.get(point).positions().add(state.readings());
                ofLast = state.warnings();
                if (positions == 1) {
                    last = state.surface();
                    points.add(point(last, state.readings().supply()));
                } else if (position == 0) {
                    points.add(point(at(law, temperatures[point]), Optional.empty()));
                }
                progress.update("curve", (long) position * count + point + 1, (long) positions * count);
            }
        }
        warnings.addAll(ofLast);
        warnings.addAll(PowerWarnings.of(array, local));
        Result result = prepared.result(
                Optional.of(cooled),
                Optional.empty(),
                Optional.of(last),
                chf(temperatures[count - 1]),
                Optional.empty(),
                warnings,
                local.get(count - 1).positions());
        return new BoilingCurve(points, result, local);
    }

    /** The array at one position, against its temperature. Without a substrate it only reads the surface. */
    private DoubleFunction<HeldArray.State> heldAt(int position, Optional<SubstrateSolver> substrate) {
        if (substrate.isPresent()) {
            return new HeldArray(array, position, cooled.surface, law, substrate.get())::solve;
        }
        return temperature -> {
            SurfaceResult surface = at(law, temperature);
            var thermal = Sensors.read(array, position, surface, OptionalDouble.of(law.inletTemperature()));
            return new HeldArray.State(surface, new HeaterReadings(thermal, Optional.empty()), List.of());
        };
    }

    private BoilingCurve.Point point(SurfaceResult surface, Optional<HeaterReadings.Supply> supply) {
        return cooled.point(
                surface,
                supply.map(HeaterReadings.Supply::totalPower).orElse(surface.meanFlux() * surface.totalArea()),
                supply.map(HeaterReadings.Supply::lost).orElse(0.0));
    }

    /** The CHF of the whole surface with every heater working. */
    private Optional<ChfResult> chf(double temperature) {
        return cooled.chfLaw.map(wall -> {
            double peak = wall.peakTemperature().orElseThrow();
            SurfaceResult top = at(wall, peak);
            OptionalDouble ratio = top.meanFlux() > 0 && temperature <= peak
                    ? OptionalDouble.of(at(law, temperature).meanFlux() / top.meanFlux())
                    : OptionalDouble.empty();
            return new ChfEstimate(cooled, top.meanFlux() * top.totalArea(), peak, Optional.empty(), 0)
                    .result(OptionalDouble.empty(), ratio);
        });
    }

    private SurfaceResult at(WallLaw wall, double temperature) {
        return cooled.surface.cooledBy(wall, MapArithmetic.filled(cooled.surface.area().length, temperature));
    }
}
