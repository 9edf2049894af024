// The service's messages and numbers, as a visitor should read them.

const LAY_WORDS = new Map([
  ["morsel", "item"],
  ["morsels", "items"],
  ["a morsel", "an item"],
  ["utility", "value"],
  ["utilities", "values"],
  ["player", "person"],
  ["players", "people"],
  ["players'", "people's"],
  ["dinner", "table"],
]);

/**
 * Changes a message, but not the visitor's own words that it quotes.
 * @type {(text: string, change: (text: string) => string) => string}
 */
function outsideQuotes(text, change) {
  const quotes = text.match(/"[^"]*"/g) ?? [];
  return change(text.replace(/"[^"]*"/g, (_, at) => `"${text.slice(0, at).split('"').length >> 1}"`)).replace(
    /"(\d+)"/g,
    (_, index) => quotes[index],
  );
}

/**
 * A message without the advice on parameters, which is for programmers.
 * @param {string} text
 */
export const withoutParameters = (text) =>
  outsideQuotes(text, (text) =>
    text
      .split(/(?<=[.?]) /)
      .map((sentence) => sentence.replace(/[,;] or[, ].*`.*/, "."))
      .filter((sentence) => !sentence.includes("`"))
      .join(" "),
  );

/**
 * The same in words of items and people.
 * @param {string} text
 */
export const lay = (text) =>
  outsideQuotes(withoutParameters(text), (text) =>
    text.replace(/\b(?:a morsel\b|players'|[a-z]+\b)/g, (word) => LAY_WORDS.get(word) ?? word),
  );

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
