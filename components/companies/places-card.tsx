import type { ReactNode } from "react";
import type { Place } from "@/lib/queries/indices/company-history";
import { weight } from "@/lib/wording/format";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { ExportScope } from "../ui/export-scope";
import { Link } from "../ui/link";
import { Table, Td, Th } from "../ui/table";
import { Said } from "./said";

export function PlacesCard({ places }: { places: readonly Place[] }): ReactNode {
  const open = places.some(({ proposed }) => proposed);
  return (
    <Card title="Where it stands, and why" description="In each index whose data lists it.">
      <ExportScope subjects={places.flatMap(({ proposed }) => proposed?.from ?? [])}>
        <Table label="Where it stands" className="min-w-3xl table-fixed">
          <thead>
            <tr>
              <Th className="w-52">Index</Th>
              <Th className="w-36">Today</Th>
              <Th>Why</Th>
              {open && <Th>At the review under way</Th>}
            </tr>
          </thead>
          <tbody className="align-top">
            {places.map(({ index, weight: held, why, proposed }) => (
              <tr key={index.id}>
                <Td>
                  <Link
                    href={`/indices/${index.id}`}
                    className="font-medium hover:text-accent hover:underline"
                  >
                    {index.name}
                  </Link>
                </Td>
                <Td>
                  {held !== null ? (
                    <Badge tone="good">Member, {weight(held)}</Badge>
                  ) : (
                    <Badge>{why ? "Not a member" : "No release"}</Badge>
                  )}
                </Td>
                <Td>{why && <Said {...why} />}</Td>
                {open && (
                  <Td>
                    {proposed && (
                      <>
                        <span className="font-medium">
                          {proposed.isMember
                            ? proposed.wasMember
                              ? "Stays"
                              : "Joins"
                            : proposed.wasMember
                              ? "Leaves"
                              : "Stays out"}
                          .{" "}
                        </span>
                        <Said {...proposed} />
                      </>
                    )}
                  </Td>
                )}
              </tr>
            ))}
          </tbody>
        </Table>
      </ExportScope>
    </Card>
  );
}
