package org.hornbench.numerics.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.hornbench.numerics.RealMatrix;

/**
 * A thread's native room for the small matrices of one call. Given Java arrays, JNI allocates a copy of each and copies
 * each back, which takes a tenth of the time at these sizes.
 */
final class NativeWorkspace {
    private static final int MOST_ROWS = 180;
    private static final int MOST_ELEMENTS = MOST_ROWS * MOST_ROWS;
    private static final ThreadLocal<NativeWorkspace> OWN = ThreadLocal.withInitial(NativeWorkspace::new);

    /** It keeps its buffer alive, as the other pointers do theirs. */
    final IntPointer pivots = new IntPointer(direct(MOST_ROWS * Integer.BYTES).asIntBuffer());

    private final List<DoubleBuffer> buffers = Stream.generate(
                    () -> direct(MOST_ELEMENTS * Double.BYTES).asDoubleBuffer())
            .limit(3)
            .toList();
    private final List<DoublePointer> pointers =
            buffers.stream().map(DoublePointer::new).toList();

    private NativeWorkspace() {}

    static ByteBuffer direct(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }

    static boolean holds(RealMatrix matrix) {
        return matrix.size() <= MOST_ELEMENTS;
    }

    static NativeWorkspace ofThread() {
        return OWN.get();
    }

    /** Copies a matrix into one of the three places. */
    DoublePointer put(int place, RealMatrix matrix) {
        buffers.get(place).put(0, matrix.data(), 0, matrix.size());
        return pointers.get(place);
    }

    void get(int place, RealMatrix matrix) {
        buffers.get(place).get(0, matrix.data(), 0, matrix.size());
    }
}
