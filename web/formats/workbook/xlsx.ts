// Opens an .xlsx file safely: a zip archive of XML parts.
import { strFromU8, unzipSync } from "fflate";
import { limits } from "../../problem/problem";
import { FormatError } from "../common/errors";
import { readLookup } from "./values";
import { readWorksheet, type Worksheet } from "./worksheet";
import { elements } from "./xml";

export interface Sheet extends Worksheet {
  name: string;
  hidden: boolean;
}

export interface Workbook {
  sheets: Sheet[];
  /** Its writer could not calculate, and asks whoever opens it to. */
  awaitsCalculation: boolean;
}

const NEEDED = /^xl\/(?:[^/]+\.xml|worksheets\/[^/]+\.xml|_rels\/workbook\.xml\.rels)$/;
const WORKBOOK = "xl/workbook.xml";
/** Every sheet is padded to a rectangle, empty cells and all. */
export const MOST_GRID_CELLS = 2 * limits.cells;

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  // The directory is read first, so that nothing is inflated unless everything fits.
  let total = 0;
  const names: string[] = [];
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (names.push(name) > 2 ** 16) throw new FormatError("workbookTooLarge");
      if (NEEDED.test(name)) total += Math.max(size, originalSize);
      return false;
    },
  });
  if (total > limits.fileBytes) throw new FormatError("workbookTooLarge");
  if (!names.includes(WORKBOOK)) {
    const kind = names.includes("content.xml")
      ? ".ods"
      : names[0]?.endsWith(".npy")
        ? ".npz"
        : "zip";
    throw new FormatError("unsupported", { kind });
  }
  return unzipSync(bytes, { filter: ({ name }) => NEEDED.test(name) });
}

function openSheets(bytes: Uint8Array): Workbook {
  const files = unpack(bytes);
  const part = (path = ""): string => (Object.hasOwn(files, path) ? strFromU8(files[path]) : "");
  const relations = elements(part("xl/_rels/workbook.xml.rels"), "Relationship");
  const paths = new Map<string, string>();
  for (const { Id, Type = "", Target } of relations) {
    const path = Target.replace(/^(?:\/xl\/)?/, "xl/");
    paths.set(Id, path).set(Type.slice(Type.lastIndexOf("/")), path);
  }
  const workbook = part(WORKBOOK);
  const isSet = (element: string, flag: string): boolean =>
    /^(?:1|true)$/.test(elements(workbook, element)[0]?.[flag]);
  const lookup = readLookup(
    part(paths.get("/sharedStrings") ?? "xl/sharedStrings.xml"),
    part(paths.get("/styles") ?? "xl/styles.xml"),
    isSet("workbookPr", "date1904"),
  );
  let [room, unpacked] = [MOST_GRID_CELLS, 0];
  const sheets = elements(workbook, "sheet").flatMap(({ id, name, state = "" }) => {
    const path = paths.get(id) ?? "";
    if (/chartsheets|dialogsheets/.test(path)) return [];
    const xml = part(path);
    if (!xml) throw new Error(name);
    // Several sheets can point at one part, which the size of the archive would not show.
    unpacked += xml.length;
    if (unpacked > limits.fileBytes) throw new FormatError("workbookTooLarge");
    const sheet = readWorksheet(xml, lookup, room);
    room -= sheet.size;
    return [{ ...sheet, name, hidden: /hidden/i.test(state) }];
  });
  return { sheets, awaitsCalculation: isSet("calcPr", "fullCalcOnLoad") };
}

export function openWorkbook(bytes: Uint8Array): Workbook {
  try {
    return openSheets(bytes);
  } catch (error) {
    if (error instanceof FormatError) throw error;
    throw new FormatError("badWorkbook", { detail: String((error as Error).message) });
  }
}
