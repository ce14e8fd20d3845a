import { expect, test } from "vitest";
import { watchList } from "../../queries/analysis/outlook";
import { parseSuppositions } from "../../queries/analysis/suppositions";
import { whatIf } from "../../queries/analysis/what-if";
import { agendaOf, openMeeting } from "../../queries/meetings/agenda";
import { minutesFile } from "../../queries/meetings/minutes";
import { calendarFeed } from "../../queries/schedule/calendar-feed";
import { keyDates } from "../../queries/schedule/key-dates";
import { search } from "../../queries/search";
import { committee, REASON } from "../../testing/committee";
import { loadDaily } from "../../testing/daily-data";
import { draftMinutes } from "../committees/minutes";

const MEETING = { series: "Asia Tech+", title: "About Name C22", date: "2026-03-09", time: "10:30" };

test("a meeting takes only what needs judgement, and its minutes come from the log", async () => {
  const c = await committee();
  await c.seat();
  await c.open();
  await c.override("C22", "force-in");
  await c.submit();
  await expect(c.run("dan", "schedule-meeting", MEETING)).rejects.toThrow(
    "for the committee and the managers",
  );
  const { meetingId } = await c.run("cat", "schedule-meeting", MEETING);
  const meeting = (who = "ann") => openMeeting(c.context(who), meetingId);
  await expect(meeting("dan")).rejects.toMatchObject({ kind: "forbidden" });
  expect((await agendaOf(c.context("ann"), await meeting())).map(({ title }) => title)).toEqual([
    "Who is present",
    "The changes and the close calls",
    "Forced in: Name C22",
    "The vote",
    "Minutes",
  ]);

  await c.vote("ben");
  await expect(c.run("cat", "close-meeting", { meetingId, minutes: "Too soon" })).rejects.toThrow(
    "who was present",
  );
  await expect(c.run("cat", "record-attendance", { meetingId, attendeeIds: ["cat", "dan"] })).rejects.toThrow(
    "as a guest",
  );
  await c.run("cat", "record-attendance", { meetingId, attendeeIds: ["cat", "ann", "manager"] });
  await c.act("ann", "cast-vote", { choice: "approve", comment: "Content with it." });
  const minutes = await draftMinutes(c.workspace, await meeting());
  expect(minutes).toContain(
    "Present: ann, cat (chair) and manager\nAbsent: ben\n2 members present: enough for an ordinary vote, but a departure from the rules needs 3.",
  );
  expect(minutes).toMatch(
    /March 2026\n- 9 Mar 2026, 09:\d\d UTC, ann: Approved revision \d+ \(approval 2; 3 needed\). “Content with it.” \(entry \d+\)$/,
  );

  await c.run("cat", "close-meeting", { meetingId, minutes });
  expect((await minutesFile(c.context("auditor"), meetingId)).bytes.toString()).toBe(minutes);
  await expect(c.run("cat", "record-attendance", { meetingId, attendeeIds: ["cat"] })).rejects.toThrow(
    "has been closed",
  );
  expect(JSON.stringify(await c.log({ reviewId: null }))).not.toContain("C22");
});

/** Ann, Ben and Cat sit on a submitted review with an override, a day later than was scheduled. */
async function sitting() {
  const c = await committee();
  await c.seat();
  await c.open();
  await c.override("C22", "force-in");
  await c.submit();
  const { meetingId } = await c.run("cat", "schedule-meeting", MEETING);
  c.setDay("2026-03-10");
  await c.run("cat", "record-attendance", { meetingId, attendeeIds: ["ann", "ben", "cat"] });
  const draft = async () => draftMinutes(c.workspace, await openMeeting(c.context("cat"), meetingId));
  async function file(minutes) {
    await c.run("cat", "close-meeting", { meetingId, minutes });
    return (await minutesFile(c.context("auditor"), meetingId)).bytes.toString();
  }
  return { ...c, meetingId, draft, file };
}

test("minutes carry the time of the sitting, and do not count a member who stood aside towards the quorum", async () => {
  const c = await sitting();
  expect(await c.draft()).toContain(
    "opened on 10 Mar 2026, 09:00 UTC\nIt was scheduled for 9 Mar 2026, 10:30 UTC.",
  );
  expect(await c.draft()).toContain("3 members present: enough for any vote.");
  await c.act("ben", "declare-conflict", { interest: "Holds shares in C22.", recused: true });
  const short =
    "On “Korea Tech+ 20 Capped, March 2026”, ben stood aside, which leaves 2 to vote: short of its quorum of 3.";
  expect(await c.draft()).toContain(short);
  expect(await c.draft()).not.toContain("present: enough");
  await c.act("ann", "cast-vote", { choice: "reject", comment: REASON });
  expect(await c.draft()).toContain(short);
});

test("what is decided while the minutes are being edited is filed with them, and what was typed is kept", async () => {
  const c = await sitting();
  await c.vote("cat");
  const edited = `${await c.draft()}\n\nThe committee discussed the override.`;
  await c.vote("ann");
  await c.act("cat", "declare-conflict", { interest: "Holds shares in C22.", recused: true });
  await c.act("ben", "cast-vote", { choice: "reject", comment: "The override is not justified." });
  await c.run("cat", "record-attendance", { meetingId: c.meetingId, attendeeIds: ["ben", "cat"] });

  const filed = await c.file(edited);
  expect(filed.startsWith(edited)).toBe(true);
  const added = filed.slice(edited.length);
  expect(added.match(/UTC, \w+: \w+ \w+/g)).toEqual([
    "UTC, ann: Approved revision",
    "UTC, cat: Declared an",
    "UTC, ben: Sent back",
    "UTC, cat: Recorded who",
  ]);
  expect(added).toContain("“The override is not justified.”");
  expect(added).toMatch(
    /At the close:\nPresent: ben and cat \(chair\)\nAbsent: ann\n.*\n.*cat stood aside, which leaves 1/,
  );
});

test("the calendar says what is overdue, and its feed and the search give away nothing under embargo", async () => {
  const c = await committee();
  await c.seat();
  await c.open();
  expect(await search(c.context("ann"), "name c14")).toMatchObject([
    { group: "Companies", href: "/companies?id=C14" },
  ]);
  expect(await search(c.context("dan"), "name c14")).toEqual([]);
  expect(await search(c.context("dan"), "5.2.3 exit")).toMatchObject([
    { group: "Clauses", title: "5.2.3 Exit" },
  ]);
  const overdue = async (date) => {
    c.setDay(date);
    return (await keyDates(c.context("manager")))
      .filter((item) => item.overdue)
      .map((item) => `${item.date} ${item.kind}`);
  };
  expect([await overdue("2026-03-20"), await overdue("2026-03-21")]).toEqual([[], ["2026-03-23 effective"]]);
  await c.release();
  expect([await overdue("2026-09-09"), await overdue("2026-09-10")]).toEqual([[], ["2026-09-02 cut-off"]]);

  await c.run("cat", "schedule-meeting", { ...MEETING, date: "2026-09-14" });
  await c.run("manager", "record-event", {
    type: "delisting",
    id: "C05",
    announcedOn: "2026-09-10",
    date: "2026-09-16",
  });
  expect(await keyDates(c.context("manager"))).toContainEqual(
    expect.objectContaining({ kind: "notice", date: "2026-09-15" }),
  );
  const feed = (await (await calendarFeed(c.context("manager"))).text()).replaceAll("\r\n ", "");
  expect(feed).toMatch(/DTSTART:20260914T103000Z[^]*?SUMMARY:Asia Tech\+ committee meeting/);
  expect(feed).toMatch(
    /DTSTART;VALUE=DATE:20260921\r\n(?:X-.*\r\n)*SUMMARY:Effective: Korea Tech\+ 20 Capped\\, September 2026 review/,
  );
  expect(feed).not.toContain("Name C");
});

test("the sandbox logs nothing, and the watch list follows the latest closes", async () => {
  const c = await committee();
  const review = await c.open();
  const entries = await c.db.ledgerEntry.count();
  const tried = (term) => whatIf(c.workspace, review, parseSuppositions(term));
  expect(await tried("price:1:C30")).toMatchObject({
    supposed: [
      { text: "Name C30 rises by 1%, from USD 1 to 1.01", correction: { supposed: { price: "1.01" } } },
    ],
    effect: {
      moves: [
        { company: "C30", from: null },
        { company: "C20", to: null },
      ],
    },
  });
  await expect(tried("price:1:C99")).rejects.toThrow("has no line “C99”");
  await expect(tried("rule:1:calendar.months")).rejects.toThrow("no setting");
  expect(() => parseSuppositions("price:-100:C30")).toThrow("100% or more");
  expect(await c.db.ledgerEntry.count()).toBe(entries);

  const released = await c.release();
  c.setDay("2026-05-04");
  await c.run("manager", "record-event", {
    type: "split",
    id: "C29",
    ratio: 10,
    announcedOn: "2026-04-01",
    date: "2026-04-20",
  });
  const prices = [
    ["C29", 0.2],
    ["C30", 0.5],
    ["C03", 0.5],
  ].map(([id, price]) => ({ id, price, date: "2026-05-01" }));
  await loadDaily(c.context("manager"), { prices });
  const { moves, priced } = await watchList(c.context("manager"), released);
  expect([priced, moves.map(({ company, status }) => `${company} ${status}`)]).toEqual([
    3,
    ["C29 enters", "C03 leaves"],
  ]);
});
