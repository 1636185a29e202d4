import fc from "fast-check";
import { expect, test } from "vitest";
import { useDatabase } from "@/test/database";
import { Dice, OPERATIONS } from "./operations";
import { PPV_OPERATIONS } from "./ppv-operations";
import { World } from "./world";

useDatabase();

// For a longer hunt: MODEL_SEED=7 MODEL_RUNS=100 npx vitest run test/model
const seed = Number(process.env.MODEL_SEED ?? 610);
const numRuns = Number(process.env.MODEL_RUNS ?? 3);

const ALL = { ...OPERATIONS, ...PPV_OPERATIONS };

const step = fc.record({
  operation: fc.constantFrom(
    ...Object.keys(ALL),
    "grant",
    "revoke",
    "undo",
    "sellEvent",
    "sellEvent",
    "wait",
    "wait",
    "wait",
  ),
  rolls: fc.array(fc.nat(9999), { minLength: 4, maxLength: 4 }),
  /** Left unwritten, so that the next change finds it pending. */
  isDeferred: fc.boolean(),
});

test(
  "whatever is done, in whatever order, each OLT enforces what the model says was sold",
  { timeout: numRuns * 60_000 },
  async () => {
    const property = fc.asyncProperty(fc.array(step, { minLength: 50, maxLength: 50 }), async (steps) => {
      const world = await World.start();
      const done: string[] = [];
      try {
        for (const { operation, rolls, isDeferred } of steps) {
          done.push(isDeferred ? `${operation} (deferred)` : operation);
          await ALL[operation](world, new Dice([...rolls]));
          if (!isDeferred) await world.check();
        }
        await world.check();
        for (const olt of world.olts.values()) {
          await olt.sync();
          const isTampered = [...world.tampered].some((bit) => bit.startsWith(`${olt.name} `));
          if (!isTampered) expect(await olt.drift()).toEqual([]);
        }
      } catch (cause) {
        throw new Error(`After ${done.join(", ")}`, { cause });
      } finally {
        await world.stop();
      }
    });
    await fc.assert(property, { seed, numRuns, unbiased: true, endOnFailure: true });
  },
);
