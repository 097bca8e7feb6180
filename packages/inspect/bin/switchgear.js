#!/usr/bin/env node
// A workspace links its commands at install, before there is a build to point at.
import "../dist/cli.js";
