// Puts the manual beside the page, so that its links work on any static host.
import { Marked } from "marked";
import { readdirSync, readFileSync } from "node:fs";

const folder = new URL("../../docs/", import.meta.url);

const style = `:root { color-scheme: light dark }
body { max-width: 52rem; margin: auto; padding: 1rem; font: 16px/1.5 system-ui, sans-serif }
pre, table { display: block; overflow: auto; border-collapse: collapse }
pre { padding: 0.8rem; background: #8882 } td, th { padding: 0.3rem 0.6rem; border: 1px solid #8885; text-align: left }`;

const markdown = new Marked({
  renderer: {
    heading({ tokens, depth, text }) {
      const id = text
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-");
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      // The rest of the repository is not there.
      return href.startsWith("../")
        ? text
        : `<a href="${href.replace(/^([\w/-]+)\.md/, "$1.html")}">${text}</a>`;
    },
  },
});

export const docs = {
  name: "docs",
  generateBundle() {
    for (const name of readdirSync(folder).filter((each) => each.endsWith(".md"))) {
      const text = readFileSync(new URL(name, folder), "utf8");
      const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">`;
      const title = `<title>Rubellite: ${/^# (.*)/.exec(text)[1]}</title>`;
      const source = `<!doctype html>${head}${title}<style>${style}</style>\n${markdown.parse(text)}`;
      this.emitFile({ type: "asset", fileName: `docs/${name.replace(/md$/, "html")}`, source });
    }
  },
};
