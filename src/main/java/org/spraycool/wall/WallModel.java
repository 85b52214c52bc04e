package org.spraycool.wall;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.Vector3;
import org.spraycool.wall.correlation.Correlation;
import org.spraycool.wall.correlation.pool.PoolSurface;
import org.spraycool.wall.interval.FilmConstants;

/** A wall model as a case names it, and what it can do. */
public sealed interface WallModel {
    /** The value of {@code wall.model}, which calibrations also store. It is the type's name, unless that says otherwise. */
    default String name() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** What a calibration stores to identify the model that it was fitted to. */
    default String version() {
        return name();
    }

    /** Whether it has a term of nucleate boiling, which {@code wall.boiling_factor} and the finish scale. */
    default boolean hasNucleateBoiling() {
        return this instanceof Film || this instanceof Pool;
    }

    /** Whether it works from the drops that land, and so follows the spray's flow. */
    default boolean needsSpray() {
        return this instanceof Film || this instanceof OfCorrelation;
    }

    /** Whether it may be used in a case with nozzles. */
    default boolean allowsSpray() {
        return !(this instanceof Pool);
    }

    /** Whether its figures are the user's own measurements, so that the scatter between rigs does not apply. */
    default boolean isMeasured() {
        return this instanceof Table;
    }

    /** Whether it has factors that measurements can update. */
    default boolean canBeCalibrated() {
        return needsSpray() || this instanceof Pool;
    }

    /** The default under a spray: single phase to local CHF, on the drops and the film that runs from them. */
    record Film(FilmConstants constants) implements WallModel {
        public Film() {
            this(FilmConstants.FITTED);
        }
    }

    /** One coefficient, in W/(m² K), to one temperature. */
    record Constant(double h, double ambient) implements WallModel {}

    /** A coefficient and its reference temperature at points of the wall. */
    record Mapped(List<Point> points) implements WallModel {
        /** A coefficient in W/(m² K), on a reference temperature in kelvin. */
        public record Point(Vector3 at, double h, double reference) {}

        @Override
        public String name() {
            return "map";
        }
    }

    /** One correlation, published or the case's own. Abbasi and Kim's, and any for CHF, stand for his whole curve. */
    record OfCorrelation(Correlation correlation) implements WallModel {
        @Override
        public String name() {
            return correlation.name();
        }

        @Override
        public String version() {
            return correlation.isOwn() ? name() + " " + correlation.descriptor().equation() : name();
        }
    }

    /** Pool boiling on a surface with no spray; the angles are those of {@link PoolSurface}. */
    record Pool(OptionalDouble contactAngle, double orientation) implements WallModel {}

    /**
     * A measured boiling curve. Its highest flux is taken as the CHF.
     *
     * @param temperatures two or more, rising strictly, in kelvin
     * @param fluxes at those temperatures, in W/m², not negative
     * @param superheat whether the temperatures are given above saturation, which needs a fluid
     * @param covers if absent, the whole surface, provided that drops land on most of it
     */
    record Table(double[] temperatures, double[] fluxes, boolean superheat, Optional<Covers> covers)
            implements WallModel {
        /** Where under a spray the curve holds. */
        public enum Covers {
            SURFACE,
            FOOTPRINT
        }
    }
}
