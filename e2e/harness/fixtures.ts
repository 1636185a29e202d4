import { test as base, expect } from "@playwright/test";
import { startAgent, type Agent, type AgentOptions } from "@/lib/agent/start-agent";
import { openSession, uniqueName, type Account, type Role } from "./accounts";
import { openApi, type Api } from "./api";

export { expect };

export const V2C = { version: "2c", readCommunity: "public", writeCommunity: "private" } as const;

export type TestOlt = { name: string; agent: Agent };

type Fixtures = {
  /** Who the page is signed in as; null for nobody. Set it with `test.use`. */
  role: Role | null;
  /** Signs the page in as this worker's user of that role. Tests share these users, so leave them as they are. */
  signInAs: (role: Role) => Promise<Account>;
  /** Starts a reference OLT that the console does not know. */
  startOlt: (options?: AgentOptions) => Promise<Agent>;
  /** Starts a reference OLT, adds it to the console and syncs it. It is removed after the test. */
  addOlt: (options?: AgentOptions & { settings?: object }) => Promise<TestOlt>;
  /** The result of `addOlt()`: 6 customers and 10 channels. */
  olt: TestOlt;
  /** Any error in the browser's console fails the test, unless this was called with a pattern for it. */
  allowConsoleError: (pattern: RegExp) => void;
};

type WorkerFixtures = {
  /** With an admin's token. */
  api: Api;
  sessions: Map<Role, Awaited<ReturnType<typeof openSession>>>;
};

export const test = base.extend<Fixtures, WorkerFixtures>({
  baseURL: ({}, use) => use(process.env.E2E_BASE_URL),
  api: [({}, use) => use(openApi(process.env.E2E_TOKEN ?? "")), { scope: "worker" }],
  sessions: [({}, use) => use(new Map()), { scope: "worker" }],
  role: ["admin", { option: true }],

  signInAs: ({ browser, context, api, sessions }, use) =>
    use(async (role) => {
      const session = sessions.get(role) ?? (await openSession(browser, api, role));
      sessions.set(role, session);
      await context.addCookies(session.cookies);
      return { email: session.email, password: session.password };
    }),

  allowConsoleError: async ({ context }, use) => {
    const errors: string[] = [];
    const allowed: RegExp[] = [];
    // A violation that a script catches would otherwise pass in silence.
    await context.addInitScript(() => {
      document.addEventListener("securitypolicyviolation", ({ blockedURI }) => {
        if (blockedURI === "eval") console.error("A script tried eval, which the policy forbids.");
      });
    });
    context.on("weberror", (event) => errors.push(event.error().message));
    context.on("console", (message) => {
      if (message.type() === "error") errors.push(`${message.text()} (${message.location().url})`);
    });
    await use((pattern) => allowed.push(pattern));
    const unexpected = errors.filter((text) => !allowed.some((pattern) => pattern.test(text)));
    expect(unexpected, "errors in the browser's console").toEqual([]);
  },

  // Asking for allowConsoleError is what starts the watch, so tests without a page need no browser.
  page: async ({ page, role, signInAs, allowConsoleError: _watch }, use) => {
    if (role) await signInAs(role);
    await use(page);
  },

  startOlt: async ({}, use) => {
    const agents: Agent[] = [];
    await use(async (options) => {
      const agent = await startAgent({ customers: 6, channels: 10, ...options });
      agents.push(agent);
      return agent;
    });
    await Promise.all(agents.map((agent) => agent.close()));
  },

  addOlt: async ({ api, startOlt }, use) => {
    const names: string[] = [];
    await use(async ({ name = uniqueName("olt"), settings, ...options } = {}) => {
      const agent = await startOlt({ name, ...options });
      await api.post("/olts", { name, host: agent.host, port: agent.port, snmp: V2C, settings });
      names.push(name);
      await api.post(`/olts/${name}/sync?wait=60`);
      return { name, agent };
    });
    // The test may have removed or renamed it already.
    for (const name of names) await api.send("DELETE", `/olts/${name}`);
  },

  olt: async ({ addOlt }, use) => use(await addOlt()),
});
