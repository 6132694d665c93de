package org.flowproof.instances.layout;

import org.flowproof.instances.Format;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.InputLimits;
import org.flowproof.instances.parse.Messages;
import org.flowproof.shop.BadInputException;

/**
 * A header of n jobs and m machines, and the numbers after it as far as the next line of words.
 *
 * @param header the position of n
 * @param body the position after the header
 * @param end the position after the block's last number
 */
record Block(Numbers numbers, int header, int body, int end, int jobs, int machines) {
    static Block at(Numbers numbers, int header, int headerLength, int end) {
        if (header + 2 > end || numbers.whole(header) < 1 || numbers.whole(header + 1) < 1) {
            throw numbers.fault(header, "expected the counts of jobs and machines, two whole numbers from 1");
        }
        return checked(numbers, header, header + headerLength, end, numbers.whole(header), numbers.whole(header + 1));
    }

    /** For counts that stand in captions, so that the header is empty. */
    static Block counted(Numbers numbers, int body, int end, int jobs, int machines) {
        return checked(numbers, body, body, end, jobs, machines);
    }

    private static Block checked(Numbers numbers, int header, int body, int end, long jobs, long machines) {
        try {
            InputLimits.check(jobs, machines);
        } catch (BadInputException fault) {
            throw Messages.fault(numbers.place(header), fault);
        }
        return new Block(numbers, header, body, end, (int) jobs, (int) machines);
    }

    int operations() {
        return jobs * machines;
    }

    /** Whether so many lines of this width start at {@code from}. */
    boolean hasRows(int from, int rows, int width) {
        if (from + rows * width > end || (from > 0 && numbers.line(from) == numbers.line(from - 1))) {
            return false;
        }
        for (int row = 0; row < rows; row++) {
            if (numbers.width(from + row * width) != width) {
                return false;
            }
        }
        return true;
    }

    /** Whether an instance can end here: at the block's end, or before a header that cannot be one more row. */
    boolean canEndAt(int position, int rowWidth) {
        int headerWidth = numbers.width(header);
        return position == end
                || (position < end
                        && numbers.line(position) != numbers.line(position - 1)
                        && headerWidth != rowWidth
                        && numbers.width(position) == headerWidth);
    }

    /** Whether the instance is exactly so many lines of this width from {@code from} on. */
    boolean isRows(int from, int rows, int width) {
        return hasRows(from, rows, width) && canEndAt(from + rows * width, width);
    }

    /** Names the first line that keeps {@link #isRows} from holding. */
    BadInputException misfit(int from, int rows, int width, String rowContent) {
        String announced = (header == body
                        ? "the lines above count "
                        : "line " + numbers.line(header) + " was read as the counts of ")
                + Messages.count(jobs, "job") + " and " + Messages.count(machines, "machine");
        int position = from;
        for (int row = 0; row < rows; row++, position += width) {
            if (position >= end) {
                return cutShort("after " + row + " of " + rows + " rows (" + rowContent + "); " + announced);
            }
            if (numbers.width(position) != width) {
                return numbers.fault(
                        position,
                        "found " + Messages.count(numbers.width(position), "number") + " but expected " + width + " ("
                                + rowContent + "); " + announced);
            }
        }
        return numbers.fault(position, "more rows than the " + rows + " expected; " + announced);
    }

    BadInputException cutShort(String detail) {
        return numbers.captions.stream()
                .filter(caption -> caption.position() == end
                        && (end > body
                                || !Opening.RELDUE.matcher(caption.text()).matches()))
                .findFirst()
                .map(caption -> numbers.fault(
                        caption, "expected numbers but found " + Messages.quote(caption.text()) + " " + detail))
                .orElseGet(() -> numbers.fault(end - 1, "the file is too short: it ends " + detail));
    }

    /** A draft whose time of job j on machine k is the number at {@code from + j * jobStep + k * machineStep}. */
    Draft draft(Format format, String description, int from, int jobStep, int machineStep) {
        Draft draft = new Draft(numbers.source, format);
        draft.description.add(description);
        draft.numberMachines(machines);
        for (int job = 0; job < jobs; job++) {
            for (int machine = 0; machine < machines; machine++) {
                draft.times.add(numbers.notNegative(from + job * jobStep + machine * machineStep, "processing time"));
            }
        }
        return draft;
    }
}
