// The one way in which a doubt reaches the user: every choice is tried first, so that each one
// offered leads to a result, and comes with a glimpse of it.
import { sameProblems } from "./common/checks";
import { attempt, excerpt, FormatError } from "./common/errors";
import type { Preview, Reader, ReadOptions, ReadProblem, Warning } from "./common/types";

/** The readings that one choice may take, with the further doubts that it raises. */
const MOST_TRIALS = 12;
/** The allowed triples among which an example is looked for. */
const EXAMPLES = 2000;

/** A question has no answer but its choices. Any other error is a fault, which they may mend. */
function isQuestion({ code }: FormatError): boolean {
  return /^ambiguous|^similarNames|^unknownEncoding/.test(code);
}

/** The first result that these options lead to, through any further doubts. */
function follow(
  read: Reader,
  options: ReadOptions,
  trials: Set<string>,
): ReadProblem[] | FormatError {
  trials.add(JSON.stringify(options));
  const outcome = attempt(() => read(options));
  if (!(outcome instanceof FormatError)) return outcome;
  let obstacle: FormatError | undefined;
  for (const choice of outcome.choices ?? []) {
    const next = { ...options, ...choice };
    if (trials.size >= MOST_TRIALS || trials.has(JSON.stringify(next))) continue;
    const end = follow(read, next, trials);
    if (!(end instanceof FormatError)) return end;
    obstacle ??= end;
  }
  return deadEnd(outcome, obstacle);
}

/** A question that no answer helps gives way to the fault behind it. */
function deadEnd(error: FormatError, obstacle?: FormatError): FormatError {
  delete error.choices;
  return (isQuestion(error) && obstacle) || error;
}

function glimpse({ shape, costs, labels, axes, source }: ReadProblem) {
  const examples: Preview["example"][] = [];
  let forbidden = 0;
  for (let cell = 0; cell < costs.length; cell++) {
    if (costs[cell] === Infinity) forbidden++;
    else if (examples.length < EXAMPLES) {
      const place = [cell / (shape[1] * shape[2]), (cell / shape[2]) % shape[1], cell % shape[2]];
      const names = place.map(Math.floor).map((at, axis) => labels?.[axis][at] ?? `${at + 1}`);
      examples.push({ names: names.map(excerpt), cost: costs[cell] });
    }
  }
  return { shape, axes, columns: source.columns, forbidden, examples };
}

/** Previews whose example is the first triple on which the readings differ. */
function previewsOf(glimpses: ReturnType<typeof glimpse>[]): Preview[] {
  // Of problems of different shapes, the shape tells more than a triple.
  const alike = glimpses.every(({ shape }) => `${shape}` === `${glimpses[0].shape}`);
  const telling = glimpses[0].examples.findIndex(
    (example, at) =>
      alike &&
      glimpses.some(({ examples }) => JSON.stringify(examples[at]) !== JSON.stringify(example)),
  );
  return glimpses.map(({ examples, ...rest }) => ({
    ...rest,
    example: examples[telling] ?? examples[0],
  }));
}

function tryChoices(read: Reader, options: ReadOptions, offered: ReadOptions[]) {
  const choices: ReadOptions[] = [];
  const glimpses = [];
  let obstacle: FormatError | undefined;
  let agreed: ReadProblem[] | undefined;
  for (const [at, choice] of offered.entries()) {
    const trials = new Set<string>();
    const end = follow(read, { ...options, ...choice }, trials);
    if (end instanceof FormatError) {
      obstacle ??= end;
      agreed = undefined;
      continue;
    }
    const agrees = trials.size === 1 && (at === 0 || (agreed && sameProblems(agreed, end)));
    agreed = agrees ? end : undefined;
    choices.push(choice);
    glimpses.push(glimpse(end[0]));
  }
  const ways = choices.length > 0 ? { choices, previews: previewsOf(glimpses) } : undefined;
  return { ways, obstacle, agreed: choices.length > 1 ? agreed : undefined };
}

export function readOrAsk(read: Reader, options: ReadOptions): ReadProblem[] {
  const outcome = attempt(() => read(options));
  if (outcome instanceof FormatError) {
    const { ways, obstacle, agreed } = tryChoices(read, options, outcome.choices ?? []);
    // Nobody is asked a question whose answers all come to the same.
    if (agreed && isQuestion(outcome)) return agreed;
    throw ways ? Object.assign(outcome, ways) : deadEnd(outcome, obstacle);
  }
  // A choice reads the whole file again, so it suits only a file of one problem.
  const checked = ({ choices = [], ...rest }: Warning): Warning => ({
    ...rest,
    ...(outcome.length === 1 && tryChoices(read, options, choices).ways),
  });
  for (const { source } of outcome) source.warnings = source.warnings?.map(checked);
  return outcome;
}
