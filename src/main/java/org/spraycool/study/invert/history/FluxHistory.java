package org.spraycool.study.invert.history;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Vector3;

/**
 * What the test surface did during a log.
 *
 * @param whole above the shallowest probe, or the mean over the surface if the probes stand apart
 * @param locals empty unless the probes stand apart
 * @param frontSpeed m/s; along a row of probes; NaN if no front passes from one to the next, and for a grid
 * @param delay the time that the quickest probe takes to show a tenth of a change at the surface, s
 */
public record FluxHistory(
        SurfaceHistory whole,
        List<Local> locals,
        Stations.Pattern pattern,
        double frontSpeed,
        List<ProbeFit> probes,
        Start start,
        double delay,
        HistoryRequest request,
        List<ResultWarning> warnings) {

    /** What was taken as the heater's state at the first row. */
    public enum Start {
        /** The case's initial temperature. */
        CASE,
        /** One temperature throughout, that of the first row. */
        UNIFORM,
        STEADY,
        /** The probes differ in the first row, by a gradient or by errors of their own, as the rest of the log decides. */
        GRADIENT
    }

    /**
     * The surface above one probe.
     *
     * @param arrival when the strong cooling gets there, s; NaN if it never does
     */
    public record Local(String probe, Vector3 at, SurfaceHistory history, double arrival) {}

    /**
     * One probe beside the model, in kelvin.
     *
     * @param residuals measured less modelled; NaN where there is no reading
     * @param noise the standard deviation of a reading that the bands rest on
     * @param offset its constant error, if the probes differ at the start
     */
    public record ProbeFit(String name, double[] readings, double[] residuals, double noise, double offset) {
        public double rms() {
            return Math.sqrt(MapArithmetic.meanSquare(residuals));
        }
    }

    /** The place with the strongest flux; absent unless the probes stand apart. */
    public Optional<Local> strongestLocal() {
        return locals.stream()
                .max(Comparator.comparingDouble(
                        local -> Math.abs(local.history().strongestFlux())));
    }

    /** The history of that place, or else of the whole surface. */
    public SurfaceHistory strongest() {
        return strongestLocal().map(Local::history).orElse(whole);
    }
}
