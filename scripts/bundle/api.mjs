import { execFileSync } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import { bundle } from "./esbuild.mjs";
import { withNotices } from "./notices.mjs";

// These refer to nothing but each other, so joined they make one declaration file.
const publicModules = ["problem/problem", "api/types", "formats/common/types", "api/index"];

async function declarations() {
  const options = ["--declaration", "--emitDeclarationOnly", "--noEmit", "false", "--noCheck"];
  const folders = ["--rootDir", "web", "--outDir", "build/types"];
  execFileSync("node_modules/.bin/tsc", ["-p", "web", ...options, ...folders], {
    stdio: "inherit",
  });
  const parts = publicModules.map((name) => readFile(`build/types/${name}.d.ts`, "utf8"));
  return (await Promise.all(parts)).join("").replace(/^(import|export) .* from "\..*\n/gm, "");
}

export async function bundleApi() {
  await writeFile("dist/axial3.js", await withNotices(await bundle("web/api/index.ts")));
  await writeFile("dist/axial3.d.ts", await declarations());
}
