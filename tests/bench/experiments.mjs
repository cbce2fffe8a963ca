// Reruns the paper's experiments on the page itself, and prints what the page shows.
import { launchChromium, pageFile } from "../support/browsers.mjs";
import { printTable } from "./measure.mjs";

export async function benchExperiments(_, { quick }) {
  const browser = await launchChromium();
  const page = await browser.newPage({ locale: "en-US" });
  const run = async (settings, name) => {
    await page.goto("about:blank");
    await page.goto(`${pageFile}#view=experiments&seed=1&trials=${quick ? 5 : 100}${settings}`);
    await page.getByRole("button", { name }).click();
    const done = page.getByText(/Done in/);
    await done.waitFor({ timeout: 600_000 });
    console.log(`${name}${settings}: ${await done.innerText()}\n`);
  };
  await run("", "Run: Table 1");
  await run("", "Run all");
  await run("&optimum=1", "Run all");

  for (const block of await page.locator(".block:has(.results)").all()) {
    const [header, ...rows] = await block.locator(".results tr").evaluateAll((lines) =>
      lines.map((line) =>
        [...line.cells].map((cell) =>
          cell.innerText
            .replace(/\s*best in its column/, "")
            .replace(/\npaper (.*)/, " [$1]")
            .replace("\n", ", "),
        ),
      ),
    );
    printTable(await block.locator("h2").innerText(), header, rows);
  }
  const verdicts = await page
    .locator(".verdicts > li")
    .evaluateAll((items) =>
      items.map((item) =>
        [".claim", ".badge", ".evidence"].map((part) =>
          item.querySelector(part)?.innerText.replaceAll("\n", "; "),
        ),
      ),
    );
  printTable("Verdicts", ["The paper's conclusion", "Verdict", "Evidence"], verdicts);
  await browser.close();
}
