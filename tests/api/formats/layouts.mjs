// Writes a known problem in every layout that is read. `cells` are its costs as they are to be spelled.
import { xlsx } from "./binary-files.mjs";
import { lines, nest, range, records } from "./helpers.mjs";

export const NAMES = [
  ["Harbour crew", "Mill crew", "Orchard", "Quarry", "Station", "Wharf"],
  ["Reception", "Deliveries", "Till", "Cleaning", "Stock count", "Windows"],
  ["Monday", "Tuesday", "Friday", "Saturday", "Night", "Spare day"],
];
const [teams, jobs, days] = NAMES;

const named = (shape, cells) =>
  records(shape, cells).map(([k, i, j, cost]) => [teams[k], jobs[i], days[j], cost]);
const pivotRows = (shape, cells) =>
  nest(shape, cells).flatMap((rows, k) => rows.map((row, i) => [teams[k], jobs[i], ...row]));
const pivotHeader = (shape) => ["Team", "Job", ...days.slice(0, shape[2])];
const matrices = (shape, cells, layer) => nest(shape, cells).flatMap(layer);

export const tables = {
  long: (shape, cells) => [["Team", "Job", "Day", "Cost"], ...named(shape, cells)],
  longNoHeader: named,
  longNumbered: (shape, cells) => [["i", "j", "k", "fee"], ...records(shape, cells)],
  pivot: (shape, cells) => [pivotHeader(shape), ...pivotRows(shape, cells)],
  pivotWithNotes: (shape, cells) => [
    ["Rota"],
    [...pivotHeader(shape), "Notes"],
    ...pivotRows(shape, cells).map((row, at) => [
      ...row.with(0, at % shape[1] ? "" : row[0]),
      at % 3 ? "" : `ask ${jobs[at % 6]}`,
    ]),
  ],
  twoRowHeader: (shape, cells) => [
    ["", ...range(shape[1] * shape[2]).map((at) => (at % shape[2] ? "" : jobs[at / shape[2]]))],
    ["Team", ...range(shape[1] * shape[2]).map((at) => days[at % shape[2]])],
    ...nest(shape, cells).map((rows, k) => [teams[k], ...rows.flat()]),
  ],
  gaps: (shape, cells) => matrices(shape, cells, (rows) => [...rows, []]),
  captions: (shape, cells) => matrices(shape, cells, (rows, k) => [[teams[k]], ...rows]),
  stackedNamed: (shape, cells) =>
    matrices(shape, cells, (rows, k) => [
      [teams[k], ...days.slice(0, shape[2])],
      ...rows.map((row, i) => [jobs[i], ...row]),
      [],
    ]),
};

export const dialects = {
  comma: (rows) => lines(rows),
  semicolon: (rows) =>
    lines(
      rows.map((row) =>
        row.map((cell) => (typeof cell === "number" ? `${cell}`.replace(".", ",") : cell)),
      ),
      ";",
    ),
  tab: (rows) => lines(rows, "\t"),
  workbook: (rows) => xlsx({ rows }),
};

function list(value, open, close) {
  return Array.isArray(value)
    ? open + value.map((item) => list(item, open, close)).join(", ") + close
    : value;
}
const matlab = (rows, end = "; ") => rows.map((row) => row.join(" ")).join(end);
const byColumns = (shape, cells) =>
  nest(shape, cells).flatMap((rows) => range(shape[2]).flatMap((j) => rows.map((row) => row[j])));
const wrapped = (rows) =>
  [
    [0, 2],
    [2, rows[0].length],
  ]
    .filter(([from, to]) => to > from)
    .map(
      ([from, to]) =>
        `  Columns ${from + 1} through ${to}\n\n${matlab(
          rows.map((row) => row.slice(from, to)),
          "\n",
        )}\n\n`,
    )
    .join("");
const pages = (shape, cells, page) =>
  nest(shape, cells)
    .map((rows, k) => page(rows, k + 1))
    .join("\n");
const json = (value) => JSON.stringify(value, null, 1);

export const texts = {
  benchmark: (shape, cells) => `3\n${shape.join(" ")}\n${cells.join("\n")}\n`,
  json: (shape, cells) => json(nest(shape, cells)),
  jsonWrapper: (shape, cells) => json({ id: 7, data: { sizes: shape, w: nest(shape, cells) } }),
  jsonRecords: (shape, cells) =>
    json({
      staff: [{ name: "Cook" }],
      rows: named(shape, cells).map(([team, job, day, cost]) => ({ team, job, day, cost })),
    }),
  python: (shape, cells) =>
    `n = 3\ncosts = ${list(nest(shape, cells), "[", "]")}\nprint(solve(costs))\n`,
  listOfArrays: (shape, cells) =>
    `w = [\n${pages(shape, cells, (rows) => `np.array(${list(rows, "[", "]")}),`)}\n]`,
  reshaped: (shape, cells) => `c = np.array([${cells}]).reshape(${shape})`,
  tuples: (shape, cells) => `[${records(shape, cells).map((row) => list(row, "(", ")"))}]`,
  pairs: (shape, cells) =>
    `[${records(shape, cells).map(([k, i, j, cost]) => `((${k}, ${i}, ${j}), ${cost})`)}]`,
  tupleLines: (shape, cells) =>
    named(shape, cells)
      .map(([k, i, j, cost]) => `('${k}', '${i}', '${j}', ${cost})\n`)
      .join(""),
  jsonFlat: (shape, cells) => json({ data: { dims: shape, values: cells } }),
  jsonKeys: (shape, cells) =>
    json(Object.fromEntries(records(shape, cells).map(([k, i, j, cost]) => [[k, i, j], cost]))),
  dictionary: (shape, cells) =>
    `c = {${records(shape, cells).map(([k, i, j, cost]) => `(${k}, ${i}, ${j}): ${cost}`)}}`,
  c: (shape, cells) =>
    `/* made up */\nstatic const double c[${shape.join("][")}] = ${list(nest(shape, cells), "{", "}")};`,
  java: (shape, cells) =>
    `double[][][] c = new double[][][] ${list(nest(shape, cells), "{", "}")};`,
  matlabPages: (shape, cells) =>
    `% made up\n${pages(shape, cells, (rows, k) => `C(:,:,${k}) = [${matlab(rows, "\n")}];`)}`,
  matlabCat: (shape, cells) =>
    `C = cat(3, ${nest(shape, cells)
      .map((rows) => `[${matlab(rows)}]`)
      .join(", ")});`,
  matlabReshape: (shape, cells) =>
    `C = reshape([${byColumns(shape, cells).join(" ")}], [${shape[1]} ${shape[2]} ${shape[0]}]);`,
  matlabPrint: (shape, cells) =>
    pages(shape, cells, (rows, k) => `C(:,:,${k}) =\n\n${wrapped(rows)}`),
  juliaLiteral: (shape, cells) =>
    `[${nest(shape, cells)
      .map((rows) => matlab(rows))
      .join(";;; ")}]`,
  juliaPrint: (shape, cells) =>
    `${shape[1]}×${shape[2]}×${shape[0]} Array{Float64, 3}:\n${pages(shape, cells, (rows, k) => `[:, :, ${k}] =\n ${matlab(rows, "\n ")}\n`)}`,
  r: (shape, cells) =>
    `C <- array(c(${byColumns(shape, cells).join(", ")}), dim = c(${shape[1]}, ${shape[2]}, ${shape[0]}))`,
};

const PAIRS = [
  [0, 1],
  [0, 2],
  [1, 2],
];
const AXES = ["Team", "Job", "Day"];
const withNames = (rows, at, corner = "") => [
  [corner, ...NAMES[PAIRS[at][1]].slice(0, rows[0].length)],
  ...rows.map((row, i) => [NAMES[PAIRS[at][0]][i], ...row]),
];
const asPairs = (rows, at) =>
  rows.flatMap((row, i) =>
    row.map((cost, j) => [NAMES[PAIRS[at][0]][i], NAMES[PAIRS[at][1]][j], cost]),
  );
const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const blocks = (all) => lines(all.flatMap((rows) => [...rows, []]));

/** Each takes the three matrices, for the axes 1–2, 1–3 and 2–3. */
export const pairwise = {
  unnamed: blocks,
  cyclic: ([ab, ac, bc]) => blocks([ab, bc, transposed(ac)]),
  named: (all) =>
    blocks(
      all.map((rows, at) => withNames(rows, at, PAIRS[at].map((axis) => AXES[axis]).join("/"))),
    ),
  namedWithGaps: (all) => blocks(all.map((rows, at) => withNames(rows, at).toSpliced(2, 0, []))),
  namedShuffled: (all) => {
    const [ab, ac, bc] = all.map((rows, at) => withNames(rows, at));
    return blocks([ab, transposed(bc), [ac[0], ...ac.slice(1).reverse()]]);
  },
  lists: (all) =>
    blocks(
      all.map((rows, at) => [
        [...PAIRS[at].map((axis) => AXES[axis]), "Cost"],
        ...asPairs(rows, at),
      ]),
    ),
  sheets: (all) => xlsx(...all.map((rows, at) => ({ rows: withNames(rows, at) }))),
  json,
  jsonFields: ([ab, ac, bc]) => json({ n: 3, d_ij: ab, d_jk: bc, d_ik: ac }),
  variables: (all) =>
    all.map((rows, at) => `${"PQR"[at]} = np.array(${list(rows, "[", "]")})\n`).join(""),
  nestedInPython: (all) => `d = ${list(all, "[", "]")}`,
};
