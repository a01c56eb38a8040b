import { fail } from "@vigencia/dsl";
import { addUser, removeUser, type Role, ROLES } from "@vigencia/files";
import type { Command } from "../commands/command.js";
import type { Status } from "../terminal.js";
import { phrase, problem } from "./messages.js";

export const users: Command<{ file: string; role?: Role }> = {
  usage: "users <add|remove> <name>",
  summary: phrase("command.users"),
  flags: [
    { usage: "--role <role>", help: phrase("flag.role"), choices: ROLES },
    { usage: "--file <file>", help: phrase("flag.file"), required: true },
  ],
  examples: ["users add ana --role editor --file users.json", "users remove ana --file users.json"],
  async run([action, name = ""], { file, role }, terminal): Promise<Status> {
    const { language } = terminal;
    if (action === "add" && role) {
      const token = await addUser(file, { name, role });
      terminal.answer(
        () => ({ name, role, token }),
        () => token,
      );
      if (!terminal.json) terminal.tell(phrase("userAdded", { name })[language]);
    } else if (action === "remove" && !role) {
      await removeUser(file, name);
      terminal.answer(
        () => ({ name, removed: true }),
        () => phrase("userRemoved", { name })[language],
      );
    } else fail(problem("usage.users", {}));
    return 0;
  },
};
