import { scratch } from "../support/command.js";
import { WATER } from "../server/support.js";

/** The starter's tariff, with its case of 22 m3 in January 2025, beside a file of rows. 10 m3 cost 13.50 in 2025. */
export const water = (rows, more = {}) => scratch({ ...WATER, "rows.csv": rows, ...more });

/** A made-up rulebook of these rules, in the folder `book`. */
export const rulebook = (rules, inputs = "use: {}") => ({
  "book/rulebook.yaml": `format: 1\nname: made-up\nget: [total]\ninputs:\n  ${inputs}\nrules:\n  ${rules}\n`,
});

export const GAS = "--rules co-gas --set variable_charge=1000 --set fixed_charge=0";

/** A command's exit status, and the codes of its errors. */
export const refusalOf = ({ status, data }) => [status, ...data.errors.map(({ code }) => code)];

export const settingsOf = ({ assumptions = [] }) => assumptions.map(({ setting }) => setting);
