package org.spraycool.spray.nozzle;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.spraycool.base.MapArithmetic;
import org.spraycool.spray.flight.ParcelBatch;
import org.spraycool.spray.flight.SamplingLattice;

/** How a nozzle shares its flow among directions, in its own frame (see {@link NozzleFrame}). */
public sealed interface SprayPattern {
    /** The angle across a sheet if the case gives none. It is an assumption, typical of pressure nozzles. */
    double DEFAULT_THICKNESS = Math.toRadians(10);

    /** Steps of a profile's table. */
    int STEPS = 2048;

    /** Fills the batch's local directions from lattice points {@code from} onward. */
    void sample(SamplingLattice lattice, long from, ParcelBatch batch);

    /** A mesh of so many rays over the whole spray. Each shift, from 0 to 1, moves them by that part of their spacing. */
    RayMesh mesh(int rays, double rowShift, double turn);

    /** The unit direction that lies a fraction of the way round the spray's outer edge. */
    Vector3d edge(double fraction);

    static SprayPattern of(Nozzle nozzle) {
        double half = nozzle.coneAngle() / 2;
        double thickness = nozzle.thickness().orElse(Math.min(DEFAULT_THICKNESS, half / 2));
        // A measured profile shows the hollow itself.
        double hollow = nozzle.profile() instanceof FluxProfile.Patternator ? 0 : half - thickness;
        return switch (nozzle.type()) {
            case FULL_CONE -> Cone.between(0, half, nozzle.profile());
            case HOLLOW_CONE -> Cone.between(hollow, half, nozzle.profile());
            case FLAT_FAN -> Fan.of(half, thickness / 2, nozzle.profile());
        };
    }

    /**
     * The angles of a mesh's rows, from one edge of the spray to the other. The shift moves all but those two. Rows near
     * an edge are closer by half, because no tube beyond them evens out their error.
     */
    private static double[] rowAngles(int rows, double shift, double first, double last) {
        return MapArithmetic.of(rows, k -> {
            double even = k == 0 ? 0 : k == rows - 1 ? 1 : (k - 1 + shift) / (rows - 2);
            return first + (last - first) * (even - Math.sin(2 * Math.PI * even) / (4 * Math.PI));
        });
    }

    /** The flow for each unit of solid angle at an angle from the axis, to any scale. */
    private static double intensity(FluxProfile profile, double angle, double edge) {
        if (profile instanceof FluxProfile.Gaussian gaussian) {
            return Math.pow(gaussian.edgeRatio(), angle * angle / (edge * edge));
        }
        if (profile instanceof FluxProfile.Patternator measured) {
            double cos = Math.cos(angle);
            return fluxAt(measured.points(), measured.distance() * Math.tan(Math.abs(angle))) / (cos * cos * cos);
        }
        return 1;
    }

    private static double fluxAt(List<FluxProfile.Point> points, double radius) {
        FluxProfile.Point inner = points.get(0);
        if (radius <= inner.radius()) {
            return inner.flux();
        }
        for (FluxProfile.Point outer : points) {
            if (radius <= outer.radius()) {
                double along = (radius - inner.radius()) / (outer.radius() - inner.radius());
                return inner.flux() + along * (outer.flux() - inner.flux());
            }
            inner = outer;
        }
        return 0;
    }

    /**
     * A full or hollow cone.
     *
     * @param versine the distribution of 1 - cos ψ, ψ being the angle from the axis; level for uniform flow
     */
    record Cone(double halfAngle, Quantiles versine) implements SprayPattern {
        private static final int FEWEST_IN_RING = 6;

        /** A mesh has one ring more than its edges at this many rays, and more as the 0.6th power of their number. */
        private static final double RAYS_FOR_A_RING = 16;

        /** A profile needs more rings, to follow it. */
        private static final double RAYS_FOR_A_RING_OF_PROFILE = 6;

        /** The rays on the edge of an even full cone are this much closer, since they alone round off its footprint. */
        private static final double EDGE_DENSITY = 7;

        static Cone between(double inner, double outer, FluxProfile profile) {
            int steps = profile instanceof FluxProfile.Uniform ? 1 : STEPS;
            double step = (outer - inner) / steps;
            double[] nodes = MapArithmetic.of(steps + 1, k -> 2 * Math.pow(Math.sin((inner + k * step) / 2), 2));
            double[] weights = MapArithmetic.of(
                    steps, k -> (nodes[k + 1] - nodes[k]) * intensity(profile, inner + (k + 0.5) * step, outer));
            return new Cone(outer, new Quantiles(nodes, weights));
        }

        @Override
        public void sample(SamplingLattice lattice, long from, ParcelBatch batch) {
            lattice.first(from, batch.count, versine, batch.localZ);
            lattice.secondOnCircle(from, batch.count, batch.localX, batch.localY);
            lift(batch.count, batch.localX, batch.localY, batch.localZ);
        }

        @Override
        public RayMesh mesh(int rays, double rowShift, double turn) {
            double inner = 2 * Math.asin(Math.sqrt(versine.lowest() / 2));
            double sheet = (halfAngle - inner) / halfAngle;
            double forARing = versine.isLevel() ? RAYS_FOR_A_RING : RAYS_FOR_A_RING_OF_PROFILE;
            int rows = 2 + (int) (sheet * Math.pow(rays / forARing, 0.6));
            double[] angles = rowAngles(rows, rowShift, inner, halfAngle);
            double edgeDensity = versine.isLevel() && inner == 0 ? EDGE_DENSITY : 2;
            double[] lengths =
                    MapArithmetic.of(rows, k -> Math.sin(angles[k]) * (k % (rows - 1) == 0 ? edgeDensity : 1));
            // The first ring of a full cone is one ray, on the axis.
            long[] counts = Apportion.exactly(rays + (inner > 0 ? 0 : FEWEST_IN_RING - 1), FEWEST_IN_RING, lengths);
            List<RayMesh.Row> rings = new ArrayList<>();
            for (int k = 0; k < rows; k++) {
                double from = 1 - Math.cos(angles[Math.max(0, k - 1)]);
                double to = 1 - Math.cos(angles[k]);
                double intensity = to > from ? (versine.shareBelow(to) - versine.shareBelow(from)) / (to - from) : 0;
                // A ring is a polygon, and is widened to the area of its circle, but at most halfway to the spray's
                // edge.
                double step = 2 * Math.PI / (double) counts[k];
                double angle = Math.min((angles[k] + halfAngle) / 2, angles[k] * Math.sqrt(step / Math.sin(step)));
                int count = k == 0 && inner == 0 ? 1 : (int) counts[k];
                // The two edges of a thin sheet would cross unless they had the same corners.
                int corners = rows == 2 ? (int) Math.min(counts[0], counts[1]) : count;
                rings.add(ring(angle, count, corners, turn, intensity));
            }
            return RayMesh.of(rings);
        }

        /** Any rays beyond the number of corners repeat the first. */
        private static RayMesh.Row ring(double angle, int count, int corners, double turn, double intensity) {
            double radius = Math.sin(angle);
            double axial = Math.cos(angle);
            double start = 2 * Math.PI * turn;
            double[] places = new double[count + 1];
            List<Vector3d> rays = new ArrayList<>(count);
            for (int k = 0; k < count; k++) {
                double azimuth = start + 2 * Math.PI * places[k];
                rays.add(new Vector3d(radius * Math.cos(azimuth), radius * Math.sin(azimuth), axial));
                places[k + 1] = Math.min(1, (k + 1.0) / corners);
            }
            return new RayMesh.Row(rays, places, intensity);
        }

        private static void lift(int count, double[] x, double[] y, double[] z) {
            for (int i = 0; i < count; i++) {
                double sin = Math.sqrt(z[i] * (2 - z[i]));
                x[i] *= sin;
                y[i] *= sin;
                z[i] = 1 - z[i];
            }
        }

        @Override
        public Vector3d edge(double fraction) {
            double sin = Math.sin(halfAngle);
            double turn = 2 * Math.PI * fraction;
            return new Vector3d(sin * Math.cos(turn), sin * Math.sin(turn), Math.cos(halfAngle));
        }
    }

    /**
     * A fan: the directions (sin β, cos β sin ψ, cos β cos ψ) with ψ across its width and β across its thickness.
     *
     * @param sine the distribution of sin ψ; sin β is uniform
     */
    record Fan(double halfAngle, double halfThickness, Quantiles sine) implements SprayPattern {
        static Fan of(double halfAngle, double halfThickness, FluxProfile profile) {
            double step = 2 * halfAngle / STEPS;
            double[] nodes = MapArithmetic.of(STEPS + 1, k -> Math.sin(k * step - halfAngle));
            double[] weights =
                    MapArithmetic.of(STEPS, k -> intensity(profile, (k + 0.5) * step - halfAngle, halfAngle));
            return new Fan(halfAngle, halfThickness, new Quantiles(nodes, weights));
        }

        @Override
        public void sample(SamplingLattice lattice, long from, ParcelBatch batch) {
            lattice.first(from, batch.count, sine, batch.localY);
            double reach = Math.sin(halfThickness);
            for (int i = 0; i < batch.count; i++) {
                double x = reach * (2 * lattice.second(from + i) - 1);
                double y = batch.localY[i] * Math.sqrt(1 - x * x);
                batch.localX[i] = x;
                batch.localY[i] = y;
                batch.localZ[i] = Math.sqrt(1 - x * x - y * y);
            }
        }

        @Override
        public RayMesh mesh(int rays, double rowShift, double turn) {
            int rows = (int) Math.min(rays / 2.0, 2 * Math.sqrt(rays * halfAngle / halfThickness));
            double[] angles = rowAngles(rows, rowShift, -halfAngle, halfAngle);
            List<RayMesh.Row> lines = new ArrayList<>();
            for (int k = 0; k < rows; k++) {
                int count = (rays + k) / rows;
                double[] places = MapArithmetic.of(count, ray -> ray / (count - 1.0));
                List<Vector3d> across = new ArrayList<>();
                for (double place : places) {
                    across.add(direction(halfThickness * (2 * place - 1), angles[k]));
                }
                double from = angles[Math.max(0, k - 1)];
                double share = sine.shareBelow(Math.sin(angles[k])) - sine.shareBelow(Math.sin(from));
                lines.add(new RayMesh.Row(across, places, angles[k] > from ? share / (angles[k] - from) : 0));
            }
            return RayMesh.of(lines);
        }

        @Override
        public Vector3d edge(double fraction) {
            // Round a square, whose corners come at odd eighths.
            double cos = Math.cos(2 * Math.PI * fraction);
            double sin = Math.sin(2 * Math.PI * fraction);
            double longer = Math.max(Math.abs(cos), Math.abs(sin));
            return direction(halfThickness * cos / longer, halfAngle * sin / longer);
        }

        private static Vector3d direction(double across, double along) {
            double inSheet = Math.cos(across);
            return new Vector3d(Math.sin(across), inSheet * Math.sin(along), inSheet * Math.cos(along));
        }
    }
}
