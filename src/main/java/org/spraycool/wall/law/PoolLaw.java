package org.spraycool.wall.law;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.fluid.Coolant;
import org.spraycool.wall.WallSettings;
import org.spraycool.wall.correlation.QuenchCurve;
import org.spraycool.wall.correlation.pool.PoolBoiling;
import org.spraycool.wall.correlation.pool.PoolFlux;
import org.spraycool.wall.correlation.pool.PoolSurface;

/** Pool boiling: nucleate boiling up to the pool's CHF, then transition and film boiling. */
public final class PoolLaw extends UniformLaw {
    public final PoolBoiling pool;
    private final double poolTemperature;
    private final double criticalFlux;
    private final double peak;
    private final QuenchCurve falling;

    public PoolLaw(Coolant coolant, PoolSurface surface, WallSettings settings, double[] area) {
        super(area, area.length);
        pool = new PoolBoiling(coolant, surface, Math.sqrt(MapArithmetic.total(area)));
        poolTemperature = coolant.inletTemperature();
        criticalFlux = settings.chfFactor() * pool.criticalFlux();
        peak = pool.wallTemperature(criticalFlux);
        falling = QuenchCurve.inPool(coolant, settings.solid(), peak);
    }

    @Override
    double flux(double temperature) {
        return temperature < peak ? pool.at(temperature).total() : falling.flux(temperature, criticalFlux);
    }

    @Override
    List<ResultWarning> check(double coldest, double hottest) {
        return pool.warnings(Math.min(hottest, peak));
    }

    @Override
    List<WallState.Share> shares(double[] temperature) {
        double evaporation = 0;
        double quenching = 0;
        double nucleate = 0;
        double convection = 0;
        double beyond = 0;
        for (int cell = 0; cell < area.length; cell++) {
            if (area[cell] > 0 && temperature[cell] < peak) {
                PoolFlux flux = pool.at(temperature[cell]);
                evaporation += area[cell] * flux.evaporation();
                quenching += area[cell] * flux.quenching();
                nucleate += area[cell] * flux.nucleate();
                convection += area[cell] * flux.convection();
            } else if (area[cell] > 0) {
                beyond += area[cell] * flux(temperature[cell]);
            }
        }
        double total = evaporation + quenching + nucleate + convection + beyond;
        List<WallState.Share> shares = new ArrayList<>();
        if (total > 0) {
            if (nucleate > 0) {
                shares.add(new WallState.Share("nucleate_boiling", nucleate / total));
            } else {
                shares.add(new WallState.Share("evaporation", evaporation / total));
                shares.add(new WallState.Share("quenching", quenching / total));
            }
            shares.add(new WallState.Share("natural_convection", convection / total));
        }
        if (beyond > 0) {
            shares.add(new WallState.Share("beyond_chf", beyond / total));
        }
        return shares;
    }

    @Override
    public double coolantTemperature() {
        return poolTemperature;
    }

    @Override
    public OptionalDouble peakTemperature() {
        return OptionalDouble.of(peak);
    }

    @Override
    public List<ModelDescriptor> models() {
        List<ModelDescriptor> models = new ArrayList<>(pool.models());
        models.add(QuenchCurve.DESCRIPTOR);
        return models;
    }
}
