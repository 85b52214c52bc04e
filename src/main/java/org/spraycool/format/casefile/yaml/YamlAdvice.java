package org.spraycool.format.casefile.yaml;

import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;

/** Puts the YAML parser's complaints in the terms of someone who is editing a case. */
final class YamlAdvice {
    private YamlAdvice() {}

    /** The context is where the construct began that the parser could not finish. */
    static InputException explain(MarkedYamlEngineException fault, Place at, Place context) {
        String problem = String.valueOf(fault.getProblem());
        String during = String.valueOf(fault.getContext());
        Place start = context.line() > 0 ? context : at;
        if (problem.contains("\\t") || problem.contains("TAB")) {
            return at.error("YAML does not allow a tab here", "Replace tabs with spaces.");
        }
        if (during.contains("flow sequence") || during.contains("flow mapping")) {
            String bracket = during.contains("sequence") ? "'['" : "'{'";
            String stop = at.line() > 0 ? "; reading stopped at line " + at.line() + ", column " + at.column() : "";
            return start.error(
                    "this " + bracket + " is not closed, or a comma is missing inside it",
                    "Close it, and put commas between its items" + stop + ".");
        }
        if (during.contains("quoted scalar") && problem.contains("unexpected")) {
            return start.error("this quotation mark is not closed", "Close it.");
        }
        if (during.contains("double-quoted")) {
            return at.error(
                    "a backslash in double quotes starts an escape, and this is none",
                    "Use single quotes, or forward slashes in a path.");
        }
        if (problem.contains("undefined alias")) {
            return at.error(
                    "this alias has no anchor above it",
                    "Mark the value to be repeated with &, or put text that starts with * in quotes.");
        }
        // The parser notices a missing colon only on a later line.
        return (during.contains("simple key") ? start : at)
                .error(
                        "this is not valid YAML: " + problem,
                        "Write 'key: value' with a space after each colon, indent keys of one level equally, and put text with special characters in quotes.");
    }
}
