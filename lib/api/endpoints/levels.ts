import { z } from "zod";
import { identifier } from "../../governance/fields";
import { calculatedAs, latestPublication, readSeries } from "../../governance/levels/publications";
import { earlierPoints, importedLevels } from "../../governance/openings/imported-levels";
import { Refusal } from "../../governance/refusal";
import { BASES, basesOf, pointsOf, VARIANTS } from "../../levels/series";
import { parseCurrency } from "../../market/currency";
import { homeOf } from "../../rulebook/home-currency";
import { endpoint } from "../endpoint";
import { askedDate, date, OfIndex, orNull } from "../shapes";
import { requireEntitled } from "../../governance/audience/audience";
import { subIndices } from "../../queries/levels/level-view";
import { companionsOf } from "../../rulebook/companions";
import { either } from "../../wording/format";

const LISTED = 30;
const variant = z.enum(VARIANTS);
const currency = z
  .string()
  .refine(
    (basis) => BASES.includes(basis) || parseCurrency(basis) === basis,
    `expected a currency's code, or one of ${BASES.join(", ")}`,
  );

export const getLevels = endpoint({
  id: "getLevels",
  subscribers: "own-index",
  list: "levels",
  method: "GET",
  path: "/indices/{indexId}/levels",
  scope: "read",
  summary: "An index's published daily levels, oldest first",
  parameters: OfIndex.extend({
    variant: variant.default("capital").describe("Capital, total return or net return."),
    currency: currency.optional().describe(`By default the index's home currency. Also ${BASES.join(", ")}.`),
    subIndex: identifier.optional().describe("Such as all-world or country-JP."),
    from: askedDate.optional(),
    to: askedDate.optional(),
    version: z.coerce.number().int().min(1).max(1e6).optional().describe("By default the one in force."),
  }),
  response: z.object({
    indexId: z.string(),
    subIndex: orNull(z.string()),
    variant,
    currency,
    version: z
      .int()
      .describe("Only an approved recalculation raises it. Within a version, no level changes."),
    levels: z.array(
      z.object({
        date,
        level: z.number(),
        imported: z
          .literal(true)
          .optional()
          .describe("Set on a level that another system calculated, before the index was brought in."),
      }),
    ),
  }),
  async handle(context, { from = "", to = "9999", version, ...asked }) {
    const { workspace } = context;
    const { own, family, part } = await calculatedAs(workspace, asked.indexId);
    if (asked.subIndex && own.id !== family.id)
      throw new Refusal("invalid", `${own.name} has no sub-indices of its own, so leave out subIndex.`);
    // An index that is calculated with this one is a part of its series, but a subscription of its own.
    const companion = companionsOf(family).find(({ id }) => id === asked.subIndex);
    if (companion) await requireEntitled(context, companion.id, "subIndex");
    const publication = await latestPublication(workspace.db, family.id, version);
    if (!publication) {
      const latest = await latestPublication(workspace.db, family.id);
      const known = latest ? ` version must be at most ${latest.version}.` : "";
      throw new Refusal(
        "not-found",
        `${own.name} has no published levels${version ? ` of version ${version}` : ""}.${known}`,
      );
    }
    const months = [...(await readSeries(workspace, publication)).values()];
    const [home = "USD"] = basesOf(months.slice(-2), part, homeOf(family));
    const wanted = { ...asked, currency: asked.currency ?? home };
    const points = pointsOf(months, wanted.subIndex ?? part, `${wanted.variant} ${wanted.currency}`);
    if (points.length === 0) {
      const bases = basesOf(months, wanted.subIndex ?? part, home);
      const parts = subIndices(family, months).map(([id]) => id);
      const instead =
        bases.length > 0
          ? `currency must be ${either(bases)}.`
          : parts.length > 0
            ? `subIndex must be ${either(parts.length > LISTED ? [...parts.slice(0, LISTED), `one of ${parts.length - LISTED} more`] : parts)}.`
            : "Leave out subIndex.";
      throw new Refusal(
        "not-found",
        `${own.name} has no ${wanted.variant} levels in ${wanted.currency}${wanted.subIndex ? ` for ${wanted.subIndex}` : ""}. ${instead}`,
      );
    }
    const imported = await importedLevels(workspace, publication, wanted.subIndex ?? part);
    const levels = [...earlierPoints(imported, wanted.variant, wanted.currency), ...points].flatMap(
      ({ date: on, value }) =>
        on >= from && on <= to
          ? [
              {
                date: on,
                level: value,
                ...(imported && on <= imported.through && { imported: true as const }),
              },
            ]
          : [],
    );
    return { ...wanted, version: publication.version, levels };
  },
});
