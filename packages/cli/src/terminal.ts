import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { fail, type Graph, type Language, type Problem, toDiagnostic } from "@vigencia/dsl";
import { problemsText, type Severity, type Style, styleOf, Voice } from "@vigencia/report";
import { problem } from "./messages.js";

/** 0 is done; 1 is done, and the answer is no; 2 could not compute. */
export type Status = 0 | 1 | 2;

/** The language of the environment, by the usual order of its variables. Windows sets none of them. */
function environmentLanguage({ LC_ALL, LC_MESSAGES, LANG }: NodeJS.ProcessEnv): Language {
  const locale =
    LC_ALL ||
    LC_MESSAGES ||
    LANG ||
    (process.platform === "win32" ? Intl.DateTimeFormat().resolvedOptions().locale : "");
  return /^es(?![a-z])/i.test(locale) ? "es" : "en";
}

/** A reader that has left, as a pipe, a socket and Windows each tell it. It wants no more, which is no fault. */
const READER_GONE = ["EPIPE", "ECONNRESET", "EOF"];

/** Writes to standard output or standard error, where that is a terminal. */
export type ToConsole = (descriptor: 1 | 2, text: string) => void;

/** Only Node's own streams speak to a Windows console in its encoding. */
const throughStreams: ToConsole = (descriptor, text) =>
  void (descriptor === 1 ? process.stdout : process.stderr).write(text);

function toFile(descriptor: 1 | 2, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (code === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      else if (READER_GONE.includes(code) || descriptor === 2) return;
      else fail(problem("file.output", { code }));
    }
  }
}

/** Standard output and standard error, for one run of the command. */
export class Terminal {
  readonly language: Language;
  readonly json: boolean;
  readonly style: Style;
  readonly messageStyle: Style;
  /** That of the rulebook which the command has opened. */
  private voice?: Voice;

  /** `--lang` and `--json` are read ahead of the other flags, since even a fault in those must honour them. */
  constructor(
    args: readonly string[],
    readonly toConsole = throughStreams,
  ) {
    const asked = args
      .flatMap((arg, index) =>
        arg === "--lang" ? [args[index + 1]] : arg.startsWith("--lang=") ? [arg.slice(7)] : [],
      )
      .at(-1);
    this.language = asked === "es" || asked === "en" ? asked : environmentLanguage(process.env);
    this.json = args.includes("--json");
    const styleFor = (descriptor: number): Style =>
      styleOf(
        { language: this.language, names: args.includes("--names"), why: args.includes("--why") },
        isatty(descriptor) && !process.env.NO_COLOR && process.env.TERM !== "dumb",
      );
    [this.style, this.messageStyle] = [styleFor(1), styleFor(2)];
  }

  /** From now on, messages name this rulebook's inputs and rules as its reader knows them. */
  speakOf(graph: Graph): Voice {
    return (this.voice = new Voice(graph, this.style));
  }

  /** Prints the answer, as JSON if that was asked for. Only the form that is printed is worked out. */
  answer(data: () => unknown, text: () => string): void {
    if (this.json) this.write(1, JSON.stringify(data(), undefined, 2));
    else this.print(text());
  }

  print(text: string): void {
    if (!this.json) this.write(1, harmless(text, 1));
  }

  tell(text: string): void {
    this.write(2, harmless(text, 2));
  }

  /** In JSON, findings and warnings are part of the answer. */
  remark(problems: readonly Problem[], severity: Severity): void {
    if (!this.json && problems.length > 0)
      this.tell(`\n${problemsText(problems, severity, this.messageStyle, this.voice)}`);
  }

  refuse(problems: readonly Problem[]): void {
    try {
      if (this.json)
        return this.write(
          1,
          JSON.stringify(
            { errors: problems.map((each) => toDiagnostic(each, this.language)) },
            undefined,
            2,
          ),
        );
    } catch {
      // Standard output is itself the trouble, so the message goes the other way.
    }
    this.tell(problemsText(problems, "error", this.messageStyle, this.voice));
  }

  private write(descriptor: 1 | 2, line: string): void {
    (isatty(descriptor) ? this.toConsole : toFile)(descriptor, `${line}\n`);
  }
}

/** Text from a file must not steer the terminal: of control sequences, only our own colours pass. */
function harmless(text: string, descriptor: number): string {
  return text.replace(
    /(\p{Cc})(\[(?:1|2|22|3[12369])m)?/gu,
    (whole, control: string, colour?: string) =>
      control === "\n" || control === "\t" || (control === "\x1b" && colour && isatty(descriptor))
        ? whole
        : ` ${colour ?? ""}`,
  );
}
