package org.spraycool.wall.correlation;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;

/**
 * A formula of numbers, names, + - * / ^ and a few functions. exp4j parses it. Its own evaluator is not used, since that
 * keeps the variables in a map that threads cannot share.
 */
public final class Arithmetic {
    public static final int LONGEST = 1000;

    public static final List<String> FUNCTIONS =
            List.of("sqrt", "cbrt", "exp", "ln", "log10", "abs", "sin", "cos", "tan", "tanh", "min", "max", "pow");

    private static final List<String> OF_TWO = List.of("min", "max", "pow");

    private static final Map<String, Function> ADDED = Map.of(
            "ln", function("ln", (x, same) -> Math.log(x)),
            "min", function("min", Math::min),
            "max", function("max", Math::max));

    private static final Pattern WORD = Pattern.compile(
            "(?<number>(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)|(?<name>[\\p{L}_][\\p{L}\\d_]*)(?<call> *\\()?|\\S");

    /** Makes the exception for a fault at an offset in the text, counted from 0. */
    public interface Refusal {
        RuntimeException at(int offset, String cause, String suggestion);
    }

    private final String text;
    private final Refusal refusal;
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private final List<Token> postfix;

    /** Any name is taken for a variable; see {@link #names}. */
    public Arithmetic(String text, Refusal refusal) {
        this.text = text;
        this.refusal = refusal;
        require(text.length() <= LONGEST, 0, "the formula is longer than " + LONGEST + " characters", "Shorten it.");
        // Each replacement keeps the length, so that a fault's offset holds for the text as it was typed.
        String plain = text.replace("**", "^ ")
                .replaceAll("[\\h\\v]", " ")
                .replaceAll("[−–]", "-")
                .replaceAll("[×·⋅]", "*")
                .replace('[', '(')
                .replace(']', ')');
        checkSyntax(plain);
        postfix = List.of(ShuntingYard.convertToRPN(plain, ADDED, Map.of(), names.keySet(), false));
    }

    /** exp4j gives no place for a fault, and reads some, such as "2 Re +", as other formulas. */
    private void checkSyntax(String plain) {
        Deque<Integer> opened = new ArrayDeque<>();
        Deque<Boolean> commaDue = new ArrayDeque<>();
        boolean valueDue = true;
        Matcher word = WORD.matcher(plain);
        while (word.find()) {
            int at = word.start();
            String name = word.group("name");
            String symbol = name != null ? name : word.group();
            boolean opens = word.group().endsWith("(");
            if (name != null || word.group("number") != null || opens) {
                require(valueDue, at, "an operator is missing before '" + symbol + "'", "Write every product with *.");
                if (name != null) {
                    checkName(name, at, opens);
                }
                if (opens) {
                    opened.push(word.end() - 1);
                    commaDue.push(OF_TWO.contains(symbol));
                }
                valueDue = opens;
                continue;
            }
            require(
                    "+-*/^,)".contains(symbol),
                    at,
                    "'" + symbol + "' is not arithmetic",
                    "The operators are + - * / ^.");
            require(!valueDue || "+-".contains(symbol), at, "a value is missing before '" + symbol + "'", "");
            require(
                    !symbol.equals("^") || !plain.substring(at + 1).matches(" *-?1 */ *\\d.*"),
                    at,
                    "this raises to the power 1, and then divides",
                    "Put a fractional exponent in brackets, as in Pr^(1/3).");
            if (symbol.equals(",")) {
                require(
                        !commaDue.isEmpty() && commaDue.pop(),
                        at,
                        "a comma does not belong here",
                        "Write decimals with a point. Only min, max and pow take two values.");
                commaDue.push(false);
            } else if (symbol.equals(")")) {
                require(opened.poll() != null, at, "this bracket was never opened", "");
                require(!commaDue.pop(), at, "a second value is missing", "min, max and pow take two values.");
            }
            valueDue = !symbol.equals(")");
        }
        require(!valueDue, Math.max(0, plain.length() - 1), "the formula ends where a value should follow", "");
        if (!opened.isEmpty()) {
            throw refusal.at(opened.pop(), "this bracket is never closed", "");
        }
    }

    private void checkName(String name, int at, boolean called) {
        if (called) {
            require(!name.equals("log"), at, "'log' can mean two things", "Write ln or log10.");
            require(
                    FUNCTIONS.contains(name),
                    at,
                    "'" + name + "' is not a function",
                    "Write every product with *. The functions are " + String.join(", ", FUNCTIONS) + ".");
        } else {
            require(!FUNCTIONS.contains(name), at, "'" + name + "' is a function", "Put its value in brackets.");
            names.putIfAbsent(name, at);
        }
    }

    /** Refuses the formula at an offset in its text, unless the condition holds. */
    public void require(boolean holds, int offset, String cause, String suggestion) {
        if (!holds) {
            throw refusal.at(offset, cause, suggestion);
        }
    }

    private static net.objecthunter.exp4j.function.Function function(String name, DoubleBinaryOperator ofFirstAndLast) {
        return new Function(name, OF_TWO.contains(name) ? 2 : 1) {
            @Override
            public double apply(double... values) {
                return ofFirstAndLast.applyAsDouble(values[0], values[values.length - 1]);
            }
        };
    }

    /** The names of its variables, each with the offset at which it first stands. */
    public Map<String, Integer> names() {
        return Collections.unmodifiableMap(names);
    }

    /** Whether the name only multiplies or divides the whole formula. */
    boolean isFactor(String name) {
        List<Token> uses = postfix.stream()
                .filter(token -> token instanceof VariableToken variable
                        && variable.getName().equals(name))
                .toList();
        Deque<Boolean> stack = new ArrayDeque<>();
        for (Token token : postfix) {
            boolean holdsFactor = uses.contains(token);
            for (int operand = 0; operand < operands(token); operand++) {
                holdsFactor |= stack.pop()
                        && token instanceof OperatorToken product
                        && "*/".contains(product.getOperator().getSymbol());
            }
            stack.push(holdsFactor);
        }
        return uses.size() == 1 && stack.pop();
    }

    /** The formula with a meaning for each name. The parts that are uniform are worked out here, once. */
    LocalValue bind(Map<String, LocalValue> meanings) {
        Deque<LocalValue> stack = new ArrayDeque<>();
        for (Token token : postfix) {
            if (token instanceof NumberToken number) {
                stack.push(new LocalValue.Uniform(number.getValue()));
            } else if (token instanceof VariableToken variable) {
                stack.push(Objects.requireNonNull(meanings.get(variable.getName())));
            } else {
                LocalValue last = stack.pop();
                stack.push(combine(
                        operation(token), operands(token) == 2 ? stack.pop() : new LocalValue.Uniform(0), last));
            }
        }
        return stack.pop();
    }

    private static LocalValue combine(DoubleBinaryOperator operation, LocalValue left, LocalValue right) {
        if (left instanceof LocalValue.Uniform x && right instanceof LocalValue.Uniform y) {
            return new LocalValue.Uniform(operation.applyAsDouble(x.value(), y.value()));
        }
        return (spray, wall) -> operation.applyAsDouble(left.at(spray, wall), right.at(spray, wall));
    }

    private static int operands(Token token) {
        if (token instanceof FunctionToken call) {
            return call.getFunction().getNumArguments();
        }
        return token instanceof OperatorToken sign ? sign.getOperator().getNumOperands() : 0;
    }

    /** An operation on one value is given 0 as its first, which makes a sign a sum or a difference. */
    private static DoubleBinaryOperator operation(Token token) {
        if (token instanceof FunctionToken call) {
            var function = call.getFunction();
            return operands(token) == 2 ? (x, y) -> function.apply(x, y) : (zero, x) -> function.apply(x);
        }
        return switch (((OperatorToken) token).getOperator().getSymbol()) {
            case "+" -> Double::sum;
            case "-" -> (x, y) -> x - y;
            case "*" -> (x, y) -> x * y;
            case "/" -> (x, y) -> x / y;
            default -> Math::pow;
        };
    }

    @Override
    public String toString() {
        return text;
    }
}
