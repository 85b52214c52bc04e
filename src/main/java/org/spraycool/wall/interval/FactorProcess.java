package org.spraycool.wall.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.spraycool.base.MapArithmetic;
import org.spraycool.wall.WallFactors;
import org.spraycool.wall.interval.Calibration.Reading;

/**
 * The logarithms of the three wall factors as Gaussian processes over the conditions, given some readings. Before any
 * reading they are independent, with a mean of zero and the deviations of {@link WallConditions}. Immutable.
 */
public final class FactorProcess {
    private static final Reading CHF = new Reading(1, 0, 0, 0, 0);
    private static final Reading CONVECTION = new Reading(0, 1, 0, 0, 0);
    private static final Reading BOILING = new Reading(0, 0, 1, 0, 0);

    /** Multiplies the prior deviation of a rig's offset, so that the prior is nearly flat. */
    private static final double FREE_LEVEL = 10;

    private final List<Sample> samples = new ArrayList<>();

    /** The lower Cholesky factor L of the readings' covariance, and L⁻¹ times their values. */
    private final DMatrixRMaj root;

    private final double[] whitened;

    /** A mean and a standard deviation. */
    public record Normal(double mean, double deviation) {}

    /** A reading, with its weights times the two parts of each factor's deviation. */
    private record Sample(WallConditions at, Reading reading, double[] rig, double[] varying) {
        Sample(WallConditions at, Reading reading) {
            this(at, reading, weighted(reading, at.rigDeviations()), weighted(reading, at.varyingDeviations()));
        }

        private static double[] weighted(Reading by, WallFactors part) {
            return new double[] {
                by.chf() * part.chf(), by.convection() * part.convection(), by.boiling() * part.boiling()
            };
        }

        double covariance(Sample other, double rigMultiple) {
            return rigMultiple * rigMultiple * MapArithmetic.dot(rig, other.rig)
                    + MapArithmetic.dot(varying, other.varying) * at.correlation(other.at);
        }
    }

    /** Readings are numbered run by run, and within a run the burnouts come before the curve. */
    public FactorProcess(List<Calibration.Run> runs) {
        this(runs, 1);
    }

    private FactorProcess(List<Calibration.Run> runs, double rigMultiple) {
        for (Calibration.Run run : runs) {
            run.chf().forEach(reading -> samples.add(new Sample(run.conditions(), reading)));
            run.curve().forEach(reading -> samples.add(new Sample(run.conditions(), reading)));
        }
        root = new DMatrixRMaj(samples.size(), samples.size());
        for (int row = 0; row < samples.size(); row++) {
            for (int column = 0; column < samples.size(); column++) {
                root.set(row, column, samples.get(row).covariance(samples.get(column), rigMultiple));
            }
            root.add(row, row, Math.pow(samples.get(row).reading().deviation(), 2));
        }
        if (!new CholeskyDecompositionInner_DDRM(true).decompose(root)) {
            throw new IllegalArgumentException("the readings need deviations above zero");
        }
        whitened = whiten(row -> samples.get(row).reading().value());
    }

    public Normal chf(WallConditions at) {
        return of(new Sample(at, CHF));
    }

    public Normal convection(WallConditions at) {
        return of(new Sample(at, CONVECTION));
    }

    public Normal boiling(WallConditions at) {
        return of(new Sample(at, BOILING));
    }

    /** The covariance of the CHF factor's logarithm at two sets of conditions. */
    double chfCovariance(WallConditions one, WallConditions other) {
        return covariance(new Sample(one, CHF), new Sample(other, CHF));
    }

    /** The covariance of the logarithms of the convection and the boiling factor. */
    double curveCovariance(WallConditions at) {
        return covariance(new Sample(at, CONVECTION), new Sample(at, BOILING));
    }

    /**
     * The logarithm of the readings' restricted likelihood, up to a constant. It judges only how they differ from each
     * other, so that a rig which lies far from the model is not taken for one whose measurements scatter.
     */
    public static double logRestrictedLikelihood(List<Calibration.Run> runs) {
        FactorProcess process = new FactorProcess(runs, FREE_LEVEL);
        double[] logarithms = MapArithmetic.of(process.samples.size(), row -> Math.log(process.root.get(row, row)));
        return -MapArithmetic.dot(process.whitened, process.whitened) / 2 - MapArithmetic.total(logarithms);
    }

    /** For each reading, its value less what all the others predict. */
    public List<Double> leftOutErrors() {
        return IntStream.range(0, samples.size())
                .mapToObj(left -> whiten(row -> row == left ? 1 : 0))
                .map(unit -> MapArithmetic.dot(unit, whitened) / MapArithmetic.dot(unit, unit))
                .toList();
    }

    private Normal of(Sample sample) {
        double variance = Math.max(0, covariance(sample, sample));
        return new Normal(MapArithmetic.dot(explained(sample), whitened), Math.sqrt(variance));
    }

    private double covariance(Sample one, Sample other) {
        return one.covariance(other, 1) - MapArithmetic.dot(explained(one), explained(other));
    }

    private double[] explained(Sample sample) {
        return whiten(row -> sample.covariance(samples.get(row), 1));
    }

    /** L⁻¹ times a vector that has a value for each reading. */
    private double[] whiten(IntToDoubleFunction value) {
        double[] vector = MapArithmetic.of(samples.size(), value);
        TriangularSolver_DDRM.solveL(root.data, vector, vector.length);
        return vector;
    }
}
