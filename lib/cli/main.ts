import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import packageJson from "../../package.json";
import { TABLE_KINDS } from "../intake/table-kinds";
import { isCalendarDate, isInInputYears, isMonth, OUTSIDE_YEARS } from "../market/calendar-date";
import { parseCurrency } from "../market/currency";
import type { BackupOptions } from "./backup";
import { calendar } from "./calendar";
import { Failure } from "./failure";
import type { HistoryOptions } from "./history";
import type { LevelsOptions } from "./levels";
import type { PurgeOptions } from "./purge";
import { read } from "./read";
import { review } from "./review";
import type { ServeOptions } from "./serve";
import type { WorkerOptions } from "./worker";

/** Runs the command line and returns its exit status: 0 done, 1 bad input, 2 wrong usage. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    await program().parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    process.stderr.write(`groundwork: ${error instanceof Error ? error.message : String(error)}\n`);
    return error instanceof Failure ? error.status : 1;
  }
}

function program(): Command {
  const groundwork = new Command("groundwork")
    .description("Run equity index reviews.")
    .version(packageJson.version)
    .showHelpAfterError("Add --help for usage.")
    .exitOverride();

  const indexCommand = (name: string, description: string): Command =>
    groundwork
      .command(name)
      .description(description)
      .argument("<index>", "index id, such as korea-tech-20")
      .requiredOption("--review <month>", "review month, such as 2026-03", month)
      .option("--rulebook <file>", "a rulebook of your own; repeat it for those that it names", repeated)
      .option("--json", "print JSON");

  withMappingOptions(indexCommand("review", "run a review from files"))
    .requiredOption("--securities <file>", "the lines under review, at the cut-off", once)
    .option("--members <file>", "the index before the review; leave out for a launch", once)
    .option("--volumes <file>", "daily volumes; may be repeated", repeated)
    .option("--fx <file>", "exchange rates per US dollar", once)
    .option("--capping-prices <file>", "closing prices on the capping date", once)
    .option("--actions <file>", "corporate actions between the cut-off and the effective date", once)
    .option("--holders <file>", "each line's holders, from which its free float is worked out", once)
    .option("--adjustments <file>", "index moves, for levels that are index-adjusted", once)
    .option(
      "--underlying-members <file>",
      "for a derived index or a lower rung: the members of the one above, before the review",
      once,
    )
    .option(
      "--zero-listing <id>",
      "count a secondary listing's market cap as zero; may be repeated",
      repeated,
    )
    .option("--cut <name=value>", "also weight a sub-index, such as country=JP; may be repeated", repeated)
    .action(review);

  indexCommand("calendar", "show a review's dates").action(calendar);

  withMappingOptions(groundwork.command("read"))
    .description("show what is understood of a file, and every problem in it")
    .addArgument(new Argument("<kind>", "what the file holds").choices(TABLE_KINDS))
    .argument("<file>")
    .option(
      "--rulebook <file>",
      "also read the columns that this rulebook declares; may be repeated",
      repeated,
    )
    .option("--json", "print JSON")
    .action(read);

  withMappingOptions(groundwork.command("levels"))
    .description("calculate daily capital, total return and net return levels")
    .requiredOption("--holdings <file>", "the index on the first day, such as a constituent file", once)
    .requiredOption("--prices <file>", "daily closes; may be repeated", repeated)
    .option("--fx <file>", "daily exchange rates", once)
    .option("--actions <file>", "corporate actions, share changes and deletions", once)
    .option("--dividends <file>", "dividends by ex-date", once)
    .option("--base <level>", "the level on the first day", positive, 1000)
    .option("--currency <code>", "the currency of the levels", currency, "USD")
    .option("--json", "print JSON")
    .action(async (options: LevelsOptions) => (await import("./levels")).levels(options));

  withMappingOptions(groundwork.command("history"))
    .description("run indices through every review, quarter and event up to a day")
    .argument("<index...>", "index ids; those named together feed each other")
    .requiredOption("--from <month>", "the month of the first review, such as 2026-03", month)
    .requiredOption("--to <date>", "the last day, such as 2026-12-31", date)
    .requiredOption("--securities <file>", "the lines, with a date column if they change", once)
    .option("--members <file>", "the index before the first review; leave out for a launch", once)
    .option("--events <file>", "corporate actions and events", once)
    .option("--prices <file>", "daily closes; may be repeated", repeated)
    .option("--volumes <file>", "daily volumes; may be repeated", repeated)
    .option("--fx <file>", "exchange rates per US dollar", once)
    .option("--dividends <file>", "dividends by ex-date", once)
    .option("--rulebook <file>", "a rulebook of your own; may be repeated", repeated)
    .option(
      "--on <date>",
      "also show the holdings on this day; may be repeated",
      (value: string, earlier?: string[]) => repeated(date(value), earlier),
    )
    .option("--json", "print JSON")
    .action(async (indices: string[], options: HistoryOptions) =>
      (await import("./history")).history(indices, options),
    );

  groundwork
    .command("verify")
    .description("check an evidence pack, and work its result out again")
    .argument("<pack>")
    .option("--key <fingerprint>", "accept only this signer: a fingerprint, or a PEM file", once)
    .option("--json", "print JSON")
    .action(async (pack: string, options: { key?: string; json?: boolean }) =>
      (await import("./verify")).verify(pack, options),
    );

  const workspaceCommand = (name: string, description: string): Command =>
    groundwork
      .command(name)
      .description(description)
      .option("--data <folder>", "where the workspace is kept", "groundwork-data");

  workspaceCommand("serve", "run the dashboard")
    .addOption(new Option("--port <number>", "port to listen on").env("PORT").default(3000).argParser(port))
    .option("--host <address>", "address to listen on", "127.0.0.1")
    .option("--no-worker", "leave background jobs to `groundwork worker`")
    .option("--demo", "open a workspace of made-up data, on loopback only")
    .option("--dev", "reload pages as their source changes")
    // Loaded only when asked for, so that the other commands start without the server and the database.
    .action(async (options: ServeOptions) => (await import("./serve")).serve(options));

  workspaceCommand("worker", "run background jobs for dashboards on a PostgreSQL server")
    .option("--port <number>", "port on which to answer the health routes", port)
    .option("--host <address>", "address to listen on", "127.0.0.1")
    .action(async (options: WorkerOptions) => (await import("./worker")).worker(options));

  workspaceCommand("backup", "write a workspace to one file")
    .argument("<file>")
    .option("--without-key", "leave out the key that signs the log")
    .action(async (file: string, options: BackupOptions) =>
      (await import("./backup")).backUpTo(file, options),
    );

  workspaceCommand("restore", "fill an empty database from a backup")
    .argument("<file>")
    .action(async (file: string, options: BackupOptions) =>
      (await import("./backup")).restoreFrom(file, options),
    );

  workspaceCommand("purge", "list the stored content that nothing names")
    .option("--delete", "delete it too, and log that")
    .action(async (options: PurgeOptions) => (await import("./purge")).purge(options));

  return groundwork;
}

function withMappingOptions(command: Command): Command {
  return command
    .option("--join <file>", "add another file's rows, or its columns by id", repeated)
    .option("--map <column=header>", "name the header that holds a column", repeated)
    .option("--set <column=value>", "give a column one value", repeated)
    .option("--where <header=value>", "keep only the rows with this value", repeated)
    .option("--answer <key=choice>", "settle a question about a file, such as sheet=Holdings", repeated)
    .addHelpText(
      "after",
      "\n--join, --map, --set, --where and --answer may be repeated. The last four are for the first file (securities or holdings),\nunless they start with another's name, as in --map prices.csv:price=Last.",
    );
}

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function once(value: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError("Give this option only once.");
  return value;
}

function month(value: string): string {
  if (!isMonth(value)) throw new InvalidArgumentError("Write the month as 2026-03.");
  if (!isInInputYears(value)) throw new InvalidArgumentError(`It ${OUTSIDE_YEARS}.`);
  return value;
}

function date(value: string): string {
  if (!isCalendarDate(value)) throw new InvalidArgumentError("Write the date as 2026-03-23.");
  if (!isInInputYears(value)) throw new InvalidArgumentError(`It ${OUTSIDE_YEARS}.`);
  return value;
}

function positive(value: string): number {
  if (!/^\d+(\.\d+)?$/.test(value) || Number(value) === 0)
    throw new InvalidArgumentError("Give a number above zero.");
  return Number(value);
}

function currency(value: string): string {
  const code = parseCurrency(value);
  if (code === null) throw new InvalidArgumentError("Give a currency's code, such as EUR.");
  return code;
}

function port(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) > 65535)
    throw new InvalidArgumentError("A port is a number up to 65535.");
  return Number(value);
}
