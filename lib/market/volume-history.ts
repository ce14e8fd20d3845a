/** Stands in `volumes` for a day on which the line was suspended. */
export const SUSPENDED = -1;

/**
 * Daily volumes in columns, because a year of a global universe is millions of numbers. The rows of `ids[i]`
 * run from `starts[i]` up to `starts[i + 1]`, in date order. Ids are in plain string order.
 */
export interface VolumeHistory {
  ids: string[];
  starts: Uint32Array;
  /** Days since 1970. */
  days: Int32Array;
  volumes: Float64Array;
  /** Zero where the day's shares were not given. */
  shares: Float64Array;
}

/** The stored form: the length of a JSON list of ids, that list, padding to 8 bytes, and the four columns. */
export function encodeVolumes({ ids, starts, days, volumes, shares }: VolumeHistory): Uint8Array {
  const names = new TextEncoder().encode(JSON.stringify(ids));
  const columns = [volumes, shares, days, starts];
  let offset = padded(8 + names.length);
  const bytes = new Uint8Array(offset + columns.reduce((size, column) => size + column.byteLength, 0));
  new Uint32Array(bytes.buffer, 0, 2).set([names.length, days.length]);
  bytes.set(names, 8);
  for (const column of columns) {
    bytes.set(new Uint8Array(column.buffer, column.byteOffset, column.byteLength), offset);
    offset += column.byteLength;
  }
  return bytes;
}

/** The columns share the memory of `stored`, so never change either. */
export function decodeVolumes(stored: Uint8Array): VolumeHistory {
  // Typed arrays must start on a multiple of their width, which a copy does.
  const { buffer, byteOffset: start } = stored.byteOffset % 8 === 0 ? stored : new Uint8Array(stored);
  const [nameBytes = 0, rows = 0] = new Uint32Array(buffer, start, 2);
  const ids = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, start + 8, nameBytes))) as string[];
  const offset = start + padded(8 + nameBytes);
  return {
    ids,
    volumes: new Float64Array(buffer, offset, rows),
    shares: new Float64Array(buffer, offset + 8 * rows, rows),
    days: new Int32Array(buffer, offset + 16 * rows, rows),
    starts: new Uint32Array(buffer, offset + 20 * rows, ids.length + 1),
  };
}

function padded(length: number): number {
  return Math.ceil(length / 8) * 8;
}
