package org.spraycool.simulation.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.Workers;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.simulation.Cases;
import org.spraycool.simulation.coupling.Accuracy;
import org.spraycool.simulation.coupling.Neighbours;
import org.spraycool.simulation.coupling.SteadySolver;
import org.spraycool.simulation.coupling.WallFaces;
import org.spraycool.wall.WallModel;
import org.spraycool.wall.law.TableLaw;
import org.spraycool.wall.law.WallLaw;
import org.spraycool.wall.law.WallState;

class ContinuationTest {
    /** A boiling curve that peaks at 100 W/cm², and whose flux can be made too noisy to converge on. */
    private static final class NoisyLaw implements WallLaw {
        private final WallLaw exact;
        private final SplittableRandom random = new SplittableRandom(1);
        private double noise;

        NoisyLaw(double[] area) {
            exact = new TableLaw(
                    new WallModel.Table(new double[] {300, 400}, new double[] {0, 1e6}, false, Optional.empty()),
                    Optional.empty(),
                    1,
                    area,
                    area.length);
        }

        @Override
        public void evaluate(double[] temperature, double[] flux, double[] slope) {
            exact.evaluate(temperature, flux, slope);
            Arrays.setAll(flux, cell -> flux[cell] * (1 + noise * random.nextGaussian()));
        }

        @Override
        public WallState state(double[] temperature) {
            return exact.state(temperature);
        }

        @Override
        public double coolantTemperature() {
            return exact.coolantTemperature();
        }

        @Override
        public OptionalDouble peakTemperature() {
            return exact.peakTemperature();
        }

        @Override
        public List<ModelDescriptor> models() {
            return exact.models();
        }
    }

    @Test
    void aStateThatConvergesOnlyRoughlyIsMarked() {
        HeaterModel model = HeaterModel.build(
                HeaterPlan.of(Cases.cube("heater.grid.cell=2.5 mm").heater().orElseThrow(), true));
        NoisyLaw law = new NoisyLaw(model.surfaceAreas());
        double[] area = model.surfaceAreas();
        WallFaces faces = new WallFaces(area, area, area, new double[area.length]);
        Continuation curve = new Continuation(
                new SteadySolver(model, new Neighbours(), faces, law, Workers.of(1)), law, 430, Accuracy.TRACING);
        double load = curve.top().load() / 2;
        double heat = curve.at(load, Accuracy.TIGHT).orElseThrow().heat();
        assertThat(heat).isCloseTo(50, withinPercentage(0.1));
        assertThat(curve.gaveRoughState()).isFalse();

        law.noise = 2e-4;
        assertThat(curve.at(load, Accuracy.TIGHT).orElseThrow().heat()).isCloseTo(heat, withinPercentage(0.05));
        assertThat(curve.gaveRoughState()).isTrue();
    }
}
