import type { Paper } from "./pdf/paper";
import type { ExportSource } from "../exports/sheet";
import { moment } from "../wording/format";
import { paperMarks } from "./paper-marks";

/** The notice word for word, as it is or will be published. */
export function noticePaper(
  { title, body }: { title: string; body: string },
  about: Pick<ExportSource, "status" | "madeUp"> & Pick<Paper, "reference" | "dated">,
): Paper {
  const { status, reference, dated } = about;
  return {
    title: "Notice to the market",
    marks: paperMarks(about),
    reference,
    dated,
    blocks: [
      { kind: "kicker", text: status === "DRAFT" ? "Not yet published" : `Published ${moment(dated)}` },
      { kind: "title", text: title },
      ...body.split("\n\n").map((text) => ({ kind: "text" as const, text })),
    ],
  };
}
