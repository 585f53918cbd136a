/** The tester's parts by their accessible names, and waits for what it and the editor show. */
export function testerPage(current) {
  const byRole = (role, options) => current().tester.getByRole(role, options);
  return {
    box: (name) => byRole('textbox', { name, exact: true }),
    button: (name) => byRole('button', { name }),
    tab: (name) => byRole('tab', { name }).click(),
    status: (text) => byRole('status').filter({ hasText: text }).waitFor(),
    shows: (text) => current().tester.getByText(text).first().waitFor(),
    sourceHas: (text) => current().page.locator('.view-line', { hasText: text }).waitFor(),
    async menu(name, item) {
      await byRole('button', { name }).click();
      await byRole('menuitem', { name: item }).click();
    },
    async close() {
      const { page } = current();
      await page.getByRole('tab', { name: 'Regex Tester' }).click({ button: 'middle' });
      await page.locator('iframe.webview').waitFor({ state: 'detached' });
    },
  };
}
