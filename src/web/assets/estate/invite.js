// Making a group from the list, for people who will give their values apart; or changing one.

import { busy, parse, post, Problem, send } from "../api.js";
import { button, fill, h, labelled, part, quiet, textField } from "../dom.js";
import { inWords } from "../group/calls.js";
import { keepGroup, linkOf } from "../group/links.js";
import { bodyOf } from "./changing.js";
import { isFilled, takesTurns, usedItems } from "./model.js";
import { obstacleOf } from "./refusals.js";

/** @typedef {import("./request.js").Request} Request */
/** @typedef {import("./changing.js").Changing} Changing */

const NOT_SENT =
  "The values, ranks and limits that this page has for people are not sent. Each person gives their own.";
const OVERTAKEN =
  "The group has changed since you opened this page, so nothing was saved. Open it again in a new tab, and make your changes there.";

/** As its field has it, once it has been changed. @type {string | undefined} */
let typedDeadline;

/** @param {string} time */
function localTime(time) {
  const date = new Date(time);
  return new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 16);
}

/** @type {(request: Request, body: string, keep: () => Promise<void>, signal: AbortSignal) => Promise<string>} */
async function make({ work, terms, estate }, body, keep, signal) {
  const made = parse(await post("groups", body, signal));
  const label = `${terms.title ?? estate.people.map(({ name }) => name).join(", ")} (you organise it)`;
  await keepGroup(made.id, made.organiser, { label });
  work.group = linkOf(made.id, made.organiser);
  await keep();
  return work.group;
}

/** @type {(changing: Changing, body: string) => Promise<string>} */
async function change({ pass }, body) {
  await send(`groups/${pass.id}`, { method: "PUT", body, headers: { "group-token": pass.token } });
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
    if (!deadline.checkValidity())
      throw new Problem({ detail: "Give the deadline both a day and a time, or leave it blank." });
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
        ? OVERTAKEN
        : problem.faults.length > 0
          ? obstacleOf(problem, request).message
          : inWords(problem),
    );
  const words = changing ? "Save the changes" : work.group ? "Make a new group" : "Get a link for each person";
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
  fill(
    part("result"),
    back &&
      h(
        "p",
        {},
        h("a", { href: back }, changing ? "Back to the group" : "Open the group that you made"),
        changing ? ", with no change." : ". Change its list there.",
      ),
    changing
      ? h(
          "p",
          {},
          changing.group.turn
            ? "The turns have started. You can change the time for a turn, the deadline, and the things that nobody has taken. A thing that you change is off everyone’s wish list until they send that again."
            : "Everyone keeps their values, and sees what has changed. They must send them again, unless you change only the title, the deadline or a person’s name. If somebody does not, their value for an item that you change, even only in name, will not count. Whoever you take off the list loses their link and their values.",
        )
      : h(
          "p",
          {},
          takesTurns(work)
            ? "Each person gets a link. Once the group is made, you can add more things, and give each a photo."
            : "Each person gets a link, and fills in the list unseen. You can change the list until the group is closed.",
        ),
    hasFigures && quiet(NOT_SENT),
    labelled("A deadline, after which it can be closed without those who are late", deadline),
    maker,
    message,
  );
}
