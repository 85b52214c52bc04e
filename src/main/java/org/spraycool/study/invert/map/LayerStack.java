package org.spraycool.study.invert.map;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.heater.Condition;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.PartMeasurements;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.material.Conductivity;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.material.SolidProperty;
import org.spraycool.heater.solver.AirLoss;
import org.spraycool.study.invert.map.Layering.Layer;
import org.spraycool.study.logs.Fourier;

/**
 * The test surface's part and the layers under it, as wide plates. Each wave of temperature passes through them by the
 * exact solution of the conduction equation, steady or in Laplace's transform.
 */
final class LayerStack {
    /** A fixed temperature is a coefficient this large, W/(m² K). */
    private static final double HELD = 1e12;

    /** A wave that decays by more than this exponent across a layer is lost in any case. */
    private static final double MOST_DECAY = 16;

    /** The mean heat of each layer from the top, and last what enters the bottom at the reference temperature, W/m². */
    final double[] sources;

    /** The part of those sources that is the case's heating. */
    final double heating;

    final List<Layer> layers;
    final Solids solids;
    final double reference;

    /** The uppermost part that is no film. */
    final int plate;

    /** How many layers lie between the test surface and the plane that the picture shows. */
    private final int above;

    /** Of each layer along x, y and z. */
    private final double[][] conductivities;

    /** Of each layer, J/(m³ K); 0 where the case gives none. */
    private final double[] capacities;

    /** What the bottom loses for each kelvin, W/(m² K). */
    private final double bottomSlope;

    private final Fourier conduction;
    private final PartMeasurements survey;
    private final @Nullable AirLoss loss;

    /** A wave in one plane: the flux upward, and the temperature. */
    record Wave(Complex flux, Complex rise) {
        Wave heated(double heat) {
            return new Wave(flux.add(heat), rise);
        }

        /** The same on the other side of a layer, in which it decays by an exponent with this cosh and sinh. */
        Wave beyond(Complex cosh, Complex sinh, Complex conductance) {
            return new Wave(
                    cosh.multiply(flux).subtract(sinh.multiply(conductance).multiply(rise)),
                    cosh.multiply(rise).subtract(sinh.divide(conductance).multiply(flux)));
        }

        Wave beyond(double resistance) {
            return new Wave(flux, rise.subtract(flux.multiply(resistance)));
        }
    }

    /** A wave at the test surface: for each kelvin in the picture, and from the heating if the picture shows none of it. */
    record Response(Wave perKelvin, Wave ofHeating) {}

    /** Temperatures are counted from the reference, at which the properties are taken. */
    LayerStack(Solids solids, List<Layer> layers, boolean fromAbove, double reference) {
        this.solids = solids;
        this.layers = layers;
        Layering layering = new Layering(solids);
        plate = layering.withoutFilms(layers).get(0).part();
        int covers = (int)
                layers.stream().takeWhile(layer -> !layering.isSurface(layer)).count();
        above = fromAbove ? 0 : covers + 1;
        this.reference = reference;
        conduction = new Fourier(solids.conductivity(plate));
        survey = PartMeasurements.of(solids);
        sources = new double[layers.size() + 1];
        conductivities = new double[layers.size()][];
        capacities = new double[layers.size()];
        for (int i = 0; i < layers.size(); i++) {
            int part = layers.get(i).part();
            Material made = solids.part(part).material();
            capacities[i] = made.density().orElse(0)
                    * made.specificHeat().map(heat -> heat.at(reference)).orElse(0.0);
            sources[i] = density(part) * layers.get(i).thickness();
            Conductivity own = solids.conductivity(part);
            conductivities[i] =
                    new double[] {own.at(Axis.X, reference), own.at(Axis.Y, reference), own.at(Axis.Z, reference)};
        }
        int last = layers.get(layers.size() - 1).part();
        Condition bottom = solids.condition(last, Side.MINUS_Z);
        loss = bottom instanceof Condition.Surroundings around ? AirLoss.on(solids, last, Side.MINUS_Z, around) : null;
        sources[layers.size()] = bottom instanceof Condition.Flux imposed ? imposed.flux() : 0;
        heating = Arrays.stream(sources).sum();
        if (loss != null) {
            double face = bottomTemperature(loss);
            bottomSlope = loss.slope(face);
            sources[layers.size()] = bottomSlope * (face - reference) - loss.flux(face);
        } else if (bottom instanceof Condition.Temperature fixed) {
            InvalidCaseException.require(
                    above < layers.size(),
                    "heater.faces",
                    "the case holds the back of the plate at one temperature, so a picture of it says nothing",
                    "Give that face a loss or a flux, or use --side +z for a picture of the sprayed side.");
            bottomSlope = HELD;
            sources[layers.size()] = HELD * (fixed.temperature() - reference);
        } else {
            bottomSlope = 0;
        }
    }

    /** Roughly, for the loss's tangent: the lower layers lie between the picture and the face that loses heat. */
    private double bottomTemperature(AirLoss air) {
        double resistance = 0;
        double rise = 0;
        for (int i = 1; i < layers.size(); i++) {
            double own = layers.get(i).thickness() / conductivities[i][2];
            resistance += contactAbove(i) + own;
            rise += sources[i] * (resistance - own / 2);
        }
        double face = reference;
        for (int step = 0; step < 20; step++) {
            face -= (face + resistance * air.flux(face) - reference - rise) / (1 + resistance * air.slope(face));
        }
        return face;
    }

    /** W/m³. */
    double density(int part) {
        return solids.part(part).power() / survey.volume(part);
    }

    private double contactAbove(int layer) {
        return layer == 0
                ? 0
                : solids.contact(layers.get(layer - 1).part(), layers.get(layer).part());
    }

    /**
     * The response to one wave, whose wave numbers are in 1/m.
     *
     * @param rate Laplace's variable, 1/s
     * @param factor on the plate's heat capacity
     * @param heat the same wave in the {@link #sources}
     */
    Response response(double waveX, double waveY, Complex rate, double factor, double[] heat) {
        Wave free = new Wave(new Complex(-bottomSlope), Complex.ONE);
        Wave forced = new Wave(new Complex(heat[layers.size()]), Complex.ZERO);
        for (int i = layers.size() - 1; i >= 0; i--) {
            double[] k = conductivities[i];
            double thickness = layers.get(i).thickness();
            Complex decay = rate.multiply(capacities[i] * (layers.get(i).part() == plate ? factor : 1))
                    .add(k[0] * waveX * waveX + k[1] * waveY * waveY + 1e-6)
                    .divide(k[2])
                    .sqrt();
            Complex grown = decay.multiply(Math.min(thickness, MOST_DECAY / decay.getReal()))
                    .exp();
            Complex cosh = grown.add(grown.reciprocal()).divide(2);
            Complex sinh = grown.subtract(cosh);
            // Seen from outside, a layer's steady heat acts as this much at each of its faces.
            double exponent = decay.getReal() * thickness;
            double atFace = heat[i] == 0 ? 0 : heat[i] * Math.tanh(exponent / 2) / exponent;
            Complex conductance = decay.multiply(k[2]);
            free = free.beyond(cosh, sinh, conductance).beyond(contactAbove(i));
            forced = forced.heated(atFace)
                    .beyond(cosh, sinh, conductance)
                    .heated(atFace)
                    .beyond(contactAbove(i));
            if (i >= above) {
                free = new Wave(free.flux.divide(free.rise), Complex.ONE);
                forced = new Wave(forced.flux.subtract(free.flux.multiply(forced.rise)), Complex.ZERO);
            }
        }
        return new Response(free, forced);
    }

    /** The same for each kelvin in the picture alone. */
    Wave perKelvin(double waveX, double waveY, Complex rate, double factor) {
        return response(waveX, waveY, rate, factor, new double[sources.length]).perKelvin;
    }

    /** The flux that a steady wave of 1 K in the picture takes from the test surface, W/m². */
    double admittance(double waveNumber) {
        return -perKelvin(waveNumber, 0, Complex.ZERO, 1).flux.getReal();
    }

    /** Kirchhoff's transform, in which the plate conducts as at the reference temperature. */
    double potential(double temperature) {
        return conduction.potential(reference, temperature) / conduction.at(reference);
    }

    /** The inverse of {@link #potential}. */
    double temperature(double potential) {
        return conduction.temperatureAt(reference, potential * conduction.at(reference));
    }

    /** What a single plate's back loses beyond the tangent that {@link #response} uses, W/m². */
    double lossBeyondTangent(double potential) {
        return loss == null || layers.size() > 1
                ? 0
                : loss.flux(temperature(potential)) + sources[1] - bottomSlope * potential;
    }

    /** How far under the test surface the picture lies, m. */
    double depth() {
        return layers.stream().limit(above).mapToDouble(Layer::thickness).sum();
    }

    boolean isHeldBelow() {
        return bottomSlope == HELD;
    }

    /** Refuses a case that lacks what a video needs. */
    void requireCapacities() {
        for (Layer layer : new Layering(solids).withoutFilms(layers)) {
            InvalidCaseException.require(
                    capacities[layers.indexOf(layer)] > 0,
                    "heater.parts." + layer.part() + ".material",
                    "a video needs the density and specific heat of part '" + solids.name(layer.part())
                            + "', which stores heat",
                    "Add 'density' and 'specific_heat', or name a material.");
        }
    }

    /** How long heat takes from the test surface to the picture's plane, s. */
    double delay() {
        double root = IntStream.range(0, above)
                .mapToDouble(i -> layers.get(i).thickness() * Math.sqrt(capacities[i] / conductivities[i][2]))
                .sum();
        return root * root / 2;
    }

    /** The plate's heat capacity for each kelvin of Kirchhoff's potential, over that at the reference temperature. */
    double capacityFactor(double temperature) {
        SolidProperty heat = solids.part(plate).material().specificHeat().orElseThrow();
        return heat.at(temperature) / heat.at(reference) * conduction.at(reference) / conduction.at(temperature);
    }
}
