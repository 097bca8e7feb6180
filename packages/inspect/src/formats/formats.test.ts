import { createContainer, ref } from "@switchgear/core";
import { describe, expect, it } from "vitest";
import { awkwardNames } from "../../test/awkward-names.js";
import { endpointOf, usersService } from "../../test/services.js";
import { pay, shop } from "../../test/shop.js";
import { formatDot, formatMermaid, formatSvg, formatTable } from "../index.js";

const styled = (graph: unknown) =>
  createContainer().registerSingleton("db", 1, { meta: { graph } }).registrations();

describe("an open call circuit and a held key", () => {
  async function sick() {
    const container = shop();
    await pay(container, 2, () => Promise.reject(new Error('<b>"503"</b>\n token=abc123')));
    container.setCircuit("mailer", "open");
    return container;
  }

  it("are in the table, with the cause", async () => {
    await using container = await sick();
    const table = formatTable(container.registrations());
    expect(table).toMatch(/CIRCUIT +CALL CIRCUIT +BUILDS/);
    expect(table).toMatch(/^payments +lazy +ready +closed +open .*<b>"503"<\/b>\\n token=\*{3}$/m);
    expect(table).toMatch(/^mailer +lazy +idle +open \(held\) +- /m);
  });

  it.each([
    ["dot", String.raw`tooltip="<b>\"503\"</b>\\n token=***"`],
    ["svg", "<title>payments: &#60;b&#62;&#34;503&#34;"],
    ["mermaid", "style n0 fill:#fee2e2"],
  ])("are in the %s graph", async (format, detail) => {
    await using container = await sick();
    const drawing = await (await endpointOf(container)(`/graph?format=${format}`)).text();
    expect(drawing).toMatch(/lazy, ready, call circuit open.*lazy, idle, circuit held open/s);
    expect(drawing).toContain(detail);
  });

  it("are in the JSON graph", async () => {
    await using container = await sick();
    const { nodes } = await (await endpointOf(container)("/graph?format=json")).json();
    expect(nodes).toMatchObject([
      { calls: { circuit: "open", error: { message: expect.stringContaining("503") } } },
      { key: "checkout" },
      { key: "search" },
      { held: true },
    ]);
  });
});

describe("a small service", () => {
  const registrations = usersService()
    .registerLazy("http", { deps: [ref("users")], after: ["config"], create: () => ({}) })
    .registrations();

  it("as a table", () =>
    expect(formatTable(registrations)).toMatchInlineSnapshot(`
    "KEY       MODE       STATE  CIRCUIT  BUILDS  BUILD TIME  DEPENDENCIES     LAST ERROR
    config    singleton  ready  -        0       -           -                -
    database  lazy       idle   -        0       -           config           -
    cache     lazy       idle   -        0       -           -                -
    users     lazy       idle   -        0       -           database, cache  -
    http      lazy       idle   -        0       -           -                -
    "
  `));
  it("as DOT", () =>
    expect(formatDot(registrations)).toMatchInlineSnapshot(`
    "digraph switchgear {
      rankdir=LR;
      node [style=filled, fontname="Helvetica"];
      n0 [label="config\\nsingleton, ready", shape=box, fillcolor="#dcfce7", color="#15803d"];
      n1 [label="database\\nlazy, idle", shape=box, fillcolor="#f3f4f6", color="#6b7280"];
      n2 [label="cache\\nlazy, idle", shape=box, fillcolor="#f3f4f6", color="#6b7280"];
      n3 [label="users\\nlazy, idle", shape=box, fillcolor="#f3f4f6", color="#6b7280"];
      n4 [label="http\\nlazy, idle", shape=box, fillcolor="#f3f4f6", color="#6b7280"];
      n1 -> n0;
      n3 -> n1;
      n3 -> n2 [style=dashed, label="optional"];
      n4 -> n0 [style=dashed, label="after"];
      n4 -> n3 [style=dashed, label="ref"];
    }
    "
  `));
  it("as Mermaid", () =>
    expect(formatMermaid(registrations)).toMatchInlineSnapshot(`
    "flowchart LR
      n0["config<br>singleton, ready"]
      n1["database<br>lazy, idle"]
      n2["cache<br>lazy, idle"]
      n3["users<br>lazy, idle"]
      n4["http<br>lazy, idle"]
      n1 --> n0
      n3 --> n1
      n3 -. optional .-> n2
      n4 -. after .-> n0
      n4 -. ref .-> n3
      style n0 fill:#dcfce7,stroke:#15803d,color:#111827
      style n1 fill:#f3f4f6,stroke:#6b7280,color:#111827
      style n2 fill:#f3f4f6,stroke:#6b7280,color:#111827
      style n3 fill:#f3f4f6,stroke:#6b7280,color:#111827
      style n4 fill:#f3f4f6,stroke:#6b7280,color:#111827
    "
  `));

  it("as SVG, each key to the left of what it uses", async () => {
    const svg = await formatSvg(registrations);
    const x = (key: string) =>
      Number(RegExp(`translate\\(([\\d.]+),[^>]*><title>${key}<`).exec(svg)?.[1]);
    expect(x("http")).toBeLessThan(x("users"));
    expect(x("users")).toBeLessThan(x("database"));
    expect(svg.match(/marker-end/g)).toHaveLength(5);
  });
});

describe("a drawing", () => {
  it("takes a label, shape and colour from meta", async () => {
    const registrations = styled({ label: "Orders", shape: "cylinder", color: "#ffcc00" });
    expect(formatDot(registrations)).toMatch(/label="Orders.*shape=cylinder, fillcolor="#ffcc00"/);
    expect(formatMermaid(registrations)).toMatch(/n0\[\("Orders.*fill:#ffcc00/s);
    expect(await formatSvg(registrations)).toMatch(/fill="#ffcc00".*>Orders</);
  });

  it.each([{ color: 'red" onload="x', shape: "x];y", label: 7 }, "red", null])(
    "ignores the style %j",
    (graph) => {
      expect(formatDot(styled(graph))).toBe(formatDot(styled({})));
    },
  );

  it.each([
    ["$$x^2$$", "#36;#8288;#36;x#94;2#36;#8288;#36;"],
    ["fa:fa-car", "fa#58;#8288;fa-car"],
    ["fab:fa-github", "fab#58;#8288;fa-github"],
    [String.raw`C:\new`, "C#58;#92;#8288;new"],
    ["two\nlines", "two#92;#8288;nlines"],
    ["\ufb02°lt¶ß", "\ufb02#8288;#176;lt#182;#8288;ß"],
    ["$5:fast", "#36;5#58;fast"],
  ])("writes %j so that Mermaid draws it as text", (label, written) => {
    expect(formatMermaid(styled({ label }))).toContain(`n0["${written}<br>`);
  });

  it("refuses an SVG that is small but too deep to lay out quickly", async () => {
    const container = createContainer().registerSingleton("0", 1);
    for (let level = 1; level < 50; level++) {
      container.registerLazy(`${level}`, { deps: [`${level - 1}`, "0"], create: () => 1 });
    }
    await expect(formatSvg(container.registrations())).rejects.toMatchObject({
      code: "LIMIT_EXCEEDED",
    });
  });

  it("copes with nothing, with cycles and with a missing dependency", async () => {
    const container = createContainer();
    expect(await formatSvg(container.registrations())).toContain('viewBox="0 0 0 0"');
    container
      .registerLazy("a", { deps: ["b", ref("a"), "missing"], create: () => 1 })
      .registerLazy("b", { deps: ["a"], create: () => 1 });
    const svg = await formatSvg(container.registrations());
    expect(svg.match(/marker-end/g)).toHaveLength(3);
    expect(svg).not.toMatch(/NaN|undefined/);
  });
});

describe.each(awkwardNames)("the name %j", (name) => {
  const container = createContainer().registerLazy(name, () => {
    throw new Error(name);
  });
  const failed = container.tryResolve(name).then(() => container.registrations());

  it("stays on its line, with no control character, in a table and a tree", async () => {
    expect(formatTable(await failed)).toMatch(/^([^\p{Cc}\p{Bidi_Control}]+\n){2}$/u);
    const tree = await (await endpointOf(container)("/graph")).text();
    expect(tree).toMatch(/^[^\p{Cc}\p{Bidi_Control}]+\n$/u);
  });

  it("stays inside its label in DOT, Mermaid and SVG", async () => {
    const registrations = await failed;
    expect(formatDot(registrations).split("\n")[3]).toMatch(
      /^ {2}n0 \[label="([^"\\]|\\["\\])+\\nlazy, failed", shape=box/,
    );
    expect(formatMermaid(registrations).split("\n")[1]).toMatch(
      /^ {2}n0\["([\p{L}\p{N}]|#\d+;)+<br>lazy, failed"\]$/u,
    );
    const tags = async (infos) => (await formatSvg(infos)).match(/<[/\w]*|&(?!#\d+;)/g);
    expect(await tags(registrations)).toEqual(await tags(styled({})));
  });
});
