package org.hornbench.numerics.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.hornbench.numerics.ComplexMatrix;

/** Native room for complex products, which BLAS takes only there. It is passed on from call to call, and grows. */
final class NativeTiles {
    private static final Queue<NativeTiles> FREE = new ConcurrentLinkedQueue<>();

    /** Room for more numbers than this is let go after its call. */
    private static final int MOST_KEPT = 1 << 21;

    private final DoubleBuffer buffer;

    private NativeTiles(int size) {
        buffer = ByteBuffer.allocateDirect(Math.multiplyExact(size, Double.BYTES))
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer();
    }

    static void addTransposedProduct(double factor, ComplexMatrix a, ComplexMatrix b, ComplexMatrix c) {
        int atB = 4 + a.data().length;
        int atC = atB + b.data().length;
        int size = atC + c.data().length;
        NativeTiles room = Optional.ofNullable(FREE.poll())
                .filter(free -> free.buffer.capacity() >= size)
                .orElseGet(() -> new NativeTiles(size + size / 4));
        room.buffer
                .put(0, new double[] {factor, 0, 1, 0})
                .put(4, a.data())
                .put(atB, b.data())
                .put(atC, c.data());
        openblas_nolapack.cblas_zgemm(
                openblas_nolapack.CblasColMajor,
                openblas_nolapack.CblasTrans,
                openblas_nolapack.CblasNoTrans,
                c.rows(),
                c.columns(),
                a.rows(),
                room.at(0),
                room.at(4),
                a.rows(),
                room.at(atB),
                b.rows(),
                room.at(2),
                room.at(atC),
                c.rows());
        room.buffer.get(atC, c.data());
        if (size <= MOST_KEPT) {
            FREE.add(room);
        }
    }

    private DoublePointer at(int index) {
        return new DoublePointer(buffer.slice(index, 2));
    }
}
