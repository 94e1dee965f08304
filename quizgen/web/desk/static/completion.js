// Suggests keys and values from a JSON Schema. Half-typed YAML does not parse, so its outline is read from indents and brackets.

const KEY = /^([^\s'"{[#][^:#]*?) *:(?: +|$)/;
const ITEM = 0;

/** Where the end of `text` stands: the keys that lead there, and whether a key may come next. Null in prose. */
function placeOf(text) {
  const blocks = [];
  const brackets = [];
  let [proseIndent, isKey, isLost] = [Infinity, true, false];
  for (const line of text.split("\n")) {
    let indent = line.search(/\S|$/);
    let rest = line.slice(indent);
    isLost = indent > proseIndent || rest.startsWith("#");
    if (isLost || !rest) continue;
    if (!brackets.length) {
      proseIndent = Infinity;
      // A list may stand at its key's own indent, so its dash counts as half a step in.
      const depth = indent + (rest.startsWith("- ") ? 0.5 : 0);
      while (blocks.at(-1)?.indent >= depth) blocks.pop();
      for (let dash; (dash = rest.match(/^- +/)); rest = rest.slice(dash[0].length)) {
        blocks.push({ indent: indent + 0.5, key: ITEM });
        indent += dash[0].length;
      }
      const key = rest.match(KEY);
      isKey = !key;
      if (key) blocks.push({ indent, key: key[1] });
      rest = rest.slice(key?.[0].length ?? 0);
      if (/^[|>]/.test(rest)) proseIndent = indent;
      if (!/^[{[]/.test(rest)) continue;
    }
    for (const [token, key] of rest.matchAll(/'[^']*'?|"[^"]*"?|([\w-]+): |[{}[\],]/g)) {
      isLost = /^['"]/.test(token) && (token.length < 2 || token.at(-1) !== token[0]);
      if (token === "{" || token === "[") brackets.push({ isList: token === "[" });
      else if (token === "}" || token === "]") brackets.pop();
      else if (brackets.length && (key || token === ",")) brackets.at(-1).key = key;
    }
    isKey = brackets.at(-1)?.isList === false && !brackets.at(-1).key;
  }
  if (isLost) return null;
  const inner = brackets.flatMap(({ isList, key }) => (isList ? [ITEM] : (key ?? [])));
  return { path: [...blocks.map(({ key }) => key), ...inner], isKey };
}

export function completionsFrom(schema) {
  const forms = (node) => {
    if (!node || typeof node !== "object") return [];
    const inner = node.$ref ? [schema.definitions[node.$ref.split("/").pop()]] : (node.anyOf ?? node.allOf ?? []);
    return [node, ...inner.flatMap(forms)];
  };
  const step = (nodes, key) =>
    nodes.flatMap((node) => forms(key === ITEM ? node.items : (node.properties?.[key] ?? node.additionalProperties)));

  return (context) => {
    const word = context.matchBefore(/[\w-]*/);
    if (!context.explicit && !/^\w/.test(word.text)) return null;
    // The letter keeps an empty line from being taken for a gap.
    const place = placeOf(`${context.state.sliceDoc(0, word.from)}x`);
    if (!place) return null;
    const nodes = place.path.reduce(step, forms(schema));
    const before = context.state.sliceDoc(context.state.doc.lineAt(word.from).from, word.from);
    if (!/(^|[-:,{[]) *$/.test(before)) return null;
    const keys = place.isKey ? nodes.flatMap((node) => Object.entries(node.properties ?? {})) : [];
    const values = nodes.flatMap((node) => node.enum ?? []).filter((value) => /^[a-z0-9-]+$/.test(value));
    const options = [
      ...keys.map(([label, node]) => ({ label, apply: `${label}: `, info: node.description })),
      ...[...new Set(values.map(String))].map((label) => ({ label })),
    ];
    return { from: word.from, options, validFor: /^[\w-]*$/ };
  };
}
