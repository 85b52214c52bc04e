package org.spraycool.study.compare.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.array.SensorArray.Site;
import org.spraycool.study.compare.HeaterUse;

/**
 * Which heaters of an array are left out.
 *
 * @param dead in addition to the case's
 * @param gaps whether a heater with no reading counts as dead; otherwise it is an error
 */
public record Mask(Set<Site> dead, Neighbours neighbours, boolean gaps) {

    /** Which heaters round a dead one go with it. */
    public enum Neighbours {
        ALL,
        SIDES,
        NONE
    }

    /**
     * For each cell of the array's grid. Where positions overlap, a stitched reading includes every heater that lay on
     * the cell, so one neighbour of a dead heater spoils it.
     */
    public List<HeaterUse> on(SensorArray array) {
        List<HeaterUse> use = new ArrayList<>(Collections.nCopies(array.grid().size(), HeaterUse.ABSENT));
        List<Site> all = Stream.concat(dead.stream(), array.dead().stream())
                .filter(site -> array.has(site.row(), site.column()))
                .toList();
        for (int position = 0; position < array.positions().size(); position++) {
            int[] cells = array.cells(position);
            for (int heater = 0; heater < cells.length; heater++) {
                Site site = new Site(heater / array.columns(), heater % array.columns());
                HeaterUse own = array.has(site.row(), site.column()) ? use(site, all) : HeaterUse.ABSENT;
                List<HeaterUse> both = List.of(own, use.get(cells[heater]));
                use.set(
                        cells[heater],
                        both.contains(HeaterUse.NEIGHBOUR) ? HeaterUse.NEIGHBOUR : Collections.min(both));
            }
        }
        return use;
    }

    /** Of a heater, if these are dead. */
    HeaterUse use(Site site, List<Site> allDead) {
        boolean beside = allDead.stream().anyMatch(other -> {
            int rows = Math.abs(site.row() - other.row());
            int columns = Math.abs(site.column() - other.column());
            return switch (neighbours) {
                case ALL -> Math.max(rows, columns) == 1;
                case SIDES -> rows + columns == 1;
                case NONE -> false;
            };
        });
        return allDead.contains(site) ? HeaterUse.DEAD : beside ? HeaterUse.NEIGHBOUR : HeaterUse.COMPARED;
    }
}
