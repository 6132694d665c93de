package org.flowproof.instances.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;

/** A workbook stores dates and durations as counts of days. Only a cell's style tells them from plain numbers. */
final class NumberStyles {
    private static final String STYLES = "application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml";

    /** A spreadsheet's numbers have 15 digits. What its binary form adds beyond them was never the user's. */
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

    private enum StyleKind {
        NUMBER,
        DATE,
        DURATION
    }

    private final List<StyleKind> kinds = new ArrayList<>();
    private final boolean from1904;

    NumberStyles(OPCPackage container, boolean from1904) throws IOException, XMLStreamException {
        this.from1904 = from1904;
        Map<Integer, String> codes = new HashMap<>();
        for (PackagePart part : container.getPartsByContentType(STYLES)) {
            try (InputStream in = part.getInputStream()) {
                for (Xml xml = new Xml(in); xml.nextElement(); ) {
                    if (xml.is("numFmt")) {
                        codes.put(formatId(xml), xml.attribute("formatCode"));
                    } else if (xml.is("cellXfs")) {
                        readCellStyles(xml, codes);
                    }
                }
            }
        }
    }

    private void readCellStyles(Xml xml, Map<Integer, String> codes) throws XMLStreamException {
        while (xml.nextElementIn("cellXfs")) {
            if (xml.is("xf")) {
                int id = formatId(xml);
                kinds.add(kind(id, codes.getOrDefault(id, String.valueOf(BuiltinFormats.getBuiltinFormat(id)))));
            }
        }
    }

    private static int formatId(Xml xml) {
        return Integer.parseInt("0" + xml.attribute("numFmtId"));
    }

    private static StyleKind kind(int id, String code) {
        boolean eastAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        if (!eastAsianDate && !DateUtil.isADateFormat(id, code)) {
            return StyleKind.NUMBER;
        }
        String letters = code.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|\\[[^hms][^]]*]", "");
        return eastAsianDate || letters.matches(".*(d|y|mmm).*") ? StyleKind.DATE : StyleKind.DURATION;
    }

    Cell cell(String stored, int style) {
        StyleKind kind = style < kinds.size() ? kinds.get(style) : StyleKind.NUMBER;
        if (kind == StyleKind.NUMBER) {
            return new Cell(stored.indexOf('.') >= 0 ? asShown(stored) : stored, true);
        }
        double days = Double.parseDouble(stored);
        if (kind == StyleKind.DATE) {
            LocalDateTime date = days < 2_958_466 ? DateUtil.getLocalDateTime(days, from1904, true) : null;
            return Cell.of(
                    date == null
                            ? "#DATE " + stored
                            : date.toString().replace("T00:00", date.getSecond() == 0 ? "" : "T00:00"));
        }
        long millis = Math.round(Math.abs(days) * 86_400_000);
        return Cell.of(String.format(
                        Locale.ROOT,
                        "%s%d:%02d:%06.3f",
                        days < 0 ? "-" : "",
                        millis / 3_600_000,
                        millis / 60_000 % 60,
                        BigDecimal.valueOf(millis % 60_000, 3))
                .replace(".000", ""));
    }

    private static String asShown(String stored) {
        BigDecimal shown = BigDecimal.valueOf(Double.parseDouble(stored))
                .round(SPREADSHEET_DIGITS)
                .stripTrailingZeros();
        return Math.abs(shown.scale()) < 30 ? shown.toPlainString() : shown.toString();
    }
}
