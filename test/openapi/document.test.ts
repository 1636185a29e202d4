import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { openApiDocument } from "@/app/api/v1/openapi";
import { operationsOf } from "@/lib/openapi/document";

const OPERATIONS = operationsOf(openApiDocument());
const NAMES = OPERATIONS.map(({ method, path }) => `${method} ${path}`);
const OLT = "/olts/{name}";

/** What each server action does, as an operation of the API. Null for what has no meaning to a token. */
const OPERATION_OF_ACTION: Record<string, string | null> = {
  acknowledge: "POST /events/acknowledge",
  addOlt: "POST /olts",
  cancelChange: "POST /changes/{id}/cancel",
  confirmPorts: "POST /customers/confirm-ports",
  createEvent: "POST /ppv-events",
  createPackage: "POST /packages",
  createToken: "POST /tokens",
  createUser: "POST /users",
  deleteChannel: "DELETE /channels/{address}",
  deletePackage: "DELETE /packages/{name}",
  editOlt: `PATCH ${OLT}`,
  editTrapSettings: "PATCH /events/intake",
  editUser: "PATCH /users/{id}",
  extendEvent: "POST /ppv-events/{id}/extend",
  forecastPackage: "POST /packages/{name}/forecast",
  forgetTuning: `POST ${OLT}/forget-tuning`,
  getChange: "GET /changes/{id}",
  listEntries: "GET /channels",
  listPlacementOptions: "GET /placement-options",
  matchAccounts: "POST /customers/match-accounts",
  pauseOlt: `POST ${OLT}/pause`,
  previewChange: "POST /changes",
  readoptOlt: `POST ${OLT}/readopt`,
  readTrapSwitch: `POST ${OLT}/traps/refresh`,
  refreshSystem: `POST ${OLT}/system/refresh`,
  releaseChange: "POST /changes/{id}/release",
  releaseOlt: `POST ${OLT}/release`,
  removeOlt: `DELETE ${OLT}`,
  repairDenied: "POST /events/{id}/repair",
  resumeOlt: `POST ${OLT}/resume`,
  revokeToken: "DELETE /tokens/{id}",
  setTrapSwitch: `PATCH ${OLT}/traps`,
  submitChange: "POST /changes",
  suggestInterfaces: `GET ${OLT}/interfaces/suggestions`,
  syncOlt: `POST ${OLT}/sync`,
  testConnection: "POST /connection-tests",
  // A person's own session.
  changePassword: null,
  setup: null,
  signIn: null,
  signOut: null,
  // Plays with the demo's reference OLTs.
  lab: null,
};

function sourcesIn(folder: string) {
  const root = path.join(import.meta.dirname, "../..", folder);
  return readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => ({
      file: file.replaceAll(path.sep, "/"),
      text: readFileSync(path.join(root, file), "utf8"),
    }));
}

const exportsOf = (text: string) =>
  [...text.matchAll(/^export (?:const|(?:async )?function) (\w+)/gm)].map(([, name]) => name);

test("the document has every method of every route file", () => {
  const inSource = sourcesIn("app/api/v1")
    .filter(({ file }) => /\/route\.tsx?$/.test(file))
    .flatMap(({ file, text }) => {
      const url = path.posix.dirname(file).replaceAll("[", "{").replaceAll("]", "}");
      return exportsOf(text).map((method) => `${method} /${url}`);
    });
  expect(NAMES.toSorted()).toEqual(inSource.toSorted());
});

test("every operation has a summary and an id of its own, and an example of any JSON body", () => {
  expect(new Set(OPERATIONS.map(({ summary }) => summary)).size).toBe(OPERATIONS.length);
  expect(new Set(OPERATIONS.map(({ operationId }) => operationId)).size).toBe(OPERATIONS.length);
  for (const { summary, path, parameters, requestBody } of OPERATIONS) {
    const json = requestBody?.content["application/json"];
    if (json) expect(json.example, summary).toBeDefined();
    const inPath = parameters.filter((parameter) => parameter.in === "path").map(({ name }) => `{${name}}`);
    expect(inPath.toSorted(), summary).toEqual((path.match(/\{\w+\}/g) ?? []).toSorted());
  }
});

test("whatever a server action does, an operation does", () => {
  const actions = ["app", "components"]
    .flatMap(sourcesIn)
    .filter(({ text }) => text.startsWith('"use server"'))
    .flatMap(({ text }) => exportsOf(text).map((name) => name.replace(/Action$/, "")));
  expect(Object.keys(OPERATION_OF_ACTION).toSorted()).toEqual(actions.toSorted());
  expect(Object.values(OPERATION_OF_ACTION).filter((name) => name && !NAMES.includes(name))).toEqual([]);
});
