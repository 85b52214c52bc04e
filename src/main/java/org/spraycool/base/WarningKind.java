package org.spraycool.base;

import static org.spraycool.base.WarningKind.Severity.CAUTION;
import static org.spraycool.base.WarningKind.Severity.GRAVE;
import static org.spraycool.base.WarningKind.Severity.NOTE;

import java.util.Arrays;
import java.util.Optional;

/** Every kind of warning, the most serious first, with the advice for a warning that gives none of its own. */
public enum WarningKind {

    // The hardware may be damaged.
    SERVICE_LIMIT(GRAVE, "Lower the load, or make the part of a material that stands more."),
    ABOVE_CHF(GRAVE, "Lower the load, or keep the spray on."),
    AFTER_BURNOUT(GRAVE, "Set time.end to the burnout time to see the last state that holds."),
    LIQUID_BOILS(GRAVE, "Lower the load or raise the flow."),
    SERVICE_LIMIT_BEFORE_CHF(GRAVE, "Sweep the power to find how much it can take, or change its material."),
    WITHIN_CHF_RANGE(GRAVE, "Keep the load below the low end, or measure the rig's CHF and run 'calibrate'."),
    CHF_NOT_FOUND(GRAVE, "Do not take the load for safe; 'curve' shows how far the boiling curve was followed."),
    TRACE_PEAKS(GRAVE),
    BELOW_ONSET(GRAVE, "Allow for that overshoot at start-up."),
    HEATER_POWER_LIMIT(GRAVE, "Lower sensor_array.temperature, or leave those heaters out of a comparison."),

    // The result does not answer the question that was asked.
    BELOW_ABSOLUTE_ZERO(GRAVE, "Check the signs of the powers and fluxes."),
    NOTHING_LANDS(GRAVE, "Check the nozzles' position and aim with 'check'."),
    AXIS_MISSES(GRAVE),
    NEGATIVE_FLUX(GRAVE, "Check which column is which probe."),
    MORE_THAN_POWER(GRAVE),
    NO_HEATING(GRAVE),
    PICTURE_TEMPERATURE(GRAVE),
    LOOSE_HEATED_PART(GRAVE, "Make the parts touch; 'check' draws them."),
    SWEEP_INCOMPLETE(GRAVE),
    POINTS_FAILED(GRAVE, "The same command tries them again."),
    POINTS_INVALID(GRAVE),
    RUN_FAILED(GRAVE),
    SAMPLES_UNSOLVED(GRAVE, "Narrow the distributions; sweep.csv says why each point has no answer."),
    POOR_FIT(GRAVE, "Check the case against the rig: its contacts, losses and probe positions."),
    POINTS_CONFLICT(GRAVE),
    UNUSUAL_RIG(GRAVE),
    OTHER_VERSION(GRAVE),
    CALIBRATION_STALE(GRAVE),
    NOT_FINITE(GRAVE, "Check the case for a zero power, flow or area."),
    NOT_QUENCHED(GRAVE, "Raise it if that matters."),
    NOT_ONE_DIMENSIONAL(GRAVE),
    LOSSES_IGNORED(GRAVE),
    NOT_SETTLED(GRAVE),
    PRESSURE_FORCE(GRAVE),
    CHF_NOT_MEASURED(GRAVE),
    FACTORS_SET_ASIDE(GRAVE),
    SPEED_IGNORED(GRAVE),
    DEAD_PROBE(GRAVE, "Check the probe and its wiring."),
    WANDERING_PROBE(GRAVE, "Check the probe and its wiring."),
    ROWS_ALIKE(GRAVE),
    KEY_UNSEEN(GRAVE, "Leave it out of the fit, or add a probe near it."),
    KEYS_CONFOUNDED(GRAVE),
    KEY_AT_LIMIT(GRAVE, "Check its starting value, and fit fewer keys."),
    GRID_DIVERGING(GRAVE, "Make heater.grid.cell smaller."),
    HEATER_NEEDS_COOLING(GRAVE, "Raise sensor_array.temperature, or leave those heaters out of a comparison."),
    SEARCH_UNFINISHED(GRAVE),

    // The error may be larger than stated.
    MODEL_ERRORS_OMITTED(CAUTION),
    PROBE_TOO_DEEP(CAUTION, "Quote the peak as a lower bound."),
    RUNNING_START(CAUTION),
    SLOW_LOG(CAUTION),
    CORRELATED_NOISE(CAUTION),
    CONSTANT_PROPERTY(CAUTION),
    TIME_GAP(CAUTION, "Check that nothing happened in them."),
    EQUAL_TIMES(CAUTION),
    PROBES_DISAGREE(CAUTION, "Check those against the rig."),

    SEGMENTS_JOINED(CAUTION, "If the logger paused, give each segment as a file of its own."),
    BEYOND_CHF(CAUTION, "Check that part of the curve against a measurement, and give it as wall.table."),
    OPTIMUM_OUT_OF_RANGE(CAUTION),
    FLUX_SIGN_REVERSED(CAUTION),
    SUSPECT_HEATER(CAUTION),
    LARGE_SHIFT(CAUTION),
    NOT_CENTRED(CAUTION, "Give --centre if you know the shift."),
    SOLVED_TEMPERATURE(CAUTION),
    SHARP_EDGE(CAUTION),
    SKEWED_UNCERTAINTY(CAUTION),
    PARTIAL_MAP(CAUTION),
    MAP_CROPPED(CAUTION),
    MAP_CENTRED(CAUTION, "Check that against the rig."),
    IMPLAUSIBLE_PROPERTY(CAUTION, "Check the property and its unit."),
    FLOW_EXCEEDS_ORIFICE(CAUTION, "Check the orifice, the flow rate and the pressure drop against the data sheet."),
    FLOW_BELOW_ORIFICE(CAUTION),
    LIQUID_LIMIT(CAUTION),
    SUBCOOLING_LOST(CAUTION),
    UNCOOLED_PART(CAUTION),
    AIR_GAP(CAUTION, "Fill the space with a part, such as air or insulation, if heat crosses it."),
    UNRESOLVED_FEATURE(CAUTION),
    COARSE_SURFACE(CAUTION, "Make heater.grid.cell smaller."),
    COARSE_GRID(
            CAUTION, "Make heater.grid.cell smaller; if you gave one, leave it out and the grid is chosen for you."),
    ROUGH_SOLUTION(CAUTION, "Compare with a run at a slightly lower load."),
    GRID_OSCILLATING(CAUTION, "Make heater.grid.cell smaller."),
    NO_GRID_STUDY(CAUTION, "Allow more memory, or compare two runs with different heater.grid.cell."),
    LONG_STEP(CAUTION),
    FEW_PARCELS(CAUTION),
    OUT_OF_RANGE(CAUTION, "Check the result against a measurement, or choose a model whose range covers the case."),
    NO_KNEE(CAUTION),
    CALIBRATION_FAR(CAUTION),
    PEAK_AS_CHF(CAUTION),
    FACTOR_ONLY_SCALES(CAUTION),
    DROPS_UNSTABLE(CAUTION, "Give the size after break-up as sauter_diameter."),
    ORIFICE_ESTIMATED(CAUTION),
    STILL_GAS(CAUTION, "Compare the two if the impact speed matters."),
    POOL_SUPERHEAT(CAUTION),
    ADIABATIC_RIG(CAUTION),
    NO_REDUNDANCY(CAUTION, "Log more powers."),
    KEY_WEAK(CAUTION),
    INLET_DIFFERS(CAUTION),
    OUTSIDE_FOOTPRINT(CAUTION, "Check the nozzle's cone angle and position."),
    DISTRIBUTION_TRUNCATED(CAUTION, "Narrow the distribution, or choose one that stays within the key's bounds."),
    PROFILE_CLIPPED(CAUTION, "Check the cone angle against the profile."),
    OPTIMUM_ON_BOUND(CAUTION, "Widen that range if the rig allows."),
    OPTIMUM_FLAT(CAUTION, "Choose it for convenience."),

    // Some input was not used, or some output is missing.
    UNUSED_HEATER(NOTE),
    UNUSED_FLUID(NOTE),
    UNUSED_TRACE_COLUMN(NOTE),
    FLOORPLAN_MATERIALS(NOTE),
    HIDDEN_PART(NOTE, "Put it later in heater.parts, or remove it."),
    UNUSED_CONTACT(NOTE, "Make them touch, or remove the contact."),
    ARRAY_OFF_SURFACE(NOTE, "Check sensor_array's size and position."),
    SPIKES(NOTE, "Check the probe and its wiring."),
    OTHER_LAYERS(NOTE, "Check the picture's position."),
    LONG_LOG(NOTE, "Cut it if the event is short."),
    TEMPERATURE_NOT_USED(NOTE),
    LOG_WITHOUT_PLATEAU(NOTE),
    UNSTEADY_PROBE(NOTE),
    SHORT_ROWS(NOTE),
    PROBE_NOT_LOGGED(NOTE),
    COLUMN_NOT_USED(NOTE),
    MISSING_READINGS(NOTE, "Check the probe and its wiring."),
    PLATEAU_SKIPPED(NOTE, "Check those plateaus in the report."),
    POINTS_UNUSED(NOTE, "Check those rows if you expected them to count."),
    POINTS_AVERAGED(NOTE, "Thin the table yourself to choose them."),
    MEASURED_OFF_CURVE(NOTE, "Compare those points by eye in the report."),
    CURVE_THINNED(NOTE, "Check the plateaus that are left out."),
    TEXT_IN_LOG(NOTE, "Check that none of them holds readings."),
    SUBSTRATE_NOT_SOLVED(NOTE),
    DESIGNS_UNSOLVED(NOTE, "Narrow the ranges if many are."),
    NO_TEMPERATURE_INDICES(NOTE),
    NO_TEST_SURFACE(NOTE, "Set heater.surface to tell the cooling from the losses."),
    COARSER_GRID_STUDY(NOTE, "Allow more memory for a finer one."),
    CHF_AT_OWN_FLOW(NOTE, "Judge the margin by the load ratio."),
    STEADY_START(NOTE, "Set time.initial_temperature to see the warm-up."),
    UNUSED_TIME(NOTE, "Use 'run' for the transient."),
    STORED_CASE(NOTE),
    NOT_DRAWN(NOTE),
    FILE_KEPT(NOTE, "Delete it if you do not need it.");

    /** How much a warning matters. */
    public enum Severity {
        /** The hardware may be damaged, or the result does not answer the question. */
        GRAVE,
        /** The error may be larger than stated. */
        CAUTION,
        /** Some input was not used, or some output is missing. */
        NOTE
    }

    private final Severity severity;
    private final String advice;

    WarningKind(Severity severity) {
        this(severity, "");
    }

    WarningKind(Severity severity, String advice) {
        this.severity = severity;
        this.advice = advice;
    }

    public static Optional<WarningKind> ofCode(String code) {
        return Arrays.stream(values()).filter(kind -> kind.code().equals(code)).findFirst();
    }

    /** The stable name for scripts, such as {@code out-of-range}. */
    public String code() {
        return Text.label(this);
    }

    public Severity severity() {
        return severity;
    }

    String advice() {
        return advice;
    }
}
