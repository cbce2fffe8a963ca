import type { DenseProblem, Shape } from "../../problem/problem";

/** Everything is told from the content; an option overrides that or settles an ambiguity. */
export interface ReadOptions {
  /** The file's name. It names the problem and has no say in the format. */
  name?: string;
  maximize?: boolean;
  /** A label that TextDecoder knows, such as "windows-1251". */
  encoding?: string;
  /** " " stands for any run of spaces and tabs. */
  delimiter?: string;
  decimal?: "." | ",";
  /**
   * "bare" is n³ numbers with no sizes before them; "benchmark" takes the sizes if they fit;
   * "crama-spieksma" is three tables of pairwise costs; "triples" lists allowed triples, with no costs.
   */
  layout?: "long" | "stacked" | "benchmark" | "bare" | "crama-spieksma" | "triples";
  /** Whether the table, or each matrix, starts with a row of column names. */
  header?: boolean;
  /** Long table: the column of costs, from 0. */
  costColumn?: number;
  /** Long table: the columns of the layer, the row and the column, from 0. */
  indexColumns?: number[];
  /** Long table: an empty name repeats the one above it. */
  fillDown?: boolean;
  /** Long table: whether names that differ only in case, spacing or markup are one name. */
  mergeSimilar?: boolean;
  /** Long table: rare names to be read as the names whose gaps they fill. */
  merge?: string[];
  /** Tables: names to leave out, such as a row of averages. */
  omit?: string[];
  /** Matrices: how many columns of names lead each row. Two are the layer's and the row's. */
  nameColumns?: 0 | 1 | 2;
  /** Matrices with nothing between them: the height of each. */
  rowsPerLayer?: number;
  /** Workbook: read this sheet only. */
  sheet?: string;
  /** Words or numbers that mark a forbidden cell where they stand for a cost, such as "n/a". */
  forbid?: string[];
  /** Pairwise costs: the axes of each table's rows and columns, such as "12 13 23". */
  pairs?: string;
  /** Code or JSON with several arrays: the name of the one to read. */
  field?: string;
  /** What the three axes are. "" keeps the file's own word. */
  axes?: string[];
}

/** What a choice leads to. */
export interface Preview {
  shape: Shape;
  axes?: readonly string[];
  /** Long table: every column's header, or "". */
  columns?: string[];
  forbidden: number;
  /** An allowed triple, and one on which the choices differ if there is such. */
  example?: { names: string[]; cost: number };
}

/** A word among the costs, or a name that may be a slip for `other`, and how often it occurs. */
export interface Finding {
  text: string;
  other?: string;
  count?: number;
}

/** The file was read, but is worth a second look. */
export interface Warning {
  code: string;
  message: string;
  params: Record<string, string | number>;
  /** Other readings, each to be added to the options already given. */
  choices?: ReadOptions[];
  previews?: Preview[];
}

/** What the reader understood. */
export interface Source {
  format:
    | "long"
    | "stacked"
    | "benchmark"
    | "balas-saltzman"
    | "crama-spieksma"
    | "nested"
    | "npy"
    | "axial3";
  encoding?: string;
  /** Absent where no cost has a decimal mark or a thousands separator. */
  decimal?: "." | ",";
  /** Long table: every column's header, or "". */
  columns?: string[];
  costColumn?: number;
  /** The columns that could be the cost instead, the chosen one included. */
  costCandidates?: number[];
  indexColumns?: number[];
  /** How many triples the table does not list. They are forbidden. */
  absent?: number;
  /** The cost column is called profit, score or the like, yet nothing asked to maximise. */
  suggestMaximize?: boolean;
  /** Titles, totals and notes that were passed over: the first 20. */
  skipped?: { line: number | string; text: string }[];
  /** Sheets of a workbook that are hidden or hold no part of the problem. */
  skippedSheets?: string[];
  /** The variable or the field that held the costs, in a file that has more. */
  field?: string;
  /** `read` always gives a list. */
  warnings?: Warning[];
}

/** The options of `solve` that a file can hold. Triples count from 0. */
export interface Rules {
  fix?: readonly (readonly number[])[];
  ban?: readonly (readonly number[])[];
  count?: number;
  most?: boolean;
}

export interface ReadProblem extends DenseProblem {
  source: Source;
  /** Those saved with the problem that ask for something. `solve` and `solver` default to them. */
  rules?: Rules;
  /** The settings and position saved with the problem. */
  scene?: Record<string, string>;
}

/** An opened file, which can be read under one set of options after another. */
export type Reader = (options: ReadOptions) => ReadProblem[];

export interface TableOptions {
  /** By default a comma, or a semicolon when the decimal mark is a comma. */
  delimiter?: string;
  decimal?: "." | ",";
}

export interface WriteOptions extends TableOptions {
  format: "json" | "csv" | "lp";
  /** The "csv" header over the costs of a minimisation; "Cost" unless given. */
  costHeader?: string;
  /** Those that `read` left on the problem, unless given. "csv" refuses rules, as it does `uses`. */
  rules?: Rules;
  /** Stored by "json" only. */
  scene?: Record<string, string>;
}
