/** As a MessageChannel, but a message arrives before the present task ends. */
export function instantChannel() {
  let open = true;
  const end = (other: () => EventTarget) =>
    Object.assign(new EventTarget(), {
      postMessage(message: unknown): void {
        const data = structuredClone(message);
        queueMicrotask(() => open && other().dispatchEvent(new MessageEvent("message", { data })));
      },
      start() {},
      close(): void {
        open = false;
      },
    });
  const port1: ReturnType<typeof end> = end(() => port2);
  const port2: ReturnType<typeof end> = end(() => port1);
  return { port1, port2 };
}
