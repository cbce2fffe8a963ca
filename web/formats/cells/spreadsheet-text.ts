// How a name is kept as text in a CSV file that a spreadsheet opens, and how it is got back.

const STARTS_FORMULA = /^\s*[=+\-@＝＋－＠]/;
const MONTH =
  /(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|(?:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)[а-я]*/gi;
const LETTERS_OF_NUMBERS = /(?<=\d) ?(?:[ap]m|[et](?=[\d+-])|руб|[рг](?=\.))|(?<=\d) [ap]$/gi;
const KEYWORD = /^(?:true|false|истина|ложь|#.*)$/i;
/** Excel refuses a longer string inside a formula. */
const LONGEST_CONSTANT = 255;

function wouldBeConverted(text: string): boolean {
  if (KEYWORD.test(text)) return true;
  return /\d/.test(text) && !/\p{L}/u.test(text.replace(MONTH, "").replace(LETTERS_OF_NUMBERS, ""));
}

/** Drops the differences that nobody sees or means. */
export function tidy(text: string): string {
  return text
    .replace(/[\0\u200b\ufeff]/g, "")
    .trim()
    .normalize();
}

/**
 * An apostrophe disarms a would-be formula. A would-be number or date becomes the constant
 * ="007", which shows without any extra sign; so does text that reading would otherwise tidy.
 */
export function protect(text: string): string {
  const cell = STARTS_FORMULA.test(text) ? `'${text}` : text;
  const converted = cell === text && text.length <= LONGEST_CONSTANT && wouldBeConverted(text);
  return converted || unprotect(cell) !== text ? asConstant(text) : cell;
}

export function asConstant(text: string): string {
  return `="${text.replaceAll('"', '""')}"`;
}

export function unprotect(cell: string): string {
  if (cell.length > 2 && cell.startsWith('="') && cell.endsWith('"')) {
    return cell.slice(2, -1).replaceAll('""', '"');
  }
  const text = tidy(cell);
  return text[0] === "'" && STARTS_FORMULA.test(text.slice(1)) ? text.slice(1) : text;
}
