package org.massinertia.importer.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.hssf.model.HSSFFormulaParser;
import org.apache.poi.hssf.model.InternalSheet;
import org.apache.poi.hssf.model.InternalWorkbook;
import org.apache.poi.hssf.model.RecordStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.aggregates.FormulaRecordAggregate;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.massinertia.importer.reading.ModelFile;

/**
 * Reads the workbooks of Excel 97 to 2003, one sheet at a time: the library's usual way would hold
 * them all, at some hundred bytes a cell. The library is loaded only when such a file is met.
 */
final class XlsWorkbook {
  private record Style(CellFormat format, int indent) {}

  /** What the sheets share: texts, styles and names. */
  private final InternalWorkbook globals;

  private final HSSFWorkbook withoutSheets;
  private final Map<Short, Style> styles = new HashMap<>();
  private final SheetPacker packer;

  private XlsWorkbook(ModelFile file, InternalWorkbook globals) {
    this.globals = globals;
    withoutSheets = HSSFWorkbook.create(globals);
    packer = new SheetPacker(file);
  }

  static List<Sheet> sheets(ModelFile file) throws IOException {
    WorkbookLimits.checkSize(file);
    try (POIFSFileSystem container = new POIFSFileSystem(file.path().toFile(), true);
        InputStream in =
            container.createDocumentInputStream(
                HSSFWorkbook.getWorkbookDirEntryName(container.getRoot()))) {
      RecordFactoryInputStream records = new RecordFactoryInputStream(in, true);
      XlsWorkbook workbook =
          new XlsWorkbook(file, InternalWorkbook.createWorkbook(nextPart(records, file)));
      for (int sheet = 0; sheet < workbook.globals.getNumSheets(); sheet++) {
        workbook.add(sheet, nextPart(records, file));
      }
      return workbook.packer.sheets();
    }
  }

  /** The records of the globals or of one sheet, with the charts that are nested in it. */
  private static List<org.apache.poi.hssf.record.Record> nextPart(
      RecordFactoryInputStream records, ModelFile file) {
    List<org.apache.poi.hssf.record.Record> part = new ArrayList<>();
    int depth = 0;
    do {
      org.apache.poi.hssf.record.Record next = records.nextRecord();
      if (next == null) {
        throw WorkbookLimits.damaged(file);
      }
      depth += next instanceof BOFRecord ? 1 : next instanceof EOFRecord ? -1 : 0;
      part.add(next);
    } while (depth > 0);
    return part;
  }

  private void add(int index, List<org.apache.poi.hssf.record.Record> part) throws IOException {
    if (((BOFRecord) part.get(0)).getType() != BOFRecord.TYPE_WORKSHEET) {
      return;
    }
    packer.begin(
        globals.getSheetName(index),
        globals.isSheetHidden(index) || globals.isSheetVeryHidden(index));
    if (!packer.takesRows()) {
      return;
    }
    InternalSheet sheet = InternalSheet.createSheet(new RecordStream(part, 0));
    Iterator<CellValueRecordInterface> cells = sheet.getCellValueIterator();
    CellValueRecordInterface cell = cells.hasNext() ? cells.next() : null;
    while (cell != null) {
      int line = cell.getRow();
      RowBuilder row = new RowBuilder(line + 1);
      for (; cell != null && cell.getRow() == line; cell = cells.hasNext() ? cells.next() : null) {
        add(cell, row);
      }
      RowRecord layout = sheet.getRow(line);
      packer.add(row.build(layout == null ? 0 : layout.getOutlineLevel()), 1);
    }
  }

  private void add(CellValueRecordInterface cell, RowBuilder row) {
    int column = cell.getColumn();
    Style style = styles.computeIfAbsent(cell.getXFIndex(), this::style);
    if (cell instanceof NumberRecord number) {
      row.number(column, BigDecimal.valueOf(number.getValue()), style.format);
    } else if (cell instanceof LabelSSTRecord shared) {
      row.text(column, globals.getSSTString(shared.getSSTIndex()).getString());
    } else if (cell instanceof LabelRecord label) {
      row.text(column, label.getValue());
    } else if (cell instanceof BoolErrRecord flag) {
      row.text(
          column,
          flag.isBoolean()
              ? String.valueOf(flag.getBooleanValue())
              : FormulaError.forInt(flag.getErrorValue()).getString());
    } else if (cell instanceof FormulaRecordAggregate formula) {
      addSavedValue(formula, style.format, row);
      row.formula(column, spelt(formula), true);
    }
    row.indent(column, style.indent);
  }

  private static void addSavedValue(
      FormulaRecordAggregate formula, CellFormat format, RowBuilder row) {
    FormulaRecord saved = formula.getFormulaRecord();
    int column = formula.getColumn();
    switch (saved.getCachedResultTypeEnum()) {
      case NUMERIC -> row.number(column, BigDecimal.valueOf(saved.getValue()), format);
      case STRING -> row.text(column, Objects.toString(formula.getStringValue(), ""));
      case BOOLEAN -> row.text(column, String.valueOf(saved.getCachedBooleanValue()));
      case ERROR -> row.text(column, FormulaError.forInt(saved.getCachedErrorValue()).getString());
      default -> {}
    }
  }

  private Style style(short index) {
    HSSFCellStyle style = withoutSheets.getCellStyleAt(Short.toUnsignedInt(index));
    return new Style(
        CellFormat.of(Objects.toString(style.getDataFormatString(), "")), style.getIndention());
  }

  // The library cannot spell every formula, such as one that calls an add-in; its value still
  // holds.
  private String spelt(FormulaRecordAggregate formula) {
    try {
      return HSSFFormulaParser.toFormulaString(withoutSheets, formula.getFormulaTokens());
    } catch (RuntimeException unspelt) {
      return "";
    }
  }
}
