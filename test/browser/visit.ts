import { after, before, type TestContext } from 'node:test';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { launchChromium, serve } from './launch.ts';

export const PHONE = { width: 360, height: 740 };

/** Serves what `npm start` does while a file's tests run, and gives a function that opens a page until a test ends. */
export function visitExamples() {
  let service: Awaited<ReturnType<typeof serve>>;
  let browser: Browser;
  before(
    async () => {
      service = await serve('examples/forms');
      browser = await launchChromium();
    },
    { timeout: 120_000 },
  );
  after(async () => {
    await browser?.close();
    await service?.stop();
  });
  return async (context: TestContext, path: string, options: BrowserContextOptions = {}): Promise<Page> => {
    const page = await browser.newPage({ locale: 'en', ...options });
    context.after(() => page.close());
    await page.goto(new URL(path, service.origin).href);
    return page;
  };
}

/** Does something that loads a page, and gives that page's status. */
export async function loading(page: Page, action: () => Promise<void>): Promise<number> {
  const answer = page.waitForResponse((response) => response.request().isNavigationRequest());
  const [response] = await Promise.all([answer, page.waitForEvent('load'), action()]);
  return response.status();
}

export const press = (page: Page, name: string): Promise<number> =>
  loading(page, () => page.getByRole('button', { name, exact: true }).click());
