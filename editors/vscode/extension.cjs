// Starts `vigencia lsp` for YAML files. The server leaves alone those that belong to no rulebook.
const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

/** Node hands a shell its words as they are, so one with a space or a sign of cmd.exe needs quotes. */
const quoted = (word) => (/[\s&|<>()^,;=]/.test(word) && !word.includes('"') ? `"${word}"` : word);

exports.activate = () => {
  const words = workspace.getConfiguration("vigencia").get("command");
  // On Windows, what npm installs is a .cmd file, which only a shell starts.
  const options = { shell: process.platform === "win32" };
  const [command, ...args] = options.shell ? words.map(quoted) : words;
  client = new LanguageClient(
    "vigencia",
    "Vigencia",
    { command, args: [...args, "lsp", "--stdio"], options },
    {
      documentSelector: [{ scheme: "file", language: "yaml" }],
      synchronize: { fileEvents: workspace.createFileSystemWatcher("**/*.{yaml,yml,csv,xlsx}") },
    },
  );
  return client.start();
};

exports.deactivate = () => client?.stop();
