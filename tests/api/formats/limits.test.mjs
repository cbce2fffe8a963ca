import { createHash } from "node:crypto";
import { test } from "node:test";
import { npy, xlsx } from "./binary-files.mjs";
import { lines, range, reads, refuses } from "./helpers.mjs";

test("a file over the limit is refused unread", async () => {
  const file = {
    size: 256 * 2 ** 20 + 1,
    arrayBuffer: () => Promise.reject(new Error("was read")),
  };
  await refuses(file, "fileTooLarge", { limit: 256 });
});

test("a size that a header implies is refused", async () => {
  const files = [
    "1000\n1 2 3 4 5 6 7 8\n",
    "257 257 257\n1\n2\n",
    "3\n100000 100000 100000\n1 2 3\n",
    "3 5000\n1\n2\n3\n",
    "1000 1000 1000",
    "N = 999 PROBLEM = 1\n1\n",
    `3\n300\n${"1 ".repeat(3 * 300 ** 2)}`,
    '{"format": "axial3", "version": 1, "shape": [999, 999, 999], "costs": []}',
    npy({ descr: "<f8", shape: [9999, 9999, 9999], data: new Float64Array(1) }),
  ];
  for (const file of files) await refuses(file, "tooManyCells");
});

test("a size that the names imply is refused", async () => {
  await refuses(lines(range(300).map((at) => [`a${at}`, `b${at}`, `c${at}`, 1])), "tooManyCells");
  await refuses(lines(range(300).map((at) => [at, at, at, 5])), "tooManyCells");
});

test("a workbook that would unpack or spread too far is refused", async () => {
  const rows = [[1, 2]];
  const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
  await refuses(xlsx({ rows, extra: far }), "workbookTooLarge");
  await refuses(xlsx({ rows, extra: '<row r="999999999"/>' }), "workbookTooLarge");
  // Deflate packs a thousandfold at best, so a believable claim needs a part that packs badly.
  const noise = createHash("shake128", { outputLength: 300_000 }).digest("hex");
  const swollen = Buffer.from(xlsx({ rows, extra: `<!--${noise}-->` }));
  const unpackedSizeField = swollen.lastIndexOf("PK\x01\x02") + 24;
  swollen.writeUInt32LE(2 ** 28, unpackedSizeField);
  await refuses(swollen, "workbookTooLarge");
});

test("long text around an array neither hangs the reader nor overflows its stack", async () => {
  await reads(`c = [[[1]]]\n${"word ".repeat(1e5)}`, { costs: [1] });
  await refuses(`np.array([[[1]]], ${"a".repeat(3e6)}`, "listUnclosed");
  await refuses("[".repeat(1e5), "listSyntax");
});
