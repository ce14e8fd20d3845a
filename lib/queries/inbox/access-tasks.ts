import { listAccessRequests, whyNotDecide } from "../../governance/access/access-requests";
import type { Context } from "../../governance/command";
import { together } from "../../wording/format";
import type { InboxItem } from "./inbox-item";
import { ACCESS_REQUEST_DAYS } from "../../governance/limits";
import { addDays, dateOf } from "../../market/calendar-date";
import { deadline } from "./deadline";

export async function accessTasks({ workspace, actor }: Context): Promise<InboxItem[]> {
  return (await listAccessRequests(workspace, { outcome: null })).flatMap((request) => {
    const { id, title, by, series, lapse, at } = request;
    const href = `/committees#${id}`;
    if (lapse && by.id === actor.id)
      return { title, detail: `It has lapsed. ${lapse}`, action: "See the request", href };
    const detail = `${by.name} asks. It opens the embargoed work of ${together(series)}.`;
    const due = deadline(addDays(at.slice(0, 10), ACCESS_REQUEST_DAYS), dateOf(workspace.now()));
    return whyNotDecide(request, actor) ? [] : { title, detail, action: "Consent or refuse", href, due };
  });
}
