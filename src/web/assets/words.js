// The service's numbers, as a visitor should read them.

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
