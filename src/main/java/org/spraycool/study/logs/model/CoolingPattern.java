package org.spraycool.study.logs.model;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A rig's readings under its spray, less those under uniform cooling at the same power and mean temperature. */
public final class CoolingPattern {
    /** For each W/m², by the mean flux. */
    private final NavigableMap<Double, ModelReadings> known = new TreeMap<>();

    private final int probes;

    /** No difference, until one is added. */
    public CoolingPattern(int probes) {
        this.probes = probes;
    }

    void add(ModelReadings sprayed, ModelReadings uniform) {
        known.put(sprayed.flux(), sprayed.plus(-1, uniform).times(1 / sprayed.flux()));
    }

    /** Interpolated between the known fluxes, and in proportion to the flux beyond them. */
    public ModelReadings at(double flux) {
        if (known.isEmpty()) {
            return ModelReadings.none(probes);
        }
        double within = Math.max(known.firstKey(), Math.min(known.lastKey(), flux));
        Map.Entry<Double, ModelReadings> below = known.floorEntry(within);
        Map.Entry<Double, ModelReadings> above = known.ceilingEntry(within);
        double share = within > below.getKey() ? (within - below.getKey()) / (above.getKey() - below.getKey()) : 0;
        return below.getValue().times(flux * (1 - share)).plus(flux * share, above.getValue());
    }
}
