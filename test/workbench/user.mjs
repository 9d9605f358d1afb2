// What a user does in the workbench. Keystrokes can get lost there, so each action is repeated until it takes.
import { join } from "node:path";
import { OUT } from "./browser.mjs";

const ATTEMPTS = 6;
const ATTEMPT_MS = 8000;

export class User {
  constructor(page) {
    this.page = page;
    this.view = page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
  }

  /** Editor text holds non-breaking spaces. */
  line(text) {
    const pattern = text.replace(/[^\w\s]/g, "\\$&").replace(/ /g, "\\s");
    return this.page.locator(".editor-instance .view-line", { hasText: new RegExp(pattern) }).first();
  }

  lens(text) {
    return this.page.locator(".codelens-decoration a:visible", { hasText: text });
  }

  message(text) {
    return this.page.locator(".notification-list-item-message", { hasText: text });
  }

  choice(text) {
    return this.page.locator(".quick-input-list .monaco-list-row", { hasText: text }).first();
  }

  async until(locator, act) {
    for (let attempt = 1; ; attempt++) {
      await act();
      try {
        return await locator.waitFor({ timeout: ATTEMPT_MS });
      } catch (error) {
        if (attempt === ATTEMPTS) throw error;
        await this.page.keyboard.press("Escape");
      }
    }
  }

  async quickOpen(text, row) {
    const input = this.page.locator(".quick-input-box input");
    await this.until(this.choice(row), async () => {
      await this.until(input, () => this.page.locator(".command-center-center").click());
      await input.fill(text);
    });
    await this.choice(row).click();
  }

  run(command) {
    return this.quickOpen(`>${command}`, command);
  }

  async open(path) {
    const name = path.split("/").at(-1);
    await this.quickOpen(path, name);
    await this.page.locator(".tab.active", { hasText: name }).first().waitFor();
  }

  async hover(text, word, expected) {
    const token = this.line(text).locator("span span", { hasText: word }).last();
    await this.until(this.page.locator(".monaco-hover:visible", { hasText: expected }), async () => {
      await this.page.mouse.move(0, 0);
      await token.hover({ force: true });
    });
  }

  async codeActions(text, title) {
    const row = this.page.locator(".action-widget .monaco-list-row", { hasText: title });
    await this.until(row, async () => {
      await this.line(text).click({ position: { x: 2, y: 8 } });
      await this.page.keyboard.press("Control+.");
    });
    return row;
  }

  screenshot(name) {
    return this.page.screenshot({ path: join(OUT, `${name}.png`) });
  }
}
