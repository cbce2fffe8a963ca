import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(new URL("../../scripts/structure.mjs", import.meta.url));

const SOUND = {
  "web/tsconfig.json": readFileSync(new URL("../../web/tsconfig.json", import.meta.url)),
  "web/ui/main.ts": 'import "../worker/main";\nimport "../problem/main";',
  "web/worker/main.ts": 'import "../api/main";',
  "web/api/main.ts": 'import "../formats/main";',
  "web/formats/main.ts": 'import "../problem/main";\nimport en from "../locales/en/text.json";',
  "web/problem/main.ts": "export {};",
  "web/locales/keys.ts": 'import type en from "./en/text.json";',
  "web/locales/en/text.json": "{}",
  "src/all.hpp": "#include <vector>",
};

/** Checks a sound tree with these files added, and compares the first line of each fault. */
function finds(files, expected) {
  const root = mkdtempSync(join(tmpdir(), "axial3-structure-"));
  try {
    for (const [file, text] of Object.entries({ ...SOUND, ...files })) {
      mkdirSync(dirname(join(root, file)), { recursive: true });
      writeFileSync(join(root, file), text);
    }
    const { status, stderr } = spawnSync(process.execPath, [script, root], { encoding: "utf8" });
    assert.deepEqual((stderr.match(/^\S.*/gm) ?? []).sort(), expected.toSorted());
    assert.equal(status, expected.length > 0 ? 1 : 0);
    return stderr;
  } finally {
    rmSync(root, { recursive: true });
  }
}

function modules(folder, count, ...endings) {
  const names = Array.from({ length: count }, (_, at) => `${folder}/m${at}`);
  return Object.fromEntries(names.flatMap((name) => endings.map((end) => [name + end, ""])));
}

test("a folder holds 14 modules, a header and its source being one", () => {
  const tree = (count) => ({
    ...modules("src/exact", count, ".hpp", ".cpp"),
    ...modules("web/ui/run", count, ".ts"),
  });
  finds(tree(14), []);
  finds(tree(15), [
    "src/exact has 15 modules; the most is 14",
    "web/ui/run has 15 modules; the most is 14",
  ]);
});

test("every kind of import closes a circle of files", () => {
  const kinds = {
    value: 'import { a } from "@";',
    type: 'import type {\n  A,\n} from "@";',
    effect: 'import "@";',
    reexport: 'export * from "@";',
    retype: 'export type { A } from "@";',
    dynamic: 'export const a = () => import("@");',
    inline: 'export type B = import("@").A;',
  };
  const files = Object.entries(kinds).flatMap(([kind, text]) => [
    [`web/ui/${kind}/a.ts`, 'import "./b";'],
    [`web/ui/${kind}/b.ts`, text.replace("@", "./a")],
  ]);
  const circle = (at) => `Circle of files: ${at}/a.ts → ${at}/b.ts → ${at}/a.ts`;
  finds(
    Object.fromEntries(files),
    Object.keys(kinds).map((kind) => circle(`web/ui/${kind}`)),
  );
});

test("includes and style sheets close a circle of files", () => {
  const files = {
    "src/x/a.hpp": '#include "x/b.hpp"',
    "src/x/b.hpp": '#include "c.hpp"  // beside it',
    "src/x/c.hpp": "# include <x/a.hpp>",
    "web/ui/a.css": '@import "./b.css";',
    "web/ui/b.css": "@import url(a.css);",
  };
  finds(files, [
    "Circle of files: src/x/a.hpp → src/x/b.hpp → src/x/c.hpp → src/x/a.hpp",
    "Circle of files: web/ui/a.css → web/ui/b.css → web/ui/a.css",
  ]);
});

test("comments and strings import nothing", () => {
  const files = {
    "src/a.hpp": '#include "b.hpp"',
    "src/b.hpp": '// #include "a.hpp"\n/*\n#include "a.hpp"\n*/',
    "web/problem/a.ts": '// import "../ui/main";\nconst code = `\nimport "../ui/main";`;',
  };
  finds(files, []);
});

test("folders make a circle where no files do, and a parent is a folder like any other", () => {
  const files = {
    "src/a/one.cpp": '#include "b/one.hpp"',
    "src/a/two.hpp": "",
    "src/b/one.hpp": "",
    "src/b/two.cpp": '#include "a/two.hpp"',
    "web/formats/read.ts": 'import "./tables/long";',
    "web/formats/types.ts": "export type A = 1;",
    "web/formats/tables/long.ts": 'import type { A } from "../types";',
  };
  const report = finds(files, [
    "Circle of folders: src/a → src/b → src/a",
    "Circle of folders: web/formats → web/formats/tables → web/formats",
  ]);
  assert.match(report, /^ {2}web\/formats\/tables\/long\.ts imports web\/formats\/types\.ts$/m);
});

test("no layer imports one above it, even with no circle", () => {
  const layers = ["ui", "worker", "api", "formats"];
  const files = {};
  const faults = [];
  layers.forEach((layer, at) => {
    files[`web/${layer}/in/a.ts`] = "export type A = 1;";
    for (const above of layers.slice(0, at)) {
      const file = `web/${layer}/out/${above}.ts`;
      files[file] = `import type { A } from "../../${above}/in/a";`;
      faults.push(
        `${file} imports web/${above}/in/a.ts, against ui → worker → api → formats → problem`,
      );
    }
  });
  finds(files, faults);
});

test("the command and the page share the API, and know nothing of each other", () => {
  const files = {
    "web/command/tsconfig.json": '{ "include": ["."] }',
    "web/command/main.ts": 'import "../api/main";\nimport "../worker/main";',
    "web/command/text/a.ts": "export {};",
    "web/ui/a.ts": 'import "../command/text/a";',
  };
  finds(files, [
    "web/command/main.ts imports web/worker/main.ts, against command → api → formats → problem",
    "web/ui/a.ts imports web/command/text/a.ts, against ui → worker → api → formats → problem",
  ]);
});

test("the problem and the locales import nothing", () => {
  const files = {
    "node_modules/lib/index.d.ts": "export {};",
    "web/problem/a.ts": 'import en from "../locales/en/text.json";\nimport "lib";',
    "web/locales/a.ts": 'import "../problem/main";',
  };
  finds(files, [
    "web/problem/a.ts imports web/locales/en/text.json, but web/problem may import nothing",
    "web/problem/a.ts imports node_modules/lib/index.d.ts, but web/problem may import nothing",
    "web/locales/a.ts imports web/problem/main.ts, but web/locales may import nothing",
  ]);
});

test("a new folder of web must be given a place", () => {
  finds({ "web/misc/a.ts": "" }, [
    "web/misc has no place among the layers in scripts/structure.mjs",
  ]);
});

test("only the frame imports a view", () => {
  const files = {
    "web/ui/frame/a.ts": 'import "../run/a";',
    "web/ui/learn/a.ts": 'import "../run/a";',
    "web/ui/run/a.ts": 'import "../parts/a";',
    "web/ui/parts/a.ts": "",
  };
  finds(files, ["web/ui/learn/a.ts imports web/ui/run/a.ts, but only the frame may import a view"]);
});
