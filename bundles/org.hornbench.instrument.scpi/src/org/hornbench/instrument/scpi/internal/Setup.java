package org.hornbench.instrument.scpi.internal;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;

/** The user's own commands, which an instrument is sent when it is connected. */
final class Setup {
    static final TextParameter COMMANDS = TextParameter.of(
                    "setup", "Commands to send on connecting, separated by semicolons. Give each its whole header.")
            .optional()
            .withSemicolons();

    private Setup() {}

    /** Returns the commands. A semicolon within quotation marks separates none. */
    static List<String> of(Values settings) {
        List<String> commands = new ArrayList<>();
        var command = new StringBuilder();
        char quote = 0;
        for (char each : (settings.find(COMMANDS).orElse("") + ";").toCharArray()) {
            if (each == ';' && quote == 0) {
                commands.add(command.toString().strip());
                command.setLength(0);
                continue;
            } else if (each == quote) {
                quote = 0;
            } else if (quote == 0 && (each == '"' || each == '\'')) {
                quote = each;
            }
            command.append(each);
        }
        if (quote != 0) {
            throw new InputException("setup has a quotation mark that is not closed.", "Close it.")
                    .about(COMMANDS.key());
        }
        commands.removeIf(String::isEmpty);
        return commands;
    }

    static void check(Values settings) {
        for (String command : of(settings)) {
            if (!command.matches("[ -~]*")) {
                throw new InputException("setup holds a character that is not ASCII.", "Remove it.")
                        .about(COMMANDS.key());
            } else if (command.matches("(?i):?OUTP(UT)?\\d*(:STATE?)? +(ON|\\+?1)")) {
                throw new InputException(
                                "setup would switch RF on, even in a dry run.",
                                "Remove " + Text.quote(command) + ". The procedure switches RF on when it needs it.")
                        .about(COMMANDS.key());
            }
        }
    }

    static boolean isQuery(String command) {
        return command.split(" ")[0].endsWith("?");
    }
}
