package org.spraycool.study.invert.input;

import java.util.ArrayList;
import java.util.List;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.UnitText;
import org.spraycool.study.compare.LocalMap;
import org.spraycool.study.compare.Shift;
import org.spraycool.study.compare.input.MapSource;

/** A picture that has been checked against the test surface. Bad input is an {@link InputException}. */
record PlacedPicture(LocalMap map, List<ResultWarning> warnings) {
    /** A picture may overhang the part by this share along both axes, as a rim does. */
    private static final double RIM = 0.1;

    /** It may overhang by this share along one axis, as an oblong frame around a square or round part does. */
    private static final double FRAME = 0.8;

    /** A picture that spans less of the part than this has its pitch in the wrong unit. */
    private static final double LEAST_SPAN = 0.005;

    /**
     * Lays a picture on the surface.
     *
     * @param values NaN where the picture is masked
     * @param crop whether it is meant to show more than the part
     */
    static PlacedPicture of(MapSource source, double[] values, Outline part, boolean crop) {
        List<ResultWarning> warnings = new ArrayList<>();
        Place place = Place.of(source.file());
        LocalMap map = new LocalMap(source.grid(), values);
        if (MapArithmetic.statistics(values).getCount() == 0) {
            throw place.error("no pixel has a reading", "Check the mask: 1 keeps a pixel, and 0 leaves it out.");
        }
        Shift middle = new Shift(part.centreX(), part.centreY());
        Shift beyond = overhang(seen(map), part);
        boolean unplaced = source.orientation().isPresent() && source.centre().length() < 1e-12;
        if (unplaced && middle.length() > source.pitch() && beyond.x() + beyond.y() > RIM) {
            map = map.moved(middle);
            warnings.add(new ResultWarning(
                    WarningKind.MAP_CENTRED,
                    "The picture is centred on the test surface, at " + UnitText.point(middle.x(), middle.y())
                            + ", since it does not fit around the origin. --offset places it elsewhere."));
        }
        Outline seen = seen(map);
        beyond = crop ? Shift.NONE : overhang(seen, part);
        String sizes = "it spans " + describe(seen) + ", and the test surface " + describe(part);
        double span = Math.max(seen.width() / part.width(), seen.height() / part.height());
        if (Math.min(beyond.x(), beyond.y()) > RIM || Math.max(beyond.x(), beyond.y()) > FRAME || span < LEAST_SPAN) {
            throw place.error(
                    "the map does not fit the part: " + sizes,
                    "Check --pitch, --offset and the part's size. If the picture also shows the surroundings, add --crop or a --mask.");
        } else if (Math.max(beyond.x() * part.width(), beyond.y() * part.height()) > 2.5 * source.pitch()) {
            warnings.add(new ResultWarning(
                    WarningKind.MAP_CROPPED,
                    "The map does not fit within the part: " + sizes + ". Pixels off it are left out.",
                    "If that is not meant, check --pitch and --offset."));
        } else if (span < 0.8) {
            warnings.add(new ResultWarning(
                    WarningKind.PARTIAL_MAP,
                    "The map covers only part of the plate: " + sizes + ".",
                    "If that is not meant, check --pitch."));
        }
        return new PlacedPicture(map, warnings);
    }

    /** The rectangle round the pixels that have a reading. */
    private static Outline seen(LocalMap map) {
        return map.grid().bounds(pixel -> Double.isFinite(map.values()[pixel]));
    }

    /** What lies beyond the part along each axis, as a share of the part. */
    private static Shift overhang(Outline seen, Outline part) {
        Outline both = Outline.around(List.of(seen, part));
        return new Shift(both.width() / part.width() - 1, both.height() / part.height() - 1);
    }

    private static String describe(Outline box) {
        return UnitText.millimetres(box.width()) + " × " + UnitText.millimetres(box.height()) + " mm around "
                + UnitText.point(box.centreX(), box.centreY());
    }
}
