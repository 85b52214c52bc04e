package org.spraycool.format.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells the lines that are comments: those that start with # % // ! ; ``` or, before words, with ' * -- and the like.
 * Tecplot's VARIABLES and ZONE lines count as comments too.
 */
final class CommentMarks {
    private static final String FIRST_CHARACTERS = "#%/!`;*-R\"'$>:@VvZ";

    /** A spreadsheet puts quotes round a comment that has a comma in it. "* best,1,2" is a row with a label. */
    private static final Pattern MARK = Pattern.compile(
            "\"(?=# )|#(?!N/A|NV|DIV/0!|VALUE!|NUM!|REF!|##+[,;\\t])#*|```|(?:%+|//+|/\\*+|!+|;+)(?![,;|\\t])"
                    + "|(?:VARIABLES|[Vv]ariables) *=|ZONE +(?=\\w+ *=)|REM +(?=\\p{L})|(?:(?:\\*+|--+) +(?=\\p{L})|['$>:@]+ +(?=.*\\p{L})|'(?=\\p{L}+ [^']*$))"
                    + "(?!.*[,;|\\t] *[-+]?\\d[\\d.,eE+-]* *(?:[,;|\\t]|$))");

    private static final Pattern AFTER_ROW = Pattern.compile("(?<=[,;|\\t ][-+]?[\\d.]{0,20}\\d) +(?:#|//) [^\"]*$");

    private CommentMarks() {}

    /** A line without the comment that follows its last number, as in "10,51.2 # pump on". */
    static String withoutTrailing(String line) {
        return line.contains(" # ") || line.contains(" // ")
                ? AFTER_ROW.matcher(line).replaceAll("")
                : line;
    }

    /** The index after the mark if the line is a comment, or else -1. A row may start with #N/A. */
    static int end(String line, char delimiter) {
        int at = 0;
        while (at < line.length() && line.charAt(at) == ' ') {
            at++;
        }
        if (at == line.length() || line.charAt(at) == delimiter || FIRST_CHARACTERS.indexOf(line.charAt(at)) < 0) {
            return -1;
        }
        Matcher mark = MARK.matcher(line).region(at, line.length());
        return mark.lookingAt() ? mark.end() : -1;
    }
}
