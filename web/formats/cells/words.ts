// Words that say what a column or a row is, in English and Russian and a few neighbours.

/** The headers that an exported table has when the problem does not name its axes. */
export const DEFAULT_AXES = ["Layer", "Row", "Column"];
export const MAXIMIZE_HEADER = "Value (maximize)";

export const MINIMIZE_HEADER = "Cost";

/** Three axes and a cost, as an exported table has them. */
export function isOwnHeader(cells: readonly unknown[]): boolean {
  return cells.length === 4 && (cells[3] === MINIMIZE_HEADER || cells[3] === MAXIMIZE_HEADER);
}

/** Matches text in which one of the words stands by itself; `\b` knows only Latin letters. */
function anyOf(words: string): RegExp {
  return new RegExp(`(?:^|\\P{L})(?:${words})(?!\\p{L})`, "iu");
}

const GAINS =
  "profits?|scores?|points|gain|benefit|utility|revenue|rating|preference|прибыль|доход|выгода|баллы?|оценка|эффективность";

export const COST = anyOf(
  "costs?|prices?|maximi[sz]e|kosten|preis|coût|prix|coste?o?|стоимость|цена|затраты|издержки",
);
/** Likely the cost, though such a column may as well be an index or an extra. */
export const MEASURE = anyOf(
  `${GAINS}|value|weight|distance|duration|time|hours|minutes|penalty|amount|значение|вес|расстояние|время|часы|штраф|сумма`,
);
export const GAIN = anyOf(GAINS);
export const MAXIMIZE = anyOf("maximi[sz]e");
export const INDEX = /^(?:[ijk]|layer|row|col|column|слой|строка|столбец)$/i;
const NOTE_WORDS = "notes?|comments?|remarks?|примечани[ея]|комментари[йи]";
export const NOTES = new RegExp(`^(?:${NOTE_WORDS})$`, "i");
export const EXTRA = new RegExp(
  `^(?:id|no\\.?|nr\\.?|#|№(?: ?п/п)?|index|unnamed: 0|${NOTE_WORDS})$`,
  "i",
);
export const TOTAL = /^(?:(?:grand |sub)?totals?|sum|(?:общий )?итого?|всего|сумма):?$/i;
export const SUMMARY =
  /^(?:total|summary|min|m(?:in|ax)imum|avg|average|mean|median|итого|среднее|м(?:ин|акс)имум)[.:]?$/i;
export const YES_OR_NO = /^(?:y|yes|true|да|n|no|false|нет|)$/i;
/** Stands for the name above it. */
export const DITTO = /^(?:["〃»]|-(?:"|\/\/)-)?$/;
export const LAYER_CAPTION = /^(?:k\s*[=:]?|layer|slice|слой|, ,)\s*[=:#№]?\s*\d+:?$/i;
