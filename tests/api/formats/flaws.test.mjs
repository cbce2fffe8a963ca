// A known problem, in any layout and with any flaw, gives itself, a doubt or a refusal: never another.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { axial, nest, range, readings, records, X } from "./helpers.mjs";
import { dialects, NAMES, pairwise, tables, texts } from "./layouts.mjs";

const RUN = {
  seed: Number(process.env.SEED ?? 15),
  numRuns: Number(process.env.RUNS ?? 30),
  endOnFailure: true,
};
const size = fc.integer({ min: 2, max: 6 });
const shapes = fc.oneof(
  fc.tuple(size, size, size),
  size.map((n) => [n, n, n]),
);
const some = (item, length) => fc.noBias(fc.array(item, { minLength: length, maxLength: length }));
const cost = fc.integer({ min: 40, max: 399 }).map((quarters) => quarters / 4);
const problems = shapes.chain((shape) =>
  some(cost, shape[0] * shape[1] * shape[2]).map((costs) => ({ shape, costs })),
);
const places = fc.noBias(fc.array(fc.nat(), { maxLength: 3 }));
const word = fc.constantFrom("n/a", "NA", "holiday", "NaN", Number.MAX_VALUE);
const dialect = fc.constantFrom(...Object.keys(dialects));

const isSame = (found, { shape, costs }) =>
  `${found.shape}: ${found.costs}` === `${shape}: ${costs}`;
const show = (file) => (typeof file === "string" ? file.slice(0, 600) : "a workbook");

/** The problem must come out, at once or by a choice. */
async function assertReached(file, problem) {
  const found = await readings(file).catch((error) => assert.fail(`${show(file)}\n${error.stack}`));
  assert.ok(
    found.some((each) => isSame(each, problem)),
    `${show(file)}\ngave ${found.map(({ shape }) => shape).join(" or ")}`,
  );
}

/** As above, unless the file is refused outright, for one of these causes. */
async function assertNoOther(file, problem, codes) {
  const error = await axial.read(file).then(
    () => null,
    (thrown) => thrown,
  );
  if (error && !error.choices)
    assert.ok(codes.includes(error.code), `${show(file)}\n${error.stack}`);
  else await assertReached(file, problem);
}

/** Where words may stand for captions, a word among the costs can break a matrix. */
const brokenMatrix = (layout, marked) =>
  marked.length > 0 && /gaps|captions|stacked/.test(layout) ? ["layerHeight", "raggedRow"] : [];

function withWords({ shape, costs }, at, mark) {
  const marked = new Set(at.map((place) => place % costs.length));
  const put = (value) => costs.map((each, cell) => (marked.has(cell) ? value : each));
  return [{ shape, costs: put(X) }, put(mark)];
}

for (const [layout, write] of Object.entries(texts)) {
  test(`${layout}, with words among its costs, leads to its problem`, () =>
    fc.assert(
      fc.asyncProperty(problems, places, word, (whole, at, mark) => {
        const [problem, cells] = withWords(whole, at, mark);
        const codes =
          layout === "benchmark" && at.length > 0 ? ["notANumber", "wrongCountForSize"] : [];
        return assertNoOther(write(problem.shape, cells), problem, codes);
      }),
      RUN,
    ));
}

const SLIPS = [
  (name) => name.slice(0, -1),
  (name) => `<b>${name}</b>`,
  (name) => name.toUpperCase(),
  (name) => name[0] + name[2] + name[1] + name.slice(3),
  () => "Zzz",
];

for (const [layout, write] of Object.entries(tables)) {
  test(`${layout}, with words among its costs, gives no other problem`, () =>
    fc.assert(
      fc.asyncProperty(problems, places, word, dialect, (whole, at, mark, saved) => {
        const [problem, cells] = withWords(whole, at, mark);
        return assertNoOther(
          dialects[saved](write(problem.shape, cells)),
          problem,
          brokenMatrix(layout, at),
        );
      }),
      RUN,
    ));

  test(`${layout}, with durations for costs, leads to its problem`, () =>
    fc.assert(
      fc.asyncProperty(problems, dialect, ({ shape, costs }, saved) => {
        const minutes = costs.map((each) => each * 4);
        const cells = minutes.map(
          (each) => `${Math.floor(each / 60)}:${`${each % 60}`.padStart(2, "0")}`,
        );
        return assertReached(dialects[saved](write(shape, cells)), { shape, costs: minutes });
      }),
      RUN,
    ));

  test(`${layout}, with a misspelt name and words, gives no other problem`, () =>
    fc.assert(
      fc.asyncProperty(
        problems,
        fc.noBias(fc.nat()),
        fc.constantFrom(...SLIPS),
        places,
        dialect,
        (whole, at, slip, marked, saved) => {
          const [problem, cells] = withWords(whole, marked, "n/a");
          const rows = write(problem.shape, cells);
          const uses = rows.flatMap((row) =>
            range(row.length)
              .filter((j) => NAMES.flat().includes(row[j]))
              .map((j) => [row, j]),
          );
          if (uses.length > 0) {
            const [row, j] = uses[at % uses.length];
            row[j] = slip(row[j]);
          }
          const codes = layout === "stackedNamed" ? ["unknownName"] : [];
          return assertNoOther(dialects[saved](rows), problem, [
            ...codes,
            ...brokenMatrix(layout, marked),
          ]);
        },
      ),
      RUN,
    ));
}

test("a misspelt name among absent triples is never read in silence", () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 4, max: 6 }),
      fc.noBias(fc.nat()),
      fc.integer({ min: 0, max: 2 }),
      fc.constantFrom(...SLIPS),
      some(fc.nat(), 4),
      async (n, at, axis, slip, absent) => {
        const [header, ...rows] = tables.long([n, n, n], range(n ** 3, 10));
        const row = rows[at % rows.length];
        const meant = row[axis];
        row[axis] = slip(meant);
        const gone = absent.map((place) => rows[place % rows.length]);
        const kept = rows.filter((each) => each === row || !gone.includes(each));
        const found = await readings(dialects.comma([header, ...kept]));
        const mended = found.find(({ shape }) => `${shape}` === `${[n, n, n]}`);
        assert.ok(mended, `${row[axis]} for ${meant}`);
        assert.equal(mended.costs.filter((each) => each !== X).length, kept.length);
      },
    ),
    { ...RUN, numRuns: RUN.numRuns * 5 },
  ));

for (const [layout, write] of Object.entries(pairwise)) {
  test(`pairwise costs, ${layout}, lead to their sums`, () =>
    fc.assert(
      fc.asyncProperty(shapes, some(cost, 108), async (shape, pool) => {
        const [ab, ac, bc] = [
          [0, 1],
          [0, 2],
          [1, 2],
        ].map(([u, v], at) => nest([1, shape[u], shape[v]], pool.slice(36 * at))[0]);
        const problem = {
          shape,
          costs: records(shape, []).map(([k, i, j]) => ab[k][i] + ac[k][j] + bc[i][j]),
        };
        const file = write([ab, ac, bc]);
        const found = await readings(file).catch((error) =>
          assert.fail(`${show(file)}\n${error.stack}`),
        );
        // Three equal matrices with no names are three layers too. A warning then has the way on.
        const ways = found[0].source.warnings.flatMap(({ choices }) => choices ?? []);
        if (`${shape}` === "3,3,3") ways.push({ layout: "crama-spieksma" }, { pairs: "12 23 31" });
        for (const way of ways) found.push(...(await axial.read(file, way).catch(() => [])));
        assert.ok(
          found.some((each) => isSame(each, problem)),
          show(file),
        );
      }),
      RUN,
    ));
}

test("a table with many triples left out at random raises no doubt about its names", () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 4, max: 6 }),
      fc.constantFrom(15, 30, 50, 80),
      some(fc.nat(99), 216),
      async (n, percent, chances) => {
        const [header, ...rows] = tables.long([n, n, n], range(n ** 3, 10));
        const kept = rows.filter((_, at) => at === 0 || chances[at] < percent);
        const [{ costs }] = await axial.read(dialects.comma([header, ...kept]));
        assert.equal(costs.filter((each) => each !== X).length, kept.length);
      },
    ),
    { ...RUN, numRuns: RUN.numRuns * 5 },
  ));
