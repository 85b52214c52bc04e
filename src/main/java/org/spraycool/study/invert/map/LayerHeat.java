package org.spraycool.study.invert.map;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.power.PowerMap;
import org.spraycool.study.invert.map.Layering.Layer;

/** The heat of a stack's layers under each pixel, which a power map or the outline of a film makes uneven. */
record LayerHeat(LayerStack stack, PlaneGrid grid, boolean patterned) {
    /** In W/m². */
    double[] of(int index) {
        Layer layer = stack.layers.get(index);
        Part part = stack.solids.part(layer.part());
        if (part.map().isPresent()) {
            return mapped(part, part.map().get(), layer.thickness());
        }
        Layering layering = new Layering(stack.solids);
        if (!patterned || layering.withoutFilms(stack.layers).contains(layer)) {
            return MapArithmetic.filled(grid.size(), stack.sources[index]);
        }
        double depth = part.shape().extent(2).middle();
        DoubleBinaryOperator films = (x, y) -> {
            int there = stack.solids.partAt(new double[] {x, y, depth}, 0);
            return there != Solids.OUTSIDE && layering.areLevel(there, layer.part())
                    ? stack.density(there) * layer.thickness()
                    : 0;
        };
        return MapArithmetic.of(grid.size(), pixel -> mean(films, grid.centreX(pixel), grid.centreY(pixel), 1));
    }

    /** Over a rectangle whose sides are a share of a pixel's. It is quartered where an edge crosses it. */
    private double mean(DoubleBinaryOperator heat, double x, double y, double share) {
        IntToDoubleFunction right = corner -> (corner % 2 == 0 ? -share : share) * grid.width(0);
        IntToDoubleFunction up = corner -> (corner < 2 ? -share : share) * grid.height(0);
        double[] corners = MapArithmetic.of(
                4, i -> heat.applyAsDouble(x + 0.495 * right.applyAsDouble(i), y + 0.495 * up.applyAsDouble(i)));
        if (share > 0.1 && MapArithmetic.largestDifference(corners, corners[0]) > 0) {
            Arrays.setAll(
                    corners, i -> mean(heat, x + right.applyAsDouble(i) / 4, y + up.applyAsDouble(i) / 4, share / 2));
        }
        return MapArithmetic.total(corners) / 4;
    }

    private double[] mapped(Part part, PowerMap map, double thickness) {
        double[] heat = new double[grid.size()];
        double density = part.power() * thickness / (part.shape().extent(2).length() * grid.area(0));
        for (int block = 0; block < map.blocks(); block++) {
            Span across = part.shape().extent(0).portion(map.span(block, 0));
            Outline box = across.by(part.shape().extent(1).portion(map.span(block, 1)));
            double perArea = density * map.share(block) / box.area();
            grid.forEachOverlap(box, (pixel, area) -> heat[pixel] += perArea * area);
        }
        return heat;
    }
}
