import { filledCells, isFilled, type GridRow } from "../formats/grid";
import { Unreadable } from "../problem";
import type { TableKind } from "../table-kinds";

export const LISTS_OF_MEMBERS: readonly TableKind[] = ["members", "holdings", "constituents"];

const EXCLUDED =
  /^(?:(?:the |list of |stocks |securities |companies )*(?:exclu[ds]|delet|remov|dropped|former|outgoing|leavers|reserves?\b|waiting list|watch ?list|candidates|not (?:included|in the index))|исключ|лист ожидания|제외|편출|예비|除外|剔除|删除|刪除|调出|备选|候補)/i;

/**
 * Where the members end, if a label below them starts a list of others, such as "Excluded:". A label that does not
 * say which they are is asked about. `rows` starts with the header.
 */
export function endOfMembers(rows: readonly GridRow[], answer: string | undefined): number {
  const width = rows[0]?.cells.filter(isFilled).length ?? 0;
  const end = rows.findIndex((row, position) => {
    const [label = "", other] = position > 1 && position < rows.length - 1 ? filledCells(row) : [];
    if (!label || other !== undefined || label.length > 200) return false;
    const [afterGap, marked] = [row.row > (rows[position - 1] as GridRow).row + 1, /[:：]$/.test(label)];
    const isCode = /^[A-Z\d.&_-]{1,7}$/.test(label) && !/^(DELETED|REMOVED|DROPPED|RESERVE)$/.test(label);
    if (EXCLUDED.test(label) && !isCode && (afterGap || marked || !/\d/.test(label)))
      return answer !== "keep";
    const isLabel = marked || (afterGap && width > 1 && /\p{Ll}|\p{Lo}/u.test(label) && !/\d/.test(label));
    const next = rows[position + 1] as GridRow;
    // A title over a header, or a note over other notes, is dealt with as such.
    const listFollows =
      next.row <= row.row + 2 &&
      filledCells(next).join() !== filledCells(rows[0] as GridRow).join() &&
      /^[A-Z\d][A-Z\d.-]*$/.test(filledCells(next)[0] ?? "");
    if (!isLabel || !listFollows || answer === "keep") return false;
    if (answer === "leave") return true;
    throw new Unreadable(
      `row ${row.row} has the label ${JSON.stringify(label.slice(0, 60))}, which does not say whether the lines under it are members`,
      {
        key: "block",
        choices: [
          ["leave", "They are not: leave them out"],
          ["keep", "They are members too"],
        ],
      },
    );
  });
  return end < 0 ? rows.length : end;
}

/** Such a label itself, where a person has said that the lines under it count. */
export function isLabel(row: GridRow, width: number): boolean {
  const [label = "", other] = filledCells(row);
  return (
    other === undefined &&
    (/[:：]$/.test(label) || (/\p{Ll}|\p{Lo}/u.test(label) && (width > 1 || EXCLUDED.test(label))))
  );
}
