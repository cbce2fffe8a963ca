import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../dist/axial3.js";
import { miscompile } from "../support/miscompile.mjs";

test("a core whose vector arithmetic is wrong refuses to load", async () => {
  await load();
  miscompile();
  await assert.rejects(load(), { code: "wrongArithmetic", message: /computes wrong numbers/ });
});
