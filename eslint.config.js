import nextVitals from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";
import { noCircles } from "./lib/testing/no-circles.js";

const TESTS = ["**/*.test.ts", "e2e/**", "lib/testing/**"];
const CORE = [
  "market",
  "rulebook",
  "engine",
  "events",
  "history",
  "analysis",
  "wording",
  "intake",
  "snapshot",
];

/** Which folders of `lib` each may import. docs/architecture.md says what each is for. */
const MAY_IMPORT = {
  market: [],
  rulebook: ["market"],
  builder: ["market", "rulebook"],
  engine: ["market", "rulebook"],
  wording: ["market", "rulebook", "engine", "events", "analysis", "intraday"],
  events: ["market", "rulebook", "engine"],
  history: ["market", "rulebook", "engine", "events", "levels", "wording"],
  analysis: ["market", "rulebook", "engine", "events", "history"],
  intake: ["market"],
  levels: ["market"],
  intraday: ["market", "rulebook"],
  snapshot: ["market", "rulebook", "engine", "wording", "intake"],
  diagnostics: [],
  db: ["diagnostics"],
  jobs: ["db", "diagnostics"],
  ledger: ["db"],
  compute: ["ledger"],
  exports: ["market", "rulebook", "engine", "events", "wording", "levels", "ledger"],
  governance: [...CORE, "intraday", "levels", "db", "ledger", "compute", "exports", "versions"],
  versions: [...CORE, "history", "levels", "ledger", "compute", "exports", "governance", "setup"],
  evidence: [...CORE, "levels", "ledger", "compute", "exports", "governance", "versions"],
  demo: [...CORE, "builder", "intraday", "governance"],
  queries: [
    ...CORE,
    "intraday",
    "levels",
    "db",
    "ledger",
    "compute",
    "exports",
    "governance",
    "evidence",
    "versions",
    "demo",
  ],
  papers: [
    ...CORE,
    "levels",
    "compute",
    "ledger",
    "exports",
    "governance",
    "evidence",
    "versions",
    "queries",
  ],
  api: [...CORE, "papers", "intraday", "levels", "exports", "governance", "queries", "server", "auth"],
  server: [
    ...CORE,
    "compute",
    "db",
    "ledger",
    "exports",
    "governance",
    "demo",
    "setup",
    "diagnostics",
    "jobs",
    "notify",
    "queries",
  ],
  notify: [...CORE, "db", "diagnostics", "ledger", "governance", "jobs"],
  backup: ["db", "ledger", "governance", "wording"],
  auth: ["diagnostics", "governance", "server"],
  cli: [
    ...CORE,
    "compute",
    "levels",
    "ledger",
    "evidence",
    "governance",
    "queries",
    "papers",
    "server",
    "setup",
    "diagnostics",
    "notify",
    "backup",
  ],
  setup: [],
};

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const barred = [...Object.keys(MAY_IMPORT), "app", "components", "testing"].filter(
    (other) => other !== folder && !allowed.includes(other),
  );
  const patterns = [
    {
      regex: `^(@/(lib/)?|(\\.\\./)+)(${barred.join("|")})/`,
      message: `lib/${folder} may import only: ${allowed.join(", ") || "nothing"}.`,
    },
  ];
  if (
    ["market", "engine", "events", "history", "analysis", "wording", "levels", "intraday"].includes(folder)
  ) {
    patterns.push({
      regex: "^(node:|next|react|@prisma)|rulebook-library",
      message: "The engine does no I/O and knows no framework.",
    });
  }
  return {
    files: [`lib/${folder}/**`],
    ignores: TESTS,
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
});

export default defineConfig([
  globalIgnores([
    ".next",
    "dist",
    "frozen",
    "lib/db/generated",
    "groundwork-data",
    "test-results",
    "playwright-report",
    "next-env.d.ts",
  ]),
  // The rules for React and Next are slow, and have nothing to say of code that draws no page.
  { files: ["app/**/*.{ts,tsx}", "components/**/*.{ts,tsx}", "**/*.tsx"], extends: [nextVitals] },
  tseslint.configs.strict,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-misused-promises": "error",
      "@typescript-eslint/no-unsafe-assignment": "error",
      "@typescript-eslint/no-unsafe-return": "error",
    },
  },
  ...layers,
  {
    files: ["{app,components,lib}/**/*.{ts,tsx,js}"],
    ignores: TESTS,
    plugins: { groundwork: { rules: { "no-circles": noCircles } } },
    rules: { "groundwork/no-circles": "error" },
  },
  {
    // The folders left out run only in the command line's bundle.
    files: ["lib/**", "app/**"],
    ignores: [...TESTS, "lib/{backup,cli,jobs,setup}/**", "lib/market/known-error.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: ":matches(ClassDeclaration, ClassExpression)[superClass.name=/Error$/]",
          message: "Extend knownError(name), or instanceof fails between the server's bundles.",
        },
      ],
    },
  },
  {
    files: ["lib/engine/**"],
    ignores: TESTS,
    rules: {
      "no-restricted-globals": ["error", "Date", "process", "fetch", "performance"],
      "no-restricted-properties": ["error", { object: "Math", property: "random" }],
    },
  },
  {
    files: ["app/**", "components/**"],
    ignores: ["components/shell/address-state.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        ...[
          { name: "next/navigation", importNames: ["useSearchParams"] },
          { name: "nuqs/adapters/next/app" },
        ].map((path) => ({
          ...path,
          message: "The router's query lags behind the address. Use useQueryState.",
        })),
      ],
    },
  },
]);
