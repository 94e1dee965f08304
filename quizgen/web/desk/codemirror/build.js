// Writes the bundle, and beside it the version and licence of every package that went into it.
import { readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const { metafile } = buildSync({
  entryPoints: ["exports.js"],
  outfile: "../static/codemirror.js",
  banner: { js: "// CodeMirror 6, built by ../codemirror/build.js. Its licences are in codemirror.LICENSE.txt." },
  bundle: true,
  format: "esm",
  metafile: true,
  minify: true,
});
const folders = Object.keys(metafile.inputs).flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
const notices = [...new Set(folders)].sort().map((folder) => {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`));
  return `== ${name} ${version} ==\n\n${readFileSync(`${folder}/LICENSE`, "utf8").trim()}\n`;
});
writeFileSync("../static/codemirror.LICENSE.txt", notices.join("\n"));
