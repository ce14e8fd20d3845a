import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import { countryName } from "@/lib/market/country";
import { countriesOf } from "@/lib/rulebook/geography";
import { powersOf } from "@/lib/rulebook/powers";
import { POWER_TITLES, powerLimits } from "@/lib/wording/explain-ruling";
import { ClauseChip } from "../../rulebook/clause-chip";
import { Card } from "../../ui/card";
import { Row } from "../../ui/rows";
import { RulingDialog } from "./ruling-dialog";
import { countryStatusFields, powerFields } from "./ruling-fields";

const STATUS_LIMITS =
  "For a country whose status before the review is not what its members suggest. This changes the line that applies to it.";

export function PowersCard({ review: { rulebook, result } }: { review: Review }): ReactNode {
  const countries = countriesOf(rulebook).map((code) => [code, countryName(code)] as const);
  const screened = result.countries?.map(
    ({ country, wasEligible }) =>
      [country, `${countryName(country)}: was ${wasEligible ? "not " : ""}eligible after all`] as const,
  );
  return (
    <Card
      title="What the rules allow"
      description="Open a company to override it, to correct its data or to use a power on one of its lines."
    >
      <ul className="divide-y">
        {powersOf(rulebook).map((power) => (
          <Row
            key={power.power}
            actions={
              (power.power === "move-liquidity" || power.power === "determination") && (
                <RulingDialog
                  power={power.power}
                  clause={power.clause}
                  limits={powerLimits(power)}
                  fields={powerFields(power, countries)}
                />
              )
            }
          >
            <p className="font-medium">
              {POWER_TITLES[power.power]} <ClauseChip clause={power.clause} />
            </p>
            <p className="text-[13px] text-muted">{powerLimits(power)}</p>
          </Row>
        ))}
        {screened && (
          <Row
            actions={
              <RulingDialog
                power="country-status"
                limits={STATUS_LIMITS}
                fields={countryStatusFields(screened)}
              />
            }
          >
            <p className="font-medium">{POWER_TITLES["country-status"]}</p>
            <p className="text-[13px] text-muted">{STATUS_LIMITS}</p>
          </Row>
        )}
      </ul>
    </Card>
  );
}
