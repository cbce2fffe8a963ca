// The result at a glance: how far each schedule is from the paper, and which conclusions it supports.

import { html, nothing, type TemplateResult } from "lit";
import type { Schedule } from "../../api/types";
import { printedRows } from "../../worker/experiments/summary";
import { type Check, type Claim, claims, type Verdict } from "../../worker/experiments/verdicts";
import { type Language, withSubscripts } from "../state/language";
import { methodName, type Report } from "./report";

const signs = { holds: "✓", fails: "✗", unclear: "?", partly: "◐", untested: "–" };
const steps: Record<Schedule, string> = { constant: "pᵤ", harmonic: "pᵤ / (t + 1)" };

function evidence(
  language: Language,
  claim: Claim,
  { where, value, outcome }: Check,
): TemplateResult {
  const { text } = language;
  const { n, pu, from, iterations: count } = where;
  const place = [
    n !== undefined && `n = ${n}`,
    pu !== undefined && text("chart.pu", { pu }),
    count !== undefined &&
      (from === undefined
        ? text("table.iterations", { count })
        : text("verdict.between", { from, to: count })),
  ];
  const format = (amount: number) =>
    claim === "earlyGain" ? language.percent(amount) : language.fixed(amount, 2);
  const { low, mean, high } = value;
  // Only the interval of a time is lopsided.
  const interval =
    claim === "linear" ? ` (${format(low)}–${format(high)})` : ` ± ${format(high - mean)}`;
  return html`<li class=${outcome ?? "untested"}>
    ${outcome && html`<span role="img" aria-label=${text(`verdict.${outcome}`)}>${signs[outcome]}</span>`}
    ${withSubscripts(place.filter(Boolean).join(", "))}: <b>${format(mean)}</b>${Number.isNaN(high) ? nothing : interval}</li>`;
}

function verdictOn({ summary }: Report, schedule: Schedule, claim: Claim): Verdict {
  const verdicts = [summary.quality, summary.time, summary.sweep].flatMap(
    (part) => part?.[schedule]?.verdicts ?? [],
  );
  const found = verdicts.find((verdict) => verdict.claim === claim);
  return found ?? { claim, outcome: "untested", checks: [] };
}

/** A label, and a cell for each schedule that names it to those who cannot see the columns. */
function cells(report: Report, label: unknown, cell: (schedule: Schedule) => unknown) {
  return html`<span class="label">${label}</span>${report.plan.schedules.map(
    (schedule) =>
      html`<span data-schedule=${schedule}><span class="unseen-text">${methodName(report.language, schedule)}: </span>${cell(schedule)}</span>`,
  )}`;
}

function badge({ text }: Language, outcome: Verdict["outcome"]): TemplateResult {
  return html`<span class="badge ${outcome}"><span aria-hidden="true">${signs[outcome]}</span> ${text(`verdict.${outcome}`)}</span>`;
}

function conclusion(report: Report, claim: Claim): TemplateResult {
  const { language, plan } = report;
  const { rich } = language;
  const outcome = (schedule: Schedule) =>
    badge(language, verdictOn(report, schedule, claim).outcome);
  const grounds = (schedule: Schedule) => {
    const { checks } = verdictOn(report, schedule, claim);
    if (checks.length === 0) return nothing;
    return html`<div><b>${methodName(language, schedule)}</b>
      <ul class="evidence">${checks.map((check) => evidence(language, claim, check))}</ul></div>`;
  };
  return html`<details data-claim=${claim}><summary class="score-row">${cells(report, rich(`claim.${claim}`), outcome)}</summary>
    <div class="grounds"><p class="hint">${rich(`claim.${claim}.test`)}</p>${plan.schedules.map(grounds)}</div></details>`;
}

/** One row for each of the two tables, where the paper has values to set these settings against. */
function distances(report: Report): unknown[] {
  const { language, plan, summary } = report;
  const { text } = language;
  const measures = {
    sweep(schedule: Schedule) {
      const distance = summary.sweep?.[schedule]?.distance;
      return distance && language.fixed(distance.value, 1);
    },
    quality(schedule: Schedule) {
      // Greedy's column is left out, being the same under any schedule.
      const compared = (summary.quality?.[schedule]?.cells ?? [])
        .flatMap((row) => row.slice(1))
        .filter(({ paper, count }) => paper !== undefined && count > 1);
      const agreeing = compared.filter(({ differs }) => !differs).length;
      return compared.length > 0 && text("overview.of", { agreeing, count: compared.length });
    },
  };
  return (["sweep", "quality"] as const).map((table) => {
    const count = printedRows(plan, table).flat().filter(Boolean).length;
    if (count === 0) return nothing;
    const label = html`<b>${text(`overview.${table}`)}</b> <span class="hint">${text(`overview.${table}.note`, { count })}</span>`;
    const cell = (schedule: Schedule) => {
      const value = measures[table](schedule);
      return value ? html`<span class="amount">${value}</span>` : badge(language, "untested");
    };
    return html`<p class="score-row" data-distance=${table}>${cells(report, label, cell)}</p>`;
  });
}

/** Which schedule is closer to Table 3, once there are two to compare. */
export function headline({ language, plan, summary }: Report): unknown {
  const [near, far] = plan.schedules
    .map((schedule) => ({ schedule, value: summary.sweep?.[schedule]?.distance.value ?? NaN }))
    .sort((a, b) => a.value - b.value);
  if (!(near.value < far?.value)) return nothing;
  return html`<p class="finding">${language.rich("overview.closer", {
    schedule: methodName(language, near.schedule).toLowerCase(),
    near: language.fixed(near.value, 1),
    far: language.fixed(far.value, 1),
  })}</p>`;
}

export function scoreboard(report: Report): TemplateResult {
  const { language, plan } = report;
  const { text } = language;
  const confirmed = (schedule: Schedule) => {
    const outcomes = claims.map((claim) => verdictOn(report, schedule, claim).outcome);
    const count = outcomes.filter((outcome) => outcome !== "untested").length;
    const agreeing = outcomes.filter((outcome) => outcome === "holds").length;
    if (count === 0) return badge(language, "untested");
    return html`<span class="amount">${text("overview.of", { agreeing, count })}</span>`;
  };
  const tally = html`<b>${text("overview.claims")}</b> <span class="hint">${text("overview.claims.note")}</span>`;
  return html`<div class="scoreboard">
    <p class="score-row heads"><span class="label"></span>${plan.schedules.map(
      (schedule) =>
        html`<span><b>${methodName(language, schedule)}</b> <span class="hint">${withSubscripts(steps[schedule])}</span></span>`,
    )}</p>
    ${distances(report)}<p class="score-row tally">${cells(report, tally, confirmed)}</p>
    ${claims.map((claim) => conclusion(report, claim))}</div>`;
}
