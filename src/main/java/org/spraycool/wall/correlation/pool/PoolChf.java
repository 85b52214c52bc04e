package org.spraycool.wall.correlation.pool;

import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.Text;
import org.spraycool.fluid.Saturation;
import org.spraycool.wall.correlation.ModelHeadings;
import org.spraycool.wall.correlation.Sources;

/** The published models of CHF on a plain surface in a saturated pool. */
public enum PoolChf {
    ZUBER("K = π/24", "Zuber 1958, Trans. ASME 80, 711, as given in " + Sources.HT),
    LIENHARD_DHIR(
            "K = 0.149, for a large flat heater", "Lienhard & Dhir 1973, NASA CR-2270, as given in " + Sources.HT),
    KANDLIKAR(
            "K = (1 + cos φ)/16 (2/π + π/4 (1 + cos φ) cos ω)^0.5, for a receding contact angle φ and an orientation ω"
                    + " from 0 (facing up) to 90°",
            "Kandlikar 2001, A theoretical model to predict pool boiling CHF incorporating effects of contact angle and"
                    + " orientation, doi:10.1115/1.1409265");

    private final String constant;
    private final String source;

    PoolChf(String constant, String source) {

        this.constant = constant;
        this.source = source;
    }

    /** W/m². The angles are in radians, and only Kandlikar's form uses them. */
    public double flux(Saturation state, double contactAngle, double orientation) {
        double wetting = 1 + Math.cos(contactAngle);
        double kutateladze =
                switch (this) {
                    case ZUBER -> Math.PI / 24;
                    case LIENHARD_DHIR -> 0.149;
                    case KANDLIKAR ->
                        wetting / 16 * Math.sqrt(2 / Math.PI + Math.PI / 4 * wetting * Math.cos(orientation));
                };
        return kutateladze * state.latentHeat() * state.vapourDensity() * state.capillarySpeed(state.vapourDensity());
    }

    public ModelDescriptor descriptor() {
        String equation = "q = K hfg ρg^0.5 (σ g (ρf - ρg))^0.25, " + constant + "; saturated liquid";
        ModelDescriptor model = new ModelDescriptor(Text.label(this), ModelHeadings.POOL_CHF, equation, source);
        return this == KANDLIKAR ? model.unconfirmed() : model;
    }
}
