import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { MARKS, PLUGIN } from "./review-fixtures.ts";
import { OLD, runOn, state } from "./run.ts";

const executablePath = process.env.PATH.split(path.delimiter)
  .flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => path.join(folder, name)),
  )
  .find((file) => fs.existsSync(file));
if (!executablePath && process.env.SWIFT_CODEMODS_REQUIRE_BROWSER)
  throw new Error("The browser tests are required, but there is no Chromium on PATH.");
if (!executablePath) console.warn("Notice: there is no Chromium on PATH, so the browser tests are skipped.");

describe.skipIf(!executablePath)("the web page", () => {
  let browser;
  beforeAll(async () => (browser = await chromium.launch({ executablePath })));
  afterAll(() => browser.close());

  async function pageFor(files, args = MARKS) {
    const html = runOn({ ...PLUGIN, ...files }, [...args, "-n", "--report", "out.html"]).files["out.html"];
    const file = path.join(fs.mkdtempSync(path.join(state, "page-")), "out.html");
    fs.writeFileSync(file, html);
    const page = await browser.newPage();
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => problems.push(message.text()));
    page.on("request", (request) => request.isNavigationRequest() || problems.push(request.url()));
    await page.goto(pathToFileURL(file).href);
    return { page, problems };
  }

  async function unfold(page, title) {
    await page.locator("summary", { hasText: title }).click();
    await page.waitForSelector("article.edit");
  }

  test("opens on the findings in order of danger, as a checklist that outlasts a reload", async () => {
    const { page } = await pageFor({ "A.swift": "let a = untidy\nlet b = plain\nlet c = risky + oldName\n" });
    await page.waitForSelector("article >> nth=2");
    expect(await page.locator("summary .title").allTextContents()).toEqual([
      "It is risky.",
      "Found by marks",
      "It is untidy.",
    ]);
    expect(await page.locator(".help").first().textContent()).toBe("Mend what is risky.");
    await page.getByRole("checkbox").first().press("Space");
    await page.reload();
    expect(await page.textContent("#progress")).toBe("1 of 3 findings settled");
    expect(await page.getByRole("checkbox").first().isChecked()).toBe(true);
    await page.getByRole("tab", { name: "Findings" }).press("ArrowRight");
    expect(await page.getByRole("tab", { selected: true }).textContent()).toBe("Edits 1");
  });

  test("names the project and its versions", async () => {
    const { page } = await pageFor({ "Pantry/Podfile": "", "Pantry/A.swift": OLD }, [
      "Pantry",
      "--to",
      "5",
      "--from",
      "3",
    ]);
    expect(await page.textContent("h1")).toBe("Pantry Swift 3 → 5");
    expect(await page.textContent("#versions li")).toContain("is taken as Swift 3");
  });

  test("shows source as text with the changed part marked, and asks for nothing", async () => {
    const markup = '</script><img src=x onerror="alert(1)"><!-- scripts --> $& &amp;';
    const { page, problems } = await pageFor({
      "&lt;b&gt;A.swift": `let a = oldName + risky // ${markup}\nlet b = slice\n`,
    });
    expect(await page.textContent("article pre")).toContain(markup);
    await page.click("#edits");
    await unfold(page, "oldName → newName");
    expect(await page.locator(".added").textContent()).toBe(`let a = newName + risky // ${markup}`);
    expect(await page.locator("mark").allTextContents()).toEqual(["oldName", "newName"]);
    await page.click("#files");
    await unfold(page, "&lt;b&gt;A.swift");
    expect(await page.locator(".added mark").allTextContents()).toEqual(["newName", "String(", ")"]);
    expect(await page.locator("article.edit p").first().textContent()).toContain("oldName became newName");
    expect(await page.locator("img, b").count()).toBe(0);
    expect(problems).toEqual([]);
  });

  test("keeps reasons near their lines, and searches the code too", async () => {
    const { page } = await pageFor({ "A.swift": `${"_ = oldName\n".repeat(8)}let needle = oldName\n` });
    await page.click("#files");
    await unfold(page, "A.swift");
    expect(await page.locator("article.edit").count()).toBe(3);
    await page.click("#edits");
    await page.fill("#search", "needle");
    expect(await page.locator("summary .extent").allTextContents()).toEqual(["1 matching place"]);
  });

  test("folds 5,000 edits by kind, builds a page of them at a time, and filters them all", async () => {
    const files = Object.fromEntries(
      Array.from({ length: 50 }, (_, index) => [`File${index}.swift`, "_ = oldName\n".repeat(100)]),
    );
    const { page } = await pageFor({ ...files, "Last.swift": "let a = slice\n" });
    expect(await page.locator("summary .extent").allTextContents()).toEqual([
      "5000 times in 50 files",
      "once",
    ]);
    await unfold(page, "oldName");
    expect(await page.locator("article").count()).toBe(100);
    await page.locator(".more").scrollIntoViewIfNeeded();
    await page.waitForSelector("article >> nth=100");

    await page.fill("#search", "file4");
    expect(await page.locator("summary .extent").allTextContents()).toEqual(["1100 matching places"]);
    await page.fill("#search", "");
    await page.selectOption("#codemod", "wraps");
    await page.click("#files");
    expect(await page.locator("summary .title").allTextContents()).toEqual(["Last.swift"]);
  });
});
