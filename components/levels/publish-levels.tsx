import type { ReactNode } from "react";
import { DEFAULT_BASE } from "@/lib/governance/levels/level-inputs";
import type { LevelStanding } from "@/lib/queries/levels/level-standing";
import { previewOf } from "@/lib/queries/levels/preview-publication";
import { PublishDialog } from "./publish-dialog";

/** Shows what would be published, with every kind of flag in it and whatever is held back, before it is. */
export function PublishLevels({ standings }: { standings: readonly LevelStanding[] }): ReactNode {
  const own = standings.filter(({ whyNotManage }) => !whyNotManage);
  const [only] = standings.length === 1 ? standings : [];
  const unsure = only ?? own.find(({ pending, held }) => pending ?? held);
  const none =
    unsure?.whyNotManage ?? unsure?.whyNotPublish ?? "No index of yours has levels that are ready.";
  return (
    <PublishDialog
      previews={own.filter(({ ready, held }) => ready ?? held).map(previewOf)}
      defaultBase={only && !only.published && !only.broughtIn ? DEFAULT_BASE : null}
      blocked={own.some(({ ready }) => ready) ? null : none}
    />
  );
}
