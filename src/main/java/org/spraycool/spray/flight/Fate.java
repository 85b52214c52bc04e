package org.spraycool.spray.flight;

/** How a parcel's flight ends. */
public enum Fate {
    /** Landed on the test surface, or anywhere on the plane z = 0 if the case has no surface. */
    ON_SURFACE,
    /** Landed on the plane z = 0 outside the test surface. */
    BESIDE_SURFACE,
    /** Keeps moving and never reaches the plane. */
    ESCAPED,
    /** Came to rest in still gas with no gravity to bring it down. */
    STALLED,
    /** Turned to vapour in flight. */
    EVAPORATED,
    /** Met a part that stands above the plane z = 0. */
    INTERCEPTED;

    /** Its index in the tracker's flat arrays. */
    // The code is never stored outside a run.
    @SuppressWarnings("EnumOrdinal")
    public byte code() {
        return (byte) ordinal();
    }
}
