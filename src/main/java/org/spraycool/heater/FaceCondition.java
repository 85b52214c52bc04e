package org.spraycool.heater;

import org.spraycool.heater.geometry.Side;

/** A condition on one side of a part, wherever that side is exposed. */
public record FaceCondition(String part, Side side, Condition condition) {
    /** The side, for a message. */
    String describe() {
        return "side " + side.key() + " of part '" + part + "'";
    }
}
