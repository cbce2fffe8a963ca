// The reader's warnings and doubts, with the flags that settle them.
import type { FormatError } from "../../formats/common/errors";
import type { Preview, ReadOptions, Warning } from "../../formats/common/types";
import { EXIT, UsageError } from "../common/exit";
import type { Task } from "../common/task";
import { counted, listed } from "../common/text";
import { argumentsOf, flagsOf } from "../input/reader-flags";

type Notice = Pick<Warning, "message"> & Partial<Warning>;

/** The reader names an option as the API does, and counts columns from 0. */
function messageOf({ message, params }: Notice, reading: ReadOptions): string {
  const option = params?.option as keyof ReadOptions | undefined;
  if (!option || reading[option] === undefined) return message;
  const flag = flagsOf({ [option]: reading[option] });
  return message
    .replace(`${option} (“${params?.text}”)`, () => flag)
    .replace(`${option} cannot be “${params?.text}”`, () => `${flag} cannot be used here`);
}

function previewText({ shape, axes, forbidden, example }: Preview): string {
  const sides = shape.map((size, axis) => (axes?.[axis] ? `${axes[axis]} (${size})` : size));
  return [
    sides.join(" × "),
    ...(forbidden > 0 ? [`${forbidden} forbidden`] : []),
    ...(example ? [`(${example.names.join(", ")}) costs ${example.cost}`] : []),
  ].join("; ");
}

function choiceLines({ choices = [], previews }: Notice): string[] {
  return choices.flatMap((choice, at) => [
    `  ${flagsOf(choice)}`,
    ...(previews ? [`      ${previewText(previews[at])}`] : []),
  ]);
}

export function warningLines({ title, problem }: Task, reading: ReadOptions): string[] {
  const { warnings = [], suggestMaximize, skipped, skippedSheets } = problem.source;
  const notices: Notice[] = [...warnings];
  if (suggestMaximize && reading.maximize === undefined) {
    const message = "The costs look like gains, yet the least total is sought.";
    notices.push({ message, choices: [{ maximize: true }] });
  }
  if (skipped?.length) {
    const lines = listed(skipped, ({ line, text }) => `${line} (“${text}”)`);
    notices.push({ message: `Lines passed over: ${lines}.` });
  }
  if (skippedSheets?.length) {
    notices.push({ message: `Sheets passed over: ${listed(skippedSheets, String)}.` });
  }
  return notices.flatMap((notice) => [
    `axial3: warning: ${title}: ${messageOf(notice, reading)}${notice.choices ? " To read it otherwise, add:" : ""}`,
    ...choiceLines(notice),
  ]);
}

export interface Failure {
  exit: number;
  lines: string[];
  json: string;
}

export function failureOf(error: Error & Partial<FormatError>, reading: ReadOptions): Failure {
  const { choices, previews, findings = [] } = error;
  const message = messageOf(error, reading);
  const misused = error instanceof UsageError || error.code === "badOption";
  const kind = choices ? "doubt" : misused ? "usage" : "error";
  // The message itself names the first finding.
  const more = listed(
    findings.slice(1),
    ({ text, other, count = 0 }) =>
      other === undefined ? `“${text}” (${counted(count, "cell")})` : `“${text}” and “${other}”`,
    "; ",
  );
  const lines = [`axial3: ${message}`];
  if (more) lines.push(`The same goes for ${more}.`);
  if (choices) lines.push(`Run it again with${choices.length > 1 ? " one of" : ""}:`);
  const ways = choices?.map((choice, at) => ({ flags: argumentsOf(choice), ...previews?.[at] }));
  return {
    exit: EXIT[kind],
    lines: [...lines, ...choiceLines(error)],
    json: JSON.stringify({ status: kind, code: error.code, message, choices: ways }),
  };
}
