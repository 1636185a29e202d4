import { runTool } from "./run-tool.js";

// By its package, because the linter needs TypeScript 6, whose command is named `tsc` as well.
// Each further checker repeats much of the first one's work.
runTool("typescript-native", ["--checkers", "1", ...process.argv.slice(2)]);
