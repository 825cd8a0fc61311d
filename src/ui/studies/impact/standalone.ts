import { constellationLabel } from '../../../studies/blocks/constellation.ts';
import { siteLabel } from '../../../studies/blocks/site.ts';
import type { ImpactValues } from '../../../studies/impact/fields.ts';
import styles from './report.css?inline';

/** The file may fetch nothing and run nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

const PAGE_STYLES = 'body { max-width: 800px; margin: 0 auto; padding: 24px 16px; }';

export function reportTitle({ constellation, site }: ImpactValues): string {
  return `Impact of ${constellationLabel(constellation)} on ${siteLabel(site)}`;
}

/** The report as a page of its own. It is built through the DOM, so that names stay text. */
export function standaloneHtml(article: HTMLElement, title: string): string {
  const page = document.implementation.createHTMLDocument(title);
  const element = (name: string, properties: object): HTMLElement =>
    Object.assign(page.createElement(name), properties);
  const charset = element('meta', {});
  charset.setAttribute('charset', 'utf-8');
  page.documentElement.lang = 'en';
  page.head.prepend(
    charset,
    element('meta', { httpEquiv: 'Content-Security-Policy', content: POLICY }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
  );
  page.head.append(element('style', { textContent: `${PAGE_STYLES}\n${styles}` }));
  const copy = page.body.appendChild(page.importNode(article, true));
  for (const part of copy.querySelectorAll('.no-print')) part.remove();
  return `<!doctype html>\n${page.documentElement.outerHTML}\n`;
}
