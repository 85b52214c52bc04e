package org.spraycool.study.sweep;

/**
 * The value that one point gives to one key.
 *
 * @param text YAML as a case file has it; empty for a number that is known in SI alone
 * @param si with temperatures in kelvin and angles in radians; NaN unless the value is a single number
 */
public record Setting(String text, double si) {
    public boolean isNumber() {
        return !Double.isNaN(si);
    }
}
