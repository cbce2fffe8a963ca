// Checks that the folders show the design: none is crowded, and imports run one way.
// Usage: node scripts/structure.mjs [root of the tree]
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {{ from: string, to: string }} Import Both are files, named from the root. */

const MOST_MODULES = 14;

/** The page and the command. Each folder of web/ may import only those after it in a stack. */
const STACKS = [
  ["ui", "worker", "api", "formats", "problem"],
  ["command", "api", "formats", "problem"],
];
const LAYERS = STACKS.flat();

/** Folders of web/ that import nothing from outside themselves, not even a package. */
const LEAVES = ["problem", "locales"];

/** The folders of web/ui that others there may import. Any other is a view, for the frame alone. */
const SHARED_UI = ["frame", "parts", "state", "styles"];

const SOURCE = /\.(?:[cm]?[jt]s|css|[ch](?:pp)?)$/;
const INCLUDE = /^[ \t]*(?:#[ \t]*include|@import)[ \t]*(?:url\([ \t]*)?["'<]?([^"'>)\s]+)/gm;

const project = fileURLToPath(new URL("..", import.meta.url));
const root = resolve(process.argv[2] ?? project);

/** @returns {string[]} */
function sourceFiles() {
  return ["src", "web"]
    .flatMap((top) => readdirSync(join(root, top), { recursive: true }).map((n) => join(top, n)))
    .filter((file) => SOURCE.test(file))
    .sort();
}

/**
 * Asks the compiler, which alone sees every kind of import: a bundler drops those of types.
 * @param {string} config
 * @returns {Import[]}
 */
function scriptImports(config) {
  const listing = execFileSync(
    join(project, "node_modules/.bin/tsc"),
    ["-p", config, "--allowJs", "--listFilesOnly", "--explainFiles"],
    { cwd: root, encoding: "utf8", maxBuffer: Infinity },
  );
  // Each file is followed by indented reasons for its being in the program.
  return listing.split(/\n(?=\S)/).flatMap((entry) => {
    const [to] = entry.split("\n");
    const reasons = entry.matchAll(/(?:Imported|Referenced) via .* from file '(web\/[^']+)'/g);
    return [...reasons].map(([, from]) => ({ from, to }));
  });
}

/**
 * C++ includes and CSS imports, looked for beside the file and then on the include path.
 * @param {string[]} files
 * @returns {Import[]}
 */
function includes(files) {
  return files.flatMap((from) => {
    const text = readFileSync(join(root, from), "utf8").replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "");
    return [...text.matchAll(INCLUDE)].flatMap(([, name]) => {
      const to = [join(dirname(from), name), join("src", name)].find((at) => files.includes(at));
      return to ? [{ from, to }] : [];
    });
  });
}

/** @param {string[]} files */
function crowdedFolders(files) {
  const moduleOf = (file) =>
    /^\.[ch](?:pp)?$/.test(extname(file)) ? file.replace(/\.\w+$/, "") : file;
  const folders = [...new Set(files.map(moduleOf))].map(dirname);
  return [...new Set(folders)].flatMap((folder) => {
    const count = folders.filter((other) => other === folder).length;
    return count > MOST_MODULES
      ? [`${folder} has ${count} modules; the most is ${MOST_MODULES}`]
      : [];
  });
}

/**
 * The fewest imports that lead from a node back to it, if any do.
 * @param {string} start
 * @param {Import[]} imports
 * @param {(file: string) => string} nodeOf
 * @returns {Import[] | undefined}
 */
function shortestCircle(start, imports, nodeOf) {
  const paths = new Map([[start, []]]);
  for (const [node, path] of paths) {
    for (const step of imports.filter(({ from }) => nodeOf(from) === node)) {
      const next = nodeOf(step.to);
      if (next === start) return [...path, step];
      if (!paths.has(next)) paths.set(next, [...path, step]);
    }
  }
}

/**
 * Enough circles to name every node that lies on one, each with the imports that make it.
 * @param {string} kind
 * @param {Import[]} imports
 * @param {(file: string) => string} nodeOf
 */
function circles(kind, imports, nodeOf) {
  const named = new Set();
  return [...new Set(imports.map(({ from }) => nodeOf(from)))].sort().flatMap((start) => {
    const circle = named.has(start) ? undefined : shortestCircle(start, imports, nodeOf);
    if (!circle) return [];
    const nodes = circle.map(({ to }) => nodeOf(to));
    for (const node of nodes) named.add(node);
    const steps = circle.map(({ from, to }) => `\n  ${from} imports ${to}`).join("");
    return [`Circle of ${kind}: ${[start, ...nodes].join(" → ")}${steps}`];
  });
}

/** @param {string} file */
function layerOf(file) {
  return /^web\/([^/]+)/.exec(file)?.[1];
}

/**
 * A new folder of web/ would otherwise escape the rule of direction.
 * @param {string[]} files
 */
function unplacedLayers(files) {
  return [...new Set(files.map(layerOf))]
    .filter((layer) => layer && !LAYERS.includes(layer) && !LEAVES.includes(layer))
    .map((layer) => `web/${layer} has no place among the layers in scripts/structure.mjs`);
}

/** @param {Import[]} imports */
function wrongWayImports(imports) {
  return imports.flatMap(({ from, to }) => {
    const [own, other] = [from, to].map(layerOf);
    if (own === other) return [];
    if (LEAVES.includes(own)) return [`${from} imports ${to}, but web/${own} may import nothing`];
    const stack = STACKS.find((layers) => layers.includes(own));
    const upward = stack && LAYERS.includes(other) && stack.indexOf(other) < stack.indexOf(own);
    return upward ? [`${from} imports ${to}, against ${stack.join(" → ")}`] : [];
  });
}

/** @param {Import[]} imports */
function importsOfViews(imports) {
  const folderOf = (file) => /^web\/ui\/([^/]+)\//.exec(file)?.[1];
  return imports.flatMap(({ from, to }) => {
    const [own, other] = [from, to].map(folderOf);
    const allowed = !own || !other || own === other || own === "frame" || SHARED_UI.includes(other);
    return allowed ? [] : [`${from} imports ${to}, but only the frame may import a view`];
  });
}

const files = sourceFiles();
const configs = readdirSync(join(root, "web"), { recursive: true })
  .filter((name) => basename(name) === "tsconfig.json")
  .map((name) => join("web", name));
// Programs share the lower layers, whose imports count once.
const found = [...configs.flatMap(scriptImports), ...includes(files)];
const imports = [...new Map(found.map((each) => [`${each.from} ${each.to}`, each])).values()];
const betweenFolders = imports.filter(({ from, to }) => dirname(from) !== dirname(to));
const faults = new Set([
  ...crowdedFolders(files),
  ...circles("files", imports, (file) => file),
  ...circles("folders", betweenFolders, dirname),
  ...unplacedLayers(files),
  ...wrongWayImports(imports),
  ...importsOfViews(imports),
]);
for (const fault of faults) console.error(fault);
if (faults.size > 0) process.exitCode = 1;
else console.log(`The structure is sound: ${files.length} files, ${imports.length} imports`);
