package org.spraycool.study.invert.map;

import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.spraycool.heater.Heater;
import org.spraycool.study.compare.LocalMap;
import org.spraycool.study.invert.CaseErrors;

/**
 * A picture to invert, and how.
 *
 * @param picture in kelvin, on an even grid, with NaN for a dead pixel
 * @param kept false where the picture is masked
 * @param fromAbove whether it shows the sprayed side of the test surface's part, and not the back
 * @param noise the standard deviation of a pixel, K; absent to estimate it
 * @param resolution the half wavelength at which the filter's gain is 0.5, m; absent to choose it from the data
 */
public record PictureRequest(
        Heater heater,
        LocalMap picture,
        IntPredicate kept,
        boolean fromAbove,
        OptionalDouble noise,
        OptionalDouble resolution,
        CaseErrors errors) {}
