import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { committee } from "../../testing/committee";
import { COMMANDS, findCommand } from "../all-commands";
import { ROLES } from "../roles";

const [A, M, C, U, S] = ["administrator", "manager", "member", "auditor", "subscriber"];

/** Stated here on purpose, and not read from the commands. */
const MAY_RUN = {
  "accept-changes": [M],
  "add-index": [A],
  "add-person": [A],
  "add-remark": [M, C],
  "add-webhook": [A],
  "adopt-rulebook": [M],
  "announce-review": [M],
  "answer-finding": [M],
  "add-appeal-document": [A, M, C],
  "assign-appeal": [A],
  "cast-vote": [C],
  "change-assumption": [A],
  "change-password": [A, M, C, U, S],
  "change-person": [A],
  "choose-mail": [A, M, C, U, S],
  "choose-series": [A],
  "discard-draft": [M],
  "propose-launch": [M],
  "release-launch": [M],
  "save-draft": [M],
  "hide-index": [A],
  "close-follow-up": [M],
  "close-meeting": [M, C],
  "correct-person": [A],
  "create-token": [A, M, C, U, S],
  "decide-access": [A, M, C],
  "decide-appeal": [A, M, C],
  "decide-event": [M],
  "declare-conflict": [C],
  "declare-indicative": [M],
  "discard-review": [M],
  "import-events": [M],
  "let-release-stand": [M],
  "load-calendar": [M],
  "load-daily-data": [M],
  "withdraw-load": [M],
  "confirm-differences": [M],
  "dismiss-difference": [M],
  "attach-source": [M],
  "load-files": [M],
  "load-parallel-run": [M],
  "lodge-appeal": [A, M, C],
  "make-ruling": [M],
  "open-amendment": [M],
  "open-quarter": [M],
  "open-reweighting": [M],
  "open-review": [M],
  "override-company": [M],
  "propose-delegation": [M],
  "propose-opening": [M],
  "propose-recalculation": [M],
  "propose-rule-change": [M],
  "publish-day": [M],
  "publish-levels": [M],
  "excuse-hold": [M],
  "set-tolerances": [M],
  "record-attendance": [M, C],
  "record-consultation": [M],
  "record-event": [M],
  "record-rule-review": [C],
  "refresh-review": [M],
  "reinvite-person": [A],
  "release-hold": [M],
  "release-opening": [M],
  "release-recalculation": [M],
  "release-delegation": [M],
  "release-event": [M],
  "release-review": [M],
  "release-routine": [M, C],
  "release-rule-change": [M],
  "enable-webhook": [A],
  "remove-webhook": [A],
  "resend-message": [A],
  "revoke-delegation": [C],
  "revoke-token": [A, M, C, U, S],
  "schedule-meeting": [M, C],
  "set-committee": [A],
  "set-public": [A],
  "submit-event": [M],
  "reword-statement": [M],
  "submit-review": [M],
  "submit-routine": [M],
  "test-webhook": [A],
  "unlink-sign-on": [A],
  "vote-on-motion": [C],
  "vote-on-motions": [C],
  "vote-on-rule-change": [C],
  "waive-rule-change": [M],
  "watch-country": [M],
  "withdraw-access-request": [A],
  "withdraw-decision": [M],
  "withdraw-event": [M],
  "withdraw-rule-change": [M],
  "withdraw-submission": [M],
};

const NAMES = Object.keys(COMMANDS).sort();

test("the table names every command, and every file of commands is posted under its own name", async () => {
  const folder = path.join(import.meta.dirname, "..");
  expect(Object.keys(MAY_RUN).sort()).toEqual(NAMES);
  const files = readdirSync(folder, { recursive: true }).filter(
    (file) => path.basename(path.dirname(file)) === "commands",
  );
  expect(files.map((file) => path.basename(file, ".ts")).sort()).toEqual(NAMES);
  for (const file of files)
    expect(Object.values(await import(path.join(folder, file))), file).toContain(
      COMMANDS[path.basename(file, ".ts")],
    );
  expect(findCommand("constructor")).toBeNull();
});

test.each([...ROLES, "person with no role"])(
  "a %s can run their own commands and no others",
  async (role) => {
    const { workspace } = await committee();
    const actor = { id: "someone", name: "Someone", roles: [role] };
    const answers = {};
    // An empty input is invalid, which only someone with permission gets to hear.
    for (const name of NAMES)
      answers[name] = await COMMANDS[name]
        .run({ workspace, actor }, { indexIds: null, series: null }, name)
        .catch(({ kind }) => kind);
    expect(answers).toEqual(
      Object.fromEntries(NAMES.map((name) => [name, MAY_RUN[name].includes(role) ? "invalid" : "forbidden"])),
    );
  },
);

test("a role that is taken away while a request is on its way no longer counts", async () => {
  const { run, open, db } = await committee();
  await run("admin", "change-person", { userId: "manager", roles: ["member"], active: true });
  await expect(open()).rejects.toMatchObject({ kind: "forbidden" });
  expect(await db.review.count()).toBe(0);
});
