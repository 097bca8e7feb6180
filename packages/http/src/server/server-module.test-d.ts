import { createServer, type Server } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { key, ref, type Context, type Ref } from "@switchgear/core";
import { expectTypeOf, it } from "vitest";
import { httpServerModule, type HttpServerSettings } from "../index.js";

const settings = key<HttpServerSettings>("address");
const Name = key<string>("name");

it("types the values of deps, in order or by name", () => {
  httpServerModule({
    settings,
    deps: [Name, ref(Name)],
    create(name, handle, context) {
      expectTypeOf([name, handle, context] as const).toEqualTypeOf<
        readonly [string, Ref<string>, Context]
      >();
      return createServer();
    },
  });
  httpServerModule({
    settings,
    deps: { name: Name },
    create(values) {
      expectTypeOf(values).toEqualTypeOf<{ name: string }>();
      return Promise.resolve(createTlsServer());
    },
  });
});

it("takes a key that a server fits, and no other", () => {
  httpServerModule({ key: key<Server>("admin"), settings, create: () => createServer() });
  httpServerModule({ key: key("admin"), settings, create: () => createServer() });
  // @ts-expect-error A server is not a string.
  httpServerModule({ key: Name, settings, create: () => createServer() });
  // @ts-expect-error Nor is a listener a server.
  httpServerModule({ settings, create: () => () => {} });
});
