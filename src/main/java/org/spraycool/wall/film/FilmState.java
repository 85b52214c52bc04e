package org.spraycool.wall.film;

/**
 * The film on a heated wall. The maps are of the test surface and the sums of the whole wall. Enthalpies are counted from
 * the arriving drops.
 *
 * @param flowX the flow along x for each unit of width, m²/s
 * @param flowY the same along y
 * @param temperature K; NaN where there is no liquid
 * @param evaporation kg/(m² s)
 * @param landed kg/s
 * @param evaporated kg/s
 * @param drained over the edges, kg/s
 * @param heatIn from the wall, W
 * @param heatInVapour W
 * @param heatInDrain W
 */
public record FilmState(
        double[] flowX,
        double[] flowY,
        double[] temperature,
        double[] evaporation,
        double landed,
        double evaporated,
        double drained,
        double heatIn,
        double heatInVapour,
        double heatInDrain) {
    /** The mass that is not accounted for, as a share of what landed. */
    public double massImbalance() {
        return landed > 0 ? Math.abs(landed - evaporated - drained) / landed : 0;
    }

    /** The heat that is not accounted for, as a share of what came in. */
    public double energyImbalance() {
        return heatIn != 0 ? Math.abs((heatIn - heatInVapour - heatInDrain) / heatIn) : 0;
    }
}
