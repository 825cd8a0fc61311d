import { Marked } from 'marked';
import { InputError, quote } from '../physics/errors.ts';

const pages = import.meta.glob<string>('../../docs/**/*.md', { query: '?raw', import: 'default' });

/** As GitHub makes them, so that the same links work there. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}

/** From a link between files in docs/ to one between pages of the app. */
function routeOf(href: string, from: string): string {
  if (/^[a-z]+:/.test(href)) return href;
  const { pathname, hash } = new URL(href, `file:///${from}.md`);
  return `#/manual${pathname.replace(/\.md$/, '')}${hash && `?at=${hash.slice(1)}`}`;
}

/** A page of docs/ as HTML. `name` has no ".md". */
export async function renderManualPage(name: string): Promise<string> {
  const path = `../../docs/${name}.md`;
  if (!(path in pages)) throw new InputError(`The manual has no page ${quote(name)}.`);
  const markdown = new Marked({
    walkTokens(token) {
      if (token.type === 'link') token.href = routeOf(token.href as string, name);
    },
    renderer: {
      heading({ depth, text, tokens }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
    },
  });
  const html = await markdown.parse(await pages[path]());
  // Wide tables and code scroll sideways, which must work by keyboard too.
  return html.replace(/<(table|pre)>/g, '<$1 tabindex="0">');
}
