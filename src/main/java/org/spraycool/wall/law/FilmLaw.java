package org.spraycool.wall.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.fluid.Coolant;
import org.spraycool.wall.Fins;
import org.spraycool.wall.WallModels;
import org.spraycool.wall.WallSettings;
import org.spraycool.wall.correlation.BoilingState;
import org.spraycool.wall.correlation.Correlation;
import org.spraycool.wall.correlation.Finish;
import org.spraycool.wall.correlation.LocalSpray;
import org.spraycool.wall.correlation.LocalValue;
import org.spraycool.wall.correlation.QuenchCurve;
import org.spraycool.wall.correlation.pool.Cooper;
import org.spraycool.wall.correlation.spray.SprayCorrelations;
import org.spraycool.wall.film.FilmPaths;
import org.spraycool.wall.interval.FilmConstants;
import org.spraycool.wall.interval.FittedRange;
import org.spraycool.wall.interval.SprayConditions;

/**
 * The default model of a sprayed wall. A cell has two supplies S of liquid, and is cooled by the better one: its drops,
 * Q'', and the film that crosses it, β Γ/ℓ, with Γ the film's flow for each unit of width and ℓ the distance it has run.
 *
 * <pre>
 * convection  q_c   = h(S) (T_wall - T_film)                      h of Rybicki and Mudawar
 * boiling     q_b   = s q_pool(T_wall - T_sat)                    q_pool of Cooper
 * local CHF   q_max = (q_dense^-2 + q_sparse^-2)^-0.5
 *           q_dense = C (ρf/100ρg)^m (d32/150 µm)^n q_sat(S) (1 + k cp ΔT_sub/hfg)
 *                                                                 q_sat of Estes and Mudawar, with no subcooling
 *          q_sparse = η ρf S (hfg + cp ΔT_sub)                    since some liquid always splashes or runs off
 * </pre>
 *
 * The curve is q_c + q_b, bent over to q_max at a peak that the whole surface shares. The subcooling is that of the
 * supply, so a film loses it as it runs. In saturated vapour the liquid has lost it on landing, to the vapour that
 * condenses on it. The condensate is not counted, which is the safe side. {@link Fins} share a cell's supply over their
 * wetted area, and each flux is then multiplied by their effective area.
 */
public final class FilmLaw extends SprayLaw {
    private static final Correlation CONVECTION = SprayCorrelations.RYBICKI_MUDAWAR;
    private static final Correlation SATURATED_CHF = SprayCorrelations.ESTES_MUDAWAR.withConstants(
            SprayCorrelations.ESTES_MUDAWAR.constant("C"), SprayCorrelations.ESTES_MUDAWAR.constant("n"), 0);
    private static final double H_EXPONENT = CONVECTION.constant("a");
    private static final double WEBER_EXPONENT = SATURATED_CHF.constant("n");
    private static final double CHF_EXPONENT = 1 - 2 * WEBER_EXPONENT;
    private static final PowerOfShare H_SHARE = new PowerOfShare(H_EXPONENT);
    private static final PowerOfShare CHF_SHARE = new PowerOfShare(CHF_EXPONENT);

    /** Thiagarajan's coating needed this share of the plain superheat at 70 W/cm²: h was 11.02 against 2.38 W/cm²K. */
    private static final double COATED_SUPERHEAT = 2.38 / 11.02;

    /** Less subcooling than this is not worth a warning when vapour takes it away, K. */
    private static final double SLIGHT_SUBCOOLING = 2;

    /** Where convection carries this share of the CHF at saturation, boiling no longer raises h. */
    private static final double NO_KNEE = 0.8;

    /** A film of which this share remains has lost only rounding errors. */
    private static final double UNTHINNED = 1 - 1e-12;

    private final FilmConstants constants;
    private final WallSettings settings;

    /** The spray and its liquid as they leave the nozzles. Saturated vapour condenses on them until they are saturated too. */
    private final FilmPaths sprayed;

    private final Coolant supplied;
    private final Optional<BoilingState> boiling;
    private final double boilingPoint;

    /** What a supply of 1 m/s gives with drops of the reference size. All else follows by powers. */
    private final Cooling reference;

    /** cp/hfg. */
    private final double jakobPerKelvin;

    /** The factor by which the finish raises the CHF. */
    private final LocalValue coatingGain;

    private final NucleateBoiling nucleate;
    private final Optional<MeanCurve> mean;
    private final double peakSuperheat;
    private final Cooling[] byDrops;
    private final double[] chfByDrops;
    private final CellCurve curve = new CellCurve();

    /** Each cell's cooling by the film, with the flow that it has on an unheated surface. */
    private final Cooling[] byFilm;

    /** What one supply gives if it arrives saturated: h, the two limits of CHF, and the area that boils over that of the base. */
    private record Cooling(double h, double denseChf, double sparseChf, double boilingArea) {
        /** Of a share of this supply. */
        Cooling thinned(double share) {
            return new Cooling(h * H_SHARE.of(share), denseChf * CHF_SHARE.of(share), sparseChf * share, boilingArea);
        }
    }

    public FilmLaw(FilmConstants constants, WallSettings settings, FilmPaths sprayed, Coolant supplied) {
        super(pathsAtWall(settings, sprayed, supplied), coolantAtWall(settings, supplied), settings.solid());
        this.constants = constants;
        this.settings = settings;
        this.sprayed = sprayed;
        this.supplied = supplied;
        boiling = supplied.saturation().map(saturation -> BoilingState.of(supplied));
        boilingPoint = boiling.map(state -> state.saturation().temperature()).orElse(Double.POSITIVE_INFINITY);
        LocalSpray unit = new LocalSpray(1, FilmConstants.REFERENCE_DIAMETER, 0);
        double h = settings.hFactor() * CONVECTION.value(unit, coolant);
        double chfFactor = settings.chfFactor();
        reference = boiling.map(state -> new Cooling(
                        h,
                        chfFactor * chfScale(constants, state) * SATURATED_CHF.value(unit, supplied),
                        chfFactor
                                * constants.efficiency()
                                * state.inlet().density()
                                * state.saturation().latentHeat(),
                        1))
                .orElse(new Cooling(h, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 1));
        jakobPerKelvin = boiling.map(state -> state.mean().liquid().specificHeat()
                        / state.saturation().latentHeat())
                .orElse(0.0);
        nucleate = boiling.map(
                        state -> NucleateBoiling.of(coolant.fluid(), state.saturation(), constants.nucleateShare())
                                .atSuperheat(isCoated() ? COATED_SUPERHEAT : 1)
                                .times(settings.boilingFactor()))
                .orElse(new NucleateBoiling(0, 0, 0));
        coatingGain = isCoated() && boiling.isPresent() ? coatingGain(supplied) : new LocalValue.Uniform(1);
        byDrops = new Cooling[deposit.area().length];
        byFilm = new Cooling[byDrops.length];
        for (int cell = 0; cell < byDrops.length; cell++) {
            byDrops[cell] = cooling(cell, deposit.volumeFlux()[cell]);
            byFilm[cell] = cooling(cell, constants.filmWeight() * paths.renewal(cell) * passing(cell));
        }
        chfByDrops = MapArithmetic.of(byDrops.length, cell -> chf(byDrops[cell], deposit.temperature()));
        mean = boiling.flatMap(this::meanCurve);
        peakSuperheat = mean.map(whole -> whole.peakSuperheat).orElse(nucleate.leastPeakSuperheat());
    }

    private static Coolant coolantAtWall(WallSettings settings, Coolant supplied) {
        return settings.chamber().saturatedVapour() && supplied.saturation().isPresent()
                ? Coolant.subcooled(supplied.fluid(), supplied.pressure(), 0)
                : supplied;
    }

    private static FilmPaths pathsAtWall(WallSettings settings, FilmPaths sprayed, Coolant supplied) {
        return supplied.saturation()
                .filter(state -> settings.chamber().saturatedVapour())
                .map(state -> sprayed.scaled(
                        supplied.inlet().density() / state.liquid().density(), state.temperature()))
                .orElse(sprayed);
    }

    private static double chfScale(FilmConstants constants, BoilingState state) {
        double ratio = state.saturation().densityRatio() / FilmConstants.REFERENCE_DENSITY_RATIO;
        return constants.chfScale() * Math.pow(ratio, ratio < 1 ? constants.denseExponent() : constants.thinExponent());
    }

    private boolean isCoated() {
        return settings.finish() == Finish.MICROPOROUS;
    }

    private Cooling cooling(int cell, double supply) {
        double diameter = paths.sauterDiameter(cell);
        if (!(supply > 0 && diameter > 0)) {
            return new Cooling(0, 0, 0, 0);
        }
        double logSupply = Math.log(supply);
        double logSize = Math.log(diameter / FilmConstants.REFERENCE_DIAMETER);
        double h = reference.h() * Math.exp(H_EXPONENT * (logSupply + logSize) - logSize);
        double chf = reference.denseChf()
                * Math.exp(CHF_EXPONENT * logSupply + (constants.sizeExponent() - WEBER_EXPONENT) * logSize);
        Cooling flat = new Cooling(
                h,
                chf * coatingGain.at(new LocalSpray(supply, diameter, 0), Double.NaN),
                reference.sparseChf() * supply,
                1);
        return finsOn(cell)
                .map(fins -> {
                    Cooling boils = finned(cell, flat, fins.inBoiling());
                    return new Cooling(
                            finned(cell, flat, fins).h(), boils.denseChf(), boils.sparseChf(), boils.boilingArea());
                })
                .orElse(flat);
    }

    private Optional<Fins> finsOn(int cell) {
        return cell < deposit.grid().size() ? settings.fins() : Optional.empty();
    }

    private double passing(int cell) {
        return finsOn(cell)
                .map(fins -> fins.passing(paths.flowX(cell), paths.flowY(cell)))
                .orElse(1.0);
    }

    /** In boiling the fins' efficiency is that at CHF, where it is least. They add no liquid, so the sparse limit stays. */
    private Cooling finned(int cell, Cooling flat, Fins fins) {
        double normal = deposit.pressure()[cell];
        double wetted = normal > 0
                ? fins.wettedArea(deposit.momentumX()[cell] / normal, deposit.momentumY()[cell] / normal)
                : fins.area();
        Cooling shared = flat.thinned(1 / wetted);
        double conductivity = settings.solid().conductivity();
        double boilingArea = 1;
        if (boiling.isPresent()) {
            double peak = chf(shared, deposit.temperature());
            double superheat = Math.max(nucleate.leastPeakSuperheat(), Math.cbrt(peak / nucleate.coefficient()));
            boilingArea = fins.effectiveArea(wetted, peak / superheat, conductivity);
        }
        return new Cooling(
                shared.h() * fins.effectiveArea(wetted, shared.h(), conductivity),
                shared.denseChf() * boilingArea,
                flat.sparseChf(),
                boilingArea);
    }

    private static LocalValue coatingGain(Coolant supplied) {
        LocalValue plain = SprayCorrelations.THIAGARAJAN_PLAIN.in(supplied);
        LocalValue coated = SprayCorrelations.THIAGARAJAN_MICROPOROUS.in(supplied);
        return (spray, wall) -> plain.at(spray, wall) > 0 ? coated.at(spray, wall) / plain.at(spray, wall) : 1;
    }

    /** The mean boiling curve of the surface; empty if nothing lands. */
    private Optional<MeanCurve> meanCurve(BoilingState state) {
        double heat = 0;
        double squares = 0;
        double conductance = 0;
        double boilingArea = 0;
        for (int cell = 0; cell < deposit.grid().size(); cell++) {
            double area = deposit.area()[cell];
            double critical = Math.max(chfByDrops[cell], chf(byFilm[cell], deposit.temperature()));
            heat += area * critical;
            squares += area * critical * critical;
            boilingArea += area * critical * boilingArea(cell);
            conductance += area * Math.max(byDrops[cell].h(), byFilm[cell].h());
        }
        if (!(squares > 0)) {
            return Optional.empty();
        }
        double area = heat * heat / squares;
        double capacityRate = paths.supply()
                * coolant.inlet().density()
                * state.mean().liquid().specificHeat();
        return Optional.of(new MeanCurve(
                new MeanCurve.Supply(
                        area,
                        conductance / area,
                        capacityRate / area,
                        Math.max(0, boilingPoint - deposit.temperature()),
                        Math.min(heat, film.capacity()) / area),
                nucleate.times(boilingArea / heat)));
    }

    private double boilingArea(int cell) {
        return (byDrops[cell].h() > byFilm[cell].h() ? byDrops[cell] : byFilm[cell]).boilingArea();
    }

    @Override
    public Curve at(int cell, Arrival liquid) {
        double h = byDrops[cell].h();
        double peak = chfByDrops[cell];
        double byWholeFilm = chf(byFilm[cell], liquid.temperature());
        if (liquid.remaining() > UNTHINNED) {
            h = Math.max(h, byFilm[cell].h());
            peak = Math.max(peak, byWholeFilm);
        } else if ((byFilm[cell].h() > h || byWholeFilm > peak) && liquid.remaining() > 0) {
            Cooling left = byFilm[cell].thinned(liquid.remaining());
            h = Math.max(h, left.h());
            peak = Math.max(peak, chf(left, liquid.temperature()));
        }
        return curve.set(cell, h, peak, liquid);
    }

    /** The local CHF of a supply that arrives at this temperature. */
    private double chf(Cooling supply, double temperature) {
        if (boiling.isEmpty() || !(supply.denseChf() > 0)) {
            return supply.denseChf();
        }
        double jakob = jakobPerKelvin * Math.max(0, boilingPoint - temperature);
        double dense = supply.denseChf() * (1 + constants.subcoolingGain() * jakob);
        double ratio = dense / (supply.sparseChf() * (1 + jakob));
        return dense / Math.sqrt(1 + ratio * ratio);
    }

    @Override
    public OptionalDouble peakTemperature() {
        return boiling.isPresent() ? OptionalDouble.of(boilingPoint + peakSuperheat) : OptionalDouble.empty();
    }

    @Override
    public double inletTemperature() {
        return supplied.inletTemperature();
    }

    @Override
    public double excessRatio(double heat, double convection, double boilingFactor) {
        return mean.filter(whole -> whole.excess(heat) > 0)
                .map(whole -> whole.times(convection, boilingFactor).excess(heat) / whole.excess(heat))
                .orElse(1 / convection);
    }

    @Override
    public WallLaw withFlow(double factor) {
        return new FilmLaw(constants, settings, sprayed.scaled(factor), supplied);
    }

    @Override
    public List<ModelDescriptor> models() {
        List<ModelDescriptor> models = new ArrayList<>(List.of(WallModels.FILM, CONVECTION.descriptor()));
        settings.fins().ifPresent(fins -> models.add(WallModels.FINS));
        if (boiling.isPresent()) {
            models.addAll(List.of(Cooper.DESCRIPTOR, SATURATED_CHF.descriptor(), QuenchCurve.DESCRIPTOR));
            if (isCoated()) {
                models.add(SprayCorrelations.THIAGARAJAN_MICROPOROUS.descriptor());
            }
        }
        return models;
    }

    @Override
    List<ResultWarning> check(double[] temperature) {
        List<ResultWarning> warnings = new ArrayList<>();
        SprayConditions.of(sprayed.deposit(), supplied, settings)
                .flatMap(conditions -> FittedRange.DECLARED.warning(
                        conditions,
                        coolant.fluid().name(),
                        settings.calibration().isPresent()))
                .ifPresent(warnings::add);
        boiling.ifPresent(state -> {
            if (settings.chamber().saturatedVapour() && state.subcooling() > SLIGHT_SUBCOOLING) {
                warnings.add(new ResultWarning(
                        WarningKind.SUBCOOLING_LOST,
                        Text.format(
                                "In saturated vapour the liquid is taken to lose its %.0f K of subcooling before it cools"
                                        + " the wall, as on one heated rig. So an unheated wall settles at %.0f °C, and a colder"
                                        + " one gains heat.",
                                state.subcooling(), Celsius.fromKelvin(boilingPoint)),
                        "If your chamber is cold or holds air, set droplets.gas to air, or give the gas's density"
                                + " and viscosity."));
            }
            mean.filter(whole -> whole.convectiveShare() > NO_KNEE && whole.isBent(hottest(temperature) - boilingPoint))
                    .ifPresent(whole -> warnings.add(new ResultWarning(
                            WarningKind.NO_KNEE,
                            Text.format(
                                    "Under so dense a spray, convection alone would carry %.0f%% of the predicted CHF"
                                            + " before the wall boils, so the curve bends over with no knee. Either h is"
                                            + " too high or CHF too low; measure a few points and use 'calibrate'.",
                                    100 * whole.convectiveShare()))));
            warnings.addAll(checkBeyondPeak(state, temperature));
        });
        return warnings;
    }

    /** One object serves cell after cell, since a new one for each would push the march's data out of the cache. */
    private final class CellCurve implements Curve {
        private int cell;
        private double h;
        private double peak;
        private double liquidTemperature;

        /** On the liquid as it arrives, where h is on the liquid as it leaves. */
        private double hOnArrival;

        CellCurve set(int cell, double h, double peak, Arrival liquid) {
            this.cell = cell;
            this.h = h;
            this.peak = peak;
            liquidTemperature = liquid.temperature();
            hOnArrival = h * liquid.capacityRate() / (h + liquid.capacityRate());
            return this;
        }

        @Override
        public double flux(double temperature) {
            if (!(peak > 0)) {
                return 0;
            }
            double superheat = temperature - boilingPoint;
            if (superheat >= peakSuperheat) {
                return beyondPeak(cell, boiling.orElseThrow(), temperature, peak);
            }
            double convection = convection(temperature);
            if (convection <= 0 || Double.isInfinite(peak)) {
                return convection;
            }
            return superheat > 0
                    ? MeanCurve.limited(
                            convection + boilingArea(cell) * nucleate.flux(superheat), peak, superheat / peakSuperheat)
                    : MeanCurve.limited(convection, peak, 0);
        }

        /** To the liquid as it leaves the cell, which is never warmer than the wall or than saturation. */
        @Override
        public double convection(double temperature) {
            double warming = hOnArrival * (temperature - liquidTemperature);
            return temperature > boilingPoint ? Math.max(warming, h * (temperature - boilingPoint)) : warming;
        }

        @Override
        public double criticalFlux() {
            return peak;
        }
    }
}
