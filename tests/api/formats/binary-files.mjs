// Writes the binary files that the tests read.
import { strToU8, zipSync } from "fflate";

export function encodeLegacy(text, encoding) {
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const alphabet = new TextDecoder(encoding).decode(all, { stream: true });
  return Uint8Array.from(text, (char) => alphabet.indexOf(char));
}

export function npy({ descr, shape, data, fortran = false, version = 1 }) {
  const order = fortran ? "True" : "False";
  const fields = `{'descr': '${descr}', 'fortran_order': ${order}, 'shape': (${shape.join(", ")}), }`;
  const length = Buffer.alloc(version === 1 ? 2 : 4);
  const header = `${fields.padEnd(128 - 9 - length.length)}\n`;
  length.writeUInt16LE(header.length);
  const magic = Buffer.from([0x93, ...Buffer.from("NUMPY"), version, 0]);
  return Buffer.concat([magic, length, Buffer.from(header), new Uint8Array(data.buffer)]);
}

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";

export const date = (serial) => ({ attributes: ' s="1"', body: `<v>${serial}</v>` });
export const time = (hours) => ({ attributes: ' s="2"', body: `<v>${hours / 24}</v>` });

function columnLetters(at) {
  return (
    (at < 26 ? "" : columnLetters(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26))
  );
}

/** A cell is a number, a string, "" for none, or raw: { attributes, body } or { xml }. */
function cellXml(value, address) {
  if (value === "") return "";
  if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
  if (value.xml) return value.xml;
  if (typeof value === "object") return `<c r="${address}"${value.attributes}>${value.body}</c>`;
  const text = value.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<c r="${address}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

function sheetXml({ rows, merged = [], extra = "" }) {
  const data = rows.map((cells, at) => {
    const xml = cells.map((value, column) => cellXml(value, columnLetters(column) + (at + 1)));
    return `<row r="${at + 1}">${xml.join("")}</row>`;
  });
  const ranges = merged.map((ref) => `<mergeCell ref="${ref}"/>`).join("");
  const tail = ranges && `<mergeCells>${ranges}</mergeCells>`;
  return `<worksheet xmlns="${MAIN}"><sheetData>${data.join("")}${extra}</sheetData>${tail}</worksheet>`;
}

/** Each sheet is { name?, rows, merged?, hidden?, extra? }, with `extra` as raw rows of XML. */
export function xlsx(...sheets) {
  const each = (make) => sheets.map((sheet, at) => make(at + 1, sheet)).join("");
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="${OFFICE}/${type}" Target="${target}"/>`;
  const relations = (body) =>
    `<Relationships xmlns="${PACKAGE}/relationships">${body}</Relationships>`;
  const entry = (n, { name = `Sheet${n}`, hidden }) =>
    `<sheet name="${name}" sheetId="${n}"${hidden ? ' state="hidden"' : ""} r:id="rId${n}"/>`;
  const formats = [0, 14, 20].map((id) => `<xf numFmtId="${id}"/>`).join("");
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${PACKAGE}/content-types"/>`,
    "_rels/.rels": relations(relation("rId1", "officeDocument", "xl/workbook.xml")),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}"><sheets>${each(entry)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations(
      each((n) => relation(`rId${n}`, "worksheet", `worksheets/sheet${n}.xml`)) +
        relation("rId0", "styles", "styles.xml"),
    ),
    "xl/styles.xml": `<styleSheet xmlns="${MAIN}"><cellXfs>${formats}</cellXfs></styleSheet>`,
  };
  for (const [at, sheet] of sheets.entries()) {
    parts[`xl/worksheets/sheet${at + 1}.xml`] = sheetXml(sheet);
  }
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { mtime: "2020-01-01" });
}
