import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { root } from "./server.mjs";

const workspace = mkdtempSync(join(tmpdir(), "axial3-"));
after(() => rmSync(workspace, { recursive: true }));

export function run(cwd, command, ...words) {
  return execFileSync(command, words, { cwd, encoding: "utf8", stdio: "pipe" });
}

// A folder outside the checkout, with these files in it.
export function project(name, files = {}) {
  const folder = join(workspace, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

// A git repository of the sources as they are now, committed or not, with nothing built.
export function repository() {
  const folder = project("repository");
  const files = run(
    root,
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ).split("\0");
  for (const file of files.filter((name) => name && existsSync(join(root, name))))
    cpSync(join(root, file), join(folder, file));
  run(folder, "git", "init", "--initial-branch=main");
  run(folder, "git", "add", ".");
  run(
    folder,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "-m",
    "Snapshot",
  );
  return folder;
}
