import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test, vi } from "vitest";
import * as engine from "../engine/review-result";
import { evidencePack, reviewFile } from "../papers/review-downloads";
import { committee, STANDARD } from "../testing/committee";
import { releaseWithEvidence } from "../testing/evidence";
import { edited, editedJson, signedAgain } from "../testing/tamper";
import { verifyPack } from "./verify-pack";

let built;
/** Made once, because no test changes it. */
async function pack() {
  built ??= (async () => {
    const team = await committee();
    const { id, revisionHash } = await releaseWithEvidence(team);
    const { bytes } = await evidencePack(team.context("auditor"), id);
    const released = await reviewFile(team.context("auditor"), id, "constituents.csv");
    return {
      bytes,
      files: unzipSync(bytes),
      released,
      revisionHash,
      signer: team.workspace.notary.fingerprint,
    };
  })();
  return built;
}

const check = (files, pinned?) => verifyPack("pack.zip", zipSync(files, { level: 0 }), pinned);

test("a pack holds the inputs, rules, decisions, votes and released files, and replays to the same file", async () => {
  const { bytes, files, released, revisionHash, signer } = await pack();
  expect(verifyPack("pack.zip", bytes, signer)).toMatchObject({
    verified: true,
    faults: [],
    signer,
    revision: revisionHash,
    status: "FINAL",
    replayedLines: 30,
  });
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining([
      "inputs/securities/securities.csv",
      "inputs/volumes/volumes.csv",
      "rulebook.json",
      "decisions.json",
      "votes.json",
      "log.json",
      "released/constituents.xlsx",
      expect.stringMatching(/^attachments\/.+\/filing\.txt$/),
    ]),
  );
  expect(Buffer.from(files["released/constituents.csv"])).toEqual(released.bytes);
  expect(JSON.parse(strFromU8(files["votes.json"]))).toMatchObject({
    quorum: 3,
    approvedBy: ["ann", "ben", "cat"],
    preparers: ["manager"],
  });
});

test("changing or removing any file, or adding one, is a fault that names it", async () => {
  const { files } = await pack();
  for (const name of Object.keys(files)) {
    const { [name]: bytes, ...others } = files;
    expect(check(others), name).toMatchObject({
      verified: false,
      faults: [{ file: name, cause: "is missing" }],
    });
    const { verified, faults } = check({
      ...others,
      [name]: bytes.with(bytes.length >> 1, bytes[bytes.length >> 1] ^ 1),
    });
    expect([verified, JSON.stringify(faults)], name).toEqual([false, expect.stringContaining(name)]);
  }
  expect(check({ ...files, "extra.txt": strToU8("") }).faults).toEqual([
    { file: "extra.txt", cause: "is not in the manifest" },
  ]);
});

test("what is not a whole zip is refused", async () => {
  const { bytes } = await pack();
  for (const zip of [new Uint8Array(), strToU8("id,name"), bytes.subarray(0, bytes.length - 100)])
    expect(verifyPack("pack.zip", zip).faults).toMatchObject([{ file: "pack.zip" }]);
});

test("a pack that was signed again shows another signer, which a pinned key refuses", async () => {
  const { files, signer } = await pack();
  const forged = signedAgain(files);
  expect(check(forged).verified).toBe(true);
  expect(check(forged, signer).faults).toEqual([
    { file: "manifest.sig", cause: expect.stringContaining(`not by ${signer}`) },
  ]);
});

test.each([
  [
    "released/constituents.csv",
    "another company",
    (files, name) => edited(files, name, (text) => text.replaceAll("C02", "C99")),
  ],
  [
    "released/constituents.csv",
    "a row too few",
    (files, name) => edited(files, name, (text) => text.replace(/[^\n]+\n$/, "")),
  ],
  ["released/constituents.csv", "nothing in it", (files, name) => edited(files, name, () => "")],
  [
    "rulebook.json",
    "other rules",
    (files, name) => edited(files, name, (text) => text.replace('"count":30', '"count":31')),
  ],
  [
    "tables/securities.json",
    "other data",
    (files, name) => edited(files, name, (text) => text.replace("Name C02", "Other")),
  ],
  [
    "inputs/securities/securities.csv",
    "another upload",
    (files, name) => edited(files, name, (text) => text.replace("Name C02", "Other")),
  ],
  [
    "revision.json",
    "another month",
    (files, name) => editedJson(files, name, (revision) => ({ ...revision, month: "2026-09" })),
  ],
  [
    "decisions.json",
    "a decision less",
    (files, name) => editedJson(files, name, (decisions) => decisions.slice(1)),
  ],
  [
    "log.json",
    "an edited entry",
    (files, name) => edited(files, name, (text) => text.replace('"actorName": "ann"', '"actorName": "dan"')),
  ],
  [
    "votes.json",
    "an approver who prepared it",
    (files, name) => editedJson(files, name, (votes) => ({ ...votes, preparers: ["ann"] })),
  ],
  [
    "votes.json",
    "an approver who did not vote",
    (files, name) => editedJson(files, name, (votes) => ({ ...votes, approvedBy: ["ann", "ben", "dan"] })),
  ],
  [
    "votes.json",
    "a quorum of none",
    (files, name) => editedJson(files, name, (votes) => ({ ...votes, quorum: 0, approvedBy: [] })),
  ],
])("a good signature does not save %s with %s", async (name, _, forge) => {
  expect(check(signedAgain(forge((await pack()).files, name)))).toMatchObject({
    verified: false,
    faults: [{ file: name }],
  });
});

test("a pack counts each member's last vote, and one that claims an approval which was taken back fails", async () => {
  const { open, approve, announce, act, vote, context } = await committee();
  const { id } = await open();
  await approve();
  await announce();
  const latest = async () => unzipSync((await evidencePack(context("auditor"), id)).bytes);
  const votesIn = (files) => JSON.parse(strFromU8(files["votes.json"]));
  const before = votesIn(await latest());
  await act("ann", "cast-vote", { choice: "abstain" });
  await act("cat", "cast-vote", { choice: "abstain" });
  await vote("cat", "dan");
  await act("dan", "declare-conflict", { interest: "Holds shares in C14.", recused: true });
  expect(votesIn(await latest())).toEqual(before);
  expect(check(await latest()).faults).toEqual([]);

  await act("manager", "release-review");
  const files = await latest();
  const { approvedBy, submissions } = votesIn(files);
  const told = (votes) => votes.map(({ voter, choice }) => `${voter.id} ${choice}`);
  expect([approvedBy, told(submissions[0].votes), told(submissions[0].changedVotes)]).toEqual([
    ["ben", "cat"],
    ["ben approve", "ann abstain", "cat approve", "dan approve"],
    ["ann approve", "cat abstain"],
  ]);
  expect(check(files).faults).toEqual([]);
  for (const claimed of ["ann", "dan"]) {
    const forged = editedJson(files, "votes.json", (votes) => ({ ...votes, approvedBy: [claimed, "ben"] }));
    expect(check(signedAgain(forged)).faults, claimed).toMatchObject([{ file: "votes.json" }]);
  }
});

test("a pack from a later version is not called changed, but asks for a later release", async () => {
  const team = await committee();
  const later = vi.spyOn(engine, "ENGINE_VERSION", "get").mockReturnValue(99);
  const { id } = await team
    .open()
    .then(team.release)
    .finally(() => later.mockRestore());
  const { bytes } = await evidencePack(team.context("auditor"), id);
  expect(verifyPack("pack.zip", bytes).faults).toMatchObject([
    { cause: expect.stringMatching(/worked out by version 99.*Use a later release/) },
  ]);
});

test("an announcement, a sign-off of the weights, an amendment and the next review each give a pack that verifies", async () => {
  const { open, approve, announce, load, release, amend, override, context, review } = await committee();
  const { id } = await open({ ...STANDARD, cappingPrices: [] });
  await expect(evidencePack(context("auditor"), id)).rejects.toThrow(
    "Nothing of this review has been published",
  );
  await approve();
  await announce();
  await load({ cappingPrices: STANDARD.cappingPrices });
  await release();
  await amend();
  await override("C25", "keep");
  await release();
  const wanted = (await review()).publications.map(({ throughSeq }) => [id, String(throughSeq)]);
  wanted.push([(await open({ ...STANDARD, members: [] }, { month: "2026-09" }).then(release)).id]);

  const reports = [];
  for (const publication of wanted) {
    const { name, bytes } = await evidencePack(context("admin"), ...publication);
    const { status, faults } = verifyPack(name, bytes);
    reports.push([status, faults, name.startsWith("SUPERSEDED")]);
  }
  expect(reports).toEqual([
    ["INDICATIVE", [], true],
    ["FINAL", [], true],
    ["FINAL", [], false],
    ["FINAL", [], false],
  ]);
});
