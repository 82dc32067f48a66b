package org.example.gs232;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Operator;
import org.hornbench.instrument.Role;
import org.junit.jupiter.api.Test;

class Gs232Test {
    private static final Operator NOBODY = new Operator() {
        @Override
        public String ask(String question) {
            throw new AssertionError(question);
        }

        @Override
        public void tell(String message) {
            throw new AssertionError(message);
        }
    };

    @Test
    void movesPollsInEitherDialectAndStops() throws Exception {
        var driver = new Gs232();
        var lab = new Lab(NOBODY, Progress.NONE, line -> {}, name -> {
            throw new AssertionError(name);
        });
        try (var server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Values settings = Values.of(driver.parameters()).withText("address", "127.0.0.1:" + server.getLocalPort());
            var heard = new FutureTask<>(() -> {
                try (Socket device = server.accept()) {
                    device.getOutputStream().write("\r+0080\r\nAZ=090\r\n".getBytes(US_ASCII));
                    return new String(device.getInputStream().readAllBytes(), US_ASCII);
                }
            });
            Thread.startVirtualThread(heard);
            try (Instrument instrument = driver.open(settings, lab)) {
                assertEquals(Math.PI / 2, instrument.as(Role.POSITIONER).moveTo(Math.PI / 2, 0), 1e-12);
                instrument.makeSafe();
            }
            assertEquals("M090\rC\rC\rS\r", heard.get(10, TimeUnit.SECONDS));
        }
    }
}
