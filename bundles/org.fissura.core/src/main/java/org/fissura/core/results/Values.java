package org.fissura.core.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An unchangeable list of numbers. */
public final class Values {
    private final double[] numbers;

    private Values(double[] numbers) {
        this.numbers = numbers;
    }

    public static Values of(double... numbers) {
        return new Values(numbers.clone());
    }

    public static Values of(int size, IntToDoubleFunction number) {
        return new Values(IntStream.range(0, size).mapToDouble(number).toArray());
    }

    public static <T> Values of(List<T> items, ToDoubleFunction<? super T> number) {
        return new Values(items.stream().mapToDouble(number).toArray());
    }

    public int size() {
        return numbers.length;
    }

    public double get(int index) {
        return numbers[index];
    }

    public DoubleStream stream() {
        return Arrays.stream(numbers);
    }

    /** The largest finite absolute value, or 0. */
    public double magnitude() {
        return stream().filter(Double::isFinite).map(Math::abs).max().orElse(0);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Values that && Arrays.equals(numbers, that.numbers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers);
    }

    @Override
    public String toString() {
        return Arrays.toString(numbers);
    }
}
