import type { AddressInfo } from "node:net";
import type { BrowserName } from "../../../config/browsers.js";
import type { Engine } from "../engine.js";
import { inTime, PATIENCE_SECONDS } from "../heat.js";
import { serveModules } from "./server.js";

const TITLES = { chromium: "Chromium", firefox: "Firefox" };

export async function openBrowser(name: BrowserName): Promise<Engine> {
  const { launchBrowser } = await import("../../../config/browsers.js");
  const browser = await launchBrowser(name);
  const server = await serveModules();
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const page = await browser.newPage();
  await page.goto(origin);
  return {
    title: `${TITLES[name]} ${(await browser.version()).replace(/.*\//, "")}`,
    async heat(addresses) {
      const script = `import("${origin}/tools/bench/dist/browser/page.js")
        .then(({ heat }) => heat(${JSON.stringify(addresses)}))`;
      // The page gives up on a worker first. This is for a page that hangs itself.
      return JSON.parse(`${await inTime(page.evaluate(script), PATIENCE_SECONDS + 5)}`);
    },
    async close() {
      server.close();
      await inTime(browser.close(), 5).catch(() => browser.process()?.kill("SIGKILL"));
    },
  };
}
