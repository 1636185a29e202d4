import { existsSync } from "node:fs";
import path from "node:path";

/** A path inside the package, whether this code runs from lib/ or from the bundle in dist/. */
export function packagePath(...parts: string[]): string {
  let folder = import.meta.dirname;
  while (!existsSync(path.join(folder, "package.json"))) {
    const parent = path.dirname(folder);
    if (parent === folder) throw new Error(`There is no package.json above ${import.meta.dirname}.`);
    folder = parent;
  }
  return path.join(folder, ...parts);
}
