import assert from "node:assert/strict";
import { test } from "node:test";

import { readLocales } from "../../scripts/bundle/locales.mjs";

const locales = await readLocales();
const english = locales.en;
const forms = (entry) => (typeof entry === "string" ? [entry] : Object.values(entry));
const placeholders = (text) => [...new Set(text.replace(/\$.+?\$/g, "").match(/\{\w+\}/g))].sort();

for (const [code, locale] of Object.entries(locales)) {
  test(`${code} has every text, with its placeholders and plural forms`, () => {
    const { pluralCategories } = new Intl.PluralRules(code).resolvedOptions();
    assert.deepEqual(Object.keys(locale).sort(), Object.keys(english).sort());
    for (const [key, entry] of Object.entries(locale)) {
      const [model] = forms(english[key]);
      if (typeof entry !== "string")
        assert.deepEqual(Object.keys(entry).sort(), pluralCategories.toSorted(), key);
      for (const text of forms(entry)) {
        assert.deepEqual(placeholders(text), placeholders(model), key);
        assert.equal(text.split("|").length, model.split("|").length, key);
      }
    }
  });
}
