package org.hornbench.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.hornbench.core.InputException;
import org.hornbench.core.OnFailure;
import org.hornbench.core.TimeLimited;

/** A format of pattern or reflection files. A plug-in adds one by publishing this service. Any thread may call it. */
public interface FileFormat {
    /** How sure a format is that a file is one of its own. The surest reads it. */
    enum Match {
        @OnFailure
        NO,
        /** It has no marks of its own, and reads what no other format claims. */
        FALLBACK,
        /** The file's numbers are laid out in its way. */
        LIKELY,
        /** The file bears its marks. */
        SURE
    }

    /** Returns the name that options use: lower case, with hyphens. */
    String id();

    /** Judges a file by {@link InputFile#head()}, and by its name only where content cannot decide. */
    @TimeLimited
    Match recognise(InputFile file);

    /**
     * Reads a whole file. No count that the file declares may size an allocation.
     *
     * @throws InputException that names the line, if the file is damaged or holds nothing usable
     */
    Dataset read(InputFile file);

    /** Returns the endings, such as {@code .cut}, of the files that it writes. */
    default List<String> writtenEndings() {
        return List.of();
    }

    /**
     * Writes a dataset, and passes on a warning for whatever the format cannot hold.
     *
     * @throws InputException if it can hold none of it
     */
    default void write(Dataset data, Writer out, Consumer<String> warnings) throws IOException {
        throw new InputException("The format " + id() + " can only be read.", "Choose another.");
    }
}
