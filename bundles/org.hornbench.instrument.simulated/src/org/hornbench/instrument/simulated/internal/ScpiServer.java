package org.hornbench.instrument.simulated.internal;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hornbench.instrument.InstrumentException;

/** Answers SCPI on the loopback interface, with a thread and a set of settings for each connection. */
final class ScpiServer {
    private final ServerSocket listener;
    private final Set<Socket> clients = ConcurrentHashMap.newKeySet();

    ScpiServer(SimulatedRange range, int port) {
        try {
            listener = new ServerSocket(port, 16, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        } catch (IOException e) {
            throw new InstrumentException("The simulated range cannot listen on port " + port + ": " + e.getMessage()
                    + ". Choose another scpi_port.");
        }
        Thread.ofPlatform().daemon().start(() -> {
            try {
                while (!listener.isClosed()) {
                    Socket client = listener.accept();
                    clients.add(client);
                    Thread.ofPlatform().daemon().start(() -> converse(client, new ScpiPanel(range)));
                }
            } catch (IOException closed) {
                close();
            }
        });
    }

    private void converse(Socket client, ScpiPanel panel) {
        try (client;
                var lines =
                        new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.US_ASCII))) {
            client.setTcpNoDelay(true);
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                client.getOutputStream().write(panel.answer(line));
            }
        } catch (IOException gone) {
            // the client has left
        }
        clients.remove(client);
    }

    void close() {
        for (Closeable each :
                Stream.<Closeable>concat(Stream.of(listener), clients.stream()).toList()) {
            try {
                each.close();
            } catch (IOException alreadyGone) {
                // and so as good as closed
            }
        }
    }
}
