package org.spraycool.wall.correlation.spray;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ValidRange;
import org.spraycool.wall.correlation.Arithmetic;
import org.spraycool.wall.correlation.Constant;
import org.spraycool.wall.correlation.Correlation;
import org.spraycool.wall.correlation.Correlation.Gives;
import org.spraycool.wall.correlation.FormulaVariables.PropertiesAt;
import org.spraycool.wall.correlation.ModelHeadings;
import org.spraycool.wall.correlation.Sources;

/** The published correlations for one point under a spray, as formulas of the kind that a case can give. */
public final class SprayCorrelations {
    /** The thesis rounds its lowest Prandtl number, PF-5060's 11.8, up to 12. */
    private static final ValidRange ABBASI_PRANDTL = new ValidRange("Prandtl number", 11.5, 76, "");

    static final ValidRange ABBASI_PRESSURE = ValidRange.upTo("impact pressure", 20, "kPa");
    static final ValidRange ABBASI_SUBCOOLING = new ValidRange("subcooling", 7, 33, "K");

    /** Water at its boiling point to a cold perfluorocarbon: an assumed span, not a published bound. */
    private static final ValidRange RYBICKI_PRANDTL = new ValidRange("Prandtl number", 1.7, 16, "");

    /** The fluids that it was fitted on; PF-5060 is the same substance as FC-72. */
    private static final List<String> SHEDD_FLUIDS =
            List.of("FC-72", "PF-5060", "FC-74", "FC-40", "HFE-7000", "HFE-7100");

    /** The fluorinated coolants, which share a surface tension near 0.01 N/m and a latent heat near 100 kJ/kg. */
    private static final List<String> DIELECTRICS =
            List.of("PF-5052", "PF-5060", "FC-72", "FC-77", "FC-84", "FC-87", "HFE-7100");

    /** Two grades of one substance. */
    static final List<String> PERFLUOROHEXANE = List.of("FC-72", "PF-5060");

    private static final List<String> WITH_WATER =
            Stream.concat(DIELECTRICS.stream(), Stream.of("water")).toList();

    /** Estes and Mudawar's form of the CHF. */
    private static final String VOLUMETRIC =
            "C * rho_g * hfg * (rho/rho_g)^0.3 * Q * We^-n * (1 + S * rho * cp * (T_sat - T_in)/(rho_g * hfg))";

    private static final String ON_MEANS =
            "It is applied to the local volume flux; its authors fitted it to the means over a surface.";

    public static final Correlation ABBASI_KIM = of(
            new ModelDescriptor(
                            "abbasi-kim",
                            ModelHeadings.SINGLE_PHASE,
                            "h = 0.042 ρ^0.5 cp Pr^-0.33 P^0.5, on T_wall - T_inlet",
                            Sources.ABBASI,
                            ABBASI_PRANDTL,
                            ABBASI_PRESSURE)
                    .withError("±25% on PF-5060, PSF-3 and PAO-2"),
            Gives.H,
            "C * sqrt(rho) * cp * Pr^a * P^b",
            Map.of("C", 0.042, "a", -0.33, "b", 0.5),
            PropertiesAt.INLET,
            List.of());

    public static final Correlation RYBICKI_MUDAWAR = of(
            new ModelDescriptor(
                            "rybicki-mudawar",
                            ModelHeadings.SINGLE_PHASE,
                            "h d32/k = 4.70 Re^0.61 Pr^0.32, Re = ρ Q'' d32/μ, on T_wall - T_inlet",
                            Sources.RYBICKI_MUDAWAR,
                            RYBICKI_PRANDTL)
                    .withError("mean 13.1% on PF-5052, as given in " + Sources.ABBASI)
                    .unconfirmed()
                    .departing(ON_MEANS),
            Gives.H,
            "C * Re^a * Pr^b * k / d32",
            Map.of("C", 4.70, "a", 0.61, "b", 0.32),
            PropertiesAt.INLET,
            List.of());

    public static final Correlation SHEDD = shedd("shedd", 0.149, "one nozzle");
    public static final Correlation SHEDD_FOUR_NOZZLES = shedd("shedd-four-nozzle", 0.129, "four nozzles");

    public static final Correlation RYBICKI_MUDAWAR_NUCLEATE = of(
            new ModelDescriptor(
                            "rybicki-mudawar-nucleate",
                            ModelHeadings.SPRAY_BOILING,
                            "q d32/(μ hfg) = 4.79e-3 (ρf/ρg)^2.5 We^0.35 (cp (T_wall - T_inlet)/hfg)^5.75; for comparison only: it is"
                                    + " over 30 times too high on Balıkcı's FC-72 curve",
                            Sources.RYBICKI_MUDAWAR,
                            new ValidRange("boiling: wall superheat", 0, Double.POSITIVE_INFINITY, "K"))
                    .unconfirmed()
                    .departing(ON_MEANS),
            Gives.HEAT_FLUX,
            "C * mu * hfg * (rho/rho_g)^2.5 * We^0.35 * (cp * (T_wall - T_in)/hfg)^5.75 / d32",
            Map.of("C", 4.79e-3),
            PropertiesAt.SATURATION,
            List.of());

    public static final Correlation ESTES_MUDAWAR = estesMudawar(
            "estes-mudawar",
            0.0019,
            "Estes & Mudawar, as given in " + Sources.VISARIA_MUDAWAR,
            "mean 9.56% in the ellipse model, on PF-5052 at 0 to 55°");

    public static final Correlation ESTES_MUDAWAR_SUBCOOLED = estesMudawar(
            "estes-mudawar-subcooled",
            0.005,
            "Visaria & Mudawar's later constant, as given in " + Sources.BALIKCI,
            "mean 16.3%");

    public static final Correlation THIAGARAJAN_PLAIN =
            thiagarajan("thiagarajan-plain", 1.449, 0.3371, "mean 16%, dielectrics only");
    public static final Correlation THIAGARAJAN_MICROPOROUS =
            thiagarajan("thiagarajan-microporous", 2.139, 0.363, "mean 9.8%");

    /** The thesis prints the constants; its definition of Ja is inferred. */
    public static final Correlation ABBASI_CHF = of(
            new ModelDescriptor(
                            "abbasi-pressure",
                            ModelHeadings.SPRAY_CHF,
                            "q = 9.15e4 P^0.40 (1 + 2.42 Ja)^0.52 W/m², Ja = cp ΔT_sub/hfg; PF-5060 only",
                            Sources.ABBASI,
                            ABBASI_SUBCOOLING,
                            new ValidRange("CHF", 50, 350, "W/cm²"))
                    .withError("mean 16.7%")
                    .unconfirmed(),
            Gives.CHF,
            "C * P^a * (1 + S * cp * (T_sat - T_in)/hfg)^b",
            Map.of("C", 9.15e4, "a", 0.40, "S", 2.42, "b", 0.52),
            PropertiesAt.INLET,
            PERFLUOROHEXANE);

    private SprayCorrelations() {}

    /** It is dimensional: the scale is in (m/s)^0.5. */
    private static Correlation shedd(String name, double scale, String layout) {
        return of(
                new ModelDescriptor(
                        name,
                        ModelHeadings.SINGLE_PHASE,
                        "h = " + scale + " ρ cp Q''^0.5 Pr^-0.5, on T_wall - T_inlet; SI units only; " + layout,
                        "Shedd's correlation, as given in " + Sources.ABBASI),
                Gives.H,
                "C * rho * cp * Q^a * Pr^b",
                Map.of("C", scale, "a", 0.5, "b", -0.5),
                PropertiesAt.INLET,
                SHEDD_FLUIDS);
    }

    private static Correlation estesMudawar(String name, double subcoolingScale, String source, String error) {
        Map<String, Double> constants = Map.of("C", 2.3, "n", 0.35, "S", subcoolingScale);
        String equation = equation(constants) + "; properties at saturation";
        ModelDescriptor descriptor = new ModelDescriptor(name, ModelHeadings.SPRAY_CHF, equation, source);
        return of(descriptor.withError(error), Gives.CHF, VOLUMETRIC, constants, PropertiesAt.SATURATION, WITH_WATER);
    }

    private static Correlation thiagarajan(String name, double scale, double weberExponent, String error) {
        Map<String, Double> constants = Map.of("C", scale, "n", weberExponent, "S", 0.0058);
        String equation = equation(constants) + "; properties at the mean of T_inlet and T_sat";
        ModelDescriptor descriptor = new ModelDescriptor(name, ModelHeadings.SPRAY_CHF, equation, Sources.THIAGARAJAN)
                .withError(error)
                .departing("It is applied to the local volume flux; its author used the flow over the heater's area.");
        return of(descriptor, Gives.CHF, VOLUMETRIC, constants, PropertiesAt.MEAN, DIELECTRICS);
    }

    private static String equation(Map<String, Double> constants) {
        return "q/(ρg hfg Q'') = " + constants.get("C") + " (ρf/ρg)^0.3 We^-" + constants.get("n") + " (1 + "
                + constants.get("S") + " ρf cp ΔT_sub/(ρg hfg)), We = ρf Q''² d32/σ";
    }

    /** The constants are listed in the order in which the formula names them. */
    private static Correlation of(
            ModelDescriptor descriptor,
            Gives gives,
            String text,
            Map<String, Double> values,
            PropertiesAt properties,
            List<String> fluids) {
        Arithmetic formula = new Arithmetic(text, (offset, cause, suggestion) -> new IllegalStateException(cause));
        List<Constant> constants = formula.names().keySet().stream()
                .filter(values::containsKey)
                .map(name -> Constant.of(formula, name, Objects.requireNonNull(values.get(name))))
                .toList();
        return new Correlation(descriptor, gives, formula, constants, properties, fluids, "");
    }
}
