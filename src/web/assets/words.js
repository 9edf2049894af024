// Numbers, as a visitor reads and types them.

import { isEnglish, language, say } from "./say.js";

const wholes = new Intl.NumberFormat(language);
const POINT = wholes.formatToParts(0.5).find(({ type }) => type === "decimal")?.value ?? ".";
/** The visitor's decimal mark, for `numberOf`. Whoever reads plain English may be used to either. */
export const MARK = POINT === "," ? "comma" : isEnglish ? "" : "point";

/**
 * A number of the API's with every digit, as the visitor's language writes it, and in a currency if there is one.
 * @param {string} digits
 */
export function sum(digits, currency = "", isMoney = currency !== "") {
  const [, sign, whole, fraction] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(digits) ?? [];
  if (!whole) return digits;
  const number =
    wholes.format(BigInt(whole)) + (fraction ? POINT + (isMoney ? fraction.padEnd(2, "0") : fraction) : "");
  if (currency === "") return sign + number;
  return sign + say("sum_of_money", { number, currency, letters: /[\p{L}.]$/u.test(currency) });
}

/** @param {string} digits */
export const negated = (digits) => (digits === "0" ? digits : digits[0] === "-" ? digits.slice(1) : `-${digits}`);

/**
 * The exact total of some numbers of the API's.
 * @param {string[]} numbers
 */
export function total(numbers) {
  const parts = numbers.map((digits) => digits.split("."));
  const places = Math.max(0, ...parts.map(([, fraction = ""]) => fraction.length));
  const units = parts.reduce((all, [whole, fraction = ""]) => all + BigInt(whole + fraction.padEnd(places, "0")), 0n);
  const digits = String(units < 0 ? -units : units).padStart(places + 1, "0");
  const point = digits.length - places;
  return `${units < 0 ? "-" : ""}${digits.slice(0, point)}${`.${digits.slice(point)}`.replace(/\.?0*$/, "")}`;
}

/** @param {number} fraction */
export const percent = (fraction) => say("percentage", { number: sum(String(Number((100 * fraction).toFixed(1)))) });

/**
 * For Explore, which is in English only.
 * @type {(count: number, thing: string) => string}
 */
export const counted = (count, thing) => `${sum(String(count))} ${thing}${count === 1 ? "" : "s"}`;

/**
 * In the largest unit that it is a whole number of.
 * @param {number} seconds
 */
export function duration(seconds) {
  const units = Object.entries({ day: 86_400, hour: 3600, minute: 60, second: 1 });
  const [unit, length] = units.find(([, length]) => seconds % length === 0) ?? units[3];
  return new Intl.NumberFormat(language, { style: "unit", unit, unitDisplay: "long" }).format(seconds / length);
}

/**
 * The exact product of two numbers of the API's.
 * @type {(one: string, other: string) => string}
 */
export function times(one, other) {
  const places = (/** @type {string} */ digits) => digits.split(".")[1]?.length ?? 0;
  return shifted(String(BigInt(one.replace(".", "")) * BigInt(other.replace(".", ""))), -places(one) - places(other));
}

/**
 * A whole number times a power of ten, written out.
 * @type {(whole: string, power: number) => string}
 */
function shifted(whole, power) {
  if (power >= 0) return total([whole + "0".repeat(power)]);
  const digits = whole.replace("-", "").padStart(1 - power, "0");
  return total([`${whole[0] === "-" ? "-" : ""}${digits.slice(0, power)}.${digits.slice(power)}`]);
}

/** A sign with any letters before it, as in US$; or a code, as CHF or kr. */
const CURRENCY = /^(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3}|kr\.?|S?Fr\.?|zł)|(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3}|kr\.?|S?Fr\.?|zł)$/gu;
const MINUS = /^[-−–]/;

/**
 * The currency that was typed with a sum, if any.
 * @param {string} typed
 */
export const currencyIn = (typed) =>
  /\d/.test(typed) ? typed.trim().replace(MINUS, "").match(CURRENCY)?.[0] : undefined;

const CODE = /^[A-Z]{3}$/;

/**
 * One sign for all the ways to write a currency: $ for MXN and for US$. Nothing if it is a word that is not known.
 * @param {string} currency
 */
function signOf(currency) {
  if (!CODE.test(currency))
    return currencyIn(`${currency}1`)
      ?.replace(/^S?Fr\.?/, "CHF")
      .replace(/^[A-Z]+(?=\p{Sc})|\.$/u, "");
  const format = new Intl.NumberFormat("en", { style: "currency", currency, currencyDisplay: "narrowSymbol" });
  return currencyIn(format.format(1))?.replace(/^[A-Z]+(?=\p{Sc})/u, "");
}

/**
 * Whether a sum was typed in a currency that is surely not this one. Nothing is ever converted.
 * @type {(typed: string, currency?: string) => boolean}
 */
export function isForeign(typed, currency = "") {
  const own = currencyIn(typed);
  if (!own || own === currency) return false;
  const [ownSign, sign] = [signOf(own), signOf(currency)];
  if (!ownSign || !sign) return false;
  const areTwoCodes = CODE.test(own) && CODE.test(currency);
  return areTwoCodes || ownSign !== sign;
}

/**
 * The digits of a number as somebody typed it, such as `$50,000`, `-1.250,50` or `2k`; or nothing, if it is none. Only where
 * one mark stands before exactly three digits does it matter which is the decimal `mark`. If that is not known, it parts thousands.
 * @type {(typed: string, mark?: string) => string | undefined}
 */
export function numberOf(typed, mark = "") {
  const inner = typed.trim().replace(/^\((.*)\)$/, "-$1");
  const sum = inner
    .replace(/^[-−–+]/, "")
    .trim()
    .replace(CURRENCY, "")
    .trim()
    // A dash for the cents, as in 1.500,-
    .replace(/(?<=\d)[.,][-–—]{1,2}$/, "");
  const isNegative = MINUS.test(inner) || MINUS.test(sum);
  const [, bare = "", power = "0", thousands] =
    /^([\d.,]+)(?:e([-+]?\d{1,3})|(k))?$/i.exec(
      (MINUS.test(inner) ? sum : sum.replace(MINUS, "")).replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, ""),
    ) ?? [];
  const grouped = /^([1-9]\d{0,2}([.,])(?:\d{2}\2)*\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(bare);
  const plain = /^(\d*)()(?:[.,](\d*))?$/.exec(bare);
  const isDecimal = plain && bare.includes(mark === "comma" ? "," : ".") && mark !== "";
  const [, whole = "", , fraction = ""] = (isDecimal ? plain : (grouped ?? plain)) ?? [];
  const digits = whole.replace(/\D/g, "") + fraction;
  if (!digits) return undefined;
  return shifted(`${isNegative ? "-" : ""}${digits}`, Number(power) + (thousands ? 3 : 0) - fraction.length);
}

/**
 * The same by the visitor's mark, for a figure that nobody else will see and check. Nobody writes 12.5 as 12.500, so that is none.
 * Nor is a sum in another currency than this.
 * @type {(typed: string, currency?: string) => string | undefined}
 */
export function ownNumberOf(typed, currency) {
  const digits = isForeign(typed, currency) ? undefined : numberOf(typed, MARK);
  return digits !== numberOf(typed) && /[.,]\d\d0(?!\d)/.test(typed) ? undefined : digits;
}

/**
 * The same, of a sum of 0 or more.
 * @type {(typed: string, currency?: string) => string | undefined}
 */
export const digitsOf = (typed, currency) => [ownNumberOf(typed, currency)].find((digits) => digits?.[0] !== "-");

/**
 * A number of the API's for a field, so that it is read back the same with this decimal mark.
 * @type {(digits: string, mark: string) => string}
 */
export function written(digits, mark) {
  const isOwn = (mark === "comma") === (MARK === "comma");
  const [whole, fraction] = digits.split(".");
  if (!/^-?\d+$/.test(whole)) return digits;
  const grouped = BigInt(whole.replace("-", "")).toLocaleString(isOwn ? language : mark === "comma" ? "de" : "en");
  const text = `${whole[0] === "-" ? "-" : ""}${grouped}${fraction ? (mark === "comma" ? "," : ".") + fraction : ""}`;
  return mark === "" ? text.replace(/^-?\d{1,3}\.\d{3}$/, "$&0") : text;
}

/** Letters and digits that nobody could have foreseen. */
export const randomText = () =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (number) => number.toString(36)).join("");

/** @param {string[]} cells */
export const csvLine = (cells) => cells.map((cell) => `"${cell.trim().replaceAll('"', '""')}"`).join(",");
