package org.spraycool.study.invert.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Vector3;
import org.spraycool.heater.grid.Network;
import org.spraycool.heater.grid.Patch;
import org.spraycool.heater.grid.PointInterpolation;
import org.spraycool.heater.material.Conductivity;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.material.SolidProperty;
import org.spraycool.heater.solver.Flows;
import org.spraycool.heater.solver.ReducedBasis;

/**
 * The heater's finite volumes projected on a {@link ReducedBasis}. A state is the coordinates of the field, counted from
 * the reference temperature. Under each station, each layer of cells in each part takes its properties at its own mean
 * temperature.
 */
final class ReducedHeater {
    /** A change of a radiating face's temperature by 30 K counts as one of 1% in a property. */
    private static final double FACE_SCALE = 3000;

    final ReducedBasis basis;
    private final KrylovModes krylov;
    private final Network network;
    private final Stations stations;
    private final double reference;
    private final int size;
    private final Map<Object, Layer> layers = new LinkedHashMap<>();
    private final double[][] betweenParts;
    private final double[] heating;
    private final List<Face> faces = new ArrayList<>();

    /** For each station, the projection of a flux of 1 W/m² there. */
    private final double[][] cooling;

    private final List<Point> points = new ArrayList<>();

    private record Layer(Material material, double[][] conductance, double[][] capacity) {}

    /** A group of patches with their mean depth, and the sum over them of area × mode × mode. */
    private record Face(FaceGroup group, double depth, double[][] projected) {}

    /**
     * The temperature at a point, as if no heat left the heater, and what the gradient under a flux of 1 W/m² adds to it.
     *
     * @param level that temperature in the state of zeros
     */
    private record Point(int part, double level, double[] weights, double[] perStation, double[] perFace) {}

    /** The points are the given ones, and then the test surface's mean. */
    ReducedHeater(KrylovModes krylov, ReducedBasis basis, Stations stations, double[][] shares, List<Vector3> at) {
        this.krylov = krylov;
        this.basis = basis;
        this.stations = stations;
        network = krylov.model.network();
        reference = krylov.reference;
        size = basis.size();
        betweenParts = new double[size][size];
        int[] solid = MapArithmetic.indices(basis.cells(), node -> krylov.capacities[node] > 0);
        Layer[] ofNode = new Layer[basis.cells()];
        Arrays.stream(solid).forEach(node -> ofNode[node] = layerOf(node));
        Arrays.stream(solid).forEach(node -> project(node, ofNode));

        heating = basis.project(krylov.powers);
        krylov.faces.forEach(group -> faces.add(face(group)));
        cooling = Dense.rows(shares.length, station -> basis.project(krylov.onNodes(patch -> shares[station][patch])));
        for (Vector3 place : at) {
            PointInterpolation point = new PointInterpolation(network, place);
            points.add(point(point.part(), point::temperature, shares));
        }
        points.add(point(krylov.model.heater().surfaceIndices()[0], this::surfaceMean, shares));
    }

    /** Adds a node's capacity, and its links to the next nodes, to their layers. */
    private void project(int node, Layer[] ofNode) {
        Layer layer = ofNode[node];
        double[] here = basis.at(node);
        Dense.addOuter(krylov.capacities[node], here, here, layer.capacity());
        for (int axis = 0; axis < 3; axis++) {
            double link = krylov.links.get(axis, node);
            int next = node + network.grid().stride(axis);
            if (link != 0) {
                double[] fall = MathArrays.ebeSubtract(basis.at(next), here);
                Layer other = Objects.requireNonNullElse(ofNode[next], layer);
                if (network.nodes().owner(next) != network.nodes().owner(node)) {
                    Dense.addOuter(link, fall, fall, betweenParts);
                } else if (layer.equals(other)) {
                    Dense.addOuter(link, fall, fall, layer.conductance());
                } else {
                    Dense.addOuter(link / 2, fall, fall, layer.conductance());
                    Dense.addOuter(link / 2, fall, fall, other.conductance());
                }
            }
        }
    }

    private Layer layerOf(int node) {
        int part = network.nodes().owner(node);
        Material material = network.solids().part(part).material();
        boolean constant = material.conductivity().isConstant()
                && material.specificHeat().orElseThrow().isConstant();
        return layers.computeIfAbsent(
                Map.entry(part, constant ? List.of() : stations.zone(network.grid(), node)),
                key -> new Layer(material, new double[size][size], new double[size][size]));
    }

    private Face face(FaceGroup group) {
        double[] areas = krylov.onNodes(patch -> group.weights()[patch]);
        double[][] projected = new double[size][size];
        for (int node = 0; node < areas.length; node++) {
            if (areas[node] != 0) {
                Dense.addOuter(areas[node], basis.at(node), basis.at(node), projected);
            }
        }
        double[] depths = krylov.onNodes(patch -> group.weights()[patch] * network.patches()[patch].depth());
        return new Face(group, MapArithmetic.total(depths) / projected[0][0], projected);
    }

    private double surfaceMean(Flows flows) {
        double sum = 0;
        for (int index : krylov.model.wall().surfacePatches()) {
            Patch patch = network.patches()[index];
            sum += patch.area() * (flows.field()[patch.node()] - patch.depth() * flows.fluxes()[index]);
        }
        return sum / MapArithmetic.total(krylov.model.surfaceAreas());
    }

    private Point point(int part, ToDoubleFunction<Flows> thermometer, double[][] shares) {
        double[] zero = new double[basis.cells()];
        double[] none = new double[network.patches().length];
        // Only a point on a face of fixed temperature reads anything in a field of zeros.
        double fixed = thermometer.applyAsDouble(new Flows(network, zero, null, none));
        ToDoubleBiFunction<double[], double[]> gain =
                (field, fluxes) -> thermometer.applyAsDouble(new Flows(network, field, null, fluxes)) - fixed;
        return new Point(
                part,
                fixed > 0 ? fixed : reference,
                MapArithmetic.of(size, i -> gain.applyAsDouble(basis.mode(i), none)),
                MapArithmetic.of(shares.length, i -> gain.applyAsDouble(zero, shares[i])),
                MapArithmetic.of(
                        faces.size(),
                        i -> gain.applyAsDouble(zero, faces.get(i).group().weights())));
    }

    /** The state with one temperature throughout. */
    double[] uniform(double temperature) {
        return Arrays.copyOf(new double[] {temperature - reference}, size);
    }

    /** Each station's share in the surface's mean flux. */
    double[] shares() {
        return MathArrays.normalizeArray(MapArithmetic.of(cooling.length, station -> cooling[station][0]), 1);
    }

    /** The mean temperature by a projected weight. The uniform mode comes first, so the first entry is the whole weight. */
    private double mean(double[] weights, double[] state) {
        return Math.max(1, reference + MapArithmetic.dot(weights, state) / weights[0]);
    }

    /** The logarithm of all that depends on temperature, to tell how far two states' modes differ. */
    double[] properties(double[] state) {
        DoubleStream ofLayers = layers.values().stream().flatMapToDouble(layer -> Arrays.stream(factors(layer, state)));
        DoubleStream ofFaces = faces.stream()
                .filter(face -> !face.group().condition().isLinear())
                .mapToDouble(face -> mean(face.projected()[0], state) / FACE_SCALE);
        return DoubleStream.concat(ofLayers.map(Math::log), ofFaces).toArray();
    }

    /** A layer's conductivity and heat capacity, as multiples of those at the reference temperature. */
    private double[] factors(Layer layer, double[] state) {
        double temperature = mean(layer.capacity()[0], state);
        Conductivity conductivity = layer.material().conductivity();
        SolidProperty heat = layer.material().specificHeat().orElseThrow();
        return new double[] {
            conductivity.factor(temperature) / conductivity.factor(reference), heat.at(temperature) / heat.at(reference)
        };
    }

    /** The modes with the properties of a state, and with this h under any run-off. */
    Modes modes(double[] state, double runOffH) {
        double[][] conductance = new double[size][size];
        double[][] capacity = new double[size][size];
        add(1, betweenParts, conductance);
        for (Layer layer : layers.values()) {
            double[] factors = factors(layer, state);
            add(factors[0], layer.conductance(), conductance);
            add(factors[1], layer.capacity(), capacity);
        }
        double[] forcing = new double[size];
        double[] perLoad = heating.clone();
        List<FaceGroup.Tangent> tangents = new ArrayList<>();
        for (Face face : faces) {
            double temperature = mean(face.projected()[0], state);
            FaceGroup.Tangent tangent = face.group()
                    .at(temperature, face.depth() / factor(face.group().part(), temperature), reference, runOffH);
            add(tangent.slope(), face.projected(), conductance);
            MapArithmetic.add(forcing, -tangent.constant(), face.projected()[0]);
            MapArithmetic.add(perLoad, tangent.imposed(), face.projected()[0]);
            tangents.add(tangent);
        }
        double[] rates = new double[size];
        double[][] shapes = decompose(conductance, capacity, rates);
        return new Modes(
                rates,
                Dense.rows(cooling.length, station -> MathArrays.scale(-1, Dense.times(shapes, cooling[station]))),
                Dense.times(shapes, forcing),
                Dense.times(shapes, perLoad),
                shapes,
                Dense.transpose(Dense.times(shapes, capacity)),
                Dense.rows(points.size(), point -> readout(points.get(point), tangents, shapes, state)));
    }

    private static void add(double factor, double[][] from, double[][] to) {
        for (int row = 0; row < from.length; row++) {
            MapArithmetic.add(to[row], factor, from[row]);
        }
    }

    private double factor(int part, double temperature) {
        return network.solids().conductivity(part).factor(temperature);
    }

    /** A point next to a face also reads the gradient that the flux through the face makes. */
    private double[] readout(Point point, List<FaceGroup.Tangent> tangents, double[][] shapes, double[] state) {
        double resistivity = 1 / factor(point.part(), point.level() + MapArithmetic.dot(point.weights(), state));
        double share = 1;
        double[] levelAndPerLoad = {point.level(), 0};
        for (int face = 0; face < faces.size(); face++) {
            double gain = resistivity * point.perFace()[face];
            share += gain * tangents.get(face).slope();
            levelAndPerLoad[0] += gain * tangents.get(face).constant();
            levelAndPerLoad[1] -= gain * tangents.get(face).imposed();
        }
        double[] perAmplitude = MathArrays.scale(share, Dense.times(shapes, point.weights()));
        return MathArrays.concatenate(perAmplitude, MathArrays.scale(resistivity, point.perStation()), levelAndPerLoad);
    }

    /** Solves K v = rate C v, and returns the vectors, which are orthonormal under C. */
    private double[][] decompose(double[][] conductance, double[][] capacity, double[] rates) {
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(size, true);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        boolean solved = cholesky.decompose(new DMatrixRMaj(capacity));
        DMatrixRMaj lower = cholesky.getT(null);
        TriangularSolver_DDRM.invertLower(lower.data, size);
        double[][] inverse = lower.get2DData();
        if (!solved || !eigen.decompose(new DMatrixRMaj(Dense.onBothSides(inverse, conductance)))) {
            throw new NotConvergedException(
                    "The inversion diverged, as it does if the probes are nearer the surface than the case says. "
                            + stations.depthAdvice()
                            + " Else check the log for readings that jump, and the heater's properties.");
        }
        Arrays.setAll(rates, mode -> Math.max(0, eigen.getEigenvalue(mode).real));
        return Dense.rows(
                size, mode -> Dense.combine(inverse, Objects.requireNonNull(eigen.getEigenVector(mode)).data));
    }
}
