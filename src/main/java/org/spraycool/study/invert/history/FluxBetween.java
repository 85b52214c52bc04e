package org.spraycool.study.invert.history;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Vector3;
import org.spraycool.heater.Probe;
import org.spraycool.heater.grid.Network;
import org.spraycool.heater.grid.Patch;
import org.spraycool.heater.grid.PointInterpolation;
import org.spraycool.heater.solver.Flows;
import org.spraycool.heater.solver.ReducedBasis;
import org.spraycool.study.logs.model.Signals;

/**
 * What the probes feel of the flux away from the stations, beyond the straight lines that the smoother draws there. The
 * flux at a point is taken as a smooth curve through the stations' fluxes, each shifted in time to when the front
 * reaches the point. A front much narrower than the probes' spacing thus keeps its shape.
 */
final class FluxBetween {
    /** The front moves from one station to the next in about this many steps. */
    private static final int STEPS = 16;

    /** The front is followed for this many spacings beyond the stations. */
    private static final double REACH = 4;

    /** The flux beyond a station is in doubt by at least this share of it. */
    private static final double LEAST_DOUBT = 0.2;

    private final ProbedHeater probed;
    private final PreparedLog log;
    private final ReducedHeater heater;
    private final Modes modes;

    /** A station's flux, so many seconds later. */
    private record Delayed(int station, double delay) {}

    /** By reciprocity, a basis that holds the responses to heat at the probes gives their response to any flux. */
    FluxBetween(ProbedHeater probed) {
        this.probed = probed;
        log = probed.log;
        List<Vector3> points = probed.stations.probes.stream().map(Probe::at).toList();
        ReducedBasis basis =
                probed.krylov.basis(points.stream().map(this::wattAt).toList());
        heater = new ReducedHeater(probed.krylov, basis, probed.stations, probed.shares, points);
        modes = heater.modes(heater.uniform(probed.krylov.reference), probed.krylov.runOffH);
    }

    /** A watt at a point, shared among the nodes as they share in its temperature. */
    private double[] wattAt(Vector3 at) {
        Network network = probed.krylov.model.network();
        PointInterpolation point = new PointInterpolation(network, at);
        Flows flows = new Flows(network, probed.krylov.model.newField(0), null, new double[network.patches().length]);
        return MapArithmetic.of(flows.field().length, node -> {
            flows.field()[node] = 1;
            double share = point.temperature(flows);
            flows.field()[node] = 0;
            return share;
        });
    }

    /**
     * What each probe's reading would gain if the flux beyond the probes were higher by as much as it is in doubt: by the
     * range of the stations' fluxes, up to the whole of the nearest's, or by that one's difference from its neighbour's.
     */
    double[][] fromBeyond(double[][] fluxes) {
        Stations stations = probed.stations;
        double[][] forcing = new double[log.rows()][modes.rates().length];
        double[][] loads = new double[stations.count()][modes.rates().length];
        for (Patch patch : probed.surface) {
            double area = patch.area() * stations.doubtAt(patch.at());
            MapArithmetic.add(loads[stations.nearest(patch.at())], -area, heater.basis.at(patch.node()));
        }
        double[] seen = stations.contrast(fluxes, 0);
        for (int station = 0; station < loads.length; station++) {
            double[] own = fluxes[station];
            double[] next = fluxes[stations.neighbour(station)];
            double[] doubt = MapArithmetic.of(own.length, row -> {
                double size = Math.abs(own[row]);
                return Math.max(
                        Math.abs(own[row] - next[row]), Math.min(size, Math.max(seen[row], LEAST_DOUBT * size)));
            });
            Dense.addOuter(1, doubt, Dense.times(modes.shapes(), loads[station]), forcing);
        }
        return responses(forcing);
    }

    /** What each probe's reading gains at each row, K. */
    double[][] atProbes(double[][] estimates) {
        Stations stations = probed.stations;
        Front front = probed.front(estimates);
        // Detail of the front that is narrower than a probe's depth is unknown, and would grow from round to round.
        double[][] fluxes = Dense.rows(stations.count(), station -> {
            double depth = stations.depth(probed.leads.get(station));
            return blurred(estimates[station], front.passage() * depth / (2 * stations.gap(station)));
        });
        double[] arrivals = front.filled;
        double step = Math.max(log.medianStep, front.passage() / STEPS);
        Map<Delayed, double[]> loads = new LinkedHashMap<>();
        for (Patch patch : probed.surface) {
            double reached =
                    Math.max(front.onset, MapArithmetic.dot(stations.smoothWeights(patch.at(), REACH), arrivals));
            double[] shares = stations.smoothWeights(patch.at(), 0);
            double[] atNode = heater.basis.at(patch.node());
            for (int station = 0; station < shares.length; station++) {
                Delayed flux = new Delayed(station, step * Math.round((reached - arrivals[station]) / step));
                double[] load = loads.computeIfAbsent(flux, any -> new double[atNode.length]);
                MapArithmetic.add(load, -patch.area() * shares[station], atNode);
            }
        }
        double[][] forcing = new double[log.rows()][modes.rates().length];
        for (int station = 0; station < arrivals.length; station++) {
            Dense.addOuter(-1, fluxes[station], modes.perFlux()[station], forcing);
        }
        loads.forEach((flux, load) -> {
            double[] later = delayed(fluxes[flux.station()], flux.delay(), front.onset);
            Dense.addOuter(1, later, Dense.times(modes.shapes(), load), forcing);
        });
        return responses(forcing);
    }

    /** Through a first-order filter, forward and then backward in time. */
    private double[] blurred(double[] flux, double time) {
        double[] values = flux.clone();
        for (int row = 1; row < values.length; row++) {
            values[row] += (values[row - 1] - values[row]) * Math.exp(-log.step(row) / time);
        }
        for (int row = values.length - 1; row > 0; row--) {
            values[row - 1] += (values[row] - values[row - 1]) * Math.exp(-log.step(row) / time);
        }
        return values;
    }

    /** The spray starts everywhere at once, so nothing before its onset is shifted. */
    private double[] delayed(double[] flux, double delay, double onset) {
        return MapArithmetic.of(log.rows(), row -> {
            double moment = log.time[row] < onset ? log.time[row] : Math.max(onset, log.time[row] - delay);
            return Signals.at(log.time, flux, moment);
        });
    }

    /** The probes' readings under a forcing of the modes that is linear between rows. */
    private double[][] responses(double[][] forcing) {
        double[][] gained = new double[log.probes()][log.rows()];
        double[] amplitudes = new double[modes.rates().length];
        for (int row = 1; row < log.rows(); row++) {
            double step = log.step(row);
            for (int mode = 0; mode < amplitudes.length; mode++) {
                double rate = modes.rates()[mode];
                amplitudes[mode] += Modes.gain(rate, step) * (forcing[row - 1][mode] - rate * amplitudes[mode])
                        + Modes.rampGain(rate, step) * (forcing[row][mode] - forcing[row - 1][mode]) / step;
            }
            for (int probe = 0; probe < gained.length; probe++) {
                gained[probe][row] = modes.read(probe, amplitudes);
            }
        }
        return Dense.rows(gained.length, probe -> Signals.lagged(log.time, gained[probe], probed.lag));
    }
}
