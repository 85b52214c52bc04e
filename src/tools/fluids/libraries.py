"""The fluids of CoolProp, with its gaps filled from the thermo library."""
import re
from math import log10
from pathlib import Path

import CoolProp
import thermo
from CoolProp.CoolProp import PropsSI, get_fluid_param_string
from scipy.optimize import brentq

from table import ATMOSPHERE, VAPOUR, ZERO, Curve, Fluid, constant, expansivity

COOLPROP = f"CoolProp {CoolProp.__version__}"
THERMO = f"the thermo library {thermo.__version__}"
BIBLIOGRAPHY = (Path(CoolProp.__file__).parent / "CoolPropBibTeXLibrary.bib").read_text(encoding="utf-8")

# Each column's CoolProp output, the vapour quality at which it is taken, and the model that it is cited under.
OUTPUTS = {
    "density": ("D", 0, "EOS"),
    "specific_heat": ("C", 0, "EOS"),
    "viscosity": ("V", 0, "VISCOSITY"),
    "conductivity": ("L", 0, "CONDUCTIVITY"),
    "surface_tension": ("I", 0, "SURFACE_TENSION"),
    "pressure": ("P", 0, "EOS"),
    "vapour_density": ("D", 1, "EOS"),
    "vapour_specific_heat": ("C", 1, "EOS"),
    "vapour_viscosity": ("V", 1, "VISCOSITY"),
    "vapour_conductivity": ("L", 1, "CONDUCTIVITY"),
}


def citation(key):
    entry = re.search(r"\{" + re.escape(key) + r",(.*?)\n\}", BIBLIOGRAPHY, re.S).group(1)
    fields = {k.lower(): re.sub(r"[{}\\']", "", v) for k, v in re.findall(r"(\w+)\s*=\s*\{(.*)\},?\s*$", entry, re.M)}
    first, *others = fields["author"].split(" and ")
    surname = first.split(",")[0] if "," in first else re.sub(r"^.*\. |^(\w+ )+", "", first)
    place = fields.get("journal") or fields.get("booktitle") or fields["title"]
    where = ", ".join(filter(None, [f"{place} {fields.get('volume', '')}".strip(), fields.get("pages", "").split("-")[0]]))
    return f"{surname}{' et al.' if others else ''} {fields['year']}, {where}, as given in {COOLPROP}"


def pure(name, names, description, span, freezing=None, hottest_gas=500, **replaced):
    def cited(model):
        return citation(get_fluid_param_string(name, "BibTeX-" + model).split(",")[0])

    def saturated(output, quality):
        return lambda t: PropsSI(output, "T", t, "Q", quality, name)

    def dilute(key):
        return replaced[key].at if key in replaced else lambda t: PropsSI(OUTPUTS[key][0], "T", t, "Dmolar", 1e-4, name)

    curves = {
        key: replaced.get(key) or Curve("published curve", cited(model), saturated(output, quality))
        for key, (output, quality, model) in OUTPUTS.items()
    }
    curves["latent_heat"] = Curve("published curve", cited("EOS"), lambda t: saturated("H", 1)(t) - saturated("H", 0)(t))
    curves["expansivity"] = Curve("published curve", cited("EOS"), saturated("isobaric_expansion_coefficient", 0))
    curves["molar_mass"] = constant(cited("EOS"), PropsSI("M", name))
    curves["critical_pressure"] = constant(cited("EOS"), PropsSI("Pcrit", name))
    boiling = PropsSI("T", "P", ATMOSPHERE, "Q", 0, name)
    gas = [dilute(key) for key in VAPOUR]
    return Fluid(names, description, span, curves, freezing=freezing, boiling=boiling, gas=gas, hottest_gas=hottest_gas)


def fit(cas, quantity, convert=lambda value: value, note=""):
    """One of thermo's fits to NIST REFPROP, which it does not extrapolate."""
    model = getattr(thermo, quantity)(CASRN=cas)
    method = next(each for each in ("HEOS_FIT", "REFPROP_FIT") if each in model.all_methods)

    def at(t):
        assert model.test_method_validity(t, method), (cas, quantity, t)
        return convert(model.calculate(t, method))

    return Curve("published curve", f"fit to NIST REFPROP, as given in {THERMO}{note}", at)


def transport(cas):
    return {
        "viscosity": fit(cas, "ViscosityLiquid"),
        "conductivity": fit(cas, "ThermalConductivityLiquid"),
        "vapour_viscosity": fit(cas, "ViscosityGas", note="; dilute gas"),
        "vapour_conductivity": fit(cas, "ThermalConductivityGas", note="; dilute gas"),
    }


def r1233zd():
    """CoolProp has no conductivity for it, and a liquid viscosity that is 61% above REFPROP's at 25 °C."""
    names = ["R-1233zd(E)", "R-1233zd", "HCFO-1233zd(E)"]
    description = "trans-1-chloro-3,3,3-trifluoropropene, a low-pressure refrigerant"
    return pure("R1233zd(E)", names, description, (-30, 120), 195.15, **transport("102687-65-0"))


def r245fa():
    """CoolProp's conductivity model does not converge in the dilute gas."""
    description = "1,1,1,3,3-pentafluoropropane, a low-pressure refrigerant"
    fluid = pure("R245fa", ["R-245fa", "HFC-245fa"], description, (-20, 120), 171.05, 439)
    fluid.gas[2] = fit("460-73-1", "ThermalConductivityGas").at
    return fluid


def novec649():
    """CoolProp has its equation of state only."""
    cas, names = "756-13-8", ["Novec 649", "Novec 1230", "FK-649", "FK-5-1-12"]
    gaps = transport(cas) | {"surface_tension": fit(cas, "SurfaceTension")}
    return pure("Novec649", names, "a fluoroketone, a dielectric", (-40, 120), 165, 499, **gaps)


def hfe7000():
    """CoolProp does not have it."""
    cas, molar_mass = "375-03-1", 0.200055
    pressure = fit(cas, "VaporPressure")
    density = fit(cas, "VolumeLiquid", lambda volume: molar_mass / volume)
    latent_heat = fit(cas, "EnthalpyVaporization", lambda molar: molar / molar_mass)

    def vapour_density(t):
        return 1 / (1 / density.at(t) + latent_heat.at(t) / (t * pressure.at(t) * pressure.relative_slope(t)))

    curves = transport(cas) | {
        "density": density,
        "specific_heat": fit(cas, "HeatCapacityLiquid", lambda molar: molar / molar_mass),
        "surface_tension": fit(cas, "SurfaceTension"),
        "expansivity": expansivity(density),
        "pressure": pressure,
        "latent_heat": latent_heat,
        "vapour_density": Curve("derived", "Clapeyron equation", vapour_density),
        "vapour_specific_heat": fit(cas, "HeatCapacityGas", lambda molar: molar / molar_mass, "; ideal gas"),
        "molar_mass": constant("C4H3F7O", molar_mass),
        "critical_pressure": constant("as given in the chemicals library", 2478200),
    }
    return Fluid(
        ["HFE-7000", "Novec 7000", "RE347mcc"],
        "methoxy-heptafluoropropane (Novec 7000), a dielectric",
        (-40, 120),
        curves,
        boiling=brentq(lambda t: pressure.at(t) - ATMOSPHERE, 280, 330),
        gas=[curves[key].at for key in VAPOUR],
        hottest_gas=499,
    )


def water_tension(t):
    distance = 1 - t / 647.096
    return 0.2358 * distance**1.256 * (1 - 0.625 * distance)


def water():
    tension = Curve("published curve", "the IAPWS formulation", water_tension)
    return pure("Water", ["water", "H2O"], "pure water, by the IAPWS formulations", (0.01, 290), ZERO, 1100, surface_tension=tension)


def glycol(short, percent, coldest, *aliases):
    """A solution with this percentage of glycol by mass."""
    code, word, cas, molar_mass, density, carbons = {
        "EG": ("MEG", "ethylene", "107-21-1", 62.068, 1.110, 2),
        "PG": ("MPG", "propylene", "57-55-6", 76.094, 1.033, 3),
    }[short]
    name = f"INCOMP::{code}-{percent}%"
    source = f"Melinder 2010, Properties of Secondary Working Fluids for Indirect Systems, as given in {COOLPROP}"
    curves = {
        key: Curve("published curve", source, lambda t, key=key: PropsSI(OUTPUTS[key][0], "T", t, "P", 3e5, name))
        for key in ("density", "specific_heat", "viscosity", "conductivity")
    }
    pure_tension = thermo.SurfaceTension(CASRN=cas, extrapolation="linear")

    def tension(t):
        """Tamura, Kurata and Odani's rule for aqueous solutions, in dyn/cm and cm³/mol."""
        own, other = 1e3 * pure_tension(t), 1e3 * water_tension(t)
        bulk = (100 - percent) / (100 - percent + percent / density)
        work = 0.441 / t * (own * (molar_mass / density) ** (2 / 3) - carbons * other * 18.07 ** (2 / 3))
        ratio = 10 ** (log10(bulk**carbons / (1 - bulk)) + work)
        surface = brentq(lambda share: share**carbons - ratio * (1 - share), 0, 1)
        return 1e-3 * (surface * other**0.25 + (1 - surface) * own**0.25) ** 4

    rule = f"Tamura–Kurata–Odani mixing rule (unconfirmed), with the pure glycol's from {THERMO}"
    curves["surface_tension"] = Curve("estimated", rule, tension)
    curves["expansivity"] = expansivity(curves["density"])
    moles = (100 - percent) / 18.015
    return Fluid(
        [f"{short}-{percent}", f"{code}-{percent}", *aliases],
        f"water with {percent}% {word} glycol by mass; single phase only",
        (coldest, 99),
        curves,
        freezing=PropsSI("T_freeze", "T", 300, "P", 3e5, name),
        water_fraction=moles / (moles + percent / molar_mass),
    )


def fluids():
    return [
        hfe7000(),
        novec649(),
        pure("R134a", ["R-134a", "HFC-134a"], "1,1,1,2-tetrafluoroethane, a refrigerant", (-70, 80), 169.85),
        pure("R1234yf", ["R-1234yf", "HFO-1234yf"], "2,3,3,3-tetrafluoropropene, a mildly flammable refrigerant", (-50, 75)),
        pure(
            "R1234ze(E)",
            ["R-1234ze(E)", "R-1234ze", "HFO-1234ze(E)"],
            "trans-1,3,3,3-tetrafluoropropene, a mildly flammable refrigerant",
            (-50, 85),
            168.62,
        ),
        r1233zd(),
        r245fa(),
        pure("Ammonia", ["ammonia", "NH3", "R-717"], "toxic, and it attacks copper", (-70, 100), 195.5, 700),
        pure("Methanol", ["methanol"], "flammable and toxic", (-50, 180), 175.61, 620),
        pure("Ethanol", ["ethanol"], "flammable", (-50, 180), 159.1, 650),
        water(),
        glycol("EG", 30, -14),
        glycol("EG", 50, -35, "water-glycol"),
        glycol("PG", 25, -9),
        glycol("PG", 50, -30),
    ]
