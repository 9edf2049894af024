// The pages' calls and their catalogue have the same messages, with the same arguments.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import ts from "typescript";
import { serve } from "./harness.js";

const url = await serve();
const WEB = new URL("../../src/web/", import.meta.url);
const catalogue = async (tag) => (await fetch(`${url}/assets/words/${tag}.json`)).json();
const sources = (ending) =>
  readdirSync(WEB, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => [name, readFileSync(new URL(name, WEB), "utf8")]);

const argsOf = (pattern) =>
  pattern.flatMap((part) => (part.on ? [part.on, ...Object.values(part.variants).flatMap(argsOf)] : (part.arg ?? [])));
const signature = (id, names) => `${id}(${[...new Set(names)].filter((name) => name !== "region").sort()})`;

function callsIn([name, text]) {
  const calls = [];
  const visit = (node) => {
    if (ts.isCallExpression(node) && ["say", "saying"].includes(node.expression.text)) {
      const [id, args] = node.arguments;
      const names = args ? args.properties?.map((arg) => arg.name?.text) : [];
      const isPlain = ts.isStringLiteral(id) && names?.every(Boolean);
      calls.push(isPlain ? signature(id.text, names) : `${name}: not written out`);
    }
    ts.forEachChild(node, visit);
  };
  if (name !== "assets/say.js") visit(ts.createSourceFile(name, text, ts.ScriptTarget.Latest));
  return calls;
}

test("no message or argument is missing or unused", async () => {
  const known = Object.entries(await catalogue("en")).map(([id, pattern]) => signature(id, argsOf(pattern)));
  const pages = ["", "settle", "rent", "group", "draft", "explore"].map(async (path) =>
    (await fetch(`${url}/${path}`)).text(),
  );
  const markup = [...(await Promise.all(pages)).join().matchAll(/data-(?:say|label|name)="(\w+)"/g)];
  const used = new Set([...sources(".js").flatMap(callsIn), ...markup.map(([, id]) => `${id}()`), "no_script()"]);
  // The service has words.ftl too, and uses more of it.
  const shared = readFileSync(new URL("../language/en/words.ftl", WEB), "utf8");
  const isShared = (one) => shared.includes(`\n${one.split("(")[0]} =`);
  assert.deepEqual(
    {
      missing: [...used].filter((one) => !known.includes(one)),
      unused: known.filter((one) => !used.has(one) && !isShared(one)),
    },
    { missing: [], unused: [] },
  );
});

test("each language that is offered reaches the browser whole", async () => {
  const [, tags] = /data-tags="(.*?)"/.exec(await (await fetch(url)).text());
  const english = await catalogue("en");
  for (const tag of tags.split(" ")) {
    const own = await catalogue(tag);
    const isLike = (id) => own[id] && argsOf(own[id]).every((arg) => [...argsOf(english[id]), "region"].includes(arg));
    assert.deepEqual(
      Object.keys(english).filter((id) => !isLike(id)),
      [],
      tag,
    );
  }
});
