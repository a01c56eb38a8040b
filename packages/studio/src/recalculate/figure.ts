import { Decimal } from "@vigencia/dsl";
import { formatDecimal } from "@vigencia/report";
import { language } from "../state/language.js";

export const figure = (value: string | number): string =>
  formatDecimal(new Decimal(value), language.get());
