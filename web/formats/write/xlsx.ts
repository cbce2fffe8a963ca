// The least that Excel and LibreOffice open as a workbook, with text that no one can take for more.
import { strToU8, zipSync } from "fflate";

export type CellToWrite = string | number | null;

export interface SheetToWrite {
  /** At most 31 characters, and none of []:*?/\ */
  name: string;
  /** The first row is the header. A row may have holes. */
  rows: CellToWrite[][];
  /** Whether the last row is a total. */
  total?: boolean;
}

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const MOST = { rows: 2 ** 20, columns: 2 ** 14, characters: 2 ** 15 - 1 };
const WIDTH = { least: 8, most: 60 };

/** A cell's style is 1 if it is text, plus 2 if it is bold. Format 49 keeps text so when edited. */
const STYLES = `<styleSheet ${MAIN}><fonts>${["", "<b/>"]
  .map((bold) => `<font>${bold}<sz val="11"/><name val="Calibri"/></font>`)
  .join("")}</fonts><fills>${["none", "gray125"]
  .map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`)
  .join("")}</fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs>${[
  0, 1, 2, 3,
]
  .map(
    (style) =>
      `<xf numFmtId="${(style & 1) * 49}" fontId="${style >> 1}" xfId="0" applyNumberFormat="1" applyFont="1" applyAlignment="1"><alignment vertical="top" wrapText="${style & 1}"/></xf>`,
  )
  .join(
    "",
  )}</cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

/** What XML cannot hold is written _xHHHH_, and so is an underscore that would look like that. */
function escaped(text: string): string {
  const code = (mark: string) => mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return text
    .replace(
      /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/giu,
      (mark) => `_x${code(mark)}_`,
    )
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function columnName(column: number): string {
  const before = column < 26 ? "" : columnName(Math.floor(column / 26) - 1);
  return before + String.fromCharCode(65 + (column % 26));
}

function worksheet({ name, rows, total }: SheetToWrite): string {
  const widths: number[] = [];
  const lines = rows.map((row, at) => {
    const bold = at === 0 || (total && at === rows.length - 1) ? 2 : 0;
    const cells = row.map((value, column) => {
      if (value === null) return "";
      const text = `${value}`;
      if (at >= MOST.rows || column >= MOST.columns || text.length > MOST.characters) {
        throw new Error(`The sheet “${name}” is too large for a spreadsheet`);
      }
      for (const { length } of text.split("\n")) {
        widths[column] = Math.max(widths[column] ?? WIDTH.least, length);
      }
      const place = `r="${columnName(column)}${at + 1}"`;
      return Number.isFinite(value)
        ? `<c ${place} s="${bold}"><v>${text}</v></c>`
        : `<c ${place} s="${bold + 1}" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
    });
    return `<row r="${at + 1}">${cells.join("")}</row>`;
  });
  const columns = widths.map(
    (width, at) =>
      `<col min="${at + 1}" max="${at + 1}" width="${Math.min(width, WIDTH.most) + 3}" customWidth="1"/>`,
  );
  const frozenHeader = `<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`;
  return `<worksheet ${MAIN}>${frozenHeader}<cols>${columns.join("")}</cols><sheetData>${lines.join("")}</sheetData></worksheet>`;
}

function relations(targets: [type: string, path: string][]): string {
  const each = targets.map(
    ([type, path], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
}

/** Not streamed: LibreOffice 25 refuses a stored part whose size comes only after it. */
function zipped(parts: string[][]): Blob {
  const head = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n`;
  const files = parts.map(([path, xml]) => [path, strToU8(head + xml)]);
  const bytes = zipSync(Object.fromEntries(files)) as Uint8Array<ArrayBuffer>;
  return new Blob([bytes], { type: `${TYPE}.sheet` });
}

export function writeWorkbook(sheets: SheetToWrite[]): Blob {
  const parts = [
    ...sheets.map((sheet, at) => ["worksheet", `worksheets/sheet${at + 1}.xml`, worksheet(sheet)]),
    ["styles", "styles.xml", STYLES],
  ];
  const types = [["sheet.main", "workbook.xml"], ...parts].map(
    ([type, path]) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.${type}+xml"/>`,
  );
  const names = sheets.map(
    ({ name }, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return zipped([
    [
      "[Content_Types].xml",
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join("")}</Types>`,
    ],
    ["_rels/.rels", relations([["officeDocument", "xl/workbook.xml"]])],
    [
      "xl/workbook.xml",
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${names.join("")}</sheets></workbook>`,
    ],
    ["xl/_rels/workbook.xml.rels", relations(parts.map(([type, path]) => [type, path]))],
    ...parts.map(([, path, xml]) => [`xl/${path}`, xml]),
  ]);
}
