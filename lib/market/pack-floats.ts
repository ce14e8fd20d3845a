/** A JSON header and then floats, exactly as they are in memory. Stored: never change the layout. */
export function packFloats(header: object, values: Float64Array): Uint8Array {
  const text = new TextEncoder().encode(JSON.stringify(header));
  const bytes = new Uint8Array(4 + text.length + values.byteLength);
  new DataView(bytes.buffer).setUint32(0, text.length, true);
  bytes.set(text, 4);
  bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), 4 + text.length);
  return bytes;
}

export function unpackFloats<Packed extends { values: Float64Array }>(bytes: Uint8Array): Packed {
  const end = 4 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  const header = JSON.parse(new TextDecoder().decode(bytes.subarray(4, end))) as object;
  return { ...header, values: new Float64Array(new Uint8Array(bytes.subarray(end)).buffer) } as Packed;
}
