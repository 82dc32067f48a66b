package org.hornbench.instrument.internal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.hornbench.instrument.Transport;

/** A serial port, with eight data bits, no parity and one stop bit. */
public final class SerialTransport implements Transport {
    private static final int MOST_STALE_READS = 200;

    private final SerialPort port;

    private SerialTransport(SerialPort port) {
        this.port = port;
    }

    /** Opens a port, and drops whatever an earlier conversation left in it. */
    public static Transport open(String name, int baud, double timeoutSeconds) throws IOException {
        SerialPort port;
        try {
            // Given a path that is missing, the library would try its last part under /dev.
            port = SerialPort.getCommPort(
                    name.startsWith("/") ? Path.of(name).toRealPath().toString() : name);
        } catch (NoSuchFileException | SerialPortInvalidPortException | LinkageError e) {
            throw new IOException(
                    e instanceof LinkageError ? "the serial library does not load" : "there is no such port", e);
        }
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, 100, (int) (1e3 * timeoutSeconds));
        if (!port.openPort()) {
            throw new IOException("the port is busy, or you may not use it (error " + port.getLastErrorCode() + ")");
        }
        var transport = new SerialTransport(port);
        int reads = 0;
        while (reads < MOST_STALE_READS && transport.read(new byte[4096]) > 0) {
            reads++;
        }
        return transport;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        if (port.writeBytes(bytes, bytes.length) != bytes.length) {
            throw new IOException("the port takes no data");
        }
    }

    @Override
    public int read(byte[] into) {
        return Math.max(-1, port.readBytes(into, into.length));
    }

    @Override
    public void close() {
        port.closePort();
    }
}
