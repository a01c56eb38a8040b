import { builtinModules } from "node:module";
import js from "@eslint/js";
import regexp from "eslint-plugin-regexp";
import globals from "globals";
import typescript from "typescript-eslint";

/** What each package may import. All of it points toward `dsl`. */
const MAY_IMPORT = {
  dsl: [],
  runtime: ["dsl"],
  report: ["dsl", "runtime"],
  files: ["dsl", "runtime", "report"],
  server: ["dsl", "runtime", "report", "files"],
  analysis: ["dsl", "report"],
  lsp: ["dsl", "runtime", "report", "files", "analysis"],
  studio: ["dsl", "runtime", "report", "analysis", "server"],
  calculator: ["dsl", "runtime", "report"],
  library: ["dsl", "runtime", "report", "files"],
  cli: ["dsl", "runtime", "report", "files", "library", "server", "lsp"],
};

/** These run in a browser unchanged, and read no disk, clock or time zone. */
const PORTABLE = ["dsl", "runtime", "report", "analysis"];

function boundaries([name, allowed]) {
  const portable = PORTABLE.includes(name);
  const patterns = [
    {
      regex: `^@vigencia/(?!(${allowed.join("|") || "$."})$)`,
      message: "Imports point one way, and only at a package's index.",
    },
    { regex: "^\\.\\./.*/src/", message: "Import another package by its name." },
    ...(portable
      ? [
          {
            regex: `^(node:|(${builtinModules.join("|")})$)`,
            message: "This package uses no Node module.",
          },
        ]
      : []),
  ];
  const portability = {
    "no-restricted-globals": [
      "error",
      "process",
      "Buffer",
      "require",
      "__dirname",
      "fetch",
      "performance",
      "Intl",
    ],
    "no-restricted-syntax": [
      "error",
      {
        selector:
          "NewExpression[callee.name='Date'][arguments.length=0], MemberExpression[object.name='Date'][property.name='now']",
        message: "This package reads no clock.",
      },
      {
        selector: "ImportExpression[source.value=/^node:/]",
        message: "This package uses no Node module.",
      },
    ],
  };
  return {
    files: [`packages/${name}/src/**`],
    rules: { "no-restricted-imports": ["error", { patterns }], ...(portable && portability) },
  };
}

export default typescript.config(
  { ignores: ["dist", "docs/api", "**/*.generated.js"] },
  js.configs.recommended,
  {
    // Users' text may be long and of any shape, so no pattern may take more than linear time on it.

    plugins: { regexp },
    rules: {
      "regexp/no-super-linear-backtracking": ["error", { report: "potential" }],
      "regexp/no-super-linear-move": ["error", { report: "potential" }],
    },
  },
  { files: ["**/*.js", "**/*.cjs"], languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts", "**/*.tsx"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-eval": "error",
      "no-new-func": "error",
    },
  },
  {
    // A `default` would take a new kind of node, type or value in silence.
    files: ["packages/**/*.ts", "packages/**/*.tsx"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { allowDefaultCaseForExhaustiveSwitch: false, considerDefaultExhaustiveForUnions: false },
      ],
    },
  },
  ...Object.entries(MAY_IMPORT).map(boundaries),
);
