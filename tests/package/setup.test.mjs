// scripts/setup on made-up machines, whose programs are short scripts that keep a log.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../support/server.mjs";
import { project, repository, run } from "../support/workspace.mjs";

const basics = "bash env dirname getconf sed cmp cp mkdir cat chmod ln".split(" ");
const toolchain = { cmake: "", make: "", emcc: "" };
const nodeOf = (version) =>
  `case "$*" in "-p process.versions.node") echo ${version};; -v) echo v${version};;
   *) exec "${process.execPath}" "$@";; esac`;
const apt = (candidates = "") => ({
  "apt-get": `echo "apt-get $*" >>"$LOG"`,
  "apt-cache": `case $2 in ${candidates} *) echo "  Candidate: 1.0";; esac`,
});
const npm = `echo "npm $1" >>"$LOG"; mkdir -p node_modules`;
let machines = 0;

function machine(programs) {
  const folder = project(`machine-${machines++}`, { "package-lock.json": "{}", log: "" });
  for (const path of ["scripts", "tests/support/programs.mjs"])
    cpSync(join(root, path), join(folder, path), { recursive: true });
  const bin = join(folder, "bin");
  mkdirSync(bin);
  for (const name of basics)
    symlinkSync(run(root, "bash", "-c", `command -v ${name}`).trim(), join(bin, name));
  const all = { id: "echo 0", node: nodeOf("20.19.0"), npm, ...programs };
  for (const [name, body] of Object.entries(all)) {
    const path = join(bin, name);
    mkdirSync(dirname(path), { recursive: true });
    const text = `#!/usr/bin/env bash\n${body.replaceAll("HERE", folder)}\n`;
    writeFileSync(path, text, { mode: 0o755 });
  }
  const env = { PATH: bin, LOG: join(folder, "log"), HOME: folder };
  const call = (script, words, more) => {
    const options = { env: { ...env, ...more }, encoding: "utf8", cwd: folder };
    const { status, stdout, stderr } = spawnSync(script, words, options);
    const log = readFileSync(env.LOG, "utf8");
    const installed = [...log.matchAll(/recommends (.*)/g)].flatMap(([, all]) => all.split(" "));
    return { status, said: stdout + stderr, log, installed };
  };
  return { folder, call, setup: (...jobs) => call("scripts/setup", jobs) };
}

test("only what the chosen tests need is installed", () => {
  const installed = (job) => machine(apt()).setup(job).installed;
  assert.deepEqual(installed("api"), ["cmake", "make", "emscripten"]);
  assert.deepEqual(installed("browser").slice(3), ["chromium", "chromium-headless-shell"]);
  assert.ok(installed("hosts").includes("firefox-esr"));
  assert.match(machine(apt()).setup("brwoser").said, /no brwoser to set up/);
});

test("on Ubuntu the browsers that cannot be had do not stop the rest", () => {
  const ubuntu = apt(`firefox-esr) ;; chromium) echo "  Candidate: (none)";;
    chromium-headless-shell) echo "  Candidate: 2:1snap1-0ubuntu2";;`);
  // Without its snap, Ubuntu's command is no browser.
  const stub = { firefox: "exec HERE/snap/bin/firefox" };
  const { status, installed } = machine({ ...toolchain, ...ubuntu, ...stub }).setup(
    "browser",
    "hosts",
  );
  assert.equal(status, 0);
  assert.deepEqual(
    installed.filter((name) => /firefox|chromium|pandoc/.test(name)),
    ["pandoc"],
  );
});

test("a missing browser is named, and fails the tests only when they are strict", () => {
  const { folder, call } = machine(toolchain);
  writeFileSync(join(folder, "scripts/build"), "#!/usr/bin/env bash\n");
  const lenient = call("scripts/test", ["browser"]);
  assert.deepEqual([lenient.status, /for want of: chromium$/m.test(lenient.said)], [0, true]);
  const strict = call("scripts/test", ["browser"], { AXIAL3_STRICT: "1" });
  assert.deepEqual([strict.status, /missing: chromium$/m.test(strict.said)], [1, true]);
});

test("a snap's browser is given a profile in the snap's own folder", () => {
  const { folder, call } = machine({
    chromium: `exec HERE/bin/snap/bin/chromium "$@"`,
    "snap/bin/chromium": `echo "$*" >>"$LOG"`,
  });
  const launch = `import("${root}/tests/support/browsers.mjs").then((all) => all.launchChromium())`;
  const { log } = call("node", ["-e", launch]);
  assert.ok(log.includes(`--user-data-dir=${folder}/snap/chromium/common/`), log);
});

test("a Node.js that is too old is replaced, or else refused, before anything large is installed", () => {
  const fetching = `${npm}; [ $1 = ci ] && exit; mkdir -p $3/node_modules/.bin
    ln -s HERE/bin/newer $3/node_modules/.bin/node`;
  const old = { ...apt(), node: nodeOf("18.19.1"), newer: nodeOf("24.1.0") };
  const replaced = machine({ ...old, npm: fetching });
  const { status, log } = replaced.setup("build");
  assert.equal(status, 0);
  assert.match(log, /^npm install\n.*emscripten\nnpm ci\n$/s);
  assert.equal(replaced.setup("build").log.match(/npm install/g).length, 1);

  const refused = machine({ ...old, npm: "exit 1" }).setup("build");
  assert.deepEqual([refused.status, refused.installed], [1, []]);
  assert.match(refused.said, /needs Node\.js 20\.19/);
});

test("without apt, what is missing is named", () => {
  const { status, said } = machine({ make: "" }).setup("build");
  assert.deepEqual([status, /missing: cmake emscripten\./.test(said)], [1, true]);
});

test("a clone with autocrlf is the same to the byte", () => {
  const [source, clone] = [repository(), project("windows")];
  run(clone, "git", "clone", "--config", "core.autocrlf=true", source, ".");
  for (const file of run(clone, "git", "ls-files", "-z").split("\0").filter(Boolean)) {
    const same = readFileSync(join(clone, file)).equals(readFileSync(join(root, file)));
    assert.ok(same, file);
  }
});
