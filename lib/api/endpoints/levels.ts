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

const variant = z.enum(VARIANTS);
const currency = z
  .string()
  .refine(
    (basis) => BASES.includes(basis) || parseCurrency(basis) === basis,
    `expected a currency's code, or one of ${BASES.join(", ")}`,
  );

export const getLevels = endpoint({
  id: "getLevels",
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
  async handle({ workspace }, { from = "", to = "9999", version, ...asked }) {
    const { own, family, part } = await calculatedAs(workspace, asked.indexId);
    if (asked.subIndex && own.id !== family.id)
      throw new Refusal("invalid", `${own.name} has no sub-indices of its own.`);
    const publication = await latestPublication(workspace.db, family.id, version);
    if (!publication)
      throw new Refusal(
        "not-found",
        `${own.name} has no published levels${version ? ` of version ${version}` : ""}.`,
      );
    const months = [...(await readSeries(workspace, publication)).values()];
    const [home = "USD"] = basesOf(months.slice(-2), part, homeOf(family));
    const wanted = { ...asked, currency: asked.currency ?? home };
    const points = pointsOf(months, wanted.subIndex ?? part, `${wanted.variant} ${wanted.currency}`);
    if (points.length === 0)
      throw new Refusal(
        "not-found",
        `${own.name} has no ${wanted.variant} levels in ${wanted.currency}${wanted.subIndex ? ` for ${wanted.subIndex}` : ""}.`,
      );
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
