// Which code page text that is not Unicode is in. Windows-1251 and -1252 are known by the look of
// their words. Anything else is for the user to pick, from previews.
const CYRILLIC = "windows-1251";
const WESTERN = "windows-1252";
const DOUBLE_BYTE = ["gbk", "big5", "shift_jis", "euc-kr"];
const SINGLE_BYTE = [CYRILLIC, WESTERN, "windows-1250", "koi8-r", "ibm866"];
const SAMPLE_BYTES = 2 ** 16;
/** Fewer different words than this may look Russian by chance. */
const TELLING_WORDS = 3;

const CYRILLIC_WORD = /^(?:[А-ЯЁІЇЄЎЈЉЊЂЋЏҐ]?[а-яёіїєўјљњђћџґ’]+|[А-ЯЁІЇЄЎ]+)$/;
/** Three letters with accents in a row, a sign beside one, or a sign inside a word. */
const ODD_WESTERN =
  /[^\0-\x7f]{3}|[^\0-\x7f][^\0-\x7f\p{L}]|[^\0-\x7f\p{L}][^\0-\x7f]|[à-ÿ][À-Þ]|[ƒ†‡ˆ\x80-\x9f]|[a-z][³¹¿£¥][a-z]/u;

export function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** The different words that have more than ASCII in them. Punctuation and currencies part words. */
function wordsOf(text: string): string[] {
  const words = new Set(text.split(/[^A-Za-z\x80-\uffff]+|[\s«»„“”’–—…€№°®™©]+/));
  return [...words].filter((word) => /[^\0-\x7f]/.test(word));
}

/** `rivals` are the encodings to choose from, or those to mention beside a likely one. */
export function guessCodePage(bytes: Uint8Array): { likely?: string; rivals: string[] } {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  // Streaming lets the sample end inside a character.
  const as = (label: string): string =>
    new TextDecoder(label).decode(bytes.subarray(start, start + SAMPLE_BYTES), { stream: true });
  const sound = DOUBLE_BYTE.filter(
    (label) => !/[\ufffd\ue000-\uf8ff\uff61-\uff9f]/.test(as(label)),
  );
  const unclear = { rivals: [...sound, ...SINGLE_BYTE] };

  // Both keep letters in the upper half, but a Cyrillic word is made of nothing else, whereas an
  // accented letter stands among plain Latin ones.
  const sample = as(CYRILLIC);
  const cyrillic =
    count(sample, /[А-яЁё]{3,}|[№€]/g) +
    count(sample, /(?<![A-Za-zА-я])[А-я]+(?![A-Za-zА-я])/g) / 2;
  if (count(sample, /[A-Za-z][А-я]|[А-я][A-Za-z]/g) >= cyrillic) {
    const words = wordsOf(as(WESTERN));
    const odd = words.filter((word) => ODD_WESTERN.test(word));
    return odd.length * 3 > words.length ? unclear : { likely: WESTERN, rivals: [] };
  }
  // Other encodings come out as jumbled case with signs inside the words.
  const jumbled = count(sample, /[а-я][А-Я]|[А-я][^\0-\x7fА-яЁёІіЇїЄєЎў\s«»–—…’“”№]/g);
  if (jumbled * 6 > cyrillic) return unclear;
  // Chinese and Korean take two bytes to a character, so any word of odd length rules them out.
  const runs = [...new Set(sample.match(/[^\0-\x7f]+/g))];
  if (sound.length === 0 || runs.some(({ length }) => length % 2))
    return { likely: CYRILLIC, rivals: [] };
  if (!runs.every((run) => CYRILLIC_WORD.test(run.replace(/^«(.*)»$/, "$1")))) return unclear;
  return { likely: CYRILLIC, rivals: runs.length < TELLING_WORDS ? sound : [] };
}
