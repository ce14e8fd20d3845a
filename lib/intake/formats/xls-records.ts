import iconv from "iconv-lite";
import { damagedWorkbook } from "./compound-file";

const CONTINUE = 0x3c;

/** One record of a binary workbook, with the records that continue it. */
export class XlsRecord {
  private piece = 0;
  private at = 0;

  constructor(
    readonly type: number,
    readonly data: Buffer,
    private readonly more: readonly Buffer[],
  ) {}

  private get current(): Buffer {
    const piece = this.piece === 0 ? this.data : this.more[this.piece - 1];
    if (!piece) throw damagedWorkbook();
    return piece;
  }

  get isRead(): boolean {
    return this.piece >= this.more.length && this.at >= this.current.length;
  }

  skip(bytes: number): this {
    for (this.at += bytes; this.at > this.current.length; this.piece++) this.at -= this.current.length;
    return this;
  }

  private number(bytes: number): number {
    let value = 0;
    for (let place = 0; place < bytes; place++)
      value += this.skip(1).current.readUInt8(this.at - 1) * 256 ** place;
    return value;
  }

  /** Text whose length comes first, in so many bytes. Before Excel 97 it is in the workbook's `encoding`. */
  text(lengthBytes: 1 | 2, encoding: string | null): string {
    let left = this.number(lengthBytes);
    if (encoding) return iconv.decode(this.current.subarray(this.at, this.at + left), encoding);
    let flags = left === 0 && this.isRead ? 0 : this.number(1);
    const runs = flags & 8 ? this.number(2) : 0;
    const phonetic = flags & 4 ? this.number(4) : 0;
    let text = "";
    while (left > 0) {
      const width = flags & 1 ? 2 : 1;
      const count = Math.min(left, Math.floor((this.current.length - this.at) / width));
      text += this.current.toString(width === 2 ? "utf16le" : "latin1", this.at, (this.at += count * width));
      left -= count;
      // Text that runs on into the next piece says again how wide its characters are.
      if (left > 0) flags = this.skip(this.current.length - this.at).number(1);
    }
    this.skip(4 * runs + phonetic);
    return text;
  }
}

export function* recordsOf(stream: Buffer, from: number): Generator<XlsRecord> {
  let at = from;
  const take = (): Buffer => {
    const end = at + 4 + stream.readUInt16LE(at + 2);
    if (end > stream.length) throw damagedWorkbook();
    return stream.subarray(at + 4, (at = end));
  };
  while (at + 4 <= stream.length) {
    const [type, data, more] = [stream.readUInt16LE(at), take(), [] as Buffer[]];
    while (at + 4 <= stream.length && stream.readUInt16LE(at) === CONTINUE) more.push(take());
    yield new XlsRecord(
      type,
      data,
      more.filter(({ length }) => length > 0),
    );
  }
  // Whoever reads stops at the record that ends a sheet.
  throw damagedWorkbook();
}
