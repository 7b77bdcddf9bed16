package org.pitchline.files.trace;

import java.io.IOException;
import java.util.Collection;
import org.pitchline.files.table.NumberReader;
import org.pitchline.files.table.Separator;
import org.pitchline.files.table.Table;
import org.pitchline.files.table.TableException;
import org.pitchline.files.table.TableFile.RowVisitor;
import org.pitchline.files.table.TableRow;

/** Walks the rows that hold samples, past those with nothing to read and a closing remark. */
final class SampleRows {
  private final TraceLayout layout;
  private final int[] columns;
  private TableRow remark;

  SampleRows(TraceLayout layout, Collection<TraceColumn> read) {
    this.layout = layout;
    this.columns = read.stream().mapToInt(column -> column.heading().index()).toArray();
  }

  void visit(RowVisitor visitor) throws IOException, TableException {
    remark = null;
    layout
        .file()
        .visitRows(
            layout.separator(), layout.skippedLines(), row -> !isSample(row) || visitor.visit(row));
  }

  /** Reads up to a sample again, which is cheaper than keeping the line of every one. */
  TableRow find(int sample) throws IOException, TableException {
    TableRow[] last = new TableRow[1];
    int[] seen = {0};
    visit(
        row -> {
          last[0] = row;
          return seen[0]++ < sample;
        });
    if (seen[0] <= sample) {
      throw new TableException("The file changed while it was read. Let the recording finish.");
    }
    return last[0];
  }

  private boolean isSample(TableRow row) throws TableException {
    if (hasNothingToRead(row)) {
      return false;
    }
    if (isRemark(row)) {
      remark = remark == null ? row : remark;
      return false;
    }
    if (remark != null) {
      throw new TableException(
          remark.line(),
          TableException.quote(remark.cell(0)) + " stands among the samples. Remove this row.");
    }
    Table.requireNoExtraCells(row, layout.headings().size(), layout.separator());
    return true;
  }

  private boolean hasNothingToRead(TableRow row) {
    for (int column : columns) {
      if (!row.isBlank(column)) {
        return false;
      }
    }
    return true;
  }

  /** Words and nothing else, such as "End of recording". */
  private boolean isRemark(TableRow row) {
    String first = row.cell(0);
    return !first.isEmpty()
        && Character.isLetter(first.charAt(0))
        && (row.isBlankFrom(1)
            || layout.separator() == Separator.SPACES
                && row.cells().stream().noneMatch(NumberReader::isNumber));
  }
}
