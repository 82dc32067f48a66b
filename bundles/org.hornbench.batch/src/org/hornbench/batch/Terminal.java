package org.hornbench.batch;

import java.io.PrintWriter;
import org.hornbench.core.Progress;

/**
 * Where a command speaks.
 *
 * @param out for the result alone
 * @param err for warnings
 * @param progress shown on standard error, and cancelled by Ctrl-C
 */
public record Terminal(PrintWriter out, PrintWriter err, Progress progress) {}
