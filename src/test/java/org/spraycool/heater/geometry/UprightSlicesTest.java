package org.spraycool.heater.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.grid.Grid;

class UprightSlicesTest {
    @Test
    void aStretchedCellAndItsFacesAreThoseThatSlicingGives() {
        HeaterModel model = HeaterModel.build(HeaterPlan.of(
                CaseDocument.load(Path.of("cases/rigs/thiagarajan-spray.yaml"), List.of("heater.grid.cell=2 mm"))
                        .toCase()
                        .heater()
                        .orElseThrow(),
                true));
        Solids solids = model.network().solids();
        Grid grid = model.network().grid();
        UprightSlices slices = new UprightSlices(solids, grid);
        List<CutCell> cuts = new PartLayout(solids, grid).cuts();
        assertThat(cuts).hasSizeGreaterThan(1000);
        for (CutCell cut : cuts) {
            int cell = cut.cell();
            int[] layers = cut.layers();
            CutCell sliced = CellSlicer.cell(solids, grid, cell, layers);
            assertThat(cut.volumes()).containsExactly(sliced.volumes(), within(1e-12 * grid.volume(cell)));
            assertSame(
                    cut.walls().stream().map(CutCell.WallPiece::piece).toList(),
                    sliced.walls().stream().map(CutCell.WallPiece::piece).toList());
            for (int axis = 0; axis < 3; axis++) {
                double position = grid.span(cell, axis).max();
                assertSame(
                        slices.face(cell, axis, position, layers, layers),
                        CellSlicer.face(solids, grid, cell, axis, position, layers, layers));
            }
        }
    }

    private static void assertSame(List<FacePiece> found, List<FacePiece> expected) {
        assertThat(found).hasSameSizeAs(expected);
        for (int index = 0; index < found.size(); index++) {
            FacePiece piece = expected.get(index);
            assertThat(found.get(index).low()).isEqualTo(piece.low());
            assertThat(found.get(index).high()).isEqualTo(piece.high());
            assertThat(found.get(index).area()).isCloseTo(piece.area(), within(1e-12 * piece.area()));
            assertThat(found.get(index).at()).containsExactly(piece.at(), within(1e-12));
        }
    }
}
