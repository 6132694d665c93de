package org.flowproof.instances.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.poi.util.XMLHelper;

/** A cursor over the elements of a workbook's part, by local name. POI's factory turns DTDs and entities off. */
final class Xml {
    /** The most that Excel lets a cell hold. */
    private static final int LONGEST_TEXT = 32_767;

    /** The parser holds a whole tag or comment, and every open element. */
    private static final int LONGEST_EVENT = 1 << 20;

    private static final int DEEPEST = 100;

    private final XMLStreamReader reader;
    private int bytesInEvent;
    private int depth;

    Xml(InputStream in) throws XMLStreamException {
        reader = XMLHelper.newXMLInputFactory().createXMLStreamReader(new ProxyInputStream(in) {
            @Override
            protected void afterRead(int count) throws IOException {
                bytesInEvent += count;
                if (bytesInEvent > LONGEST_EVENT) {
                    throw new IOException("a tag is too long");
                }
            }
        });
    }

    private void advance() throws XMLStreamException {
        bytesInEvent = 0;
        reader.next();
        depth += reader.isStartElement() ? 1 : reader.isEndElement() ? -1 : 0;
        if (depth > DEEPEST) {
            throw new XMLStreamException("the elements are nested too deeply");
        }
    }

    boolean nextElement() throws XMLStreamException {
        return nextElementIn("");
    }

    /** Moves to the next element, or returns false at the end of the enclosing one with this name. */
    boolean nextElementIn(String parent) throws XMLStreamException {
        while (reader.hasNext()) {
            advance();
            if (reader.isStartElement() || (reader.isEndElement() && is(parent))) {
                return reader.isStartElement();
            }
        }
        return false;
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** Empty if absent. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** Adds the element's text and moves to its end. */
    void appendText(StringBuilder text) throws XMLStreamException {
        for (advance(); !reader.isEndElement(); advance()) {
            if (reader.isCharacters()) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
            if (text.length() > LONGEST_TEXT) {
                throw new XMLStreamException("a cell is longer than the limit of 32,767 characters");
            }
        }
    }

    void skip(String name) throws XMLStreamException {
        do {
            advance();
        } while (!reader.isEndElement() || !is(name));
    }
}
