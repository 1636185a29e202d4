import js from "@eslint/js";
import next from "eslint-config-next/core-web-vitals";
import jsxA11y from "eslint-plugin-jsx-a11y";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";
import { layerRule, packageRule } from "./scripts/lint/boundaries.js";
import { importRules } from "./scripts/lint/import-rules.js";

const TESTS = ["**/*.test.ts", "test/**/*.ts", "e2e/**/*.ts"];
const SCREENS = ["{app,components}/**/*.{ts,tsx}"];

/** Next's preset loads its plugins for every file, but only screens need its rules. */
const nextOnScreens = next.flatMap(({ rules, ...rest }) => [
  rest,
  ...(rules ? [{ files: SCREENS, rules }] : []),
]);

export default defineConfig(
  globalIgnores(["dist/", "lib/db/generated/", "playwright-report/", "test-results/"]),
  js.configs.recommended,
  nextOnScreens,
  typescript.configs.strict,
  {
    linterOptions: { noInlineConfig: true },
    plugins: { lineup: { rules: importRules } },
    rules: {
      "lineup/no-cycle": "error",
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-import-type-side-effects": "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  {
    name: "source",
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    extends: [typescript.configs.strictTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/no-unnecessary-condition": [
        "error",
        { allowConstantLoopConditions: "only-allowed-literals" },
      ],
      "@typescript-eslint/restrict-template-expressions": [
        "error",
        { allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false, allowNumber: true },
      ],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
      "import/no-restricted-paths": layerRule,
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
    rules: { ...jsxA11y.flatConfigs.recommended.rules, "lineup/client-imports": "error" },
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
