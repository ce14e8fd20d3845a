import type { PGlite } from "@electric-sql/pglite";
import { PrismaPGlite } from "pglite-prisma-adapter";
import type { Embedded } from "./embedded";

/** The library's adapter reports a commit that failed as done, so each transaction is committed here first. */
export function embeddedAdapter(embedded: Embedded): PrismaPGlite {
  const factory = new PrismaPGlite(embedded as PGlite);
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const begin = adapter.startTransaction.bind(adapter);
    adapter.startTransaction = async (isolation) => {
      const tx = await begin(isolation);
      const end = tx.commit.bind(tx);
      tx.commit = async () => {
        try {
          await tx.executeRaw({ sql: "COMMIT", args: [], argTypes: [] });
        } finally {
          await end();
        }
      };
      return tx;
    };
    return adapter;
  };
  return factory;
}
