import { FormatError, warning } from "../common/errors";
import type { Warning } from "../common/types";
import { count, guessCodePage } from "./code-pages";

export interface Decoded {
  text: string;
  encoding?: string;
  warnings?: Warning[];
}

const SAMPLE_BYTES = 4096;
const SIGNATURES: Record<string, string> = {
  "\xd0\xcf\x11\xe0": ".xls, .xlsx + password",
  "\x1f\x8b": "gzip",
  "%PDF-": "PDF",
  "\x89PNG": "PNG",
  "\xff\xd8\xff": "JPEG",
  "MATLAB 5": ".mat",
  PAR1: "Parquet",
};

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((char, at) => bytes[at] === char.charCodeAt(0));
}

/** The line, from 1, on which a position of the text lies. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < position; at = text.indexOf("\n", at + 1)) {
    line++;
  }
  return line;
}

function decodeAs(bytes: Uint8Array, label: string): Decoded {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    throw new FormatError("badOption", { option: "encoding", text: label });
  }
  // Unless it is streaming, Node takes Windows-1252 for Latin-1 and loses the euro sign.
  const stream = decoder.encoding === "windows-1252";
  return { text: decoder.decode(bytes, { stream }), encoding: decoder.encoding };
}

/** UTF-16 shows in its byte-order mark, or else in the zero half of each digit and separator. */
function utf16Label(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, "\xff\xfe")) return "utf-16le";
  if (startsWith(bytes, "\xfe\xff")) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((half) => sample.filter((b, at) => !b && at % 2 === half).length);
  if (Math.max(even, odd) * 10 < sample.length || Math.min(even, odd) * 4 > Math.max(even, odd)) {
    return undefined;
  }
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeUnmarked(bytes: Uint8Array): Decoded {
  const utf8 = decodeAs(bytes, "utf-8");
  const damage = utf8.text.indexOf("\ufffd");
  if (damage < 0) return utf8;
  try {
    return { ...utf8, text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    // The replacement character was not in the file itself, so this is not sound UTF-8.
  }
  const line = lineAt(utf8.text, damage);
  const near = utf8.text.slice(Math.max(0, damage - SAMPLE_BYTES), damage + SAMPLE_BYTES);
  const sound = count(near, /[^\0-\x7f\ufffd]/g);
  if (sound >= count(near, /\ufffd/g) || startsWith(bytes, "\xef\xbb\xbf")) {
    throw new FormatError("mixedEncoding", { line });
  }
  const { likely, rivals } = guessCodePage(bytes);
  const choices = rivals.map((encoding) => ({ encoding }));
  if (!likely) throw new FormatError("unknownEncoding", { line }, choices);
  const warnings = rivals.length > 0 ? [warning("encoding", { encoding: likely }, choices)] : [];
  return { ...decodeAs(bytes, likely), warnings };
}

function looksBinary(sample: string): boolean {
  return count(sample, /[^\P{Cc}\t\n\r\f\x80-\x9f]/gu) > 2 + sample.length / 20;
}

export function decode(bytes: Uint8Array, encoding?: string): Decoded {
  for (const [signature, kind] of Object.entries(SIGNATURES)) {
    if (startsWith(bytes, signature)) throw new FormatError("unsupported", { kind });
  }
  const label = encoding ?? utf16Label(bytes);
  if (looksBinary(decodeAs(bytes.subarray(0, SAMPLE_BYTES), label ?? "utf-8").text)) {
    throw new FormatError("binary");
  }
  return label ? decodeAs(bytes, label) : decodeUnmarked(bytes);
}

/** Applies a change piece by piece: one replace over millions of matches takes gigabytes. */
function inPieces(text: string, change: (piece: string) => string): string {
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + 16 * SAMPLE_BYTES;
    for (let extra = 0; extra < 2 && text[end - 1] === "\r"; extra++) end++;
    pieces.push(change(text.slice(start, end)));
  }
  return pieces.join("");
}

/**
 * Makes every line end in "\n" and empties the lines of a Markdown fence, keeping line numbers.
 * A "\r" before the "\n" stays, as white space: copying a large file to drop it costs too much.
 */
export function normalizeText(raw: string): string {
  let text = raw.replace(/^\ufeff+/, "");
  if (text.includes("\r") && /\r(?!\n)/.test(text)) {
    text = inPieces(text, (piece) => piece.split(/\r\r?\n|\r/).join("\n"));
  }
  if (text.endsWith("\x1a")) text = text.slice(0, -1);
  return text.includes("```") ? text.replace(/^```\w* *$/gm, "") : text;
}
