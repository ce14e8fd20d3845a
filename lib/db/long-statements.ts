import type {
  SqlDriverAdapter,
  SqlDriverAdapterFactory,
  SqlQuery,
  SqlQueryable,
  Transaction,
} from "@prisma/driver-adapter-utils";

/** The most values that both databases take in one statement. */
const MOST_VALUES = 32_766;

/**
 * Lets a query hold a list of any length. Prisma's own answer is to cut the list up and run the query for each
 * piece. It refuses to do that for some queries, and for others it loses their order or finds a row twice.
 */
export function withLongStatements(factory: SqlDriverAdapterFactory): SqlDriverAdapterFactory {
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const [begin, info] = [adapter.startTransaction.bind(adapter), adapter.getConnectionInfo?.()];
    adapter.getConnectionInfo = () => ({ supportsRelationJoins: true, ...info, maxBindValues: 2 ** 31 - 1 });
    adapter.startTransaction = async (isolation) => {
      const tx = await begin(isolation);
      return fitting(tx, (work) => work(tx));
    };
    return fitting(adapter, (work) => inTransaction(adapter, work));
  };
  return factory;
}

type Atomically = <Value>(work: (tx: SqlQueryable) => Promise<Value>) => Promise<Value>;

function fitting<Target extends SqlQueryable>(target: Target, atomically: Atomically): Target {
  function inPieces<Result>(
    method: (on: SqlQueryable) => (query: SqlQuery) => Promise<Result>,
    join: (first: Result, next: Result) => Result,
  ): (query: SqlQuery) => Promise<Result> {
    const send = method(target);
    return async (query) => {
      if (query.args.length <= MOST_VALUES) return send(query);
      const rows = splitRows(query);
      if (!rows) return send(foldLists(query));
      return atomically(async (tx) => {
        const results: Result[] = [];
        for (const piece of rows) results.push(await method(tx)(piece));
        return results.reduce(join);
      });
    };
  }
  return Object.assign(target, {
    queryRaw: inPieces(
      (on) => on.queryRaw.bind(on),
      (first, next) => ({ ...first, rows: first.rows.concat(next.rows) }),
    ),
    executeRaw: inPieces(
      (on) => on.executeRaw.bind(on),
      (first, next) => first + next,
    ),
  });
}

async function inTransaction<Value>(
  adapter: SqlDriverAdapter,
  work: (tx: Transaction) => Promise<Value>,
): Promise<Value> {
  const tx = await adapter.startTransaction();
  // One adapter sends these words itself, and the other leaves that to its caller.
  const say = async (sql: string): Promise<unknown> =>
    tx.options.usePhantomQuery || tx.executeRaw({ sql, args: [], argTypes: [] });
  let value: Value;
  try {
    value = await work(tx);
    await say("COMMIT");
  } catch (error) {
    await say("ROLLBACK").catch(() => undefined);
    await tx.rollback();
    throw error;
  }
  await tx.commit();
  return value;
}

/** `IN ($1, $2, …)` becomes `= ANY ($1)`, whose one value is the whole list. */
function foldLists({ sql, args, argTypes }: SqlQuery): SqlQuery {
  const folded: SqlQuery = { sql, args: [...args], argTypes: [...argTypes] };
  const text = sql.replace(/ (NOT )?IN \((\$[$\d, ]+)\)/g, (_, negated: string | undefined, list: string) => {
    const places = list.split(",").map((mark) => Number(mark.trim().slice(1)) - 1);
    folded.args.push(places.map((place) => args[place]));
    folded.argTypes.push({ scalarType: "unknown", ...argTypes[places[0] ?? 0], arity: "list" });
    return ` ${negated ? "<> ALL" : "= ANY"} ($${folded.args.length})`;
  });
  const fitted = renumbered(text, folded);
  if (fitted.args.length > MOST_VALUES)
    throw new RangeError(
      `A query has over ${MOST_VALUES} values outside its lists. Ask with \`in\`, not \`OR\`.`,
    );
  return fitted;
}

/** An insert of many rows becomes several inserts. Null for any other statement. */
function splitRows(query: SqlQuery): SqlQuery[] | null {
  const [, head, list, tail] = /^(INSERT INTO [^$]+? VALUES )\(([$\w,() ]+)\)([^$]*)$/.exec(query.sql) ?? [];
  if (!list) return null;
  const rows = list.split(/\), ?\(/);
  const perPiece = Math.floor(MOST_VALUES / (rows[0] ?? "").split(",").length);
  return Array.from({ length: Math.ceil(rows.length / perPiece) }, (_, piece) => {
    const own = rows.slice(piece * perPiece, (piece + 1) * perPiece);
    return renumbered(`${head}(${own.join("), (")})${tail}`, query);
  });
}

/** A statement with only the values that its text names, numbered from one. */
function renumbered(text: string, from: SqlQuery): SqlQuery {
  const places: number[] = [];
  const sql = text.replace(/\$(\d+)/g, (_, number: string) => `$${places.push(Number(number) - 1)}`);
  return {
    sql,
    args: places.map((place) => from.args[place]),
    argTypes: places.flatMap((place) => from.argTypes[place] ?? []),
  };
}
