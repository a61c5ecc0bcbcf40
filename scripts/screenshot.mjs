// Takes docs/browser.png: runs the README's first query in Neo4j Browser, in headless Chromium.
//
//   ./demo --serve                                  # in another terminal
//   npm install --no-save playwright-core@1.66
//   node scripts/screenshot.mjs [HTTP port]         # finds chromium on the PATH, or at $CHROMIUM
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const origin = `http://127.0.0.1:${process.argv[2] ?? 7474}`;
const query = readFileSync(inProject('README.md'), 'utf8').match(/```cypher\n(.*?)\n```/s)[1];
const k = Number(query.match(/\((\d+)/)[1]);

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
  // No name resolves, so neither the page nor Chromium itself can reach another host.
  args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--no-proxy-server', '--disable-quic',
    '--disable-background-networking', '--disable-component-update', '--disable-sync'],
});
try {
  const page = await browser.newPage({ viewport: { width: 1200, height: 760 } });
  page.setDefaultTimeout(40_000);
  await page.route((url) => url.hostname !== '127.0.0.1', (route) => {
    console.log(`Blocked ${route.request().url()}`);
    return route.abort();
  });
  await page.goto(`${origin}/browser/`);
  await page.getByTestId('connect').click();
  await page.getByText(/You (are|have a working) connect/).first().waitFor();

  await page.locator('#monaco-main-editor').click();
  await page.keyboard.insertText(query);
  await page.keyboard.press('Control+Enter');
  const frame = page.getByTestId('frame').first();
  await frame.locator('g.node').nth(k - 1).waitFor();
  await frame.locator('g.relationship').first().waitFor({ state: 'attached' });
  await page.waitForTimeout(3000); // for the layout to settle
  await frame.screenshot({ path: inProject('docs/browser.png') });
  console.log(`Drew ${await frame.locator('g.node').count()} nodes and ` +
    `${await frame.locator('g.relationship').count()} relationships in docs/browser.png`);
} finally {
  await browser.close();
}
