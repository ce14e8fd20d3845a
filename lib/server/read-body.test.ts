import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { readBody } from "./read-body";

const post = (body, headers = {}) =>
  new Request("http://localhost/", { method: "POST", body, headers, duplex: "half" });

function form(files, input: string | Blob = '{"month":"2026-03"}') {
  const body = new FormData();
  body.set("input", input);
  for (const [field, [name, bytes]] of Object.entries(files)) body.set(field, new Blob([bytes]), name);
  return body;
}

/** The same request, arriving so many bytes at a time, and only up to `end`. */
async function trickled(body, step, end = Infinity, fails = false) {
  const whole = post(body);
  const bytes = Buffer.from(await whole.arrayBuffer()).subarray(0, end);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += step) yield new Uint8Array(bytes.subarray(at, at + step));
    if (fails) throw new Error("reset");
  }
  return post(ReadableStream.from(chunks()), whole.headers);
}

test("a form's files arrive with their names and bytes unchanged, however the request is cut up", async () => {
  const files = {
    securities: ['삼성 "Q1"; 100%25.csv', Buffer.from("id\r\n--\r\n\r\n")],
    "securities.2": ["daily/é.csv", Buffer.alloc(0)],
    volumes: ["volumes.csv.gz", randomBytes(5000)],
  };
  const expected = {
    month: "2026-03",
    files: Object.fromEntries(
      Object.entries(files).map(([field, [name, bytes]]) => [field, { name, bytes }]),
    ),
  };
  for (const step of [1, 61, Infinity])
    expect(await readBody(await trickled(form(files), step))).toEqual(expected);
  expect(await readBody(post(form({}, new Blob(['{"a":"é"}']))))).toEqual({ a: "é", files: {} });
  expect(await readBody(post('\ufeff{"a":1}'))).toEqual({ a: 1 });
});

test("a body that is too large, cut short or malformed is refused with its cause", async () => {
  const large = form({ volumes: ["volumes.csv", Buffer.alloc(1_100_000)] });
  for (const request of [await trickled(large, 65_536), post("{}", { "content-length": "2000000" })])
    await expect(readBody(request, 1)).rejects.toMatchObject({ kind: "too-large" });
  await expect(readBody(await trickled(large, 65_536, 500_000, true))).rejects.toThrow("was interrupted");
  for (const request of [
    await trickled(large, 65_536, 500_000),
    await trickled(large, 65_536, 100),
    await trickled(large, 65_536, -10),
    post(form({}, "{")),
    post("", { "content-type": "multipart/form-data; boundary=x" }),
    post("id,price", { "content-type": "multipart/form-data; boundary=x" }),
    post("id,price", { "content-type": "multipart/form-data" }),
    post("id,price"),
  ])
    await expect(readBody(request)).rejects.toThrow("neither JSON nor a form");
});
