// Compares each entry's built declarations with its report in `api/`, or with --update rewrites it.
import { mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { packages, root } from "./packages.js";

const update = process.argv.includes("--update");

for (const { name, folder, manifest } of packages) {
  for (const [subpath, { types }] of Object.entries(manifest.exports)) {
    if (types)
      report(folder, join(folder, types.default), subpath === "." ? name : basename(subpath));
  }
}

function report(folder, declarations, reportFileName) {
  const reportFolder = join(folder, "api");
  mkdirSync(reportFolder, { recursive: true });
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          files: [declarations],
          compilerOptions: { module: "nodenext", target: "esnext", types: ["node"], strict: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName,
        reportFolder,
        reportTempFolder: join(root, "reports", "api"),
        // A type that an export mentions is part of the promise, whether or not it has a name.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: "error" } } },
    },
  });
  const { succeeded, apiReportChanged } = Extractor.invoke(config, {
    localBuild: update,
    printApiReportDiff: !update,
  });
  if (succeeded) return;
  if (apiReportChanged) console.error("If the change is meant, run the api:update script.");
  process.exitCode = 1;
}
