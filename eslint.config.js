import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { layerRule, packageRule } from "./scripts/lint/boundaries.js";
import { importRules } from "./scripts/lint/import-rules.js";

const TESTS = ["**/*.test.ts", "test/**/*.ts", "e2e/**/*.ts"];
const SCREENS = ["{app,components}/**/*.{ts,tsx}"];

const resolver = createNodeResolver({
  extensions: [".ts", ".tsx", ".js", ".json"],
  tsconfig: { configFile: `${import.meta.dirname}/tsconfig.json` },
});

// .oxlintrc.json has the rules that need types, and those for React, Next and accessibility.
export default defineConfig(
  globalIgnores([
    ".next/",
    "next-env.d.ts",
    "dist/",
    "lib/db/generated/",
    "playwright-report/",
    "test-results/",
  ]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    linterOptions: { noInlineConfig: true },
    languageOptions: { globals: globals.nodeBuiltin },
    plugins: { lineup: { rules: importRules }, "import-x": importX },
    settings: { "import-x/resolver-next": [resolver] },
    rules: {
      "lineup/no-cycle": "error",
      // Oxlint has no setting like `noInlineConfig`.
      "no-warning-comments": ["error", { terms: ["oxlint-disable"] }],
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-import-type-side-effects": "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  {
    name: "source",
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "import-x/no-restricted-paths": layerRule,
    },
  },
  {
    name: "net-snmp stays in lib/snmp",
    ignores: ["lib/snmp/**", ...TESTS],
    rules: { "no-restricted-imports": packageRule },
  },
  {
    name: "screens",
    files: SCREENS,
    rules: { "import-x/no-anonymous-default-export": "error", "lineup/client-imports": "error" },
  },
  {
    name: "tests",
    files: TESTS,
    rules: {
      // Playwright reads a fixture's needs from its first parameter, which may be `{}`.
      "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }],
      "no-restricted-properties": [
        "error",
        { property: "waitForTimeout", message: "Wait for what should happen, with expect or expect.poll." },
        { property: "only", message: "This would silence the other tests." },
      ],
    },
  },
);
