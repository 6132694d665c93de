package org.flowproof.instances.sheet;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A row that has some content. {@code number} is its line or row in the file, from 1. */
public record Row(int number, List<Cell> cells) {
    public static final Pattern COMMENT = Pattern.compile("(?s)[#%](\\s.*)?|//.*");

    public Cell get(int column) {
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public int width() {
        return cells.size();
    }

    public int count(Predicate<Cell> test) {
        return (int) cells.stream().filter(test).count();
    }

    public int filled() {
        return count(cell -> !cell.isEmpty());
    }

    /** The first column with content, or the width if there is none. */
    public int firstFilled() {
        int column = 0;
        while (column < cells.size() && cells.get(column).isEmpty()) {
            column++;
        }
        return column;
    }

    public boolean isEmpty() {
        return firstFilled() == width();
    }

    public String firstText() {
        return get(firstFilled()).text();
    }

    /** Whether it starts as a comment does, and holds words alone. */
    public boolean isRemark() {
        return COMMENT.matcher(firstText()).matches() && count(Cell::isValue) == 0;
    }
}
