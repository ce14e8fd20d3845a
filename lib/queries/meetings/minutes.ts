import type { BuiltFile } from "../../exports/review-files";
import type { Context } from "../../governance/command";
import { Refusal } from "../../governance/refusal";
import { openMeeting } from "./agenda";

export async function minutesFile(context: Context, id: number): Promise<BuiltFile> {
  const { minutesHash } = await openMeeting(context, id);
  if (!minutesHash) throw new Refusal("not-found", "This meeting has no minutes.");
  return { name: `meeting-${id}-minutes.txt`, bytes: await context.workspace.blobs.bytes(minutesHash) };
}
