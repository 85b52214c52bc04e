package org.spraycool.spray.flight;

import org.joml.Vector3d;
import org.spraycool.spray.nozzle.Emitter;
import org.spraycool.spray.nozzle.Quantiles;

/**
 * The gas that one spray drags along: a round turbulent jet on the nozzle's axis.
 *
 * <pre>
 * along the axis   u = U e,  e = exp(-r²/b²)
 * away from it     v = u r b'/b - V' (1 - e)/(2π r)        by continuity, with V = π b² U
 * </pre>
 *
 * <p>The last term is the inflow that feeds the jet. It draws fine drops to the axis, and leaves coarse ones outside.
 * Eddies spread them again. That is a drift 2 D r/σ², which widens a Gaussian cloud of mean square radius σ² as
 * diffusion would; D is the eddy viscosity that keeps the jet Gaussian, (S b U/4)(1 - e) b²/r², over the Schmidt number.
 * Gravity and the wall do not act on the gas.
 *
 * <p>The width b and the axial speed U are found by marching a few sample drops along the axis with the gas.
 * The gas has a Gaussian profile, and the momentum flux M that the drops have lost. Its balance of kinetic energy gives
 *
 * <pre>M = ρ π b² U²/2,     db = S dz + (3 b/M) Σ dF (1/2 - exp(-r²/b²))</pre>
 *
 * where dF is the drag of the drops at the radius r. Drops that push on the jet's flanks widen it, and without drops it
 * is a free jet. Nothing here is fitted to a spray.
 */
final class GasJet {
    /** A free round jet's half-speed radius grows by 0.094 of the distance; b is that radius over √(ln 2). */
    private static final double SPREADING = 0.113;

    /** The customary turbulent Schmidt number of a round jet. */
    private static final double SCHMIDT = 0.7;

    private static final int CLASSES = 12;
    private static final int RAYS = 16;

    /** The stations are evenly spaced in the logarithm of the distance, from here to about 90 m. */
    private static final double NEAREST = 1e-5;

    private static final double LOG_STEP = 0.04;
    private static final int STATIONS = 400;

    /** The lower limit of a sample drop's speed, as a fraction of its initial speed. */
    private static final double SLOWEST = 1e-3;

    private static final double MOST_WIDENING = 0.2;

    /** At each station: b, U, db/dz, and the rise of the volume flow dV/dz. */
    final double[] width = new double[STATIONS];

    final double[] speed = new double[STATIONS];
    private final double[] widening = new double[STATIONS];
    private final double[] intake = new double[STATIONS];

    /** By class of size and station: the mean square radius of the drops. */
    private final double[][] cloud = new double[CLASSES][STATIONS];

    private final Vector3d origin;
    private final Vector3d axis;
    private final Quantiles sizes;
    private final Medium medium;
    private final double launchSpeed;

    /** The mass flow of one sample drop, over the density of the gas. */
    private final double loading;

    private final Sample[] samples = new Sample[CLASSES * RAYS];

    /** The gas's momentum flux over its density. */
    private double momentum;

    private static final class Sample {
        double diameter;
        double radius;
        double axial;
        double radial;

        /** Over the present step: the gas's profile at the drop, the time taken, and the share of slip that is lost. */
        double profile;

        double time;
        double relaxed;
    }

    GasJet(Emitter emitter, Quantiles sizes, Medium medium) {
        origin = new Vector3d(emitter.position().array());
        axis = emitter.pose().axis();
        this.sizes = sizes;
        this.medium = medium;
        launchSpeed = emitter.speed();
        loading = medium.liquid().density() * emitter.flowRate() / (medium.gasDensity() * samples.length);
        ParcelBatch rays = new ParcelBatch();
        rays.count = RAYS;
        emitter.pattern().sample(new SamplingLattice(RAYS, 0.5, 0, 0), 0, rays);
        double square = 0;
        for (int i = 0; i < samples.length; i++) {
            Sample drop = new Sample();
            int sizeClass = i / RAYS;
            drop.diameter = sizes.valueAt((sizeClass + 0.5) / CLASSES);
            drop.axial = launchSpeed * rays.localZ[i % RAYS];
            drop.radial = launchSpeed * Math.hypot(rays.localX[i % RAYS], rays.localY[i % RAYS]);
            drop.radius = NEAREST * drop.radial / drop.axial
                    + emitter.nozzle().sourceWidth()
                            * drop.radial
                            / (2 * drop.axial * Math.tan(emitter.nozzle().coneAngle() / 2));
            square += drop.radius * drop.radius / samples.length;
            samples[i] = drop;
        }
        width[0] = Math.max(SPREADING * NEAREST, Math.sqrt(square));
        measureClouds(0);
        for (int station = 1; station < STATIONS; station++) {
            advance(station);
            measureClouds(station);
        }
        speed[0] = speed[1];
    }

    /** Where a diameter lies among the jet's classes of size, for {@link #velocityAt}. */
    double sizeClass(double diameter) {
        return Math.max(0, Math.min(CLASSES - 1, sizes.shareBelow(diameter) * CLASSES - 0.5));
    }

    /** The velocity that a drop feels at a point: that of the gas, with the drift of its class. */
    void velocityAt(Vector3d point, double sizeClass, Vector3d out) {
        point.sub(origin, out);
        double distance = out.length();
        double along = out.dot(axis);
        if (!(along > 0)) {
            out.zero();
            return;
        }
        out.fma(-along, axis);
        double place = place(along);
        int finer = Math.min(CLASSES - 2, (int) sizeClass);
        double spread =
                (finer + 1 - sizeClass) * at(cloud[finer], place) + (sizeClass - finer) * at(cloud[finer + 1], place);
        double b = at(width, place);
        double u = at(speed, place);
        double square = out.lengthSquared() / (b * b);
        double profile = Math.exp(-square);
        double outward = outwardRate(square, profile, b, u, place, spread);
        // The jet starts at the nozzle, so its pull fades toward the nozzle's own plane.
        out.mul(outward * along / distance).fma(u * profile, axis);
    }

    /** How far a drop may move from a point before the gas around it has changed much. */
    double lengthScale(Vector3d point) {
        return 0.25 * point.distance(origin) + NEAREST;
    }

    /** A distance along the axis as a fractional station. */
    static double place(double distance) {
        return Math.max(0, Math.min(STATIONS - 1, Math.log(distance / NEAREST) / LOG_STEP));
    }

    /** A table's value at a fractional index, along a straight line. */
    static double at(double[] table, double place) {
        int station = Math.min(table.length - 2, (int) place);
        return table[station] + (place - station) * (table[station + 1] - table[station]);
    }

    /**
     * The radial velocity over the radius.
     *
     * @param square r²/b²
     * @param profile exp(-r²/b²)
     */
    private double outwardRate(double square, double profile, double width, double speed, double place, double cloud) {
        double enclosed = square > 1e-6 ? (1 - profile) / square : 1;
        // The rate of turbulent mixing is capped at that of a cloud half as wide as the jet, since a narrower one does
        // not stay Gaussian.
        double drift = SPREADING * width * speed / (2 * SCHMIDT * Math.max(cloud, width * width / 4));
        return speed * profile * at(widening, place) / width
                + enclosed * (drift - at(intake, place) / (2 * Math.PI * width * width));
    }

    private void advance(int station) {
        int last = station - 1;
        double length = NEAREST * (Math.exp(station * LOG_STEP) - Math.exp(last * LOG_STEP));
        // Near the nozzle the gas follows the drops at once, so its speed is solved for: M = given - taken U.
        double given = momentum;
        double taken = 0;
        for (Sample drop : samples) {
            drop.profile = Math.exp(-drop.radius * drop.radius / (width[last] * width[last]));
            double slip = drop.axial - speed[last] * drop.profile;
            double reynolds = medium.inverseViscosity() * drop.diameter;
            double rate = medium.stokesRate()
                    / (drop.diameter * drop.diameter)
                    * SphereDrag.factorOfSquare(reynolds * reynolds * (slip * slip + drop.radial * drop.radial));
            drop.time = length / Math.max(drop.axial, SLOWEST * launchSpeed);
            drop.relaxed = -Math.expm1(-rate * drop.time);
            given += loading * drop.relaxed * drop.axial;
            taken += loading * drop.relaxed * drop.profile;
        }
        double wider = width[last] + Math.max(SPREADING, widening[last]) * length;
        double root = Math.sqrt(taken * taken + 2 * Math.PI * wider * wider * given);
        double gas = Math.min(launchSpeed, 2 * given / (taken + root));
        double onFlanks = 0;
        for (Sample drop : samples) {
            double lost = drop.relaxed * (drop.axial - gas * drop.profile);
            drop.axial -= lost;
            momentum += loading * lost;
            onFlanks += loading * lost * (0.5 - drop.profile);
        }
        momentum = Math.max(momentum, Double.MIN_NORMAL);
        double growth = Math.max(-MOST_WIDENING, Math.min(MOST_WIDENING, 3 * onFlanks / momentum));
        // The gas is never faster than the drops were, so a dense spray makes it wider instead.
        width[station] = Math.max(
                width[last] * (1 + growth) + SPREADING * length, Math.sqrt(2 * momentum / Math.PI) / launchSpeed);
        speed[station] = Math.sqrt(2 * momentum / Math.PI) / width[station];
        widening[station] = (width[station] - width[last]) / length;
        intake[station] = (volumeFlow(station) - volumeFlow(last)) / length;
        moveSideways(station);
    }

    private double volumeFlow(int station) {
        return Math.PI * width[station] * width[station] * speed[station];
    }

    private void moveSideways(int station) {
        double distance = NEAREST * Math.exp(station * LOG_STEP);
        for (int i = 0; i < samples.length; i++) {
            Sample drop = samples[i];
            double square = drop.radius * drop.radius / (width[station] * width[station]);
            double rate = outwardRate(
                    square, Math.exp(-square), width[station], speed[station], station, cloud[i / RAYS][station - 1]);
            double gas = rate * drop.radius * distance / Math.hypot(distance, drop.radius);
            drop.radial += drop.relaxed * (gas - drop.radial);
            double move = drop.radial * drop.time;
            // A slow drop takes long over a step, but the inflow cannot carry it past the axis.
            drop.radius = move >= 0 ? drop.radius + move : drop.radius * drop.radius / (drop.radius - move);
        }
    }

    private void measureClouds(int station) {
        for (int i = 0; i < samples.length; i++) {
            cloud[i / RAYS][station] += samples[i].radius * samples[i].radius / RAYS;
        }
    }
}
