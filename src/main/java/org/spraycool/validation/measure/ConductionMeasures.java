package org.spraycool.validation.measure;

import org.spraycool.base.Vector3;
import org.spraycool.heater.Heater;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.SteadyConduction;
import org.spraycool.validation.Bench;

/** The order of accuracy of conduction, against a series. */
final class ConductionMeasures {
    private static final double AMBIENT = 300;

    private ConductionMeasures() {}

    /** The errors are root mean squares over points in the solid and on its faces, as fractions of the rise. */
    record Convergence(double order, double finestError) {}

    /** Halves a grid on a plate that is heated off its centre. */
    static Convergence spreading(Bench bench, double growth) {
        Heater heater = bench.load("validation/cases/spreading.yaml", "heater.grid.growth=" + growth)
                .heater()
                .orElseThrow();
        Shape.Box plate = (Shape.Box) heater.parts().get(0).shape();
        Shape.Box source = (Shape.Box) heater.parts().get(1).shape();
        SpreadingSeries exact = new SpreadingSeries(plate, source, 20, 1e6, 5000);
        double coarse = error(SteadyConduction.solve(heater, bench.workers), exact);
        double fine = error(SteadyConduction.solve(heater.refined(2), bench.workers), exact);
        return new Convergence(Math.log(coarse / fine) / Math.log(2), fine);
    }

    private static double error(HeaterState state, SpreadingSeries exact) {
        double errors = 0;
        double rises = 0;
        for (double x : new double[] {-0.008, -0.004, 0, 0.004, 0.012}) {
            for (double y : new double[] {-0.006, 0, 0.002}) {
                for (double z : new double[] {-0.008, -0.004, -0.002}) {
                    Vector3 point = new Vector3(x, y, z);
                    double rise = exact.rise(point);
                    errors += Math.pow(state.temperatureAt(point) - AMBIENT - rise, 2);
                    rises += rise * rise;
                }
            }
        }
        return Math.sqrt(errors / rises);
    }

    /**
     * The exact temperature rise in a plate with a uniform flux on one rectangle of its top, a film on its bottom and
     * adiabatic sides, by separation of variables. Below the top its terms fall off exponentially.
     */
    private record SpreadingSeries(Shape.Box plate, Shape.Box source, double conductivity, double flux, double h) {
        private static final int TERMS = 80;

        double rise(Vector3 point) {
            double thickness = plate.z().length();
            double height = point.z() - plate.z().min();
            double rise = 0;
            for (int m = 0; m < TERMS; m++) {
                for (int n = 0; n < TERMS; n++) {
                    double wave = Math.PI
                            * Math.hypot(m / plate.x().length(), n / plate.y().length());
                    double response = height / conductivity + 1 / h;
                    if (wave > 0) {
                        double echo = (conductivity * wave - h) / (conductivity * wave + h);
                        response = Math.exp(wave * (height - thickness))
                                * (1 + echo * Math.exp(-2 * wave * height))
                                / (conductivity * wave * (1 - echo * Math.exp(-2 * wave * thickness)));
                    }
                    rise += flux
                            * mode(m, plate.x(), source.x(), point.x())
                            * mode(n, plate.y(), source.y(), point.y())
                            * response;
                }
            }
            return rise;
        }

        /** One term of the cosine series of a function that is 1 on the heated range and 0 elsewhere. */
        private static double mode(int order, Span whole, Span heated, double at) {
            if (order == 0) {
                return heated.length() / whole.length();
            }
            double wave = order * Math.PI / whole.length();
            double integral =
                    Math.sin(wave * (heated.max() - whole.min())) - Math.sin(wave * (heated.min() - whole.min()));
            return 2 * integral / (order * Math.PI) * Math.cos(wave * (at - whole.min()));
        }
    }
}
