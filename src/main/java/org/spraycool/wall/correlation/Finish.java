package org.spraycool.wall.correlation;

/** The finish of the test surface, with what Thiagarajan (2015) measured on it in HFE-7100. */
public enum Finish {
    /** Machined or sanded copper: onset in a pool at 14 to 24.3 K, cavities of 0.37 to 0.85 µm. */
    PLAIN((14 + 24.3) / 2, (0.37e-6 + 0.85e-6) / 2),

    /** The thinnest coating, 100 µm, which gains the least: onset at 9 to 10.9 K, cavities of 1.2 to 1.6 µm. */
    MICROPOROUS((9 + 10.9) / 2, (1.2e-6 + 1.6e-6) / 2);

    private final double measuredOnset;

    /** The mouth of the largest cavities that hold vapour in a wetting liquid, m. */
    public final double cavityDiameter;

    Finish(double measuredOnset, double cavityDiameter) {
        this.measuredOnset = measuredOnset;
        this.cavityDiameter = cavityDiameter;
    }

    /** The onset superheat of the plain surface over that of this one. */
    public double onsetRatio() {
        return PLAIN.measuredOnset / measuredOnset;
    }
}
