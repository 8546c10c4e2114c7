export const current = (tab) => tab.locator('[data-part="question"], [data-part="result"]');
export const headingOf = (tab) => current(tab).locator('> .wf-heading').innerText();
export const answer = (tab, name) => current(tab).getByRole('button', { name }).click();
