// A table as an XLSX file, and edits to its XML and to the archive around that.
import { strFromU8, unzipSync } from "fflate";
import { archive, date, percent, workbook } from "../../files/support.js";
import { edgeValue, mutateBytes, mutateList, mutateText, NUMBERS } from "./text.js";

const FORMATS = ["mmm\\-yy", "0.0%", "000", "h:mm", "@"];
const TYPES = ["s", "b", "d", "e", "n", "str", "inlineStr"];
const TAGS = [
  ...["<row>", "</row>", "<row/>", "<c>", "<c/>", "<v/>", "<f>A1</f>", "<rPh/>", "<si/>"],
  ...["<![CDATA[1]]>", "&#0;", "&amp;", "_x0000_", "_xD800_", "<!DOCTYPE a>", "<c><v>1</v></c>"],
];
const REFERENCES = [
  "A1",
  "A0",
  "XFD1",
  "XFE2",
  "ZZZZZZZZ1",
  "a",
  "1048577",
  "1.5",
  "1e17",
  "Infinity",
];

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function cellOf(text, random, strings) {
  if (text === "") return null;
  if (random.chance(0.01))
    return {
      xml: `<v>${random.pick(NUMBERS)}</v>`,
      attributes: `t="${random.pick(TYPES)}" s="${random.below(9)}"`,
    };
  if (/^\d{4}-\d\d(-\d\d)?$/.test(text) && Date.parse(text))
    return date(Date.parse(text) / 86_400_000 + 25_569);
  if (/^[\d.]+%$/.test(text)) return percent(parseFloat(text) / 100);
  if (/^-?[\d.]+(e-?\d+)?$/.test(text)) return { xml: `<v>${text}</v>` };
  if (random.chance(0.5)) return escaped(text);
  const index = strings.push(`<si><t>${escaped(text)}</t></si>`) - 1;
  return { xml: `<v>${index}</v>`, attributes: 't="s"' };
}

function mutateXml(xml, random) {
  const replaceOne = (pattern, novel) => {
    const found = random.pick([...xml.matchAll(pattern)]);
    if (!found) return xml;
    return xml.slice(0, found.index) + novel(found[0]) + xml.slice(found.index + found[0].length);
  };
  const value = () => (random.chance(0.5) ? random.pick(REFERENCES) : edgeValue(random));
  return random.either(
    () => replaceOne(/(?<==")[^"]*/g, value),
    () => replaceOne(/(?<=<[vt]>)[^<]*/g, value),
    () => replaceOne(/ [\w:]+="[^"]*"/g, () => ""),
    () =>
      replaceOne(/<\w[^<>]*\/>|<(c|row|si)\b.{0,2000}?<\/\1>/g, (all) =>
        random.pick(["", all + all]),
      ),
    () => mutateList(xml.split(/(?=<)/), random, () => random.pick(TAGS)).join(""),
    () => mutateText(xml, random),
  );
}

/** The bytes of a workbook of `rows`: as it should be, or changed within or without. */
export function workbookOf(rows, random) {
  const strings = [];
  const Datos = rows.map((cells) =>
    cells.slice(0, 26).map((cell) => cellOf(cell, random, strings)),
  );
  const sheets = random.chance(0.8) ? { Datos } : { Notas: [["Léame"]], Datos };
  const whole = workbook(sheets, {
    strings: strings.join(""),
    formats: FORMATS,
    from1904: random.chance(0.05),
    level: 0,
  });
  const parts = Object.fromEntries(
    Object.entries(unzipSync(whole)).map(([path, bytes]) => [path, strFromU8(bytes)]),
  );
  const path = random.chance(0.6) ? "xl/0.xml" : random.pick(Object.keys(parts));
  if (random.chance(0.03)) delete parts[path];
  else if (random.chance(0.6))
    parts[path] = random.repeat(parts[path], (xml) => mutateXml(xml, random));
  const bytes = archive(parts, random.pick([0, 1]));
  if (random.chance(0.85)) return bytes;
  // The archive's directory, at its end, is what our own code reads.
  const start = random.pick([0, bytes.indexOf("PK\x01\x02"), bytes.length - 22]);
  return Buffer.concat([bytes.subarray(0, start), mutateBytes(bytes.subarray(start), random)]);
}
