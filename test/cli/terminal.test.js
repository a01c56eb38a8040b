import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { WATER } from "../support/rulebooks.js";

const COMMANDS = ["run", "explain", "check", "test", "timeline", "show", "init"];

describe("help", () => {
  test("lists every command", () => {
    const { status, stdout } = scratch().vigencia("--help");
    expect(status).toBe(0);
    for (const command of COMMANDS) expect(stdout).toMatch(new RegExp(`^  ${command} `, "m"));
  });

  test.each(COMMANDS)("of %s has an example", (command) => {
    const { status, stdout } = scratch().vigencia(`${command} --help`);
    expect(status).toBe(0);
    expect(stdout).toContain(`Examples:\n  vigencia ${command} `);
  });

  test.each(["--help", "run --help", "--version"])("%s --json is one object", (line) => {
    expect(scratch().json(line)).toMatchObject({ status: 0, data: { text: expect.any(String) } });
  });
});

test.each([
  ["rnu", "Did you mean `run`?"],
  ["run --stirct", "Did you mean `--strict`?"],
  ["run bill.yaml other.yaml", "too many arguments"],
  ["run bill.yaml --set consumption", "NAME=VALUE"],
  ["run bill.yaml --lang fr", "en, es"],
  ["run bill.yaml --on 2024-03 --from 2024-01 --to 2024-02", "one or the other"],
  ["run bill.yaml --every year", "--from"],
  ["explain bill.yaml --depth deep", "whole number"],
])("%s is a usage error", (line, advice) => {
  const { status, data } = scratch(WATER).json(line);
  expect([status, data.errors[0].code]).toEqual([2, "usage"]);
  expect(`${data.errors[0].message} ${data.errors[0].help}`).toContain(advice);
});

describe("language", () => {
  const [ENGLISH, SPANISH] = [/Total to pay +1,020\.5 +USD/, /Total a pagar +1\.020,5 +USD/];

  test.each([
    ["run bill.yaml --lang es", {}, SPANISH],
    ["--lang es run bill.yaml", {}, SPANISH],
    ["run bill.yaml", { LANG: "es_CO.UTF-8" }, SPANISH],
    ["run bill.yaml", { LANG: "de_DE.UTF-8" }, ENGLISH],
    ["run bill.yaml", { LANG: "es_CO.UTF-8", LC_ALL: "C" }, ENGLISH],
    ["run bill.yaml --lang en", { LANG: "es_CO.UTF-8" }, ENGLISH],
  ])("%s with %o", (line, variables, wanted) => {
    expect(scratch(WATER).vigencia(line, variables).stdout).toMatch(wanted);
  });

  test("changes JSON's messages, but not its codes or figures", () => {
    const { json } = scratch(WATER);
    const both = (line) => ["en", "es"].map((lang) => json(`${line} --lang ${lang}`).data);
    const [english, spanish] = both("run absent.yaml").map(({ errors }) => errors[0]);
    expect(spanish.code).toBe(english.code);
    expect(spanish.message).not.toBe(english.message);
    expect(both("run bill.yaml").map(({ results }) => results.total.value)).toEqual([
      "1020.5",
      "1020.5",
    ]);
  });
});

test.each(["explain bill.yaml --set consumption=101", "check water", "run absent.yaml"])(
  "%s has no colour when piped",
  (line) => {
    const { stdout, stderr } = scratch(WATER).vigencia(line, { TERM: "xterm-256color" });
    expect(stdout + stderr).not.toBe("");
    expect(stdout + stderr).not.toContain("\x1b");
  },
);

test.each([
  ["2024-06-30", "Total to pay = 1,020.5"],
  ["2024-07-01", "Total to pay = 1,040.5"], // B's first day
])("the time zone changes nothing on %s", (day, total) => {
  const { vigencia } = scratch(WATER);
  const [utc, ...others] = ["UTC", "America/Bogota", "Pacific/Auckland"].map((TZ) =>
    vigencia(`explain bill.yaml --on ${day}`, { TZ }),
  );
  expect(utc.stdout).toContain(`water on ${day}`);
  expect(utc.stdout).toContain(total);
  expect(others).toEqual([utc, utc]);
});
