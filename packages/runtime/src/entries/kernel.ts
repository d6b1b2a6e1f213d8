// The modules that the build keeps together in the one file that every program loads.

import "../declare/builtin.js";
import "../declare/parameters.js";

import "../program/scripts.js";
import "./program-node.js";
