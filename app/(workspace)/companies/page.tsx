import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { PlacesCard } from "@/components/companies/places-card";
import { TimelineCard } from "@/components/companies/timeline-card";
import { buttonStyle } from "@/components/ui/button-style";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage, loadOrNotFound, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { countryName } from "@/lib/market/country";
import { companyHistory } from "@/lib/queries/indices/company-history";

export const metadata: Metadata = { title: "Company" };

export default async function CompanyPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const { id = "" } = singleValues(await searchParams);
  const { name, country, lines, places, moments } =
    (await loadOrNotFound(id, (company) => companyHistory(context, company))) ?? notFound();
  return (
    <>
      <PageHeader
        title={name}
        description={[country && countryName(country), (lines.length > 0 ? lines : [id]).join(", ")]
          .filter(Boolean)
          .join(" · ")}
        actions={
          <Link href={`/log?${new URLSearchParams({ about: id })}`} className={buttonStyle()}>
            Its log entries
          </Link>
        }
      />
      <PlacesCard places={places} />
      <TimelineCard moments={moments} />
    </>
  );
}
