export const help = `Usage: switchgear <command> [options]

Commands:
  check <module>       Validate a wiring file's container or module, without starting it
  graph <module|url>   Draw the dependency graph of a wiring file or a running service
  status <url>...      Show the health of running services in one table

Options:
  --export <name>      check, graph: the export to use, if the file has several
  --format <format>    graph: text (the default), dot, mermaid, svg or json
  --key <key>          graph: only this key and its dependencies
  --strict             status: fail for a degraded service too
  --timeout <ms>       graph, status: how long to wait for a service (default 10000)
  --json               Print JSON
  -h, --help           Print this
  -v, --version        Print the version

Environment:
  SWITCHGEAR_TOKEN     The bearer token for the services

Exit codes:
  0  All is well
  1  The wiring is invalid, or a service is down, starting, closing or unreachable
  2  The command could not run
`;
