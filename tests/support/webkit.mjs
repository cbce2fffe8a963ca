// WebKitGTK through its WebDriver, behind the few members of Puppeteer's that the main flow uses.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { Builder, By, Key } from "selenium-webdriver";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { find } from "./programs.mjs";

async function startDisplay() {
  const options = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1000x24"];
  const xvfb = spawn(find("Xvfb").path, options, { stdio: ["ignore", "pipe", "ignore"] });
  const [number] = await once(xvfb.stdout, "data");
  return { name: `:${Number(number)}`, stop: () => xvfb.kill() };
}

// The top document, or its only iframe.
function frameOf(session, inner = false) {
  async function evaluate(expression) {
    await session.switchTo().defaultContent();
    if (inner) await session.switchTo().frame(await session.findElement(By.css("iframe")));
    return session.executeScript(`return ${expression}`);
  }
  return {
    evaluate,
    async evaluateHandle(expression) {
      const element = await evaluate(expression);
      return { asElement: () => element };
    },
  };
}

export async function launchWebKit() {
  const display = await startDisplay();
  const port = await findFreePort("127.0.0.1");
  const service = new DriverService(find("WebKitGTK").path, {
    loopback: true,
    port,
    args: [`--port=${port}`],
    env: { ...process.env, DISPLAY: display.name, GDK_BACKEND: "x11", NO_AT_BRIDGE: "1" },
  });
  const stop = () => service.kill().finally(display.stop);
  try {
    const session = await new Builder()
      .usingServer(await service.start())
      .withCapabilities({ browserName: "MiniBrowser" })
      .build();
    await session.manage().window().setRect({ width: 1280, height: 900 });
    const page = {
      ...frameOf(session),
      goto: (address) => session.get(address),
      inner: frameOf(session, true),
      keyboard: {
        press: (key) =>
          session
            .actions()
            .sendKeys(Key[key.replace(/\B(?=[A-Z])/, "_").toUpperCase()])
            .perform(),
      },
      // WebDriver does not tell of the console.
      on() {},
      close: () => session.get("about:blank"),
    };
    return { newPage: () => page, close: () => session.quit().finally(stop) };
  } catch (error) {
    await stop();
    throw error;
  }
}
