package org.spraycool.wall.law;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spraycool.base.ResultWarning;
import org.spraycool.wall.film.FilmState;

/**
 * A wall model's results for a map of surface temperature.
 *
 * @param flux W/m², in each cell of the surface grid
 * @param criticalFlux the local CHF, W/m², for a model that has one
 * @param shares how the heat leaves, for a model that tells its mechanisms apart
 */
public record WallState(
        double[] flux,
        Optional<double[]> criticalFlux,
        Optional<FilmState> film,
        List<Share> shares,
        List<ResultWarning> warnings) {

    /** The same with its maps cut to the first faces of the wall, which are the test surface's cells. */
    public WallState first(int faces) {
        return new WallState(
                Arrays.copyOf(flux, faces), criticalFlux.map(map -> Arrays.copyOf(map, faces)), film, shares, warnings);
    }

    /** The fraction of the surface's heat that one mechanism, named in snake case, carries. */
    public record Share(String mechanism, double fraction) {}
}
