import { isBuiltin } from "node:module";
import path from "node:path";
import { findChain, parse, root } from "./import-graph.js";

const SERVER_PACKAGE = /^(@prisma\/|(pg|net-snmp|graphile-worker|pino|server-only)$)/;
const PRISMA_CLIENT = path.join(root, "lib/db/generated/client.ts");

export const importRules = {
  // A ban on direct imports would see only the first step.
  "client-imports": chainRule({
    message:
      "A client component reaches server code: {{chain}}. Use `import type`, pass the data as a prop, or call a server action.",
    appliesTo: ({ directive }) => directive === "use client",
    search: () => ({
      isGoal: ({ specifier, file }) =>
        SERVER_PACKAGE.test(specifier) || isBuiltin(specifier) || file === PRISMA_CLIENT,
      // The browser gets only references to server actions.
      mayEnter: ({ directive }) => directive !== "use server",
    }),
  }),
  // eslint-plugin-import's no-cycle finds the same, but took a fifth of the whole lint.
  "no-cycle": chainRule({
    message:
      "These imports lead back to this file: {{chain}}. Move what both ends need into a file of its own.",
    appliesTo: () => true,
    search: (filename) => ({ isGoal: ({ file }) => file === filename }),
  }),
};

function chainRule({ message, appliesTo, search }) {
  return {
    meta: { type: "problem", schema: [], messages: { found: message } },
    create: (context) => ({
      Program() {
        const { filename, sourceCode } = context;
        const file = parse(filename, sourceCode.text);
        for (const step of appliesTo(file) ? file.imports : []) {
          const chain = findChain(step, search(filename))?.join(" → ");
          if (chain)
            context.report({
              loc: sourceCode.getLocFromIndex(step.position),
              messageId: "found",
              data: { chain },
            });
        }
      },
    }),
  };
}
