package org.flowproof.instances;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Builds workbooks for tests. */
public final class Books {
    private Books() {}

    /** Each sheet is its name, a colon, and rows as for {@link Reads}. A cell that starts with = is a formula. */
    public static byte[] of(String... sheets) throws IOException {
        return of(book -> {}, sheets);
    }

    public static byte[] of(Consumer<XSSFWorkbook> finish, String... sheets) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            for (String text : sheets) {
                XSSFSheet sheet = book.createSheet(text.substring(0, text.indexOf(':')));
                String[] rows = text.substring(text.indexOf(':') + 1).split("¶", -1);
                for (int r = 0; r < rows.length; r++) {
                    fill(sheet.createRow(r), rows[r].split(",", -1));
                }
            }
            finish.accept(book);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        }
    }

    private static void fill(XSSFRow row, String[] cells) {
        for (int c = 0; c < cells.length; c++) {
            XSSFCell cell = row.createCell(c);
            if (cells[c].startsWith("=")) {
                cell.setCellFormula(cells[c].substring(1));
            } else if (cells[c].matches("-?[\\d.]+")) {
                cell.setCellValue(Double.parseDouble(cells[c]));
            } else if (!cells[c].isEmpty()) {
                cell.setCellValue(cells[c]);
            }
        }
    }

    public static void style(XSSFWorkbook book, int row, int column, String format) {
        XSSFCell cell = book.getSheetAt(0).getRow(row).getCell(column);
        cell.setCellStyle(book.createCellStyle());
        cell.getCellStyle().setDataFormat(book.createDataFormat().getFormat(format));
    }
}
