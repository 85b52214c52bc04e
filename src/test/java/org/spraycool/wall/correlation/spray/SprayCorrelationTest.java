package org.spraycool.wall.correlation.spray;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Fluids;
import org.spraycool.wall.correlation.BoilingState;
import org.spraycool.wall.correlation.Constant;
import org.spraycool.wall.correlation.Correlation;
import org.spraycool.wall.correlation.Correlations;
import org.spraycool.wall.correlation.LocalSpray;

/** Expected values are worked apart from the program, from the printed equations and properties. */
public class SprayCorrelationTest {
    private static final LocalSpray SPRAY = new LocalSpray(0.04, 120e-6, 1000);
    private static final BoilingState PF5052 = state("PF-5052", 25);

    public static BoilingState state(String fluid, double subcooling) {
        return BoilingState.of(Coolant.subcooled(Fluids.named(fluid).orElseThrow(), Fluid.ATMOSPHERE, subcooling));
    }

    @ParameterizedTest
    @CsvSource({"abbasi-kim, 27743", "shedd, 17137", "shedd-four-nozzle, 14837", "rybicki-mudawar, 24801"})
    void singlePhase(String name, double expected) {
        assertThat(Correlations.named(name).orElseThrow().value(SPRAY, PF5052.coolant()))
                .isCloseTo(expected, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"estes-mudawar, 1984297", "estes-mudawar-subcooled, 2189951", "abbasi-pressure, 1870241"})
    void criticalFlux(String name, double expected) {
        assertThat(Correlations.named(name).orElseThrow().value(SPRAY, PF5052.coolant()))
                .isCloseTo(expected, withinPercentage(0.01));
    }

    @Test
    void nucleate() {
        assertThat(SprayCorrelations.RYBICKI_MUDAWAR_NUCLEATE
                        .flux(PF5052.coolant())
                        .at(SPRAY, 338.15))
                .isCloseTo(846082, withinPercentage(0.01));
        assertThat(SprayCorrelations.RYBICKI_MUDAWAR_NUCLEATE
                        .flux(PF5052.coolant())
                        .at(SPRAY, 290))
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void ellipseModelIsTheLocalFormAtTheEdgeOfTheFootprint() {
        double atEdge = SprayCorrelations.ESTES_MUDAWAR.value(new LocalSpray(0.04 * 0.6, 120e-6, 0), PF5052.coolant());
        assertThat(EllipseModel.flux(SprayCorrelations.ESTES_MUDAWAR, SPRAY, PF5052.coolant(), 0.6, 2))
                .isCloseTo(atEdge / 2, withinPercentage(1e-9));
        assertThat(EllipseModel.isTestedAt(Math.toRadians(55))).isTrue();
        assertThat(EllipseModel.isTestedAt(Math.toRadians(58))).isFalse();
    }

    @Test
    void abbasiCurveRunsFromSinglePhaseAt59ToChfAt89() {
        BoilingState state = state("PF-5060", 31);
        assertThat(AbbasiCurve.flux(1e4, 2e6, state, 332.15)).isCloseTo(3.4e5, withinPercentage(1e-9));
        assertThat(AbbasiCurve.flux(1e4, 2e6, state, 347.15)).isCloseTo(1.245e6, withinPercentage(1e-9));
        assertThat(AbbasiCurve.flux(1e4, 2e6, state, 362.15)).isCloseTo(2e6, withinPercentage(1e-9));
        assertThat(AbbasiCurve.check(SPRAY, state, 350)).isEmpty();
        assertThat(AbbasiCurve.check(SPRAY, state, 370)).hasSize(1);
    }

    @Test
    void efficiency() {
        // 1 mL/s carries 1.643 g/s × (27300 + 104700) J/kg.
        assertThat(PF5052.efficiency(108.438, 1e-6)).isCloseTo(0.5, withinPercentage(1e-6));
    }

    @Test
    void dryCellsGetNothingWhateverTheirDropSize() {
        for (double diameter : new double[] {0, Double.NaN, 1e-4}) {
            LocalSpray dry = new LocalSpray(0, diameter, 0);
            assertThat(Correlations.singlePhase()).allMatch(each -> each.value(dry, PF5052.coolant()) == 0);
            assertThat(Correlations.chf()).allMatch(each -> each.value(dry, PF5052.coolant()) == 0);
        }
    }

    @Test
    void doublingTheLeadingConstantDoublesTheResult() {
        for (Correlation each : Correlations.singlePhase()) {
            assertThat(each.withConstants(doubled(each)).value(SPRAY, PF5052.coolant()))
                    .isEqualTo(2 * each.value(SPRAY, PF5052.coolant()));
        }
        for (Correlation each : Correlations.chf()) {
            assertThat(each.withConstants(doubled(each)).value(SPRAY, PF5052.coolant()))
                    .isEqualTo(2 * each.value(SPRAY, PF5052.coolant()));
        }
    }

    private static double[] doubled(Correlation correlation) {
        double[] values =
                correlation.constants().stream().mapToDouble(Constant::value).toArray();
        values[0] *= 2;
        return values;
    }

    @Test
    void warningsNameTheCorrelationTheRangeAndTheValue() {
        Coolant tested = state("PF-5060", 31).coolant();
        assertThat(SprayCorrelations.ABBASI_KIM.check(SPRAY, tested)).isEmpty();
        assertThat(SprayCorrelations.ABBASI_CHF.check(SPRAY, tested)).isEmpty();
        assertThat(SprayCorrelations.ABBASI_KIM.check(new LocalSpray(0.04, 1e-4, 3e4), tested))
                .containsExactly(ResultWarning.outOfRange("abbasi-kim", "impact pressure up to 20 kPa", "30 kPa"));
        assertThat(SprayCorrelations.THIAGARAJAN_PLAIN.check(
                        SPRAY, state("water", 20).coolant()))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("thiagarajan-plain", "HFE-7100", "water"));
    }

    @Test
    void namesAreUnique() {
        assertThat(Correlations.descriptors()).extracting(ModelDescriptor::name).doesNotHaveDuplicates();
    }
}
