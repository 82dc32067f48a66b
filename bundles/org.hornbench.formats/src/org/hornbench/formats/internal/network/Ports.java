package org.hornbench.formats.internal.network;

import java.util.SortedSet;
import java.util.stream.Collectors;
import org.hornbench.formats.InputFile;

/** The choice among the ports whose reflections a file holds. */
final class Ports {
    private Ports() {}

    /** Returns the port that was asked for, or the only one there is if none was, and tells of the others. */
    static int choose(InputFile file, SortedSet<Integer> ports) {
        file.describePorts(ports);
        int asked = file.options().port();
        int port = asked == 1 && !ports.contains(1) ? ports.first() : asked;
        String all = ports.stream().limit(12).map(String::valueOf).collect(Collectors.joining(", "))
                + (ports.size() > 12 ? ", …" : "");
        if (!ports.contains(port)) {
            throw file.error("There is no reflection of port " + port + ".", "Give --port with one of: " + all + ".");
        } else if (ports.size() > 1) {
            file.warn("It holds reflections of ports " + all + ", of which port " + port + " is read. --port chooses.");
        } else if (port != asked) {
            file.warn("It holds no reflection of port 1, so that of port " + port + " is read.");
        }
        return port;
    }
}
