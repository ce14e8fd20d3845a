import { rememberedBy } from "../../governance/remember";
import type { Revision } from "../../governance/reviews/revision";

/** A view that depends on a revision alone, and so is worked out once for it. */
export function perRevision<Value>(derive: (revision: Revision) => Value): (revision: Revision) => Value {
  return rememberedBy(({ manifest }) => manifest, derive);
}
