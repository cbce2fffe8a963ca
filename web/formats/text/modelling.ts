// Data files of modelling languages. They are named, not read: their meaning lies in the model.
const SIGNS = {
  MiniZinc: /=\s*(?:array[1-6]d\s*\(|\[\|)/,
  "AMPL / GNU MathProg": /^[ \t]*(?:param\b[^;=]{0,200}|set +\w+\s*):=/m,
  GAMS: /^[ \t]*(?:sets?\s+\w+[^\n/,;]{0,80}\/[^/]{1,2000}\/\s*(?:[;,]|\n\s*\w+[^\n/]{0,80}\/)|(?:table|parameters?)\s+[a-z]\w*\(\w+(?:, ?\w+){2,}\)(?=[\s\S]{0,2000}?[\s/](?:[a-z]\w* ?\. ?\w|\d+\.\d+\.\d)))/im,
};

export function modellingLanguage(text: string): string | undefined {
  const head = text.slice(0, 2 ** 14);
  return Object.entries(SIGNS).find(([, sign]) => sign.test(head))?.[0];
}
