package org.spraycool.heater.geometry;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.Condition;
import org.spraycool.heater.FaceCondition;
import org.spraycool.heater.Heater;
import org.spraycool.heater.grid.Grid;
import org.spraycool.heater.grid.GridBuilder;

/** The volume of each part, the area of each exposed side and the area of each interface, as later parts leave them. */
public final class PartMeasurements implements PartLayout.FaceVisitor {
    private final double[] volumes;
    private final double[][] exposed;
    private final double[][] shared;

    /** The part that lies on each part in the plane z = 0, if any does. */
    private final int[] covers;

    /** Measures the volumes and the curved walls; the flat faces follow through {@link #visit}. */
    public PartMeasurements(PartLayout layout) {
        int parts = layout.solids().count();
        volumes = new double[parts];
        exposed = new double[parts][Side.values().length];
        shared = new double[parts][parts];
        covers = layout.solids().parts().map(part -> Solids.OUTSIDE).toArray();
        Grid grid = layout.grid();
        layout.forEachRun((part, from, to) -> {
            if (part != Solids.OUTSIDE) {
                double length = grid.span(to - 1, 0).max() - grid.span(from, 0).min();
                volumes[part] += length * (grid.width(from, 1) * grid.width(from, 2));
            }
        });
        for (CutCell cut : layout.cuts()) {
            for (int part : cut.parts()) {
                volumes[part] += cut.volumeOf(part);
            }
            for (CutCell.WallPiece wall : cut.walls()) {
                add(wall.piece(), wall.wall().side());
            }
        }
    }

    /** Measures the parts on the coarsest grid that serves. */
    public static PartMeasurements of(Solids solids) {
        PartLayout layout = new PartLayout(solids, GridBuilder.skeleton(solids));
        PartMeasurements survey = new PartMeasurements(layout);
        layout.forEachFace(survey);
        return survey;
    }

    @Override
    public void visit(int axis, int lowCell, int highCell, FacePiece piece) {
        add(piece, Side.facing(axis, piece.high() == Solids.OUTSIDE));
        if (axis == 2 && !piece.isExposed() && Math.abs(piece.at()[2]) < TestSurface.FLUSH) {
            covers[piece.low()] = piece.high();
        }
    }

    private void add(FacePiece piece, Side side) {
        if (piece.isExposed()) {
            exposed[piece.later()][side.index()] += piece.area();
        } else if (piece.low() != piece.high()) {
            shared[piece.low()][piece.high()] += piece.area();
            shared[piece.high()][piece.low()] += piece.area();
        }
    }

    public double volume(int part) {
        return volumes[part];
    }

    public double exposedArea(int part, Side side) {
        return exposed[part][side.index()];
    }

    /** Of all a part's sides together. */
    public double exposedArea(int part) {
        return MapArithmetic.total(exposed[part]);
    }

    /** Of all a part's interfaces together. */
    public double sharedArea(int part) {
        return MapArithmetic.total(shared[part]);
    }

    public double sharedArea(int first, int second) {
        return shared[first][second];
    }

    /** For each part, whether it is one of those to start from, or is joined to one through parts that pass a test. */
    public boolean[] joinedTo(IntPredicate start, IntPredicate passes) {
        boolean[] reached = new boolean[volumes.length];
        IntStream.range(0, reached.length).filter(start).forEach(part -> spread(part, passes, reached));
        return reached;
    }

    private void spread(int part, IntPredicate passes, boolean[] reached) {
        reached[part] = true;
        for (int other = 0; other < reached.length; other++) {
            if (!reached[other] && shared[part][other] > 0 && passes.test(other)) {
                spread(other, passes, reached);
            }
        }
    }

    /** A part that lies on the given one in the plane z = 0, or {@link Solids#OUTSIDE}. */
    public int coverOf(int part) {
        return covers[part];
    }

    /** The parts' powers and the imposed fluxes together, in watts. */
    public double power(Heater heater) {
        double power = heater.partsPower();
        for (FaceCondition face : heater.faces()) {
            if (face.condition() instanceof Condition.Flux imposed) {
                power += imposed.flux() * exposedArea(heater.indexOf(face.part()), face.side());
            }
        }
        return power;
    }
}
