package org.spraycool.heater;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.spraycool.base.Celsius;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.Text;
import org.spraycool.base.ValidRange;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.material.Conductivity;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.material.Materials;
import org.spraycool.heater.material.SolidProperty;
import org.spraycool.heater.solver.AirLoss;

/** The heater's named materials and its correlations, described for users. */
public final class HeaterCatalogue {
    private static final String VARYING = " at 300 K, varying with temperature";

    private HeaterCatalogue() {}

    public static List<ModelDescriptor> descriptors() {
        String kind = "natural convection outside the heater";
        String churchillChu = "Churchill and Chu, Int. J. Heat Mass Transfer 18 (1975)";
        String mcAdams = "McAdams, Heat Transmission (1954)";
        String upright = "Nu = (0.825 + 0.387 Ra^(1/6) / (1 + (0.492/Pr)^(9/16))^(8/27))^2, on the heater's height";
        String lying = "Nu = (0.60 + 0.387 Ra^(1/6) / (1 + (0.559/Pr)^(9/16))^(8/27))^2, on the diameter";
        String up = "Nu = max(0.54 Ra^(1/4), 0.15 Ra^(1/3)), on area over perimeter";
        String down = "Nu = 0.27 Ra^(1/4), on area over perimeter";
        Stream<ModelDescriptor> convection = Stream.of(
                new ModelDescriptor(
                        "upright-wall",
                        kind,
                        upright,
                        churchillChu + ", as given in the ht library",
                        AirLoss.UPRIGHT_RANGE),
                new ModelDescriptor("lying-cylinder", kind, lying, churchillChu, AirLoss.LYING_RANGE).unconfirmed(),
                new ModelDescriptor("warm-face-up", kind, up, mcAdams, AirLoss.UNSTABLE_RANGE).unconfirmed(),
                new ModelDescriptor("warm-face-down", kind, down, mcAdams, AirLoss.STABLE_RANGE).unconfirmed());
        return Stream.concat(Materials.all().stream().map(HeaterCatalogue::describe), convection)
                .toList();
    }

    private static ModelDescriptor describe(Material material) {
        Conductivity conductivity = material.conductivity();
        List<ValidRange> ranges = new ArrayList<>();
        ranges.add(ValidRange.upTo(
                "service temperature",
                Celsius.fromKelvin(material.serviceLimit().orElseThrow()),
                "°C"));
        SolidProperty table = conductivity.variation();
        if (!table.isConstant()) {
            ranges.add(new ValidRange("conductivity table", table.firstTemperature(), table.lastTemperature(), "K"));
        }
        SolidProperty specificHeat = material.specificHeat().orElseThrow();
        String properties = "k = " + Text.significant(conductivity.at(Axis.Z, 300), 3) + " W/mK"
                + (table.isConstant() ? "" : VARYING) + "; density "
                + Text.significant(material.density().orElseThrow(), 4) + " kg/m3; specific heat "
                + Text.significant(specificHeat.at(300), 4) + " J/kgK" + (specificHeat.isConstant() ? "" : VARYING);
        boolean confirmed = !material.source().contains("not confirmed");
        return new ModelDescriptor(
                material.name(), "material", properties, material.source(), ranges, "", confirmed, "");
    }
}
