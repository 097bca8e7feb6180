// What users' fakes and switches rely on in the API reports: each object type's required members,
// and each union's words. A type is named by the way to it, such as `core Context.failure`.
import ts from "typescript";

/** Event types may grow: a listener has to pass over those that it does not know. */
const OPEN_UNION = "ContainerEvent";

/**
 * @param reports The text of each report, by the module that it describes.
 * @param released With these, it also looks inside a named type wherever the release had it inline.
 * @returns `words`, and `members`: one list for each object of a union, and for each overload.
 */
export function shapesOf(reports, released = { members: {} }) {
  const { checker, sources } = compile(reports);
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
  const nameOf = (symbol) => checker.symbolToString(symbol);
  const isOwn = (declaration) => sources.includes(declaration?.getSourceFile());
  const wordsAt = (type, name) =>
    type.getProperty(name) ? wordsOf(typeOf(type.getProperty(name))) : [];

  const roots = sources.flatMap((source) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(source)).map((symbol) => ({
      path: `${source.moduleName} ${symbol.name}`,
      type:
        symbol.flags & ts.SymbolFlags.Type
          ? checker.getDeclaredTypeOfSymbol(symbol)
          : typeOf(symbol),
    })),
  );
  const named = new Set(roots.map(({ type }) => type));
  const events = roots.find(({ path }) => path.endsWith(` ${OPEN_UNION}`))?.type.types ?? [];
  const eventTypes = new Set(events.flatMap((event) => wordsAt(event, "type")));
  const shapes = { words: {}, members: {} };

  function noteWords(path, words) {
    const all = new Set([...(shapes.words[path] ?? []), ...words]);
    const isOpen = all.size === eventTypes.size && words.every((word) => eventTypes.has(word));
    if (all.size > 0 && !isOpen) shapes.words[path] = [...all];
  }

  function noteMembers(path, names) {
    const lists = (shapes.members[path] ??= []);
    if (!lists.some((list) => String(list) === String(names))) lists.push(names);
  }

  function visit(type, path, above) {
    if (above.includes(type)) return;
    const hasOwnEntry = (one) => above.length > 0 && (named.has(one) || named.has(one.target));
    if (type.isUnion()) noteWords(path, wordsOf(type));
    const objects = alternativesOf(type).filter(isObject);
    if (objects.length > 1 && hasOwnEntry(type)) return;

    const tag = objects.length > 1 ? tagOf(objects) : undefined;
    const tagsOf = (object) => (tag ? wordsAt(object, tag) : []);
    noteWords(`${path}.${tag}`, objects.flatMap(tagsOf));
    for (const object of objects) {
      for (const way of tag ? tagsOf(object).map((word) => `${path}[${word}]`) : [path]) {
        if (above.length > 0) visitContents(object, way, [...above, type]);
        if (hasOwnEntry(object) && !(way in released.members)) continue;
        visitMembers(object, way, [...above, type], tag);
      }
    }
  }

  /** The member whose words tell a union's objects apart. */
  function tagOf(objects) {
    const names = objects[0].getProperties().map(({ name }) => name);
    return names.find((name) => objects.every((one) => wordsAt(one, name).length > 0));
  }

  /** What an array, a promise or a record holds. */
  function visitContents(type, path, above) {
    const contents =
      type.objectFlags & ts.ObjectFlags.Reference
        ? checker.getTypeArguments(type)
        : checker.getIndexInfosOfType(type).map((info) => info.type);
    contents.forEach((one, index) => visit(one, `${path}<${index}>`, above));
  }

  function visitMembers(type, path, above, tag) {
    const properties = type.getProperties().filter((one) => one.declarations?.some(isOwn));
    const required = properties.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
    if (properties.length > 0) noteMembers(path, required.map(nameOf).sort());
    for (const property of properties) {
      if (property.name !== tag) visit(typeOf(property), `${path}.${nameOf(property)}`, above);
    }
    for (const signature of type.getCallSignatures().filter((one) => isOwn(one.declaration))) {
      signature.parameters.forEach((one, index) => visit(typeOf(one), `${path}(${index})`, above));
      visit(signature.getReturnType(), `${path}()`, above);
    }
  }

  for (const { type, path } of roots) visit(type, path, []);
  return shapes;
}

/** A sentence for each word or required member that a released type has gained. */
export function gainsSince(released, reports) {
  const { words, members } = shapesOf(reports, released);
  const without = (items, known) => items.filter((item) => !known.includes(item));
  const gains = Object.entries(released.words).flatMap(([path, known]) =>
    without(words[path] ?? [], known).map((word) => `${path} has gained the word "${word}".`),
  );
  for (const [path, lists] of Object.entries(released.members)) {
    for (const known of lists) {
      // A fake that had the `known` members goes on compiling if it fits any one alternative.
      const lacks = (members[path] ?? []).map((list) => without(list, known));
      const [least = []] = lacks.sort((a, b) => a.length - b.length);
      gains.push(...least.map((name) => `${path} has gained the required member "${name}".`));
    }
  }
  return gains;
}

function alternativesOf(type) {
  return type.isUnion() ? type.types : [type];
}

function wordsOf(type) {
  return alternativesOf(type).flatMap((one) => (one.isStringLiteral() ? one.value : []));
}

function isObject({ flags }) {
  return Boolean(flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
}

function compile(reports) {
  const options = {
    strict: true,
    lib: ["lib.es2022.d.ts", "lib.esnext.disposable.d.ts"],
    types: [],
  };
  const files = new Map(
    Object.entries(reports).map(([name, text]) => {
      const [, code] = /```ts\n(.*)```/s.exec(text);
      const source = ts.createSourceFile(`/${name}.d.ts`, code, ts.ScriptTarget.Latest, true);
      return [source.fileName, Object.assign(source, { moduleName: name })];
    }),
  );
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...rest) => files.get(file) ?? getSourceFile(file, ...rest);
  host.resolveModuleNames = (names) =>
    names.map((name) => {
      const resolvedFileName = `/${name.replace("@switchgear/", "")}.d.ts`;
      return files.has(resolvedFileName) ? { resolvedFileName, extension: ".d.ts" } : undefined;
    });
  const program = ts.createProgram([...files.keys()], options, host);
  return { checker: program.getTypeChecker(), sources: [...files.values()] };
}
