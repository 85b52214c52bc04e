package org.spraycool.spray.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spraycool.spray.Sprays.FLOW;
import static org.spraycool.spray.Sprays.SQUARE;
import static org.spraycool.spray.Sprays.STRAIGHT;
import static org.spraycool.spray.Sprays.above;
import static org.spraycool.spray.Sprays.cone;
import static org.spraycool.spray.Sprays.grid;
import static org.spraycool.spray.Sprays.integral;
import static org.spraycool.spray.Sprays.nozzle;
import static org.spraycool.spray.Sprays.on;
import static org.spraycool.spray.Sprays.onPlane;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.spraycool.base.PlaneGrid;
import org.spraycool.spray.Spray;
import org.spraycool.spray.Sprays;
import org.spraycool.spray.TestNozzle;
import org.spraycool.spray.nozzle.FluxProfile;
import org.spraycool.spray.nozzle.Nozzle;

class AnalyticFluxTest {
    private static final double HEIGHT = 0.006;
    private static final double HALF = Math.toRadians(30);
    private static final double SHEET = Math.toRadians(10);

    /** The flow for each unit of solid angle, by the direction's components across, along and out of the nozzle. */
    private interface Intensity {
        double at(double x, double y, double z);
    }

    /** The point-source law, summed over a fine grid of points in each cell. */
    private static void assertMatchesPointSum(TestNozzle nozzle, double tilt, Intensity intensity) {
        PlaneGrid grid = PlaneGrid.uniform(-0.004, 0.014, 6, -0.005, 0.006, 5);
        double[] sum = new double[grid.size()];
        int points = 300;
        for (int cell = 0; cell < sum.length; cell++) {
            for (int k = 0; k < points * points; k++) {
                double x = grid.centreX(cell) + grid.width(cell) * ((k + 0.5) / (points * points) - 0.5);
                double y = grid.centreY(cell) + grid.height(cell) * ((k % points + 0.5) / points - 0.5);
                double range = Math.sqrt(x * x + y * y + HEIGHT * HEIGHT);
                double across = (x * Math.cos(tilt) - HEIGHT * Math.sin(tilt)) / range;
                double out = (x * Math.sin(tilt) + HEIGHT * Math.cos(tilt)) / range;
                sum[cell] += FLOW
                        * intensity.at(across, y / range, out)
                        * HEIGHT
                        / (range * range * range * points * points);
            }
        }
        Spray spray = onPlane(STRAIGHT, nozzle.inclination(tilt).position(above(HEIGHT)));
        assertThat(Sprays.difference(grid, Sprays.analytic(spray, grid), sum)).isLessThan(1e-3);
        assertThat(integral(grid, sum)).isPositive();
    }

    @Test
    void aFullConeBelowAndAcrossTheHorizon() {
        double edge = Math.cos(HALF);
        for (double tilt : new double[] {0, 0.6, 1.3}) {
            assertMatchesPointSum(cone(60), tilt, (x, y, z) -> z > edge ? 1 / (2 * Math.PI * (1 - edge)) : 0);
        }
    }

    @Test
    void aWideConeAimedAboveTheHorizon() {
        double edge = Math.cos(Math.toRadians(85));
        assertMatchesPointSum(cone(170), 2.0, (x, y, z) -> z > edge ? 1 / (2 * Math.PI * (1 - edge)) : 0);
    }

    @Test
    void aHollowCone() {
        double outer = Math.cos(HALF);
        double inner = Math.cos(HALF - SHEET);
        assertMatchesPointSum(
                nozzle(Nozzle.Type.HOLLOW_CONE, 60),
                0.5,
                (x, y, z) -> z > outer && z < inner ? 1 / (2 * Math.PI * (inner - outer)) : 0);
    }

    @Test
    void aFanAndTheSameRolledAQuarterTurn() {
        double reach = Math.sin(SHEET / 2);
        double tangent = Math.tan(HALF);
        double density = 1 / (4 * HALF * reach);
        assertMatchesPointSum(
                nozzle(Nozzle.Type.FLAT_FAN, 60),
                0.5,
                (x, y, z) -> Math.abs(x) < reach && Math.abs(y) < tangent * z ? density : 0);
        assertMatchesPointSum(
                nozzle(Nozzle.Type.FLAT_FAN, 60).roll(Math.PI / 2),
                0.5,
                (x, y, z) -> Math.abs(y) < reach && Math.abs(x) < tangent * z ? density : 0);
    }

    @Test
    void aGaussianCone() {
        UnivariateFunction shape = angle -> Math.exp(Math.log(0.2) * angle * angle / (HALF * HALF));
        double total = new SimpsonIntegrator()
                .integrate(10_000, angle -> 2 * Math.PI * Math.sin(angle) * shape.value(angle), 0, HALF);
        double edge = Math.cos(HALF);
        assertMatchesPointSum(
                cone(60).profile(new FluxProfile.Gaussian(0.2)),
                0.4,
                (x, y, z) -> z > edge ? shape.value(Math.asin(Math.hypot(x, y))) / total : 0);
    }

    @Test
    void aMeasuredProfileComesBackOnItsOwnPlane() {
        // A flux that falls linearly to nothing at radius R has the peak 3Q/(πR²).
        double radius = 0.004;
        FluxProfile.Patternator measured = new FluxProfile.Patternator(
                HEIGHT, List.of(new FluxProfile.Point(0, 7), new FluxProfile.Point(radius, 0)));
        assertMatchesPointSum(cone(Math.toDegrees(measured.coneAngle())).profile(measured), 0, (x, y, z) -> {
            double flux = 3 / (Math.PI * radius * radius) * Math.max(0, 1 - HEIGHT * Math.hypot(x, y) / (z * radius));
            return flux * HEIGHT * HEIGHT / (z * z * z);
        });
    }

    @Property(seed = "1", tries = 60)
    void anInscribedSprayIntegratesToItsFlowOnAnyGrid(
            @ForAll Nozzle.Type type,
            @ForAll @IntRange(min = 0, max = 60) int inclination,
            @ForAll @IntRange(min = 0, max = 359) int azimuth,
            @ForAll @IntRange(min = 1, max = 20) int cells) {
        TestNozzle nozzle =
                nozzle(type, 50).inclination(Math.toRadians(inclination)).azimuth(Math.toRadians(azimuth));
        PlaneGrid grid = grid(0.005, cells);
        assertThat(integral(grid, Sprays.analytic(on(SQUARE, STRAIGHT, nozzle), grid)))
                .isCloseTo(FLOW, withinPercentage(1e-3));
    }

    @Test
    void cellsOutsideTheFootprintAreExactlyDry() {
        double[] flux = Sprays.analytic(on(SQUARE, STRAIGHT, cone(60)), grid(0.005, 10));
        assertThat(new double[] {flux[0], flux[9], flux[90], flux[99]}).containsOnly(0);
    }
}
