package org.spraycool.study.compare;

/** What a map holds. */
public enum MapQuantity {
    HEAT_FLUX("heat flux"),
    /** The heat flux over the wall's excess above the inlet or the saturation temperature. */
    H("h"),
    CHF("local CHF"),
    /** The impact pressure, above the chamber's. */
    PRESSURE("impact pressure"),
    /** No model predicts it: it is read to be inverted. */
    TEMPERATURE("temperature");

    /** Its name in a sentence. */
    public final String label;

    MapQuantity(String label) {
        this.label = label;
    }

    public boolean needsTemperature() {
        return this == HEAT_FLUX || this == H;
    }
}
