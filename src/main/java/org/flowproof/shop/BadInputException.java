package org.flowproof.shop;

/** A fault in what the user gave. The message names the cause and is shown as it is, without a stack trace. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
