package org.spraycool.spray;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ValidRange;
import org.spraycool.spray.flight.DropHeating;
import org.spraycool.spray.nozzle.Atomisation;
import org.spraycool.spray.nozzle.Nozzle;

/** The models of this package, as {@code spraycool models} lists them. */
public final class SprayModels {
    private static final String KIND = "spray";

    private SprayModels() {}

    /** Those that a spray of these nozzles and drops rests on, for citation. */
    public static List<ModelDescriptor> usedBy(List<Nozzle> nozzles, Droplets droplets) {
        List<Nozzle> untabled =
                nozzles.stream().filter(nozzle -> nozzle.sizeTable().isEmpty()).toList();
        Predicate<ModelDescriptor> used = model -> switch (model.name()) {
            case "estes-mudawar-d32" ->
                untabled.stream().map(Nozzle::sauterDiameter).anyMatch(OptionalDouble::isEmpty);
            case "drop-speed" -> nozzles.stream().map(Nozzle::speed).anyMatch(OptionalDouble::isEmpty);
            case "rosin-rammler" -> droplets.sizes() == Droplets.Sizes.ROSIN_RAMMLER && !untabled.isEmpty();
            case "sphere" -> droplets.drag() == Droplets.Drag.SPHERE;
            case "breakup-regime" ->
                nozzles.stream().anyMatch(nozzle -> nozzle.orifice().isPresent());
            case "entrainment" -> droplets.entrainment();
            case "ranz-marshall" -> droplets.evaporation().isPresent();
            default -> true;
        };
        return all().stream().filter(used).toList();
    }

    public static List<ModelDescriptor> all() {
        return List.of(
                new ModelDescriptor(
                        "point-source",
                        KIND,
                        "Q'' = Q H / (2 pi (1 - cos(theta/2)) R^3) inside the cone",
                        "Visaria and Mudawar 2007, J. Electron. Packag. 129, 452"),
                new ModelDescriptor(
                        "estes-mudawar-d32",
                        KIND,
                        "d32 = 3.67 d0 (We^0.5 Re)^-0.259, We = rho_gas U^2 d0/sigma, Re = rho U d0/mu,"
                                + " U = (2 dP/rho)^0.5; full cones",
                        "Estes and Mudawar, as given in Balikci 2013, MSc thesis, METU; the ranges were not checked"
                                + " against the original",
                        Atomisation.WEBER_RANGE,
                        Atomisation.REYNOLDS_RANGE),
                new ModelDescriptor(
                        "drop-speed",
                        KIND,
                        "U = (U_pipe^2 + 2 dP/rho - 12 sigma/(rho d32))^0.5",
                        "As given in Thiagarajan 2015, PhD thesis, Univ. of Colorado Boulder"),
                new ModelDescriptor(
                                "rosin-rammler",
                                KIND,
                                "volume below d = 1 - exp(-(d/X)^spread), less 0.1% in each tail; X is set to give d32",
                                "Rosin and Rammler 1933")
                        .unconfirmed(),
                new ModelDescriptor(
                        "sphere",
                        KIND,
                        "Cd = 24 (1 + Re^(2/3)/6)/Re up to Re = 1000, then 0.424",
                        "Putnam 1961, ARS Journal 31, 1467, as given in OpenFOAM",
                        ValidRange.upTo("drop Reynolds number", 2e5, "")),
                new ModelDescriptor(
                        "breakup-regime",
                        KIND,
                        "by gas Weber number: Rayleigh below 1.2 + 3.41 Oh^0.9, first wind-induced to 13, second to"
                                + " 40.3, then atomisation",
                        "As given in Balikci 2013, MSc thesis, METU"),
                new ModelDescriptor(
                                "impact-regime",
                                KIND,
                                "by rho U^2 d/sigma: rebound to 15, rebound with breakup 20 to 50, splash from 60, prompt"
                                        + " splash from 350",
                                "Customary bounds for drops on a hot wall")
                        .unconfirmed(),
                new ModelDescriptor(
                                "entrainment",
                                KIND,
                                "a round Gaussian jet of gas that carries the momentum M lost by the drops, and draws gas inward:"
                                        + " M = rho_gas pi b^2 U^2/2, db = 0.113 dz + (3 b/M) sum dF (1/2 - exp(-r^2/b^2))",
                                "A jet's balances of momentum and energy, with a free round jet's customary spreading rate")
                        .unconfirmed(),
                new ModelDescriptor(
                        "ranz-marshall",
                        KIND,
                        "Nu = 2 + 0.6 Re^(1/2) Pr^(1/3), and Sh likewise with Sc, for evaporation in flight",
                        "Ranz and Marshall 1952, Chem. Eng. Prog. 48, 141, as given in OpenFOAM",
                        DropHeating.REYNOLDS_RANGE));
    }
}
