package org.spraycool.wall.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.wall.correlation.pool.BubbleDeparture;
import org.spraycool.wall.correlation.pool.BubblePartition;
import org.spraycool.wall.correlation.pool.Cooper;
import org.spraycool.wall.correlation.pool.NaturalConvection;
import org.spraycool.wall.correlation.pool.Nucleation;
import org.spraycool.wall.correlation.pool.PoolChf;
import org.spraycool.wall.correlation.pool.PoolFilm;
import org.spraycool.wall.correlation.pool.Rohsenow;
import org.spraycool.wall.correlation.pool.SubcooledChf;
import org.spraycool.wall.correlation.spray.AbbasiCurve;
import org.spraycool.wall.correlation.spray.EllipseModel;
import org.spraycool.wall.correlation.spray.HotSteelFilm;
import org.spraycool.wall.correlation.spray.SprayCorrelations;
import org.spraycool.wall.correlation.spray.WaterSprayFilm;

/** The register of correlations: a new one needs one line here. */
public final class Correlations {
    private Correlations() {}

    public static List<Correlation> singlePhase() {
        return List.of(
                SprayCorrelations.ABBASI_KIM,
                SprayCorrelations.SHEDD,
                SprayCorrelations.SHEDD_FOUR_NOZZLES,
                SprayCorrelations.RYBICKI_MUDAWAR);
    }

    public static List<Correlation> chf() {
        return List.of(
                SprayCorrelations.ESTES_MUDAWAR,
                SprayCorrelations.ESTES_MUDAWAR_SUBCOOLED,
                SprayCorrelations.THIAGARAJAN_PLAIN,
                SprayCorrelations.THIAGARAJAN_MICROPOROUS,
                SprayCorrelations.ABBASI_CHF);
    }

    /** A single-phase or a CHF correlation. */
    public static Optional<Correlation> named(String name) {
        return Stream.concat(singlePhase().stream(), chf().stream())
                .filter(each -> each.name().equals(name))
                .findFirst();
    }

    /** Every model of this package. */
    public static List<ModelDescriptor> descriptors() {
        List<ModelDescriptor> all = new ArrayList<>();
        singlePhase().forEach(correlation -> all.add(correlation.descriptor()));
        all.addAll(List.of(
                AbbasiCurve.DESCRIPTOR,
                SprayCorrelations.RYBICKI_MUDAWAR_NUCLEATE.descriptor(),
                BoilingState.EFFICIENCY));
        chf().forEach(correlation -> all.add(correlation.descriptor()));
        all.addAll(List.of(
                EllipseModel.DESCRIPTOR,
                QuenchCurve.DESCRIPTOR,
                WaterSprayFilm.DESCRIPTOR,
                HotSteelFilm.DESCRIPTOR,
                PoolFilm.DESCRIPTOR,
                Rohsenow.DESCRIPTOR,
                Cooper.DESCRIPTOR,
                BubblePartition.DESCRIPTOR,
                NaturalConvection.DESCRIPTOR,
                Nucleation.CAVITY,
                Nucleation.SITES,
                BubbleDeparture.DESCRIPTOR));
        Stream.of(PoolChf.values()).forEach(model -> all.add(model.descriptor()));
        all.add(SubcooledChf.DESCRIPTOR);
        return List.copyOf(all);
    }
}
