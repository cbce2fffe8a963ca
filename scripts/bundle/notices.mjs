import { readdir, readFile } from "node:fs/promises";

/**
 * The licence texts of axial3, of the wasm's runtime and of every package among a bundle's inputs.
 * @param {string[]} inputs
 */
export async function notices(inputs) {
  const folders = inputs.map((input) => input.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0]);
  const namesByText = new Map([[(await readFile("LICENSE", "utf8")).trim(), ["axial3"]]]);
  for (const folder of [...new Set(folders)].filter(Boolean).sort()) {
    const { name, version, license } = JSON.parse(await readFile(`${folder}/package.json`, "utf8"));
    const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? await readFile(`${folder}/${file}`, "utf8") : `Licence: ${license}`;
    const key = text.replaceAll("\r", "").replace(/^ +/gm, "").trim();
    namesByText.set(key, [...(namesByText.get(key) ?? []), `${name} ${version}`]);
  }
  const sections = [...namesByText].map(([text, names]) => `== ${names.join(", ")}\n\n${text}`);
  const runtime = await readFile("scripts/bundle/runtime-notices.txt", "utf8");
  return [...sections, runtime.trim()].join("\n\n\n");
}

/**
 * A bundle's code, with its notices in a closing comment.
 * @param {{ code: string, inputs: string[] }} bundled
 */
export async function withNotices({ code, inputs }) {
  return `${code}/*!\n${(await notices(inputs)).replaceAll("*/", "* /")}\n*/\n`;
}
