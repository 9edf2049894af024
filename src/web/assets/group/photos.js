// The items' photos: shown only as they come into view, and made small before they are sent.

import { Problem, send } from "../api.js";
import { h } from "../dom.js";
import { say } from "../say.js";
import { passInAddress } from "./links.js";

/** @typedef {import("./calls.js").Group} Group */

const LONGEST_SIDE = 800;
/** Each is tried in turn, until the photo is small enough. */
const QUALITIES = [0.75, 0.5, 0.25];
const MOST_BYTES = 200_000;
/** A browser has six connections to a host, and a pick must never queue behind pictures. */
const AT_ONCE = 3;
const RETRY_MILLISECONDS = 5000;

/** By the text that is new with each photo, its address in this page. @type {Map<string, string>} */
const fetched = new Map();
/** @type {WeakMap<Element, { item: string, tag: string }>} */
const wanted = new WeakMap();
/** Those that are in view, and have no picture yet. @type {Set<HTMLImageElement>} */
const waiting = new Set();
let fetching = 0;

const observer = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!(target instanceof HTMLImageElement)) continue;
      if (isIntersecting) waiting.add(target);
      else waiting.delete(target);
    }
    fetchSome();
  },
  { rootMargin: "300px" },
);

/** @type {(item: string, method: string, body?: Blob) => Promise<Blob>} */
export function photoCall(item, method, body) {
  const { id, token = "" } = passInAddress() ?? {};
  return send(`groups/${id}/items/${encodeURIComponent(item)}/photo`, {
    method,
    body,
    headers: { "group-token": token },
  });
}

function fetchSome() {
  for (const image of waiting) {
    if (fetching >= AT_ONCE) return;
    waiting.delete(image);
    observer.unobserve(image);
    if (image.isConnected) void fetchInto(image);
  }
}

/** @param {HTMLImageElement} image */
async function fetchInto(image) {
  const { item = "", tag = "" } = wanted.get(image) ?? {};
  fetching++;
  try {
    image.src = fetched.get(tag) ?? URL.createObjectURL(await photoCall(item, "GET"));
    fetched.set(tag, image.src);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    if (error.code !== "not_found") setTimeout(() => image.isConnected && observer.observe(image), RETRY_MILLISECONDS);
  } finally {
    fetching--;
    fetchSome();
  }
}

/**
 * Its name always stands beside it, so it needs no words of its own.
 * @type {(group: Group, item: string) => HTMLImageElement | false}
 */
export function photoOf({ photos }, item) {
  if (!Object.hasOwn(photos, item)) return false;
  const image = h("img", { class: "photo", alt: "", decoding: "async", draggable: "false" });
  const known = fetched.get(photos[item]);
  wanted.set(image, { item, tag: photos[item] });
  if (known) image.src = known;
  else observer.observe(image);
  return image;
}

/**
 * A small JPEG, the right way up. It is made from the pixels alone, so where and when it was taken are not in it.
 * @type {(file: Blob) => Promise<Blob>}
 */
export async function shrunk(file) {
  const detail = say("picking_bad_photo");
  const picture = await createImageBitmap(file).catch(() => Promise.reject(new Problem({ detail })));
  const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const [width, height] = [picture.width, picture.height].map((side) => Math.max(1, Math.round(scale * side)));
  const canvas = new OffscreenCanvas(width, height);
  const pen = canvas.getContext("2d");
  if (!pen) throw new Problem({ detail });
  // A JPEG would make black of what is transparent.
  pen.fillStyle = "white";
  pen.fillRect(0, 0, width, height);
  pen.imageSmoothingQuality = "high";
  pen.drawImage(picture, 0, 0, width, height);
  picture.close();
  let photo = file;
  for (const quality of QUALITIES) {
    photo = await canvas.convertToBlob({ type: "image/jpeg", quality });
    if (photo.size <= MOST_BYTES) break;
  }
  return photo;
}
