package org.spraycool.spray;

import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.Vector3;
import org.spraycool.spray.nozzle.FluxProfile;
import org.spraycool.spray.nozzle.Nozzle;
import org.spraycool.spray.nozzle.SizeTable;

/** An upright, uniform, inscribed nozzle whose other parts a test sets by name. */
public final class TestNozzle {
    private final Nozzle.Type type;
    private final double coneAngle;
    private final double flowRate;
    private double inclination;
    private double azimuth;
    private double roll;
    private double sourceWidth;
    private OptionalDouble orifice = OptionalDouble.empty();
    private OptionalDouble pressureDrop = OptionalDouble.empty();
    private OptionalDouble sauterDiameter = OptionalDouble.empty();
    private OptionalDouble speed = OptionalDouble.empty();
    private OptionalDouble thickness = OptionalDouble.empty();
    private Optional<Vector3> position = Optional.empty();
    private FluxProfile profile = FluxProfile.UNIFORM;
    private Optional<SizeTable> sizeTable = Optional.empty();

    public TestNozzle(Nozzle.Type type, double coneAngle, double flowRate) {
        this.type = type;
        this.coneAngle = coneAngle;
        this.flowRate = flowRate;
    }

    public TestNozzle inclination(double value) {
        inclination = value;
        return this;
    }

    public TestNozzle azimuth(double value) {
        azimuth = value;
        return this;
    }

    public TestNozzle roll(double value) {
        roll = value;
        return this;
    }

    public TestNozzle sourceWidth(double value) {
        sourceWidth = value;
        return this;
    }

    public TestNozzle orifice(double value) {
        orifice = OptionalDouble.of(value);
        return this;
    }

    public TestNozzle pressureDrop(double value) {
        pressureDrop = OptionalDouble.of(value);
        return this;
    }

    public TestNozzle sauterDiameter(double value) {
        sauterDiameter = OptionalDouble.of(value);
        return this;
    }

    public TestNozzle speed(double value) {
        speed = OptionalDouble.of(value);
        return this;
    }

    public TestNozzle thickness(double value) {
        thickness = OptionalDouble.of(value);
        return this;
    }

    public TestNozzle position(Vector3 value) {
        position = Optional.of(value);
        return this;
    }

    public TestNozzle profile(FluxProfile value) {
        profile = value;
        return this;
    }

    public TestNozzle sizeTable(SizeTable value) {
        sizeTable = Optional.of(value);
        return this;
    }

    public Nozzle build() {
        return new Nozzle(
                type,
                coneAngle,
                flowRate,
                inclination,
                azimuth,
                roll,
                position,
                sourceWidth,
                orifice,
                pressureDrop,
                OptionalDouble.empty(),
                sauterDiameter,
                speed,
                thickness,
                profile,
                sizeTable);
    }
}
