package org.spraycool.format.casefile.section;

import java.util.List;
import org.spraycool.format.casefile.key.ChoiceKind;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.RowsKind;
import org.spraycool.format.casefile.key.RowsKind.Heading;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.spray.nozzle.FluxProfile;
import org.spraycool.spray.nozzle.SizeTable;
import org.spraycool.units.Dimension;

/** A nozzle's {@code profile} and {@code size_table}. */
final class MeasuredSpraySection {
    private static final QuantityKind SHARE = QuantityKind.notNegative(Dimension.NUMBER);

    private static final Key<Double> EDGE_RATIO = Key.optional(
            "edge_ratio",
            SHARE.atLeast(1e-6).atMost(1e6),
            "A Gaussian profile: the flow in unit solid angle at the edge, over that on the axis.");
    private static final Key<Double> DISTANCE =
            Key.optional("distance", QuantityKind.SIZE, "From the nozzle to the plane of the patternator.");
    private static final Key<List<double[]>> POINTS = Key.optional(
            "points",
            new RowsKind(
                            List.of(
                                    Heading.of(QuantityKind.notNegative(Dimension.LENGTH), "radius", "r"),
                                    Heading.of(SHARE, "flux", "volume_flux", "relative_flux", "mass_flux")),
                            2)
                    .rising(),
            "Patternator readings in rising radius. Only the shape counts, so the flux is a bare number in any one"
                    + " unit of flow per area.");

    private static final Key<SizeTable.Basis> BASIS = Key.required(
            "basis", ChoiceKind.of(SizeTable.Basis.values()), "Whether the shares are of the volume or of the count.");
    private static final Key<List<double[]>> CLASSES = Key.required(
            "classes",
            new RowsKind(
                    List.of(
                            Heading.of(QuantityKind.SIZE, "diameter", "d", "size", "drop_diameter"),
                            Heading.of(SHARE, "share", "fraction")),
                    1),
            "Each class's diameter and its own share, not a running total. The shares need not add up to 1.");

    static final Kind<FluxProfile> PROFILE = Kind.either(
            ChoiceKind.of("uniform", FluxProfile.UNIFORM),
            KeySection.of(MeasuredSpraySection::profile, EDGE_RATIO, DISTANCE, POINTS));
    static final Kind<SizeTable> SIZE_TABLE = KeySection.of(MeasuredSpraySection::sizeTable, BASIS, CLASSES);

    private MeasuredSpraySection() {}

    private static FluxProfile profile(SectionValues fields) {
        fields.requireOneOf(EDGE_RATIO, POINTS);
        fields.allowOneOf(EDGE_RATIO, DISTANCE);
        if (fields.has(EDGE_RATIO)) {
            return new FluxProfile.Gaussian(fields.get(EDGE_RATIO));
        }
        return new FluxProfile.Patternator(
                fields.get(DISTANCE),
                fields.get(POINTS).stream()
                        .map(row -> new FluxProfile.Point(row[0], row[1]))
                        .toList());
    }

    private static SizeTable sizeTable(SectionValues fields) {
        return new SizeTable(
                fields.get(BASIS),
                fields.get(CLASSES).stream()
                        .map(row -> new SizeTable.SizeClass(row[0], row[1]))
                        .toList());
    }
}
