import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../", import.meta.url));

/** The commit that benchmarks measure today's code beside. */
export const release = "8488603";

/**
 * The folder `dist/` of a commit, built by its own scripts under `build/` the first time that it is
 * asked for. Where git has no such commit, as in a shallow clone, it says so and gives undefined.
 */
export function distOf(commit) {
  const folder = join(root, "build", "commits", commit);
  const dist = join(folder, "dist");
  if (["axial3.js", "index.html"].every((file) => existsSync(join(dist, file)))) return dist;
  const archive = spawnSync("git", ["archive", commit], { cwd: root, maxBuffer: 2 ** 28 });
  if (archive.status !== 0) {
    console.log(`The git history here lacks commit ${commit}: comparisons with it are left out.\n`);
    return undefined;
  }
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-x", "-C", folder], { input: archive.stdout });
  execFileSync(join(folder, "scripts", "build"), { stdio: ["ignore", 2, 2] });
  return dist;
}
