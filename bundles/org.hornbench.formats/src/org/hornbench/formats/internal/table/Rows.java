package org.hornbench.formats.internal.table;

/** A cursor over the rows of a table, from text or from a workbook. Blank rows are passed over. */
public interface Rows extends AutoCloseable {
    boolean next();

    /** Moves to the next row and reads it, if it is just so many plain numbers and that is quick to tell. */
    default boolean nextNumbers(double[] values) {
        return false;
    }

    /** Returns the row's line in the file, from 1. */
    int line();

    /** Returns the number of cells. */
    int size();

    /** Returns a cell's text without quotes or padding. */
    String text(int cell);

    /** Returns a cell's number, or NaN. */
    double number(int cell);

    /** Returns whether the row is marked as a comment. Its cells are then those after the mark. */
    boolean isComment();

    /** Returns the whole row as it stands in the file. */
    String raw();

    @Override
    void close();

    /** Returns whether each cell has a place of its own, so that a stray one cannot shift the others. */
    default boolean hasPlaces() {
        return false;
    }
}
