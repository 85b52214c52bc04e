package org.spraycool.heater.material;

import static org.spraycool.heater.material.Conductivity.isotropic;
import static org.spraycool.heater.material.SolidProperty.constant;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.spraycool.base.Celsius;

/**
 * The solids that a case can name. The limit of a metal or of silicon is its nominal melting point. A figure that stands
 * alone is for room temperature.
 */
public final class Materials {
    private static final String INCROPERA =
            "Incropera et al., Fundamentals of Heat and Mass Transfer, tables A.1 and A.2, as given in secondary tables";
    private static final String CRAWFORD = "Crawford, Plastics Engineering, table 1.8";
    private static final String MAKE_IT_FROM = "the MakeItFrom materials database";

    /** The temperatures of the handbook's columns, in kelvin. */
    private static final double[] FROM_200_K = {200, 300, 400, 600, 800, 1000, 1200};

    private static final double[] FROM_300_K = Arrays.copyOfRange(FROM_200_K, 1, FROM_200_K.length);
    private static final double[] FROM_20_C = {293.15, 373.15, 473.15, 573.15, 673.15, 773.15, 873.15, 973.15, 1073.15};

    private static final SolidProperty COPPER = rows(FROM_200_K, 356, 385, 397, 417, 433, 451);
    private static final SolidProperty ALUMINIUM = rows(FROM_200_K, 798, 903, 949, 1033, 1146);
    private static final SolidProperty STAINLESS = rows(FROM_200_K, 402, 477, 515, 557, 582, 611, 640);
    private static final Conductivity AISI_304 = table(FROM_200_K, 12.6, 14.9, 16.6, 19.8, 22.6, 25.4, 28.0);

    /** The measured T^-1.49, relative to 300 K. */
    private static final SolidProperty SIC_CRYSTAL =
            rows(new double[] {300, 325, 350, 400, 450, 500}, 1, 0.888, 0.795, 0.651, 0.547, 0.467);

    private static final List<Material> ALL = List.of(
            solid("copper", isotropic(393), 8933, COPPER, 1085, INCROPERA + "; conductivity at 400 K"),
            solid("pure-copper", table(FROM_200_K, 413, 401, 393, 379, 366, 352), 8933, COPPER, 1085, INCROPERA),
            solid("aluminium", isotropic(237), 2702, ALUMINIUM, 660, INCROPERA + "; pure"),
            solid(
                    "aluminium-6061",
                    isotropic(167),
                    2700,
                    ALUMINIUM,
                    582,
                    "temper T6 in BTI Metals' data sheet, with the specific heat of pure aluminium; annealed, it has 180 W/mK"),
            solid(
                    "brass",
                    isotropic(110),
                    8530,
                    rows(FROM_200_K, 360, 380, 395, 425),
                    915,
                    INCROPERA + "; 70% copper; specific heat away from 300 K not confirmed"),
            solid("steel", AISI_304, 7900, STAINLESS, 1397, INCROPERA + "; the same as stainless-304"),
            solid("stainless-304", AISI_304, 7900, STAINLESS, 1397, INCROPERA),
            solid(
                    "carbon-steel",
                    table(FROM_300_K, 60.5, 56.7, 48.0, 39.2, 30.0),
                    7854,
                    rows(FROM_300_K, 434, 487, 559, 685, 1169),
                    1425,
                    INCROPERA + "; no heat of transformation"),
            solid(
                    "Inconel-600",
                    table(FROM_20_C, 14.9, 15.9, 17.3, 19.0, 20.5, 22.1, 23.9, 25.7, 27.5),
                    8470,
                    rows(FROM_20_C, 444, 465, 486, 502, 519, 536, 578, 595, 611),
                    1354,
                    "Special Metals, INCONEL alloy 600 (SMC-027), as given in secondary tables"),
            solid("constantan", isotropic(21.2), 8885, constant(390), 1210, "Wikipedia, Constantan; 55% copper"),
            solid(
                    "solder",
                    isotropic(58),
                    7380,
                    constant(230),
                    217,
                    "SAC305 in the alasir.com table of solder alloys; the specific heat of like tin alloys in "
                            + MAKE_IT_FROM),
            solid(
                    "silicon",
                    table(FROM_200_K, 264, 148, 98.9, 61.9, 42.2, 31.2),
                    2330,
                    rows(FROM_200_K, 556, 712, 790, 867, 913, 946),
                    1412,
                    INCROPERA),
            solid(
                    "SiC",
                    isotropic(120),
                    3100,
                    constant(670),
                    1590,
                    "the ceramic in " + MAKE_IT_FROM
                            + ", at the low end of 120 to 170 W/mK; for a die, name SiC-crystal"),
            solid(
                    "SiC-crystal",
                    new Conductivity(387, 387, 271, SIC_CRYSTAL),
                    3210,
                    constant(670),
                    1590,
                    "a pure 6H wafer that lies flat, with 387 W/mK along x and y, from the abstract of Burgemeister et al., J. Appl. Phys. 50"
                            + " (1979) 5790; 4H conducts somewhat better; density from AZoM; specific heat and limit of the ceramic"),
            solid(
                    "Si3N4",
                    isotropic(85),
                    3220,
                    constant(680),
                    1000,
                    "Maruwa's substrate SN-90; structural grades conduct about a third as well; the limit is not confirmed"),
            solid(
                    "AlN",
                    isotropic(170),
                    3260,
                    constant(780),
                    1200,
                    "the Microwaves101 encyclopedia; specific heat from " + MAKE_IT_FROM
                            + ", and limit from Roditi's data sheet; grades span 80 to 200 W/mK"),
            solid(
                    "alumina",
                    isotropic(24),
                    3800,
                    constant(890),
                    1650,
                    "97 to 99% pure, in " + MAKE_IT_FROM + "; grades span 14 to 30 W/mK"),
            solid("quartz", isotropic(1.38), 2220, constant(745), 1100, INCROPERA + "; fused silica"),
            solid(
                    "Macor",
                    isotropic(1.46),
                    2520,
                    constant(790),
                    800,
                    "limit from Corning's data sheet; conductivity and density from Wikipedia, Macor; specific heat from "
                            + MAKE_IT_FROM),
            solid(
                    "ceramic-fibre",
                    isotropic(0.06),
                    128,
                    constant(1050),
                    1200,
                    "typical of an alumina-silica blanket near 200 °C, and not confirmed"),
            solid(
                    "G-7",
                    isotropic(0.29),
                    1680,
                    constant(1000),
                    240,
                    "density and limit from the keplastics.com laminate table; conductivity and specific heat are"
                            + " typical of glass laminates, and not confirmed"),
            solid(
                    "FR-4",
                    Conductivity.anisotropic(0.81, 0.81, 0.29),
                    1850,
                    constant(1000),
                    140,
                    "a bare board that lies flat, with 0.81 W/mK along x and y, from the oem-pcb.com table; specific heat is typical of glass laminates, and not confirmed"),
            solid(
                    "PEEK",
                    isotropic(0.25),
                    1320,
                    constant(1390),
                    250,
                    "unfilled, from Wikipedia, Polyether ether ketone; specific heat at the low end in "
                            + MAKE_IT_FROM),
            solid("PTFE", isotropic(0.25), 2100, constant(1000), 250, CRAWFORD),
            solid("epoxy", isotropic(0.23), 1200, constant(800), 130, CRAWFORD));

    private Materials() {}

    public static List<Material> all() {
        return ALL;
    }

    /** Whether a material has a built-in conductivity for room temperature, which does not hold for a hot part. */
    public static boolean hasRoomConductivity(Material material) {
        // These two change by under 10% up to 500 °C.
        return !List.of("copper", "aluminium").contains(material.name())
                && material.conductivity().isConstant()
                && named(material.name())
                        .filter(known -> known.conductivity().equals(material.conductivity()))
                        .isPresent();
    }

    /** Finds a material by its name, whatever the letter case, spaces and hyphens. */
    public static Optional<Material> named(String name) {
        String wanted =
                switch (plain(name)) {
                    case "aluminum" -> "aluminium";
                    case "aluminum6061", "al6061", "6061", "6061t6" -> "aluminium6061";
                    case "singlecrystalsic", "sicsinglecrystal", "4hsic", "6hsic" -> "siccrystal";
                    case "siliconnitride", "si₃n₄" -> "si3n4";
                    case "teflon" -> "ptfe";
                    case "stainlesssteel" -> "steel";
                    case "inconel" -> "inconel600";
                    case "ceramicfiber" -> "ceramicfibre";
                    case "sac305" -> "solder";
                    case "al2o3" -> "alumina";
                    case "siliconcarbide" -> "sic";
                    case "aluminiumnitride", "aluminumnitride" -> "aln";
                    default -> plain(name);
                };
        return ALL.stream()
                .filter(material -> plain(material.name()).equals(wanted))
                .findFirst();
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace("-", "").replace(" ", "").replace("_", "");
    }

    /** A table that starts at room temperature is extended to 0 °C along its first interval. */
    private static SolidProperty rows(double[] temperatures, double... values) {
        double[] used = Arrays.copyOf(temperatures, values.length);
        double freezing = Celsius.toKelvin(0);
        if (used[0] <= freezing) {
            return SolidProperty.tabulated(used, values);
        }
        double slope = (values[1] - values[0]) / (used[1] - used[0]);
        return SolidProperty.tabulated(
                prepend(freezing, used), prepend(values[0] + slope * (freezing - used[0]), values));
    }

    private static double[] prepend(double first, double[] rest) {
        return DoubleStream.concat(DoubleStream.of(first), DoubleStream.of(rest))
                .toArray();
    }

    private static Conductivity table(double[] temperatures, double... conductivities) {
        return Conductivity.tabulated(rows(temperatures, conductivities));
    }

    private static Material solid(
            String name,
            Conductivity conductivity,
            double density,
            SolidProperty specificHeat,
            double limitCelsius,
            String source) {
        return new Material(
                name,
                conductivity,
                OptionalDouble.of(density),
                Optional.of(specificHeat),
                OptionalDouble.of(Celsius.toKelvin(limitCelsius)),
                source);
    }
}
