package org.spraycool.wall;

/**
 * Straight fins or square pins all over the test surface, made of its material. Lengths are in metres, and areas are for
 * each unit of the base's area.
 */
public record Fins(Layout layout, double height, double width, double gap) {
    /** Straight fins run along an axis, and pins stand in rows along both. */
    public enum Layout {
        ALONG_X,
        ALONG_Y,
        PINS
    }

    /** Coursey's fins boiled best at 1 to 3 mm, and taller ones did no better. */
    private static final double TALLEST_IN_BOILING = 3e-3;

    /** As much of the fins as adds to boiling. */
    public Fins inBoiling() {
        return new Fins(layout, Math.min(height, TALLEST_IN_BOILING), width, gap);
    }

    public double pitch() {
        return width + gap;
    }

    /** The share of the base that the fins stand on. */
    private double section() {
        return Math.pow(width / pitch(), layout == Layout.PINS ? 2 : 1);
    }

    private double sides() {
        return (layout == Layout.PINS ? 4 : 2) * height / width * section();
    }

    public double volume() {
        return height * section();
    }

    /** Of the tips, the sides and the floor. */
    public double area() {
        return 1 + sides();
    }

    /**
     * The area that the liquid wets. Slanting drops that enter a gap miss its lee side, as far as they miss its floor.
     * The liquid from the tips runs down all sides.
     *
     * @param slopeX the drops' speed along x over their speed towards the wall
     * @param slopeY the same along y
     */
    public double wettedArea(double slopeX, double slopeY) {
        double shaded =
                switch (layout) {
                    case ALONG_X -> shadedFloor(slopeY);
                    case ALONG_Y -> shadedFloor(slopeX);
                    case PINS -> (shadedFloor(slopeX) + shadedFloor(slopeY)) / 2;
                };
        return 1 + sides() * (1 - shaded / 2 * gap / pitch());
    }

    private double shadedFloor(double slope) {
        return Math.min(1, height * Math.abs(slope) / gap);
    }

    /**
     * The area at the base's temperature that would give off as much as the wetted area does: the floor, and fins of
     * uniform section with a cooled tip.
     *
     * @param h on the wetted area, W/(m² K)
     * @param conductivity W/(m K)
     */
    public double effectiveArea(double wettedArea, double h, double conductivity) {
        double sides = wettedArea - 1;
        double biot = h * height / conductivity;
        double length = Math.sqrt(biot * sides / section());
        double efficiency = length > 0 ? Math.tanh(length) / length : 1;
        return 1 - section() + (section() + efficiency * sides) / (1 + efficiency * biot);
    }

    /** The share of a film that gets through. Straight fins as high as their gap is wide stop all that runs across them. */
    public double passing(double flowX, double flowY) {
        double flow = Math.hypot(flowX, flowY);
        if (layout == Layout.PINS || flow == 0) {
            return 1;
        }
        double along = Math.abs(layout == Layout.ALONG_X ? flowX : flowY) / flow;
        return 1 - Math.min(1, height / gap) * (1 - along);
    }
}
