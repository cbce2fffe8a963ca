import { chmod, writeFile } from "node:fs/promises";
import { bundle } from "./esbuild.mjs";
import { withNotices } from "./notices.mjs";

const file = "dist/axial3-command.js";

/** The command imports the API beside it, so the package holds the wasm for Node only once. */
export async function bundleCommand() {
  const external = { "../api/index": "./axial3.js" };
  const script = await withNotices(await bundle("web/command/main.ts", { external }));
  await writeFile(file, `#!/usr/bin/env node\n${script}`);
  await chmod(file, 0o755);
}
