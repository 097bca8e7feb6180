// Asks for the lock of each folder that its parent sends, keeps what it gets, and says how it went.
import { lockFolder } from "../src/embedded/lock.js";

process.on("message", (folder: string) => {
  void lockFolder(folder)
    .then(() => "locked", String)
    .then((answer) => process.send?.(answer));
});
