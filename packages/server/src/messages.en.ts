export const problems = {
  "usage.portInUse": [
    "port %{port} is already in use",
    "Stop the program that has it, or pass another --port. --port 0 picks a free one.",
  ],
  "usage.listen": [
    "cannot listen on %{host}, port %{port} (%{code})",
    "--host is an address of this computer. A port below 1024 may need privileges.",
  ],
  "usage.tokenNeeded": [
    "other computers can reach %{host}, so it needs a token",
    "Set VIGENCIA_TOKEN to a long random secret, or pass --token.",
  ],
  "usage.tokenForm": [
    "the token cannot be sent in a header",
    "Use ASCII letters, digits and punctuation, with no spaces.",
  ],
  "usage.token": [
    "the token is missing or wrong",
    "Open the address that `vigencia serve` printed, or send `Authorization: Bearer TOKEN`.",
  ],
  "usage.host": [
    "this server does not answer to that host name",
    "Use the address that `vigencia serve` printed.",
  ],
  "usage.origin": [
    "requests from other sites' pages are refused",
    "Call the API from a program, or from the studio.",
  ],
  "usage.route": [
    "there is no route `%{method} %{path}`",
    "GET /api/openapi.json lists the routes.",
  ],
  "usage.mediaType": ["the body must be JSON", "Send it with `Content-Type: application/json`."],
  "usage.request": ["the request is malformed", "Check its address and its headers."],
  "usage.every": [
    "`every` goes only with a history",
    "Add `from` and `to` to the case, or leave it out.",
  ],
  "usage.readOnly": ["this server is read-only", "Start it without --read-only to save."],
  "usage.amongBundled": [
    "no folder is made among the bundled rulebooks",
    "Start `vigencia serve` from a folder of your own.",
  ],
  "usage.noBatch": ["this file has no such batch", "Start one, and wait for it to finish."],
  "syntax.json": [
    "the body is not valid JSON",
    "Look for a missing quote, comma or bracket. The text must be UTF-8.",
  ],
  "type-mismatch.json": [
    "`%{path}` must be of the JSON type %{wanted}",
    "GET /api/openapi.json describes each request.",
  ],
  "bad-value.request": [
    "`%{path}` cannot have this value",
    "GET /api/openapi.json describes each request.",
  ],
  "bad-value.fileName": [
    "`%{name}` cannot be the name of a rule file or a case",
    "Write NAME.yaml or cases/NAME.yaml, with no other folder.",
  ],
  "duplicate-key.change": ["the draft has `%{name}` twice", "Keep one of the two."],
  "unknown-name.case": ["there is no such case", "Reload the page: the folder may have changed."],
  "unknown-name.upload": ["the server no longer has this file", "Upload it again."],
  "conflict.changed": [
    "%{name} has changed on disk since this draft began",
    "Nothing was saved. Make the change again on the file as it is now.",
  ],
  "conflict.moved": [
    "the law that this draft began from has changed since, in %{ids}",
    "Nothing was saved. Its author must see what changed, and carry the draft over.",
  ],
  "usage.removal": [
    "%{name} cannot be removed",
    "Only a saved case can. A resolution is corrected or repealed.",
  ],
  "conflict.exists": [
    "there is already a file called %{name}",
    "Nothing was saved. Give the new file another name.",
  ],
  "file.named": [
    "a request cannot name a file or a rulebook on the server",
    "Leave out `%{key}`. The rulebook is the one being served, and the values go in the request itself.",
  ],
  "file.outside": [
    "the server uses only plain files inside the rulebook's folder",
    "Move the file there. A hidden file, or a link that leads out of the folder, does not count.",
  ],
  "limit.body": [
    "the request is larger than %{megabytes} MB",
    "Split it, or use the command line.",
  ],
  "limit.items": [
    "`%{path}` has more than %{most} items",
    "Split the request, or use the command line.",
  ],
  "limit.depth": [
    "the body is nested more than %{nesting} levels deep",
    "No request needs that many.",
  ],
  "limit.time": [
    "the work was stopped after %{seconds} s",
    "Ask for less at once, or use the command line.",
  ],
  "limit.size": [
    "the answer is too large for one request",
    "Ask for less at once, or use the command line.",
  ],
  "limit.busy": ["the server has too much work waiting", "Try again in a moment."],
  "internal.server": [
    "Vigencia failed by a fault of its own",
    "Please report it, with what the server printed.",
  ],
  "usage.extended": [
    "%{name} belongs to an extended rulebook, which is read-only here",
    "Amend it or correct it with a new file in this rulebook.",
  ],
  "usage.extends": [
    "a draft cannot change `extends`",
    "Put it back as it was. To change it, edit rulebook.yaml in its folder.",
  ],
  "unknown-name.choice": [
    "`%{name}` is not among this server's rulebooks",
    "Reload the page, and pick one from its list.",
  ],
  "usage.tokenAndUsers": [
    "--token and --users do not go together",
    "With --users each person has a token of their own. Leave out --token.",
  ],
  "usage.usersInside": [
    "%{path} would be taken for a file of the rulebook",
    "Move the file of users out of the rulebook's folder.",
  ],
  "file.usersUnread": [
    "the server cannot read its file of users, so it lets nobody in",
    "Tell whoever runs the server.",
  ],
  "usage.signIn": [
    "the token is missing, wrong or no longer valid",
    "Send your own as `Authorization: Bearer TOKEN`. Whoever runs the server can give you a new one.",
  ],
  "usage.role": ["your role does not allow this", "Ask whoever runs the server."],
  "usage.twoPeople": [
    "nobody may do this alone on this server",
    "To change the rules, submit a draft for another person to approve.",
  ],
  "usage.noUsers": [
    "nobody signs in to this server, so it keeps no drafts",
    "Save the draft, or start the server with --users.",
  ],
  "usage.emptyDraft": ["the draft changes no file", "Make a change, and submit it then."],
  "usage.ownDraft": [
    "nobody decides on their own draft",
    "Another approver must review it. You may withdraw it.",
  ],
  "limit.waiting": [
    "you already have %{most} drafts that await a decision",
    "Withdraw one, or wait for a decision.",
  ],
  "unknown-name.draft": ["there is no such draft", "Pick one from the list of drafts."],
  "conflict.decided": [
    "this draft has already been decided on or withdrawn",
    "Nothing was changed.",
  ],
  "conflict.altered": [
    "the server's copy of this draft is not what was submitted",
    "Nothing was saved. Return it, so that its author submits it again.",
  ],
  "conflict.reviewAgain": [
    "the rulebook has changed since this draft was shown to you",
    "Nothing was saved. Review it again, against the rules as they are now.",
  ],
  "conflict.version": [
    "the rules have changed since this page read them",
    "Nothing was done. Look at the page again with the new rules, and then repeat the action.",
  ],
  "usage.onlyOne": [
    "this server serves only the rulebook that it was started with",
    "To start another, use a studio on your own computer.",
  ],
} as const;

export const phrases = {
  extensionTitle: "%{title}, with changes of its own",
} as const;
