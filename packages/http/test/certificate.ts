import { generate } from "selfsigned";

/** A certificate that is its own authority, and is good for that name and no address. */
export async function certificateFor(name: string) {
  const { cert, private: key } = await generate([{ name: "commonName", value: name }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames: [{ type: 2, value: name }] }],
  });
  return { cert, key };
}
