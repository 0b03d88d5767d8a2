const require_assets = require("./assets.js");
const require_lazy = require("./lazy.js");
const require_pattern = require("./pattern.js");
let node_worker_threads = require("node:worker_threads");
let node_fs = require("node:fs");
let node_v8 = require("node:v8");
let node_vm = require("node:vm");
// node_modules/postcss/lib/tokenize.js
var require_tokenize$1 = require_assets.__commonJSMin(((exports, module) => {
	const SINGLE_QUOTE = "'".charCodeAt(0);
	const DOUBLE_QUOTE = "\"".charCodeAt(0);
	const BACKSLASH = "\\".charCodeAt(0);
	const SLASH = "/".charCodeAt(0);
	const NEWLINE = "\n".charCodeAt(0);
	const SPACE = " ".charCodeAt(0);
	const FEED = "\f".charCodeAt(0);
	const TAB = "	".charCodeAt(0);
	const CR = "\r".charCodeAt(0);
	const OPEN_SQUARE = "[".charCodeAt(0);
	const CLOSE_SQUARE = "]".charCodeAt(0);
	const OPEN_PARENTHESES = "(".charCodeAt(0);
	const CLOSE_PARENTHESES = ")".charCodeAt(0);
	const OPEN_CURLY = "{".charCodeAt(0);
	const CLOSE_CURLY = "}".charCodeAt(0);
	const SEMICOLON = ";".charCodeAt(0);
	const ASTERISK = "*".charCodeAt(0);
	const COLON = ":".charCodeAt(0);
	const AT = "@".charCodeAt(0);
	const RE_AT_END = /[\t\n\f\r "#'()/;[\\\]{}]/g;
	const RE_WORD_END = /[\t\n\f\r !"#'():;@[\\\]{}]|\/(?=\*)/g;
	const RE_BAD_BRACKET = /.[\r\n"'(/\\]/;
	const RE_HEX_ESCAPE = /[\da-f]/i;
	const RE_URL_NAME = /(^|[\t\n\f\r "'(),/:;[\]{}])url$/i;
	const RE_QUOTED = /[\t\n\f\r ]*["']/y;
	module.exports = function tokenizer(input, options = {}) {
		let css = input.css.valueOf();
		let ignore = options.ignoreErrors;
		let code, content, escape, next, quote;
		let currentToken, escaped, escapePos;
		let length = css.length;
		let pos = 0;
		let returned = [];
		let lastBadParen = -1;
		function position() {
			return pos;
		}
		function unclosed(what) {
			throw input.error("Unclosed " + what, pos);
		}
		function endOfFile() {
			return returned.length === 0 && pos >= length;
		}
		function nextToken(opts) {
			if (returned.length) return returned.pop();
			if (pos >= length) return;
			let ignoreUnclosed = opts ? opts.ignoreUnclosed : false;
			code = css.charCodeAt(pos);
			switch (code) {
				case NEWLINE:
				case SPACE:
				case TAB:
				case CR:
				case FEED:
					next = pos;
					do {
						next += 1;
						code = css.charCodeAt(next);
					} while (code === SPACE || code === NEWLINE || code === TAB || code === CR || code === FEED);
					currentToken = ["space", css.slice(pos, next)];
					pos = next - 1;
					break;
				case OPEN_SQUARE:
				case CLOSE_SQUARE:
				case OPEN_CURLY:
				case CLOSE_CURLY:
				case COLON:
				case SEMICOLON:
				case CLOSE_PARENTHESES: {
					let controlChar = String.fromCharCode(code);
					currentToken = [
						controlChar,
						controlChar,
						pos
					];
					break;
				}
				case OPEN_PARENTHESES:
					RE_QUOTED.lastIndex = pos + 1;
					if (RE_URL_NAME.test(css.substring(pos - 4, pos)) && !RE_QUOTED.test(css)) {
						next = pos;
						do {
							escaped = false;
							next = css.indexOf(")", next + 1);
							if (next === -1) {
								if (ignore || ignoreUnclosed) {
									next = pos;
									break;
								} else unclosed("bracket");
							}
							escapePos = next;
							while (css.charCodeAt(escapePos - 1) === BACKSLASH) {
								escapePos -= 1;
								escaped = !escaped;
							}
						} while (escaped);
						currentToken = [
							"brackets",
							css.slice(pos, next + 1),
							pos,
							next
						];
						pos = next;
					} else if (pos <= lastBadParen) currentToken = [
						"(",
						"(",
						pos
					];
					else {
						next = css.indexOf(")", pos + 1);
						content = css.slice(pos, next + 1);
						if (next === -1 || RE_BAD_BRACKET.test(content)) {
							lastBadParen = next === -1 ? length : next;
							currentToken = [
								"(",
								"(",
								pos
							];
						} else {
							currentToken = [
								"brackets",
								content,
								pos,
								next
							];
							pos = next;
						}
					}
					break;
				case SINGLE_QUOTE:
				case DOUBLE_QUOTE:
					quote = code === SINGLE_QUOTE ? "'" : "\"";
					next = pos;
					do {
						escaped = false;
						next = css.indexOf(quote, next + 1);
						if (next === -1) {
							if (ignore || ignoreUnclosed) {
								next = pos + 1;
								break;
							} else unclosed("string");
						}
						escapePos = next;
						while (css.charCodeAt(escapePos - 1) === BACKSLASH) {
							escapePos -= 1;
							escaped = !escaped;
						}
					} while (escaped);
					currentToken = [
						"string",
						css.slice(pos, next + 1),
						pos,
						next
					];
					pos = next;
					break;
				case AT:
					RE_AT_END.lastIndex = pos + 1;
					RE_AT_END.test(css);
					if (RE_AT_END.lastIndex === 0) next = css.length - 1;
					else next = RE_AT_END.lastIndex - 2;
					currentToken = [
						"at-word",
						css.slice(pos, next + 1),
						pos,
						next
					];
					pos = next;
					break;
				case BACKSLASH:
					next = pos;
					escape = true;
					while (css.charCodeAt(next + 1) === BACKSLASH) {
						next += 1;
						escape = !escape;
					}
					code = css.charCodeAt(next + 1);
					if (escape && code !== SLASH && code !== SPACE && code !== NEWLINE && code !== TAB && code !== CR && code !== FEED) {
						next += 1;
						if (RE_HEX_ESCAPE.test(css.charAt(next))) {
							while (RE_HEX_ESCAPE.test(css.charAt(next + 1))) next += 1;
							code = css.charCodeAt(next + 1);
							if (code === CR && css.charCodeAt(next + 2) === NEWLINE) next += 2;
							else if (code === SPACE || code === NEWLINE || code === TAB || code === CR || code === FEED) next += 1;
						}
					}
					currentToken = [
						"word",
						css.slice(pos, next + 1),
						pos,
						next
					];
					pos = next;
					break;
				default: if (code === SLASH && css.charCodeAt(pos + 1) === ASTERISK) {
					next = css.indexOf("*/", pos + 2) + 1;
					if (next === 0) {
						if (ignore || ignoreUnclosed) next = css.length;
						else unclosed("comment");
					}
					currentToken = [
						"comment",
						css.slice(pos, next + 1),
						pos,
						next
					];
					pos = next;
				} else {
					RE_WORD_END.lastIndex = pos + 1;
					RE_WORD_END.test(css);
					if (RE_WORD_END.lastIndex === 0) next = css.length - 1;
					else next = RE_WORD_END.lastIndex - 2;
					currentToken = [
						"word",
						css.slice(pos, next + 1),
						pos,
						next
					];
					pos = next;
				}
			}
			pos++;
			return currentToken;
		}
		function back(token) {
			returned.push(token);
		}
		return {
			back,
			endOfFile,
			nextToken,
			position
		};
	};
}));
// node_modules/postcss/lib/terminal-highlight.js
var require_terminal_highlight = require_assets.__commonJSMin(((exports, module) => {
	let pico = require_assets.require_picocolors();
	let tokenizer = require_tokenize$1();
	let Input;
	function registerInput(dependant) {
		Input = dependant;
	}
	const HIGHLIGHT_THEME = {
		";": pico.yellow,
		":": pico.yellow,
		"(": pico.cyan,
		")": pico.cyan,
		"[": pico.yellow,
		"]": pico.yellow,
		"{": pico.yellow,
		"}": pico.yellow,
		"at-word": pico.cyan,
		"brackets": pico.cyan,
		"call": pico.cyan,
		"class": pico.yellow,
		"comment": pico.gray,
		"hash": pico.magenta,
		"string": pico.green
	};
	function getTokenType([type, value], processor) {
		if (type === "word") {
			if (value[0] === ".") return "class";
			if (value[0] === "#") return "hash";
		}
		if (!processor.endOfFile()) {
			let next = processor.nextToken();
			processor.back(next);
			if (next[0] === "brackets" || next[0] === "(") return "call";
		}
		return type;
	}
	function terminalHighlight(css) {
		let processor = tokenizer(new Input(css), { ignoreErrors: true });
		let result = "";
		while (!processor.endOfFile()) {
			let token = processor.nextToken();
			let color = HIGHLIGHT_THEME[getTokenType(token, processor)];
			if (color) result += token[1].split(/\r?\n/).map((i) => color(i)).join("\n");
			else result += token[1];
		}
		return result;
	}
	terminalHighlight.registerInput = registerInput;
	module.exports = terminalHighlight;
}));
// node_modules/postcss/lib/css-syntax-error.js
var require_css_syntax_error = require_assets.__commonJSMin(((exports, module) => {
	let pico = require_assets.require_picocolors();
	let terminalHighlight = require_terminal_highlight();
	var CssSyntaxError = class CssSyntaxError extends Error {
		constructor(message, line, column, source, file, plugin) {
			super(message);
			this.name = "CssSyntaxError";
			this.reason = message;
			if (file) this.file = file;
			if (source) this.source = source;
			if (plugin) this.plugin = plugin;
			if (typeof line !== "undefined" && typeof column !== "undefined") {
				if (typeof line === "number") {
					this.line = line;
					this.column = column;
				} else {
					this.line = line.line;
					this.column = line.column;
					this.endLine = column.line;
					this.endColumn = column.column;
				}
			}
			this.setMessage();
			if (Error.captureStackTrace) Error.captureStackTrace(this, CssSyntaxError);
		}
		setMessage() {
			this.message = this.plugin ? this.plugin + ": " : "";
			this.message += this.file ? this.file : "<css input>";
			if (typeof this.line !== "undefined") this.message += ":" + this.line + ":" + this.column;
			this.message += ": " + this.reason;
		}
		showSourceCode(color) {
			if (!this.source) return "";
			let css = this.source;
			if (color == null) color = pico.isColorSupported;
			let aside = (text) => text;
			let mark = (text) => text;
			let highlight = (text) => text;
			if (color) {
				let { bold, gray, red } = pico.createColors(true);
				mark = (text) => bold(red(text));
				aside = (text) => gray(text);
				if (terminalHighlight) highlight = (text) => terminalHighlight(text);
			}
			let lines = css.split(/\r?\n/);
			let start = Math.max(this.line - 3, 0);
			let end = Math.min(this.line + 2, lines.length);
			let maxWidth = String(end).length;
			return lines.slice(start, end).map((line, index) => {
				let number = start + 1 + index;
				let gutter = " " + (" " + number).slice(-maxWidth) + " | ";
				if (number === this.line) {
					if (line.length > 160) {
						let padding = 20;
						let endColumn = typeof this.endColumn === "number" ? this.endColumn : this.column;
						let subLineStart = Math.max(0, this.column - padding);
						let subLineEnd = Math.max(this.column + padding, endColumn + padding);
						let subLine = line.slice(subLineStart, subLineEnd);
						let spacing = aside(gutter.replace(/\d/g, " ")) + line.slice(subLineStart, this.column - 1).replace(/[^\t]/g, " ");
						return mark(">") + aside(gutter) + highlight(subLine) + "\n " + spacing + mark("^");
					}
					let spacing = aside(gutter.replace(/\d/g, " ")) + line.slice(0, this.column - 1).replace(/[^\t]/g, " ");
					return mark(">") + aside(gutter) + highlight(line) + "\n " + spacing + mark("^");
				}
				return " " + aside(gutter) + highlight(line);
			}).join("\n");
		}
		toString() {
			let code = this.showSourceCode();
			if (code) code = "\n\n" + code + "\n";
			return this.name + ": " + this.message + code;
		}
	};
	module.exports = CssSyntaxError;
	CssSyntaxError.default = CssSyntaxError;
}));
// node_modules/postcss/lib/stringifier.js
var require_stringifier = require_assets.__commonJSMin(((exports, module) => {
	const AT_NAME_END = /[\t\n\f\r "#'()/;[\\\]{}]/;
	const DEFAULT_RAW = {
		after: "\n",
		beforeClose: "\n",
		beforeComment: "\n",
		beforeDecl: "\n",
		beforeOpen: " ",
		beforeRule: "\n",
		colon: ": ",
		commentLeft: " ",
		commentRight: " ",
		emptyBody: "",
		indent: "    ",
		semicolon: false
	};
	function capitalize(str) {
		return str[0].toUpperCase() + str.slice(1);
	}
	function atruleStart(str, node) {
		let name = "@" + node.name;
		let params = node.params ? str.rawValue(node, "params") : "";
		let afterName = node.raws.afterName;
		if (typeof afterName === "undefined") afterName = params ? " " : "";
		else if (afterName === "" && params && !AT_NAME_END.test(params[0])) afterName = " ";
		return name + afterName + params;
	}
	function isCustomProperty(node) {
		if (!node.prop.startsWith("--")) return false;
		let before = node.raws.before;
		return typeof before === "undefined" || !/[^\s;]$/.test(before);
	}
	function pushBody(str, stack, node) {
		let nodes = node.nodes;
		let last = nodes.length - 1;
		while (last > 0) {
			if (nodes[last].type !== "comment") break;
			last -= 1;
		}
		let semicolon = str.raw(node, "semicolon");
		let isDocument = node.type === "document";
		for (let i = nodes.length - 1; i >= 0; i--) {
			let child = nodes[i];
			let childSemicolon = last !== i || semicolon;
			if (!childSemicolon && i < nodes.length - 1 && (child.type === "atrule" && !child.nodes || child.type === "decl" && isCustomProperty(child))) childSemicolon = true;
			stack.push({
				document: isDocument,
				node: child,
				semicolon: childSemicolon
			});
		}
	}
	function pushBlock(str, stack, node, start) {
		let between = str.raw(node, "between", "beforeOpen");
		str.builder(start + between + "{", node, "start");
		let hasNodes = node.nodes && node.nodes.length;
		let close = () => {
			let after = hasNodes ? str.raw(node, "after") : str.raw(node, "after", "emptyBody");
			if (after) str.builder(after);
			str.builder("}", node, "end");
			if (node.type === "rule" && node.raws.ownSemicolon) str.builder(node.raws.ownSemicolon, node, "end");
		};
		if (hasNodes) {
			stack.push(close);
			pushBody(str, stack, node);
		} else close();
	}
	var Stringifier = class Stringifier {
		constructor(builder) {
			this.builder = builder;
		}
		atrule(node, semicolon) {
			let start = atruleStart(this, node);
			if (node.nodes) this.block(node, start);
			else {
				let end = (node.raws.between || "") + (semicolon ? ";" : "");
				this.builder(start + end, node);
			}
		}
		beforeAfter(node, detect) {
			let value;
			if (node.type === "decl") value = this.raw(node, null, "beforeDecl");
			else if (node.type === "comment") value = this.raw(node, null, "beforeComment");
			else if (detect === "before") value = this.raw(node, null, "beforeRule");
			else value = this.raw(node, null, "beforeClose");
			let buf = node.parent;
			let depth = 0;
			while (buf && buf.type !== "root") {
				depth += 1;
				buf = buf.parent;
			}
			if (value.includes("\n")) {
				let indent = this.raw(node, null, "indent");
				if (indent.length) for (let step = 0; step < depth; step++) value += indent;
			}
			return value;
		}
		block(node, start) {
			let between = this.raw(node, "between", "beforeOpen");
			this.builder(start + between + "{", node, "start");
			let after;
			if (node.nodes && node.nodes.length) {
				this.body(node);
				after = this.raw(node, "after");
			} else after = this.raw(node, "after", "emptyBody");
			if (after) this.builder(after);
			this.builder("}", node, "end");
		}
		body(node) {
			let proto = Stringifier.prototype;
			let expandable = [
				"atrule",
				"block",
				"body",
				"rule",
				"stringify"
			].every((method) => this[method] === proto[method]);
			let stack = [];
			pushBody(this, stack, node);
			while (stack.length > 0) {
				let entry = stack.pop();
				if (typeof entry === "function") {
					entry();
					continue;
				}
				let child = entry.node;
				let before = this.raw(child, "before");
				if (before) this.builder(before);
				if (expandable && child.type === "rule") pushBlock(this, stack, child, this.rawValue(child, "selector"));
				else if (expandable && child.type === "atrule" && child.nodes) pushBlock(this, stack, child, atruleStart(this, child));
				else this.stringify(child, entry.semicolon);
			}
		}
		comment(node) {
			let left = this.raw(node, "left", "commentLeft");
			let right = this.raw(node, "right", "commentRight");
			this.builder("/*" + left + node.text + right + "*/", node);
		}
		decl(node, semicolon) {
			let raws = node.raws;
			let between = this.raw(node, "between", "colon");
			let string = node.prop + between + this.rawValue(node, "value");
			if (node.important) string += raws.important || " !important";
			if (semicolon) string += ";";
			this.builder(string, node);
		}
		document(node) {
			this.body(node);
		}
		raw(node, own, detect) {
			let value;
			if (!detect) detect = own;
			if (own) {
				value = node.raws[own];
				if (typeof value !== "undefined") return value;
			}
			let parent = node.parent;
			if (detect === "before") {
				if (!parent || parent.type === "root" && parent.first === node) return "";
				if (parent && parent.type === "document") return "";
			}
			if (!parent) return DEFAULT_RAW[detect];
			let root = node.root();
			let cache = root.rawCache || (root.rawCache = {});
			if (typeof cache[detect] !== "undefined") return cache[detect];
			if (detect === "before" || detect === "after") return this.beforeAfter(node, detect);
			else {
				let method = "raw" + capitalize(detect);
				if (this[method]) value = this[method](root, node);
				else root.walk((i) => {
					value = i.raws[own];
					if (typeof value !== "undefined") return false;
				});
			}
			if (typeof value === "undefined") value = DEFAULT_RAW[detect];
			cache[detect] = value;
			return value;
		}
		rawBeforeClose(root) {
			let value;
			root.walk((i) => {
				if (i.nodes && i.nodes.length > 0) {
					if (typeof i.raws.after !== "undefined") {
						value = i.raws.after;
						if (value.includes("\n")) value = value.replace(/[^\n]+$/, "");
						return false;
					}
				}
			});
			if (value) value = value.replace(/\S/g, "");
			return value;
		}
		rawBeforeComment(root, node) {
			let value;
			root.walkComments((i) => {
				if (typeof i.raws.before !== "undefined") {
					value = i.raws.before;
					if (value.includes("\n")) value = value.replace(/[^\n]+$/, "");
					return false;
				}
			});
			if (typeof value === "undefined") value = this.raw(node, null, "beforeDecl");
			else if (value) value = value.replace(/\S/g, "");
			return value;
		}
		rawBeforeDecl(root, node) {
			let value;
			root.walkDecls((i) => {
				if (typeof i.raws.before !== "undefined") {
					value = i.raws.before;
					if (value.includes("\n")) value = value.replace(/[^\n]+$/, "");
					return false;
				}
			});
			if (typeof value === "undefined") value = this.raw(node, null, "beforeRule");
			else if (value) value = value.replace(/\S/g, "");
			return value;
		}
		rawBeforeOpen(root) {
			let value;
			root.walk((i) => {
				if (i.type !== "decl") {
					value = i.raws.between;
					if (typeof value !== "undefined") return false;
				}
			});
			return value;
		}
		rawBeforeRule(root) {
			let value;
			root.walk((i) => {
				if (i.nodes && (i.parent !== root || root.first !== i)) {
					if (typeof i.raws.before !== "undefined") {
						value = i.raws.before;
						if (value.includes("\n")) value = value.replace(/[^\n]+$/, "");
						return false;
					}
				}
			});
			if (value) value = value.replace(/\S/g, "");
			return value;
		}
		rawColon(root) {
			let value;
			root.walkDecls((i) => {
				if (typeof i.raws.between !== "undefined") {
					value = i.raws.between.replace(/[^\s:]/g, "");
					return false;
				}
			});
			return value;
		}
		rawEmptyBody(root) {
			let value;
			root.walk((i) => {
				if (i.nodes && i.nodes.length === 0) {
					value = i.raws.after;
					if (typeof value !== "undefined") return false;
				}
			});
			return value;
		}
		rawIndent(root) {
			if (root.raws.indent) return root.raws.indent;
			let value;
			root.walk((i) => {
				let p = i.parent;
				if (p && p !== root && p.parent && p.parent === root) {
					if (typeof i.raws.before !== "undefined") {
						let parts = i.raws.before.split("\n");
						value = parts[parts.length - 1];
						value = value.replace(/\S/g, "");
						return false;
					}
				}
			});
			return value;
		}
		rawSemicolon(root) {
			let value;
			root.walk((i) => {
				if (i.nodes && i.nodes.length && i.last.type === "decl") {
					value = i.raws.semicolon;
					if (typeof value !== "undefined") return false;
				}
			});
			return value;
		}
		rawValue(node, prop) {
			let value = node[prop];
			let raw = node.raws[prop];
			if (raw && raw.value === value) return raw.raw;
			return value;
		}
		root(node) {
			if (!(node.parent && node.parent.type === "document") && node.source && node.source.input.hasBOM) this.builder("﻿", node, "start");
			this.body(node);
			if (node.raws.after) this.builder(node.raws.after);
		}
		rule(node) {
			this.block(node, this.rawValue(node, "selector"));
			if (node.raws.ownSemicolon) this.builder(node.raws.ownSemicolon, node, "end");
		}
		stringify(node, semicolon) {
			if (!this[node.type]) throw new Error("Unknown AST node type " + node.type + ". Maybe you need to change PostCSS stringifier.");
			this[node.type](node, semicolon);
		}
	};
	module.exports = Stringifier;
	Stringifier.default = Stringifier;
}));
// node_modules/postcss/lib/stringify.js
var require_stringify$1 = require_assets.__commonJSMin(((exports, module) => {
	let Stringifier = require_stringifier();
	const STYLE_TAG = /(<)(\/?style\b)/gi;
	const COMMENT_OPEN = /(<)(!--)/g;
	function escapeHTMLInCSS(str) {
		if (!str.includes("<")) return str;
		return str.replace(STYLE_TAG, "\\3c $2").replace(COMMENT_OPEN, "\\3c $2");
	}
	function cutEscaped(chunks, css, escaped) {
		let parts = [];
		let at = 0;
		let into = 0;
		for (let i = 0; i < chunks.length; i += 3) {
			let from = into;
			let end = at + chunks[i].length;
			while (at < end) if (css[at] === escaped[into]) {
				at += 1;
				into += 1;
			} else {
				at += 1;
				into += 4;
			}
			parts.push(escaped.slice(from, into));
		}
		return parts;
	}
	var SafeStringifier = class extends Stringifier {
		escapeHTML(print) {
			let builder = this.builder;
			let chunks, css;
			this.builder = (str, child, type) => {
				if (chunks) {
					css += str;
					chunks.push(str, child, type);
				} else if (str.includes("<")) {
					css = str;
					chunks = [
						str,
						child,
						type
					];
				} else builder(str, child, type);
			};
			print();
			this.builder = builder;
			if (!chunks) return;
			let escaped = escapeHTMLInCSS(css);
			if (escaped === css) for (let i = 0; i < chunks.length; i += 3) builder(chunks[i], chunks[i + 1], chunks[i + 2]);
			else {
				let parts = cutEscaped(chunks, css, escaped);
				for (let i = 0; i < chunks.length; i += 3) builder(parts[i / 3], chunks[i + 1], chunks[i + 2]);
			}
		}
		root(node) {
			if (node.parent && node.parent.type === "document") {
				this.escapeHTML(() => this.body(node));
				if (node.raws.after) this.builder(node.raws.after);
			} else this.escapeHTML(() => super.root(node));
		}
	};
	function stringify(node, builder) {
		let str = new SafeStringifier(builder);
		if (node.type === "root" || node.type === "document") str.stringify(node);
		else str.escapeHTML(() => str.stringify(node));
	}
	module.exports = stringify;
	stringify.default = stringify;
	stringify.escapeHTML = escapeHTMLInCSS;
}));
// node_modules/postcss/lib/symbols.js
var require_symbols = require_assets.__commonJSMin(((exports, module) => {
	module.exports.isClean = Symbol("isClean");
	module.exports.my = Symbol("my");
}));
// node_modules/postcss/lib/node.js
var require_node$2 = require_assets.__commonJSMin(((exports, module) => {
	let CssSyntaxError = require_css_syntax_error();
	let Stringifier = require_stringifier();
	let stringify = require_stringify$1();
	let { isClean, my } = require_symbols();
	function cloneNode(obj, parent) {
		let cloned = new obj.constructor();
		let stack = [[
			obj,
			cloned,
			parent
		]];
		while (stack.length > 0) {
			let [source, target, targetParent] = stack.pop();
			for (let i in source) {
				if (!Object.prototype.hasOwnProperty.call(source, i)) continue;
				if (i === "proxyCache") continue;
				let value = source[i];
				let type = typeof value;
				if (i === "parent" && type === "object") {
					if (targetParent) target[i] = targetParent;
				} else if (i === "source") target[i] = value;
				else if (Array.isArray(value)) {
					let children = [];
					target[i] = children;
					for (let j of value) {
						let childClone = new j.constructor();
						children.push(childClone);
						stack.push([
							j,
							childClone,
							target
						]);
					}
				} else {
					if (type === "object" && value !== null) {
						let valueClone = new value.constructor();
						stack.push([
							value,
							valueClone,
							void 0
						]);
						value = valueClone;
					}
					target[i] = value;
				}
			}
		}
		return cloned;
	}
	function sourceOffset(inputCSS, position) {
		if (position && typeof position.offset !== "undefined") return position.offset;
		let column = 1;
		let line = 1;
		let offset = 0;
		for (let i = 0; i < inputCSS.length; i++) {
			if (line === position.line && column === position.column) {
				offset = i;
				break;
			}
			if (inputCSS[i] === "\n") {
				column = 1;
				line += 1;
			} else column += 1;
		}
		return offset;
	}
	var Node = class Node {
		get proxyOf() {
			return this;
		}
		constructor(defaults = {}) {
			this.raws = {};
			this[isClean] = false;
			this[my] = true;
			for (let name of Object.keys(defaults)) {
				if (name === "__proto__") continue;
				if (name === "nodes") {
					this.nodes = [];
					for (let node of defaults[name]) if (typeof node.clone === "function" && node.parent) this.append(node.clone());
					else this.append(node);
				} else this[name] = defaults[name];
			}
		}
		addToError(error) {
			error.postcssNode = this;
			if (error.stack && this.source && /\n\s{4}at /.test(error.stack)) {
				let s = this.source;
				error.stack = error.stack.replace(/\n\s{4}at /, `$&${s.input.from}:${s.start.line}:${s.start.column}$&`);
			}
			return error;
		}
		after(add) {
			this.parent.insertAfter(this, add);
			return this;
		}
		assign(overrides = {}) {
			for (let name in overrides) this[name] = overrides[name];
			return this;
		}
		before(add) {
			this.parent.insertBefore(this, add);
			return this;
		}
		cleanRaws(keepBetween) {
			delete this.raws.before;
			delete this.raws.after;
			if (!keepBetween) delete this.raws.between;
		}
		clone(overrides = {}) {
			let cloned = cloneNode(this);
			for (let name in overrides) cloned[name] = overrides[name];
			return cloned;
		}
		cloneAfter(overrides = {}) {
			let cloned = this.clone(overrides);
			this.parent.insertAfter(this, cloned);
			return cloned;
		}
		cloneBefore(overrides = {}) {
			let cloned = this.clone(overrides);
			this.parent.insertBefore(this, cloned);
			return cloned;
		}
		error(message, opts = {}) {
			if (this.source) {
				let { end, start } = this.rangeBy(opts);
				return this.source.input.error(message, {
					column: start.column,
					line: start.line
				}, {
					column: end.column,
					line: end.line
				}, opts);
			}
			return new CssSyntaxError(message);
		}
		getProxyProcessor() {
			return {
				get(node, prop) {
					if (prop === "proxyOf") return node;
					else if (prop === "root") return () => node.root().toProxy();
					else return node[prop];
				},
				set(node, prop, value) {
					if (node[prop] === value) return true;
					node[prop] = value;
					if (prop === "prop" || prop === "value" || prop === "name" || prop === "params" || prop === "important" || prop === "text") node.markDirty();
					return true;
				}
			};
		}
		markClean() {
			this[isClean] = true;
		}
		markDirty() {
			if (this[isClean]) {
				this[isClean] = false;
				let next = this;
				while (next = next.parent) next[isClean] = false;
			}
		}
		next() {
			if (!this.parent) return void 0;
			let index = this.parent.index(this);
			return this.parent.nodes[index + 1];
		}
		positionBy(opts = {}) {
			let inputString = "document" in this.source.input ? this.source.input.document : this.source.input.css;
			let pos = {
				column: this.source.start.column,
				line: this.source.start.line,
				offset: sourceOffset(inputString, this.source.start)
			};
			if (opts.index) pos = this.positionInside(opts.index);
			else if (opts.word) {
				let index = inputString.slice(sourceOffset(inputString, this.source.start), this.rangeBy().end.offset).indexOf(opts.word);
				if (index !== -1) pos = this.positionInside(index);
			}
			return pos;
		}
		positionInside(index) {
			let column = this.source.start.column;
			let line = this.source.start.line;
			let inputString = "document" in this.source.input ? this.source.input.document : this.source.input.css;
			let offset = sourceOffset(inputString, this.source.start);
			let end = offset + index;
			for (let i = offset; i < end; i++) if (inputString[i] === "\n") {
				column = 1;
				line += 1;
			} else column += 1;
			return {
				column,
				line,
				offset: end
			};
		}
		prev() {
			if (!this.parent) return void 0;
			let index = this.parent.index(this);
			return this.parent.nodes[index - 1];
		}
		rangeBy(opts = {}) {
			let inputString = "document" in this.source.input ? this.source.input.document : this.source.input.css;
			let start = {
				column: this.source.start.column,
				line: this.source.start.line,
				offset: sourceOffset(inputString, this.source.start)
			};
			let end = this.source.end ? {
				column: this.source.end.column + 1,
				line: this.source.end.line,
				offset: typeof this.source.end.offset === "number" ? this.source.end.offset : sourceOffset(inputString, this.source.end) + 1
			} : {
				column: start.column + 1,
				line: start.line,
				offset: start.offset + 1
			};
			if (opts.word) {
				let index = inputString.slice(sourceOffset(inputString, this.source.start), end.offset).indexOf(opts.word);
				if (index !== -1) {
					start = this.positionInside(index);
					end = this.positionInside(index + opts.word.length);
				}
			} else {
				if (opts.start) start = {
					column: opts.start.column,
					line: opts.start.line,
					offset: sourceOffset(inputString, opts.start)
				};
				else if (typeof opts.index === "number") start = this.positionInside(opts.index);
				if (opts.end) end = {
					column: opts.end.column,
					line: opts.end.line,
					offset: sourceOffset(inputString, opts.end)
				};
				else if (typeof opts.endIndex === "number") end = this.positionInside(opts.endIndex);
				else if (typeof opts.index === "number") end = this.positionInside(opts.index + 1);
			}
			if (end.line < start.line || end.line === start.line && end.column <= start.column) end = {
				column: start.column + 1,
				line: start.line,
				offset: start.offset + 1
			};
			return {
				end,
				start
			};
		}
		raw(prop, defaultType) {
			return new Stringifier().raw(this, prop, defaultType);
		}
		remove() {
			if (this.parent) this.parent.removeChild(this);
			this.parent = void 0;
			return this;
		}
		replaceWith(...nodes) {
			if (this.parent) {
				let bookmark = this;
				let foundSelf = false;
				for (let node of nodes) if (node === this) foundSelf = true;
				else if (foundSelf) {
					this.parent.insertAfter(bookmark, node);
					bookmark = node;
				} else this.parent.insertBefore(bookmark, node);
				if (!foundSelf) this.remove();
			}
			return this;
		}
		root() {
			let result = this;
			while (result.parent && result.parent.type !== "document") result = result.parent;
			return result;
		}
		toJSON(_, inputs) {
			let emitInputs = inputs == null;
			inputs = inputs || new Map();
			let holderOfRoot = [];
			let queue = [[
				this,
				holderOfRoot,
				0
			]];
			for (let step = 0; step < queue.length; step++) {
				let [node, holder, key] = queue[step];
				let fixed = {};
				holder[key] = fixed;
				for (let name in node) {
					if (!Object.prototype.hasOwnProperty.call(node, name)) continue;
					if (name === "parent" || name === "proxyCache") continue;
					let value = node[name];
					if (Array.isArray(value)) {
						let fixedArray = [];
						fixed[name] = fixedArray;
						for (let i = 0; i < value.length; i++) {
							let item = value[i];
							if (typeof item === "object" && item.toJSON) {
								if (item.toJSON === Node.prototype.toJSON) queue.push([
									item,
									fixedArray,
									i
								]);
								else fixedArray[i] = item.toJSON(null, inputs);
							} else fixedArray[i] = item;
						}
					} else if (typeof value === "object" && value.toJSON) {
						if (value.toJSON === Node.prototype.toJSON) queue.push([
							value,
							fixed,
							name
						]);
						else fixed[name] = value.toJSON(null, inputs);
					} else if (name === "source") {
						if (value == null) continue;
						let inputId = inputs.get(value.input);
						if (inputId == null) {
							inputId = inputs.size;
							inputs.set(value.input, inputId);
						}
						fixed[name] = {
							end: value.end,
							inputId,
							start: value.start
						};
					} else fixed[name] = value;
				}
			}
			let fixed = holderOfRoot[0];
			if (emitInputs) fixed.inputs = [...inputs.keys()].map((input) => input.toJSON());
			return fixed;
		}
		toProxy() {
			if (!this.proxyCache) this.proxyCache = new Proxy(this, this.getProxyProcessor());
			return this.proxyCache;
		}
		toString(stringifier = stringify) {
			if (stringifier.stringify) stringifier = stringifier.stringify;
			let result = "";
			stringifier(this, (i) => {
				result += i;
			});
			return result;
		}
		warn(result, text, opts = {}) {
			let data = { node: this };
			for (let i in opts) data[i] = opts[i];
			return result.warn(text, data);
		}
	};
	module.exports = Node;
	Node.default = Node;
}));
// node_modules/postcss/lib/comment.js
var require_comment$1 = require_assets.__commonJSMin(((exports, module) => {
	let Node = require_node$2();
	var Comment = class extends Node {
		constructor(defaults) {
			super(defaults);
			this.type = "comment";
		}
	};
	module.exports = Comment;
	Comment.default = Comment;
}));
// node_modules/postcss/lib/declaration.js
var require_declaration = require_assets.__commonJSMin(((exports, module) => {
	let Node = require_node$2();
	var Declaration = class extends Node {
		get variable() {
			return this.prop.startsWith("--") || this.prop[0] === "$";
		}
		constructor(defaults) {
			if (defaults && typeof defaults.value !== "undefined" && typeof defaults.value !== "string") defaults = {
				...defaults,
				value: String(defaults.value)
			};
			super(defaults);
			this.type = "decl";
		}
	};
	module.exports = Declaration;
	Declaration.default = Declaration;
}));
// node_modules/postcss/lib/container.js
var require_container$1 = require_assets.__commonJSMin(((exports, module) => {
	let Comment = require_comment$1();
	let Declaration = require_declaration();
	let Node = require_node$2();
	let { isClean, my } = require_symbols();
	let AtRule;
	let parse;
	let Root;
	let Rule;
	function cleanSource(nodes) {
		let stack = nodes.slice();
		while (stack.length > 0) {
			let node = stack.pop();
			delete node.source;
			if (node.nodes) {
				node.nodes = node.nodes.slice();
				for (let i of node.nodes) stack.push(i);
			}
		}
		return nodes.slice();
	}
	function markTreeDirty(node) {
		let stack = [node];
		while (stack.length > 0) {
			let next = stack.pop();
			next[isClean] = false;
			if (next.proxyOf.nodes) for (let i of next.proxyOf.nodes) stack.push(i);
		}
	}
	var Container = class Container extends Node {
		get first() {
			if (!this.proxyOf.nodes) return void 0;
			return this.proxyOf.nodes[0];
		}
		get last() {
			if (!this.proxyOf.nodes) return void 0;
			return this.proxyOf.nodes[this.proxyOf.nodes.length - 1];
		}
		append(...children) {
			for (let child of children) {
				let nodes = this.normalize(child, this.last);
				for (let node of nodes) this.proxyOf.nodes.push(node);
			}
			this.markDirty();
			return this;
		}
		cleanRaws(keepBetween) {
			let stack = [this];
			while (stack.length > 0) {
				let node = stack.pop();
				if (node !== this && node.cleanRaws !== Container.prototype.cleanRaws) {
					node.cleanRaws(keepBetween);
					continue;
				}
				Node.prototype.cleanRaws.call(node, keepBetween);
				if (node.nodes) for (let child of node.nodes) stack.push(child);
			}
		}
		each(callback) {
			if (!this.proxyOf.nodes) return void 0;
			let iterator = this.getIterator();
			let index, result;
			while (this.indexes[iterator] < this.proxyOf.nodes.length) {
				index = this.indexes[iterator];
				result = callback(this.proxyOf.nodes[index], index);
				if (result === false) break;
				this.indexes[iterator] += 1;
			}
			delete this.indexes[iterator];
			return result;
		}
		every(condition) {
			return this.nodes.every(condition);
		}
		getIterator() {
			if (!this.lastEach) this.lastEach = 0;
			if (!this.indexes) this.indexes = {};
			this.lastEach += 1;
			let iterator = this.lastEach;
			this.indexes[iterator] = 0;
			return iterator;
		}
		getProxyProcessor() {
			return {
				get(node, prop) {
					if (prop === "proxyOf") return node;
					else if (!node[prop]) return node[prop];
					else if (prop === "each" || typeof prop === "string" && prop.startsWith("walk")) return (...args) => {
						return node[prop](...args.map((i) => {
							if (typeof i === "function") return (child, index) => i(child.toProxy(), index);
							else return i;
						}));
					};
					else if (prop === "every" || prop === "some") return (cb) => {
						return node[prop]((child, ...other) => cb(child.toProxy(), ...other));
					};
					else if (prop === "root") return () => node.root().toProxy();
					else if (prop === "nodes") return node.nodes.map((i) => i.toProxy());
					else if (prop === "first" || prop === "last") return node[prop].toProxy();
					else return node[prop];
				},
				set(node, prop, value) {
					if (node[prop] === value) return true;
					node[prop] = value;
					if (prop === "name" || prop === "params" || prop === "selector") node.markDirty();
					return true;
				}
			};
		}
		index(child) {
			if (typeof child === "number") return child;
			if (child.proxyOf) child = child.proxyOf;
			return this.proxyOf.nodes.indexOf(child);
		}
		insertAfter(exist, add) {
			let existIndex = this.index(exist);
			let nodes = this.normalize(add, this.proxyOf.nodes[existIndex]).reverse();
			existIndex = this.index(exist);
			for (let node of nodes) this.proxyOf.nodes.splice(existIndex + 1, 0, node);
			let index;
			for (let id in this.indexes) {
				index = this.indexes[id];
				if (existIndex < index) this.indexes[id] = index + nodes.length;
			}
			this.markDirty();
			return this;
		}
		insertBefore(exist, add) {
			let existIndex = this.index(exist);
			let type = existIndex === 0 ? "prepend" : false;
			let nodes = this.normalize(add, this.proxyOf.nodes[existIndex], type).reverse();
			existIndex = this.index(exist);
			for (let node of nodes) this.proxyOf.nodes.splice(existIndex, 0, node);
			let index;
			for (let id in this.indexes) {
				index = this.indexes[id];
				if (existIndex <= index) this.indexes[id] = index + nodes.length;
			}
			this.markDirty();
			return this;
		}
		normalize(nodes, sample) {
			if (typeof nodes === "string") nodes = cleanSource(parse(nodes).nodes);
			else if (typeof nodes === "undefined") nodes = [];
			else if (Array.isArray(nodes)) {
				nodes = nodes.slice(0);
				for (let i of nodes) if (i.parent) i.parent.removeChild(i, "ignore");
			} else if (nodes.type === "root" && this.type !== "document") {
				nodes = nodes.nodes.slice(0);
				for (let i of nodes) if (i.parent) i.parent.removeChild(i, "ignore");
			} else if (nodes.type) nodes = [nodes];
			else if (nodes.prop) {
				if (typeof nodes.value === "undefined") throw new Error("Value field is missed in node creation");
				else if (typeof nodes.value !== "string") nodes.value = String(nodes.value);
				nodes = [new Declaration(nodes)];
			} else if (nodes.selector || nodes.selectors) nodes = [new Rule(nodes)];
			else if (nodes.name) nodes = [new AtRule(nodes)];
			else if (nodes.text) nodes = [new Comment(nodes)];
			else throw new Error("Unknown node type in node creation");
			return nodes.map((i) => {
				if (!i[my]) Container.rebuild(i);
				i = i.proxyOf;
				if (i.parent) i.parent.removeChild(i);
				if (i[isClean]) markTreeDirty(i);
				if (!i.raws) i.raws = {};
				if (typeof i.raws.before === "undefined") {
					if (sample && typeof sample.raws.before !== "undefined") i.raws.before = sample.raws.before.replace(/\S/g, "");
				}
				i.parent = this.proxyOf;
				return i;
			});
		}
		prepend(...children) {
			children = children.reverse();
			for (let child of children) {
				let nodes = this.normalize(child, this.first, "prepend").reverse();
				for (let node of nodes) this.proxyOf.nodes.unshift(node);
				for (let id in this.indexes) this.indexes[id] = this.indexes[id] + nodes.length;
			}
			this.markDirty();
			return this;
		}
		push(child) {
			child.parent = this;
			this.proxyOf.nodes.push(child);
			return this;
		}
		removeAll() {
			for (let node of this.proxyOf.nodes) node.parent = void 0;
			this.proxyOf.nodes = [];
			this.markDirty();
			return this;
		}
		removeChild(child) {
			child = this.index(child);
			this.proxyOf.nodes[child].parent = void 0;
			this.proxyOf.nodes.splice(child, 1);
			let index;
			for (let id in this.indexes) {
				index = this.indexes[id];
				if (index >= child) this.indexes[id] = index - 1;
			}
			this.markDirty();
			return this;
		}
		replaceValues(pattern, opts, callback) {
			if (!callback) {
				callback = opts;
				opts = {};
			}
			this.walkDecls((decl) => {
				if (opts.props && !opts.props.includes(decl.prop)) return;
				if (opts.fast && !decl.value.includes(opts.fast)) return;
				decl.value = decl.value.replace(pattern, callback);
			});
			this.markDirty();
			return this;
		}
		some(condition) {
			return this.nodes.some(condition);
		}
		walk(callback) {
			if (!this.proxyOf.nodes) return void 0;
			let stack = [{
				iterator: this.getIterator(),
				node: this.proxyOf
			}];
			while (stack.length > 0) {
				let { iterator, node } = stack[stack.length - 1];
				let index = node.indexes[iterator];
				if (index >= node.proxyOf.nodes.length) {
					delete node.indexes[iterator];
					stack.pop();
					let parent = stack[stack.length - 1];
					if (parent) parent.node.indexes[parent.iterator] += 1;
					continue;
				}
				let child = node.proxyOf.nodes[index];
				let result;
				try {
					result = callback(child, index);
				} catch (e) {
					throw child.addToError(e);
				}
				if (result === false) {
					for (let opened of stack) delete opened.node.indexes[opened.iterator];
					return false;
				}
				if (child.walk && child.proxyOf.nodes) stack.push({
					iterator: child.getIterator(),
					node: child
				});
				else node.indexes[iterator] += 1;
			}
		}
		walkAtRules(name, callback) {
			if (!callback) {
				callback = name;
				return this.walk((child, i) => {
					if (child.type === "atrule") return callback(child, i);
				});
			}
			if (name instanceof RegExp) return this.walk((child, i) => {
				if (child.type === "atrule" && name.test(child.name)) return callback(child, i);
			});
			return this.walk((child, i) => {
				if (child.type === "atrule" && child.name === name) return callback(child, i);
			});
		}
		walkComments(callback) {
			return this.walk((child, i) => {
				if (child.type === "comment") return callback(child, i);
			});
		}
		walkDecls(prop, callback) {
			if (!callback) {
				callback = prop;
				return this.walk((child, i) => {
					if (child.type === "decl") return callback(child, i);
				});
			}
			if (prop instanceof RegExp) return this.walk((child, i) => {
				if (child.type === "decl" && prop.test(child.prop)) return callback(child, i);
			});
			return this.walk((child, i) => {
				if (child.type === "decl" && child.prop === prop) return callback(child, i);
			});
		}
		walkRules(selector, callback) {
			if (!callback) {
				callback = selector;
				return this.walk((child, i) => {
					if (child.type === "rule") return callback(child, i);
				});
			}
			if (selector instanceof RegExp) return this.walk((child, i) => {
				if (child.type === "rule" && selector.test(child.selector)) return callback(child, i);
			});
			return this.walk((child, i) => {
				if (child.type === "rule" && child.selector === selector) return callback(child, i);
			});
		}
	};
	Container.registerParse = (dependant) => {
		parse = dependant;
	};
	Container.registerRule = (dependant) => {
		Rule = dependant;
	};
	Container.registerAtRule = (dependant) => {
		AtRule = dependant;
	};
	Container.registerRoot = (dependant) => {
		Root = dependant;
	};
	module.exports = Container;
	Container.default = Container;
	Container.rebuild = (node) => {
		let stack = [node];
		while (stack.length > 0) {
			let next = stack.pop();
			if (next.type === "atrule") Object.setPrototypeOf(next, AtRule.prototype);
			else if (next.type === "rule") Object.setPrototypeOf(next, Rule.prototype);
			else if (next.type === "decl") Object.setPrototypeOf(next, Declaration.prototype);
			else if (next.type === "comment") Object.setPrototypeOf(next, Comment.prototype);
			else if (next.type === "root") Object.setPrototypeOf(next, Root.prototype);
			next[my] = true;
			if (next.nodes) for (let child of next.nodes) stack.push(child);
		}
	};
}));
// node_modules/postcss/lib/at-rule.js
var require_at_rule = require_assets.__commonJSMin(((exports, module) => {
	let Container = require_container$1();
	var AtRule = class extends Container {
		constructor(defaults) {
			super(defaults);
			this.type = "atrule";
		}
		append(...children) {
			if (!this.proxyOf.nodes) this.nodes = [];
			return super.append(...children);
		}
		prepend(...children) {
			if (!this.proxyOf.nodes) this.nodes = [];
			return super.prepend(...children);
		}
	};
	module.exports = AtRule;
	AtRule.default = AtRule;
	Container.registerAtRule(AtRule);
}));
// node_modules/postcss/lib/document.js
var require_document = require_assets.__commonJSMin(((exports, module) => {
	let Container = require_container$1();
	let LazyResult;
	let Processor;
	var Document = class extends Container {
		constructor(defaults) {
			super({
				type: "document",
				...defaults
			});
			if (!this.nodes) this.nodes = [];
		}
		toResult(opts = {}) {
			return new LazyResult(new Processor(), this, opts).stringify();
		}
	};
	Document.registerLazyResult = (dependant) => {
		LazyResult = dependant;
	};
	Document.registerProcessor = (dependant) => {
		Processor = dependant;
	};
	module.exports = Document;
	Document.default = Document;
}));
// node_modules/nanoid/non-secure/index.cjs
var require_non_secure = require_assets.__commonJSMin(((exports, module) => {
	let urlAlphabet = "useandom-26T198340PX75pxJACKVERYMINDBUSHWOLF_GQZbfghjklqvwyzrict";
	let customAlphabet = (alphabet, defaultSize = 21) => {
		return (size = defaultSize) => {
			let id = "";
			let i = size | 0;
			while (i-- > 0) id += alphabet[Math.random() * alphabet.length | 0];
			return id;
		};
	};
	let nanoid = (size = 21) => {
		let id = "";
		let i = size | 0;
		while (i-- > 0) id += urlAlphabet[Math.random() * 64 | 0];
		return id;
	};
	module.exports = {
		nanoid,
		customAlphabet
	};
}));
// node_modules/source-map-js/source-map.js
var require_source_map = require_assets.__commonJSMin(((exports, module) => {
	module.exports = {};
}));
// node_modules/postcss/lib/previous-map.js
var require_previous_map = require_assets.__commonJSMin(((exports, module) => {
	let { existsSync, readFileSync, realpathSync } = require("fs");
	let { dirname, isAbsolute, join, relative, sep } = require("path");
	let { SourceMapConsumer, SourceMapGenerator } = require_source_map();
	function realPath(path) {
		try {
			return realpathSync(path);
		} catch {
			return path;
		}
	}
	function fromBase64(str) {
		if (Buffer) return Buffer.from(str, "base64").toString();
		else return window.atob(str);
	}
	var PreviousMap = class {
		constructor(css, opts) {
			if (opts.map === false) return;
			if (opts.unsafeMap) this.unsafeMap = true;
			this.loadAnnotation(css);
			this.inline = this.startWith(this.annotation, "data:");
			let prev = opts.map ? opts.map.prev : void 0;
			let text = this.loadMap(opts.from, prev);
			if (!this.mapFile && opts.from) this.mapFile = opts.from;
			if (this.mapFile) this.root = dirname(this.mapFile);
			if (text) this.text = text;
		}
		consumer() {
			if (!this.consumerCache) this.consumerCache = new SourceMapConsumer(this.json || this.text);
			return this.consumerCache;
		}
		decodeInline(text) {
			let baseCharsetUri = /^data:application\/json;charset=utf-?8;base64,/i;
			let baseUri = /^data:application\/json;base64,/i;
			let uriMatch = text.match(/^data:application\/json;charset=utf-?8,/i) || text.match(/^data:application\/json,/i);
			if (uriMatch) return decodeURIComponent(text.substr(uriMatch[0].length));
			let baseUriMatch = text.match(baseCharsetUri) || text.match(baseUri);
			if (baseUriMatch) return fromBase64(text.substr(baseUriMatch[0].length));
			let encoding = text.slice(22);
			encoding = encoding.slice(0, encoding.indexOf(","));
			throw new Error("Unsupported source map encoding " + encoding);
		}
		getAnnotationURL(sourceMapString) {
			return sourceMapString.replace(/^\/\*\s*# sourceMappingURL=/, "").trim();
		}
		isMap(map) {
			if (typeof map !== "object") return false;
			return typeof map.mappings === "string" || typeof map._mappings === "string" || Array.isArray(map.sections);
		}
		loadAnnotation(css) {
			let comments = css.match(/\/\*\s*# sourceMappingURL=/g);
			if (!comments) return;
			let start = css.lastIndexOf(comments.pop());
			let end = css.indexOf("*/", start);
			if (start > -1 && end > -1) this.annotation = this.getAnnotationURL(css.substring(start, end));
		}
		loadFile(path, cssFile, trusted) {
			if (!trusted && !this.unsafeMap) {
				if (!/\.map$/i.test(path)) return void 0;
				if (!cssFile) return void 0;
				let rel = relative(realPath(dirname(cssFile)), realPath(path));
				if (rel === ".." || rel.startsWith(".." + sep) || isAbsolute(rel)) return;
			}
			this.root = dirname(path);
			if (existsSync(path)) {
				this.mapFile = path;
				return readFileSync(path, "utf-8").toString().trim();
			}
		}
		loadMap(file, prev) {
			if (prev === false) return false;
			if (prev) {
				if (typeof prev === "string") return prev;
				else if (typeof prev === "function") {
					let prevPath = prev(file);
					if (prevPath) {
						let map = this.loadFile(prevPath, file, true);
						if (!map) throw new Error("Unable to load previous source map: " + prevPath.toString());
						return map;
					}
				} else if (prev instanceof SourceMapConsumer) return SourceMapGenerator.fromSourceMap(prev).toString();
				else if (prev instanceof SourceMapGenerator) return prev.toString();
				else if (this.isMap(prev)) return JSON.stringify(prev);
				else throw new Error("Unsupported previous source map format: " + prev.toString());
			} else if (this.inline) return this.decodeInline(this.annotation);
			else if (this.annotation) {
				let map = this.annotation;
				if (file) map = join(dirname(file), map);
				let unknown = this.loadFile(map, file, false);
				if (unknown) try {
					this.json = JSON.parse(unknown.replace(/^\)]}'[^\n]*\n/, ""));
				} catch {
					return;
				}
				return unknown;
			}
		}
		startWith(string, start) {
			if (!string) return false;
			return string.substr(0, start.length) === start;
		}
		withContent() {
			return !!(this.consumer().sourcesContent && this.consumer().sourcesContent.length > 0);
		}
	};
	module.exports = PreviousMap;
	PreviousMap.default = PreviousMap;
}));
// node_modules/postcss/lib/input.js
var require_input = require_assets.__commonJSMin(((exports, module) => {
	let { nanoid } = require_non_secure();
	let { isAbsolute, resolve } = require("path");
	let { SourceMapConsumer, SourceMapGenerator } = require_source_map();
	let { fileURLToPath, pathToFileURL } = require("url");
	let CssSyntaxError = require_css_syntax_error();
	let PreviousMap = require_previous_map();
	let terminalHighlight = require_terminal_highlight();
	let lineToIndexCache = Symbol("lineToIndexCache");
	let sourceMapAvailable = Boolean(SourceMapConsumer && SourceMapGenerator);
	let pathAvailable = Boolean(resolve && isAbsolute);
	function getLineToIndex(input) {
		if (input[lineToIndexCache]) return input[lineToIndexCache];
		let lines = input.css.split("\n");
		let lineToIndex = new Array(lines.length);
		let prevIndex = 0;
		for (let i = 0, l = lines.length; i < l; i++) {
			lineToIndex[i] = prevIndex;
			prevIndex += lines[i].length + 1;
		}
		input[lineToIndexCache] = lineToIndex;
		return lineToIndex;
	}
	var Input = class {
		get from() {
			return this.file || this.id;
		}
		constructor(css, opts = {}) {
			if (css === null || typeof css === "undefined" || typeof css === "object" && !css.toString) throw new Error(`PostCSS received ${css} instead of CSS string`);
			this.css = css.toString();
			if (this.css[0] === "﻿" || this.css[0] === "￾") {
				this.hasBOM = true;
				this.css = this.css.slice(1);
			} else this.hasBOM = false;
			this.document = this.css;
			if (opts.document) this.document = opts.document.toString();
			if (opts.from) {
				if (!pathAvailable || /^\w+:\/\//.test(opts.from) || isAbsolute(opts.from)) this.file = opts.from;
				else this.file = resolve(opts.from);
			}
			if (pathAvailable && sourceMapAvailable) {
				let map = new PreviousMap(this.css, opts);
				if (map.text) {
					this.map = map;
					let file = map.consumer().file;
					if (!this.file && file) this.file = this.mapResolve(file);
				}
			}
			if (!this.file) this.id = "<input css " + nanoid(6) + ">";
			if (this.map) this.map.file = this.from;
		}
		error(message, line, column, opts = {}) {
			let endColumn, endLine, endOffset, offset, result;
			if (line && typeof line === "object") {
				let start = line;
				let end = column;
				if (typeof start.offset === "number") {
					offset = start.offset;
					let pos = this.fromOffset(offset);
					line = pos.line;
					column = pos.col;
				} else {
					line = start.line;
					column = start.column;
					offset = this.fromLineAndColumn(line, column);
				}
				if (typeof end.offset === "number") {
					endOffset = end.offset;
					let pos = this.fromOffset(endOffset);
					endLine = pos.line;
					endColumn = pos.col;
				} else {
					endLine = end.line;
					endColumn = end.column;
					endOffset = this.fromLineAndColumn(end.line, end.column);
				}
			} else if (!column) {
				offset = line;
				let pos = this.fromOffset(offset);
				line = pos.line;
				column = pos.col;
			} else offset = this.fromLineAndColumn(line, column);
			let origin = this.origin(line, column, endLine, endColumn);
			if (origin) result = new CssSyntaxError(message, origin.endLine === void 0 ? origin.line : {
				column: origin.column,
				line: origin.line
			}, origin.endLine === void 0 ? origin.column : {
				column: origin.endColumn,
				line: origin.endLine
			}, origin.source, origin.file, opts.plugin);
			else result = new CssSyntaxError(message, endLine === void 0 ? line : {
				column,
				line
			}, endLine === void 0 ? column : {
				column: endColumn,
				line: endLine
			}, this.css, this.file, opts.plugin);
			result.input = {
				column,
				endColumn,
				endLine,
				endOffset,
				line,
				offset,
				source: this.css
			};
			if (this.file) {
				if (pathToFileURL) result.input.url = pathToFileURL(this.file).toString();
				result.input.file = this.file;
			}
			return result;
		}
		fromLineAndColumn(line, column) {
			return getLineToIndex(this)[line - 1] + column - 1;
		}
		fromOffset(offset) {
			let lineToIndex = getLineToIndex(this);
			let lastLine = lineToIndex[lineToIndex.length - 1];
			let min = 0;
			if (offset >= lastLine) min = lineToIndex.length - 1;
			else {
				let max = lineToIndex.length - 2;
				let mid;
				while (min < max) {
					mid = min + (max - min >> 1);
					if (offset < lineToIndex[mid]) max = mid - 1;
					else if (offset >= lineToIndex[mid + 1]) min = mid + 1;
					else {
						min = mid;
						break;
					}
				}
			}
			return {
				col: offset - lineToIndex[min] + 1,
				line: min + 1
			};
		}
		mapResolve(file) {
			if (/^\w+:\/\//.test(file)) return file;
			return resolve(this.map.consumer().sourceRoot || this.map.root || ".", file);
		}
		origin(line, column, endLine, endColumn) {
			if (!this.map) return false;
			let consumer = this.map.consumer();
			let from = consumer.originalPositionFor({
				column: column - 1,
				line
			});
			if (!from.source) return false;
			let to;
			if (typeof endLine === "number") {
				let toPosition = consumer.originalPositionFor({
					column: endColumn - 1,
					line: endLine
				});
				if (toPosition.source) to = toPosition;
			}
			let fromUrl;
			if (isAbsolute(from.source)) fromUrl = pathToFileURL(from.source);
			else fromUrl = new URL(from.source, pathToFileURL(this.map.mapFile || resolve(".") + "/"));
			let result = {
				column: from.column + 1,
				endColumn: to && to.column + 1,
				endLine: to && to.line,
				line: from.line,
				url: fromUrl.toString()
			};
			if (fromUrl.protocol === "file:") {
				if (fileURLToPath) result.file = fileURLToPath(fromUrl);
				else throw new Error(`file: protocol is not available in this PostCSS build`);
			}
			let source = consumer.sourceContentFor(from.source);
			if (source) result.source = source;
			return result;
		}
		toJSON() {
			let json = {};
			for (let name of [
				"hasBOM",
				"css",
				"file",
				"id"
			]) if (this[name] != null) json[name] = this[name];
			if (this.map) {
				json.map = { ...this.map };
				if (json.map.consumerCache) json.map.consumerCache = void 0;
			}
			return json;
		}
	};
	module.exports = Input;
	Input.default = Input;
	if (terminalHighlight && terminalHighlight.registerInput) terminalHighlight.registerInput(Input);
}));
// node_modules/postcss/lib/root.js
var require_root$1 = require_assets.__commonJSMin(((exports, module) => {
	let Container = require_container$1();
	let LazyResult;
	let Processor;
	var Root = class extends Container {
		constructor(defaults) {
			super(defaults);
			this.type = "root";
			if (!this.nodes) this.nodes = [];
		}
		normalize(child, sample, type) {
			let keepBefore = new Set();
			for (let node of Array.isArray(child) ? child : [child]) if (node && typeof node === "object" && !node.parent && node.raws && typeof node.raws.before !== "undefined") keepBefore.add(node.raws);
			let nodes = super.normalize(child);
			if (sample) {
				if (type === "prepend") {
					if (this.nodes.length > 1) sample.raws.before = this.nodes[1].raws.before;
					else delete sample.raws.before;
				} else if (this.first !== sample) {
					for (let node of nodes) if (!keepBefore.has(node.raws)) node.raws.before = sample.raws.before;
				}
			}
			return nodes;
		}
		removeChild(child, ignore) {
			let index = this.index(child);
			if (!ignore && index === 0 && this.nodes.length > 1) this.nodes[1].raws.before = this.nodes[index].raws.before;
			return super.removeChild(child);
		}
		toResult(opts = {}) {
			return new LazyResult(new Processor(), this, opts).stringify();
		}
	};
	Root.registerLazyResult = (dependant) => {
		LazyResult = dependant;
	};
	Root.registerProcessor = (dependant) => {
		Processor = dependant;
	};
	module.exports = Root;
	Root.default = Root;
	Container.registerRoot(Root);
}));
// node_modules/postcss/lib/list.js
var require_list = require_assets.__commonJSMin(((exports, module) => {
	let list = {
		comma(string) {
			return list.split(string, [","], true);
		},
		space(string) {
			return list.split(string, [
				" ",
				"\n",
				"	",
				"\r",
				"\f"
			]);
		},
		split(string, separators, last) {
			if (typeof string !== "string") return [];
			let array = [];
			let current = "";
			let split = false;
			let func = 0;
			let inQuote = false;
			let prevQuote = "";
			let escape = false;
			let inComment = false;
			for (let i = 0; i < string.length; i++) {
				let letter = string[i];
				if (inComment) {
					current += letter;
					if (letter === "*" && string[i + 1] === "/") {
						current += "/";
						i += 1;
						inComment = false;
					}
					continue;
				}
				if (escape) escape = false;
				else if (letter === "\\") escape = true;
				else if (inQuote) {
					if (letter === prevQuote) inQuote = false;
				} else if (letter === "\"" || letter === "'") {
					inQuote = true;
					prevQuote = letter;
				} else if (letter === "/" && string[i + 1] === "*") {
					current += "/*";
					i += 1;
					inComment = true;
					continue;
				} else if (letter === "(") func += 1;
				else if (letter === ")") {
					if (func > 0) func -= 1;
				} else if (func === 0) {
					if (separators.includes(letter)) split = true;
				}
				if (split) {
					let value = current.trim();
					if (last || value !== "") array.push(value);
					current = "";
					split = false;
				} else current += letter;
			}
			let value = current.trim();
			if (last || value !== "") array.push(value);
			return array;
		}
	};
	module.exports = list;
	list.default = list;
}));
// node_modules/postcss/lib/rule.js
var require_rule = require_assets.__commonJSMin(((exports, module) => {
	let Container = require_container$1();
	let list = require_list();
	var Rule = class extends Container {
		get selectors() {
			return list.comma(this.selector);
		}
		set selectors(values) {
			let match = this.selector ? this.selector.match(/,\s*/) : null;
			let sep = match ? match[0] : "," + this.raw("between", "beforeOpen");
			this.selector = values.join(sep);
		}
		constructor(defaults) {
			super(defaults);
			this.type = "rule";
			if (!this.nodes) this.nodes = [];
		}
	};
	module.exports = Rule;
	Rule.default = Rule;
	Container.registerRule(Rule);
}));
// node_modules/postcss/lib/fromJSON.js
var require_fromJSON = require_assets.__commonJSMin(((exports, module) => {
	let AtRule = require_at_rule();
	let Comment = require_comment$1();
	let Declaration = require_declaration();
	let Input = require_input();
	let PreviousMap = require_previous_map();
	let Root = require_root$1();
	let Rule = require_rule();
	function hydrateInputs(json, inputs) {
		if (!json.inputs) return inputs;
		return json.inputs.map((input) => {
			let inputHydrated = {
				...input,
				__proto__: Input.prototype
			};
			if (inputHydrated.map) inputHydrated.map = {
				...inputHydrated.map,
				__proto__: PreviousMap.prototype
			};
			return inputHydrated;
		});
	}
	function constructNode(json, inputs, children) {
		let defaults = { ...json };
		delete defaults.inputs;
		delete defaults.nodes;
		if (defaults.source) {
			let { inputId, ...source } = defaults.source;
			defaults.source = source;
			if (inputId != null) defaults.source.input = inputs[inputId];
		}
		let node;
		if (defaults.type === "root") node = new Root(defaults);
		else if (defaults.type === "decl") node = new Declaration(defaults);
		else if (defaults.type === "rule") node = new Rule(defaults);
		else if (defaults.type === "comment") node = new Comment(defaults);
		else if (defaults.type === "atrule") node = new AtRule(defaults);
		else throw new Error("Unknown node type: " + json.type);
		if (children) {
			node.nodes = children;
			for (let child of children) child.parent = node;
		}
		return node;
	}
	function fromJSON(json, inputs) {
		if (Array.isArray(json)) return json.map((n) => fromJSON(n));
		let result;
		let stack = [{
			childIndex: 0,
			children: [],
			inputs: hydrateInputs(json, inputs),
			json
		}];
		while (stack.length > 0) {
			let frame = stack[stack.length - 1];
			let jsonNodes = frame.json.nodes;
			if (jsonNodes && frame.childIndex < jsonNodes.length) {
				let childJson = jsonNodes[frame.childIndex];
				frame.childIndex += 1;
				stack.push({
					childIndex: 0,
					children: [],
					inputs: hydrateInputs(childJson, frame.inputs),
					json: childJson
				});
				continue;
			}
			stack.pop();
			let node = constructNode(frame.json, frame.inputs, jsonNodes ? frame.children : void 0);
			if (stack.length > 0) stack[stack.length - 1].children.push(node);
			else result = node;
		}
		return result;
	}
	module.exports = fromJSON;
	fromJSON.default = fromJSON;
}));
// node_modules/postcss/lib/map-generator.js
var require_map_generator = require_assets.__commonJSMin(((exports, module) => {
	let { dirname, relative, resolve, sep } = require("path");
	let { SourceMapConsumer, SourceMapGenerator } = require_source_map();
	let { pathToFileURL } = require("url");
	let Input = require_input();
	let sourceMapAvailable = Boolean(SourceMapConsumer && SourceMapGenerator);
	let pathAvailable = Boolean(dirname && resolve && relative && sep);
	var MapGenerator = class {
		constructor(stringify, root, opts, cssString) {
			this.stringify = stringify;
			this.mapOpts = opts.map || {};
			this.root = root;
			this.opts = opts;
			this.css = cssString;
			this.originalCSS = cssString;
			this.usesFileUrls = !this.mapOpts.from && this.mapOpts.absolute;
			this.memoizedFileURLs = new Map();
			this.memoizedPaths = new Map();
			this.memoizedURLs = new Map();
		}
		addAnnotation() {
			let content;
			if (this.isInline()) content = "data:application/json;base64," + this.toBase64(this.map.toString());
			else if (typeof this.mapOpts.annotation === "string") content = this.mapOpts.annotation;
			else if (typeof this.mapOpts.annotation === "function") content = this.mapOpts.annotation(this.opts.to, this.root);
			else content = this.outputFile() + ".map";
			let eol = "\n";
			if (this.css.includes("\r\n")) eol = "\r\n";
			this.css += eol + "/*# sourceMappingURL=" + content + " */";
		}
		applyPrevMaps() {
			for (let prev of this.previous()) {
				let from = this.toUrl(this.path(prev.file));
				let root = prev.root || dirname(prev.file);
				let map;
				if (this.mapOpts.sourcesContent === false) {
					map = new SourceMapConsumer(prev.text);
					if (map.sourcesContent) map.sourcesContent = null;
				} else map = prev.consumer();
				this.map.applySourceMap(map, from, this.toUrl(this.path(root)));
			}
		}
		clearAnnotation() {
			if (this.mapOpts.annotation === false) return;
			if (this.root) {
				let node;
				for (let i = this.root.nodes.length - 1; i >= 0; i--) {
					node = this.root.nodes[i];
					if (node.type !== "comment") continue;
					if (node.text.startsWith("# sourceMappingURL=")) this.root.removeChild(i);
				}
			} else if (this.css) {
				let annotation = "/*# sourceMappingURL=";
				let css = "";
				let cursor = 0;
				let startIndex;
				while ((startIndex = this.css.indexOf(annotation, cursor)) !== -1) {
					let endIndex = this.css.indexOf("*/", startIndex + 21);
					if (endIndex === -1) break;
					if (endIndex + 2 === this.css.length || /[\t\n\f\r ]/.test(this.css[endIndex + 2])) while (startIndex > cursor && (this.css[startIndex - 1] === "\n" || this.css[startIndex - 1] === "\r")) startIndex--;
					css += this.css.slice(cursor, startIndex);
					cursor = endIndex + 2;
				}
				if (cursor > 0) this.css = css + this.css.slice(cursor);
			}
		}
		generate() {
			this.clearAnnotation();
			if (pathAvailable && sourceMapAvailable && this.isMap()) return this.generateMap();
			else {
				let result = "";
				this.stringify(this.root, (i) => {
					result += i;
				});
				return [result];
			}
		}
		generateMap() {
			if (this.root) this.generateString();
			else if (this.previous().length === 1) {
				let prev = this.previous()[0].consumer();
				prev.file = this.outputFile();
				this.map = SourceMapGenerator.fromSourceMap(prev, { ignoreInvalidMapping: true });
			} else {
				this.map = new SourceMapGenerator({
					file: this.outputFile(),
					ignoreInvalidMapping: true
				});
				this.map.addMapping({
					generated: {
						column: 0,
						line: 1
					},
					original: {
						column: 0,
						line: 1
					},
					source: this.opts.from ? this.toUrl(this.path(this.opts.from)) : "<no source>"
				});
			}
			if (this.isSourcesContent()) this.setSourcesContent();
			if (this.root && this.previous().length > 0) this.applyPrevMaps();
			if (this.isAnnotation()) this.addAnnotation();
			if (this.isInline()) return [this.css];
			else return [this.css, this.map];
		}
		generateString() {
			this.css = "";
			this.map = new SourceMapGenerator({
				file: this.outputFile(),
				ignoreInvalidMapping: true
			});
			let line = 1;
			let column = 1;
			let noSource = "<no source>";
			let mapping = {
				generated: {
					column: 0,
					line: 0
				},
				original: {
					column: 0,
					line: 0
				},
				source: ""
			};
			let last, lines;
			this.stringify(this.root, (str, node, type) => {
				this.css += str;
				if (node && type !== "end") {
					mapping.generated.line = line;
					mapping.generated.column = column - 1;
					if (node.source && node.source.start) {
						mapping.source = this.sourcePath(node);
						mapping.original.line = node.source.start.line;
						mapping.original.column = node.source.start.column - 1;
						this.map.addMapping(mapping);
					} else {
						mapping.source = noSource;
						mapping.original.line = 1;
						mapping.original.column = 0;
						this.map.addMapping(mapping);
					}
				}
				lines = str.match(/\n/g);
				if (lines) {
					line += lines.length;
					last = str.lastIndexOf("\n");
					column = str.length - last;
				} else column += str.length;
				if (node && type !== "start") {
					let p = node.parent || { raws: {} };
					if (!(node.type === "decl" || node.type === "atrule" && !node.nodes) || node !== p.last || p.raws.semicolon) {
						if (node.source && node.source.end) {
							mapping.source = this.sourcePath(node);
							mapping.original.line = node.source.end.line;
							mapping.original.column = node.source.end.column - 1;
							mapping.generated.line = line;
							mapping.generated.column = column - 2;
							this.map.addMapping(mapping);
						} else {
							mapping.source = noSource;
							mapping.original.line = 1;
							mapping.original.column = 0;
							mapping.generated.line = line;
							mapping.generated.column = column - 1;
							this.map.addMapping(mapping);
						}
					}
				}
			});
		}
		isAnnotation() {
			if (this.isInline()) return true;
			if (typeof this.mapOpts.annotation !== "undefined") return this.mapOpts.annotation;
			if (this.previous().length) return this.previous().some((i) => i.annotation);
			return true;
		}
		isInline() {
			if (typeof this.mapOpts.inline !== "undefined") return this.mapOpts.inline;
			let annotation = this.mapOpts.annotation;
			if (typeof annotation !== "undefined" && annotation !== true) return false;
			if (this.previous().length) return this.previous().some((i) => i.inline);
			return true;
		}
		isMap() {
			if (typeof this.opts.map !== "undefined") return !!this.opts.map;
			return this.previous().length > 0;
		}
		isSourcesContent() {
			if (typeof this.mapOpts.sourcesContent !== "undefined") return this.mapOpts.sourcesContent;
			if (this.previous().length) return this.previous().some((i) => i.withContent());
			return true;
		}
		outputFile() {
			if (this.opts.to) return this.path(this.opts.to);
			else if (this.opts.from) return this.path(this.opts.from);
			else return "to.css";
		}
		path(file) {
			if (this.mapOpts.absolute) return file;
			if (file.charCodeAt(0) === 60) return file;
			if (/^\w+:\/\//.test(file)) return file;
			let cached = this.memoizedPaths.get(file);
			if (cached) return cached;
			let from = this.opts.to ? dirname(this.opts.to) : ".";
			if (typeof this.mapOpts.annotation === "string") from = dirname(resolve(from, this.mapOpts.annotation));
			let path = relative(from, file);
			this.memoizedPaths.set(file, path);
			return path;
		}
		previous() {
			if (!this.previousMaps) {
				this.previousMaps = [];
				if (this.root) this.root.walk((node) => {
					if (node.source && node.source.input.map) {
						let map = node.source.input.map;
						if (!this.previousMaps.includes(map)) this.previousMaps.push(map);
					}
				});
				else {
					let input = new Input(this.originalCSS, this.opts);
					if (input.map) this.previousMaps.push(input.map);
				}
			}
			return this.previousMaps;
		}
		setSourcesContent() {
			let already = {};
			if (this.root) this.root.walk((node) => {
				if (node.source) {
					let from = node.source.input.from;
					if (from && !already[from]) {
						already[from] = true;
						let fromUrl = this.usesFileUrls ? this.toFileUrl(from) : this.toUrl(this.path(from));
						this.map.setSourceContent(fromUrl, node.source.input.css);
					}
				}
			});
			else if (this.css) {
				let from = this.opts.from ? this.toUrl(this.path(this.opts.from)) : "<no source>";
				this.map.setSourceContent(from, this.css);
			}
		}
		sourcePath(node) {
			if (this.mapOpts.from) return this.toUrl(this.mapOpts.from);
			else if (this.usesFileUrls) return this.toFileUrl(node.source.input.from);
			else return this.toUrl(this.path(node.source.input.from));
		}
		toBase64(str) {
			if (Buffer) return Buffer.from(str).toString("base64");
			else return window.btoa(unescape(encodeURIComponent(str)));
		}
		toFileUrl(path) {
			let cached = this.memoizedFileURLs.get(path);
			if (cached) return cached;
			if (pathToFileURL) {
				let fileURL = pathToFileURL(path).toString();
				this.memoizedFileURLs.set(path, fileURL);
				return fileURL;
			} else throw new Error("`map.absolute` option is not available in this PostCSS build");
		}
		toUrl(path) {
			let cached = this.memoizedURLs.get(path);
			if (cached) return cached;
			if (sep === "\\") path = path.replace(/\\/g, "/");
			let url = encodeURI(path).replace(/[#?]/g, encodeURIComponent);
			this.memoizedURLs.set(path, url);
			return url;
		}
	};
	module.exports = MapGenerator;
}));
// node_modules/postcss/lib/parser.js
var require_parser$1 = require_assets.__commonJSMin(((exports, module) => {
	let AtRule = require_at_rule();
	let Comment = require_comment$1();
	let Declaration = require_declaration();
	let Root = require_root$1();
	let Rule = require_rule();
	let tokenizer = require_tokenize$1();
	const SAFE_COMMENT_NEIGHBOR = {
		empty: true,
		space: true
	};
	function findLastWithPosition(tokens) {
		for (let i = tokens.length - 1; i >= 0; i--) {
			let token = tokens[i];
			let pos = token[3] || token[2];
			if (pos) return pos;
		}
	}
	function tokensToString(tokens, from, to) {
		let result = "";
		for (let i = from; i < to; i++) result += tokens[i][1];
		return result;
	}
	var Parser = class {
		constructor(input) {
			this.input = input;
			this.root = new Root();
			this.current = this.root;
			this.spaces = "";
			this.semicolon = false;
			this.createTokenizer();
			this.root.source = {
				input,
				start: {
					column: 1,
					line: 1,
					offset: 0
				}
			};
		}
		atrule(token) {
			let node = new AtRule();
			node.name = token[1].slice(1);
			if (node.name === "") this.unnamedAtrule(node, token);
			this.init(node, token[2]);
			let type;
			let prev;
			let shift;
			let last = false;
			let open = false;
			let params = [];
			let brackets = [];
			while (!this.tokenizer.endOfFile()) {
				token = this.tokenizer.nextToken();
				type = token[0];
				if (type === "(" || type === "[") brackets.push(type === "(" ? ")" : "]");
				else if (type === "{" && brackets.length > 0) brackets.push("}");
				else if (type === brackets[brackets.length - 1]) brackets.pop();
				if (brackets.length === 0) {
					if (type === ";") {
						node.source.end = this.getPosition(token[2]);
						node.source.end.offset++;
						this.semicolon = true;
						break;
					} else if (type === "{") {
						open = true;
						break;
					} else if (type === "}") {
						if (params.length > 0) {
							shift = params.length - 1;
							prev = params[shift];
							while (prev && prev[0] === "space") prev = params[--shift];
							if (prev) {
								node.source.end = this.getPosition(prev[3] || prev[2]);
								node.source.end.offset++;
							}
						}
						this.end(token);
						break;
					} else params.push(token);
				} else params.push(token);
				if (this.tokenizer.endOfFile()) {
					last = true;
					break;
				}
			}
			node.raws.between = this.spacesAndCommentsFromEnd(params);
			if (params.length) {
				node.raws.afterName = this.spacesAndCommentsFromStart(params);
				this.raw(node, "params", params);
				if (last) {
					token = params[params.length - 1];
					node.source.end = this.getPosition(token[3] || token[2]);
					node.source.end.offset++;
					this.spaces = node.raws.between;
					node.raws.between = "";
				}
			} else {
				node.raws.afterName = "";
				node.params = "";
			}
			if (open) {
				node.nodes = [];
				this.current = node;
			}
		}
		checkMissedSemicolon(tokens) {
			let colon = this.colon(tokens);
			if (colon === false) return;
			let founded = 0;
			let token;
			for (let j = colon - 1; j >= 0; j--) {
				token = tokens[j];
				if (token[0] !== "space") {
					founded += 1;
					if (founded === 2) break;
				}
			}
			throw this.input.error("Missed semicolon", token[0] === "word" ? token[3] + 1 : token[2]);
		}
		colon(tokens) {
			let brackets = 0;
			let prev, token, type;
			for (let [i, element] of tokens.entries()) {
				token = element;
				type = token[0];
				if (type === "(") brackets += 1;
				if (type === ")") brackets -= 1;
				if (brackets === 0 && type === ":") {
					if (!prev) this.doubleColon(token);
					else if (prev[0] === "word" && prev[1] === "progid") continue;
					else return i;
				}
				prev = token;
			}
			return false;
		}
		comment(token) {
			let node = new Comment();
			this.init(node, token[2]);
			node.source.end = this.getPosition(token[3] || token[2]);
			node.source.end.offset++;
			let text = token[1].slice(2, -2);
			if (!text.trim()) {
				node.text = "";
				node.raws.left = text;
				node.raws.right = "";
			} else {
				let match = text.match(/^(\s*)([^]*\S)(\s*)$/);
				node.text = match[2];
				node.raws.left = match[1];
				node.raws.right = match[3];
			}
		}
		createTokenizer() {
			this.tokenizer = tokenizer(this.input);
		}
		decl(tokens, customProperty) {
			let node = new Declaration();
			this.init(node, tokens[0][2]);
			let last = tokens[tokens.length - 1];
			if (last[0] === ";") {
				this.semicolon = true;
				tokens.pop();
			}
			node.source.end = this.getPosition(last[3] || last[2] || findLastWithPosition(tokens));
			node.source.end.offset++;
			let start = 0;
			while (tokens[start][0] !== "word") {
				if (start === tokens.length - 1) this.unknownWord([tokens[start]]);
				start++;
			}
			node.raws.before += tokensToString(tokens, 0, start);
			node.source.start = this.getPosition(tokens[start][2]);
			let propStart = start;
			while (start < tokens.length) {
				let type = tokens[start][0];
				if (type === ":" || type === "space" || type === "comment") break;
				start++;
			}
			node.prop = tokensToString(tokens, propStart, start);
			let betweenStart = start;
			let token;
			while (start < tokens.length) {
				token = tokens[start];
				start++;
				if (token[0] === ":") break;
				if (token[0] === "word" && /\w/.test(token[1])) this.unknownWord([token]);
			}
			node.raws.between = tokensToString(tokens, betweenStart, start);
			if (node.prop[0] === "_" || node.prop[0] === "*") {
				node.raws.before += node.prop[0];
				node.prop = node.prop.slice(1);
			}
			let firstSpacesStart = start;
			while (start < tokens.length) {
				let next = tokens[start][0];
				if (next !== "space" && next !== "comment") break;
				start++;
			}
			let firstSpaces = tokens.slice(firstSpacesStart, start);
			tokens = tokens.slice(start);
			this.precheckMissedSemicolon(tokens);
			for (let i = tokens.length - 1; i >= 0; i--) {
				token = tokens[i];
				let lower = token[1].toLowerCase();
				if (lower === "!important") {
					node.important = true;
					let string = this.stringFrom(tokens, i);
					string = this.spacesFromEnd(tokens) + string;
					if (string !== " !important") node.raws.important = string;
					break;
				} else if (lower === "important") {
					let j = i - 1;
					while (j >= 0 && (tokens[j][0] === "space" || tokens[j][0] === "comment")) j--;
					if (j >= 0 && tokens[j][0] === "word" && tokens[j][1] === "!") {
						node.important = true;
						let string = this.stringFrom(tokens, j);
						node.raws.important = this.spacesFromEnd(tokens) + string;
						break;
					}
				}
				if (token[0] !== "space" && token[0] !== "comment") break;
			}
			if (tokens.some((i) => i[0] !== "space" && i[0] !== "comment")) {
				node.raws.between += firstSpaces.map((i) => i[1]).join("");
				firstSpaces = [];
			}
			this.raw(node, "value", firstSpaces.concat(tokens), customProperty);
			if (node.value.includes(":") && !customProperty) this.checkMissedSemicolon(tokens);
		}
		doubleColon(token) {
			throw this.input.error("Double colon", { offset: token[2] }, { offset: token[2] + token[1].length });
		}
		emptyRule(token) {
			let node = new Rule();
			this.init(node, token[2]);
			node.selector = "";
			node.raws.between = "";
			this.current = node;
		}
		end(token) {
			if (this.current.nodes && this.current.nodes.length) this.current.raws.semicolon = this.semicolon;
			this.semicolon = false;
			this.current.raws.after = (this.current.raws.after || "") + this.spaces;
			this.spaces = "";
			if (this.current.parent) {
				this.current.source.end = this.getPosition(token[2]);
				this.current.source.end.offset++;
				this.current = this.current.parent;
			} else this.unexpectedClose(token);
		}
		endFile() {
			if (this.current.parent) this.unclosedBlock();
			if (this.current.nodes && this.current.nodes.length) this.current.raws.semicolon = this.semicolon;
			this.current.raws.after = (this.current.raws.after || "") + this.spaces;
			this.root.source.end = this.getPosition(this.tokenizer.position());
		}
		freeSemicolon(token) {
			this.spaces += token[1];
			if (this.current.nodes) {
				let prev = this.current.nodes[this.current.nodes.length - 1];
				if (prev && prev.type === "rule" && !prev.raws.ownSemicolon) {
					prev.raws.ownSemicolon = this.spaces;
					this.spaces = "";
					prev.source.end = this.getPosition(token[2]);
					prev.source.end.offset++;
				}
			}
		}
		getPosition(offset) {
			let pos = this.input.fromOffset(offset);
			return {
				column: pos.col,
				line: pos.line,
				offset
			};
		}
		init(node, offset) {
			this.current.push(node);
			node.source = {
				input: this.input,
				start: this.getPosition(offset)
			};
			node.raws.before = this.spaces;
			this.spaces = "";
			if (node.type !== "comment") this.semicolon = false;
		}
		other(start) {
			let end = false;
			let type = null;
			let colon = false;
			let bracket = null;
			let brackets = [];
			let customProperty = start[1].startsWith("--");
			let tokens = [];
			let token = start;
			while (token) {
				type = token[0];
				tokens.push(token);
				if (type === "(" || type === "[") {
					if (!bracket) bracket = token;
					brackets.push(type === "(" ? ")" : "]");
				} else if (customProperty && colon && type === "{") {
					if (!bracket) bracket = token;
					brackets.push("}");
				} else if (brackets.length === 0) {
					if (type === ";") {
						if (colon) {
							this.decl(tokens, customProperty);
							return;
						} else break;
					} else if (type === "{") {
						this.rule(tokens);
						return;
					} else if (type === "}") {
						this.tokenizer.back(tokens.pop());
						end = true;
						break;
					} else if (type === ":") colon = true;
				} else if (type === brackets[brackets.length - 1]) {
					brackets.pop();
					if (brackets.length === 0) bracket = null;
				}
				token = this.tokenizer.nextToken();
			}
			if (this.tokenizer.endOfFile()) end = true;
			if (brackets.length > 0) this.unclosedBracket(bracket);
			if (end && colon) {
				if (!customProperty) while (tokens.length) {
					token = tokens[tokens.length - 1][0];
					if (token !== "space" && token !== "comment") break;
					this.tokenizer.back(tokens.pop());
				}
				this.decl(tokens, customProperty);
			} else this.unknownWord(tokens);
		}
		parse() {
			let token;
			while (!this.tokenizer.endOfFile()) {
				token = this.tokenizer.nextToken();
				switch (token[0]) {
					case "space":
						this.spaces += token[1];
						break;
					case ";":
						this.freeSemicolon(token);
						break;
					case "}":
						this.end(token);
						break;
					case "comment":
						this.comment(token);
						break;
					case "at-word":
						this.atrule(token);
						break;
					case "{":
						this.emptyRule(token);
						break;
					default: this.other(token);
				}
			}
			this.endFile();
		}
		precheckMissedSemicolon() {}
		raw(node, prop, tokens, customProperty) {
			let token, type;
			let length = tokens.length;
			let value = "";
			let last = "";
			let clean = true;
			let next, prev;
			for (let i = 0; i < length; i += 1) {
				token = tokens[i];
				type = token[0];
				if (type === "space" && i === length - 1 && !customProperty) clean = false;
				else if (type === "comment") {
					prev = tokens[i - 1] ? tokens[i - 1][0] : "empty";
					next = tokens[i + 1] ? tokens[i + 1][0] : "empty";
					if (!SAFE_COMMENT_NEIGHBOR[prev] && !SAFE_COMMENT_NEIGHBOR[next]) {
						if (last === ",") clean = false;
						else {
							value += token[1];
							last = token[1].slice(-1);
						}
					} else clean = false;
				} else {
					value += token[1];
					last = token[1].slice(-1);
				}
			}
			if (!clean) {
				let raw = tokens.reduce((all, i) => all + i[1], "");
				node.raws[prop] = {
					raw,
					value
				};
			}
			node[prop] = value;
		}
		rule(tokens) {
			tokens.pop();
			let node = new Rule();
			this.init(node, tokens[0][2]);
			node.raws.between = this.spacesAndCommentsFromEnd(tokens);
			this.raw(node, "selector", tokens);
			this.current = node;
		}
		spacesAndCommentsFromEnd(tokens) {
			let lastTokenType;
			let spaces = "";
			while (tokens.length) {
				lastTokenType = tokens[tokens.length - 1][0];
				if (lastTokenType !== "space" && lastTokenType !== "comment") break;
				spaces = tokens.pop()[1] + spaces;
			}
			return spaces;
		}
		spacesAndCommentsFromStart(tokens) {
			let next;
			let spaces = "";
			while (tokens.length) {
				next = tokens[0][0];
				if (next !== "space" && next !== "comment") break;
				spaces += tokens.shift()[1];
			}
			return spaces;
		}
		spacesFromEnd(tokens) {
			let lastTokenType;
			let spaces = "";
			while (tokens.length) {
				lastTokenType = tokens[tokens.length - 1][0];
				if (lastTokenType !== "space") break;
				spaces = tokens.pop()[1] + spaces;
			}
			return spaces;
		}
		stringFrom(tokens, from) {
			let result = "";
			for (let i = from; i < tokens.length; i++) result += tokens[i][1];
			tokens.splice(from, tokens.length - from);
			return result;
		}
		unclosedBlock() {
			let pos = this.current.source.start;
			throw this.input.error("Unclosed block", pos.line, pos.column);
		}
		unclosedBracket(bracket) {
			throw this.input.error("Unclosed bracket", { offset: bracket[2] }, { offset: bracket[2] + 1 });
		}
		unexpectedClose(token) {
			throw this.input.error("Unexpected }", { offset: token[2] }, { offset: token[2] + 1 });
		}
		unknownWord(tokens) {
			throw this.input.error("Unknown word " + tokens[0][1], { offset: tokens[0][2] }, { offset: tokens[0][2] + tokens[0][1].length });
		}
		unnamedAtrule(node, token) {
			throw this.input.error("At-rule without name", { offset: token[2] }, { offset: token[2] + token[1].length });
		}
	};
	module.exports = Parser;
}));
// node_modules/postcss/lib/parse.js
var require_parse$1 = require_assets.__commonJSMin(((exports, module) => {
	let Container = require_container$1();
	let Input = require_input();
	let Parser = require_parser$1();
	function parse(css, opts) {
		let input = new Input(css, opts);
		let parser = new Parser(input);
		try {
			parser.parse();
		} catch (e) {
			if (process.env.NODE_ENV !== "production") {
				if (e.name === "CssSyntaxError" && opts && opts.from) {
					if (/\.scss$/i.test(opts.from)) e.message += "\nYou tried to parse SCSS with the standard CSS parser; try again with the postcss-scss parser";
					else if (/\.sass/i.test(opts.from)) e.message += "\nYou tried to parse Sass with the standard CSS parser; try again with the postcss-sass parser";
					else if (/\.less$/i.test(opts.from)) e.message += "\nYou tried to parse Less with the standard CSS parser; try again with the postcss-less parser";
				}
			}
			throw e;
		}
		return parser.root;
	}
	module.exports = parse;
	parse.default = parse;
	Container.registerParse(parse);
}));
// node_modules/postcss/lib/warning.js
var require_warning = require_assets.__commonJSMin(((exports, module) => {
	let Container = require_container$1();
	let { my } = require_symbols();
	var Warning = class {
		constructor(text, opts = {}) {
			this.type = "warning";
			this.text = text;
			if (opts.node && opts.node.source) {
				if (!opts.node[my]) Container.rebuild(opts.node);
				let range = opts.node.rangeBy(opts);
				this.line = range.start.line;
				this.column = range.start.column;
				this.endLine = range.end.line;
				this.endColumn = range.end.column;
			}
			for (let opt in opts) this[opt] = opts[opt];
		}
		toString() {
			if (this.node) return this.node.error(this.text, {
				index: this.index,
				plugin: this.plugin,
				start: this.start,
				word: this.word
			}).message;
			if (this.plugin) return this.plugin + ": " + this.text;
			return this.text;
		}
	};
	module.exports = Warning;
	Warning.default = Warning;
}));
// node_modules/postcss/lib/result.js
var require_result = require_assets.__commonJSMin(((exports, module) => {
	let Warning = require_warning();
	var Result = class {
		get content() {
			return this.css;
		}
		constructor(processor, root, opts) {
			this.processor = processor;
			this.messages = [];
			this.root = root;
			this.opts = opts;
			this.css = "";
			this.map = void 0;
		}
		toString() {
			return this.css;
		}
		warn(text, opts = {}) {
			if (!opts.plugin) {
				if (this.lastPlugin && this.lastPlugin.postcssPlugin) opts.plugin = this.lastPlugin.postcssPlugin;
			}
			let warning = new Warning(text, opts);
			this.messages.push(warning);
			return warning;
		}
		warnings() {
			return this.messages.filter((i) => i.type === "warning");
		}
	};
	module.exports = Result;
	Result.default = Result;
}));
// node_modules/postcss/lib/warn-once.js
var require_warn_once = require_assets.__commonJSMin(((exports, module) => {
	let printed = {};
	module.exports = function warnOnce(message) {
		if (printed[message]) return;
		printed[message] = true;
		if (typeof console !== "undefined" && console.warn) console.warn(message);
	};
}));
// node_modules/postcss/lib/lazy-result.js
var require_lazy_result = require_assets.__commonJSMin(((exports, module) => {
	let Container = require_container$1();
	let Document = require_document();
	let MapGenerator = require_map_generator();
	let parse = require_parse$1();
	let Result = require_result();
	let Root = require_root$1();
	let stringify = require_stringify$1();
	let { isClean, my } = require_symbols();
	let warnOnce = require_warn_once();
	const TYPE_TO_CLASS_NAME = {
		atrule: "AtRule",
		comment: "Comment",
		decl: "Declaration",
		document: "Document",
		root: "Root",
		rule: "Rule"
	};
	const PLUGIN_PROPS = {
		AtRule: true,
		AtRuleExit: true,
		Comment: true,
		CommentExit: true,
		Declaration: true,
		DeclarationExit: true,
		Document: true,
		DocumentExit: true,
		Once: true,
		OnceExit: true,
		postcssPlugin: true,
		prepare: true,
		Root: true,
		RootExit: true,
		Rule: true,
		RuleExit: true
	};
	const NOT_VISITORS = {
		Once: true,
		postcssPlugin: true,
		prepare: true
	};
	const CHILDREN = 0;
	function isPromise(obj) {
		return typeof obj === "object" && typeof obj.then === "function";
	}
	function getEvents(node) {
		let key = false;
		let type = TYPE_TO_CLASS_NAME[node.type];
		if (node.type === "decl") key = node.prop.toLowerCase();
		else if (node.type === "atrule") key = node.name.toLowerCase();
		if (key && node.append) return [
			type,
			type + "-" + key,
			CHILDREN,
			type + "Exit",
			type + "Exit-" + key
		];
		else if (key) return [
			type,
			type + "-" + key,
			type + "Exit",
			type + "Exit-" + key
		];
		else if (node.append) return [
			type,
			CHILDREN,
			type + "Exit"
		];
		else return [type, type + "Exit"];
	}
	function toStack(node) {
		let events;
		if (node.type === "document") events = [
			"Document",
			CHILDREN,
			"DocumentExit"
		];
		else if (node.type === "root") events = [
			"Root",
			CHILDREN,
			"RootExit"
		];
		else events = getEvents(node);
		return {
			eventIndex: 0,
			events,
			iterator: 0,
			node,
			visitorIndex: 0,
			visitors: []
		};
	}
	function cleanMarks(node) {
		let stack = [node];
		while (stack.length > 0) {
			let next = stack.pop();
			next[isClean] = false;
			if (next.nodes) for (let i of next.nodes) stack.push(i);
		}
		return node;
	}
	let postcss = {};
	var LazyResult = class LazyResult {
		get content() {
			return this.stringify().content;
		}
		get css() {
			return this.stringify().css;
		}
		get map() {
			return this.stringify().map;
		}
		get messages() {
			return this.sync().messages;
		}
		get opts() {
			return this.result.opts;
		}
		get processor() {
			return this.result.processor;
		}
		get root() {
			return this.sync().root;
		}
		get [Symbol.toStringTag]() {
			return "LazyResult";
		}
		constructor(processor, css, opts) {
			this.stringified = false;
			this.processed = false;
			let root;
			if (typeof css === "object" && css !== null && (css.type === "root" || css.type === "document")) root = cleanMarks(css);
			else if (css instanceof LazyResult || css instanceof Result) {
				root = cleanMarks(css.root);
				if (css.map) {
					if (typeof opts.map === "undefined") opts.map = {};
					if (!opts.map.inline) opts.map.inline = false;
					opts.map.prev = css.map;
				}
			} else {
				let parser = parse;
				if (opts.syntax) parser = opts.syntax.parse;
				if (opts.parser) parser = opts.parser;
				if (parser.parse) parser = parser.parse;
				try {
					root = parser(css, opts);
				} catch (error) {
					this.processed = true;
					this.error = error;
				}
				if (root && !root[my]) Container.rebuild(root);
			}
			this.result = new Result(processor, root, opts);
			this.helpers = {
				...postcss,
				postcss,
				result: this.result
			};
			this.plugins = this.processor.plugins.map((plugin) => {
				if (typeof plugin === "object" && plugin.prepare) return {
					...plugin,
					...plugin.prepare(this.result)
				};
				else return plugin;
			});
		}
		async() {
			if (this.error) return Promise.reject(this.error);
			if (this.processed) return Promise.resolve(this.result);
			if (!this.processing) this.processing = this.runAsync();
			return this.processing;
		}
		catch(onRejected) {
			return this.async().catch(onRejected);
		}
		finally(onFinally) {
			return this.async().finally(onFinally);
		}
		getAsyncError() {
			throw new Error("Use process(css).then(cb) to work with async plugins");
		}
		handleError(error, node) {
			let plugin = this.result.lastPlugin;
			try {
				if (node) node.addToError(error);
				this.error = error;
				if (error.name === "CssSyntaxError" && !error.plugin) {
					error.plugin = plugin.postcssPlugin;
					error.setMessage();
				} else if (plugin.postcssVersion) {
					if (process.env.NODE_ENV !== "production") {
						let pluginName = plugin.postcssPlugin;
						let pluginVer = plugin.postcssVersion;
						let runtimeVer = this.result.processor.version;
						let a = pluginVer.split(".");
						let b = runtimeVer.split(".");
						if (a[0] !== b[0] || parseInt(a[1]) > parseInt(b[1])) console.error("Unknown error from PostCSS plugin. Your current PostCSS version is " + runtimeVer + ", but " + pluginName + " uses " + pluginVer + ". Perhaps this is the source of the error below.");
					}
				}
			} catch (err) {
				if (console && console.error) console.error(err);
			}
			return error;
		}
		prepareVisitors() {
			this.listeners = {};
			let add = (plugin, type, cb) => {
				if (!this.listeners[type]) this.listeners[type] = [];
				this.listeners[type].push([plugin, cb]);
			};
			for (let plugin of this.plugins) if (typeof plugin === "object") for (let event in plugin) {
				if (!PLUGIN_PROPS[event] && /^[A-Z]/.test(event)) throw new Error(`Unknown event ${event} in ${plugin.postcssPlugin}. Try to update PostCSS (${this.processor.version} now).`);
				if (!NOT_VISITORS[event]) {
					if (typeof plugin[event] === "object") for (let filter in plugin[event]) if (filter === "*") add(plugin, event, plugin[event][filter]);
					else add(plugin, event + "-" + filter.toLowerCase(), plugin[event][filter]);
					else if (typeof plugin[event] === "function") add(plugin, event, plugin[event]);
				}
			}
			this.hasListener = Object.keys(this.listeners).length > 0;
		}
		async runAsync() {
			this.plugin = 0;
			for (let i = 0; i < this.plugins.length; i++) {
				let plugin = this.plugins[i];
				let promise = this.runOnRoot(plugin);
				if (isPromise(promise)) try {
					await promise;
				} catch (error) {
					throw this.handleError(error);
				}
			}
			this.prepareVisitors();
			if (this.hasListener) {
				let root = this.result.root;
				while (!root[isClean]) {
					root[isClean] = true;
					let stack = [toStack(root)];
					while (stack.length > 0) {
						let promise = this.visitTick(stack);
						if (isPromise(promise)) try {
							await promise;
						} catch (e) {
							let node = stack[stack.length - 1].node;
							throw this.handleError(e, node);
						}
					}
				}
				if (this.listeners.OnceExit) for (let [plugin, visitor] of this.listeners.OnceExit) {
					this.result.lastPlugin = plugin;
					try {
						if (root.type === "document") {
							let roots = root.nodes.map((subRoot) => visitor(subRoot, this.helpers));
							await Promise.all(roots);
						} else await visitor(root, this.helpers);
					} catch (e) {
						throw this.handleError(e);
					}
				}
			}
			this.processed = true;
			return this.stringify();
		}
		runOnRoot(plugin) {
			this.result.lastPlugin = plugin;
			try {
				if (typeof plugin === "object" && plugin.Once) {
					if (this.result.root.type === "document") {
						let roots = this.result.root.nodes.map((root) => plugin.Once(root, this.helpers));
						if (isPromise(roots[0])) return Promise.all(roots);
						return roots;
					}
					return plugin.Once(this.result.root, this.helpers);
				} else if (typeof plugin === "function") return plugin(this.result.root, this.result);
			} catch (error) {
				throw this.handleError(error);
			}
		}
		stringify() {
			if (this.error) throw this.error;
			if (this.stringified) return this.result;
			this.stringified = true;
			this.sync();
			let opts = this.result.opts;
			let str = stringify;
			if (opts.syntax) str = opts.syntax.stringify;
			if (opts.stringifier) str = opts.stringifier;
			if (str.stringify) str = str.stringify;
			let rootSource = this.result.root.source;
			if (opts.map === void 0 && !(rootSource && rootSource.input && rootSource.input.map)) {
				let result = "";
				str(this.result.root, (i) => {
					result += i;
				});
				this.result.css = result;
				return this.result;
			}
			let data = new MapGenerator(str, this.result.root, this.result.opts).generate();
			this.result.css = data[0];
			this.result.map = data[1];
			return this.result;
		}
		sync() {
			if (this.error) throw this.error;
			if (this.processed) return this.result;
			this.processed = true;
			if (this.processing) throw this.getAsyncError();
			for (let plugin of this.plugins) if (isPromise(this.runOnRoot(plugin))) throw this.getAsyncError();
			this.prepareVisitors();
			if (this.hasListener) {
				let root = this.result.root;
				while (!root[isClean]) {
					root[isClean] = true;
					this.walkSync(root);
				}
				if (this.listeners.OnceExit) {
					if (root.type === "document") for (let subRoot of root.nodes) this.visitSync(this.listeners.OnceExit, subRoot);
					else this.visitSync(this.listeners.OnceExit, root);
				}
			}
			return this.result;
		}
		then(onFulfilled, onRejected) {
			if (process.env.NODE_ENV !== "production") {
				if (!("from" in this.opts)) warnOnce("Without `from` option PostCSS could generate wrong source map and will not find Browserslist config. Set it to CSS file path or to `undefined` to prevent this warning.");
			}
			return this.async().then(onFulfilled, onRejected);
		}
		toString() {
			return this.css;
		}
		visitSync(visitors, node) {
			for (let [plugin, visitor] of visitors) {
				this.result.lastPlugin = plugin;
				let promise;
				try {
					promise = visitor(node, this.helpers);
				} catch (e) {
					throw this.handleError(e, node.proxyOf);
				}
				if (node.type !== "root" && node.type !== "document" && !node.parent) return true;
				if (isPromise(promise)) throw this.getAsyncError();
			}
		}
		visitTick(stack) {
			let visit = stack[stack.length - 1];
			let { node, visitors } = visit;
			if (node.type !== "root" && node.type !== "document" && !node.parent) {
				stack.pop();
				return;
			}
			if (visitors.length > 0 && visit.visitorIndex < visitors.length) {
				let [plugin, visitor] = visitors[visit.visitorIndex];
				visit.visitorIndex += 1;
				if (visit.visitorIndex === visitors.length) {
					visit.visitors = [];
					visit.visitorIndex = 0;
				}
				this.result.lastPlugin = plugin;
				try {
					return visitor(node.toProxy(), this.helpers);
				} catch (e) {
					throw this.handleError(e, node);
				}
			}
			if (visit.iterator !== 0) {
				let iterator = visit.iterator;
				if (visit.descending) {
					visit.descending = false;
					node.indexes[iterator] += 1;
				}
				let child;
				while (child = node.nodes[node.indexes[iterator]]) {
					if (!child[isClean]) {
						child[isClean] = true;
						visit.descending = true;
						stack.push(toStack(child));
						return;
					}
					node.indexes[iterator] += 1;
				}
				visit.iterator = 0;
				delete node.indexes[iterator];
			}
			let events = visit.events;
			while (visit.eventIndex < events.length) {
				let event = events[visit.eventIndex];
				visit.eventIndex += 1;
				if (event === CHILDREN) {
					if (node.nodes && node.nodes.length) {
						node[isClean] = true;
						visit.iterator = node.getIterator();
					}
					return;
				} else if (this.listeners[event]) {
					visit.visitors = this.listeners[event];
					return;
				}
			}
			stack.pop();
		}
		walkSync(node) {
			node[isClean] = true;
			let stack = [{
				eventIndex: 0,
				events: getEvents(node),
				iterator: 0,
				node
			}];
			while (stack.length > 0) {
				let visit = stack[stack.length - 1];
				let visitNode = visit.node;
				if (visit.iterator !== 0) {
					let iterator = visit.iterator;
					if (visit.descending) {
						visit.descending = false;
						visitNode.indexes[iterator] += 1;
					}
					let child;
					let descended = false;
					while (child = visitNode.nodes[visitNode.indexes[iterator]]) {
						if (!child[isClean]) {
							child[isClean] = true;
							visit.descending = true;
							stack.push({
								eventIndex: 0,
								events: getEvents(child),
								iterator: 0,
								node: child
							});
							descended = true;
							break;
						}
						visitNode.indexes[iterator] += 1;
					}
					if (descended) continue;
					visit.iterator = 0;
					delete visitNode.indexes[iterator];
				}
				if (visit.eventIndex < visit.events.length) {
					let event = visit.events[visit.eventIndex];
					visit.eventIndex += 1;
					if (event === CHILDREN) {
						if (visitNode.nodes && visitNode.nodes.length) visit.iterator = visitNode.getIterator();
					} else {
						let visitors = this.listeners[event];
						if (visitors) {
							if (this.visitSync(visitors, visitNode.toProxy())) stack.pop();
						}
					}
					continue;
				}
				stack.pop();
			}
		}
		warnings() {
			return this.sync().warnings();
		}
	};
	LazyResult.registerPostcss = (dependant) => {
		postcss = dependant;
	};
	module.exports = LazyResult;
	LazyResult.default = LazyResult;
	Root.registerLazyResult(LazyResult);
	Document.registerLazyResult(LazyResult);
}));
// node_modules/postcss/lib/no-work-result.js
var require_no_work_result = require_assets.__commonJSMin(((exports, module) => {
	let MapGenerator = require_map_generator();
	let parse = require_parse$1();
	let Result = require_result();
	let stringify = require_stringify$1();
	let warnOnce = require_warn_once();
	var NoWorkResult = class {
		get content() {
			return this.result.css;
		}
		get css() {
			return this.result.css;
		}
		get map() {
			return this.result.map;
		}
		get messages() {
			return [];
		}
		get opts() {
			return this.result.opts;
		}
		get processor() {
			return this.result.processor;
		}
		get root() {
			if (this._root) return this._root;
			let root;
			let parser = parse;
			try {
				root = parser(this._css, this._opts);
			} catch (error) {
				this.error = error;
			}
			if (this.error) throw this.error;
			else {
				this._root = root;
				return root;
			}
		}
		get [Symbol.toStringTag]() {
			return "NoWorkResult";
		}
		constructor(processor, css, opts) {
			css = css.toString();
			this.stringified = false;
			this._processor = processor;
			this._css = css;
			this._opts = opts;
			this._map = void 0;
			let str = stringify;
			this.result = new Result(this._processor, void 0, this._opts);
			this.result.css = css;
			let self = this;
			Object.defineProperty(this.result, "root", { get() {
				return self.root;
			} });
			let map = new MapGenerator(str, void 0, this._opts, css);
			if (map.isMap()) {
				let [generatedCSS, generatedMap] = map.generate();
				if (generatedCSS) this.result.css = generatedCSS;
				if (generatedMap) this.result.map = generatedMap;
			} else {
				map.clearAnnotation();
				this.result.css = map.css;
			}
			this.result.css = stringify.escapeHTML(this.result.css);
		}
		async() {
			if (this.error) return Promise.reject(this.error);
			return Promise.resolve(this.result);
		}
		catch(onRejected) {
			return this.async().catch(onRejected);
		}
		finally(onFinally) {
			return this.async().finally(onFinally);
		}
		sync() {
			if (this.error) throw this.error;
			return this.result;
		}
		then(onFulfilled, onRejected) {
			if (process.env.NODE_ENV !== "production") {
				if (!("from" in this._opts)) warnOnce("Without `from` option PostCSS could generate wrong source map and will not find Browserslist config. Set it to CSS file path or to `undefined` to prevent this warning.");
			}
			return this.async().then(onFulfilled, onRejected);
		}
		toString() {
			return stringify.escapeHTML(this._css);
		}
		warnings() {
			return [];
		}
	};
	module.exports = NoWorkResult;
	NoWorkResult.default = NoWorkResult;
}));
// node_modules/postcss/lib/processor.js
var require_processor$1 = require_assets.__commonJSMin(((exports, module) => {
	let Document = require_document();
	let LazyResult = require_lazy_result();
	let NoWorkResult = require_no_work_result();
	let Root = require_root$1();
	var Processor = class {
		constructor(plugins = []) {
			this.version = "8.5.35";
			this.plugins = this.normalize(plugins);
		}
		normalize(plugins) {
			let normalized = [];
			for (let i of plugins) {
				if (i.postcss === true) i = i();
				else if (i.postcss) i = i.postcss;
				if (typeof i === "object" && Array.isArray(i.plugins)) normalized = normalized.concat(i.plugins);
				else if (typeof i === "object" && i.postcssPlugin) normalized.push(i);
				else if (typeof i === "function") normalized.push(i);
				else if (typeof i === "object" && (i.parse || i.stringify)) {
					if (process.env.NODE_ENV !== "production") throw new Error("PostCSS syntaxes cannot be used as plugins. Instead, please use one of the syntax/parser/stringifier options as outlined in your PostCSS runner documentation.");
				} else throw new Error(i + " is not a PostCSS plugin");
			}
			return normalized;
		}
		process(css, opts = {}) {
			if (!this.plugins.length && !opts.parser && !opts.stringifier && !opts.syntax) return new NoWorkResult(this, css, opts);
			else return new LazyResult(this, css, opts);
		}
		use(plugin) {
			this.plugins = this.plugins.concat(this.normalize([plugin]));
			return this;
		}
	};
	module.exports = Processor;
	Processor.default = Processor;
	Root.registerProcessor(Processor);
	Document.registerProcessor(Processor);
}));
// node_modules/postcss/lib/postcss.js
var require_postcss = require_assets.__commonJSMin(((exports, module) => {
	let AtRule = require_at_rule();
	let Comment = require_comment$1();
	let Container = require_container$1();
	let CssSyntaxError = require_css_syntax_error();
	let Declaration = require_declaration();
	let Document = require_document();
	let fromJSON = require_fromJSON();
	let Input = require_input();
	let LazyResult = require_lazy_result();
	let list = require_list();
	let Node = require_node$2();
	let parse = require_parse$1();
	let Processor = require_processor$1();
	let Result = require_result();
	let Root = require_root$1();
	let Rule = require_rule();
	let stringify = require_stringify$1();
	let Warning = require_warning();
	function postcss(...plugins) {
		if (plugins.length === 1 && Array.isArray(plugins[0])) plugins = plugins[0];
		return new Processor(plugins);
	}
	postcss.plugin = function plugin(name, initializer) {
		let warningPrinted = false;
		function creator(...args) {
			if (console && console.warn && !warningPrinted) {
				warningPrinted = true;
				console.warn(name + ": postcss.plugin was deprecated. Migration guide:\nhttps://evilmartians.com/chronicles/postcss-8-plugin-migration");
				if (process.env.LANG && process.env.LANG.startsWith("zh")) console.warn(name + ": 里面 postcss.plugin 被弃用. 迁移指南:\nhttps://www.w3ctech.com/topic/2226");
			}
			let transformer = initializer(...args);
			transformer.postcssPlugin = name;
			transformer.postcssVersion = new Processor().version;
			return transformer;
		}
		let cache;
		Object.defineProperty(creator, "postcss", { get() {
			if (!cache) cache = creator();
			return cache;
		} });
		creator.process = function(css, processOpts, pluginOpts) {
			return postcss([creator(pluginOpts)]).process(css, processOpts);
		};
		return creator;
	};
	postcss.stringify = stringify;
	postcss.parse = parse;
	postcss.fromJSON = fromJSON;
	postcss.list = list;
	postcss.comment = (defaults) => new Comment(defaults);
	postcss.atRule = (defaults) => new AtRule(defaults);
	postcss.decl = (defaults) => new Declaration(defaults);
	postcss.rule = (defaults) => new Rule(defaults);
	postcss.root = (defaults) => new Root(defaults);
	postcss.document = (defaults) => new Document(defaults);
	postcss.CssSyntaxError = CssSyntaxError;
	postcss.Declaration = Declaration;
	postcss.Container = Container;
	postcss.Processor = Processor;
	postcss.Document = Document;
	postcss.Comment = Comment;
	postcss.Warning = Warning;
	postcss.AtRule = AtRule;
	postcss.Result = Result;
	postcss.Input = Input;
	postcss.Rule = Rule;
	postcss.Root = Root;
	postcss.Node = Node;
	LazyResult.registerPostcss(postcss);
	module.exports = postcss;
	postcss.default = postcss;
}));
// node_modules/util-deprecate/node.js
var require_node$1 = require_assets.__commonJSMin(((exports, module) => {
	module.exports = require("util").deprecate;
}));
// src/extract/style/comments.ts
function blank(text) {
	return " ".repeat(text.length);
}
const STRING_OR_COMMENT = /\\.|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|url\([^()"']*\)|\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*/gi;
function blankComments(text) {
	return text.includes("/") ? text.replace(STRING_OR_COMMENT, (match) => match[0] === "/" ? blank(match) : match) : text;
}
// node_modules/culori/src/colors/named.js
const named = {
	aliceblue: 0xf0f8ff,
	antiquewhite: 0xfaebd7,
	aqua: 65535,
	aquamarine: 8388564,
	azure: 0xf0ffff,
	beige: 0xf5f5dc,
	bisque: 0xffe4c4,
	black: 0,
	blanchedalmond: 0xffebcd,
	blue: 255,
	blueviolet: 9055202,
	brown: 0xa52a2a,
	burlywood: 0xdeb887,
	cadetblue: 6266528,
	chartreuse: 8388352,
	chocolate: 0xd2691e,
	coral: 0xff7f50,
	cornflowerblue: 6591981,
	cornsilk: 0xfff8dc,
	crimson: 0xdc143c,
	cyan: 65535,
	darkblue: 139,
	darkcyan: 35723,
	darkgoldenrod: 0xb8860b,
	darkgray: 0xa9a9a9,
	darkgreen: 25600,
	darkgrey: 0xa9a9a9,
	darkkhaki: 0xbdb76b,
	darkmagenta: 9109643,
	darkolivegreen: 5597999,
	darkorange: 0xff8c00,
	darkorchid: 0x9932cc,
	darkred: 9109504,
	darksalmon: 0xe9967a,
	darkseagreen: 9419919,
	darkslateblue: 4734347,
	darkslategray: 3100495,
	darkslategrey: 3100495,
	darkturquoise: 52945,
	darkviolet: 9699539,
	deeppink: 0xff1493,
	deepskyblue: 49151,
	dimgray: 6908265,
	dimgrey: 6908265,
	dodgerblue: 2003199,
	firebrick: 0xb22222,
	floralwhite: 0xfffaf0,
	forestgreen: 2263842,
	fuchsia: 0xff00ff,
	gainsboro: 0xdcdcdc,
	ghostwhite: 0xf8f8ff,
	gold: 0xffd700,
	goldenrod: 0xdaa520,
	gray: 8421504,
	green: 32768,
	greenyellow: 0xadff2f,
	grey: 8421504,
	honeydew: 0xf0fff0,
	hotpink: 0xff69b4,
	indianred: 0xcd5c5c,
	indigo: 4915330,
	ivory: 0xfffff0,
	khaki: 0xf0e68c,
	lavender: 0xe6e6fa,
	lavenderblush: 0xfff0f5,
	lawngreen: 8190976,
	lemonchiffon: 0xfffacd,
	lightblue: 0xadd8e6,
	lightcoral: 0xf08080,
	lightcyan: 0xe0ffff,
	lightgoldenrodyellow: 0xfafad2,
	lightgray: 0xd3d3d3,
	lightgreen: 9498256,
	lightgrey: 0xd3d3d3,
	lightpink: 0xffb6c1,
	lightsalmon: 0xffa07a,
	lightseagreen: 2142890,
	lightskyblue: 8900346,
	lightslategray: 7833753,
	lightslategrey: 7833753,
	lightsteelblue: 0xb0c4de,
	lightyellow: 0xffffe0,
	lime: 65280,
	limegreen: 3329330,
	linen: 0xfaf0e6,
	magenta: 0xff00ff,
	maroon: 8388608,
	mediumaquamarine: 6737322,
	mediumblue: 205,
	mediumorchid: 0xba55d3,
	mediumpurple: 9662683,
	mediumseagreen: 3978097,
	mediumslateblue: 8087790,
	mediumspringgreen: 64154,
	mediumturquoise: 4772300,
	mediumvioletred: 0xc71585,
	midnightblue: 1644912,
	mintcream: 0xf5fffa,
	mistyrose: 0xffe4e1,
	moccasin: 0xffe4b5,
	navajowhite: 0xffdead,
	navy: 128,
	oldlace: 0xfdf5e6,
	olive: 8421376,
	olivedrab: 7048739,
	orange: 0xffa500,
	orangered: 0xff4500,
	orchid: 0xda70d6,
	palegoldenrod: 0xeee8aa,
	palegreen: 0x98fb98,
	paleturquoise: 0xafeeee,
	palevioletred: 0xdb7093,
	papayawhip: 0xffefd5,
	peachpuff: 0xffdab9,
	peru: 0xcd853f,
	pink: 0xffc0cb,
	plum: 0xdda0dd,
	powderblue: 0xb0e0e6,
	purple: 8388736,
	rebeccapurple: 6697881,
	red: 0xff0000,
	rosybrown: 0xbc8f8f,
	royalblue: 4286945,
	saddlebrown: 9127187,
	salmon: 0xfa8072,
	sandybrown: 0xf4a460,
	seagreen: 3050327,
	seashell: 0xfff5ee,
	sienna: 0xa0522d,
	silver: 0xc0c0c0,
	skyblue: 8900331,
	slateblue: 6970061,
	slategray: 7372944,
	slategrey: 7372944,
	snow: 0xfffafa,
	springgreen: 65407,
	steelblue: 4620980,
	tan: 0xd2b48c,
	teal: 32896,
	thistle: 0xd8bfd8,
	tomato: 0xff6347,
	turquoise: 4251856,
	violet: 0xee82ee,
	wheat: 0xf5deb3,
	white: 0xffffff,
	whitesmoke: 0xf5f5f5,
	yellow: 0xffff00,
	yellowgreen: 0x9acd32
};
// src/extract/style/color-syntax.ts
const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)$/i;
const CHANNEL = /^(?:[+-]?[\d.]+(?:e[+-]?\d+)?(?:%|deg|g?rad|turn)?|none|[-+*]|srgb(?:-linear)?|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz(?:-d50|-d65)?)$/i;
const PAINTING_PROPERTY = /colou?r$|shadow$|filter$|^(?:-\w+-)?(?:background|border|outline|fill$|stroke$|caret$|column-rule|text-(?:decoration|emphasis|stroke))/;
function isHexColor(text) {
	return /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text);
}
function isColorName(text) {
	return Object.hasOwn(named, text.toLowerCase());
}
function takesColorNames(property) {
	return PAINTING_PROPERTY.test(property);
}
function isConstant(node) {
	if (node.type === "function") return /^(?:calc|min|max|clamp|)$/i.test(node.value) && node.nodes.every(isConstant);
	return node.type === "word" ? CHANNEL.test(node.value) : node.type !== "string";
}
function colorFunctionKind({ value, nodes }) {
	if (!COLOR_FUNCTION.test(value)) return void 0;
	if (nodes[0]?.value.toLowerCase() === "from") return "relative";
	return nodes.length >= 3 && nodes.every(isConstant) ? "literal" : void 0;
}
// src/extract/arbitrary.ts
const ARBITRARY_COLOR = /(?<=^|[:!])([a-z]+(?:-[a-z]+)*)-\[(color:)?([^\]]+)\]/d;
const PROPERTIES = [
	[/^(?:bg|from|via|to)$/, "background"],
	[/^(?:text|placeholder|caret|decoration)$/, "color"],
	[/^(?:border(?:-[xytrblse])?|divide|outline|(?:inset-)?ring(?:-offset)?)$/, "border"],
	[/^(?:(?:inset|text|drop)-)?shadow$/, "box-shadow"],
	[/^(?:fill|stroke|accent)$/, "fill"]
];
function readArbitraryValue(facts, name, start) {
	if (!/[[(]/.test(name)) return;
	const spanOf = (index, text) => ({
		start: start + index,
		end: start + index + text.length
	});
	for (const { 0: property, index } of name.matchAll(/--[\w-]*[a-z\d]/gi)) {
		const isSet = name[index + property.length] === ":";
		facts.uses.push({
			kind: "property",
			name: property,
			...spanOf(index, property),
			evidence: "string",
			role: isSet ? "sets" : "reads"
		});
	}
	const animation = /(?:animate-\[|\[animation(?:-name)?:)([a-z][a-z\d-]*)/di.exec(name);
	if (animation?.[1]) facts.uses.push({
		kind: "keyframes",
		name: animation[1],
		...spanOf(animation.indices[1][0], animation[1]),
		evidence: "string",
		role: "reads"
	});
	const match = ARBITRARY_COLOR.exec(name);
	const [whole = "", utility = "", , text = ""] = match ?? [];
	const property = PROPERTIES.find(([utilities]) => utilities.test(utility))?.[1];
	if (!match || !property || !(isHexColor(text) || isColorName(text) || /^[a-z]+\([^()]*\)$/.test(text))) return;
	facts.colors.push({
		text,
		...spanOf(match.indices[3][0], text),
		property,
		context: [name.slice(0, match.index)],
		syntax: "css",
		utility: {
			name: utility,
			...spanOf(match.index, whole)
		}
	});
}
// src/extract/tokens.ts
const MOST_OPEN_TOKENS = 64;
const EMPTY = {
	text: "",
	start: 0,
	end: 0,
	pieces: 0
};
function tokensOf(value, separators = /[ \t\r\n\f]+/g) {
	const tokens = new Map();
	const keyOf = (token) => `${token.start} ${token.text}`;
	const finish = (open) => {
		for (const token of open) if (token.text) tokens.set(keyOf(token), {
			...token,
			text: require_pattern.collapseHoles(token.text)
		});
	};
	const extend = (open, text, start) => text === "" ? open : open.map((token) => ({
		text: token.text + text,
		start: token.pieces ? token.start : start,
		end: start + text.length,
		pieces: token.pieces + 1
	}));
	const walk = (part, open) => {
		switch (part.kind) {
			case "unknown": return open.map((token) => ({
				...token,
				text: token.text + "￼"
			}));
			case "sequence": return part.parts.reduce((current, next) => walk(next, current), open);
			case "record": return walk({
				kind: "choice",
				options: part.entries.map((entry) => entry.key)
			}, open);
			case "choice": {
				const ends = new Map(part.options.flatMap((option) => walk(option, open)).map((end) => [keyOf(end), end]));
				if (ends.size <= MOST_OPEN_TOKENS) return ends.size > 0 ? [...ends.values()] : open;
				finish([...ends.values()]);
				return [{
					...EMPTY,
					text: "￼"
				}];
			}
			case "text": {
				let at = 0;
				for (const gap of part.text.matchAll(separators)) {
					finish(extend(open, part.text.slice(at, gap.index), part.start + at));
					open = [EMPTY];
					at = gap.index + gap[0].length;
				}
				return extend(open, part.text.slice(at), part.start + at);
			}
		}
	};
	finish(walk(value, [EMPTY]));
	return [...tokens.values()];
}
// src/extract/value.ts
const UNKNOWN = { kind: "unknown" };
const NOTHING = {
	kind: "sequence",
	parts: []
};
function plainFragment(text, start = 0) {
	return {
		text,
		start,
		slots: []
	};
}
function endOf(fragment) {
	return fragment.start + fragment.text.length;
}
function textOf(fragment, { start, end }) {
	return fragment.text.slice(start - fragment.start, end - fragment.start);
}
function slice(fragment, span) {
	const first = require_assets.partitionPoint(fragment.slots, (slot) => slot.start < span.start);
	const last = require_assets.partitionPoint(fragment.slots, (slot) => slot.end <= span.end);
	return {
		text: textOf(fragment, span),
		start: span.start,
		slots: fragment.slots.slice(first, last)
	};
}
function mask(fragment, slots) {
	if (slots.length === 0) return fragment;
	let text = "";
	for (const slot of slots) {
		text += textOf(fragment, {
			start: fragment.start + text.length,
			end: slot.start
		});
		text += (slot.role === "value" ? "￼" : " ").repeat(slot.end - slot.start);
	}
	const isCovered = (old) => (slots[require_assets.partitionPoint(slots, (slot) => slot.end <= old.start)]?.start ?? 1e400) < old.end;
	return {
		text: text + fragment.text.slice(text.length),
		start: fragment.start,
		slots: [...fragment.slots.filter((old) => !isCovered(old)), ...slots].sort((a, b) => a.start - b.start)
	};
}
function valueOf(fragment) {
	if (fragment.slots.length === 0) return {
		kind: "text",
		text: fragment.text,
		start: fragment.start
	};
	const top = [];
	const open = [];
	let parts = top;
	let at = fragment.start;
	const addTextUpTo = (end) => {
		if (end > at) parts.push({
			kind: "text",
			text: textOf(fragment, {
				start: at,
				end
			}),
			start: at
		});
	};
	for (const slot of fragment.slots) {
		addTextUpTo(slot.start);
		at = slot.end;
		if (slot.role === "value") parts.push(slot.value);
		else if (slot.role === "close") parts = open.pop()?.outer ?? parts;
		else if (slot.role !== "silent") {
			if (slot.role === "open" || open.length === 0) {
				const options = [NOTHING];
				parts.push({
					kind: "choice",
					options
				});
				open.push({
					options,
					outer: parts
				});
			}
			const { options } = open.at(-1);
			if (slot.role === "else" && options[0] === NOTHING) options.shift();
			options.push({
				kind: "sequence",
				parts: parts = []
			});
		}
	}
	addTextUpTo(endOf(fragment));
	return {
		kind: "sequence",
		parts: top
	};
}
function flatten(value) {
	return value.kind === "sequence" ? value.parts.flatMap(flatten) : [value];
}
function fragmentOf(value) {
	let start;
	let text = "";
	let between = [];
	const slots = [];
	for (const part of flatten(value)) {
		if (part.kind !== "text") {
			between.push(part);
			continue;
		}
		start ??= Math.max(0, part.start - Math.sign(between.length));
		const gap = {
			start: start + text.length,
			end: part.start
		};
		if (gap.end < gap.start) continue;
		if (gap.end > gap.start) {
			const prints = between.length > 0;
			slots.push(prints ? {
				...gap,
				role: "value",
				value: {
					kind: "sequence",
					parts: between
				}
			} : {
				...gap,
				role: "silent"
			});
			text += (prints ? "￼" : " ").repeat(gap.end - gap.start);
		}
		text += part.text;
		between = [];
	}
	if (start === void 0) return void 0;
	if (between.length > 0) {
		const end = start + text.length;
		slots.push({
			start: end,
			end: end + 1,
			role: "value",
			value: {
				kind: "sequence",
				parts: between
			}
		});
		text += "￼";
	}
	return {
		text,
		start,
		slots
	};
}
function alternativesOf(value) {
	return value.kind === "choice" ? value.options.flatMap(alternativesOf) : [value];
}
function textsOf(value) {
	if (value.kind === "text") return [value];
	if (value.kind === "unknown") return [];
	if (value.kind === "record") return value.entries.flatMap((entry) => textsOf(entry.key));
	return (value.kind === "sequence" ? value.parts : value.options).flatMap(textsOf);
}
// src/extract/names.ts
const FOREIGN_SYNTAX = /^[^[]*(?:[{}<>$|?=\\"'`^]|(?<!\d)%|&#?\w+;|\((?!--)|^@[A-Z]|\[\[)/;
function readNames(facts, value, { unsure, ...options }) {
	const tokens = tokensOf(value);
	const isForeign = tokens.some((token) => FOREIGN_SYNTAX.test(token.text));
	const isClass = options.kind === "class";
	if (isForeign) readStrings(facts, value);
	if (isForeign && isClass) facts.computesClasses = true;
	for (const { text: name, start, end, pieces } of tokens) {
		if (!require_pattern.isPattern(name)) {
			const isCertain = !unsure && !isForeign && pieces === 1 && require_pattern.hasFixedPart(name) && !/[-_]$/.test(name);
			facts.uses.push({
				...options,
				name,
				start,
				end,
				evidence: isCertain ? "exact" : "string"
			});
			if (isClass && pieces === 1) readArbitraryValue(facts, name, start);
			const utility = isClass && /^(?:.*:!?|!)([\w-]+)!?$/.exec(name)?.[1];
			if (utility) facts.uses.push({
				kind: "class",
				name: utility,
				start,
				end,
				evidence: "string",
				role: "variant"
			});
		} else if (options.module !== void 0 || require_pattern.isAnchored(name)) facts.uses.push({
			...options,
			name,
			start,
			end,
			evidence: "pattern"
		});
		else if (pieces > 0) readWords(facts, name.replaceAll("￼", ""), start);
		if (isClass && name.startsWith("￼") && !require_pattern.isAnchored(name)) facts.computesClasses = true;
	}
}
const SELECTOR_NAME = /([.#[])((?:[\w\-\u0080-\uFFFF]|\\+.)+)|=\s*(?:"[^"]*"|'[^']*'|[^\]]*)/g;
const KIND_BY_SIGIL = {
	".": "class",
	"#": "id",
	"[": "attribute"
};
function readSelectorString(facts, value) {
	readStrings(facts, value, { patternsOnly: true });
	for (const fragment of alternativesOf(value).flatMap((option) => fragmentOf(option) ?? [])) for (const match of fragment.text.matchAll(SELECTOR_NAME)) {
		const [, sigil, written] = match;
		if (!sigil || !written) {
			readWords(facts, match[0], fragment.start + match.index);
			continue;
		}
		const name = require_pattern.collapseHoles(written.replace(/\\+(.)/g, "$1"));
		if (require_pattern.isPattern(name) && !require_pattern.isAnchored(name)) continue;
		const start = fragment.start + match.index + 1;
		const evidence = require_pattern.isPattern(name) ? "pattern" : "exact";
		facts.uses.push({
			kind: KIND_BY_SIGIL[sigil],
			name,
			start,
			end: start + written.length,
			evidence,
			role: "selects"
		});
	}
}
const WORD = /[\p{L}\p{M}\p{N}_-]+/gu;
const NOT_IN_A_WORD = /[^\p{L}\p{M}\p{N}_\uFFFC-]+/gu;
const PUNCTUATED = /(?<![\w@!:./[-])[\w@!-]+(?:[:./@[\]%!][\w-]*)+/g;
const PUNCTUATION = /[:./@[\]%!]/;
const ADDRESS = /^(?:[a-z]+:\/\/|\.{0,2}\/)[^\s#"'<>]*/;
const LONGEST_NAME = 120;
function readWords(facts, text, start) {
	const skipped = ADDRESS.exec(text)?.[0].length ?? 0;
	WORD.lastIndex = 0;
	for (let match; match = WORD.exec(text);) {
		const { 0: word, index } = match;
		if (index < skipped) continue;
		addWord(facts, word, start + index);
		const before = index > 0 ? text[index - 1] : "";
		const last = word[word.length - 1];
		if (before === "." && (word.includes("-") || !/\w/.test(text[index - 2] ?? ""))) addWord(facts, `.${word}`, start + index);
		if (last === "-" || last === "_" || before === "%" || before === "}") readPiece(facts, word, before, start + index);
	}
	if (skipped > 0 || !PUNCTUATION.test(text)) return;
	PUNCTUATED.lastIndex = 0;
	for (let match; match = PUNCTUATED.exec(text);) addWord(facts, match[0], start + match.index);
}
function addWord({ words }, word, start) {
	if (word.length <= LONGEST_NAME && !words.has(word)) words.set(word, start);
}
function readPiece(facts, word, before, start) {
	const name = /[^-_]{2}[-_]+$/.test(word) ? word + "￼" : before === "%" ? word.replace(/^[sdv](?=[-_])/, "￼") : word;
	const pattern = before === "}" && /^[-_]/.test(name) ? "￼" + name : name;
	if (pattern !== word && pattern.length <= LONGEST_NAME && require_pattern.isAnchored(pattern)) facts.uses.push({
		name: pattern,
		start,
		end: start + word.length,
		evidence: "pattern",
		role: "mentions"
	});
}
function readStrings(facts, value, { patternsOnly = false } = {}) {
	if (value.kind === "text") return patternsOnly ? void 0 : readWords(facts, value.text, value.start);
	for (const { text, start, end, pieces } of tokensOf(value, NOT_IN_A_WORD)) if (require_pattern.isPattern(text) && require_pattern.isAnchored(text) && /[\p{L}\d]{2}/u.test(text)) facts.uses.push({
		name: text,
		start,
		end,
		evidence: "pattern",
		role: "mentions"
	});
	else if (pieces > 1 && !require_pattern.isPattern(text)) facts.uses.push({
		name: text,
		start,
		end,
		evidence: "string",
		role: "mentions"
	});
	if (patternsOnly) return;
	for (const { text, start } of textsOf(value)) readWords(facts, text, start);
}
function readQuotedWords(facts, code, start) {
	for (const { 0: quoted, index } of code.matchAll(/"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|`[^`]*`/g)) readWords(facts, quoted.slice(1, -1), start + index + 1);
}
// src/extract/style/context.ts
function maskInterpolation(text) {
	if (!text.includes("{") && !text.includes("$(")) return text;
	const masked = text.replace(/[#@]\{[^{}]*\}|\$\([\w-]+\)/g, (hole) => "￼".repeat(hole.length));
	return masked === text ? text : maskInterpolation(masked);
}
// src/extract/style/loose.ts
const NAME$3 = /\.(-?[a-zA-Z_\u0080-\uFFFF][\w\-\u0080-\uFFFF]*)|&([\w\-\u0080-\uFFFF]+)|--[\w-]+/g;
const BARE_INTERPOLATION = /\{\$?[\w.-]+\}/g;
function defineLoosely(written, start, { reading, scope }) {
	const text = maskInterpolation(written).replace(BARE_INTERPOLATION, (hole) => "￼".repeat(hole.length));
	const known = new Set();
	for (const { 0: whole, 1: className, 2: suffix, index } of text.matchAll(NAME$3)) {
		const isClass = whole[0] !== "-";
		if (!isClass && !/^\s*:/.test(text.slice(index + whole.length, index + whole.length + 9))) continue;
		const name = require_pattern.collapseHoles(className ?? (suffix ? "￼" + suffix : whole));
		if (known.size === known.add(name).size) continue;
		const span = {
			start: start + index + (className ? 1 : 0),
			end: start + index + whole.length
		};
		const kind = isClass ? "class" : "property";
		reading.facts.definitions.push({
			kind,
			name,
			...span,
			scope,
			passive: true,
			rule: span,
			within: []
		});
	}
}
function readQuotedSelectors(text, start, context) {
	for (const { 0: quoted, index } of text.matchAll(/"[^"\n]*"?|'[^'\n]*'?/g)) if (/^.\s*[&>]?\s*\.(?:[a-zA-Z_-]|[#@]\{)/.test(quoted)) defineLoosely(quoted, start + index, context);
}
function readUnparsed(written, start, context) {
	const { facts } = context.reading;
	const text = blankComments(written);
	const known = new Set(facts.definitions.map((definition) => definition.name));
	const before = facts.definitions.length;
	defineLoosely(text, start, context);
	for (const found of facts.definitions.splice(before)) if (!known.has(found.name)) facts.definitions.push(found);
	for (const { 0: read, index } of text.matchAll(/(?:var\(|animation|@extends?\s|@apply\s|composes)[^;{}\n]*/g)) readWords(facts, read, start + index);
}
// node_modules/postcss-selector-parser/dist/util/unesc.js
var require_unesc = require_assets.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.default = unesc;
	function gobbleHex(str) {
		var lower = str.toLowerCase();
		var hex = "";
		for (var i = 0; i < 6 && lower[i] !== void 0; i++) {
			var code = lower.charCodeAt(i);
			if (!(code >= 97 && code <= 102 || code >= 48 && code <= 57)) break;
			hex += lower[i];
		}
		if (hex.length === 0) return;
		var consumed = hex.length;
		var next = str[consumed];
		if (next === " " || next === "	" || next === "\n" || next === "\r" || next === "\f") consumed += next === "\r" && str[consumed + 1] === "\n" ? 2 : 1;
		var codePoint = parseInt(hex, 16);
		if (codePoint >= 55296 && codePoint <= 57343 || codePoint === 0 || codePoint > 1114111) return ["�", consumed];
		return [String.fromCodePoint(codePoint), consumed];
	}
	var CONTAINS_ESCAPE = /\\/;
	function unesc(str) {
		if (!CONTAINS_ESCAPE.test(str)) return str;
		var ret = "";
		for (var i = 0; i < str.length; i++) {
			if (str[i] === "\\") {
				var gobbled = gobbleHex(str.slice(i + 1, i + 9));
				if (gobbled !== void 0) {
					ret += gobbled[0];
					i += gobbled[1];
					continue;
				}
				if (str[i + 1] === "\\") {
					ret += "\\";
					i++;
					continue;
				}
				if (str.length === i + 1) ret += str[i];
				continue;
			}
			ret += str[i];
		}
		return ret;
	}
}));
// node_modules/postcss-selector-parser/dist/util/getProp.js
var require_getProp = require_assets.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.default = getProp;
	function getProp(obj) {
		var props = [];
		for (var _i = 1; _i < arguments.length; _i++) props[_i - 1] = arguments[_i];
		while (props.length > 0) {
			var prop = props.shift();
			if (!obj[prop]) return;
			obj = obj[prop];
		}
		return obj;
	}
}));
// node_modules/postcss-selector-parser/dist/util/ensureObject.js
var require_ensureObject = require_assets.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.default = ensureObject;
	function ensureObject(obj) {
		var props = [];
		for (var _i = 1; _i < arguments.length; _i++) props[_i - 1] = arguments[_i];
		while (props.length > 0) {
			var prop = props.shift();
			if (!obj[prop]) obj[prop] = {};
			obj = obj[prop];
		}
	}
}));
// node_modules/postcss-selector-parser/dist/util/stripComments.js
var require_stripComments = require_assets.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.default = stripComments;
	function stripComments(str) {
		var s = "";
		var commentStart = str.indexOf("/*");
		var lastEnd = 0;
		while (commentStart >= 0) {
			s = s + str.slice(lastEnd, commentStart);
			var commentEnd = str.indexOf("*/", commentStart + 2);
			if (commentEnd < 0) return s;
			lastEnd = commentEnd + 2;
			commentStart = str.indexOf("/*", lastEnd);
		}
		s = s + str.slice(lastEnd);
		return s;
	}
}));
// node_modules/postcss-selector-parser/dist/util/maxNestingDepth.js
var require_maxNestingDepth = require_assets.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.MAX_NESTING_DEPTH = void 0;
	exports.default = resolveMaxNestingDepth;
	exports.MAX_NESTING_DEPTH = 256;
	function resolveMaxNestingDepth(value) {
		return Number.isSafeInteger(value) && value >= 0 ? value : exports.MAX_NESTING_DEPTH;
	}
}));
// node_modules/postcss-selector-parser/dist/util/maxInputLength.js
var require_maxInputLength = require_assets.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.default = resolveMaxInputLength;
	function resolveMaxInputLength(value) {
		if (value === void 0 || value === 1e400) return 1e400;
		if (Number.isSafeInteger(value) && value >= 0) return value;
		throw new TypeError("maxInputLength must be a non-negative integer or Infinity, received ".concat(String(value), "."));
	}
}));
// node_modules/postcss-selector-parser/dist/util/index.js
var require_util = require_assets.__commonJSMin(((exports, module, this$21) => {
	var __importDefault = this$21 && this$21.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.resolveMaxInputLength = exports.MAX_NESTING_DEPTH = exports.resolveMaxNestingDepth = exports.stripComments = exports.ensureObject = exports.getProp = exports.unesc = void 0;
	var unesc_1 = require_unesc();
	Object.defineProperty(exports, "unesc", {
		enumerable: true,
		get: function() {
			return __importDefault(unesc_1).default;
		}
	});
	var getProp_1 = require_getProp();
	Object.defineProperty(exports, "getProp", {
		enumerable: true,
		get: function() {
			return __importDefault(getProp_1).default;
		}
	});
	var ensureObject_1 = require_ensureObject();
	Object.defineProperty(exports, "ensureObject", {
		enumerable: true,
		get: function() {
			return __importDefault(ensureObject_1).default;
		}
	});
	var stripComments_1 = require_stripComments();
	Object.defineProperty(exports, "stripComments", {
		enumerable: true,
		get: function() {
			return __importDefault(stripComments_1).default;
		}
	});
	var maxNestingDepth_1 = require_maxNestingDepth();
	Object.defineProperty(exports, "resolveMaxNestingDepth", {
		enumerable: true,
		get: function() {
			return __importDefault(maxNestingDepth_1).default;
		}
	});
	Object.defineProperty(exports, "MAX_NESTING_DEPTH", {
		enumerable: true,
		get: function() {
			return maxNestingDepth_1.MAX_NESTING_DEPTH;
		}
	});
	var maxInputLength_1 = require_maxInputLength();
	Object.defineProperty(exports, "resolveMaxInputLength", {
		enumerable: true,
		get: function() {
			return __importDefault(maxInputLength_1).default;
		}
	});
}));
// node_modules/postcss-selector-parser/dist/selectors/node.js
var require_node = require_assets.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	var util_1 = require_util();
	var cloneNode = function(obj, parent, depth) {
		if (depth === void 0) depth = 0;
		if (depth > util_1.MAX_NESTING_DEPTH) throw new Error("Cannot clone selector: nesting depth exceeds the maximum of ".concat(util_1.MAX_NESTING_DEPTH, "."));
		if (typeof obj !== "object" || obj === null) return obj;
		var cloned = new obj.constructor();
		for (var i in obj) {
			if (!obj.hasOwnProperty(i)) continue;
			var value = obj[i];
			if (i === "parent" && typeof value === "object") {
				if (parent) cloned[i] = parent;
			} else if (value instanceof Array) cloned[i] = value.map(function(j) {
				return cloneNode(j, cloned, depth + 1);
			});
			else cloned[i] = cloneNode(value, cloned, depth + 1);
		}
		return cloned;
	};
	exports.default = function() {
		function Node(opts) {
			if (opts === void 0) opts = {};
			Object.assign(this, opts);
			this.spaces = this.spaces || {};
			this.spaces.before = this.spaces.before || "";
			this.spaces.after = this.spaces.after || "";
		}
		Node.prototype.remove = function() {
			if (this.parent) this.parent.removeChild(this);
			this.parent = void 0;
			return this;
		};
		Node.prototype.replaceWith = function() {
			if (this.parent) {
				for (var index in arguments) this.parent.insertBefore(this, arguments[index]);
				this.remove();
			}
			return this;
		};
		Node.prototype.next = function() {
			return this.parent.at(this.parent.index(this) + 1);
		};
		Node.prototype.prev = function() {
			return this.parent.at(this.parent.index(this) - 1);
		};
		Node.prototype.clone = function(overrides) {
			if (overrides === void 0) overrides = {};
			var cloned = cloneNode(this);
			for (var name in overrides) cloned[name] = overrides[name];
			return cloned;
		};
		Node.prototype.appendToPropertyAndEscape = function(name, value, valueEscaped) {
			if (!this.raws) this.raws = {};
			var originalValue = this[name];
			var originalEscaped = this.raws[name];
			this[name] = originalValue + value;
			if (originalEscaped || valueEscaped !== value) this.raws[name] = (originalEscaped || originalValue) + valueEscaped;
			else delete this.raws[name];
		};
		Node.prototype.setPropertyAndEscape = function(name, value, valueEscaped) {
			if (!this.raws) this.raws = {};
			this[name] = value;
			this.raws[name] = valueEscaped;
		};
		Node.prototype.setPropertyWithoutEscape = function(name, value) {
			this[name] = value;
			if (this.raws) delete this.raws[name];
		};
		Node.prototype.isAtPosition = function(line, column) {
			if (this.source && this.source.start && this.source.end) {
				if (this.source.start.line > line) return false;
				if (this.source.end.line < line) return false;
				if (this.source.start.line === line && this.source.start.column > column) return false;
				if (this.source.end.line === line && this.source.end.column < column) return false;
				return true;
			}
		};
		Node.prototype.stringifyProperty = function(name) {
			return this.raws && this.raws[name] || this[name];
		};
		Object.defineProperty(Node.prototype, "rawSpaceBefore", {
			get: function() {
				var rawSpace = this.raws && this.raws.spaces && this.raws.spaces.before;
				if (rawSpace === void 0) rawSpace = this.spaces && this.spaces.before;
				return rawSpace || "";
			},
			set: function(raw) {
				(0, util_1.ensureObject)(this, "raws", "spaces");
				this.raws.spaces.before = raw;
			},
			enumerable: false,
			configurable: true
		});
		Object.defineProperty(Node.prototype, "rawSpaceAfter", {
			get: function() {
				var rawSpace = this.raws && this.raws.spaces && this.raws.spaces.after;
				if (rawSpace === void 0) rawSpace = this.spaces.after;
				return rawSpace || "";
			},
			set: function(raw) {
				(0, util_1.ensureObject)(this, "raws", "spaces");
				this.raws.spaces.after = raw;
			},
			enumerable: false,
			configurable: true
		});
		Node.prototype.valueToString = function() {
			return String(this.stringifyProperty("value"));
		};
		Node.prototype.toString = function() {
			return [
				this.rawSpaceBefore,
				this.valueToString(),
				this.rawSpaceAfter
			].join("");
		};
		Node.prototype._stringify = function() {
			return this.toString();
		};
		return Node;
	}();
}));
// node_modules/postcss-selector-parser/dist/selectors/types.js
var require_types = require_assets.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.UNIVERSAL = exports.ATTRIBUTE = exports.CLASS = exports.COMBINATOR = exports.COMMENT = exports.ID = exports.NESTING = exports.PSEUDO = exports.ROOT = exports.SELECTOR = exports.STRING = exports.TAG = void 0;
	exports.TAG = "tag";
	exports.STRING = "string";
	exports.SELECTOR = "selector";
	exports.ROOT = "root";
	exports.PSEUDO = "pseudo";
	exports.NESTING = "nesting";
	exports.ID = "id";
	exports.COMMENT = "comment";
	exports.COMBINATOR = "combinator";
	exports.CLASS = "class";
	exports.ATTRIBUTE = "attribute";
	exports.UNIVERSAL = "universal";
}));
// node_modules/postcss-selector-parser/dist/selectors/container.js
var require_container = require_assets.__commonJSMin(((exports, module, this$20) => {
	var __extends = this$20 && this$20.__extends || (function() {
		var extendStatics = function(d, b) {
			extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d, b) {
				d.__proto__ = b;
			} || function(d, b) {
				for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p];
			};
			return extendStatics(d, b);
		};
		return function(d, b) {
			if (typeof b !== "function" && b !== null) throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
			extendStatics(d, b);
			function __() {
				this.constructor = d;
			}
			d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
		};
	})();
	var __createBinding = this$20 && this$20.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __setModuleDefault = this$20 && this$20.__setModuleDefault || (Object.create ? (function(o, v) {
		Object.defineProperty(o, "default", {
			enumerable: true,
			value: v
		});
	}) : function(o, v) {
		o["default"] = v;
	});
	var __importStar = this$20 && this$20.__importStar || (function() {
		var ownKeys = function(o) {
			ownKeys = Object.getOwnPropertyNames || function(o) {
				var ar = [];
				for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
				return ar;
			};
			return ownKeys(o);
		};
		return function(mod) {
			if (mod && mod.__esModule) return mod;
			var result = {};
			if (mod != null) {
				for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
			}
			__setModuleDefault(result, mod);
			return result;
		};
	})();
	var __values = this$20 && this$20.__values || function(o) {
		var s = typeof Symbol === "function" && Symbol.iterator, m = s && o[s], i = 0;
		if (m) return m.call(o);
		if (o && typeof o.length === "number") return { next: function() {
			if (o && i >= o.length) o = void 0;
			return {
				value: o && o[i++],
				done: !o
			};
		} };
		throw new TypeError(s ? "Object is not iterable." : "Symbol.iterator is not defined.");
	};
	var __read = this$20 && this$20.__read || function(o, n) {
		var m = typeof Symbol === "function" && o[Symbol.iterator];
		if (!m) return o;
		var i = m.call(o), r, ar = [], e;
		try {
			while ((n === void 0 || n-- > 0) && !(r = i.next()).done) ar.push(r.value);
		} catch (error) {
			e = { error };
		} finally {
			try {
				if (r && !r.done && (m = i["return"])) m.call(i);
			} finally {
				if (e) throw e.error;
			}
		}
		return ar;
	};
	var __spreadArray = this$20 && this$20.__spreadArray || function(to, from, pack) {
		if (pack || arguments.length === 2) {
			for (var i = 0, l = from.length, ar; i < l; i++) if (ar || !(i in from)) {
				if (!ar) ar = Array.prototype.slice.call(from, 0, i);
				ar[i] = from[i];
			}
		}
		return to.concat(ar || Array.prototype.slice.call(from));
	};
	var __importDefault = this$20 && this$20.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var util_1 = require_util();
	var node_1 = __importDefault(require_node());
	var types = __importStar(require_types());
	exports.default = function(_super) {
		__extends(Container, _super);
		function Container(opts) {
			var _this = _super.call(this, opts) || this;
			if (!_this.nodes) _this.nodes = [];
			return _this;
		}
		Container.prototype.append = function(selector) {
			selector.parent = this;
			this.nodes.push(selector);
			return this;
		};
		Container.prototype.prepend = function(selector) {
			selector.parent = this;
			this.nodes.unshift(selector);
			for (var id in this.indexes) this.indexes[id]++;
			return this;
		};
		Container.prototype.at = function(index) {
			return this.nodes[index];
		};
		Container.prototype.index = function(child) {
			if (typeof child === "number") return child;
			return this.nodes.indexOf(child);
		};
		Object.defineProperty(Container.prototype, "first", {
			get: function() {
				return this.at(0);
			},
			enumerable: false,
			configurable: true
		});
		Object.defineProperty(Container.prototype, "last", {
			get: function() {
				return this.at(this.length - 1);
			},
			enumerable: false,
			configurable: true
		});
		Object.defineProperty(Container.prototype, "length", {
			get: function() {
				return this.nodes.length;
			},
			enumerable: false,
			configurable: true
		});
		Container.prototype.removeChild = function(child) {
			child = this.index(child);
			this.at(child).parent = void 0;
			this.nodes.splice(child, 1);
			var index;
			for (var id in this.indexes) {
				index = this.indexes[id];
				if (index >= child) this.indexes[id] = index - 1;
			}
			return this;
		};
		Container.prototype.removeAll = function() {
			var e_1, _a;
			try {
				for (var _b = __values(this.nodes), _c = _b.next(); !_c.done; _c = _b.next()) {
					var node = _c.value;
					node.parent = void 0;
				}
			} catch (e_1_1) {
				e_1 = { error: e_1_1 };
			} finally {
				try {
					if (_c && !_c.done && (_a = _b.return)) _a.call(_b);
				} finally {
					if (e_1) throw e_1.error;
				}
			}
			this.nodes = [];
			return this;
		};
		Container.prototype.empty = function() {
			return this.removeAll();
		};
		Container.prototype.insertAfter = function(oldNode, newNode) {
			var _a;
			newNode.parent = this;
			var oldIndex = this.index(oldNode);
			var resetNode = [];
			for (var i = 2; i < arguments.length; i++) {
				arguments[i].parent = this;
				resetNode.push(arguments[i]);
			}
			(_a = this.nodes).splice.apply(_a, __spreadArray([
				oldIndex + 1,
				0,
				newNode
			], __read(resetNode), false));
			newNode.parent = this;
			var index;
			for (var id in this.indexes) {
				index = this.indexes[id];
				if (oldIndex < index) this.indexes[id] = index + arguments.length - 1;
			}
			return this;
		};
		Container.prototype.insertBefore = function(oldNode, newNode) {
			var _a;
			newNode.parent = this;
			var oldIndex = this.index(oldNode);
			var resetNode = [];
			for (var i = 2; i < arguments.length; i++) {
				arguments[i].parent = this;
				resetNode.push(arguments[i]);
			}
			(_a = this.nodes).splice.apply(_a, __spreadArray([
				oldIndex,
				0,
				newNode
			], __read(resetNode), false));
			newNode.parent = this;
			var index;
			for (var id in this.indexes) {
				index = this.indexes[id];
				if (index >= oldIndex) this.indexes[id] = index + arguments.length - 1;
			}
			return this;
		};
		Container.prototype._findChildAtPosition = function(line, col) {
			var found = void 0;
			this.each(function(node) {
				if (node.atPosition) {
					var foundChild = node.atPosition(line, col);
					if (foundChild) {
						found = foundChild;
						return false;
					}
				} else if (node.isAtPosition(line, col)) {
					found = node;
					return false;
				}
			});
			return found;
		};
		Container.prototype.atPosition = function(line, col) {
			if (this.isAtPosition(line, col)) return this._findChildAtPosition(line, col) || this;
			else return;
		};
		Container.prototype._inferEndPosition = function() {
			if (this.last && this.last.source && this.last.source.end) {
				this.source = this.source || {};
				this.source.end = this.source.end || {};
				Object.assign(this.source.end, this.last.source.end);
			}
		};
		Container.prototype.each = function(callback) {
			if (!this.lastEach) this.lastEach = 0;
			if (!this.indexes) this.indexes = {};
			this.lastEach++;
			var id = this.lastEach;
			this.indexes[id] = 0;
			if (!this.length) return;
			var index, result;
			while (this.indexes[id] < this.length) {
				index = this.indexes[id];
				result = callback(this.at(index), index);
				if (result === false) break;
				this.indexes[id] += 1;
			}
			delete this.indexes[id];
			if (result === false) return false;
		};
		Container.prototype.walk = function(callback, depth) {
			if (depth === void 0) depth = 0;
			if (depth > util_1.MAX_NESTING_DEPTH) throw new Error("Cannot walk selector: nesting depth exceeds the maximum of ".concat(util_1.MAX_NESTING_DEPTH, "."));
			return this.each(function(node, i) {
				var result = callback(node, i);
				if (result !== false && node.length) result = node.walk(callback, depth + 1);
				if (result === false) return false;
			});
		};
		Container.prototype.walkAttributes = function(callback) {
			var _this = this;
			return this.walk(function(selector) {
				if (selector.type === types.ATTRIBUTE) return callback.call(_this, selector);
			});
		};
		Container.prototype.walkClasses = function(callback) {
			var _this = this;
			return this.walk(function(selector) {
				if (selector.type === types.CLASS) return callback.call(_this, selector);
			});
		};
		Container.prototype.walkCombinators = function(callback) {
			var _this = this;
			return this.walk(function(selector) {
				if (selector.type === types.COMBINATOR) return callback.call(_this, selector);
			});
		};
		Container.prototype.walkComments = function(callback) {
			var _this = this;
			return this.walk(function(selector) {
				if (selector.type === types.COMMENT) return callback.call(_this, selector);
			});
		};
		Container.prototype.walkIds = function(callback) {
			var _this = this;
			return this.walk(function(selector) {
				if (selector.type === types.ID) return callback.call(_this, selector);
			});
		};
		Container.prototype.walkNesting = function(callback) {
			var _this = this;
			return this.walk(function(selector) {
				if (selector.type === types.NESTING) return callback.call(_this, selector);
			});
		};
		Container.prototype.walkPseudos = function(callback) {
			var _this = this;
			return this.walk(function(selector) {
				if (selector.type === types.PSEUDO) return callback.call(_this, selector);
			});
		};
		Container.prototype.walkTags = function(callback) {
			var _this = this;
			return this.walk(function(selector) {
				if (selector.type === types.TAG) return callback.call(_this, selector);
			});
		};
		Container.prototype.walkUniversals = function(callback) {
			var _this = this;
			return this.walk(function(selector) {
				if (selector.type === types.UNIVERSAL) return callback.call(_this, selector);
			});
		};
		Container.prototype.split = function(callback) {
			var _this = this;
			var current = [];
			return this.reduce(function(memo, node, index) {
				var split = callback.call(_this, node);
				current.push(node);
				if (split) {
					memo.push(current);
					current = [];
				} else if (index === _this.length - 1) memo.push(current);
				return memo;
			}, []);
		};
		Container.prototype.map = function(callback) {
			return this.nodes.map(callback);
		};
		Container.prototype.reduce = function(callback, memo) {
			return this.nodes.reduce(callback, memo);
		};
		Container.prototype.every = function(callback) {
			return this.nodes.every(callback);
		};
		Container.prototype.some = function(callback) {
			return this.nodes.some(callback);
		};
		Container.prototype.filter = function(callback) {
			return this.nodes.filter(callback);
		};
		Container.prototype.sort = function(callback) {
			return this.nodes.sort(callback);
		};
		Container.prototype.toString = function(options) {
			if (options === void 0) options = {};
			return this._stringify(options, 0, (0, util_1.resolveMaxNestingDepth)(options.maxNestingDepth));
		};
		Container.prototype._stringify = function(options, depth, max) {
			var _this = this;
			var str = this.map(function(child) {
				return _this._stringifyChild(child, options, depth, max);
			}).join("");
			return [
				this.rawSpaceBefore,
				str,
				this.rawSpaceAfter
			].join("");
		};
		Container.prototype._stringifyChild = function(child, options, depth, max) {
			return typeof child._stringify === "function" ? child._stringify(options, depth, max) : String(child);
		};
		return Container;
	}(node_1.default);
}));
// node_modules/postcss-selector-parser/dist/selectors/root.js
var require_root = require_assets.__commonJSMin(((exports, module, this$19) => {
	var __extends = this$19 && this$19.__extends || (function() {
		var extendStatics = function(d, b) {
			extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d, b) {
				d.__proto__ = b;
			} || function(d, b) {
				for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p];
			};
			return extendStatics(d, b);
		};
		return function(d, b) {
			if (typeof b !== "function" && b !== null) throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
			extendStatics(d, b);
			function __() {
				this.constructor = d;
			}
			d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
		};
	})();
	var __importDefault = this$19 && this$19.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var container_1 = __importDefault(require_container());
	var types_1 = require_types();
	exports.default = function(_super) {
		__extends(Root, _super);
		function Root(opts) {
			var _this = _super.call(this, opts) || this;
			_this.type = types_1.ROOT;
			return _this;
		}
		Root.prototype._stringify = function(options, depth, max) {
			var _this = this;
			var str = this.reduce(function(memo, selector) {
				memo.push(_this._stringifyChild(selector, options, depth, max));
				return memo;
			}, []).join(",");
			if (this.trailingComma) str += ",";
			return [
				this.rawSpaceBefore,
				str,
				this.rawSpaceAfter
			].join("");
		};
		Root.prototype.error = function(message, options) {
			if (this._error) return this._error(message, options);
			else return new Error(message);
		};
		Object.defineProperty(Root.prototype, "errorGenerator", {
			set: function(handler) {
				this._error = handler;
			},
			enumerable: false,
			configurable: true
		});
		return Root;
	}(container_1.default);
}));
// node_modules/postcss-selector-parser/dist/selectors/selector.js
var require_selector = require_assets.__commonJSMin(((exports, module, this$18) => {
	var __extends = this$18 && this$18.__extends || (function() {
		var extendStatics = function(d, b) {
			extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d, b) {
				d.__proto__ = b;
			} || function(d, b) {
				for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p];
			};
			return extendStatics(d, b);
		};
		return function(d, b) {
			if (typeof b !== "function" && b !== null) throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
			extendStatics(d, b);
			function __() {
				this.constructor = d;
			}
			d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
		};
	})();
	var __importDefault = this$18 && this$18.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var container_1 = __importDefault(require_container());
	var types_1 = require_types();
	exports.default = function(_super) {
		__extends(Selector, _super);
		function Selector(opts) {
			var _this = _super.call(this, opts) || this;
			_this.type = types_1.SELECTOR;
			return _this;
		}
		return Selector;
	}(container_1.default);
}));
// node_modules/postcss-selector-parser/dist/util/cssesc.js
var require_cssesc = require_assets.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.default = cssesc;
	var DEFAULTS = {
		escapeEverything: false,
		isIdentifier: false,
		quotes: "single",
		wrap: false
	};
	var hasOwnProperty = Object.prototype.hasOwnProperty;
	function merge(options, defaults) {
		if (!options) return defaults;
		var result = {};
		for (var key in defaults) result[key] = hasOwnProperty.call(options, key) ? options[key] : defaults[key];
		return result;
	}
	var regexAnySingleEscape = /[ -,./:-@[-^`{-~]/;
	var regexSingleEscape = /[ -,./:-@[\]^`{-~]/;
	var BACKSLASH = 92;
	var SPACE = 32;
	function isUpperHex(code) {
		return code >= 48 && code <= 57 || code >= 65 && code <= 70;
	}
	function isHexOrSpace(code) {
		return isUpperHex(code) || code >= 97 && code <= 102 || code === SPACE;
	}
	function removeExcessiveSpaces(output) {
		var length = output.length;
		var result = "";
		var copied = 0;
		var i = 0;
		while (i < length) {
			if (output.charCodeAt(i) !== BACKSLASH) {
				i++;
				continue;
			}
			var runEnd = i + 1;
			while (runEnd < length && output.charCodeAt(runEnd) === BACKSLASH) runEnd++;
			var hexEnd = runEnd;
			while (hexEnd < length && hexEnd - runEnd < 7 && isUpperHex(output.charCodeAt(hexEnd))) hexEnd++;
			var hexLength = hexEnd - runEnd;
			if (hexLength >= 1 && hexLength <= 6 && output.charCodeAt(hexEnd) === SPACE && !isHexOrSpace(output.charCodeAt(hexEnd + 1))) {
				if ((runEnd - i - 1) % 2 === 0) {
					result += output.slice(copied, hexEnd);
					copied = hexEnd + 1;
				}
				i = hexEnd + 1;
			} else i = runEnd;
		}
		return copied === 0 ? output : result + output.slice(copied);
	}
	function cssesc(string, options) {
		options = merge(options, DEFAULTS);
		if (options.quotes !== "single" && options.quotes !== "double") options.quotes = "single";
		var quote = options.quotes === "double" ? "\"" : "'";
		var isIdentifier = options.isIdentifier;
		var firstChar = string.charAt(0);
		var output = "";
		var counter = 0;
		var length = string.length;
		while (counter < length) {
			var character = string.charAt(counter++);
			var codePoint = character.charCodeAt(0);
			var value = void 0;
			if (codePoint < 32 || codePoint > 126) {
				if (codePoint >= 55296 && codePoint <= 56319 && counter < length) {
					var extra = string.charCodeAt(counter++);
					if ((extra & 64512) === 56320) codePoint = ((codePoint & 1023) << 10) + (extra & 1023) + 65536;
					else counter--;
				}
				value = "\\" + codePoint.toString(16).toUpperCase() + " ";
			} else if (options.escapeEverything) {
				if (regexAnySingleEscape.test(character)) value = "\\" + character;
				else value = "\\" + codePoint.toString(16).toUpperCase() + " ";
			} else if (character === "\\" || !isIdentifier && (character === "\"" && quote === character || character === "'" && quote === character) || isIdentifier && regexSingleEscape.test(character)) value = "\\" + character;
			else value = character;
			output += value;
		}
		if (isIdentifier) {
			if (/^-[-\d]/.test(output)) output = "\\-" + output.slice(1);
			else if (/\d/.test(firstChar)) output = "\\3" + firstChar + " " + output.slice(1);
		}
		output = removeExcessiveSpaces(output);
		if (!isIdentifier && options.wrap) return quote + output + quote;
		return output;
	}
}));
// node_modules/postcss-selector-parser/dist/selectors/className.js
var require_className = require_assets.__commonJSMin(((exports, module, this$17) => {
	var __extends = this$17 && this$17.__extends || (function() {
		var extendStatics = function(d, b) {
			extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d, b) {
				d.__proto__ = b;
			} || function(d, b) {
				for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p];
			};
			return extendStatics(d, b);
		};
		return function(d, b) {
			if (typeof b !== "function" && b !== null) throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
			extendStatics(d, b);
			function __() {
				this.constructor = d;
			}
			d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
		};
	})();
	var __importDefault = this$17 && this$17.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var cssesc_1 = __importDefault(require_cssesc());
	var util_1 = require_util();
	var node_1 = __importDefault(require_node());
	var types_1 = require_types();
	exports.default = function(_super) {
		__extends(ClassName, _super);
		function ClassName(opts) {
			var _this = _super.call(this, opts) || this;
			_this.type = types_1.CLASS;
			_this._constructed = true;
			return _this;
		}
		Object.defineProperty(ClassName.prototype, "value", {
			get: function() {
				return this._value;
			},
			set: function(v) {
				if (this._constructed) {
					var escaped = (0, cssesc_1.default)(v, { isIdentifier: true });
					if (escaped !== v) {
						(0, util_1.ensureObject)(this, "raws");
						this.raws.value = escaped;
					} else if (this.raws) delete this.raws.value;
				}
				this._value = v;
			},
			enumerable: false,
			configurable: true
		});
		ClassName.prototype.valueToString = function() {
			return "." + _super.prototype.valueToString.call(this);
		};
		return ClassName;
	}(node_1.default);
}));
// node_modules/postcss-selector-parser/dist/selectors/comment.js
var require_comment = require_assets.__commonJSMin(((exports, module, this$16) => {
	var __extends = this$16 && this$16.__extends || (function() {
		var extendStatics = function(d, b) {
			extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d, b) {
				d.__proto__ = b;
			} || function(d, b) {
				for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p];
			};
			return extendStatics(d, b);
		};
		return function(d, b) {
			if (typeof b !== "function" && b !== null) throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
			extendStatics(d, b);
			function __() {
				this.constructor = d;
			}
			d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
		};
	})();
	var __importDefault = this$16 && this$16.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var node_1 = __importDefault(require_node());
	var types_1 = require_types();
	exports.default = function(_super) {
		__extends(Comment, _super);
		function Comment(opts) {
			var _this = _super.call(this, opts) || this;
			_this.type = types_1.COMMENT;
			return _this;
		}
		return Comment;
	}(node_1.default);
}));
// node_modules/postcss-selector-parser/dist/selectors/id.js
var require_id = require_assets.__commonJSMin(((exports, module, this$15) => {
	var __extends = this$15 && this$15.__extends || (function() {
		var extendStatics = function(d, b) {
			extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d, b) {
				d.__proto__ = b;
			} || function(d, b) {
				for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p];
			};
			return extendStatics(d, b);
		};
		return function(d, b) {
			if (typeof b !== "function" && b !== null) throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
			extendStatics(d, b);
			function __() {
				this.constructor = d;
			}
			d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
		};
	})();
	var __importDefault = this$15 && this$15.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var node_1 = __importDefault(require_node());
	var types_1 = require_types();
	exports.default = function(_super) {
		__extends(ID, _super);
		function ID(opts) {
			var _this = _super.call(this, opts) || this;
			_this.type = types_1.ID;
			return _this;
		}
		ID.prototype.valueToString = function() {
			return "#" + _super.prototype.valueToString.call(this);
		};
		return ID;
	}(node_1.default);
}));
// node_modules/postcss-selector-parser/dist/selectors/namespace.js
var require_namespace = require_assets.__commonJSMin(((exports, module, this$14) => {
	var __extends = this$14 && this$14.__extends || (function() {
		var extendStatics = function(d, b) {
			extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d, b) {
				d.__proto__ = b;
			} || function(d, b) {
				for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p];
			};
			return extendStatics(d, b);
		};
		return function(d, b) {
			if (typeof b !== "function" && b !== null) throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
			extendStatics(d, b);
			function __() {
				this.constructor = d;
			}
			d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
		};
	})();
	var __importDefault = this$14 && this$14.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var cssesc_1 = __importDefault(require_cssesc());
	var util_1 = require_util();
	exports.default = function(_super) {
		__extends(Namespace, _super);
		function Namespace() {
			return _super !== null && _super.apply(this, arguments) || this;
		}
		Object.defineProperty(Namespace.prototype, "namespace", {
			get: function() {
				return this._namespace;
			},
			set: function(namespace) {
				if (namespace === true || namespace === "*" || namespace === "&") {
					this._namespace = namespace;
					if (this.raws) delete this.raws.namespace;
					return;
				}
				var escaped = (0, cssesc_1.default)(namespace, { isIdentifier: true });
				this._namespace = namespace;
				if (escaped !== namespace) {
					(0, util_1.ensureObject)(this, "raws");
					this.raws.namespace = escaped;
				} else if (this.raws) delete this.raws.namespace;
			},
			enumerable: false,
			configurable: true
		});
		Object.defineProperty(Namespace.prototype, "ns", {
			get: function() {
				return this._namespace;
			},
			set: function(namespace) {
				this.namespace = namespace;
			},
			enumerable: false,
			configurable: true
		});
		Object.defineProperty(Namespace.prototype, "namespaceString", {
			get: function() {
				if (this.namespace) {
					var ns = this.stringifyProperty("namespace");
					if (ns === true) return "";
					else return ns;
				} else return "";
			},
			enumerable: false,
			configurable: true
		});
		Namespace.prototype.qualifiedName = function(value) {
			if (this.namespace) return "".concat(this.namespaceString, "|").concat(value);
			else return value;
		};
		Namespace.prototype.valueToString = function() {
			return this.qualifiedName(_super.prototype.valueToString.call(this));
		};
		return Namespace;
	}(__importDefault(require_node()).default);
}));
// node_modules/postcss-selector-parser/dist/selectors/tag.js
var require_tag = require_assets.__commonJSMin(((exports, module, this$13) => {
	var __extends = this$13 && this$13.__extends || (function() {
		var extendStatics = function(d, b) {
			extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d, b) {
				d.__proto__ = b;
			} || function(d, b) {
				for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p];
			};
			return extendStatics(d, b);
		};
		return function(d, b) {
			if (typeof b !== "function" && b !== null) throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
			extendStatics(d, b);
			function __() {
				this.constructor = d;
			}
			d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
		};
	})();
	var __importDefault = this$13 && this$13.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var namespace_1 = __importDefault(require_namespace());
	var types_1 = require_types();
	exports.default = function(_super) {
		__extends(Tag, _super);
		function Tag(opts) {
			var _this = _super.call(this, opts) || this;
			_this.type = types_1.TAG;
			return _this;
		}
		return Tag;
	}(namespace_1.default);
}));
// node_modules/postcss-selector-parser/dist/selectors/string.js
var require_string = require_assets.__commonJSMin(((exports, module, this$12) => {
	var __extends = this$12 && this$12.__extends || (function() {
		var extendStatics = function(d, b) {
			extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d, b) {
				d.__proto__ = b;
			} || function(d, b) {
				for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p];
			};
			return extendStatics(d, b);
		};
		return function(d, b) {
			if (typeof b !== "function" && b !== null) throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
			extendStatics(d, b);
			function __() {
				this.constructor = d;
			}
			d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
		};
	})();
	var __importDefault = this$12 && this$12.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var node_1 = __importDefault(require_node());
	var types_1 = require_types();
	var String = function(_super) {
		__extends(String, _super);
		function String(opts) {
			var _this = _super.call(this, opts) || this;
			_this.type = types_1.STRING;
			return _this;
		}
		return String;
	}(node_1.default);
	exports.default = String;
}));
// node_modules/postcss-selector-parser/dist/selectors/pseudo.js
var require_pseudo = require_assets.__commonJSMin(((exports, module, this$11) => {
	var __extends = this$11 && this$11.__extends || (function() {
		var extendStatics = function(d, b) {
			extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d, b) {
				d.__proto__ = b;
			} || function(d, b) {
				for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p];
			};
			return extendStatics(d, b);
		};
		return function(d, b) {
			if (typeof b !== "function" && b !== null) throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
			extendStatics(d, b);
			function __() {
				this.constructor = d;
			}
			d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
		};
	})();
	var __importDefault = this$11 && this$11.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var container_1 = __importDefault(require_container());
	var types_1 = require_types();
	exports.default = function(_super) {
		__extends(Pseudo, _super);
		function Pseudo(opts) {
			var _this = _super.call(this, opts) || this;
			_this.type = types_1.PSEUDO;
			return _this;
		}
		Pseudo.prototype._stringify = function(options, depth, max) {
			var _this = this;
			if (depth >= max) throw new Error("Cannot serialize selector: nesting depth exceeds the maximum of ".concat(max, "."));
			var params = this.length ? "(" + this.map(function(child) {
				return _this._stringifyChild(child, options, depth + 1, max);
			}).join(",") + ")" : "";
			return [
				this.rawSpaceBefore,
				this.stringifyProperty("value"),
				params,
				this.rawSpaceAfter
			].join("");
		};
		return Pseudo;
	}(container_1.default);
}));
// node_modules/postcss-selector-parser/dist/selectors/attribute.js
var require_attribute = require_assets.__commonJSMin(((exports, module, this$10) => {
	var __extends = this$10 && this$10.__extends || (function() {
		var extendStatics = function(d, b) {
			extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d, b) {
				d.__proto__ = b;
			} || function(d, b) {
				for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p];
			};
			return extendStatics(d, b);
		};
		return function(d, b) {
			if (typeof b !== "function" && b !== null) throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
			extendStatics(d, b);
			function __() {
				this.constructor = d;
			}
			d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
		};
	})();
	var __importDefault = this$10 && this$10.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	var _a;
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.unescapeValue = unescapeValue;
	var cssesc_1 = __importDefault(require_cssesc());
	var unesc_1 = __importDefault(require_unesc());
	var namespace_1 = __importDefault(require_namespace());
	var types_1 = require_types();
	var deprecate = require_node$1();
	var WRAPPED_IN_QUOTES = /^('|")([^]*)\1$/;
	var warnOfDeprecatedValueAssignment = deprecate(function() {}, "Assigning an attribute a value containing characters that might need to be escaped is deprecated. Call attribute.setValue() instead.");
	var warnOfDeprecatedQuotedAssignment = deprecate(function() {}, "Assigning attr.quoted is deprecated and has no effect. Assign to attr.quoteMark instead.");
	var warnOfDeprecatedConstructor = deprecate(function() {}, "Constructing an Attribute selector with a value without specifying quoteMark is deprecated. Note: The value should be unescaped now.");
	function unescapeValue(value) {
		var deprecatedUsage = false;
		var quoteMark = null;
		var unescaped = value;
		var m = unescaped.match(WRAPPED_IN_QUOTES);
		if (m) {
			quoteMark = m[1];
			unescaped = m[2];
		}
		unescaped = (0, unesc_1.default)(unescaped);
		if (unescaped !== value) deprecatedUsage = true;
		return {
			deprecatedUsage,
			unescaped,
			quoteMark
		};
	}
	function handleDeprecatedContructorOpts(opts) {
		if (opts.quoteMark !== void 0) return opts;
		if (opts.value === void 0) return opts;
		warnOfDeprecatedConstructor();
		var _a = unescapeValue(opts.value), quoteMark = _a.quoteMark, unescaped = _a.unescaped;
		if (!opts.raws) opts.raws = {};
		if (opts.raws.value === void 0) opts.raws.value = opts.value;
		opts.value = unescaped;
		opts.quoteMark = quoteMark;
		return opts;
	}
	exports.default = function(_super) {
		__extends(Attribute, _super);
		function Attribute(opts) {
			if (opts === void 0) opts = {};
			var _this = _super.call(this, handleDeprecatedContructorOpts(opts)) || this;
			_this.type = types_1.ATTRIBUTE;
			_this.raws = _this.raws || {};
			Object.defineProperty(_this.raws, "unquoted", {
				get: deprecate(function() {
					return _this.value;
				}, "attr.raws.unquoted is deprecated. Call attr.value instead."),
				set: deprecate(function() {
					return _this.value;
				}, "Setting attr.raws.unquoted is deprecated and has no effect. attr.value is unescaped by default now.")
			});
			_this._constructed = true;
			return _this;
		}
		Attribute.prototype.getQuotedValue = function(options) {
			if (options === void 0) options = {};
			var cssescopts = CSSESC_QUOTE_OPTIONS[this._determineQuoteMark(options)];
			return (0, cssesc_1.default)(this._value, cssescopts);
		};
		Attribute.prototype._determineQuoteMark = function(options) {
			return options.smart ? this.smartQuoteMark(options) : this.preferredQuoteMark(options);
		};
		Attribute.prototype.setValue = function(value, options) {
			if (options === void 0) options = {};
			this._value = value;
			this._quoteMark = this._determineQuoteMark(options);
			this._syncRawValue();
		};
		Attribute.prototype.smartQuoteMark = function(options) {
			var v = this.value;
			var numSingleQuotes = v.replace(/[^']/g, "").length;
			var numDoubleQuotes = v.replace(/[^"]/g, "").length;
			if (numSingleQuotes + numDoubleQuotes === 0) {
				var escaped = (0, cssesc_1.default)(v, { isIdentifier: true });
				if (escaped === v) return Attribute.NO_QUOTE;
				else {
					var pref = this.preferredQuoteMark(options);
					if (pref === Attribute.NO_QUOTE) {
						var quote = this.quoteMark || options.quoteMark || Attribute.DOUBLE_QUOTE;
						var opts = CSSESC_QUOTE_OPTIONS[quote];
						if ((0, cssesc_1.default)(v, opts).length < escaped.length) return quote;
					}
					return pref;
				}
			} else if (numDoubleQuotes === numSingleQuotes) return this.preferredQuoteMark(options);
			else if (numDoubleQuotes < numSingleQuotes) return Attribute.DOUBLE_QUOTE;
			else return Attribute.SINGLE_QUOTE;
		};
		Attribute.prototype.preferredQuoteMark = function(options) {
			var quoteMark = options.preferCurrentQuoteMark ? this.quoteMark : options.quoteMark;
			if (quoteMark === void 0) quoteMark = options.preferCurrentQuoteMark ? options.quoteMark : this.quoteMark;
			if (quoteMark === void 0) quoteMark = Attribute.DOUBLE_QUOTE;
			return quoteMark;
		};
		Object.defineProperty(Attribute.prototype, "quoted", {
			get: function() {
				var qm = this.quoteMark;
				return qm === "'" || qm === "\"";
			},
			set: function(value) {
				warnOfDeprecatedQuotedAssignment();
			},
			enumerable: false,
			configurable: true
		});
		Object.defineProperty(Attribute.prototype, "quoteMark", {
			get: function() {
				return this._quoteMark;
			},
			set: function(quoteMark) {
				if (!this._constructed) {
					this._quoteMark = quoteMark;
					return;
				}
				if (this._quoteMark !== quoteMark) {
					this._quoteMark = quoteMark;
					this._syncRawValue();
				}
			},
			enumerable: false,
			configurable: true
		});
		Attribute.prototype._syncRawValue = function() {
			var rawValue = (0, cssesc_1.default)(this._value, CSSESC_QUOTE_OPTIONS[this.quoteMark]);
			if (rawValue === this._value) {
				if (this.raws) delete this.raws.value;
			} else this.raws.value = rawValue;
		};
		Object.defineProperty(Attribute.prototype, "qualifiedAttribute", {
			get: function() {
				return this.qualifiedName(this.raws.attribute || this.attribute);
			},
			enumerable: false,
			configurable: true
		});
		Object.defineProperty(Attribute.prototype, "insensitiveFlag", {
			get: function() {
				return this.insensitive ? "i" : "";
			},
			enumerable: false,
			configurable: true
		});
		Object.defineProperty(Attribute.prototype, "sensitiveFlag", {
			get: function() {
				return this.sensitive ? "s" : "";
			},
			enumerable: false,
			configurable: true
		});
		Object.defineProperty(Attribute.prototype, "value", {
			get: function() {
				return this._value;
			},
			set: function(v) {
				if (this._constructed) {
					var _a = unescapeValue(v), deprecatedUsage = _a.deprecatedUsage, unescaped = _a.unescaped, quoteMark = _a.quoteMark;
					if (deprecatedUsage) warnOfDeprecatedValueAssignment();
					if (unescaped === this._value && quoteMark === this._quoteMark) return;
					this._value = unescaped;
					this._quoteMark = quoteMark;
					this._syncRawValue();
				} else this._value = v;
			},
			enumerable: false,
			configurable: true
		});
		Object.defineProperty(Attribute.prototype, "insensitive", {
			get: function() {
				return this._insensitive;
			},
			set: function(insensitive) {
				if (insensitive) this.sensitive = false;
				else if (this.raws && (this.raws.insensitiveFlag === "I" || this.raws.insensitiveFlag === "i")) this.raws.insensitiveFlag = void 0;
				this._insensitive = insensitive;
			},
			enumerable: false,
			configurable: true
		});
		Object.defineProperty(Attribute.prototype, "sensitive", {
			get: function() {
				return this._sensitive;
			},
			set: function(sensitive) {
				if (sensitive) this.insensitive = false;
				else if (this.raws && (this.raws.sensitiveFlag === "S" || this.raws.sensitiveFlag === "s")) this.raws.sensitiveFlag = void 0;
				this._sensitive = sensitive;
			},
			enumerable: false,
			configurable: true
		});
		Object.defineProperty(Attribute.prototype, "attribute", {
			get: function() {
				return this._attribute;
			},
			set: function(name) {
				this._handleEscapes("attribute", name);
				this._attribute = name;
			},
			enumerable: false,
			configurable: true
		});
		Attribute.prototype._handleEscapes = function(prop, value) {
			if (this._constructed) {
				var escaped = (0, cssesc_1.default)(value, { isIdentifier: true });
				if (escaped !== value) this.raws[prop] = escaped;
				else delete this.raws[prop];
			}
		};
		Attribute.prototype._spacesFor = function(name) {
			var attrSpaces = {
				before: "",
				after: ""
			};
			var spaces = this.spaces[name] || {};
			var rawSpaces = this.raws.spaces && this.raws.spaces[name] || {};
			return Object.assign(attrSpaces, spaces, rawSpaces);
		};
		Attribute.prototype._stringFor = function(name, spaceName, concat) {
			if (spaceName === void 0) spaceName = name;
			if (concat === void 0) concat = defaultAttrConcat;
			var attrSpaces = this._spacesFor(spaceName);
			return concat(this.stringifyProperty(name), attrSpaces);
		};
		Attribute.prototype.offsetOf = function(name) {
			var count = 1;
			var attributeSpaces = this._spacesFor("attribute");
			count += attributeSpaces.before.length;
			if (name === "namespace" || name === "ns") return this.namespace ? count : -1;
			if (name === "attributeNS") return count;
			count += this.namespaceString.length;
			if (this.namespace) count += 1;
			if (name === "attribute") return count;
			count += this.stringifyProperty("attribute").length;
			count += attributeSpaces.after.length;
			var operatorSpaces = this._spacesFor("operator");
			count += operatorSpaces.before.length;
			var operator = this.stringifyProperty("operator");
			if (name === "operator") return operator ? count : -1;
			count += operator.length;
			count += operatorSpaces.after.length;
			var valueSpaces = this._spacesFor("value");
			count += valueSpaces.before.length;
			var value = this.stringifyProperty("value");
			if (name === "value") return value ? count : -1;
			count += value.length;
			count += valueSpaces.after.length;
			var insensitiveSpaces = this._spacesFor("insensitive");
			count += insensitiveSpaces.before.length;
			if (name === "insensitive") return this.insensitive ? count : -1;
			if (name === "sensitive") return this.sensitive ? count : -1;
			return -1;
		};
		Attribute.prototype.toString = function() {
			var _this = this;
			var selector = [this.rawSpaceBefore, "["];
			selector.push(this._stringFor("qualifiedAttribute", "attribute"));
			if (this.operator && (this.value || this.value === "")) {
				selector.push(this._stringFor("operator"));
				selector.push(this._stringFor("value"));
				var flagProperty = this.sensitive ? "sensitiveFlag" : "insensitiveFlag";
				selector.push(this._stringFor(flagProperty, "insensitive", function(attrValue, attrSpaces) {
					if (attrValue.length > 0 && !_this.quoted && attrSpaces.before.length === 0 && !(_this.spaces.value && _this.spaces.value.after)) attrSpaces.before = " ";
					return defaultAttrConcat(attrValue, attrSpaces);
				}));
			}
			selector.push("]");
			selector.push(this.rawSpaceAfter);
			return selector.join("");
		};
		Attribute.NO_QUOTE = null;
		Attribute.SINGLE_QUOTE = "'";
		Attribute.DOUBLE_QUOTE = "\"";
		return Attribute;
	}(namespace_1.default);
	var CSSESC_QUOTE_OPTIONS = (_a = {
		"'": {
			quotes: "single",
			wrap: true
		},
		"\"": {
			quotes: "double",
			wrap: true
		}
	}, _a[null] = { isIdentifier: true }, _a);
	function defaultAttrConcat(attrValue, attrSpaces) {
		return "".concat(attrSpaces.before).concat(attrValue).concat(attrSpaces.after);
	}
}));
// node_modules/postcss-selector-parser/dist/selectors/universal.js
var require_universal = require_assets.__commonJSMin(((exports, module, this$9) => {
	var __extends = this$9 && this$9.__extends || (function() {
		var extendStatics = function(d, b) {
			extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d, b) {
				d.__proto__ = b;
			} || function(d, b) {
				for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p];
			};
			return extendStatics(d, b);
		};
		return function(d, b) {
			if (typeof b !== "function" && b !== null) throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
			extendStatics(d, b);
			function __() {
				this.constructor = d;
			}
			d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
		};
	})();
	var __importDefault = this$9 && this$9.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var namespace_1 = __importDefault(require_namespace());
	var types_1 = require_types();
	exports.default = function(_super) {
		__extends(Universal, _super);
		function Universal(opts) {
			var _this = _super.call(this, opts) || this;
			_this.type = types_1.UNIVERSAL;
			_this.value = "*";
			return _this;
		}
		return Universal;
	}(namespace_1.default);
}));
// node_modules/postcss-selector-parser/dist/selectors/combinator.js
var require_combinator = require_assets.__commonJSMin(((exports, module, this$8) => {
	var __extends = this$8 && this$8.__extends || (function() {
		var extendStatics = function(d, b) {
			extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d, b) {
				d.__proto__ = b;
			} || function(d, b) {
				for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p];
			};
			return extendStatics(d, b);
		};
		return function(d, b) {
			if (typeof b !== "function" && b !== null) throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
			extendStatics(d, b);
			function __() {
				this.constructor = d;
			}
			d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
		};
	})();
	var __importDefault = this$8 && this$8.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var node_1 = __importDefault(require_node());
	var types_1 = require_types();
	exports.default = function(_super) {
		__extends(Combinator, _super);
		function Combinator(opts) {
			var _this = _super.call(this, opts) || this;
			_this.type = types_1.COMBINATOR;
			_this._constructed = true;
			return _this;
		}
		Object.defineProperty(Combinator.prototype, "value", {
			get: function() {
				return this._value;
			},
			set: function(value) {
				if (this._constructed && this.raws) delete this.raws.value;
				this._value = value;
			},
			enumerable: false,
			configurable: true
		});
		return Combinator;
	}(node_1.default);
}));
// node_modules/postcss-selector-parser/dist/selectors/nesting.js
var require_nesting = require_assets.__commonJSMin(((exports, module, this$7) => {
	var __extends = this$7 && this$7.__extends || (function() {
		var extendStatics = function(d, b) {
			extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d, b) {
				d.__proto__ = b;
			} || function(d, b) {
				for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p];
			};
			return extendStatics(d, b);
		};
		return function(d, b) {
			if (typeof b !== "function" && b !== null) throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
			extendStatics(d, b);
			function __() {
				this.constructor = d;
			}
			d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
		};
	})();
	var __importDefault = this$7 && this$7.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var node_1 = __importDefault(require_node());
	var types_1 = require_types();
	exports.default = function(_super) {
		__extends(Nesting, _super);
		function Nesting(opts) {
			var _this = _super.call(this, opts) || this;
			_this.type = types_1.NESTING;
			_this.value = "&";
			return _this;
		}
		return Nesting;
	}(node_1.default);
}));
// node_modules/postcss-selector-parser/dist/sortAscending.js
var require_sortAscending = require_assets.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.default = sortAscending;
	function sortAscending(list) {
		return list.sort(function(a, b) {
			return a - b;
		});
	}
}));
// node_modules/postcss-selector-parser/dist/tokenTypes.js
var require_tokenTypes = require_assets.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.combinator = exports.word = exports.comment = exports.str = exports.tab = exports.newline = exports.feed = exports.cr = exports.backslash = exports.bang = exports.slash = exports.doubleQuote = exports.singleQuote = exports.space = exports.greaterThan = exports.pipe = exports.equals = exports.plus = exports.caret = exports.tilde = exports.dollar = exports.closeSquare = exports.openSquare = exports.closeParenthesis = exports.openParenthesis = exports.semicolon = exports.colon = exports.comma = exports.at = exports.asterisk = exports.ampersand = void 0;
	exports.ampersand = 38;
	exports.asterisk = 42;
	exports.at = 64;
	exports.comma = 44;
	exports.colon = 58;
	exports.semicolon = 59;
	exports.openParenthesis = 40;
	exports.closeParenthesis = 41;
	exports.openSquare = 91;
	exports.closeSquare = 93;
	exports.dollar = 36;
	exports.tilde = 126;
	exports.caret = 94;
	exports.plus = 43;
	exports.equals = 61;
	exports.pipe = 124;
	exports.greaterThan = 62;
	exports.space = 32;
	exports.singleQuote = 39;
	exports.doubleQuote = 34;
	exports.slash = 47;
	exports.bang = 33;
	exports.backslash = 92;
	exports.cr = 13;
	exports.feed = 12;
	exports.newline = 10;
	exports.tab = 9;
	exports.str = exports.singleQuote;
	exports.comment = -1;
	exports.word = -2;
	exports.combinator = -3;
}));
// node_modules/postcss-selector-parser/dist/tokenize.js
var require_tokenize = require_assets.__commonJSMin(((exports, module, this$6) => {
	var __createBinding = this$6 && this$6.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __setModuleDefault = this$6 && this$6.__setModuleDefault || (Object.create ? (function(o, v) {
		Object.defineProperty(o, "default", {
			enumerable: true,
			value: v
		});
	}) : function(o, v) {
		o["default"] = v;
	});
	var __importStar = this$6 && this$6.__importStar || (function() {
		var ownKeys = function(o) {
			ownKeys = Object.getOwnPropertyNames || function(o) {
				var ar = [];
				for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
				return ar;
			};
			return ownKeys(o);
		};
		return function(mod) {
			if (mod && mod.__esModule) return mod;
			var result = {};
			if (mod != null) {
				for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
			}
			__setModuleDefault(result, mod);
			return result;
		};
	})();
	var _a;
	var _b;
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.FIELDS = void 0;
	exports.default = tokenize;
	var t = __importStar(require_tokenTypes());
	var unescapable = (_a = {}, _a[t.tab] = true, _a[t.newline] = true, _a[t.cr] = true, _a[t.feed] = true, _a);
	var wordDelimiters = (_b = {}, _b[t.space] = true, _b[t.tab] = true, _b[t.newline] = true, _b[t.cr] = true, _b[t.feed] = true, _b[t.ampersand] = true, _b[t.asterisk] = true, _b[t.bang] = true, _b[t.comma] = true, _b[t.colon] = true, _b[t.semicolon] = true, _b[t.openParenthesis] = true, _b[t.closeParenthesis] = true, _b[t.openSquare] = true, _b[t.closeSquare] = true, _b[t.singleQuote] = true, _b[t.doubleQuote] = true, _b[t.plus] = true, _b[t.pipe] = true, _b[t.tilde] = true, _b[t.greaterThan] = true, _b[t.equals] = true, _b[t.dollar] = true, _b[t.caret] = true, _b[t.slash] = true, _b);
	var hex = {};
	var hexChars = "0123456789abcdefABCDEF";
	for (var i = 0; i < hexChars.length; i++) hex[hexChars.charCodeAt(i)] = true;
	function consumeWord(css, start) {
		var next = start;
		var code;
		do {
			code = css.charCodeAt(next);
			if (wordDelimiters[code]) return next - 1;
			else if (code === t.backslash) next = consumeEscape(css, next) + 1;
			else next++;
		} while (next < css.length);
		return next - 1;
	}
	function consumeEscape(css, start) {
		var next = start;
		var code = css.charCodeAt(next + 1);
		if (unescapable[code]) {} else if (hex[code]) {
			var hexDigits = 0;
			do {
				next++;
				hexDigits++;
				code = css.charCodeAt(next + 1);
			} while (hex[code] && hexDigits < 6);
			if (hexDigits < 6 && code === t.space) next++;
		} else next++;
		return next;
	}
	exports.FIELDS = {
		TYPE: 0,
		START_LINE: 1,
		START_COL: 2,
		END_LINE: 3,
		END_COL: 4,
		START_POS: 5,
		END_POS: 6
	};
	function tokenize(input) {
		var tokens = [];
		var css = input.css.valueOf();
		var length = css.length;
		var offset = -1;
		var line = 1;
		var start = 0;
		var end = 0;
		var code, content, endColumn, endLine, escaped, escapePos, last, lines, next, nextLine, nextOffset, quote, tokenType;
		function unclosed(what, fix) {
			if (input.safe) {
				css += fix;
				next = css.length - 1;
			} else throw input.error("Unclosed " + what, line, start - offset, start);
		}
		while (start < length) {
			code = css.charCodeAt(start);
			if (code === t.newline) {
				offset = start;
				line += 1;
			}
			switch (code) {
				case t.space:
				case t.tab:
				case t.newline:
				case t.cr:
				case t.feed:
					next = start;
					do {
						next += 1;
						code = css.charCodeAt(next);
						if (code === t.newline) {
							offset = next;
							line += 1;
						}
					} while (code === t.space || code === t.newline || code === t.tab || code === t.cr || code === t.feed);
					tokenType = t.space;
					endLine = line;
					endColumn = next - offset - 1;
					end = next;
					break;
				case t.plus:
				case t.greaterThan:
				case t.tilde:
				case t.pipe:
					next = start;
					do {
						next += 1;
						code = css.charCodeAt(next);
					} while (code === t.plus || code === t.greaterThan || code === t.tilde || code === t.pipe);
					tokenType = t.combinator;
					endLine = line;
					endColumn = start - offset;
					end = next;
					break;
				case t.asterisk:
				case t.ampersand:
				case t.bang:
				case t.comma:
				case t.equals:
				case t.dollar:
				case t.caret:
				case t.openSquare:
				case t.closeSquare:
				case t.colon:
				case t.semicolon:
				case t.openParenthesis:
				case t.closeParenthesis:
					next = start;
					tokenType = code;
					endLine = line;
					endColumn = start - offset;
					end = next + 1;
					break;
				case t.singleQuote:
				case t.doubleQuote:
					quote = code === t.singleQuote ? "'" : "\"";
					next = start;
					do {
						escaped = false;
						next = css.indexOf(quote, next + 1);
						if (next === -1) unclosed("quote", quote);
						escapePos = next;
						while (css.charCodeAt(escapePos - 1) === t.backslash) {
							escapePos -= 1;
							escaped = !escaped;
						}
					} while (escaped);
					tokenType = t.str;
					endLine = line;
					endColumn = start - offset;
					end = next + 1;
					break;
				default:
					if (code === t.slash && css.charCodeAt(start + 1) === t.asterisk) {
						next = css.indexOf("*/", start + 2) + 1;
						if (next === 0) unclosed("comment", "*/");
						content = css.slice(start, next + 1);
						lines = content.split("\n");
						last = lines.length - 1;
						if (last > 0) {
							nextLine = line + last;
							nextOffset = next - lines[last].length;
						} else {
							nextLine = line;
							nextOffset = offset;
						}
						tokenType = t.comment;
						line = nextLine;
						endLine = nextLine;
						endColumn = next - nextOffset;
					} else if (code === t.slash) {
						next = start;
						tokenType = code;
						endLine = line;
						endColumn = start - offset;
						end = next + 1;
					} else {
						next = consumeWord(css, start);
						tokenType = t.word;
						endLine = line;
						endColumn = next - offset;
					}
					end = next + 1;
			}
			tokens.push([
				tokenType,
				line,
				start - offset,
				endLine,
				endColumn,
				start,
				end
			]);
			if (nextOffset) {
				offset = nextOffset;
				nextOffset = null;
			}
			start = end;
		}
		return tokens;
	}
}));
// node_modules/postcss-selector-parser/dist/parser.js
var require_parser = require_assets.__commonJSMin(((exports, module, this$5) => {
	var __assign = this$5 && this$5.__assign || function() {
		__assign = Object.assign || function(t) {
			for (var s, i = 1, n = arguments.length; i < n; i++) {
				s = arguments[i];
				for (var p in s) if (Object.prototype.hasOwnProperty.call(s, p)) t[p] = s[p];
			}
			return t;
		};
		return __assign.apply(this, arguments);
	};
	var __createBinding = this$5 && this$5.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __setModuleDefault = this$5 && this$5.__setModuleDefault || (Object.create ? (function(o, v) {
		Object.defineProperty(o, "default", {
			enumerable: true,
			value: v
		});
	}) : function(o, v) {
		o["default"] = v;
	});
	var __importStar = this$5 && this$5.__importStar || (function() {
		var ownKeys = function(o) {
			ownKeys = Object.getOwnPropertyNames || function(o) {
				var ar = [];
				for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
				return ar;
			};
			return ownKeys(o);
		};
		return function(mod) {
			if (mod && mod.__esModule) return mod;
			var result = {};
			if (mod != null) {
				for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
			}
			__setModuleDefault(result, mod);
			return result;
		};
	})();
	var __read = this$5 && this$5.__read || function(o, n) {
		var m = typeof Symbol === "function" && o[Symbol.iterator];
		if (!m) return o;
		var i = m.call(o), r, ar = [], e;
		try {
			while ((n === void 0 || n-- > 0) && !(r = i.next()).done) ar.push(r.value);
		} catch (error) {
			e = { error };
		} finally {
			try {
				if (r && !r.done && (m = i["return"])) m.call(i);
			} finally {
				if (e) throw e.error;
			}
		}
		return ar;
	};
	var __spreadArray = this$5 && this$5.__spreadArray || function(to, from, pack) {
		if (pack || arguments.length === 2) {
			for (var i = 0, l = from.length, ar; i < l; i++) if (ar || !(i in from)) {
				if (!ar) ar = Array.prototype.slice.call(from, 0, i);
				ar[i] = from[i];
			}
		}
		return to.concat(ar || Array.prototype.slice.call(from));
	};
	var __importDefault = this$5 && this$5.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	var _a;
	var _b;
	Object.defineProperty(exports, "__esModule", { value: true });
	var root_1 = __importDefault(require_root());
	var selector_1 = __importDefault(require_selector());
	var className_1 = __importDefault(require_className());
	var comment_1 = __importDefault(require_comment());
	var id_1 = __importDefault(require_id());
	var tag_1 = __importDefault(require_tag());
	var string_1 = __importDefault(require_string());
	var pseudo_1 = __importDefault(require_pseudo());
	var attribute_1 = __importStar(require_attribute());
	var universal_1 = __importDefault(require_universal());
	var combinator_1 = __importDefault(require_combinator());
	var nesting_1 = __importDefault(require_nesting());
	var sortAscending_1 = __importDefault(require_sortAscending());
	var tokenize_1 = __importStar(require_tokenize());
	var tokens = __importStar(require_tokenTypes());
	var types = __importStar(require_types());
	var util_1 = require_util();
	var WHITESPACE_TOKENS = (_a = {}, _a[tokens.space] = true, _a[tokens.cr] = true, _a[tokens.feed] = true, _a[tokens.newline] = true, _a[tokens.tab] = true, _a);
	var WHITESPACE_EQUIV_TOKENS = __assign(__assign({}, WHITESPACE_TOKENS), (_b = {}, _b[tokens.comment] = true, _b));
	function tokenStart(token) {
		return {
			line: token[tokenize_1.FIELDS.START_LINE],
			column: token[tokenize_1.FIELDS.START_COL]
		};
	}
	function tokenEnd(token) {
		return {
			line: token[tokenize_1.FIELDS.END_LINE],
			column: token[tokenize_1.FIELDS.END_COL]
		};
	}
	function getSource(startLine, startColumn, endLine, endColumn) {
		return {
			start: {
				line: startLine,
				column: startColumn
			},
			end: {
				line: endLine,
				column: endColumn
			}
		};
	}
	function getTokenSource(token) {
		return getSource(token[tokenize_1.FIELDS.START_LINE], token[tokenize_1.FIELDS.START_COL], token[tokenize_1.FIELDS.END_LINE], token[tokenize_1.FIELDS.END_COL]);
	}
	function getTokenSourceSpan(startToken, endToken) {
		if (!startToken) return;
		return getSource(startToken[tokenize_1.FIELDS.START_LINE], startToken[tokenize_1.FIELDS.START_COL], endToken[tokenize_1.FIELDS.END_LINE], endToken[tokenize_1.FIELDS.END_COL]);
	}
	function unescapeProp(node, prop) {
		var value = node[prop];
		if (typeof value !== "string") return;
		if (value.indexOf("\\") !== -1) {
			(0, util_1.ensureObject)(node, "raws");
			node[prop] = (0, util_1.unesc)(value);
			if (node.raws[prop] === void 0) node.raws[prop] = value;
		}
		return node;
	}
	function indexesOf(array, item) {
		var i = -1;
		var indexes = [];
		while ((i = array.indexOf(item, i + 1)) !== -1) indexes.push(i);
		return indexes;
	}
	function isEscaped(word, index) {
		var escapeStart = index;
		while (word[escapeStart - 1] === "\\") escapeStart--;
		return (index - escapeStart) % 2 === 1;
	}
	function insideInterpolation(text) {
		if (!text) return false;
		var open = text.lastIndexOf("{");
		if (open < 1 || text.indexOf("}", open) !== -1) return false;
		var prefix = text[open - 1];
		return prefix === "#" || prefix === "@";
	}
	function uniqs() {
		return Array.from(new Set(Array.prototype.concat.apply([], arguments)));
	}
	exports.default = function() {
		function Parser(rule, options) {
			if (options === void 0) options = {};
			this.rule = rule;
			this.options = Object.assign({
				lossy: false,
				safe: false
			}, options);
			this.position = 0;
			this.nestingDepth = 0;
			this.maxNestingDepth = (0, util_1.resolveMaxNestingDepth)(this.options.maxNestingDepth);
			this.commentPrefixes = new WeakMap();
			this.css = typeof this.rule === "string" ? this.rule : this.rule.selector;
			var maxInputLength = (0, util_1.resolveMaxInputLength)(this.options.maxInputLength);
			if (this.css && this.css.length > maxInputLength) throw this._errorGenerator()("Cannot parse selector: its length of ".concat(this.css.length, " exceeds the maximum of ").concat(maxInputLength, "."));
			this.tokens = (0, tokenize_1.default)({
				css: this.css,
				error: this._errorGenerator(),
				safe: this.options.safe
			});
			var rootSource = getTokenSourceSpan(this.tokens[0], this.tokens[this.tokens.length - 1]);
			this.root = new root_1.default({ source: rootSource });
			this.root.errorGenerator = this._errorGenerator();
			var selector = new selector_1.default({
				source: { start: {
					line: 1,
					column: 1
				} },
				sourceIndex: 0
			});
			this.root.append(selector);
			this.current = selector;
			this.loop();
		}
		Parser.prototype._errorGenerator = function() {
			var _this = this;
			return function(message, errorOptions) {
				if (typeof _this.rule === "string") return new Error(message);
				return _this.rule.error(message, errorOptions);
			};
		};
		Parser.prototype.namespaceSeparatorFollows = function(attr, pos) {
			var next = pos;
			while (attr[next] && attr[next][tokenize_1.FIELDS.TYPE] === tokens.space) next++;
			if (!attr[next] || this.content(attr[next]) !== "|") return false;
			next++;
			if (attr[next] && attr[next][tokenize_1.FIELDS.TYPE] === tokens.equals) return false;
			while (attr[next] && attr[next][tokenize_1.FIELDS.TYPE] === tokens.space) next++;
			return Boolean(attr[next]);
		};
		Parser.prototype.attribute = function() {
			var attr = [];
			var startingToken = this.currToken;
			this.position++;
			while (this.position < this.tokens.length && this.currToken[tokenize_1.FIELDS.TYPE] !== tokens.closeSquare) {
				attr.push(this.currToken);
				this.position++;
			}
			if (!this.currToken) return this.expected("closing square bracket", startingToken[tokenize_1.FIELDS.START_POS]);
			if (this.currToken[tokenize_1.FIELDS.TYPE] !== tokens.closeSquare) return this.expected("closing square bracket", this.currToken[tokenize_1.FIELDS.START_POS]);
			var len = attr.length;
			var node = {
				source: getSource(startingToken[1], startingToken[2], this.currToken[3], this.currToken[4]),
				sourceIndex: startingToken[tokenize_1.FIELDS.START_POS]
			};
			if (len === 1 && !~[tokens.word].indexOf(attr[0][tokenize_1.FIELDS.TYPE])) return this.expected("attribute", attr[0][tokenize_1.FIELDS.START_POS]);
			var pos = 0;
			var spaceBefore = "";
			var commentBefore = "";
			var lastAdded = null;
			var spaceAfterMeaningfulToken = false;
			var namespaceSpaces = null;
			while (pos < len) {
				var token = attr[pos];
				var content = this.content(token);
				var next = attr[pos + 1];
				switch (token[tokenize_1.FIELDS.TYPE]) {
					case tokens.space:
						spaceAfterMeaningfulToken = true;
						if (this.options.lossy) break;
						if (namespaceSpaces !== null) {
							namespaceSpaces += content;
							break;
						}
						if (lastAdded === "namespace") {
							(0, util_1.ensureObject)(node, "raws");
							node.raws.namespace = (node.raws.namespace || node.namespace) + content;
							break;
						}
						if (lastAdded) {
							(0, util_1.ensureObject)(node, "spaces", lastAdded);
							var prevContent = node.spaces[lastAdded].after || "";
							node.spaces[lastAdded].after = prevContent + content;
							var existingComment = (0, util_1.getProp)(node, "raws", "spaces", lastAdded, "after") || null;
							if (existingComment) node.raws.spaces[lastAdded].after = existingComment + content;
						} else {
							spaceBefore = spaceBefore + content;
							commentBefore = commentBefore + content;
						}
						break;
					case tokens.asterisk:
						if (next && next[tokenize_1.FIELDS.TYPE] === tokens.equals) {
							node.operator = content;
							lastAdded = "operator";
						} else if ((!node.namespace || lastAdded === "namespace" && !spaceAfterMeaningfulToken) && next) {
							node.namespace = (node.namespace || "") + content;
							var rawValue = (0, util_1.getProp)(node, "raws", "namespace") || null;
							if (rawValue) node.raws.namespace += content;
							if (spaceBefore) {
								(0, util_1.ensureObject)(node, "spaces", "attribute");
								node.spaces.attribute.before = spaceBefore;
								spaceBefore = "";
							}
							if (commentBefore) {
								(0, util_1.ensureObject)(node, "raws", "spaces", "attribute");
								node.raws.spaces.attribute.before = commentBefore;
								commentBefore = "";
							}
							lastAdded = "namespace";
						}
						spaceAfterMeaningfulToken = false;
						break;
					case tokens.dollar:
						if (lastAdded === "value") {
							var oldRawValue = (0, util_1.getProp)(node, "raws", "value");
							node.value += "$";
							if (oldRawValue) node.raws.value = oldRawValue + "$";
							break;
						}
						if (lastAdded === "attribute" && insideInterpolation(node.attribute) && !(next && next[tokenize_1.FIELDS.TYPE] === tokens.equals)) {
							var oldRawAttribute = (0, util_1.getProp)(node, "raws", "attribute");
							node.attribute = (node.attribute || "") + "$";
							if (oldRawAttribute) node.raws.attribute = oldRawAttribute + "$";
							lastAdded = "attribute";
							spaceAfterMeaningfulToken = false;
							break;
						}
					case tokens.caret:
						if (next && next[tokenize_1.FIELDS.TYPE] === tokens.equals) {
							node.operator = content;
							lastAdded = "operator";
						}
						spaceAfterMeaningfulToken = false;
						break;
					case tokens.combinator:
						if (content === "~" && next && next[tokenize_1.FIELDS.TYPE] === tokens.equals) {
							node.operator = content;
							lastAdded = "operator";
						}
						if (content !== "|") {
							spaceAfterMeaningfulToken = false;
							break;
						}
						if (next && next[tokenize_1.FIELDS.TYPE] === tokens.equals) {
							node.operator = content;
							lastAdded = "operator";
						} else if (!node.operator) {
							if (!node.namespace && !node.attribute) node.namespace = true;
							namespaceSpaces = "";
						}
						spaceAfterMeaningfulToken = false;
						break;
					case tokens.word:
						if (this.namespaceSeparatorFollows(attr, pos + 1) && !node.operator && !node.namespace) {
							node.namespace = content;
							lastAdded = "namespace";
						} else if (!node.attribute || lastAdded === "attribute" && !spaceAfterMeaningfulToken) {
							if (spaceBefore) {
								(0, util_1.ensureObject)(node, "spaces", "attribute");
								node.spaces.attribute.before = spaceBefore;
								spaceBefore = "";
							}
							if (commentBefore) {
								(0, util_1.ensureObject)(node, "raws", "spaces", "attribute");
								node.raws.spaces.attribute.before = commentBefore;
								commentBefore = "";
							}
							if (namespaceSpaces) {
								(0, util_1.ensureObject)(node, "raws");
								node.raws.attribute = namespaceSpaces + (node.raws.attribute || node.attribute || "");
							}
							namespaceSpaces = null;
							node.attribute = (node.attribute || "") + content;
							var rawValue = (0, util_1.getProp)(node, "raws", "attribute") || null;
							if (rawValue) node.raws.attribute += content;
							lastAdded = "attribute";
						} else if (!node.value && node.value !== "" || lastAdded === "value" && !(spaceAfterMeaningfulToken || node.quoteMark)) {
							var unescaped_1 = (0, util_1.unesc)(content);
							var oldRawValue = (0, util_1.getProp)(node, "raws", "value") || "";
							var oldValue = node.value || "";
							node.value = oldValue + unescaped_1;
							node.quoteMark = null;
							if (unescaped_1 !== content || oldRawValue) {
								(0, util_1.ensureObject)(node, "raws");
								node.raws.value = (oldRawValue || oldValue) + content;
							}
							lastAdded = "value";
						} else {
							var insensitive = content === "i" || content === "I";
							var sensitive = content === "s" || content === "S";
							if ((node.value || node.value === "") && (node.quoteMark || spaceAfterMeaningfulToken)) {
								node.insensitive = insensitive;
								node.sensitive = sensitive;
								if (sensitive) {
									if (content === "S") {
										(0, util_1.ensureObject)(node, "raws");
										node.raws.sensitiveFlag = content;
									}
								} else if (!insensitive || content === "I") {
									(0, util_1.ensureObject)(node, "raws");
									node.raws.insensitiveFlag = content;
								}
								lastAdded = "insensitive";
								if (spaceBefore) {
									(0, util_1.ensureObject)(node, "spaces", "insensitive");
									node.spaces.insensitive.before = spaceBefore;
									spaceBefore = "";
								}
								if (commentBefore) {
									(0, util_1.ensureObject)(node, "raws", "spaces", "insensitive");
									node.raws.spaces.insensitive.before = commentBefore;
									commentBefore = "";
								}
							} else if (node.value || node.value === "") {
								lastAdded = "value";
								node.value += content;
								if (node.raws.value) node.raws.value += content;
							}
						}
						spaceAfterMeaningfulToken = false;
						break;
					case tokens.str:
						if (!node.attribute || !node.operator) return this.error("Expected an attribute followed by an operator preceding the string.", { index: token[tokenize_1.FIELDS.START_POS] });
						var _a = (0, attribute_1.unescapeValue)(content), unescaped = _a.unescaped, quoteMark = _a.quoteMark;
						node.value = unescaped;
						node.quoteMark = quoteMark;
						lastAdded = "value";
						(0, util_1.ensureObject)(node, "raws");
						node.raws.value = content;
						spaceAfterMeaningfulToken = false;
						break;
					case tokens.equals:
						if (!node.attribute) return this.expected("attribute", token[tokenize_1.FIELDS.START_POS], content);
						if (node.value) return this.error("Unexpected \"=\" found; an operator was already defined.", { index: token[tokenize_1.FIELDS.START_POS] });
						node.operator = node.operator ? node.operator + content : content;
						lastAdded = "operator";
						spaceAfterMeaningfulToken = false;
						break;
					case tokens.comment:
						if (lastAdded) {
							if (spaceAfterMeaningfulToken || next && next[tokenize_1.FIELDS.TYPE] === tokens.space || lastAdded === "insensitive") {
								var lastComment = (0, util_1.getProp)(node, "spaces", lastAdded, "after") || "";
								var rawLastComment = (0, util_1.getProp)(node, "raws", "spaces", lastAdded, "after") || lastComment;
								(0, util_1.ensureObject)(node, "raws", "spaces", lastAdded);
								node.raws.spaces[lastAdded].after = rawLastComment + content;
							} else {
								var lastValue = node[lastAdded] || "";
								var rawLastValue = (0, util_1.getProp)(node, "raws", lastAdded) || lastValue;
								(0, util_1.ensureObject)(node, "raws");
								node.raws[lastAdded] = rawLastValue + content;
							}
						} else commentBefore = commentBefore + content;
						break;
					default: return this.error("Unexpected \"".concat(content, "\" found."), { index: token[tokenize_1.FIELDS.START_POS] });
				}
				pos++;
			}
			if (!node.attribute) return this.expected("attribute", startingToken[tokenize_1.FIELDS.START_POS]);
			unescapeProp(node, "attribute");
			unescapeProp(node, "namespace");
			this.newNode(new attribute_1.default(node));
			this.position++;
		};
		Parser.prototype.parseWhitespaceEquivalentTokens = function(stopPosition) {
			if (stopPosition < 0) stopPosition = this.tokens.length;
			var startPosition = this.position;
			var nodes = [];
			var space = "";
			var lastComment = void 0;
			do
				if (WHITESPACE_TOKENS[this.currToken[tokenize_1.FIELDS.TYPE]]) {
					if (!this.options.lossy) space += this.content();
				} else if (this.currToken[tokenize_1.FIELDS.TYPE] === tokens.comment) {
					var spaces = {};
					if (space) {
						spaces.before = space;
						space = "";
					}
					lastComment = new comment_1.default({
						value: this.content(),
						source: getTokenSource(this.currToken),
						sourceIndex: this.currToken[tokenize_1.FIELDS.START_POS],
						spaces
					});
					nodes.push(lastComment);
				}
			while (++this.position < stopPosition);
			if (space) {
				if (lastComment) lastComment.spaces.after = space;
				else if (!this.options.lossy) {
					var firstToken = this.tokens[startPosition];
					var lastToken = this.tokens[this.position - 1];
					nodes.push(new string_1.default({
						value: "",
						source: getSource(firstToken[tokenize_1.FIELDS.START_LINE], firstToken[tokenize_1.FIELDS.START_COL], lastToken[tokenize_1.FIELDS.END_LINE], lastToken[tokenize_1.FIELDS.END_COL]),
						sourceIndex: firstToken[tokenize_1.FIELDS.START_POS],
						spaces: {
							before: space,
							after: ""
						}
					}));
				}
			}
			return nodes;
		};
		Parser.prototype.convertWhitespaceNodesToSpace = function(nodes, requiredSpace) {
			var _this = this;
			if (requiredSpace === void 0) requiredSpace = false;
			var space = "";
			var rawSpace = "";
			nodes.forEach(function(n) {
				var spaceBefore = _this.lossySpace(n.spaces.before, requiredSpace);
				var rawSpaceBefore = _this.lossySpace(n.rawSpaceBefore, requiredSpace);
				space += spaceBefore + _this.lossySpace(n.spaces.after, requiredSpace && spaceBefore.length === 0);
				rawSpace += spaceBefore + n.value + _this.lossySpace(n.rawSpaceAfter, requiredSpace && rawSpaceBefore.length === 0);
			});
			if (rawSpace === space) rawSpace = void 0;
			return {
				space,
				rawSpace
			};
		};
		Parser.prototype.isNamedCombinator = function(position) {
			if (position === void 0) position = this.position;
			return this.tokens[position + 0] && this.tokens[position + 0][tokenize_1.FIELDS.TYPE] === tokens.slash && this.tokens[position + 1] && this.tokens[position + 1][tokenize_1.FIELDS.TYPE] === tokens.word && this.tokens[position + 2] && this.tokens[position + 2][tokenize_1.FIELDS.TYPE] === tokens.slash;
		};
		Parser.prototype.namedCombinator = function() {
			if (this.isNamedCombinator()) {
				var nameRaw = this.content(this.tokens[this.position + 1]);
				var name = (0, util_1.unesc)(nameRaw).toLowerCase();
				var raws = {};
				if (name !== nameRaw) raws.value = "/".concat(nameRaw, "/");
				var node = new combinator_1.default({
					value: "/".concat(name, "/"),
					source: getSource(this.currToken[tokenize_1.FIELDS.START_LINE], this.currToken[tokenize_1.FIELDS.START_COL], this.tokens[this.position + 2][tokenize_1.FIELDS.END_LINE], this.tokens[this.position + 2][tokenize_1.FIELDS.END_COL]),
					sourceIndex: this.currToken[tokenize_1.FIELDS.START_POS],
					raws
				});
				this.position = this.position + 3;
				return node;
			} else this.unexpected();
		};
		Parser.prototype.combinator = function() {
			var _this = this;
			if (this.content() === "|") return this.namespace();
			var nextSigTokenPos = this.locateNextMeaningfulToken(this.position);
			if (nextSigTokenPos < 0 || this.tokens[nextSigTokenPos][tokenize_1.FIELDS.TYPE] === tokens.comma || this.tokens[nextSigTokenPos][tokenize_1.FIELDS.TYPE] === tokens.closeParenthesis) {
				var nodes = this.parseWhitespaceEquivalentTokens(nextSigTokenPos);
				if (nodes.length > 0) {
					var last = this.current.last;
					if (last) {
						var _a = this.convertWhitespaceNodesToSpace(nodes), space = _a.space, rawSpace = _a.rawSpace;
						if (rawSpace !== void 0) last.rawSpaceAfter += rawSpace;
						last.spaces.after += space;
					} else nodes.forEach(function(n) {
						return _this.newNode(n);
					});
				}
				return;
			}
			var firstToken = this.currToken;
			var spaceOrDescendantSelectorNodes = void 0;
			if (nextSigTokenPos > this.position) spaceOrDescendantSelectorNodes = this.parseWhitespaceEquivalentTokens(nextSigTokenPos);
			var node;
			if (this.isNamedCombinator()) node = this.namedCombinator();
			else if (this.currToken[tokenize_1.FIELDS.TYPE] === tokens.combinator) {
				node = new combinator_1.default({
					value: this.content(),
					source: getTokenSource(this.currToken),
					sourceIndex: this.currToken[tokenize_1.FIELDS.START_POS]
				});
				this.position++;
			} else if (WHITESPACE_TOKENS[this.currToken[tokenize_1.FIELDS.TYPE]]) {} else if (!spaceOrDescendantSelectorNodes) this.unexpected();
			if (node) {
				if (spaceOrDescendantSelectorNodes) {
					var _b = this.convertWhitespaceNodesToSpace(spaceOrDescendantSelectorNodes), space = _b.space, rawSpace = _b.rawSpace;
					node.spaces.before = space;
					node.rawSpaceBefore = rawSpace;
				}
			} else {
				var _c = this.convertWhitespaceNodesToSpace(spaceOrDescendantSelectorNodes, true), space = _c.space, rawSpace = _c.rawSpace;
				if (!rawSpace) rawSpace = space;
				var spaces = {};
				var raws = { spaces: {} };
				if (space.endsWith(" ") && rawSpace.endsWith(" ")) {
					spaces.before = space.slice(0, space.length - 1);
					raws.spaces.before = rawSpace.slice(0, rawSpace.length - 1);
				} else if (space[0] === " " && rawSpace[0] === " ") {
					spaces.after = space.slice(1);
					raws.spaces.after = rawSpace.slice(1);
				} else raws.value = rawSpace;
				node = new combinator_1.default({
					value: " ",
					source: getTokenSourceSpan(firstToken, this.tokens[this.position - 1]),
					sourceIndex: firstToken[tokenize_1.FIELDS.START_POS],
					spaces,
					raws
				});
			}
			if (this.currToken && this.currToken[tokenize_1.FIELDS.TYPE] === tokens.space) {
				node.spaces.after = this.optionalSpace(this.content());
				this.position++;
			}
			return this.newNode(node);
		};
		Parser.prototype.flushPendingSpaces = function() {
			if (!this.spaces) return;
			var last = this.current.last;
			if (last) {
				last.spaces.after += this.spaces;
				this.spaces = "";
				return;
			}
			var token = this.currToken || this.prevToken;
			this.newNode(new string_1.default({
				value: "",
				source: token ? getTokenSource(token) : void 0,
				sourceIndex: token ? token[tokenize_1.FIELDS.START_POS] : 0
			}));
		};
		Parser.prototype.comma = function() {
			this.flushPendingSpaces();
			if (this.position === this.tokens.length - 1) {
				this.root.trailingComma = true;
				this.position++;
				return;
			}
			this.current._inferEndPosition();
			var selector = new selector_1.default({
				source: { start: tokenStart(this.tokens[this.position + 1]) },
				sourceIndex: this.tokens[this.position + 1][tokenize_1.FIELDS.START_POS]
			});
			this.current.parent.append(selector);
			this.current = selector;
			this.position++;
		};
		Parser.prototype.comment = function() {
			var current = this.currToken;
			this.newNode(new comment_1.default({
				value: this.content(),
				source: getTokenSource(current),
				sourceIndex: current[tokenize_1.FIELDS.START_POS]
			}));
			this.position++;
		};
		Parser.prototype.error = function(message, opts) {
			throw this.root.error(message, opts);
		};
		Parser.prototype.missingBackslash = function() {
			return this.error("Expected a backslash preceding the semicolon.", { index: this.currToken[tokenize_1.FIELDS.START_POS] });
		};
		Parser.prototype.missingParenthesis = function() {
			return this.expected("opening parenthesis", this.currToken[tokenize_1.FIELDS.START_POS]);
		};
		Parser.prototype.missingSquareBracket = function() {
			return this.expected("opening square bracket", this.currToken[tokenize_1.FIELDS.START_POS]);
		};
		Parser.prototype.unexpected = function() {
			return this.error("Unexpected '".concat(this.content(), "'. Escaping special characters with \\ may help."), this.currToken[tokenize_1.FIELDS.START_POS]);
		};
		Parser.prototype.unexpectedPipe = function() {
			return this.error("Unexpected '|'.", this.currToken[tokenize_1.FIELDS.START_POS]);
		};
		Parser.prototype.namespace = function() {
			var prev = this.prevToken;
			var before = prev && (prev[tokenize_1.FIELDS.TYPE] === tokens.word || prev[tokenize_1.FIELDS.TYPE] === tokens.asterisk || prev[tokenize_1.FIELDS.TYPE] === tokens.ampersand) ? this.content(prev) : true;
			if (!this.nextToken) return this.unexpectedPipe();
			if (this.nextToken[tokenize_1.FIELDS.TYPE] === tokens.word) {
				this.position++;
				return this.word(before);
			} else if (this.nextToken[tokenize_1.FIELDS.TYPE] === tokens.asterisk) {
				this.position++;
				return this.universal(before);
			}
			this.unexpectedPipe();
		};
		Parser.prototype.nesting = function() {
			if (this.nextToken) {
				if (this.content(this.nextToken) === "|") {
					this.position++;
					return;
				}
			}
			var current = this.currToken;
			this.newNode(new nesting_1.default({
				value: this.content(),
				source: getTokenSource(current),
				sourceIndex: current[tokenize_1.FIELDS.START_POS]
			}));
			this.position++;
		};
		Parser.prototype.parentheses = function() {
			var last = this.current.last;
			var unbalanced = 1;
			var openingToken = this.currToken;
			this.position++;
			if (last && last.type === types.PSEUDO) {
				var selector = new selector_1.default({
					source: { start: tokenStart(this.tokens[this.position]) },
					sourceIndex: this.tokens[this.position][tokenize_1.FIELDS.START_POS]
				});
				var cache = this.current;
				last.append(selector);
				this.current = selector;
				this.nestingDepth++;
				try {
					if (this.nestingDepth > this.maxNestingDepth) this.error("Cannot parse selector: nesting depth exceeds the maximum of ".concat(this.maxNestingDepth, "."), { index: this.currToken[tokenize_1.FIELDS.START_POS] });
					while (this.position < this.tokens.length && unbalanced) {
						if (this.currToken[tokenize_1.FIELDS.TYPE] === tokens.openParenthesis) unbalanced++;
						if (this.currToken[tokenize_1.FIELDS.TYPE] === tokens.closeParenthesis) unbalanced--;
						if (unbalanced) this.parse();
						else {
							this.flushPendingSpaces();
							this.current.source.end = tokenEnd(this.currToken);
							this.current.parent.source.end = tokenEnd(this.currToken);
							this.position++;
						}
					}
				} finally {
					this.nestingDepth--;
				}
				this.current = cache;
			} else {
				var parenStart = this.currToken;
				var parenValue = "(";
				var parenEnd = void 0;
				for (;;) {
					while (this.position < this.tokens.length && unbalanced) {
						if (this.currToken[tokenize_1.FIELDS.TYPE] === tokens.openParenthesis) unbalanced++;
						if (this.currToken[tokenize_1.FIELDS.TYPE] === tokens.closeParenthesis) unbalanced--;
						parenEnd = this.currToken;
						parenValue += this.parseParenthesisToken(this.currToken);
						this.position++;
					}
					if (unbalanced || !last || !this.currToken || this.currToken[tokenize_1.FIELDS.TYPE] !== tokens.openParenthesis) break;
					openingToken = this.currToken;
					parenValue += "(";
					unbalanced = 1;
					this.position++;
				}
				if (last) last.appendToPropertyAndEscape("value", parenValue, parenValue);
				else this.newNode(new string_1.default({
					value: parenValue,
					source: getSource(parenStart[tokenize_1.FIELDS.START_LINE], parenStart[tokenize_1.FIELDS.START_COL], parenEnd[tokenize_1.FIELDS.END_LINE], parenEnd[tokenize_1.FIELDS.END_COL]),
					sourceIndex: parenStart[tokenize_1.FIELDS.START_POS]
				}));
			}
			if (unbalanced) return this.expected("closing parenthesis", (this.currToken || openingToken)[tokenize_1.FIELDS.START_POS]);
		};
		Parser.prototype.pseudo = function() {
			var _this = this;
			var pseudoStr = "";
			var startingToken = this.currToken;
			while (this.currToken && this.currToken[tokenize_1.FIELDS.TYPE] === tokens.colon) {
				pseudoStr += this.content();
				this.position++;
			}
			if (!this.currToken) return this.expected(["pseudo-class", "pseudo-element"], this.position - 1);
			if (this.currToken[tokenize_1.FIELDS.TYPE] === tokens.word) this.splitWord(false, function(first, length) {
				pseudoStr += first;
				_this.newNode(new pseudo_1.default({
					value: pseudoStr,
					source: getTokenSourceSpan(startingToken, _this.currToken),
					sourceIndex: startingToken[tokenize_1.FIELDS.START_POS]
				}));
				if (length > 1 && _this.nextToken && _this.nextToken[tokenize_1.FIELDS.TYPE] === tokens.openParenthesis) _this.error("Misplaced parenthesis.", { index: _this.nextToken[tokenize_1.FIELDS.START_POS] });
			});
			else return this.expected(["pseudo-class", "pseudo-element"], this.currToken[tokenize_1.FIELDS.START_POS]);
		};
		Parser.prototype.currentHasOnlyComments = function() {
			var nodes = this.current.nodes;
			var checked = this.commentPrefixes.get(this.current) || 0;
			while (checked < nodes.length && nodes[checked].type === types.COMMENT) checked++;
			this.commentPrefixes.set(this.current, checked);
			return checked === nodes.length;
		};
		Parser.prototype.space = function() {
			var content = this.content();
			if (this.position === 0 || this.prevToken[tokenize_1.FIELDS.TYPE] === tokens.comma || this.prevToken[tokenize_1.FIELDS.TYPE] === tokens.openParenthesis || this.currentHasOnlyComments()) {
				this.spaces = this.optionalSpace(content);
				this.position++;
			} else if (this.position === this.tokens.length - 1 || this.nextToken[tokenize_1.FIELDS.TYPE] === tokens.comma || this.nextToken[tokenize_1.FIELDS.TYPE] === tokens.closeParenthesis) {
				this.current.last.spaces.after = this.optionalSpace(content);
				this.position++;
			} else this.combinator();
		};
		Parser.prototype.string = function() {
			var current = this.currToken;
			this.newNode(new string_1.default({
				value: this.content(),
				source: getTokenSource(current),
				sourceIndex: current[tokenize_1.FIELDS.START_POS]
			}));
			this.position++;
		};
		Parser.prototype.universal = function(namespace) {
			var nextToken = this.nextToken;
			if (nextToken && this.content(nextToken) === "|") {
				this.position++;
				return this.namespace();
			}
			var current = this.currToken;
			this.newNode(new universal_1.default({
				value: this.content(),
				source: getTokenSource(current),
				sourceIndex: current[tokenize_1.FIELDS.START_POS]
			}), namespace);
			this.position++;
		};
		Parser.prototype.splitWord = function(namespace, firstCallback) {
			var _this = this;
			var nextToken = this.nextToken;
			var word = this.content();
			while (nextToken && ~[
				tokens.dollar,
				tokens.caret,
				tokens.equals,
				tokens.word
			].indexOf(nextToken[tokenize_1.FIELDS.TYPE])) {
				this.position++;
				var current = this.content();
				word += current;
				if (current.lastIndexOf("\\") === current.length - 1) {
					var next = this.nextToken;
					if (next && next[tokenize_1.FIELDS.TYPE] === tokens.space) {
						word += this.requiredSpace(this.content(next));
						this.position++;
					}
				}
				nextToken = this.nextToken;
			}
			var hasClass = /^\d+\.\d+%$/.test(word) ? [] : indexesOf(word, ".").filter(function(i) {
				return !isEscaped(word, i);
			});
			var hasId = indexesOf(word, "#").filter(function(i) {
				return !isEscaped(word, i);
			});
			var interpolations = indexesOf(word, "#{");
			if (interpolations.length) {
				var interpolationIndexes_1 = new Set(interpolations);
				hasId = hasId.filter(function(hashIndex) {
					return !interpolationIndexes_1.has(hashIndex);
				});
			}
			var classIndexes = new Set(hasClass);
			var idIndexes = new Set(hasId);
			var indices = (0, sortAscending_1.default)(uniqs(__spreadArray(__spreadArray([0], __read(hasClass), false), __read(hasId), false)));
			indices.forEach(function(ind, i) {
				var index = indices[i + 1] || word.length;
				var value = word.slice(ind, index);
				if (i === 0 && firstCallback) return firstCallback.call(_this, value, indices.length);
				var node;
				var current = _this.currToken;
				var sourceIndex = current[tokenize_1.FIELDS.START_POS] + indices[i];
				var source = getSource(current[1], current[2] + ind, current[3], current[2] + (index - 1));
				if (classIndexes.has(ind)) {
					var classNameOpts = {
						value: value.slice(1),
						source,
						sourceIndex
					};
					node = new className_1.default(unescapeProp(classNameOpts, "value"));
				} else if (idIndexes.has(ind)) {
					var idOpts = {
						value: value.slice(1),
						source,
						sourceIndex
					};
					node = new id_1.default(unescapeProp(idOpts, "value"));
				} else {
					var tagOpts = {
						value,
						source,
						sourceIndex
					};
					unescapeProp(tagOpts, "value");
					node = new tag_1.default(tagOpts);
				}
				_this.newNode(node, namespace);
				namespace = null;
			});
			this.position++;
		};
		Parser.prototype.word = function(namespace) {
			var nextToken = this.nextToken;
			if (nextToken && this.content(nextToken) === "|") {
				this.position++;
				return this.namespace();
			}
			return this.splitWord(namespace);
		};
		Parser.prototype.loop = function() {
			while (this.position < this.tokens.length) this.parse(true);
			this.flushPendingSpaces();
			this.current._inferEndPosition();
			return this.root;
		};
		Parser.prototype.parse = function(throwOnParenthesis) {
			switch (this.currToken[tokenize_1.FIELDS.TYPE]) {
				case tokens.space:
					this.space();
					break;
				case tokens.comment:
					this.comment();
					break;
				case tokens.openParenthesis:
					this.parentheses();
					break;
				case tokens.closeParenthesis:
					if (throwOnParenthesis) this.missingParenthesis();
					break;
				case tokens.openSquare:
					this.attribute();
					break;
				case tokens.dollar:
				case tokens.caret:
				case tokens.equals:
				case tokens.word:
					this.word();
					break;
				case tokens.colon:
					this.pseudo();
					break;
				case tokens.comma:
					this.comma();
					break;
				case tokens.asterisk:
					this.universal();
					break;
				case tokens.ampersand:
					this.nesting();
					break;
				case tokens.slash:
				case tokens.combinator:
					this.combinator();
					break;
				case tokens.str:
					this.string();
					break;
				case tokens.closeSquare: this.missingSquareBracket();
				case tokens.semicolon: this.missingBackslash();
				default: this.unexpected();
			}
		};
		Parser.prototype.expected = function(description, index, found) {
			if (Array.isArray(description)) {
				var last = description.pop();
				description = "".concat(description.join(", "), " or ").concat(last);
			}
			var an = /^[aeiou]/.test(description[0]) ? "an" : "a";
			if (!found) return this.error("Expected ".concat(an, " ").concat(description, "."), { index });
			return this.error("Expected ".concat(an, " ").concat(description, ", found \"").concat(found, "\" instead."), { index });
		};
		Parser.prototype.requiredSpace = function(space) {
			return this.options.lossy ? " " : space;
		};
		Parser.prototype.optionalSpace = function(space) {
			return this.options.lossy ? "" : space;
		};
		Parser.prototype.lossySpace = function(space, required) {
			if (this.options.lossy) return required ? " " : "";
			else return space;
		};
		Parser.prototype.parseParenthesisToken = function(token) {
			var content = this.content(token);
			if (token[tokenize_1.FIELDS.TYPE] === tokens.space) return this.requiredSpace(content);
			else return content;
		};
		Parser.prototype.newNode = function(node, namespace) {
			if (namespace) {
				if (/^ +$/.test(namespace)) {
					if (!this.options.lossy) this.spaces = (this.spaces || "") + namespace;
					namespace = true;
				}
				node.namespace = namespace;
				unescapeProp(node, "namespace");
			}
			if (this.spaces) {
				node.spaces.before = this.spaces;
				this.spaces = "";
			}
			return this.current.append(node);
		};
		Parser.prototype.content = function(token) {
			if (token === void 0) token = this.currToken;
			return this.css.slice(token[tokenize_1.FIELDS.START_POS], token[tokenize_1.FIELDS.END_POS]);
		};
		Object.defineProperty(Parser.prototype, "currToken", {
			get: function() {
				return this.tokens[this.position];
			},
			enumerable: false,
			configurable: true
		});
		Object.defineProperty(Parser.prototype, "nextToken", {
			get: function() {
				return this.tokens[this.position + 1];
			},
			enumerable: false,
			configurable: true
		});
		Object.defineProperty(Parser.prototype, "prevToken", {
			get: function() {
				return this.tokens[this.position - 1];
			},
			enumerable: false,
			configurable: true
		});
		Parser.prototype.locateNextMeaningfulToken = function(startPosition) {
			if (startPosition === void 0) startPosition = this.position + 1;
			var searchPosition = startPosition;
			while (searchPosition < this.tokens.length) if (WHITESPACE_EQUIV_TOKENS[this.tokens[searchPosition][tokenize_1.FIELDS.TYPE]]) {
				searchPosition++;
				continue;
			} else return searchPosition;
			return -1;
		};
		return Parser;
	}();
}));
// node_modules/postcss-selector-parser/dist/processor.js
var require_processor = require_assets.__commonJSMin(((exports, module, this$4) => {
	var __values = this$4 && this$4.__values || function(o) {
		var s = typeof Symbol === "function" && Symbol.iterator, m = s && o[s], i = 0;
		if (m) return m.call(o);
		if (o && typeof o.length === "number") return { next: function() {
			if (o && i >= o.length) o = void 0;
			return {
				value: o && o[i++],
				done: !o
			};
		} };
		throw new TypeError(s ? "Object is not iterable." : "Symbol.iterator is not defined.");
	};
	var __importDefault = this$4 && this$4.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var parser_1 = __importDefault(require_parser());
	var BOUND_METHODS = [
		"ast",
		"astSync",
		"transform",
		"transformSync",
		"process",
		"processSync"
	];
	exports.default = function() {
		function Processor(func, options) {
			var e_1, _a;
			this.func = func || function noop() {};
			this.funcRes = null;
			this.options = options;
			try {
				for (var BOUND_METHODS_1 = __values(BOUND_METHODS), BOUND_METHODS_1_1 = BOUND_METHODS_1.next(); !BOUND_METHODS_1_1.done; BOUND_METHODS_1_1 = BOUND_METHODS_1.next()) {
					var name = BOUND_METHODS_1_1.value;
					this[name] = this[name].bind(this);
				}
			} catch (e_1_1) {
				e_1 = { error: e_1_1 };
			} finally {
				try {
					if (BOUND_METHODS_1_1 && !BOUND_METHODS_1_1.done && (_a = BOUND_METHODS_1.return)) _a.call(BOUND_METHODS_1);
				} finally {
					if (e_1) throw e_1.error;
				}
			}
		}
		Processor.prototype._shouldUpdateSelector = function(rule, options) {
			if (options === void 0) options = {};
			if (Object.assign({}, this.options, options).updateSelector === false) return false;
			else return typeof rule !== "string";
		};
		Processor.prototype._isLossy = function(options) {
			if (options === void 0) options = {};
			if (Object.assign({}, this.options, options).lossless === false) return true;
			else return false;
		};
		Processor.prototype._root = function(rule, options) {
			if (options === void 0) options = {};
			return new parser_1.default(rule, this._parseOptions(options)).root;
		};
		Processor.prototype._parseOptions = function(options) {
			var merged = Object.assign({}, this.options, options);
			return {
				lossy: this._isLossy(merged),
				maxNestingDepth: merged.maxNestingDepth,
				maxInputLength: merged.maxInputLength
			};
		};
		Processor.prototype._stringifyOptions = function(options) {
			return { maxNestingDepth: Object.assign({}, this.options, options).maxNestingDepth };
		};
		Processor.prototype._run = function(rule, options) {
			var _this = this;
			if (options === void 0) options = {};
			return new Promise(function(resolve, reject) {
				try {
					var root_1 = _this._root(rule, options);
					Promise.resolve(_this.func(root_1)).then(function(transform) {
						var string = void 0;
						if (_this._shouldUpdateSelector(rule, options)) {
							string = root_1.toString(_this._stringifyOptions(options));
							rule.selector = string;
						}
						return {
							transform,
							root: root_1,
							string
						};
					}).then(resolve, reject);
				} catch (e) {
					reject(e);
					return;
				}
			});
		};
		Processor.prototype._runSync = function(rule, options) {
			if (options === void 0) options = {};
			var root = this._root(rule, options);
			var transform = this.func(root);
			if (transform && typeof transform.then === "function") throw new Error("Selector processor returned a promise to a synchronous call.");
			var string = void 0;
			if (options.updateSelector && typeof rule !== "string") {
				string = root.toString(this._stringifyOptions(options));
				rule.selector = string;
			}
			return {
				transform,
				root,
				string
			};
		};
		Processor.prototype.ast = function(rule, options) {
			return this._run(rule, options).then(function(result) {
				return result.root;
			});
		};
		Processor.prototype.astSync = function(rule, options) {
			return this._runSync(rule, options).root;
		};
		Processor.prototype.transform = function(rule, options) {
			return this._run(rule, options).then(function(result) {
				return result.transform;
			});
		};
		Processor.prototype.transformSync = function(rule, options) {
			return this._runSync(rule, options).transform;
		};
		Processor.prototype.process = function(rule, options) {
			var _this = this;
			return this._run(rule, options).then(function(result) {
				return result.string || result.root.toString(_this._stringifyOptions(options));
			});
		};
		Processor.prototype.processSync = function(rule, options) {
			var result = this._runSync(rule, options);
			return result.string || result.root.toString(this._stringifyOptions(options));
		};
		return Processor;
	}();
}));
// node_modules/postcss-selector-parser/dist/selectors/constructors.js
var require_constructors = require_assets.__commonJSMin(((exports, module, this$3) => {
	var __importDefault = this$3 && this$3.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.universal = exports.tag = exports.string = exports.selector = exports.root = exports.pseudo = exports.nesting = exports.id = exports.comment = exports.combinator = exports.className = exports.attribute = void 0;
	var attribute_1 = __importDefault(require_attribute());
	var className_1 = __importDefault(require_className());
	var combinator_1 = __importDefault(require_combinator());
	var comment_1 = __importDefault(require_comment());
	var id_1 = __importDefault(require_id());
	var nesting_1 = __importDefault(require_nesting());
	var pseudo_1 = __importDefault(require_pseudo());
	var root_1 = __importDefault(require_root());
	var selector_1 = __importDefault(require_selector());
	var string_1 = __importDefault(require_string());
	var tag_1 = __importDefault(require_tag());
	var universal_1 = __importDefault(require_universal());
	var attribute = function(opts) {
		return new attribute_1.default(opts);
	};
	exports.attribute = attribute;
	var className = function(opts) {
		return new className_1.default(opts);
	};
	exports.className = className;
	var combinator = function(opts) {
		return new combinator_1.default(opts);
	};
	exports.combinator = combinator;
	var comment = function(opts) {
		return new comment_1.default(opts);
	};
	exports.comment = comment;
	var id = function(opts) {
		return new id_1.default(opts);
	};
	exports.id = id;
	var nesting = function(opts) {
		return new nesting_1.default(opts);
	};
	exports.nesting = nesting;
	var pseudo = function(opts) {
		return new pseudo_1.default(opts);
	};
	exports.pseudo = pseudo;
	var root = function(opts) {
		return new root_1.default(opts);
	};
	exports.root = root;
	var selector = function(opts) {
		return new selector_1.default(opts);
	};
	exports.selector = selector;
	var string = function(opts) {
		return new string_1.default(opts);
	};
	exports.string = string;
	var tag = function(opts) {
		return new tag_1.default(opts);
	};
	exports.tag = tag;
	var universal = function(opts) {
		return new universal_1.default(opts);
	};
	exports.universal = universal;
}));
// node_modules/postcss-selector-parser/dist/selectors/guards.js
var require_guards = require_assets.__commonJSMin(((exports) => {
	var _a;
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.isUniversal = exports.isTag = exports.isString = exports.isSelector = exports.isRoot = exports.isPseudo = exports.isNesting = exports.isIdentifier = exports.isComment = exports.isCombinator = exports.isClassName = exports.isAttribute = void 0;
	exports.isNode = isNode;
	exports.isPseudoElement = isPseudoElement;
	exports.isPseudoClass = isPseudoClass;
	exports.isContainer = isContainer;
	exports.isNamespace = isNamespace;
	var types_1 = require_types();
	var IS_TYPE = (_a = {}, _a[types_1.ATTRIBUTE] = true, _a[types_1.CLASS] = true, _a[types_1.COMBINATOR] = true, _a[types_1.COMMENT] = true, _a[types_1.ID] = true, _a[types_1.NESTING] = true, _a[types_1.PSEUDO] = true, _a[types_1.ROOT] = true, _a[types_1.SELECTOR] = true, _a[types_1.STRING] = true, _a[types_1.TAG] = true, _a[types_1.UNIVERSAL] = true, _a);
	function isNode(node) {
		return typeof node === "object" && IS_TYPE[node.type];
	}
	function isNodeType(type, node) {
		return isNode(node) && node.type === type;
	}
	exports.isAttribute = isNodeType.bind(null, types_1.ATTRIBUTE);
	exports.isClassName = isNodeType.bind(null, types_1.CLASS);
	exports.isCombinator = isNodeType.bind(null, types_1.COMBINATOR);
	exports.isComment = isNodeType.bind(null, types_1.COMMENT);
	exports.isIdentifier = isNodeType.bind(null, types_1.ID);
	exports.isNesting = isNodeType.bind(null, types_1.NESTING);
	exports.isPseudo = isNodeType.bind(null, types_1.PSEUDO);
	exports.isRoot = isNodeType.bind(null, types_1.ROOT);
	exports.isSelector = isNodeType.bind(null, types_1.SELECTOR);
	exports.isString = isNodeType.bind(null, types_1.STRING);
	exports.isTag = isNodeType.bind(null, types_1.TAG);
	exports.isUniversal = isNodeType.bind(null, types_1.UNIVERSAL);
	function isPseudoElement(node) {
		return (0, exports.isPseudo)(node) && node.value && (node.value.startsWith("::") || node.value.toLowerCase() === ":before" || node.value.toLowerCase() === ":after" || node.value.toLowerCase() === ":first-letter" || node.value.toLowerCase() === ":first-line");
	}
	function isPseudoClass(node) {
		return (0, exports.isPseudo)(node) && !isPseudoElement(node);
	}
	function isContainer(node) {
		return !!(isNode(node) && node.walk);
	}
	function isNamespace(node) {
		return (0, exports.isAttribute)(node) || (0, exports.isTag)(node);
	}
}));
// node_modules/postcss-selector-parser/dist/selectors/index.js
var require_selectors = require_assets.__commonJSMin(((exports, module, this$2) => {
	var __createBinding = this$2 && this$2.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __exportStar = this$2 && this$2.__exportStar || function(m, exports) {
		for (var p in m) if (p !== "default" && !Object.prototype.hasOwnProperty.call(exports, p)) __createBinding(exports, m, p);
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	__exportStar(require_types(), exports);
	__exportStar(require_constructors(), exports);
	__exportStar(require_guards(), exports);
}));
// node_modules/postcss-selector-parser/dist/index.js
var require_dist = require_assets.__commonJSMin(((exports, module, this$1) => {
	var __createBinding = this$1 && this$1.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __setModuleDefault = this$1 && this$1.__setModuleDefault || (Object.create ? (function(o, v) {
		Object.defineProperty(o, "default", {
			enumerable: true,
			value: v
		});
	}) : function(o, v) {
		o["default"] = v;
	});
	var __importStar = this$1 && this$1.__importStar || (function() {
		var ownKeys = function(o) {
			ownKeys = Object.getOwnPropertyNames || function(o) {
				var ar = [];
				for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
				return ar;
			};
			return ownKeys(o);
		};
		return function(mod) {
			if (mod && mod.__esModule) return mod;
			var result = {};
			if (mod != null) {
				for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
			}
			__setModuleDefault(result, mod);
			return result;
		};
	})();
	var processor_1 = (this$1 && this$1.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	})(require_processor());
	var selectors = __importStar(require_selectors());
	var parser = function(processor, options) {
		return new processor_1.default(processor, options);
	};
	Object.assign(parser, selectors);
	delete parser.__esModule;
	module.exports = parser;
}));
const parser = (0, require_assets.__toESM(require_dist(), 1).default)();
const LONGEST_COMPOUND = 2e3;
const NAME$2 = String.raw`-*[a-zA-Z_][\w-]*(?![\w-])`;
const ATTRIBUTE$1 = String.raw`\[([a-z][\w-]*)(?:([~|^$*]?=)(?:"([\w -]+)"|([\w-]+)))?\]`;
const QUALIFIER = String.raw`(?:(?:[.#]|::?)${NAME$2}|${ATTRIBUTE$1})`;
const COMPOUND = String.raw`(?:(?:&(?:${NAME$2})?|${NAME$2}|\*)${QUALIFIER}*|${QUALIFIER}+)`;
const COMBINATOR = String.raw`\s*[>+~]\s*|\s+`;
const PLAIN = new RegExp(String.raw`^${COMPOUND}(?:(?:\s*,\s*|${COMBINATOR})${COMPOUND})*$`);
const PLAIN_PART = new RegExp(String.raw`(\s*,\s*)|(${COMBINATOR})|[&*]|([.#]|:*)([\w-]+)|${ATTRIBUTE$1}`, "g");
function selectorsOf(text) {
	if (text.length < LONGEST_COMPOUND && PLAIN.test(text)) return splitPlain(text);
	if (text.split(/[\s,]/).some((compound) => compound.length > LONGEST_COMPOUND)) return void 0;
	try {
		return parser.astSync(text).nodes;
	} catch {
		return;
	}
}
function splitPlain(text) {
	let nodes = [];
	const selectors = [{ nodes }];
	PLAIN_PART.lastIndex = 0;
	for (let match; match = PLAIN_PART.exec(text);) {
		const { 0: written, 1: comma, 2: combinator, 3: sigil, 4: name, index: sourceIndex } = match;
		if (comma) selectors.push({ nodes: nodes = [] });
		else if (combinator) nodes.push({
			type: "combinator",
			value: combinator.trim() || " ",
			sourceIndex
		});
		else if (match[5]) {
			const { 5: attribute, 6: operator, 7: quoted, 8: bare } = match;
			nodes.push({
				type: "attribute",
				attribute,
				operator,
				value: quoted ?? bare,
				sourceIndex
			});
		} else if (name === void 0) nodes.push({
			type: written === "&" ? "nesting" : "universal",
			sourceIndex
		});
		else if (sigil?.startsWith(":")) nodes.push({
			type: "pseudo",
			value: written,
			nodes: [],
			sourceIndex
		});
		else nodes.push({
			type: sigil === "." ? "class" : sigil === "#" ? "id" : "tag",
			value: name,
			sourceIndex
		});
	}
	return selectors;
}
// src/extract/style/selectors.ts
const MOST_WITHIN = 20;
const NAME$1 = /(?:[\w\-\u0080-\uFFFF]|\\[\da-fA-F]{1,6}\s?|\\[^])+/y;
const PIERCING = /^(?::global|::?(?:v-|ng-)?deep|::?(?:v-)?slotted|::v-global|:host-context|>>>|\/deep\/)$/;
const CLASS_FAMILIES = {
	"^=": (text) => text + "￼",
	"|=": (text) => text + "￼",
	"$=": (text) => "￼" + text,
	"*=": (text) => (text.startsWith(" ") ? "" : "￼") + text + (text.endsWith(" ") ? "" : "￼")
};
function readSelectors(source, context) {
	const { text, references } = withReferences(source.text, context);
	const classes = [];
	const outer = context.tails.length > 0 ? context.tails : [{
		scope: context.scope,
		compoundScope: context.scope
	}];
	const defined = new Set();
	const define = (kind, written, from, to, scope, passive, within) => {
		if (from >= to || to > text.length) return;
		const name = require_pattern.collapseHoles(written);
		if (defined.size === defined.add(`${from} ${name}`).size) return;
		const span = {
			start: source.start + from,
			end: source.start + to
		};
		const isPassive = passive || source.passive || require_pattern.isPattern(name);
		const definition = {
			kind,
			name,
			...span,
			scope,
			passive: isPassive,
			rule: source.rule,
			within
		};
		if (context.inMixin) definition.inMixin = true;
		context.reading.facts.definitions.push(definition);
		if (kind === "class" && !passive) classes.push(name);
	};
	const endOfName = (from) => {
		NAME$1.lastIndex = from;
		return from + (NAME$1.exec(text)?.[0].trimEnd().length ?? 0);
	};
	const readSelector = (selector, inherited, negated, before) => {
		let scope = inherited;
		let compoundScope = inherited;
		let lasts = [void 0];
		let within = before;
		selector.nodes.forEach((node, index) => {
			const previous = selector.nodes[index - 1];
			const at = node.sourceIndex;
			const parents = lasts;
			lasts = [void 0];
			if (node.type === "class" || node.type === "id") {
				const name = node.value.replace(/\$[\w-]+/g, (variable) => text.includes(`\\${variable}`) ? variable : "￼");
				define(node.type, name, at + 1, endOfName(at + 1), compoundScope, negated, within);
				lasts = [{
					kind: node.type,
					name
				}];
				if (node.type === "class" && !negated) within = [...within.slice(-20), name];
			} else if (node.type === "nesting") {
				const tails = references.get(at)?.tails ?? context.tails;
				lasts = tails.length > 0 ? tails.map((tail) => tail.last) : [{
					kind: "class",
					name: "￼"
				}];
				if (compoundScope === inherited && !negated) compoundScope = outer[0].compoundScope;
			} else if (node.type === "tag" && previous?.type === "nesting") {
				lasts = parents.map((last) => last && {
					kind: last.kind,
					name: last.name + node.value
				});
				const from = references.get(at - 1)?.start ?? at - 1;
				for (const last of lasts) if (last) define(last.kind, last.name, from, endOfName(at), compoundScope, negated, within);
			} else if (node.type === "tag" && node.value.startsWith("￼")) {
				lasts = [{
					kind: "class",
					name: node.value
				}];
				if (/[^\uFFFC]/.test(node.value)) define("class", node.value, at, endOfName(at), compoundScope, true, within);
			} else if (node.type === "attribute") for (const [kind, name] of namesOfAttribute(node)) {
				const from = text.indexOf(node.attribute, at);
				define(kind, name, from, from + node.attribute.length, compoundScope, negated || kind !== "attribute", within);
			}
			else if (node.type === "combinator") {
				if (PIERCING.test(node.value)) scope = "pierce";
				compoundScope = scope;
			} else if (node.type === "pseudo" || node.type === "tag") {
				const name = node.value.toLowerCase();
				const args = node.type === "pseudo" ? node.nodes : [];
				const switched = PIERCING.test(name) ? "pierce" : name === ":local" ? "module" : void 0;
				if (/^(?::host|:root|html|body)$/.test(name) && scope !== "module" && scope !== "pierce") compoundScope = "global";
				if (switched && args.length === 0) scope = compoundScope = switched;
				if (name === ":extend") return readExtend(text.slice(at), source.start + at, context);
				const tails = args.flatMap((arg) => readSelector(arg, switched ?? compoundScope, negated || name === ":not", within));
				if (switched && name.endsWith("deep")) scope = compoundScope = switched;
				if (switched && tails.length > 0) lasts = tails.map((tail) => tail.last);
			}
		});
		return lasts.map((last) => ({
			scope,
			compoundScope,
			...last && { last }
		}));
	};
	const selectors = selectorsOf(text);
	if (!selectors) for (const { 1: name = "", index } of text.matchAll(/\.([\w\-\u0080-\uFFFF]+)/g)) define("class", name, index + 1, index + 1 + name.length, outer[0].scope, true, context.within);
	const inherited = outer.find((tail) => tail.scope === "pierce")?.scope ?? outer[0].scope;
	const all = (selectors ?? []).flatMap((selector) => readSelector(selector, inherited, false, context.within));
	const tails = [...new Map(all.map((tail) => [`${tail.last?.name} ${tail.scope}`, tail])).values()];
	if (tails.length > require_assets.LIMITS.selectorExpansion) throw new require_assets.LimitError(`a nested selector expands to more than ${require_assets.LIMITS.selectorExpansion} names`);
	return {
		...context,
		tails,
		heads: [...context.heads, source.text],
		within: [...context.within, ...classes.slice(0, MOST_WITHIN)]
	};
}
function withReferences(written, { tails: own, selves }) {
	const references = new Map();
	return {
		text: maskInterpolation(written.replace(/#\{\s*(&|\$[\w-]+)\s*\}/g, (whole, name, start) => {
			const tails = name === "&" ? own : selves[name];
			if (!tails?.length) return whole;
			references.set(start + whole.length - 1, {
				start,
				tails
			});
			return "&".repeat(whole.length);
		})),
		references
	};
}
function namesOfAttribute({ attribute, operator, value }) {
	const name = attribute.toLowerCase();
	if (name.startsWith("data-")) return [["attribute", name]];
	if (name !== "class" || !operator || !value?.trim()) return [];
	return (CLASS_FAMILIES[operator]?.(value) ?? value).trim().split(/\s+/).map((pattern) => ["class", pattern]);
}
function readExtend(text, start, { reading }) {
	for (const match of maskInterpolation(text).matchAll(/([.#])((?:[a-zA-Z_\-\u0080-\uFFFF]|\\.)(?:[\w\-\u0080-\uFFFF]|\\.)*)/g)) {
		const name = require_pattern.collapseHoles(match[2].replace(/\\(.)/g, "$1"));
		if (name === "￼") continue;
		const span = {
			start: start + match.index + 1,
			end: start + match.index + match[0].length
		};
		const evidence = require_pattern.isPattern(name) ? "pattern" : "string";
		reading.facts.uses.push({
			kind: match[1] === "." ? "class" : "id",
			name,
			...span,
			evidence,
			role: "reads"
		});
	}
}
// node_modules/postcss-value-parser/lib/parse.js
var require_parse = require_assets.__commonJSMin(((exports, module) => {
	var openParentheses = "(".charCodeAt(0);
	var closeParentheses = ")".charCodeAt(0);
	var singleQuote = "'".charCodeAt(0);
	var doubleQuote = "\"".charCodeAt(0);
	var backslash = "\\".charCodeAt(0);
	var slash = "/".charCodeAt(0);
	var comma = ",".charCodeAt(0);
	var colon = ":".charCodeAt(0);
	var star = "*".charCodeAt(0);
	var uLower = "u".charCodeAt(0);
	var uUpper = "U".charCodeAt(0);
	var plus = "+".charCodeAt(0);
	var isUnicodeRange = /^[a-f0-9?-]+$/i;
	module.exports = function(input) {
		var tokens = [];
		var value = input;
		var next, quote, prev, token, escape, escapePos, whitespacePos, parenthesesOpenPos;
		var pos = 0;
		var code = value.charCodeAt(pos);
		var max = value.length;
		var stack = [{ nodes: tokens }];
		var balanced = 0;
		var parent;
		var name = "";
		var before = "";
		var after = "";
		while (pos < max) if (code <= 32) {
			next = pos;
			do {
				next += 1;
				code = value.charCodeAt(next);
			} while (code <= 32);
			token = value.slice(pos, next);
			prev = tokens[tokens.length - 1];
			if (code === closeParentheses && balanced) after = token;
			else if (prev && prev.type === "div") {
				prev.after = token;
				prev.sourceEndIndex += token.length;
			} else if (code === comma || code === colon || code === slash && value.charCodeAt(next + 1) !== star && (!parent || parent && parent.type === "function" && parent.value !== "calc")) before = token;
			else tokens.push({
				type: "space",
				sourceIndex: pos,
				sourceEndIndex: next,
				value: token
			});
			pos = next;
		} else if (code === singleQuote || code === doubleQuote) {
			next = pos;
			quote = code === singleQuote ? "'" : "\"";
			token = {
				type: "string",
				sourceIndex: pos,
				quote
			};
			do {
				escape = false;
				next = value.indexOf(quote, next + 1);
				if (~next) {
					escapePos = next;
					while (value.charCodeAt(escapePos - 1) === backslash) {
						escapePos -= 1;
						escape = !escape;
					}
				} else {
					value += quote;
					next = value.length - 1;
					token.unclosed = true;
				}
			} while (escape);
			token.value = value.slice(pos + 1, next);
			token.sourceEndIndex = token.unclosed ? next : next + 1;
			tokens.push(token);
			pos = next + 1;
			code = value.charCodeAt(pos);
		} else if (code === slash && value.charCodeAt(pos + 1) === star) {
			next = value.indexOf("*/", pos);
			token = {
				type: "comment",
				sourceIndex: pos,
				sourceEndIndex: next + 2
			};
			if (next === -1) {
				token.unclosed = true;
				next = value.length;
				token.sourceEndIndex = next;
			}
			token.value = value.slice(pos + 2, next);
			tokens.push(token);
			pos = next + 2;
			code = value.charCodeAt(pos);
		} else if ((code === slash || code === star) && parent && parent.type === "function" && parent.value === "calc") {
			token = value[pos];
			tokens.push({
				type: "word",
				sourceIndex: pos - before.length,
				sourceEndIndex: pos + token.length,
				value: token
			});
			pos += 1;
			code = value.charCodeAt(pos);
		} else if (code === slash || code === comma || code === colon) {
			token = value[pos];
			tokens.push({
				type: "div",
				sourceIndex: pos - before.length,
				sourceEndIndex: pos + token.length,
				value: token,
				before,
				after: ""
			});
			before = "";
			pos += 1;
			code = value.charCodeAt(pos);
		} else if (openParentheses === code) {
			next = pos;
			do {
				next += 1;
				code = value.charCodeAt(next);
			} while (code <= 32);
			parenthesesOpenPos = pos;
			token = {
				type: "function",
				sourceIndex: pos - name.length,
				value: name,
				before: value.slice(parenthesesOpenPos + 1, next)
			};
			pos = next;
			if (name === "url" && code !== singleQuote && code !== doubleQuote) {
				next -= 1;
				do {
					escape = false;
					next = value.indexOf(")", next + 1);
					if (~next) {
						escapePos = next;
						while (value.charCodeAt(escapePos - 1) === backslash) {
							escapePos -= 1;
							escape = !escape;
						}
					} else {
						value += ")";
						next = value.length - 1;
						token.unclosed = true;
					}
				} while (escape);
				whitespacePos = next;
				do {
					whitespacePos -= 1;
					code = value.charCodeAt(whitespacePos);
				} while (code <= 32);
				if (parenthesesOpenPos < whitespacePos) {
					if (pos !== whitespacePos + 1) token.nodes = [{
						type: "word",
						sourceIndex: pos,
						sourceEndIndex: whitespacePos + 1,
						value: value.slice(pos, whitespacePos + 1)
					}];
					else token.nodes = [];
					if (token.unclosed && whitespacePos + 1 !== next) {
						token.after = "";
						token.nodes.push({
							type: "space",
							sourceIndex: whitespacePos + 1,
							sourceEndIndex: next,
							value: value.slice(whitespacePos + 1, next)
						});
					} else {
						token.after = value.slice(whitespacePos + 1, next);
						token.sourceEndIndex = next;
					}
				} else {
					token.after = "";
					token.nodes = [];
				}
				pos = next + 1;
				token.sourceEndIndex = token.unclosed ? next : pos;
				code = value.charCodeAt(pos);
				tokens.push(token);
			} else {
				balanced += 1;
				token.after = "";
				token.sourceEndIndex = pos + 1;
				tokens.push(token);
				stack.push(token);
				tokens = token.nodes = [];
				parent = token;
			}
			name = "";
		} else if (closeParentheses === code && balanced) {
			pos += 1;
			code = value.charCodeAt(pos);
			parent.after = after;
			parent.sourceEndIndex += after.length;
			after = "";
			balanced -= 1;
			stack[stack.length - 1].sourceEndIndex = pos;
			stack.pop();
			parent = stack[balanced];
			tokens = parent.nodes;
		} else {
			next = pos;
			do {
				if (code === backslash) next += 1;
				next += 1;
				code = value.charCodeAt(next);
			} while (next < max && !(code <= 32 || code === singleQuote || code === doubleQuote || code === comma || code === colon || code === slash || code === openParentheses || code === star && parent && parent.type === "function" && parent.value === "calc" || code === slash && parent.type === "function" && parent.value === "calc" || code === closeParentheses && balanced));
			token = value.slice(pos, next);
			if (openParentheses === code) name = token;
			else if ((uLower === token.charCodeAt(0) || uUpper === token.charCodeAt(0)) && plus === token.charCodeAt(1) && isUnicodeRange.test(token.slice(2))) tokens.push({
				type: "unicode-range",
				sourceIndex: pos,
				sourceEndIndex: next,
				value: token
			});
			else tokens.push({
				type: "word",
				sourceIndex: pos,
				sourceEndIndex: next,
				value: token
			});
			pos = next;
		}
		for (pos = stack.length - 1; pos; pos -= 1) {
			stack[pos].unclosed = true;
			stack[pos].sourceEndIndex = value.length;
		}
		return stack[0].nodes;
	};
}));
// node_modules/postcss-value-parser/lib/walk.js
var require_walk = require_assets.__commonJSMin(((exports, module) => {
	module.exports = function walk(nodes, cb, bubble) {
		var i = 0, max = nodes.length, node, result;
		for (; i < max; i += 1) {
			node = nodes[i];
			if (!bubble) result = cb(node, i, nodes);
			if (result !== false && node.type === "function" && Array.isArray(node.nodes)) walk(node.nodes, cb, bubble);
			if (bubble) cb(node, i, nodes);
		}
	};
}));
// node_modules/postcss-value-parser/lib/stringify.js
var require_stringify = require_assets.__commonJSMin(((exports, module) => {
	function stringifyNode(node, custom) {
		var type = node.type;
		var value = node.value;
		var buf;
		var customResult;
		if (custom && (customResult = custom(node)) !== void 0) return customResult;
		else if (type === "word" || type === "space") return value;
		else if (type === "string") {
			buf = node.quote || "";
			return buf + value + (node.unclosed ? "" : buf);
		} else if (type === "comment") return "/*" + value + (node.unclosed ? "" : "*/");
		else if (type === "div") return (node.before || "") + value + (node.after || "");
		else if (Array.isArray(node.nodes)) {
			buf = stringify(node.nodes, custom);
			if (type !== "function") return buf;
			return value + "(" + (node.before || "") + buf + (node.after || "") + (node.unclosed ? "" : ")");
		}
		return value;
	}
	function stringify(nodes, custom) {
		var result, i;
		if (Array.isArray(nodes)) {
			result = "";
			for (i = nodes.length - 1; ~i; i -= 1) result = stringifyNode(nodes[i], custom) + result;
			return result;
		}
		return stringifyNode(nodes, custom);
	}
	module.exports = stringify;
}));
// node_modules/postcss-value-parser/lib/unit.js
var require_unit = require_assets.__commonJSMin(((exports, module) => {
	var minus = "-".charCodeAt(0);
	var plus = "+".charCodeAt(0);
	var dot = ".".charCodeAt(0);
	var exp = "e".charCodeAt(0);
	var EXP = "E".charCodeAt(0);
	function likeNumber(value) {
		var code = value.charCodeAt(0);
		var nextCode;
		if (code === plus || code === minus) {
			nextCode = value.charCodeAt(1);
			if (nextCode >= 48 && nextCode <= 57) return true;
			var nextNextCode = value.charCodeAt(2);
			if (nextCode === dot && nextNextCode >= 48 && nextNextCode <= 57) return true;
			return false;
		}
		if (code === dot) {
			nextCode = value.charCodeAt(1);
			if (nextCode >= 48 && nextCode <= 57) return true;
			return false;
		}
		if (code >= 48 && code <= 57) return true;
		return false;
	}
	module.exports = function(value) {
		var pos = 0;
		var length = value.length;
		var code;
		var nextCode;
		var nextNextCode;
		if (length === 0 || !likeNumber(value)) return false;
		code = value.charCodeAt(pos);
		if (code === plus || code === minus) pos++;
		while (pos < length) {
			code = value.charCodeAt(pos);
			if (code < 48 || code > 57) break;
			pos += 1;
		}
		code = value.charCodeAt(pos);
		nextCode = value.charCodeAt(pos + 1);
		if (code === dot && nextCode >= 48 && nextCode <= 57) {
			pos += 2;
			while (pos < length) {
				code = value.charCodeAt(pos);
				if (code < 48 || code > 57) break;
				pos += 1;
			}
		}
		code = value.charCodeAt(pos);
		nextCode = value.charCodeAt(pos + 1);
		nextNextCode = value.charCodeAt(pos + 2);
		if ((code === exp || code === EXP) && (nextCode >= 48 && nextCode <= 57 || (nextCode === plus || nextCode === minus) && nextNextCode >= 48 && nextNextCode <= 57)) {
			pos += nextCode === plus || nextCode === minus ? 3 : 2;
			while (pos < length) {
				code = value.charCodeAt(pos);
				if (code < 48 || code > 57) break;
				pos += 1;
			}
		}
		return {
			number: value.slice(0, pos),
			unit: value.slice(pos)
		};
	};
}));
// node_modules/postcss-value-parser/lib/index.js
var require_lib = require_assets.__commonJSMin(((exports, module) => {
	var parse = require_parse();
	var walk = require_walk();
	var stringify = require_stringify();
	function ValueParser(value) {
		if (this instanceof ValueParser) {
			this.nodes = parse(value);
			return this;
		}
		return new ValueParser(value);
	}
	ValueParser.prototype.toString = function() {
		return Array.isArray(this.nodes) ? stringify(this.nodes) : "";
	};
	ValueParser.prototype.walk = function(cb, bubble) {
		walk(this.nodes, cb, bubble);
		return this;
	};
	ValueParser.unit = require_unit();
	ValueParser.walk = walk;
	ValueParser.stringify = stringify;
	module.exports = ValueParser;
}));
// src/extract/facts.ts
function emptyFacts() {
	return {
		definitions: [],
		uses: [],
		words: new Map(),
		wordEvidence: "string",
		imports: [],
		variables: [],
		colors: [],
		widths: [],
		ignores: [],
		computesClasses: false,
		includesMixins: false
	};
}
// src/extract/indented/code.ts
var import_lib = require_assets.__toESM(require_lib(), 1);
const CLOSERS$1 = {
	"(": ")",
	"[": "]",
	"{": "}",
	"\"": "\"",
	"'": "'",
	"`": "`"
};
const INTERPOLATIONS = {
	"\"": "#{",
	"`": "${"
};
function endOfCode$1(text, from, limit, stopsAt) {
	const awaited = [];
	for (let at = from; at < limit; at++) {
		const character = text[at];
		const closer = awaited.at(-1);
		if (closer === "\"" || closer === "'" || closer === "`") {
			if (character === closer || closer === "'" && character === "\n") awaited.pop();
			else if (character === "\\") at += text[at + 1] === "\r" ? 2 : 1;
			else if (text.slice(at, at + 2) === INTERPOLATIONS[closer]) awaited.push(CLOSERS$1[text[++at]]);
		} else if (closer === void 0 && stopsAt?.(at)) return at;
		else if (character === "'" && /\w\w/.test(text[at - 1] + text[at + 1])) continue;
		else if (CLOSERS$1[character]) awaited.push(CLOSERS$1[character]);
		else if (")]}".includes(character) && awaited.pop() === void 0) return at;
	}
	return limit;
}
function matchAt(pattern, text, index) {
	pattern.lastIndex = index;
	return pattern.exec(text);
}
// src/extract/ignores.ts
const DIRECTIVE$1 = /lime-ignore(-file)?(?!-?\w)((?:[ \t,]+[a-z]+(?:-[a-z]+)+)*)/g;
const REACH = 2e3;
const COMMENTS$1 = [
	[/\{%-?\s*comment\s*-?%\}/, /\{%-?\s*endcomment\s*-?%\}/],
	[/\{%-?\s*#/, /%\}/],
	[/\{\{~?!?--/, /--~?\}\}/],
	[/\{\{~?!|\{\{-?\s*\/\*/, /\}\}/],
	[/\{#-?/, /#\}/],
	[/<%(?:!?--|[-_]?\s*(?:#|\/[/*]))/, /%>/],
	[/<\?(?:php)?[ \t]*\/\*+/, /\*\/(?:\s*\?>)?/],
	[/<[!#]--/, /-->/],
	[/@\*/, /\*@/],
	[/\{ ?\/\*+/, /\*\/(?: ?\})?/],
	[/\/\*+!?/, /\*\//],
	[/\{\*/, /\*\}/],
	[/- ?#|\/\/-|(?<!\S)\/!?(?=\s)/, "indented"],
	[/(?:<\?(?:php)?[ \t]*)?\/\/[/!]?|\[\/\/\]: # \(|#+(?=\s|lime-)/, "line"]
].map(([opener, closer]) => ({
	opener: new RegExp(opener.source, "y"),
	closer
}));
const ANY_OPENER = new RegExp(COMMENTS$1.map(({ opener }) => opener.source).join("|"), "g");
var Ignores = class {
	found = [];
	#waiting = new Map();
	constructor(text) {
		if (!text.includes("lime-ignore")) return;
		const lines = new require_assets.Lines(text);
		const lineAt = (offset) => lines.spanOf(lines.positionOf(offset).line);
		const targets = new Map();
		for (const { 1: isForFile, 2: rules = "", index } of [...text.matchAll(DIRECTIVE$1)].reverse()) {
			const comment = commentAround(text, index);
			if (!comment) continue;
			const covered = isForFile ? {
				start: 0,
				end: text.length + 1
			} : lineAt(index);
			const ignore = {
				rules: rules.split(/[\s,]+/).filter(Boolean),
				...covered
			};
			this.found.push(ignore);
			if (isForFile || indentBefore(text, comment.start) === void 0) continue;
			let next = startAfter(text, comment.start, comment.syntax);
			for (let syntax; !targets.has(next) && (syntax = commentAt(text, next));) next = startAfter(text, next, syntax);
			targets.set(comment.start, next = targets.get(next) ?? next);
			if (next <= covered.end) continue;
			ignore.end = lineAt(next).end;
			require_assets.append(this.#waiting, next, ignore);
		}
		this.found.reverse();
	}
	get targets() {
		return [...this.#waiting.keys()];
	}
	offer(block) {
		if (this.#waiting.size === 0) return;
		for (const ignore of this.#waiting.get(block.start) ?? []) ignore.end = Math.max(ignore.end, block.end);
	}
};
function commentAt(text, offset) {
	return COMMENTS$1.find(({ opener }) => matchAt(opener, text, offset));
}
function commentAround(text, directive) {
	const from = Math.max(0, directive - REACH);
	const earlier = text.slice(from, directive);
	const startsLine = /^[ \t]*\*?[ \t]*$/.test(earlier.slice(earlier.lastIndexOf("\n") + 1).slice(-200));
	const openers = [...text.slice(from, directive + 5).matchAll(ANY_OPENER)];
	for (const { 0: opener, index } of openers.toReversed()) {
		const syntax = commentAt(text, from + index);
		const between = earlier.slice(index + opener.length);
		if (!syntax) continue;
		if (between.trim() === "") return {
			start: from + index,
			syntax
		};
		if (!startsLine) break;
		if (syntax.closer instanceof RegExp) return syntax.closer.test(between) ? void 0 : {
			start: from + index,
			syntax
		};
	}
}
function indentBefore(text, offset) {
	let start = offset;
	while (text[start - 1] === " " || text[start - 1] === "	") start--;
	return start === 0 || /[\r\n]/.test(text[start - 1]) ? offset - start : void 0;
}
function startAfter(text, comment, { closer }) {
	const skip = (pattern, from) => from + matchAt(pattern, text, from)[0].length;
	const closed = closer instanceof RegExp && closer.exec(text.slice(comment + 2, comment + 2 * REACH));
	if (closed) return skip(/\s*/y, comment + 2 + closed.index + closed[0].length);
	const indent = closer === "indented" ? indentBefore(text, comment) ?? 1e400 : 1e400;
	let next = comment;
	do
		next = skip(/.*\s*/y, next);
	while (next < text.length && (indentBefore(text, next) ?? 0) > indent);
	return next;
}
// src/extract/reading.ts
var Reading = class {
	facts = emptyFacts();
	text;
	queries;
	ignores;
	moduleBindings = new Map();
	boundHelpers = new Map();
	#languages;
	#deadline = performance.now() + require_assets.LIMITS.millisecondsPerFile;
	#depth = 0;
	constructor(text, queries, languages) {
		this.text = text;
		this.queries = queries;
		this.ignores = new Ignores(text);
		this.#languages = languages;
	}
	read(language, source) {
		this.#nested(() => this.#language(language).read(source, this));
	}
	evaluate(language, source) {
		return this.#nested(() => this.#language(language).evaluate?.(source, this) ?? { kind: "unknown" });
	}
	block(span) {
		this.ignores.offer(span);
	}
	get isLate() {
		return performance.now() > this.#deadline;
	}
	checkTime() {
		if (this.isLate) throw tooSlow();
	}
	#language(name) {
		return this.#languages[name] ?? this.#languages.text;
	}
	#nested(work) {
		this.checkTime();
		checkDepth(++this.#depth);
		const result = work();
		this.#depth--;
		return result;
	}
};
function checkDepth(depth) {
	if (depth > require_assets.LIMITS.nestingDepth) throw new require_assets.LimitError(`it nests more than ${require_assets.LIMITS.nestingDepth} levels deep`);
}
function tooSlow() {
	return new require_assets.LimitError(`reading it took more than ${require_assets.LIMITS.millisecondsPerFile / 1e3} seconds`);
}
// src/extract/style/values.ts
const OPAQUE_FUNCTIONS = /^(?:url|.*-url|format|local|attr|counters?|env|theme|map[.-].*|progid.*|alpha|expression)$/;
const BROWSER_FUNCTIONS = /^(?:|.*gradient|color-mix|light-dark|drop-shadow|color-stop|from|to|image|cross-fade|if)$/;
function readValue({ text, start, property, paints }, context) {
	const mayNameKeyframes = /^(?:$|--|[$@])|animation/.test(property);
	const hasColorNames = takesColorNames(property);
	if (!mayNameKeyframes && !/[(#]|--/.test(text) && !(hasColorNames && text.split(/[^a-z]+/i).some(isColorName))) return;
	const { facts } = context.reading;
	const owner = property.startsWith("--") ? { owner: {
		kind: "property",
		name: property
	} } : {};
	const spanOf = (node) => ({
		start: start + node.sourceIndex,
		end: start + node.sourceEndIndex
	});
	let { heads } = context;
	const addColor = (node, computed) => {
		const literal = {
			text: text.slice(node.sourceIndex, node.sourceEndIndex),
			...spanOf(node)
		};
		facts.colors.push({
			...literal,
			property,
			context: heads,
			syntax: context.syntax,
			...computed && { computed }
		});
	};
	const addUse = (written, use) => {
		const name = require_pattern.collapseHoles(written);
		if (require_pattern.isPattern(name) && !require_pattern.isAnchored(name)) return;
		facts.uses.push({
			...use,
			...owner,
			name,
			role: "reads",
			...require_pattern.isPattern(name) && { evidence: "pattern" }
		});
	};
	const readFunction = (node, mayPaint, computed, depth) => {
		const name = node.value.toLowerCase().replace(/^.*[#{+*]/, "");
		const first = node.nodes.find((arg) => arg.type !== "space");
		if (name === "var" && first?.type === "word" && first.value.startsWith("--")) {
			const hasFallback = node.nodes.some((arg) => arg.type === "div" && arg.value === ",");
			addUse(first.value, {
				kind: "property",
				...spanOf(first),
				evidence: "exact",
				...hasFallback && { optional: true }
			});
			return walk(node.nodes.slice(node.nodes.indexOf(first) + 1), false, computed, depth);
		}
		const kind = colorFunctionKind(node);
		if (kind === "literal") return mayPaint ? addColor(node, computed) : void 0;
		if (name === "url") return;
		if (name === "light-dark" && mayPaint) {
			const comma = node.nodes.findIndex((arg) => arg.type === "div" && arg.value === ",");
			const outer = heads;
			for (const [scheme, args] of [["light", node.nodes.slice(0, comma)], ["dark", node.nodes.slice(comma)]]) {
				heads = [...outer, `@media (prefers-color-scheme: ${scheme})`];
				walk(args, true, computed, depth);
			}
			heads = outer;
			return;
		}
		const isComputed = computed || kind !== "relative" && !BROWSER_FUNCTIONS.test(name);
		walk(node.nodes, mayPaint && !OPAQUE_FUNCTIONS.test(name), isComputed, depth);
	};
	const walk = (nodes, mayPaint, computed, depth) => {
		checkDepth(depth);
		nodes.forEach((node, index) => {
			if (node.type === "function") return readFunction(node, mayPaint, computed, depth + 1);
			if (node.type !== "word" && node.type !== "string") return;
			const isKey = nodes[index + 1]?.type === "div" && nodes[index + 1]?.value === ":";
			const isColor = isHexColor(node.value) || hasColorNames && !computed && isColorName(node.value);
			if (node.type === "word" && isColor) return mayPaint && !isKey ? addColor(node, computed) : void 0;
			if (node.type === "string" && node.value.includes("var(")) readValue({
				text: node.value,
				start: spanOf(node).start + 1,
				property,
				paints: false
			}, context);
			else if (node.value.startsWith("--")) addUse(node.value, {
				kind: "property",
				...spanOf(node),
				evidence: "string"
			});
			else if (mayNameKeyframes && /^-?[a-zA-Z_\u0080-\uFFFF][\w\-\u0080-\uFFFF]*$/.test(node.value)) addUse(node.value, {
				kind: "keyframes",
				...spanOf(node),
				evidence: "string"
			});
		});
	};
	walk((0, import_lib.default)(maskInterpolation(text)).nodes, paints && !/mask|^content$/.test(property) && !/progid:/i.test(text), false, 0);
	if (!text.includes("#{")) return;
	for (const { 1: inner = "", index } of text.matchAll(/#\{([^{}]*(?:\{[^{}]*\}[^{}]*)*)\}/g)) readValue({
		text: inner,
		start: start + index + 2,
		property,
		paints: false
	}, context);
}
// src/extract/style/declarations.ts
function defineName(kind, written, start, rule, context, passive = false) {
	const name = require_pattern.collapseHoles(written);
	const definition = {
		kind,
		name,
		start,
		end: start + written.length,
		scope: kind === "property" ? "global" : context.scope,
		passive: passive || require_pattern.isPattern(name),
		rule: {
			start: rule.start,
			end: rule.end
		},
		within: context.within
	};
	if (context.inMixin) definition.inMixin = true;
	context.reading.facts.definitions.push(definition);
}
function readDeclaration(node, context) {
	const { head, start } = node;
	const masked = maskInterpolation(head);
	const colon = masked.indexOf(":");
	if (colon < 0) return;
	if (/^&?\s*:extend\(/.test(head)) return readExtend(head, start, context);
	const name = masked.slice(0, colon).trim();
	const isVariable = /^(?:--|[$@])|\.\$/.test(name);
	const value = {
		text: head.slice(colon + 1),
		start: start + colon + 1
	};
	const { facts } = context.reading;
	if (context.heads.includes(":export") && !isVariable) return defineName("class", name, start, node, context, true);
	if (context.heads.at(-1)?.startsWith(":import(")) return readImported(node, value, context);
	if (name === "composes" || name === "compose-with") return readComposes(value.text, value.start, context);
	if (name.startsWith("--")) defineName("property", name, start, node, context, context.heads.some((outer) => outer.startsWith("@theme")));
	if (isVariable) {
		const text = value.text.replace(/!(?:default|global|important)/g, "").trim();
		facts.variables.push({
			name,
			value: text,
			start,
			end: start + name.length,
			context: context.heads
		});
		readQuotedSelectors(value.text, value.start, context);
		if (context.syntax === "less" && /^\.[a-z][^(]*$/i.test(text)) defineLoosely(value.text, value.start, context);
	}
	if (context.syntax === "less") {
		for (const { 1: path = "", 2: lookup, index } of value.text.matchAll(/((?:[.#][\w-]+)+)([[(])?/g)) if (lookup) readExtend(path, value.start + index, context);
	}
	const property = isVariable ? name : (context.propertyPrefix ?? "") + name.toLowerCase().replace(/^[*_]/, "");
	const describes = /^@(?:property|font-palette-values|function)\b/.test(context.heads.at(-1) ?? "");
	readValue({
		...value,
		property,
		paints: !isVariable && !describes
	}, context);
}
function readImported(node, value, context) {
	const module = context.heads.at(-1).replace(/^:import\(\s*["']?|["']?\)$/g, "");
	const name = value.text.trim();
	const start = value.start + value.text.indexOf(name);
	const span = {
		start,
		end: start + name.length
	};
	context.reading.facts.uses.push({
		kind: "class",
		name,
		...span,
		evidence: "string",
		role: "reads",
		module
	});
	defineName("class", node.head.split(":")[0].trim(), node.start, node, context, true);
}
function readComposes(text, start, { reading, tails }) {
	for (const part of text.matchAll(/([^,]+?)(?:\sfrom\s+(?:(["'])(.*?)\2|(\S+?)))?\s*(?:,|$)/g)) {
		const [, names = "", , specifier, alias] = part;
		for (const { 1: global, 2: written = "", index } of names.matchAll(/(global\()?([^\s()]+)/g)) {
			const from = start + part.index + index + (global?.length ?? 0);
			const use = {
				kind: "class",
				name: written,
				start: from,
				end: from + written.length,
				evidence: "string",
				role: "sets"
			};
			if (alias === void 0 && !global) Object.assign(use, {
				module: specifier ?? "",
				evidence: "exact"
			});
			const owners = tails.flatMap((tail) => tail.last ?? []);
			reading.facts.uses.push(owners.length === 1 ? {
				...use,
				owner: owners[0]
			} : use);
		}
	}
}
// src/extract/style/widths.ts
const LENGTH = String.raw`\d*\.?\d+(?:px|r?em)`;
const FEATURE = new RegExp(String.raw`\(\s*(?:(min|max)-width\s*:\s*(${LENGTH})|(?:(${LENGTH})\s*([<>])=?\s*)?width(?:\s*([<>])=?\s*(${LENGTH}))?)\s*\)`, "dgi");
function widthsOf(query, start) {
	return [...query.matchAll(FEATURE)].flatMap((match) => {
		const [, prefix, , , leftSign, rightSign] = match;
		return [
			[2, prefix?.toLowerCase() === "min"],
			[3, leftSign === "<"],
			[6, rightSign === ">"]
		].flatMap(([group, isLower]) => {
			const [from, to] = match.indices[group] ?? [];
			return from === void 0 ? [] : [{
				text: match[group],
				start: start + from,
				end: start + to,
				bound: isLower ? "min" : "max"
			}];
		});
	});
}
// src/extract/style/at-rules.ts
const readImport = ({ name, params, start }, { reading }) => {
	const listed = name === "import" ? params : params.replace(/\swith\s*\([^]*/, "");
	const addresses = [...listed.matchAll(/(["'])(.*?)\1|url\(\s*([^"'\s)]+)/g)];
	for (const match of addresses.length > 0 ? addresses : listed.matchAll(/()([^\s,]+)/g)) {
		const specifier = match[2] ?? match[3];
		const from = start + listed.indexOf(specifier, match.index);
		const found = {
			kind: "style",
			specifier,
			start: from,
			end: from + specifier.length
		};
		const alias = /\sas\s+([\w*-]+)/.exec(listed)?.[1];
		if (name === "use") found.namespace = alias ?? require_assets.nameOf(specifier).replace(/^sass:|^_|\.\w+$/g, "");
		if (name === "forward") found.forwardsAs = alias?.replace("*", "") ?? "";
		reading.facts.imports.push(found);
		if (/^\s*[^,\s]/.test(listed.slice(match.index + match[0].length).replace(/^\s*\)/, ""))) break;
	}
};
const readArguments$1 = (paints) => ({ params, start }, context) => readValue({
	text: params.replace(/^[\w.-]+\s*\(/, (call) => "(".padStart(call.length)),
	start,
	property: "",
	paints
}, context);
const readSelectorsIn = ({ params, start, node }, context) => {
	for (const { 1: text = "", index } of params.matchAll(/\(((?:[^()]|\([^()]*\))*)\)/g)) {
		const passive = /to\s*$/.test(params.slice(0, index));
		readSelectors({
			text,
			start: start + index + 1,
			rule: {
				start: node.start,
				end: node.end
			},
			passive
		}, context);
	}
};
const readNestedSelector = ({ params, start, node }, context) => /^[^(]/.test(params) ? readSelectors({
	text: params,
	start,
	rule: {
		start: node.start,
		end: node.end
	},
	passive: false
}, context) : void 0;
const readVariantSelectors = ({ params, start, node }, context) => {
	const from = params.search(/[\s(]/);
	const text = params.slice(from).replace(/^(\s*)\(([^]*)\)$/, "$1 $2");
	if (from > 0) readSelectors({
		text,
		start: start + from,
		rule: {
			start: node.start,
			end: node.end
		},
		passive: true
	}, context);
};
const startMixin = (rule, context) => {
	readArguments$1(false)(rule, context);
	readQuotedSelectors(rule.params, rule.start, context);
	return {
		...context,
		tails: [],
		heads: [...context.heads, rule.node.head],
		inMixin: true
	};
};
const BEM_MIXIN = /^(?:[\w-]+\.)?(?:bem-)?(?:[bem]|block|elem(?:ent)?|mod(?:ifier)?)\s*\(/;
const SHORTHANDS = {
	"+": "include",
	"=": "mixin"
};
const READERS$1 = {
	import: readImport,
	use(rule, context) {
		readImport(rule, context);
		readArguments$1(false)(rule, context);
	},
	forward: readImport,
	extend: ({ params, start }, context) => readExtend(params, start, context),
	include(rule, context) {
		context.reading.facts.includesMixins = true;
		readArguments$1(context.tails.length > 0)(rule, context);
		if (/["']\s*[.#]/.test(rule.params)) readExtend(rule.params, rule.start, context);
		readQuotedSelectors(rule.params, rule.start, context);
		return BEM_MIXIN.test(rule.params) ? {
			...context,
			tails: [],
			heads: [...context.heads, rule.node.head]
		} : void 0;
	},
	each(rule, context) {
		readArguments$1(false)(rule, context);
		readQuotedSelectors(rule.params, rule.start, context);
	},
	mixin: (rule, context) => rule.node.children ? startMixin(rule, context) : READERS$1.include(rule, context),
	"define-mixin": startMixin,
	scope: readSelectorsIn,
	"at-root": readNestedSelector,
	nest: readNestedSelector,
	"custom-selector": readVariantSelectors,
	"custom-variant": readVariantSelectors,
	keyframes({ params, start, node }, context) {
		const [written = "", wrapper = "", name = ""] = /^((?::\w+\(|["']|-global-)?)([^\s"')]+)/.exec(maskInterpolation(params)) ?? [];
		const inTheme = context.heads.some((head) => head.startsWith("@theme"));
		if (written) defineName("keyframes", name, start + wrapper.length, node, context, inTheme || /[$@]/.test(name));
	},
	property({ params, start, node }, context) {
		defineName("property", params, start, node, context);
		const value = node.children?.find((child) => child.head.startsWith("initial-value"))?.head.replace(/^[^:]*:\s*/, "");
		if (value) context.reading.facts.variables.push({
			name: params,
			value,
			start,
			end: start + params.length,
			context: [node.head]
		});
	},
	value({ params, start, node }, context) {
		const [, imported, source] = /^([^:]*?)\sfrom\s+(?:["'](.*)["']|\S+)$/.exec(params) ?? [];
		const names = imported === void 0 ? params.matchAll(/^[\w-]+/g) : imported.matchAll(/[\w-]+(?=\s*(?:,|\)|$))/g);
		for (const { 0: name, index } of names) defineName("class", name, start + index, node, context, true);
		if (imported === void 0 || source === void 0) return readArguments$1(false)({
			name: "",
			params,
			start,
			node
		}, context);
		for (const { 1: name = "", index } of imported.matchAll(/([\w-]+)(?:\s+as\s+[\w-]+)?/g)) {
			const span = {
				start: start + index,
				end: start + index + name.length
			};
			context.reading.facts.uses.push({
				kind: "class",
				name,
				...span,
				evidence: "string",
				role: "reads",
				module: source
			});
		}
	},
	apply({ params, start }, { reading }) {
		const text = maskInterpolation(params.replace(/!important|#\{!important\}/, "")).replace(/(?<=^|\s)\./g, " ");
		readNames(reading.facts, {
			kind: "text",
			text,
			start
		}, {
			kind: "class",
			role: "applies",
			unsure: text.startsWith("--")
		});
	},
	utility({ params, start, node }, context) {
		defineName("class", params.replace(/\*$/, "￼"), start, node, context, true);
	},
	media(rule, context) {
		context.reading.facts.widths.push(...widthsOf(rule.params, rule.start));
		readArguments$1(false)(rule, context);
	},
	"custom-media"({ params, start }, { reading }) {
		const declares = params.split(/[\s(]/)[0];
		reading.facts.widths.push(...widthsOf(params, start).map((width) => ({
			...width,
			declares
		})));
	},
	layer() {},
	plugin() {},
	charset() {}
};
function readAtRule(node, context) {
	const inner = {
		...context,
		heads: [...context.heads, node.head]
	};
	const [opening = "", written = SHORTHANDS[opening[0] ?? ""] ?? ""] = /^(?:@([\w-]*)|[+=])\s*/.exec(node.head) ?? [];
	const params = node.head.slice(opening.length);
	if (opening === "") {
		const call = node.head.replace(/\([^]*/, "");
		readExtend(call, node.start, context);
		const block = node.head.indexOf("{", call.length);
		if (block >= 0) readUnparsed(node.head.slice(block - 2), node.start + block - 2, context);
		READERS$1.include({
			name: "",
			params: node.head.slice(call.length),
			start: node.start + call.length,
			node
		}, context);
	} else if (context.syntax === "less" && params.startsWith(":") && written !== "page") readDeclaration(node, context);
	else {
		const name = written.toLowerCase().replace(/^-\w+-/, "");
		return (Object.hasOwn(READERS$1, name) ? READERS$1[name] : readArguments$1(false))({
			name,
			params,
			start: node.start + opening.length,
			node
		}, context) ?? inner;
	}
	return inner;
}
// node_modules/postcss/lib/postcss.mjs
var import_postcss = require_assets.__toESM(require_postcss(), 1);
import_postcss.default.stringify;
import_postcss.default.fromJSON;
import_postcss.default.plugin;
const parse$1 = import_postcss.default.parse;
import_postcss.default.list;
import_postcss.default.document;
import_postcss.default.comment;
import_postcss.default.atRule;
import_postcss.default.rule;
import_postcss.default.decl;
import_postcss.default.root;
const CssSyntaxError = import_postcss.default.CssSyntaxError;
import_postcss.default.Declaration;
import_postcss.default.Container;
import_postcss.default.Processor;
import_postcss.default.Document;
import_postcss.default.Comment;
import_postcss.default.Warning;
import_postcss.default.AtRule;
import_postcss.default.Result;
import_postcss.default.Input;
import_postcss.default.Rule;
import_postcss.default.Root;
import_postcss.default.Node;
// src/extract/style/indented-outline.ts
const PIECE$2 = /\\\r?[^]|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|url\([^()"'\n]*\)|\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*|[()[\]{}\n]/gi;
const DECLARATION$1 = /^(?:[$*\w\uFFFC-]|#\{[^{}]*\}|\.\$)+\s*:/;
function indentedOutlineOf({ text, start: base }) {
	const nodes = [];
	const open = [];
	const nextLine = /^([ \t]*)\S/gm;
	let commentIndent = 1e400;
	let error;
	for (let line; line = nextLine.exec(text);) {
		const indent = line[1].length;
		const start = line.index + indent;
		if (indent > commentIndent) continue;
		commentIndent = /^\/[/*]/.test(text.slice(start, start + 2)) ? indent : 1e400;
		if (commentIndent === indent) continue;
		const { end, isClosed } = endOfStatement(text, start);
		if (!isClosed) error ??= {
			reason: "Unclosed bracket",
			offset: base + start
		};
		nextLine.lastIndex = end;
		const head = blankComments(text.slice(start, end)).trimEnd().replace(/;$/, "");
		const node = {
			kind: kindOf$1(head, false),
			start: base + start,
			end: base + start + head.length,
			head
		};
		while (open.length > 0 && open.at(-1).indent >= indent) open.pop();
		const parent = open.at(-1)?.node;
		if (parent && !parent.children) parent.kind = kindOf$1(parent.head, true);
		(parent ? parent.children ??= [] : nodes).push(node);
		for (const outer of open) outer.node.end = node.end;
		checkDepth(open.push({
			node,
			indent
		}));
	}
	return {
		nodes,
		...error && { error }
	};
}
function kindOf$1(head, hasBlock) {
	if (/^(?:[@=]|\+[\w-])/.test(head)) return "at-rule";
	const name = DECLARATION$1.exec(head)?.[0];
	return name && !(hasBlock && /\S/.test(head[name.length] ?? "")) ? "declaration" : "rule";
}
function endOfStatement(text, start) {
	let depth = 0;
	let lastCharacter = "";
	let readUpTo = PIECE$2.lastIndex = start;
	const takesList = !/^(?:@|[$\w-]+:\s)/.test(text.slice(start, start + 80));
	for (let piece; piece = PIECE$2.exec(text);) {
		const { 0: written, index } = piece;
		lastCharacter = text.slice(readUpTo, index).trimEnd().at(-1) ?? lastCharacter;
		readUpTo = PIECE$2.lastIndex;
		if (written === "\n") {
			const runsOn = lastCharacter === "," ? takesList : lastCharacter === ":" && text[start] === "$";
			if (depth <= 0 && !runsOn) return {
				end: index,
				isClosed: true
			};
		} else if (written[0] !== "/") {
			lastCharacter = written.at(-1);
			depth += Number("([{".includes(written)) - Number(")]}".includes(written));
		}
	}
	return {
		end: text.length,
		isClosed: depth <= 0
	};
}
// src/extract/style/less-outline.ts
const PIECE$1 = /\\[^]|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|`[^`]*`?|url\([^()"']*\)|[@$#]\{[\w@$-]*\}|[(){};]/gi;
function lessOutlineOf({ text: written, start: base }) {
	const text = blankComments(written);
	const nodes = [];
	const open = [];
	let error;
	let from = 0;
	let parentheses = 0;
	const endStatement = (to, hasBlock) => {
		const statement = text.slice(from, to);
		const head = statement.trim();
		const start = base + to - statement.trimStart().length;
		from = to + 1;
		if (head === "" && !hasBlock) return;
		const end = text[to] === ";" ? base + from : start + head.length;
		const node = {
			kind: kindOf(head, hasBlock),
			start,
			end,
			head,
			...hasBlock && { children: [] }
		};
		(open.at(-1)?.children ?? nodes).push(node);
		if (hasBlock) checkDepth(open.push(node));
	};
	for (const { 0: piece, index } of text.matchAll(PIECE$1)) if (piece === "(") parentheses++;
	else if (piece === ")") parentheses = Math.max(0, parentheses - 1);
	else if (parentheses === 0 && "{};".includes(piece)) {
		endStatement(index, piece === "{");
		if (piece !== "}") continue;
		const closed = open.pop();
		if (closed) closed.end = base + from;
		else error ??= {
			reason: "Unexpected }",
			offset: base + index
		};
	}
	if (parentheses > 0) error ??= {
		reason: "Unclosed bracket",
		offset: base + from
	};
	endStatement(text.length, false);
	for (const unclosed of open) {
		error ??= {
			reason: "Unclosed block",
			offset: unclosed.start
		};
		unclosed.end = base + text.length;
	}
	return {
		nodes,
		...error && { error }
	};
}
function kindOf(head, hasBlock) {
	if (/^@[\w-]/.test(head)) return "at-rule";
	if (hasBlock) return "rule";
	return /^(?:[.#]|[\w-]+\()/.test(head) ? "at-rule" : "declaration";
}
// src/extract/style/outline.ts
const scssParser = require_lazy.lazy(async () => (await Promise.resolve().then(() => require("./scss-syntax.js"))).default.parse);
const safeParser = require_lazy.lazy(async () => (await Promise.resolve().then(() => require_assets.__toESM(require("./safe-parse.js").default, 1))).default);
function parsersFor(dialect, text) {
	if (dialect === "scss") return [scssParser];
	return /(?:^|[\s;{}])\/\//.test(text) ? [scssParser, () => parse$1] : [() => parse$1, scssParser];
}
function outlineOf(source, dialect) {
	if (dialect === "sass") return indentedOutlineOf(source);
	const text = source.text.replace(/(?<=^|[{};\n])[ \t]*\uFFFC+(?=[ \t]*(?:[;}\r\n]|$))/g, blank).replace(/<!--|-->/g, blank);
	if (dialect === "less") return lessOutlineOf({
		...source,
		text
	});
	let error;
	for (const load of parsersFor(dialect, text)) {
		const parser = load();
		try {
			return { nodes: nodesOf(parser(text, { map: false }).nodes, text, source.start, 0) };
		} catch (thrown) {
			if (!(thrown instanceof CssSyntaxError || thrown instanceof TypeError)) throw thrown;
			const { reason = "Invalid syntax", input } = thrown;
			error ??= {
				reason,
				offset: source.start + (input?.offset ?? 0)
			};
		}
	}
	return {
		nodes: nodesOf(safeParser()(blankComments(text), { map: false }).nodes, text, source.start, 0),
		...error && { error }
	};
}
const KINDS = {
	rule: "rule",
	atrule: "at-rule",
	decl: "declaration"
};
function nodesOf(children, text, base, depth) {
	checkDepth(depth);
	const nodes = [];
	for (const child of children) {
		const start = child.source?.start?.offset;
		if (child.type === "comment" || start === void 0) continue;
		const inner = "nodes" in child ? child.nodes : void 0;
		const end = child.source?.end?.offset ?? child.next()?.source?.start?.offset ?? text.length;
		const written = blankComments(text.slice(start, inner?.[0]?.source?.start?.offset ?? end));
		const head = (inner ? written.replace(/\{[\s;}]*$/, "") : written.replace(/;$/, "")).trimEnd();
		const node = {
			kind: KINDS[child.type],
			start: base + start,
			end: base + end,
			head
		};
		if (inner) node.children = nodesOf(inner, text, base, depth + 1);
		nodes.push(node);
	}
	return nodes;
}
// src/extract/style/stylesheet.ts
const SYNTAXES = {
	css: "css",
	scss: "scss",
	sass: "scss",
	less: "less"
};
function stylesheet(dialect) {
	return { read: (source, reading) => readStylesheet(source, reading, {
		dialect,
		scope: "sheet"
	}) };
}
function readStylesheet(source, reading, { dialect, scope, isPartial }) {
	const syntax = Object.hasOwn(SYNTAXES, dialect) ? SYNTAXES[dialect] : void 0;
	if (!syntax) return readUnparsed(source.text, source.start, {
		reading,
		scope
	});
	const { facts } = reading;
	const { nodes, error } = outlineOf(source, dialect);
	const definedBefore = facts.definitions.length;
	readNodes(nodes, topContext(reading, syntax, scope));
	if (!error) return;
	readUnparsed(source.text, source.start, {
		reading,
		scope
	});
	if (isPartial || source.slots.length > 0) for (const definition of facts.definitions.slice(definedBefore)) definition.passive = true;
	else facts.problem ??= `it does not parse: ${require_assets.code(error.reason)} at line ${new require_assets.Lines(reading.text).positionOf(error.offset).line}`;
}
function topContext(reading, syntax, scope) {
	return {
		reading,
		syntax,
		scope,
		tails: [],
		heads: [],
		within: [],
		inMixin: false,
		selves: {}
	};
}
function readNodes(nodes, context) {
	context.reading.checkTime();
	for (const node of nodes) {
		context.reading.block(node);
		const inner = READERS[node.kind](node, context);
		if (node.children) readNodes(node.children, inner);
		const self = node.head[0] === "$" && /^(\$[\w-]+)\s*:\s*(?:&|"?#\{&\}"?)$/.exec(node.head)?.[1];
		if (self) context = {
			...context,
			selves: {
				...context.selves,
				[self]: context.tails
			}
		};
	}
}
const READERS = {
	rule: readRule,
	"at-rule": readAtRule,
	declaration: readProperty
};
function readProperty(node, context) {
	readDeclaration(node, context);
	const name = node.children && /^[a-z][\w-]*/.exec(node.head)?.[0];
	return name ? {
		...context,
		propertyPrefix: `${context.propertyPrefix ?? ""}${name}-`
	} : context;
}
function readRule(node, context) {
	const inner = {
		...context,
		heads: [...context.heads, node.head]
	};
	const isFrame = /^@(?:-\w+-)?keyframes/i.test(context.heads.at(-1) ?? "");
	if (/^[a-z][\w-]*:$/.test(node.head)) return readProperty(node, context);
	if (isFrame || node.head.endsWith(":") || /^:(?:export$|import\()/.test(node.head)) return inner;
	if (context.syntax === "less" && /^[.#][\w-]+\s*\(/.test(node.head)) return {
		...inner,
		tails: [],
		inMixin: true
	};
	return readSelectors({
		text: context.syntax === "less" ? node.head.replace(/\swhen\s[^]*/, "") : node.head,
		start: node.start,
		rule: {
			start: node.start,
			end: node.end
		},
		passive: isOnlyStem(node, context)
	}, context);
}
function isOnlyStem({ children = [] }, context) {
	const printsOwnSelector = (child) => {
		if (child.kind === "declaration") return !child.head.startsWith("$");
		if (/^@at-root\s+[^&(]*$/.test(child.head)) return false;
		if (child.kind === "at-rule") return child.children?.some(printsOwnSelector) ?? true;
		if (context.syntax === "less" && /^[.#][\w-]+\s*\(/.test(child.head)) return false;
		return !child.head.split(",").every((selector) => /^\s*(?:&|#\{(?:&|\$[\w-]+)\})[\w#@-]/.test(selector));
	};
	return children.length > 0 && !children.some(printsOwnSelector);
}
// src/extract/style/inline.ts
const DECLARATION = /([\w\uFFFC-]+)\s*:((?:[^;("']|\([^)]*\)?|"[^"]*"?|'[^']*'?)*)/g;
function readInlineStyle(value, reading) {
	for (const option of alternativesOf(value)) {
		if (option.kind === "record") {
			for (const entry of option.entries) readStyleEntry(entry.key, entry.value(), reading);
			continue;
		}
		const fragment = fragmentOf(option);
		for (const { 0: whole, 1: name = "", 2: text = "", index } of fragment?.text.matchAll(DECLARATION) ?? []) {
			const start = fragment.start + index;
			readStyleEntry({
				kind: "text",
				text: name,
				start
			}, {
				kind: "text",
				text,
				start: start + whole.length - text.length
			}, reading);
		}
		for (const slot of fragment?.slots ?? []) if (slot.role === "value") readStrings(reading.facts, slot.value);
	}
}
function readStyleEntry(key, value, reading) {
	const name = fragmentOf(key)?.text ?? "";
	const isCustom = name.startsWith("--");
	if (isCustom) readNames(reading.facts, key, {
		kind: "property",
		role: "sets"
	});
	for (const option of alternativesOf(value)) {
		const fragment = fragmentOf(option);
		if (option.kind === "record") readInlineStyle(option, reading);
		if (!fragment) continue;
		const property = isCustom ? "" : require_assets.kebabCase(name);
		readValue({
			text: fragment.text,
			start: fragment.start,
			property,
			paints: !isCustom && name !== ""
		}, topContext(reading, "css", "sheet"));
	}
}
function readStyleString(value, reading, scope) {
	for (const fragment of alternativesOf(value).flatMap((option) => fragmentOf(option) ?? [])) readStylesheet(fragment, reading, {
		dialect: "css",
		scope,
		isPartial: true
	});
}
// src/extract/tree/captures.ts
const names = (options) => ({ value, reading, stays }) => readNames(reading.facts, value, stays ? {
	...options,
	stays
} : options);
const imports = (kind) => ({ value, reading }) => {
	for (const option of alternativesOf(value)) {
		if (option.kind !== "text" || require_pattern.isPattern(option.text)) continue;
		const { text: specifier, start } = option;
		reading.facts.imports.push({
			kind,
			specifier,
			start,
			end: start + specifier.length
		});
	}
};
const LOOKS_LIKE_MARKUP = /<[A-Za-z][^<>]*\s(?:class|id|style|data-[\w-]+)\s*=|<(?:style|link)\b/i;
function readMarkupString({ value, reading }, isCertain) {
	if (!isCertain && value.kind === "text" && !value.text.includes("<")) return;
	for (const option of alternativesOf(value)) {
		const fragment = fragmentOf(option);
		if (fragment && (isCertain || LOOKS_LIKE_MARKUP.test(fragment.text))) reading.read("page", fragment);
	}
}
const SINKS = {
	class: names({
		kind: "class",
		role: "sets"
	}),
	"class.maybe": names({
		kind: "class",
		role: "sets",
		unsure: true
	}),
	"class.select": names({
		kind: "class",
		role: "selects"
	}),
	id: names({
		kind: "id",
		role: "sets"
	}),
	"id.select": names({
		kind: "id",
		role: "selects"
	}),
	attribute({ value, reading, settings }) {
		for (const { text, start } of textsOf(value)) {
			const name = settings.prefix ? settings.prefix + require_assets.kebabCase(text).replaceAll("_", "-") : text.toLowerCase();
			reading.facts.uses.push({
				kind: "attribute",
				name,
				start,
				end: start + text.length,
				evidence: "exact",
				role: "sets"
			});
		}
	},
	"property.set": names({
		kind: "property",
		role: "sets"
	}),
	"property.read": names({
		kind: "property",
		role: "reads",
		unsure: true
	}),
	selector: ({ value, reading }) => readSelectorString(reading.facts, value),
	style: ({ value, reading }) => readInlineStyle(value, reading),
	stylesheet: ({ value, reading, settings }) => readStyleString(value, reading, settings.scope === "component" ? "component" : "sheet"),
	markup: (capture) => readMarkupString(capture, true),
	import: imports("script"),
	"import.style": imports("component-style"),
	"import.template": imports("component-template"),
	string(capture) {
		readStrings(capture.reading.facts, capture.value);
		readMarkupString(capture, false);
	},
	prose() {}
};
// src/extract/tree/format.ts
const PLACEHOLDER = /%(?:\(\w+\)|<\w+>|\[\d\]|\d\$)?[\d.+-]{0,6}[sdvifqrx]|%?\{[\w.[\]]*(?:[!:][^{}\s]{1,9})?\}/g;
function withPlaceholders(value) {
	if (value.kind === "sequence") return {
		kind: "sequence",
		parts: value.parts.map(withPlaceholders)
	};
	if (value.kind === "choice") return {
		kind: "choice",
		options: value.options.map(withPlaceholders)
	};
	if (value.kind !== "text") return value;
	const parts = [];
	let at = 0;
	const addTextUpTo = (end) => {
		if (end > at) parts.push({
			kind: "text",
			text: value.text.slice(at, end),
			start: value.start + at
		});
	};
	for (const { 0: placeholder, index } of value.text.matchAll(PLACEHOLDER)) {
		addTextUpTo(index);
		parts.push(UNKNOWN);
		at = index + placeholder.length;
	}
	addTextUpTo(value.text.length);
	return {
		kind: "sequence",
		parts
	};
}
// src/extract/tree/query-memory.ts
const ITEM_BYTES = [
	1,
	8,
	1,
	8,
	12,
	20,
	6,
	8,
	28,
	8,
	2,
	1,
	2
];
const ARRAY_BYTES = 12;
const QUANTIFIERS = 4;
const PATTERN_MAP = 6;
const LANGUAGE = ITEM_BYTES.length * ARRAY_BYTES;
const WILDCARDS = LANGUAGE + 4;
const addressOf = (owner) => owner[0];
var QueryMemory = class {
	#binding;
	constructor(binding) {
		this.#binding = binding;
	}
	imageOf(query) {
		const address = addressOf(query);
		return {
			arrays: ITEM_BYTES.map((itemBytes, index) => {
				const array = address + index * ARRAY_BYTES;
				const items = this.#itemsOf(array, itemBytes);
				if (index !== QUANTIFIERS) return items.toString("base64");
				return Array.from({ length: items.length / ARRAY_BYTES }, (_, item) => this.#itemsOf(items.byteOffset + item * ARRAY_BYTES, 1).toString("base64"));
			}),
			wildcards: this.#heap().readUInt16LE(address + WILDCARDS)
		};
	}
	restore({ arrays, wildcards }, language, construct) {
		const binding = this.#binding;
		const struct = Buffer.alloc(WILDCARDS + 4);
		arrays.forEach((array, index) => {
			const items = Array.isArray(array) ? Buffer.concat(array.map((inner) => this.#newArray(Buffer.from(inner, "base64"), 1))) : Buffer.from(array, "base64");
			this.#newArray(items, ITEM_BYTES[index]).copy(struct, index * ARRAY_BYTES);
		});
		struct.writeUInt32LE(addressOf(language), LANGUAGE);
		struct.writeUInt16LE(wildcards, WILDCARDS);
		const compile = binding._ts_query_new;
		binding._ts_query_new = () => this.#place(struct);
		try {
			return construct();
		} finally {
			binding._ts_query_new = compile;
		}
	}
	selectorFor(query) {
		const address = addressOf(query);
		const [array, entryBytes] = [address + 72, ITEM_BYTES[PATTERN_MAP]];
		const entries = Buffer.from(this.#itemsOf(array, entryBytes));
		const allWildcards = this.#heap().readUInt16LE(address + WILDCARDS);
		return (isWanted) => {
			const heap = this.#heap();
			const start = heap.readUInt32LE(array);
			let [length, wildcards] = [0, 0];
			for (let at = 0; at < entries.length; at += entryBytes) {
				if (!isWanted(entries.readUInt16LE(at + 2))) continue;
				for (let byte = 0; byte < entryBytes; byte++) heap[start + length * entryBytes + byte] = entries[at + byte];
				length++;
				if (at < allWildcards * entryBytes) wildcards++;
			}
			heap.writeUInt32LE(length, array + 4);
			heap.writeUInt16LE(wildcards, address + WILDCARDS);
		};
	}
	#heap() {
		return Buffer.from(this.#binding.HEAPU8.buffer);
	}
	#itemsOf(array, itemBytes) {
		const heap = this.#heap();
		const start = heap.readUInt32LE(array);
		return heap.subarray(start, start + heap.readUInt32LE(array + 4) * itemBytes);
	}
	#newArray(items, itemBytes) {
		const length = items.length / itemBytes;
		return Buffer.from(Uint32Array.of(this.#place(items), length, length).buffer);
	}
	#place(bytes) {
		const address = this.#binding._malloc(bytes.length);
		this.#binding.HEAPU8.set(bytes, address);
		return address;
	}
};
// src/extract/tree/grammars.ts
const GRAMMARS = {
	html: {
		folders: ["html"],
		escapes: false
	},
	tsx: {
		folders: [
			"javascript",
			"typescript",
			"jsx",
			"tsx"
		],
		escapes: true
	},
	typescript: {
		folders: ["javascript", "typescript"],
		escapes: true
	},
	ruby: {
		folders: ["ruby"],
		escapes: true
	},
	python: {
		folders: ["python"],
		escapes: true
	},
	php: {
		folders: ["php"],
		escapes: true
	},
	go: {
		folders: ["go"],
		escapes: true
	}
};
const imageKey = (name, query) => `${name}\n${query}`;
const loadRuntime = require_assets.once(async () => {
	const runtime = require_assets.requireAsset("tree-sitter.cjs");
	const binding = { wasmBinary: (0, node_fs.readFileSync)(require_assets.assetPath("tree-sitter.wasm")) };
	await runtime.Parser.init(binding);
	return {
		runtime,
		memory: new QueryMemory(binding)
	};
});
const loaders = require_assets.memoize((name) => require_lazy.lazy(async () => {
	const { runtime, memory } = await loadRuntime();
	const language = await runtime.Language.load((0, node_fs.readFileSync)(require_assets.assetPath(`${name}.wasm`)));
	const compile = require_assets.memoize((text) => {
		const image = require_assets.embedded().images[imageKey(name, text)];
		const construct = () => new runtime.Query(language, text);
		return image ? memory.restore(image, language, construct) : construct();
	});
	return {
		parser: new runtime.Parser().setLanguage(language),
		memory,
		compile
	};
}));
function grammar(name) {
	return loaders(name)();
}
// src/extract/tree/evaluator.ts
const OPENING_QUOTE = /^[A-Za-z@$]{0,2}("""|'''|["'`])/;
const PLAIN_STRING = /^(?:"[^"$#{\\]*"|'[^'$#{\\]*')$/;
function captured(match, name) {
	return match.captures.find((capture) => capture.name === name)?.node;
}
var Evaluator = class {
	pieces = new Set();
	#parsed;
	#reading;
	#known = new Map();
	constructor(parsed, reading) {
		this.#parsed = parsed;
		this.#reading = reading;
	}
	assume(node, value) {
		this.#known.set(node.id, value);
	}
	evaluate(node) {
		let value = this.#known.get(node.id);
		if (!value) this.#known.set(node.id, value = this.#evaluate(node));
		return value;
	}
	contentOf(node) {
		const span = this.#parsed.spanOf(node);
		return slice(this.#parsed.source, withoutQuotes(span, textOf(this.#parsed.source, span)));
	}
	#evaluate(node) {
		const { source } = this.#parsed;
		const span = this.#parsed.spanOf(node);
		if (PLAIN_STRING.test(textOf(source, span))) return valueOf(this.contentOf(node));
		const matches = this.#reading.queries.values(this.#parsed.grammar, node);
		const all = (name) => matches.flatMap((match) => match.captures.filter((capture) => capture.name === name && !capture.node.isExtra)).map((capture) => capture.node).sort((a, b) => a.startIndex - b.startIndex);
		const text = matches.map((match) => captured(match, "value.text")).find(Boolean);
		if (text) return this.#literal(text, matches, all("value.delimiter"));
		const [symbol] = all("value.symbol");
		if (symbol) return valueOf(slice(source, {
			...span,
			start: span.start + 1
		}));
		const [format] = all("value.format");
		if (format) {
			this.pieces.add(format.id);
			return withPlaceholders(this.evaluate(format));
		}
		const parts = all("value.part");
		if (parts.length > 0) {
			for (const part of parts) this.pieces.add(part.id);
			return {
				kind: "sequence",
				parts: parts.map((part) => this.evaluate(part))
			};
		}
		const options = all("value.option").map((option) => this.evaluate(option));
		const entries = matches.flatMap((match) => {
			const [key, entry] = [captured(match, "value.key"), captured(match, "value.entry")];
			return key ? [{
				key: this.evaluate(key),
				value: () => entry ? this.evaluate(entry) : UNKNOWN
			}] : [];
		});
		if (entries.length > 0) options.push({
			kind: "record",
			entries
		});
		if (all("value.nothing").length > 0) options.push(NOTHING);
		return options.length > 1 ? {
			kind: "choice",
			options
		} : options[0] ?? UNKNOWN;
	}
	#literal(node, matches, delimiters) {
		const holes = new Map();
		for (const match of matches) {
			const [hole, inner] = [captured(match, "value.hole"), captured(match, "value.inner")];
			if (!hole || inner?.isExtra) continue;
			holes.set(hole.id, {
				...this.#parsed.spanOf(hole),
				role: "value",
				value: inner ? this.evaluate(inner) : UNKNOWN
			});
		}
		const content = mask(delimiters.length > 0 ? this.#between(node, delimiters) : this.contentOf(node), [...holes.values()].sort((a, b) => a.start - b.start));
		return valueOf(GRAMMARS[this.#parsed.grammar].escapes ? {
			...content,
			text: unescape$1(content.text)
		} : content);
	}
	#between(node, delimiters) {
		const span = this.#parsed.spanOf(node);
		for (const delimiter of delimiters) {
			const { start, end } = this.#parsed.spanOf(delimiter);
			if (start === span.start) span.start = end;
			else span.end = Math.min(span.end, start);
		}
		return slice(this.#parsed.source, span);
	}
};
function withoutQuotes(span, text) {
	const [opening, quote] = OPENING_QUOTE.exec(text) ?? [];
	if (!opening || !quote) return span;
	const isClosed = text.length >= opening.length + quote.length && text.endsWith(quote);
	return {
		start: span.start + opening.length,
		end: span.end - (isClosed ? quote.length : 0)
	};
}
function unescape$1(text) {
	return text.replace(/\\(?:u\{\w+\}|u\w{4}|x\w\w|[^])/g, (escape) => {
		if (escape.length > 2) return "￼".repeat(escape.length);
		if (/["'`]/.test(escape)) return ` ${escape[1]}`;
		return /[nrt\s]/.test(escape) ? "  " : escape;
	});
}
// src/extract/tree/parsed.ts
var Parsed = class {
	grammar;
	source;
	code;
	root;
	#tree;
	constructor(name, source, reading, code = wrapped(source, "", "")) {
		const { parser } = grammar(name);
		parser.reset();
		const tree = parser.parse(code.text, null, { progressCallback: () => reading.isLate });
		if (!tree) reading.checkTime();
		this.grammar = name;
		this.source = source;
		this.code = code;
		this.#tree = tree;
		this.root = tree.rootNode;
	}
	spanOf(node) {
		const start = this.code.locate(node.startIndex);
		return {
			start,
			end: start + node.endIndex - node.startIndex
		};
	}
	dispose() {
		this.#tree.delete();
	}
};
function wrapped(source, before, after) {
	return {
		text: before + source.text + after,
		locate: (index) => source.start + index - before.length
	};
}
// src/extract/tree/read-tree.ts
const WEAK_SINKS = [
	"class.maybe",
	"prose",
	"string"
];
function readTree(parsed, reading, hooks = {}) {
	try {
		const matches = reading.queries.sinks(parsed.grammar, parsed.root, parsed.code.text, () => reading.isLate);
		reading.checkTime();
		const evaluator = new Evaluator(parsed, reading);
		const settled = hooks.prepare?.(matches, evaluator) ?? [];
		const captures = matches.flatMap((match) => match.captures.filter(({ name }) => Object.hasOwn(SINKS, name)).map((capture) => ({
			...capture,
			match
		}))).map((capture) => ({
			...capture,
			rank: WEAK_SINKS.indexOf(capture.name),
			...parsed.spanOf(capture.node)
		})).sort((a, b) => a.rank - b.rank || a.start - b.start || b.end - a.end);
		const result = hooks.result ? evaluator.evaluate(hooks.result) : UNKNOWN;
		evaluateEntries(result);
		const claimedNodes = new Set();
		const claimedTexts = new Set();
		for (const { name, node, match, start, rank } of captures) {
			if (node.isExtra || claimedNodes.has(node.id) || evaluator.pieces.has(node.id)) continue;
			if (settled.some((span) => require_assets.contains(span, start))) continue;
			reading.checkTime();
			claimedNodes.add(node.id);
			const settings = match.setProperties ?? {};
			const value = valueOfCapture(node, settings, evaluator, reading);
			const texts = textsOf(value);
			if (texts.length > 0 && texts.every((text) => claimedTexts.has(text.start))) continue;
			if (/^(?:class|id|import|prose)/.test(name) || rank < 0 && value.kind === "text") for (const text of texts) claimedTexts.add(text.start);
			const tag = captured(match, "tag")?.text;
			const stays = tag === void 0 ? hooks.stays?.(start) ?? false : /^[a-z][a-z\d]*$/.test(tag);
			SINKS[name]({
				value,
				reading,
				stays,
				settings
			});
		}
		if (parsed.root.hasError) readAroundErrors(parsed, reading);
		offerBlocks(parsed, reading);
		return result;
	} finally {
		parsed.dispose();
	}
}
function valueOfCapture(node, settings = {}, evaluator, reading) {
	if (settings.language) return reading.evaluate(settings.language, evaluator.contentOf(node));
	if (!settings.pattern) return evaluator.evaluate(node);
	const content = evaluator.contentOf(node);
	const [from, to] = new RegExp(settings.pattern, "d").exec(content.text)?.indices?.[1] ?? [0, 0];
	return valueOf({
		text: content.text.slice(from, to),
		start: content.start + from,
		slots: []
	});
}
function readAroundErrors({ source }, { facts }) {
	for (const { 0: quoted, index } of source.text.matchAll(/`[^`]*`|["'].*/g)) readWords(facts, quoted, source.start + index);
}
function offerBlocks(parsed, reading) {
	if (parsed.grammar === "html") return;
	for (const target of reading.ignores.targets) {
		const index = target - parsed.code.locate(0);
		if (index < 0 || index >= parsed.code.text.length) continue;
		for (let node = parsed.root.descendantForIndex(index); node?.parent && node.startIndex === index; node = node.parent) reading.block(parsed.spanOf(node));
	}
}
function evaluateEntries(value) {
	if (value.kind === "record") for (const entry of value.entries) evaluateEntries(entry.value());
	else if (value.kind === "choice") value.options.forEach(evaluateEntries);
	else if (value.kind === "sequence") value.parts.forEach(evaluateEntries);
}
// src/extract/code/program.ts
function program({ grammar, literal, wrapping = ["", ""], standalone }) {
	const codeOf = (source, text = source.text) => wrapped({
		...source,
		text
	}, ...wrapping);
	return {
		read(source, reading) {
			if (literal.test(source.text)) readTree(new Parsed(grammar, source, reading), reading, hooks(reading, false));
		},
		evaluate(source, reading) {
			if (!literal.test(source.text)) return UNKNOWN;
			let parsed = new Parsed(grammar, source, reading, codeOf(source));
			const isWhole = !parsed.root.hasError;
			if (!isWhole && standalone) {
				parsed.dispose();
				parsed = new Parsed(grammar, source, reading, codeOf(source, standalone(source.text)));
			}
			const [result, ...others] = parsed.root.namedChildren.filter((node) => node && !node.isExtra && node.type !== "php_tag").filter((node) => node.text !== ";");
			return readTree(parsed, reading, {
				...hooks(reading, true),
				result: isWhole && others.length === 0 ? result : void 0
			});
		}
	};
}
function hooks(reading, isInTemplate) {
	return { prepare(matches, evaluator) {
		for (const match of matches) {
			if (isInTemplate) promoteTemplateCaptures(match);
			const heredoc = captured(match, "heredoc");
			if (heredoc) SINKS.string({
				value: evaluator.evaluate(heredoc),
				reading,
				stays: false,
				settings: {}
			});
		}
		return [];
	} };
}
function promoteTemplateCaptures({ captures }) {
	for (const capture of captures) capture.name = capture.name.replace(/^template\./, "");
}
// src/extract/code/index.ts
const RUBY_HEAD = /^\s*(?:(?:els)?if|unless|while|until|case|for\s[\w\s,]{1,80}\sin|else|end\b\.?|\})(?!\w)/;
const RUBY_TAIL = /(?:\bdo|\bthen|\{)\s*(?:\|[^|]*\|\s*)?$/;
const ruby = program({
	grammar: "ruby",
	literal: /["']|%[qQwWiI]?[([{]|<<[~-]?[A-Z]|class:|:class|class_names|token_list|\bdata:|[?|&] ?:\w/,
	standalone: (code) => code.replace(RUBY_HEAD, blank).replace(/^(\s*)when\b/, "$1p   ").replace(RUBY_TAIL, blank)
});
const php$1 = program({
	grammar: "php",
	literal: /["']|<<</,
	wrapping: ["<?", "\n;"]
});
const CODE_LANGUAGES = {
	ruby: {
		extensions: [
			"rb",
			"rake",
			"arb",
			"builder",
			"jbuilder"
		],
		family: "code",
		...ruby
	},
	python: {
		extensions: ["py"],
		family: "code",
		...program({
			grammar: "python",
			literal: /["']/
		})
	},
	php: {
		extensions: [],
		family: "code",
		...php$1
	},
	go: {
		extensions: ["go"],
		family: "code",
		...program({
			grammar: "go",
			literal: /["`]/
		})
	}
};
// src/extract/script/claims.ts
function entriesOf(value) {
	return alternativesOf(value).flatMap((option) => option.kind === "record" ? option.entries : []).map(({ key, value: read }) => ({
		name: key.kind === "text" ? key.text : "",
		key,
		value: read()
	}));
}
var Claims = class {
	spans = [];
	reading;
	constructor(reading) {
		this.reading = reading;
	}
	capture(name, value, settings = {}) {
		SINKS[name]({
			value,
			reading: this.reading,
			stays: false,
			settings
		});
		const isWhole = /^(?:class|id|import)/.test(name);
		for (const option of alternativesOf(value)) this.settle(isWhole ? option : textsOf(option)[0] ?? option);
	}
	settle(value) {
		for (const { start } of textsOf(value)) if (start >= 0) this.spans.push({
			start: start - 1,
			end: start + 1
		});
	}
};
// src/extract/script/constants.ts
const NAMED_STRING = /\b(\w+)\s*[=:]\s*["'`]([\w -]+)(?=["'`])/g;
function readClassConstants(source, matches, facts) {
	const names = new Set();
	for (const match of matches) {
		const node = captured(match, "class");
		if (node?.type === "identifier") names.add(node.text);
		else if (node?.type === "member_expression") names.add(node.childForFieldName("property")?.text);
	}
	if (names.size === 0) return;
	for (const { 0: whole, 1: name, 2: text = "", index } of source.text.matchAll(NAMED_STRING)) {
		if (!names.has(name)) continue;
		readNames(facts, {
			kind: "text",
			text,
			start: source.start + index + whole.length - text.length
		}, {
			kind: "class",
			role: "sets",
			unsure: true
		});
	}
}
// src/extract/script/references.ts
const REFERENCES = new Set(["identifier", "shorthand_property_identifier"]);
const IMPORTS = new Set([
	"import_clause",
	"namespace_import",
	"import_specifier",
	"import_require_clause"
]);
const SCOPE = /^(?:program|statement_block|for_(?:in_)?statement|catch_clause|method_\w+|.*function.*)$/;
function referencesTo(name, parsed, declaration) {
	const { code, root } = parsed;
	const references = [];
	const declaringScopes = new Set();
	for (let at = code.text.indexOf(name); at >= 0; at = code.text.indexOf(name, at + name.length)) {
		const node = root.descendantForIndex(at, at + name.length);
		if (!node?.type.includes("identifier") || node.text !== name) continue;
		if (declaresName(node)) declaringScopes.add(scopeOf(node)?.id ?? root.id);
		else if (REFERENCES.has(node.type)) references.push(node);
		else if (!declaration && node.parent?.type === "member_expression" && isOwnProperty(node.parent, name)) references.push(node.parent);
	}
	const home = declaration && scopeOf(declaration)?.id;
	return references.filter((reference) => {
		let scope = scopeOf(reference);
		while (scope && !declaringScopes.has(scope.id)) scope = scopeOf(scope);
		return scope?.id === home || reference.type === "member_expression";
	});
}
function isOwnProperty(member, name) {
	return name.startsWith("$") || member.childForFieldName("object")?.type === "this";
}
function scopeOf(node) {
	let scope = node.parent;
	while (scope && !SCOPE.test(scope.type)) scope = scope.parent;
	return scope ?? void 0;
}
function declaresName(node) {
	const parent = node.parent;
	const isField = (field) => parent?.childForFieldName(field)?.id === node.id;
	switch (parent?.type) {
		case "array_pattern":
		case "rest_pattern": return true;
		case "variable_declarator": return isField("name");
		case "pair_pattern": return isField("value");
		case "assignment_pattern":
		case "for_in_statement": return isField("left");
		case "import_specifier": return isField("alias") || !parent.childForFieldName("alias");
		default: return IMPORTS.has(parent?.type ?? "") || node.type === "shorthand_property_identifier_pattern" || isField("pattern") || isField("parameter");
	}
}
// src/extract/script/modules.ts
const MEMBER$1 = {
	kind: "text",
	text: " ",
	start: -1
};
const STYLESHEET = /\.(?:p?css|s[ac]ss|less|styl)(?:\?module)?$/;
const TRANSPARENT = /^(?:parenthesized|non_null|as|satisfies|await)_expression$/;
const IDLE = new Set(["type_query", "import_specifier"]);
var ModuleUses = class {
	#parsed;
	#evaluator;
	#claims;
	#helpers = new Map();
	#declared = new Set();
	constructor(parsed, evaluator, claims) {
		this.#parsed = parsed;
		this.#evaluator = evaluator;
		this.#claims = claims;
	}
	read(matches) {
		const { moduleBindings, boundHelpers } = this.#claims.reading;
		const inherited = [...moduleBindings];
		for (const helper of matches.flatMap((match) => captured(match, "helper.made") ?? [])) this.#bind(helper, null);
		for (const match of matches) this.#readMatch(match, matches);
		for (const [name, module] of inherited) for (const reference of referencesTo(name, this.#parsed)) this.#follow(reference, module);
		for (const [name, module] of boundHelpers) for (const reference of referencesTo(name, this.#parsed, this.#helpers.get(name))) this.#call(reference, module);
	}
	#readMatch(match, matches) {
		for (const { name, node } of match.captures) {
			if (!name.startsWith("module.") || name === "module.source") continue;
			const source = captured(match, "module.source");
			const module = source ? this.#evaluator.contentOf(source).text : "";
			if (name === "module.own") this.#readOwnModule(node);
			else if (name === "module.local") this.#readStyleName(node, matches);
			else if (name === "module.binding") this.#declare(node, module);
			else if (name === "module.value") this.#follow(node, module);
			else if (name === "module.member") this.#readSpecifier(node, module);
		}
	}
	#readSpecifier(name, module) {
		if (name.text === "default") this.#declare(name.parent?.childForFieldName("alias") ?? name, module);
		else this.#use(module, this.#nameOf(name));
	}
	#readOwnModule(call) {
		const name = call.childForFieldName("arguments")?.firstNamedChild;
		const module = this.#claims.reading.moduleBindings.get(name ? this.#evaluator.contentOf(name).text : "$style");
		if (module !== void 0) this.#follow(call, module);
	}
	#readStyleName(value, matches) {
		for (const source of matches.flatMap((match) => captured(match, "import") ?? [])) {
			const module = this.#evaluator.contentOf(source).text;
			if (STYLESHEET.test(module)) this.#use(module, this.#evaluator.evaluate(value), { unsure: true });
		}
	}
	#declare(name, module) {
		if (this.#declared.size === this.#declared.add(name.id).size) return;
		if (scopeOf(name)?.type === "program") this.#claims.reading.moduleBindings.set(name.text, module);
		if (isExported(name)) this.#useAll(module, name);
		for (const reference of referencesTo(name.text, this.#parsed, name)) this.#follow(reference, module);
	}
	#bind(name, module) {
		this.#claims.reading.boundHelpers.set(name.text, module);
		this.#helpers.set(name.text, name);
		if (module !== null && isExported(name)) this.#useAll(module, name);
	}
	#follow(reference, module) {
		this.#claims.reading.checkTime();
		let node = reference;
		while (node.parent && TRANSPARENT.test(node.parent.type)) node = node.parent;
		const parent = node.parent;
		if (!parent || IDLE.has(parent.type)) return;
		if (parent.type === "expression_statement" && node.type !== "parenthesized_expression") return;
		const is = (field) => parent.childForFieldName(field)?.id === node.id;
		if (parent.type === "member_expression" && is("object")) return this.#readMember(parent, module);
		if (parent.type === "subscript_expression" && is("object")) return this.#readIndex(parent, module);
		const target = parent.type === "variable_declarator" && is("value") ? parent.childForFieldName("name") : null;
		if (target?.type === "object_pattern") return this.#readPattern(target, module);
		if (target?.type === "identifier" && isNeverReassigned(target, reference)) return this.#declare(target, module);
		const call = parent.type === "arguments" ? parent.parent : null;
		const helper = call?.parent?.type === "variable_declarator" ? call.parent.childForFieldName("name") : null;
		if (helper && call?.childForFieldName("function")?.text.endsWith(".bind")) this.#bind(helper, module);
		else this.#useAll(module, node);
	}
	#readMember(member, module) {
		const property = member.childForFieldName("property");
		const holder = member.parent;
		if (holder?.childForFieldName("function")?.id === member.id) {
			const isWaiting = /^\(\s*(?:async\s*)?(?:function\s*)?\(\s*\)/.test(holder.lastChild?.text ?? "");
			return property.text === "then" && isWaiting ? void 0 : this.#useAll(module, member);
		}
		if (property.text === "default" || property.text === "locals") {
			if (member.firstNamedChild?.type !== "identifier" || holder?.childForFieldName("object")?.id === member.id || holder?.type === "variable_declarator") return this.#follow(member, module);
			this.#use(module, this.#nameOf(property), { unsure: true });
		} else this.#use(module, this.#nameOf(property), { unsure: hasFallback(member) });
		this.#evaluator.assume(member, MEMBER$1);
	}
	#readIndex(subscript, module) {
		const index = subscript.childForFieldName("index");
		const key = this.#evaluator.evaluate(index);
		if (key === UNKNOWN) this.#useAll(module, subscript);
		else this.#use(module, key, { unsure: hasFallback(subscript) });
		this.#claims.spans.push(this.#parsed.spanOf(index));
		this.#evaluator.assume(subscript, MEMBER$1);
	}
	#readPattern(pattern, module) {
		for (const part of pattern.namedChildren) {
			if (!part || part.isExtra) continue;
			const key = part.childForFieldName("key") ?? part.childForFieldName("left") ?? part;
			const hasDefault = (part.childForFieldName("value") ?? part).type.endsWith("assignment_pattern");
			if (key.type === "rest_pattern" || key.type === "computed_property_name" || key.text === "default") this.#useAll(module, key);
			else this.#use(module, this.#nameOf(key), { unsure: hasDefault });
		}
	}
	#call(reference, module) {
		const call = reference.parent;
		const args = call?.childForFieldName("function")?.id === reference.id ? call?.childForFieldName("arguments") : null;
		if (!call || !args) return module === null ? void 0 : this.#useAll(module, reference);
		const options = (args.type === "arguments" ? args.namedChildren : [args]).flatMap((arg) => arg && !arg.isExtra ? [this.#evaluator.evaluate(arg)] : []);
		const value = options.length > 0 ? {
			kind: "choice",
			options
		} : NOTHING;
		readNames(this.#claims.reading.facts, value, {
			kind: "class",
			role: "mentions",
			unsure: true
		});
		if (module !== null) this.#use(module, value, { optional: true });
		this.#evaluator.assume(call, MEMBER$1);
		this.#claims.spans.push(this.#parsed.spanOf(args));
	}
	#use(module, value, options = {}) {
		readNames(this.#claims.reading.facts, value, {
			kind: "class",
			role: "sets",
			module,
			...options
		});
	}
	#useAll(module, node) {
		const span = this.#parsed.spanOf(node);
		this.#claims.reading.facts.uses.push({
			kind: "class",
			name: "￼",
			evidence: "pattern",
			role: "sets",
			module,
			...span
		});
	}
	#nameOf(node) {
		const { text, start } = this.#evaluator.contentOf(node);
		return {
			kind: "text",
			text,
			start
		};
	}
};
function isNeverReassigned(name, value) {
	return value.type === "call_expression" || name.parent?.parent?.firstChild?.type === "const";
}
function isExported(name) {
	return name.parent?.parent?.parent?.type === "export_statement";
}
function hasFallback(member) {
	const parent = member.parent;
	const operator = parent?.type === "binary_expression" ? parent.childForFieldName("operator")?.type : void 0;
	return (operator === "??" || operator === "||") && parent?.childForFieldName("left")?.id === member.id;
}
// src/extract/script/pipes.ts
const TOKEN$1 = /"[^"]*"?|'[^']*'?|\|\||[|:,;()[\]{}]/g;
function withoutPipeArguments(code) {
	if (!code.includes("|")) return code;
	const isInPipe = [false];
	return code.replace(TOKEN$1, (token) => {
		if (token === ":") return isInPipe.at(-1) ? "|" : token;
		if (/^[([{]/.test(token)) isInPipe.push(false);
		else if (/^[)\]}]/.test(token) && isInPipe.length > 1) isInPipe.pop();
		else if (/^[|,;]$/.test(token)) isInPipe[isInPipe.length - 1] = token === "|";
		return token;
	});
}
// src/extract/components/transitions.ts
const STAGES = {
	vue: [
		`-enter￼`,
		`-leave￼`,
		`-appear￼`,
		`-move￼`
	],
	react: [
		`-enter￼`,
		`-exit￼`,
		`-leave￼`,
		`-appear￼`
	]
};
function readTransition(facts, library, name, at) {
	for (const { text, start, end, pieces } of tokensOf(name)) {
		const span = pieces > 0 ? {
			start,
			end
		} : {
			start: at,
			end: at + 1
		};
		for (const stage of STAGES[library]) facts.uses.push({
			kind: "class",
			name: text + stage,
			...span,
			evidence: "pattern",
			role: "sets"
		});
	}
}
// src/extract/script/angular.ts
function readAngularOptions(options, claims, isEncapsulated) {
	for (const { name, value } of entriesOf(options)) if (name === "selector") claims.capture("selector", value);
	else if (name === "template") claims.capture("markup", value);
	else if (name === "templateUrl") claims.capture("import.template", value);
	else if (/^styleUrls?$/.test(name)) claims.capture(isEncapsulated ? "import.style" : "import", value);
	else if (name === "styles") claims.capture("stylesheet", value, isEncapsulated ? { scope: "component" } : {});
	else if (name === "host") for (const entry of entriesOf(value)) readHostEntry(entry.key, entry.value, claims);
}
function readHostEntry(key, value, claims) {
	if (key.kind !== "text") return;
	if (!/^[[(]/.test(key.text)) return readHostBinding(key, value, claims);
	const code = fragmentOf(value);
	readHostBinding({
		kind: "text",
		text: key.text.slice(1, -1),
		start: key.start + 1
	}, code ? claims.reading.evaluate("expression", code) : UNKNOWN, claims);
	claims.settle(key);
	if (value.kind === "text") claims.settle(value);
}
function readHostBinding(target, value, claims) {
	if (target.kind !== "text") return;
	const [, prefix = "", name = ""] = /^((?:class|style|attr)\.)?([^.]*)/.exec(target.text) ?? [];
	const key = {
		kind: "text",
		text: name,
		start: target.start + prefix.length
	};
	if (prefix === "class.") claims.capture("class", key);
	else if (prefix === "style.") readInlineStyle({
		kind: "record",
		entries: [{
			key,
			value: () => value
		}]
	}, claims.reading);
	else if (name === "class" || name === "className") claims.capture("class", value);
	else if (name === "id" || name === "style") claims.capture(name, value);
	else if (name.startsWith("data-")) claims.capture("attribute", key);
	claims.settle(target);
}
// src/extract/script/variants.ts
function readVariants(argument, claims, hasSlots) {
	const readClasses = (value) => {
		for (const option of alternativesOf(value)) if (option.kind !== "record") claims.capture("class", option);
		else if (hasSlots) for (const slot of entriesOf(option)) readClasses(slot.value);
		else claims.capture("class.maybe", option);
	};
	const readConditions = (value) => {
		for (const entry of entriesOf(value)) {
			claims.settle(entry.key);
			if (entry.name === "class" || entry.name === "className") readClasses(entry.value);
			else claims.settle(entry.value);
		}
	};
	const options = entriesOf(argument);
	if (options.length === 0 && !hasSlots) readClasses(argument);
	for (const { name, value } of options) if (name === "base" || name === "slots") readClasses(value);
	else if (/^(?:compound(?:Variants|Slots)|defaultVariants)$/.test(name)) readConditions(value);
	else if (name === "variants") for (const choice of entriesOf(value).flatMap((variant) => entriesOf(variant.value))) {
		claims.settle(choice.key);
		readClasses(choice.value);
	}
}
// src/extract/script/structures.ts
const PROPS = {
	class: "class",
	className: "class",
	id: "id",
	style: "style"
};
const STRUCTURES = {
	variants: (value, { match, claims }) => readVariants(value, claims, captured(match, "_name")?.text === "tv"),
	props(props, { claims }) {
		for (const { name, value } of entriesOf(props)) if (Object.hasOwn(PROPS, name)) claims.capture(PROPS[name], value);
	},
	decorator(value, { node, match, claims }) {
		if (captured(match, "_name")?.text === "HostBinding") readHostBinding(value, UNKNOWN, claims);
		else readAngularOptions(value, claims, !/\bencapsulation\s*:\s*(?:\w+\.None|2)\b/.test(node.text));
	},
	shadow(_, { node, evaluator, claims }) {
		for (const template of node.descendantsOfType("template_string")) {
			if (template?.parent?.childForFieldName("function")?.text !== "css") continue;
			claims.capture("stylesheet", evaluator.evaluate(template), { scope: "component" });
		}
	},
	transition(value, { node, evaluator, claims }) {
		if (value.kind !== "record") readTransition(claims.reading.facts, "react", value, evaluator.contentOf(node).start);
	},
	"style.key"(key, { match, evaluator, claims }) {
		const value = () => evaluator.evaluate(captured(match, "style.value"));
		readInlineStyle({
			kind: "record",
			entries: [{
				key,
				value
			}]
		}, claims.reading);
	},
	"class.keys"(_, { node, evaluator, claims }) {
		for (const part of node.descendantsOfType(["pair", "shorthand_property_identifier"])) {
			const key = part?.type === "pair" ? part.childForFieldName("key") : part;
			if (!key?.type.endsWith("identifier")) continue;
			readNames(claims.reading.facts, evaluator.evaluate(key), {
				kind: "class",
				role: "sets",
				unsure: true
			});
		}
	}
};
function readStructures(matches, evaluator, claims) {
	for (const match of matches) for (const { name, node } of match.captures) {
		if (node.isExtra || !Object.hasOwn(STRUCTURES, name)) continue;
		claims.reading.checkTime();
		STRUCTURES[name](evaluator.evaluate(node), {
			node,
			match,
			evaluator,
			claims
		});
	}
}
// src/extract/script/script.ts
const TYPES_OF_A_TAG = /\b(styled(?:\.\w+|\([\w.'"]+\))|css)(<[^`]{1,500}>)(?=`)/g;
function script(grammars) {
	return {
		read(source, reading) {
			const text = source.text.replace(TYPES_OF_A_TAG, (_, tag, types) => tag + " ".repeat(types.length));
			const attempts = grammars.map((name) => [name, wrapped({
				...source,
				text
			}, "", "")]);
			const before = {
				uses: reading.facts.uses.length,
				definitions: reading.facts.definitions.length
			};
			readScript(parse(source, reading, attempts), reading);
			if (/\bhtml`/.test(source.text)) exposeSharedMarkup(source, reading, before);
		},
		evaluate: (source, reading) => evaluate(source, reading, false)
	};
}
function templateCode(kind) {
	return {
		read: (source, reading) => void evaluate(source, reading, false),
		evaluate: (source, reading) => evaluate(source, reading, kind === "binding")
	};
}
function evaluate(source, reading, isBinding) {
	for (const slot of source.slots) if (slot.role === "value") readStrings(reading.facts, slot.value);
	const known = [...reading.moduleBindings.keys(), ...reading.boundHelpers.keys()];
	if (!/["'`{]|\.dataset\b/.test(source.text) && !known.some((name) => source.text.includes(name))) return UNKNOWN;
	const unpiped = withoutPipeArguments(source.text);
	const attempts = [["tsx", wrapped(source, "(", "\n)")]];
	if (unpiped !== source.text) attempts.push(["tsx", wrapped({
		...source,
		text: unpiped
	}, "(", "\n)")]);
	const parsed = parse(source, reading, [...attempts, ["tsx"]]);
	const isExpression = parsed.code.text.length > source.text.length;
	if (isBinding && !isExpression) readWords(reading.facts, source.text, source.start);
	return readScript(parsed, reading, isExpression ? { isBinding } : void 0);
}
function parse(source, reading, [attempt, ...rest]) {
	const [name, code] = attempt;
	const parsed = new Parsed(name, source, reading, code);
	if (!parsed.root.hasError || rest.length === 0) return parsed;
	parsed.dispose();
	return parse(source, reading, rest);
}
function readScript(parsed, reading, expression) {
	const result = expression && parsed.root.firstNamedChild?.firstNamedChild;
	return readTree(parsed, reading, {
		result,
		prepare(matches, evaluator) {
			const claims = new Claims(reading);
			new ModuleUses(parsed, evaluator, claims).read(matches);
			readStructures(matches, evaluator, claims);
			readClassConstants(parsed.source, matches, reading.facts);
			const value = result ? evaluator.evaluate(result) : UNKNOWN;
			if (expression?.isBinding) claims.settle(value);
			return claims.spans;
		}
	});
}
function exposeSharedMarkup(source, { facts }, before) {
	if (facts.definitions.slice(before.definitions).some(({ scope }) => scope === "component") && !/\w\.styles\b/.test(source.text)) return;
	for (const use of facts.uses.slice(before.uses)) delete use.stays;
}
// node_modules/entities/dist/decode-codepoint.js
const c1 = [
	8364,
	0,
	8218,
	402,
	8222,
	8230,
	8224,
	8225,
	710,
	8240,
	352,
	8249,
	338,
	0,
	381,
	0,
	0,
	8216,
	8217,
	8220,
	8221,
	8226,
	8211,
	8212,
	732,
	8482,
	353,
	8250,
	339,
	0,
	382,
	376
];
function isInvalidCodePoint(codePoint) {
	return codePoint === 0 || codePoint >= 55296 && codePoint <= 57343 || codePoint > 1114111;
}
function replaceCodePoint(codePoint) {
	if (isInvalidCodePoint(codePoint)) return 65533;
	if (codePoint >= 128 && codePoint <= 159) return c1[codePoint - 128] || codePoint;
	return codePoint;
}
function replaceCodePointXML(codePoint) {
	return isInvalidCodePoint(codePoint) ? 65533 : codePoint;
}
// node_modules/entities/dist/internal/decode-shared.js
const BASE91_INVERSE = (() => {
	const table = new Uint8Array(127);
	let code = 0;
	for (let char = 33; char <= 126; char++) if (char !== 34 && char !== 36 && char !== 92) table[char] = code++;
	return table;
})();
function decodeTrieDict(input, resultLength, atomCount, dict1AtomCount, ngramCount, dictSize) {
	const base = 91;
	const inputLength = input.length;
	const twoCharBias = dictSize * 90;
	let pos = 0;
	const readSlotCode = () => {
		const c1 = BASE91_INVERSE[input.charCodeAt(pos++)];
		return c1 < dictSize ? c1 : c1 * base - twoCharBias + BASE91_INVERSE[input.charCodeAt(pos++)];
	};
	const dict2AtomCount = atomCount - dict1AtomCount;
	const slotCount = atomCount + ngramCount;
	const single = new Int32Array(slotCount);
	single.fill(-1, dict1AtomCount, dictSize);
	single.fill(-1, dictSize + dict2AtomCount, slotCount);
	const start = new Int32Array(slotCount);
	const length = new Int32Array(slotCount);
	function decodeDelta(count, off) {
		let previous = 0;
		let slot = off;
		const end = off + count;
		while (slot < end) {
			const code = BASE91_INVERSE[input.charCodeAt(pos++)];
			if (code < 89) {
				previous += code;
				single[slot++] = previous;
			} else if (code === 89) {
				let runLength = BASE91_INVERSE[input.charCodeAt(pos++)] + 2;
				while (runLength--) single[slot++] = ++previous;
			} else {
				const next = BASE91_INVERSE[input.charCodeAt(pos++)];
				previous += 89 + (next < 90 ? next * base + BASE91_INVERSE[input.charCodeAt(pos++)] : BASE91_INVERSE[input.charCodeAt(pos++)] * 8281 + BASE91_INVERSE[input.charCodeAt(pos++)] * base + BASE91_INVERSE[input.charCodeAt(pos++)]);
				single[slot++] = previous;
			}
		}
	}
	decodeDelta(dict1AtomCount, 0);
	decodeDelta(dict2AtomCount, dictSize);
	const references = new Int32Array(ngramCount * 2);
	let poolSize = 0;
	let ngramIndex = 0;
	function readNgramReferences(count, startSlot) {
		for (let index = 0; index < count; index++) {
			const slot = startSlot + index;
			const a = readSlotCode();
			const b = readSlotCode();
			references[ngramIndex * 2] = a;
			references[ngramIndex * 2 + 1] = b;
			ngramIndex += 1;
			start[slot] = poolSize;
			const entryLength = (single[a] < 0 ? length[a] : 1) + (single[b] < 0 ? length[b] : 1);
			length[slot] = entryLength;
			poolSize += entryLength;
		}
	}
	readNgramReferences(ngramCount - dictSize + dict1AtomCount, dictSize + dict2AtomCount);
	readNgramReferences(dictSize - dict1AtomCount, dict1AtomCount);
	const pool = new Uint16Array(poolSize);
	let write = 0;
	for (let index = 0; index < ngramIndex; index++) for (let half = 0; half < 2; half++) {
		const source = references[index * 2 + half];
		const value = single[source];
		if (value < 0) {
			let read = start[source];
			const readEnd = read + length[source];
			while (read < readEnd) pool[write++] = pool[read++];
		} else pool[write++] = value;
	}
	const out = new Uint16Array(resultLength);
	let outIndex = 0;
	while (pos < inputLength) {
		let slot = BASE91_INVERSE[input.charCodeAt(pos++)];
		if (slot >= dictSize) slot = slot * base - twoCharBias + BASE91_INVERSE[input.charCodeAt(pos++)];
		const value = single[slot];
		if (value < 0) {
			let read = start[slot];
			const readEnd = read + length[slot];
			while (read < readEnd) out[outIndex++] = pool[read++];
		} else out[outIndex++] = value;
	}
	return out;
}
// node_modules/entities/dist/generated/decode-data-html.js
const htmlDecodeTree = decodeTrieDict("!}.&u%}'&}*'~!6*)%&,~!J~!J~%L~y<~!R,~~%Lu~~#GD~~#|)1#%}^%}2%+#.##%##%}&%##%'#%##&%#%#'%#&#%#&#'#%%#&#%##%#)%''%&%#%#'%#%%#%%}%%%#%#&(23#%%#&-%0%('1#(##%#'##+%'*.:1}#%#6-+(%'%%#%%%}#L'2351&('%}&/N'(0(/*-%(%%}#'+&T%7.2}#&%&#%#36/5##%&%%#&#%%#))2%%##%&&'0~!#*+&'%1~!%).'3q?&%'1~!.##%6(~!+%%%(Gw'rT~!E#<nA%#jZ~!H%(~!42##~!*31&~!G%U~#)5~#`3~!J~!Z~%]~%Y~%C~!q~!u~#kz~%#~!6'~!D~!U~!?~#T~!c%~!G#'~%7|~!G~!J~!G&~#pb~(Df}#%}*&}#%##%##%##&#-}&'#'&%#.++}%mI,#,@&(}*%}*'%&##&#%##%}&0}#.},U},%}+%}&%}#%##&}B%(}(%}+%)})%##%#&}&%##%&}<%}>%#%&}*%}(%}9%}/%})%}*%}*%}?&}&%}3%}&*#%})%#%#)}#&#-#+*%E%%'%'#%}#*V##&##I}#&&##%&%#&&Qf%%))w/0+&%#(#.%-''''++++7}>%4'',##1,#%#&%##&#'##&#*#9)%&%}#*}%,#+P(%A&%#'&##wSD',9E00#y#@}(+}&%&>~!#~!X}#*}(&&}(&}(,%}%&#+&}#&}I%#%}%)#(},'%#*}4%%#%}(''}#/##(##),%-##%%)#&}(.}&%#&}%%}*&#%},&&}&%}#%*'#%})%}D&}&%}-&}6&#&}-,%}#%})-(~+`~,=?~I9'9%~!,#%})%})%}@%}?%}(~!?~#<~#pP~#BG~#=1#%K+~#?#~%;)~#A~#mF1~#A'~'X%'~#lR~#N~'N~#r~#m#-~#i'?%#'%~#B%##%,%#~#_%#0%~#]732~,w~2+#:&#%&'0%&>%}#>##F+)#%&&#(+_}4&}-%}(&}@&}O7Fdf0@+/v4}&WU##&/0#&'('B#%}.%}'+#%}#%%&#&%#%##+#&#)#6#'#.},%}c%},%#%##%&#&%#&~#>'*-.%##%##%}#%%}%'~#)D1}#%*&~#_%%'(~#S2%'.}#~#=##*'*-%}&'%'##&&~'E%.#&~#M4}%%##&'%#~#O1##%&#'+~#<B%##%%'%+~#;#@%}#&%#&&%#(~#H1}'%'##&&~#?A}&'~#D#%32}'&&&&~#[}'(#%}'~#;C})&}%%#%~#=&%,3}%'(#%%~#^'#&&)#%'~#Y%-~#d-%'~#^%%&#&&&}#~#b~2t*&'~&(~&@~0%~e~3}%*''0})&}+~!9##-}#%-hD*)1fC#%/&/fB#40~!+#)*4~!+~!K'&:~!/*7~!.#~!H~!L':~%x&~!H#~!*~%1~!I#~!+A~#p'~!F~~#-#~,,(~.Z~!V~%;'B'mq-W~!N~%I%#&&#&}#%},%%}'%}+X#%}#&}(%}'%}<%}#%}%%'}'%}:~![)9@~%>~#UA%-%##&~!C%~!-.9:~!1~!-^2/:a~!y,D*J#-5)/4~%23,~#G~!L1~!0X3`~!2+~!!0-~&E~!W~!o,>Y&]~%cZx_&~#O*9#A#'#+I'%#)~!0B*-5A+-((F&*M#)(-7-5+'-3a5Vi~!Y~!?+[)%3),ERHm~!+:D,VG.+)?fB%%*(%)'(#&80%1'8`K8?`+'Z#&O&'H5#*9)A%%5&3))0%39+.*7#()&&*=4@**L)<'_&*+..;(#*+)./&0#3)%')-8(4ixD(&.}%,('aI:,)%,k2231T)I'#/-W7,/'Q#.'Y24+h')37</31&83##&0#),H(?'&?/1##%#&&#%''-%&&&#(&''&#.-'%#%%(,')*'&#&#'##%(%(#%('#&##%%%%('%#%#%%#%#&%##h>w+v<ayvyvcg.uuhKr}g/v|g>u9i[~>g5uI~=RvdwEg;v/g;uk!!TTSx]@RT!U!#!@VBRUU!'UTe-d0c`e&gSdicedFcrdTaqb.kYcAohdYd@a3e+d}dMdtd.aJ#bqcK`dle/e.e'dwdPdodddjbEb}ogd^ofdpduc6j?l%d{drdqc)d7bacOdQ%T#Y)X.sR[yH>6Vyv3[xwLu>vo'!*.[yBacahoj>6Rew3[xqdZa#!a&#^(X-[yG>6Vyu3[xvg3sEr|g.u/Ri9db0T#^(Xa)!-[y;>6Vylg4wKs{JwNZt3@3r=c4Z([xlg;wKt!cpq's@v7A'*a(a+!-a#[y<3Dt?3Dt'>6Vym3[xmg9rxsNJwLZt4~?r?db1T#`-!(Xa,!0[yS>6Vz%NuQs.g4wKtnJwNZtS@3r>c4Z([y%g;wKtrdga8!a(!#&T*Y-Xa#!a0<or[yc3Dtq>6Vz43[y3JwNZtf@3s!Ju}!%Dti:pm3c_%X#tjB5pkd6q!r]u?voC'*-a.a2!0a&a+[yI3DtI3Ds~3DtH>6Vyw3[xx;:s#~<5pKJwNZtE@3r~d`a)!a2T#a.(!+U.X1[yT3Dt`3Dtv>6Vz&3[y&g9rxwzcxstPu.<rAJwLZtT~?r@dZa%!a.&^*Za(/Reu[ya>6Vz23[y1g3sEr}wkg{NuQRg{ci(U#5@b`~,cg#U(2WnH5wugcRh7dX#T(Y,a'Ta!!a,[yZ<]mj>6Vz,3[y+Pv#5ReZKu+=,%!H}7ABwkaS?Rh:BcW(X#<]mrj:ubv/ARekdg%!(!a.*Ta(Y.X1!#sP>Rl*Dt6[y>>6Vyo3Wf*jOvuumvuRgRJuq*!:9<B@bX~3jVv&v@s@5Re[d/rQt{uAvo&a&a*)a2!,0Wf!3Dt0=Bs'>6Re}3[xy~<5s%JwJZt1~Gs)c;&!#2sJkNuXvzq7rxu,Re8dka4!a8(aEZ+a@Y.X1Xa)[yd=Bs(3DtP>6Vz53[y4cX#X&Re:avRe9~<5s&JwJZtQ~Gs*i^rzvdRg+Jv{%!2sbB@bX}kdga,!Za?&^*T1/!a'Dt+[y6>6Vyf3Wf%g/u;s4hGu6?Rh-JvZ,!c%#&RoX54Rivj7uyvf8RgTKvZB%*!2sGh<vu5Rgq<=C::9bb~#dZ#T&Ta6Y.X*Dt>[y93Wf)coZ(T,6VyifluvRgC@95@B@bX~/hFu34cC#T,k/unq8w8Q5RkUklwQuzunq8w8Q5Rk8d/rJu?v8w9)-&!a0a;a&aIWejg3sEr/h1s<DtDJvyZqY5aws3Jvy!&Wei~Hr1:au5@Bag>23E~5c:Z&bX};kKv?w&unuVu5Rjc;>bs)#~@:Rh.=ay<a]C;b`}Vd6s/t{uAvoaxa()!a,a7%-a#a2Dt,[yF2Wo[>6Vyt3[xuNuPRi&NuPwpi#RoWh?vf8Ri%Jv]!%Ri:KvxD!.'2WeAjZu`q9rxu,Re7woeAg-unLq(qA_/*2Wg_g3u5q^9:4E}/jTrxrzv=Wkkd~0UX#^^Xa-a1a5T&a=U1a'*aEa]!a*aPaA-adok[y54Rn>;:p3~Dp5g9rpsFNvZqjg3uJp4~<5p0Pw;5qlJwNZt*@3p1Pw:5p/Ou!5p2JvG'!6Vye=<qnJvh_[xhg3v,Rh3kOwOw-sDuev/Re^dha[a%!%!a+#Ta7)-5TaCaO!aka!a)sf[yb2>Rl!9ARiq5E}Qg=ucRkBE|oJrJ_@Wk~@Wk{JrJ_@Wk|@WkyJrJ_@Wk}@WkzJvO_[y2g-vMRmiKuYC!)&>Ri;>Ri<@3RkNc](X#@9Rk=g5vuRmhKvDB!+'=]meg3u4Rmgd)#Y'Vz3CARmfd`a+!%T'!+#Ta1Ta6TaM-sTDt9[yA9sYd'%Y#s[[xpj:ueunaXRgEjRq,v-vuqdd2'`#6Rev<32@5>:2<E}5xIo9a*X#Y(;5RePJvD_g>vyRgNj8w)v8<wggs:RgXiZt|vjx,hSq3ah!-(~@:Ro/Ou!5RhWj^v(pyw8unRhUdx-UY#^Ua.a3a70!)%UX1TaDa)'omRiRRhE[y:3Dsz=Br,>6Vyj3[xkg6ruwjcqsrPw;5r*Ku]D'Zt-@3r(~?r.i[vwv]dU1a--U#`a4(g/vsRhPOu!5RhLj:rmu9Wo!~@:wdh@g/vsRiTjXuvvNr}:RhBj^v(pyw8unRn]dz1UYa'a+^Y(!aETZalaRY.Ta?a4[yDJw1!#qLsW>6Vyrfzq-pLflpwRe|Js>%!Dt@3Dt&Jvy_[xs~HrnjMuwpsw'RecKu+D#'!t<~Grl~?rjg5u-x,gwp{ah!-(~@:Rg~Ou!5Rh'jXuvvNr}:Rh#cW#X/c;&!#2sLi[v7u7RgpJv)(!iLrxu,Re6j7v@s@5Se[e7d`aW!Za(a`T.a#!a3!&aDa-!9)Dt_=6s+3[x~~DR|h~DS6avhGun5RkZj3w)v-]mkKunB!&*]kb97R|i<ARk<c:Z(6Vy}Juh'!wziMRoS:F|vkLuauJv5vtvQRh1d='T+Y#VyO~DR|jcF#T'7R|g97R|kJv3'!ay<Rj,Jvh&!:ReXcsa6*a+#a#_aIRf9aLRf?c,Z&Rf5Rf7c.Z&Rf;Rf>cQ#%T'p-Rf8Rf=ct#%'(*!,p,Rf4p+Rf6Rf:Rf<d~'Ua%U*^UYa(!a,-!#a4YaTalaEX0a8a<Weo3Dt/3Dsx=Br93Wen~Dr;~<5p<JwNZt2@3p=Pw:5p;Ou!5r3c7&!#:p>3Ds}KvGB)_6Vyk2sM=<r7x'eovA(!hFu1ARf}cV#X&@r5j6rvwQa^Rf3c=Za'wkghJv__g;unRggA53B9=b^}%j6uduo5Jq;!(hIv%2Re`Ou4ARe_e%a#^^^Xa&!a*a2!&a6YaP!*ad!#a:aE/5Rn?[y@>6Vyp;:pE~DrY~<5pBJwNZt8@3pCh=rt3rWPw:5pAJup_[xoNuPpF9c!#'45pD5ARn)d8#X'X*3@rU72s]h>v<<sSjJpqvewOJq/(!hNw'5ReBk0s2u3w/w'5ReE5@Jq.!a+JQ!&WeU23d(#Y&RjG5]jBk!u7w&u0udARjEe#+^^^Ub#!a2/a`Z(agT1!a-a;|@TaG!aS[yV=Re~fow'RguNuPRe?bz#'>RoUWeL>:Cbb|?JwPZtVg6ruRmzJvD'!6Vz(g/vmRh~Jvy_[y(g9voRgyx*cy(#2>Ri2B9b]~9kIw9u7rluJu3Rg]dI#a%UY'@=p%CAx.gQZ&RhwwygtRm{x5g_Z'+ABqR9Woa=Bp&dV#^*Xa'!&@o{g4v]Rk;Jv{!%Rk[wkkiA5RkiwwfUB=x,fUuqC&*!>RfTg8v0RfV~ARfSd;rJsAuAv9wR'ae+/aO!a@aza/a#[yQ@Wg!2Wemg3sEr0JvB_g>uvReWg2v+Re=KupB_+[y!2AbY~-~Hr2AJwD!(h<~El>h<~El?Kun@+_:9b`}Kg-v/Ri3g;vtwyk_9]k_d=&T#*U.6qh@Ab`|K9:H|CJv[!&3Dtex'fDwC%!Rf[9WlMd[(^X,!a%Z06Vz!@WgBg=v~Rgvg,QRe@awd,#Y+jTv|Q~EfWj]uNr|~FRfXdy#Y&^Ua%!aO.!(a)Ua;=!a@aKap!a-,a!Ta]a[rSa]p?[y82sK=Bq~;:p:~<5p8Pw:5p7d'#Y'Wf(;RnRi[u4w&RgJJvG'!6Vyh=<r#ijuuv/sIKuYD'ZtG@3p9~Gr&d2#`(g<vtRgFj`u5w&rqpxRf2CJuY!+:wfnTOu!5Rg}jNs1ucv&RfwJvA!&3@q|BDcC#T,k/unq8w8Q5RkTklwQuzunq8w8Q5Rk9dga#!a'!a=#a0!:+Tb*b@aO.a4!aba8aFJv^}?!VyR~Dr<g;u%Rn.~<5p[x'e`wNZtR@3p]Pw:5pZhNvjBp.woe_g5u-r4JwF!%DtO3:ooc7&!#:p^3DtpLuGw(!+%)Dtk6Vz#2sd=<r8d'#Y([y#<x3gJt`w@!)%}MRiowzikRij=]ilxAf3,U(#B2Rf#g0v-Rm[ck{`U#]giKv3>)!&6Ri154s,KuGB_%@r68r:dJ|t`#X(9<E|u2@H|rx3gJu?w'!+'1Nu7Reg4=H~+9<wxgY95Rm]xLggZ-`(X}U2:Ri4h<uOawRmsJv__5@bb{jbV~3dka#a'a]!,#a+U=a>b6a3b%!/aKa/)!arwve^VyJ;:pR~DpTg3uJpS~<5pOPw;5qmPw:5pNOu!5pQJvG'!6Vyx=<qoJvA!{~Jup!%@qk7Rn/KvyD!}''[xz;>wkh'?Rh,x8gyt`w5D!&),(SgyccRgztJ@3pPB5p#d'(Y#<]mmifubw&RgoJvE&!82s^JvF&!8Rf,ADb]~;x=h'rNu]vK!,%'*0RnORh)4Rh*AqQg-vaRnNg;wHwkh'ba~4cE#Ta*x3gctyw@'!+%RnFRnD<4Rn@hFvK5RnCxWg[#`&a0Ua()`1Rm75Rg[c]%X#qi8Rg^NvdRj>BwzgZauwji7Rm6A4wgg]d1#&(*,.0a#Rm;Rm<Rm=Rm>Rm?Rm@RmARmBe%#^^^Xaea?aC/b+(,!a+a#!a/!>a&Ta<aKbD!2wphBRnk[yPw}hE|.=Br-3Dtm>6Vy~g6urRf.x,hPrNav!%'RnqRo%Ro#Nu;q[Pw;5r+JwNZtM@3r)d'#Y'Weh;xChL#`&RnmRnoKu}>%(!Rne~Bs-;2wjcussJv+'!aYSO}6@B<5?ba~8LrNvj!.%*ROwungw~ng~:9;Ri^>wtnig;wHRnixDh@|(UZ.x1h@|)!#:2<H|*xHn]#-UX'3Ro)z=iT}6ARns=Bwsn_wpnaRncw]aR(#UXa&Ua*a/=]iPd'#Y&Ro'WnXf{QRm2hNvj]nZd`'T~&1`{|`#9b]{}c:'!#Wl{>@=be}]?cl{{U#:5Abb}Jds#^YaF!a*b4a#a3aPa>&Tb!bH!*a_!Eau?/a&RjY<]gj>6Vz*;:pe~DrZg,QRj1JwNZtX@wihspcJvZ&!VyX9WmOJu|!|N2WmHJvh&!]ht~Bpbcn&T(!#RmQ<s7Nu;padH#X'`+WmJ@>RmKCARhnKup=!)&Wf+:RhqNuPpf9c!#'45pd5AwghpARn(Ls@w!%,)!RmP@Wfe<E|IJva!&WmNg8vsRmLd`*.`#Y'Xa!axRn*]hrA8Rhug5s@rXg8u!RmMd8#X'X*3@rV72smdI*#UY&RmICARho~GsgxVgd)Ta'U-Y&Xa!T#RnEWnA@Wffg1uDRi0hFvK5RnBxGnG&#`%owp)@wsf+bX}Ze-*1!a*^^^Ua|!#a.aq&Ya2!a>.a6!a:aO`aJDtL[y`@Wg#>6Vz12@wzoYRoZNuPRi!NuPRhzg=ucRi,@=b`{Yg=ucRi-ACJvB!&Sh[ebSh]ebi`wUuFRm4Jw2_[y0JvB!.<Ju(!&SoG}6Shd}6<Ju(!&SoH}6She}6Kur@._g5vHRieJvx!{L2G{Kx6gd'T#?Rh82Wi5cZ#X(g1w)Rm5dW-Y(Ta#!a)!#aYa=wnfE=su2>>bU{0j9udv:<svj8uQv-7RgHdE%#^'sq9sp=>Bb_{TJv`!&g/r|snj6v(us5d,#Y(56H}[978H}]Jw5!&g1rushJvB!+j;v{u5?zDhd}6}bj;v{u5?zDhe}6}ce*#`(^^^a[aea!=!a6a*aoXb1a.!aAbL!b>,b'aL!aV@Wf|2Wlg3[y/JwNZt^@3piPw:5pgJunZou3@rsJva&!Vy_g<v~Rm#JvG'!6Vz0=<r{Ju{%!:pj@WfsiXuJu3Rm:JvZ&!WfA~Bph@c4Z&Dtwax5rubx(#:awRk1@d,#Y&RfjRfid1#,Y(@Wfp2Wlrg5s@ryKu[@!,'=]ig9wlk?Rk>g5u-rqJvy'!@9RkQcH(T#=>Ri~@<wkj(Wj(KuZB*!&<7rw@9RkRcH(T#=>Ri}@<wkj)Wj)dg(Ta2Xa9X#`-!a*CARhg@@=I}d9x;c~#X%so=<sj>2@@=aybb}XjWv0Q~EfEj3vLv;<d,#Y(56H}`978H}_dgaPaFa'a/!#a3Y0a_a;a|!1(a7-[yE3[xt;:pJNvZrrg3uJrvJwNZt=@3pIh=rt3rxPw:5pGOu!5rpJvG'!6Vys=<rz@c4Z&Dt(ax5rtJvZ!&~BpH@wsfNg-vaRlNci*U#=<wei<F}a5@Jq.!a*JQ!%@qZ23d(#Y&RjH5]jCk!u7w&u0udARjFd/prq=tyvpaEa(a:.!a1aZ(@@=I}:9wpd%=<sX55w_h}@@=I{t=ay<aU@@=I}T=ay<2@@=I})?C9:9au@9Cb]}DP~=x-fAZ(2Wl1=ay<aU@@=I}>5@d##Y+jTv|vV~EfFj]uNpn~FRfGdgaK!Z2&!a8a-Tb({E!acTbM*!a(DtY[yYd'%Y#sl[y*hHvh>Re5x2c{Z}.j4uCvcawRiMd+#X+_x&d!},<5RkX;2Hzw@x,gavfB-!{CcF&T#Roe;RodwWbBg5urRgaKvHC*_6Vz+<4opieuew&Rmq@d]&Y)X,T#X0Rh}<BqP=4qS9:ReMg/ujReNJw0!/<Jui%!bd{kawwnemRelAxUa?a3#*.&UX(Ya+a/RhvRnQ<o}9Wmtd-#Y&RgSRmw9;Rmxay=Rmyg-vaRmuxEhSrNu,v-voC!%(aR.a(a7+1Ro1>Ro5CE{A9b]{@;5x#eO{:g;urRi+KrNA!%(Ro3>Ro79;Ri_Ku@>{;&!x%gX|{KunA_+g5QRj/g3u5Rj#g>uERj%wio/xRhS&!,!#^1U}wba{8>>@=be}qC@:D5ba{7Ku+A&!}x?ba}t>>@=be}se(aA^^^Uat!b0#{pa+awUazbGa#aLb9bgaWac'a5TbS=Br!d1#`%scp_Jvl!#rT>Re0JvX&!VyN=H{Fcm#U&:pY=ReaJv2&!]h0=]nUJvG'!6Vy|=<r%JrM_=]h2@Wlud'#)U'Wf'b]{i=]h/Jvh!&~BpWg=v]RnMx+ny#'Nu;pVwjnu=]nwxJnx,T#`&Reqwjnt=]nvieu9vrRjLLuYwP(#+!th@wih5pX~Gr'g5v/Rh4KunA'!-CARnP@wwiN:Rm_9x'cvw>!|l=<saKvAA!0&3@q}>w^e1bp#&Re2Re3BDx7gH#T|f5H|eKuZ>!%(:qNAH{]Jv6!+3B2B9=b^{X<5<B92:E{ZLvhwA(a;a%!igQuyRmad+#Y}m@3Rh5d8#X'X*:AqUAHzmaxwbh<aXRnVcF}RT#Nw&cj#U(BWnug/vsRntdka)(a3+.Zb7aYYan1!bVa@Xa}[y^@b[{G=H{+hFu73Rj&Pv#5ReQcK%T#sig1v{Rj'Ku+D#'!t]~Grm~?rkKuMB!01d5#`'Vy.ta3Dtu~Hroc8#'{^45s85AwZbP&!#Rn!wghxWn#KvEA!)&2RlA2RlBx:h|#(T,=]j09Wobz>x]z/@awRoTd+#Y(az]hFhCrm4d,#Y+jTv|Q~EfMj]uNr|~FRfOdCa!Xa9_X#@<plJvf!%b`{(9;Rgwc;.!#2x7cw#T|UDb]|T5Ju={(!=@E{&Jv)&!Ab`{'awJvf!~*>>@=be{#KuY>!+&4Ezyi[ugv&RjIdea+T)#UXa&T-T&a!Rh9auRmW=]kLg5vuRn+g3u4Rn-Ow6ARn,hHus5xNk?#UX(U~)/g8v0RkD~AwkkF?Ri.OuNBwkkA?Ri/d|a2`a*^UYa.!aBTZaTa'Xa;!(!2!-a#b2[yC>6Vyq3[xr2Wi?g1rusVh%s?DtF~<5rbJs;%!DtBfswKtCj[uvuSsEu3RgVx3o:u+wN'*Zt;@3rd~Grh~?rfg8w)Lq)qE&-a%!>bI|`jWv0vV~EfCjTv|vV~Ef@j]uNpn~FRfBcK#T']gWNu7x,k7q4ai(0!hHv8<RhmkMu9vrsBuev/RhlCJvB!,g<v{wchh~@:Rhji[vrv{wchi~@:RhkdS&a5UY#Ta!RgPwwiI5BwciI~@:Rh`x'iJvj'!5]iJPu8Bwch]~@:Rhach)U#h3rp]gLh@t|Ax,hTq3ah!-(~@:Ro0Ou!5RhXj^v(pyw8unRhVd|)`,^UYas!a?/a2Z'a^Ta{Tb7Ta(a#!a,Wf&9sZ3DtAadamov=Bqt3[xig8vsRm~>waiL2b`{QJv*_Ouv2qgj<v]v2BqfdR'X*X#Y-@3qr~Gqv~?p6hHv-]glPup5Lq+q?_%*b_{qF{n9b^{rOu4ARhpKvCD!+&~Bqp:5Dbb}nwoiKl&unuTuBv]v+ueunaXRf0=Jvh!0nKufu8v1w&w7q%w&uHrz:Rgnj5w,uxDJq/(!hNw'5ReCk0s2u3w/w'5ReFd>Za&!*UaA=<wkgsRnSJv^!%Refifw3vyRgOKu_B'!,<]gkiiu:w&Rh<=C@a^<B57@2F{[<B5@aW:=3away9A5aW=<B=C@a^<B57@2F{Ie-#`(^^^bCara.b8aza6!/bZ,!adTbnTbOb+aFaS!aAT9@Wf~2Wli3Dtl2@d,#Y&RfnRfmJwJZtN~GqyJva&!VyMg<v~Rm%iXuJu3Rm9Jv[_=]ih9wlkDRkCd1#`(@Wg>2Wls3cH#T(@<Rj*=>Ri|b~'#23s9h<~El.d'#Y&Dtxi^rzvdRl#d*#U%(o|B2s`hJwSaxRmDKv4B&!1:Rmdd5#`'Vx}to~Hq{x'f1v3(!BA5ba|bJv_&!Wfug1v]ReIdO+U/Y#&G}-8wze=Rh{g1v]ReHg/uQRf/by#)ibQwERl/cH#T(@<Rj+=>Ri{cNu+vlax-!(#a0qa9<Rii2;;bU{H;x<i=&X#Rk`<4wwi=C9H~8xAI(Y#<azRi@45wXI<B9;5bb~7dL(X#Xa(+!aL6Vy{g5QqOau:5au2@ay547EzbxOcU(UX-T#Ta#:Cbb|A?wjh/b_|SOw6ARgtihr}u7Rhy<d1#T)X1@@=I|~=ay<2@@=aybb}Sj3vLv;<d,#Y(56H}A978H}@dGpvs@uAu`vcw9*!aFa+ai%(b!aXa8.a?a[ozWey=sU2@G}Nch&U#Rf_WexKu+D#'!t:~Gr`~?r^j]uNr|~FRg*j^psurwJt|RmcKv)@&!)7Rkv~Br[@wxfO:Rl3co#U'6Rezj_q#vIuavjRltwzeyh@vr5JqD0!>aY?C9:9au@9Cb]}9cl#U*5;5<H||jbuus1ucv&Rfvg1v~d/pppzqFr^a--a~!aMat1(hFv;Wiz@@=Izoj5uuv-7Rix~Cw`fk2WlVcZ#X,k)u3vWs@u2]ktg;wEx'fBq(_2Wg/jTv|vV~EfoJv]!15x'hzqG!(P~EfU~CRl_j6v(us5x4i-#T(2WmZ?C2F|d>Kq<aj1!*jTqIsBv=Wl`~Cw`fi2WlWj`v0u*~>RlR=c>Z,k#u3vWs@u2]kr<c1Z+jTqIsBv=Wla~Cw`fm2WlXdmb3!a{(arZa`bkTa%TbQTa-a9+c'!aM!/[yL=Bqug.w'RifhFvyDRj.g>vgwyk^9]k^Jv3_@WfbAARkhJw2_[x|JvB_wkoIRoKwkoJRoLd'(Y#<]gm=<9<H|yd'%_X#skDtb3awwqkgNulRkgdB#^',9:p'hJwSaxRmEBwVb8@4=H|qLu+w50&!)@3qs~?pU>Awwn;;Rn=c:Z'ARn<=<qwKvC@!/&~BqqJv6!&]eVb^z^xRge'/a%+^`#Sge}6<4Rn3=]n0Pw2>Rn8Jw0!&>Rn:>Rn6cY#a7+!a&=<wkaNw~h3z_c5Z{=wjh#=]nLKv^D!&)Vyz=bW|swYb<WetcG#T(2wxa@qVx@gD#Y&b^|V5JwG&!5bb|pg/w&RgD@x=kHs=uAvn!a%%/'+RmSRh694Ro`g-vaRmRhHv-]mlxCcS#`&ba~.5cD#Ta)P~=d,#Y(56H{>978H{Dd_#{2^Y%_+qbbb{6g3sERhsbU{?dfa.,`a(Xa<!aiX#(55RiG54RiHcI#T'WiU3RiVNvdwtfcRlKNvdd,#Y&RlHRlExQgf.1*^T'X#Sgf}6Wn4=]hfPrk>Rn7Jw0!&>Rn5>Rn9Lunw?&a2!,5<oq@@wqfdRlJj5Q~=d,#Y(~ARfcOuN]fdDKw;ay(}i!547E}j?cI#T(@5bV}iCbV}hdv(^^Tb?a40,b##Tbo!a*bR!a<b|a/!aKai!aU[yK=]o^g:v>ReGJwPZtK<7Rh+h<~El,Pv#5ReR@awwxjCg,ulRjDJv6&!]j!z?aQeeg>w=Sh<eeJw;!&axEzOg,Qosc!#*:wkeJ]eJ>x'h-u(!%Ro.w~h.zPdNZ(X,Ya![x{;9ReY;wkgxRiF:x?ap#Y&RmUg<s2Rkod]+UY0TZ'!a&A9sw<=bczLNvuw{gqzNhJwSaxRmCKuLay!#&s_Rf-55b^{uJvZa!!c%#(55Ri654wmiu5RiuawLu,vp!+}^%b_}Y9;wkgxba}o>A9:=b^}zKuh=a''!3awRk3c*'!#aHRk6c+Z&Rk5Rk4Jv)&!awRjSawd9*`#0?C2@EzMj8u<uJ5RmbjQrquJu3x,k>uq@_+=ayb^|W~ARkEOuN]k@7dhzV^X/X&a-#zRzSb`zXcJzTT#2WkVKvDBzW!%FzY9;5bbzWjQrquJu3Jw3%!b`zU=ayb^zQd:#X(T-a!6Vyywxh}=b]{Jg=u1RiAdGp~qHtzv!w(wA+a+a;<!aJaYai'anasb(=azRmV:Cbb{MLq2vb!%')RjuRjrRjtRjqx3jnqCw3!%')Rk(Rk+Rk&Rk)Lq2vb!%')Rj{RjxRjzRjwLq2vb!%')RjsRjpRjfRjex3jcqCw3!%')Rk'Rk*RjkRjl9<CbbzfOu4ARhxLq2vb!%')RjyRjvRjhRjgx=joq*uKvb!%')+-Rk.Rk%Rj~Rk-Rk#Rj}x=jdq*uKvb!%')+-Rk,Rk!Rj|RjmRjjRjidAq&qKs@uAv8Aa.'*-a@a&0!aM@a5[y73Dsy3Ds|3Dt):wxgI2sHJwJZt.~Gqxwsf0ikrzt}Rl0Jvy_[xj~HqzKv_A|D!&WfP8axRoVcf,U#k(v]v+ueunaXRf1Ju}'!g8u#Ri=jQw!sCunLprq>!,')~<5qeGzq9F{W=c##%s5au:5aU3CBE|;d4#X(D!a&6Vygx(b;#(=]ed?C2F{N<capoq2r[a&!aPa9,'Pw;5s:@@=I|,55w_h|@@=IzcP~=x'fCqB_2Wl2>aU@@=I|1OuNBc1Z+jTqIsBv=Wlc~Cw`fl2WlZ~AcTa%!Z+jTqIsBv=Wlb~Cw`fh2WlYk+uNqJsBv=WlSg,u3dca3#UXaMYa)TaB-=cM|7T#<bI}l5@B932:aV2G{BOuNBJq:|M!5Ezt=<B=C@a^<B57@2F{v>cB{/T#=ay<bI{3Jv6!a.6BKq0ah&+!5E}HP~Ef{978BaU@@=Iza<7d#.Y#978BaU@@=IzH~AJq0!(@@=IzG978BaU@@=IzFe,aU*Y&^^^bvJb,b:bFad!a,c2Ta>aL.bo6!a#CbTa'T#Re{2Wlh2@G{yg6t~Ro_NvdRfticuRQRllJv3&!x&c|zs@Jw3!%RflwpfkRlpKuL;%(!Re<@G|C2GzdhIvuBwgjAg-u0RjAKQB%!(GzZ@G|5NuuRl7d='T+Y#Vy[g<v~Rm!==G|>JvA!)@wma=]m1ifuaw&RmnLs@vT'!|/+[y,g:v>ReTJw1!#qX=x!eC{bLu+wT&)ZtZauq_~Graci&U#F|89:r_Lupvq!.)&2RlG8RfaC=x!eF{_h?rpWlmd&'!#X|&]k::xJey#`'T|+<E|&2@H|%dE#(^,g;u.RiEg6vjRiC9xCkA{O|zY#g=ucRmXKs0@!&*@G|m@awRknJuh!,3d(}gY}eJvj!%Rm):Jw3!%Rm+Rm-Ls0w(&!a(a#@b[|6cZ#X'7RkxWgAOu4ARn'dH'U#Y*Vz-Wm'CARm}d]*#a%^a*T'aK!a<9bV{PC=p*Jw4!&SgxcbB5r]idw(wBRmF7xFkt#&`(Rm/Rm8E|!JuY_9:Rl5=wrgr2:bbxd@xXfB(a*#T+!.X0X1Ta/a'T&RlDRfL>RlyARl9b[z[>RfZ:RlL:RfRwlg/ARl;9;RlxKv,A/!%7s69<74=BA5ba{-8Bde#`a<XaKYa1,a'P~=wxfB2bZ}}?C972@@=I}r8@55B9;5bb}G978B2@@=aybb}3j3vLv;<Jw3&!>Rfk=ayb^}4~Ad1#`*@@=aybb{w2@>==<bbz]dx+UY#^UaF!a9!bB'Ya1.!ajXa#%olRhD[y=3Dt#Ov5BrHKuMB%!(Rf^Wep~HrJwkiQjKr|~FRg)Ku+D#'!t5~GrF~?rDdV)UY,Z/_7RkuG{<~BrBg,rlsO:235B@bX}|d?a1!#`(6Vyn5@d##Y+jTv|vV~EfIj]uNpn~FRfH7Lq2vb1!a9-978BaU@@=Iz9978BbU}#~AJq0!(@@=Iz8978BaU@@=Iz7~AJQ|}!978BbU}!JvkaK!AdUa21-U#`a+(g/vsRn~Ou!5RPj:rmu9WhOjXuvvNr}:RhAj^v(pyw8unRn[kPr}p|u7vwv]RiSBd;pppzq@qHQa?(b.!a.a`@.|xa(hFv;Wiyj5uuv-7Riw~Cw`fg2WlU978BbU|wOuNBJqG!(P~EfD~CRlQcZ#X,k)u3vWs@u2]ksg;wEx'f@q1_2Wg.j]uNpn~FRfqJv]!15x'h{qG!(@@=IzK~CRl^j6v(us5x4i,#T(2WmY?C2F{1>Kq<aj1!*jTqIsBv=Wld~Cw`fj2Wl[j`v0u*~>RlT=c>Z,k#u3vWs@u2]kq<c1Z+jTqIsBv=Wle~Cw`fn2Wl]dn1#c(a(b^a2!b/bAT(bj!aDa7bu,a_a{c0!2T0g:v>ReD2@G{42@G{5~DpM~<5rc=Bx6i>{RT#RnI@zCx]y]z:2Jv[!zr5Awyk]9]k]dD(Y+X#6Vz.g=wKtgwhaCwgmTWj2Lu,w%_+/[y-B;b^xeg3u3Rj-2@bX{*KrJ<!+'@Wg(g?QRlC@Jv`!%b[zIwsfII}8JQ_@w|kW|=Jv(%!AqcOuNBJvEzh!bYzjLs@wP#(0!oy@>RkdJwMZtc3Dtd@BcG#T'9bWxg2@2Fznd*#Y+;2x'c}w<zizixNgwa#Z'U+!/!a'!a+w~g~z6wcn{Rn}wcnzRn|5Rh%=]nJg5vuRmvNvdRlvcprJu}w*az*a#!%.a.'Bot9qT]kj@Wg'ay2Gzv@Jv`!%b[zEwsfHI}1;ck#Ux`<Cbbx_Lu+w!a&0*!wko*wwo,So,}6Juqxf!E}PigQuyRm`d3(`#8>Rn%:A5B;bZ~%KvhCa!a2!x>k7#Uxb@b{#xaRk7Jw0!)>wwhlShl}6>wwhmShm}6CJvB!.x'hhvj{!!5Bwkhhbaz}x'hivjz~!5Bwkhibaz|xEhTrNu,v-vpD!a%&/)a3a.,%Ro2t[CE{)@3re9b]{%wjo09:rgc:Z&Ro6=<riifuaw&RmoKrNA!%(Ro4>Ro89;Ri`dSaL'UYzxZb)7Rka3xRhT&!,!#^1U}vbaz{>>@=be}yC@:D5bazzKu+A&!}{?ba}y>>@=be}wxBh[t`u~vJvr!%a!a()a,a0a4RoC=]o;Ju(!%RoGRhdwjh`=]oAg>w#Ro?g5vuRo=NvdRl|Ku]C.!&;RoEJvB!%RoORoMBx'h[v+_?w~h`}~5?w~hd~!xKh]oiptu-utv.vp!#%&a30a@a'a+(a/aOp(o~p!RoDJu(!%RoHRhewjha=]oBNvdRl}g>w#Ro@g5vuRo>c[#X']o<CauRoRAd-#Y':RkpauRoQKu]C.!&;RoFJvB!%RoNRoPBx'h]v+_?w~ha}t5?w~he}ue!/UbhYacXaW^Tc&a;b:a-c/#b&aja1(!cL+!bKbt!bmcRc9aIc?8[yW3Dtt94Rg`Jv}!&SiRMzBhEebShEMNuPRe>x7gL#TzuwjirRipc<Z&>on;>z=h-MSh.Mwqczx'a7vj&!>Re4@=ResJt__NuPRi*NuPRi)j]uNr|~FRfzKrJ>_+@Wfy@Wf]2WocKrJ<!+'@Wg%g/QRl@@Jv`!&awRl<wsfFIzgLu(w*!.*&ShBMwvhIRhI9;RhNx1hK'!#Sn]Mx1hK~0!#:2<H~7cNu+w7D*'1ZtW>Rn1~?rOc:Z&Rn2=<rQ<7wjh&=BSnLMc]#X(6Vz)w[b=a!U#9wzgMc3#&(RgMRitRis<x,gKt`ax!&+SioM=BSilMc3#&(RgKRinRimKurB,!&SiQMzBhDebShDM6BJQ!(P~Efx978B2@@=I}WLrJw!!,a*&@G}O@9wkibRid@@x'fKwC!&SlDMSfLMjUv~Q~EfKKv3@a+!(hFv-]mpx/hYZ(C5RiWz<o/MwkhY?So/M@x,gbvfB*&!SgEM:SoeeehFu3:Rgbda(,^TZa)X/7Sg[eb:2RgI~BrMC@wgkc:wwkcRerx3h(uUvK!&*,SnOM4Sh*MArRg;wHRh(x=h;rJvPwI!a4',a'0@Wg&=BSh/Mg>w=Rh=g3w*wwgGRgGcW(X#;Sg}M2Gzk@Jv`!&awRl=wsfGIz`dKZ*T'Y-:RhR7RhQg5u-p`j6v(us5d,#Y+~Awkia?RicOuNBwkibba}Ld6p~tyu_vbAa'a+!a/'a3aEa8a!>Sh,ebJv{!&Sh@ebSaReb9;SgwebNuPRi(NvdRl)NuPRi'hHu^<Rm^Jvv_@Wl(g;u1Si/ebKu'B&!*Sh?eb@Wl'z@aPeb95Si.ebcpputyvjB)!,&a+0a%ShAMWeK@G}C@WfJ9;RhMwvhH9w{ia}ix,hJvRA1(!zAn[MRhHx1hJ~*!#hFv(BSn[MBJQ!(@@=I~'978B2@@=I}2db.Ua<'X}+T#a0XaG2G}E;wkg|wuh!Rh!x,hZu,@)!&So0MVy)C5RiXACJvB!&5RiY5RiZg8w)cG}*T#2@bU}=KsA>(!a.3wkhZba~(x,h^u(A!&(SoCMRhb5Bz=h[eb?w~hb~6x,h_u(A!&(SoDMRhc5Bz=h]eb?w~hc~6e)aA1T#T,^^^c-bMb&blcPaP(a/!0!bA=b5c@a(!bfbrc#2afwmhARnjwchORnp2Wlf3DtsNvdRl-2@wpa<]m0bx(#:awRk2@Jw3!%RfhwpfgRlnKQB%!(G{V@G|'NuuRl6d='T+Y#VyUg<v~Rl~==G|<Jv+'!aYShC}6@B<5?ba~8@Jw3'!g2QRljhLrpWlOd+#Y'g.w'rIg>w*wgj@g-u0Rj@Lu+wT&)ZtUauq]~GrGci&U#F|39:rELrNvj!.%*RhCwunfw~nf~:9;Ri]>wtnhg;wHRnhx3hDs@v~!/+'@Wfr@9RkSNu&Rlo=@<5GzoKs0@_+@Wl+@awRkmJuh!-3d(}pY#qWJvj!%Rm(:Jw3!%Rm,Rm*de&!1U-U#`)Re;@G|.@9Ri82@wjfvRlq=@<5GzpLvOvr!).&2RlF8Rf`C=x!eE{.Jw3_g2QRlkhLrpWlPde(!#U{s,UXa*Ta'[y'g:v>ReS;x0PZ&RnlRnn~HrKJw1}f!=x!eB|2w]aP(#Xa&a*Ta.Ua2a7=]iOd'#Y&Ro&WnWg;u.RiDg6vjRiBNvdRlzhNvj]nYJuW_2Wm3x)kFze{9d])!a.!,Y01!#&aC!a3RndC=ox~BrC@2b^{pg,rlse7x'ksuq!%Rm.E{xidw(wBRmGx9o+)X#wwo-So-}69:Rl4@xSf@a#XZ'X)X,Ta(/ARl8b[xc>RfY:RlI:RfQwlg.ARl:9;Rlwdn'#^XafaQa1X1TaHTa)@b[{zcZ#X'7RkwWg@Ou4ARn&x)kG#{,g7u/RkGdH'U#Y*Vz'Wm&CARm|bx#(A]gUbUzJj9Q~=d,#Y(56H}l978H{U7d,0#U*2>ABb_xZ978BbU{e~AJQ{g!978BbU{hxMh?ad{oUYZ.x1h?{l!#:2<H{mx3n[t{vl!,&a%3Ro(z=iS}6ARnr=Bwsn^wvn`Rnbd`*T}B0!#^X'BG{c9b]{a>>@=be}F?JvS!&BG{d7BG}(Bde#`a1X,Ya@!a'P~=wxf@2bZ}I56B2@@=aybb}08@55B9;5bb}<j3vLv;<Jw3&!>Rfg=ayb^}&OuNBKuLA!)a!P~=x#fD{f2@>==<bbzl?C972@@=Ix^d6rSu,v7w*C(0a)a6#B+a%!sQ[y?3Dt%3[xn~<5rLOu!5p@Ku+D#'!t7~GrP~?rNKvlaya7'!h+v-5qMg=t|cd,U#5AAaa5Abb{S@52B5@a[@52B5Gx[iXueu;d<#`a(!/549C;ag>23ExY5@Dah89b^~689Jv)!~2b[~1Lv'w(%*!a#bX|aPrmawRe]keu7uhv-q6rxu,q`xTo]/a5aU!bNaDXbi!b-!ao!b<bwA!#5@B932:aV2G|:d-)Y#hJrL>RhG<7@C5<H|_=Cau:5aj5@B932:bJ|ng>vIbs)#?C2F|9jPv0w.vISh-MKvUaz(.!9ABbb|[5;5<H|Eg>unwfh;9:4E|YjQsBt|vjx'hYq3!(?C2F|J:2<BaY?C2F|GOu!5x,g|p{ah!-(?C2F|c9:4E|OjXuvvNr}:Rh&i[w*t|cd+U#jJvsu)vsSn~Mkfrmu9p}u7vwv]So!McW#Xa!ax5@A5aY:5;5<H|>kJv~vYrquJu3x4ib#T)2@SmZM?C2F|Bj:rmu9@xPhI(a*a#U#`a3-5Abb|L~@:RhK9:4E|0@52B5G|#C::aY?C2F|-:2<BaY?C2F|.5Jvk!a)javYrquJu3x4ia#T)2@SmYM?C2F|HAxPhH(!a#U#`a*-5Abb|4~@:RhJ9:4E|R@52B5G|F:2<BaY?C2F|Sc^#Xa2j=Qq5CJvB!-g<v{z;hhM?C2F|Zi[vrv{z;hiM?C2F|XKsA>!a)-g<v{z;h[eb?C2F|]i[vrv{z;h]eb?C2F|^iZu.vix,hZq3ah!.(?C2F|QOu!5ShXM:2<BaY?C2F|P", 13494, 2713, 49, 25, 61);
// node_modules/entities/dist/generated/decode-data-xml.js
const xmlDecodeTree = new Uint16Array([
	512,
	26465,
	29036,
	7,
	0,
	2,
	4,
	116,
	24638,
	116,
	24636,
	8693,
	29807,
	24610,
	621,
	1,
	0,
	0,
	3,
	112,
	24614,
	111,
	115,
	24615
]);
// node_modules/entities/dist/internal/bin-trie-flags.js
var BinTrieFlags;
(function(BinTrieFlags) {
	BinTrieFlags[BinTrieFlags["VALUE_LENGTH"] = 49152] = "VALUE_LENGTH";
	BinTrieFlags[BinTrieFlags["FLAG13"] = 8192] = "FLAG13";
	BinTrieFlags[BinTrieFlags["BRANCH_LENGTH"] = 8064] = "BRANCH_LENGTH";
	BinTrieFlags[BinTrieFlags["JUMP_TABLE"] = 127] = "JUMP_TABLE";
	BinTrieFlags[BinTrieFlags["VALUE_MASK"] = 8191] = "VALUE_MASK";
})(BinTrieFlags || (BinTrieFlags = {}));
// node_modules/entities/dist/decode.js
var CharCodes$1;
(function(CharCodes) {
	CharCodes[CharCodes["AMP"] = 38] = "AMP";
	CharCodes[CharCodes["NUM"] = 35] = "NUM";
	CharCodes[CharCodes["SEMI"] = 59] = "SEMI";
	CharCodes[CharCodes["EQUALS"] = 61] = "EQUALS";
	CharCodes[CharCodes["ZERO"] = 48] = "ZERO";
	CharCodes[CharCodes["NINE"] = 57] = "NINE";
	CharCodes[CharCodes["LOWER_A"] = 97] = "LOWER_A";
	CharCodes[CharCodes["LOWER_X"] = 120] = "LOWER_X";
})(CharCodes$1 || (CharCodes$1 = {}));
const TO_LOWER_BIT = 32;
function isNumber(code) {
	return code - CharCodes$1.ZERO >>> 0 <= 9;
}
function isHexadecimalCharacter(code) {
	return (code | TO_LOWER_BIT) - CharCodes$1.LOWER_A >>> 0 <= 5;
}
function isAlpha(code) {
	return (code | TO_LOWER_BIT) - CharCodes$1.LOWER_A >>> 0 <= 25;
}
function isEntityInAttributeInvalidEnd(code) {
	return code === CharCodes$1.EQUALS || isAlpha(code) || isNumber(code);
}
var EntityDecoderState;
(function(EntityDecoderState) {
	EntityDecoderState[EntityDecoderState["EntityStart"] = 0] = "EntityStart";
	EntityDecoderState[EntityDecoderState["NumericStart"] = 1] = "NumericStart";
	EntityDecoderState[EntityDecoderState["NumericDecimal"] = 2] = "NumericDecimal";
	EntityDecoderState[EntityDecoderState["NumericHex"] = 3] = "NumericHex";
	EntityDecoderState[EntityDecoderState["NamedEntity"] = 4] = "NamedEntity";
})(EntityDecoderState || (EntityDecoderState = {}));
var DecodingMode;
(function(DecodingMode) {
	DecodingMode[DecodingMode["Legacy"] = 0] = "Legacy";
	DecodingMode[DecodingMode["Strict"] = 1] = "Strict";
	DecodingMode[DecodingMode["Attribute"] = 2] = "Attribute";
})(DecodingMode || (DecodingMode = {}));
var EntityDecoder = class {
	decodeTree;
	emitCodePoint;
	errors;
	state = EntityDecoderState.EntityStart;
	consumed = 1;
	result = 0;
	treeIndex = 0;
	excess = 1;
	decodeMode = DecodingMode.Strict;
	runConsumed = 0;
	constructor(decodeTree, emitCodePoint, errors) {
		this.decodeTree = decodeTree;
		this.emitCodePoint = emitCodePoint;
		this.errors = errors;
	}
	startEntity(decodeMode) {
		this.decodeMode = decodeMode;
		this.state = EntityDecoderState.EntityStart;
		this.result = 0;
		this.treeIndex = 0;
		this.excess = 1;
		this.consumed = 1;
		this.runConsumed = 0;
	}
	write(input, offset) {
		switch (this.state) {
			case EntityDecoderState.EntityStart:
				if (input.charCodeAt(offset) === CharCodes$1.NUM) {
					this.state = EntityDecoderState.NumericStart;
					this.consumed += 1;
					return this.stateNumericStart(input, offset + 1);
				}
				this.state = EntityDecoderState.NamedEntity;
				return this.stateNamedEntity(input, offset);
			case EntityDecoderState.NumericStart: return this.stateNumericStart(input, offset);
			case EntityDecoderState.NumericDecimal: return this.stateNumericDecimal(input, offset);
			case EntityDecoderState.NumericHex: return this.stateNumericHex(input, offset);
			default: return this.stateNamedEntity(input, offset);
		}
	}
	stateNumericStart(input, offset) {
		if (offset >= input.length) return -1;
		if ((input.charCodeAt(offset) | TO_LOWER_BIT) === CharCodes$1.LOWER_X) {
			this.state = EntityDecoderState.NumericHex;
			this.consumed += 1;
			return this.stateNumericHex(input, offset + 1);
		}
		this.state = EntityDecoderState.NumericDecimal;
		return this.stateNumericDecimal(input, offset);
	}
	stateNumericHex(input, offset) {
		const inputLength = input.length;
		let { result } = this;
		let { consumed } = this;
		while (offset < inputLength) {
			const char = input.charCodeAt(offset);
			if (isNumber(char) || isHexadecimalCharacter(char)) {
				const digit = char <= CharCodes$1.NINE ? char - CharCodes$1.ZERO : (char | TO_LOWER_BIT) - CharCodes$1.LOWER_A + 10;
				result = result * 16 + digit;
				consumed += 1;
				offset += 1;
			} else {
				this.result = result;
				this.consumed = consumed;
				return this.emitNumericEntity(char, 3);
			}
		}
		this.result = result;
		this.consumed = consumed;
		return -1;
	}
	stateNumericDecimal(input, offset) {
		const inputLength = input.length;
		let { result } = this;
		let { consumed } = this;
		while (offset < inputLength) {
			const digit = input.charCodeAt(offset) - CharCodes$1.ZERO;
			if (digit >>> 0 > 9) {
				this.result = result;
				this.consumed = consumed;
				return this.emitNumericEntity(digit + CharCodes$1.ZERO, 2);
			}
			result = result * 10 + digit;
			consumed += 1;
			offset += 1;
		}
		this.result = result;
		this.consumed = consumed;
		return -1;
	}
	emitNumericEntity(lastCp, expectedLength) {
		if (this.consumed <= expectedLength) {
			this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed);
			return 0;
		}
		if (lastCp === CharCodes$1.SEMI) this.consumed += 1;
		else if (this.decodeMode === DecodingMode.Strict) return 0;
		this.emitCodePoint((this.decodeTree === xmlDecodeTree ? replaceCodePointXML : replaceCodePoint)(this.result), this.consumed);
		if (this.errors) {
			if (lastCp !== CharCodes$1.SEMI) this.errors.missingSemicolonAfterCharacterReference();
			this.errors.validateNumericCharacterReference(this.result);
		}
		return this.consumed;
	}
	flushAndEmitLegacyOrReject(consumed, excess, char, valueLength) {
		this.consumed = consumed;
		this.excess = excess;
		return this.result === 0 || this.decodeMode === DecodingMode.Attribute && (valueLength === 0 || excess > 1 || isEntityInAttributeInvalidEnd(char)) ? 0 : this.emitNotTerminatedNamedEntity();
	}
	stateNamedEntity(input, offset) {
		const { decodeTree } = this;
		const inputLength = input.length;
		const isStrict = this.decodeMode === DecodingMode.Strict;
		let { treeIndex } = this;
		let { excess } = this;
		let { consumed } = this;
		let current = decodeTree[treeIndex];
		while (offset < inputLength) {
			while ((current & (BinTrieFlags.VALUE_LENGTH | BinTrieFlags.FLAG13)) === 0 && (current & BinTrieFlags.JUMP_TABLE) !== 0) {
				const char = input.charCodeAt(offset);
				const jumpOffset = current & BinTrieFlags.JUMP_TABLE;
				const branchCount = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
				if (branchCount === 0) {
					if (char !== jumpOffset) return this.flushAndEmitLegacyOrReject(consumed, excess, char, 0);
					treeIndex += 1;
				} else {
					const slot = char - jumpOffset;
					if (slot >>> 0 >= branchCount) return this.flushAndEmitLegacyOrReject(consumed, excess, char, 0);
					const stored = decodeTree[treeIndex + 1 + slot];
					if (stored === 0) return this.flushAndEmitLegacyOrReject(consumed, excess, char, 0);
					treeIndex = treeIndex + branchCount + stored & 65535;
				}
				current = decodeTree[treeIndex];
				offset += 1;
				excess += 1;
				if (offset >= inputLength) break;
			}
			if (offset >= inputLength) break;
			if ((current & (BinTrieFlags.VALUE_LENGTH | BinTrieFlags.FLAG13)) === BinTrieFlags.FLAG13) {
				const runLength = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
				let { runConsumed } = this;
				if (runConsumed === 0) {
					const char = input.charCodeAt(offset);
					if (char !== (current & BinTrieFlags.JUMP_TABLE)) return this.flushAndEmitLegacyOrReject(consumed, excess, char, 0);
					offset += 1;
					excess += 1;
					runConsumed = 1;
				}
				while (runConsumed < runLength) {
					if (offset >= inputLength) {
						this.treeIndex = treeIndex;
						this.excess = excess;
						this.consumed = consumed;
						this.runConsumed = runConsumed;
						return -1;
					}
					const charIndexInPacked = runConsumed - 1;
					const expectedChar = decodeTree[treeIndex + 1 + (charIndexInPacked >> 1)] >> ((charIndexInPacked & 1) << 3) & 255;
					const char = input.charCodeAt(offset);
					if (char !== expectedChar) {
						this.runConsumed = 0;
						return this.flushAndEmitLegacyOrReject(consumed, excess, char, 0);
					}
					offset += 1;
					excess += 1;
					runConsumed += 1;
				}
				this.runConsumed = 0;
				treeIndex += 1 + (runLength >> 1);
				current = decodeTree[treeIndex];
				continue;
			}
			const valueLength = current >>> 14;
			const char = input.charCodeAt(offset);
			if (valueLength !== 0) {
				if (!isStrict && (current & BinTrieFlags.FLAG13) === 0) {
					this.result = treeIndex;
					consumed += excess - 1;
					excess = 1;
				}
				if (char === CharCodes$1.SEMI) return this.emitNamedEntityData(treeIndex, valueLength, consumed + excess);
				if (valueLength === 1) return this.flushAndEmitLegacyOrReject(consumed, excess, char, valueLength);
			}
			const next = determineBranch(decodeTree, current, treeIndex + (valueLength || 1), char);
			if (next < 0) return this.flushAndEmitLegacyOrReject(consumed, excess, char, valueLength);
			treeIndex = next;
			current = decodeTree[treeIndex];
			offset += 1;
			excess += 1;
		}
		if (!isStrict && current >>> 14 !== 0 && (current & BinTrieFlags.FLAG13) === 0) {
			this.result = treeIndex;
			consumed += excess - 1;
			excess = 1;
		}
		this.treeIndex = treeIndex;
		this.excess = excess;
		this.consumed = consumed;
		return -1;
	}
	emitNotTerminatedNamedEntity() {
		const { result, decodeTree } = this;
		const valueLength = decodeTree[result] >>> 14;
		this.emitNamedEntityData(result, valueLength, this.consumed);
		this.errors?.missingSemicolonAfterCharacterReference();
		return this.consumed;
	}
	emitNamedEntityData(result, valueLength, consumed) {
		const { decodeTree } = this;
		this.emitCodePoint(valueLength === 1 ? decodeTree[result] & BinTrieFlags.VALUE_MASK : decodeTree[result + 1], consumed);
		if (valueLength === 3) this.emitCodePoint(decodeTree[result + 2], consumed);
		return consumed;
	}
	end() {
		switch (this.state) {
			case EntityDecoderState.NamedEntity: return this.result !== 0 && (this.decodeMode !== DecodingMode.Attribute || this.result === this.treeIndex) ? this.emitNotTerminatedNamedEntity() : 0;
			case EntityDecoderState.NumericDecimal: return this.emitNumericEntity(0, 2);
			case EntityDecoderState.NumericHex: return this.emitNumericEntity(0, 3);
			case EntityDecoderState.NumericStart:
				this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed);
				return 0;
			default: return 0;
		}
	}
};
function determineBranch(decodeTree, current, nodeIndex, char) {
	const branchCount = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
	const jumpOffset = current & BinTrieFlags.JUMP_TABLE;
	if (jumpOffset) {
		if (branchCount === 0) return char === jumpOffset ? nodeIndex : -1;
		const slot = char - jumpOffset;
		if (slot >>> 0 >= branchCount) return -1;
		const stored = decodeTree[nodeIndex + slot];
		return stored === 0 ? -1 : nodeIndex + branchCount + stored - 1 & 65535;
	}
	if (branchCount === 0) return -1;
	const packedKeySlots = branchCount + 1 >> 1;
	const branchEnd = nodeIndex + packedKeySlots + branchCount;
	for (let index = 0; index < branchCount; index++) {
		const key = decodeTree[nodeIndex + (index >> 1)] >> ((index & 1) << 3) & 255;
		if (key === char) return branchEnd + decodeTree[nodeIndex + packedKeySlots + index] & 65535;
		if (key > char) return -1;
	}
	return -1;
}
// node_modules/htmlparser2/dist/Tokenizer.js
var CharCodes;
(function(CharCodes) {
	CharCodes[CharCodes["Tab"] = 9] = "Tab";
	CharCodes[CharCodes["NewLine"] = 10] = "NewLine";
	CharCodes[CharCodes["FormFeed"] = 12] = "FormFeed";
	CharCodes[CharCodes["CarriageReturn"] = 13] = "CarriageReturn";
	CharCodes[CharCodes["Space"] = 32] = "Space";
	CharCodes[CharCodes["ExclamationMark"] = 33] = "ExclamationMark";
	CharCodes[CharCodes["Number"] = 35] = "Number";
	CharCodes[CharCodes["Amp"] = 38] = "Amp";
	CharCodes[CharCodes["SingleQuote"] = 39] = "SingleQuote";
	CharCodes[CharCodes["DoubleQuote"] = 34] = "DoubleQuote";
	CharCodes[CharCodes["Dash"] = 45] = "Dash";
	CharCodes[CharCodes["Slash"] = 47] = "Slash";
	CharCodes[CharCodes["Zero"] = 48] = "Zero";
	CharCodes[CharCodes["Nine"] = 57] = "Nine";
	CharCodes[CharCodes["Semi"] = 59] = "Semi";
	CharCodes[CharCodes["Lt"] = 60] = "Lt";
	CharCodes[CharCodes["Eq"] = 61] = "Eq";
	CharCodes[CharCodes["Gt"] = 62] = "Gt";
	CharCodes[CharCodes["Questionmark"] = 63] = "Questionmark";
	CharCodes[CharCodes["UpperA"] = 65] = "UpperA";
	CharCodes[CharCodes["LowerA"] = 97] = "LowerA";
	CharCodes[CharCodes["UpperF"] = 70] = "UpperF";
	CharCodes[CharCodes["LowerF"] = 102] = "LowerF";
	CharCodes[CharCodes["UpperZ"] = 90] = "UpperZ";
	CharCodes[CharCodes["LowerZ"] = 122] = "LowerZ";
	CharCodes[CharCodes["LowerX"] = 120] = "LowerX";
	CharCodes[CharCodes["OpeningSquareBracket"] = 91] = "OpeningSquareBracket";
})(CharCodes || (CharCodes = {}));
var State;
(function(State) {
	State[State["Text"] = 1] = "Text";
	State[State["BeforeTagName"] = 2] = "BeforeTagName";
	State[State["InTagName"] = 3] = "InTagName";
	State[State["InSelfClosingTag"] = 4] = "InSelfClosingTag";
	State[State["BeforeClosingTagName"] = 5] = "BeforeClosingTagName";
	State[State["InClosingTagName"] = 6] = "InClosingTagName";
	State[State["AfterClosingTagName"] = 7] = "AfterClosingTagName";
	State[State["BeforeAttributeName"] = 8] = "BeforeAttributeName";
	State[State["InAttributeName"] = 9] = "InAttributeName";
	State[State["AfterAttributeName"] = 10] = "AfterAttributeName";
	State[State["BeforeAttributeValue"] = 11] = "BeforeAttributeValue";
	State[State["InAttributeValueDq"] = 12] = "InAttributeValueDq";
	State[State["InAttributeValueSq"] = 13] = "InAttributeValueSq";
	State[State["InAttributeValueNq"] = 14] = "InAttributeValueNq";
	State[State["BeforeDeclaration"] = 15] = "BeforeDeclaration";
	State[State["InDeclaration"] = 16] = "InDeclaration";
	State[State["InProcessingInstruction"] = 17] = "InProcessingInstruction";
	State[State["BeforeComment"] = 18] = "BeforeComment";
	State[State["CDATASequence"] = 19] = "CDATASequence";
	State[State["DeclarationSequence"] = 20] = "DeclarationSequence";
	State[State["InSpecialComment"] = 21] = "InSpecialComment";
	State[State["InCommentLike"] = 22] = "InCommentLike";
	State[State["SpecialStartSequence"] = 23] = "SpecialStartSequence";
	State[State["InSpecialTag"] = 24] = "InSpecialTag";
	State[State["InPlainText"] = 25] = "InPlainText";
	State[State["InEntity"] = 26] = "InEntity";
})(State || (State = {}));
function isWhitespace(c) {
	return c === CharCodes.Space || c === CharCodes.NewLine || c === CharCodes.Tab || c === CharCodes.FormFeed || c === CharCodes.CarriageReturn;
}
function isEndOfTagSection(c) {
	return c === CharCodes.Slash || c === CharCodes.Gt || isWhitespace(c);
}
function isASCIIAlpha(c) {
	return c >= CharCodes.LowerA && c <= CharCodes.LowerZ || c >= CharCodes.UpperA && c <= CharCodes.UpperZ;
}
var QuoteType;
(function(QuoteType) {
	QuoteType[QuoteType["NoValue"] = 0] = "NoValue";
	QuoteType[QuoteType["Unquoted"] = 1] = "Unquoted";
	QuoteType[QuoteType["Single"] = 2] = "Single";
	QuoteType[QuoteType["Double"] = 3] = "Double";
})(QuoteType || (QuoteType = {}));
const Sequences = {
	Empty: new Uint8Array(0),
	Cdata: new Uint8Array([
		67,
		68,
		65,
		84,
		65,
		91
	]),
	CdataEnd: new Uint8Array([
		93,
		93,
		62
	]),
	CommentEnd: new Uint8Array([
		45,
		45,
		33,
		62
	]),
	Doctype: new Uint8Array([
		100,
		111,
		99,
		116,
		121,
		112,
		101
	]),
	IframeEnd: new Uint8Array([
		60,
		47,
		105,
		102,
		114,
		97,
		109,
		101
	]),
	NoembedEnd: new Uint8Array([
		60,
		47,
		110,
		111,
		101,
		109,
		98,
		101,
		100
	]),
	NoframesEnd: new Uint8Array([
		60,
		47,
		110,
		111,
		102,
		114,
		97,
		109,
		101,
		115
	]),
	Plaintext: new Uint8Array([
		60,
		47,
		112,
		108,
		97,
		105,
		110,
		116,
		101,
		120,
		116
	]),
	ScriptEnd: new Uint8Array([
		60,
		47,
		115,
		99,
		114,
		105,
		112,
		116
	]),
	StyleEnd: new Uint8Array([
		60,
		47,
		115,
		116,
		121,
		108,
		101
	]),
	TitleEnd: new Uint8Array([
		60,
		47,
		116,
		105,
		116,
		108,
		101
	]),
	TextareaEnd: new Uint8Array([
		60,
		47,
		116,
		101,
		120,
		116,
		97,
		114,
		101,
		97
	]),
	XmpEnd: new Uint8Array([
		60,
		47,
		120,
		109,
		112
	])
};
const specialStartSequences = new Map([
	[Sequences.IframeEnd[2], Sequences.IframeEnd],
	[Sequences.NoembedEnd[2], Sequences.NoembedEnd],
	[Sequences.Plaintext[2], Sequences.Plaintext],
	[Sequences.ScriptEnd[2], Sequences.ScriptEnd],
	[Sequences.TitleEnd[2], Sequences.TitleEnd],
	[Sequences.XmpEnd[2], Sequences.XmpEnd]
]);
var Tokenizer = class {
	cbs;
	state = State.Text;
	buffer = "";
	sectionStart = 0;
	index = 0;
	entityStart = 0;
	baseState = State.Text;
	isSpecial = false;
	running = true;
	offset = 0;
	xmlMode;
	decodeEntities;
	recognizeSelfClosing;
	entityDecoder;
	constructor({ xmlMode = false, decodeEntities = true, recognizeSelfClosing = xmlMode }, cbs) {
		this.cbs = cbs;
		this.xmlMode = xmlMode;
		this.decodeEntities = decodeEntities;
		this.recognizeSelfClosing = recognizeSelfClosing;
		this.entityDecoder = new EntityDecoder(xmlMode ? xmlDecodeTree : htmlDecodeTree, (cp, consumed) => this.emitCodePoint(cp, consumed));
	}
	reset() {
		this.state = State.Text;
		this.buffer = "";
		this.sectionStart = 0;
		this.index = 0;
		this.baseState = State.Text;
		this.isSpecial = false;
		this.currentSequence = Sequences.Empty;
		this.sequenceIndex = 0;
		this.running = true;
		this.offset = 0;
	}
	write(chunk) {
		this.offset += this.buffer.length;
		this.buffer = chunk;
		this.parse();
	}
	end() {
		if (this.running) this.finish();
	}
	pause() {
		this.running = false;
	}
	resume() {
		this.running = true;
		if (this.index < this.buffer.length + this.offset) this.parse();
	}
	stateText(c) {
		if (c === CharCodes.Lt || !this.decodeEntities && this.fastForwardTo(CharCodes.Lt)) {
			if (this.index > this.sectionStart) this.cbs.ontext(this.sectionStart, this.index);
			this.state = State.BeforeTagName;
			this.sectionStart = this.index;
		} else if (this.decodeEntities && c === CharCodes.Amp) this.startEntity();
	}
	currentSequence = Sequences.Empty;
	sequenceIndex = 0;
	enterTagBody() {
		if (this.currentSequence === Sequences.Plaintext) {
			this.currentSequence = Sequences.Empty;
			this.state = State.InPlainText;
		} else if (this.isSpecial) {
			this.state = State.InSpecialTag;
			this.sequenceIndex = 0;
		} else this.state = State.Text;
	}
	stateSpecialStartSequence(c) {
		const lower = c | 32;
		if (this.sequenceIndex < this.currentSequence.length) {
			if (lower === this.currentSequence[this.sequenceIndex]) {
				this.sequenceIndex++;
				return;
			}
			if (this.sequenceIndex === 3) {
				if (this.currentSequence === Sequences.ScriptEnd && lower === Sequences.StyleEnd[3]) {
					this.currentSequence = Sequences.StyleEnd;
					this.sequenceIndex = 4;
					return;
				}
				if (this.currentSequence === Sequences.TitleEnd && lower === Sequences.TextareaEnd[3]) {
					this.currentSequence = Sequences.TextareaEnd;
					this.sequenceIndex = 4;
					return;
				}
			} else if (this.sequenceIndex === 4 && this.currentSequence === Sequences.NoembedEnd && lower === Sequences.NoframesEnd[4]) {
				this.currentSequence = Sequences.NoframesEnd;
				this.sequenceIndex = 5;
				return;
			}
		} else if (isEndOfTagSection(c)) {
			this.sequenceIndex = 0;
			this.state = State.InTagName;
			this.stateInTagName(c);
			return;
		}
		this.isSpecial = false;
		this.currentSequence = Sequences.Empty;
		this.sequenceIndex = 0;
		this.state = State.InTagName;
		this.stateInTagName(c);
	}
	stateCDATASequence(c) {
		if (c === Sequences.Cdata[this.sequenceIndex]) {
			if (++this.sequenceIndex === Sequences.Cdata.length) {
				this.state = State.InCommentLike;
				this.currentSequence = Sequences.CdataEnd;
				this.sequenceIndex = 0;
				this.sectionStart = this.index + 1;
			}
		} else {
			this.sequenceIndex = 0;
			if (this.xmlMode) {
				this.state = State.InDeclaration;
				this.stateInDeclaration(c);
			} else {
				this.state = State.InSpecialComment;
				this.stateInSpecialComment(c);
			}
		}
	}
	fastForwardTo(c) {
		while (++this.index < this.buffer.length + this.offset) if (this.buffer.charCodeAt(this.index - this.offset) === c) return true;
		this.index = this.buffer.length + this.offset - 1;
		return false;
	}
	emitComment(offset) {
		this.cbs.oncomment(this.sectionStart, this.index, offset);
		this.sequenceIndex = 0;
		this.sectionStart = this.index + 1;
		this.state = State.Text;
	}
	stateInCommentLike(c) {
		if (!this.xmlMode && this.currentSequence === Sequences.CommentEnd && this.sequenceIndex <= 1 && this.index === this.sectionStart + this.sequenceIndex && c === CharCodes.Gt) this.emitComment(this.sequenceIndex);
		else if (this.currentSequence === Sequences.CommentEnd && this.sequenceIndex === 2 && c === CharCodes.Gt) this.emitComment(2);
		else if (this.currentSequence === Sequences.CommentEnd && this.sequenceIndex === this.currentSequence.length - 1 && c !== CharCodes.Gt) this.sequenceIndex = Number(c === CharCodes.Dash);
		else if (c === this.currentSequence[this.sequenceIndex]) {
			if (++this.sequenceIndex === this.currentSequence.length) {
				if (this.currentSequence === Sequences.CdataEnd) this.cbs.oncdata(this.sectionStart, this.index, 2);
				else this.cbs.oncomment(this.sectionStart, this.index, 3);
				this.sequenceIndex = 0;
				this.sectionStart = this.index + 1;
				this.state = State.Text;
			}
		} else if (this.sequenceIndex === 0) {
			if (this.fastForwardTo(this.currentSequence[0])) this.sequenceIndex = 1;
		} else if (c !== this.currentSequence[this.sequenceIndex - 1]) this.sequenceIndex = 0;
	}
	isTagStartChar(c) {
		return this.xmlMode ? !isEndOfTagSection(c) : isASCIIAlpha(c);
	}
	stateInSpecialTag(c) {
		if (this.sequenceIndex === this.currentSequence.length) {
			if (isEndOfTagSection(c)) {
				const endOfText = this.index - this.currentSequence.length;
				if (this.sectionStart < endOfText) {
					const actualIndex = this.index;
					this.index = endOfText;
					this.cbs.ontext(this.sectionStart, endOfText);
					this.index = actualIndex;
				}
				this.isSpecial = false;
				this.sectionStart = endOfText + 2;
				this.stateInClosingTagName(c);
				return;
			}
			this.sequenceIndex = 0;
		}
		if ((c | 32) === this.currentSequence[this.sequenceIndex]) this.sequenceIndex += 1;
		else if (this.sequenceIndex === 0) {
			if (this.currentSequence === Sequences.TitleEnd || this.currentSequence === Sequences.TextareaEnd) {
				if (this.decodeEntities && c === CharCodes.Amp) this.startEntity();
			} else if (this.fastForwardTo(CharCodes.Lt)) this.sequenceIndex = 1;
		} else this.sequenceIndex = Number(c === CharCodes.Lt);
	}
	stateBeforeTagName(c) {
		if (c === CharCodes.ExclamationMark) {
			this.state = State.BeforeDeclaration;
			this.sectionStart = this.index + 1;
		} else if (c === CharCodes.Questionmark) {
			if (this.xmlMode) {
				this.state = State.InProcessingInstruction;
				this.sequenceIndex = 0;
				this.sectionStart = this.index + 1;
			} else {
				this.state = State.InSpecialComment;
				this.sectionStart = this.index;
			}
		} else if (this.isTagStartChar(c)) {
			this.sectionStart = this.index;
			const special = this.xmlMode || this.cbs.isInForeignContext?.() ? void 0 : specialStartSequences.get(c | 32);
			if (special === void 0) this.state = State.InTagName;
			else {
				this.isSpecial = true;
				this.currentSequence = special;
				this.sequenceIndex = 3;
				this.state = State.SpecialStartSequence;
			}
		} else if (c === CharCodes.Slash) this.state = State.BeforeClosingTagName;
		else {
			this.state = State.Text;
			this.stateText(c);
		}
	}
	stateInTagName(c) {
		if (isEndOfTagSection(c)) {
			this.cbs.onopentagname(this.sectionStart, this.index);
			this.sectionStart = -1;
			this.state = State.BeforeAttributeName;
			this.stateBeforeAttributeName(c);
		}
	}
	stateBeforeClosingTagName(c) {
		if (isWhitespace(c)) {
			if (this.xmlMode) {} else {
				this.state = State.InSpecialComment;
				this.sectionStart = this.index;
			}
		} else if (c === CharCodes.Gt) {
			this.state = State.Text;
			if (!this.xmlMode) this.sectionStart = this.index + 1;
		} else {
			this.state = this.isTagStartChar(c) ? State.InClosingTagName : State.InSpecialComment;
			this.sectionStart = this.index;
		}
	}
	stateInClosingTagName(c) {
		if (isEndOfTagSection(c)) {
			this.cbs.onclosetag(this.sectionStart, this.index);
			this.sectionStart = -1;
			this.state = State.AfterClosingTagName;
			this.stateAfterClosingTagName(c);
		}
	}
	stateAfterClosingTagName(c) {
		if (c === CharCodes.Gt || this.fastForwardTo(CharCodes.Gt)) {
			this.state = State.Text;
			this.sectionStart = this.index + 1;
		}
	}
	stateBeforeAttributeName(c) {
		if (c === CharCodes.Gt) {
			this.cbs.onopentagend(this.index);
			this.enterTagBody();
			this.sectionStart = this.index + 1;
		} else if (c === CharCodes.Slash) this.state = State.InSelfClosingTag;
		else if (!isWhitespace(c)) {
			this.state = State.InAttributeName;
			this.sectionStart = this.index;
		}
	}
	stateInSelfClosingTag(c) {
		if (c === CharCodes.Gt) {
			this.cbs.onselfclosingtag(this.index);
			this.sectionStart = this.index + 1;
			if (!this.recognizeSelfClosing) {
				this.enterTagBody();
				return;
			}
			this.state = State.Text;
			this.isSpecial = false;
			this.currentSequence = Sequences.Empty;
		} else if (!isWhitespace(c)) {
			this.state = State.BeforeAttributeName;
			this.stateBeforeAttributeName(c);
		}
	}
	stateInAttributeName(c) {
		if (c === CharCodes.Eq || isEndOfTagSection(c)) {
			this.cbs.onattribname(this.sectionStart, this.index);
			this.sectionStart = this.index;
			this.state = State.AfterAttributeName;
			this.stateAfterAttributeName(c);
		}
	}
	stateAfterAttributeName(c) {
		if (c === CharCodes.Eq) this.state = State.BeforeAttributeValue;
		else if (c === CharCodes.Slash || c === CharCodes.Gt) {
			this.cbs.onattribend(QuoteType.NoValue, this.sectionStart);
			this.sectionStart = -1;
			this.state = State.BeforeAttributeName;
			this.stateBeforeAttributeName(c);
		} else if (!isWhitespace(c)) {
			this.cbs.onattribend(QuoteType.NoValue, this.sectionStart);
			this.state = State.InAttributeName;
			this.sectionStart = this.index;
		}
	}
	stateBeforeAttributeValue(c) {
		if (c === CharCodes.DoubleQuote) {
			this.state = State.InAttributeValueDq;
			this.sectionStart = this.index + 1;
		} else if (c === CharCodes.SingleQuote) {
			this.state = State.InAttributeValueSq;
			this.sectionStart = this.index + 1;
		} else if (!isWhitespace(c)) {
			this.sectionStart = this.index;
			this.state = State.InAttributeValueNq;
			this.stateInAttributeValueNoQuotes(c);
		}
	}
	handleInAttributeValue(c, quote) {
		if (c === quote || !this.decodeEntities && this.fastForwardTo(quote)) {
			this.cbs.onattribdata(this.sectionStart, this.index);
			this.sectionStart = -1;
			this.cbs.onattribend(quote === CharCodes.DoubleQuote ? QuoteType.Double : QuoteType.Single, this.index + 1);
			this.state = State.BeforeAttributeName;
		} else if (this.decodeEntities && c === CharCodes.Amp) this.startEntity();
	}
	stateInAttributeValueDoubleQuotes(c) {
		this.handleInAttributeValue(c, CharCodes.DoubleQuote);
	}
	stateInAttributeValueSingleQuotes(c) {
		this.handleInAttributeValue(c, CharCodes.SingleQuote);
	}
	stateInAttributeValueNoQuotes(c) {
		if (isWhitespace(c) || c === CharCodes.Gt) {
			this.cbs.onattribdata(this.sectionStart, this.index);
			this.sectionStart = -1;
			this.cbs.onattribend(QuoteType.Unquoted, this.index);
			this.state = State.BeforeAttributeName;
			this.stateBeforeAttributeName(c);
		} else if (this.decodeEntities && c === CharCodes.Amp) this.startEntity();
	}
	stateBeforeDeclaration(c) {
		if (c === CharCodes.OpeningSquareBracket) {
			this.state = State.CDATASequence;
			this.sequenceIndex = 0;
		} else if (this.xmlMode) this.state = c === CharCodes.Dash ? State.BeforeComment : State.InDeclaration;
		else if ((c | 32) === Sequences.Doctype[0]) {
			this.state = State.DeclarationSequence;
			this.currentSequence = Sequences.Doctype;
			this.sequenceIndex = 1;
		} else if (c === CharCodes.Gt) {
			this.cbs.oncomment(this.sectionStart, this.index, 0);
			this.state = State.Text;
			this.sectionStart = this.index + 1;
		} else if (c === CharCodes.Dash) this.state = State.BeforeComment;
		else this.state = State.InSpecialComment;
	}
	stateDeclarationSequence(c) {
		if (this.sequenceIndex === this.currentSequence.length) {
			this.state = State.InDeclaration;
			this.stateInDeclaration(c);
		} else if ((c | 32) === this.currentSequence[this.sequenceIndex]) this.sequenceIndex += 1;
		else if (c === CharCodes.Gt) {
			this.cbs.oncomment(this.sectionStart, this.index, 0);
			this.state = State.Text;
			this.sectionStart = this.index + 1;
		} else this.state = State.InSpecialComment;
	}
	stateInDeclaration(c) {
		if (c === CharCodes.Gt || this.fastForwardTo(CharCodes.Gt)) {
			this.cbs.ondeclaration(this.sectionStart, this.index);
			this.state = State.Text;
			this.sectionStart = this.index + 1;
		}
	}
	stateInProcessingInstruction(c) {
		if (c === CharCodes.Questionmark) this.sequenceIndex = 1;
		else if (c === CharCodes.Gt && this.sequenceIndex === 1) {
			this.cbs.onprocessinginstruction(this.sectionStart, this.index - 1);
			this.sequenceIndex = 0;
			this.state = State.Text;
			this.sectionStart = this.index + 1;
		} else this.sequenceIndex = Number(this.fastForwardTo(CharCodes.Questionmark));
	}
	stateBeforeComment(c) {
		if (c === CharCodes.Dash) {
			this.state = State.InCommentLike;
			this.currentSequence = Sequences.CommentEnd;
			this.sequenceIndex = 0;
			this.sectionStart = this.index + 1;
		} else if (this.xmlMode) this.state = State.InDeclaration;
		else if (c === CharCodes.Gt) {
			this.cbs.oncomment(this.sectionStart, this.index, 0);
			this.state = State.Text;
			this.sectionStart = this.index + 1;
		} else this.state = State.InSpecialComment;
	}
	stateInSpecialComment(c) {
		if (c === CharCodes.Gt || this.fastForwardTo(CharCodes.Gt)) {
			this.cbs.oncomment(this.sectionStart, this.index, 0);
			this.state = State.Text;
			this.sectionStart = this.index + 1;
		}
	}
	startEntity() {
		this.baseState = this.state;
		this.state = State.InEntity;
		this.entityStart = this.index;
		this.entityDecoder.startEntity(this.xmlMode ? DecodingMode.Strict : this.baseState === State.Text || this.baseState === State.InSpecialTag ? DecodingMode.Legacy : DecodingMode.Attribute);
	}
	stateInEntity() {
		const indexInBuffer = this.index - this.offset;
		const length = this.entityDecoder.write(this.buffer, indexInBuffer);
		if (length >= 0) {
			this.state = this.baseState;
			if (length === 0) this.index -= 1;
		} else {
			if (indexInBuffer < this.buffer.length && this.buffer.charCodeAt(indexInBuffer) === CharCodes.Amp) {
				this.state = this.baseState;
				this.index -= 1;
				return;
			}
			this.index = this.offset + this.buffer.length - 1;
		}
	}
	cleanup() {
		if (this.running && this.sectionStart !== this.index) {
			if (this.state === State.Text || this.state === State.InPlainText || this.state === State.InSpecialTag && this.sequenceIndex === 0) {
				this.cbs.ontext(this.sectionStart, this.index);
				this.sectionStart = this.index;
			} else if (this.state === State.InAttributeValueDq || this.state === State.InAttributeValueSq || this.state === State.InAttributeValueNq) {
				this.cbs.onattribdata(this.sectionStart, this.index);
				this.sectionStart = this.index;
			}
		}
	}
	shouldContinue() {
		return this.index < this.buffer.length + this.offset && this.running;
	}
	parse() {
		while (this.shouldContinue()) {
			const c = this.buffer.charCodeAt(this.index - this.offset);
			switch (this.state) {
				case State.Text:
					this.stateText(c);
					break;
				case State.InPlainText:
					this.index = this.buffer.length + this.offset - 1;
					break;
				case State.SpecialStartSequence:
					this.stateSpecialStartSequence(c);
					break;
				case State.InSpecialTag:
					this.stateInSpecialTag(c);
					break;
				case State.CDATASequence:
					this.stateCDATASequence(c);
					break;
				case State.DeclarationSequence:
					this.stateDeclarationSequence(c);
					break;
				case State.InAttributeValueDq:
					this.stateInAttributeValueDoubleQuotes(c);
					break;
				case State.InAttributeName:
					this.stateInAttributeName(c);
					break;
				case State.InCommentLike:
					this.stateInCommentLike(c);
					break;
				case State.InSpecialComment:
					this.stateInSpecialComment(c);
					break;
				case State.BeforeAttributeName:
					this.stateBeforeAttributeName(c);
					break;
				case State.InTagName:
					this.stateInTagName(c);
					break;
				case State.InClosingTagName:
					this.stateInClosingTagName(c);
					break;
				case State.BeforeTagName:
					this.stateBeforeTagName(c);
					break;
				case State.AfterAttributeName:
					this.stateAfterAttributeName(c);
					break;
				case State.InAttributeValueSq:
					this.stateInAttributeValueSingleQuotes(c);
					break;
				case State.BeforeAttributeValue:
					this.stateBeforeAttributeValue(c);
					break;
				case State.BeforeClosingTagName:
					this.stateBeforeClosingTagName(c);
					break;
				case State.AfterClosingTagName:
					this.stateAfterClosingTagName(c);
					break;
				case State.InAttributeValueNq:
					this.stateInAttributeValueNoQuotes(c);
					break;
				case State.InSelfClosingTag:
					this.stateInSelfClosingTag(c);
					break;
				case State.InDeclaration:
					this.stateInDeclaration(c);
					break;
				case State.BeforeDeclaration:
					this.stateBeforeDeclaration(c);
					break;
				case State.BeforeComment:
					this.stateBeforeComment(c);
					break;
				case State.InProcessingInstruction:
					this.stateInProcessingInstruction(c);
					break;
				case State.InEntity: this.stateInEntity();
			}
			this.index++;
		}
		this.cleanup();
	}
	finish() {
		if (this.state === State.InEntity) {
			this.entityDecoder.end();
			this.state = this.baseState;
		}
		this.handleTrailingData();
		this.cbs.onend();
	}
	handleTrailingCommentLikeData(endIndex) {
		if (this.state !== State.InCommentLike) return false;
		if (this.currentSequence === Sequences.CdataEnd) {
			if (this.xmlMode) {
				if (this.sectionStart < endIndex) this.cbs.oncdata(this.sectionStart, endIndex, 0);
			} else {
				const cdataStart = this.sectionStart - Sequences.Cdata.length - 1;
				this.cbs.oncomment(cdataStart, endIndex, 0);
			}
		} else {
			const offset = this.xmlMode ? 0 : Math.min(this.sequenceIndex, Sequences.CommentEnd.length - 1);
			this.cbs.oncomment(this.sectionStart, endIndex, offset);
		}
		return true;
	}
	handleTrailingMarkupDeclaration(endIndex) {
		if (this.xmlMode) switch (this.state) {
			case State.InSpecialComment:
			case State.BeforeComment:
			case State.CDATASequence:
			case State.DeclarationSequence:
			case State.InDeclaration:
				this.cbs.ontext(this.sectionStart, endIndex);
				return true;
			default: return false;
		}
		switch (this.state) {
			case State.BeforeDeclaration:
			case State.InSpecialComment:
			case State.BeforeComment:
			case State.CDATASequence:
				this.cbs.oncomment(this.sectionStart, endIndex, 0);
				return true;
			case State.DeclarationSequence:
				if (this.sequenceIndex !== Sequences.Doctype.length) this.cbs.oncomment(this.sectionStart, endIndex, 0);
				return true;
			case State.InDeclaration: return true;
			default: return false;
		}
	}
	handleTrailingData() {
		const endIndex = this.buffer.length + this.offset;
		if (this.handleTrailingCommentLikeData(endIndex) || this.handleTrailingMarkupDeclaration(endIndex)) return;
		if (this.sectionStart >= endIndex) return;
		switch (this.state) {
			case State.InTagName:
			case State.BeforeAttributeName:
			case State.BeforeAttributeValue:
			case State.AfterAttributeName:
			case State.InAttributeName:
			case State.InAttributeValueSq:
			case State.InAttributeValueDq:
			case State.InAttributeValueNq:
			case State.InClosingTagName: break;
			default: this.cbs.ontext(this.sectionStart, endIndex);
		}
	}
	emitCodePoint(cp, consumed) {
		if (this.baseState !== State.Text && this.baseState !== State.InSpecialTag) {
			if (this.sectionStart < this.entityStart) this.cbs.onattribdata(this.sectionStart, this.entityStart);
			this.sectionStart = this.entityStart + consumed;
			this.index = this.sectionStart - 1;
			this.cbs.onattribentity(cp);
		} else {
			if (this.sectionStart < this.entityStart) this.cbs.ontext(this.sectionStart, this.entityStart);
			this.sectionStart = this.entityStart + consumed;
			this.index = this.sectionStart - 1;
			this.cbs.ontextentity(cp, this.sectionStart);
		}
	}
};
// src/extract/markup/elements.ts
const VOID$1 = new Set("area base br col embed hr img input link meta param source track wbr".split(" "));
function elementsOf(source) {
	const elements = [];
	const open = [];
	const base = source.start;
	let element;
	let attribute;
	const endStartTag = (index, isEmpty) => {
		const end = base + index + 1;
		element.content = {
			start: end,
			end: isEmpty ? end : endOf(source)
		};
		element.end = end;
		elements.push(element);
		if (!isEmpty) open.push(element);
	};
	const ignored = () => {};
	const tokenizer = new Tokenizer({
		decodeEntities: false,
		recognizeSelfClosing: true
	}, {
		onopentagname(from, to) {
			const start = base + from - 1;
			const content = {
				start,
				end: start
			};
			element = {
				name: source.text.slice(from, to),
				start,
				end: start,
				attributes: [],
				content,
				parent: open.at(-1)
			};
		},
		onattribname(from, to) {
			element.attributes.push(attribute = {
				name: {
					start: base + from,
					end: base + to
				},
				quoted: false
			});
		},
		onattribdata(from, to) {
			attribute.value = {
				start: attribute.value?.start ?? base + from,
				end: base + to
			};
		},
		onattribend: (quote) => void (attribute.quoted = quote === QuoteType.Single || quote === QuoteType.Double),
		onopentagend: (index) => endStartTag(index, VOID$1.has(element.name.toLowerCase())),
		onselfclosingtag: (index) => endStartTag(index, true),
		onclosetag(from, to) {
			const name = source.text.slice(from, to).toLowerCase();
			const closed = open.slice(-200).findLast((candidate) => candidate.name.toLowerCase() === name);
			if (!closed) return;
			for (const inner of open.splice(open.lastIndexOf(closed))) inner.end = inner.content.end = base + from - 2;
			closed.end = base + to + 1;
		},
		onattribentity: ignored,
		oncdata: ignored,
		oncomment: ignored,
		ondeclaration: ignored,
		onend: ignored,
		onprocessinginstruction: ignored,
		ontext: ignored,
		ontextentity: ignored
	});
	tokenizer.write(source.text);
	tokenizer.end();
	return elements;
}
function attributeOf(source, element, name) {
	const attribute = element.attributes.find((candidate) => textOf(source, candidate.name).toLowerCase() === name);
	if (!attribute) return void 0;
	const { value = {
		start: attribute.name.end,
		end: attribute.name.end
	} } = attribute;
	return {
		text: textOf(source, value),
		start: value.start
	};
}
function startTagsOf(source, elements) {
	let text = "";
	const anchors = [];
	const copy = (offset, piece) => {
		anchors.push({
			index: text.length,
			offset
		});
		text += piece;
	};
	for (const { name, start, attributes } of elements) {
		if (attributes.length === 0 || /^(?:script|style)$/i.test(name)) continue;
		copy(start, `<${name.replace(/[^a-z\d:-]/gi, "-")}`);
		for (const { name: nameSpan, value, quoted } of attributes) {
			text += " ";
			copy(nameSpan.start, textOf(source, nameSpan).replace(/[<>"'/=\s\0]/g, "_"));
			if (!value || value.start === value.end) continue;
			text += "=";
			const written = textOf(source, quoted ? {
				start: value.start - 1,
				end: value.end + 1
			} : value);
			copy(value.start - Number(quoted), written.replace(quoted ? /\0/g : /[<>"'=\s\0]/g, "_"));
		}
		text += " />";
	}
	return {
		text,
		locate(index) {
			const anchor = anchors[require_assets.partitionPoint(anchors, (candidate) => candidate.index <= index) - 1];
			return anchor ? anchor.offset + index - anchor.index : source.start;
		}
	};
}
// src/extract/markup/directives.ts
const STYLE_DIRECTIVE = /^(style:|\[style\.|(?=--\w))([\w-]+)/;
const TRANSITION = /^transition(?:-?group)?$/i;
const ANGULAR_BLOCK = /@(?:let\s+\w+\s*=[^;@]*|for\s*\([^;@]*)/g;
function readDirectives(element, source, reading) {
	for (const attribute of element.attributes) {
		const name = textOf(source, attribute.name);
		const [, prefix, property] = STYLE_DIRECTIVE.exec(name) ?? [];
		if (prefix !== void 0 && property) readInlineStyle({
			kind: "record",
			entries: [{
				key: {
					kind: "text",
					text: property,
					start: attribute.name.start + prefix.length
				},
				value: () => printed(attribute, source, reading)
			}]
		}, reading);
		else if (name === "style") {
			const value = printed(attribute, source, reading);
			if (value.kind === "record" || value.kind === "choice") readInlineStyle(value, reading);
		}
	}
	if (TRANSITION.test(element.name)) readTransition(reading.facts, "vue", nameOf(element, source, reading), element.start);
}
function readControlFlow({ text, start }, { facts }) {
	for (const { 0: block, index } of text.matchAll(ANGULAR_BLOCK)) readQuotedWords(facts, block, start + index);
}
function nameOf(transition, source, reading) {
	const named = (wanted) => transition.attributes.find(({ name }) => wanted.test(textOf(source, name)));
	const name = named(/^(?:(?:v-bind)?:)?name$/);
	if (name) return printed(name, source, reading);
	return named(/^v-bind$/) ? UNKNOWN : {
		kind: "text",
		text: "v",
		start: transition.start
	};
}
function printed({ name, value }, source, reading) {
	if (!value) return UNKNOWN;
	const content = slice(source, value);
	if (/^(?:\[|:|v-bind:)/.test(textOf(source, name))) return reading.evaluate("expression", content);
	let whole = valueOf(content);
	while (whole.kind === "sequence" && whole.parts.length === 1) whole = whole.parts[0];
	return whole;
}
// src/extract/markup/markup.ts
const STYLE_LANGUAGES = {
	postcss: "css",
	pcss: "css",
	"text/css": "css",
	"": "css"
};
function markup(dialect = {}) {
	return { read(source, reading) {
		const elements = elementsOf(source);
		for (const element of elements) {
			reading.block(element);
			readResource(element, source, reading, dialect);
		}
		for (const element of elements) {
			readDirectives(element, source, reading);
			dialect.visit?.(element, source, reading);
		}
		readControlFlow(source, reading);
		const code = startTagsOf(source, elements);
		if (code.text === "") return;
		readTree(new Parsed("html", source, reading, code), reading, { stays(offset) {
			const element = elements[require_assets.partitionPoint(elements, ({ start }) => start <= offset) - 1];
			return element !== void 0 && /^[a-z][a-z\d]*$/.test(element.name) && !dialect.isExposed?.(element);
		} });
	} };
}
function readResource(element, source, reading, dialect) {
	const name = element.name.toLowerCase();
	if (name !== "script" && name !== "style" && name !== "link") return;
	const attribute = (wanted) => attributeOf(source, element, wanted)?.text.toLowerCase();
	const scope = name === "style" ? dialect.styleScope?.(attribute, element) ?? "sheet" : "sheet";
	const address = attributeOf(source, element, name === "link" ? "href" : "src");
	if (address && (name !== "link" || /stylesheet/.test(attribute("rel") ?? "") || attribute("as") === "style")) {
		const written = reading.text.slice(address.start, address.start + address.text.length);
		const specifier = require_pattern.isPattern(address.text) && /["']([^"']+\.\w+)["']/.exec(written)?.[1] || address.text;
		const kind = scope === "component" ? "component-style" : name === "script" ? "script" : "link";
		reading.facts.imports.push({
			kind,
			specifier,
			start: address.start,
			end: address.start + address.text.length
		});
	}
	const content = slice(source, element.content);
	if (name === "link" || content.text.trim() === "") return;
	const language = attribute("lang") ?? attribute("type") ?? "";
	if (name === "script") reading.read(scriptLanguage(language), content);
	else readStylesheet(content, reading, {
		dialect: STYLE_LANGUAGES[language] ?? language.replace("text/", ""),
		scope
	});
}
function scriptLanguage(type) {
	if (/^(?:ts|.*typescript)$/.test(type)) return "typescript";
	if (/^(?:|module|jsx?|tsx|.*(?:javascript|ecmascript|babel|jsx))$/.test(type)) return "javascript";
	return /html|template|tmpl|handlebars|mustache/.test(type) ? "page" : "text";
}
// src/extract/components/braces.ts
const MARKUP_TOKEN = /<!--|<\/?(?:[A-Za-z][^\s/<>{]*|(?=>))|\{/g;
const TAG_TOKEN = /["'`{>]/g;
const CODE_TOKEN = /\/\/|\/\*|[{}"'`/<]/g;
const TEMPLATE_TOKEN = /\\[^]|\$\{|`/g;
const STRING_OR_REGEX = /"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|\/(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\]?)*\/?/y;
const ELEMENT_START = /\s*<(?:[A-Za-z>]|!--)/y;
const OPERAND_MAY_FOLLOW = /(?:[(,=:?&|![{;]|=>|\breturn)$/;
const RAW = /^(?:script|style)$/;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
var BraceScanner = class {
	#text;
	#dialect;
	#at = 0;
	#afterComment = 0;
	constructor(text, dialect) {
		this.#text = text;
		this.#dialect = dialect;
	}
	markup(depth = 0) {
		const start = this.#at;
		const code = [];
		let open = 0;
		for (let token; token = this.#next(MARKUP_TOKEN);) {
			if (token === "{") code.push(this.#code(depth));
			else if (token === "<!--") this.#skipPast("-->");
			else if (token.startsWith("</")) {
				this.#skipPast(">");
				open--;
			} else if (this.#startTag(token.slice(1), code, depth)) open++;
			if (depth > 0 && open <= 0 && !this.#sees(ELEMENT_START, this.#at)) break;
		}
		return {
			start,
			end: this.#at,
			code
		};
	}
	#startTag(name, code, depth) {
		const start = this.#at;
		let quote;
		const bracesInQuotes = this.#dialect === "svelte" && !RAW.test(name);
		for (let token; (token = this.#next(TAG_TOKEN)) && (quote || token !== ">");) if (token === "{" && (!quote || bracesInQuotes)) code.push(this.#code(depth));
		else if (token === quote) quote = void 0;
		else if (!quote && token === "`") code.push(this.#template(depth));
		else quote ??= token;
		if (this.#text[this.#at - 2] === "/" || VOID.test(name)) return false;
		if (!RAW.test(name) && !/\sis:raw\b/.test(this.#text.slice(start, this.#at))) return true;
		this.#skipPast(`</${name}`);
		this.#skipPast(">");
		return false;
	}
	#code(depth) {
		checkDepth(depth);
		const start = this.#at - 1;
		const markup = [];
		if (this.#dialect === "svelte" && this.#sees(/\/[a-z]+\s*\}/y, this.#at)) this.#at++;
		for (let open = 1, token; open > 0 && (token = this.#next(CODE_TOKEN));) if (token === "{" || token === "}") open += token === "{" ? 1 : -1;
		else if (token === "`") this.#template(depth + 1);
		else if (token.length === 2) this.#afterComment = this.#skipPast(token === "//" ? "\n" : "*/");
		else if (token === "<") {
			if (this.#dialect !== "astro" || !this.#sees(ELEMENT_START, this.#at - 1) || !this.#isOperand()) continue;
			this.#at--;
			markup.push(this.markup(depth + 1));
		} else if (token !== "/" || this.#isOperand()) {
			this.#at--;
			this.#next(STRING_OR_REGEX);
		}
		return {
			start,
			end: this.#at,
			markup
		};
	}
	#template(depth) {
		const start = this.#at - 1;
		for (let token; (token = this.#next(TEMPLATE_TOKEN)) && token !== "`";) if (token === "${") this.#code(depth + 1);
		return {
			start,
			end: this.#at,
			markup: []
		};
	}
	#isOperand() {
		let end = this.#at - 1;
		while (end > this.#afterComment && /\s/.test(this.#text[end - 1])) end--;
		return end === this.#afterComment || OPERAND_MAY_FOLLOW.test(this.#text.slice(Math.max(0, end - 7), end));
	}
	#next(pattern) {
		pattern.lastIndex = this.#at;
		const token = pattern.exec(this.#text)?.[0];
		this.#at = token === void 0 ? this.#text.length : pattern.lastIndex;
		return token;
	}
	#sees(sticky, at) {
		sticky.lastIndex = at;
		return sticky.test(this.#text);
	}
	#skipPast(text) {
		const index = this.#text.indexOf(text, this.#at);
		return this.#at = index < 0 ? this.#text.length : index + text.length;
	}
};
// src/extract/components/expressions.ts
const CLASS_ATTRIBUTE = /\sclass\s*=\s*(?:"[^"]*"?|'[^']*'?|\uFFFC+)/g;
const OBJECT_KEY = /(?<=[{,])(\s*)([A-Za-z_]\w*)(?=\s*[:,}])/g;
function readWithExpressions(html, source, expressions, reading) {
	const { text } = mask(source, expressions.map(({ start, end, role }) => ({
		start,
		end,
		role,
		value: UNKNOWN
	})));
	const classes = [...text.matchAll(CLASS_ATTRIBUTE)].map(({ 0: attribute, index }) => ({
		start: source.start + index,
		end: source.start + index + attribute.length
	}));
	const isInClass = (offset) => (classes[require_assets.partitionPoint(classes, ({ end }) => end <= offset)]?.start ?? offset) < offset;
	const values = expressions.map(({ start, code }) => require_assets.once(() => {
		if (endOf(code) < endOf(source)) return reading.evaluate(isInClass(start) ? "binding" : "expression", code);
		readWords(reading.facts, code.text, code.start);
		return UNKNOWN;
	}));
	const slots = expressions.map(({ start, end, role }, index) => ({
		start,
		end,
		role,
		get value() {
			return values[index]();
		}
	}));
	html.read(mask(source, slots), reading);
	for (const evaluate of values) evaluate();
}
function readKeysIfComputed({ text, start }, { facts }) {
	if (!facts.computesClasses) return;
	for (const { 1: space = "", 2: key = "", index } of text.matchAll(OBJECT_KEY)) if (!facts.words.has(key)) readWords(facts, key, start + index + space.length);
}
// src/extract/components/astro.ts
const OPENING_FENCE = /^\s*(?:<!--[^]*?-->\s*)?---/;
const CLOSING_FENCE = /^[ \t]*---/m;
const html$2 = markup({
	styleScope: (attribute) => (attribute("is:global") ?? attribute("is:inline")) === void 0 ? "component" : "sheet",
	visit(element, source, { facts }) {
		const variables = element.name === "style" && attributeOf(source, element, "define:vars");
		if (!variables) return;
		const value = valueOf(slice(source, {
			start: variables.start,
			end: variables.start + variables.text.length
		}));
		for (const { text, start } of textsOf(value)) facts.uses.push({
			kind: "property",
			name: `--${text}`,
			start,
			end: start + text.length,
			evidence: "exact",
			role: "sets"
		});
	}
});
const astro = { read(source, reading) {
	const { script, body } = splitFrontMatter(source);
	if (script) reading.read("typescript", script);
	const template = {
		...body,
		text: body.text.replace(/(?<=\s)class:list(?=\s*=)/g, "class     ")
	};
	readMarkup(new BraceScanner(template.text, "astro").markup(), template, reading);
	if (script) readKeysIfComputed(script, reading);
} };
function splitFrontMatter(source) {
	const from = OPENING_FENCE.exec(source.text)?.[0].length;
	const closing = from === void 0 ? null : CLOSING_FENCE.exec(source.text.slice(from));
	if (from === void 0 || !closing) return { body: source };
	const end = source.start + from + closing.index;
	return {
		script: slice(source, {
			start: source.start + from,
			end
		}),
		body: slice(source, {
			start: end + closing[0].length,
			end: endOf(source)
		})
	};
}
function readMarkup(run, template, reading) {
	const placed = ({ start, end }) => ({
		start: template.start + start,
		end: template.start + end
	});
	const expressions = run.code.map((code) => {
		const inner = template.text[code.start] === "{" ? {
			start: code.start + 1,
			end: code.end - Number(template.text[code.end - 1] === "}")
		} : code;
		const elements = code.markup.map((nested) => ({
			...placed(nested),
			role: "value",
			value: NOTHING
		}));
		return {
			...placed(code),
			role: "value",
			code: mask(slice(template, placed(inner)), elements)
		};
	});
	readWithExpressions(html$2, slice(template, placed(run)), expressions, reading);
	for (const nested of run.code.flatMap((code) => code.markup)) readMarkup(nested, template, reading);
}
// src/extract/components/glimmer.ts
const COMMENT_STRING_OR_TEMPLATE = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|<template>([^]*?)(?:<\/template>|$)/g;
const glimmer = { read(source, reading) {
	const slots = [];
	const templates = [];
	for (const { 0: whole, 1: content, index } of source.text.matchAll(COMMENT_STRING_OR_TEMPLATE)) {
		if (content === void 0) continue;
		const start = source.start + index;
		slots.push({
			start,
			end: start + whole.length,
			role: "value",
			value: UNKNOWN
		});
		const from = start + 10;
		templates.push(slice(source, {
			start: from,
			end: from + content.length
		}));
	}
	reading.read("typescript", mask(source, slots));
	for (const template of templates) {
		reading.read("handlebars", template);
		readMembers(template, reading);
	}
} };
function readMembers(template, { moduleBindings, facts }) {
	if (moduleBindings.size === 0) return;
	for (const { 0: path, 1: name = "", 2: member, index } of template.text.matchAll(/(?<=[\s{(=])([\w$]+)(?:\.([\w-]+))?/g)) {
		const module = moduleBindings.get(name);
		if (module === void 0) continue;
		const end = template.start + index + path.length;
		const span = {
			start: end - (member ?? name).length,
			end
		};
		facts.uses.push({
			kind: "class",
			name: member ?? "￼",
			...span,
			evidence: member ? "exact" : "pattern",
			role: "sets",
			module
		});
	}
}
// src/extract/components/svelte.ts
const KEYWORD = /^\{\s*(?:(:else\s+if\b|[#:/@][a-z]+\b)|\.\.\.)?/;
const ROLES = {
	"#": "open",
	":": "branch",
	"/": "close"
};
const html$1 = markup({ styleScope: (attribute, { parent }) => attribute("global") !== void 0 || parent && parent.end > parent.content.start ? "sheet" : "component" });
const svelte = { read(source, reading) {
	const expressions = new BraceScanner(source.text, "svelte").markup().code.map(({ start, end }) => expressionOf(slice(source, {
		start: source.start + start,
		end: source.start + end
	})));
	readWithExpressions(html$1, source, expressions, reading);
	if (!reading.facts.computesClasses) return;
	for (const { name, content } of elementsOf(source)) if (name === "script") readKeysIfComputed(slice(source, content), reading);
} };
function expressionOf(tag) {
	const [opening = "", keyword = ""] = KEYWORD.exec(tag.text) ?? [];
	const span = {
		start: tag.start,
		end: tag.start + tag.text.length
	};
	const inner = {
		start: span.start + opening.length,
		end: span.end - Number(tag.text.endsWith("}"))
	};
	const names = /^#(?:each|await)$/.test(keyword) ? textOf(tag, inner).search(/\s(?:as|then|catch)\s/) : -1;
	const code = slice(tag, names < 0 ? inner : {
		start: inner.start,
		end: inner.start + names
	});
	return {
		...span,
		role: keyword === ":else" ? "else" : ROLES[keyword[0] ?? ""] ?? "value",
		code
	};
}
// src/extract/components/vue.ts
const WRAPPER = /^(?:template|transition|keep-?alive|suspense|client-?only)$/i;
const BLOCK_START = /<!--[^]*?(?:-->|$)|<[A-Za-z]/g;
const LONGEST_START_TAG = 2e3;
const dialect = {
	styleScope: (attribute) => attribute("module") !== void 0 ? "module" : attribute("scoped") !== void 0 ? "component" : "sheet",
	isExposed(element) {
		let parent = element.parent;
		while (parent && WRAPPER.test(parent.name)) parent = parent.parent;
		return !parent || /[A-Z-]/.test(parent.name);
	}
};
const html = markup(dialect);
function readTemplate(template, source, reading) {
	const address = attributeOf(source, template, "src");
	if (address) {
		const { text: specifier, start } = address;
		reading.facts.imports.push({
			kind: "component-template",
			specifier,
			start,
			end: start + specifier.length
		});
	}
	const content = slice(source, template.content);
	const language = languageOf$1(template, source);
	if (language !== "html") return reading.read(language === "jade" ? "pug" : language, content);
	const slots = interpolationsOf(content);
	for (const { start, end } of slots) reading.evaluate("expression", slice(content, {
		start: start + 2,
		end: end - 2
	}));
	html.read(mask(content, slots), reading);
}
function languageOf$1(template, source) {
	return attributeOf(source, template, "lang")?.text.toLowerCase() || "html";
}
function interpolationsOf({ text, start }) {
	const slots = [];
	const opening = /<!--|\{\{/g;
	for (let found; found = opening.exec(text);) {
		const isComment = found[0] === "<!--";
		const end = text.indexOf(isComment ? "-->" : "}}", opening.lastIndex);
		if (end < 0) break;
		if (!isComment) slots.push({
			start: start + found.index,
			end: start + end + 2,
			role: "value",
			value: UNKNOWN
		});
		opening.lastIndex = end + 2;
	}
	return slots;
}
function blocksOf$1(source) {
	const blocks = [];
	let hasTemplate = false;
	const starts = new RegExp(BLOCK_START);
	for (let found; found = starts.exec(source.text);) {
		if (found[0].startsWith("<!")) continue;
		const start = source.start + found.index;
		let [block] = elementsOf(slice(source, {
			start,
			end: start + LONGEST_START_TAG
		}));
		if (!block) {
			starts.lastIndex += LONGEST_START_TAG;
			continue;
		}
		if (!hasTemplate && block.name === "template" && languageOf$1(block, source) === "html") {
			hasTemplate = true;
			const rest = slice(source, {
				start,
				end: endOf(source)
			});
			block = elementsOf(mask(rest, interpolationsOf(rest)))[0] ?? block;
		} else if (source.text[block.content.start - source.start - 2] !== "/") {
			const close = source.text.indexOf(`</${block.name}`, block.content.start - source.start);
			block.end = block.content.end = close < 0 ? endOf(source) : source.start + close;
		}
		blocks.push(block);
		starts.lastIndex = block.content.end - source.start;
	}
	return blocks;
}
// src/extract/components/index.ts
const COMPONENT_LANGUAGES = {
	vue: {
		extensions: ["vue"],
		family: "markup",
		read(source, reading) {
			const blocks = blocksOf$1(source);
			const named = (name) => blocks.filter((block) => block.name === name);
			for (const style of named("style")) {
				const module = attributeOf(source, style, "module");
				if (module) reading.moduleBindings.set(module.text || "$style", attributeOf(source, style, "src")?.text ?? "");
			}
			for (const block of [...named("script"), ...named("style")]) {
				reading.block(block);
				readResource(block, source, reading, dialect);
			}
			for (const template of named("template")) readTemplate(template, source, reading);
			for (const script of named("script")) readKeysIfComputed(slice(source, script.content), reading);
			for (const { name, content } of blocks) if (!/^(?:template|script|style|docs?)$/.test(name)) readQuotedWords(reading.facts, slice(source, content).text.replaceAll("\\\"", "  "), content.start);
		}
	},
	svelte: {
		extensions: ["svelte"],
		family: "markup",
		...svelte
	},
	astro: {
		extensions: ["astro"],
		family: "markup",
		...astro
	},
	glimmer: {
		extensions: ["gjs", "gts"],
		family: "code",
		...glimmer
	},
	binding: {
		extensions: [],
		family: "code",
		...templateCode("binding")
	},
	expression: {
		extensions: [],
		family: "code",
		...templateCode("expression")
	}
};
// src/extract/indented/ruby.ts
const RUBY$1 = {
	code: "ruby",
	interpolation: /#\{/g
};
const HASH_KEY = /(?::?["']([^"'\n]+)["']|:?([\w-]+))(?::|\s*=>)\s*/dy;
const ATTRIBUTE = /\s*([^\s"'=<>/()[\]{}*]+)(\s*==?\s*)?/dy;
function readStatement$1(template, runsOn) {
	const start = template.at;
	const takeLine = () => template.fragment(template.restOfLine()).text.trimEnd();
	while (runsOn.test(takeLine()) && template.take(/\s+/y));
	template.run({
		start,
		end: template.at
	});
}
function readHash(template, tag, { start, end }) {
	const { text } = template;
	for (let at = start; at < end;) {
		at += matchAt(/(?:\s|#(?!\{).*)*/y, text, at)[0].length;
		const stop = endOfCode$1(text, at, end, (index) => text[index] === ",");
		const key = matchAt(HASH_KEY, text, at);
		const from = at + (key?.[0].length ?? 0);
		const code = {
			start: from,
			end: from + text.slice(from, stop).trimEnd().length
		};
		const name = key?.indices[1] ?? key?.indices[2];
		if (name) tag.set(tag.textAt({
			start: name[0],
			end: name[1]
		}), template.evaluate(code));
		else if (code.end > from) tag.spread(template.run(code));
		at = stop + 1;
	}
}
function takeAttribute(template, tag, limit, isWrapped) {
	const { text } = template;
	const takeValue = () => template.takeUpTo(endOfCode$1(text, template.at, limit, (index) => /\s/.test(text[index])));
	if (template.take(isWrapped ? /\s*\*(?=\S)/y : /[ \t]*\*(?=[\w@{])/y)) {
		if (text[template.at] === "{") readHash(template, tag, template.takeBrackets());
		else tag.spread(template.run(takeValue()));
		return true;
	}
	const match = matchAt(ATTRIBUTE, text, template.at);
	if (!match || template.at + match[0].length > (isWrapped ? limit : template.lineEnd)) return false;
	if (!isWrapped && (!match[2] || match[1] === ":")) return false;
	template.at += match[0].length;
	const [start, end] = match.indices[1];
	tag.set(tag.textAt({
		start,
		end
	}), match[2] ? template.evaluate(takeValue()) : void 0);
	return true;
}
function readAttributeList$1(template, tag) {
	const { start, end } = template.takeBrackets();
	const after = template.at;
	template.at = start;
	while (template.at < end) if (!takeAttribute(template, tag, end, true)) template.take(/\s+|[^]/y);
	template.at = after;
}
// src/extract/indented/tag.ts
const CAPTURES = [
	[/^(?:class|className|ngClass)$/, "class"],
	[/(?:[-_]c|C)lass(?:es|[-_]?[nN]ames?)?$/, "class.maybe"],
	[/^id$/, "id"],
	[/^(?:for|form|list|headers|popovertarget|aria-(?:controls|describedby|labelledby|owns))$/, "id.select"],
	[/^style$/, "style"],
	[/^(?:alt|title|placeholder|aria-\w+|content|src|srcset|action|method|rel|type|role|lang|target|d)$/, "prose"]
];
const PLAIN_ELEMENT = /^[a-z][a-z\d]*$/;
var Tag = class {
	name;
	#template;
	#start;
	#stays;
	#values = new Map();
	constructor(template, name) {
		this.name = name;
		this.#template = template;
		this.#start = template.offsetOf(Math.max(0, template.at - name.length));
		this.#stays = PLAIN_ELEMENT.test(name) && PLAIN_ELEMENT.test(template.parent);
		if (!/^(?:template|transition)$/i.test(name)) template.parent = name;
	}
	takeShorthand(pattern) {
		const written = this.#template.take(pattern)?.[0];
		if (!written) return false;
		const { at } = this.#template;
		this.#sink(written[0] === "." ? "class" : "id", this.textAt({
			start: at - written.length + 1,
			end: at
		}));
		return true;
	}
	textAt({ start, end }) {
		return {
			kind: "text",
			text: this.#template.text.slice(start, end),
			start: this.#template.offsetOf(start)
		};
	}
	set(key, value = NOTHING) {
		const { text: name } = key;
		this.#values.set(name, value);
		if (/^data-/i.test(name)) this.#sink("attribute", key);
		if (name === "data") return this.#setData(value);
		if (name === "href") return textsOf(value)[0]?.text.startsWith("#") ? this.#sink("selector", value) : void 0;
		this.#sink(CAPTURES.find(([pattern]) => pattern.test(name))?.[1] ?? "string", value);
	}
	spread(value) {
		for (const option of alternativesOf(value)) if (option.kind !== "record") this.#sink("class", UNKNOWN);
		else for (const entry of option.entries) for (const key of textsOf(entry.key)) this.set(key, entry.value());
	}
	finish() {
		const { facts } = this.#template.reading;
		const isSheet = this.name === "link" && /stylesheet/.test(this.#written("rel")?.text ?? "");
		const address = isSheet ? this.#written("href") : this.name === "script" ? this.#written("src") : void 0;
		if (address) {
			const { text: specifier, start } = address;
			facts.imports.push({
				kind: isSheet ? "link" : "script",
				specifier,
				start,
				end: start + specifier.length
			});
		}
		if (/^transition(?:-?group)?$/i.test(this.name)) readTransition(facts, "vue", this.#values.get("name") ?? {
			kind: "text",
			text: "v",
			start: this.#start
		}, this.#start);
	}
	get contentLanguage() {
		const type = this.#written("type")?.text ?? "";
		if (this.name === "style") return "css";
		if (this.name !== "script") return void 0;
		return /^$|module|script|babel/.test(type) ? "javascript" : /html|template/.test(type) ? "plain" : "text";
	}
	#setData(value) {
		for (const option of alternativesOf(value)) for (const entry of option.kind === "record" ? option.entries : []) for (const key of textsOf(entry.key)) this.#sink("attribute", key, { prefix: "data-" });
	}
	#written(name) {
		return fragmentOf(this.#values.get(name) ?? NOTHING);
	}
	#sink(capture, value, settings = {}) {
		SINKS[capture]({
			value,
			reading: this.#template.reading,
			stays: this.#stays,
			settings
		});
	}
};
// src/extract/indented/template.ts
const FILTER_LANGUAGES = {
	javascript: "javascript",
	babel: "javascript",
	typescript: "typescript",
	markdown: "markdown",
	"markdown-it": "markdown",
	md: "markdown",
	erb: "erb",
	ruby: "ruby"
};
const NEXT_LINE = /^([ \t]*)\S/gm;
var Template = class {
	text;
	reading;
	syntax;
	at = 0;
	parent = "";
	#source;
	#indent = 0;
	#lineEnd = -1;
	#printed = [];
	constructor(source, reading, syntax) {
		this.#source = source;
		this.text = source.text;
		this.reading = reading;
		this.syntax = syntax;
	}
	read() {
		const open = [];
		const closeFrom = (indent) => {
			while (open.length > 0 && open.at(-1).indent >= indent) this.reading.block({
				start: this.offsetOf(open.pop().start),
				end: this.offsetOf(this.at)
			});
		};
		for (let line; line = matchAt(NEXT_LINE, this.text, this.at);) {
			this.reading.checkTime();
			closeFrom(this.#indent = line[1].length);
			const start = this.at = line.index + this.#indent;
			this.parent = open.at(-1)?.parent ?? "";
			this.syntax.readLine(this);
			open.push({
				start,
				indent: this.#indent,
				parent: this.parent
			});
			this.restOfLine();
		}
		closeFrom(0);
		this.#readPrintedHtml();
	}
	offsetOf(index) {
		return this.#source.start + index;
	}
	fragment({ start, end }) {
		return slice(this.#source, {
			start: this.offsetOf(start),
			end: this.offsetOf(end)
		});
	}
	take(pattern) {
		const match = matchAt(pattern, this.text, this.at);
		if (match) this.at += match[0].length;
		return match;
	}
	takeUpTo(end) {
		return {
			start: this.at,
			end: this.at = end
		};
	}
	get lineEnd() {
		if (this.#lineEnd < this.at) this.#lineEnd = this.at + (matchAt(/.*/y, this.text, this.at)?.[0].length ?? 0);
		return this.#lineEnd;
	}
	restOfLine() {
		return this.takeUpTo(this.lineEnd);
	}
	restOfBlock() {
		const { start } = this.restOfLine();
		for (let line; (line = matchAt(NEXT_LINE, this.text, this.at)) && line[1].length > this.#indent;) {
			this.at = line.index;
			this.restOfLine();
		}
		return {
			start,
			end: this.at
		};
	}
	takeBrackets() {
		const start = this.at + 1;
		const end = endOfCode$1(this.text, start, this.text.length);
		this.at = Math.min(end + 1, this.text.length);
		if (end < this.text.length) return {
			start,
			end
		};
		this.reading.facts.problem ??= "it does not parse: a bracket or a quote is never closed";
		readWords(this.reading.facts, this.text.slice(start), this.offsetOf(start));
		return {
			start: end,
			end
		};
	}
	evaluate(span) {
		const code = this.text.slice(span.start, span.end);
		if (/^(?:"[^"]*"|'[^']*')$/.test(code)) return valueOf(this.interpolated({
			start: span.start + 1,
			end: span.end - 1
		}));
		if (/^:[\w-]+$/.test(code)) return valueOf(this.fragment({
			start: span.start + 1,
			end: span.end
		}));
		return this.run(span);
	}
	run(span) {
		return this.reading.evaluate(this.syntax.code, this.fragment(span));
	}
	interpolated(span) {
		const fragment = this.fragment(span);
		const slots = [];
		let readUpTo = span.start;
		for (const { 0: opener, index } of fragment.text.matchAll(this.syntax.interpolation)) {
			const start = span.start + index;
			if (start < readUpTo || this.text[start - 1] === "\\") continue;
			const close = endOfCode$1(this.text, start + opener.length, span.end);
			if (close === span.end) break;
			readUpTo = close + 1;
			const value = this.run({
				start: start + opener.length,
				end: close
			});
			slots.push({
				start: this.offsetOf(start),
				end: this.offsetOf(readUpTo),
				role: "value",
				value
			});
		}
		return mask(fragment, slots);
	}
	print(span) {
		const fragment = this.interpolated(span);
		if (/[<>=]/.test(fragment.text)) this.#printed.push(fragment);
	}
	readFilter(name, span) {
		if (/^(?:plain|preserve|cdata)$/.test(name)) return this.print(span);
		const content = name === "ruby" ? this.fragment(span) : this.interpolated(span);
		if (/^(?:css|s[ac]ss|less|stylus)$/.test(name)) readStylesheet(content, this.reading, {
			dialect: name,
			scope: "sheet"
		});
		else if (name !== "escaped") this.reading.read(Object.hasOwn(FILTER_LANGUAGES, name) ? FILTER_LANGUAGES[name] : "text", content);
	}
	#readPrintedHtml() {
		const start = this.#printed[0]?.start ?? 0;
		let text = "";
		let end = start;
		for (const piece of this.#printed) {
			if (piece.start < end) continue;
			text += " ".repeat(piece.start - end) + piece.text;
			end = endOf(piece);
		}
		if (/<[a-z]/i.test(text)) this.reading.read("html", {
			text,
			start,
			slots: this.#printed.flatMap(({ slots }) => slots)
		});
	}
};
function indented(syntax) {
	return { read(source, reading) {
		const { uses } = reading.facts;
		const before = uses.length;
		new Template(source, reading, syntax).read();
		const found = uses.splice(before).map((use) => [`${use.start} ${use.kind} ${use.evidence} ${use.name}`, use]);
		for (const use of new Map(found).values()) uses.push(use);
	} };
}
// src/extract/indented/haml.ts
const SHORTHAND$3 = /[.#][\w:@-]+(?:\/\d+)?/y;
const OUTPUT$1 = /[&!]?[=~](?!=)/y;
const RUNS_ON$1 = /,$|\s\|$/;
const haml = indented({
	...RUBY$1,
	readLine(template) {
		if (template.take(/!!!|\/!?\[/y)) return;
		if (template.take(/-#|\//y)) return void template.restOfBlock();
		const filter = template.take(/:([\w-]+)/y);
		if (filter) return template.readFilter(filter[1], template.restOfBlock());
		if (template.take(/-/y)) return readStatement$1(template, RUNS_ON$1);
		const start = template.take(/%([\w:-]+)|(?=[.#][\w-])/y);
		if (start) readTag$2(template, new Tag(template, start[1] ?? "div"));
		if (template.take(OUTPUT$1)) readStatement$1(template, RUNS_ON$1);
		else template.print(template.restOfLine());
	}
});
function readTag$2(template, tag) {
	while (tag.takeShorthand(SHORTHAND$3));
	for (;;) {
		const opener = template.text[template.at];
		if (opener === "{") readHash(template, tag, template.takeBrackets());
		else if (opener === "(") readAttributeList$1(template, tag);
		else if (opener === "[") {
			const { text, start } = template.fragment(template.takeBrackets());
			readWords(template.reading.facts, text, start);
		} else break;
	}
	tag.finish();
	template.take(/[<>/]*/y);
}
// src/extract/indented/pug-attributes.ts
const NAME = /(?:"([^"\n]*)"|'([^'\n]*)'|([^\s,=!]+))(\s*!?=\s*)?/dy;
const BINDING = /^(?:(?:[vx]-bind)?:|\[(?:attr\.)?)([\w.-]+)\]?$/d;
const DIRECTIVE = /^(?:[vx]-|[@#:(*[])/;
const TOGGLE = /^\[?class[:.]([\w-]+)/d;
function readAttributes$1(template, tag, { start, end }) {
	const { text } = template;
	for (let at = start; at < end;) {
		const match = matchAt(NAME, text, at);
		if (!match) {
			at++;
			continue;
		}
		const [from, to] = match.indices[1] ?? match.indices[2] ?? match.indices[3];
		const name = tag.textAt({
			start: from,
			end: Math.min(to, end)
		});
		at += match[0].length;
		if (match[4] && at < end) readAttribute(template, tag, name, {
			start: at,
			end: at = endOfValue(text, at, end)
		});
		else readAttribute(template, tag, name, void 0);
	}
}
function readAttribute(template, tag, name, code) {
	const partOfName = (pattern) => {
		const [from, to] = pattern.exec(name.text)?.indices[1] ?? [];
		return from === void 0 ? void 0 : {
			...name,
			text: name.text.slice(from, to),
			start: name.start + from
		};
	};
	const toggled = partOfName(TOGGLE);
	if (toggled) return tag.set({
		...name,
		text: "class"
	}, toggled);
	if (!code || !DIRECTIVE.test(name.text)) return tag.set(name, code && template.evaluate(code));
	const isQuoted = /^(?:"[^"]*"|'[^']*'|`[^`]*`)$/.test(template.fragment(code).text);
	const expression = template.fragment(isQuoted ? {
		start: code.start + 1,
		end: code.end - 1
	} : code);
	const unbroken = {
		...expression,
		text: expression.text.replace(/\\(?=\r?\n)/g, " ")
	};
	const bound = partOfName(BINDING);
	const value = template.reading.evaluate(/class$/i.test(bound?.text ?? "") ? "binding" : "expression", unbroken);
	if (bound) tag.set(bound, isQuoted ? value : UNKNOWN);
}
function endOfValue(text, from, limit) {
	let conditions = 0;
	return endOfCode$1(text, from, limit, (at) => {
		const character = text[at];
		if (character === "?" && !/[?.]/.test(text[at + 1]) && text[at - 1] !== "?") conditions++;
		if (character === ":") conditions--;
		if (character === ",") return true;
		if (!/\s/.test(character) || /[\s+*/%&|?:<>=!-]/.test(text[at - 1]) || conditions > 0) return false;
		return !matchAt(/\s+(?:[+/%&|?<>=!.-]|\*\s)/y, text, at);
	});
}
// src/extract/indented/pug.ts
const SHORTHAND$2 = /[.#][\w-]+/y;
const TAG$1 = /\+[ \t]*[\w-]*|\w(?:[\w:-]*\w)?|(?=[.#][\w-]|#\{)/y;
const WITHOUT_MARKUP = /(?:doctype|extends?|include|block|append|prepend|yield)(?![\w-])/y;
const CONDITION = /(?:else if|if|unless|while|case|else|(?:each|for)\s[\w$, ]+?\s(?:in|of))(?![\w-])/y;
const pug = indented({
	code: "typescript",
	interpolation: /[#!]\{|\{\{/g,
	readLine(template) {
		if (template.take(/\/\//y)) return void template.restOfBlock();
		if (template.take(WITHOUT_MARKUP)) return;
		if (template.take(/mixin +[\w-]+/y) || template.take(CONDITION)) return void template.run(template.restOfLine());
		const code = template.take(/-([ \t]*$)?/my);
		if (code) return readCode$1(template, code[1] === void 0 ? template.restOfLine() : template.restOfBlock());
		if (template.take(/when +/y)) {
			const { text, at, lineEnd } = template;
			template.run(template.takeUpTo(endOfCode$1(text, at, lineEnd, (index) => text[index] === ":")));
		}
		template.take(/(?:default)?: +/y);
		readElement(template, void 0, 0);
	}
});
function readCode$1(template, span) {
	const code = template.fragment(span);
	if (/["'`]/.test(code.text)) template.reading.read("typescript", code);
}
function readElement(template, limit, nesting) {
	checkDepth(nesting);
	const rest = () => template.takeUpTo(Math.max(template.at, limit ?? template.lineEnd));
	let tag;
	do {
		const filter = limit === void 0 && template.take(/:([\w-]+)(?:\([^()\n]*\))?/y);
		if (filter) return template.readFilter(filter[1], template.restOfBlock());
		const name = template.take(TAG$1);
		if (!name) break;
		readTag$1(template, tag = new Tag(template, name[0] || "div"));
	} while (template.take(/: +/y));
	if (template.take(/!?=/y)) return void template.run(rest());
	const span = limit === void 0 && template.take(/\.[ \t]*$/my) ? template.restOfBlock() : rest();
	if (tag?.contentLanguage) template.readFilter(tag.contentLanguage, span);
	else readText(template, span, nesting);
}
function readTag$1(template, tag) {
	if (template.take(/#(?=\{)/y)) template.run(template.takeBrackets());
	if (tag.name.startsWith("+") && template.take(/ *(?=\((?!\s*[\w-]+ *=))/y)) template.run(template.takeBrackets());
	for (;;) if (template.take(/&attributes(?=\()/y)) tag.spread(template.run(template.takeBrackets()));
	else if (template.text[template.at] === "(") readAttributes$1(template, tag, template.takeBrackets());
	else if (!tag.takeShorthand(SHORTHAND$2)) break;
	tag.finish();
}
function readText(template, span, nesting) {
	const text = template.text.slice(span.start, span.end);
	let printedUpTo = span.start;
	let open = 0;
	let start = 0;
	for (const { 0: bracket, index } of text.matchAll(/\\#\[|#?\[|\]/g)) {
		if (open === 0 && bracket !== "#[") continue;
		if (open === 0) start = span.start + index;
		open += bracket === "]" ? -1 : 1;
		if (open > 0) continue;
		template.print({
			start: printedUpTo,
			end: start
		});
		template.at = start + 2;
		readElement(template, span.start + index, nesting + 1);
		printedUpTo = span.start + index + 1;
		if (template.at > span.end) return;
	}
	template.print({
		start: printedUpTo,
		end: template.at = span.end
	});
}
// src/extract/indented/slim.ts
const SHORTHAND$1 = /[.#](?:[\p{L}\w-]|\/\d+|:[\w-])+/uy;
const TAG = /\w(?:[\w:-]*\w)?|(?=[.#][\p{L}\w-]|\*\S)/uy;
const ENGINE = /(javascript|css|s[ac]ss|less|ruby|markdown|coffee|erb|textile|rdoc)(?:[ \t]+[\w-]+=\S+)*:(?!\S)/y;
const OUTPUT = /[ \t]*==?['<>]*/y;
const RUNS_ON = /[,\\]$/;
const slim = indented({
	...RUBY$1,
	readLine(template) {
		if (template.take(/doctype\b|\/\[/y)) return;
		if (template.take(/\//y)) return void template.restOfBlock();
		if (template.take(/[|'>]/y)) return template.print(template.restOfBlock());
		if (template.take(/-/y) || template.take(OUTPUT)) return readStatement$1(template, RUNS_ON);
		for (;;) {
			const engine = template.take(ENGINE);
			if (engine) return template.readFilter(engine[1], template.restOfBlock());
			const name = template.take(TAG);
			if (!name) return template.print(template.restOfLine());
			const tag = new Tag(template, name[0] || "div");
			readAttributes(template, tag);
			if (template.take(OUTPUT)) return readStatement$1(template, RUNS_ON);
			if (template.take(/[ \t]*(?:\/|$)/my)) return;
			if (!template.take(/[ \t]*:[ \t]*/y)) return template.readFilter(tag.contentLanguage ?? "plain", template.restOfBlock());
		}
	}
});
function readAttributes(template, tag) {
	while (tag.takeShorthand(SHORTHAND$1));
	template.take(/[<>']*/y);
	if (template.take(/[ \t]*(?=[([]|\{(?!\{))/y)) readAttributeList$1(template, tag);
	else while (takeAttribute(template, tag, template.text.length, false));
	tag.finish();
}
// src/extract/indented/index.ts
const INDENTED_LANGUAGES = {
	sass: {
		extensions: ["sass"],
		family: "style",
		...stylesheet("sass")
	},
	stylus: {
		extensions: ["styl", "stylus"],
		family: "style",
		...stylesheet("stylus")
	},
	haml: {
		extensions: ["haml"],
		family: "markup",
		...haml
	},
	slim: {
		extensions: ["slim"],
		family: "markup",
		...slim
	},
	pug: {
		extensions: ["pug", "jade"],
		family: "markup",
		...pug
	}
};
// src/extract/prose/annotations.ts
const ATTRIBUTE_LIST = /^\{(?::|%)?\s*(?:[.#][\w-]|[\w-]+=)|^\{:/;
const SHORTHAND = /"[^"]*"|'[^']*'|(?<![^\s{:])(?:[.#][\w-]+)+/g;
const PROSE_KEY = /^(?:title|subtitle|description|summary|excerpt|tagline|authors?|date)$/i;
function isAttributeList(text) {
	return ATTRIBUTE_LIST.test(text);
}
function readAttributeList(facts, { text, start }, unsure) {
	for (const { 0: run, index } of text.matchAll(SHORTHAND)) {
		if (/^["']/.test(run)) continue;
		for (const { 0: written, index: within } of run.matchAll(/[.#][\w-]+/g)) {
			const name = {
				kind: "text",
				text: written.slice(1),
				start: start + index + within + 1
			};
			const options = {
				role: "sets",
				unsure: unsure || written === ".no_toc"
			};
			readNames(facts, name, {
				kind: written[0] === "." ? "class" : "id",
				...options
			});
		}
	}
	readArguments(facts, text, start);
}
function readArguments(facts, text, start) {
	const withoutProse = text.replace(/\b(?:title|alt|caption)="[^"]*"/g, (prose) => " ".repeat(prose.length));
	readQuotedWords(facts, withoutProse, start);
	for (const { 0: value, index } of withoutProse.matchAll(/(?<==)[\w-]+|\bdata-[\w-]+/g)) readWords(facts, value, start + index);
}
function readDirective$1(facts, { text, start }) {
	readWords(facts, text.includes("[!") ? text.toLowerCase() : text, start);
}
function readFrontMatter(facts, text, start) {
	for (const { 0: line, index } of text.matchAll(/.+/g)) {
		const [label = "", key = ""] = /^[\s-]*(\w[\w-]*)\s*[:=]/.exec(line) ?? [];
		if (!PROSE_KEY.test(key)) readWords(facts, line.slice(label.length), start + index + label.length);
	}
}
function readHeadings(facts, body, start) {
	for (const { 1: marks = "", 2: word = "", index } of body.matchAll(/^(#{1,6}[ \t]+)([\w-]+)[ \t#]*$/gm)) mention(facts, "id", word.toLowerCase(), start + index + marks.length);
}
function mention(facts, kind, name, start) {
	facts.uses.push({
		kind,
		name,
		start,
		end: start + name.length,
		evidence: "string",
		role: "mentions"
	});
}
// src/extract/prose/blocks.ts
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\r?\n[^]*?\n(?:\1|\.\.\.)[ \t]*(?=\r?\n|$)/;
const QUOTES = /^(?: {0,3}> ?)*/;
const FENCE = /^(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?!.*`)|~{3,})/;
const HIGHLIGHT = /^\{(?:%-?|\{<)\s*(?:highlight|codeblock)\b/;
const HIGHLIGHT_END = /\{(?:%-?|\{<)\s*(?:end|\/\s*)(?:highlight|codeblock)\b/;
const LIST_ITEM = /^(?:[-*+]|\d+[.)]) {1,4}(?=\S)/;
const BOX = /^(?:!!!|\?\?\?\+?|===|:|\[\^[^\]]*\]:)\s/;
const RAW_ELEMENT = /^<(script|style|pre)\b/i;
function blocksOf(text, isMdx) {
	const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? "";
	const modules = [];
	const margins = [];
	let body = blank(frontMatter);
	let fence;
	let rawEnd;
	let module;
	let backticks = 0;
	let startsBlock = true;
	let isInElement = false;
	const isContent = (line, start) => {
		const unquoted = line.replace(QUOTES, "");
		const content = unquoted.trim();
		if (fence) {
			if (fence.test(content)) [fence, startsBlock] = [void 0, true];
			return false;
		}
		if (rawEnd) {
			if (rawEnd.test(content)) rawEnd = void 0;
			return true;
		}
		if (isMdx && !module && startsBlock && /^(?:import|export)\s/.test(line)) modules.push(module = {
			start,
			end: start
		});
		if (module && startsBlock && module.start < start && backticks % 2 === 0 && /^(?!import|export)[^\s)\]}]/.test(line)) module = void 0;
		if (module) {
			module.end = start + line.length;
			backticks += line.match(/(?<!\\)`/g)?.length ?? 0;
			startsBlock = content === "";
			return false;
		}
		if (content === "") return startsBlock = true;
		const indent = /^[ \t]*/.exec(unquoted)[0].replaceAll("	", "    ").length;
		while (startsBlock && indent < (margins.at(-1) ?? 0)) margins.pop();
		const isIndented = indent >= (margins.at(-1) ?? 0) + 4;
		if (!isMdx && startsBlock && isIndented && !isInElement) return false;
		const marks = FENCE.exec(content)?.[1];
		if (marks) fence = new RegExp(`^${marks[0]}{${marks.length},}$`);
		else if (HIGHLIGHT.test(content) && !HIGHLIGHT_END.test(content)) fence = HIGHLIGHT_END;
		const margin = BOX.test(content) ? 4 : LIST_ITEM.exec(content)?.[0].length;
		while (margin && indent < (margins.at(-1) ?? 0)) margins.pop();
		if (margin) margins.push(indent + margin);
		const raw = isMdx ? void 0 : RAW_ELEMENT.exec(content)?.[1];
		if (raw && !content.includes(`</${raw}`)) rawEnd = new RegExp(`</${raw}`, "i");
		if (!isIndented && indent === 0) isInElement = /^(?:<[a-z]|\{[{%])/i.test(content) && !content.includes("</");
		startsBlock = content.startsWith("#");
		return !fence;
	};
	for (const { 0: line, index } of text.slice(frontMatter.length).matchAll(/[^\n]*\n|[^\n]+/g)) body += isContent(line, frontMatter.length + index) ? line : `${" ".repeat(line.length - 1)}\n`;
	return {
		body,
		frontMatter,
		modules
	};
}
// src/extract/prose/inline.ts
const OPENER = /\\[^]|`+|<!--|<\/?(?:[A-Za-z][\w.-]*(?::[\w-]+)?(?=[\s>]|\/>)|(?=>))|\{\/\*|\{[{%]?|\]\(#[\w-]+|^[ \t>]*(?::{2,}|!!!|\?\?\?\+?|\/\/\/|\[!(?=[A-Za-z]+\]))[\w -]*|(?<![\w:]):[a-z][\w-]*(?=[[{])/gm;
const CLOSERS = {
	"<!--": "-->",
	"{/*": "*/",
	"{{": "}}",
	"{%": "%}"
};
const MOST_UNCLOSED = 50;
function piecesOf(text, hasExpressions) {
	const pieces = [];
	let unclosed = 0;
	const search = (find) => {
		const found = unclosed < MOST_UNCLOSED ? find() : -1;
		if (found < 0 || found >= text.length) unclosed++;
		return found < text.length ? found : -1;
	};
	const after = (closer, from) => {
		const found = search(() => text.indexOf(closer, from));
		return found < 0 ? -1 : found + closer.length;
	};
	const afterBraces = (from) => hasExpressions ? search(() => endOfCode$1(text, from, text.length)) + 1 || -1 : from + (matchAt(/[^{}\n]*\}/y, text, from)?.[0].length ?? -1e400);
	const afterTag = (from) => {
		for (let at = from; at >= from && at < text.length;) {
			const character = text[at];
			if (character === ">") return at + 1;
			if (character === "<") break;
			const closer = hasExpressions ? void 0 : CLOSERS[text.slice(at, at + 2)];
			if (closer) at = after(closer, at + 2);
			else if (character === "{" && hasExpressions) at = afterBraces(at + 1);
			else if (/["']/.test(character) && text[at - 1] === "=") at = after(character, at + 1);
			else at++;
		}
		return -1;
	};
	const codeSpans = new CodeSpans(text);
	for (let at = 0, match; match = matchAt(OPENER, text, at);) {
		const { 0: opener, index: start } = match;
		at = start + opener.length;
		const add = (kind, end) => {
			if (end < at) return;
			if (kind) pieces.push({
				kind,
				start,
				end
			});
			at = end;
		};
		if (opener[0] === "\\") continue;
		if (opener[0] === "`") add(void 0, codeSpans.endOf(start, opener.length));
		else if (opener === "<!--") add(void 0, after("-->", at));
		else if (opener === "{/*") add(void 0, after("*/", at));
		else if (/^<(?:script|style)$/i.test(opener)) add("markup", after(`</${opener.slice(1)}>`, at));
		else if (opener[0] === "<") add("markup", afterTag(at));
		else if (opener === "{%" || opener === "{{" && !hasExpressions) add("template", after(CLOSERS[opener], at));
		else if (opener[0] === "{") add("braces", afterBraces(start + 1));
		else add(opener[0] === "]" ? "anchor" : "directive", at);
	}
	return pieces;
}
var CodeSpans = class {
	#next = new Map();
	constructor(text) {
		const latest = new Map();
		for (const { 0: run, index } of text.matchAll(/`+|\n[ \t\r]*(?=\n)/g)) {
			if (run[0] === "\n") latest.clear();
			const earlier = latest.get(run.length);
			if (earlier !== void 0) this.#next.set(earlier, index);
			if (run[0] === "`") latest.set(run.length, index);
		}
	}
	endOf(start, length) {
		return (this.#next.get(start) ?? start) + length;
	}
};
// src/extract/prose/markdown.ts
const MAY_HOLD_NAMES$1 = /<(?:script|style|link)\b|\s(?!(?:href|src|alt|title|width|height|align|target|rel)=)[^\s=]+=|="#|\{|\sdata-/i;
function markdown(host) {
	return { read(source, reading) {
		const { facts } = reading;
		const { body, frontMatter, modules } = blocksOf(source.text, host === "jsx");
		readFrontMatter(facts, frontMatter, source.start);
		readHeadings(facts, body, source.start);
		const kept = [];
		for (const piece of piecesOf(body, host !== "page")) {
			const text = body.slice(piece.start, piece.end);
			const written = {
				kind: "text",
				text,
				start: source.start + piece.start
			};
			if (piece.kind === "markup") kept.push(piece);
			else if (piece.kind === "anchor") mention(facts, "id", text.slice(3), written.start + 3);
			else if (piece.kind === "directive") readDirective$1(facts, written);
			else if (piece.kind === "template" && text.startsWith("{%")) readAttributeList(facts, written, true);
			else if (piece.kind === "template") readArguments(facts, text, written.start);
			else if (isAttributeList(text)) readAttributeList(facts, written, text[1] !== ":" && body[piece.start - 1] !== "]");
			else if (host !== "page") kept.push(piece);
		}
		if (modules.length > 0) reading.read("javascript", withoutSamples(only(source, modules), reading));
		if (!kept.some(({ start, end }) => MAY_HOLD_NAMES$1.test(body.slice(start, end)))) return;
		const markup = only({
			...source,
			text: body
		}, kept);
		if (host === "jsx") readJsx(withoutSamples(markup, reading), reading);
		else reading.read(host, markup);
	} };
}
function only(source, spans) {
	let text = "";
	for (const { start, end } of spans) text += " ".repeat(start - text.length) + source.text.slice(start, end);
	return {
		...source,
		text,
		slots: source.slots.filter(({ start }) => /\uFFFC/.test(text[start - source.start] ?? ""))
	};
}
function withoutSamples(code, { facts }) {
	const text = code.text.replace(/`(?:[^`\\]|\\[^])*`?/g, (string, index) => {
		if (!/<[a-z]/i.test(string) || !string.endsWith("`")) return string;
		readWords(facts, string, code.start + index);
		return `\`${blank(string.slice(2))}\``;
	});
	return {
		...code,
		text
	};
}
function readJsx({ text, start, slots }, reading) {
	reading.read("javascript", {
		text: `<>${text}</>`,
		start: start - 2,
		slots
	});
}
// src/extract/prose/svg.ts
const MAY_HOLD_NAMES = /\s(?:class|id)\s*=|\sdata-|var\(|<s(?:tyle|cript)|animation/;
const WITHOUT_NAMES = /\s(?:d|points|transform)="[^"<]*"|\s(?:xlink:)?href="data:[^"<]*"|<!\[CDATA\[|\]\]>/g;
const svg = { read(source, reading) {
	if (!MAY_HOLD_NAMES.test(source.text)) return;
	const { facts } = reading;
	reading.read("html", {
		...source,
		text: source.text.replace(WITHOUT_NAMES, blank)
	});
	for (const { 1: name = "", index } of source.text.matchAll(/(?<=var\()(--[\w-]+)/g)) facts.words.set(name, facts.words.get(name) ?? source.start + index);
	for (const use of facts.uses) if (use.evidence === "exact") use.evidence = "string";
	for (const definition of facts.definitions) definition.passive = true;
	facts.colors = [];
	facts.variables = [];
	facts.computesClasses = false;
	delete facts.problem;
} };
// src/extract/prose/index.ts
const PROSE_LANGUAGES = {
	markdown: {
		extensions: [
			"md",
			"markdown",
			"mdoc"
		],
		family: "markup",
		...markdown("page")
	},
	mdx: {
		extensions: ["mdx"],
		family: "markup",
		...markdown("jsx")
	},
	mdsvex: {
		extensions: ["svx"],
		family: "markup",
		...markdown("svelte")
	},
	svg: {
		extensions: ["svg"],
		family: "markup",
		...svg
	}
};
// src/extract/templates/closers.ts
const LOOKAHEAD = 4e3;
const atOnce = (_text, from) => ({
	start: from,
	end: from
});
function first(close) {
	const pattern = new RegExp(close, "g");
	return (text, from) => {
		pattern.lastIndex = from;
		const match = pattern.exec(text);
		return match ? {
			start: match.index,
			end: pattern.lastIndex
		} : void 0;
	};
}
function afterCode(close) {
	const nearest = first(close);
	const here = new RegExp(close, "y");
	return (text, from) => {
		const fallback = nearest(text, from);
		if (!fallback) return void 0;
		const limit = Math.min(text.length, fallback.end + LOOKAHEAD);
		for (let at = from; at < limit; at = afterPiece(text, at, limit, "{")) {
			here.lastIndex = at;
			if (here.test(text)) return {
				start: at,
				end: here.lastIndex
			};
		}
		return fallback;
	};
}
function afterBrackets(text, at) {
	const limit = Math.min(text.length, at + LOOKAHEAD);
	const end = afterPiece(text, at, limit, text[at]);
	return end > limit ? at + 1 : end;
}
const PAIRS = {
	"{": "}",
	"(": ")",
	"[": "]"
};
function afterPiece(text, from, limit, bracket) {
	let depth = 0;
	let quote = "";
	for (let at = from; at < limit; at++) {
		const char = text[at];
		if (quote) {
			if (char === "\\") at++;
			else if (char === quote) quote = "";
		} else if (char === "\"" || char === "`" || char === "'" && !/\w/.test(text[at - 1] ?? "")) quote = char;
		else if (char === bracket) depth++;
		else if (char === PAIRS[bracket] && depth > 0) depth--;
		if (!quote && depth === 0) return at + 1;
	}
	return limit + 1;
}
// src/extract/templates/lexer.ts
const DEEPEST = 30;
const LEXEME = /~[wsWS][([]|\$@?"|[\w@$.]+(?:-\w+)*|\|[|>]|&&|\?[?:.]|<>|[=!<>:+]=|=>|\S/g;
function termsOf(code) {
	const { text, start } = code;
	let at = 0;
	const textUpTo = (from, to) => valueOf(slice(code, {
		start: start + from,
		end: start + to
	}));
	const string = (quote, hole, depth) => {
		const parts = [];
		let from = at;
		while (at < text.length && text[at] !== quote) if (hole && depth < DEEPEST && text.startsWith(hole, at)) {
			parts.push(textUpTo(from, at));
			at += hole.length;
			parts.push(group("(", depth + 1));
			from = at;
		} else at += text[at] === "\\" ? 2 : 1;
		parts.push(textUpTo(Math.min(from, text.length), Math.min(at++, text.length)));
		return {
			kind: "string",
			parts
		};
	};
	const group = (bracket, depth) => {
		const terms = [];
		for (;;) {
			LEXEME.lastIndex = at;
			const lexeme = LEXEME.exec(text)?.[0];
			at = lexeme ? LEXEME.lastIndex : text.length;
			if (!lexeme || depth > 0 && /^[)\]}]$/.test(lexeme)) return {
				kind: "group",
				bracket,
				terms
			};
			if (/^["'`]$/.test(lexeme)) terms.push(string(lexeme, lexeme === "\"" ? "#{" : void 0, depth));
			else if (lexeme.endsWith("\"")) terms.push(string("\"", "{", depth));
			else if (/^~./.test(lexeme)) terms.push(string(lexeme.endsWith("(") ? ")" : "]", "#{", depth));
			else if (/^[([{]$/.test(lexeme) && depth < DEEPEST) terms.push(group(lexeme, depth + 1));
			else terms.push({
				kind: "word",
				text: lexeme,
				start: start + at - lexeme.length
			});
		}
	};
	return group("(", 0).terms;
}
function wordOf(term) {
	return term?.kind === "word" ? term.text : "";
}
function split(terms, ...separators) {
	const runs = [[]];
	for (const term of terms) if (separators.includes(wordOf(term))) runs.push([]);
	else runs.at(-1).push(term);
	return runs;
}
// src/extract/templates/notations.ts
const choice = (options) => ({
	kind: "choice",
	options
});
const sequence = (parts) => ({
	kind: "sequence",
	parts
});
const MOST_TERMS = 200;
const KEEPS_TEXT = /^(?:safe|safeHTML|safeHTMLAttr|raw|e|escape|trim|strip)$/;
function valueOfTerm(term, notation) {
	if (!term) return NOTHING;
	if (term.kind === "word") return /^(?:nil|null|none|None|false)$/.test(term.text) ? NOTHING : UNKNOWN;
	if (term.kind === "string") {
		const parts = term.parts.map((part) => part.kind === "group" ? notation(part.terms) : part);
		return parts.length === 1 ? parts[0] : sequence(parts);
	}
	if (term.bracket === "(") return notation(term.terms);
	const items = split(term.terms, ",");
	if (term.bracket === "[") return choice(items.map(notation));
	return choice(items.map(([key]) => key?.kind === "word" ? {
		...key,
		kind: "text"
	} : valueOfTerm(key, notation)));
}
const infix = (terms) => {
	if (terms.length <= 1) return valueOfTerm(terms[0], infix);
	if (terms.length > MOST_TERMS) return UNKNOWN;
	const words = terms.map(wordOf);
	if (words[0] === "if" || words[0] === "unless") return keywordCondition(terms.slice(1));
	const [ifAt, elseAt, askAt] = [
		words.indexOf("if"),
		words.indexOf("else"),
		words.indexOf("?")
	];
	if (ifAt > 0) return choice([infix(terms.slice(0, ifAt)), elseAt > ifAt ? infix(terms.slice(elseAt + 1)) : NOTHING]);
	if (askAt > 0) {
		const colon = words.indexOf(":", askAt);
		if (colon < 0) return choice([infix(terms.slice(askAt + 1)), NOTHING]);
		return choice([infix(terms.slice(askAt + 1, colon)), infix(terms.slice(colon + 1))]);
	}
	const either = split(terms, "or", "||", "??", "?:");
	if (either.length > 1) return choice(either.map(infix));
	const both = split(terms, "and", "&&");
	if (both.length > 1) return choice([infix(both.at(-1)), NOTHING]);
	if (words.some((word) => /^(?:[=!<>]=|[<>=]|in|is|not)$/.test(word))) return UNKNOWN;
	const joined = split(terms, "~", "+", "<>");
	if (joined.length > 1) return sequence(joined.map(infix));
	const [subject = [], ...filters] = split(terms, "|");
	if (filters.length > 0) return filters.reduce(filtered, infix(subject));
	const [, call] = terms;
	return terms.length === 2 && call?.kind === "group" && /^(?:loop\.cycle|html_classes)$/.test(words[0]) ? choice(split(call.terms, ",").map(infix)) : UNKNOWN;
};
function keywordCondition(terms) {
	const [only] = terms;
	const [, ...branches] = split(terms.length === 1 && only?.kind === "group" ? only.terms : terms, ",");
	if (branches.length === 0) return UNKNOWN;
	return choice([infix(branches[0].slice(2)), infix(branches[1]?.slice(2) ?? [])]);
}
function filtered(value, [filter, ...rest]) {
	const name = wordOf(filter);
	const argument = infix(wordOf(rest[0]) === ":" ? rest.slice(1) : rest);
	if (KEEPS_TEXT.test(name)) return value;
	if (/^(?:default|default_if_none|d)$/.test(name)) return choice([value, argument]);
	if (name === "append" || name === "add") return sequence([value, argument]);
	if (name === "prepend") return sequence([argument, value]);
	if (name === "format") return withPlaceholders(value);
	if (argument.kind !== "text") return UNKNOWN;
	if (name === "join" && argument.text === " ") return value;
	if (name !== "yesno") return UNKNOWN;
	const answers = [...argument.text.matchAll(/(?<=^|,)[^,]*/g)];
	return choice(answers.map(({ 0: text, index }) => ({
		kind: "text",
		text,
		start: argument.start + index
	})));
}
const prefix = (terms) => {
	if (terms.length <= 1) return valueOfTerm(terms[0], prefix);
	const [call = [], ...pipeline] = split(terms, "|");
	if (pipeline.length > 0) {
		if (pipeline.length > MOST_TERMS) return UNKNOWN;
		return pipeline.reduce((value, [name, fallback]) => {
			if (wordOf(name) === "default") return choice([value, valueOfTerm(fallback, prefix)]);
			return KEEPS_TEXT.test(wordOf(name)) ? value : UNKNOWN;
		}, prefix(call));
	}
	const name = wordOf(terms[0]);
	const values = terms.slice(1).map((term) => valueOfTerm(term, prefix));
	if (/^(?:if|unless|cond)$/.test(name)) return choice([values[1] ?? UNKNOWN, values[2] ?? NOTHING]);
	if (name === "or" || name === "default") return choice(values);
	if (name === "concat" || name === "print") return sequence(values);
	return name === "printf" ? withPlaceholders(values[0]) : UNKNOWN;
};
// src/extract/templates/expression.ts
const TAKES_PROSE = /^(?:trans|translate|_|t|T|i18n|gettext|url|url_for|path|static|extends|include|partial|template)$/;
const JOINS = /^(?:~|\+|<>)$/;
function readExpression(code, reading, options = {}) {
	if (!/["'`~{]/.test(code.text)) return UNKNOWN;
	const { notation = infix, setsClass = false } = options;
	const visit = (terms, caller) => {
		for (const [index, term] of terms.entries()) {
			const before = index === 0 ? caller : wordOf(terms[index - 1]);
			if (term.kind === "group") visit(term.terms, before);
			if (term.kind === "string") {
				for (const part of term.parts) if (part.kind === "group") visit(part.terms, "");
				const continues = JOINS.test(wordOf(terms[index + 1]));
				readString(valueOfTerm(term, notation), before, continues, reading);
			}
			if (term.kind !== "word" || !/^(?:[=:]|\+=|=>)$/.test(term.text)) continue;
			const key = keyOf(terms[index - 1]);
			if (!/class(?:es|_|_?names?)?$/i.test(key)) continue;
			const value = notation(argumentAt(terms, index + 1));
			const isCertain = /^(?:class_|add_?class)$/.test(key) || setsClass && key === "class";
			if (textsOf(value).length > 0) readNames(reading.facts, value, {
				kind: "class",
				role: "sets",
				unsure: !isCertain
			});
		}
	};
	const terms = termsOf(code);
	visit(terms, "");
	return notation(terms);
}
function readString(value, before, continues, reading) {
	const texts = textsOf(value);
	if (TAKES_PROSE.test(before) && !texts.some(({ text }) => text.includes("<"))) return;
	const follows = JOINS.test(before) || /^[-_]/.test(texts[0]?.text ?? "");
	const read = (whole) => SINKS.string({
		value: whole,
		reading,
		stays: false,
		settings: {}
	});
	if (!follows && !continues) return read(value);
	read({
		kind: "sequence",
		parts: [
			...follows ? [UNKNOWN] : [],
			value,
			...continues ? [UNKNOWN] : []
		]
	});
}
function keyOf(term) {
	const part = term?.kind === "string" ? term.parts[0] : void 0;
	return part?.kind === "text" ? part.text : wordOf(term);
}
function argumentAt(terms, from) {
	const rest = terms.slice(from, from + 50);
	const end = rest.findIndex((term, index) => wordOf(term) === "," || wordOf(rest[index + 1]) === "=");
	const [operand, next, filter] = rest;
	return (wordOf(next) === "|" ? /attr|class|data/.test(wordOf(filter)) : /^as$|^only$/.test(wordOf(next))) ? [operand] : rest.slice(0, end < 0 ? void 0 : end);
}
// src/extract/templates/masker.ts
const does = (...effects) => ({ does: effects });
const silent = () => does("silent");
const LONGEST_CAPTURE = 500;
function maskTags(source, { delimiters, finish }, reading) {
	if (delimiters.length === 0) return source;
	const { text, start: base } = source;
	const opener = new RegExp(delimiters.map(({ open }) => `(${open.source})`).join("|"), "g");
	const slots = [];
	const capturing = new Set();
	const missing = new Set();
	for (let match; match = opener.exec(text);) {
		reading.checkTime();
		const delimiter = delimiters[match.indexOf(match[0], 1) - 1];
		const from = opener.lastIndex;
		const closing = missing.has(delimiter) ? void 0 : delimiter.close(text, from);
		if (!closing) {
			missing.add(delimiter);
			continue;
		}
		const tag = delimiter.read(slice(source, {
			start: base + from,
			end: base + closing.start
		}), reading, match[0]);
		const start = base + glued(text, match.index, match[0], -1);
		let end = base + glued(text, closing.end, text.slice(closing.start, closing.end), 1);
		opener.lastIndex = end - base;
		let terminator;
		if (tag.skips && !missing.has(tag.skips.until.source)) {
			const until = new RegExp(tag.skips.until, "g");
			until.lastIndex = closing.end;
			const found = until.exec(text);
			if (!found) missing.add(tag.skips.until.source);
			else if (tag.skips.as === "comment") end = base + until.lastIndex;
			else if (found[0]) terminator = {
				role: "silent",
				start: base + found.index,
				end: base + until.lastIndex
			};
			if (found) opener.lastIndex = until.lastIndex;
		}
		slots.push(...slotsOf(tag, Math.max(start, slots.at(-1)?.end ?? base), end));
		if (tag.captures) capturing.add(end);
		if (terminator) slots.push(terminator);
	}
	const masked = mask(source, slots);
	if (capturing.size > 0) readCaptures(masked, capturing, reading);
	return finish?.(masked, source, reading) ?? masked;
}
function glued(text, edge, delimiter, step) {
	if (!(step < 0 ? /^\{.*[-~]$/ : /^[-~].*\}$/).test(delimiter)) return edge;
	const beyond = (at) => text[step < 0 ? at - 1 : at] ?? "";
	let at = edge;
	while (/\s/.test(beyond(at))) at += step;
	return /[-_]/.test(beyond(at)) ? at : edge;
}
function slotsOf(tag, start, end) {
	return tag.does.map((effect, index) => {
		const span = {
			start: start + index,
			end: index === tag.does.length - 1 ? end : start + index + 1
		};
		return typeof effect === "string" ? {
			...span,
			role: effect
		} : {
			...span,
			role: "value",
			value: effect
		};
	});
}
function readCaptures(masked, starts, reading) {
	const open = [];
	for (const slot of masked.slots) {
		if (slot.role === "open") open.push(void 0);
		if (starts.has(slot.end) && open.length > 0) open[open.length - 1] = slot.end;
		const start = slot.role === "close" ? open.pop() : void 0;
		if (start === void 0 || slot.start - start > LONGEST_CAPTURE) continue;
		const body = slice(masked, {
			start,
			end: slot.start
		});
		if (!body.text.includes("<")) readStrings(reading.facts, valueOf(body));
	}
}
function mayHoldNames(code) {
	return !/title|description|heading|label|message/i.test(code);
}
// src/extract/templates/dialects/embedded.ts
function roleOf$1(code, roles) {
	const statement = code.trim();
	return roles.find(([pattern]) => pattern.test(statement))?.[1] ?? "silent";
}
const close = first(/[-_=]?%>/);
const COMMENTS = [
	{
		open: /<%(?=%)/,
		close: atOnce,
		read: silent
	},
	{
		open: /<%!?--/,
		close: first(/--%>/),
		read: silent
	},
	{
		open: /<%-?#/,
		close,
		read: silent
	}
];
const RUBY = [
	[/^(?:end\b|\})/, "close"],
	[/^else\b/, "else"],
	[/^(?:elsif|when|in|rescue)\b/, "branch"],
	[/(?:\bend|\})$(?<!^(?:if|unless)\b[^\n]*\})/, "silent"],
	[/^(?:if|unless|case|while|until|for|begin)\b|(?:\bdo|\{)\s*(?:\|[^|]*\|)?$/, "open"]
];
const erb = { delimiters: [...COMMENTS, {
	open: /<%(?:==?|-)?/,
	close,
	read(code, reading, opener) {
		const value = reading.evaluate("ruby", code);
		const role = roleOf$1(code.text, RUBY);
		const captures = role === "open" && /\b(?:content_for|capture|provide)\b/.test(code.text) && mayHoldNames(code.text);
		if (!opener.includes("=")) return {
			does: [role],
			captures
		};
		return role === "open" ? {
			does: [value, role],
			captures
		} : does(value);
	}
}] };
const JAVASCRIPT = [
	[/^\}\s*else\s*\{$/, "else"],
	[/^\}[^]*\{$|^(?:case\b|default\s*:)/, "branch"],
	[/^\}/, "close"],
	[/\{$/, "open"]
];
const ejs = { delimiters: [
	...COMMENTS,
	{
		open: /<%(?:[-_]?[=~]|-)/,
		close,
		read: (code, reading) => does(reading.evaluate("javascript", code))
	},
	{
		open: /<%_?/,
		close,
		read(code, reading) {
			const role = roleOf$1(code.text, JAVASCRIPT);
			if (role !== "silent") readExpression(code, reading);
			else if (/["'`]/.test(code.text)) reading.read("javascript", code);
			return does(role);
		}
	}
] };
const ELIXIR = [
	[/^end\b/, "close"],
	[/^else$/, "else"],
	[/\bdo$|\bfn\b[^>]{0,200}->$/, "open"],
	[/->$/, "branch"]
];
const eex = { delimiters: [...COMMENTS, {
	open: /<%=?/,
	close,
	read(code, reading, opener) {
		const value = readExpression(code, reading, { setsClass: true });
		const role = roleOf$1(code.text, ELIXIR);
		return does(role === "silent" && opener.includes("=") ? value : role);
	}
}] };
const heex = {
	delimiters: [...eex.delimiters, {
		open: /(?<=[\w\]]=)\{|\{(?=@|(?:if|unless) [@!]|[A-Z]\w*\.\w)/,
		close(text, from) {
			const end = afterBrackets(text, from - 1);
			return {
				start: Math.max(from, end - 1),
				end
			};
		},
		read: (code, reading) => does(readExpression(code, reading, { setsClass: true }))
	}],
	finish: (masked) => ({
		...masked,
		text: masked.text.replace(/(?<=<\/?)[.:](?=[a-z])/g, "X")
	})
};
// src/extract/templates/dialects/go.ts
function readAction(code, reading) {
	const value = readExpression(code, reading, { notation: prefix });
	const head = code.text.trim();
	if (head === "end") return does("close");
	if (head === "else") return does("else");
	if (/^else\b/.test(head)) return does("branch");
	if (/^(?:if|range|with)\b/.test(head)) return does("open");
	if (/^define\b/.test(head)) return {
		does: ["open"],
		captures: mayHoldNames(head)
	};
	if (/^block\b/.test(head)) return {
		does: [
			"open",
			UNKNOWN,
			"else"
		],
		captures: mayHoldNames(head)
	};
	return /^(?:\$\w*\s*:?=|break$|continue$)/.test(head) ? silent() : does(value);
}
const go = { delimiters: [{
	open: /\{\{(?:- )?\/\*/,
	close: first(/\*\/(?: -)?\}\}/),
	read: silent
}, {
	open: /\{\{-?/,
	close: afterCode(/-?\}\}/),
	read: readAction
}] };
// src/extract/templates/dialects/handlebars.ts
function readTag(code, reading) {
	const head = code.text.trim();
	const value = readExpression(code, reading, {
		notation: prefix,
		setsClass: !/^#?>/.test(head)
	});
	if (head === "else" || head === "^") return does("else");
	if (/^else\s/.test(head)) return does("branch");
	if (head.startsWith("/")) return does("close");
	return /^[#^$<]/.test(head) ? {
		does: ["open"],
		captures: /class/i.test(head)
	} : does(value);
}
const handlebars = { delimiters: [
	{
		open: /\{\{~?!--/,
		close: first(/--~?\}\}/),
		read: silent
	},
	{
		open: /\{\{~?!/,
		close: first(/\}\}/),
		read: silent
	},
	{
		open: /\{\{\{\{/,
		close: first(/\}\}\}\}/),
		read: () => ({
			...silent(),
			skips: {
				until: /\{\{\{\{\/[^{}]*\}\}\}\}/,
				as: "text"
			}
		})
	},
	{
		open: /\{\{~?\{/,
		close: afterCode(/\}~?\}\}/),
		read: readTag
	},
	{
		open: /\{\{~?/,
		close: afterCode(/~?\}\}/),
		read: readTag
	}
] };
// src/extract/templates/dialects/jinja.ts
const OPENS$1 = new Set("if unless for case switch with ifchanged ifequal ifnotequal spaceless autoescape filter apply call embed tablerow blocktrans blocktranslate".split(" "));
const BRANCHES = new Set([
	"elif",
	"elsif",
	"elseif",
	"when",
	"empty",
	"plural"
]);
const SILENT = new Set("load extends import from use assign do break continue layout regroup".split(" "));
const RENDERS_FIELD = /^\s*(?:render_field\b|form_\w+\(|form\.\w+(?:\.label)?\()/;
function read(code, reading) {
	return readExpression(code, reading, { setsClass: RENDERS_FIELD.test(code.text) });
}
function readStatement(code, reading) {
	const name = /^\s*(#|\w*)/.exec(code.text)[1];
	const until = () => new RegExp(`\\{%[-+~]?\\s*end${name}\\b[^%{]*%\\}`);
	if (name === "#") return silent();
	if (name === "comment" || name === "doc") return {
		...silent(),
		skips: {
			until: until(),
			as: "comment"
		}
	};
	if (name === "raw" || name === "verbatim") return {
		...silent(),
		skips: {
			until: until(),
			as: "text"
		}
	};
	read(code, reading);
	const captures = mayHoldNames(code.text);
	if (name === "block") return {
		does: [
			"open",
			UNKNOWN,
			"else"
		],
		captures
	};
	if (name === "set" && code.text.includes("=")) return silent();
	if (name === "set" || name === "capture" || name === "macro") return {
		does: ["open"],
		captures
	};
	if (name.startsWith("end")) return does("close");
	if (name === "else") return does("else");
	if (BRANCHES.has(name)) return does("branch");
	if (OPENS$1.has(name)) return does("open");
	if (SILENT.has(name)) return silent();
	if (name !== "cycle" && name !== "firstof") return does(UNKNOWN);
	const items = termsOf(code).slice(/^[^,]*["']\s*:/.test(code.text) ? 3 : 1).filter((term) => term.kind !== "word" || term.text !== ",");
	return does(code.text.includes("|") ? UNKNOWN : choice(items.map((term) => valueOfTerm(term, infix))));
}
const jinja = { delimiters: [
	{
		open: /\{#(?![\w-]+ ?[{,.:>[])/,
		close: first(/#\}/),
		read: silent
	},
	{
		open: /\{%[-+~]?/,
		close: afterCode(/[-+~]?%\}/),
		read: readStatement
	},
	{
		open: /\{\{[-~]?/,
		close: afterCode(/[-~]?\}\}/),
		read: (code, reading) => does(read(code, reading))
	}
] };
// src/extract/templates/dialects/php.ts
const PIECE = /\?>|'(?:[^'\\]+|\\[^]?)*(?:'|$)|"(?:[^"\\]+|\\[^]?)*(?:"|$)|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#(?!\[))(?:(?!\?>).)*|<<<[ \t]*["']?(\w+)[^]*?(?:\n[ \t]*\1\b|$)/g;
const endOfCode = (text, from) => {
	PIECE.lastIndex = from;
	for (let match; match = PIECE.exec(text);) if (match[0] === "?>") return {
		start: match.index,
		end: PIECE.lastIndex
	};
	return {
		start: text.length,
		end: text.length
	};
};
const withoutComments = (code) => code.replace(PIECE, (piece) => /^[/#]/.test(piece) ? "" : piece).trim();
function roleOf(code) {
	if (/^(?:\}\s*)?else\s*[:{]$/.test(code)) return "else";
	if (/^(?:(?:\}\s*)?else\s*if|case|default)\b/.test(code) && /[:{]$/.test(code)) return "branch";
	if (/^(?:\}|end(?:if|for|foreach|while|switch)\b)/.test(code)) return "close";
	return /[:{]$/.test(code) ? "open" : void 0;
}
function onlyPrints(code) {
	if (/^(?:echo|print)\b[^;]*;?$/.test(code.replace(PIECE, "\"\""))) return true;
	return code.length < 300 && /^if\s*\([^;{]*\)\s*(?:echo\b[^;{}]*;?|\{\s*echo\b[^;{}]*;\s*\})(?:\s*else\b[^]*[;}])?$/.test(code);
}
function readCode(code, reading, opener) {
	const statement = withoutComments(code.text);
	if (opener === "<?=" || onlyPrints(statement)) return does(reading.evaluate("php", code));
	const role = roleOf(statement);
	if (role) return does(role);
	return statement === "" || /^\$\w+\s*=[^;]*;?$/.test(statement) ? silent() : does(MAY_PRINT);
}
const MAY_PRINT = { ...UNKNOWN };
const php = {
	delimiters: [{
		open: /<\?(?:php\b|=|(?=\s))/,
		close: endOfCode,
		read: readCode
	}],
	finish(masked, source, reading) {
		const isUnread = (slot) => source.text.startsWith("<?", slot.start - source.start) && (slot.role !== "value" || slot.value === MAY_PRINT);
		const gaps = [];
		let start = source.start;
		for (const slot of masked.slots.filter(isUnread)) {
			if (slot.start > start) gaps.push({
				start,
				end: slot.start,
				role: "silent"
			});
			start = slot.end;
		}
		reading.read("php", mask(slice(source, {
			start: source.start,
			end: start
		}), gaps));
		return masked;
	}
};
const OPENS = "if|unless|isset|empty|auth|guest|can|cannot|canany|env|production|hasSection|sectionMissing|session|error|switch|for|foreach|forelse|while|once|push|prepend|section|slot|component";
const BARE = `else\\w*|end\\w+|${OPENS}|case|default|break|continue|stop|show|parent|csrf|php|class|style|include\\w*|extends|yield|props|json`;
function readDirective(code, reading, opener) {
	const name = opener.slice(1);
	const call = {
		...code,
		text: `f${code.text}`,
		start: code.start - 1
	};
	if (name === "class") {
		readNames(reading.facts, reading.evaluate("php", code), {
			kind: "class",
			role: "sets"
		});
		return silent();
	}
	if (/^for/.test(name)) readExpression(code, reading);
	else reading.evaluate("php", call);
	if (name === "else") return does("else");
	if (/^(?:else|case$|default$)/.test(name) || name === "empty" && code.text === "") return does("branch");
	if (/^(?:end|stop$|show$)/.test(name)) return does("close");
	if (/^(?:section|push|slot)$/.test(name)) return code.text.includes(",") ? silent() : {
		does: ["open"],
		captures: mayHoldNames(code.text)
	};
	if (OPENS.split("|").includes(name)) return does("open");
	return /^(?:break|continue|php|props|extends)$/.test(name) ? silent() : does(UNKNOWN);
}
const afterArguments = (text, from) => {
	const bracket = from + (/^[ \t]*\(/.exec(text.slice(from, from + 8))?.[0].length ?? 0) - 1;
	const end = bracket < from ? from : afterBrackets(text, bracket);
	return {
		start: end,
		end
	};
};
const prints = (code, reading) => does(reading.evaluate("php", code));
const blade = {
	...php,
	delimiters: [
		...php.delimiters,
		{
			open: /\{\{--/,
			close: first(/--\}\}/),
			read: silent
		},
		{
			open: /@\{\{/,
			close: first(/\}\}/),
			read: (code, reading) => does(readExpression(code, reading))
		},
		{
			open: /\{\{/,
			close: afterCode(/\}\}/),
			read: prints
		},
		{
			open: /\{!!/,
			close: first(/!!\}/),
			read: prints
		},
		{
			open: /@(?=@)/,
			close: atOnce,
			read: () => ({
				...silent(),
				skips: {
					until: /(?<=@@)/,
					as: "text"
				}
			})
		},
		{
			open: /@verbatim/,
			close: atOnce,
			read: () => ({
				...silent(),
				skips: {
					until: /@endverbatim/,
					as: "text"
				}
			})
		},
		{
			open: /@php\b(?!\s*\()/,
			close: first(/@endphp/),
			read(code, reading) {
				reading.evaluate("php", code);
				return silent();
			}
		},
		{
			open: new RegExp(`\\B@(?:(?:${BARE})(?![\\w=.:-])|(?!media|supports|container|scope)\\w+(?=\\())|@end(?:if|unless)\\b|@else\\b`),
			close: afterArguments,
			read: readDirective
		}
	]
};
// src/extract/templates/dialects/razor.ts
const MEMBER = /(?:await )?\w+|[?!]?\.[A-Za-z_]\w*/y;
const afterExpression = (text, from) => {
	let end = from;
	do {
		MEMBER.lastIndex = end;
		if (text[end] === "(" || text[end] === "[") end = afterBrackets(text, end);
		else if ((end === from || !/\w/.test(text[end] ?? "")) && MEMBER.test(text)) end = MEMBER.lastIndex;
		else break;
	} while (text[from] !== "(");
	return {
		start: end,
		end
	};
};
const razor = {
	delimiters: [
		{
			open: /@\*/,
			close: first(/\*@/),
			read: silent
		},
		{
			open: /@(?=@)/,
			close: atOnce,
			read: () => ({
				...silent(),
				skips: {
					until: /(?<=@@)/,
					as: "text"
				}
			})
		},
		{
			open: /@(?:model|using(?! *\()|inject|inherits|implements|namespace|page|addTagHelper) /,
			close: first(/\n|$/),
			read: silent
		},
		{
			open: /@(?:if|for|foreach|while|switch|using|lock) *(?=\()/,
			close: afterExpression,
			read(code, reading) {
				readExpression(code, reading);
				return silent();
			}
		},
		{
			open: /@(?=\()|(?<![A-Za-z\d])@(?=[A-Za-z_])/,
			close: afterExpression,
			read(code, reading) {
				const text = code.text.replaceAll("@class", " class");
				return does(readExpression({
					...code,
					text
				}, reading, { setsClass: /^Html\./.test(text) }));
			}
		}
	],
	finish(masked, _source, { facts }) {
		readQuotedWords(facts, masked.text.replace(/<!--[^]*?(?:-->|$)|(?<!["\w])<\/?[A-Za-z][^<>]*>|^[ \t]*\/\/.*/gm, blank), masked.start);
		return masked;
	}
};
// src/extract/templates/page.ts
const SIGNS = [
	[[/<\?(?:php\b|=)/, php]],
	[[/<%-?\s*end\s*-?%>|<%=\s*(?:@|[a-z_]+ [:"'@])|["'] (?:if|unless) [^%\n]{1,200}%>/, erb], [/<%/, ejs]],
	[
		[/\{%/, jinja],
		[/\{\{-?\s*(?:end\s*-?\}\}|(?:range|define|template|partial|with|block) |\.[A-Z }]|\$\w*(?:\.[A-Z]| :=)|\/\*)/, go],
		[/\{\{~?(?:[#/>^{]\s*\w|!--|(?:if|unless) )|\{\{![^}?&|]{0,500}\}\}/, handlebars],
		[/\{[{#]/, jinja]
	]
];
const page = { read(source, reading) {
	const dialects = SIGNS.flatMap((group) => group.find(([sign]) => sign.test(source.text))?.[1] ?? []);
	const dialect = {
		...dialects[0],
		delimiters: dialects.flatMap(({ delimiters }) => delimiters)
	};
	const { problem } = reading.facts;
	reading.read("html", maskTags(source, dialect, reading));
	if (!problem && source.text.length < reading.text.length) delete reading.facts.problem;
} };
// src/extract/templates/index.ts
const TEMPLATES = {
	erb: [erb, ["erb", "rhtml"]],
	ejs: [ejs, [
		"ejs",
		"eta",
		"jst"
	]],
	jinja: [jinja, [
		"j2",
		"jinja",
		"jinja2",
		"njk",
		"nunjucks",
		"twig",
		"djhtml",
		"tera",
		"swig"
	]],
	liquid: [jinja, ["liquid"]],
	handlebars: [handlebars, [
		"hbs",
		"handlebars",
		"mustache"
	]],
	"go-template": [go, [
		"gohtml",
		"gotmpl",
		"tmpl"
	]],
	"php-template": [php, ["php", "phtml"]],
	blade: [blade, ["blade.php"]],
	razor: [razor, ["cshtml", "razor"]],
	eex: [eex, ["eex", "leex"]],
	heex: [heex, ["heex"]]
};
const OUTPUTS = [
	[
		"css",
		"style",
		["css"]
	],
	[
		"scss",
		"style",
		["scss"]
	],
	[
		"javascript",
		"code",
		["js"]
	],
	[
		"text",
		"text",
		"text txt yml yaml json xml toml ini conf cfg env properties service sh sql csv py rb go java".split(" ")
	]
];
function rowsOf(name, dialect, extensions) {
	const printing = (language) => (source, reading) => reading.read(language, maskTags(source, dialect, reading));
	return [[name, {
		extensions,
		family: "markup",
		read: printing("html")
	}], ...OUTPUTS.map(([language, family, inner]) => [`${language}+${name}`, {
		extensions: compounds(inner, extensions),
		family,
		read: printing(language)
	}])];
}
function compounds(inner, outer) {
	return inner.flatMap((first) => outer.map((last) => `${first}.${last}`));
}
const TEMPLATE_LANGUAGES = {
	page: {
		extensions: [
			"html",
			"htm",
			"xhtml",
			"shtml"
		],
		family: "markup",
		...page
	},
	...Object.fromEntries(Object.entries(TEMPLATES).flatMap(([name, template]) => rowsOf(name, ...template)))
};
// src/extract/languages.ts
const LANGUAGES = {
	css: {
		extensions: [
			"css",
			"pcss",
			"postcss"
		],
		family: "style",
		...stylesheet("css")
	},
	scss: {
		extensions: ["scss"],
		family: "style",
		...stylesheet("scss")
	},
	less: {
		extensions: ["less"],
		family: "style",
		...stylesheet("less")
	},
	javascript: {
		extensions: [
			"js",
			"jsx",
			"mjs",
			"cjs",
			"es6",
			"tsx"
		],
		family: "code",
		...script(["tsx"])
	},
	typescript: {
		extensions: [
			"ts",
			"mts",
			"cts"
		],
		family: "code",
		...script(["tsx", "typescript"])
	},
	...CODE_LANGUAGES,
	...COMPONENT_LANGUAGES,
	...TEMPLATE_LANGUAGES,
	...INDENTED_LANGUAGES,
	...PROSE_LANGUAGES,
	html: {
		extensions: [],
		family: "markup",
		...markup()
	},
	text: {
		extensions: [],
		family: "text",
		read: ({ text, start }, { facts }) => readWords(facts, text, start)
	}
};
const BY_EXTENSION = new Map(Object.entries(LANGUAGES).flatMap(([name, { extensions }]) => extensions.map((extension) => [extension, name])));
function languageOf(path, claimed) {
	const name = require_assets.nameOf(path).toLowerCase();
	const last = name.lastIndexOf(".");
	if (last < 0) return "text";
	const lookUp = (dot) => claimed?.get(name.slice(dot + 1)) ?? BY_EXTENSION.get(name.slice(dot + 1));
	const previous = last > 0 ? name.lastIndexOf(".", last - 1) : -1;
	return (previous < 0 ? void 0 : lookUp(previous)) ?? lookUp(last) ?? "text";
}
// src/extract/extract.ts
const TOO_LARGE_TO_PARSE = `it is larger than ${require_assets.LIMITS.parsedBytes / 2 ** 20} MiB`;
const WATCHED_LENGTH = 5e4;
const WATCHED = "lime.watched";
const watchdog = require_assets.once(() => new node_vm.Script(`globalThis[Symbol.for('${WATCHED}')]()`));
function extract(language, text, queries) {
	try {
		if (text.length > require_assets.LIMITS.parsedBytes && language !== "text") throw new require_assets.LimitError(TOO_LARGE_TO_PARSE);
		const reading = new Reading(text, queries, LANGUAGES);
		const read = () => reading.read(language, plainFragment(text));
		if (text.length > WATCHED_LENGTH || queries.added.length > 0) withinTime(read);
		else read();
		const { facts } = reading;
		facts.ignores = reading.ignores.found;
		if (language === "text") facts.wordEvidence = "word";
		return facts;
	} catch (error) {
		if (error instanceof require_assets.LimitError) return unparsedFacts(text, error.message);
		if (error instanceof RangeError && error.message.includes("call stack")) return unparsedFacts(text, "it nests too deeply");
		throw error;
	}
}
function unparsedFacts(text, problem) {
	const facts = {
		...emptyFacts(),
		wordEvidence: "word",
		problem
	};
	readWords(facts, text, 0);
	return facts;
}
function withinTime(work) {
	Reflect.set(globalThis, Symbol.for(WATCHED), work);
	try {
		watchdog().runInThisContext({ timeout: require_assets.LIMITS.millisecondsPerFile + 1e3 });
	} catch (error) {
		throw error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? tooSlow() : error;
	} finally {
		Reflect.deleteProperty(globalThis, Symbol.for(WATCHED));
	}
}
// src/extract/tree/patterns.ts
const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const TOKEN = new RegExp(String.raw`${STRING}|;.*|[()[\]]`, "g");
const OUTSIDE_A_WORD = String.raw`(?!\B\w)`;
const PREDICATE = new RegExp(String.raw`\(#(eq|any-of|match)\?\s+@[\w.]+((?:\s+${STRING})+)\s*\)`, "g");
function patternsOf(query) {
	const starts = [];
	let depth = 0;
	for (const { 0: token, index } of query.matchAll(TOKEN)) {
		if ((token === "(" || token === "[") && depth++ === 0) starts.push(index);
		if (token === ")" || token === "]") depth--;
	}
	return starts.map((start, index) => {
		return { triggers: [...query.slice(start, starts[index + 1]).matchAll(PREDICATE)].flatMap(([, kind, strings]) => triggerOf(kind, strings) ?? []) };
	});
}
function triggerOf(kind, strings) {
	const values = strings.match(new RegExp(STRING, "g")).map((quoted) => quoted.slice(1, -1).replace(/\\(.)/g, "$1"));
	const asWord = (value) => require_assets.escapeRegExp(value).replace(/^(?=\w)|(?<=\w)$/g, "\\b");
	if (kind !== "match") return new RegExp(values.map(asWord).join("|"), "g");
	const unanchored = values[0].replace(/\\.|\[(?:\\.|[^\]\\])*\]|[$^]/g, (part) => part.length === 1 ? OUTSIDE_A_WORD : part);
	return /\(\?<?[=!]|^[(^]*(?:\\.|\[[^\]]*\]|\.)[*+]/.test(values[0]) ? void 0 : new RegExp(unanchored, "g");
}
// src/extract/tree/matcher.ts
const CHARACTERS_PER_VISIT = 1500;
var Matcher = class {
	#patterns;
	#query;
	#select;
	constructor(grammar, text) {
		this.#patterns = patternsOf(text);
		this.#query = grammar.compile(text);
		this.#select = grammar.memory.selectorFor(this.#query);
	}
	matches(root, text, isLate) {
		const walked = new Set();
		const visits = [];
		const most = text.length / CHARACTERS_PER_VISIT;
		this.#patterns.forEach(({ triggers }, pattern) => {
			if (!triggers.every((trigger) => text.search(trigger) >= 0)) return;
			const [rarest] = most < 1 ? [] : triggers.map((trigger) => placesOf(trigger, text, most)).sort(byLength);
			if (!rarest || rarest.length > most) walked.add(pattern);
			else for (const index of rarest) visits.push([pattern, index]);
		});
		this.#select((pattern) => walked.has(pattern));
		const matches = walked.size > 0 ? this.#query.matches(root, { progressCallback: isLate }) : [];
		const seen = new Set();
		for (const [wanted, index] of visits) {
			this.#select((pattern) => pattern === wanted);
			const range = {
				startIndex: index * 2,
				endIndex: index * 2 + 2
			};
			for (const match of this.#query.matches(root, {
				...range,
				progressCallback: isLate
			})) if (seen.size < seen.add(`${wanted} ${match.captures.map(({ node }) => node.id)}`).size) matches.push(match);
		}
		return matches.sort((a, b) => a.patternIndex - b.patternIndex);
	}
};
const byLength = (a, b) => a.length - b.length;
function placesOf(trigger, text, most) {
	const found = [];
	for (const match of text.matchAll(trigger)) if (found.push(match.index + (match[0].length >> 1)) > most) break;
	return found;
}
// src/extract/tree/queries.ts
const isValueQuery = (file) => file.path.endsWith("/values.scm");
function textFor(name, files, areValues) {
	const fits = ({ folder, text }) => GRAMMARS[name].folders.includes(folder) && (name !== "typescript" || !text.includes("(jsx_"));
	return files.filter((file) => fits(file) && isValueQuery(file) === areValues).map((file) => file.text).join("\n");
}
const bundled = () => Object.entries(require_assets.embedded().queries).map(([path, text]) => ({
	folder: path.split("/")[0],
	path,
	text
}));
const bundledSinks = require_assets.memoize((name) => new Matcher(grammar(name), textFor(name, bundled(), false)));
const bundledValues = require_assets.memoize((name) => grammar(name).compile(textFor(name, bundled(), true)));
var Queries = class {
	added;
	constructor(added = []) {
		this.added = added;
	}
	sinks(name, root, text, isLate) {
		return [...(this.#compiled(name).sinks?.matches(root, { progressCallback: isLate }) ?? []).sort((a, b) => a.patternIndex - b.patternIndex), ...bundledSinks(name).matches(root, text, isLate)];
	}
	values(name, node) {
		return bundledValues(name).matches(node, { maxStartDepth: 0 }).concat(this.#compiled(name).values?.matches(node, { maxStartDepth: 0 }) ?? []);
	}
	#compiled = require_assets.memoize((name) => {
		const [sinks, values] = [false, true].map((areValues) => textFor(name, this.added, areValues)).map((text) => text === "" ? void 0 : grammar(name).compile(`${text} `));
		return {
			sinks,
			values
		};
	});
};
function helperQueries(names) {
	if (names.length === 0) return [];
	const isHelper = `(#any-of? @_name ${names.map((name) => `"${name}"`).join(" ")})`;
	const call = (args) => `(call_expression function: [(identifier) (member_expression)] @_name arguments: ${args} ${isHelper})`;
	return [{
		folder: "javascript",
		path: "classHelpers/sinks.scm",
		text: call("[(arguments (_) @class) (template_string) @class]")
	}, {
		folder: "javascript",
		path: "classHelpers/values.scm",
		text: call("(arguments (_) @value.option)")
	}];
}
// src/store/pool.ts
var pool_exports = require_assets.__exportAll({ work: () => work });
var Batch = class {
	#taken;
	#ports;
	#onFacts;
	#open;
	constructor(jobs, queries, workers, onFacts) {
		const bytes = new SharedArrayBuffer(jobs.reduce((total, job) => total + job.bytes.length, 0));
		const shared = Buffer.from(bytes);
		let end = 0;
		const placed = jobs.map((job) => ({
			language: job.language,
			start: end,
			end: end += job.bytes.copy(shared, end)
		}));
		this.#taken = new Int32Array(new SharedArrayBuffer(4 * jobs.length));
		this.#open = new Set(jobs.keys());
		this.#onFacts = onFacts;
		this.#ports = workers.map((worker) => {
			const { port1, port2: results } = new node_worker_threads.MessageChannel();
			const plan = {
				queries: queries.added,
				jobs: placed,
				bytes,
				taken: this.#taken,
				results
			};
			worker.postMessage(plan, [results]);
			return port1;
		});
	}
	take(job) {
		return Atomics.exchange(this.#taken, job, 1) === 0 && this.#open.delete(job);
	}
	collect() {
		for (const port of this.#ports) for (let received; received = (0, node_worker_threads.receiveMessageOnPort)(port);) this.#accept(received.message);
	}
	async finish() {
		for (const job of this.#open) this.take(job);
		this.collect();
		await new Promise((done) => {
			let alive = this.#ports.length;
			const check = () => (this.#open.size === 0 || alive === 0) && done();
			for (const port of this.#ports) {
				port.on("message", (result) => {
					this.#accept(result);
					check();
				});
				port.on("close", () => {
					alive--;
					check();
				});
			}
			check();
		});
		for (const port of this.#ports) port.close();
	}
	#accept(result) {
		this.#open.delete(result[0]);
		this.#onFacts(...result);
	}
};
function work() {
	node_worker_threads.parentPort.once("message", carryOut);
}
async function carryOut({ jobs, bytes, taken, results, ...plan }) {
	const queries = new Queries(plan.queries);
	for (const [index, { language, start, end }] of jobs.entries()) {
		if (Atomics.exchange(taken, index, 1) !== 0) continue;
		const text = require_assets.decode(Buffer.from(Buffer.from(bytes, start, end - start)));
		results.postMessage([index, (0, node_v8.serialize)(await require_lazy.whenLoaded(() => extract(language, text, queries)))]);
	}
}
Object.defineProperty(exports, "Batch", {
	enumerable: true,
	get: function() {
		return Batch;
	}
});
Object.defineProperty(exports, "GRAMMARS", {
	enumerable: true,
	get: function() {
		return GRAMMARS;
	}
});
Object.defineProperty(exports, "LANGUAGES", {
	enumerable: true,
	get: function() {
		return LANGUAGES;
	}
});
Object.defineProperty(exports, "Queries", {
	enumerable: true,
	get: function() {
		return Queries;
	}
});
Object.defineProperty(exports, "SINKS", {
	enumerable: true,
	get: function() {
		return SINKS;
	}
});
Object.defineProperty(exports, "TOO_LARGE_TO_PARSE", {
	enumerable: true,
	get: function() {
		return TOO_LARGE_TO_PARSE;
	}
});
Object.defineProperty(exports, "blankComments", {
	enumerable: true,
	get: function() {
		return blankComments;
	}
});
Object.defineProperty(exports, "emptyFacts", {
	enumerable: true,
	get: function() {
		return emptyFacts;
	}
});
Object.defineProperty(exports, "extract", {
	enumerable: true,
	get: function() {
		return extract;
	}
});
Object.defineProperty(exports, "grammar", {
	enumerable: true,
	get: function() {
		return grammar;
	}
});
Object.defineProperty(exports, "helperQueries", {
	enumerable: true,
	get: function() {
		return helperQueries;
	}
});
Object.defineProperty(exports, "isColorName", {
	enumerable: true,
	get: function() {
		return isColorName;
	}
});
Object.defineProperty(exports, "isHexColor", {
	enumerable: true,
	get: function() {
		return isHexColor;
	}
});
Object.defineProperty(exports, "languageOf", {
	enumerable: true,
	get: function() {
		return languageOf;
	}
});
Object.defineProperty(exports, "named", {
	enumerable: true,
	get: function() {
		return named;
	}
});
Object.defineProperty(exports, "outlineOf", {
	enumerable: true,
	get: function() {
		return outlineOf;
	}
});
Object.defineProperty(exports, "plainFragment", {
	enumerable: true,
	get: function() {
		return plainFragment;
	}
});
Object.defineProperty(exports, "pool_exports", {
	enumerable: true,
	get: function() {
		return pool_exports;
	}
});
Object.defineProperty(exports, "require_comment", {
	enumerable: true,
	get: function() {
		return require_comment$1;
	}
});
Object.defineProperty(exports, "require_dist", {
	enumerable: true,
	get: function() {
		return require_dist;
	}
});
Object.defineProperty(exports, "require_lib", {
	enumerable: true,
	get: function() {
		return require_lib;
	}
});
Object.defineProperty(exports, "require_node", {
	enumerable: true,
	get: function() {
		return require_node$1;
	}
});
Object.defineProperty(exports, "require_parser", {
	enumerable: true,
	get: function() {
		return require_parser$1;
	}
});
Object.defineProperty(exports, "require_postcss", {
	enumerable: true,
	get: function() {
		return require_postcss;
	}
});
Object.defineProperty(exports, "require_stringifier", {
	enumerable: true,
	get: function() {
		return require_stringifier;
	}
});
Object.defineProperty(exports, "require_tokenize", {
	enumerable: true,
	get: function() {
		return require_tokenize$1;
	}
});
