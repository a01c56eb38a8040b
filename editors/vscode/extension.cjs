// Starts `vigencia lsp` for YAML files. The server leaves alone those that belong to no rulebook.
const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const [command, ...args] = workspace.getConfiguration("vigencia").get("command");
  // On Windows, what npm installs is a .cmd file, which only a shell starts.
  const options = { shell: process.platform === "win32" };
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
