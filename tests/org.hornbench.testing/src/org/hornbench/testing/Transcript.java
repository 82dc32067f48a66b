package org.hornbench.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;

/**
 * An instrument on loopback that plays one conversation. A line starting with "> " must be received; "< " is sent with
 * a line feed; "= " is sent a byte at a time, with \r, \n and \xHH read as escapes; "~" starts the next connection.
 */
public final class Transcript implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private final FutureTask<String> play;

    public Transcript(String script) throws IOException {
        listener.setSoTimeout(20_000);
        play = new FutureTask<>(() -> play(script.lines().toList()));
        Thread.ofPlatform().daemon().start(play);
    }

    public String address() {
        return "127.0.0.1:" + listener.getLocalPort();
    }

    /** Returns doubles as the escapes of their little-endian bytes. */
    public static String bytes(double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(values).forEach(bytes::putDouble);
        return HexFormat.of().withPrefix("\\x").formatHex(bytes.array());
    }

    private String play(List<String> lines) throws IOException {
        List<Socket> sockets = new ArrayList<>(List.of(listener.accept()));
        try {
            for (String line : lines) {
                Socket socket = sockets.getLast();
                socket.setSoTimeout(20_000);
                socket.setTcpNoDelay(true);
                String text = line.substring(Math.min(2, line.length()));
                if (line.equals("~")) {
                    sockets.add(listener.accept());
                } else if (line.startsWith(">")) {
                    var got = new StringBuilder();
                    for (int c = socket.getInputStream().read();
                            c != '\n' && c != '\r' && c >= 0;
                            c = socket.getInputStream().read()) {
                        got.append((char) c);
                    }
                    if (!got.toString().equals(text)) {
                        return "Expected " + text + ", and got " + got;
                    }
                } else {
                    for (byte each : unescape(line.startsWith("<") ? text + "\n" : text)) {
                        socket.getOutputStream().write(each);
                    }
                }
            }
            return "";
        } finally {
            for (Socket socket : sockets) {
                socket.close();
            }
        }
    }

    private static byte[] unescape(String text) {
        return java.util.regex.Pattern.compile("\\\\x(..)")
                .matcher(text.replace("\\r", "\r").replace("\\n", "\n"))
                .replaceAll(hex -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(hex.group(1), 16))))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Fails unless the whole conversation took place. */
    @Override
    public void close() throws IOException {
        try (listener) {
            String fault = play.get(30, TimeUnit.SECONDS);
            if (!fault.isEmpty()) {
                throw new AssertionError(fault);
            }
        } catch (ExecutionException | InterruptedException | TimeoutException e) {
            throw new AssertionError("The conversation was not finished", e);
        }
    }
}
