import { existsSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import type { PGlite } from "@electric-sql/pglite";
import type { EmbeddedServer } from "./embedded-server.js";
import { lockFolder } from "./lock.js";

/** Starts PGlite, which is PostgreSQL with one session. Without a folder, its data is in memory. */
export async function startPostgres(folder?: string): Promise<EmbeddedServer> {
  const { PGLiteSocketServer } = await import("@electric-sql/pglite-socket");
  const { db, unlock } = folder ? await openOnDisk(folder) : { db: await create() };
  // Each instance takes one connection, and a reload overlaps the old with the new.
  const server = new PGLiteSocketServer({ db, host: "127.0.0.1", port: 0, maxConnections: 8 });
  await server.start();
  return {
    url: `postgres://postgres@${server.getServerConn()}/postgres`,
    async close() {
      await server.stop();
      await db.close();
      await unlock?.();
    },
  };
}

async function openOnDisk(folder: string) {
  const unlock = await lockFolder(folder);
  try {
    if (!existsSync(folder)) {
      // Made elsewhere and renamed, so that an interrupted first start leaves no half a database.
      const draft = `${folder}.new`;
      await rm(draft, { recursive: true, force: true });
      await (await create(draft)).close();
      await rename(draft, folder);
    }
    const { PGlite } = await import("@electric-sql/pglite");
    return { db: await PGlite.create(folder), unlock };
  } catch (error) {
    await unlock();
    throw error;
  }
}

async function create(dataDir?: string): Promise<PGlite> {
  const { PGlite } = await import("@electric-sql/pglite");
  return PGlite.create({ dataDir });
}
