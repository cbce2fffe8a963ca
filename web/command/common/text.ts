/** What a terminal would obey instead of showing: controls, line breaks, changes of direction. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;

const MOST_LISTED = 12;

/** One line that is safe on a terminal. The escapes are JSON's, so JSON stays what it was. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** As one word for a POSIX shell. */
export function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_.,:=/+-]+$/u.test(text)) return text;
  if (printable(text) === text) return `'${text.replaceAll("'", "'\\''")}'`;
  return `$'${printable(text.replace(/['\\]/g, "\\$&"))}'`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function times(count: number): string {
  return count === 1 ? "once" : `${count} times`;
}

export function listed<T>(items: readonly T[], show: (item: T) => string, between = ", "): string {
  const shown = items.slice(0, MOST_LISTED).map(show).join(between);
  return items.length > MOST_LISTED ? `${shown} and ${items.length - MOST_LISTED} more` : shown;
}
