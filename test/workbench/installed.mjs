// The packaged extension in a clean profile, as a user meets it. The workspace is in Restricted Mode.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

async function exported({ user, page, folder }, title, name) {
  const input = page.locator(".quick-input-box input");
  await user.until(input, () => user.view.getByRole("button", { name: title }).click());
  await user.choice("..").waitFor();
  await page.locator(".quick-input-action", { hasText: "OK" }).getByText("OK").click();
  for (let waited = 0; ; waited++) {
    const text = await Promise.resolve()
      .then(() => readFileSync(join(folder, name), "utf8"))
      .catch(() => "");
    if (text || waited > 300) return text;
    await sleep(100);
  }
}

export const INSTALLED_TESTS = {
  async "a wrong step has a squiggle, a gutter sign and a reason"({ user, page }) {
    await page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
    await user.open("dropped.tstp");
    await page.locator(".squiggly-error").first().waitFor({ state: "attached" });
    await user.lens("Rejected: 1 wrong step").waitFor();
    await page.locator(".statusbar-item", { hasText: "Rejected" }).waitFor();
    await page.waitForFunction(() =>
      [...globalThis.document.querySelectorAll(".glyph-margin-widgets > div")].some((mark) =>
        globalThis.getComputedStyle(mark).backgroundImage.includes("rejected.svg"),
      ),
    );
    await user.hover("cnf(c1", "q", "r(a)");
  },

  async "the lens compresses, and one undo restores"({ user, page }) {
    await user.open("units.tstp");
    await user.line("uses 2 · pebbles 1").waitFor();
    await user.until(user.lens("length 5"), () => user.lens("Compress proof").click());
    await user.message("6 → 5").waitFor();
    await user.until(user.line("cnf(spare"), async () => {
      await user.line("cnf(left").click({ position: { x: 2, y: 8 } });
      await page.keyboard.press("Control+z");
    });
    await user.lens("length 6").waitFor();
  },

  async "the picker shows what each technique saves"({ user, page }) {
    await user.run("ProofLens: Compress with");
    await user.choice("resolutions 3 → 2").waitFor();
    await user.screenshot("picker");
    await page.keyboard.press("Escape");
  },

  async "the proof view moves the cursor, folds by keyboard, and exports"(context) {
    const { user, page } = context;
    const node = (label) => user.view.getByRole("button", { name: new RegExp(`^${label}: `) });
    await user.lens("length 6").click();
    await user.view.getByRole("img", { name: "Live clauses peak at 4" }).waitFor();
    await user.until(user.view.locator(".node.focus", { hasText: "c3" }), () => node("c3").click());
    await page.keyboard.press("Space");
    await node("c1").waitFor({ state: "detached" });
    await page.keyboard.press("Space");
    await node("c1").waitFor();
    await page.keyboard.press("ArrowUp");
    await page.keyboard.press("Enter");
    await user.view.locator(".node.focus", { hasText: /c[12]/ }).waitFor();
    assert.match(await exported(context, "Export as DOT", "units.dot"), /^digraph.*s3 -> s6/s);
    assert.match(await exported(context, "Export as SVG", "units.svg"), /^<svg xmlns.*fill="rgb.*>c3</s);
  },

  async "markup in a proof stays text in the view"({ user }) {
    // With the view in front, the file would open over it.
    await user.line("cnf(left").click({ position: { x: 2, y: 8 } });
    await user.open("markup.tstp");
    await user.view.locator(".node .label", { hasText: "<img src=x>" }).waitFor();
    await user.view.locator("li", { hasText: "<b>" }).first().waitFor();
    assert.equal(await user.view.locator("img, li b b").count(), 0);
  },
};
