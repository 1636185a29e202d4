import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

export const root = path.resolve(import.meta.dirname, "../..");
const GENERATED = path.join(root, "lib/db/generated");

const RECHECK_MS = 5000;
const parsed = new Map();

/** The specifiers that lead from one import to one that `isGoal`, through files that `mayEnter` allows. */
export function findChain(start, { isGoal, mayEnter = () => true }) {
  const seen = new Set();
  return (function follow(step) {
    if (isGoal(step)) return [step.specifier];
    if (!step.file || seen.has(step.file) || step.file.startsWith(GENERATED)) return undefined;
    seen.add(step.file);

    const entered = parseFile(step.file);
    for (const next of mayEnter(entered) ? entered.imports : []) {
      const rest = follow(next);
      if (rest) return [step.specifier, ...rest];
    }
    return undefined;
  })(start);
}

/** The source file that a specifier names, or undefined for a package. */
function resolve(specifier, importer) {
  if (!/^(@\/|\.)/.test(specifier)) return undefined;
  const base = specifier.startsWith("@/")
    ? path.join(root, specifier.slice(2))
    : path.resolve(importer, "..", specifier);
  return [`${base}.ts`, `${base}.tsx`].find((file) => existsSync(file));
}

function parseFile(file) {
  const known = parsed.get(file);
  // A lint run comes by here a million times, and an editor must still see a file that has changed.
  if (known && Date.now() - known.checkedAt < RECHECK_MS) return known.source;
  const { mtimeMs } = statSync(file);
  const source = known?.mtimeMs === mtimeMs ? known.source : parse(file, readFileSync(file, "utf8"));
  parsed.set(file, { source, mtimeMs, checkedAt: Date.now() });
  return source;
}

/** A file's opening directive, and the imports that remain once types are erased. */
export function parse(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const imports = [];
  (function visit(node) {
    const specifier = runtimeSpecifier(node);
    if (specifier?.text)
      imports.push({
        specifier: specifier.text,
        file: resolve(specifier.text, file),
        position: specifier.getStart(source),
      });
    ts.forEachChild(node, visit);
  })(source);
  return { directive: source.statements[0]?.expression?.text, imports };
}

function runtimeSpecifier(node) {
  if (ts.isImportDeclaration(node)) return node.importClause?.isTypeOnly ? undefined : node.moduleSpecifier;
  if (ts.isExportDeclaration(node)) return node.isTypeOnly ? undefined : node.moduleSpecifier;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return node.arguments[0];
  return undefined;
}
