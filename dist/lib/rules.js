const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_assets = require("./assets.js");
const require_grammars = require("./grammars.js");
const require_sarif = require("./sarif.js");
const require_lazy = require("./lazy.js");
const require_comments = require("./comments.js");
const require_pattern = require("./pattern.js");
const require_loads = require("./loads.js");
const require_rule = require("./rule.js");
const require_near_miss = require("./near-miss.js");
const require_installed = require("./installed.js");
let node_fs = require("node:fs");
// node_modules/culori/src/rgb/parseNumber.js
const parseNumber = (color, len) => {
	if (typeof color !== "number") return;
	if (len === 3) return {
		mode: "rgb",
		r: (color >> 8 & 15 | color >> 4 & 240) / 255,
		g: (color >> 4 & 15 | color & 240) / 255,
		b: (color & 15 | color << 4 & 240) / 255
	};
	if (len === 4) return {
		mode: "rgb",
		r: (color >> 12 & 15 | color >> 8 & 240) / 255,
		g: (color >> 8 & 15 | color >> 4 & 240) / 255,
		b: (color >> 4 & 15 | color & 240) / 255,
		alpha: (color & 15 | color << 4 & 240) / 255
	};
	if (len === 6) return {
		mode: "rgb",
		r: (color >> 16 & 255) / 255,
		g: (color >> 8 & 255) / 255,
		b: (color & 255) / 255
	};
	if (len === 8) return {
		mode: "rgb",
		r: (color >> 24 & 255) / 255,
		g: (color >> 16 & 255) / 255,
		b: (color >> 8 & 255) / 255,
		alpha: (color & 255) / 255
	};
};
// node_modules/culori/src/rgb/parseNamed.js
const parseNamed = (color) => {
	return parseNumber(require_grammars.named[color.toLowerCase()], 6);
};
// node_modules/culori/src/rgb/parseHex.js
const hex = /^#?([0-9a-f]{8}|[0-9a-f]{6}|[0-9a-f]{4}|[0-9a-f]{3})$/i;
const parseHex = (color) => {
	let match;
	return (match = color.match(hex)) ? parseNumber(parseInt(match[1], 16), match[1].length) : void 0;
};
// node_modules/culori/src/util/regex.js
const num$1 = "([+-]?\\d*\\.?\\d+(?:[eE][+-]?\\d+)?)";
const per = `${num$1}%`;
const num_per = `(?:${num$1}%|${num$1})`;
const num_per_none = `(?:${num$1}%|${num$1}|none)`;
const hue$1 = `(?:${num$1}(deg|grad|rad|turn)|${num$1})`;
const c = `\\s*,\\s*`;
new RegExp("^" + num_per_none + "$");
// node_modules/culori/src/rgb/parseRgbLegacy.js
const rgb_num_old = new RegExp(`^rgba?\\(\\s*${num$1}${c}${num$1}${c}${num$1}\\s*(?:,\\s*${num_per}\\s*)?\\)$`);
const rgb_per_old = new RegExp(`^rgba?\\(\\s*${per}${c}${per}${c}${per}\\s*(?:,\\s*${num_per}\\s*)?\\)$`);
const parseRgbLegacy = (color) => {
	let res = { mode: "rgb" };
	let match;
	if (match = color.match(rgb_num_old)) {
		if (match[1] !== void 0) res.r = match[1] / 255;
		if (match[2] !== void 0) res.g = match[2] / 255;
		if (match[3] !== void 0) res.b = match[3] / 255;
	} else if (match = color.match(rgb_per_old)) {
		if (match[1] !== void 0) res.r = match[1] / 100;
		if (match[2] !== void 0) res.g = match[2] / 100;
		if (match[3] !== void 0) res.b = match[3] / 100;
	} else return;
	if (match[4] !== void 0) res.alpha = Math.max(0, Math.min(1, match[4] / 100));
	else if (match[5] !== void 0) res.alpha = Math.max(0, Math.min(1, +match[5]));
	return res;
};
// node_modules/culori/src/_prepare.js
const prepare = (color, mode) => color === void 0 ? void 0 : typeof color !== "object" ? parse(color) : color.mode !== void 0 ? color : mode ? {
	...color,
	mode
} : void 0;
// node_modules/culori/src/converter.js
const converter = (target_mode = "rgb") => (color) => (color = prepare(color, target_mode)) !== void 0 ? color.mode === target_mode ? color : converters[color.mode][target_mode] ? converters[color.mode][target_mode](color) : target_mode === "rgb" ? converters[color.mode].rgb(color) : converters.rgb[target_mode](converters[color.mode].rgb(color)) : void 0;
// node_modules/culori/src/modes.js
const converters = {};
const modes = {};
const parsers = [];
const colorProfiles = {};
const identity = (v) => v;
const useMode = (definition) => {
	converters[definition.mode] = {
		...converters[definition.mode],
		...definition.toMode
	};
	Object.keys(definition.fromMode || {}).forEach((k) => {
		if (!converters[k]) converters[k] = {};
		converters[k][definition.mode] = definition.fromMode[k];
	});
	if (!definition.ranges) definition.ranges = {};
	if (!definition.difference) definition.difference = {};
	definition.channels.forEach((channel) => {
		if (definition.ranges[channel] === void 0) definition.ranges[channel] = [0, 1];
		if (!definition.interpolate[channel]) throw new Error(`Missing interpolator for: ${channel}`);
		if (typeof definition.interpolate[channel] === "function") definition.interpolate[channel] = { use: definition.interpolate[channel] };
		if (!definition.interpolate[channel].fixup) definition.interpolate[channel].fixup = identity;
	});
	modes[definition.mode] = definition;
	(definition.parse || []).forEach((parser) => {
		useParser(parser, definition.mode);
	});
	return converter(definition.mode);
};
const getMode = (mode) => modes[mode];
const useParser = (parser, mode) => {
	if (typeof parser === "string") {
		if (!mode) throw new Error(`'mode' required when 'parser' is a string`);
		colorProfiles[parser] = mode;
	} else if (typeof parser === "function") {
		if (parsers.indexOf(parser) < 0) parsers.push(parser);
	}
};
// node_modules/culori/src/parse.js
const IdentStartCodePoint = /[^\x00-\x7F]|[a-zA-Z_]/;
const IdentCodePoint = /[^\x00-\x7F]|[-\w]/;
const Tok = {
	Function: "function",
	Ident: "ident",
	Number: "number",
	Percentage: "percentage",
	ParenClose: ")",
	None: "none",
	Hue: "hue",
	Alpha: "alpha"
};
let _i = 0;
function is_num(chars) {
	let ch = chars[_i];
	let ch1 = chars[_i + 1];
	if (ch === "-" || ch === "+") return /\d/.test(ch1) || ch1 === "." && /\d/.test(chars[_i + 2]);
	if (ch === ".") return /\d/.test(ch1);
	return /\d/.test(ch);
}
function is_ident(chars) {
	if (_i >= chars.length) return false;
	let ch = chars[_i];
	if (IdentStartCodePoint.test(ch)) return true;
	if (ch === "-") {
		if (chars.length - _i < 2) return false;
		let ch1 = chars[_i + 1];
		if (ch1 === "-" || IdentStartCodePoint.test(ch1)) return true;
		return false;
	}
	return false;
}
const huenits = {
	deg: 1,
	rad: 180 / Math.PI,
	grad: .9,
	turn: 360
};
function num(chars) {
	let value = "";
	if (chars[_i] === "-" || chars[_i] === "+") value += chars[_i++];
	value += digits(chars);
	if (chars[_i] === "." && /\d/.test(chars[_i + 1])) value += chars[_i++] + digits(chars);
	if (chars[_i] === "e" || chars[_i] === "E") {
		if ((chars[_i + 1] === "-" || chars[_i + 1] === "+") && /\d/.test(chars[_i + 2])) value += chars[_i++] + chars[_i++] + digits(chars);
		else if (/\d/.test(chars[_i + 1])) value += chars[_i++] + digits(chars);
	}
	if (is_ident(chars)) {
		let id = ident(chars);
		if (id === "deg" || id === "rad" || id === "turn" || id === "grad") return {
			type: Tok.Hue,
			value: value * huenits[id]
		};
		return;
	}
	if (chars[_i] === "%") {
		_i++;
		return {
			type: Tok.Percentage,
			value: +value
		};
	}
	return {
		type: Tok.Number,
		value: +value
	};
}
function digits(chars) {
	let v = "";
	while (/\d/.test(chars[_i])) v += chars[_i++];
	return v;
}
function ident(chars) {
	let v = "";
	while (_i < chars.length && IdentCodePoint.test(chars[_i])) v += chars[_i++];
	return v;
}
function identlike(chars) {
	let v = ident(chars);
	if (chars[_i] === "(") {
		_i++;
		return {
			type: Tok.Function,
			value: v
		};
	}
	if (v === "none") return {
		type: Tok.None,
		value: void 0
	};
	return {
		type: Tok.Ident,
		value: v
	};
}
function tokenize(str = "") {
	let chars = str.trim();
	let tokens = [];
	let ch;
	_i = 0;
	while (_i < chars.length) {
		ch = chars[_i++];
		if (ch === "\n" || ch === "	" || ch === " ") {
			while (_i < chars.length && (chars[_i] === "\n" || chars[_i] === "	" || chars[_i] === " ")) _i++;
			continue;
		}
		if (ch === ",") return;
		if (ch === ")") {
			tokens.push({ type: Tok.ParenClose });
			continue;
		}
		if (ch === "+") {
			_i--;
			if (is_num(chars)) {
				tokens.push(num(chars));
				continue;
			}
			return;
		}
		if (ch === "-") {
			_i--;
			if (is_num(chars)) {
				tokens.push(num(chars));
				continue;
			}
			if (is_ident(chars)) {
				tokens.push({
					type: Tok.Ident,
					value: ident(chars)
				});
				continue;
			}
			return;
		}
		if (ch === ".") {
			_i--;
			if (is_num(chars)) {
				tokens.push(num(chars));
				continue;
			}
			return;
		}
		if (ch === "/") {
			while (_i < chars.length && (chars[_i] === "\n" || chars[_i] === "	" || chars[_i] === " ")) _i++;
			let alpha;
			if (is_num(chars)) {
				alpha = num(chars);
				if (alpha.type !== Tok.Hue) {
					tokens.push({
						type: Tok.Alpha,
						value: alpha
					});
					continue;
				}
			}
			if (is_ident(chars)) {
				if (ident(chars) === "none") {
					tokens.push({
						type: Tok.Alpha,
						value: {
							type: Tok.None,
							value: void 0
						}
					});
					continue;
				}
			}
			return;
		}
		if (/\d/.test(ch)) {
			_i--;
			tokens.push(num(chars));
			continue;
		}
		if (IdentStartCodePoint.test(ch)) {
			_i--;
			tokens.push(identlike(chars));
			continue;
		}
		return;
	}
	return tokens;
}
function parseColorSyntax(tokens) {
	tokens._i = 0;
	let token = tokens[tokens._i++];
	if (!token || token.type !== Tok.Function || token.value !== "color") return;
	token = tokens[tokens._i++];
	if (token.type !== Tok.Ident) return;
	const mode = colorProfiles[token.value];
	if (!mode) return;
	const res = { mode };
	const coords = consumeCoords(tokens, false);
	if (!coords) return;
	const channels = getMode(mode).channels;
	for (let ii = 0, c, ch; ii < channels.length; ii++) {
		c = coords[ii];
		ch = channels[ii];
		if (c.type !== Tok.None) {
			res[ch] = c.type === Tok.Number ? c.value : c.value / 100;
			if (ch === "alpha") res[ch] = Math.max(0, Math.min(1, res[ch]));
		}
	}
	return res;
}
function consumeCoords(tokens, includeHue) {
	const coords = [];
	let token;
	while (tokens._i < tokens.length) {
		token = tokens[tokens._i++];
		if (token.type === Tok.None || token.type === Tok.Number || token.type === Tok.Alpha || token.type === Tok.Percentage || includeHue && token.type === Tok.Hue) {
			coords.push(token);
			continue;
		}
		if (token.type === Tok.ParenClose) {
			if (tokens._i < tokens.length) return;
			continue;
		}
		return;
	}
	if (coords.length < 3 || coords.length > 4) return;
	if (coords.length === 4) {
		if (coords[3].type !== Tok.Alpha) return;
		coords[3] = coords[3].value;
	}
	if (coords.length === 3) coords.push({
		type: Tok.None,
		value: void 0
	});
	return coords.every((c) => c.type !== Tok.Alpha) ? coords : void 0;
}
function parseModernSyntax(tokens, includeHue) {
	tokens._i = 0;
	let token = tokens[tokens._i++];
	if (!token || token.type !== Tok.Function) return;
	let coords = consumeCoords(tokens, includeHue);
	if (!coords) return;
	coords.unshift(token.value);
	return coords;
}
const parse = (color) => {
	if (typeof color !== "string") return;
	const tokens = tokenize(color);
	const parsed = tokens ? parseModernSyntax(tokens, true) : void 0;
	let result = void 0;
	let i = 0;
	let len = parsers.length;
	while (i < len) if ((result = parsers[i++](color, parsed)) !== void 0) return result;
	return tokens ? parseColorSyntax(tokens) : void 0;
};
// node_modules/culori/src/rgb/parseRgb.js
function parseRgb(color, parsed) {
	if (!parsed || parsed[0] !== "rgb" && parsed[0] !== "rgba") return;
	const res = { mode: "rgb" };
	const [, r, g, b, alpha] = parsed;
	if (r.type === Tok.Hue || g.type === Tok.Hue || b.type === Tok.Hue) return;
	if (r.type !== Tok.None) res.r = r.type === Tok.Number ? r.value / 255 : r.value / 100;
	if (g.type !== Tok.None) res.g = g.type === Tok.Number ? g.value / 255 : g.value / 100;
	if (b.type !== Tok.None) res.b = b.type === Tok.Number ? b.value / 255 : b.value / 100;
	if (alpha.type !== Tok.None) res.alpha = Math.min(1, Math.max(0, alpha.type === Tok.Number ? alpha.value : alpha.value / 100));
	return res;
}
// node_modules/culori/src/rgb/parseTransparent.js
const parseTransparent = (c) => c === "transparent" ? {
	mode: "rgb",
	r: 0,
	g: 0,
	b: 0,
	alpha: 0
} : void 0;
// node_modules/culori/src/interpolate/lerp.js
const lerp = (a, b, t) => a + t * (b - a);
// node_modules/culori/src/interpolate/piecewise.js
const get_classes = (arr) => {
	let classes = [];
	for (let i = 0; i < arr.length - 1; i++) {
		let a = arr[i];
		let b = arr[i + 1];
		if (a === void 0 && b === void 0) classes.push(void 0);
		else if (a !== void 0 && b !== void 0) classes.push([a, b]);
		else classes.push(a !== void 0 ? [a, a] : [b, b]);
	}
	return classes;
};
const interpolatorPiecewise = (interpolator) => (arr) => {
	let classes = get_classes(arr);
	return (t) => {
		let cls = t * classes.length;
		let idx = t >= 1 ? classes.length - 1 : Math.max(Math.floor(cls), 0);
		let pair = classes[idx];
		return pair === void 0 ? void 0 : interpolator(pair[0], pair[1], cls - idx);
	};
};
// node_modules/culori/src/interpolate/linear.js
const interpolatorLinear = interpolatorPiecewise(lerp);
// node_modules/culori/src/fixup/alpha.js
const fixupAlpha = (arr) => {
	let some_defined = false;
	let res = arr.map((v) => {
		if (v !== void 0) {
			some_defined = true;
			return v;
		}
		return 1;
	});
	return some_defined ? res : arr;
};
// node_modules/culori/src/rgb/definition.js
const definition$14 = {
	mode: "rgb",
	channels: [
		"r",
		"g",
		"b",
		"alpha"
	],
	parse: [
		parseRgb,
		parseHex,
		parseRgbLegacy,
		parseNamed,
		parseTransparent,
		"srgb"
	],
	serialize: "srgb",
	interpolate: {
		r: interpolatorLinear,
		g: interpolatorLinear,
		b: interpolatorLinear,
		alpha: {
			use: interpolatorLinear,
			fixup: fixupAlpha
		}
	},
	gamut: true,
	white: {
		r: 1,
		g: 1,
		b: 1
	},
	black: {
		r: 0,
		g: 0,
		b: 0
	}
};
// node_modules/culori/src/a98/convertA98ToXyz65.js
const linearize$2 = (v = 0) => Math.pow(Math.abs(v), 563 / 256) * Math.sign(v);
const convertA98ToXyz65 = (a98) => {
	let r = linearize$2(a98.r);
	let g = linearize$2(a98.g);
	let b = linearize$2(a98.b);
	let res = {
		mode: "xyz65",
		x: .5766690429101305 * r + .1855582379065463 * g + .1882286462349947 * b,
		y: .297344975250536 * r + .6273635662554661 * g + .0752914584939979 * b,
		z: .0270313613864123 * r + .0706888525358272 * g + .9913375368376386 * b
	};
	if (a98.alpha !== void 0) res.alpha = a98.alpha;
	return res;
};
// node_modules/culori/src/a98/convertXyz65ToA98.js
const gamma$2 = (v) => Math.pow(Math.abs(v), 256 / 563) * Math.sign(v);
const convertXyz65ToA98 = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = {
		mode: "a98",
		r: gamma$2(x * 2.0415879038107465 - y * .5650069742788597 - .3447313507783297 * z),
		g: gamma$2(x * -.9692436362808798 + y * 1.8759675015077206 + .0415550574071756 * z),
		b: gamma$2(x * .0134442806320312 - y * .1183623922310184 + 1.0151749943912058 * z)
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lrgb/convertRgbToLrgb.js
const fn$3 = (c = 0) => {
	const abs = Math.abs(c);
	if (abs <= .04045) return c / 12.92;
	return (Math.sign(c) || 1) * Math.pow((abs + .055) / 1.055, 2.4);
};
const convertRgbToLrgb = ({ r, g, b, alpha }) => {
	let res = {
		mode: "lrgb",
		r: fn$3(r),
		g: fn$3(g),
		b: fn$3(b)
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/xyz65/convertRgbToXyz65.js
const convertRgbToXyz65 = (rgb) => {
	let { r, g, b, alpha } = convertRgbToLrgb(rgb);
	let res = {
		mode: "xyz65",
		x: .4123907992659593 * r + .357584339383878 * g + .1804807884018343 * b,
		y: .2126390058715102 * r + .715168678767756 * g + .0721923153607337 * b,
		z: .0193308187155918 * r + .119194779794626 * g + .9505321522496607 * b
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lrgb/convertLrgbToRgb.js
const fn$2 = (c = 0) => {
	const abs = Math.abs(c);
	if (abs > .0031308) return (Math.sign(c) || 1) * (1.055 * Math.pow(abs, 1 / 2.4) - .055);
	return c * 12.92;
};
const convertLrgbToRgb = ({ r, g, b, alpha }, mode = "rgb") => {
	let res = {
		mode,
		r: fn$2(r),
		g: fn$2(g),
		b: fn$2(b)
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/xyz65/convertXyz65ToRgb.js
const convertXyz65ToRgb = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = convertLrgbToRgb({
		r: x * 3.2409699419045226 - y * 1.537383177570094 - .4986107602930034 * z,
		g: x * -.9692436362808796 + y * 1.8759675015077204 + .0415550574071756 * z,
		b: x * .0556300796969936 - y * .2039769588889765 + 1.0569715142428784 * z
	});
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/a98/definition.js
const definition$13 = {
	...definition$14,
	mode: "a98",
	parse: ["a98-rgb"],
	serialize: "a98-rgb",
	fromMode: {
		rgb: (color) => convertXyz65ToA98(convertRgbToXyz65(color)),
		xyz65: convertXyz65ToA98
	},
	toMode: {
		rgb: (color) => convertXyz65ToRgb(convertA98ToXyz65(color)),
		xyz65: convertA98ToXyz65
	}
};
// node_modules/culori/src/util/normalizeHue.js
const normalizeHue = (hue) => (hue = hue % 360) < 0 ? hue + 360 : hue;
// node_modules/culori/src/fixup/hue.js
const hue = (hues, fn) => {
	return hues.map((hue, idx, arr) => {
		if (hue === void 0) return hue;
		let normalized = normalizeHue(hue);
		if (idx === 0 || hues[idx - 1] === void 0) return normalized;
		return fn(normalized - normalizeHue(arr[idx - 1]));
	}).reduce((acc, curr) => {
		if (!acc.length || curr === void 0 || acc[acc.length - 1] === void 0) {
			acc.push(curr);
			return acc;
		}
		acc.push(curr + acc[acc.length - 1]);
		return acc;
	}, []);
};
const fixupHueShorter = (arr) => hue(arr, (d) => Math.abs(d) <= 180 ? d : d - 360 * Math.sign(d));
// node_modules/culori/src/difference.js
const differenceHueSaturation = (std, smp) => {
	if (std.h === void 0 || smp.h === void 0 || !std.s || !smp.s) return 0;
	let std_h = normalizeHue(std.h);
	let smp_h = normalizeHue(smp.h);
	let dH = Math.sin((smp_h - std_h + 360) / 2 * Math.PI / 180);
	return 2 * Math.sqrt(std.s * smp.s) * dH;
};
const differenceHueNaive = (std, smp) => {
	if (std.h === void 0 || smp.h === void 0) return 0;
	let std_h = normalizeHue(std.h);
	let smp_h = normalizeHue(smp.h);
	if (Math.abs(smp_h - std_h) > 180) return std_h - (smp_h - 360 * Math.sign(smp_h - std_h));
	return smp_h - std_h;
};
const differenceHueChroma = (std, smp) => {
	if (std.h === void 0 || smp.h === void 0 || !std.c || !smp.c) return 0;
	let std_h = normalizeHue(std.h);
	let smp_h = normalizeHue(smp.h);
	let dH = Math.sin((smp_h - std_h + 360) / 2 * Math.PI / 180);
	return 2 * Math.sqrt(std.c * smp.c) * dH;
};
const differenceCiede2000 = (Kl = 1, Kc = 1, Kh = 1) => {
	let lab = converter("lab65");
	return (std, smp) => {
		let LabStd = lab(std);
		let LabSmp = lab(smp);
		let lStd = LabStd.l;
		let aStd = LabStd.a;
		let bStd = LabStd.b;
		let cStd = Math.sqrt(aStd * aStd + bStd * bStd);
		let lSmp = LabSmp.l;
		let aSmp = LabSmp.a;
		let bSmp = LabSmp.b;
		let cAvg = (cStd + Math.sqrt(aSmp * aSmp + bSmp * bSmp)) / 2;
		let G = .5 * (1 - Math.sqrt(Math.pow(cAvg, 7) / (Math.pow(cAvg, 7) + Math.pow(25, 7))));
		let apStd = aStd * (1 + G);
		let apSmp = aSmp * (1 + G);
		let cpStd = Math.sqrt(apStd * apStd + bStd * bStd);
		let cpSmp = Math.sqrt(apSmp * apSmp + bSmp * bSmp);
		let hpStd = Math.abs(apStd) + Math.abs(bStd) === 0 ? 0 : Math.atan2(bStd, apStd);
		hpStd += (hpStd < 0) * 2 * Math.PI;
		let hpSmp = Math.abs(apSmp) + Math.abs(bSmp) === 0 ? 0 : Math.atan2(bSmp, apSmp);
		hpSmp += (hpSmp < 0) * 2 * Math.PI;
		let dL = lSmp - lStd;
		let dC = cpSmp - cpStd;
		let dhp = cpStd * cpSmp === 0 ? 0 : hpSmp - hpStd;
		dhp -= (dhp > Math.PI) * 2 * Math.PI;
		dhp += (dhp < -Math.PI) * 2 * Math.PI;
		let dH = 2 * Math.sqrt(cpStd * cpSmp) * Math.sin(dhp / 2);
		let Lp = (lStd + lSmp) / 2;
		let Cp = (cpStd + cpSmp) / 2;
		let hp;
		if (cpStd * cpSmp === 0) hp = hpStd + hpSmp;
		else {
			hp = (hpStd + hpSmp) / 2;
			hp -= (Math.abs(hpStd - hpSmp) > Math.PI) * Math.PI;
			hp += (hp < 0) * 2 * Math.PI;
		}
		let Lpm50 = Math.pow(Lp - 50, 2);
		let T = 1 - .17 * Math.cos(hp - Math.PI / 6) + .24 * Math.cos(2 * hp) + .32 * Math.cos(3 * hp + Math.PI / 30) - .2 * Math.cos(4 * hp - 63 * Math.PI / 180);
		let Sl = 1 + .015 * Lpm50 / Math.sqrt(20 + Lpm50);
		let Sc = 1 + .045 * Cp;
		let Sh = 1 + .015 * Cp * T;
		let deltaTheta = 30 * Math.PI / 180 * Math.exp(-1 * Math.pow((180 / Math.PI * hp - 275) / 25, 2));
		let Rc = 2 * Math.sqrt(Math.pow(Cp, 7) / (Math.pow(Cp, 7) + Math.pow(25, 7)));
		let Rt = -1 * Math.sin(2 * deltaTheta) * Rc;
		return Math.sqrt(Math.pow(dL / (Kl * Sl), 2) + Math.pow(dC / (Kc * Sc), 2) + Math.pow(dH / (Kh * Sh), 2) + Rt * dC / (Kc * Sc) * dH / (Kh * Sh));
	};
};
// node_modules/culori/src/average.js
const averageAngle = (val) => {
	let sum = val.reduce((sum, val) => {
		if (val !== void 0) {
			let rad = val * Math.PI / 180;
			sum.sin += Math.sin(rad);
			sum.cos += Math.cos(rad);
		}
		return sum;
	}, {
		sin: 0,
		cos: 0
	});
	let angle = Math.atan2(sum.sin, sum.cos) * 180 / Math.PI;
	return angle < 0 ? 360 + angle : angle;
};
// node_modules/culori/src/lch/convertLabToLch.js
const convertLabToLch = ({ l, a, b, alpha }, mode = "lch") => {
	if (a === void 0) a = 0;
	if (b === void 0) b = 0;
	let c = Math.sqrt(a * a + b * b);
	let res = {
		mode,
		l,
		c
	};
	if (c) res.h = normalizeHue(Math.atan2(b, a) * 180 / Math.PI);
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lch/convertLchToLab.js
const convertLchToLab = ({ l, c, h, alpha }, mode = "lab") => {
	if (h === void 0) h = 0;
	let res = {
		mode,
		l,
		a: c ? c * Math.cos(h / 180 * Math.PI) : 0,
		b: c ? c * Math.sin(h / 180 * Math.PI) : 0
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/xyz65/constants.js
const k$2 = Math.pow(29, 3) / Math.pow(3, 3);
const e$3 = Math.pow(6, 3) / Math.pow(29, 3);
// node_modules/culori/src/constants.js
const D50 = {
	X: .3457 / .3585,
	Y: 1,
	Z: .2958 / .3585
};
const D65 = {
	X: .3127 / .329,
	Y: 1,
	Z: .3583 / .329
};
Math.pow(29, 3) / Math.pow(3, 3);
Math.pow(6, 3) / Math.pow(29, 3);
// node_modules/culori/src/lab65/convertLab65ToXyz65.js
let fn$1 = (v) => Math.pow(v, 3) > e$3 ? Math.pow(v, 3) : (116 * v - 16) / k$2;
const convertLab65ToXyz65 = ({ l, a, b, alpha }) => {
	if (l === void 0) l = 0;
	if (a === void 0) a = 0;
	if (b === void 0) b = 0;
	let fy = (l + 16) / 116;
	let fx = a / 500 + fy;
	let fz = fy - b / 200;
	let res = {
		mode: "xyz65",
		x: fn$1(fx) * D65.X,
		y: fn$1(fy) * D65.Y,
		z: fn$1(fz) * D65.Z
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lab65/convertLab65ToRgb.js
const convertLab65ToRgb = (lab) => convertXyz65ToRgb(convertLab65ToXyz65(lab));
// node_modules/culori/src/lab65/convertXyz65ToLab65.js
const f$2 = (value) => value > e$3 ? Math.cbrt(value) : (k$2 * value + 16) / 116;
const convertXyz65ToLab65 = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let f0 = f$2(x / D65.X);
	let f1 = f$2(y / D65.Y);
	let f2 = f$2(z / D65.Z);
	let res = {
		mode: "lab65",
		l: 116 * f1 - 16,
		a: 500 * (f0 - f1),
		b: 200 * (f1 - f2)
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lab65/convertRgbToLab65.js
const convertRgbToLab65 = (rgb) => {
	let res = convertXyz65ToLab65(convertRgbToXyz65(rgb));
	if (rgb.r === rgb.b && rgb.b === rgb.g) res.a = res.b = 0;
	return res;
};
// node_modules/culori/src/hsl/convertHslToRgb.js
function convertHslToRgb({ h, s, l, alpha }) {
	h = normalizeHue(h !== void 0 ? h : 0);
	if (s === void 0) s = 0;
	if (l === void 0) l = 0;
	let m1 = l + s * (l < .5 ? l : 1 - l);
	let m2 = m1 - (m1 - l) * 2 * Math.abs(h / 60 % 2 - 1);
	let res;
	switch (Math.floor(h / 60)) {
		case 0:
			res = {
				r: m1,
				g: m2,
				b: 2 * l - m1
			};
			break;
		case 1:
			res = {
				r: m2,
				g: m1,
				b: 2 * l - m1
			};
			break;
		case 2:
			res = {
				r: 2 * l - m1,
				g: m1,
				b: m2
			};
			break;
		case 3:
			res = {
				r: 2 * l - m1,
				g: m2,
				b: m1
			};
			break;
		case 4:
			res = {
				r: m2,
				g: 2 * l - m1,
				b: m1
			};
			break;
		case 5:
			res = {
				r: m1,
				g: 2 * l - m1,
				b: m2
			};
			break;
		default: res = {
			r: 2 * l - m1,
			g: 2 * l - m1,
			b: 2 * l - m1
		};
	}
	res.mode = "rgb";
	if (alpha !== void 0) res.alpha = alpha;
	return res;
}
// node_modules/culori/src/hsl/convertRgbToHsl.js
function convertRgbToHsl({ r, g, b, alpha }) {
	if (r === void 0) r = 0;
	if (g === void 0) g = 0;
	if (b === void 0) b = 0;
	let M = Math.max(r, g, b), m = Math.min(r, g, b);
	let res = {
		mode: "hsl",
		s: M === m ? 0 : (M - m) / (1 - Math.abs(M + m - 1)),
		l: .5 * (M + m)
	};
	if (M - m !== 0) res.h = (M === r ? (g - b) / (M - m) + (g < b) * 6 : M === g ? (b - r) / (M - m) + 2 : (r - g) / (M - m) + 4) * 60;
	if (alpha !== void 0) res.alpha = alpha;
	return res;
}
// node_modules/culori/src/util/hue.js
const hueToDeg = (val, unit) => {
	switch (unit) {
		case "deg": return +val;
		case "rad": return val / Math.PI * 180;
		case "grad": return val / 10 * 9;
		case "turn": return val * 360;
	}
};
// node_modules/culori/src/hsl/parseHslLegacy.js
const hsl_old = new RegExp(`^hsla?\\(\\s*${hue$1}${c}${per}${c}${per}\\s*(?:,\\s*${num_per}\\s*)?\\)$`);
const parseHslLegacy = (color) => {
	let match = color.match(hsl_old);
	if (!match) return;
	let res = { mode: "hsl" };
	if (match[3] !== void 0) res.h = +match[3];
	else if (match[1] !== void 0 && match[2] !== void 0) res.h = hueToDeg(match[1], match[2]);
	if (match[4] !== void 0) res.s = Math.min(Math.max(0, match[4] / 100), 1);
	if (match[5] !== void 0) res.l = Math.min(Math.max(0, match[5] / 100), 1);
	if (match[6] !== void 0) res.alpha = Math.max(0, Math.min(1, match[6] / 100));
	else if (match[7] !== void 0) res.alpha = Math.max(0, Math.min(1, +match[7]));
	return res;
};
// node_modules/culori/src/hsl/parseHsl.js
function parseHsl(color, parsed) {
	if (!parsed || parsed[0] !== "hsl" && parsed[0] !== "hsla") return;
	const res = { mode: "hsl" };
	const [, h, s, l, alpha] = parsed;
	if (h.type !== Tok.None) {
		if (h.type === Tok.Percentage) return;
		res.h = h.value;
	}
	if (s.type !== Tok.None) {
		if (s.type === Tok.Hue) return;
		res.s = s.value / 100;
	}
	if (l.type !== Tok.None) {
		if (l.type === Tok.Hue) return;
		res.l = l.value / 100;
	}
	if (alpha.type !== Tok.None) res.alpha = Math.min(1, Math.max(0, alpha.type === Tok.Number ? alpha.value : alpha.value / 100));
	return res;
}
// node_modules/culori/src/hsl/definition.js
const definition$12 = {
	mode: "hsl",
	toMode: { rgb: convertHslToRgb },
	fromMode: { rgb: convertRgbToHsl },
	channels: [
		"h",
		"s",
		"l",
		"alpha"
	],
	ranges: { h: [0, 360] },
	gamut: "rgb",
	parse: [parseHsl, parseHslLegacy],
	serialize: (c) => `hsl(${c.h !== void 0 ? c.h : "none"} ${c.s !== void 0 ? c.s * 100 + "%" : "none"} ${c.l !== void 0 ? c.l * 100 + "%" : "none"}${c.alpha < 1 ? ` / ${c.alpha}` : ""})`,
	interpolate: {
		h: {
			use: interpolatorLinear,
			fixup: fixupHueShorter
		},
		s: interpolatorLinear,
		l: interpolatorLinear,
		alpha: {
			use: interpolatorLinear,
			fixup: fixupAlpha
		}
	},
	difference: { h: differenceHueSaturation },
	average: { h: averageAngle }
};
// node_modules/culori/src/hsv/convertHsvToRgb.js
function convertHsvToRgb({ h, s, v, alpha }) {
	h = normalizeHue(h !== void 0 ? h : 0);
	if (s === void 0) s = 0;
	if (v === void 0) v = 0;
	let f = Math.abs(h / 60 % 2 - 1);
	let res;
	switch (Math.floor(h / 60)) {
		case 0:
			res = {
				r: v,
				g: v * (1 - s * f),
				b: v * (1 - s)
			};
			break;
		case 1:
			res = {
				r: v * (1 - s * f),
				g: v,
				b: v * (1 - s)
			};
			break;
		case 2:
			res = {
				r: v * (1 - s),
				g: v,
				b: v * (1 - s * f)
			};
			break;
		case 3:
			res = {
				r: v * (1 - s),
				g: v * (1 - s * f),
				b: v
			};
			break;
		case 4:
			res = {
				r: v * (1 - s * f),
				g: v * (1 - s),
				b: v
			};
			break;
		case 5:
			res = {
				r: v,
				g: v * (1 - s),
				b: v * (1 - s * f)
			};
			break;
		default: res = {
			r: v * (1 - s),
			g: v * (1 - s),
			b: v * (1 - s)
		};
	}
	res.mode = "rgb";
	if (alpha !== void 0) res.alpha = alpha;
	return res;
}
// node_modules/culori/src/hsv/convertRgbToHsv.js
function convertRgbToHsv({ r, g, b, alpha }) {
	if (r === void 0) r = 0;
	if (g === void 0) g = 0;
	if (b === void 0) b = 0;
	let M = Math.max(r, g, b), m = Math.min(r, g, b);
	let res = {
		mode: "hsv",
		s: M === 0 ? 0 : 1 - m / M,
		v: M
	};
	if (M - m !== 0) res.h = (M === r ? (g - b) / (M - m) + (g < b) * 6 : M === g ? (b - r) / (M - m) + 2 : (r - g) / (M - m) + 4) * 60;
	if (alpha !== void 0) res.alpha = alpha;
	return res;
}
// node_modules/culori/src/hwb/convertHwbToRgb.js
function convertHwbToRgb({ h, w, b, alpha }) {
	if (w === void 0) w = 0;
	if (b === void 0) b = 0;
	if (w + b > 1) {
		let s = w + b;
		w /= s;
		b /= s;
	}
	return convertHsvToRgb({
		h,
		s: b === 1 ? 1 : 1 - w / (1 - b),
		v: 1 - b,
		alpha
	});
}
// node_modules/culori/src/hwb/convertRgbToHwb.js
function convertRgbToHwb(rgba) {
	let hsv = convertRgbToHsv(rgba);
	if (hsv === void 0) return void 0;
	let s = hsv.s !== void 0 ? hsv.s : 0;
	let v = hsv.v !== void 0 ? hsv.v : 0;
	let res = {
		mode: "hwb",
		w: (1 - s) * v,
		b: 1 - v
	};
	if (hsv.h !== void 0) res.h = hsv.h;
	if (hsv.alpha !== void 0) res.alpha = hsv.alpha;
	return res;
}
// node_modules/culori/src/hwb/parseHwb.js
function ParseHwb(color, parsed) {
	if (!parsed || parsed[0] !== "hwb") return;
	const res = { mode: "hwb" };
	const [, h, w, b, alpha] = parsed;
	if (h.type !== Tok.None) {
		if (h.type === Tok.Percentage) return;
		res.h = h.value;
	}
	if (w.type !== Tok.None) {
		if (w.type === Tok.Hue) return;
		res.w = w.value / 100;
	}
	if (b.type !== Tok.None) {
		if (b.type === Tok.Hue) return;
		res.b = b.value / 100;
	}
	if (alpha.type !== Tok.None) res.alpha = Math.min(1, Math.max(0, alpha.type === Tok.Number ? alpha.value : alpha.value / 100));
	return res;
}
// node_modules/culori/src/hwb/definition.js
const definition$11 = {
	mode: "hwb",
	toMode: { rgb: convertHwbToRgb },
	fromMode: { rgb: convertRgbToHwb },
	channels: [
		"h",
		"w",
		"b",
		"alpha"
	],
	ranges: { h: [0, 360] },
	gamut: "rgb",
	parse: [ParseHwb],
	serialize: (c) => `hwb(${c.h !== void 0 ? c.h : "none"} ${c.w !== void 0 ? c.w * 100 + "%" : "none"} ${c.b !== void 0 ? c.b * 100 + "%" : "none"}${c.alpha < 1 ? ` / ${c.alpha}` : ""})`,
	interpolate: {
		h: {
			use: interpolatorLinear,
			fixup: fixupHueShorter
		},
		w: interpolatorLinear,
		b: interpolatorLinear,
		alpha: {
			use: interpolatorLinear,
			fixup: fixupAlpha
		}
	},
	difference: { h: differenceHueNaive },
	average: { h: averageAngle }
};
// node_modules/culori/src/xyz50/constants.js
const k = Math.pow(29, 3) / Math.pow(3, 3);
const e$1 = Math.pow(6, 3) / Math.pow(29, 3);
// node_modules/culori/src/lab/convertLabToXyz50.js
let fn = (v) => Math.pow(v, 3) > e$1 ? Math.pow(v, 3) : (116 * v - 16) / k;
const convertLabToXyz50 = ({ l, a, b, alpha }) => {
	if (l === void 0) l = 0;
	if (a === void 0) a = 0;
	if (b === void 0) b = 0;
	let fy = (l + 16) / 116;
	let fx = a / 500 + fy;
	let fz = fy - b / 200;
	let res = {
		mode: "xyz50",
		x: fn(fx) * D50.X,
		y: fn(fy) * D50.Y,
		z: fn(fz) * D50.Z
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/xyz50/convertXyz50ToRgb.js
const convertXyz50ToRgb = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = convertLrgbToRgb({
		r: x * 3.1341359569958707 - y * 1.6173863321612538 - .4906619460083532 * z,
		g: x * -.978795502912089 + y * 1.916254567259524 + .03344273116131949 * z,
		b: x * .07195537988411677 - y * .2289768264158322 + 1.405386058324125 * z
	});
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lab/convertLabToRgb.js
const convertLabToRgb = (lab) => convertXyz50ToRgb(convertLabToXyz50(lab));
// node_modules/culori/src/xyz50/convertRgbToXyz50.js
const convertRgbToXyz50 = (rgb) => {
	let { r, g, b, alpha } = convertRgbToLrgb(rgb);
	let res = {
		mode: "xyz50",
		x: .436065742824811 * r + .3851514688337912 * g + .14307845442264197 * b,
		y: .22249319175623702 * r + .7168870538238823 * g + .06061979053616537 * b,
		z: .013923904500943465 * r + .09708128566574634 * g + .7140993584005155 * b
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lab/convertXyz50ToLab.js
const f$1 = (value) => value > e$1 ? Math.cbrt(value) : (k * value + 16) / 116;
const convertXyz50ToLab = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let f0 = f$1(x / D50.X);
	let f1 = f$1(y / D50.Y);
	let f2 = f$1(z / D50.Z);
	let res = {
		mode: "lab",
		l: 116 * f1 - 16,
		a: 500 * (f0 - f1),
		b: 200 * (f1 - f2)
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lab/convertRgbToLab.js
const convertRgbToLab = (rgb) => {
	let res = convertXyz50ToLab(convertRgbToXyz50(rgb));
	if (rgb.r === rgb.b && rgb.b === rgb.g) res.a = res.b = 0;
	return res;
};
// node_modules/culori/src/lab/parseLab.js
function parseLab(color, parsed) {
	if (!parsed || parsed[0] !== "lab") return;
	const res = { mode: "lab" };
	const [, l, a, b, alpha] = parsed;
	if (l.type === Tok.Hue || a.type === Tok.Hue || b.type === Tok.Hue) return;
	if (l.type !== Tok.None) res.l = Math.min(Math.max(0, l.value), 100);
	if (a.type !== Tok.None) res.a = a.type === Tok.Number ? a.value : a.value * 125 / 100;
	if (b.type !== Tok.None) res.b = b.type === Tok.Number ? b.value : b.value * 125 / 100;
	if (alpha.type !== Tok.None) res.alpha = Math.min(1, Math.max(0, alpha.type === Tok.Number ? alpha.value : alpha.value / 100));
	return res;
}
// node_modules/culori/src/lab/definition.js
const definition$10 = {
	mode: "lab",
	toMode: {
		xyz50: convertLabToXyz50,
		rgb: convertLabToRgb
	},
	fromMode: {
		xyz50: convertXyz50ToLab,
		rgb: convertRgbToLab
	},
	channels: [
		"l",
		"a",
		"b",
		"alpha"
	],
	ranges: {
		l: [0, 100],
		a: [-125, 125],
		b: [-125, 125]
	},
	parse: [parseLab],
	serialize: (c) => `lab(${c.l !== void 0 ? c.l : "none"} ${c.a !== void 0 ? c.a : "none"} ${c.b !== void 0 ? c.b : "none"}${c.alpha < 1 ? ` / ${c.alpha}` : ""})`,
	interpolate: {
		l: interpolatorLinear,
		a: interpolatorLinear,
		b: interpolatorLinear,
		alpha: {
			use: interpolatorLinear,
			fixup: fixupAlpha
		}
	}
};
// node_modules/culori/src/lab65/definition.js
const definition$9 = {
	...definition$10,
	mode: "lab65",
	parse: ["--lab-d65"],
	serialize: "--lab-d65",
	toMode: {
		xyz65: convertLab65ToXyz65,
		rgb: convertLab65ToRgb
	},
	fromMode: {
		xyz65: convertXyz65ToLab65,
		rgb: convertRgbToLab65
	},
	ranges: {
		l: [0, 100],
		a: [-125, 125],
		b: [-125, 125]
	}
};
// node_modules/culori/src/lch/parseLch.js
function parseLch(color, parsed) {
	if (!parsed || parsed[0] !== "lch") return;
	const res = { mode: "lch" };
	const [, l, c, h, alpha] = parsed;
	if (l.type !== Tok.None) {
		if (l.type === Tok.Hue) return;
		res.l = Math.min(Math.max(0, l.value), 100);
	}
	if (c.type !== Tok.None) res.c = Math.max(0, c.type === Tok.Number ? c.value : c.value * 150 / 100);
	if (h.type !== Tok.None) {
		if (h.type === Tok.Percentage) return;
		res.h = h.value;
	}
	if (alpha.type !== Tok.None) res.alpha = Math.min(1, Math.max(0, alpha.type === Tok.Number ? alpha.value : alpha.value / 100));
	return res;
}
// node_modules/culori/src/lch/definition.js
const definition$8 = {
	mode: "lch",
	toMode: {
		lab: convertLchToLab,
		rgb: (c) => convertLabToRgb(convertLchToLab(c))
	},
	fromMode: {
		rgb: (c) => convertLabToLch(convertRgbToLab(c)),
		lab: convertLabToLch
	},
	channels: [
		"l",
		"c",
		"h",
		"alpha"
	],
	ranges: {
		l: [0, 100],
		c: [0, 150],
		h: [0, 360]
	},
	parse: [parseLch],
	serialize: (c) => `lch(${c.l !== void 0 ? c.l : "none"} ${c.c !== void 0 ? c.c : "none"} ${c.h !== void 0 ? c.h : "none"}${c.alpha < 1 ? ` / ${c.alpha}` : ""})`,
	interpolate: {
		h: {
			use: interpolatorLinear,
			fixup: fixupHueShorter
		},
		c: interpolatorLinear,
		l: interpolatorLinear,
		alpha: {
			use: interpolatorLinear,
			fixup: fixupAlpha
		}
	},
	difference: { h: differenceHueChroma },
	average: { h: averageAngle }
};
// node_modules/culori/src/lrgb/definition.js
const definition$7 = {
	...definition$14,
	mode: "lrgb",
	toMode: { rgb: convertLrgbToRgb },
	fromMode: { rgb: convertRgbToLrgb },
	parse: ["srgb-linear"],
	serialize: "srgb-linear"
};
// node_modules/culori/src/oklab/convertLrgbToOklab.js
const convertLrgbToOklab = ({ r, g, b, alpha }) => {
	if (r === void 0) r = 0;
	if (g === void 0) g = 0;
	if (b === void 0) b = 0;
	let L = Math.cbrt(.412221469470763 * r + .5363325372617348 * g + .0514459932675022 * b);
	let M = Math.cbrt(.2119034958178252 * r + .6806995506452344 * g + .1073969535369406 * b);
	let S = Math.cbrt(.0883024591900564 * r + .2817188391361215 * g + .6299787016738222 * b);
	let res = {
		mode: "oklab",
		l: .210454268309314 * L + .7936177747023054 * M - .0040720430116193 * S,
		a: 1.9779985324311684 * L - 2.42859224204858 * M + .450593709617411 * S,
		b: .0259040424655478 * L + .7827717124575296 * M - .8086757549230774 * S
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/oklab/convertRgbToOklab.js
const convertRgbToOklab = (rgb) => {
	let res = convertLrgbToOklab(convertRgbToLrgb(rgb));
	if (rgb.r === rgb.b && rgb.b === rgb.g) res.a = res.b = 0;
	return res;
};
// node_modules/culori/src/oklab/convertOklabToLrgb.js
const convertOklabToLrgb = ({ l, a, b, alpha }) => {
	if (l === void 0) l = 0;
	if (a === void 0) a = 0;
	if (b === void 0) b = 0;
	let L = Math.pow(l + .3963377773761749 * a + .2158037573099136 * b, 3);
	let M = Math.pow(l - .1055613458156586 * a - .0638541728258133 * b, 3);
	let S = Math.pow(l - .0894841775298119 * a - 1.2914855480194092 * b, 3);
	let res = {
		mode: "lrgb",
		r: 4.076741636075957 * L - 3.3077115392580616 * M + .2309699031821044 * S,
		g: -1.2684379732850317 * L + 2.6097573492876887 * M - .3413193760026573 * S,
		b: -.0041960761386756 * L - .7034186179359362 * M + 1.7076146940746117 * S
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/oklab/convertOklabToRgb.js
const convertOklabToRgb = (c) => convertLrgbToRgb(convertOklabToLrgb(c));
// node_modules/culori/src/oklab/parseOklab.js
function parseOklab(color, parsed) {
	if (!parsed || parsed[0] !== "oklab") return;
	const res = { mode: "oklab" };
	const [, l, a, b, alpha] = parsed;
	if (l.type === Tok.Hue || a.type === Tok.Hue || b.type === Tok.Hue) return;
	if (l.type !== Tok.None) res.l = Math.min(Math.max(0, l.type === Tok.Number ? l.value : l.value / 100), 1);
	if (a.type !== Tok.None) res.a = a.type === Tok.Number ? a.value : a.value * .4 / 100;
	if (b.type !== Tok.None) res.b = b.type === Tok.Number ? b.value : b.value * .4 / 100;
	if (alpha.type !== Tok.None) res.alpha = Math.min(1, Math.max(0, alpha.type === Tok.Number ? alpha.value : alpha.value / 100));
	return res;
}
// node_modules/culori/src/oklab/definition.js
const definition$6 = {
	...definition$10,
	mode: "oklab",
	toMode: {
		lrgb: convertOklabToLrgb,
		rgb: convertOklabToRgb
	},
	fromMode: {
		lrgb: convertLrgbToOklab,
		rgb: convertRgbToOklab
	},
	ranges: {
		l: [0, 1],
		a: [-.4, .4],
		b: [-.4, .4]
	},
	parse: [parseOklab],
	serialize: (c) => `oklab(${c.l !== void 0 ? c.l : "none"} ${c.a !== void 0 ? c.a : "none"} ${c.b !== void 0 ? c.b : "none"}${c.alpha < 1 ? ` / ${c.alpha}` : ""})`
};
// node_modules/culori/src/oklch/parseOklch.js
function parseOklch(color, parsed) {
	if (!parsed || parsed[0] !== "oklch") return;
	const res = { mode: "oklch" };
	const [, l, c, h, alpha] = parsed;
	if (l.type !== Tok.None) {
		if (l.type === Tok.Hue) return;
		res.l = Math.min(Math.max(0, l.type === Tok.Number ? l.value : l.value / 100), 1);
	}
	if (c.type !== Tok.None) res.c = Math.max(0, c.type === Tok.Number ? c.value : c.value * .4 / 100);
	if (h.type !== Tok.None) {
		if (h.type === Tok.Percentage) return;
		res.h = h.value;
	}
	if (alpha.type !== Tok.None) res.alpha = Math.min(1, Math.max(0, alpha.type === Tok.Number ? alpha.value : alpha.value / 100));
	return res;
}
// node_modules/culori/src/oklch/definition.js
const definition$5 = {
	...definition$8,
	mode: "oklch",
	toMode: {
		oklab: (c) => convertLchToLab(c, "oklab"),
		rgb: (c) => convertOklabToRgb(convertLchToLab(c, "oklab"))
	},
	fromMode: {
		rgb: (c) => convertLabToLch(convertRgbToOklab(c), "oklch"),
		oklab: (c) => convertLabToLch(c, "oklch")
	},
	parse: [parseOklch],
	serialize: (c) => `oklch(${c.l !== void 0 ? c.l : "none"} ${c.c !== void 0 ? c.c : "none"} ${c.h !== void 0 ? c.h : "none"}${c.alpha < 1 ? ` / ${c.alpha}` : ""})`,
	ranges: {
		l: [0, 1],
		c: [0, .4],
		h: [0, 360]
	}
};
// node_modules/culori/src/p3/convertP3ToXyz65.js
const convertP3ToXyz65 = (rgb) => {
	let { r, g, b, alpha } = convertRgbToLrgb(rgb);
	let res = {
		mode: "xyz65",
		x: .486570948648216 * r + .265667693169093 * g + .1982172852343625 * b,
		y: .2289745640697487 * r + .6917385218365062 * g + .079286914093745 * b,
		z: 0 * r + .0451133818589026 * g + 1.043944368900976 * b
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/p3/convertXyz65ToP3.js
const convertXyz65ToP3 = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = convertLrgbToRgb({
		r: x * 2.4934969119414263 - y * .9313836179191242 - .402710784450717 * z,
		g: x * -.8294889695615749 + y * 1.7626640603183465 + .0236246858419436 * z,
		b: x * .0358458302437845 - y * .0761723892680418 + .9568845240076871 * z
	}, "p3");
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/p3/definition.js
const definition$4 = {
	...definition$14,
	mode: "p3",
	parse: ["display-p3"],
	serialize: "display-p3",
	fromMode: {
		rgb: (color) => convertXyz65ToP3(convertRgbToXyz65(color)),
		xyz65: convertXyz65ToP3
	},
	toMode: {
		rgb: (color) => convertXyz65ToRgb(convertP3ToXyz65(color)),
		xyz65: convertP3ToXyz65
	}
};
// node_modules/culori/src/prophoto/convertXyz50ToProphoto.js
const gamma$1 = (v) => {
	let abs = Math.abs(v);
	if (abs >= 1 / 512) return Math.sign(v) * Math.pow(abs, 1 / 1.8);
	return 16 * v;
};
const convertXyz50ToProphoto = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = {
		mode: "prophoto",
		r: gamma$1(x * 1.3457868816471585 - y * .2555720873797946 - .0511018649755453 * z),
		g: gamma$1(x * -.5446307051249019 + y * 1.5082477428451466 + .0205274474364214 * z),
		b: gamma$1(x * 0 + y * 0 + 1.2119675456389452 * z)
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/prophoto/convertProphotoToXyz50.js
const linearize$1 = (v = 0) => {
	let abs = Math.abs(v);
	if (abs >= .03125) return Math.sign(v) * Math.pow(abs, 1.8);
	return v / 16;
};
const convertProphotoToXyz50 = (prophoto) => {
	let r = linearize$1(prophoto.r);
	let g = linearize$1(prophoto.g);
	let b = linearize$1(prophoto.b);
	let res = {
		mode: "xyz50",
		x: .7977666449006423 * r + .1351812974005331 * g + .0313477341283922 * b,
		y: .2880748288194013 * r + .7118352342418731 * g + 899369387256e-16 * b,
		z: 0 * r + 0 * g + .8251046025104602 * b
	};
	if (prophoto.alpha !== void 0) res.alpha = prophoto.alpha;
	return res;
};
// node_modules/culori/src/prophoto/definition.js
const definition$3 = {
	...definition$14,
	mode: "prophoto",
	parse: ["prophoto-rgb"],
	serialize: "prophoto-rgb",
	fromMode: {
		xyz50: convertXyz50ToProphoto,
		rgb: (color) => convertXyz50ToProphoto(convertRgbToXyz50(color))
	},
	toMode: {
		xyz50: convertProphotoToXyz50,
		rgb: (color) => convertXyz50ToRgb(convertProphotoToXyz50(color))
	}
};
// node_modules/culori/src/rec2020/convertXyz65ToRec2020.js
const α$1 = 1.09929682680944;
const β$1 = .018053968510807;
const gamma = (v) => {
	const abs = Math.abs(v);
	if (abs > β$1) return (Math.sign(v) || 1) * (α$1 * Math.pow(abs, .45) - .09929682680944008);
	return 4.5 * v;
};
const convertXyz65ToRec2020 = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = {
		mode: "rec2020",
		r: gamma(x * 1.7166511879712683 - y * .3556707837763925 - .2533662813736599 * z),
		g: gamma(x * -.6666843518324893 + y * 1.6164812366349395 + .0157685458139111 * z),
		b: gamma(x * .0176398574453108 - y * .0427706132578085 + .9421031212354739 * z)
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/rec2020/convertRec2020ToXyz65.js
const α = 1.09929682680944;
const β = .018053968510807;
const linearize = (v = 0) => {
	let abs = Math.abs(v);
	if (abs < β * 4.5) return v / 4.5;
	return (Math.sign(v) || 1) * Math.pow((abs + α - 1) / α, 1 / .45);
};
const convertRec2020ToXyz65 = (rec2020) => {
	let r = linearize(rec2020.r);
	let g = linearize(rec2020.g);
	let b = linearize(rec2020.b);
	let res = {
		mode: "xyz65",
		x: .6369580483012911 * r + .1446169035862083 * g + .1688809751641721 * b,
		y: .262700212011267 * r + .6779980715188708 * g + .059301716469862 * b,
		z: 0 * r + .0280726930490874 * g + 1.0609850577107909 * b
	};
	if (rec2020.alpha !== void 0) res.alpha = rec2020.alpha;
	return res;
};
// node_modules/culori/src/rec2020/definition.js
const definition$2 = {
	...definition$14,
	mode: "rec2020",
	fromMode: {
		xyz65: convertXyz65ToRec2020,
		rgb: (color) => convertXyz65ToRec2020(convertRgbToXyz65(color))
	},
	toMode: {
		xyz65: convertRec2020ToXyz65,
		rgb: (color) => convertXyz65ToRgb(convertRec2020ToXyz65(color))
	},
	parse: ["rec2020"],
	serialize: "rec2020"
};
// node_modules/culori/src/xyz50/definition.js
const definition$1 = {
	mode: "xyz50",
	parse: ["xyz-d50"],
	serialize: "xyz-d50",
	toMode: {
		rgb: convertXyz50ToRgb,
		lab: convertXyz50ToLab
	},
	fromMode: {
		rgb: convertRgbToXyz50,
		lab: convertLabToXyz50
	},
	channels: [
		"x",
		"y",
		"z",
		"alpha"
	],
	ranges: {
		x: [0, .964],
		y: [0, .999],
		z: [0, .825]
	},
	interpolate: {
		x: interpolatorLinear,
		y: interpolatorLinear,
		z: interpolatorLinear,
		alpha: {
			use: interpolatorLinear,
			fixup: fixupAlpha
		}
	}
};
// node_modules/culori/src/xyz65/convertXyz65ToXyz50.js
const convertXyz65ToXyz50 = (xyz65) => {
	let { x, y, z, alpha } = xyz65;
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = {
		mode: "xyz50",
		x: 1.0479298208405488 * x + .0229467933410191 * y - .0501922295431356 * z,
		y: .0296278156881593 * x + .990434484573249 * y - .0170738250293851 * z,
		z: -.0092430581525912 * x + .0150551448965779 * y + .7518742899580008 * z
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/xyz65/convertXyz50ToXyz65.js
const convertXyz50ToXyz65 = (xyz50) => {
	let { x, y, z, alpha } = xyz50;
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = {
		mode: "xyz65",
		x: .9554734527042182 * x - .0230985368742614 * y + .0632593086610217 * z,
		y: -.0283697069632081 * x + 1.0099954580058226 * y + .021041398966943 * z,
		z: .0123140016883199 * x - .0205076964334779 * y + 1.3303659366080753 * z
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/xyz65/definition.js
const definition = {
	mode: "xyz65",
	toMode: {
		rgb: convertXyz65ToRgb,
		xyz50: convertXyz65ToXyz50
	},
	fromMode: {
		rgb: convertRgbToXyz65,
		xyz50: convertXyz50ToXyz65
	},
	ranges: {
		x: [0, .95],
		y: [0, 1],
		z: [0, 1.088]
	},
	channels: [
		"x",
		"y",
		"z",
		"alpha"
	],
	parse: ["xyz", "xyz-d65"],
	serialize: "xyz-d65",
	interpolate: {
		x: interpolatorLinear,
		y: interpolatorLinear,
		z: interpolatorLinear,
		alpha: {
			use: interpolatorLinear,
			fixup: fixupAlpha
		}
	}
};
const clamp = (value) => Math.max(0, Math.min(1, value || 0));
const fixup = (value) => Math.round(clamp(value) * 255);
const rgb = converter("rgb");
const serializeHex = (color) => {
	if (color === void 0) return;
	let r = fixup(color.r);
	let g = fixup(color.g);
	let b = fixup(color.b);
	return "#" + (1 << 24 | r << 16 | g << 8 | b).toString(16).slice(1);
};
const serializeHex8 = (color) => {
	if (color === void 0) return;
	let a = fixup(color.alpha !== void 0 ? color.alpha : 1);
	return serializeHex(color) + (256 | a).toString(16).slice(1);
};
const formatHex = (c) => serializeHex(rgb(c));
const formatHex8 = (c) => serializeHex8(rgb(c));
// node_modules/resolve.exports/dist/index.mjs
var import_picomatch = require_rolldown_runtime.__toESM(require_sarif.require_picomatch(), 1);
var import_lib = require_rolldown_runtime.__toESM(require_grammars.require_lib(), 1);
function e(e, n, r) {
	throw new Error(r ? `No known conditions for "${n}" specifier in "${e}" package` : `Missing "${n}" specifier in "${e}" package`);
}
function n(n, i, o, f) {
	let s, u, l = r(n, o), c = function(e) {
		let n = new Set(["default", ...e.conditions || []]);
		return e.unsafe || n.add(e.require ? "require" : "import"), e.unsafe || n.add(e.browser ? "browser" : "node"), n;
	}(f || {}), a = i[l];
	if (void 0 === a) {
		let e, n, r, t;
		for (t in i) n && t.length < n.length || ("/" === t[t.length - 1] && l.startsWith(t) ? (u = l.substring(t.length), n = t) : t.length > 1 && (r = t.indexOf("*", 1), ~r && (e = RegExp("^" + t.substring(0, r) + "(.*)" + t.substring(1 + r) + "$").exec(l), e && e[1] && (u = e[1], n = t))));
		a = i[n];
	}
	return a || e(n, l), s = t(a, c), s || e(n, l, 1), u && function(e, n) {
		let r, t = 0, i = e.length, o = /[*]/g, f = /[/]$/;
		for (; t < i; t++) e[t] = o.test(r = e[t]) ? r.replace(o, (() => n)) : f.test(r) ? r + n : r;
	}(s, u), s;
}
function r(e, n, r) {
	if (e === n || "." === n) return ".";
	let t = e + "/", i = t.length, o = n.slice(0, i) === t, f = o ? n.slice(i) : n;
	return "#" === f[0] ? f : o || !r ? "./" === f.slice(0, 2) ? f : "./" + f : f;
}
function t(e, n, r) {
	if (e) {
		if ("string" == typeof e) return r && r.add(e), [e];
		let i, o;
		if (Array.isArray(e)) {
			for (o = r || new Set(), i = 0; i < e.length; i++) t(e[i], n, o);
			if (!r && o.size) return [...o];
		} else for (i in e) if (n.has(i)) return t(e[i], n, r);
	}
}
function o(e, r, t) {
	let i, o = e.exports;
	if (o) {
		if ("string" == typeof o) o = { ".": o };
		else for (i in o) {
			"." !== i[0] && (o = { ".": o });
			break;
		}
		return n(e.name, o, r || ".", t);
	}
}
function f(e, r, t) {
	if (e.imports) return n(e.name, e.imports, r, t);
}
// src/project/manifests.ts
function parseJson(text) {
	const json = require_sarif.parse(text ?? "{}", [], { allowTrailingComma: true });
	return require_assets.isRecord(json) ? json : {};
}
function packageFrom(folder, manifest) {
	const entries = [
		"dependencies",
		"devDependencies",
		"peerDependencies",
		"optionalDependencies"
	].map((key) => manifest[key]).filter(require_assets.isRecord).flatMap((list) => Object.entries(list));
	return {
		folder,
		name: typeof manifest.name === "string" ? manifest.name : void 0,
		manifest,
		dependencies: new Map(entries.map(([key, range]) => [key, String(range)]))
	};
}
var Manifests = class {
	#files;
	constructor(files) {
		this.#files = files;
	}
	json = require_assets.memoize((path) => parseJson(this.#files.snapshot.text(path)));
	byFolder = require_assets.once(() => {
		const packages = new Map([["", packageFrom("", {})]]);
		for (const path of this.#files.named("package.json")) {
			const found = packageFrom(require_assets.folderOf(path), this.json(path));
			if ((found.name !== void 0 || found.dependencies.size > 0 || found.folder === "") && !/(?:^|\/)(?:node_modules|bower_components|vendor)\//.test(path)) packages.set(found.folder, found);
		}
		return packages;
	});
	byName = require_assets.once(() => new Map([...this.byFolder().values()].flatMap((found) => found.name ? [[found.name, found]] : [])));
	around = require_assets.memoize((path) => require_assets.foldersAbove(path).flatMap((folder) => this.byFolder().get(folder) ?? []));
	of = require_assets.memoize((path) => this.around(path)[0]);
};
// src/project/resolver.ts
const STYLE_EXTENSIONS = [
	".scss",
	".sass",
	".css",
	".less",
	".styl"
];
const SCRIPT_EXTENSIONS = [
	".ts",
	".tsx",
	".js",
	".jsx",
	".mjs",
	".vue"
];
const CONDITIONS = {
	conditions: [
		"style",
		"sass",
		"source"
	],
	browser: true
};
function spellingsOf(path, from) {
	const partial = require_assets.join(require_assets.folderOf(path), `_${require_assets.nameOf(path)}`);
	const extensions = /\.(?:p?css|s[ac]ss|less)$/i.test(from) ? [...STYLE_EXTENSIONS].sort((a, b) => +from.endsWith(b) - +from.endsWith(a)) : [...SCRIPT_EXTENSIONS, ...STYLE_EXTENSIONS];
	return [
		path,
		partial,
		...[
			path,
			partial,
			`${path}/index`,
			`${path}/_index`
		].flatMap((stem) => extensions.map((extension) => stem + extension)),
		path.replace(/\.js$/, ".ts")
	];
}
function packageNameOf(specifier) {
	return /^~?((?:@[^/]+\/)?[^/]+)/.exec(specifier.replace(/^.*node_modules\/|^pkg:/, ""))?.[1] ?? "";
}
var Resolver = class {
	#files;
	#manifests;
	#readInstalled;
	#known = new Map();
	constructor(files, manifests, readInstalled) {
		this.#files = files;
		this.#manifests = manifests;
		this.#readInstalled = require_assets.memoize(readInstalled);
	}
	resolve(specifier, from) {
		const key = `${from}\0${specifier}`;
		let target = this.#known.get(key);
		if (!target) this.#known.set(key, target = this.#resolve(specifier, from));
		return target;
	}
	file(specifier, from) {
		const target = this.resolve(specifier, from);
		return target.kind === "file" || target.kind === "guess" ? target.path : void 0;
	}
	isDependency(name, from) {
		const manifests = this.#manifests;
		return manifests.around(from).some((owner) => owner.dependencies.has(name)) && !manifests.byName().has(name);
	}
	readInstalled(path) {
		return this.#readInstalled(path);
	}
	#resolve(written, from) {
		if (/^(?:https?:)?\/\//i.test(written)) return { kind: "url" };
		if (/^(?:sass|node|data|virtual):/.test(written)) return { kind: "built-in" };
		const specifier = written.replace(/(?<=.)[?#].*/, "").replace(/^.*!/, "").replace(/%20/g, " ");
		const isRelative = /^\.\.?(?:\/|$)/.test(specifier);
		const isScript = this.#files.family(from) === "code";
		const paths = [...isRelative || !isScript ? [require_assets.join(require_assets.folderOf(from), specifier)] : [], ...isRelative ? [] : this.#aliased(specifier, from)];
		for (const path of paths.flatMap((candidate) => spellingsOf(candidate, from))) {
			if (this.#files.has(path)) return {
				kind: "file",
				path
			};
			if (path.includes("node_modules/") && this.#readInstalled(path) !== void 0) return {
				kind: "installed",
				path
			};
		}
		const name = packageNameOf(specifier);
		const installed = !isRelative || specifier.includes("node_modules/") ? this.#installed(name, specifier.slice(specifier.indexOf(name) + name.length), from) : void 0;
		if (installed) return {
			kind: "installed",
			path: installed
		};
		if (specifier.includes("node_modules/") || this.isDependency(name, from)) return {
			kind: "package",
			name
		};
		const guess = isRelative && isScript ? void 0 : this.#guess(specifier, from);
		if (guess) return {
			kind: "guess",
			path: guess
		};
		return /^~?(?:@\w|[a-z])/.test(specifier) && isScript ? {
			kind: "package",
			name
		} : { kind: "unknown" };
	}
	#aliased(specifier, from) {
		const paths = [];
		const config = require_assets.foldersAbove(from).flatMap((folder) => ["tsconfig.json", "jsconfig.json"].map((name) => require_assets.join(folder, name))).find((path) => this.#files.has(path));
		const { baseUrl, aliases } = config ? this.#compilerPaths(config) : {
			baseUrl: void 0,
			aliases: []
		};
		for (const [alias, targets] of aliases) {
			const [before = "", after] = alias.split("*");
			if (after === void 0 ? specifier !== alias : !specifier.startsWith(before) || !specifier.endsWith(after)) continue;
			const middle = specifier.slice(before.length, specifier.length - (after?.length ?? 0));
			paths.push(...targets.map((target) => target.replace("*", () => middle)));
		}
		if (baseUrl !== void 0) paths.push(require_assets.join(baseUrl, specifier));
		const owner = this.#manifests.of(from);
		if (specifier.startsWith("#")) paths.push(...attempt(() => f(owner.manifest, specifier, CONDITIONS)).map((path) => require_assets.join(owner.folder, path)));
		const name = packageNameOf(specifier);
		const sibling = this.#manifests.byName().get(name);
		if (sibling) paths.push(...entriesOf$1(sibling.manifest, specifier.slice(specifier.indexOf(name) + name.length)).map((path) => require_assets.join(sibling.folder, path)));
		return paths;
	}
	#compilerPaths = require_assets.memoize((config) => {
		let baseUrl;
		let found;
		const queue = [config];
		for (const path of queue) {
			const { compilerOptions: options, extends: bases, references } = this.#manifests.json(path);
			if (require_assets.isRecord(options) && typeof options.baseUrl === "string") baseUrl ??= require_assets.join(require_assets.folderOf(path), options.baseUrl);
			if (require_assets.isRecord(options) && require_assets.isRecord(options.paths)) found ??= {
				paths: options.paths,
				folder: require_assets.folderOf(path)
			};
			const referenced = Array.isArray(references) ? references.filter(require_assets.isRecord).map((reference) => reference.path) : [];
			for (const base of [...[bases].flat().reverse(), ...referenced]) {
				const next = [require_assets.join(require_assets.folderOf(path), String(base)), require_assets.join(require_assets.folderOf(path), `${base}.json`)].find((file) => this.#files.has(file));
				if (next && !queue.includes(next) && queue.length < require_assets.LIMITS.importDepth) queue.push(next);
			}
		}
		const aliases = Object.entries(found?.paths ?? {}).map(([alias, targets]) => [alias, [targets].flat().map((target) => require_assets.join(baseUrl ?? found.folder, String(target)))]).sort(([a], [b]) => b.length - a.length);
		return {
			baseUrl,
			aliases
		};
	});
	#installed(name, subpath, from) {
		for (const folder of require_assets.foldersAbove(from)) {
			const home = require_assets.join(folder, "node_modules", name);
			const manifest = this.#readInstalled(`${home}/package.json`);
			if (manifest === void 0) continue;
			return entriesOf$1(parseJson(manifest), subpath).flatMap((entry) => spellingsOf(require_assets.join(home, entry), from)).find((path) => this.#readInstalled(path) !== void 0);
		}
	}
	#guess(specifier, from) {
		const matches = spellingsOf(specifier.replace(/^(?:.*\uFFFC\/?|\.{0,2}\/|[~@$#][\w-]*\/|~)+/, ""), from).flatMap((path) => this.#files.named(require_assets.nameOf(path)).filter((file) => `/${file}`.endsWith(`/${path}`)));
		const nearestFolder = require_assets.foldersAbove(from).find((folder) => matches.some((file) => file.startsWith(folder)));
		return matches.find((file) => file !== from && file.startsWith(nearestFolder ?? ""));
	}
};
function entriesOf$1(manifest, subpath) {
	const fields = subpath ? [`.${subpath}`] : [
		manifest.style,
		manifest.sass,
		manifest.main,
		"index"
	];
	return [...attempt(() => o(manifest, `.${subpath}`, CONDITIONS)), ...fields.filter((field) => typeof field === "string")];
}
function attempt(resolve) {
	try {
		return resolve() ?? [];
	} catch {
		return [];
	}
}
// src/pages/dependencies.ts
const OTHER_MANIFESTS = /^(?:Gemfile|.*\.gemspec|requirements.*\.(?:txt|in)|pyproject\.toml|Pipfile|setup\.(?:py|cfg)|composer\.json|mix\.exs|go\.mod|Cargo\.toml|.*\.csproj|libman\.json|bower\.json|importmap\.rb|pom\.xml|build\.gradle(?:\.kts)?|mkdocs\.yml|_config\.yml|conf\.py|(?:hugo|book)\.(?:toml|ya?ml))$/;
const STYLESHEET = /\.(?:css|s[ac]ss|less)(?:\?|$)|\/(?:css|styles?)(?:\/[\w-]+)?$/i;
const MAY_QUOTE_STYLESHEET = /\.(?:css|s[ac]ss|less)[?"']|\/(?:css|styles?)[/?"']/;
const QUOTED_STYLESHEET = /(?<=["'])(?:[^"'\s]{1,200}\.(?:css|s[ac]ss|less)|[@\w][^"'\s]{0,200}\/(?:css|styles?)(?:\/[\w-]+)?)(?=[?"'])/g;
const GENERIC = /^(?:js|ui|css|core|web|app|dom|lib|plugin|react|vue|svelte|ng|ngx|angular|jquery|ember|types?|utils?|style|styles|icons?|core|kit|cli|loader|next|node)$/;
function outwardReferences({ files, resolver, roles, manifests }) {
	const words = [
		"import",
		"use",
		"forward",
		"stylesheet",
		"script",
		"require",
		"styles"
	];
	const workspaces = ["angular.json", "project.json"].flatMap((name) => files.named(name));
	return require_assets.unique([...words.flatMap((word) => files.withWord(word)), ...workspaces]).sort().flatMap((file) => {
		const family = files.family(file);
		const text = files.rawText(file);
		const outside = family === "style" || !MAY_QUOTE_STYLESHEET.test(text) ? [] : (text.match(QUOTED_STYLESHEET) ?? []).filter((path) => !resolver.file(path, file));
		if (family === "style" ? !/@(?:import|use|forward)/.test(text) : outside.length === 0 && !/<link\b|<script[^>]*\ssrc|@import\b|@use\b/i.test(text)) return [];
		if (roles.of(file) !== "source" && !(roles.of(file) === "foreign" && family === "style")) return [];
		const listed = outside.filter((path) => /^https?:|node_modules\//.test(path) || /config\.\w+$/.test(file) && manifests.around(file).some((owner) => owner.dependencies.has(packageNameOf(path))));
		return [...files.facts(file).imports.filter(({ kind, specifier }) => kind !== "base-class" && (kind !== "script" || family === "markup" || STYLESHEET.test(specifier) || specifier.includes("//"))), ...listed.map((specifier) => ({
			specifier,
			kind: "link",
			start: 0,
			end: 0
		}))].map((found) => ({
			...found,
			file
		}));
	});
}
const ABOUT_STYLES = /css|styl|theme|design|token|font|icon|skin|reset|utilit|\b(?:ui|kit|base|core)\b/i;
const SCRIPT_EFFECT = /polyfill|shim|locale|lang|core-js|zone\.js|register|auto|config|global|plugin|addon|mode|extension|test|jest|vitest|electron|firebase|rxjs|server-only|\/(?:dist|lib|src|es|esm|js|components?)\//i;
function mayBeStylesheet({ path, how }) {
	return how === "side-effect" && path !== packageNameOf(path) && !/\.\w+$/.test(path) && ABOUT_STYLES.test(path) && !SCRIPT_EFFECT.test(path);
}
function otherDependencies({ files }) {
	const words = files.paths.filter((path) => OTHER_MANIFESTS.test(require_assets.nameOf(path))).flatMap((path) => [require_assets.nameOf(path), ...files.snapshot.text(path)?.replace(/^\s*#.*/gm, "").match(/[A-Za-z][\w-]*/g) ?? []]);
	return require_assets.unique([...words, ...files.named("functions.php").length > 0 ? ["wordpress"] : []]);
}
const DECLARATIONS = [
	[/^Gemfile$/, /^\s*gem\s+["']([\w.-]+)/gm],
	[/^requirements.*\.(?:txt|in)$/, /^([A-Za-z][\w.-]*)/gm],
	[/^(?:pyproject\.toml|setup\.py)$/, /[[,]\s*["']([A-Za-z][\w.-]*)\s*[<>=~![;"']/g],
	[/^(?:Cargo\.toml|Pipfile|pyproject\.toml)$/, /(?<=(?:dependencies|packages)\]\r?\n(?:[^[\n].*\r?\n|\r?\n){0,200})([\w-]+)\s*[=.]/g],
	[/^go\.mod$/, /^(?:require)?\s+([\w.-]+\/\S+) v/gm],
	[/^composer\.json$/, /"([\w.-]+\/[\w.-]+)"\s*:/g],
	[/^mix\.exs$/, /\{:(\w+),/g],
	[/\.[cf]sproj$/, /PackageReference\s+Include="([^"]+)/g],
	[/^pom\.xml$/, /<dependency>[^]*?<artifactId>([^<]+)/g],
	[/^build\.gradle/, /["'][\w.-]+:([\w.-]+)[:"']/g]
];
function declaredDependenciesIn(files, file) {
	return DECLARATIONS.filter(([manifest]) => manifest.test(require_assets.nameOf(file))).flatMap(([, dependency]) => [...files.rawText(file).matchAll(dependency)].map(([, name]) => name));
}
function partsOfAddress(address) {
	const segments = address.replace(/^~/, "").split(/[/?=&]/);
	const scoped = address.match(/@[\w-]+\/[\w-]+/g) ?? [];
	return require_assets.unique([...scoped, ...segments.flatMap((segment) => [segment, segment.replace(/(?:[@-]v?\d.*|(?:\.(?:min|bundle|umd))*\.\w+)$/, "")])]);
}
function prefixesOf(dependencies) {
	const prefixes = new Map();
	for (const dependency of dependencies) {
		if (/^@types\/|eslint|stylelint|babel|webpack|postcss|prettier|loader$|[\uFFFC:]|\.css$/.test(dependency)) continue;
		for (const part of dependency.toLowerCase().replace(/^@/, "").split("/")) {
			const words = part.split(/[-._]/);
			const own = words.filter((word) => !GENERIC.test(word)).join("");
			if (own.length >= 4) prefixes.set(words.join("").replace(/js$/, ""), dependency);
			if (own.length >= 8) prefixes.set(own, dependency);
		}
	}
	return prefixes;
}
// src/catalog/libraries/one-of.ts
function oneOf(list) {
	const source = list.trim().replaceAll(".", "\\.").replaceAll("*", ".*").replaceAll("#", "\\d+").replace(/\((?!\?)/g, "(?:").replace(/\s+/g, "|");
	return new RegExp(`^(?:${source})$`);
}
// src/catalog/libraries/bootstrap.ts
const SIZE = "(xs|sm|md|lg|xl|xxl)";
const AT = `(-${SIZE})?`;
const TONE$1 = "(default|primary|secondary|success|danger|warning|info|light|dark)";
const SIDE = "(top|bottom|left|right|start|end)";
const GRID = `container(-fluid|-${SIZE})? row row-cols${AT}-(#|auto) (row-)?no-gutters col${AT}(-#|-auto)?
  col-${SIZE}-(offset|pull|push)-# offset${AT}-# g[xy]?${AT}-#`;
const FORMS = `btn btn-(outline-)?${TONE$1} btn-(${SIZE}|block|check|close|close-white|link|toolbar)
  btn-group(-${SIZE}|-justified|-toggle|-vertical)? form-check(-inline|-input|-label|-reverse)?
  form-control(-${SIZE}|-color|-feedback|-file|-plaintext|-range|-static)? form-(group|select)${AT}
  form-(floating|horizontal|inline|label|range|row|switch|text) col-form-label${AT} control-label help-block
  input-group(-${SIZE}|-addon|-append|-btn|-prepend|-text)? input-(sm|lg) (checkbox|radio)(-inline)?
  custom-(checkbox|radio|range|switch|select${AT}) custom-(control|file)(-inline|-input|-label)? was-validated
  is-(in)?valid (in)?valid-(feedback|tooltip) has-(error|success|warning|feedback|validation)
  alert(-${TONE$1}|-dismiss[ai]ble|-heading|-link)?`;
const COMPONENTS$1 = `accordion(-body|-button|-collapse|-flush|-header|-item)? active disabled badge(-${TONE$1}|-pill)?
  breadcrumb(-item)? card card-(body|columns|deck|footer|group|link|subtitle|text|title) caret close fade
  card-header(-pills|-tabs)? card-img(-bottom|-overlay|-top)? carousel(-caption|-dark|-fade|-indicators|-inner)?
  carousel-item carousel-control(-(next|prev)(-icon)?)? slide collapse-horizontal drop(down|up)(-center)?
  drop(start|end|left|right) dropdown-(divider|header|item|item-text|toggle|toggle-split)
  dropdown-menu(-dark|${AT}-${SIDE})? figure(-caption|-img)? jumbotron(-fluid)? label-${TONE$1}
  list-group(-flush|-numbered|-horizontal${AT})? list-group-item(-${TONE$1}|-action|-heading|-text)?
  media(-body|-heading|-list|-middle|-object|-${SIDE})? modal(-${SIZE}|-body|-content|-footer|-header|-title)?
  modal-dialog(-centered|-scrollable)? modal-fullscreen(-${SIZE}-down)? nav nav-tabs(-justified)? tab-(content|pane)
  nav-(divider|fill|item|justified|link|pills|stacked|underline) navbar navbar-(${TONE$1}|expand${AT}|nav(-scroll)?)
  navbar-(brand|btn|collapse|form|header|inverse|left|link|right|text|toggler?|toggler-icon|(fixed|static)-${SIDE})
  offcanvas(-${SIZE}|-${SIDE}|-body|-header|-title)? page-(header|item|link) pager pagination${AT}
  panel-(${TONE$1}|body|collapse|footer|group|heading|title) placeholder(-${SIZE}|-glow|-wave)? well${AT}
  progress(-stacked|-striped)? progress-bar(-${TONE$1}|-animated|-striped)? spinner-(border|grow)(-sm)?
  table(-${TONE$1}|-sm|-active|-bordered|-borderless|-condensed|-group-divider|-hover|-striped(-columns)?)?
  table-responsive${AT} thead-(light|dark) toast(-body|-container|-header)?`;
const STATES = `active show showing hiding collapse collapsed collapsing fade pointer-event affix(-top|-bottom)?
  modal-(backdrop|open|static|scrollbar-measure) (offcanvas|dropdown)-backdrop tooltip(-arrow|-inner)?
  popover(-arrow|-body|-content|-header|-title)? bs-(tooltip|popover)-(auto|${SIDE})
  carousel-item-(next|prev|${SIDE})`;
const UTILITIES = `[mp][trblxyse]?${AT}-(n?#|auto) d(-${SIZE}|-print)?-(none|inline|(inline-)?(block|flex|grid))
  d(-${SIZE}|-print)?-table(-cell|-row)? flex${AT}-(fill|nowrap|(row|column|wrap)(-reverse)?|(grow|shrink)-[01])
  (justify-content|align-(content|items|self))${AT}-(start|end|center|between|around|evenly|baseline|stretch|auto)
  align-(baseline|middle|(text-)?(top|bottom)) order${AT}-(#|first|last) (row-|column-)?gap${AT}-# [hv]stack vr
  float${AT}-(none|${SIDE}) pull-(left|right) clearfix center-block (text|bg|border|link)-${TONE$1}(-subtle|-emphasis)?
  (text|bg|border)-(black|white)(-50)? (text|bg|link)-body(-secondary|-tertiary|-emphasis)? bg-(gradient|transparent)
  ((text|bg|border|link|link-underline)-)?opacity-#(-hover)? text-bg-${TONE$1} text${AT}-(center|${SIDE})
  text-(break|capitalize|hide|justify|lowercase|monospace|muted|nowrap|reset|truncate|uppercase|wrap)
  text-decoration-(line-through|none|underline) link-offset-#(-hover)? (link-underline|focus-ring)(-${TONE$1})?
  border(-${SIDE})?(-#)? rounded(-${SIDE})?(-#|-sm|-lg|-circle|-pill)? shadow(-sm|-lg|-none)? [mv]?[wh]-(#|auto)
  min-v[wh]-100 position-(absolute|fixed|relative|static|sticky) (top|bottom|start|end)-# z-n?# fixed-(top|bottom)
  sticky${AT}-(top|bottom) translate-middle(-[xy])? overflow(-[xy])?-(auto|hidden|scroll|visible) pe-none
  object-fit${AT}-(contain|cover|fill|none|scale) user-select-(all|auto|none) fs-# fst-(italic|normal) h[1-6]
  (fw|font-weight)-(bold|bolder|light|lighter|medium|normal|semibold) font-(italic|monospace) lh-(1|base|sm|lg)
  display-# lead small mark initialism blockquote(-footer|-reverse)? list-(inline|inline-item|unstyled) caption-top
  dl-horizontal pre-scrollable img-(circle|fluid|responsive|rounded|thumbnail) ratio(-#x#)? stretched-link
  embed-responsive(-#by#|-item)? (sr-only|visually-hidden)(-focusable)? (in)?visible hidden-(${SIZE}|print)
  visible-(${SIZE}|print)(-block|-inline|-inline-block)? icon-(bar|link|link-hover|next|prev) glyphicon(-*)?`;
const FORM_BUILDERS = `(django-)?crispy-(forms|bootstrap#) django-bootstrap-?# bootstrap_form bootstrap-flask
  flask-bootstrap @ngx-formly/bootstrap`;
const WRAPPERS$1 = `react-bootstrap reactstrap @ng-bootstrap/ng-bootstrap ngx-bootstrap bootstrap-vue(-next|-3)?
  (@sveltestrap/)?sveltestrap ember-bootstrap angular-ui-bootstrap`;
const BOOTSTRAP = [
	{
		name: "Bootstrap",
		isConfigurable: true,
		packages: oneOf(`
      (twitter-)?bootstrap([@-]?#(.*)?|-sass|-scss|.native)? bootswatch twitter-bootstrap-rails ${WRAPPERS$1}
      ${FORM_BUILDERS}
    `),
		sets: oneOf(`${STATES}`),
		defines: oneOf(`${GRID} ${FORMS} ${COMPONENTS$1} ${UTILITIES}`),
		properties: oneOf("--bs-*")
	},
	{
		name: "Bootstrap 3",
		packages: oneOf("bootstrap[@-]?3(.*)? bootstrap-sass django-bootstrap3 (maxcdn|netdna).bootstrapcdn.com"),
		sets: oneOf("in open focus (top|bottom)(-left|-right)? left right next prev arrow"),
		defines: oneOf("item label panel thumbnail caption divider previous hide hidden success info warning danger")
	},
	{
		name: "a Bootstrap wrapper",
		packages: oneOf(`${WRAPPERS$1}`),
		sets: oneOf(`
      ${GRID} ${FORMS} ${COMPONENTS$1} ngb-*
      b-(form|table|avatar|toast|sidebar|overlay|icon|calendar|skeleton)(er)?(-*)?
    `)
	},
	{
		name: "a Bootstrap form builder",
		packages: oneOf(`${FORM_BUILDERS}`),
		sets: oneOf(`${GRID} ${FORMS} asteriskField requiredField (div|hint|error_#)_id_*`)
	},
	{
		name: "a Bootstrap theme",
		packages: oneOf(`
      admin-?lte startbootstrap-* @tabler/core @coreui/(coreui|react|vue|angular) mdb-(react-|vue-)?ui-kit
      mdbootstrap
    `),
		sets: oneOf(`${STATES}`),
		defines: oneOf(`${GRID} ${FORMS} ${COMPONENTS$1} ${UTILITIES}`),
		isBroad: true,
		properties: oneOf("--(bs|tblr|cui|mdb|lte)-*")
	}
];
// src/catalog/libraries/components.ts
const COMPONENTS = [
	{
		name: "MUI",
		packages: oneOf("@mui/* @material-ui/* material-react-table"),
		sets: oneOf("Mui[A-Z]* Mui-* Private[A-Z]*-* base--*"),
		properties: oneOf("--(mui|joy)-* --(AppBar|Paper|DataGrid|Button|IconButton)-*")
	},
	{
		name: "Angular CDK",
		packages: oneOf("@angular/(cdk|material)"),
		sets: oneOf("cdk-*")
	},
	{
		name: "Angular Material",
		packages: oneOf("@angular/material"),
		sets: oneOf("mat-* mdc-*"),
		properties: oneOf("--(mat|mdc)-*")
	},
	{
		name: "angular-material-css-vars",
		packages: oneOf("angular-material-css-vars"),
		sets: oneOf("is(Dark|Light)Theme"),
		properties: oneOf("--palette-*")
	},
	{
		name: "Material Components",
		packages: oneOf("@material/* material-components-web @smui/*"),
		sets: oneOf("mdc-*"),
		properties: oneOf("--mdc-* --md-*")
	},
	{
		name: "Ant Design",
		packages: oneOf("antd @ant-design/* ant-design-vue ng-zorro-antd"),
		sets: oneOf("ant-* anticon(-*)?"),
		properties: oneOf("--ant-*")
	},
	{
		name: "Chakra UI",
		packages: oneOf("@chakra-ui/*"),
		sets: oneOf("chakra-*"),
		properties: oneOf("--chakra-*")
	},
	{
		name: "Mantine",
		packages: oneOf("@mantine/*"),
		sets: oneOf("mantine-*"),
		properties: oneOf("--mantine-* --app-shell-*")
	},
	{
		name: "Blueprint",
		packages: oneOf("@blueprintjs/*"),
		sets: oneOf("bp#-*")
	},
	{
		name: "Fluent UI",
		packages: oneOf("@fluentui/* office-ui-fabric-*"),
		sets: oneOf("(fui|ms)-[A-Z]*"),
		properties: oneOf(`
      --color(Neutral|Brand|Palette|Status)* --(spacing(Horizontal|Vertical)|borderRadius|fontSize(Base|Hero))*
    `)
	},
	{
		name: "Radix",
		packages: oneOf("radix-(ui|vue) @radix-ui/react-* reka-ui bits-ui @kobalte/core"),
		properties: oneOf("--(radix|reka|bits|kb)-* --removed-body-scroll-bar-size")
	},
	{
		name: "Radix Themes",
		packages: oneOf("@radix-ui/(themes|colors)"),
		sets: oneOf("rt-* radix-themes (light|dark)(-theme)?"),
		properties: oneOf(`
      --[a-z]+-(a?#|contrast|surface|indicator|track) --(font-size|line-height|letter-spacing)-# --default-*
      --scaling --color-(background|overlay|panel*)
    `)
	},
	{
		name: "Base UI",
		packages: oneOf("@base-ui(-components)?/react @ark-ui/*"),
		properties: oneOf(`
      --(anchor|available|positioner|popup|reference)-(width|height) --transform-origin --active-tab-*
      --(accordion|collapsible)-panel-(width|height)
    `)
	},
	{
		name: "Headless UI",
		packages: oneOf("@headlessui/*"),
		sets: oneOf("headlessui-*"),
		defines: oneOf("(*:)?ui-[a-z-]+:*"),
		properties: oneOf("--(button|input)-width --anchor-(gap|offset|padding)")
	},
	{
		name: "React Aria",
		packages: oneOf("react-aria-components"),
		sets: oneOf("react-aria-*"),
		properties: oneOf(`
      --trigger-(width|anchor-point) --visual-viewport-height --tree-item-level --disclosure-panel-(width|height)
    `)
	},
	{
		name: "Element",
		packages: oneOf("element-(ui|plus)"),
		sets: oneOf("el-* is-(active|disabled|checked|focus|error|required|opened|selected)"),
		properties: oneOf("--el-*")
	},
	{
		name: "Vuetify",
		packages: oneOf("vuetify(-nuxt-module)? @nuxtjs/vuetify"),
		sets: oneOf("v-* theme--(light|dark)"),
		defines: oneOf(`
      [mp][atrblxyse](-(sm|md|lg|xl))?-(n?#|auto) d-* elevation-# text-(h#|body-#|subtitle-#|caption|center)
    `),
		isBroad: true,
		properties: oneOf("--v-*")
	},
	{
		name: "Quasar",
		packages: oneOf("quasar"),
		sets: oneOf("q-* body--(light|dark) (desktop|mobile|platform-(ios|android))"),
		isBroad: true,
		properties: oneOf("--q-*")
	},
	{
		name: "PrimeFaces",
		packages: oneOf("prime(vue|react|ng|faces) @prime(vue|uix|ng)/*"),
		sets: oneOf("p-[a-z][a-z]*"),
		properties: oneOf(`
      --p-* --surface-(#|[a-f]|ground|card|border|hover|overlay|section) --(primary|text)-color(-text|-secondary)?
    `)
	},
	{
		name: "Ionic",
		packages: oneOf("@ionic/(core|angular|react|vue)"),
		sets: oneOf(`
      ion-* ios md hydrated plt-* (alert|action-sheet)-(wrapper|head|title|message|button*) item-(has-*|interactive)
    `),
		properties: oneOf(`
      --ion-* --(background|color)(-activated|-focused|-hover|-checked|-selected)?(-opacity)?
      --(min-|max-)?(width|height) --(inner-)?padding-(start|end|top|bottom)
      --(inner-)?border-(color|radius|style|width) --box-shadow --ripple-color --placeholder-(color|opacity)
      --highlight-* --backdrop-opacity
    `)
	},
	{
		name: "Shoelace",
		packages: oneOf("@shoelace-style/shoelace @awesome.me/webawesome"),
		sets: oneOf("(sl|wa)-*"),
		properties: oneOf("--(sl|wa)-*")
	},
	{
		name: "Naive UI",
		packages: oneOf("naive-ui"),
		sets: oneOf("n-*"),
		properties: oneOf("--n-*")
	},
	{
		name: "Vant",
		packages: oneOf("vant"),
		sets: oneOf("van-*"),
		properties: oneOf("--van-*")
	},
	{
		name: "Arco Design",
		packages: oneOf("@arco-design/*"),
		sets: oneOf("arco-*")
	},
	{
		name: "Polaris",
		packages: oneOf("@shopify/polaris"),
		sets: oneOf("Polaris-*"),
		properties: oneOf("--pc?-*")
	},
	{
		name: "Kendo UI",
		packages: oneOf("@progress/kendo-* kendo-ui-core"),
		sets: oneOf("k-*"),
		properties: oneOf("--kendo-*")
	},
	{
		name: "Visual Studio Code",
		packages: oneOf("@types/vscode(-webview)? @vscode/(vsce|webview-ui-toolkit)"),
		sets: oneOf("vscode-(light|dark|high-contrast*|reduce-motion)"),
		properties: oneOf("--vscode-*")
	}
];
// src/catalog/libraries/content.ts
const JEKYLL = "jekyll github-pages _config.yml";
const HUGO = "hugo(.toml|.ya?ml|-bin|-extended)? gohugoio";
const MKDOCS = "mkdocs(.yml|-material)?";
const SPHINX = "sphinx conf.py docutils";
const CONTENT = [
	{
		name: "highlight.js",
		packages: oneOf(`
      highlight.?js(-*)? @highlightjs/* highlight.min.js (rehype|marked|ngx|svelte)-highlight(js)? lowlight
      markdown-it-highlightjs react-syntax-highlighter book.toml
    `),
		sets: oneOf("hljs(-*)? language-* (function|class|language|inherited|invoke|dispatch|constant|escape)_+"),
		defines: oneOf("nohighlight")
	},
	{
		name: "Prism",
		packages: oneOf(`
      prism(js|-react-renderer|-themes)? *-prism(js|-plus)? refractor react-syntax-highlighter @docusaurus/core
      @11ty/eleventy-plugin-syntaxhighlight @astrojs/prism ngx-markdown
    `),
		sets: oneOf(`
      token(-line)? language-* prism-* line-(numbers(-rows)?|highlight) code-(toolbar|line|highlight)
      highlight-line* prolog doctype cdata punctuation namespace attr-(name|value) builtin atrule keyword class-name
    `)
	},
	{
		name: "Shiki",
		packages: oneOf("shiki(ji)? @shikijs/* *-shiki rehype-pretty-code astro vitepress @nuxt/content"),
		sets: oneOf("shiki(-*)? line has-(diff|highlighted|focused) highlighted(-word)? twoslash(-*)? language-*"),
		properties: oneOf("--(shiki|twoslash)-*")
	},
	{
		name: "Expressive Code",
		packages: oneOf("(*-)?expressive-code @expressive-code/* @astrojs/starlight"),
		sets: oneOf("expressive-code ec-*"),
		properties: oneOf("--ec-*")
	},
	{
		name: "Starry Night",
		packages: oneOf("@wooorm/starry-night github-markdown-css"),
		sets: oneOf(`
      pl-(c|c1|e|en|ent|k|s|s1|smi|smw|pds|pse|sr|sra|sre|cce|v|bu|ii|c2|m[lhsibdc]|mi[12]|mdr|ba|sg|corl)
    `),
		defines: oneOf("markdown-body")
	},
	{
		name: "a highlighter of the Pygments family",
		packages: oneOf(`pygments(.rb)? rouge chroma makeup pelican ${JEKYLL} ${HUGO} ${MKDOCS} ${SPHINX}`),
		sets: oneOf(`
      highlight(er-rouge|table)? codehilite(table)? chroma rouge-* language-* hll? lineno(s|div)?
      ln(t|td|table|links)? line cl err esc [cgklmnopswx] c[1hmpsd] cpf g[dehioprstu] ges k[cdnprtv] ld m[bfhiox] il
      n[abcdefilnotvx] bp fm py ow pi pm s[12abcdehirsx] dl v[cgim]
    `)
	},
	{
		name: "a Markdown renderer",
		packages: oneOf(`
      marked markdown(2|-it(-*)?)? markdown-to-jsx (react|ngx|vue)-markdown remark(-*)? rehype(-*)? micromark(-*)?
      showdown @mdx-js/* @next/mdx next-mdx-remote mdsvex astro @nuxt/content @11ty/eleventy commonmark(er)?
      kramdown redcarpet mistune goldmark comrak pulldown-cmark pymdown-extensions ${JEKYLL} ${HUGO} ${MKDOCS}
    `),
		sets: oneOf(`
      language-* footnotes?(-(ref|backref|back|item|list|sep|label|definition|reference|return))? reversefootnote
      data-footnote-backref (contains-)?task-list(-item(-checkbox)?|-control|-indicator)? markdown-alert(-*)?
      header-anchor headerlink markdown-toc
    `)
	},
	{
		name: "a heading anchor plugin",
		packages: oneOf("*-autolink-head(ing|er)s anchor-js commonmarker comrak"),
		sets: oneOf("anchor icon-link anchorjs-link")
	},
	{
		name: "a table of contents plugin",
		packages: oneOf("tocbot *-toc markdown-it-(table-of-contents|toc-done-right)"),
		sets: oneOf(`
      toc(-(link|list|list-item|item|level|entry|nav)(-h?#)?)? table-of-contents
      is-(active-(link|li)|collaps(ed|ible))
    `)
	},
	{
		name: "admonitions",
		packages: oneOf(`pymdown-extensions *-admonitions ${MKDOCS} ${SPHINX}`),
		sets: oneOf("admonition(-*)? caution attention seealso tabbed-*")
	},
	{
		name: "KaTeX",
		packages: oneOf("(*[-_])?katex"),
		sets: oneOf("katex(-*)? math(-inline|-display)?")
	},
	{
		name: "MathJax",
		packages: oneOf("(*-)?mathjax(-full|#)?"),
		sets: oneOf("MathJax* mjx-* MJX*")
	},
	{
		name: "Mermaid",
		packages: oneOf("(*[-/])?mermaid"),
		sets: oneOf(`
      mermaid(-*)? mermaidTooltip (node|edge)Label edgePaths? flowchart-link cluster(-label)? labelBkg messageText
    `)
	},
	{
		name: "Asciidoctor",
		packages: oneOf("asciidoctor(-*)? @asciidoctor/* jekyll-asciidoc @?antora(/*)?"),
		sets: oneOf(`
      (admonition|listing|literal|image|example|sidebar|quote|verse|open|table|video|audio|stem)block sect#
      paragraph sectionbody sectlevel# [uodq]list (hd|co)list hdlist# conum toctitle toc2? preamble [hv]align-*
      icon-(note|tip|warning)
    `)
	}
];
// src/catalog/libraries/conventions.ts
const CONVENTIONS = [
	{
		name: "microformats",
		defines: oneOf(`
      h-(adr|card|cite|entry|event|feed|geo|item|product|recipe|resume|review|app)
      e-(content|description|instructions)
      p-(name|author|summary|category|note|org|nickname|location|locality|region|country-name|(given|family)-name)
      p-(job-title|comment|rsvp|tel|street-address|postal-code|role) dt-(published|updated|start|end|duration|bday)
      u-(url|uid|photo|logo|email|author|key|featured|video|audio|syndication|comment|in-reply-to|(like|repost|bookmark)-of)
      vcard vevent hentry hfeed hreview
    `)
	},
	{
		name: "a mail client",
		sets: oneOf(`
      ExternalClass ReadMsgBody outlook MessageViewBody MessageWebViewDiv backgroundTable yshortcuts Mso[A-Z]*
      gmail_* moz-text-html apple-link AppleMail* a6S ii im
    `)
	},
	{
		name: "a page translator",
		sets: oneOf("translated-(ltr|rtl) goog-te-* skiptranslate")
	},
	{
		name: "a captcha",
		sets: oneOf("grecaptcha-badge g-recaptcha-response"),
		defines: oneOf("g-recaptcha h-captcha cf-turnstile frc-captcha")
	},
	{
		name: "an embed",
		sets: oneOf(`
      twitter-(tweet|timeline)(-rendered)? instagram-media(-rendered)? fb_iframe_widget giscus(-frame)?
      gist-(file|data|meta) utterances(-frame)? disqus_thread
    `),
		defines: oneOf(`
      twitter-(share|follow)-button fb-(like|page|share-button|comments|post) tiktok-embed github-button codepen
      calendly-inline-widget g_id_signin trustpilot-widget
    `)
	},
	{
		name: "an advertisement",
		sets: oneOf("adsbygoogle carbonads carbon-(wrap|img|text|poweredby) ea-(content|text|callout|placement)")
	},
	{
		name: "an analytics script",
		defines: oneOf(`
      plausible-event-* umami--* ph-no-capture fs-(exclude|mask|unmask) sentry-(block|mask|unmask|ignore)
      rr-(block|mask|ignore)
    `)
	},
	{
		name: "Stripe",
		sets: oneOf("StripeElement(--*)?")
	}
];
// src/catalog/libraries/css-frameworks.ts
const TONE = "(primary|secondary|accent|neutral|info|success|warning|error|ghost|xs|sm|md|lg|xl)";
const CSS_FRAMEWORKS = [
	{
		name: "Bulma",
		packages: oneOf("bulma(-rails)? buefy react-bulma-components django-bulma crispy-bulma"),
		defines: oneOf(`
      block box breadcrumb buttons? cell checkbox(es)? columns? container content control delete footer grid help
      fixed-grid card(-content|-footer(-item)?|-header(-icon|-title)?|-image)?
      dropdown(-content|-divider|-item|-menu|-trigger)? field(-body|-label)? file(-cta|-icon|-input|-label|-name)?
      hero(-body|-buttons|-foot|-head|-video)? icon(-text)? image input label level(-item|-left|-right)? loader
      media(-content|-left|-right)? menu(-item|-label|-list)? message(-body|-header)?
      modal(-background|-close|-content|-card(-body|-foot|-head|-title)?)? notification progress
      navbar(-brand|-burger|-content|-divider|-dropdown|-end|-item|-link|-menu|-start|-tabs)? radios? section select
      pagination(-ellipsis|-link|-list|-next|-previous)? panel(-block|-heading|-icon|-list|-tabs)?
      skeleton-(block|lines) (sub)?title table(-container)? tabs tags? textarea tile heading theme-(light|dark)
      [mp][trblxy]?-([0-6]|auto)
      is-((primary|link|info|success|warning|danger|light|dark|white|black|grey|text)|active|small|normal|medium|large|loading|outlined|rounded|inverted|selected|fullwidth|centered|#)
      is-(hidden|flex|block|inline|size|offset|pulled|justify|align|half|one|two|three|narrow|mobile|tablet|desktop)(-*)?
      has-(text|background|icons|addons|dropdown|navbar)(-*)?
    `),
		isBroad: true,
		properties: oneOf("--bulma-*")
	},
	{
		name: "Foundation",
		packages: oneOf("foundation-(sites|rails|emails) foundation(.min)?.css"),
		sets: oneOf(`
      is-(active|open|stuck|anchored|invalid-(input|label)|reveal-open) is-(dropdown|drilldown|accordion)-*
      reveal-overlay js-off-canvas-* sticky-container
    `),
		defines: oneOf(`
      grid-(x|y|container|(margin|padding)-[xy]) cell row columns? (small|medium|large)-(#|(up|offset|order)-#)
      button callout (show|hide)-for-* top-bar(-left|-right)? menu
    `),
		isBroad: true
	},
	{
		name: "UIkit",
		packages: oneOf("uikit"),
		sets: oneOf("uk-*"),
		properties: oneOf("--uk-*")
	},
	{
		name: "Semantic UI",
		packages: oneOf("(semantic|fomantic)-ui(-css|-less|-sass|-react|-vue)? semantic(.min)?.css"),
		sets: oneOf("ui active visible hidden transition animating dimmed dimmable dimmer selected filtered"),
		isBroad: true
	},
	{
		name: "Materialize",
		packages: oneOf("materialize(-css|-sass)? @materializecss/materialize"),
		sets: oneOf(`
      waves-* sidenav-overlay modal-overlay material-tooltip select-(wrapper|dropdown) dropdown-content
      toast(-container)?
    `),
		defines: oneOf(`
      row col [sml]# xl# btn(-flat|-floating|-large|-small)? card(-content|-title|-action|-panel|-image)?
      input-field z-depth-# (lighten|darken|accent)-# container
    `),
		isBroad: true
	},
	{
		name: "Pico",
		packages: oneOf("@picocss/pico picocss pico(.*)?.css"),
		defines: oneOf(`
      container(-fluid)? grid contrast secondary outline striped dropdown close overflow-auto
      modal-is-(open|opening|closing) headings pico(-color-*|-background-*)?
    `),
		properties: oneOf("--pico-*")
	},
	{
		name: "Pure",
		packages: oneOf("purecss pure(-min)?.css"),
		defines: oneOf("pure-*")
	},
	{
		name: "Spectre",
		packages: oneOf("spectre.css spectre-css spectre(-exp|-icons)?.min.css"),
		defines: oneOf(`
      btn(-primary|-link|-sm|-lg|-action|-block)? columns? col-(#|auto|(xs|sm|md|lg|xl)-#)
      form-(group|input|label|select)
    `),
		isBroad: true
	},
	{
		name: "Tachyons",
		packages: oneOf("tachyons(-sass)?"),
		defines: oneOf(`
      ([mp][atrblvh]|[fwh]|fw|mw|br|bw)#(-ns|-m|-l)? (d[nib]|dib|fl|fr|t[lrc]|b[atrbl]|flex)(-ns|-m|-l)?
    `),
		isBroad: true
	},
	{
		name: "Primer",
		packages: oneOf("@primer/(css|react|view-components) primer(-css|_view_components)"),
		sets: oneOf("(Box|Button|Label|ActionList|Overlay|UnderlineNav|FormControl)(-*)? prc-*"),
		defines: oneOf("color-(fg|bg|border)-* markdown-body"),
		isBroad: true,
		properties: oneOf(`
      --(fgColor|bgColor|borderColor|borderRadius|borderWidth|base-size|fontStack)-* --color-(fg|canvas|accent)-*
    `)
	},
	{
		name: "Primer tooltips",
		packages: oneOf("primer-tooltips"),
		defines: oneOf("tooltipped(-*)?")
	},
	{
		name: "GOV.UK Frontend",
		packages: oneOf("govuk[-_](frontend(-jinja)?|components|publishing_components|design_system_formbuilder)"),
		sets: oneOf("govuk-* js-enabled"),
		properties: oneOf("--govuk-*")
	},
	{
		name: "USWDS",
		packages: oneOf("(@uswds/)?uswds @trussworks/react-uswds"),
		sets: oneOf("usa-*"),
		isBroad: true
	},
	{
		name: "Carbon",
		packages: oneOf("@carbon/(react|styles|web-components|vue|charts*) carbon-components(-*)?"),
		sets: oneOf("(cds|bx)--*"),
		properties: oneOf("--cds-*")
	},
	{
		name: "PatternFly",
		packages: oneOf("@patternfly/*"),
		sets: oneOf("pf-(v#-)?[clum]-* pf-(v#-)?theme-*"),
		properties: oneOf("--pf-*")
	},
	{
		name: "Open Props",
		packages: oneOf("open-props"),
		properties: oneOf(`
      --(gray|stone|red|pink|purple|violet|indigo|blue|cyan|teal|green|lime|yellow|orange|choco|brown|sand|camo|jungle)-#(-hsl)?
      --(size|radius|border-size|(inner-)?shadow|gradient|layer|noise|noise-filter|color|surface|text)-#
      --size-((fluid|content|header|px|relative)-#|x?x?[sl]|sm|md|lg) --radius-(round|(blob|conditional|drawn)-#)
      --font-((size|size-fluid|weight|lineheight|letterspacing)-#|sans|serif|mono*|system-ui|*humanist|*grotesque)
      --font-(antique|didone|handwritten|industrial|old-style|rounded-sans|slab-serif|transitional) --ease-*
      --animation-* --ratio-* --shadow-(color|strength(-#)?) --inner-shadow-highlight --layer-important
      --gradient-space --palette-*
    `)
	},
	{
		name: "Animate.css",
		packages: oneOf("animate.css animate-css animate(.compat)?(.min)?.css"),
		defines: oneOf(`
      animate__* animated infinite (bounce|fade|flip|rotate|slide|zoom|back|roll|lightSpeed)(In|Out)([A-Z]*)? bounce
      flip flash pulse rubberBand shake[XY]? headShake swing tada wobble jello heartBeat hinge jackInTheBox
    `),
		properties: oneOf("--animate-(duration|delay|repeat)")
	},
	{
		name: "daisyUI",
		packages: oneOf("daisyui"),
		defines: oneOf(`
      (btn|badge|alert|input|select|textarea|checkbox|radio|range|toggle|progress|link|step|tooltip|divider)(-${TONE})?
      btn-(active|block|circle|disabled|link|outline|soft|square|wide) card(-actions|-body|-title)? join(-item)?
      modal(-action|-backdrop|-box|-open)? navbar(-start|-center|-end)? menu(-title)? dropdown(-content|-end)?
      collapse(-arrow|-content|-plus|-title)? drawer(-content|-overlay|-side|-toggle)? tabs? table(-zebra)? avatar
      (*:)?(bg|text|border)-(base-(#|content)|${TONE}-content)(/#)?
    `),
		isBroad: true,
		properties: oneOf(`
      --color-(base-(#|content)|${TONE}(-content)?) --(radius|size)-(box|field|selector) --rounded-(box|btn|badge)
      --(p|s|a|n|in|su|wa|er)c? --b[123c] --(border|depth|noise)
    `)
	},
	{
		name: "Flowbite",
		packages: oneOf("flowbite(-react|-svelte|-vue)?"),
		sets: oneOf("datepicker(-*)?"),
		defines: oneOf("tooltip-arrow")
	},
	{
		name: "Tailwind Typography",
		packages: oneOf("@tailwindcss/typography"),
		defines: oneOf(`
      (*:)?(not-)?prose(-(sm|base|lg|2?xl|invert|gray|slate|zinc|neutral|stone|red|orange|amber|yellow|lime|green))?
      (*:)?prose-(emerald|teal|cyan|sky|blue|indigo|violet|purple|fuchsia|pink|rose) (*:)?prose-[a-z0-9]+:* lead
    `),
		properties: oneOf("--tw-prose-*")
	},
	{
		name: "Tailwind Forms",
		packages: oneOf("@tailwindcss/forms"),
		defines: oneOf("(*:)?form-(input|textarea|select|multiselect|checkbox|radio)")
	},
	{
		name: "Tailwind Animate",
		packages: oneOf("tailwindcss-animate tw-animate-css"),
		defines: oneOf(`
      (*:)?animate-(in|out|(accordion|collapsible)-(up|down)|caret-blink) (*:)?(fade|zoom|spin|blur)-(in|out)(-#)?
      (*:)?slide-(in-from|out-to)-(top|bottom|left|right|start|end)(-*)? (*:)?fill-mode-* (*:)?(running|paused)
    `),
		properties: oneOf("--tw-(enter|exit|animation)-*")
	},
	{
		name: "UnoCSS",
		packages: oneOf("unocss @unocss/(nuxt|astro|runtime|preset-(uno|mini|wind#?)) windicss *-windicss"),
		isBroad: true,
		properties: oneOf("--un-*")
	},
	{
		name: "UnoCSS icons",
		packages: oneOf("unocss @unocss/preset-icons @iconify/tailwind#? @egoist/tailwindcss-icons"),
		defines: oneOf("i-[a-z]*[-:]* icon-[[]* iconify")
	},
	{
		name: "a utility stylesheet",
		packages: oneOf(`
      primeflex basscss milligram(.min)?.css skeleton-css mini.css papercss nes.css (98|xp|7).css w3(-css|.css)
      @skeletonlabs/skeleton @salesforce-ux/design-system vanilla-framework material-design-lite beercss
    `),
		isBroad: true
	}
];
// src/catalog/libraries/displays.ts
const DISPLAYS = [
	{
		name: "DataTables",
		packages: oneOf("datatables(.net*)? cdn.datatables.net jquery.datatables"),
		sets: oneOf("dataTables?(_*)? dt(r|fc|fh|sp)?-* paginate_button sorting(_*)? odd even"),
		defines: oneOf("display compact stripe hover nowrap cell-border row-border order-column"),
		properties: oneOf("--dt-*")
	},
	{
		name: "AG Grid",
		packages: oneOf("ag-grid-* @ag-grid-*"),
		sets: oneOf("ag-*"),
		properties: oneOf("--ag-*")
	},
	{
		name: "a data grid",
		packages: oneOf(`
      tabulator(-tables)? handsontable @handsontable/* gridjs(-*)? react-data-grid (jquery.)?tablesorter
    `),
		sets: oneOf("tabulator(-*)? handsontable ht[A-Z_]* gridjs(-*)? rdg(-*)? tablesorter(-*)?"),
		properties: oneOf("--(rdg|ht)-*")
	},
	{
		name: "jsTree",
		packages: oneOf("jstree"),
		sets: oneOf("jstree(-*)? vakata-*")
	},
	{
		name: "FullCalendar",
		packages: oneOf("fullcalendar @fullcalendar/*"),
		sets: oneOf("fc(-*)?"),
		properties: oneOf("--fc-*")
	},
	{
		name: "a calendar",
		packages: oneOf("react-big-calendar angular-calendar vis-(timeline|network)"),
		sets: oneOf("(rbc|cal|vis)-*")
	},
	{
		name: "Leaflet",
		packages: oneOf("(*[-/])?leaflet([.-]*)?"),
		sets: oneOf("leaflet-* marker-cluster(-*)?")
	},
	{
		name: "Mapbox GL",
		packages: oneOf("map(box|libre)-gl(-js)? react-map-gl @mapbox/mapbox-gl-*"),
		sets: oneOf("map(box|libre)gl-*")
	},
	{
		name: "OpenLayers",
		packages: oneOf("ol openlayers"),
		sets: oneOf("ol-*"),
		properties: oneOf("--ol-*")
	},
	{
		name: "Google Maps",
		packages: oneOf(`
      maps.googleapis.com @googlemaps/* @react-google-maps/api @vis.gl/react-google-maps @angular/google-maps
    `),
		sets: oneOf("gm-* gmnoprint pac-*")
	},
	{
		name: "D3",
		packages: oneOf("d3 d3-(axis|brush)"),
		sets: oneOf("tick domain")
	},
	{
		name: "a chart library",
		packages: oneOf(`
      recharts (*-)?apexcharts highcharts(-*)? (*-)?plotly(.js*)? c3 billboard.js chartist uplot @visx/* vega-embed
    `),
		sets: oneOf(`
      (recharts|apexcharts|highcharts|c3|bb|ct|visx|vega)-* c3 js-plotly-plot plotly modebar(-*)? uplot
      u-(legend|over|under|wrap|series|cursor-*|select|title|axis)
    `),
		properties: oneOf("--highcharts-*")
	},
	{
		name: "Chart.js",
		packages: oneOf("chart.js"),
		sets: oneOf("chartjs-(render-monitor|size-monitor*)")
	},
	{
		name: "React Flow",
		packages: oneOf("reactflow @xyflow/* @vue-flow/*"),
		sets: oneOf("(react|svelte|vue)-flow*"),
		defines: oneOf("nodrag nopan nowheel"),
		properties: oneOf("--(xy|vf)-*")
	},
	{
		name: "Video.js",
		packages: oneOf("video.js video-js videojs(-*)? vjs.zencdn.net"),
		sets: oneOf("vjs-* video-js")
	},
	{
		name: "Plyr",
		packages: oneOf("plyr(-react)? cdn.plyr.io"),
		sets: oneOf("plyr(__*|--*)?"),
		properties: oneOf("--plyr-*")
	},
	{
		name: "a media player",
		packages: oneOf(`
      mediaelement jwplayer shaka-player vidstack @vidstack/* media-chrome react-h5-audio-player lite-youtube-embed
      @astro-community/astro-embed-youtube
    `),
		sets: oneOf("mejs[_-]* jw-* jwplayer (shaka|vds|lty|lyt)-* rhap_*"),
		properties: oneOf("--media-*")
	},
	{
		name: "PDF.js",
		packages: oneOf("pdfjs-dist react-pdf ng2-pdf-viewer"),
		sets: oneOf(`
      (text|annotation|annotationEditor|xfa)Layer pdfViewer canvasWrapper endOfContent markedContent react-pdf__*
    `),
		properties: oneOf("--(total-)?scale-factor")
	},
	{
		name: "epub.js",
		packages: oneOf("epubjs"),
		sets: oneOf("epub-(container|view)")
	},
	{
		name: "reveal.js",
		packages: oneOf("reveal.js"),
		sets: oneOf("reveal(-viewport)? slides present past future fragment slide-(number|background*)"),
		defines: oneOf("r-(stack|fit-text|stretch|frame|[hv]stack) fade-(in|out|up|down|left|right)* notes"),
		properties: oneOf("--r-*")
	},
	{
		name: "Swagger UI",
		packages: oneOf("swagger-ui(-*)?"),
		sets: oneOf("swagger-ui opblock(-*)?")
	}
];
// src/catalog/libraries/editors.ts
const EDITORS = [
	{
		name: "CodeMirror",
		packages: oneOf("*codemirror*"),
		sets: oneOf("cm-* CodeMirror(-*)?")
	},
	{
		name: "Lezer",
		packages: oneOf("@lezer/highlight"),
		sets: oneOf("tok-*")
	},
	{
		name: "Monaco",
		packages: oneOf("*monaco-editor*"),
		sets: oneOf(`
      monaco-* mtk# view-lines? view-overlays margin-view-overlays suggest-widget minimap(-*)? codicon(-*)?
    `),
		properties: oneOf("--vscode-*")
	},
	{
		name: "Ace",
		packages: oneOf("ace-(builds|code|rails-ap) react-ace brace ace(.min)?.js"),
		sets: oneOf("ace[-_]*")
	},
	{
		name: "ProseMirror",
		packages: oneOf("prosemirror-* @tiptap/* tiptap @milkdown/* remirror"),
		sets: oneOf(`
      ProseMirror(-*)? tiptap is-(editor-)?empty selectedCell column-resize-handle tableWrapper resize-cursor
      milkdown collaboration-(cursor|carets)__*
    `)
	},
	{
		name: "Quill",
		packages: oneOf("quill (react|ngx|vue)-quill(-*)? @vueup/vue-quill"),
		sets: oneOf("ql-* quill")
	},
	{
		name: "Trix",
		packages: oneOf("trix (@rails/)?actiontext rails"),
		sets: oneOf("trix-* attachment(--*|__*|-gallery*)?")
	},
	{
		name: "CKEditor",
		packages: oneOf("ckeditor#? @ckeditor/* django-ckeditor(-5)?"),
		sets: oneOf("ck ck-* cke(_*)? image-(style-*|inline) image_resized"),
		properties: oneOf("--ck-*")
	},
	{
		name: "TinyMCE",
		packages: oneOf("tinymce(-rails)? @tinymce/* django-tinymce"),
		sets: oneOf("tox(-*)? mce-*")
	},
	{
		name: "Draft.js",
		packages: oneOf("draft-js react-draft-wysiwyg"),
		sets: oneOf("(public-)?Draft(Editor|StyleDefault)* rdw-*")
	},
	{
		name: "Editor.js",
		packages: oneOf("@editorjs/*"),
		sets: oneOf("(ce|cdx)-* codex-editor*")
	},
	{
		name: "EasyMDE",
		packages: oneOf("(easy|simple)mde react-simplemde-editor"),
		sets: oneOf("EasyMDEContainer easymde-* editor-(toolbar|preview(-*)?|statusbar) CodeMirror(-*)? cm-*")
	},
	{
		name: "Summernote",
		packages: oneOf("(django-)?summernote"),
		sets: oneOf(`
      note-(editor|editable|editing-area|toolbar|btn*|modal*|popover|statusbar|placeholder|frame|codable|dropdown-*)
    `)
	},
	{
		name: "Toast UI",
		packages: oneOf("@toast-ui/* tui-*"),
		sets: oneOf("(toastui|tui)-*")
	},
	{
		name: "xterm.js",
		packages: oneOf("xterm @xterm/*"),
		sets: oneOf("xterm(-*)? terminal")
	}
];
// src/catalog/libraries/frameworks.ts
const PHASE = "(enter|leave|appear)(-from|-active|-to)?";
const FRAMEWORKS = [
	{
		name: "Vue",
		packages: oneOf("vue nuxt vitepress @vue/runtime-dom"),
		sets: oneOf(`v-${PHASE} v-move`)
	},
	{
		name: "Vue Router",
		packages: oneOf("vue-router nuxt"),
		sets: oneOf("router-link-(exact-)?active")
	},
	{
		name: "Nuxt",
		packages: oneOf("nuxt"),
		sets: oneOf(`
      __nuxt __layout nuxt-(link-(exact-)?active|loading-indicator|progress|route-announcer) (page|layout)-${PHASE}
    `)
	},
	{
		name: "Nuxt Color Mode",
		packages: oneOf("@nuxtjs/color-mode"),
		sets: oneOf("(light|dark)(-mode)?")
	},
	{
		name: "a theme switcher",
		packages: oneOf("next-themes mode-watcher remix-themes @nuxt/ui"),
		sets: oneOf("light dark")
	},
	{
		name: "Next.js",
		packages: oneOf("next"),
		sets: oneOf("__next __next-route-announcer__")
	},
	{
		name: "Gatsby",
		packages: oneOf("gatsby"),
		sets: oneOf("___gatsby gatsby-(focus-wrapper|announcer|image-wrapper*|highlight*|resp-*|code-title)")
	},
	{
		name: "React Router",
		packages: oneOf("react-router(-dom)? @remix-run/react"),
		sets: oneOf("active pending transitioning")
	},
	{
		name: "a router",
		packages: oneOf("@tanstack/(react|solid)-router @solidjs/router ember-source"),
		sets: oneOf("active")
	},
	{
		name: "Ember",
		packages: oneOf("ember-source"),
		sets: oneOf(`
      ember-(view|application|text-field|text-area|checkbox|testing*|transitioning-(in|out)|(basic-dropdown|power-select)*)
    `)
	},
	{
		name: "Angular",
		packages: oneOf("@angular/(core|forms|router) angular(js)?"),
		sets: oneOf(`
      ng-(valid|invalid)(-*)?
      ng-(pending|pristine|dirty|touched|untouched|submitted|star-inserted|animating|trigger(-*)?)
      ng-(hide|enter|leave|move|animate)(-*)? ng-(cloak|scope|binding|empty|not-empty)
    `)
	},
	{
		name: "Svelte",
		packages: oneOf("svelte @sveltejs/kit"),
		sets: oneOf("svelte-announcer")
	},
	{
		name: "Astro",
		packages: oneOf("astro"),
		sets: oneOf("astro-(code(-*)?|route-announcer)"),
		properties: oneOf("--astro-code-* --shiki-*")
	},
	{
		name: "Turbo",
		packages: oneOf("@hotwired/turbo(-rails)? turbo-rails turbolinks ux-turbo"),
		sets: oneOf("turbo(links)?-progress-bar")
	},
	{
		name: "htmx",
		packages: oneOf("htmx(.org)? django-htmx"),
		sets: oneOf("htmx-(request|added|settling|swapping)"),
		defines: oneOf("htmx-indicator")
	},
	{
		name: "Phoenix LiveView",
		packages: oneOf("phoenix(_live_view)?"),
		sets: oneOf("phx-*"),
		defines: oneOf("(*:)?phx-*")
	},
	{
		name: "Livewire",
		packages: oneOf("livewire"),
		sets: oneOf("nprogress livewire-error"),
		properties: oneOf("--livewire-*")
	},
	{
		name: "Unpoly",
		packages: oneOf("unpoly(-rails)?"),
		sets: oneOf("up-*")
	},
	{
		name: "Swup",
		packages: oneOf("swup @swup/astro"),
		sets: oneOf("swup-enabled is-(animating|changing|leaving|rendering|popstate)"),
		defines: oneOf("transition-*")
	},
	{
		name: "jQuery UI",
		packages: oneOf("jquery-?ui(-dist|-rails)? jquery[.-]?mobile(-*)?"),
		sets: oneOf("ui-*")
	},
	{
		name: "jQuery Validation",
		packages: oneOf("jquery[.-]validat(e|ion)(-unobtrusive)?"),
		sets: oneOf("error valid")
	},
	{
		name: "Modernizr",
		packages: oneOf("modernizr(-custom|-rails)?"),
		sets: oneOf(`
      js
      (no-)?(touch|touchevents|flexbox|flexwrap|svg|inlinesvg|webp|webgl|canvas|rgba|boxshadow|borderradius|objectfit)
      (no-)?(backgroundsize|generatedcontent|localstorage|css(animations|columns|gradients|grid|transforms(3d)?|transitions))
    `)
	},
	{
		name: "the focus-visible polyfill",
		packages: oneOf("focus-visible postcss-focus-visible"),
		sets: oneOf("(js-)?focus-visible")
	},
	{
		name: "Web Font Loader",
		packages: oneOf("webfont(loader)? use.typekit.net"),
		sets: oneOf("wf-(*-)?(loading|active|inactive)")
	}
];
const GENERATORS = [
	{
		name: "Docusaurus",
		packages: oneOf("@docusaurus/* infima"),
		sets: oneOf(`
      (alert avatar badge breadcrumbs button card col container dropdown footer hero menu navbar
  pagination pills row tabs)((__|--)*)? (navbar-sidebar|pagination-nav|table-of-contents|button-group)* clean-(btn|list)
      theme-(doc|code|admonition|layout|back-to-top|last-updated|edit-this-page|announcement)* (__)?docusaurus*
      markdown (docs|blog|mdx|main)-wrapper docs-(doc|version)-* blog-(list|post|tags)*-page plugin-* hash-link
      anchor thin-scrollbar
    `),
		defines: oneOf("container-fluid (margin|padding)(-(top|bottom|left|right|horiz|vert))?--* text--* shadow--*"),
		properties: oneOf("--(ifm|docusaurus|doc-sidebar)-*")
	},
	{
		name: "VitePress",
		packages: oneOf("vitepress vuepress(-*)?"),
		sets: oneOf("VP[A-Z]* vp-* dark custom-block(-title)? header-anchor theme-default-content"),
		properties: oneOf("--vp-*")
	},
	{
		name: "Starlight",
		packages: oneOf("@astrojs/starlight"),
		sets: oneOf(`
      sl-* starlight[-_]* site-title sidebar-(content|pane) content-panel main-(frame|pane) right-sidebar(-*)?
      pagination-links social-icons
    `),
		defines: oneOf("not-content sr-only"),
		properties: oneOf("--sl-*")
	},
	{
		name: "Nextra",
		packages: oneOf("nextra(-*)?"),
		sets: oneOf("nextra-*"),
		properties: oneOf("--nextra-*")
	},
	{
		name: "Material for MkDocs",
		packages: oneOf("mkdocs(.yml|-material)?"),
		sets: oneOf("md-* twemoji mkdocstrings doc-(heading|contents|object|label*|symbol*)"),
		defines: oneOf("grid cards annotate"),
		properties: oneOf("--md-*")
	},
	{
		name: "Sphinx",
		packages: oneOf("sphinx conf.py (*-)?sphinx[-_]* furo"),
		sets: oneOf(`
      sphinx* (wy|rst|bd|sd|sig|toctree|viewcode|std)-* field-(list|odd|even) document(wrapper)? bodywrapper
      docutils reference internal external literal(-block)? pre sig desc(name|classname)
      version(added|changed|modified) deprecated caption(-text)? guilabel rubric xref copybtn searchbox related
    `),
		properties: oneOf("--(pst|sd)-* --color-(brand|foreground|background|sidebar|admonition|api|toc|link)*")
	},
	{
		name: "docsify",
		packages: oneOf("docsify(-*)?"),
		sets: oneOf("markdown-section sidebar(-nav|-toggle)? app-(name*|nav|sub-sidebar) cover(-main)? docsify-*"),
		properties: oneOf("--theme-color")
	},
	{
		name: "mdBook",
		packages: oneOf("book.toml mdbook"),
		sets: oneOf(`
      chapter(-item)? (mobile-)?nav-chapters menu-(bar|title) page-wrapper sidebar(-scrollbox|-resize-handle)?
      part-title boring light rust coal navy ayu mdbook-*
    `),
		properties: oneOf(`
      --(bg|fg|links|icons|inline-code-color|content-max-width|page-padding|mono-font)
      --(sidebar|quote|table|search*)-*
    `)
	},
	{
		name: "rustdoc",
		packages: oneOf("Cargo.toml"),
		sets: oneOf("rustdoc(-*)? docblock(-short)? rust-example-rendered example-wrap item-(decl|table|info) stab")
	},
	{
		name: "Hugo",
		packages: oneOf("hugo(.toml|.ya?ml|-bin|-extended)? gohugoio"),
		sets: oneOf("TableOfContents page-(item|link) pagination(-default|-terse)?")
	},
	{
		name: "a Jekyll theme",
		packages: oneOf("minima minimal-mistakes(-jekyll)? just-the-docs jekyll-theme-* remote_theme"),
		sets: oneOf(`
      site-(header|footer|nav|title) page-(content|link|heading) post-(list|meta|link|title|header|content)
    `),
		isBroad: true
	},
	{
		name: "a site generator's theme",
		packages: oneOf("(*/)?(docusaurus|vuepress|vitepress|gatsby|hexo)-theme-*"),
		isBroad: true
	},
	{
		name: "TypeDoc",
		packages: oneOf("typedoc"),
		sets: oneOf("tsd-*")
	},
	{
		name: "Storybook",
		packages: oneOf("storybook @storybook/*"),
		sets: oneOf(`
      sb-(show-*|main-*|story|unstyled|anchor|errordisplay) sbdocs(-*)? docs-story docblock-* storybook-(root|docs)
    `)
	}
];
// src/catalog/libraries/icons.ts
const ICONS = [
	{
		name: "Font Awesome",
		packages: oneOf(`
      font-?awesome(-*)? @fortawesome/* (kit|use).fontawesome.com fork-awesome django-fontawesome* fontawesomefree
    `),
		defines: oneOf("fa[srlbdtk]? fa-*"),
		properties: oneOf("--fa-*")
	},
	{
		name: "Font Awesome SVG",
		packages: oneOf("@fortawesome/(fontawesome-svg-core|*-fontawesome) kit.fontawesome.com"),
		sets: oneOf("svg-inline--fa fa-*")
	},
	{
		name: "Material Icons",
		packages: oneOf(`
      material-(icons|symbols|design-icons(-iconfont)?) material[+](icons|symbols)*
      @material-(symbols|design-icons)/* @fontsource(-variable)?/material-* @angular/material
    `),
		sets: oneOf("material-(icons|symbols)(-outlined|-round|-rounded|-sharp|-two-tone)?")
	},
	{
		name: "material-design-icons-iconfont",
		packages: oneOf("material-design-icons-iconfont"),
		defines: /^(?:[a-z\d]+(?:_[a-z\d]+)+)$/,
		definesBeside: "material-icons"
	},
	{
		name: "an SVG icon set",
		defines: oneOf("icons?-tabler(-*)? feather(-*)? lucide(-*)? svg-inline--fa")
	},
	{
		name: "Bootstrap Icons",
		packages: oneOf("(react-)?bootstrap-icons"),
		defines: oneOf("bi bi-*")
	},
	{
		name: "Material Design Icons",
		packages: oneOf("@mdi/font materialdesignicons materialdesign-webfont"),
		defines: oneOf("mdi mdi-*")
	},
	{
		name: "Remix Icon",
		packages: oneOf("remixicon"),
		defines: oneOf("ri-*")
	},
	{
		name: "Ionicons",
		packages: oneOf("ionicons"),
		defines: oneOf("ion-* ionicon")
	},
	{
		name: "Tabler Icons",
		packages: oneOf("@tabler/icons(-*)? tabler-icons"),
		sets: oneOf("tabler-icon(-*)? icon-tabler(-*)?"),
		defines: oneOf("ti ti-*")
	},
	{
		name: "Lucide",
		packages: oneOf("lucide(-*)? @lucide/*"),
		sets: oneOf("lucide(-*)?")
	},
	{
		name: "Lucide font",
		packages: oneOf("lucide-static"),
		defines: oneOf("icon-*")
	},
	{
		name: "Feather",
		packages: oneOf("feather-icons"),
		sets: oneOf("feather(-*)?")
	},
	{
		name: "Phosphor",
		packages: oneOf("@phosphor-icons/web phosphor-icons"),
		defines: oneOf("ph ph-*")
	},
	{
		name: "Boxicons",
		packages: oneOf("boxicons"),
		defines: oneOf("bx bx[sl]?-*")
	},
	{
		name: "Line Awesome",
		packages: oneOf("line-awesome"),
		defines: oneOf("la[srb]? la-*")
	},
	{
		name: "PrimeIcons",
		packages: oneOf("primeicons"),
		defines: oneOf("pi pi-*")
	},
	{
		name: "Octicons",
		packages: oneOf("@primer/octicons(-react)? octicons(_helper)?"),
		sets: oneOf("octicon(-*)?")
	},
	{
		name: "Codicons",
		packages: oneOf("@vscode/codicons"),
		defines: oneOf("codicon(-*)?")
	},
	{
		name: "Iconify",
		packages: oneOf("@iconify/(react|vue|svelte|iconify) @nuxt/icon"),
		sets: oneOf("iconify(--*)?")
	},
	{
		name: "flag-icons",
		packages: oneOf("flag-icons? flag-icon-css"),
		defines: oneOf("fi[sb]? fi-* flag-icon(-*)?")
	},
	{
		name: "Devicon",
		packages: oneOf("devicons?"),
		defines: oneOf("devicon-* colored")
	},
	{
		name: "Academicons",
		packages: oneOf("academicons"),
		defines: oneOf("ai ai-*")
	},
	{
		name: "Twemoji",
		packages: oneOf("twemoji @(twemoji|discordapp)/(api|twemoji)"),
		sets: oneOf("emoji")
	}
];
// src/catalog/libraries/inputs.ts
const INPUTS = [
	{
		name: "Select2",
		packages: oneOf("(django-)?select2(-rails)?"),
		sets: oneOf("select2(-*)?")
	},
	{
		name: "Selectize",
		packages: oneOf("selectize(.js|-rails)? @selectize/selectize"),
		sets: oneOf("selectize(d|-*) optgroup(-header)? has-items (dropdown|input)-active plugin-*")
	},
	{
		name: "Tom Select",
		packages: oneOf("tom-select"),
		sets: oneOf(`
      ts-(wrapper|control|dragging|dropdown*|hidden-accessible) tomselected optgroup(-header)? has-items
      (dropdown|input)-active plugin-*
    `)
	},
	{
		name: "Choices",
		packages: oneOf("choices.js choices.min.(js|css)"),
		sets: oneOf("choices(__*)? is-(open|focused|flipped|highlighted|selected|disabled)")
	},
	{
		name: "Chosen",
		packages: oneOf("chosen-(js|rails) chosen.(jquery.)?min.(js|css)"),
		sets: oneOf("chosen-* (active|no)-results? search-(choice*|field)")
	},
	{
		name: "bootstrap-select",
		packages: oneOf("bootstrap-select"),
		sets: oneOf("bootstrap-select bs-(searchbox|actionsbox|placeholder|caret) filter-option(-*)?"),
		defines: oneOf("selectpicker")
	},
	{
		name: "React Select",
		packages: oneOf("react-select"),
		sets: oneOf(`
      *__(control|value-container|(single|multi)-value|indicators|(dropdown|clear|loading)-indicator|indicator-separator)
      *__(control|option|value-container)--(is|menu-is|has)-*
      *__(menu-(list|notice|portal)|multi-value__*|input-container) (react-)?[sS]elect__*
    `)
	},
	{
		name: "ng-select",
		packages: oneOf("@ng-select/ng-select"),
		sets: oneOf("ng-(select|dropdown|option|optgroup|value|placeholder|input|arrow|clear|has-value)(-*)?")
	},
	{
		name: "Vue Select",
		packages: oneOf("vue-(multi)?select @vueform/multiselect"),
		sets: oneOf("v-select vs(__|--)* multiselect([_-]*)?"),
		properties: oneOf("--(vs|ms)-*")
	},
	{
		name: "flatpickr",
		packages: oneOf("(*-)?flatpickr(-*)?"),
		sets: oneOf(`
      flatpickr(-*)? dayContainer has(Time|Seconds|Weeks) rangeMode numInput(Wrapper)? (start|end|in)Range
      (prev|next)MonthDay cur-(month|year) arrow(Up|Down)
    `)
	},
	{
		name: "a date picker",
		packages: oneOf(`
      react-date(picker|-picker|-range|s) react-calendar react-day-picker @vuepic/vue-datepicker pikaday
      air-datepicker litepicker v-calendar
    `),
		sets: oneOf(`
      react-(datepicker|date-picker|calendar)* rdp(-*)? rdr[A-Z]* (DayPicker|DateRangePicker|CalendarDay|DateInput)*
      dp__* pika-* air-datepicker* litepicker vc-*
    `),
		properties: oneOf("--(rdp|dp|adp|vc|litepicker)-*")
	},
	{
		name: "a Bootstrap date picker",
		packages: oneOf(`
      *bootstrap-date(time|range)?picker* daterangepicker vanillajs-datepicker @eonasdan/tempus-dominus
    `),
		sets: oneOf("date(time|range)?picker(-*)? bootstrap-datetimepicker-widget tempus-dominus-widget drp-*")
	},
	{
		name: "noUiSlider",
		packages: oneOf("nouislider"),
		sets: oneOf("noUi-*")
	},
	{
		name: "a react-component control",
		packages: oneOf("rc-* @rc-component/*"),
		sets: oneOf("rc-*")
	},
	{
		name: "a colour picker",
		packages: oneOf("react-colorful @simonwep/pickr spectrum-colorpicker#? @melloware/coloris"),
		sets: oneOf("react-colorful* pickr pcr-* sp-(container|replacer|preview|picker*|palette*) clr-(picker|field)")
	},
	{
		name: "Emoji Mart",
		packages: oneOf("emoji-mart(-vue*)? @emoji-mart/* @ctrl/ngx-emoji-mart emoji-picker-react"),
		sets: oneOf("emoji-mart(-*)? EmojiPickerReact epr-*"),
		properties: oneOf("--(em|epr)-* --rgb-(accent|background|color|input)")
	},
	{
		name: "Textcomplete",
		packages: oneOf("(jquery-)?textcomplete @textcomplete/*"),
		sets: oneOf("textcomplete-*")
	},
	{
		name: "an autocomplete",
		packages: oneOf(`
      tributejs awesomplete typeahead.js corejs-typeahead react-autosuggest accessible-autocomplete @yaireo/tagify
    `),
		sets: oneOf("tribute-container awesomplete tt-* twitter-typeahead react-autosuggest__* autocomplete__* tagify*")
	},
	{
		name: "a phone input",
		packages: oneOf("intl-tel-input react-phone-number-input"),
		sets: oneOf("iti([_-]*)? PhoneInput*"),
		properties: oneOf("--iti-* --PhoneInput*")
	},
	{
		name: "a file uploader",
		packages: oneOf("dropzone (*-)?filepond @uppy/* uppy"),
		sets: oneOf("dz-* filepond(--*)? uppy-*"),
		defines: oneOf("dropzone")
	},
	{
		name: "Cropper",
		packages: oneOf("cropper(js)? react-(cropper|image-crop|easy-crop)"),
		sets: oneOf("cropper-* ReactCrop* reactEasyCrop_*")
	},
	{
		name: "Parsley",
		packages: oneOf("parsley(js|.js)"),
		sets: oneOf("parsley-*")
	},
	{
		name: "FormKit",
		packages: oneOf("@formkit/(vue|nuxt|themes)"),
		sets: oneOf("formkit-*"),
		properties: oneOf("--fk-*")
	},
	{
		name: "DocSearch",
		packages: oneOf(`
      @docsearch/* docsearch(.js)? @docusaurus/preset-classic vitepress @astrojs/starlight-docsearch
    `),
		sets: oneOf("DocSearch(-*)? algolia-(autocomplete|docsearch-*)"),
		properties: oneOf("--docsearch-*")
	},
	{
		name: "Pagefind",
		packages: oneOf("pagefind @pagefind/* pagefind-ui astro-pagefind @astrojs/starlight"),
		sets: oneOf("pagefind-(ui|modular|highlight)*"),
		properties: oneOf("--pagefind-*")
	},
	{
		name: "InstantSearch",
		packages: oneOf("*instantsearch* @algolia/autocomplete-*"),
		sets: oneOf("(ais|aa)-*"),
		properties: oneOf("--aa-*")
	}
];
// src/catalog/libraries/motion.ts
const MOTION = [
	{
		name: "Swiper",
		packages: oneOf("swiper vue-awesome-swiper"),
		sets: oneOf("swiper(-*)?"),
		properties: oneOf("--swiper-*")
	},
	{
		name: "Slick",
		packages: oneOf("slick-carousel react-slick slick(-theme)?(.min)?.(js|css)"),
		sets: oneOf("slick-*")
	},
	{
		name: "Splide",
		packages: oneOf("@splidejs/*"),
		sets: oneOf("splide(__*|--*)? is-(active|visible|prev|next|initialized|rendered|overflow|focus-in)")
	},
	{
		name: "a carousel",
		packages: oneOf(`
      owl.carousel owlcarousel2 flickity @glidejs/glide keen-slider tiny-slider react-multi-carousel vue3-carousel
    `),
		sets: oneOf("owl-* flickity-* glide(__*|--*)? keen-slider* tns-* react-multi(ple)?-carousel* carousel__*")
	},
	{
		name: "SortableJS",
		packages: oneOf("(react-|ngx-)?sortablejs vuedraggable vue-draggable-plus sortable.min.js"),
		sets: oneOf("sortable-(ghost|chosen|drag|fallback|selected|swap-highlight)")
	},
	{
		name: "Dragula",
		packages: oneOf("(*-)?dragula"),
		sets: oneOf("gu-(mirror|hide|unselectable|transit)")
	},
	{
		name: "a draggable layout",
		packages: oneOf("react-(draggable|resizable|grid-layout) gridstack @shopify/draggable split.js splitpanes"),
		sets: oneOf(`
      react-(draggable|resizable|grid)(-*)? grid-stack* draggable(-*)?--* draggable-mirror
      gutter(-horizontal|-vertical)? splitpanes*
    `)
	},
	{
		name: "a scrollbar library",
		packages: oneOf("simplebar(-*)? (*-)?perfect-scrollbar overlayscrollbars(-*)?"),
		sets: oneOf("simplebar-* ps(__*|--*)? os-(scrollbar|theme|host|viewport|content)*"),
		properties: oneOf("--os-*")
	},
	{
		name: "a smooth scroller",
		packages: oneOf("lenis @studio-freight/lenis locomotive-scroll"),
		sets: oneOf("lenis(-*)? has-scroll-* is-inview c-scrollbar*")
	},
	{
		name: "Headroom",
		packages: oneOf("headroom(.js)? react-headroom"),
		sets: oneOf("headroom(--*|-wrapper)?")
	},
	{
		name: "AOS",
		packages: oneOf("aos"),
		sets: oneOf("aos-(init|animate)")
	},
	{
		name: "WOW",
		packages: oneOf("wow.?js wow.min.js"),
		sets: oneOf("animated"),
		defines: oneOf("wow")
	},
	{
		name: "GSAP",
		packages: oneOf("gsap"),
		sets: oneOf("pin-spacer* gsap-marker-*")
	},
	{
		name: "lazysizes",
		packages: oneOf("lazysizes"),
		sets: oneOf("lazy(load|loaded|loading|preview|autosizes) ls-*")
	},
	{
		name: "a lazy image",
		packages: oneOf("react-lazy-load-image-component"),
		sets: oneOf("lazy-load-image-*")
	},
	{
		name: "Typed.js",
		packages: oneOf("typed.js typewriter-effect"),
		sets: oneOf("typed-(cursor*|fade-out) Typewriter__*")
	},
	{
		name: "a virtual list",
		packages: oneOf("react-virtualized vue-virtual-scroller"),
		sets: oneOf("ReactVirtualized__* vue-recycle-scroller*")
	},
	{
		name: "React Tabs",
		packages: oneOf("react-tabs"),
		sets: oneOf("react-tabs*")
	},
	{
		name: "a skeleton loader",
		packages: oneOf("react-loading-skeleton"),
		sets: oneOf("react-loading-skeleton"),
		properties: oneOf("--(base|highlight)-color")
	}
];
// src/catalog/libraries/overlays.ts
const OVERLAYS = [
	{
		name: "Tippy",
		packages: oneOf("tippy(.js)? @tippyjs/react vue-tippy"),
		sets: oneOf("tippy-*")
	},
	{
		name: "a tooltip library",
		packages: oneOf("react-tooltip floating-vue v-tooltip tooltipster hint.css"),
		sets: oneOf("react-tooltip* v-popper* tooltipster-*"),
		defines: oneOf("hint--*"),
		properties: oneOf("--rt-*")
	},
	{
		name: "Toastify",
		packages: oneOf("(react|vue3)-toastify toastify-js vue-toastification"),
		sets: oneOf("Toastify* toastify(-*)? Vue-Toastification__*"),
		properties: oneOf("--toastify-*")
	},
	{
		name: "toastr",
		packages: oneOf("(ngx-)?toastr(.js|-rails)?"),
		sets: oneOf(`
      ngx-toastr toast
      toast-(container|success|error|info|warning|title|message|close-button|progress|(top|bottom)-*)
    `)
	},
	{
		name: "a toast library",
		packages: oneOf("notyf noty izitoast notistack"),
		sets: oneOf("notyf* noty_* iziToast* notistack-*")
	},
	{
		name: "Sonner",
		packages: oneOf("(*-)?sonner"),
		sets: oneOf("sonner-*"),
		properties: oneOf("--(normal|success|error|warning|info)-(bg|text|border)")
	},
	{
		name: "SweetAlert",
		packages: oneOf("sweetalert2?(-react-content)?"),
		sets: oneOf("swal2?-* sweet-(alert|overlay)"),
		properties: oneOf("--swal2-*")
	},
	{
		name: "React Modal",
		packages: oneOf("react-(responsive-)?modal"),
		sets: oneOf("ReactModal* react-responsive-modal-*")
	},
	{
		name: "a lightbox",
		packages: oneOf(`
      photoswipe @fancyapps/* (jquery.)?fancybox (jquery.)?magnific-popup(.js)? glightbox lightbox2 lightgallery
      medium-zoom yet-another-react-lightbox
    `),
		sets: oneOf(`
      pswp* fancybox* mfp-* glightbox* gslide* lb-* lightbox(Overlay)?
      lg-(outer|backdrop|toolbar|item|sub-html|thumb*) medium-zoom-* yarl__*
    `),
		properties: oneOf("--(pswp|fancybox|f|yarl)[-_]*")
	},
	{
		name: "a guided tour",
		packages: oneOf("(*-)?shepherd(.js)? intro.js driver.js react-joyride"),
		sets: oneOf("shepherd-* introjs-* driver-(popover*|overlay|active*) react-joyride__*")
	},
	{
		name: "NProgress",
		packages: oneOf("nprogress nextjs-toploader next-nprogress-bar @inertiajs/*"),
		sets: oneOf("nprogress(-*)? bar peg spinner(-icon)?")
	},
	{
		name: "Pace",
		packages: oneOf("pace-(js|progress) pace.min.js"),
		sets: oneOf("pace(-*)?")
	},
	{
		name: "a cookie banner",
		packages: oneOf("(vanilla-)?cookieconsent klaro"),
		sets: oneOf("cc-(main|window|banner|btn|link|message|revoke|compliance) (cm|pm)(__*)? klaro"),
		properties: oneOf("--cc-*")
	}
];
// src/catalog/libraries/servers.ts
const SERVERS = [
	{
		name: "Django",
		packages: oneOf("django"),
		sets: oneOf("errorlist nonfield helptext id_*")
	},
	{
		name: "Django admin",
		packages: oneOf("django"),
		sets: oneOf(`
      change(list|-list|-form)(-*)? (submit|form)-row object-tools inline-(group|related) messagelist errornote
      v[A-Z]*Field (add|change|delete|view|history)link result_list content-(main|related) user-tools nav-sidebar
      site-name branding action-(checkbox*|select|counter) related-widget-wrapper* column-[a-z0-9]+_* colMS?
      field-(?!(error|label|help|hint|row|group|wrap(per)?|input|container|icon)s?$)[a-z0-9_]+
    `),
		defines: oneOf("paginator this-page module aligned cancel-link quiet viewsitelink"),
		properties: oneOf(`
      --(body|header|breadcrumbs|button|link|message|darkened|selected|object-tools)-(*-)?(fg|bg) --hairline-color
      --body-quiet-color --error-fg
    `)
	},
	{
		name: "Wagtail",
		packages: oneOf("wagtail"),
		sets: oneOf(`
      rich-text richtext-image responsive-object (w-)?block-[a-z0-9]+_* block-(paragraph|heading|image|embed)
    `),
		properties: oneOf("--w-*")
	},
	{
		name: "Rails",
		packages: oneOf("rails actionview"),
		sets: oneOf("field_with_errors button_to")
	},
	{
		name: "will_paginate",
		packages: oneOf("will_paginate"),
		sets: oneOf("pagination (previous|next)_page current gap disabled")
	},
	{
		name: "Kaminari",
		packages: oneOf("kaminari"),
		sets: oneOf("pagination page current gap first last prev next")
	},
	{
		name: "Pagy",
		packages: oneOf("pagy"),
		sets: oneOf("pagy([-_]*)? pagination page current gap prev next"),
		properties: oneOf("--pagy-*")
	},
	{
		name: "Simple Form",
		packages: oneOf("simple_form formtastic"),
		sets: oneOf(`
      simple_form formtastic field_with_hint field_without_errors error_notification input hint error required
      optional string text boolean radio_buttons check_boxes collection_(radio_buttons|check_boxes)
    `)
	},
	{
		name: "Active Admin",
		packages: oneOf("activeadmin"),
		sets: oneOf(`
      active_admin* index_(table|as_*|content) status_tag attributes_table (title_bar|titlebar_*) action_items?
      panel_contents sidebar_section filter_form* table_tools batch_actions_*
    `)
	},
	{
		name: "rack-mini-profiler",
		packages: oneOf("rack-mini-profiler"),
		sets: oneOf("profiler-*")
	},
	{
		name: "WordPress",
		packages: oneOf("wordpress(-*)? @wordpress/* wpackagist* wp-coding-standards"),
		sets: oneOf(`
      wp-* wp(adminbar|body*|content|footer|wrap) align(left|right|center|none|wide|full) screen-reader-text
      bypostauthor sticky (size|attachment)-(thumbnail|medium*|large|full|post-thumbnail)
      gallery(-item|-icon|-caption|-columns-#|-size-*)? menu-item(-*)? sub-menu current[-_](menu|page|cat)*
      page_item* page-(numbers|id-#|template*) nav-(links|previous|next) (post|posts|comment)-navigation
      widget(_*|title|-title)? textwidget tagcloud home blog archive single(-post)? error404
      search-(results|no-results|form|field|submit) logged-in admin-bar hentry post(id)?-#
      (category|format|type|status)-*
      comment(-(author|awaiting-moderation|body|content|form*|meta*|notes|reply-*|respond))? children avatar
      more-link custom-(logo*|background) has-*-(color|font-size|background)
      has-(background|text-align-*|post-thumbnail) is-(style|layout)-* (block-)?editor-* components-*
    `),
		defines: oneOf(`
      dashicons(-*)? button-(primary|secondary) form-table notice(-success|-error|-warning|-info)? is-dismissible
      regular-text widefat wrap nav-tab(-*)?
    `),
		properties: oneOf("--wp-*")
	},
	{
		name: "a WordPress plugin",
		packages: oneOf("wordpress woocommerce"),
		sets: oneOf("woocommerce* wc-* wpcf7(-*)? (gform|gfield|ginput)* elementor(-*)? acf-*")
	},
	{
		name: "Drupal",
		packages: oneOf("drupal"),
		sets: oneOf(`
      (js-)?form-(item|type|wrapper|actions|submit|text|select|required|checkbox|radio|textarea)*
      (field|node|block|menu)--* (field|pager|node)__* views?-*
      (region|path|page-node-type|toolbar|contextual|ajax-progress)(-*)? messages(--*)? menu-item(--*)? is-active
      user-logged-in edit-*
    `),
		defines: oneOf("visually-hidden clearfix use-ajax")
	},
	{
		name: "Laravel",
		packages: oneOf("laravel"),
		sets: oneOf("pagination page-(item|link)")
	},
	{
		name: "Filament",
		packages: oneOf("filament"),
		sets: oneOf("fi-*")
	},
	{
		name: "ASP.NET",
		packages: oneOf("AspNet(Core)? *.csproj jquery.validate.unobtrusive"),
		sets: oneOf("(field|input)-validation-(error|valid) validation-summary-(errors|valid)")
	},
	{
		name: "Blazor",
		packages: oneOf("*.csproj"),
		sets: oneOf(`
      validation-(message|errors) valid invalid modified active blazor-error-(ui|boundary) components-reconnect-*
    `),
		properties: oneOf("--blazor-*")
	}
];
// src/catalog/libraries/index.ts
const LIBRARIES = [
	...BOOTSTRAP,
	...CSS_FRAMEWORKS,
	...COMPONENTS,
	...FRAMEWORKS,
	...EDITORS,
	...INPUTS,
	...OVERLAYS,
	...MOTION,
	...DISPLAYS,
	...ICONS,
	...CONTENT,
	...GENERATORS,
	...SERVERS,
	...CONVENTIONS
];
// src/catalog/catalog.ts
const wholeName = require_assets.memoizeWeakly((pattern) => new RegExp(`^(?:${pattern.source})$`, "i"));
const librariesNamed = require_assets.memoize((name) => LIBRARIES.filter(({ packages }) => packages && wholeName(packages).test(name)));
function knownLibrary(name) {
	return librariesNamed(name)[0];
}
function librariesAmong(names) {
	const named = new Set(names.flatMap(librariesNamed));
	return LIBRARIES.filter((library) => !library.packages || named.has(library));
}
// src/tailwind/compilers.ts
const tailwindData = require_lazy.lazy(async () => {
	const [colors, theme] = await Promise.all([Promise.resolve().then(() => require_rolldown_runtime.__toESM(require("./colors2.js").default, 1)), Promise.resolve().then(() => require_rolldown_runtime.__toESM(require("./defaultTheme.js").default, 1))]);
	const current = Object.entries(Object.getOwnPropertyDescriptors(colors.default)).flatMap(([name, { value }]) => value ? [[name, value]] : []);
	return {
		"tailwindcss/colors": Object.fromEntries(current),
		"tailwindcss/defaultTheme": JSON.parse(JSON.stringify(theme.default))
	};
});
async function loadVersion3({ config }) {
	const [{ createContext }, { generateRules }, { default: resolveConfig }, { default: log }] = await Promise.all([
		Promise.resolve().then(() => require_rolldown_runtime.__toESM(require("./setupContextUtils.js").default, 1)),
		Promise.resolve().then(() => require_rolldown_runtime.__toESM(require("./generateRules.js").default, 1)),
		Promise.resolve().then(() => require_rolldown_runtime.__toESM(require("./resolveConfig.js").default, 1)),
		Promise.resolve().then(() => require("./log.js")).then((n) => require_rolldown_runtime.__toESM(n.require_log(), 1))
	]);
	const quiet = () => {};
	Object.assign(log.default ?? log, {
		info: quiet,
		warn: quiet,
		risk: quiet
	});
	const resolved = resolveConfig({
		...config,
		content: []
	});
	const context = createContext({
		...resolved,
		corePlugins: resolved.corePlugins.filter((plugin) => plugin !== "preflight")
	});
	return {
		has: (candidate) => generateRules(new Set([candidate]), context).length > 0,
		classes: () => context.getClassList(),
		hasProperty: () => false,
		screens: Object.entries(resolved.theme.screens ?? {}).flatMap(([name, screen]) => (JSON.stringify(screen).match(/[\d.]+(?:px|r?em)/g) ?? []).map((width) => [name, width]))
	};
}
async function loadVersion4({ css, config }) {
	const { __unstable__loadDesignSystem: loadDesignSystem } = await Promise.resolve().then(() => require("./lib.js"));
	const theme = (0, node_fs.readFileSync)(require_assets.assetPath("tailwind-theme.css"), "utf8");
	const system = await loadDesignSystem(Object.keys(config).length > 0 ? `${css}\n@config "config";` : css, {
		loadStylesheet: async (path, base) => ({
			path,
			base,
			content: /^tailwindcss(?:\/(?:theme|index)(?:\.css)?)?$/.test(path) ? theme : ""
		}),
		loadModule: async (path, base) => ({
			path,
			base,
			module: config
		})
	});
	return {
		has: (candidate) => system.candidatesToCss([candidate])[0] !== null,
		classes: () => system.getClassList().map(([name]) => name),
		hasProperty: (name) => system.resolveThemeValue(system.theme.prefix ? name.replace(`${system.theme.prefix}-`, "") : name) !== void 0,
		screens: [...system.theme.namespace("--breakpoint")].map(([name, width]) => [name ?? "", width])
	};
}
const loaders = require_assets.memoize((json) => require_lazy.lazy(async () => {
	const recipe = JSON.parse(json);
	const compiler = await (recipe.version === 3 ? loadVersion3 : loadVersion4)(recipe).catch(() => void 0);
	return compiler && {
		...compiler,
		has: require_assets.memoize((candidate) => isValid(compiler, candidate)),
		classes: require_assets.once(compiler.classes)
	};
}));
function isValid(compiler, candidate) {
	try {
		return compiler.has(candidate);
	} catch {
		return true;
	}
}
function compilerFor(recipe) {
	return loaders(JSON.stringify(recipe))();
}
// src/extract/data/static-value.ts
const UNREAD = "\0unread";
const TRANSPARENT = new Set([
	"parenthesized_expression",
	"as_expression",
	"satisfies_expression",
	"non_null_expression"
]);
const IDENTITY = /^(?:define\w*|Object\.freeze|createTheme|extendTheme)$/;
function childrenOf(node) {
	return (node?.namedChildren ?? []).filter((child) => child !== null && !child.isExtra);
}
function member(owner, key) {
	return typeof owner === "object" && owner !== null && Object.hasOwn(owner, String(key)) ? owner[String(key)] : UNREAD;
}
function defaultOf(exports) {
	return require_assets.isRecord(exports) && "default" in exports ? exports.default : exports;
}
function staticExports(text, load) {
	const tree = require_grammars.grammar("tsx").parser.parse(text);
	const scope = new Map();
	const exports = {};
	const evaluate = (node, depth = 0) => {
		if (!node || depth > require_assets.LIMITS.nestingDepth) return UNREAD;
		const field = (name) => node.childForFieldName(name);
		const inner = (child) => evaluate(child, depth + 1);
		if (TRANSPARENT.has(node.type)) return inner(childrenOf(node)[0]);
		switch (node.type) {
			case "string":
			case "template_string": return node.text.includes("${") ? UNREAD : node.text.slice(1, -1);
			case "number": return Number(node.text);
			case "true":
			case "false": return node.type === "true";
			case "identifier":
			case "shorthand_property_identifier": return scope.has(node.text) ? scope.get(node.text) : UNREAD;
			case "member_expression": return member(inner(field("object")), field("property")?.text);
			case "subscript_expression": return member(inner(field("object")), inner(field("index")));
			case "array": return childrenOf(node).flatMap((item) => item.type === "spread_element" ? inner(childrenOf(item)[0]) : [inner(item)]);
			case "object": return Object.fromEntries(childrenOf(node).flatMap((part) => entriesOf(part, inner)));
			case "call_expression": {
				const [callee = "", first] = [field("function")?.text, childrenOf(field("arguments"))[0]];
				if (callee === "require") return defaultOf(load(String(inner(first))));
				return IDENTITY.test(callee) ? inner(first) : UNREAD;
			}
			case "arrow_function": return field("body")?.type === "parenthesized_expression" ? inner(field("body")) : UNREAD;
			default: return UNREAD;
		}
	};
	const declare = (declaration, isExported) => {
		for (const declarator of childrenOf(declaration).filter((child) => child.type === "variable_declarator")) {
			const target = declarator.childForFieldName("name");
			const value = evaluate(declarator.childForFieldName("value"));
			if (target.type === "identifier") scope.set(target.text, value);
			if (target.type === "identifier" && isExported) exports[target.text] = value;
			for (const part of childrenOf(target)) scope.set(part.text, member(value, part.text));
		}
	};
	try {
		for (const statement of childrenOf(tree.rootNode)) {
			const [first] = childrenOf(statement);
			if (statement.type === "import_statement") {
				const module = load(String(evaluate(statement.childForFieldName("source"))));
				for (const clause of first?.type === "import_clause" ? childrenOf(first) : []) if (clause.type === "identifier") scope.set(clause.text, defaultOf(module));
				else if (clause.type === "namespace_import") scope.set(childrenOf(clause)[0]?.text ?? "", module);
				else for (const names of childrenOf(clause).map(childrenOf)) scope.set(names.at(-1)?.text ?? "", member(module, names[0]?.text));
			} else if (statement.type === "export_statement") {
				const value = statement.childForFieldName("value");
				if (value) exports.default = evaluate(value);
				declare(statement.childForFieldName("declaration"), true);
				for (const names of first?.type === "export_clause" ? childrenOf(first).map(childrenOf) : []) exports[names.at(-1).text] = evaluate(names[0]);
			} else if (first?.type === "assignment_expression") {
				const [, name] = /^(?:module\.)?exports(?:\.(\w+))?$|^tailwind\.config$/.exec(first.childForFieldName("left").text) ?? [null, null];
				if (name !== null) exports[name ?? "default"] = evaluate(first.childForFieldName("right"));
			} else declare(statement, false);
		}
		return exports;
	} finally {
		tree.delete();
	}
}
function entriesOf(part, evaluate) {
	if (part.type === "shorthand_property_identifier") return [[part.text, evaluate(part)]];
	if (part.type === "spread_element") {
		const spread = evaluate(childrenOf(part)[0]);
		return require_assets.isRecord(spread) ? Object.entries(spread) : [[UNREAD, UNREAD]];
	}
	const key = part.childForFieldName("key") ?? part.childForFieldName("name");
	const name = key?.type === "property_identifier" ? key.text : evaluate(key?.type === "computed_property_name" ? childrenOf(key)[0] : key);
	return [[String(name), evaluate(part.childForFieldName("value"))]];
}
// src/project/data-files.ts
function readDataFile(parts, path, loadPackage = () => UNREAD) {
	const known = new Map();
	const read = (file, depth) => {
		const text = parts.files.snapshot.text(file);
		if (known.has(file)) return known.get(file);
		if (text === void 0 || text.length > require_assets.LIMITS.parsedBytes || depth > require_assets.LIMITS.importDepth) return UNREAD;
		known.set(file, UNREAD);
		const load = (specifier) => {
			const target = parts.resolver.resolve(specifier, file);
			return target.kind === "file" ? read(target.path, depth + 1) : loadPackage(specifier);
		};
		known.set(file, /\.(?:jsonc?|tokens)$/i.test(file) ? parseJson(text) : staticExports(text, load));
		return known.get(file);
	};
	return read(path, 0);
}
// src/tailwind/config.ts
const UNREAD_VALUE = "var(--unread)";
const PASSED_KEYS = [
	"theme",
	"prefix",
	"separator",
	"darkMode",
	"corePlugins",
	"blocklist"
];
const MOST_PRESETS = 20;
function readTailwindConfig(parts, path) {
	const imported = [];
	const root = defaultOf(readDataFile(parts, path, (specifier) => {
		if (specifier.startsWith("tailwindcss/")) return tailwindData()[specifier.replace(/\.js$/, "")] ?? "\0unread";
		if (!/^(?:tailwindcss|node:.*|path|fs|url)$/.test(specifier)) imported.push(specifier);
		return UNREAD;
	}));
	let isPartial = false;
	let pluginCount = 0;
	let presetsLeft = MOST_PRESETS;
	const plain = (value, depth) => {
		if (Array.isArray(value)) return value.map((item) => plain(item, depth + 1));
		if (!require_assets.isRecord(value)) return value === "\0unread" ? UNREAD_VALUE : value;
		const entries = Object.entries(value).filter(([key, inner]) => key !== "\0unread" && (inner !== "\0unread" || depth > 0));
		isPartial ||= entries.length < Object.keys(value).length || depth === 1 && Object.values(value).includes("\0unread");
		return Object.fromEntries(entries.map(([key, inner]) => [key, plain(inner, key === "extend" ? depth : depth + 1)]));
	};
	const dataOf = (config) => {
		isPartial ||= !require_assets.isRecord(config) || "\0unread" in config || [...PASSED_KEYS, "presets"].some((key) => config[key] === "\0unread");
		if (!require_assets.isRecord(config) || presetsLeft-- <= 0) return {};
		pluginCount += [config.plugins ?? []].flat().length;
		const passed = PASSED_KEYS.filter((key) => config[key] !== void 0 && config[key] !== "\0unread");
		const presets = Array.isArray(config.presets) ? { presets: config.presets.map(dataOf) } : {};
		return {
			...Object.fromEntries(passed.map((key) => [key, plain(config[key], 0)])),
			...presets
		};
	};
	return {
		data: dataOf(root),
		isPartial,
		plugins: pluginCount > imported.length ? [...imported, path] : pluginCount > 0 ? imported : []
	};
}
// src/tailwind/setups.ts
const ENTRY = /@tailwind\s|@import\s+(?:url\()?["']tailwindcss(?:["']|\/(?:theme|utilities|index))/;
const VERSION_3_ENTRY = /@tailwind\s+(?:base|components)|["']tailwindcss\/(?:base|components)/;
const DIRECTIVE = /@(?:theme|utility|custom-variant|plugin|config|source|variant)\b/;
const CONFIG = /^tailwind\.config\.[cm]?[jt]s$/;
const WRAPPERS = /^(?:tailwindcss|@tailwindcss\/(?:vite|postcss|cli|browser)|@(?:astrojs|nuxtjs)\/tailwind(?:css)?|nativewind)$/;
const FROM_CDN = /cdn\.tailwindcss\.com|@tailwindcss\/browser/;
function findSetups(parts) {
	const { files, manifests, roles, imports } = parts;
	const mentioning = require_assets.unique(["tailwind", "tailwindcss"].flatMap((word) => files.withWord(word))).filter((file) => roles.of(file) === "source").sort();
	const textOf = (file) => files.lines(file).text;
	const configs = files.paths.filter((file) => CONFIG.test(require_assets.nameOf(file)) && roles.of(file) === "source");
	const entries = mentioning.filter((file) => files.family(file) === "style" && ENTRY.test(textOf(file)));
	const dependents = [...manifests.byFolder().values()].filter((owner) => [...owner.dependencies.keys()].some((name) => WRAPPERS.test(name)));
	const implicit = [
		...configs,
		...dependents.map((owner) => require_assets.join(owner.folder, "package.json")),
		...mentioning.filter((file) => files.family(file) === "markup" && FROM_CDN.test(textOf(file))).slice(0, 1)
	];
	const shown = [...entries];
	for (const file of implicit) if (!shown.some((other) => parts.packages.meet(other, file))) shown.push(file);
	if (shown.length === 0) return [];
	const imported = new Set(entries.flatMap((entry) => [...imports.withParts(entry)]));
	const loose = files.stylesheets().filter((file) => !imported.has(file) && roles.of(file) === "source" && DIRECTIVE.test(textOf(file)));
	return shown.map((file) => {
		const sheets = [...entries.includes(file) ? imports.withParts(file) : [], ...loose.filter((other) => parts.packages.meet(other, file))];
		const nearConfigs = configs.filter((config) => parts.packages.meet(config, file));
		return readSetup(parts, file, sheets, nearConfigs.findLast((config) => require_assets.isInside(file, require_assets.folderOf(config))) ?? nearConfigs[0]);
	});
}
function versionOf({ manifests, files }, file, hasConfig) {
	const text = files.lines(file).text;
	if (/@import\s+(?:url\()?["']tailwindcss["']|@tailwindcss\/browser/.test(text)) return 4;
	const range = manifests.around(file).find((owner) => owner.dependencies.has("tailwindcss"))?.dependencies.get("tailwindcss");
	return Number(/^\D{0,2}(\d+)/.exec(range ?? "")?.[1] ?? (hasConfig || VERSION_3_ENTRY.test(text) || FROM_CDN.test(text) ? 3 : 4));
}
function readSetup(parts, file, sheets, nearConfig) {
	const major = versionOf(parts, file, nearConfig !== void 0);
	const version = major >= 4 ? 4 : 3;
	const sources = {
		isExplicit: false,
		included: [],
		excluded: [],
		safelist: [],
		blocklist: []
	};
	const [imports, rules, plugins, unread] = [
		[],
		[],
		[],
		[]
	];
	let configFile = version === 3 ? nearConfig : void 0;
	const readDirective = (node, part) => {
		const [, name = "", params = ""] = /^@([\w-]+)\s*([^]*)/.exec(node.head) ?? [];
		const quoted = /["'](.*?)["']/.exec(params)?.[1] ?? "";
		const source = () => parts.files.textOf({
			...node,
			file: part
		});
		if (name === "layer") for (const child of node.children ?? []) readDirective(child, part);
		else if (name === "plugin") plugins.push(quoted);
		else if (name === "config") configFile = parts.resolver.file(quoted, part) ?? void unread.push(quoted);
		else if (name === "import" && /^tailwindcss(?:\/|$)/.test(quoted)) {
			imports.push(`${node.head.replace(/\s(?:source|layer)\([^)]*\)/g, "")};`);
			sources.isExplicit ||= /source\(\s*none/.test(params);
		} else if (name === "source") {
			const [isInline, isNegated] = [params.includes("inline("), params.startsWith("not")];
			if (isInline) sources[isNegated ? "blocklist" : "safelist"].push(...quoted.split(/\s+/).filter(Boolean));
			else sources[isNegated ? "excluded" : "included"].push(`/${require_assets.join(require_assets.folderOf(part), quoted) || "**"}`);
		} else if (name === "theme" || name === "custom-variant" || name === "variant") rules.push(`${source()};`.replace(/[;}];$/, (end) => end[0]));
		else if (name === "utility") rules.push(source().replace(/@apply[^;}]*/g, "color: red"));
	};
	for (const part of sheets) if (parts.files.facts(part).problem) unread.push(part);
	else for (const node of require_grammars.outlineOf(require_grammars.plainFragment(parts.files.lines(part).text), "css").nodes) readDirective(node, part);
	const config = configFile === void 0 ? void 0 : readTailwindConfig(parts, configFile);
	if (config?.isPartial) unread.push(configFile);
	if (major < 3 || major > 4) unread.push(`tailwindcss ${major}`);
	if (sheets[0] !== file && !configFile && /tailwind\.config|text\/tailwindcss/.test(parts.files.lines(file).text)) unread.push(file);
	return {
		file,
		recipe: {
			version,
			css: version === 3 ? "" : [...imports.length > 0 ? imports : ["@import \"tailwindcss\";"], ...rules].join("\n"),
			config: config?.data ?? {}
		},
		configFile,
		plugins: [...plugins, ...config?.plugins ?? []],
		unread,
		sources
	};
}
// src/tailwind/tailwind.ts
const CANDIDATE = /^((?:.*:(?![^[(]*[\])]))?!?)(.*?)((?:\/[\w.[\]]+)?!?)$/;
const MARKER = /^(?:group|peer|dark|light)$/;
const expandRange = (from, to) => /^\d+$/.test(from + to) ? String.raw`\d+` : `[${from}-${to}]`;
const listMatcher = (globs) => globs.length > 0 ? (0, import_picomatch.default)(globs, { expandRange }) : () => false;
const matchersOf = require_assets.memoizeWeakly(({ sources }) => {
	const [isIncluded, isExcluded] = [require_sarif.pathMatcher(sources.included), require_sarif.pathMatcher(sources.excluded)];
	return {
		scans: (file) => !isExcluded(file) && (!sources.isExplicit || isIncluded(file)),
		safelists: listMatcher(sources.safelist),
		blocks: listMatcher(sources.blocklist)
	};
});
function compilerOf({ recipe }) {
	return compilerFor(recipe) ?? compilerFor({
		version: recipe.version,
		css: "@import \"tailwindcss\";",
		config: {}
	});
}
var Tailwind = class {
	#parts;
	constructor(parts) {
		this.#parts = parts;
	}
	setups = require_assets.once(() => findSetups(this.#parts));
	setupsFor = require_assets.memoize((file) => this.setups().filter((setup) => this.#parts.packages.meet(setup.file, file)));
	limitsSources = require_assets.once(() => this.setups().some(({ sources }) => sources.isExplicit || sources.excluded.length > 0));
	knows(name, file) {
		return this.setupsFor(file).some((setup) => this.#knows(setup, name));
	}
	generates(name, file) {
		return this.setupsFor(file).some((setup) => {
			const { scans, safelists, blocks } = matchersOf(setup);
			if (!this.#knows(setup, name) || blocks(name)) return false;
			const isScanned = (other) => this.#parts.files.family(other) !== "style" && scans(other) && this.#parts.names.usesOfIn(name, other).some((use) => use.name === name);
			return scans(file) || safelists(name) || this.#parts.files.withWordAnywhere(name).some(isScanned);
		});
	}
	hasProperty(name, file) {
		return this.setupsFor(file).some((setup) => name.startsWith("--tw-") || compilerOf(setup).hasProperty(name));
	}
	compiles(sheet, version) {
		const { manifests, imports, files } = this.#parts;
		const isInBundler = ({ dependencies, manifest }) => [...dependencies.keys()].some((name) => name.includes("tailwind")) && !/tailwindcss [^"]*(?:-i|--input)\b/.test(JSON.stringify(manifest.scripts));
		const hasBundler = manifests.around(sheet).some(isInBundler);
		const isEntryOf = (setup) => files.family(setup.file) === "style" && imports.withParts(setup.file).has(sheet);
		return this.setupsFor(sheet).some((setup) => setup.recipe.version === version && (hasBundler || isEntryOf(setup)));
	}
	screensFor(file) {
		return this.setupsFor(file).flatMap((setup) => compilerOf(setup).screens);
	}
	safelists(name, file) {
		return this.setupsFor(file).some((setup) => matchersOf(setup).safelists(name));
	}
	unreadFor(file) {
		return this.setupsFor(file).flatMap((setup) => [
			...setup.unread,
			...setup.plugins.filter((plugin) => !knownLibrary(plugin) || knownLibrary(plugin)?.isBroad),
			...compilerFor(setup.recipe) ? [] : [setup.configFile ?? setup.file]
		])[0];
	}
	siblingsOf(name, file) {
		const [, variants = "", utility = "", modifier = ""] = CANDIDATE.exec(name) ?? [];
		if (this.knows(utility + modifier, file)) return [];
		const isNear = (other) => Math.abs(other.length - utility.length) <= 2;
		return require_assets.unique(this.setupsFor(file).flatMap((setup) => compilerOf(setup).classes().filter(isNear))).map((other) => variants + other + modifier);
	}
	#knows(setup, name) {
		const prefix = String(setup.recipe.config.prefix ?? /prefix\((\w+)\)/.exec(setup.recipe.css)?.[1]?.concat(":") ?? "");
		const bare = name.startsWith(prefix) ? name.slice(prefix.length) : name;
		return MARKER.test(bare.replace(/\/[\w-]+$/, "")) || compilerOf(setup).has(name);
	}
};
function withoutVariants(name) {
	return CANDIDATE.exec(name)?.[2] ?? name;
}
// src/tokens/themes.ts
const NAMED_THEME = /\[data-[\w-]*(?:theme|mode|scheme)[\w-]*\s*[~^*]?=\s*["']?([\w-]+)|\.theme-+([\w-]+)|\.([\w-]+?)-theme\b|(?::root|html|body)(\.[\w-]+|\[[^\]]+\])/i;
const PAGE = /^(?:(?::root|html|body|\*|::?backdrop|&)(?![\w-]))/i;
const withoutNegations = (text) => text.replace(/:not\((?:[^()]|\([^()]*\))*\)|\bnot\s[^{]*/g, "");
function themeOf(context, file) {
	const isForAll = (head) => head.includes(",") && head.split(",").some((selector) => /^(?::root|html|body)$/.test(selector.trim()));
	const heads = withoutNegations(context.filter((head) => !isForAll(head)).join(" "));
	const named = /(?:scheme:\s*|[=.]\s*["']?|(?:theme|mode|scheme)-*|\.is-?|^|variant\s)(dark|light)(?:-?(?:mode|theme))?(?![\w-])/i.exec(heads)?.[1] ?? NAMED_THEME.exec(heads)?.slice(1).find(Boolean);
	if (named) return named.toLowerCase();
	const stem = require_assets.nameOf(file).replace(/^_|\..*/g, "").toLowerCase();
	const inFolder = /(?:^|\/)themes\/_?([\w-]+)(?:\/[^/]+|\.\w+)$/.exec(file)?.[1]?.toLowerCase();
	const byFile = /^(?:theme[-_]|colou?rs?[-_])?(dark|light)(?:[-_](?:theme|mode))?$/.exec(stem)?.[1] ?? inFolder ?? "";
	return /^(?:default|base|common|index|shared|variables)$/.test(byFile) ? "" : byFile;
}
function isOutsideThemes(context) {
	return context.some((head) => /^@media\b.*\b(?:print|forced-colors|high-contrast)\b/i.test(withoutNegations(head)) && !head.includes("screen,"));
}
function surroundingsOf(context) {
	const selectors = context.filter((head) => !head.startsWith("@"));
	const isThemeMark = (part) => themeOf([part], "") !== "";
	return selectors.reduce((outer, head) => withoutNegations(head).replace(/:(?:where|is|global)\(((?:[^()]|\([^()]*\))*)\)/g, "$1").split(",").slice(0, 20).map((selector) => selector.trim().split(/[\s>+~]+/).flatMap((compound) => PAGE.test(compound) && !compound.startsWith("&") ? [] : compound.match(/\[[^\]]*\]?|[.#:&]*[\w-]+/g) ?? []).filter((part) => !isThemeMark(part))).flatMap((own) => outer.map((names) => [...names, ...own])).slice(0, 100), [[]]);
}
// src/tokens/declarations.ts
const DECLARES_VARIABLE = /(?:--|[$@])[\w-]+\s*:|@property/;
const KIND_BY_SIGIL = {
	"-": "property",
	$: "sass",
	"@": "less"
};
function findDeclarations(parts) {
	const { files, roles, prefilters, config, tailwind } = parts;
	const named = files.paths.filter(require_sarif.pathMatcher(config.tokenFiles));
	const isOwn = (file) => roles.of(file) === "source" || named.includes(file);
	const styled = prefilters.styleHolders().filter((file) => DECLARES_VARIABLE.test(files.rawText(file)) && isOwn(file));
	const isData = (file) => /\.(?:jsonc?|tokens)$/i.test(file);
	const data = files.paths.filter((file) => isData(file) && (named.includes(file) || files.includes(file, "\"$value\"") && isOwn(file)));
	const scripts = named.filter((file) => /\.[cm]?[jt]sx?$/.test(file));
	return [
		...styled.flatMap((file) => files.facts(file).variables.flatMap((variable) => fromVariable(variable, file))),
		...data.flatMap((file) => fromObject(parts, "data", file, readDataFile(parts, file))),
		...scripts.flatMap((file) => fromObject(parts, "script", file, readDataFile(parts, file))),
		...tailwind.setups().flatMap(({ configFile, recipe }) => {
			const theme = require_assets.isRecord(recipe.config.theme) ? recipe.config.theme : {};
			const sections = [theme.colors, require_assets.isRecord(theme.extend) && theme.extend.colors];
			return configFile === void 0 ? [] : sections.flatMap((colors) => fromObject(parts, "tailwind", configFile, colors));
		})
	];
}
function fromVariable({ name, value, context, start, end }, file) {
	const kind = KIND_BY_SIGIL[name[0]];
	if (!kind || kind !== "property" && context.length > 0) return [];
	const declaration = {
		kind,
		name,
		file,
		start,
		end,
		context,
		theme: kind === "property" ? themeOf(context, file) : ""
	};
	const entries = kind === "sass" && value.startsWith("(") ? entriesOfMap((0, import_lib.default)(value).nodes, []) : [];
	return entries.length > 0 ? entries.map((entry) => ({
		...declaration,
		...entry
	})) : [{
		...declaration,
		keys: [],
		value
	}];
}
function entriesOfMap([map], keys) {
	if (map?.type !== "function" || map.value !== "" || keys.length > require_assets.LIMITS.nestingDepth) return [];
	const pairs = [[]];
	for (const node of map.nodes) if (node.type === "div" && node.value === ",") pairs.push([]);
	else if (node.type !== "space" || pairs.at(-1).length > 0) pairs.at(-1).push(node);
	return pairs.flatMap(([key, colon, ...value]) => {
		if (!key || colon?.value !== ":") return [];
		const path = [...keys, import_lib.default.stringify(key)];
		const nested = entriesOfMap(value, path);
		return nested.length > 0 ? nested : [{
			keys: path,
			value: import_lib.default.stringify(value).trim()
		}];
	});
}
function fromObject(parts, kind, file, root) {
	const { text } = parts.files.lines(file);
	const visit = (node, keys, from) => {
		const key = keys.at(-1) ?? "";
		const start = Math.max(from, text.indexOf(key, from));
		const leaf = require_assets.isRecord(node) ? node.$value ?? (kind === "data" && typeof node.value === "string" ? node.value : void 0) : node;
		const value = typeof leaf === "string" ? leaf : require_assets.isRecord(leaf) ? textOfObjectValue(leaf) : void 0;
		if (value !== void 0) return [{
			kind,
			name: keys.join("."),
			keys,
			value,
			file,
			start,
			end: start + key.length,
			context: [],
			theme: themeOf([], file)
		}];
		if (!require_assets.isRecord(node) || keys.length > require_assets.LIMITS.nestingDepth) return [];
		return Object.entries(node).flatMap(([inner, child]) => inner.startsWith("$") ? [] : visit(child, [...keys, inner], start));
	};
	return visit(root, [], 0);
}
function textOfObjectValue({ colorSpace, components, alpha = 1, hex, value, unit }) {
	if (typeof value === "number") return `${value}${unit}`;
	if (!Array.isArray(components) || typeof hex === "string" && alpha === 1) return typeof hex === "string" ? hex : void 0;
	return `${/^(?:hsl|hwb|(?:ok)?l(?:ab|ch))$/.test(String(colorSpace)) ? `${colorSpace}(` : `color(${colorSpace} `}${components.join(" ")} / ${alpha})`;
}
function propertyOf({ keys }) {
	return `--${keys.map((key) => require_assets.kebabCase(key).replace(/[^\w-]+/g, "-")).join("-")}`;
}
function labelOf({ kind, name, keys }, separator = " ") {
	return [name, ...kind === "sass" ? keys : []].join(separator);
}
// src/tokens/scale.ts
const PIXELS_PER_EM = 16;
const NAMES_A_BREAKPOINT = /break-?points?|(?:^|[^a-z])(?:bps?|mq|screens?|viewports?)(?:[^a-z]|$)|^[$@](?:mobile|phone|tablet|laptop|desktop)(?:-(?:width|min|max))*$/i;
const WIDTH_VARIABLE = /(?<=@media[^{;]{0,200}width\s*[:<>=]+\s*(?:#\{|\()?(?:[\w-]+\.)?)[$@][\w-]+/g;
function pixelsOf(text) {
	const [, amount, unit] = /^(\d*\.?\d+)(px|r?em)$/i.exec(text.trim()) ?? [];
	return amount === void 0 ? void 0 : Number(amount) * (unit.toLowerCase() === "px" ? 1 : PIXELS_PER_EM);
}
function stepsOf(name, text, place) {
	const pixels = pixelsOf(text);
	return pixels ? [{
		name,
		text,
		pixels,
		...place && { place }
	}] : [];
}
var Scale = class {
	#parts;
	constructor(parts) {
		this.#parts = parts;
	}
	stepsFor = require_assets.memoize((file) => {
		const { config, packages, tailwind, imports } = this.#parts;
		const configured = Object.entries(config.breakpoints).flatMap(([name, text]) => stepsOf(name, text));
		if (configured.length > 0) return configured;
		const screens = tailwind.screensFor(file).flatMap(([name, text]) => stepsOf(name, text));
		const isShared = ({ name, place }) => !/^[$@]/.test(name) || place.file === file || require_assets.nameOf(place.file).startsWith("_") || imports.of(place.file).some(({ kind }) => kind === "style");
		return [...this.#declared().filter((step) => packages.meet(step.place.file, file) && isShared(step)), ...screens];
	});
	#declared = require_assets.once(() => {
		const { files, roles, tokens, prefilters } = this.#parts;
		const inQueries = new Set(prefilters.styleHolders().flatMap((file) => files.rawText(file).match(WIDTH_VARIABLE) ?? []));
		const customMedia = files.withWord("custom-media").filter((file) => roles.of(file) === "source").flatMap((file) => files.facts(file).widths.flatMap((width) => width.declares ? stepsOf(width.declares, width.text, {
			...width,
			file
		}) : []));
		const variables = tokens.declarations().flatMap((declaration) => {
			const name = labelOf(declaration);
			return (NAMES_A_BREAKPOINT.test(declaration.name) || inQueries.has(declaration.name)) && !/height/i.test(name) ? stepsOf(name, tokens.expand(declaration, ""), declaration) : [];
		});
		const isLone = variables.every(({ name, text }) => name.startsWith("--") && text === variables[0].text);
		return [...customMedia, ...isLone ? [] : variables];
	});
};
// src/tokens/lightning.ts
function loadNative() {
	const shipped = process.platform === "linux" && process.arch === "x64" ? [require_assets.assetPath("lightningcss.linux-x64-gnu.node")] : [];
	for (const id of [...shipped, "lightningcss"]) try {
		return require_assets.requireUnbundled(id);
	} catch {}
}
async function loadWasm() {
	const { Environment, napi } = await Promise.resolve().then(() => require("./napi-wasm.js"));
	const unused = () => 0;
	const imports = { env: {
		...napi,
		await_promise_sync: unused,
		__getrandom_v03_custom: unused
	} };
	const { instance } = await WebAssembly.instantiate((0, node_fs.readFileSync)(require_assets.assetPath("lightningcss.wasm")), imports);
	instance.exports.register_module();
	return new Environment(instance).exports;
}
const lightning = require_lazy.lazy(async () => (process.env.LIME_LIGHTNINGCSS === "wasm" ? void 0 : loadNative()) ?? loadWasm());
// src/tokens/color.ts
const toRgb = useMode(definition$14);
for (const mode of [
	definition$13,
	definition$12,
	definition$11,
	definition$10,
	definition$9,
	definition$8,
	definition$7,
	definition$6,
	definition$5,
	definition$4,
	definition$3,
	definition$2,
	definition$1,
	definition
]) useMode(mode);
const difference = differenceCiede2000();
const parseColor = require_assets.memoize((written) => {
	const text = written.trim().toLowerCase();
	const isPlain = require_grammars.isHexColor(text) || require_grammars.isColorName(text);
	if (!isPlain && !/^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix)\([^;{}$@]*\)$/.test(text)) return void 0;
	const parsed = toRgb(parse(isPlain ? text : simplified(text) ?? ""));
	return parsed && {
		r: parsed.r || 0,
		g: parsed.g || 0,
		b: parsed.b || 0,
		alpha: parsed.alpha ?? 1
	};
});
function simplified(text) {
	const { transform } = lightning();
	let color;
	try {
		transform({
			filename: "color.css",
			code: Buffer.from(`a{color:${text}}`),
			visitor: { Declaration: { color: (declaration) => void (color = declaration.property === "color" ? declaration.value : void 0) } }
		});
	} catch {
		return;
	}
	if (typeof color !== "object" || color.type === "currentcolor" || color.type === "light-dark") return void 0;
	const { type, alpha, ...channels } = color;
	const values = Object.values(channels).map((value) => value || 0);
	if (type === "rgb") return `rgb(${values.join(" ")} / ${alpha || 0})`;
	if (type === "hsl" || type === "hwb") return `${type}(${values[0]} ${values[1]}% ${values[2]}% / ${alpha || 0})`;
	return `${/l(?:ab|ch)$/.test(type) ? `${type}(` : `color(${type} `}${values.join(" ")} / ${alpha || 0})`;
}
function keyOf(color) {
	return `${opaqueKeyOf(color)} ${Math.round(color.alpha * 255)}`;
}
function opaqueKeyOf({ r, g, b }) {
	return [
		r,
		g,
		b
	].map((channel) => Math.round(channel * 255) + 0).join(" ");
}
function distance(a, b) {
	return difference({
		...a,
		mode: "rgb"
	}, {
		...b,
		mode: "rgb"
	});
}
function hexOf({ r, g, b, alpha }) {
	return (alpha < 1 ? formatHex8 : formatHex)({
		mode: "rgb",
		r,
		g,
		b,
		alpha
	});
}
// src/rules/doubts/doubt.ts
function weigh(claim, doubts, verdictOf) {
	for (const { id, atMost, raise } of doubts) {
		const reason = atMost === "nothing" && raise(claim);
		if (reason) return { doubts: [{
			id,
			reason
		}] };
	}
	const verdict = verdictOf(claim);
	const raised = doubts.flatMap(({ id, atMost, isSaidOnce, raise }) => {
		const reason = atMost !== "nothing" && raise(claim);
		return reason ? [{
			id,
			reason,
			isSaidOnce,
			rank: require_sarif.SEVERITIES.indexOf(atMost)
		}] : [];
	});
	const [deciding] = raised.toSorted((a, b) => b.rank - a.rank);
	if (!deciding) return {
		verdict,
		doubts: []
	};
	const severity = require_sarif.SEVERITIES[Math.max(require_sarif.SEVERITIES.indexOf(verdict.severity), deciding.rank)];
	return {
		verdict: {
			...verdict,
			severity,
			message: `${verdict.message} ${deciding.reason}`
		},
		doubts: raised.map(({ id, reason }) => ({
			id,
			reason
		})),
		...deciding.isSaidOnce && { sharedReason: deciding.reason }
	};
}
function only(applies, doubt) {
	return {
		...doubt,
		raise: (claim) => applies(claim) && doubt.raise(claim)
	};
}
// src/rules/doubts/unread.ts
function unreadable(bearsOn) {
	return {
		id: "unreadable-file",
		atMost: "warning",
		raise(claim) {
			const { project } = claim;
			const unread = project.unreadable().find((path) => bearsOn(claim, path) && project.roles.of(path) !== "test");
			return unread && `Lime could not read ${require_assets.code(unread)}, so it cannot be sure.`;
		}
	};
}
const unreadableMarkup = unreadable(({ project, file }, unread) => project.files.family(unread) !== "style" && project.packages.meet(file, unread));
const unreadableStylesheet = unreadable(({ project, file }, unread) => project.files.family(unread) === "style" && project.packages.meet(unread, file));
const unparsedFile = {
	id: "unparsed-file",
	atMost: "warning",
	raise({ project, history, file }) {
		const wasBroken = history?.base.files.has(file) && history.base.files.facts(file).problem;
		const isBroken = project.files.facts(file).problem || wasBroken;
		return Boolean(isBroken) && `Lime could not parse all of ${require_assets.code(file)}, so it cannot be sure.`;
	}
};
function foreignBase(effect) {
	return {
		id: "foreign-base-class",
		atMost: "notice",
		raise({ project: { inheritance, files }, file }) {
			const base = files.family(file) === "code" && /\b(?:css|html)`/.test(files.rawText(file)) && inheritance.foreignBaseOf(file);
			return base && `Its base class from ${require_assets.code(base)} ${effect}.`;
		}
	};
}
// src/rules/habits.ts
const FAMILY = {
	names: 4,
	share: .8
};
const SCALE = {
	names: 3,
	share: .6
};
const FILE = {
	names: 10,
	share: .8
};
const SAMPLE = 20;
const LITERALS_OF_A_PALETTE = 5;
const familyOf = (name) => /^-*[a-z]+[-_]+(?=.)/i.exec(name)?.[0];
const scaleOf = (name) => /^(.*[a-z][-_]*)\d+$/i.exec(name)?.[1];
function most(members, but, bar, test) {
	const others = [...new Map(members.map((member) => [member.name, member])).values()].filter(({ name }) => name !== but);
	if (others.length < bar.names) return false;
	const stride = Math.ceil(others.length / SAMPLE);
	const sample = others.filter((_, index) => index % stride === 0);
	let exceptions = Math.floor(sample.length * (1 - bar.share) + .001);
	return sample.every((member) => test(member) || exceptions-- > 0);
}
var Habits = class {
	#project;
	constructor(project) {
		this.#project = project;
	}
	unusedFamilyOf({ kind, name }, file) {
		const family = familyOf(name);
		return family && most(this.#definitions(family, kind, file), name, FAMILY, this.#isUnused) ? family : void 0;
	}
	unusedScaleOf({ kind, name }, file) {
		const scale = scaleOf(name);
		return most(scale ? this.#definitions(scale, kind, file).filter((step) => scaleOf(step.name) === scale) : [], name, SCALE, this.#isUnused) ? scale : void 0;
	}
	isMostlyUnused({ kind, name }, file) {
		const { files, names } = this.#project;
		return most((files.has(file) ? names.definitionsIn(file).all : []).filter((other) => other.kind === kind && this.#isGlobal(other)), name, FILE, this.#isUnused);
	}
	undefinedFamilyOf({ kind, name, file }) {
		const family = familyOf(name);
		return (family ? this.#undefinedLike(`${kind} ${family} ${this.#project.packages.homeOf(file)}`) : []).filter((member) => member !== name).length >= FAMILY.names ? family : void 0;
	}
	isMostlyUndefined({ kind, name, file }) {
		const { files, names } = this.#project;
		return most(files.has(file) ? names.usesIn(file).all.filter((use) => use.kind === kind && needsDefinition(use)) : [], name, FILE, this.#isUndefined);
	}
	hasOwnPalette(file) {
		const { files } = this.#project;
		if (!files.has(file) || files.family(file) !== "style") return false;
		return files.facts(file).colors.length >= LITERALS_OF_A_PALETTE && !/var\(|\$[\w-]|:[^;{}]*@[\w-]|theme\(/.test(files.rawText(file));
	}
	#isUnused = (definition) => !this.#project.links.isAlive(definition);
	#isUndefined = (use) => {
		const { links, tailwind, thirdParty } = this.#project;
		const { name, file } = use;
		if (links.definitionsOf(use).length > 0 || thirdParty.definerOf(name, file) || thirdParty.setterOf(name, file)) return false;
		return use.kind === "property" ? !tailwind.hasProperty(name, file) && !links.setterOf(use) : !tailwind.knows(name, file);
	};
	#isGlobal(definition) {
		return !definition.passive && this.#project.scopes.reachOf(definition).kind === "global";
	}
	#definitions(start, kind, near) {
		return this.#startingWith(start).filter((other) => other.kind === kind && this.#project.packages.meet(other.file, near));
	}
	#startingWith = require_assets.memoize((start) => this.#project.names.definitionsLike(start + "￼").filter((other) => other.name.startsWith(start) && this.#project.roles.of(other.file) === "source" && this.#isGlobal(other)));
	#undefinedLike = require_assets.memoize((key) => {
		const { files, names, roles, packages, prefilters } = this.#project;
		const [kind, start = "", ...home] = key.split(" ");
		const written = new RegExp(`(?<![\\w-])${require_assets.escapeRegExp(start)}[\\w-]+`, "g");
		const isNear = (file) => roles.of(file) === "source" && packages.meet(home.join(" "), file);
		const holders = files.paths.filter((file) => !files.isText(file) && files.includes(file, start) && isNear(file) && prefilters.mayHaveFindings(file));
		const words = require_assets.unique(holders.flatMap((file) => files.rawText(file).match(written) ?? [])).sort();
		const [defined, others] = [true, false].map((has) => words.filter((word) => names.definitions(word).length > 0 === has));
		if (others.length < FAMILY.names || defined.length > words.length * (1 - FAMILY.share)) return [];
		const uses = others.slice(0, SAMPLE).flatMap((word) => {
			for (const use of names.exactUses(word, isNear)) if (use.kind === kind && needsDefinition(use)) return [use];
			return [];
		});
		const missing = uses.filter(this.#isUndefined).map(({ name }) => name);
		return missing.length >= (uses.length + defined.length) * FAMILY.share ? missing : [];
	});
};
function needsDefinition({ kind, evidence, role, module, optional }) {
	return evidence === "exact" && module === void 0 && !optional && role === (kind === "property" ? "reads" : "sets");
}
const habitsIn = require_assets.memoizeWeakly((project) => new Habits(project));
const habitsOf = ({ project, history }) => habitsIn(history?.base ?? project);
const earlierPathOf = ({ history, file }) => history?.basePathOf(file) ?? file;
// src/rules/doubts/habits.ts
const mayBeAnothers = ({ project, file, reach, wasOwn, lostLoad }) => reach === "global" && !wasOwn && !lostLoad && project.openings.of(file) !== void 0;
const UNUSED_BEFORE = [
	{
		id: "foreign-file",
		atMost: "notice",
		isSaidOnce: true,
		raise: (claim) => claim.reach === "global" && !claim.wasOwn && habitsOf(claim).isMostlyUnused(claim.definition, earlierPathOf(claim)) && mayBeAnothers(claim) && `Nothing here uses most of ${require_assets.code(claim.file)}, so something else does.`
	},
	{
		id: "foreign-family",
		atMost: "notice",
		isSaidOnce: true,
		raise(claim) {
			const family = claim.reach === "global" && !claim.wasOwn && habitsOf(claim).unusedFamilyOf(claim.definition, claim.file);
			return family && mayBeAnothers(claim) && `Nothing here uses most ${require_assets.code(`${family}*`)} names, so something else does.`;
		}
	},
	{
		id: "whole-scale",
		atMost: "notice",
		isSaidOnce: true,
		raise(claim) {
			const scale = claim.reach === "global" && (claim.isRead || claim.lost.length > 0 || mayBeAnothers(claim)) && habitsOf(claim).unusedScaleOf(claim.definition, claim.file);
			return scale && `Most steps of ${require_assets.code(`${scale}*`)} are unused, so the scale is kept whole.`;
		}
	}
];
const UNDEFINED_BEFORE = [{
	id: "foreign-family",
	atMost: "notice",
	isSaidOnce: true,
	raise(claim) {
		const family = habitsOf(claim).undefinedFamilyOf(claim.use);
		return family && `Nothing here defines most ${require_assets.code(`${family}*`)} names, so something else does.`;
	}
}, {
	id: "foreign-file",
	atMost: "notice",
	isSaidOnce: true,
	raise: (claim) => habitsOf(claim).isMostlyUndefined({
		...claim.use,
		file: earlierPathOf(claim)
	}) && `Nothing here defines most names of ${require_assets.code(claim.file)}, so its styles come from elsewhere.`
}];
// src/rules/elements.ts
function mayApply({ name, compound, leads }, element) {
	if (!element) return true;
	return (!compound || mayMatch(compound, {
		...element,
		classes: [...element.classes, name]
	})) && (leads !== "only" || element.content !== "nothing");
}
function mayMatch({ tag, classes }, element) {
	if (tag && element.tag && tag !== element.tag) return false;
	return element.isOpen === true || classes.every((name) => require_pattern.isPattern(name) || element.classes.includes(name));
}
// src/rules/unloaded-stylesheet/needs.ts
const known = require_assets.memoizeWeakly((project) => require_assets.memoize((history) => require_assets.memoize((sheet) => new Needs(project, history, sheet).first())));
function needOf(project, sheet, history) {
	return known(project)(history)(sheet);
}
var Needs = class {
	#project;
	#history;
	#parts;
	#formerLoaders;
	#wentWithItsPages;
	constructor(project, history, sheet) {
		const { loads, files } = project;
		this.#project = project;
		this.#history = history;
		const all = loads.withLoaded(sheet);
		const isOwnPart = (part) => [...loads.withLoaders(part)].every((loader) => all.has(loader));
		this.#parts = [...all].filter((part) => files.family(part) === "style" && (part === sheet || isOwnPart(part)));
		const before = history?.basePathOf(sheet);
		const loaders = before === void 0 ? [] : history.base.loads.of(before).filter(require_loads.isCertain).map((load) => load.file);
		this.#formerLoaders = loaders.flatMap((loader) => history.headPathOf(loader) ?? []);
		this.#wentWithItsPages = loaders.length > 0 && this.#formerLoaders.length === 0 && loaders.every((loader) => history.base.documents.isWhole(loader));
	}
	first() {
		if (this.#wentWithItsPages) return void 0;
		const definitions = this.#parts.flatMap((part) => this.#project.names.definitionsIn(part).all).filter(({ passive, inMixin, kind }) => !passive && !inMixin && kind !== "attribute");
		for (const definition of definitions) {
			const use = require_assets.find(this.#usesOf(definition), (found) => this.#needs(found, definition));
			if (use) return {
				what: require_assets.code(require_rule.spell(definition.kind, definition.name)),
				place: use
			};
		}
		return this.#formerLoaders.length > 0 ? this.#tagNeed() ?? this.#libraryNeed(definitions) : void 0;
	}
	*#usesOf(definition) {
		yield* this.#project.links.usesAmong(definition, this.#formerLoaders);
		yield* this.#project.links.usesOf(definition, "source");
	}
	#needs(use, definition) {
		const { roles, documents } = this.#project;
		const isRead = definition.kind === "property" || definition.kind === "keyframes";
		if (!(isRead ? use.role === "reads" && !use.optional : use.role === "sets" && use.evidence === "exact") || use.module !== void 0 || roles.of(use.file) !== "source") return false;
		if (isRead ? this.#parts.includes(use.file) || !this.#isOnAPage(use.file) : !this.#styles(use, definition)) return false;
		if (documents.standaloneKindOf(use.file) && !this.#formerLoaders.includes(use.file)) return false;
		return this.#hadIt(use, definition) && !this.#isReplaced(use, definition);
	}
	#isOnAPage(file) {
		const { files, loads } = this.#project;
		return files.family(file) !== "style" || loads.isLoaded(file) || this.#formerLoaders.includes(file);
	}
	#styles({ element }, definition) {
		const { names, roles } = this.#project;
		const isSet = (outer) => require_pattern.isPattern(outer) || names.hasUse(outer, (use) => use.role === "sets", (file) => roles.of(file) === "source");
		return definition.leads !== "only" && mayApply(definition, element) && definition.within.every(isSet);
	}
	#hadIt(use, { name, kind, file }) {
		const before = this.#history?.basePathOf(file);
		if (before === void 0) return true;
		const { base } = this.#history;
		const atBase = {
			...use,
			file: this.#history.basePathOf(use.file) ?? use.file
		};
		const earlier = base.names.definitionsIn(before).named(name).filter((old) => old.kind === kind);
		return earlier.length === 0 || earlier.some((old) => base.links.reaches(atBase, old));
	}
	#isReplaced(use, definition) {
		const { links, thirdParty, tailwind, roles } = this.#project;
		const { name, file } = use;
		const others = links.definitionsOf(use).filter((other) => !this.#parts.includes(other.file) && other.name === name && !other.passive && !roles.isBuilt(other.file));
		if (this.#formerLoaders.length > 0 && roles.of(definition.file) === "source") return others.some((other) => this.#isNewlyThere(other) || this.#saysTheSame(other, definition));
		if (others.length > 0 || tailwind.knows(name, file) || use.kind === "property" && links.setterOf(use)) return true;
		return roles.of(definition.file) === "source" && Boolean(thirdParty.definerOf(name, file) ?? thirdParty.setterOf(name, file));
	}
	#isNewlyThere(place) {
		const { loads } = this.#project;
		const history = this.#history;
		const isNewlyLoaded = history.loads().only.head.some(({ sheets }) => sheets.some((sheet) => loads.withLoaded(sheet).has(place.file)));
		return history.isAdded(place) || isNewlyLoaded;
	}
	#saysTheSame(...definitions) {
		const [a, b] = definitions.map(({ rule, file }) => this.#project.files.textOf({
			...rule,
			file
		}).replace(/[\s;]+/g, ""));
		return a === b;
	}
	#tagNeed() {
		const { files, packages, roles, loads } = this.#project;
		const history = this.#history;
		const arrivals = [...history.judged("head"), ...history.loads().only.head.flatMap(({ sheets }) => sheets.flatMap((sheet) => [...loads.withLoaded(sheet)]))];
		const replaced = new Set(arrivals.filter((file) => !this.#parts.includes(file)).flatMap((file) => files.facts(file).tagRules.filter((rule) => this.#isNewlyThere({
			...rule,
			file
		})).map(({ tags }) => tags.join(" "))));
		for (const part of this.#parts) {
			const before = history.basePathOf(part) ?? part;
			const hasTag = (tag) => (file) => files.family(file) !== "style" && roles.of(file) === "source" && packages.meet(part, file) && !history.base.pages.areApart(before, history.basePathOf(file) ?? file) && new RegExp(`<${tag}[\\s>/]`).test(files.rawText(file));
			const isThere = (tag) => /^(?:html|body)$/.test(tag) || files.withWord(tag).some(hasTag(tag));
			const rule = files.facts(part).tagRules.find(({ tags }) => !replaced.has(tags.join(" ")) && tags.every(isThere));
			if (rule) return {
				what: `its rule for ${require_assets.code(rule.tags.join(" ") || "*")}`,
				place: {
					file: this.#formerLoaders[0],
					start: 0,
					end: 0
				}
			};
		}
	}
	#libraryNeed(definitions) {
		const { thirdParty, names } = this.#project;
		for (const { kind, name, file } of definitions) {
			const isUnique = () => names.definitions(name).every((other) => this.#parts.includes(other.file));
			const library = kind === "class" && /[-_]/.test(name) ? thirdParty.setterOf(name, file) : void 0;
			if (library && isUnique()) return {
				what: require_assets.code(`.${name}`),
				place: {
					file: this.#formerLoaders[0],
					start: 0,
					end: 0
				},
				library
			};
		}
	}
};
// src/rules/doubts/dead-css.ts
const SHOWCASE = /(?:^|\/)(?:docs?|demos?|examples?|site|website|playground)\/|\.html?$/i;
const setterOf$1 = ({ project, name, file, reach }) => reach === "module" ? void 0 : project.thirdParty.setterOf(name, file);
const publisherOf = ({ project, file, reach }) => reach === "global" ? project.packages.publishedAs(file) : void 0;
const wasInternal = (claim) => claim.wasOwn && claim.lost.some((use) => !SHOWCASE.test(use.file) && claim.project.manifests.of(use.file).name === publisherOf(claim));
const published = (atMost) => ({
	id: "published",
	atMost,
	raise: (claim) => publisherOf(claim) && `Users of the package ${require_assets.code(publisherOf(claim))} may rely on it.`
});
const dependencyPrefix = {
	id: "dependency-prefix",
	atMost: "notice",
	raise({ project, name, file }) {
		const dependency = project.thirdParty.dependencyByPrefix(name, file);
		return dependency && `The dependency ${require_assets.code(dependency)} may use it.`;
	}
};
const DEAD_CSS_DOUBTS = [
	{
		id: "set-by-library",
		atMost: "nothing",
		raise: (claim) => (!claim.wasOwn || claim.isRead) && setterOf$1(claim) && `${setterOf$1(claim)} uses it.`
	},
	{
		id: "read-by-package",
		atMost: "nothing",
		raise: ({ project, name, file, isRead }) => isRead && project.thirdParty.around(file).installedReads.has(name) && "An installed stylesheet uses it."
	},
	{
		id: "data-attribute",
		atMost: "nothing",
		raise: ({ definition, wasOwn }) => definition.kind === "attribute" && !wasOwn && "Libraries and servers set data attributes freely."
	},
	{
		id: "weak-last-use",
		atMost: "warning",
		raise({ name, lost, wasOwn, history }) {
			if (lost.length === 0 || wasOwn) return void 0;
			if (lost.every((use) => use.role === "selects" || use.evidence === "pattern")) return "No markup here ever spelled it out, so something else may set it.";
			if (!lost.some((use) => history?.isRemoved(use))) return "Only a word elsewhere spoke for it, so it may have been dead before.";
			return !/[-_\d]|[a-z][A-Z]/.test(name) && "Its last use was only a word in a string, so something else may set it.";
		}
	},
	{
		id: "used-by-tests",
		atMost: "warning",
		raise: ({ project, definition }) => project.links.isUsedByTests(definition) && "Only tests still use it."
	},
	{
		id: "data-attribute",
		atMost: "notice",
		raise: ({ definition }) => definition.kind === "attribute" && "A script or a library may still set it."
	},
	{
		id: "set-by-library",
		atMost: "notice",
		raise: (claim) => setterOf$1(claim) && `${setterOf$1(claim)} may still set it.`
	},
	{
		id: "reported-whole",
		atMost: "nothing",
		raise: ({ project, history, file, isUnloaded }) => isUnloaded && needOf(project, file, history) && "Markup needs this stylesheet, so its load is what is missing."
	},
	{
		id: "used-by-build",
		atMost: "notice",
		raise: ({ history, lost }) => lost.length > 0 && lost.every((use) => history?.base.roles.isBuilt(use.file)) && "Only a built file had it, and the build may still produce it."
	},
	{
		id: "used-elsewhere",
		atMost: "notice",
		raise({ history, lost, definition }) {
			const isAlone = ({ file }) => {
				const { documents, pages } = history.base;
				return documents.standaloneKindOf(file) === "an email" && !pages.surelyMeet(history.basePathOf(definition.file) ?? definition.file, file);
			};
			return lost.length > 0 && lost.every(isAlone) && "Only an email had it, which may never have had this stylesheet.";
		}
	},
	{
		id: "inside-library",
		atMost: "warning",
		raise(claim) {
			const host = claim.wasOwn && !claim.isRead && libraryAroundEveryRule(claim);
			return host && `Its rules are for markup from ${require_assets.code(host)}, which may have the name too.`;
		}
	},
	{
		id: "copied-styles",
		atMost: "notice",
		raise({ project: { files, names, links, documents }, definition, name, file, wasOwn }) {
			const textOf = (found) => files.textOf({
				...found.rule,
				file: found.file
			});
			const isLiveCopy = (other) => other.file !== file && documents.isWhole(other.file) && textOf(other) === textOf(definition) && links.isAlive(other);
			const copy = !wasOwn && documents.isWhole(file) && names.definitions(name).find(isLiveCopy);
			return copy && `${require_assets.code(copy.file)} has the same rule and uses it, so a template may write both.`;
		}
	},
	{
		id: "commented-out",
		atMost: "warning",
		raise: (claim) => isParked(claim) && "Its markup is only commented out, so it may be meant to come back."
	},
	...[
		{
			id: "pierces-scope",
			atMost: "notice",
			raise: ({ definition }) => definition.scope === "pierce" && "It is aimed at markup from elsewhere, which may have it."
		},
		dependencyPrefix,
		foreignBase("renders markup that may have it"),
		{
			id: "unread-reader",
			atMost: "notice",
			raise({ project: { thirdParty }, file, isRead }) {
				const reader = isRead && (thirdParty.around(file).unread[0] ?? thirdParty.propertyBuilderFor(file)?.file);
				return reader && `${require_assets.code(reader)} may use it in a way that Lime cannot see.`;
			}
		},
		{
			id: "inside-library",
			atMost: "notice",
			raise({ project: { thirdParty, files }, definition, file, reach }) {
				const hosts = definition.within.map((outer) => thirdParty.setterOf(outer, file) ?? thirdParty.dependencyByPrefix(outer, file));
				const host = (reach === "global" || files.family(file) === "code") && hosts.find(Boolean);
				return host && `It is inside markup from ${require_assets.code(host)}, which may have it.`;
			}
		},
		{
			id: "restyles-package",
			atMost: "notice",
			raise({ project, name, file, reach }) {
				const installed = reach === "global" && project.thirdParty.around(file).installed.find((other) => other.name === name);
				return installed && `It restyles ${require_assets.code(installed.file)}, whose scripts may set it.`;
			}
		}
	].map((doubt) => only(({ wasOwn, reach }) => !wasOwn && reach !== "module", doubt)),
	only(({ wasOwn, definition }) => wasOwn && definition.kind === "property", dependencyPrefix),
	...UNUSED_BEFORE,
	{
		id: "module-not-imported",
		atMost: "warning",
		raise: ({ project, definition, file, reach, lost }) => reach === "module" && lost.length === 0 && project.scopes.usersOfModule(file).length === 1 && definition.scope === "sheet" && "Lime found no import of this module."
	},
	only(wasInternal, published("warning")),
	only((claim) => !wasInternal(claim), published("notice")),
	only(({ reach }) => reach === "global", unreadableMarkup),
	unparsedFile
];
function libraryAroundEveryRule({ project: { names, thirdParty }, name, file, reach }) {
	const isOwn = (outer) => names.hasUse(outer, (use) => use.role === "sets" && use.evidence === "exact", () => true);
	const hosts = names.definitionsIn(file).named(name).map(({ within, compound }) => [...within, ...compound?.classes ?? []].find((outer) => outer !== name && thirdParty.setterOf(outer, file) && !isOwn(outer)));
	return reach === "global" && hosts[0] && hosts.every(Boolean) ? thirdParty.setterOf(hosts[0], file) : void 0;
}
function isParked({ project, history, name, file, lost }) {
	const path = lost[0] && history?.headPathOf(lost[0].file);
	if (!path || !project.names.definitionsIn(file).named(name).some((other) => other.passive && history?.isAdded(other))) return false;
	const { text } = project.files.lines(path);
	const at = text.indexOf(name);
	return at >= 0 && require_loads.commentTest(text)(at);
}
// src/rules/unloaded-stylesheet/claim.ts
function lostLoadOf(sheet, history) {
	const before = history?.basePathOf(sheet);
	if (!history || before === void 0) return void 0;
	const { loads, roles } = history.base;
	const all = loads.of(before);
	if (loads.isLoaded(before)) return all.find((load) => require_loads.isCertain(load) && history.isRemoved(load)) ?? all.find(require_loads.isCertain);
	return all.find((load) => !require_loads.isCertain(load) && roles.of(load.file) === "source" && history.isRemoved(load));
}
function verdictOfUnloaded$1({ project, history, name, lostLoad, need }) {
	const needed = require_rule.relate(project, "head", need.place, `This needs ${need.what}.`);
	const user = need.library ? `the markup of ${need.library}` : require_assets.code(need.place.file);
	if (!history || !lostLoad) return {
		severity: "warning",
		message: `Nothing loads ${require_assets.code(name)}, though ${user} needs ${need.what}.`,
		cause: `The stylesheets beside it are loaded by name, and it is needed at ${require_rule.where(needed)}.`,
		related: [needed]
	};
	const lost = require_rule.relate(history.base, "base", lostLoad, "It was loaded here.");
	return {
		severity: "error",
		message: `Nothing loads ${require_assets.code(name)} any more, but ${user} still needs ${need.what}.`,
		cause: `This change ${history.isRemoved(lostLoad) ? "removed" : "cut it off from"} its last load, at ${require_rule.where(lost)}.`,
		related: [lost, needed]
	};
}
// src/rules/dead-css/claim.ts
const EVIDENCE_ORDER = [
	"exact",
	"pattern",
	"string",
	"word"
];
const MOST_RELATED = 5;
function claimDead(project, definition, history, isUnloaded = false) {
	const { kind, name, file } = definition;
	const lost = history && !isUnloaded ? lostUses(project, definition, history) : [];
	return {
		project,
		history,
		name,
		file,
		definition,
		reach: project.scopes.reachOf(definition).kind,
		isRead: kind === "property" || kind === "keyframes",
		lost,
		isUnloaded,
		lostLoad: isUnloaded ? lostLoadOf(file, history) : void 0,
		wasOwn: lost.some((use) => use.role !== "mentions" && use.role !== "selects")
	};
}
function verdictOfDead(claim) {
	const { history, definition, reach, isRead, lost } = claim;
	const riskOfFix = () => riskOfDeleting(claim);
	const shown = require_assets.code(require_rule.spell(definition.kind, definition.name));
	const subject = isRead ? `Nothing uses ${shown}` : `No element has ${shown}`;
	const message = `${{
		module: `No code takes ${shown} from this CSS Module`,
		component: `${subject} in this component`,
		global: subject
	}[reach]}${lost.length > 0 ? " any more" : ""}, so this CSS does nothing.`;
	if (!history || !lost[0]) {
		const cause = history ? `This change added ${shown} without a use.` : `Lime found no use of ${shown}.`;
		return {
			severity: reach === "global" ? "warning" : "error",
			message,
			cause,
			riskOfFix
		};
	}
	const related = lost.slice(0, MOST_RELATED).map((use) => require_rule.relate(history.base, "base", use, `${shown} was used here.`));
	const others = lost.length > 1 ? ` and ${require_assets.count(lost.length - 1, "other use")}` : "";
	return {
		severity: "error",
		message,
		cause: `${shown} lost its last use when this change ${history.isRemoved(lost[0]) ? "removed" : "cut it off from"} ${require_rule.where(related[0])}${others}.`,
		related,
		riskOfFix
	};
}
function verdictOfUnloaded({ history, definition, file, lostLoad }) {
	const message = `Nothing loads ${require_assets.code(file)}${lostLoad ? " any more" : ""}, so ${require_assets.code(require_rule.spell(definition.kind, definition.name))} does nothing there.`;
	const riskOfFix = () => "It may be loaded in a way that Lime does not know.";
	if (!history || !lostLoad) return {
		severity: "warning",
		message,
		cause: "Lime found no load of this stylesheet.",
		riskOfFix
	};
	const related = [require_rule.relate(history.base, "base", lostLoad, "It was loaded here.")];
	return {
		severity: "error",
		message,
		cause: `This change removed its last load, at ${require_rule.where(related[0])}.`,
		related,
		riskOfFix
	};
}
function riskOfDeleting({ project, file, reach, lost }) {
	if (lost.some(({ evidence, role }) => role === "reads" || evidence === "exact" && role !== "selects") || reach === "module") return void 0;
	const opening = reach === "global" ? project.openings.of(file) : project.openings.ofShadowRoot(file);
	return opening && `Markup that Lime cannot see may have it: ${opening}.`;
}
function lostUses(project, definition, history) {
	const { base } = history;
	const isGlobal = project.scopes.reachOf(definition).kind === "global";
	const earlier = base.names.definitions(definition.name).filter((old) => old.kind === definition.kind && !old.passive).filter((old) => history.headPathOf(old.file) === definition.file || isGlobal && history.isRemoved(old) && base.scopes.reachOf(old).kind === "global");
	const all = [...new Map(earlier.flatMap((old) => [...base.links.liveUsesOf(old)]).map((use) => [`${use.file}:${base.files.lineOf(use)}:${use.role === "mentions"}`, use])).values()];
	const strong = all.filter((use) => use.role !== "mentions");
	const rank = (use) => (history.isRemoved(use) ? 0 : 10) + EVIDENCE_ORDER.indexOf(use.evidence) + (use.role === "selects" ? 4 : 0);
	return (strong.some((use) => use.role !== "selects") ? strong : all).sort((a, b) => rank(a) - rank(b) || require_assets.compareText(a.file, b.file) || a.start - b.start);
}
// src/rules/dead-css/index.ts
const deadCss = {
	id: "dead-css",
	find(project, subjects) {
		const { links, names } = project;
		const mayBeDead = ({ passive, file }) => !passive && project.getsFindings(file);
		const unloaded = abandonedSheets(project, subjects).flatMap((sheet) => names.definitionsIn(sheet).all);
		return [...subjects.definitions.filter((found) => mayBeDead(found) && !links.isAlive(found)).map((found) => problemOf$1(project, found, false)), ...unloaded.filter((found) => mayBeDead(found) && !found.inMixin && links.isAlive(found)).map((found) => problemOf$1(project, found, true))];
	}
};
function abandonedSheets(project, { loadFiles, removedLoads }) {
	const { files, loads } = project;
	const wasLoaded = (sheet) => removedLoads.some((load) => require_loads.isCertain(load) && load.sheets.includes(sheet));
	return loadFiles.filter((sheet) => files.family(sheet) === "style" && project.getsFindings(sheet) && !require_loads.isModuleFile(sheet) && loads.of(sheet).length === 0 && (wasLoaded(sheet) || loads.hasLoadedSiblings(sheet)));
}
function problemOf$1(project, definition, isUnloaded) {
	const { kind, name, file, start, end } = definition;
	const scope = project.scopes.reachOf(definition).kind === "global" ? void 0 : file;
	const judge = (history) => weigh(claimDead(project, definition, history, isUnloaded), DEAD_CSS_DOUBTS, isUnloaded ? verdictOfUnloaded : verdictOfDead);
	return {
		rule: "dead-css",
		kind,
		name,
		file,
		start,
		end,
		scope,
		judge
	};
}
// src/rules/hardcoded-color/safety.ts
function riskOfSwap(project, { file, context }, match) {
	const { pages, links, thirdParty, names, files, tokens } = project;
	const { declaration, aliased } = match.token;
	if (match.likeness !== "equal") return "The token is not quite the same colour.";
	const properties = [declaration.name, ...aliased].filter((name) => name.startsWith("--"));
	for (const name of properties) {
		const isMention = (use) => use.role === "mentions" && use.name === name && files.family(use.file) === "code" && !files.includes(use.file, `var(${name}`);
		const setter = (links.setterOf({
			name,
			file
		}) ?? require_assets.find(names.uses(name), isMention) ?? thirdParty.propertyBuilderFor(file))?.file;
		if (setter) return `${require_assets.code(setter)} may give the token another value.`;
	}
	if (declaration.kind !== "property" && declaration.kind !== "data") return void 0;
	const isCondition = (head) => /^@(?!layer|theme|property)/.test(head) && !context.includes(head);
	if (declaration.context.some(isCondition) || !["", tokens.themeAt(context, file)].includes(declaration.theme)) return "The token has its value only under a condition.";
	return names.usesIn(file).all.some((use) => use.kind === "property" && use.role === "reads" && !use.optional && names.definitions(use.name).length > 0 && names.definitions(use.name).every((other) => other.file === declaration.file)) || pages.alwaysHas(file, declaration.file) ? void 0 : "Lime cannot tell that every page with this rule has the token.";
}
// src/rules/hardcoded-color/claim.ts
const MOST_RUNNERS_UP = 3;
const originOf = ({ history, name }) => history ? `This change added ${require_assets.code(name)}` : `${require_assets.code(name)} is written out`;
const purposeOf = ({ role }) => role === "text" ? "text" : `${role}s`;
function turnOf({ otherThemes }) {
	const theme = otherThemes.find(Boolean);
	return `changes ${theme ? `with the ${require_assets.code(theme)} theme` : "from place to place"}`;
}
function misfitOf(match) {
	if (match.roleScore === 0) return `But that token is for ${purposeOf(match)}.`;
	return match.isForeign ? "By its name, that token may be meant for something else." : void 0;
}
function describe(claim, { token: { declaration }, spelling, likeness, distance }) {
	const token = require_assets.code(spelling?.text ?? labelOf(declaration));
	const related = [require_rule.relate(claim.project, "head", declaration, `${require_assets.code(declaration.name)} is defined here.`)];
	const comparison = likeness === "near" ? `close to ${token} (ΔE ${distance.toFixed(1)})` : `the same colour as ${token}`;
	return {
		likeness: `${require_assets.code(claim.name)} is ${comparison}`,
		cause: `${originOf(claim)}; the token is at ${require_rule.where(related[0])}.`,
		related
	};
}
function verdictWithoutSwap(claim) {
	const [best] = claim.matches;
	if (!best) return {
		severity: "warning",
		message: `${require_assets.code(claim.name)} is like none of the project's colour tokens.`,
		cause: `${originOf(claim)}.`
	};
	const { likeness, ...described } = describe(claim, best);
	const but = (rest) => ({
		severity: "warning",
		message: likeness + rest,
		...described
	});
	if (!best.spelling) return but(", but that token is out of reach here.");
	if (best.roleScore === 0 && best.otherThemes.length > 0) return but(`, but that token is for ${purposeOf(best)} and ${turnOf(best)}.`);
	return best.likeness !== "equal" && misfitOf(best) ? but(`. ${misfitOf(best)}`) : void 0;
}
function verdictOfSwap(claim) {
	const [best, ...others] = claim.matches;
	const { likeness, ...described } = describe(claim, best);
	const runnersUp = others.filter((other) => other.likeness === best.likeness && other.roleScore >= Math.min(1, best.roleScore)).flatMap(({ spelling }) => spelling ? require_assets.code(spelling.text) : []).slice(0, MOST_RUNNERS_UP);
	const sentences = [
		`${likeness}.`,
		best.otherThemes.length > 0 && `That token ${turnOf(best)}, and this literal will not.`,
		runnersUp.length > 0 && `Also ${best.likeness === "near" ? "close" : "equal"}: ${runnersUp.join(", ")}.`
	];
	return {
		severity: best.likeness === "equal" ? "error" : "warning",
		message: sentences.filter(Boolean).join(" "),
		...described,
		suggestion: best.spelling.text,
		replaces: best.spelling.span,
		riskOfFix: () => best.otherThemes.length > 0 ? `The token ${turnOf(best)}.` : riskOfSwap(claim.project, claim.literal, best)
	};
}
// src/tokens/references.ts
function referencePattern(name) {
	return new RegExp(`${require_assets.escapeRegExp(name)}(?![\\w-]|\\s*:)`, "g");
}
// src/rules/hardcoded-color/fit.ts
const ROLE_WORDS = [
	["shadow", /^(?:shadows?|elevation|glow)$/],
	["border", /^(?:borders?|outline|divider|separator|stroke|ring|line|rule|edge)$/],
	["text", /^(?:text|txt|fg|foreground|ink|font|on|heading|placeholder|contrast)$/],
	["background", /^(?:bg|backgrounds?|surface|canvas|paper|backdrop|overlay)$/]
];
const GENERAL = /^(?:colou?rs?|clr|c|rgb|hsl|palette|theme|tones?|ui|app|site|sys|global|default|base|main|body|page|root|brand|accent|primary|secondary|tertiary|neutral|link|focus|danger|error|warning|warn|success|info|positive|negative|muted|subtle|strong|soft|inverse|inverted|alt|light(?:er|est)?|dark(?:er|est)?|medium|low|high|slate|zinc|stone|amber|emerald|sky|rose|[a-z]?\d+)$/;
const FORM_CONTROL = /^(?:input|select|textarea)$/;
const ACCENT = /^(?:accent|brand|primary|link|focus)$/;
const STATE = /^(?:hover|active|disabled|selected|visited|checked)$/;
function roleOfProperty(property) {
	if (/shadow|filter/.test(property)) return "shadow";
	if (/border|outline|rule/.test(property)) return "border";
	if (property.startsWith("background")) return "background";
	return /^(?:color|caret|text-|-webkit-text)/.test(property) ? "text" : void 0;
}
const roleOfWord = (word) => ROLE_WORDS.find(([, words]) => words.test(word))?.[0];
function fitOf(project, token, literal, changesWithTheme) {
	const { kind, name, keys } = token.declaration;
	const path = kind === "sass" ? [name, ...keys] : kind === "script" ? keys.slice(1) : [name];
	const words = require_assets.wordsOf(path.join("-")).slice(prefixLength(project, token));
	const written = require_assets.wordsOf([...literal.context, require_assets.nameOf(literal.file).split(".")[0]].join(" "));
	const around = new Set(written.flatMap((word) => [singular(word), ...FORM_CONTROL.test(word) ? [
		"form",
		"input",
		"field",
		"control"
	] : []]));
	const own = words.filter((word) => !roleOfWord(word) && !GENERAL.test(word) && !require_grammars.isColorName(word));
	const sharedWords = own.filter((word) => around.has(singular(word))).length;
	const namedRole = words.includes("on") ? "text" : words.map(roleOfWord).findLast(Boolean);
	const isPaletteName = own.length === 1 && !words.some(require_grammars.isColorName) && !namedRole && !STATE.test(own[0]) && words.at(-1) !== "color" && !words.some((word) => word !== own[0] && /^(?:primary|secondary|main|default)$/.test(word));
	const properties = paintings(project)(name);
	const usedAs = new Set(properties.map(({ property }) => roleOfProperty(property)).filter(Boolean));
	const role = namedRole ?? (words.join() === "color" ? "text" : changesWithTheme && usedAs.size === 1 && !words.some((word) => ACCENT.test(word)) ? [...usedAs][0] : void 0);
	const wanted = roleOfProperty(literal.property);
	return {
		role,
		roleScore: role && wanted ? role === wanted ? 2 : 0 : role && changesWithTheme ? 0 : 1,
		isForeign: !isPaletteName && sharedWords < own.length,
		sharedWords,
		otherWords: isPaletteName ? 0 : own.length - sharedWords,
		nearbyUses: properties.filter(({ file }) => file === literal.file).length,
		uses: properties.length
	};
}
function singular(word) {
	return word === "btn" ? "button" : word.replace(/(?<=..)s$/, "");
}
function prefixLength({ files }, { declaration: { name, file } }) {
	const [first, second] = require_assets.wordsOf(name);
	return second && !roleOfWord(first) && first === namespaceIn(files.facts(file).variables) ? 1 : 0;
}
const namespaceIn = require_assets.memoizeWeakly((variables) => {
	return [...require_assets.groupBy(variables, ({ name }) => require_assets.wordsOf(name)[0])].find(([, { length }]) => variables.length >= 10 && length > variables.length * .8)?.[0];
});
const paintings = require_assets.memoizeWeakly((project) => require_assets.memoize((name) => paintedBy(project, name)));
function paintedBy({ files }, name) {
	const reference = referencePattern(name);
	return files.withWord(name.replace(/^[$@]/, "")).flatMap((file) => {
		const { text } = files.lines(file);
		return [...text.matchAll(reference)].map(({ index }) => ({
			file,
			property: /([\w-]*)\s*:[^:;{}]*$/.exec(text.slice(Math.max(0, index - 120), index))?.[1] ?? ""
		})).map((use) => use.property.startsWith("--") ? {
			...use,
			property: ""
		} : use);
	});
}
// src/rules/doubts/hardcoded-color.ts
const GREY = .05;
const bestOf = ({ matches }) => matches[0];
const COLOR_DOUBTS = [
	{
		id: "token-for-something-else",
		atMost: "warning",
		raise: (claim) => misfitOf(bestOf(claim))
	},
	{
		id: "grey-without-a-role",
		atMost: "warning",
		raise(claim) {
			const { role, otherThemes, token } = bestOf(claim);
			const { r, g, b } = token.color;
			const isGrey = Math.max(r, g, b) - Math.min(r, g, b) < GREY;
			return !role && otherThemes.length > 0 && isGrey && "The literal may be meant to stay as it is.";
		}
	},
	{
		id: "assumed-property",
		atMost: "warning",
		raise: (claim) => bestOf(claim).spelling?.isAssumed && "Lime assumes that your build makes this custom property of the token."
	},
	{
		id: "fixed-pair",
		atMost: "warning",
		raise: (claim) => bestOf(claim).otherThemes.length > 0 && contrastDoubt(claim)
	},
	{
		id: "own-palette",
		atMost: "warning",
		raise: (claim) => habitsOf(claim).hasOwnPalette(earlierPathOf(claim)) && "This stylesheet reads no token, so it may be a palette of its own."
	},
	unparsedFile
];
function contrastDoubt({ project: { files }, literal, tokens }) {
	const role = roleOfProperty(literal.property);
	const opposite = role === "text" ? "background" : role === "background" ? "text" : void 0;
	const isFixed = ({ text, property, context, start }) => {
		if (roleOfProperty(property) !== opposite || context.join() !== literal.context.join()) return false;
		const between = {
			file: literal.file,
			start: Math.min(start, literal.start),
			end: Math.max(start, literal.start)
		};
		const color = /[{}<>]/.test(files.textOf(between)) ? void 0 : parseColor(text);
		return color?.alpha === 1 && !tokens.some((token) => keyOf(token.color) === keyOf(color));
	};
	const partner = opposite && files.facts(literal.file).colors.find(isFixed);
	return partner && `It goes with ${require_assets.code(partner.text)}, which has no token, so it may be meant to stay as it is.`;
}
// src/tokens/assignments.ts
function mayHoldAnotherValue({ files, loads, imports }, declaration, place) {
	const { name, file: home } = declaration;
	const isDefault = (file, start) => /^[^;\n]*!default/.test(files.lines(file).text.slice(start, start + 500));
	const spelled = require_assets.escapeRegExp(name.slice(1)).replace(/\\-|_/g, "[-_]");
	const assignment = new RegExp(`${require_assets.escapeRegExp(name[0])}${spelled}\\s*:\\s*([^;\\n]*)`, "g");
	if (new RegExp(`@(?:mixin|function|each|for|include[^{;]*using)\\b[^{;]*?(?<!\\bin\\s[^{;]*)\\$${spelled}(?![\\w-])|[.#][\\w-]+\\s*\\([^{)]*@${spelled}(?![\\w-])[^{)]*\\)\\s*(?:when[^{]*)?\\{`).test(files.rawText(place.file))) return true;
	const compiledWith = (file) => [...loads.withLoaders(file)].flatMap((loader) => loader === file || files.family(loader) === "style" ? [...loads.withLoaded(loader)] : []);
	const isModule = () => {
		const importers = imports.of(home, (importer) => files.family(importer) !== "code");
		return importers.length > 0 && importers.every(({ namespace, forwardsAs }) => (namespace ?? forwardsAs) !== void 0);
	};
	return require_assets.unique([name.slice(1), name.slice(1).replaceAll("_", "-")].flatMap((word) => files.withWord(word))).some((file) => [...files.lines(file).text.matchAll(assignment)].some(({ 1: value = "", index }) => {
		if (file === home && index === declaration.start || value.trim() === declaration.value) return false;
		if (isDefault(file, index) && (file === home ? index > declaration.start : !isDefault(home, declaration.start))) return false;
		const isOverwritten = file === home && index < declaration.start && !isDefault(home, declaration.start);
		const isLater = file === place.file && file === home && index > place.start;
		if (declaration.kind === "sass" && (isOverwritten || isLater) && !value.includes("!global")) return false;
		if (file === home) return true;
		if (!(isDefault(home, declaration.start) || files.lines(file).text[index - 1] === ".") && isModule() && (file !== place.file || !/\bas\s+\*/.test(files.rawText(file)))) return false;
		return compiledWith(place.file).includes(file);
	}));
}
// src/tokens/mixins.ts
const withDescendants = (nodes) => nodes.flatMap((node) => [node, ...withDescendants(node.children ?? [])]);
function onlyPrintsArguments(files, mixin) {
	const head = String.raw`(?:@mixin\s+|=|\.)${require_assets.escapeRegExp(mixin)}\s*\(`;
	const definitions = files.withWord(mixin).filter((file) => files.family(file) === "style" && new RegExp(head).test(files.rawText(file)) && !files.facts(file).problem).flatMap((file) => withDescendants(require_grammars.outlineOf(require_grammars.plainFragment(files.lines(file).text), files.language(file)).nodes)).filter((node) => node.children && new RegExp(`^${head}`).test(node.head));
	return definitions.length > 0 && definitions.every(isPlain);
}
function isPlain({ head, children = [] }) {
	const parameters = head.slice(head.indexOf("(")).match(/[$@][\w-]+/g) ?? [];
	const prints = ({ kind, head: statement }) => kind === "declaration" && !/^[$@]/.test(statement) && !/\s[*+-]\s/.test(statement) && [...statement.matchAll(/([\w.-]*)\(/g)].every(([, name = ""]) => name === "var" || require_grammars.BROWSER_FUNCTIONS.test(name));
	return !/\swhen\s/.test(head) && withDescendants(children).every((node) => !parameters.some((name) => node.head.includes(name)) || prints(node));
}
// src/tokens/spelling.ts
function spell(parts, token, literal, alpha) {
	const { declaration, channels } = token;
	const { kind } = declaration;
	const percent = alpha === void 0 ? void 0 : Number((alpha * 100).toFixed(1));
	if (literal.utility) return asUtility(token, literal, percent);
	if (kind === "script") return alpha === void 0 ? asMember(parts, declaration, literal) : void 0;
	const isCompiled = kind === "sass" || kind === "less";
	const holdsProperty = !isCompiled || token.aliased.some((other) => other.startsWith("--"));
	if (holdsProperty && (literal.computed || literal.mixin && !onlyPrintsArguments(parts.files, literal.mixin))) return void 0;
	const reference = isCompiled ? asVariable(parts, declaration, literal) : asCssValue(parts, declaration, literal);
	if (reference === void 0) return void 0;
	let text = reference;
	if (channels) {
		const hasCommas = parts.tokens.expand(declaration, declaration.theme).includes(",");
		text = alpha === void 0 ? `${channels}(${reference})` : hasCommas ? `${channels}a(${reference}, ${alpha})` : `${channels}(${reference} / ${alpha})`;
	} else if (alpha !== void 0) text = holdsProperty ? `color-mix(in srgb, ${reference} ${percent}%, transparent)` : kind === "less" ? `fade(${reference}, ${percent}%)` : `rgba(${reference}, ${alpha})`;
	const isAssumed = kind === "data" && parts.files.withWordAnywhere(propertyOf(declaration)).length === 0;
	return {
		text,
		...isAssumed && { isAssumed }
	};
}
function asCssValue(parts, declaration, literal) {
	if (declaration.kind === "data") return `var(${propertyOf(declaration)})`;
	if (declaration.kind === "property") return isInherited(declaration, literal) ? `var(${declaration.name})` : void 0;
	return parts.files.family(literal.file) === "style" && parts.tailwind.compiles(literal.file, 3) ? `theme('colors.${declaration.name}')` : void 0;
}
function isInherited({ context, file }, literal) {
	if (context.some((head) => /^@(?:mixin|keyframes|container|media(?!.*scheme))/.test(head) && !literal.context.includes(head))) return false;
	const isSameFile = file === literal.file;
	const isLocal = /\.module\.\w+$|\.(?:vue|svelte|astro)$/.test(file);
	const required = surroundingsOf(context).map((names) => isSameFile ? names.filter((part) => part !== ":host") : names);
	const isMet = (around) => required.some((names) => names.length === 0 || (isSameFile || !isLocal) && !names.includes(":host") && names.every((part) => around.includes(part)));
	return surroundingsOf(literal.context).every(isMet);
}
function asVariable(parts, declaration, literal) {
	const { kind, name, keys } = declaration;
	if (literal.syntax !== (kind === "sass" ? "scss" : "less")) return void 0;
	if (mayHoldAnotherValue(parts, declaration, literal)) return void 0;
	const variable = declaration.file === literal.file ? kind === "less" || declaration.start < literal.start ? name : void 0 : importedName(parts, declaration, literal, new Set());
	if (variable === void 0 || keys.length === 0) return variable;
	const namespace = parts.files.facts(literal.file).imports.find(({ specifier }) => specifier === "sass:map")?.namespace;
	return `${namespace && namespace !== "*" ? `${namespace}.get` : "map-get"}(${[variable, ...keys].join(", ")})`;
}
function importedName(parts, declaration, { file, start }, seen) {
	const { files, resolver, imports } = parts;
	const exported = (module, visited) => {
		if (module === declaration.file) return declaration.name;
		if (visited.size === visited.add(module).size) return void 0;
		for (const found of files.facts(module).imports) {
			const target = found.kind === "style" && found.namespace === void 0 ? resolver.file(found.specifier, module) : void 0;
			const isFiltered = /^[^;]*\s(?:show|hide)\s/.test(files.lines(module).text.slice(found.end, found.end + 200));
			const inner = target === void 0 || isFiltered ? void 0 : exported(target, visited);
			if (inner) return inner.replace("$", () => `$${found.forwardsAs ?? ""}`);
		}
	};
	const isLess = declaration.kind === "less";
	for (const found of files.facts(file).imports) {
		const isOwnUse = found.namespace === void 0 || seen.size === 0;
		const target = found.kind === "style" && found.forwardsAs === void 0 && isOwnUse && (isLess || found.start < start) ? resolver.file(found.specifier, file) : void 0;
		const name = target === void 0 ? void 0 : exported(target, new Set());
		if (!name || found.namespace !== void 0 && /^\$[-_]/.test(name)) continue;
		return found.namespace === void 0 || found.namespace === "*" ? name : `${found.namespace}.${name}`;
	}
	if (seen.size === seen.add(file).size) return void 0;
	const names = imports.of(file, (importer) => files.family(importer) === "style").map((importer) => {
		if (importer.namespace !== void 0 || importer.forwardsAs !== void 0) return void 0;
		return importer.file === declaration.file && (isLess || declaration.start < importer.start) ? declaration.name : importedName(parts, declaration, importer, new Set(seen));
	});
	return names.every((name) => name === names[0]) ? names[0] : void 0;
}
function asUtility({ declaration, channels }, literal, percent) {
	const { name: prefix, start, end } = literal.utility;
	const { kind, name, keys, context } = declaration;
	const isThemeColor = name.startsWith("--color-") && context.some((head) => head.startsWith("@theme"));
	const key = kind === "tailwind" ? keys.filter((part) => part !== "DEFAULT").join("-") : isThemeColor ? name.slice(8) : void 0;
	if (key !== void 0) return {
		text: `${prefix}-${key}${percent === void 0 ? "" : `/${Math.round(percent)}`}`,
		span: {
			start,
			end
		}
	};
	if (kind !== "property" || channels || percent !== void 0 || !isInherited(declaration, {
		...literal,
		context: []
	})) return void 0;
	return {
		text: `${prefix}-[color:var(${name})]`,
		span: {
			start,
			end
		}
	};
}
function asMember({ files, resolver }, { file: home, keys }, { file, start, end }) {
	const { text } = files.lines(file);
	const source = files.facts(file).imports.find(({ specifier }) => resolver.file(specifier, file) === home);
	const clause = source && /\bimport\s+([^;'"]*?)\s*from\s*["']$/.exec(text.slice(Math.max(0, source.start - 500), source.start))?.[1];
	const [exported, ...path] = keys;
	const binding = exported === "default" ? /^[\w$]+/.exec(clause ?? "")?.[0] : clause?.split(/[{},]/).map((part) => part.trim().split(/\s+as\s+/)).find(([name]) => name === exported)?.at(-1);
	if (!binding) return void 0;
	const member = binding + path.map((key) => /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`).join("");
	if (/["'`]/.test(text[start - 1]) && text[end] === text[start - 1]) return {
		text: member,
		span: {
			start: start - 1,
			end: end + 1
		}
	};
	let isInTemplate = false;
	for (let at = text.indexOf("`"); at >= 0 && at < start; at = text.indexOf("`", at + 1)) isInTemplate = !isInTemplate;
	return isInTemplate ? { text: `\${${member}}` } : void 0;
}
// src/rules/hardcoded-color/matches.ts
const NEAR = 2.5;
function matchesOf(project, literal, color, tokens, theme) {
	const matches = tokens.flatMap((token) => {
		const isSameHue = opaqueKeyOf(token.color) === opaqueKeyOf(color);
		const isSameAlpha = Math.abs(token.color.alpha - color.alpha) < 1 / 255;
		const gap = isSameHue ? 0 : distance(token.color, color);
		if (gap > NEAR || !isSameAlpha && (!isSameHue || token.color.alpha < 1)) return [];
		const likeness = keyOf(token.color) === keyOf(color) || isSameHue && isSameAlpha ? "equal" : isSameHue ? "alpha" : "near";
		const otherThemes = project.tokens.otherThemesOf(token).filter((other) => theme === "" || other === theme);
		return [{
			token,
			likeness,
			distance: gap,
			spelling: spell(project, token, literal, likeness === "alpha" ? Number(color.alpha.toFixed(2)) : void 0),
			otherThemes,
			...fitOf(project, token, literal, otherThemes.length > 0)
		}];
	});
	const isBehindAnother = ({ token }) => matches.some((other) => other.spelling && other.roleScore > 0 && !other.isForeign && other.token.aliased.includes(token.declaration.name));
	const merits = (match) => [
		match.spelling !== void 0,
		match.likeness !== "near",
		match.roleScore > 0,
		match.likeness === "equal",
		!match.isForeign,
		match.likeness === "alpha" && match.token.channels !== void 0,
		match.roleScore,
		theme !== "" && match.token.declaration.theme === theme,
		!match.spelling?.text.includes("["),
		match.token.declaration.kind !== "sass" || match.token.declaration.keys.length === 0,
		!isBehindAnother(match),
		match.sharedWords,
		-match.otherWords,
		-match.distance,
		!match.spelling?.isAssumed && !match.token.channels,
		match.nearbyUses,
		match.uses
	];
	const ranked = matches.map((match) => ({
		match,
		merits: merits(match)
	}));
	ranked.sort((a, b) => a.merits.map((merit, index) => Number(b.merits[index]) - Number(merit)).find(Boolean) ?? require_assets.compareText(a.match.token.declaration.name, b.match.token.declaration.name));
	return [...require_assets.groupBy(ranked, ({ match }) => match.spelling?.text ?? match.token.declaration.name).values()].map(([first]) => first.match);
}
// src/rules/hardcoded-color/index.ts
const ARTWORK = /(?:icon|logo|illustration)s?[/.]/i;
const hardcodedColor = {
	id: "hardcoded-color",
	find: (project, { files }) => files.filter((file) => project.getsFindings(file) && !(ARTWORK.test(file) && project.files.includes(file, "<svg"))).flatMap((file) => project.files.facts(file).colors.flatMap((fact) => {
		const literal = {
			...fact,
			file
		};
		const color = parseColor(literal.utility ? literal.text.replaceAll("_", " ") : literal.text);
		if (!color || color.alpha === 0) return [];
		const judge = (history) => judgeLiteral(project, literal, color, history);
		return [require_rule.literalProblem("hardcoded-color", "color", literal, keyOf(color), judge)];
	}))
};
function judgeLiteral(project, literal, color, history) {
	const { file, context, text: name } = literal;
	if (project.documents.isNative(file) && !literal.utility) return void 0;
	const theme = project.tokens.themeAt(context, file);
	const tokens = project.tokens.colorsIn(theme).filter(({ declaration }) => project.tokens.isVisible(declaration, file));
	if (tokens.length === 0 || isOutsideThemes(context)) return void 0;
	const claim = {
		project,
		history,
		name,
		file,
		literal,
		tokens,
		matches: matchesOf(project, literal, color, tokens, theme)
	};
	const verdict = verdictWithoutSwap(claim);
	return verdict ? {
		verdict,
		doubts: []
	} : weigh(claim, COLOR_DOUBTS, verdictOfSwap);
}
// src/rules/off-scale-breakpoint.ts
const MEETING_GAP = 1.001;
const offScaleBreakpoint = {
	id: "off-scale-breakpoint",
	find: (project, { files }) => files.filter((file) => project.getsFindings(file)).flatMap((file) => project.files.facts(file).widths.flatMap((width) => {
		const pixels = pixelsOf(width.text);
		if (!pixels || width.declares) return [];
		const placed = {
			...width,
			file
		};
		const judge = (history) => judgeWidth(project, placed, pixels, history);
		return [require_rule.literalProblem("off-scale-breakpoint", "width", placed, `${pixels}`, judge)];
	}))
};
function judgeWidth(project, { text, bound, file }, pixels, history) {
	const steps = project.scale.stepsFor(file);
	const gaps = steps.map((step) => bound === "max" ? step.pixels - pixels : pixels - step.pixels);
	const [nearest] = steps.toSorted((a, b) => Math.abs(a.pixels - pixels) - Math.abs(b.pixels - pixels));
	if (!nearest || gaps.some((gap) => gap > -.001 && gap <= MEETING_GAP)) return void 0;
	const related = nearest.place ? [require_rule.relate(project, "head", nearest.place, `${require_assets.code(nearest.name)} is declared here.`)] : [];
	const origin = history ? `This change added ${require_assets.code(text)}` : `${require_assets.code(text)} is written out`;
	return {
		verdict: {
			severity: "warning",
			message: `${require_assets.code(text)} is not one of the project's breakpoints. The nearest is ${require_assets.code(nearest.name)}, at ${require_assets.code(nearest.text)}.`,
			cause: related[0] ? `${origin}; that step is at ${require_rule.where(related[0])}.` : `${origin}.`,
			related,
			suggestion: nearest.text
		},
		doubts: []
	};
}
// src/rules/renames.ts
function renamedTo(project, removed, history) {
	const { base } = history;
	const withoutName = (side, definition, text) => text.replaceAll(side.files.textOf(definition), "").replace(/\s+/g, "");
	const ruleOf = (side, definition) => withoutName(side, definition, side.files.textOf({
		...definition.rule,
		file: definition.file
	}));
	const lineOf = (side, definition) => withoutName(side, definition, side.files.lines(definition.file).textOf(side.files.lineOf(definition)));
	for (const old of removed) {
		const file = history.headPathOf(old.file);
		if (file === void 0) continue;
		const isNew = (definition) => definition.kind === old.kind && base.names.definitionsIn(old.file).named(definition.name).length === 0;
		const added = project.names.definitionsIn(file).all.filter(isNew);
		const sameRule = added.filter((definition) => ruleOf(project, definition) === ruleOf(base, old));
		const samePlace = added.filter((definition) => project.files.lineOf(definition) === base.files.lineOf(old) && lineOf(project, definition) === lineOf(base, old));
		const found = sameRule.find((definition) => samePlace.includes(definition)) ?? sameRule[0] ?? (added.every(({ name }) => name === added[0].name) ? samePlace[0] : void 0);
		if (found) return found;
	}
}
// src/rules/undefined-class/explain.ts
function removedDefinitions(use, history) {
	if (!history) return [];
	const file = history.basePathOf(use.file) ?? use.file;
	return history.base.links.definitionsOf({
		...use,
		file
	}).filter((old) => !old.passive || old.name !== use.name || history.isRemoved(old));
}
function explain(project, use, { severity, message }, removed, miss, history, spell = (name) => name) {
	const shown = require_assets.code(`.${use.name}`);
	const successor = history && renamedTo(project, removed, history);
	const renamed = successor && !use.element?.classes.includes(successor.name) ? successor : void 0;
	const suggestion = renamed ? spell(renamed.name) : removed.length === 0 || miss?.isTypo ? miss?.name : void 0;
	const hinted = {
		severity,
		suggestion,
		message: suggestion ? `${message} Did you mean ${require_assets.code(suggestion)}?` : message
	};
	if (history && removed[0]) {
		const related = [require_rule.relate(history.base, "base", removed[0], `${shown} was defined here.`)];
		if (!renamed) return {
			...hinted,
			related,
			cause: `${shown} lost its definition when this change ${history.isRemoved(removed[0]) ? "removed" : "cut it off from"} ${require_rule.where(related[0])}.`
		};
		related.unshift(require_rule.relate(project, "head", renamed, `It is now ${require_assets.code(`.${renamed.name}`)}.`));
		return {
			...hinted,
			related,
			cause: `This change renamed ${shown} to ${require_assets.code(`.${renamed.name}`)} at ${require_rule.where(related[0])}, but not here.`
		};
	}
	const meant = suggestion ? project.names.definitions(suggestion).find((definition) => project.scopes.reaches(use, definition)) : void 0;
	const related = meant ? [require_rule.relate(project, "head", meant, `${require_assets.code(`.${meant.name}`)} is defined here.`)] : [];
	const cause = history ? `This change uses ${shown}, which has no definition` : `Lime found no definition of ${shown}`;
	return {
		...hinted,
		related,
		cause: `${cause}${related[0] ? `; the near name is at ${require_rule.where(related[0])}` : ""}.`
	};
}
// src/rules/undefined-class/suggestion.ts
function suggestionFor(project, use, history) {
	const { name, file, element } = use;
	const { names, scopes, links, vocabulary, tailwind } = project;
	const rulesOf = (other) => names.definitions(other).filter((found) => found.kind === "class" && scopes.reaches(use, found));
	const applies = (rule) => links.reaches(use, rule) && (mayApply(rule, element) || mayApply(rule, withStates(project, element, rule)));
	const fits = (other) => !element?.classes.includes(other) && (rulesOf(other).length === 0 || rulesOf(other).some(applies));
	const miss = require_near_miss.nearMiss(name, [...vocabulary.classesFor(file), tailwind.siblingsOf(name, file)], fits);
	if (!miss) return void 0;
	const isForThisElement = ({ compound }) => compound !== void 0 && compound.classes.length > 1 && compound.classes.every((one) => one === miss.name || element?.classes.includes(one));
	const isTypo = miss.isTypo || miss.name.length === name.length && rulesOf(miss.name).some(isForThisElement);
	return {
		...miss,
		isTypo: isTypo && !isEstablished(name, history?.base ?? project, history ? 1 : 3)
	};
}
function withStates({ names, roles }, element, { name, compound }) {
	const isState = (fellow) => fellow !== name && names.hasUse(fellow, (use) => use.role === "sets" && !use.element, (file) => roles.of(file) === "source");
	return {
		...element,
		classes: [...element.classes, ...compound?.classes.filter(isState) ?? []]
	};
}
function isEstablished(name, { names }, enough) {
	const users = new Set();
	for (const { kind, module, file } of names.exactUses(name)) if (kind === "class" && module === void 0 && users.add(file).size >= enough) return true;
	return false;
}
// src/rules/undefined-class/claim.ts
function claimClass(project, use, history) {
	const { name, file } = use;
	return {
		project,
		history,
		name,
		file,
		use,
		removed: require_assets.once(() => removedDefinitions(use, history).filter((old) => history && didStyle(project, old, use, history))),
		miss: require_assets.once(() => suggestionFor(project, use, history))
	};
}
const isProven$1 = ({ removed, miss }) => removed().length > 0 || miss()?.isTypo === true;
function verdictOfClass(claim) {
	const { project, history, use, name, removed, miss } = claim;
	const elsewhere = project.names.definitions(name).find((other) => other.kind === "class" && project.scopes.reaches(use, other) && project.pages.areApart(other.file, use.file));
	const since = removed().length > 0 ? " any more" : "";
	const message = elsewhere ? `This page does not load ${require_assets.code(elsewhere.file)}${since}, so ${require_assets.code(`.${name}`)} has no effect here.` : `No stylesheet defines ${require_assets.code(`.${name}`)}${since}, so it has no effect here.`;
	return explain(project, use, {
		severity: isProven$1(claim) ? "error" : "warning",
		message
	}, removed(), miss(), history);
}
function didStyle(project, old, use, history) {
	const { base } = history;
	const file = history.basePathOf(use.file) ?? use.file;
	if (old.file === file) return true;
	if (base.documents.standaloneKindOf(file) === "an email" && !base.pages.surelyMeet(old.file, file) && base.documents.isWhole(file)) return false;
	if (!base.packages.surelyMeet(old.file, file)) return false;
	if (base.scopes.reachOf(old).kind === "component") return base.scopes.reaches({
		...use,
		file,
		stays: true
	}, old);
	const isPage = (path) => /<(?:html|body)\b/i.test(base.files.lines(path).text);
	if (base.files.family(old.file) === "markup" && isPage(old.file) && isPage(file)) return false;
	const isSet = (side, outer) => side.names.hasUse(outer, (other) => other.evidence === "exact", () => true);
	const isGone = (outer) => !require_pattern.isPattern(outer) && !isSet(project, outer) && isSet(base, outer);
	return !old.within.some((outer) => isGone(outer) && !(base.files.has(file) && base.names.usesOfIn(outer, file).length > 0));
}
// src/rules/undefined-class/selected.ts
const answersOf = require_assets.memoizeWeakly(() => new Map());
function isSelected(project, { name, file }) {
	const { names, files, packages, roles } = project;
	const selects = ({ role, kind, file: other }) => role === "selects" ? kind === "class" : role === "mentions" && files.facts(other).words.has(`.${name}`);
	const isNear = (other) => files.family(other) !== "style" && roles.of(other) !== "prose" && packages.meet(other, file);
	const [answers, key] = [answersOf(project), `${name} ${packages.homeOf(file)}`];
	if (!answers.has(key)) answers.set(key, names.hasUse(name, selects, isNear, require_loads.maySelectClass));
	return answers.get(key);
}
const LEFTOVER_DOUBTS = [
	{
		id: "new-class-beside",
		atMost: "warning",
		raise(claim) {
			const fellow = newFellowOf(claim);
			return fellow && `The element now has ${require_assets.code(`.${fellow}`)} too, which may take its place.`;
		}
	},
	{
		id: "styled-otherwise",
		atMost: "warning",
		raise(claim) {
			const selector = successorSelectorOf(claim);
			return selector && `The same declarations now reach it through ${require_assets.code(selector)}.`;
		}
	},
	{
		id: "block-with-parts",
		atMost: "warning",
		raise({ project: { names, links }, use, name, file }) {
			const isPart = (other) => other.name.startsWith(`${name}__`) && links.reaches(use, other) && names.usesOfIn(other.name, file).length > 0;
			const part = names.definitionsLike(`${name}__￼`).find(isPart);
			return part && `It still names the block of ${require_assets.code(`.${part.name}`)}.`;
		}
	}
].map((doubt) => only(({ removed }) => removed().length > 0, doubt));
function newFellowOf({ project, history, use, name, file }) {
	const path = history?.basePathOf(file);
	const before = path === void 0 ? [] : history.base.names.usesIn(path).named(name);
	const isNew = (fellow) => before.length > 0 && before.every((old) => old.element && !old.element.classes.includes(fellow));
	const isStyled = (fellow) => project.links.definitionsOf({
		...use,
		name: fellow
	}).some((found) => found.name === fellow && project.roles.of(found.file) === "source");
	return use.element?.classes.find((fellow) => isNew(fellow) && isStyled(fellow));
}
function declarationsOf({ files }, rule) {
	const [, body = ""] = require_comments.blankComments(files.textOf(rule)).split("{");
	return (body.match(/[\w-]+\s*:[^;{}]+(?=[;}])/g) ?? []).map((declaration) => declaration.replace(/\s+/g, ""));
}
function hasAddedLine({ files }, history, place) {
	return [...files.textOf(place).matchAll(/^/gm)].map(({ index }) => place.start + index).some((start) => history.isAdded({
		...place,
		start
	}));
}
function successorSelectorOf({ project, history, use: { element }, removed }) {
	if (!history || !element) return void 0;
	for (const old of removed()) {
		const file = history.headPathOf(old.file);
		const said = declarationsOf(history.base, {
			...old.rule,
			file: old.file
		});
		if (file === void 0 || said.length === 0) continue;
		const text = require_comments.blankComments(project.files.lines(file).text);
		for (const { 0: rule, 1: list = "", index } of text.matchAll(/(?<=^|[{};>`])\s*([^{};<`\s][^{};<`]{0,500})\{[^{}]*\}?/g)) {
			const place = {
				file,
				start: index + rule.indexOf(list),
				end: index + rule.length
			};
			const says = hasAddedLine(project, history, place) ? declarationsOf(project, place) : [];
			if (!said.every((declaration) => says.includes(declaration))) continue;
			const selector = require_assets.find(list.split(","), (one) => {
				const last = one.trim().split(/[\s>+~]+/).at(-1).replace(/:.*/, "");
				const [tag, classes] = [/^[a-z][a-z\d]*/.exec(last)?.[0], last.match(/(?<=\.)[\w-]+/g) ?? []];
				return !/[&#[]/.test(last) && mayMatch({
					...tag && { tag },
					classes
				}, {
					...element.tag && { tag: element.tag },
					classes: element.classes
				});
			});
			if (selector) return selector.trim();
		}
	}
}
// src/rules/doubts/undefined-class.ts
const HOOK = /^(?:js|qa|e2e|test|gtm|ga|track|analytics)[-_]|^js[A-Z]|^(?:no-?js|js|notranslate)$|^(?:language|lang)-/;
const setterOf = ({ project, name, file }) => project.thirdParty.setterOf(name, file);
const wasForeign$1 = ({ history, removed }) => removed().length > 0 && removed().every((old) => history?.base.roles.of(old.file) === "foreign");
const isUnproven = (claim) => !isProven$1(claim) || wasForeign$1(claim);
const unreadFor = ({ project, file }) => project.thirdParty.around(file).unread[0] ?? project.tailwind.unreadFor(file);
const NEEDS_NO_RULE = [
	{
		id: "hook",
		atMost: "nothing",
		raise: ({ name }) => HOOK.test(name) && "By its name, it is not for styles."
	},
	{
		id: "selected",
		atMost: "nothing",
		raise: ({ project, use }) => isSelected(project, use) && "A script or a test looks for it."
	},
	{
		id: "defined-by-package",
		atMost: "nothing",
		raise({ project, name, file }) {
			const defines = (definition) => definition.kind === "class" && require_pattern.hasFixedPart(definition.name) && require_pattern.matchesPattern(definition.name, name);
			const definition = project.thirdParty.around(file).installed.find(defines);
			return definition && `${require_assets.code(definition.file)} defines it.`;
		}
	},
	{
		id: "defined-by-library",
		atMost: "nothing",
		raise({ project: { thirdParty, files }, use, name, file }) {
			const neighbours = files.lines(file).text.slice(Math.max(0, use.start - 100), use.end + 100);
			const library = thirdParty.definerOf(name, file, neighbours) ?? thirdParty.definerOf(withoutVariants(name), file);
			return library && `${library} defines it.`;
		}
	}
];
const UTILITY_DOUBTS = [...NEEDS_NO_RULE, {
	id: "unread-tailwind",
	atMost: "warning",
	raise({ project: { tailwind }, name, file }) {
		const unread = !tailwind.knows(name, file) && tailwind.unreadFor(file);
		return unread && `${require_assets.code(unread)}, which Lime cannot read, may bring it back.`;
	}
}];
const WITHOUT_A_SETTER = [
	{
		id: "no-styles",
		atMost: "nothing",
		raise(claim) {
			const { project, file } = claim;
			return project.tailwind.setupsFor(file).length === 0 && !project.names.styled().some((styled) => project.packages.meet(styled, file)) && isUnproven(claim) && !unreadFor(claim) && "The project has no styles for this markup.";
		}
	},
	{
		id: "dependency-prefix",
		atMost: "notice",
		raise({ project, name, file, removed }) {
			const dependency = removed().length === 0 && project.thirdParty.dependencyByPrefix(name, file);
			return dependency && `The dependency ${require_assets.code(dependency)} may define it.`;
		}
	},
	{
		id: "unread-stylesheet",
		atMost: "notice",
		raise: (claim) => isUnproven(claim) && unreadFor(claim) && `${require_assets.code(unreadFor(claim))}, which Lime cannot read, may define it.`
	},
	{
		id: "was-vendored",
		atMost: "warning",
		raise: (claim) => wasForeign$1(claim) && "A build or a dependency may supply it now."
	},
	{
		id: "generated",
		atMost: "notice",
		raise({ project, name, file }) {
			const generator = require_assets.find(project.files.withWord(name), (other) => other !== file && mayGenerate(project, other));
			return generator && `${require_assets.code(generator)} may generate it.`;
		}
	},
	{
		id: "named-by-script",
		atMost: "notice",
		raise(claim) {
			const { project, name, file } = claim;
			return !isProven$1(claim) && /[-_]|[a-z][A-Z]/.test(name) && project.names.hasUse(name, (other) => other.role === "mentions" && other.name === name && other.evidence === "string", (other) => other !== file && project.files.family(other) === "code" && project.roles.of(other) !== "prose", (text) => text.includes(name)) && "A script also names it, and may look for it.";
		}
	},
	{
		id: "unparsed-stylesheet",
		atMost: "notice",
		raise({ project, history, removed }) {
			const broken = removed().map((old) => history?.headPathOf(old.file)).find((path) => path && project.files.facts(path).problem);
			return broken && `Lime could not read all of ${require_assets.code(broken)}, which may define it.`;
		}
	},
	...[foreignBase("has styles that may define it"), ...UNDEFINED_BEFORE].map((doubt) => only((claim) => !isProven$1(claim), doubt)),
	unreadableStylesheet,
	unparsedFile
];
const CLASS_DOUBTS = [
	...NEEDS_NO_RULE,
	{
		id: "reported-whole",
		atMost: "nothing",
		raise({ project, history, removed }) {
			const isUnloaded = (sheet) => sheet !== void 0 && project.files.family(sheet) === "style" && history.base.loads.isLoaded(history.basePathOf(sheet)) && !project.loads.isLoaded(sheet);
			return removed().some((old) => !history.isRemoved(old) && isUnloaded(history.headPathOf(old.file))) && "The load of its stylesheet is what is missing.";
		}
	},
	...LEFTOVER_DOUBTS,
	{
		id: "set-by-library",
		atMost: "nothing",
		raise: (claim) => setterOf(claim) && (claim.removed().length === 0 || /[-_A-Z]/.test(claim.name)) && `${setterOf(claim)} sets it.`
	},
	{
		id: "set-by-library",
		atMost: "warning",
		raise: (claim) => setterOf(claim) && `${setterOf(claim)} may have a style for it.`
	},
	...WITHOUT_A_SETTER.map((doubt) => only((claim) => !setterOf(claim), doubt))
];
function mayGenerate({ files, names }, file) {
	if (files.family(file) === "markup" && files.includes(file, "<style")) return files.facts(file).wordEvidence === "word";
	if (files.family(file) !== "style") return false;
	if (files.facts(file).wordEvidence === "word") return true;
	const isOpen = (definition) => definition.kind === "class" && !require_pattern.hasFixedPart(definition.name);
	if (files.facts(file).includesMixins && names.allDefinitions().some((definition) => definition.inMixin && isOpen(definition))) return true;
	return names.definitionsIn(file).patterns().some(isOpen);
}
// src/rules/undefined-class/members.ts
const DOUBTS$1 = [
	{
		id: "optional-member",
		atMost: "warning",
		raise: (claim) => claim.use.optional && !isProven$1(claim) && "It may be meant as a global class."
	},
	{
		id: "unread-stylesheet",
		atMost: "notice",
		raise(claim) {
			const { files, resolver } = claim.project;
			const [outside] = claim.parts.flatMap((file) => files.facts(file).imports.filter(({ kind, specifier }) => kind === "style" && !resolver.file(specifier, file)).filter(({ specifier }) => !/^(?:sass:|tailwindcss)/.test(specifier)));
			const isOpen = !claim.use.optional && !isProven$1(claim);
			return outside && isOpen && `${require_assets.code(outside.specifier)}, which Lime cannot read, may define it.`;
		}
	},
	{
		id: "guessed-module",
		atMost: "warning",
		raise: ({ project, use: { module, file } }) => module && project.resolver.resolve(module, file).kind === "guess" && `Lime had to guess what ${require_assets.code(module)} means.`
	},
	{
		id: "unparsed-stylesheet",
		atMost: "notice",
		raise({ project: { files, imports }, parts }) {
			const broken = parts.find((file) => files.facts(file).problem ?? imports.problemOf(file));
			return broken && `Lime could not read all of ${require_assets.code(broken)}, which may define it.`;
		}
	}
];
function judgeMember(project, use, module, history) {
	const { name, file } = use;
	const parts = [...project.imports.withParts(module)];
	const members = parts.flatMap((part) => project.names.definitionsIn(part).all).filter((member) => member.scope !== "pierce" && !require_pattern.isPattern(member.name));
	const spell = (member) => /^\w+$/.test(name) && project.files.lines(file).text[use.start - 1] === "." ? require_assets.camelCase(member) : member;
	const miss = require_near_miss.nearMiss(name, [require_assets.unique(members.map((member) => spell(member.name)))]);
	const removed = removedDefinitions(use, history);
	const message = `${require_assets.code(module)} has no class ${require_assets.code(name)}, so this gives \`undefined\` and no style.`;
	return weigh({
		project,
		history,
		name,
		file,
		use,
		parts,
		removed: () => removed,
		miss: () => miss
	}, DOUBTS$1, () => explain(project, use, {
		severity: "error",
		message
	}, removed, miss, history, spell));
}
// src/rules/undefined-class/utilities.ts
function verdictOfUtility({ project: { tailwind }, history, name, file }) {
	const message = `Tailwind does not generate ${require_assets.code(name)}, so it has no effect here.`;
	const [setup] = tailwind.setupsFor(file);
	const source = setup && require_assets.code(setup.configFile ?? setup.file);
	if (tailwind.knows(name, file)) return {
		severity: "warning",
		message,
		cause: `A \`@source\` rule of ${source} leaves it out.`
	};
	if (!history?.base.tailwind.knows(name, history.basePathOf(file) ?? file) || tailwind.setups().length > 0 && !setup) return void 0;
	return {
		severity: "error",
		message,
		cause: setup ? `This change took it out of the set-up in ${source}.` : "This change removed Tailwind."
	};
}
// src/rules/undefined-class/index.ts
const undefinedClass = {
	id: "undefined-class",
	find: (project, { uses }) => uses.filter((use) => use.kind === "class" && use.evidence === "exact" && project.getsFindings(use.file)).filter((use) => use.role === "sets" || use.role === "applies" && project.tailwind.setupsFor(use.file).length > 0).filter((use) => isUndefined(project, use)).map((use) => {
		const { name, file, start, end } = use;
		const scope = project.scopes.moduleOf(use);
		const judge = (history) => scope ? judgeMember(project, use, scope, history) : judgeClass(project, use, history);
		return {
			rule: "undefined-class",
			kind: "class",
			name,
			file,
			start,
			end,
			scope,
			judge
		};
	})
};
function judgeClass(project, use, history) {
	const claim = claimClass(project, use, history);
	const utility = verdictOfUtility(claim);
	return utility ? weigh(claim, UTILITY_DOUBTS, () => utility) : weigh(claim, CLASS_DOUBTS, verdictOfClass);
}
function isUndefined(project, use) {
	const { scopes, links, tailwind } = project;
	if (use.module === void 0) {
		const { name, file } = use;
		if (use.role === "applies" ? tailwind.knows(name, file) : tailwind.generates(name, file)) return false;
		return (tailwind.setupsFor(file).length > 0 ? require_assets.unique([name, withoutVariants(name)]) : [name]).every((spelling) => links.definitionsOf({
			...use,
			name: spelling
		}).length === 0);
	}
	const module = scopes.moduleOf(use);
	if (module === void 0 || !(require_loads.isModuleFile(module) || use.module === "" || project.files.family(use.file) === "style")) return false;
	if (links.definitionsOf(use).length > 0) return false;
	const { module: _, ...asGlobal } = use;
	return !use.optional || links.definitionsOf(asGlobal).length === 0;
}
// src/rules/doubts/undefined-token.ts
function wasForeign({ history, removed }) {
	const place = removed();
	return place !== void 0 && history?.base.roles.of(place.file) === "foreign";
}
const isProven = (claim) => Boolean(claim.removed() ?? claim.miss()?.isTypo) && !wasForeign(claim);
function wasOwn(claim) {
	const { project, name, file } = claim;
	return claim.removed() !== void 0 && !wasForeign(claim) && !project.thirdParty.loadsStylesOf(name, file);
}
const TOKEN_DOUBTS = [
	{
		id: "set-by-library",
		atMost: "nothing",
		raise(claim) {
			const setter = claim.project.thirdParty.setterOf(claim.name, claim.file);
			return setter && !wasOwn(claim) && `${setter} sets it.`;
		}
	},
	{
		id: "set-by-library",
		atMost: "warning",
		raise({ project, name, file }) {
			const setter = project.thirdParty.setterOf(name, file);
			return setter && `${setter} may set it too.`;
		}
	},
	{
		id: "defined-by-package",
		atMost: "nothing",
		raise({ project, name, file }) {
			const { installed } = project.thirdParty.around(file);
			const definition = installed.find((other) => require_pattern.matchesPattern(other.name, name) && other.kind === "property");
			return definition && `${require_assets.code(definition.file)} defines it.`;
		}
	},
	{
		id: "built-from-tokens",
		atMost: "nothing",
		raise({ project, name }) {
			const token = project.tokens.declarations().filter(({ kind }) => kind === "data" || kind === "script").find((declaration) => name.endsWith(propertyOf(declaration).slice(1)));
			return token && `A build makes it of the tokens in ${require_assets.code(token.file)}.`;
		}
	},
	{
		id: "named-by-script",
		atMost: "notice",
		raise({ project, name }) {
			const mention = require_assets.find(project.names.usesAnywhere(name), (other) => maySet(project, other));
			return mention && `${require_assets.code(mention.file)} names it, and may set it.`;
		}
	},
	{
		id: "set-from-outside",
		atMost: "notice",
		raise(claim) {
			const { thirdParty, tailwind, packages } = claim.project;
			const { name, file } = claim;
			const unread = () => thirdParty.around(file).unread[0] ?? tailwind.unreadFor(file) ?? packages.publishedAs(file);
			const supplier = thirdParty.dependencyByPrefix(name, file) ?? (isProven(claim) ? void 0 : unread());
			return supplier && `${require_assets.code(supplier)}, or what uses it, may set it.`;
		}
	},
	{
		id: "built-name",
		atMost: "notice",
		raise(claim) {
			const builder = claim.project.thirdParty.propertyBuilderFor(claim.file);
			return builder && (!isProven(claim) || claim.removed() && claim.history?.isAdded(builder)) && `${require_assets.code(builder.file)} builds the names of custom properties, and may set it.`;
		}
	},
	{
		id: "was-vendored",
		atMost: "warning",
		raise: (claim) => wasForeign(claim) && "A build or a dependency may supply it now."
	},
	...UNDEFINED_BEFORE.map((doubt) => only((claim) => !isProven(claim), doubt)),
	unreadableStylesheet,
	unparsedFile
];
function maySet({ files, roles }, mention) {
	if (mention.role !== "mentions" || roles.of(mention.file) === "test" || roles.of(mention.file) === "prose") return false;
	const [first, ...rest] = files.lines(mention.file).text.split(mention.name.split("￼")[0] || mention.name);
	return rest.length === 0 || [first, ...rest.slice(0, -1)].some((before) => !/(?:var\(\s*|getPropertyValue\(\s*.)$/.test(before.slice(-24)));
}
// src/rules/undefined-token/claim.ts
function sourceOf$1({ links }, use) {
	return links.definitionsOf(use)[0] ?? links.setterOf(use);
}
function claimToken(project, use, history) {
	const { name, file } = use;
	const atBase = {
		...use,
		file: history?.basePathOf(file) ?? file
	};
	return {
		project,
		history,
		name,
		file,
		use,
		atBase,
		removed: require_assets.once(() => history && sourceOf$1(history.base, atBase)),
		miss: require_assets.once(() => require_near_miss.nearMiss(name, project.vocabulary.propertiesFor(file)))
	};
}
function verdictOfToken({ project, history, name, atBase, ...claim }) {
	const [shown, removed, miss] = [
		require_assets.code(name),
		claim.removed(),
		claim.miss()
	];
	const renamed = history && removed && renamedTo(project, history.base.links.definitionsOf(atBase), history);
	const suggestion = renamed ? renamed.name : !removed || miss?.isTypo ? miss?.name : void 0;
	const related = history && removed ? [require_rule.relate(history.base, "base", removed, `${shown} was set here.`)] : [];
	return {
		severity: removed || miss?.isTypo ? "error" : "warning",
		message: `Nothing sets ${shown}${removed ? " any more" : ""}, and it has no fallback, so this declaration has no effect.${suggestion ? ` Did you mean ${require_assets.code(suggestion)}?` : ""}`,
		cause: related[0] ? `${shown} lost its value when this change removed ${require_rule.where(related[0])}.` : history ? `This change reads ${shown}, which has no definition.` : `Lime found no definition of ${shown}.`,
		related,
		suggestion
	};
}
// src/rules/undefined-token/index.ts
const undefinedToken = {
	id: "undefined-token",
	find: (project, { uses }) => uses.filter((use) => use.kind === "property" && use.role === "reads" && use.evidence === "exact" && !use.optional).filter((use) => project.getsFindings(use.file) && !sourceOf$1(project, use) && !project.tailwind.hasProperty(use.name, use.file)).map((use) => {
		const { name, file, start, end } = use;
		return {
			rule: "undefined-token",
			kind: "property",
			name,
			file,
			start,
			end,
			judge: (history) => weigh(claimToken(project, use, history), TOKEN_DOUBTS, verdictOfToken)
		};
	})
};
// src/rules/missing-stylesheet.ts
var import_ignore = require_rolldown_runtime.__toESM(require_installed.require_ignore(), 1);
const BUILD_FOLDER = /(?:^|\/)(?:dist|build|built|out(?:put)?|bundles?|compiled|generated|gen|packs|target|tmp|vendor|libs?|node_modules|bower_components|_\w+|\.\w[\w-]*)\//;
const DOUBTS = [
	{
		id: "built-later",
		atMost: "nothing",
		raise({ project, history, load, lostTarget, meant }) {
			const isIgnored = [
				lostTarget ?? [],
				placeOf(load),
				load.path.replace(/^[./~]+/, "")
			].flat().some((path) => isGitIgnored(project, path) && !(lostTarget && isGitIgnored(history.base, path)));
			const looksBuilt = lostTarget ? history.base.roles.isBuilt(lostTarget) && !meant : !meant && (BUILD_FOLDER.test(load.path) || /[.-](?:min|bundle)\./.test(load.path));
			return (isIgnored || looksBuilt) && "A build or an install writes it.";
		}
	},
	{
		id: "behind-a-link",
		atMost: "nothing",
		raise({ project, load }) {
			const isOnTheWay = (link) => `/${load.path}/`.includes(`/${require_assets.nameOf(link)}/`) || require_loads.stemOf(link) === require_loads.stemOf(load.path);
			const link = [...project.files.snapshot.links.keys()].find(isOnTheWay);
			return link && `It may lie behind ${require_assets.code(link)}, which Lime does not follow.`;
		}
	},
	{
		id: "named-elsewhere",
		atMost: "nothing",
		raise({ project: { files, loads, roles }, history, load, lostTarget }) {
			const mayProduce = (other) => other.how === "mention" && require_assets.nameOf(other.path) === require_assets.nameOf(load.path) && (!lostTarget || history?.isAdded(other));
			const holder = files.withWordAnywhere(require_loads.stemOf(load.path)).find((file) => roles.of(file) !== "test" && loads.in(file).some(mayProduce));
			return holder && `${require_assets.code(holder)} names it, and may write or serve it.`;
		}
	},
	{
		id: "named-elsewhere",
		atMost: "notice",
		raise({ project: { files }, history, load, lostTarget }) {
			const stem = require_assets.escapeRegExp(require_loads.stemOf(load.path));
			const naming = new RegExp(`["'](?:[\\w./-]*/)?${stem}["']|^\\s*${stem}\\s*:`, "gm");
			const namesItNow = (file) => (files.isText(file) || files.family(file) === "code") && /build|config|make|gulp|grunt|rake/i.test(require_assets.nameOf(file)) && [...files.lines(file).text.matchAll(naming)].some(({ index, 0: { length } }) => history.isAdded({
				file,
				start: index + length - 1,
				end: index + length
			}));
			const build = lostTarget && load.how === "link" && history.judged("head").find(namesItNow);
			return build && `${require_assets.code(build)} now names it, and may write it.`;
		}
	}
];
const missingStylesheet = {
	id: "missing-stylesheet",
	find: (project, { loadFiles }) => loadFiles.filter((file) => project.getsFindings(file)).flatMap((file) => project.loads.in(file)).filter(({ how, match }) => (how === "import" || how === "link") && (match === "nothing" || match === "recased")).map((load) => {
		const { file, start, end } = load;
		const name = project.files.textOf(load);
		return {
			rule: "missing-stylesheet",
			kind: "stylesheet",
			name,
			scope: file,
			file,
			start,
			end,
			judge: (history) => judge$1(project, load, name, history)
		};
	})
};
const placeOf = ({ file, path }) => require_assets.join(require_assets.folderOf(file), path);
function judge$1(project, load, name, history) {
	const { file } = load;
	const before = history?.basePathOf(file);
	const earlier = history && before !== void 0 ? history.base.loads.in(before).find(({ path }) => path === load.path) : void 0;
	const lostTarget = earlier?.match === "recased" ? void 0 : earlier?.sheets.find((sheet) => history.headPathOf(sheet) !== sheet);
	const meant = lostTarget ? history.headPathOf(lostTarget) : slipOf(project, load);
	if (!isReal(project, load) || !lostTarget && !meant && !hasKnownFolder(project, load)) return void 0;
	return weigh({
		project,
		history,
		name,
		file,
		load,
		lostTarget,
		meant
	}, DOUBTS, verdictOf);
}
function isReal({ files }, { file, start, how }) {
	if (files.family(file) !== "code" || how !== "import") return true;
	return files.facts(file).imports.some((found) => found.start === start);
}
function hasKnownFolder({ files, loads, documents }, load) {
	const { file, path, how } = load;
	if (how === "import" && require_loads.isRelative(path)) return true;
	const isBeside = (other) => other.match === "exact" && other.how === how && require_assets.folderOf(other.path) === require_assets.folderOf(path);
	return (how === "import" ? files.language(file) === "css" && path.endsWith(".css") : files.language(file) === "page" && documents.isWhole(file)) && files.textOf(load) === path && loads.in(file).some(isBeside);
}
function slipOf({ loads, files }, load) {
	if (load.match === "recased") return load.sheets[0];
	const beside = files.stylesheets().filter((sheet) => require_assets.folderOf(sheet) === require_assets.folderOf(placeOf(load)));
	const folder = require_assets.folderOf(load.path).replace(/^[./~*]+/, "");
	const others = (beside.length > 0 || load.how === "import" || !folder ? beside : loads.targets.besides(folder)).filter((sheet) => sheet !== load.file && !loads.withLoaded(load.file).has(sheet));
	const miss = require_near_miss.nearMiss(require_loads.stemOf(load.path), [others.map(require_loads.stemOf)]);
	return miss && (miss.isTypo || require_assets.editDistance(miss.name, require_loads.stemOf(load.path)) === 1 && require_loads.isRelative(load.path)) ? others.find((sheet) => require_loads.stemOf(sheet) === miss.name) : void 0;
}
function verdictOf({ project, history, name, load, lostTarget, meant }) {
	const isInPlace = meant !== void 0 && require_assets.folderOf(meant) === require_assets.folderOf(lostTarget ?? meant);
	const stem = meant && require_assets.nameOf(meant).replace(/^_|\.\w+$/g, "");
	const suggestion = isInPlace ? name.replace(/(?<=^_?|\/_?)[^/_][^/]*?(?=(?:\.(?:p?css|s[ac]ss|less|styl))?$)/, () => stem) : void 0;
	const message = `${require_assets.code(name)} leads to no stylesheet${lostTarget ? " any more" : ""}.${suggestion ? ` Did you mean ${require_assets.code(suggestion)}?` : ""}`;
	if (history && lostTarget) {
		const related = [require_rule.relate(history.base, "base", {
			file: lostTarget,
			start: 0,
			end: 0
		}, "It was here.")];
		return {
			severity: "error",
			message,
			cause: meant ? `This change renamed ${require_rule.where(related[0])} to ${require_assets.code(meant)}, but not here.` : `This change deleted ${require_rule.where(related[0])}.`,
			related,
			suggestion
		};
	}
	if (!meant) return {
		severity: "warning",
		message,
		cause: `Lime found no such file, and no sign of a build that writes it.`
	};
	const related = [require_rule.relate(project, "head", {
		file: meant,
		start: 0,
		end: 0
	}, "This file has nearly that name.")];
	const difference = load.match === "recased" ? "differs in letter case, which matters on most servers" : "has nearly that name";
	return {
		severity: "error",
		message,
		cause: `${require_rule.where(related[0])} ${difference}.`,
		related,
		suggestion
	};
}
function isGitIgnored({ files }, path) {
	return require_assets.foldersAbove(path).some((folder) => {
		const [rules, below] = [files.snapshot.text(require_assets.join(folder, ".gitignore")), path.slice(folder.length).replace(/^\//, "")];
		return rules !== void 0 && import_ignore.default.isPathValid(below) && (0, import_ignore.default)().add(rules).ignores(below);
	});
}
// src/rules/doubts/unloaded-stylesheet.ts
const addedLoads = ({ history }) => history?.loads().only.head.filter((load) => require_loads.isCertain(load) && history.isAdded(load)) ?? [];
const isOutsideTests = ({ project }, { file }) => project.roles.of(file) !== "test";
const UNLOADED_DOUBTS = [
	{
		id: "named-elsewhere",
		atMost: "nothing",
		raise(claim) {
			const { history, lostLoad, mentions } = claim;
			const mayLoad = (load) => !lostLoad || !require_loads.isCertain(lostLoad) || isOutsideTests(claim, load) && history?.isAdded(load);
			const mention = mentions.find(mayLoad);
			return mention && `${require_assets.code(mention.file)} names it, and may load it.`;
		}
	},
	{
		id: "reported-at-load",
		atMost: "nothing",
		raise({ project, history, lostLoad }) {
			const loader = lostLoad && history?.headPathOf(lostLoad.file);
			return loader && project.loads.in(loader).some((load) => load.path === lostLoad.path && load.match === "nothing") && "Its load is still there, with the old path.";
		}
	},
	{
		id: "named-elsewhere",
		atMost: "warning",
		raise(claim) {
			const mention = claim.mentions.find((load) => isOutsideTests(claim, load));
			return mention && `${require_assets.code(mention.file)} names it, and may load it.`;
		}
	},
	{
		id: "weak-load",
		atMost: "warning",
		raise: ({ lostLoad }) => lostLoad && !require_loads.isCertain(lostLoad) && "That line only named it, so it may be loaded in another way."
	},
	{
		id: "replaced",
		atMost: "notice",
		raise(claim) {
			const isUnread = (load) => /^(?:outside|nothing)$/.test(load.match) && (load.how !== "side-effect" || require_loads.stemOf(load.path) === require_loads.stemOf(claim.name)) && !/^sass:|fonts\./.test(load.path);
			const replacement = claim.lostLoad && addedLoads(claim).find(isUnread);
			return replacement && `The change loads ${require_assets.code(replacement.path)}, which Lime cannot read and which may take its place.`;
		}
	},
	{
		id: "library-markup",
		atMost: "warning",
		raise: ({ need }) => need.library && "Lime cannot see whether that is on a page."
	},
	unreadableMarkup,
	unreadableStylesheet
];
// src/rules/unloaded-stylesheet/templates.ts
function droppedByTemplates(project, removedLoads) {
	const { files, documents } = project;
	const isPart = (file) => files.family(file) === "markup" && !documents.isWhole(file) && !/\.(?:vue|svelte|astro)$|(?:^|[/_.-])(?:head|layouts?|base)[/_.-]/i.test(file);
	return removedLoads.flatMap((lost) => {
		const { file, sheets: [sheet, another] } = lost;
		if (lost.how !== "link" || !sheet || another || !files.has(sheet) || !files.has(file) || !project.getsFindings(file) || !isPart(file)) return [];
		const others = project.loads.of(sheet);
		const isPeer = (load) => require_loads.isCertain(load) && load.file !== file && isPart(load.file) && !renders(project, load.file, file) && !renders(project, file, load.file);
		const use = others.length > 0 && others.every(isPeer) ? firstNeed$1(project, file, sheet) : void 0;
		if (!use) return [];
		const judge = (history) => history && judgeDrop(project, history, lost, use);
		return [{
			rule: "unloaded-stylesheet",
			kind: "stylesheet",
			name: require_assets.nameOf(sheet),
			scope: file,
			file: sheet,
			start: 0,
			end: 0,
			judge
		}];
	});
}
function renders({ files }, outer, inner) {
	const stem = require_assets.escapeRegExp(require_assets.nameOf(inner).replace(/^_|\..*/g, ""));
	return new RegExp(`\\b(?:render|include|extends|partial|template|section)\\W[^\\n]{0,80}["'/]_?${stem}(?:\\.[a-z.]+)?["']`).test(files.rawText(outer));
}
function firstNeed$1(project, template, sheet) {
	const { names, links } = project;
	const isHere = (file) => file === template || project.files.family(file) === "markup" && renders(project, template, file);
	for (const { kind, name, passive, leads } of names.definitionsIn(sheet).all) {
		if (kind !== "class" || passive || leads === "only") continue;
		const use = require_assets.find(names.exactUses(name, isHere), (found) => found.role === "sets" && links.definitionsOf(found).every(({ file }) => file === sheet));
		if (use) return use;
	}
}
function judgeDrop(project, history, lost, use) {
	const [sheet = ""] = lost.sheets;
	if (history.loads().only.head.some(({ sheets }) => sheets.includes(sheet))) return void 0;
	const related = [require_rule.relate(history.base, "base", lost, "It was loaded here."), require_rule.relate(project, "head", use, `This needs ${require_assets.code(`.${use.name}`)}.`)];
	const reason = "Other templates load it, so a page that has one of those keeps it.";
	return {
		verdict: {
			severity: "warning",
			message: `${require_assets.code(lost.file)} does not load ${require_assets.code(require_assets.nameOf(sheet))} any more, but still needs ${require_assets.code(`.${use.name}`)}. ${reason}`,
			cause: `This change removed the load at ${require_rule.where(related[0])}.`,
			related
		},
		doubts: [{
			id: "loaded-by-others",
			reason
		}]
	};
}
// src/rules/unloaded-stylesheet/third-party.ts
const namesOf = ({ path }) => path.includes("//") ? partsOfAddress(path) : [packageNameOf(path), ...partsOfAddress(require_assets.nameOf(path))];
const librariesOf = (load) => namesOf(load).flatMap(librariesNamed);
const sourceOf = (load) => librariesOf(load)[0]?.name ?? packageNameOf(load.path);
function droppedThirdParty(project, removedLoads) {
	const isStylesheet = (load) => load.match === "outside" && require_loads.isCertain(load) && load.how !== "side-effect";
	return [...require_assets.groupBy(removedLoads.filter(isStylesheet), sourceOf).values()].flatMap(([load]) => {
		const use = isStillLoaded(project, load) ? void 0 : firstNeed(project, load);
		if (!use) return [];
		const [name, { file, start, end }] = [require_assets.nameOf(load.path), use];
		const need = {
			what: require_assets.code(`.${use.name}`),
			place: use
		};
		const judge = (history) => weigh({
			project,
			history,
			name,
			file,
			lostLoad: load,
			need,
			mentions: []
		}, UNLOADED_DOUBTS, verdictOfUnloaded$1);
		return [{
			rule: "unloaded-stylesheet",
			kind: "stylesheet",
			name,
			file,
			start,
			end,
			judge
		}];
	});
}
function isStillLoaded({ files, loads, packages, roles }, lost) {
	const source = sourceOf(lost);
	const holders = [...namesOf(lost).filter((name) => librariesNamed(name).length > 0 || name === source).flatMap((word) => files.withWordAnywhere(word)), ...files.stylesheets()];
	const isOfLibrary = (load) => sourceOf(load) === source || partsOfAddress(load.path).flatMap(librariesNamed).some(({ name }) => name === source);
	return holders.some((file) => roles.of(file) !== "test" && packages.meet(file, lost.file) && loads.in(file).some((load) => load.how !== "side-effect" && isOfLibrary(load)));
}
function firstNeed(project, lost) {
	const { files, names, links, tailwind, resolver, thirdParty, documents, packages, prefilters } = project;
	const target = resolver.resolve(lost.path, lost.file);
	const installed = new Set(target.kind === "installed" ? thirdParty.definitionsIn([target.path]).map(({ name }) => name) : []);
	const libraries = librariesOf(lost);
	const isOfLibrary = (name) => installed.size > 0 ? installed.has(name) : libraries.some(({ defines }) => defines?.test(name));
	if (installed.size === 0 && !libraries.some(({ defines }) => defines)) return void 0;
	const isOtherwiseDefined = ({ name, file }) => thirdParty.around(file).libraries.some((other) => other.defines?.test(name) && !libraries.includes(other) && !other.name.startsWith(libraries[0]?.name ?? "\0"));
	const needs = (use) => use.kind === "class" && use.role === "sets" && use.evidence === "exact" && use.module === void 0 && (installed.size > 0 || use.name.includes("-")) && isOfLibrary(use.name) && links.definitionsOf(use).length === 0 && !tailwind.knows(use.name, use.file) && !isOtherwiseDefined(use);
	const isLayout = files.has(lost.file) && !(documents.namesItsStyles(lost.file) && !/\{[{%]|<[%?]|<script/.test(files.rawText(lost.file)));
	const mayNeed = (file) => file === lost.file || isLayout && packages.surelyMeet(lost.file, file) && !documents.isWhole(file) && !documents.standaloneKindOf(file);
	const users = files.paths.filter((file) => project.getsFindings(file) && files.family(file) !== "style" && prefilters.mayHaveFindings(file) && mayNeed(file));
	for (const file of users.toSorted((a, b) => Number(b === lost.file) - Number(a === lost.file))) {
		const use = names.usesIn(file).all.find(needs);
		if (use) return use;
	}
}
// src/rules/unloaded-stylesheet/index.ts
const LONGEST_SPAN = 80;
function problemOf(project, file) {
	const isNamed = project.loads.of(file).some((load) => !require_loads.isCertain(load) && project.roles.of(load.file) === "source");
	return {
		rule: "unloaded-stylesheet",
		kind: "stylesheet",
		name: require_assets.nameOf(file),
		identity: isNamed ? "named" : "unnamed",
		scope: file,
		file,
		start: 0,
		end: Math.min(project.files.lines(file).spanOf(1).end, LONGEST_SPAN),
		judge: (history) => judge(project, file, history)
	};
}
function judge(project, file, history) {
	const lostLoad = lostLoadOf(file, history);
	const isNew = history?.basePathOf(file) === void 0;
	if (!lostLoad && !(isNew && project.loads.hasLoadedSiblings(file))) return void 0;
	const need = needOf(project, file, history);
	const mentions = project.loads.of(file).filter((load) => !require_loads.isCertain(load));
	return need && weigh({
		project,
		history,
		name: require_assets.nameOf(file),
		file,
		lostLoad,
		need,
		mentions
	}, UNLOADED_DOUBTS, verdictOfUnloaded$1);
}
// src/rules/index.ts
const RULES = [
	deadCss,
	undefinedClass,
	hardcodedColor,
	undefinedToken,
	offScaleBreakpoint,
	{
		id: "unloaded-stylesheet",
		find(project, { loadFiles, removedLoads }) {
			const { files, roles, loads } = project;
			const wasLoaded = (sheet) => removedLoads.some(({ sheets }) => sheets.includes(sheet));
			const isReported = (sheet) => project.getsFindings(sheet) || roles.of(sheet) === "foreign" && !roles.isBuilt(sheet) && !project.isIgnoredPath(sheet) && wasLoaded(sheet);
			return [
				...loadFiles.filter((sheet) => files.family(sheet) === "style" && isReported(sheet) && !loads.isLoaded(sheet)).map((sheet) => problemOf(project, sheet)),
				...droppedThirdParty(project, removedLoads),
				...droppedByTemplates(project, removedLoads)
			];
		}
	},
	missingStylesheet
];
function namesIn({ names }, files) {
	return {
		definitions: files.flatMap((file) => names.definitionsIn(file).all),
		uses: files.flatMap((file) => names.usesIn(file).all)
	};
}
function findProblems(project, subjects) {
	const problems = RULES.filter((rule) => project.config.rules[rule.id] !== "off").flatMap((rule) => rule.find(project, subjects)).filter((problem) => !project.isIgnored(problem.rule, problem.name, problem));
	return [...new Map(problems.map((problem) => [`${problem.rule} ${problem.start} ${problem.name} ${problem.file}`, problem])).values()].sort((a, b) => require_assets.compareText(a.file, b.file) || a.start - b.start || require_assets.compareText(a.name, b.name));
}
Object.defineProperty(exports, "Manifests", {
	enumerable: true,
	get: function() {
		return Manifests;
	}
});
Object.defineProperty(exports, "Resolver", {
	enumerable: true,
	get: function() {
		return Resolver;
	}
});
Object.defineProperty(exports, "STYLESHEET", {
	enumerable: true,
	get: function() {
		return STYLESHEET;
	}
});
Object.defineProperty(exports, "Scale", {
	enumerable: true,
	get: function() {
		return Scale;
	}
});
Object.defineProperty(exports, "Tailwind", {
	enumerable: true,
	get: function() {
		return Tailwind;
	}
});
Object.defineProperty(exports, "declaredDependenciesIn", {
	enumerable: true,
	get: function() {
		return declaredDependenciesIn;
	}
});
Object.defineProperty(exports, "findDeclarations", {
	enumerable: true,
	get: function() {
		return findDeclarations;
	}
});
Object.defineProperty(exports, "findProblems", {
	enumerable: true,
	get: function() {
		return findProblems;
	}
});
Object.defineProperty(exports, "hexOf", {
	enumerable: true,
	get: function() {
		return hexOf;
	}
});
Object.defineProperty(exports, "keyOf", {
	enumerable: true,
	get: function() {
		return keyOf;
	}
});
Object.defineProperty(exports, "labelOf", {
	enumerable: true,
	get: function() {
		return labelOf;
	}
});
Object.defineProperty(exports, "librariesAmong", {
	enumerable: true,
	get: function() {
		return librariesAmong;
	}
});
Object.defineProperty(exports, "librariesNamed", {
	enumerable: true,
	get: function() {
		return librariesNamed;
	}
});
Object.defineProperty(exports, "mayBeStylesheet", {
	enumerable: true,
	get: function() {
		return mayBeStylesheet;
	}
});
Object.defineProperty(exports, "namesIn", {
	enumerable: true,
	get: function() {
		return namesIn;
	}
});
Object.defineProperty(exports, "oneOf", {
	enumerable: true,
	get: function() {
		return oneOf;
	}
});
Object.defineProperty(exports, "otherDependencies", {
	enumerable: true,
	get: function() {
		return otherDependencies;
	}
});
Object.defineProperty(exports, "outwardReferences", {
	enumerable: true,
	get: function() {
		return outwardReferences;
	}
});
Object.defineProperty(exports, "packageNameOf", {
	enumerable: true,
	get: function() {
		return packageNameOf;
	}
});
Object.defineProperty(exports, "parseColor", {
	enumerable: true,
	get: function() {
		return parseColor;
	}
});
Object.defineProperty(exports, "partsOfAddress", {
	enumerable: true,
	get: function() {
		return partsOfAddress;
	}
});
Object.defineProperty(exports, "prefixesOf", {
	enumerable: true,
	get: function() {
		return prefixesOf;
	}
});
Object.defineProperty(exports, "referencePattern", {
	enumerable: true,
	get: function() {
		return referencePattern;
	}
});
Object.defineProperty(exports, "themeOf", {
	enumerable: true,
	get: function() {
		return themeOf;
	}
});
