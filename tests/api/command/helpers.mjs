import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const command = fileURLToPath(new URL("../../../dist/axial3-command.js", import.meta.url));
export const cases = fileURLToPath(new URL("../formats/fixtures/cases/", import.meta.url));

/** Runs the command as a process, in the folder of small files. */
export function axial3(args, input = "") {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd: cases,
    input,
    encoding: "utf8",
  });
  return { exit: status, stdout, stderr };
}

/** The same with --json, and its first line's fields. */
export function answer(args, input) {
  const result = axial3([...args, "--json"], input);
  const all = result.stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  return { ...all[0], ...result, all };
}
