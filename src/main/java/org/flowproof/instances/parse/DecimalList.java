package org.flowproof.instances.parse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Exact decimals at nine bytes each. It grows in chunks, so the largest file needs no second copy. */
public final class DecimalList {
    private static final int CHUNK = 256;

    private final List<long[]> digits = new ArrayList<>();
    private final List<byte[]> scales = new ArrayList<>();
    private int size;
    private int finest;
    private int scale;

    /** Takes a value that has been through {@link Decimals#checked}. */
    public void add(BigDecimal value) {
        if (size % CHUNK == 0) {
            digits.add(new long[CHUNK]);
            scales.add(new byte[CHUNK]);
        }
        digits.get(size / CHUNK)[size % CHUNK] =
                value.scale() == 0 ? value.longValue() : value.unscaledValue().longValue();
        scales.get(size / CHUNK)[size % CHUNK] = (byte) value.scale();
        if (value.scale() > scale) {
            scale = value.scale();
            finest = size;
        }
        size++;
    }

    public BigDecimal get(int index) {
        return BigDecimal.valueOf(digits.get(index / CHUNK)[index % CHUNK], scales.get(index / CHUNK)[index % CHUNK]);
    }

    void replaceAll(UnaryOperator<BigDecimal> change) {
        List<BigDecimal> old = IntStream.range(0, size).mapToObj(this::get).toList();
        digits.clear();
        scales.clear();
        size = 0;
        finest = 0;
        scale = 0;
        old.forEach(value -> add(change.apply(value)));
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The most decimal places of any value. */
    int scale() {
        return scale;
    }

    /** The index of the first value with that many places. */
    int finest() {
        return finest;
    }

    /** The value times ten to the power {@code places}; an {@link ArithmeticException} if that overflows. */
    long scaled(int index, int places) {
        long value = digits.get(index / CHUNK)[index % CHUNK];
        for (int place = scales.get(index / CHUNK)[index % CHUNK]; place < places; place++) {
            value = Math.multiplyExact(value, 10);
        }
        return value;
    }
}
