import { html, nothing, type TemplateResult } from "lit";
import type { Cell } from "../../worker/experiments/summary";
import { scroller } from "../parts/controls";
import { csv, saveButton } from "../parts/saving";
import { type Language, withSubscripts } from "../state/language";
import type { Store } from "../state/store";

export interface Entry extends Cell {
  best?: boolean;
  /** From 0 to 7. */
  heat?: number;
}

/** One of the paper's tables, for the screen, CSV and LaTeX alike. */
export interface ResultTable {
  title: string;
  caption: string;
  fileName: string;
  corner: string;
  columns: string[];
  rows: { head: string | number; entries: (Entry | undefined)[] }[];
  /** How many decimals suit a mean of this size. */
  decimals(mean: number): number;
}

/** The mean, and its margin if it has one. */
function measurement(
  language: Language,
  table: ResultTable,
  { mean, high, count }: Entry,
): [string, string] {
  const [value, margin] = [mean, high - mean].map((part) =>
    language.fixed(part, table.decimals(mean)),
  );
  return [value, count > 1 ? ` ± ${margin}` : ""];
}

function headText(language: Language, head: string | number): string {
  return typeof head === "number" ? language.number(head) : head;
}

function entryCell(
  { language }: Store,
  table: ResultTable,
  entry: Entry | undefined,
): TemplateResult {
  const { text } = language;
  const measured = entry && entry.count > 0;
  const [mean, margin] = measured ? measurement(language, table, entry) : ["…", ""];
  return html`<td class="${entry?.heat === undefined ? "" : `heat-${entry.heat}`} ${entry?.best ? "best" : ""}">
    <span class="measured"><b>${mean}</b>${margin}</span>
    ${entry?.best ? html`<span class="unseen-text">${text("table.best")}</span>` : nothing}
    ${entry?.paper === undefined ? nothing : html`<span class="paper ${entry.differs ? "differs" : ""}">${text("table.paper", { value: entry.paper })}${entry.differs ? " †" : ""}</span>`}
    ${measured && entry.proved !== undefined ? html`<span class="paper">${text("table.proved", { proved: entry.proved, count: entry.count })}</span>` : nothing}
  </td>`;
}

export function resultTable(store: Store, table: ResultTable): TemplateResult {
  return scroller(
    table.title,
    html`<table class="results"><thead><tr>${[table.corner, ...table.columns].map((column) => html`<th scope="col">${withSubscripts(column)}</th>`)}</tr></thead>
      <tbody>${table.rows.map(
        ({ head, entries }) =>
          html`<tr><th scope="row">${headText(store.language, head)}</th>${entries.map((entry) => entryCell(store, table, entry))}</tr>`,
      )}</tbody></table>`,
  );
}

function asCsv(store: Store, { corner, columns, rows }: ResultTable): string {
  const header = (["column", "mean", "low", "high", "trials", "paper"] as const).map((name) =>
    store.language.text(`table.csv.${name}`),
  );
  const lines = rows.flatMap(({ head, entries }) =>
    entries.map((entry, column) => {
      const numbers = [entry?.mean, entry?.low, entry?.high, entry?.count, entry?.paper];
      return [
        head,
        columns[column],
        ...numbers.map((value) => (Number.isFinite(value) ? (value as number) : null)),
      ];
    }),
  );
  return csv(store, [[corner, ...header], ...lines]);
}

function asLatex({ language }: Store, table: ResultTable): string {
  const symbols: Record<string, string> = {
    "×": "$\\times$",
    "±": "$\\pm$",
    "−": "$-$",
    pᵤ: "$p_u$",
    "%": "\\%",
    "\u00a0": "~",
  };
  const tex = (text: string) => text.replace(/[×±−%\u00a0]|pᵤ/g, (symbol) => symbols[symbol]);
  const cell = (entry: Entry | undefined) => {
    if (!entry?.count) return "---";
    const measured = tex(measurement(language, table, entry).join(""));
    const paper = entry.paper === undefined ? "" : ` [${language.number(entry.paper)}]`;
    return (entry.best ? `\\textbf{${measured}}` : measured) + paper;
  };
  const line = (cells: string[]) => `    ${cells.join(" & ")} \\\\`;
  return [
    "\\begin{table}",
    "  \\centering\\small",
    `  \\caption{${tex(`${table.caption} ${language.text("table.latexNote")}`)}}`,
    `  \\begin{tabular}{l${"r".repeat(table.columns.length)}}`,
    "    \\hline",
    line([table.corner, ...table.columns].map(tex)),
    "    \\hline",
    ...table.rows.map(({ head, entries }) =>
      line([tex(headText(language, head)), ...entries.map(cell)]),
    ),
    "    \\hline",
    "  \\end{tabular}",
    "\\end{table}\n",
  ].join("\n");
}

export function tableButtons(store: Store, table: ResultTable): TemplateResult {
  return html`${saveButton(store, table.title, `${table.fileName}.csv`, () => asCsv(store, table))}
    ${saveButton(store, table.title, `${table.fileName}.tex`, () => asLatex(store, table))}`;
}
