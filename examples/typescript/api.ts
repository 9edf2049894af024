// What the app and the tour of the routes share: a client, and answers that must have gone well.

import createClient from "openapi-fetch";
import type { paths } from "./schema.js";

export const baseUrl = process.argv[2] ?? "http://localhost:8080";
export const client = createClient<paths, `application/${string}json`>({ baseUrl });

export async function must<Data>(call: Promise<{ data?: Data; error?: unknown; response: Response }>): Promise<Data> {
  const { data, error, response } = await call;
  if (!response.ok) throw new Error(`${response.status} ${JSON.stringify(error)}`);
  return data as Data;
}

/** The parameters of a request to a group. */
export const pass = <More extends object>(id: string, token: string, more?: More) => ({
  params: { path: { id, ...(more as More) }, header: { "Group-Token": token } },
});
