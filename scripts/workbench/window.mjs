/** One window of the workbench, driven as a user drives it. */
export class Window {
  /** Uncaught errors and policy violations in the extension's pages. */
  errors = [];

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

  /** Types into the open quick pick, and takes the first row that holds the text. */
  async pick(text, prefix = '', timeout) {
    await this.quickInput.locator('input[type=text]').fill(prefix + text, { timeout });
    await this.quickInput.locator('.monaco-list-row', { hasText: text }).first().click({ timeout });
  }

  /** Answers the input box whose prompt holds `prompt`. */
  async answer(prompt, text) {
    await this.quickInput.getByText(prompt).first().waitFor();
    await this.quickInput.locator('input[type=text]').fill(text);
    await this.page.keyboard.press('Enter');
  }

  /** A webview that takes the focus as it loads closes the palette, which is then opened again. */
  async quickOpen(text, prefix = '') {
    for (let attempt = 1; ; attempt++) {
      await this.page.locator('.command-center-center').click();
      try {
        return await this.pick(text, prefix, attempt < 6 ? 3000 : undefined);
      } catch (error) {
        if (attempt === 6) throw error;
        await this.page.keyboard.press('Escape');
      }
    }
  }

  command(title) {
    return this.quickOpen(title, '>');
  }

  async openFile(name) {
    await this.quickOpen(name);
    await this.page.locator('.tab.active', { hasText: name }).first().waitFor();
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
