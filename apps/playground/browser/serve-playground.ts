import { buildSite } from '../src/site/build-site.js';
import { serve } from '../src/site/serve.js';
import { findChromium } from './chromium.js';

/** Serves the site below a path, as a static host may. */
export default async function servePlayground({ provide }) {
  findChromium();
  const files = [...(await buildSite())].map(([name, text]) => [`play/${name}`, text] as const);
  const { url, close } = await serve(new Map(files));
  provide('url', `${url}play/index.html`);
  return close;
}
