export interface Suspect {
  text: string;
  /** Whether the outcome could turn on it. */
  material: boolean;
  company?: string;
  name?: string;
  /** For a member that seems to have a new id. */
  renamed?: { from: string; to: string };
}

/** One kind of doubt about a review's data, with every case of it. The rules take no notice of these; people must. */
export interface DataCheck {
  kind: string;
  title: string;
  suspects: Suspect[];
}
