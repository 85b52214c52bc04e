package org.spraycool.heater.geometry;

/** A side of a part. The ends of a cylinder are the two sides across its axis. */
public enum Side {
    MINUS_X("-x"),
    PLUS_X("+x"),
    MINUS_Y("-y"),
    PLUS_Y("+y"),
    MINUS_Z("-z"),
    PLUS_Z("+z"),
    /** The outer wall of a cylinder or cone. */
    ROUND("round"),
    /** The wall of a hollow cylinder's bore. */
    INNER("inner");

    private static final Side[] FLAT = {MINUS_X, PLUS_X, MINUS_Y, PLUS_Y, MINUS_Z, PLUS_Z};

    private final String key;

    Side(String key) {
        this.key = key;
    }

    /** The side's name in a case file. */
    public String key() {
        return key;
    }

    /** The side's place in a table of all sides. */
    // The tables are never stored.
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }

    /** The flat side that looks along the axis with the given index, toward higher or lower coordinates. */
    public static Side facing(int axis, boolean upward) {
        return FLAT[2 * axis + (upward ? 1 : 0)];
    }
}
