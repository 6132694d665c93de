package org.flowproof.instances.parse;

import org.flowproof.shop.BadInputException;

/** The file is something else, not a damaged instance. In a folder or a workbook such a thing is passed over. */
public final class NotAnInstanceException extends BadInputException {
    private static final long serialVersionUID = 1L;

    public NotAnInstanceException(String message) {
        super(message);
    }
}
