// NumPy's .npy: a magic string, a version, a Python dictionary as text, then the raw array.
import { cellCount, settleCosts, toShape } from "../common/checks";
import { FormatError } from "../common/errors";
import type { ReadOptions, ReadProblem } from "../common/types";

export const NPY_MAGIC = "\x93NUMPY";

type Getter = (view: DataView, at: number, little: boolean) => number;

function halfToNumber(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  if (exponent === 0x1f) return fraction ? Number.NaN : sign * Infinity;
  return sign * (exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24);
}

const GETTERS: Record<string, Getter> = {
  f8: (view, at, little) => view.getFloat64(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  f2: (view, at, little) => halfToNumber(view.getUint16(at, little)),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  b1: (view, at) => view.getUint8(at),
};

export function readNpy(bytes: Uint8Array, options: ReadOptions): ReadProblem {
  if (bytes.length < 12 || bytes[6] < 1 || bytes[6] > 3) throw new FormatError("badNpy");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = bytes[6] === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true);
  const header = new TextDecoder().decode(bytes.subarray(10, Math.min(start, 4096)));
  const type = /descr['"]\s*:\s*['"]?([^'",]+)/.exec(header)?.[1];
  const order = /fortran_order['"]\s*:\s*(True|False)/.exec(header)?.[1];
  const sizes = /shape['"]\s*:\s*\(([\d\s,L]*)\)/.exec(header)?.[1];
  if (!type || !order || sizes === undefined) throw new FormatError("badNpy");
  const code = /^[<>|=]?([a-z]\d)$/.exec(type)?.[1] ?? "";
  const get = GETTERS[code];
  if (!get) throw new FormatError("npyType", { text: type });
  const shape = toShape(sizes.match(/\d+/g)?.map(Number) ?? []);
  const size = Number(code[1]);
  if (bytes.length !== start + cellCount(shape) * size) throw new FormatError("badNpy");

  const [layers, rows, columns] = shape;
  const strides = order === "True" ? [1, layers, layers * rows] : [rows * columns, columns, 1];
  const little = type[0] !== ">";
  const costs = new Float64Array(cellCount(shape));
  let cell = 0;
  for (let k = 0; k < layers; k++) {
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) {
        const element = k * strides[0] + i * strides[1] + j * strides[2];
        costs[cell++] = get(view, start + element * size, little);
      }
    }
  }
  settleCosts(shape, costs, options);
  return { shape, costs, source: { format: "npy" } };
}
