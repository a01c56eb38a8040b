// Edits to the data of a YAML or JSON file, which leave it well formed.
import { edgeLike, edgeValue, mutateList, mutateText } from "./text.js";

const isNested = (value) => typeof value === "object" && value !== null;

/** Every value within `data`, with what holds it and the key that that one is under. */
function placesIn(data, under = "") {
  if (!isNested(data)) return [];
  return Object.entries(data).flatMap(([key, value]) => {
    const role = Array.isArray(data) ? `${under}[]` : key;
    return [{ holder: data, key, role, value }, ...placesIn(value, role)];
  });
}

/** The parts of some samples, to be grafted where the same key, or a neighbour of it, stands. */
export function stockOf(samples) {
  const stock = new Map();
  for (const place of samples.flatMap((sample) => placesIn(sample))) {
    if (!stock.has(place.role)) stock.set(place.role, []);
    stock.get(place.role).push(place);
  }
  return stock;
}

// Plain assignment would lose the key `__proto__`.
const put = (holder, key, value) =>
  Object.defineProperty(holder, key, {
    value: structuredClone(value),
    enumerable: true,
    writable: true,
    configurable: true,
  });

/** A changed copy of `sample`. `strangers` are values of other shapes, to stand anywhere. */
export function mutateData(sample, random, stock, strangers = [[], {}, ""]) {
  const data = structuredClone(sample);
  const places = placesIn(data);
  if (places.length === 0) return data;
  const { holder, key, role, value } = random.pick(places);
  const texts = places.filter((place) => typeof place.value === "string");
  const leaf = random.pick(texts) ?? { holder, key, value: "" };
  const kin = random.pick(stock.get(role) ?? places);
  const remove = () => (Array.isArray(holder) ? holder.splice(key, 1) : delete holder[key]);
  const reshape = (novel) =>
    Array.isArray(holder)
      ? holder.splice(0, Infinity, ...mutateList(holder, random, () => structuredClone(kin.value)))
      : novel();
  const someKey = () => (random.chance(0.5) ? edgeLike(key, random) : random.pick(places).key);
  random.either(
    remove,
    () => put(holder, key, kin.value),
    () => put(holder, key, random.pick(places.filter((each) => each.role === role)).value),
    () => reshape(() => put(holder, ...random.pick(Object.entries(kin.holder)))),
    () => reshape(() => put(holder, ...random.pick(Object.entries(kin.holder)))),
    () => reshape(() => (random.chance(0.5) && remove(), put(holder, someKey(), value))),
    () => put(leaf.holder, leaf.key, edgeLike(leaf.value, random)),
    () => put(leaf.holder, leaf.key, mutateText(leaf.value, random)),
    () => {
      const other = random.pick(places).value;
      put(holder, key, random.pick([...strangers, [value], other, edgeValue(random)]));
    },
  );
  return data;
}
