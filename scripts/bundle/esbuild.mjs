import { readFile } from "node:fs/promises";
import { deflateAsync } from "@gfx/zopfli";
import { build } from "esbuild";

/** @typedef {Record<string, () => Promise<import("esbuild").OnLoadResult>>} BuiltModules */

// Zopfli's handler would bury any error of the build under a copy of its own source.
process.removeAllListeners("uncaughtException").removeAllListeners("unhandledRejection");

/** @param {string | Uint8Array} content */
export const deflate = (content) => deflateAsync(Buffer.from(content), { numiterations: 5 });

/** @type {Promise<Uint8Array> | undefined} */
let deflated;

/** Deflated first, because base64 hides a binary's patterns from the server's compression. */
export function deflatedWasm() {
  deflated ??= readFile("build/wasm/core.wasm").then(deflate);
  return deflated;
}

/** @type {BuiltModules} */
const core = {
  core: async () => ({ contents: await readFile("build/wasm/core.js") }),
  wasm: async () => ({ contents: await deflatedWasm(), loader: "binary" }),
};

/**
 * Bundles one entry point. `built` supplies the modules imported as "built:name".
 * @param {string} entry
 * @param {object} options
 * @param {boolean} [options.forPage] Whether it is a part of the page.
 * @param {BuiltModules} [options.built]
 * @param {Record<string, string>} [options.external] Imports that stay imports, with their new paths.
 * @returns {Promise<{ code: string, inputs: string[] }>}
 */
export async function bundle(entry, { forPage = false, built = {}, external = {} } = {}) {
  const modules = { ...core, ...built };
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    format: "esm",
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
          // As it loads, uPlot sets up formats of numbers and dates that are never used here. That
          // is slow, and throws where the system's locale is no language tag ("en-US@posix").
          // It also hides from the bundler that its bars and splines are never drawn.
          plugin.onLoad({ filter: /uPlot\.esm\.js$/ }, async ({ path }) => ({
            contents: (await readFile(path, "utf8"))
              .replace(/new Intl\.NumberFormat\(.*\)/, "{ format: String }")
              .replace("new Intl.DateTimeFormat().resolvedOptions().timeZone", "undefined")
              .replace(/\(paths\.(bars|spline) *= \w+\);/g, ""),
          }));
          // The page words the reader's messages itself, so there each is only its key.
          if (forPage) {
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
