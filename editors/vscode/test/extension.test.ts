import "./grammar.ts";
import "./server.ts";
