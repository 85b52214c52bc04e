package org.spraycool.format.casefile.section;

import java.util.List;
import org.spraycool.format.casefile.key.ChoiceKind;
import org.spraycool.format.casefile.key.CompoundKind;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.Value;
import org.spraycool.simulation.unsteady.Schedule;
import org.spraycool.simulation.unsteady.TimeSettings;
import org.spraycool.units.Dimension;
import org.spraycool.units.Quantity;

/** The {@code time} section. */
final class TimeSection {
    private static final QuantityKind DURATION = QuantityKind.positive(Dimension.TIME);

    private static final Key<Double> AT = Key.required(
            "at", QuantityKind.notNegative(Dimension.TIME), "When the level is reached; the times must rise.");
    private static final Key<Boolean> RAMP = Key.withDefault(
            "ramp", ChoiceKind.SWITCH, "off", "Reaches the level along a line from the change before, not by a step.");

    private static final Key<Double> FREQUENCY =
            Key.required("frequency", QuantityKind.positive(Dimension.FREQUENCY), "Of the pulses.");
    private static final Key<Double> DUTY = Key.required(
            "duty",
            QuantityKind.positive(Dimension.NUMBER).atMost(1),
            "The share of each period with the spray on: 0.4 or 40%.");

    private static final Key<Double> END = Key.required("end", DURATION, "The run goes from time 0 to here.");
    private static final Key<Double> INITIAL_TEMPERATURE = Key.optional(
            "initial_temperature",
            QuantityKind.TEMPERATURE,
            "Of the whole heater. If absent, the run starts from the steady state of the case as written.");
    private static final Key<Schedule> POWER = Key.optional(
            "power",
            schedule(Dimension.POWER),
            "Changes of the heater's total power; until the first it is as written.");
    private static final Key<Schedule> FLOW = Key.optional(
            "flow", schedule(Dimension.VOLUME_FLOW), "Changes of the nozzles' total flow; drop size and speed stay.");
    private static final Key<TimeSettings.Pulse> PULSE = Key.optional(
            "pulse",
            KeySection.of(fields -> new TimeSettings.Pulse(fields.get(FREQUENCY), fields.get(DUTY)), FREQUENCY, DUTY),
            "Switches the spray on at the start of each period.");
    private static final Key<Double> TOLERANCE = Key.withDefault(
            "tolerance",
            QuantityKind.positive(Dimension.TEMPERATURE_DIFFERENCE),
            Quantity.exactText(TimeSettings.DEFAULT_TOLERANCE, Dimension.TEMPERATURE_DIFFERENCE),
            "The error allowed in one adaptive step.");
    private static final Key<Double> STEP =
            Key.optional("step", DURATION, "A fixed step in place of the adaptive one.");

    static final Kind<TimeSettings> KIND =
            KeySection.of(TimeSection::time, END, INITIAL_TEMPERATURE, POWER, FLOW, PULSE, TOLERANCE, STEP);

    private TimeSection() {}

    private static TimeSettings time(SectionValues fields) {
        fields.allowOneOf(TOLERANCE, STEP);
        return new TimeSettings(
                fields.get(END),
                fields.number(INITIAL_TEMPERATURE),
                fields.find(POWER).orElse(Schedule.STEADY),
                fields.find(FLOW).orElse(Schedule.STEADY),
                fields.find(PULSE),
                fields.get(TOLERANCE),
                fields.number(STEP));
    }

    private static Kind<Schedule> schedule(Dimension dimension) {
        QuantityKind amount = QuantityKind.notNegative(dimension);
        Kind<Value> either = new CompoundKind<>(
                CompoundKind.Form.ANY_OF,
                List.of(amount),
                () -> amount.summary() + "; or a percentage of the case's own, such as 50%",
                value -> value);
        Key<Value> level = Key.required("level", either, "What holds from then on.");
        return KeySection.of(fields -> change(fields, fields.get(level), amount), AT, level, RAMP)
                .list()
                .map(TimeSection::inOrder);
    }

    private static Schedule.Change change(SectionValues fields, Value level, QuantityKind amount) {
        boolean relative = level.text(amount).endsWith("%");
        double value = (relative ? QuantityKind.notNegative(Dimension.NUMBER) : amount).read(level);
        return new Schedule.Change(fields.get(AT), value, relative, fields.get(RAMP));
    }

    private static Schedule inOrder(List<Schedule.Change> changes, Value list) {
        for (int i = 1; i < changes.size(); i++) {
            if (changes.get(i).time() <= changes.get(i - 1).time()) {
                throw list.item(i)
                        .error("this change is not later than the one before", "List the changes by rising time.");
            }
        }
        return new Schedule(changes);
    }
}
