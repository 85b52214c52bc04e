package org.spraycool.heater;

import java.util.OptionalDouble;
import org.spraycool.base.Vector3;

/**
 * A thermocouple. On a boundary it reads the face's temperature.
 *
 * @param offset what it reads too high in a log, K
 */
public record Probe(String name, Vector3 at, OptionalDouble offset) {}
