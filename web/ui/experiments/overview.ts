// The result at a glance: how far each schedule is from the paper, and which conclusions it supports.

import { html, nothing, type TemplateResult } from "lit";
import type { Schedule } from "../../api/types";
import type { Study } from "../../worker/experiments/plan";
import { printedRows } from "../../worker/experiments/summary";
import {
  type Check,
  type Claim,
  claims,
  sweepClaims,
  type Verdict,
} from "../../worker/experiments/verdicts";
import { type Language, withSubscripts } from "../state/language";
import { methodName, type Report } from "./report";

const signs = { holds: "✓", fails: "✗", unclear: "?", partly: "◐", supported: "○", untested: "–" };
const steps: Record<Schedule, string> = { constant: "pᵤ", harmonic: "pᵤ / (t + 1)" };

const distanceTables = ["sweep", "quality"] as const;

function studyOf(claim: Claim): Study {
  return sweepClaims.includes(claim) ? "sweep" : claim === "linear" ? "time" : "quality";
}

/** The class of whatever rests on these studies. */
function firmness({ filling }: Report, ...studies: Study[]): string {
  return studies.some((study) => filling.includes(study)) ? "provisional" : "";
}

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
  return html`<details data-claim=${claim}><summary class="score-row ${firmness(report, studyOf(claim))}">${cells(report, rich(`claim.${claim}`), outcome)}</summary>
    <div class="grounds"><p class="hint">${rich(`claim.${claim}.test`)}</p>${plan.schedules.map(grounds)}</div></details>`;
}

/** One row for each of the two tables, where the paper has values to set these settings against. */
function distances(report: Report): unknown[] {
  const { language, plan, summary } = report;
  const { text, rich } = language;
  return distanceTables.map((table) => {
    if (!printedRows(plan, table).some(Boolean)) return nothing;
    const label = html`<b>${text(`overview.${table}`)}</b> <span class="hint">${text(`overview.${table}.note`)}</span>`;
    const cell = (schedule: Schedule) => {
      const value = summary[table]?.[schedule]?.distance?.value ?? NaN;
      if (Number.isNaN(value)) return badge(language, "untested");
      if (table === "sweep") return html`<span class="amount">${language.fixed(value, 1)}</span>`;
      return html`<span class="amount">${language.percent(value / 100)}</span>
        <span class="hint">${rich("chart.pu", { pu: plan.tablePu[schedule] })}</span>`;
    };
    return html`<details data-distance=${table}><summary class="score-row ${firmness(report, table)}">${cells(report, label, cell)}</summary>
      <div class="grounds"><p class="hint">${rich(`overview.${table}.method`)} ${table === "quality" ? rich("table1.pus") : nothing}</p>
        <p class="hint">${text("overview.test")}</p></div></details>`;
  });
}

/** Which schedule each table favours, once there are two to compare. */
export function headline(report: Report): unknown {
  const { language, plan, summary } = report;
  const findings = distanceTables.flatMap((table) => {
    const found = plan.schedules.map((schedule) => summary[table]?.[schedule]?.distance);
    if (found.length < 2 || found.some((distance) => Number.isNaN(distance?.value ?? NaN)))
      return [];
    const closer = plan.schedules.find((_, place) => found[place]?.closer);
    const words = closer
      ? language.rich(`overview.${table}.closer`, {
          schedule: methodName(language, closer).toLowerCase(),
        })
      : language.rich(`overview.${table}.level`);
    return html`<span class=${firmness(report, table)}>${words}</span> `;
  });
  return findings.length > 0 ? html`<p class="finding">${findings}</p>` : nothing;
}

function tally(report: Report): TemplateResult {
  const { language } = report;
  const { text } = language;
  const counts = (schedule: Schedule) => {
    const outcomes = claims.map((claim) => verdictOn(report, schedule, claim).outcome);
    const [untested, agreeing, failed] = ["untested", "holds", "fails"].map(
      (wanted) => outcomes.filter((outcome) => outcome === wanted).length,
    );
    if (untested === claims.length) return badge(language, "untested");
    return html`<span class="amount">${text("overview.of", { agreeing, count: claims.length - untested })}</span>
      <span class="hint">${text("overview.failed", { failed })}</span>`;
  };
  const label = html`<b>${text("overview.claims")}</b> <span class="hint">${text("overview.claims.note")}</span>`;
  return html`<p class="score-row tally ${firmness(report, ...claims.map(studyOf))}">${cells(report, label, counts)}</p>`;
}

export function scoreboard(report: Report): TemplateResult {
  const { language, plan, filling } = report;
  const { text } = language;
  const head = (schedule: Schedule) =>
    html`<span><b>${methodName(language, schedule)}</b> <span class="hint">${withSubscripts(steps[schedule])}
      ${schedule === "harmonic" ? html`<span class="ours">${text("overview.ours")}</span>` : nothing}</span></span>`;
  const fitted = plan.schedules.includes("harmonic")
    ? html`<p class="hint fitted">${text("overview.fitted")}</p>`
    : nothing;
  return html`<div class="scoreboard">
    <p class="score-row heads"><span class="label hint">${filling.length > 0 ? text("overview.provisional") : nothing}</span>${plan.schedules.map(head)}</p>
    ${distances(report)}${tally(report)}
    ${claims.map((claim) => [claim === sweepClaims[0] ? fitted : nothing, conclusion(report, claim)])}</div>`;
}
