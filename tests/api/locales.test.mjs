import assert from "node:assert/strict";
import { readdir } from "node:fs/promises";
import { test } from "node:test";

import { readLocale } from "../../scripts/bundle/locales.mjs";

const folder = new URL("../../web/locales/", import.meta.url);
const read = (file) => readLocale(new URL(file, folder));
const english = await read("en.json");
const forms = (entry) => (typeof entry === "string" ? [entry] : Object.values(entry));
const placeholders = (text) => [...new Set(text.replace(/\$.+?\$/g, "").match(/\{\w+\}/g))].sort();

for (const file of await readdir(folder)) {
  test(`${file} has every text, with its placeholders and plural forms`, async () => {
    const locale = await read(file);
    const { pluralCategories } = new Intl.PluralRules(file.replace(".json", "")).resolvedOptions();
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
