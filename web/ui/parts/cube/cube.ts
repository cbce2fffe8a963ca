import { html, type TemplateResult } from "lit";
import type { Triple } from "../../../problem/problem";
import { reducedMotion, type Store } from "../../state/store";
import { slider } from "../controls";
import { DrawingPart, define } from "../part";
import { drawCube } from "./cube-canvas";
import type { Angles, CubeSpec } from "./cube-spec";
import { mix } from "./cube-view";

const glideMilliseconds = 150;
const radiansPerPixel = 0.009;
const degree = Math.PI / 180;
const pitches = { least: 8 * degree, most: 80 * degree };

/** The cube, turned by dragging or by a slider. Its cells glide from one assignment to the next. */
class Cube extends DrawingPart {
  declare spec: CubeSpec;
  private angles: Angles = { yaw: 26 * degree, pitch: 24 * degree };
  private grip: [x: number, y: number] | null = null;
  private glide = { from: [] as readonly Triple[], to: [] as readonly Triple[], since: 0 };
  private frame = 0;
  private em = { atWidth: 0, pixels: 13 };

  private turn(yaw: number, pitch: number): void {
    const within = Math.max(pitches.least, Math.min(pitch, pitches.most));
    this.angles = { yaw: Math.atan2(Math.sin(yaw), Math.cos(yaw)), pitch: within };
    this.requestUpdate();
  }

  private pointer(event: PointerEvent): void {
    const { grip, angles } = this;
    if (event.type === "pointerdown") (event.target as Element).setPointerCapture(event.pointerId);
    else if (!grip) return;
    else {
      const [across, down] = [event.clientX - grip[0], event.clientY - grip[1]];
      this.turn(angles.yaw - across * radiansPerPixel, angles.pitch + down * radiansPerPixel);
    }
    this.grip = [event.clientX, event.clientY];
  }

  private released(): void {
    this.grip = null;
  }

  override render(): TemplateResult {
    const name = this.store.language.text("cube.turn");
    const value = Math.round(this.angles.yaw / degree);
    const slide = (yaw: number) => this.turn(yaw * degree, this.angles.pitch);
    return html`<div class="cube-body"><canvas role="img" aria-label=${this.spec.description}
      @pointerdown=${this.pointer} @pointermove=${this.pointer} @lostpointercapture=${this.released}></canvas></div>
      <div class="dial"><span aria-hidden="true">${name}</span>${slider({ name, min: -180, max: 180, step: 2, value, valueText: `${value}°`, slide })}</div>`;
  }

  override updated(): void {
    const { cells } = this.spec;
    const { to, since } = this.glide;
    if (`${cells}` !== `${to}`) {
      // Changes that come faster than a glide would leave every cell hovering near the middle.
      const unhurried = performance.now() - since > glideMilliseconds && !reducedMotion.matches;
      const from = unhurried && to.length === cells.length ? to : cells;
      this.glide = { from, to: cells, since: performance.now() };
    }
    this.draw();
  }

  private draw(): void {
    const { spec, angles, store } = this;
    const { from, to, since } = this.glide;
    const canvas = this.querySelector("canvas") as HTMLCanvasElement;
    const { width, height } = this.measure(canvas);
    const share = from === to ? 1 : Math.min((performance.now() - since) / glideMilliseconds, 1);
    cancelAnimationFrame(this.frame);
    if (share < 1 && this.isConnected) this.frame = requestAnimationFrame(() => this.draw());
    const look = JSON.stringify(spec);
    if (width === 0 || !this.outdated(look, share, angles, width, height, store.palette)) return;
    if (this.em.atWidth !== width) {
      this.em = { atWidth: width, pixels: Number.parseFloat(getComputedStyle(canvas).fontSize) };
    }
    const cells = to.map(
      (cell, place) =>
        cell.map((end, axis) => (axis === 0 ? end : mix(from[place][axis], end, share))) as Triple,
    );
    drawCube(canvas, { width, height, em: this.em.pixels }, spec, cells, angles, store.palette);
  }
}
define("axial3-cube", Cube);

export function cube(store: Store, spec: CubeSpec): TemplateResult {
  return html`<axial3-cube .spec=${spec} .store=${store}></axial3-cube>`;
}
