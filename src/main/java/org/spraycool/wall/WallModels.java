package org.spraycool.wall;

import java.util.List;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ValidRange;
import org.spraycool.wall.correlation.Sources;
import org.spraycool.wall.interval.FilmConstants;
import org.spraycool.wall.interval.FittedRange;

/** Describes the wall models. */
public final class WallModels {
    private static final String KIND = "wall";

    public static final ModelDescriptor FILM = new ModelDescriptor(
                    "film",
                    KIND,
                    "The default under a spray; its film is the liquid that runs over the wall, not film boiling. Supply S ="
                            + " max(Q'', beta Γ/ℓ) from the drops, or from a film of flow Γ that has run a distance ℓ; q = h(S)"
                            + " (T_wall - T_film) + s q_pool, with h by rybicki-mudawar and q_pool by cooper, bent over to q_CHF ="
                            + " (q_dense^-2 + q_sparse^-2)^-0.5; q_dense = C (ρf/100ρg)^m (d32/150 µm)^n q_sat(S) (1 + k cp ΔT_sub/hfg), with q_sat by"
                            + " estes-mudawar at no subcooling, and m_thin for m above ρf/ρg = 100; q_sparse = eta ρf S (hfg + cp ΔT_sub); "
                            + FilmConstants.FITTED.describe() + ". The drops' speed does not enter",
                    "This program; all its constants but m and m_thin are fitted on Balıkcı 2013, MSc thesis, METU, on Thiagarajan 2015, PhD"
                            + " thesis, Univ. of Colorado Boulder, on records in Smakulski 2013, and on Jiang & Dhir 2004, Int. J. Heat Mass Transfer 47, 5391. The film spreads as in"
                            + " Hasson & Peck 1964, AIChE J. 10, 752",
                    FittedRange.DECLARED.ranges().toArray(ValidRange[]::new))
            .withError("about 20% in CHF on a rig that it has not seen; see docs/models/validation.md");

    public static final ModelDescriptor FINS = new ModelDescriptor(
            "fins",
            KIND,
            "For wall.fins: the film model at the supply S/A, with A the wetted area over the base's, times the effective area of"
                    + " fins of uniform section with a cooled tip; q_sparse is that of the flat surface; only the lowest 3 mm add to boiling",
            "This program; the 3 mm is the best height of Coursey et al., as given in " + Sources.ABBASI);

    public static final ModelDescriptor CONSTANT =
            new ModelDescriptor("constant", KIND, "q = h (T_wall - ambient)", "The case's own values");

    public static final ModelDescriptor MAP = new ModelDescriptor(
            "map", KIND, "q = h (T_wall - reference), with both given at points of the wall", "The case's own map");

    public static final ModelDescriptor TABLE = new ModelDescriptor(
            "table",
            KIND,
            "A measured boiling curve, linear between its points, on every cell or only where drops land; its highest flux is the CHF",
            "The case's own table");

    private static final ModelDescriptor POOL = new ModelDescriptor(
            "pool",
            KIND,
            "A surface with no spray: rohsenow for water, pool-partition for dielectrics or cooper, up to the kandlikar CHF, then transition and film boiling",
            "See those models");

    private WallModels() {}

    /** The wall models that are not simply a correlation's name. */
    public static List<ModelDescriptor> descriptors() {
        return List.of(FILM, FINS, CONSTANT, POOL, TABLE, MAP);
    }
}
