import "./grammars.test";
import "./tool.test";
