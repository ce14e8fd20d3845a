import { existsSync } from "node:fs";
import path from "node:path";
import { purgeContent } from "../backup/purge-content";
import { surveyContent } from "../backup/unnamed-content";
import { notaryFiles, openNotary } from "../ledger/notary";
import { connectTo } from "../server/connect-to";
import { counted, grouped } from "../wording/format";
import { Failure } from "./failure";
import { print } from "./print";

export interface PurgeOptions {
  data: string;
  delete?: boolean;
}

export async function purge({ data: folder, delete: deleting }: PurgeOptions): Promise<void> {
  const {
    DATABASE_URL: url,
    GROUNDWORK_SIGNING_KEY: keyFile,
    GROUNDWORK_EARLIER_KEYS: earlier,
  } = process.env;
  if (!url && !existsSync(path.join(folder, "database")))
    throw new Failure(`there is no workspace in ${folder}. Name its folder with --data, or set DATABASE_URL`);
  if (deleting && !keyFile && !existsSync(notaryFiles(folder).key))
    throw new Failure(
      `a purge is logged, and ${folder} has no key to sign the log with. Name the server's folder with --data, or set GROUNDWORK_SIGNING_KEY`,
    );

  const { db, close } = await connectTo({ url, folder });
  try {
    const survey = await surveyContent(db);
    const { stored, unnamed } = survey;
    if (unnamed.length === 0)
      return print(`Nothing to purge among ${counted(stored, "piece")} of stored content.`);
    const size = counted(
      unnamed.reduce((total, { bytes }) => total + bytes, 0),
      "byte",
    );
    print(
      ...unnamed.map(({ hash, bytes }) => `${hash} ${grouped(bytes).padStart(14)}`),
      `Nothing names ${grouped(unnamed.length)} of ${counted(stored, "piece")} of stored content, with ${size}.`,
    );
    if (!deleting)
      return print("Nothing was deleted. To purge them, take a backup and run this again with --delete.");

    const notary = openNotary(folder, {
      keyFile: keyFile || undefined,
      earlierKeys: earlier?.split(/[\s,]+/),
    });
    if (!(await purgeContent({ db, notary, now: () => new Date() }, survey)))
      throw new Failure(
        "the workspace changed while it was searched, so nothing was deleted. Try again when it is quiet",
      );
    print("They have been purged, and the decision log says so.");
  } finally {
    await close();
  }
}
