package org.spraycool.spray.impact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Vector3;
import org.spraycool.fluid.Liquid;
import org.spraycool.spray.Spray;
import org.spraycool.spray.Tracking;
import org.spraycool.spray.flight.Fate;
import org.spraycool.spray.flight.ParcelBatch;

/** The share of the flow that meets each fate, and sums over the drops that land on the test surface. */
public final class ImpactTotals {
    private static final byte ON_SURFACE = Fate.ON_SURFACE.code();

    final long[] parcels = new long[Fate.values().length];
    final double[] flows = new double[parcels.length];

    /** Those of {@link GridTally}, over the whole test surface. */
    private final double[] sums = new double[GridTally.SUMS];

    /** Sums of the captured flow times each of these. */
    private double launchSpeed;

    private double warming;

    private final double[] flowByRegime = new double[ImpactRegime.values().length];
    private final List<Double> capturedFractions = new ArrayList<>();
    private final Spray spray;
    private final double weberScale;

    public ImpactTotals(Spray spray) {
        this.spray = spray;
        Liquid liquid = spray.medium().liquid();
        weberScale = liquid.density() / liquid.surfaceTension();
    }

    /** Counts a batch, marks in it the parcels that landed on the test surface, and returns their number. */
    int addPoints(ParcelBatch batch, @Nullable Outline surface, double launched, double speedAtLaunch) {
        boolean plain = surface == null
                || (surface.several().isEmpty() && surface.holes().isEmpty());
        int captured = 0;
        double flowSum = 0;
        double warmingSum = 0;
        int regime = 0;
        double inRegime = 0;
        for (int i = 0; i < batch.count; i++) {
            double flow = launched - launched * batch.evaporated[i];
            if (batch.fate[i] == ParcelBatch.LANDED
                    && (surface == null
                            || (plain
                                    ? surface.encloses(batch.x[i], batch.y[i])
                                    : surface.contains(batch.x[i], batch.y[i])))) {
                double square = batch.vx[i] * batch.vx[i] + batch.vy[i] * batch.vy[i] + batch.vz[i] * batch.vz[i];
                batch.fate[i] = ON_SURFACE;
                captured++;
                flowSum += flow;
                warmingSum += flow * batch.warming[i];
                int own = regimeOf(square * batch.diameter[i]);
                if (own != regime) {
                    flowByRegime[regime] += inRegime;
                    regime = own;
                    inRegime = 0;
                }
                inRegime += flow;
            } else {
                parcels[batch.fate[i]]++;
                flows[batch.fate[i]] += flow;
            }
        }
        flowByRegime[regime] += inRegime;
        parcels[ON_SURFACE] += captured;
        launchSpeed += flowSum * speedAtLaunch;
        warming += warmingSum;
        return captured;
    }

    /** Counts a tube's flow onto the test surface, with the sums that each unit of it carries. */
    void addCaptured(double launched, double[] carried, double speedAtLaunch) {
        double flow = launched * carried[GridTally.FLOW];
        launchSpeed += flow * speedAtLaunch;
        warming += launched * carried[TubeDeposit.WARMING];
        flowByRegime[regimeOf(carried[TubeDeposit.SAMPLED_INERTIA])] += flow;
    }

    private int regimeOf(double speedSquaredTimesDiameter) {
        return ImpactRegime.of(weberScale * speedSquaredTimesDiameter).code();
    }

    /** Adds a finished replicate. Whatever is missing from its nozzles' flow has evaporated. */
    public void add(Landings replicate) {
        ImpactTotals other = replicate.totals;
        double[] captured = replicate.onSurface.total();
        other.flows[ON_SURFACE] = captured[GridTally.FLOW];
        if (spray.heating().isPresent()) {
            other.flows[Fate.EVAPORATED.code()] += Math.max(0, spray.flowRate() - MapArithmetic.total(other.flows));
        }
        capturedFractions.add(other.fraction(Fate.ON_SURFACE));
        Arrays.setAll(parcels, fate -> parcels[fate] + other.parcels[fate]);
        MapArithmetic.add(flows, 1, other.flows);
        MapArithmetic.add(sums, 1, captured);
        MapArithmetic.add(flowByRegime, 1, other.flowByRegime);
        launchSpeed += other.launchSpeed;
        warming += other.warming;
    }

    public long parcels(Fate fate) {
        return parcels[fate.code()];
    }

    /** The share of all the flow that met a fate. */
    public double fraction(Fate fate) {
        return flows[fate.code()] / MapArithmetic.total(flows);
    }

    /** The share of their speed that the captured drops lost in flight. */
    public double slowing() {
        return ratio(launchSpeed - sums[GridTally.SPEED], launchSpeed);
    }

    /** The means over the replicates that were added. */
    public Tracking summarise(List<ImpactMap> maps, List<ResultWarning> warnings) {
        int replicates = capturedFractions.size();
        double scatter = 0;
        for (double own : capturedFractions) {
            scatter += Math.pow(own - fraction(Fate.ON_SURFACE), 2);
        }
        double flow = sums[GridTally.FLOW];
        double inRegimes = MapArithmetic.total(flowByRegime);
        double[] momentum = MapArithmetic.times(sums, spray.medium().liquid().density() / replicates);
        return new Tracking(
                maps,
                Stream.of(Fate.values())
                        .map(fate -> new Tracking.FateShare(fate, parcels(fate), fraction(fate)))
                        .toList(),
                Stream.of(ImpactRegime.values())
                        .map(regime -> new Tracking.RegimeShare(regime, ratio(flowByRegime[regime.code()], inRegimes)))
                        .toList(),
                Math.sqrt(scatter / (replicates * (replicates - 1.0))),
                ratio(sums[GridTally.SPEED], flow),
                ratio(flow, sums[GridTally.SURFACE]),
                spray.coolant().inletTemperature() + ratio(warming, flow),
                new Vector3(momentum[GridTally.ALONG_X], momentum[GridTally.ALONG_Y], -momentum[GridTally.NORMAL]),
                warnings);
    }

    private static double ratio(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }
}
