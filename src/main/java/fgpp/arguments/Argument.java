package fgpp.arguments;

import fgpp.problem.BadInputException;
import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A value from Cypher under the name that the user knows it by. Each method that reads it as a type returns that type,
 * or throws a {@link BadInputException} that names the argument.
 */
record Argument(String name, @Nullable Object value) {

    /** The error "NAME must be EXPECTED, but was VALUE." */
    BadInputException refusal(String expected) {
        return refusal(expected, "");
    }

    BadInputException refusal(String expected, String advice) {
        return new BadInputException(
                (name + " must be " + expected + ", but was " + Shown.value(value) + ". " + advice).strip());
    }

    /** A finite number. */
    double number(String expected) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw refusal(expected, conversion("toFloat"));
    }

    /** A whole number, integer or float. One too large for an int is read as the largest int. */
    int wholeNumber(int least) {
        return (int) Math.min(wholeLong(least), Integer.MAX_VALUE);
    }

    /** A whole number, integer or float. One too large for a long is read as the largest long. */
    long wholeLong(int least) {
        String expected = "a whole number, " + least + " or more";
        if (value instanceof String) {
            throw refusal(expected, conversion("toInteger"));
        }
        double number = number(expected);
        if (number < least || number != Math.rint(number)) {
            throw refusal(expected);
        }
        return value instanceof Long exact ? exact : (long) number;
    }

    /**
     * Advises a Cypher conversion function for text that has a digit. Other text gets no advice, as it would convert to
     * null.
     */
    private String conversion(String function) {
        return value instanceof String text && text.chars().anyMatch(Character::isDigit)
                ? "Text is not a number: convert it with " + function + "()."
                : "";
    }

    boolean flag() {
        if (value instanceof Boolean flag) {
            return flag;
        }
        throw refusal("true or false");
    }

    /** Text that is not empty. */
    String text(String expected) {
        if ((value instanceof String || value instanceof Character)
                && !value.toString().isEmpty()) {
            return value.toString();
        }
        throw refusal(expected);
    }

    /** The choice that this word spells, in any letter case. */
    <T> T word(List<T> choices, Function<T, String> spelling) {
        String typed = value instanceof String text ? text : "";
        for (T choice : choices) {
            if (spelling.apply(choice).equalsIgnoreCase(typed)) {
                return choice;
            }
        }
        List<String> words = choices.stream().map(spelling).toList();
        throw refusal(
                words.stream().map(Shown::value).collect(Collectors.joining(", ", "one of ", "")),
                Suggestions.didYouMean(typed, words).orElse(""));
    }

    /** The items of a list, or else the value as the only item. */
    List<?> items() {
        List<?> list = asList(value);
        return list != null ? list : Collections.singletonList(value);
    }

    /** One of {@link #items}, named as Cypher would index it. */
    Argument item(int index) {
        List<?> list = asList(value);
        return list == null ? this : new Argument(name + "[" + index + "]", list.get(index));
    }

    /** The value as a list, or null if it is not a list. A list that was stored in a property arrives as an array. */
    static @Nullable List<?> asList(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list;
        }
        if (value == null || !value.getClass().isArray()) {
            return null;
        }
        return new AbstractList<Object>() {
            @Override
            public Object get(int index) {
                return Array.get(value, index);
            }

            @Override
            public int size() {
                return Array.getLength(value);
            }
        };
    }
}
