package org.spraycool.study.sweep;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spraycool.base.ResultWarning;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.HeaterState.ProbeReading;
import org.spraycool.simulation.result.HottestPoint;
import org.spraycool.simulation.result.Result;

/**
 * What is kept of one finished point, in SI and kelvin.
 *
 * @param index of its row, from 0
 * @param outputs those that the point has
 * @param probes temperatures by name, in the case's order
 * @param message why it is invalid or failed; otherwise empty
 */
public record Point(
        int index,
        Status status,
        Map<SweepQuantity, Double> outputs,
        Map<String, Double> probes,
        List<ResultWarning> warnings,
        String message) {
    public Point {
        outputs = Map.copyOf(outputs);
        probes = Collections.unmodifiableMap(new LinkedHashMap<>(probes));
        warnings = List.copyOf(warnings);
    }

    /** How a point ended. */
    public enum Status {
        OK,
        /** The load is above CHF. A steady point then has a CHF and no temperatures. */
        BURNOUT,
        /** Its values do not make a case. */
        INVALID,
        /** The solver found no answer, or ran out of memory. */
        FAILED
    }

    public static Point of(int index, Result result) {
        Map<SweepQuantity, Double> outputs = new EnumMap<>(SweepQuantity.class);
        for (SweepQuantity output : SweepQuantity.values()) {
            double value = output.of(result);
            if (Double.isFinite(value)) {
                outputs.put(output, value);
            }
        }
        Map<String, Double> probes = new LinkedHashMap<>();
        Map<String, HottestPoint> peaks = result.trace().isPresent() ? HottestPoint.all(result) : Map.of();
        for (ProbeReading probe : result.heater().map(HeaterState::probes).orElse(List.of())) {
            HottestPoint peak = peaks.get(probe.name());
            probes.put(probe.name(), peak == null ? probe.temperature() : peak.temperature());
        }
        Status status = result.status() == Result.Status.BURNOUT ? Status.BURNOUT : Status.OK;
        return new Point(index, status, outputs, probes, result.warnings(), "");
    }

    public static Point unsolved(int index, Status status, String message) {
        return new Point(index, status, Map.of(), Map.of(), List.of(), message);
    }

    public boolean isSolved() {
        return status == Status.OK || status == Status.BURNOUT;
    }
}
