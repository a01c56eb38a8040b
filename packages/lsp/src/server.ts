import { completeInFile } from "@vigencia/analysis";
import { type Language, type Span, VigenciaError } from "@vigencia/dsl";
import { Voice } from "@vigencia/report";
import {
  CodeActionKind,
  type Connection,
  createConnection,
  type Location,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocuments,
  TextDocumentSyncKind,
  type TextEdit,
} from "vscode-languageserver/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";
import { diagnosticsOf, locationOf, type Placed } from "./diagnostics.js";
import { phrase } from "./messages.js";
import { definitionsAt, hoverAt, mentionAt, outlineOf } from "./navigation.js";
import { placesToRename } from "./rename.js";
import { offsetAt, rangeOf } from "./texts.js";
import { type OpenFile, Workspace } from "./workspace.js";

/** Milliseconds in which keystrokes and changes on disk are gathered. */
const PAUSE = 20;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  completionProvider: { triggerCharacters: [".", '"'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

/** Keeps an editor's diagnostics up to date, and answers its questions. */
class Session {
  readonly workspace = new Workspace(() => this.schedule());
  published: readonly Placed[] = [];
  private timer: NodeJS.Timeout | undefined;
  private round = 0;

  constructor(
    private readonly connection: Connection,
    public language: Language,
  ) {}

  schedule(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.publish().catch((error: unknown) => this.connection.console.error(String(error)));
    }, PAUSE);
  }

  /** Answers about an open file, from the rules as they are now. A file that is none of ours gets no answer. */
  async about<Answer>(
    { uri }: TextDocumentIdentifier,
    answer: (file: OpenFile) => Answer | Promise<Answer>,
  ): Promise<Answer | null> {
    const path = this.workspace.texts.pathOf(uri);
    const file = this.workspace.refresh().find((each) => each.path === path);
    try {
      return file ? await answer(file) : null;
    } catch (error) {
      if (!(error instanceof VigenciaError)) throw error;
      const { message, help } = error.problems[0]!;
      throw new ResponseError(
        LSPErrorCodes.RequestFailed,
        [message, help].map((each) => each?.[this.language]).join(". "),
      );
    }
  }

  at<Answer>(
    { textDocument, position }: TextDocumentPositionParams,
    answer: (file: OpenFile, offset: number) => Answer | Promise<Answer>,
  ): Promise<Answer | null> {
    return this.about(textDocument, (file) => answer(file, offsetAt(file.source, position)));
  }

  locate(at: Span, { book }: OpenFile): Location {
    return locationOf(at, book, this.workspace.texts);
  }

  private async publish(): Promise<void> {
    const round = ++this.round;
    const { texts } = this.workspace;
    const files = this.workspace.refresh();
    const found = await diagnosticsOf(files, texts, this.language);
    if (round !== this.round) return;
    const uris = new Set([
      ...[...this.published, ...found].map(({ uri }) => uri),
      ...files.map(({ path }) => texts.uriOf(path)),
    ]);
    this.published = found;
    for (const uri of uris) {
      const diagnostics = found.flatMap((each) => (each.uri === uri ? each.diagnostic : []));
      void this.connection.sendDiagnostics({ uri, diagnostics });
    }
  }
}

function answerQuestions(connection: Connection, session: Session): void {
  const { workspace } = session;
  connection.onHover((asked) =>
    session.at(asked, (file, offset) => hoverAt(file, offset, session.language)),
  );
  connection.onDocumentSymbol(({ textDocument }) =>
    session.about(textDocument, (file) => outlineOf(file, session.language)),
  );
  connection.onDefinition((asked) =>
    session.at(asked, (file, offset) =>
      definitionsAt(file, offset).map((at) => session.locate(at, file)),
    ),
  );
  connection.onReferences((asked) =>
    session.at(asked, (file, offset) => {
      const subject = mentionAt(file, offset);
      return workspace
        .mentionsOf(file.book)
        .filter(({ kind, name }) => kind === subject?.kind && name === subject.name)
        .filter(({ defines }) => asked.context.includeDeclaration || !defines)
        .map(({ at }) => session.locate(at, file));
    }),
  );
  connection.onCompletion((asked) =>
    session.at(asked, ({ source, kind, book: { vocabulary } }, offset) => {
      const voice =
        vocabulary && new Voice(vocabulary, { language: session.language, names: true });
      const found = voice && completeInFile(source, offset, kind, voice);
      const items = found?.options.map(({ label, apply, detail }, index) => ({
        label,
        detail,
        sortText: String(index).padStart(5, "0"),
        textEdit: { range: rangeOf({ source, start: found.from, end: found.to }), newText: apply },
      }));
      return { isIncomplete: true, items: items ?? [] };
    }),
  );
}

function offerEdits(connection: Connection, session: Session): void {
  connection.onPrepareRename((asked) =>
    session.at(asked, (file, offset) => {
      const subject = mentionAt(file, offset);
      return subject && { range: rangeOf(subject.at), placeholder: subject.name };
    }),
  );
  connection.onRenameRequest((asked) =>
    session.at(asked, async (file, offset) => {
      const subject = mentionAt(file, offset);
      const newText = asked.newName.trim().normalize("NFC");
      if (!subject || newText === subject.name) return null;
      const changes: Record<string, TextEdit[]> = {};
      for (const at of await placesToRename(subject, newText, file.book, session.workspace)) {
        const { uri, range } = session.locate(at, file);
        (changes[uri] ??= []).push({ range, newText });
      }
      return { changes };
    }),
  );
  connection.onCodeAction(({ textDocument, range }) =>
    session.published.flatMap(({ uri, diagnostic }) => {
      const { data: edit, range: marked } = diagnostic;
      const isHere =
        uri === textDocument.uri &&
        marked.start.line <= range.end.line &&
        range.start.line <= marked.end.line;
      if (!edit || !isHere) return [];
      const title = phrase("changeTo", { name: edit.newText })[session.language];
      return {
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnostic],
        edit: { changes: { [uri]: [edit] } },
      };
    }),
  );
}

/** Speaks the protocol on standard input and output, and ends the process when the editor does. With no `language`, it takes the editor's. */
export function startLanguageServer(usual: Language, language?: Language): void {
  const connection = createConnection(process.stdin, process.stdout);
  const session = new Session(connection, language ?? usual);
  const documents = new TextDocuments(TextDocument);
  const note = (uri: string, text?: string): void => {
    session.workspace.texts.set(uri, text);
    session.schedule();
  };
  documents.onDidChangeContent(({ document }) => note(document.uri, document.getText()));
  documents.onDidClose(({ document }) => note(document.uri));
  connection.onDidChangeWatchedFiles(() => session.schedule());
  connection.onInitialize(({ locale }) => {
    if (locale && !language) session.language = /^es\b/i.test(locale) ? "es" : "en";
    return { capabilities: CAPABILITIES, serverInfo: { name: "vigencia" } };
  });
  connection.onShutdown(() => session.workspace.close());
  answerQuestions(connection, session);
  offerEdits(connection, session);
  documents.listen(connection);
  connection.listen();
}
