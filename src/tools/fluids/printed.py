"""The fluids for which spray-cooling papers print one state or a few."""
from math import exp, log, sinh, sqrt

from table import ATMOSPHERE, GAS_CONSTANT, LIQUID, VAPOUR, ZERO, Curve, Fluid, constant, expansivity

ROOM = ZERO + 25
GAO = "Gao et al. 2022, as given in CoolProp"
BALIKCI = "Balıkcı 2013"
HEXANE_CONDUCTIVITY = "PF-5060's, from Abbasi 2010"


def series(critical, terms):
    """The sums of powers of 1 - T/Tc in which equations of state publish their saturation lines."""
    return lambda t: sum(a * (1 - t / critical) ** n for a, n in terms)


def eucken(specific_heat, viscosity, molar_mass):
    gas = GAS_CONSTANT / molar_mass
    return viscosity * (1.32 * (specific_heat - gas) + 1.77 * gas)


class Hexane:
    """Perfluorohexane's curves, as a pattern for a relative at equal T/T_boil (corresponding states).

    Pressure, densities and the gas's specific heat are from Gao et al. 2022, as given in CoolProp. The liquid's other
    curves are the University of Pisa's compilation for FC-72, at second hand.
    """

    BOILING, CRITICAL, CRITICAL_PRESSURE, MOLAR_MASS = 329.15, 448.0, 1741600, 0.338042
    _pressure = series(448, [(-9.0231, 1), (5.1365, 1.5), (-4.8413, 1.9), (-5.2906, 3.75), (-2.937, 11.7)])
    _liquid = series(448, [(4.5417, 0.463), (-5.3549, 0.85), (5.7116, 1.25), (-2.6333, 1.75), (1.1928, 3.45)])
    _vapour = series(448, [(-4.9298, 0.476), (-13.949, 1.88), (-53.702, 4.73), (-113.62, 10.4), (-262.16, 21.05)])
    SHAPES = {
        "density": lambda t: 1 + Hexane._liquid(t),
        "specific_heat": lambda t: 589.18 + 1.5443 * t,
        # Andrade's slope through the compilation's values at 0 and 80 °C; its own cubic does not extrapolate.
        "viscosity": lambda t: exp(1163 / t),
        "conductivity": lambda t: 9.0672e-2 - 1.168e-4 * t,
        "surface_tension": lambda t: (1 - t / 451.65) ** 1.2532,
        "pressure": lambda t: exp(448 / t * Hexane._pressure(t)),
        "vapour_density": lambda t: exp(Hexane._vapour(t)),
        "latent_heat": lambda t: (448 - t) ** 0.38,  # Watson's relation
    }

    def __init__(self, boiling):
        self.stretch = self.BOILING / boiling

    def through(self, source, temperature, **values):
        """Curves that pass through the values at that temperature."""

        def curve(shape, value):
            scale = value / shape(temperature * self.stretch)
            return Curve("one state, borrowed slope", source + "; slope of perfluorohexane", lambda t: scale * shape(t * self.stretch))

        return {key: curve(self.SHAPES[key], value) for key, value in values.items()}

    def vapour(self, molar_mass):
        """Fluorinated vapours have much the same specific heat, and viscosity at their boiling points."""

        def specific_heat(t):
            modes = [(4.902, 433), (23.43, 910), (10.52, 1982)]
            einstein = sum(a * (u / t / (2 * sinh(u / t / 2))) ** 2 for a, u in modes)
            return (17 + einstein) * GAS_CONSTANT / self.MOLAR_MASS

        def viscosity(t):
            scale = sqrt(1e3 * self.MOLAR_MASS) * (self.CRITICAL_PRESSURE / ATMOSPHERE) ** (2 / 3)
            return 34e-8 * scale / self.CRITICAL ** (1 / 6) * (t * self.stretch / self.CRITICAL) ** 0.94

        return {
            "vapour_specific_heat": Curve("estimated", "perfluorohexane as an ideal gas, " + GAO, specific_heat),
            "vapour_viscosity": Curve("estimated", "Stiel–Thodos relation for perfluorohexane", viscosity),
            "vapour_conductivity": Curve(
                "estimated", "modified Eucken relation", lambda t: eucken(specific_heat(t), viscosity(t), molar_mass)
            ),
        }


def dielectric(names, description, span, trusted, boiling, curves, **more):
    curves = {"expansivity": expansivity(curves["density"])} | curves
    curves |= Hexane(boiling).vapour(curves["molar_mass"].at(0))
    gas = [curves[key].at for key in VAPOUR]
    return Fluid(names, description + ", a dielectric", span, curves, trusted, boiling=boiling, gas=gas, **more)


def clausius_clapeyron(source, boiling, latent_heat, vapour_density):
    slope = latent_heat * vapour_density * boiling / ATMOSPHERE
    source += " at 1 atm; Clausius–Clapeyron elsewhere"
    return Curve("derived", source, lambda t: ATMOSPHERE * exp(slope * (1 / boiling - 1 / t)))


def gas_law(source, pressure, boiling, density):
    return Curve("derived", source, lambda t: density * boiling / t * pressure.at(t) / ATMOSPHERE)


def perfluorohexane(name, source, density, specific_heat, tension):
    """Two grades of one substance: Balıkcı gives no conductivity, and Abbasi no vapour density."""
    boiling = ZERO + 56
    like = Hexane(boiling).through
    liquid = dict(density=density, specific_heat=specific_heat, viscosity=6.4e-4, surface_tension=tension)
    curves = (
        like(source + ", taken at 25 °C", ROOM, **liquid)
        | like(HEXANE_CONDUCTIVITY, ROOM, conductivity=0.057)
        | like(source + " at 1 atm", boiling, pressure=ATMOSPHERE, latent_heat=88e3)
        | like("FC-72's at 1 atm, from " + BALIKCI, boiling, vapour_density=12.4)
    )
    curves["molar_mass"] = constant("C6F14", Hexane.MOLAR_MASS)
    curves["critical_pressure"] = constant("perfluorohexane, " + GAO, Hexane.CRITICAL_PRESSURE)
    return dielectric([name], "perfluorohexane", (-40, 130), (-10, 100), boiling, curves, freezing=187.07)


def fc84():
    """Balıkcı's specific heat is the maker's line, 1014 + 1.554 t, at 52.5 °C: midway between his inlet and the boiling
    point. His viscosity is below that of the lighter FC-72, which is impossible at 25 °C and as expected at 52.5 °C."""
    boiling, molar_mass = ZERO + 80, 0.388
    pattern = Hexane(boiling)
    ideal = ATMOSPHERE * molar_mass / (GAS_CONSTANT * boiling)
    pressure = clausius_clapeyron(BALIKCI, boiling, 91e3, ideal)
    conductivity = pattern.through("", ROOM / pattern.stretch, conductivity=0.057)["conductivity"]
    curves = (
        pattern.through(BALIKCI + ", taken at 25 °C", ROOM, density=1735, surface_tension=0.012)
        | pattern.through(BALIKCI + ", taken at 52.5 °C", ZERO + 52.5, specific_heat=1095.6, viscosity=5.79e-4)
        | pattern.through(BALIKCI + " at 1 atm", boiling, latent_heat=91e3)
    ) | {
        "conductivity": Curve("estimated", "PF-5060's at the corresponding temperature", conductivity.at),
        "pressure": pressure,
        "vapour_density": gas_law(
            "ideal gas; Balıkcı's 4.4 kg/m³ is a third of it and is not used", pressure, boiling, ideal
        ),
        "molar_mass": constant("C7F16", molar_mass),
        "critical_pressure": constant("perfluoroheptane, IUPAC's value as given in the chemicals library", 1.63e6),
    }
    return dielectric(["FC-84"], "perfluoroheptane", (-15, 135), (10, 105), boiling, curves, nodes=[52.5])


def fc77():
    """The listing mixes two states: its surface tension and conductivity are only plausible at the boiling point."""
    boiling, sheet = ZERO + 97, "3M data sheet at second hand (unconfirmed)"
    like = Hexane(boiling).through
    pressure = clausius_clapeyron(sheet, boiling, 89e3, 13.4)
    curves = (
        like(sheet + ", taken at 25 °C", ROOM, density=1780, specific_heat=1050, viscosity=1.4e-3)
        | like(sheet + ", taken at 97 °C", boiling, conductivity=0.057, surface_tension=0.008, latent_heat=89e3)
    ) | {
        "pressure": pressure,
        "vapour_density": gas_law(sheet + " at 1 atm; gas law elsewhere", pressure, boiling, 13.4),
        "molar_mass": constant(
            "from the vapour density, as an ideal gas", 13.4 * GAS_CONSTANT * boiling / ATMOSPHERE, "derived"
        ),
    }
    return dielectric(["FC-77"], "a blend of C8 perfluorocarbons", (-10, 150), (15, 120), boiling, curves)


def pf5052():
    """Not a perfluoroalkane, so it borrows no slopes."""
    boiling, source = ZERO + 50, "Visaria & Mudawar 2007, saturated at 1 atm"
    pressure = clausius_clapeyron("Visaria & Mudawar 2007", boiling, 104.7e3, 12.0)
    borrowed = Hexane(boiling).through(source, boiling, density=1643)["density"]
    curves = one_state(source, 1643, 1092, 517e-6, 0.058, 0.013) | {
        "expansivity": Curve("estimated", "perfluorohexane's", expansivity(borrowed).at),
        "pressure": pressure,
        "latent_heat": constant(source, 104.7e3),
        "vapour_density": gas_law(source + "; gas law elsewhere", pressure, boiling, 12.0),
        "molar_mass": constant("C5F11NO", 0.299),
    }
    return dielectric(["PF-5052"], "perfluoro-N-methylmorpholine", (-30, 100), (15, 70), boiling, curves)


def fc87():
    boiling, state = ZERO + 29.3, "perfluoropentane, " + GAO
    molar_mass, critical_pressure = 0.288034, 2063e3
    critical_density = 2170 * molar_mass
    wagner = series(421, [(-8.4733, 1), (3.5899, 1.5), (-3.3162, 1.97), (-4.1966, 3.63), (-1.6897, 11.74)])
    liquid = series(421, [(3.9956, 0.464), (-4.6464, 0.9), (8.1411, 1.4), (-7.7694, 1.9), (3.4916, 2.6)])
    vapour = series(421, [(-4.456, 0.479), (-7.6886, 1.51), (-24.64, 3.35), (-62.48, 6.71), (-163.57, 14.76)])
    pressure = Curve("published curve", state, lambda t: critical_pressure * exp(421 / t * wagner(t)))
    density = Curve("published curve", state, lambda t: critical_density * (1 + liquid(t)))
    vapour_density = Curve("published curve", state, lambda t: critical_density * exp(vapour(t)))

    def latent_heat(t):
        return t * pressure.at(t) * pressure.relative_slope(t) * (1 / vapour_density.at(t) - 1 / density.at(t))

    prandtl = 9.03
    transport = dict(specific_heat=1090, viscosity=458e-6, conductivity=458e-6 * 1090 / prandtl)
    curves = Hexane(boiling).through("Thorncroft et al. 1998 at 1 atm, at second hand", boiling, **transport) | {
        "density": density,
        "surface_tension": Curve(
            "published curve",
            "perfluoropentane, Mulero, Cachadiña & Parra 2012, as given in the chemicals library",
            lambda t: 0.04394 * (1 - t / 420.555) ** 1.254,
        ),
        "pressure": Curve("published curve", state, lambda t: ATMOSPHERE * pressure.at(t) / pressure.at(boiling)),
        "latent_heat": Curve("derived", "Clapeyron equation", latent_heat),
        "vapour_density": vapour_density,
        "molar_mass": constant("C5F12", molar_mass),
        "critical_pressure": constant(state, critical_pressure),
    }
    return dielectric(["FC-87"], "perfluoropentane", (-60, 100), (-30, 70), boiling, curves, freezing=148.21)


def hfe7100():
    boiling, middle, gas_constant = ZERO + 60.4, ZERO + 45, 33.24
    table = "Thiagarajan 2015, at 30, 45 and 60.4 °C; straight lines between and beyond"

    def line(cold, warm, hot):
        return lambda t: warm + (t - middle) * ((warm - cold) / 15 if t < middle else (hot - warm) / 15.4)

    log_viscosity = line(log(5.3e-4), log(4.5e-4), log(3.8e-4))
    pressure = Curve(
        "published curve",
        "Thiagarajan 2015, ln P = 22.415 - 3641.9/T, raised by 3% to boil at his 60.4 °C",
        lambda t: ATMOSPHERE * exp(3641.9 * (1 / boiling - 1 / t)),
    )
    misprint = "ideal gas; Thiagarajan's 12.54 kg/m³ at 60.4 °C is 37% above it and is not used"
    curves = {
        "density": Curve("published curve", table, line(1502, 1462, 1418)),
        "specific_heat": Curve("published curve", table, line(1193, 1223, 1254)),
        "viscosity": Curve("published curve", table + ", in its logarithm", lambda t: exp(log_viscosity(t))),
        "conductivity": Curve("published curve", table, line(0.068, 0.065, 0.062)),
        "surface_tension": Curve("published curve", table, line(0.0128, 0.0112, 0.0093)),
        "pressure": pressure,
        "latent_heat": Curve("published curve", table, line(122e3, 117.3e3, 112e3)),
        "vapour_density": gas_law(misprint, pressure, boiling, ATMOSPHERE / (gas_constant * boiling)),
        "molar_mass": constant("Thiagarajan 2015", GAS_CONSTANT / gas_constant),
        "critical_pressure": constant("as given in the chemicals library", 2.23e6),
    }
    names = ["HFE-7100", "Novec 7100"]
    return dielectric(names, "methoxy-nonafluorobutane (Novec 7100)", (-20, 100), (15, 75), boiling, curves, step=2.5)


def one_state(source, *values):
    return {key: constant(source, value) for key, value in zip(LIQUID, values)}


def oil(name, description, *values):
    """An oil's viscosity changes fast, so its range is narrow."""
    curves = one_state("Abbasi 2010, temperature not stated", *values)
    return Fluid([name], description + "; single phase only", (15, 40), curves)


def fluids():
    return [
        pf5052(),
        perfluorohexane("PF-5060", "Abbasi 2010", 1680, 1050, 0.0121),
        perfluorohexane("FC-72", BALIKCI, 1697, 1100, 0.010),
        fc77(),
        fc84(),
        fc87(),
        hfe7100(),
        oil("PSF-3", "a 3 cSt silicone oil", 898, 1970, 2.69e-3, 0.113, 0.0192),
        oil("PAO-2", "a polyalphaolefin oil", 791.7, 2301.2, 4.61e-3, 0.140, 0.028),
    ]
