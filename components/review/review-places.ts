import { openItems } from "@/lib/governance/reviews/checklist";
import type { Review } from "@/lib/governance/reviews/load-review";
import type { Tab } from "../ui/tabs";

/** A review's six places, in the order of the work. A new page goes into one of them. */
export function reviewPlaces(review: Review): Tab[] {
  const { id, rulebook, result, state } = review;
  const open = state === "draft" ? openItems(review) : [];
  const changes = open.filter(({ kind }) => kind === "acceptance").length;
  const warnings = open.length - changes;
  const page = (path: string, label: string, count?: number): Tab => ({
    href: `/reviews/${id}${path}`,
    label,
    open: count,
  });
  const place = (label: string, first: Tab, ...others: (Tab | false)[]): Tab => ({
    ...first,
    label,
    pages: [first, ...others.filter((other) => other !== false)],
  });
  return [
    page("", "Brief", changes),
    place(
      "Selection",
      page("/ranking", "Ranking"),
      Boolean(result.countries) && page("/countries", "Countries"),
      page("/screens", "Screens"),
    ),
    place(
      "Weights",
      page("/weights", "Before and after"),
      Boolean(result.capping) && page("/capping", "Capping"),
      page("/trades", "Trades"),
      Boolean(rulebook.subIndices) && page("/sub-indices", "Sub-indices"),
    ),
    place(
      "Checks",
      page("/data", "Warnings", warnings),
      page("/discretion", "Discretion"),
      page("/what-if", "What if"),
    ),
    page("/approval", "Approval"),
    place("Record", page("/files", "Files"), page("/log", "Log")),
  ];
}
