package org.flowproof.instances.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * Works out formulas that have no result in the file. A spreadsheet program stores results, but a script that writes
 * a workbook stores none, or zeros with a request to calculate on opening.
 */
final class Formulas {
    /** POI evaluates on its full model, which takes many times the size of the XML. */
    private static final long MOST_UNPACKED_BYTES = 4 << 20;

    private final OPCPackage container;
    private final boolean stale;
    private boolean usable;
    private @Nullable XSSFWorkbook model;
    private @Nullable FormulaEvaluator evaluator;

    Formulas(OPCPackage container, long unpackedBytes, boolean stale) {
        this.container = container;
        this.stale = stale;
        usable = unpackedBytes <= MOST_UNPACKED_BYTES;
    }

    boolean lacksResult(String stored) {
        return stored.isEmpty() || (stale && stored.matches("0(\\.0*)?"));
    }

    /** The result as a sheet would store it, if POI can work it out. */
    Optional<Cell> evaluate(String sheet, int row, int column) {
        if (!usable) {
            return Optional.empty();
        }
        try {
            if (model == null || evaluator == null) {
                usable = false;
                model = new XSSFWorkbook(container);
                evaluator = model.getCreationHelper().createFormulaEvaluator();
                usable = true;
            }
            CellValue value =
                    evaluator.evaluate(model.getSheet(sheet).getRow(row - 1).getCell(column));
            return Optional.of(
                    switch (value.getCellType()) {
                        case NUMERIC ->
                            new Cell(
                                    BigDecimal.valueOf(value.getNumberValue())
                                            .stripTrailingZeros()
                                            .toPlainString(),
                                    true);
                        case STRING -> Cell.of(value.getStringValue());
                        default -> Cell.of(value.formatAsString());
                    });
        } catch (IOException | RuntimeException | StackOverflowError unsupported) {
            return Optional.empty();
        }
    }
}
