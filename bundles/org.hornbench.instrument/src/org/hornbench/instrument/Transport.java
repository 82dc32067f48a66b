package org.hornbench.instrument;

import java.io.Closeable;
import java.io.IOException;

/** One open connection, which carries bytes and knows nothing of their meaning. */
public interface Transport extends Closeable {
    void write(byte[] bytes) throws IOException;

    /** Waits a tenth of a second at most, and returns how many bytes came, which may be none, or −1 at the end. */
    int read(byte[] into) throws IOException;

    /** Opens a connection, again after each failure. */
    @FunctionalInterface
    interface Opener {
        Transport open() throws IOException;
    }
}
