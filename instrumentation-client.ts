// Zod would try `eval`, which the pages' policy forbids. Importing it to say so would add it to every page.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
