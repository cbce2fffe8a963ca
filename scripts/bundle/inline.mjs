// Code and data in the forms that can stand inside a <script> element.
import { deflate } from "./esbuild.mjs";

/** @param {Record<string, string | Uint8Array>} contents */
export async function pack(contents) {
  const entries = Object.entries(contents).map(async ([name, content]) => [
    name,
    base64(await deflate(content)),
  ]);
  return Object.fromEntries(await Promise.all(entries));
}

/** @param {Uint8Array} bytes */
export const base64 = (bytes) => Buffer.from(bytes).toString("base64");

/**
 * Browsers read ASCII faster, and it stays whole on a host page in any encoding.
 * @param {string} code
 */
function inAscii(code) {
  const escaped = (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return code.replace(/[\u0080-\uffff]/g, escaped);
}

/** @param {unknown} value as a literal that can stand in a <script> element */
export const literal = (value) => JSON.stringify(value).replace(/<(?=\/?script|!--)/gi, "\\x3c");

/** @param {string} code to go inside a <script> element, now or in an offline copy */
export function inlinable(code) {
  if (/<\/script|<!--.*<script/is.test(code.replaceAll(/<!--.*?-->/g, ""))) {
    throw new Error("The script holds text that would end its <script> element early");
  }
  return inAscii(code);
}

/** @param {string} code */
export const element = (code, attributes = "") =>
  `<script${attributes}>${inlinable(code)}</script>`;
