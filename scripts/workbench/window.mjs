import { basename, join } from 'node:path';

/** One window of the workbench, driven as a user drives it. */
export class Window {
  /** Uncaught errors and policy violations in the extension's pages. */
  errors = [];

  /** The name of `folder`, where that is not the workspace but a folder in it. */
  subfolder = '';

  /** `host` does what differs between a browser and the desktop: `reload`, `willRestore`, `backups`, `close`. */
  constructor({ page, ...host }, folder) {
    this.page = page;
    this.host = host;
    this.folder = folder;
    this.preview = page.frameLocator('iframe.webview >> visible=true').frameLocator('#active-frame');
    this.editor = page.locator('.editor-instance .monaco-editor').first();
    this.quickInput = page.locator('.quick-input-widget');
    page.on('pageerror', (error) => /dist\/webview\.js/.test(error.stack) && this.errors.push(error.stack));
    page.on(
      'console',
      (message) =>
        /Content Security Policy|is disposed/.test(message.text()) && this.errors.push(message.text()),
    );
  }

  /**
   * Types into the open quick pick, and takes the first row that holds the text. Like `answer`, it waits
   * for the box to go, because text typed into a box that is closing lands in the editor.
   */
  async pick(text) {
    await this.#filterAndClick(text, this.#row(text));
    await this.#row(text).first().waitFor({ state: 'hidden' });
  }

  /** Answers the input box whose prompt holds `prompt`. */
  async answer(prompt, text) {
    const question = this.quickInput.getByText(prompt).first();
    await question.waitFor();
    await this.quickInput.locator('input[type=text]').fill(text);
    await this.page.keyboard.press('Enter');
    await question.waitFor({ state: 'hidden' });
  }

  #row(text) {
    return this.quickInput.locator('.monaco-list-row', { hasText: text });
  }

  async #filterAndClick(text, row, timeout) {
    // A pointer that rests on a row brings up its tooltip, which then takes the click.
    await this.page.mouse.move(0, 0);
    await this.quickInput.locator('input[type=text]').fill(text, { timeout });
    await row.first().click({ timeout });
  }

  /** A webview that takes the focus as it loads closes the palette, which is then opened again. */
  async #quickOpen(text, row) {
    for (let attempt = 1; ; attempt++) {
      await this.page.locator('.command-center-center').click();
      try {
        await this.#filterAndClick(text, row, attempt < 6 ? 3000 : undefined);
        break;
      } catch (error) {
        if (attempt === 6) throw error;
        await this.page.keyboard.press('Escape');
      }
    }
    await row.first().waitFor({ state: 'hidden' });
  }

  command(title) {
    return this.#quickOpen(`>${title}`, this.#row(title));
  }

  async openFile(name) {
    // A whole path needs no search. Files of the same name from other folders may be listed as recent.
    await this.#quickOpen(
      join(this.folder, name),
      this.#row(basename(name)).filter({ hasText: this.subfolder }),
    );
    await this.page
      .locator('.tab.active', { hasText: basename(name) })
      .first()
      .waitFor();
  }

  /** Unsaved changes are dropped. */
  async closeAllEditors() {
    await this.command('View: Close All Editors');
    const refusal = this.page.getByRole('button', { name: "Don't Save" });
    const noEditors = this.page.locator('.part.editor > .content.empty');
    await refusal.or(noEditors).first().waitFor();
    if (await refusal.isVisible()) await refusal.click();
    await noEditors.waitFor();
  }

  /** Waits until the extension is running, as its status bar item shows, and until the heatmap is there. */
  async openPreview() {
    await this.page.locator('.statusbar-item', { hasText: '|ρ(' }).waitFor();
    await this.command('Antenna Array: Open Preview to the Side');
    await this.preview.locator('#heatmap[data-cells]').waitFor();
  }

  async setTheme(name, kind) {
    await this.command('Preferences: Color Theme');
    await this.quickInput.getByPlaceholder(/Select Color Theme/).waitFor();
    await this.pick(name);
    await this.preview.locator(`body[data-vscode-theme-kind="${kind}"]`).waitFor();
  }

  /** The editor's token that holds this text, on the first line that holds `line`. */
  token(line, text = line) {
    return this.editor
      .locator('.view-line', { hasText: line })
      .first()
      .locator('span > span', { hasText: text })
      .last();
  }

  /** Selects the number after a key, which must end its line, and types over it. */
  async retype(key, value) {
    const { keyboard } = this.page;
    const line = this.editor.locator('.view-line', { hasText: `"${key}"` }).first();
    const [, number, comma] = /(-?[\d.]+)(,?)$/.exec(await line.innerText());
    // Not in the indentation, which the light bulb may cover.
    await this.token(`"${key}"`).click();
    await keyboard.press('End');
    if (comma) await keyboard.press('ArrowLeft');
    for (let left = number.length; left > 0; left--) await keyboard.press('Shift+ArrowLeft');
    await keyboard.type(value);
  }

  /** What the editor shows, in line order. */
  text() {
    return this.editor.locator('.view-line').evaluateAll((lines) =>
      lines
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) => line.textContent.replaceAll('\u00a0', ' '))
        .join('\n'),
    );
  }

  /** The middle of the cell (m, n), counted from 1, in a whole matrix of `size`, on the heatmap's canvas. */
  async cell(m, n, size) {
    const [left, top, width, height] = (await this.preview.locator('#heatmap').getAttribute('data-cells'))
      .split(',')
      .map(Number);
    return { x: left + (width * (n - 0.5)) / size, y: top + (height * (m - 0.5)) / size };
  }

  async choose(label, option) {
    const dropdown = this.preview.locator(`vscode-dropdown[aria-label="${label}"]`);
    await dropdown.click();
    await dropdown.locator('vscode-option', { hasText: option }).click();
  }

  /** A button or a tab of the page, by its text, or an icon by the start of its tooltip. */
  press(text) {
    return this.preview
      .locator('vscode-button, vscode-panel-tab', { hasText: text })
      .or(this.preview.locator(`vscode-button.pictorial[title^="${text}"]`))
      .locator('visible=true')
      .first()
      .click();
  }

  /** An icon in the title bar of the preview, which shows its icons while it is active. */
  async pressInTitleBar(label) {
    await this.page.locator('.tab', { hasText: /Preview|Plots/ }).click();
    await this.page.locator('.editor-actions').getByRole('button', { name: label }).click();
  }
}
