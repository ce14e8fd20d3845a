import { isCollection, isMap, isScalar, isSeq, parseDocument, visit, type Document } from "yaml";

export type Path = readonly (string | number)[];

/** A setting of one value may be written bare, or as a section that has the value under this key and a clause beside it. */
const SHORT_FORMS: Readonly<Record<string, string>> = {
  minimumFreeFloat: "above",
  within: "index",
  below: "index",
  replace: "with",
  weighting: "by",
};

const LABELS: readonly unknown[] = ["clause", "clauses", "screen"];

/** A rulebook's YAML, read and changed a setting at a time. Comments, and settings that the form lacks, stay as they are. */
export class RulesText {
  private constructor(private readonly document: Document) {}

  /** Null if it is not YAML that a form could show. */
  static of(text: string): RulesText | null {
    const document: Document = parseDocument(text, { uniqueKeys: false });
    if (document.errors.length > 0 || !isMap(document.contents)) return null;
    let aliased = false;
    visit(document, {
      Alias: () => void (aliased = true),
      // Written out again as numbers, the id 005930 and the clause 3.10 would lose their zeros.
      Scalar(_, node) {
        if (typeof node.value === "number" && String(node.value) !== node.source) node.value = node.source;
      },
    });
    if (aliased) return null;
    for (const [setting, key] of Object.entries(SHORT_FORMS)) {
      const short: unknown = document.get(setting, true);
      if (isScalar(short) && short.value !== null)
        document.set(setting, document.createNode({ [key]: short }, { flow: true }));
    }
    return new RulesText(document);
  }

  has(path: Path): boolean {
    return this.document.hasIn(path);
  }

  /** Empty if it is missing or is not one value. */
  text(path: Path): string {
    return textOf(this.document.getIn(path, true));
  }

  list(path: Path): string[] {
    const node: unknown = this.document.getIn(path, true);
    return isSeq(node) ? node.items.map(textOf) : [];
  }

  /** Those of a section, or the places in a list. */
  keys(path: Path): (string | number)[] {
    const node: unknown = this.document.getIn(path, true);
    return isMap(node) ? node.items.map(({ key }) => textOf(key)) : isSeq(node) ? [...node.items.keys()] : [];
  }

  isList(path: Path): boolean {
    return isSeq(this.document.getIn(path, true));
  }

  /** Without a value the setting goes, and so does any section that this leaves with no more than its clause. */
  set(path: Path, value: unknown): this {
    const { document } = this;
    const around = path.slice(0, -1);
    if (value === undefined) {
      if (this.has(path)) document.deleteIn(path);
      const isBare = around.length > 0 && this.keys(around).every((key) => LABELS.includes(key));
      return isBare && this.has(around) ? this.set(around, undefined) : this;
    }
    if (around.length > 0 && !isCollection(document.getIn(around, true)))
      this.set(around, typeof path.at(-1) === "number" ? [] : {});
    const isFlat =
      Array.isArray(value) && value.length > 0 && value.every((item) => typeof item !== "object");
    document.setIn(path, document.createNode(value, { flow: isFlat }));
    return this;
  }

  /** Keeps its place and its value. */
  rename(path: Path, name: string): this {
    const around: unknown = this.document.getIn(path.slice(0, -1), true);
    const pair = isMap(around) && around.items.find(({ key }) => textOf(key) === path.at(-1));
    if (pair && !this.keys(path.slice(0, -1)).includes(name)) pair.key = this.document.createNode(name);
    return this;
  }

  /** Makes a section the first item of a list in its place. */
  enlist(path: Path): this {
    if (!this.isList(path))
      this.document.setIn(path, this.document.createNode([this.document.getIn(path, true)]));
    return this;
  }

  toString(): string {
    return this.document.toString({ lineWidth: 0, flowCollectionPadding: false });
  }
}

function textOf(node: unknown): string {
  if (!isScalar(node)) return typeof node === "string" ? node : "";
  return node.value === null ? "" : String(node.value);
}
