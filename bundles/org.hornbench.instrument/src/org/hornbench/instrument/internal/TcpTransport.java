package org.hornbench.instrument.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.hornbench.instrument.Transport;

/** A raw TCP socket. */
public record TcpTransport(Socket socket) implements Transport {
    /** Connects. Looking the name up counts against the time-out too. */
    public static Transport open(String host, int port, double timeoutSeconds) throws IOException {
        int millis = (int) (1e3 * timeoutSeconds);
        var lookUp = new FutureTask<>(() -> InetAddress.getByName(host));
        Thread.ofPlatform().daemon().start(lookUp);
        var socket = new Socket(Proxy.NO_PROXY);
        try {
            socket.connect(new InetSocketAddress(lookUp.get(millis, TimeUnit.MILLISECONDS), port), millis);
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(100);
            return new TcpTransport(socket);
        } catch (IOException | ExecutionException | TimeoutException | InterruptedException e) {
            socket.close();
            throw e instanceof IOException failure ? failure : new IOException("its name was not found", e);
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    @Override
    public int read(byte[] into) throws IOException {
        try {
            return socket.getInputStream().read(into);
        } catch (SocketTimeoutException nothingYet) {
            return 0;
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
