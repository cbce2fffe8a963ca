import type { App } from "./app";
import { Player } from "./player";
import { layerCount } from "./run-session";
import { stepLines } from "./scene";

/** The moves through a run that the buttons, the keys and the element's methods share. */
export class Transport {
  private readonly player: Player;

  constructor(private readonly app: App) {
    this.player = new Player({
      speed: () => app.scene.speed,
      busy: () => app.run?.busy ?? false,
      advance: (iterations) => {
        app.change({ at: app.scene.at + iterations });
        return !this.atEnd;
      },
      changed: () => app.changed(),
    });
  }

  get playing(): boolean {
    return this.player.playing;
  }

  get atEnd(): boolean {
    return this.app.scene.at >= this.app.scene.iterations;
  }

  play(): void {
    if (this.atEnd) this.app.change({ at: 1 });
    this.player.play();
  }

  pause(): void {
    this.player.pause();
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.play();
  }

  goTo(iteration: number, layer = this.app.scene.layer): void {
    this.pause();
    this.app.change({ at: Math.max(1, iteration), layer, line: "take" });
  }

  step(by: number): void {
    this.goTo(this.app.scene.at + by);
  }

  /** Where one layer forward or back leads, across iterations too; null at the ends of the run. */
  neighbour(by: 1 | -1): [iteration: number, layer: number] | null {
    const { shown, scene } = this.app;
    if (!shown) return null;
    const layers = layerCount(shown.info);
    const place = (scene.at - 1) * layers + Math.min(scene.layer, layers) - 1 + by;
    if (place < 0 || place >= scene.iterations * layers) return null;
    return [Math.floor(place / layers) + 1, (place % layers) + 1];
  }

  /** Lights the next line of the pseudocode, going on to the next layer after the last. */
  stepLine(): void {
    const { shown, scene } = this.app;
    const lastLayer = shown !== null && scene.layer >= layerCount(shown.info);
    const line = stepLines[stepLines.indexOf(scene.line) + 1];
    const place = this.neighbour(1);
    this.pause();
    if (line && (line !== "record" || lastLayer)) this.app.change({ line });
    else if (place)
      this.app.change({ at: place[0], layer: place[1], line: lastLayer ? "outlook" : "score" });
  }

  stepLayer(by: 1 | -1): void {
    const place = this.neighbour(by);
    if (place) this.goTo(...place);
  }
}
