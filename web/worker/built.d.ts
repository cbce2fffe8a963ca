declare module "built:engine" {
  /** All of main.ts as one self-contained function, so that its text can become a worker. */
  export default function engine(port: MessagePort): void;
}
