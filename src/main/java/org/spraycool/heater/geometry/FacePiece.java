package org.spraycool.heater.geometry;

/**
 * A piece of a plane or of a curved wall with one part, or the outside, on each side of it.
 *
 * @param low what lies toward lower coordinates, or toward a curved wall's axis
 * @param at the centroid of a flat piece; a point on a curved one
 */
public record FacePiece(int low, int high, double area, double[] at) {
    public boolean isExposed() {
        return low == Solids.OUTSIDE || high == Solids.OUTSIDE;
    }

    /** The later of the two parts, which is the only one if the piece is exposed. */
    public int later() {
        return Math.max(low, high);
    }

    boolean joins(int first, int second) {
        return (low == first && high == second) || (low == second && high == first);
    }

    /** A like piece at another place, with its area multiplied. */
    FacePiece moved(double factor, double[] to) {
        return new FacePiece(low, high, factor * area, to);
    }
}
