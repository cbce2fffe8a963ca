import { html, nothing, type TemplateResult } from "lit";
import type { Source } from "../../../formats/common/types";
import { section, segmented, select } from "../../parts/controls";
import { axisNameFields, readingWarnings } from "../../parts/reading-notes";
import { problemButton } from "../../parts/saving";
import { leftOut } from "../../state/own-problem";
import { Naming } from "../state/naming";
import type { Shown } from "../state/run-session";
import type { RunState } from "../state/run-state";

const namesQuoted = 4;

function axisLine(naming: Naming, axis: number, length: number): string {
  const labels = naming.problem?.labels?.[axis];
  if (!labels) return `1 … ${length}`;
  return labels.slice(0, namesQuoted).join(", ") + (length > namesQuoted ? ", …" : "");
}

function readingNotes(
  {
    store: {
      language: { text },
    },
  }: RunState,
  source: Source,
  maximize: boolean,
): string[] {
  const skipped = source.skipped?.map(({ line, text: content }) =>
    text("source.line", { line: `${line}`, text: content }),
  );
  return [
    source.absent ? text("source.absent", { count: source.absent }) : "",
    source.suggestMaximize && !maximize ? text("source.suggestMaximize") : "",
    skipped?.length ? text("source.skipped", { lines: skipped.join("; ") }) : "",
    source.skippedSheets?.length
      ? text("source.skippedSheets", { sheets: source.skippedSheets.join(", ") })
      : "",
  ].filter(Boolean);
}

function corrections(run: RunState, naming: Naming, source: Source | undefined): TemplateResult {
  const { importer } = run;
  const { text } = run.store.language;
  const problems = importer.imported?.problems ?? [];
  const candidates = source?.costCandidates ?? [];
  const columnName = (column: number) =>
    source?.columns?.[column] || text("choice.costColumn", { value: column + 1 });
  const setSense = (maximize: boolean) => {
    if (naming.problem && maximize !== naming.maximize)
      run.store.editProblem({ ...naming.problem, maximize });
  };
  return html`<div class="corrections">
    ${segmented(text("source.goal"), [false, true], naming.maximize, (maximize) => text(maximize ? "source.maximize" : "source.minimize"), setSense)}
    ${
      problems.length > 1
        ? select(
            text("source.picker"),
            [...problems.keys()],
            importer.imported?.index ?? 0,
            (index) => problems[index].name ?? `${index + 1}`,
            (index) => importer.choose(index),
          )
        : nothing
    }
    ${
      candidates.length > 1
        ? select(
            text("source.costColumn"),
            candidates,
            source?.costColumn ?? 0,
            columnName,
            (costColumn) => importer.correct({ costColumn }),
          )
        : nothing
    }
    ${
      source?.decimal
        ? select(
            text("source.decimal"),
            [".", ","] as const,
            source.decimal,
            (mark) => text(`choice.decimal.${mark}`),
            (decimal) => importer.correct({ decimal }),
          )
        : nothing
    }</div>`;
}

/** What was understood of the user's own instance, with the means to correct it. */
export function sourcePanel(run: RunState, shown: Shown): TemplateResult {
  const {
    importer: { imported },
  } = run;
  const { language, scene } = run.store;
  const { text } = language;
  const { shape, lowest, highest, forbidden } = shown.info;
  const naming = new Naming(shown, language);
  const source = run.store.own ? imported?.problems[imported.index].source : undefined;
  const costColumn = source?.columns?.[source.costColumn ?? -1];
  const cells = shape[0] * shape[1] * shape[2];
  const facts = [
    ...(source
      ? [
          [
            text("source.format"),
            [text(`layout.${source.format}`), source.encoding].filter(Boolean).join(", "),
          ],
        ]
      : []),
    ...shape.map((length, axis) => [
      `${naming.axis(axis)} (${language.number(length)})`,
      axisLine(naming, axis, length),
    ]),
    [
      costColumn || naming.measure,
      forbidden < cells ? text("source.range", { lowest, highest }) : "—",
    ],
    [text("source.forbidden"), text("source.share", { count: forbidden, cells })],
  ];
  const template =
    scene.example && run.store.hasControl("export")
      ? html`<div class="tools"><span class="hint">${text("source.template")}</span>${problemButton(run.store, "csv", text("source.template"))}</div>`
      : nothing;
  const panel = section(
    "source",
    naming.title,
    html`${scene.example && html`<p>${text(`example.${scene.example}.story`)}</p>`}
      <dl class="facts">${facts.map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>
      ${source && readingNotes(run, source, naming.maximize).map((note) => html`<p class="hint">${note}</p>`)}
      ${scene.data === leftOut ? html`<p class="hint">${text("source.notInLink")}</p>` : nothing}
      ${corrections(run, naming, source)}${axisNameFields(run.store, run.importer)}`,
    template,
  );
  return html`${readingWarnings(run.store, run.importer)}${panel}`;
}
