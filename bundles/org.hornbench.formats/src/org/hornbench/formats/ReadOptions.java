package org.hornbench.formats;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What the user says about a file where the file itself is silent or ambiguous.
 *
 * @param encoding of a file with no byte-order mark; otherwise UTF-8, then Windows-1252
 * @param decimalMark a point or a comma; otherwise found from the numbers
 */
public record ReadOptions(Optional<Charset> encoding, Optional<Character> decimalMark) {
    public static final ReadOptions DEFAULTS = new ReadOptions(Optional.empty(), Optional.empty());
}
