// Making a group from the list, for people who will give their values apart; or changing one.

import { busy, parse, post, Problem, send } from "../api.js";
import { button, fill, h, labelled, part, quiet, textField } from "../dom.js";
import { inWords } from "../group/calls.js";
import { keepGroup, linkOf } from "../group/links.js";
import { language, say, saying } from "../say.js";
import { toBase64 } from "../vault.js";
import { bodyOf } from "./changing.js";
import { isFilled, takesTurns, usedItems } from "./model.js";
import { obstacleOf } from "./refusals.js";

/** @typedef {import("./request.js").Request} Request */
/** @typedef {import("./changing.js").Changing} Changing */

/** As its field has it, once it has been changed. @type {string | undefined} */
let typedDeadline;
/** The request for a group that has had no answer yet. Sent again with its key, it makes no second group. */
let unanswered = { body: "", key: "" };

/** @param {string} time */
function localTime(time) {
  const date = new Date(time);
  return new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 16);
}

/** @type {(request: Request, body: string, keep: () => Promise<void>, signal: AbortSignal) => Promise<string>} */
async function make({ work, terms, estate }, body, keep, signal) {
  if (unanswered.body !== body) unanswered = { body, key: toBase64(crypto.getRandomValues(new Uint8Array(18))) };
  const made = parse(await post("groups", body, signal, { "idempotency-key": unanswered.key }));
  unanswered = { body: "", key: "" };
  const label = say("settle_group_label", { title: terms.title ?? estate.people.map(({ name }) => name).join(", ") });
  await keepGroup(made.id, made.organiser, { label });
  work.group = linkOf(made.id, made.organiser);
  await keep();
  return work.group;
}

/** @type {(changing: Changing, body: string) => Promise<string>} */
async function change({ pass }, body) {
  await send(`groups/${pass.id}?language=${language}`, { method: "PUT", body, headers: { "group-token": pass.token } });
  return linkOf(pass.id, pass.token);
}

/**
 * `keep` puts the work on the device, before the page is left.
 * @type {(request: Request, keep: () => Promise<void>, signal: AbortSignal, changing?: Changing) => void}
 */
export function offerGroup(request, keep, signal, changing) {
  const { work } = request;
  const message = h("p", { class: "error", role: "alert" });
  const earlier = changing?.group.deadline;
  const deadline = textField(typedDeadline ?? (earlier ? localTime(earlier) : ""), (text) => (typedDeadline = text), {
    id: "deadline",
    type: "datetime-local",
  });
  const submit = async () => {
    if (!deadline.checkValidity()) throw new Problem({ detail: say("settle_need_deadline") });
    const time =
      typedDeadline === undefined ? earlier : typedDeadline ? new Date(typedDeadline).toISOString() : undefined;
    const body = bodyOf(request, time, changing?.group);
    const link = await (changing ? change(changing, body) : make(request, body, keep, signal));
    onbeforeunload = null;
    location.assign(link);
  };
  const refused = (/** @type {Problem} */ problem) =>
    fill(
      message,
      problem.code === "list_changed"
        ? say("settle_overtaken")
        : problem.faults.length > 0
          ? obstacleOf(problem, request).message
          : inWords(problem),
    );
  const words = changing ? say("settle_save_changes") : say("settle_make_group", { again: work.group !== "" });
  const maker = button({ class: "primary" }, start, words);
  async function start() {
    maker.disabled = true;
    await busy(part("result"), signal, submit, refused);
    maker.disabled = false;
  }
  const hasFigures =
    usedItems(work).some((item) => Object.values(item.values).some(isFilled)) ||
    work.estate.people.some((one) => isFilled(one.cash_limit));
  const back = changing ? linkOf(changing.pass.id, changing.pass.token) : work.group;
  const link = h("a", { href: back }, changing ? say("settle_back_to_group") : say("settle_open_group"));
  const advice = !changing
    ? say("settle_invitation", { turns: takesTurns(work) })
    : changing.group.turn
      ? say("settle_changing_turns")
      : say("settle_changing_values");
  fill(
    part("result"),
    back &&
      h("p", {}, ...(changing ? saying("settle_with_no_change", { link }) : saying("settle_change_there", { link }))),
    h("p", {}, advice),
    hasFigures && quiet(say("settle_not_sent")),
    labelled(say("settle_deadline"), deadline),
    maker,
    message,
  );
}
