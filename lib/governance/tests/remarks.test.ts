import { expect, test } from "vitest";
import { sha256 } from "../../ledger/hash";
import { precedents } from "../../queries/record/decision-log";
import { attachedFile, reviewRemarks } from "../../queries/reviews/remarks";
import { committee } from "../../testing/committee";
import { ladder } from "../../testing/market";

test("a decision carries a thread with evidence, which changes no revision and voids no vote", async () => {
  const { open, override, approve, act, review, context, log } = await committee();
  await open();
  await override("C25", "keep");
  await approve();
  const { revisionHash, manifest } = await review();
  const decisionId = manifest.decisions[0].id;
  const file = { name: "filing.pdf", bytes: Buffer.from([0, 255, 1, 254]) };
  await act("ann", "add-remark", { decisionId, text: "Is there a filing?" });
  await act("manager", "add-remark", { decisionId, text: "Here it is.", files: { file } });

  expect(await review()).toMatchObject({ revisionHash, state: "approved" });
  const remarks = await reviewRemarks(context("ben"), await review());
  expect(remarks).toMatchObject([
    { subjectId: decisionId, by: { name: "ann" }, fileName: null },
    { text: "Here it is.", fileName: "filing.pdf" },
  ]);
  expect(await attachedFile(context("ben"), remarks[1].id)).toEqual(file);
  await expect(attachedFile(context("ben"), remarks[0].id)).rejects.toMatchObject({ kind: "not-found" });
  const entry = (await log({ action: "add-remark" }))[1];
  expect([entry.company, JSON.parse(entry.details).file]).toEqual(["C25", sha256(file.bytes)]);
});

test("a remark needs text, a decision in force, and an attachment of at most 20 MB", async () => {
  const { open, act } = await committee();
  await open();
  const remark = (input) => act("ann", "add-remark", { text: "A comment", ...input });
  await expect(remark({ text: " " })).rejects.toThrow("Write a comment");
  await expect(remark({ decisionId: "none" })).rejects.toThrow("not in force");
  await expect(
    remark({ files: { file: { name: "big", bytes: new Uint8Array(20 * 2 ** 20 + 1) } } }),
  ).rejects.toThrow("at most 20 MB");
});

test("precedents are a company's earlier decisions in any index, and a clause's within its series", async () => {
  const { open, override, release, context } = await committee();
  await open();
  await override("C25", "keep");
  await override("C01", "force-out", "manager", "5.2.3");
  await release();
  await open({ securities: ladder(30) }, { indexId: "cnbc-asia-100" });
  await override("C25", "force-out", "manager", "5.2.3");

  const found = async (who, series, about) =>
    (await precedents(context(who), series, about)).map(({ indexId, company }) => `${indexId} ${company}`);
  expect(await found("ann", "Asia Tech+", { company: "C25" })).toEqual([
    "cnbc-asia-100 C25",
    "korea-tech-20 C25",
  ]);
  expect(await found("ann", "Asia Tech+", { clause: "5.2.3" })).toEqual(["korea-tech-20 C01"]);
  expect(await found("ann", "Asia Tech+", {})).toEqual([]);
  expect(await found("admin", "Asia Tech+", { company: "C25" })).toEqual(["korea-tech-20 C25"]);
});
