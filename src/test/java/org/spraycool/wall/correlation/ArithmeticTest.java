package org.spraycool.wall.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
    private static final LocalSpray ANY = new LocalSpray(1, 1, 1);

    private static Arithmetic parse(String text) {
        return new Arithmetic(text, (offset, cause, suggestion) -> new IllegalArgumentException(offset + ": " + cause));
    }

    /** With e = 3, and x the wall's temperature. */
    private static LocalValue bound(String text) {
        return parse(text).bind(Map.of("x", (spray, wall) -> wall, "e", new LocalValue.Uniform(3)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * x ^ 2           | 33
            -x^2 + 20               | 4
            x^-0.5 * 6              | 3
            2^x^0.5                 | 4
            24 / x / 2              | 3
            x - 1 - -2              | 5
            x**2 * [1 − 0.5] × 2    | 16
            e * 1e-1 + 2.E1         | 20.3
            max(0, 1 - x) + min(x, e) | 3
            ln(exp(x)) + log10(100) | 6
            pow (x, 1.5) / sqrt(x)  | 4
            8^(1/3)                 | 2
            """)
    void followsTheRulesOfArithmetic(String text, double expected) {
        assertThat(bound(text).at(ANY, 4)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 x          | 2 | an operator is missing
            2x           | 1 | an operator is missing
            (x)(x)       | 3 | an operator is missing
            x(1 + x)     | 0 | not a function
            x * * 2      | 4 | a value is missing
            x +          | 2 | ends where a value
            2 * (x + 1   | 4 | never closed
            x + 1)       | 5 | never opened
            x^0,33       | 3 | comma
            (x^0,33)     | 4 | comma
            max(x, 1, 2) | 8 | comma
            max(x)       | 5 | second value
            sqrt x       | 0 | is a function
            log(x)       | 0 | two things
            x^1/3        | 1 | power 1
            x % 2        | 2 | not arithmetic
            h = x        | 2 | not arithmetic
            exit(1)      | 0 | not a function
            """)
    void aFaultHasItsPlace(String text, int offset, String cause) {
        assertThatThrownBy(() -> parse(text)).hasMessageContaining(cause).hasMessageStartingWith(offset + ": ");
    }

    @Test
    void theLongestFormulaIsEvaluatedAndALongerOneRefused() {
        String longest = "-".repeat(Arithmetic.LONGEST - 1) + "x";
        assertThat(bound(longest).at(ANY, 4)).isEqualTo(-4);
        assertThatThrownBy(() -> parse("-" + longest)).hasMessageContaining("longer than 1000");
    }

    @Test
    void threadsShareOneFormula() {
        LocalValue square = bound("x * x");
        assertThat(IntStream.range(0, 100_000).parallel().allMatch(i -> square.at(ANY, i) == (double) i * i))
                .isTrue();
    }

    @Test
    void aFactorMultipliesOrDividesTheWhole() {
        Arithmetic formula = parse("a * x^m * (1 + s * x) / b * c * c");
        assertThat(formula.names().keySet().stream().filter(formula::isFactor)).containsExactly("a", "b");
    }
}
