import type { Finding, Preview, ReadOptions } from "../../formats/common/types";
import { StartError } from "../../worker/client";
import type { Message } from "./language";
import type { Scene } from "./scene";

/** Ways to read a file that was ambiguous. */
export interface Choices {
  choices?: ReadOptions[];
  previews?: Preview[];
  findings?: Finding[];
  take(choice: ReadOptions): void;
}

export interface Notice {
  message: Message;
  choices?: Choices;
}

/** Text or a picture offered in a dialog, because a frame may not be allowed to download it. */
export interface Offer {
  name: string;
  blob: Blob;
  text: string | null;
  picture: string | null;
}

/** `share` holds what the Share dialog starts with, over the scene on screen. */
export type Dialog = "paste" | "licences" | Offer | { share: Partial<Scene> };

/** What the frame shows over whichever view is open. */
export class Notices {
  list: Notice[] = [];
  dialog: Dialog | null = null;
  /** Set when the core cannot start at all. */
  fatal: Message | null = null;

  constructor(
    private readonly changed: () => void,
    private readonly failed: () => void,
  ) {}

  readonly fail = (error: unknown): void => {
    if (error instanceof StartError) this.fatal = { key: `fatal.${error.reason}` };
    else this.add({ key: "notice.failed", values: { cause: (error as Error).message } });
    this.failed();
    this.changed();
  };

  add(message: Message, choices?: Notice["choices"]): void {
    this.dismiss((other) => JSON.stringify(other.message) === JSON.stringify(message));
    this.list.push({ message, choices });
  }

  dismiss(which: (notice: Notice) => boolean = () => true): void {
    this.list = this.list.filter((notice) => !which(notice));
    this.changed();
  }

  show(dialog: Dialog | null): void {
    this.dialog = dialog;
    this.changed();
  }
}
