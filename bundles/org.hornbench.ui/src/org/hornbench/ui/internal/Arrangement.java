package org.hornbench.ui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How stacks of parts stand beside and below each other, as it is kept from one start to the next.
 *
 * @param name that of an element which every layout has, or empty for one that the user made
 * @param size a share of the parent, or for a window its bounds
 * @param parts the keys of a stack's tabs; {@code selected} is one of them, or empty
 */
record Arrangement(
        Shape shape, String name, String size, List<String> parts, String selected, List<Arrangement> children) {
    private static final String FORMAT = "1";

    /** What an element is. */
    enum Shape {
        ROW,
        COLUMN,
        STACK,
        PERSPECTIVES,
        WINDOW
    }

    static Arrangement of(Shape shape, String name, int share, Arrangement... children) {
        return new Arrangement(shape, name, Integer.toString(share), List.of(), "", List.of(children));
    }

    /** Returns this element and all those in it. */
    Stream<Arrangement> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Arrangement::all));
    }

    /** Writes a format number, and then a word for each element with the count of its children. */
    static String write(List<Arrangement> roots) {
        return Stream.concat(
                        Stream.of(FORMAT),
                        roots.stream().flatMap(Arrangement::all).map(Arrangement::word))
                .collect(Collectors.joining(" "));
    }

    private String word() {
        return Stream.concat(
                        Stream.of(shape.name(), name, size, Integer.toString(children.size()), selected),
                        parts.stream())
                .map(field -> URLEncoder.encode(field, UTF_8))
                .collect(Collectors.joining(":"));
    }

    /** Returns nothing for a text that is damaged, or of a later format. */
    static List<Arrangement> read(String text) {
        Deque<String> words = new ArrayDeque<>(List.of(text.split(" ")));
        List<Arrangement> roots = new ArrayList<>();
        try {
            boolean known = words.pop().equals(FORMAT);
            while (known && !words.isEmpty()) {
                roots.add(read(words));
            }
            return roots;
        } catch (IllegalArgumentException | IndexOutOfBoundsException | NoSuchElementException damaged) {
            return List.of();
        }
    }

    private static Arrangement read(Deque<String> words) {
        List<String> fields = Stream.of(words.pop().split(":", -1))
                .map(field -> URLDecoder.decode(field, UTF_8))
                .toList();
        Shape shape = Shape.valueOf(fields.getFirst());
        List<Arrangement> children = new ArrayList<>();
        for (int left = Integer.parseInt(fields.get(3)); left > 0; left--) {
            children.add(read(words));
        }
        boolean sized = fields.get(2).matches(shape == Shape.WINDOW ? "-?\\d{1,5}( -?\\d{1,5}){3}" : "[1-9]\\d{0,6}");
        boolean leaf = shape == Shape.STACK || shape == Shape.PERSPECTIVES;
        if (!sized || leaf && !children.isEmpty() || children.stream().anyMatch(child -> child.shape == Shape.WINDOW)) {
            throw new IllegalArgumentException(fields.toString());
        }
        return new Arrangement(
                shape, fields.get(1), fields.get(2), fields.subList(5, fields.size()), fields.get(4), children);
    }
}
