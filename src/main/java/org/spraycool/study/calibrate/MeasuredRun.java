package org.spraycool.study.calibrate;

import java.util.List;
import java.util.Map;
import org.spraycool.simulation.Case;

/**
 * What was measured at one set of conditions.
 *
 * @param conditions in words
 * @param keys those in which it differs from the case, with their values as YAML
 */
public record MeasuredRun(String conditions, Map<String, String> keys, Case given, List<MeasuredPoint> points) {
    public boolean hasCurve() {
        return !of(MeasuredPoint.PointType.CURVE).isEmpty();
    }

    public List<MeasuredPoint> of(MeasuredPoint.PointType type) {
        return points.stream().filter(point -> point.type() == type).toList();
    }
}
