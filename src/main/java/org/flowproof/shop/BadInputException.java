package org.flowproof.shop;

/** A fault in what the user gave. The message names the cause and is shown as it is, without a stack trace. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** The message names the cause, in words for the user. */
    public BadInputException(String message) {
        super(message);
    }

    /** With the fault that showed the input to be bad. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
