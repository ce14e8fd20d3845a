import type { Deadline } from "./deadline";

export interface InboxItem {
  title: string;
  detail: string;
  action: string;
  href: string;
  due?: Deadline;
  /** What it is about sets the rules aside, and so needs the higher quorum. */
  departs?: boolean;
}
