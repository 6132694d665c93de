package org.flowproof.instances.parse;

import java.util.List;
import org.flowproof.shop.BadInputException;

/** A refusal that may know the flags with which the file most likely reads as it was meant. */
public class ReadException extends BadInputException {

    private static final long serialVersionUID = 1L;

    private final String[] remedy;

    /** {@code remedy} alternates between a flag and its value. */
    public ReadException(String message, List<String> remedy) {
        super(message);
        this.remedy = remedy.toArray(String[]::new);
    }

    /** Empty for a fault that has none. */
    public static List<String> remedyOf(BadInputException fault) {
        return fault instanceof ReadException known ? List.of(known.remedy) : List.of();
    }
}
