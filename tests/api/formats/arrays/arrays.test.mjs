import { test } from "node:test";
import { npy } from "../binary-files.mjs";
import { range, reads, records, refuses, X } from "../helpers.mjs";

const costs = [1, 2.5, X, -4];
const lists = {
  JSON: "[[[1, 2.5]], [[null, -4]]]",
  "JSON from Python": "[[[1, 2.5]], [[Infinity, -4.0]]]",
  "JSON of strings": '[[["1", "2.5"]], [["x", "-4"]]]',
  "an object": '{"costs": [[[1, 2.5]], [[Infinity, -4]]],}',
  "a plain problem": '{"shape": [2, 1, 2], "costs": [1, 2.5, null, -4]}',
  Python: "# by day\ncosts = [\n  [[1, 2.5,],],  # Monday\n  [[float('inf'), -4]],\n]\n",
  tuples: "(((1, 2.5),), ((None, -4),))",
  "NumPy source": "import numpy as np\nc = np.array([[[1, 2.5]], [[np.inf, -4]]], dtype=float)",
  "NumPy's repr": "array([[[ 1. ,  2.5]],\n\n       [[ inf, -4. ]]], dtype=float32)",
  "NumPy's print": "[[[ 1.0e+00  2.5e+00]]\n\n [[     inf -4.0e+00]]]",
  "NumPy scalars": "[[[np.int64(1), np.float64(2.5)]], [[math.inf, np.float64(-4.0)]]]",
};
for (const [form, text] of Object.entries(lists)) {
  test(`nested lists as ${form}`, () => reads(text, { format: "nested", shape: [2, 1, 2], costs }));
}

test("faults in lists are reported with their line", async () => {
  await refuses("[[[1, 2],\n[3]]]", "listLength", { line: 2, found: 1, expected: 2 });
  await refuses("[[[1], [2]],\n[[3]]]", "listLength", { line: 2 });
  await refuses("[[[1,\nNaN]]]", "notANumber", { line: 2 });
  await refuses("[[[1,, 2]]]", "listSyntax", { text: "," });
  await refuses("[[[[1]]]]", "notThreeAxes", { count: 4 });
  await refuses("[[[1]]]\n[[[2]]]", "listSyntax", { line: 2 });
  await refuses("[[[1, 2]", "listUnclosed");
  await refuses("[[[1 2 ... 8 9]]]", "listElided");
  await refuses("[[1, 2], [3, 4]]", "notThreeAxes", { size: "2, 2" });
  await refuses('{"costs": [[[1, 2], [3]]]}', "badField", { field: "costs" });
  await refuses('{"costs": [[[1, NaN]]]}', "badCell", { j: 2 });
  await refuses('{\n"costs": [1 2]}', "badJson", { line: 2 });
});

const shape = [2, 3, 4];
const values = range(24, 1);

test(".npy in every number type and version", async () => {
  const types = {
    "<f8": Float64Array,
    "<f4": Float32Array,
    "<i4": Int32Array,
    "<u4": Uint32Array,
    "<i2": Int16Array,
    "<u2": Uint16Array,
    "|i1": Int8Array,
    "|u1": Uint8Array,
    "<i8": BigInt64Array,
    "<u8": BigUint64Array,
  };
  for (const [at, [descr, Type]] of Object.entries(types).entries()) {
    const signed = values.map((value) => (descr[1] === "u" ? value : value - 9));
    const data = Type.from(signed, Type.name.startsWith("Big") ? BigInt : Number);
    const file = npy({ descr, shape, data, version: 1 + (at % 3) });
    await reads(file, { format: "npy", shape, costs: signed });
  }
  const halves = Uint16Array.of(0x3c00, 0xc100, 0x7c00, 0x0001);
  await reads(npy({ descr: "<f2", shape: [1, 1, 4], data: halves }), {
    costs: [1, -2.5, X, 2 ** -24],
  });
});

test(".npy in Fortran order and big-endian", async () => {
  const data = new Float64Array(24);
  for (const [k, i, j, value] of records(shape, values)) data[k + 2 * i + 6 * j] = value;
  Buffer.from(data.buffer).swap64();
  await reads(npy({ descr: ">f8", shape, data, fortran: true }), { shape, costs: values });
});

test("faults in .npy", async () => {
  const data = Float64Array.from(values);
  await refuses(npy({ descr: "<f8", shape, data }).subarray(0, -1), "badNpy");
  await refuses(npy({ descr: "<f8", shape: [4, 6], data }), "notThreeAxes", { size: "4, 6" });
  await refuses(npy({ descr: "|O", shape, data }), "npyType", { text: "|O" });
  const damaged = npy({ descr: "<f8", shape, data: data.with(13, Number.NaN) });
  await refuses(damaged, "badCell", { k: 2, i: 1, j: 2 });
});
