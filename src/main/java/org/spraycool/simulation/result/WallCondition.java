package org.spraycool.simulation.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.wall.film.CellBalance;
import org.spraycool.wall.law.WallLaw;

/**
 * The wall model at a solution, as another solver can apply it. One thread at a time may ask it.
 *
 * @param boiling the boiling point; infinite for a liquid that does not boil
 */
public record WallCondition(WallLaw law, double boiling) {
    /** Temperatures on a face's curve from the boiling point to the peak. */
    private static final int BOILING_STEPS = 12;

    /** Below this excess, in kelvin, a flux divided by it is mostly the solver's error. */
    private static final double LEAST_EXCESS = 1e-3;

    /** A face's flux as h (T - reference), in W/(m² K) and kelvin. */
    public record Linear(WettedFace face, double h, double reference) {}

    /** One point of a face's curve; the face is counted among the wetted ones, from 0. */
    public record CurveSample(int face, double temperature, double flux) {}

    /** On the inlet's temperature; NaN where the wall is no different from that. */
    public double h(double flux, double temperature) {
        double excess = temperature - law.inletTemperature();
        return Math.abs(excess) < LEAST_EXCESS ? Double.NaN : flux / excess;
    }

    /**
     * Each face's coefficient. The test surface's is on the inlet. Insulation follows the liquid over it, which the test
     * surface has warmed, so on the inlet its h would be near zero or negative: it takes the tangent to its own curve.
     *
     * @param temperature of every face of the wall
     */
    public List<Linear> coefficients(List<WettedFace> faces, double[] temperature) {
        double[] slope = new double[temperature.length];
        law.evaluate(temperature, new double[temperature.length], slope);
        return faces.stream()
                .map(face -> {
                    double onInlet = h(face.heatFlux(), face.temperature());
                    double tangent = slope[face.index()];
                    if (tangent > 0 && !(face.onTestSurface() && onInlet > 0)) {
                        return new Linear(face, tangent, face.temperature() - face.heatFlux() / tangent);
                    }
                    return new Linear(face, onInlet > 0 ? onInlet : 0, law.inletTemperature());
                })
                .toList();
    }

    /**
     * If any face boils, the flux up to the peak of the curve, with the liquid arriving as it does now: on the test
     * surface, and on each other face that boils.
     */
    public List<CurveSample> curves(List<WettedFace> faces, double[] temperature) {

        double peak = law.peakTemperature().orElse(0);
        if (peak <= boiling || faces.stream().noneMatch(face -> face.temperature() > boiling)) {
            return List.of();
        }
        double[] steps = DoubleStream.concat(
                        DoubleStream.of(law.coolantTemperature()).filter(cold -> cold < boiling),
                        IntStream.rangeClosed(0, BOILING_STEPS)
                                .mapToDouble(step -> boiling + (peak - boiling) * step / BOILING_STEPS))
                .toArray();
        int size = temperature.length;
        double[][] flux = new double[steps.length][size];
        boolean[] sampled = new boolean[size];
        // Where faces feed one another, the others must stay as they are.
        CellBalance sampling = (face, curve) -> {
            for (int step = 0; step < steps.length; step++) {
                flux[step][face] = curve.applyAsDouble(steps[step]);
            }
            sampled[face] = true;
            return temperature[face];
        };
        law.balance(sampling, temperature.clone(), new double[size], new double[size]);
        if (!faces.stream().allMatch(face -> sampled[face.index()])) {
            for (int step = 0; step < steps.length; step++) {
                double[] alone = new double[size];
                double[] known = flux[step];
                law.evaluate(MapArithmetic.filled(size, steps[step]), alone, new double[size]);
                Arrays.setAll(known, face -> sampled[face] ? known[face] : alone[face]);
            }
        }
        List<CurveSample> samples = new ArrayList<>();
        for (int row = 0; row < faces.size(); row++) {
            WettedFace face = faces.get(row);
            for (int step = 0; step < steps.length && (face.onTestSurface() || face.temperature() > boiling); step++) {
                samples.add(new CurveSample(row, steps[step], flux[step][face.index()]));
            }
        }
        return samples;
    }
}
