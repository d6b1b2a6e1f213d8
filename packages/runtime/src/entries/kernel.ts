// The modules that the build keeps together in the one file that every program loads.

import "../declare/builtin.js";
import "../declare/parameters.js";
import "../errors/report.js";
import "../host/basic-host.js";
import "../program/run.js";
import "../program/scripts.js";
import "./core.js";
