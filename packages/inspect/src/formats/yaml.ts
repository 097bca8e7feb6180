/** Registrations, a health report or any other JSON data as YAML. */
export async function formatYaml(data: unknown): Promise<string> {
  const { stringify } = await import("yaml");
  // `compat` quotes a key named "no" or "on", which a YAML 1.1 reader would take for a boolean.
  return stringify(data, { aliasDuplicateObjects: false, compat: "yaml-1.1", lineWidth: 0 });
}
