// Numbers, as a visitor reads and types them.

/**
 * A number of the API's with every digit, in groups, and in a currency if there is one.
 * @param {string} digits
 */
export function sum(digits, currency = "", isMoney = currency !== "") {
  const [, sign, whole, fraction] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(digits) ?? [];
  if (!whole) return digits;
  const cents = fraction ? `.${isMoney ? fraction.padEnd(2, "0") : fraction}` : "";
  const number = BigInt(whole).toLocaleString("en-US") + cents;
  return sign + (/[\p{L}.]$/u.test(currency) ? `${number} ${currency}` : currency + number);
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
export const percent = (fraction) => `${Number((100 * fraction).toFixed(1))}%`;

/** @type {(count: number, thing: string) => string} */
export const counted = (count, thing) => `${sum(String(count))} ${thing}${count === 1 ? "" : "s"}`;

/**
 * The digits of a sum of 0 or more as somebody typed it, such as `$50,000` or `1.250,50`; or nothing, if it is no
 * such sum. A mark before exactly three digits parts thousands, so show the visitor what came of it.
 * @param {string} typed
 */
export function digitsOf(typed) {
  const bare = typed.replace(/[\s'’]/g, "").replace(/^\p{Sc}|\p{Sc}$/u, "");
  const grouped = /^([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(bare);
  const plain = /^(\d+)()(?:[.,](\d+))?$/.exec(bare);
  const [, whole, , fraction] = grouped ?? plain ?? [];
  if (!whole) return undefined;
  return total([whole.replace(/\D/g, "") + (fraction ? `.${fraction}` : "")]);
}
