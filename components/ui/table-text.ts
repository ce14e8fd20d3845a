import { isValidElement, type ReactNode } from "react";

/** For a table that draws only the rows in view: all of them, as text. */
export const UNDRAWN_ROWS = new WeakMap<Element, () => string[][]>();

/** What a table shows, header first. A button that acts on a row is no part of it. */
export function textOfTable(table: HTMLTableElement): string[][] {
  return (
    UNDRAWN_ROWS.get(table)?.() ??
    [...table.rows]
      .filter((row) => !row.ariaHidden)
      .map((row) => [...row.cells].map((cell) => tidy(textOfNode(cell))))
  );
}

function textOfNode(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  if (node.ariaHidden || node.matches("[data-action]")) return "";
  const text = [...node.childNodes].map(textOfNode).join("");
  return getComputedStyle(node).display === "inline" ? text : ` ${text} `;
}

/** The text among an element's children, without drawing it. */
export function textOfCell(cell: ReactNode): string {
  if (Array.isArray(cell)) return cell.map(textOfCell).join("");
  if (isValidElement<{ children?: ReactNode }>(cell)) return textOfCell(cell.props.children);
  return typeof cell === "string" || typeof cell === "number" ? String(cell) : "";
}

function tidy(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}
