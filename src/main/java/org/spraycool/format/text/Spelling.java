package org.spraycool.format.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that the user probably meant. */
public final class Spelling {
    private static final int LONGEST = 80;

    private Spelling() {}

    /** "Did you mean ...?" where one is near, and then the choices, introduced by a plural such as "Keys here". */
    public static String advice(String typed, String plural, Collection<String> choices) {
        String all = choices.isEmpty() ? "none" : String.join(", ", choices);
        return question(nearest(typed, choices)) + plural + ": " + all + ".";
    }

    /** "Did you mean ...?" to stand before further advice; empty if nothing is near. */
    public static String question(Optional<String> near) {
        return near.map(name -> "Did you mean '" + name + "'? ").orElse("");
    }

    /** The choice within a few slips of what was typed, or else one that contains it or is contained in it. */
    public static Optional<String> nearest(String typed, Collection<String> choices) {
        String word = fold(typed);
        if (word.isEmpty() || word.length() > LONGEST) {
            return Optional.empty();
        }
        String best = null;
        int bestScore = Integer.MAX_VALUE;
        for (String choice : choices) {
            String other = fold(choice);
            int slips = distance(word, other);
            int shorter = Math.min(word.length(), other.length());
            boolean near = slips <= Math.min(3, (shorter + 1) / 3);
            boolean part = shorter >= 3 && (word.contains(other) || other.contains(word));
            int score = near ? slips : LONGEST + slips;
            if ((near || part) && score < bestScore) {
                best = choice;
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Lower case, with only letters and digits kept. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                folded.append(name.charAt(i));
            }
        }
        return folded.toString().toLowerCase(Locale.ROOT);
    }

    /** Insertions, deletions, substitutions and swaps of neighbours (optimal string alignment). */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitution, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
