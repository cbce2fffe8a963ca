import type { ReadOptions, ReadProblem } from "../../formats/common/types";
import { EngineClient } from "../../worker/client";
import type { Key } from "../language";
import type { App } from "./app";
import { names, presentationNames, readScene, recipeOf, writeScene } from "./scene";

/** A file or pasted text, kept so that it can be read again with a correction. */
export interface Imported {
  input: Blob | string;
  options: ReadOptions;
  problems: ReadProblem[];
  index: number;
}

export const savedNames = names.filter(
  (name) => !presentationNames.includes(name) && name !== "data" && name !== "example",
);

/** Reads files in an engine of its own, which Stop can end. A failure leaves the scene alone. */
export class Importer {
  imported: Imported | null = null;
  /** The text in the paste box, kept in case it has to be mended. */
  pasted = "";
  private client: EngineClient | null = null;

  constructor(private readonly app: App) {}

  get reading(): boolean {
    return this.client !== null;
  }

  async open(input: Blob | string, options: ReadOptions = {}): Promise<void> {
    this.stop();
    this.app.dismissNotices();
    const client = new EngineClient();
    this.client = client;
    const name = input instanceof File ? input.name : undefined;
    try {
      const engine = await client.ready;
      const result = await engine.read(input, { name, ...options });
      if (Array.isArray(result)) {
        const [first] = result;
        const [scene] = readScene(first.scene ?? {});
        // A saved generated instance comes back as its recipe, unless its costs were changed since.
        const plain = first.scene && !first.labels && !first.maximize;
        const generated = plain && (await engine.generates(recipeOf(scene), first));
        this.imported = { input, options, problems: result, index: 0 };
        if (generated) this.app.change({ data: "", example: null });
        else this.choose(0);
        if (first.scene) this.restore(first.scene);
      } else {
        const cause = { key: `format.${result.code}` as Key, values: result.params };
        this.app.notify({
          message: {
            key: "notice.unreadable",
            values: { name: name ?? { key: "source.pasted" }, cause },
          },
          choices: result.choices?.map((choice) => ({
            choice,
            take: () => void this.open(input, { ...options, ...choice }),
          })),
        });
      }
    } catch (error) {
      this.app.fail(error);
    }
    if (this.client === client) this.stop();
  }

  choose(index: number): void {
    if (!this.imported) return;
    this.imported.index = index;
    this.app.setProblem(this.imported.problems[index], {
      at: 1,
      layer: 1,
      show: null,
      view: "run",
    });
  }

  correct(options: ReadOptions): void {
    if (!this.imported) return;
    const maximize = this.app.own?.maximize;
    void this.open(this.imported.input, { ...this.imported.options, maximize, ...options });
  }

  stop(): void {
    this.client?.stop();
    this.client = null;
    this.app.changed();
  }

  private restore(saved: Record<string, string>): void {
    const kept = writeScene(this.app.scene, [...presentationNames]);
    const [scene, notices] = readScene({ ...saved, ...kept });
    this.app.change(Object.fromEntries(savedNames.map((name) => [name, scene[name]])));
    for (const message of notices) this.app.notify({ message });
  }
}
