import { expect, test } from "vitest";
import { previewDecision } from "../../queries/preview-decision";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { onBothDatabases } from "../../testing/databases";
import { files, ladder, without } from "../../testing/market";

const membersOf = ({ companies }) =>
  companies.filter(({ isMember }) => isMember).map(({ company }) => company);

onBothDatabases("deciding", (connect) => {
  test("bad files are refused with every problem, and leave nothing behind", async () => {
    const { open, db } = await committee(await connect());
    const tables = {
      securities: ladder(3, { 1: { price: -1 }, 3: { currency: "XYZ" } }),
      members: ["C01", "C01"],
    };
    await expect(open(tables)).rejects.toMatchObject({
      kind: "invalid",
      problems: [
        { file: "securities.csv", row: 2, column: "price" },
        { file: "securities.csv", row: 4, column: "currency" },
        { file: "members.csv", row: 3, column: "id" },
      ],
    });
    await expect(open({ ...STANDARD, securities: ladder(30, { 1: { price: "" } }) })).rejects.toMatchObject({
      problems: [{ row: 2, column: "price" }],
    });
    expect([await db.review.count(), await db.blob.count(), await db.ledgerEntry.count()]).toEqual([0, 0, 0]);
  });

  test("an override is previewed, applied beside the rules-only result, logged and withdrawn", async () => {
    const { open, context, override, review, act, log } = await committee(await connect());
    const opened = await open();
    const preview = await previewDecision(context("manager"), opened.id, {
      revision: opened.revisionHash,
      company: "C25",
    });
    expect(preview.moves.map(({ company, to }) => [company, to !== null])).toEqual([
      ["C20", false],
      ["C25", true],
    ]);
    expect((await review()).revisionHash).toBe(opened.revisionHash);

    await override("C25", "keep");
    const decided = await review();
    expect(decided.result.companies.find(({ company }) => company === "C25").weight).toBe(
      preview.moves[1].to,
    );
    expect(membersOf(decided.rulesOnly)).toEqual(membersOf(opened.result));
    expect(await log({ action: "override" })).toMatchObject([
      {
        actorId: "manager",
        company: "C25",
        clause: "2.2.2",
        reason: REASON,
        before: "Out of the index",
        after: expect.stringContaining("Name C20 is out"),
      },
    ]);

    await act("manager", "withdraw-decision", {
      decisionId: decided.manifest.decisions[0].id,
      reason: REASON,
    });
    const withdrawn = await review();
    expect(withdrawn.manifest.result).toBe(opened.manifest.result);
    expect(withdrawn.revisionHash).not.toBe(opened.revisionHash);
  });

  test("an override needs a clause of the rulebook, a reason, and an outcome to change", async () => {
    const { open, act, override } = await committee(await connect());
    await open();
    const attempt = (input) =>
      act("manager", "override-company", {
        company: "C25",
        action: "keep",
        clause: "2.2.2",
        reason: REASON,
        ...input,
      });
    await expect(attempt({ clause: "constructor" })).rejects.toThrow("has no clause");
    await expect(attempt({ reason: "   short   " })).rejects.toThrow("Write a reason");
    await expect(attempt({ reason: `${REASON}\0` })).rejects.toThrow("control character");
    await expect(attempt({ company: "C01" })).rejects.toThrow('is "force out"');
    await expect(attempt({ company: "X" })).rejects.toMatchObject({ kind: "not-found" });
    await override("C25", "keep");
    await expect(override("C25", "force-out")).rejects.toThrow("already has an override");
  });

  test("changes, untested screens and absent members must each be answered before submission", async () => {
    const { open, act, items } = await committee(await connect());
    await open({ ...STANDARD, securities: without(ladder(30).slice(1), "underlying") });
    await expect(act("manager", "submit-review")).rejects.toThrow(
      "First accept or override 2 changes, waive 1 untested screen and acknowledge 1 warning.",
    );
    const subjects = async (kind) =>
      (await items()).filter((item) => item.kind === kind).map(({ subject }) => subject);
    await expect(act("manager", "accept-changes", { subjects: await subjects("waiver") })).rejects.toThrow(
      "needs a written reason",
    );
    await act("manager", "accept-changes", { subjects: await subjects("acceptance") });
    await act("manager", "answer-finding", {
      subject: (await subjects("acknowledgement"))[0],
      reason: REASON,
    });
    await expect(act("manager", "submit-review")).rejects.toThrow("First waive 1 untested screen.");
    await act("manager", "answer-finding", { subject: (await subjects("waiver"))[0], reason: REASON });
    await expect(act("manager", "submit-review")).resolves.toEqual({});
  });

  test("too few companies for the cap need a determination", async () => {
    const { open, act } = await committee(await connect());
    await open({ securities: ladder(3), members: ["C01", "C02", "C03"] });
    await expect(act("manager", "submit-review")).rejects.toThrow("First make 1 determination.");
  });

  test("an acceptance lapses with its change or with new securities, but not with new prices", async () => {
    const { open, submit, act, override, review, log } = await committee(await connect());
    const decided = async () =>
      (await review()).manifest.decisions.map(({ kind, company }) => `${kind} ${company}`);
    await open();
    await submit();
    await act("manager", "load-files", { files: files({ cappingPrices: STANDARD.cappingPrices }) });
    expect(await decided()).toEqual(["acceptance C14", "acceptance C25"]);
    await override("C25", "keep");
    expect(await decided()).toEqual(["acceptance C14", "override C25"]);
    await act("manager", "load-files", { files: files({ securities: ladder(31) }) });
    expect(await decided()).toEqual(["override C25"]);
    expect(await log({ action: "lapse-decision" })).toHaveLength(2);
  });

  test("a company delisted before the capping date can be forced out, after which the prices load", async () => {
    const { open, act, override, review } = await committee(await connect());
    await open({ ...STANDARD, cappingPrices: [] });
    const load = () =>
      act("manager", "load-files", { files: files({ cappingPrices: STANDARD.cappingPrices.slice(1) }) });
    await expect(load()).rejects.toMatchObject({
      problems: [{ message: expect.stringContaining("Name C01 (C01) would be a constituent") }],
    });
    await override("C01", "force-out");
    await load();
    expect((await review()).result.capping.indicative).toBe(false);
  });

  test("an open review keeps its rulebook until a manager adopts a changed assumption", async () => {
    const { open, run, act, review } = await committee(await connect());
    await open({ ...STANDARD, securities: ladder(30, { 1: { foreign_limit: 0.3 } }) });
    await run("admin", "change-assumption", {
      indexId: "korea-tech-20",
      key: "investability",
      reading: "free-float",
      reason: REASON,
    });
    const investability = async () =>
      (await review()).result.lines.find(({ id }) => id === "C01").investability;
    expect(await investability()).toBe("0.3");
    await act("manager", "adopt-rulebook", { reason: REASON });
    expect(await investability()).toBe("1");
  });

  test("an index has one open review, and a discarded one makes room for another", async () => {
    const { open, act } = await committee(await connect());
    await expect(open(STANDARD, { month: "2026-06" })).rejects.toThrow("reviewed in March and September");
    await open();
    await expect(open(STANDARD, { month: "2026-09" })).rejects.toThrow("still open");
    await act("manager", "discard-review", { reason: REASON });
    await expect(act("manager", "submit-review")).rejects.toThrow("discarded");
    expect((await open()).id).toBe("korea-tech-20-2026-03-2");
  });
});
