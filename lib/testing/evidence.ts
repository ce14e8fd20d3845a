import { line, trades } from "./lines";
import { id, ids, range } from "./market";

/** Releases a made-up Asia Top review with volumes, a ruling, a correction, an override and an attachment. */
export async function releaseWithEvidence({ seat, open, rule, override, act, approve, vote, review }) {
  const securities = range(1, 33).map((rank) =>
    line(id(rank), "KR", (rank === 1 ? 9000 : 1000 - rank) * 1e6, { underlying: "all-world" }),
  );
  const volumes = securities.flatMap((row) =>
    trades(row.id, "2025-01-01", "2025-12-31", (date) =>
      date.slice(8) > "09" ? null : row.id === "C02" ? 450 : 900,
    ),
  );
  const cappingPrices = securities.map((row) => ({ id: row.id, price: row.price }));
  await seat("Asia Top");
  await open({ securities, volumes, cappingPrices, members: ids(range(3, 32)) }, { indexId: "asia-top" });
  await rule({ power: "move-liquidity", points: "-0.01" });
  await rule({
    power: "correct-data",
    line: "C03",
    field: "shares",
    value: "1100000",
    source: "A made-up filing",
  });
  await override("C04", "force-out", "manager", "6.3.4");
  await act("ann", "add-remark", {
    text: "The filing.",
    files: { file: { name: "filing.txt", bytes: Buffer.from("Made up.") } },
  });
  await approve();
  await vote("cat");
  await act("manager", "release-review");
  return review();
}
