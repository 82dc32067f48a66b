package org.hornbench.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;

/** An instrument on loopback that answers each line by a rule, on any number of connections. */
public final class Responder implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private final List<String> heard = new CopyOnWriteArrayList<>();
    private final UnaryOperator<String> rule;

    /** The rule gives the whole reply, a byte for each character, or an empty text for silence. */
    public Responder(UnaryOperator<String> rule) throws IOException {
        this.rule = rule;
        Thread.ofPlatform().daemon().start(() -> {
            try {
                while (!listener.isClosed()) {
                    Socket client = listener.accept();
                    Thread.ofPlatform().daemon().start(() -> converse(client));
                }
            } catch (IOException closed) {
                // the test is over
            }
        });
    }

    private void converse(Socket client) {
        try (client;
                var lines = new BufferedReader(
                        new InputStreamReader(client.getInputStream(), StandardCharsets.ISO_8859_1))) {
            client.setTcpNoDelay(true);
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                heard.add(line);
                client.getOutputStream().write(answer(line).getBytes(StandardCharsets.ISO_8859_1));
            }
        } catch (IOException gone) {
            // the driver has left
        }
    }

    private synchronized String answer(String line) {
        return rule.apply(line);
    }

    public int port() {
        return listener.getLocalPort();
    }

    public String address() {
        return "127.0.0.1:" + port();
    }

    /** Returns the lines that have come so far. */
    public List<String> heard() {
        return List.copyOf(heard);
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
