package org.spraycool.simulation.array;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Arrays for tests. */
public final class SensorArrays {
    private SensorArrays() {}

    /** A whole array with a pitch of 1 mm, centred on the origin, that only reads. */
    public static SensorArray of(int rows, int columns) {
        return new SensorArray(
                rows,
                columns,
                1e-3,
                true,
                OptionalDouble.empty(),
                Substrate.DEFAULT,
                SensorArray.DEFAULT_POWER_LIMIT,
                Set.of(),
                List.of(SensorArray.Position.CENTRED),
                Optional.empty());
    }
}
