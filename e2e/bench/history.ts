import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { businessDays } from "../../lib/market/business-days";
import { weekdays } from "../../lib/testing/lines";
import { BIN, report, runNode } from "./measure";

const [LINES, HELD] = [4400, 4000];
const RULEBOOK = `id: wide\nselection: { count: ${HELD}, enterAt: 3900, exitAt: 4101 }\ncapping: { company: 0.05 }\n`;
const COLUMNS = "type,id,announced_on,date,ratio,amount,shares,free_float,other_id,name,price";

/** Ten years of a made-up market: a row for every line each quarter, a close for every line each day, and so many events. */
function writeMarket(folder, eventCount) {
  const generator = xoroshiro128plus(13);
  const random = () => uniformFloat64(generator);
  const days = weekdays("2026-02-02", "2036-01-31");
  const lines = Array.from({ length: LINES }, (_, place) => ({
    id: `L${place}`,
    price: 20 + 80 * random(),
    shares: Math.round(1e10 / (place + 5)),
    float: 0.8,
  }));
  const [rows, events, years] = [
    ["date,id,name,country,currency,price,shares,free_float"],
    [COLUMNS],
    new Map(),
  ];
  let due = 0;
  days.forEach((date, today) => {
    const touched = new Set();
    for (due += today > 40 ? eventCount / (days.length - 41) : 0; due >= 1; due--) {
      const place = Math.floor(random() * lines.length);
      const [line, draw] = [lines[place], random() * eventCount];
      if (touched.has(line)) {
        due++;
        continue;
      }
      touched.add(line);
      const announce = (type, cells) =>
        events.push(`${type},${line.id},${businessDays(date, -5)},${date},${cells}`);
      // As many lines come as go, however many events there are.
      if (draw < 500) {
        announce("delisting", ",,,,,,");
        lines.splice(place, 1);
      } else if (draw < 1000) {
        const child = { ...line, id: `K${events.length}`, price: Number((line.price * 0.4).toFixed(4)) };
        announce("spin_off", `1,,,,${child.id},${child.id},${child.price}`);
        line.price -= child.price;
        lines.push(child);
        touched.add(child);
      } else if (draw % 4 < 1) {
        const ratio = line.price > 40 ? 2 : 0.5;
        announce("split", `${ratio},,,,,,`);
        [line.price, line.shares] = [line.price / ratio, Math.round(line.shares * ratio)];
      } else if (draw % 4 < 2) {
        const amount = Number((line.price * 0.8).toFixed(4));
        announce("rights", `1.1,${amount},,,,,`);
        [line.price, line.shares] = [(line.price + 0.1 * amount) / 1.1, Math.round(line.shares * 1.1)];
      } else if (draw % 4 < 3)
        announce("shares", `,,${(line.shares = Math.round(line.shares * (0.97 + 0.06 * random())))},,,,`);
      else announce("free_float", `,,,${(line.float = (0.3 + 0.7 * random()).toFixed(2))},,,`);
    }
    for (const line of lines) line.price *= 1 + (random() - 0.5) / 50;
    const closes = years.get(date.slice(0, 7)) ?? ["id,date,price"];
    years.set(date.slice(0, 7), closes);
    closes.push(lines.map(({ id, price }) => `${id},${date},${price.toFixed(4)}`).join("\n"));
    if (today % 65 === 0)
      rows.push(
        ...lines.map(
          ({ id, price, shares, float }) =>
            `${date},${id},${id},US,USD,${price.toFixed(4)},${shares},${float}`,
        ),
      );
  });
  const write = (name, text) => (writeFileSync(path.join(folder, name), text), name);
  return [
    ...["--rulebook", write("wide.yaml", RULEBOOK)],
    ...["--securities", write("securities.csv", rows.join("\n"))],
    ...["--events", write("events.csv", events.join("\n"))],
    ...[...years].flatMap(([month, closes]) => ["--prices", write(`${month}.csv`, closes.join("\n"))]),
  ];
}

export function history() {
  const folder = mkdtempSync(path.join(tmpdir(), "groundwork-bench-"));
  const times = [];
  for (const events of [10_000, 100_000]) {
    const files = writeMarket(folder, events);
    const start = performance.now();
    const peak = runNode(
      [BIN, ..."history wide --from 2026-03 --to 2036-01-31 --json".split(" "), ...files],
      folder,
    );
    times.push((performance.now() - start) / 1000);
    const what = `history: ten years of 4,000 lines, 40 reviews, ${events.toLocaleString("en-GB")} events, daily levels`;
    report(what, `${times.at(-1).toFixed(1)} s, ${peak} MB`);
  }
  report("history: ten times the events", `${(times[1] / times[0]).toFixed(1)} times as long`);
  rmSync(folder, { recursive: true });
}
