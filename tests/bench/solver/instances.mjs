import { readFile } from "node:fs/promises";
import { join } from "node:path";

export const narrow = { name: "uniform 1..100", family: "uniform" };
export const wide = { name: "uniform 0..9999", family: "uniform", min: 0, max: 9999 };
export const clique = { name: "clique", family: "clique" };
export const geometric = { name: "geometric", family: "geometric" };
export const product = { name: "product", family: "product" };
export const balas = {
  name: "Balas–Saltzman",
  file: (n, number) => `balas-saltzman/balas-n${n}-instance0${number}.txt`,
};
export const grundel = {
  name: "Grundel–Pardalos",
  file: (n, number) => `grundel-pardalos/ap3.${n}.${number}.txt`,
};

export const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);
export const generate = (axial, { name, ...recipe }, size) =>
  axial.generate({ ...recipe, ...size });

export async function readPublished(axial, data, file) {
  const [problem] = await axial.read(await readFile(join(data, file)), { name: file });
  return problem;
}
