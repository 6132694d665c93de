package org.flowproof.cli;

import org.flowproof.shop.BadInputException;
import org.flowproof.timefold.MemorySize;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads sizes such as {@code 512m} and {@code 2g} as bytes. */
final class MemoryConverter implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
        try {
            return MemorySize.parse(text);
        } catch (BadInputException fault) {
            throw new TypeConversionException(fault.getMessage());
        }
    }
}
