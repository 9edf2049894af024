// Sealing text with a key that the browser can use, but never gives out. Browsers offer that only over TLS or on
// localhost; elsewhere these functions throw.

const DATABASE = "crossout";
const KEYS = "keys";
const NONCE_BYTES = 12;

/** @type {<Result>(request: IDBRequest<Result>) => Promise<Result>} */
const done = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @returns {Promise<CryptoKey>} */
async function findOrMakeKey() {
  const fresh = await crypto.subtle.generateKey({ name: "AES-GCM", length: 256 }, false, ["encrypt", "decrypt"]);
  const opening = indexedDB.open(DATABASE);
  opening.onupgradeneeded = () => opening.result.createObjectStore(KEYS);
  const database = await done(opening);
  // In one transaction, so that two tabs agree on a key.
  const store = database.transaction(KEYS, "readwrite").objectStore(KEYS);
  const found = await done(store.get("key"));
  if (!found) await done(store.put(fresh, "key"));
  database.close();
  return found ?? fresh;
}

/** @type {Promise<CryptoKey> | undefined} */
let key;
// Another tab may have erased the key.
addEventListener("storage", () => (key = undefined));

/** @param {Uint8Array} bytes */
export const toBase64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

/** @param {string} text */
export const fromBase64 = (text) => Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));

/** @param {string} text */
export async function seal(text) {
  const iv = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
  key ??= findOrMakeKey();
  const sealed = await crypto.subtle.encrypt({ name: "AES-GCM", iv }, await key, new TextEncoder().encode(text));
  return `${toBase64(iv)} ${toBase64(new Uint8Array(sealed))}`;
}

/** @param {string} text */
export async function unseal(text) {
  const [iv, sealed] = text.split(" ").map(fromBase64);
  key ??= findOrMakeKey();
  return new TextDecoder().decode(await crypto.subtle.decrypt({ name: "AES-GCM", iv }, await key, sealed));
}

export const forgetKey = () => done(indexedDB.deleteDatabase(DATABASE));
