// The race between the adaptive algorithm and its rivals: its verdict, tables and charts.

import { html, nothing } from "lit";
import { type Family, families, type RestartMethod, restartMethods } from "../../api/types";
import { curveLength, type Method, racersOf } from "../../worker/experiments/plan";
import {
  type Budget,
  budgets,
  jointResult,
  type Race,
  type RaceResult,
  raceResults,
} from "../../worker/experiments/race";
import type { Series } from "../parts/chart/chart-spec";
import { rivalLooks } from "../parts/chart/run-lines";
import { type ChartPanel, cube, meanLine, methodName, type Report, trialsBehind } from "./report";
import { type Entry, type Panel, type ResultTable, unmeasured } from "./result-table";

const looks: Record<Method, Pick<Series, "colour" | "dash">> = {
  constant: { colour: "accent" },
  harmonic: { colour: "violet", dash: [9, 4] },
  ...rivalLooks,
};

function duels({ plan }: Report, race: Race, rival: RestartMethod) {
  return plan.schedules.map((schedule) => race.duels[schedule][rival]);
}

function excesses(report: Report, race: Race, rival: RestartMethod, budget: Budget) {
  return duels(report, race, rival).map((duel) => duel[budget]);
}

function resultOf(report: Report, race: Race, rival: RestartMethod): RaceResult {
  return jointResult(duels(report, race, rival).map(({ result }) => result));
}

/** For each rival, the families gathered by how the race ended on them. */
export function raceVerdict(report: Report, withFigures: boolean): unknown {
  const { language, summary } = report;
  const { text, rich } = language;
  const raced = families.flatMap((family, place) => {
    const race = summary.race?.[place];
    return race ? { family, race } : [];
  });
  if (raced.length === 0) return nothing;
  const signed = (percent: number) =>
    (percent < 0 ? "−" : "+") + language.percent(Math.abs(percent) / 100);

  const finding = (rival: RestartMethod, result: RaceResult) => {
    const group = raced.filter(({ race }) => resultOf(report, race, rival) === result);
    if (group.length === 0) return nothing;
    const [passes, time] = budgets.map((budget) => {
      const means = group
        .flatMap(({ race }) => excesses(report, race, rival, budget))
        .map(({ mean }) => mean);
      const [from, to] = [Math.min(...means), Math.max(...means)].map(signed);
      return from === to ? from : text("race.range", { from, to });
    });
    const names = new Intl.ListFormat(language.code).format(
      group.map(({ family }) => text(`family.${family}`).toLowerCase()),
    );
    return html`<li data-rival=${rival} data-result=${result}><span class="finding">${rich(`race.${rival}.${result}`, { families: text("race.families", { names, count: group.length }) })}</span>
      ${withFigures ? html`<span class="hint">${text("race.figures", { passes, time })}</span>` : nothing}</li>`;
  };
  const provisional = report.filling.includes("race");
  return html`<p class="hint">${text("race.legend")}</p>
    <ul class="race-verdict ${provisional ? "provisional" : ""}">${restartMethods.map((rival) => raceResults.map((result) => finding(rival, result)))}</ul>
    ${provisional && withFigures ? html`<p class="hint">${text("overview.provisional")}</p>` : nothing}`;
}

/** The gaps to the optimum, and then the tables behind them. */
export function raceTables(report: Report): ResultTable[] {
  const { language, plan, summary } = report;
  const { text } = language;
  const racers = racersOf(plan);
  const names = racers.map((method) => methodName(language, method));
  const panel = (title: string, length: number, row: (race: Race) => Entry[]): Panel => ({
    title,
    rows: families.map((_, place) => {
      const race = summary.race?.[place];
      return race ? row(race) : Array(length).fill(unmeasured);
    }),
  });
  const byBudget = (columns: string[], row: (race: Race, budget: Budget) => Entry[]) => ({
    columns,
    panels: budgets.map((budget) =>
      panel(text(`race.${budget}`), columns.length, (race) => row(race, budget)),
    ),
  });
  const greedy = (summary.race ?? []).flatMap((race) => race?.greedy ?? []);
  const trials = trialsBehind(language, greedy, plan.trials);
  const named = (name: "gaps" | "paired" | "costs" | "paces") => ({
    title: text(`race.${name}`),
    caption: text(`race.${name}.caption`, { size: cube(plan.raceSize), count: trials }),
    fileName: `comparison-${name}`,
    corner: text("field.family"),
    heads: families.map((family) => text(`family.${family}`)),
    panelsBy: text("race.part"),
  });

  const gaps = byBudget(names, (race, budget) =>
    racers.map((method) => {
      const { pace, [budget]: standing } = race.racers[method];
      const count = budget === "time" ? pace.passes : curveLength;
      return { ...standing.gaps[curveLength - 1], note: text("race.count", { count }) };
    }),
  );
  const shadedAmong = (row: number) =>
    gaps.panels.flatMap(({ rows }) => rows[row].map(({ mean }) => mean));
  const paired = byBudget(
    restartMethods.flatMap((rival) =>
      plan.schedules.map((own) => [own, rival].map((one) => methodName(language, one)).join(" / ")),
    ),
    (race, budget) => restartMethods.flatMap((rival) => excesses(report, race, rival, budget)),
  );
  const costs = byBudget(
    [text("figure.greedy"), ...names, text("figure.optimum")],
    (race, budget) => [
      race.greedy,
      ...racers.map((method) => race.racers[method][budget].cost),
      race.optimum,
    ],
  );
  const paces = (["setUp", "perPass", "passes"] as const).map((part) =>
    panel(text(`race.pace.${part}`), racers.length, (race) =>
      racers.map((method) => {
        const mean = race.racers[method].pace[part] * (part === "passes" ? 1 : 1e6);
        return { ...unmeasured, mean, count: 1 };
      }),
    ),
  );
  return [
    { ...named("gaps"), ...gaps, shadedAmong },
    { ...named("paired"), ...paired },
    { ...named("costs"), ...costs },
    {
      ...named("paces"),
      columns: names,
      panels: paces,
      decimals: (value) => (Number.isInteger(value) || value >= 100 ? 0 : 1),
    },
  ];
}

export function raceCharts({ language, plan, summary }: Report, family: Family): ChartPanel[] {
  const { text } = language;
  const race = summary.race?.[families.indexOf(family)];
  if (!race) return [];
  return budgets.map((budget) => ({
    title: text(`race.${budget}`),
    spec: {
      title: `${text(`family.${family}`)}, ${cube(plan.raceSize)}. ${text(`race.${budget}`)}`,
      fileName: `comparison-${family}-${budget}`,
      xLabel: text(`race.${budget}.axis`),
      yLabel: text("race.axis"),
      iterations: curveLength,
      series: racersOf(plan).map((method) => ({
        ...looks[method],
        ...meanLine(race.racers[method][budget].gaps),
        label: methodName(language, method),
      })),
      levels: [],
      fitted: true,
    },
  }));
}
