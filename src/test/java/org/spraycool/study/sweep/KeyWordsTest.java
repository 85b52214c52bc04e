package org.spraycool.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.study.sweep.output.KeyWords;

class KeyWordsTest {
    @ParameterizedTest
    @CsvSource({
        "nozzles.0.flow_rate, Flow rate of nozzle 0",
        "nozzles.1.position.2, Position z of nozzle 1",
        "heater.faces.0.flux, Heat flux of face 0",
        "heater.parts.neck.material.conductivity, Conductivity of neck",
        "heater.grid.cell, Grid cell size",
        "wall.chf_factor, Wall CHF factor",
        "fluid.name, Fluid",
        "Mean heat flux, Mean heat flux"
    })
    void aKeyIsPutInWords(String key, String words) {
        assertThat(KeyWords.of(key)).isEqualTo(words);
    }
}
