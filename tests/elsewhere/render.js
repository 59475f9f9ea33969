// Usage: node render.js STYLE.csl LIBRARY.json LOCALE_FOLDER [CITATIONS.json]
// Prints, as JSON, the entries and citations that citeproc-js renders.
// CITATIONS.json is a list of citations, each a list of cites such as {"id": "a", "locator": "3"}.
const { readFileSync } = require("node:fs");
const { Engine } = require("citeproc");

const [stylePath, libraryPath, localeFolder, citationsPath] = process.argv.slice(2);
const read = (path) => readFileSync(path, "utf8");
const library = Object.fromEntries(JSON.parse(read(libraryPath)).map((item) => [item.id, item]));
const system = {
  retrieveItem: (key) => library[key],
  retrieveLocale: (tag) => read(`${localeFolder}/locales-${tag}.xml`),
};
const engine = new Engine(system, read(stylePath));
engine.updateItems(JSON.parse(read(libraryPath)).map((item) => item.id));

const result = { entries: [], citations: [] };
const [about, texts] = engine.makeBibliography() || [{}, []];
result.entries = texts.map((text, place) => [about.entry_ids[place][0], text]);

if (citationsPath) {
  engine.updateUncitedItems(Object.keys(library));
  const earlier = [];
  JSON.parse(read(citationsPath)).forEach((cites, place) => {
    const citation = { citationID: `c${place}`, citationItems: cites, properties: { noteIndex: place + 1 } };
    for (const [changed, text] of engine.processCitationCluster(citation, earlier, [])[1]) {
      result.citations[changed] = text;
    }
    earlier.push([citation.citationID, place + 1]);
  });
}
process.stdout.write(JSON.stringify(result));
