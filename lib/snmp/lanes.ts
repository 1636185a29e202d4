/**
 * Runs the tasks that `next` hands out, `count` at a time, until it has none. After a failure no
 * task is started, and the failure is thrown at once.
 */
export async function runLanes(count: number, next: () => Promise<void> | null): Promise<void> {
  let failed = false;
  const lane = async (): Promise<void> => {
    try {
      for (let task = next(); task; task = failed ? null : next()) await task;
    } catch (error) {
      failed = true;
      throw error;
    }
  };
  await Promise.all(Array.from({ length: count }, lane));
}
