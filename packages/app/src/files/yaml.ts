import { isAlias, isMap, isNode, isScalar, isSeq, type ParsedNode, type YAMLMap } from "yaml";
import { scalarOf } from "../config/exact-number.js";
import { UnreadableError } from "../config/problem.js";
import {
  addEntry,
  emptySection,
  MAX_DEPTH,
  replace,
  tooDeep,
  type Section,
  type Setting,
} from "../config/setting.js";
import { checkName } from "./hidden-characters.js";
import { parseDocument } from "./yaml-document.js";

const MAX_ALIASED = 100_000;

/** Reads one YAML 1.2 document with anchors and merge keys. Gives nothing for an empty file. */
export function parseYaml(text: string, file: string): Setting | undefined {
  const { contents, sourceAt } = parseDocument(text, file);
  const anchors = new Map<string, Setting>();
  let aliased = 0;

  /** Counts what an alias stands for, as that is what every later step has to walk. */
  const expand = (setting: Setting, depth: number, source: string): void => {
    if (++aliased > MAX_ALIASED) {
      throw new UnreadableError(source, `Aliases expand to more than ${MAX_ALIASED} values.`);
    }
    if (setting.kind === "value") return;
    if (depth > MAX_DEPTH) throw tooDeep(source);
    const inner = setting.kind === "list" ? setting.items : setting.entries.values();
    for (const each of inner) expand(each, depth + 1, source);
  };

  const convert = (node: ParsedNode | null, depth: number, source: string): Setting => {
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      const message = "An alias needs a finished anchor above it. Quote text that starts with *.";
      if (!target) throw new UnreadableError(source, message);
      expand(target, depth, source);
      return { ...target, source };
    }
    if (node?.anchor) anchors.delete(node.anchor);
    let setting: Setting;
    if (!node || (isScalar(node) && node.value === null && node.source === "" && !node.tag)) {
      setting = { kind: "value", source, value: null, unwritten: true };
    } else if (isScalar(node)) {
      setting = scalarOf(node.value, node.source, source);
    } else if (depth > MAX_DEPTH) {
      throw tooDeep(source);
    } else if (isSeq(node)) {
      const items = node.items.map((item) => convert(item, depth + 1, sourceAt(item.range[0])));
      setting = { kind: "list", source, items };
    } else {
      setting = convertMap(node, depth, source);
    }
    // An anchor of the same name inside this node comes later in the file, so it stays.
    if (node?.anchor && !anchors.has(node.anchor)) anchors.set(node.anchor, setting);
    return setting;
  };

  const convertMap = (map: YAMLMap.Parsed, depth: number, source: string): Section => {
    const section = emptySection(source);
    const inherited: Section[] = [];
    for (const { key, value } of map.items) {
      const at = isNode(key) ? sourceAt(key.range[0]) : source;
      if (!isScalar(key)) {
        const hint = isMap(key) ? " If this is a {{ template }}, fill it in or quote it." : "";
        throw new UnreadableError(at, `A setting's name must be text.${hint}`);
      }
      checkName(text.slice(key.range[0], key.range[1]), at);
      if (key.anchor) anchors.set(key.anchor, scalarOf(key.value, key.source, at));
      if (key.source !== "<<" || key.type !== "PLAIN") {
        addEntry(section, key.source, convert(value, depth + 1, at), at);
        continue;
      }
      const merged = convert(value, depth, at);
      for (const each of merged.kind === "list" ? merged.items : [merged]) {
        if (each.kind !== "section") throw new UnreadableError(at, "<< merges only mappings.");
        inherited.push(each);
      }
    }
    for (const [name, setting] of inherited.flatMap(({ entries }) => [...entries])) {
      const own = section.entries.get(name);
      section.entries.set(name, own ? replace(setting, own) : setting);
    }
    return section;
  };

  return contents ? convert(contents, 1, sourceAt(contents.range[0])) : undefined;
}
