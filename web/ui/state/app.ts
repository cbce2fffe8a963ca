import type { Solution } from "../../api/types";
import type { ReadOptions } from "../../formats/common/types";
import type { DenseProblem, Problem } from "../../problem/problem";
import { StartError } from "../../worker/client";
import type { InstanceSource, Priced } from "../../worker/instance";
import { Language, type Message, preferredLanguage } from "../language";
import { type Palette, palettes } from "../palette";
import { example } from "./examples";
import { ExperimentSession } from "./experiment-session";
import { Importer } from "./importer";
import { dataForLink, decodeProblem, leftOut, ownCopy } from "./own-problem";
import { PinnedRun } from "./pinned-run";
import { RunSession, type Shown } from "./run-session";
import {
  type Control,
  defaultScene,
  type Panel,
  readScene,
  recipeOf,
  type Scene,
  type SceneText,
} from "./scene";
import { isProved, SolverSession } from "./solver-session";
import { Transport } from "./transport";

export interface Notice {
  message: Message;
  /** Ways to read a file that was ambiguous. */
  choices?: { choice: ReadOptions; take(): void }[];
}

/** Text or a picture offered in a dialog, because a frame may not be allowed to download it. */
export interface Offer {
  name: string;
  blob: Blob;
  text: string | null;
  picture: string | null;
}

export type Dialog = "share" | "paste" | "licences" | Offer;

export const darkScheme = matchMedia("(prefers-color-scheme: dark)");

/** A page that is not visible paints nothing, and is not waited for long. */
function afterPaint(then: () => void): void {
  const painted = new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 200);
  });
  void painted.then(() => setTimeout(then, 20));
}

/** One demo: its scene, and the sessions that compute what the scene asks for. */
export class App {
  scene: Scene = defaultScene;
  /** The instance from a file, a link, an edit or the `problem` property. */
  own: DenseProblem | null = null;
  /** Whether an instance that was not generated shows its answer above the chart. */
  answerFirst = true;
  /** The solver and the panels below the chart wait until the first chart has been drawn. */
  opening: "waiting" | "drawing" | "over" = "waiting";
  notices: Notice[] = [];
  dialog: Dialog | null = null;
  /** Set when the core cannot start at all. */
  fatal: Message | null = null;

  run: RunSession | null = null;
  solver: SolverSession | null = null;
  pinned: PinnedRun | null = null;
  readonly fail = (error: unknown): void => {
    if (error instanceof StartError) this.fatal = { key: `fatal.${error.reason}` };
    else
      this.notify({
        message: { key: "notice.failed", values: { cause: (error as Error).message } },
      });
    this.transport.pause();
    this.changed();
  };
  readonly transport = new Transport(this);
  readonly importer = new Importer(this);
  readonly experiments = new ExperimentSession(() => this.changed(), this.fail);

  private words = new Language("en");
  private made?: { identity: string | DenseProblem; source: InstanceSource };

  constructor(readonly changed: () => void) {}

  get language(): Language {
    const code = this.scene.lang ?? preferredLanguage();
    if (code !== this.words.code) this.words = new Language(code);
    return this.words;
  }

  get theme(): "light" | "dark" {
    if (this.scene.theme !== "auto") return this.scene.theme;
    return darkScheme.matches ? "dark" : "light";
  }

  get palette(): Palette {
    return palettes[this.theme];
  }

  get shown(): Shown | null {
    return this.run?.shown ?? null;
  }

  /** The solver's findings. Until it has a proof, the run's record may be the best known. */
  get solution(): (Solution & Priced) | null {
    const { shown } = this;
    const found = this.solver?.solution ?? null;
    if (!found || !shown || isProved(found)) return found;
    const { source } = shown.goal;
    const sign = "problem" in source && source.problem.maximize ? -1 : 1;
    let best = found;
    for (const { cost, triples, cellCosts } of [shown.info.greedy, shown.record]) {
      if (cost !== null && (best.cost === null || sign * cost < sign * best.cost)) {
        best = { status: "feasible", bound: found.bound, cost, triples, cellCosts };
      }
    }
    return best;
  }

  /** The instance that the scene asks for; the same object for as long as that stays the same. */
  get source(): InstanceSource {
    const name = this.scene.example;
    const recipe = recipeOf(this.scene);
    const identity = this.own ?? (name ? `${name} ${this.language.code}` : JSON.stringify(recipe));
    if (this.made?.identity !== identity) {
      const problem = this.own ?? (name && example(name, this.language));
      this.made = { identity, source: problem ? { problem } : { recipe } };
    }
    return this.made.source;
  }

  hasPanel(panel: Panel): boolean {
    return this.scene.panels.includes(panel);
  }

  hasControl(control: Control): boolean {
    return this.scene.controls.includes(control);
  }

  start(): void {
    this.solver = new SolverSession(this.changed, this.fail);
    this.run = new RunSession(() => this.runChanged(), this.fail);
    this.pursue();
  }

  /** Frees every worker. The scene stays, and start() takes it up again. */
  stop(): void {
    this.transport.pause();
    for (const session of [this.run, this.solver, this.pinned, this.importer]) session?.stop();
    this.experiments.release();
    this.run = this.solver = this.pinned = null;
  }

  change(patch: Partial<Scene>): void {
    const scene = { ...this.scene, ...patch };
    if (scene.data !== this.scene.data) scene.data = this.openData(scene.data);
    this.scene = { ...scene, at: Math.min(scene.at, scene.iterations) };
    this.pursue();
  }

  /** Takes settings as text, over the current ones or over the defaults. */
  read(given: SceneText, base = this.scene): void {
    const [scene, notices] = readScene(given, base);
    this.notices = this.notices.filter(
      ({ message }) =>
        message.key !== "notice.badParameter" || !(`${message.values?.name}` in given),
    );
    for (const message of notices) this.notify({ message });
    if (given.example && !given.data) scene.data = "";
    this.change(scene);
  }

  /** Starts afresh on a generated instance or an example. */
  changeInstance(patch: Partial<Scene>): void {
    this.importer.stop();
    this.change({ data: "", example: null, at: 1, layer: 1, show: null, ...patch });
  }

  /** Throws, and changes nothing, if the problem is not valid. */
  setProblem(problem: Problem, patch: Partial<Scene> = {}): void {
    this.own = ownCopy(problem);
    this.answerFirst = true;
    this.scene = { ...this.scene, data: dataForLink(this.own), example: null };
    this.change(patch);
  }

  /** As setProblem, but the page keeps its layout under the hand that edits. */
  editProblem(problem: Problem): void {
    const answerFirst = this.answerFirst && "problem" in this.source;
    this.setProblem(problem);
    this.answerFirst = answerFirst;
  }

  notify(notice: Notice): void {
    const text = JSON.stringify(notice.message);
    this.notices = [
      ...this.notices.filter(({ message }) => JSON.stringify(message) !== text),
      notice,
    ];
    this.changed();
  }

  dismissNotices(notice?: Notice): void {
    this.notices = this.notices.filter((other) => notice && other !== notice);
    this.changed();
  }

  show(dialog: Dialog | null): void {
    this.dialog = dialog;
    this.changed();
  }

  /** Returns what the scene should hold as its `data`. */
  private openData(data: string): string {
    this.own = null;
    this.answerFirst = true;
    this.importer.imported = null;
    if (data === "") return "";
    try {
      this.own = decodeProblem(data);
      return data;
    } catch {
      this.notify({ message: { key: data === leftOut ? "notice.leftOut" : "notice.badData" } });
      return "";
    }
  }

  private pursue(): void {
    const { pu, reading, at, layer, pin } = this.scene;
    const looksInside = (["inside", "layers", "turn"] as const).some((name) => this.hasPanel(name));
    const { source, pinned } = this;
    this.run?.aim({ source, pu, reading, at, layer: looksInside ? layer - 1 : null });

    if (pinned?.pin === pin && pinned.outlives(source)) {
      this.change({ pin: "" });
      return;
    }
    if (pinned && (pinned.pin !== pin || (!pinned.generated && pinned.onScreen !== source))) {
      pinned.stop();
      this.pinned = null;
    }
    if (this.run && pin && !this.pinned) {
      this.pinned = new PinnedRun(pin, source, this.changed, this.fail);
      if (!this.pinned.valid) {
        this.notify({ message: { key: "notice.badPin" } });
        this.change({ pin: "" });
      }
    }
    this.changed();
  }

  // The solver follows the instance on screen, not the one asked for, so that its line never
  // stands on another instance's chart.
  private runChanged(): void {
    if (this.shown && this.opening === "over") this.solver?.solve(this.shown.goal.source);
    else if (this.shown && this.opening === "waiting") {
      this.opening = "drawing";
      afterPaint(() => {
        this.opening = "over";
        this.runChanged();
      });
    }
    this.changed();
  }
}
