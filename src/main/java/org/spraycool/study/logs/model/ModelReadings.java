package org.spraycool.study.logs.model;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Vector3;
import org.spraycool.heater.Probe;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.study.logs.Fourier;

/**
 * What instruments would show of a solved heater, or the change in that for a unit change of an input.
 *
 * @param probes K, in the heater's order
 * @param gradients of temperature at each probe along x, y and z in turn, K/m
 * @param flux the mean through the test surface, W/m²
 * @param surfaceTemperature its mean, K
 * @param lost W
 */
public record ModelReadings(double[] probes, double[] gradients, double flux, double surfaceTemperature, double lost) {
    /** The step over which a gradient is taken, m. It is about the error in a probe's position. */
    private static final double REACH = 5e-5;

    public static ModelReadings of(HeaterState state) {
        List<Probe> probes = state.heater().probes();
        double[] temperatures =
                MapArithmetic.of(probes.size(), i -> state.probes().get(i).temperature());
        double[] gradients = MapArithmetic.of(
                3 * probes.size(), i -> gradient(state, probes.get(i / 3).at(), i % 3, temperatures[i / 3]));
        return new ModelReadings(
                temperatures, gradients, state.meanSurfaceFlux(), state.meanSurfaceTemperature(), state.lost());
    }

    private static double gradient(HeaterState state, Vector3 at, int axis, double temperature) {
        return DoubleStream.of(-REACH, REACH)
                .map(step -> (beside(state, at, axis, step) - temperature) / step)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    private static double beside(HeaterState state, Vector3 at, int axis, double step) {
        double[] there = at.array();
        there[axis] += step;
        try {
            return state.temperatureAt(Vector3.of(there));
        } catch (IllegalArgumentException outsideTheHeater) {
            return Double.NaN;
        }
    }

    /** These readings plus a multiple of others. */
    public ModelReadings plus(double times, ModelReadings other) {
        return new ModelReadings(
                MathArrays.ebeAdd(probes, MathArrays.scale(times, other.probes)),
                MathArrays.ebeAdd(gradients, MathArrays.scale(times, other.gradients)),
                flux + times * other.flux,
                surfaceTemperature + times * other.surfaceTemperature,
                lost + times * other.lost);
    }

    public ModelReadings times(double factor) {
        return plus(factor - 1, this);
    }

    public Fourier.Surface surface() {
        return new Fourier.Surface(flux, surfaceTemperature);
    }

    /** No change, in so many probes. */
    public static ModelReadings none(int probes) {
        return new ModelReadings(new double[probes], new double[3 * probes], 0, 0, 0);
    }
}
