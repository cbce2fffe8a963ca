import { readFile } from "node:fs/promises";
import { deflateAsync } from "@gfx/zopfli";
import { build } from "esbuild";

/** @typedef {Record<string, () => Promise<import("esbuild").OnLoadResult>>} BuiltModules */

/** @type {Promise<Uint8Array> | undefined} */
let deflatedWasm;

/** @type {BuiltModules} */
const core = {
  core: async () => ({ contents: await readFile("build/wasm/core.js") }),
  // Deflated first, because base64 hides a binary's patterns from the server's compression.
  wasm: async () => {
    deflatedWasm ??= readFile("build/wasm/core.wasm").then((wasm) =>
      deflateAsync(wasm, { numiterations: 5 }),
    );
    return { contents: await deflatedWasm, loader: "binary" };
  },
};

/**
 * Bundles one entry point. `built` supplies the modules imported as "built:name".
 * @param {string} entry
 * @param {"esm" | "iife"} format
 * @param {BuiltModules} built
 * @param {Record<string, string>} external Imports that stay imports, each with its new path.
 * @returns {Promise<{ code: string, inputs: string[] }>}
 */
export async function bundle(entry, format, built = {}, external = {}) {
  const modules = { ...core, ...built };
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    format,
    bundle: true,
    minify: true,
    charset: "utf8",
    target: "es2021",
    legalComments: "none",
    metafile: true,
    write: false,
    plugins: [
      {
        name: "built",
        setup(plugin) {
          plugin.onResolve({ filter: /^built:/ }, ({ path }) => ({
            path: path.slice("built:".length),
            namespace: "built",
          }));
          plugin.onResolve({ filter: /^node:|^\.\.\// }, ({ path }) => {
            const kept = path.startsWith("node:") ? path : external[path];
            return kept && { path: kept, external: true };
          });
          // uPlot throws as it loads where the system's locale is no language tag ("en-US@posix").
          // It also hides from the bundler that its bars and splines are never drawn.
          plugin.onLoad({ filter: /uPlot\.esm\.js$/ }, async ({ path }) => ({
            contents: (await readFile(path, "utf8"))
              .replace("nav.language", "undefined")
              .replace(/\(paths\.(bars|spline) *= \w+\);/g, ""),
          }));
          // The page words the reader's messages itself, so there each is only its key.
          if (format === "iife") {
            plugin.onLoad({ filter: /locales[\\/]en[\\/]format(-warnings)?\.json$/ }, () => ({
              contents: "export default /* @__PURE__ */ new Proxy({}, { get: (_, key) => key });",
            }));
          }
          // Indentation inside a template means nothing to HTML, and the minifier leaves it.
          plugin.onLoad({ filter: /web[\\/]ui[\\/].*\.ts$/ }, async ({ path }) => ({
            contents: (await readFile(path, "utf8")).replace(/^ +/gm, ""),
            loader: "ts",
          }));
          plugin.onLoad({ filter: /./, namespace: "built" }, ({ path }) => modules[path]());
        },
      },
    ],
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}
