package org.hornbench.numerics.internal;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.hornbench.numerics.ComplexMatrix;

/** Native room for complex products, which BLAS takes only there. It is passed on from call to call, and grows. */
final class NativeTiles {
    private static final Queue<NativeTiles> FREE = new ConcurrentLinkedQueue<>();

    /** Room for more numbers than this is let go after its call. */
    private static final int MOST_KEPT = 1 << 19;

    /** The two factors, and then A, B and C. Each pointer keeps its buffer alive. */
    private final List<DoubleBuffer> buffers;

    private final List<DoublePointer> pointers;

    private NativeTiles(int size) {
        buffers = IntStream.of(2, 2, size, size, size)
                .mapToObj(count -> NativeWorkspace.direct(Math.multiplyExact(count, Double.BYTES))
                        .asDoubleBuffer())
                .toList();
        pointers = buffers.stream().map(DoublePointer::new).toList();
    }

    static void addTransposedProduct(double factor, ComplexMatrix a, ComplexMatrix b, ComplexMatrix c) {
        int size = Math.max(a.data().length, Math.max(b.data().length, c.data().length));
        NativeTiles room = Optional.ofNullable(FREE.poll())
                .filter(free -> free.buffers.getLast().capacity() >= size)
                .orElseGet(() -> new NativeTiles(size + size / 4));
        openblas_nolapack.cblas_zgemm(
                openblas_nolapack.CblasColMajor,
                openblas_nolapack.CblasTrans,
                openblas_nolapack.CblasNoTrans,
                c.rows(),
                c.columns(),
                a.rows(),
                room.put(0, factor, 0),
                room.put(2, a.data()),
                a.rows(),
                room.put(3, b.data()),
                b.rows(),
                room.put(1, 1, 0),
                room.put(4, c.data()),
                c.rows());
        room.buffers.getLast().get(0, c.data());
        if (size <= MOST_KEPT) {
            FREE.add(room);
        }
    }

    private DoublePointer put(int place, double... values) {
        buffers.get(place).put(0, values);
        return pointers.get(place);
    }
}
