// node_modules/tailwindcss/dist/chunk-DCG7AFIE.mjs
var o$1 = {
	inherit: "inherit",
	current: "currentcolor",
	transparent: "transparent",
	black: "#000",
	white: "#fff",
	slate: {
		50: "oklch(98.4% 0.003 247.858)",
		100: "oklch(96.8% 0.007 247.896)",
		200: "oklch(92.9% 0.013 255.508)",
		300: "oklch(86.9% 0.022 252.894)",
		400: "oklch(70.4% 0.04 256.788)",
		500: "oklch(55.4% 0.046 257.417)",
		600: "oklch(44.6% 0.043 257.281)",
		700: "oklch(37.2% 0.044 257.287)",
		800: "oklch(27.9% 0.041 260.031)",
		900: "oklch(20.8% 0.042 265.755)",
		950: "oklch(12.9% 0.042 264.695)"
	},
	gray: {
		50: "oklch(98.5% 0.002 247.839)",
		100: "oklch(96.7% 0.003 264.542)",
		200: "oklch(92.8% 0.006 264.531)",
		300: "oklch(87.2% 0.01 258.338)",
		400: "oklch(70.7% 0.022 261.325)",
		500: "oklch(55.1% 0.027 264.364)",
		600: "oklch(44.6% 0.03 256.802)",
		700: "oklch(37.3% 0.034 259.733)",
		800: "oklch(27.8% 0.033 256.848)",
		900: "oklch(21% 0.034 264.665)",
		950: "oklch(13% 0.028 261.692)"
	},
	zinc: {
		50: "oklch(98.5% 0 none)",
		100: "oklch(96.7% 0.001 286.375)",
		200: "oklch(92% 0.004 286.32)",
		300: "oklch(87.1% 0.006 286.286)",
		400: "oklch(70.5% 0.015 286.067)",
		500: "oklch(55.2% 0.016 285.938)",
		600: "oklch(44.2% 0.017 285.786)",
		700: "oklch(37% 0.013 285.805)",
		800: "oklch(27.4% 0.006 286.033)",
		900: "oklch(21% 0.006 285.885)",
		950: "oklch(14.1% 0.005 285.823)"
	},
	neutral: {
		50: "oklch(98.5% 0 none)",
		100: "oklch(97% 0 none)",
		200: "oklch(92.2% 0 none)",
		300: "oklch(87% 0 none)",
		400: "oklch(70.8% 0 none)",
		500: "oklch(55.6% 0 none)",
		600: "oklch(43.9% 0 none)",
		700: "oklch(37.1% 0 none)",
		800: "oklch(26.9% 0 none)",
		900: "oklch(20.5% 0 none)",
		950: "oklch(14.5% 0 none)"
	},
	stone: {
		50: "oklch(98.5% 0.001 106.423)",
		100: "oklch(97% 0.001 106.424)",
		200: "oklch(92.3% 0.003 48.717)",
		300: "oklch(86.9% 0.005 56.366)",
		400: "oklch(70.9% 0.01 56.259)",
		500: "oklch(55.3% 0.013 58.071)",
		600: "oklch(44.4% 0.011 73.639)",
		700: "oklch(37.4% 0.01 67.558)",
		800: "oklch(26.8% 0.007 34.298)",
		900: "oklch(21.6% 0.006 56.043)",
		950: "oklch(14.7% 0.004 49.25)"
	},
	mauve: {
		50: "oklch(98.5% 0 none)",
		100: "oklch(96% 0.003 325.6)",
		200: "oklch(92.2% 0.005 325.62)",
		300: "oklch(86.5% 0.012 325.68)",
		400: "oklch(71.1% 0.019 323.02)",
		500: "oklch(54.2% 0.034 322.5)",
		600: "oklch(43.5% 0.029 321.78)",
		700: "oklch(36.4% 0.029 323.89)",
		800: "oklch(26.3% 0.024 320.12)",
		900: "oklch(21.2% 0.019 322.12)",
		950: "oklch(14.5% 0.008 326)"
	},
	olive: {
		50: "oklch(98.8% 0.003 106.5)",
		100: "oklch(96.6% 0.005 106.5)",
		200: "oklch(93% 0.007 106.5)",
		300: "oklch(88% 0.011 106.6)",
		400: "oklch(73.7% 0.021 106.9)",
		500: "oklch(58% 0.031 107.3)",
		600: "oklch(46.6% 0.025 107.3)",
		700: "oklch(39.4% 0.023 107.4)",
		800: "oklch(28.6% 0.016 107.4)",
		900: "oklch(22.8% 0.013 107.4)",
		950: "oklch(15.3% 0.006 107.1)"
	},
	mist: {
		50: "oklch(98.7% 0.002 197.1)",
		100: "oklch(96.3% 0.002 197.1)",
		200: "oklch(92.5% 0.005 214.3)",
		300: "oklch(87.2% 0.007 219.6)",
		400: "oklch(72.3% 0.014 214.4)",
		500: "oklch(56% 0.021 213.5)",
		600: "oklch(45% 0.017 213.2)",
		700: "oklch(37.8% 0.015 216)",
		800: "oklch(27.5% 0.011 216.9)",
		900: "oklch(21.8% 0.008 223.9)",
		950: "oklch(14.8% 0.004 228.8)"
	},
	taupe: {
		50: "oklch(98.6% 0.002 67.8)",
		100: "oklch(96% 0.002 17.2)",
		200: "oklch(92.2% 0.005 34.3)",
		300: "oklch(86.8% 0.007 39.5)",
		400: "oklch(71.4% 0.014 41.2)",
		500: "oklch(54.7% 0.021 43.1)",
		600: "oklch(43.8% 0.017 39.3)",
		700: "oklch(36.7% 0.016 35.7)",
		800: "oklch(26.8% 0.011 36.5)",
		900: "oklch(21.4% 0.009 43.1)",
		950: "oklch(14.7% 0.004 49.3)"
	},
	red: {
		50: "oklch(97.1% 0.013 17.38)",
		100: "oklch(93.6% 0.032 17.717)",
		200: "oklch(88.5% 0.062 18.334)",
		300: "oklch(80.8% 0.114 19.571)",
		400: "oklch(70.4% 0.191 22.216)",
		500: "oklch(63.7% 0.237 25.331)",
		600: "oklch(57.7% 0.245 27.325)",
		700: "oklch(50.5% 0.213 27.518)",
		800: "oklch(44.4% 0.177 26.899)",
		900: "oklch(39.6% 0.141 25.723)",
		950: "oklch(25.8% 0.092 26.042)"
	},
	orange: {
		50: "oklch(98% 0.016 73.684)",
		100: "oklch(95.4% 0.038 75.164)",
		200: "oklch(90.1% 0.076 70.697)",
		300: "oklch(83.7% 0.128 66.29)",
		400: "oklch(75% 0.183 55.934)",
		500: "oklch(70.5% 0.213 47.604)",
		600: "oklch(64.6% 0.222 41.116)",
		700: "oklch(55.3% 0.195 38.402)",
		800: "oklch(47% 0.157 37.304)",
		900: "oklch(40.8% 0.123 38.172)",
		950: "oklch(26.6% 0.079 36.259)"
	},
	amber: {
		50: "oklch(98.7% 0.022 95.277)",
		100: "oklch(96.2% 0.059 95.617)",
		200: "oklch(92.4% 0.12 95.746)",
		300: "oklch(87.9% 0.169 91.605)",
		400: "oklch(82.8% 0.189 84.429)",
		500: "oklch(76.9% 0.188 70.08)",
		600: "oklch(66.6% 0.179 58.318)",
		700: "oklch(55.5% 0.163 48.998)",
		800: "oklch(47.3% 0.137 46.201)",
		900: "oklch(41.4% 0.112 45.904)",
		950: "oklch(27.9% 0.077 45.635)"
	},
	yellow: {
		50: "oklch(98.7% 0.026 102.212)",
		100: "oklch(97.3% 0.071 103.193)",
		200: "oklch(94.5% 0.129 101.54)",
		300: "oklch(90.5% 0.182 98.111)",
		400: "oklch(85.2% 0.199 91.936)",
		500: "oklch(79.5% 0.184 86.047)",
		600: "oklch(68.1% 0.162 75.834)",
		700: "oklch(55.4% 0.135 66.442)",
		800: "oklch(47.6% 0.114 61.907)",
		900: "oklch(42.1% 0.095 57.708)",
		950: "oklch(28.6% 0.066 53.813)"
	},
	lime: {
		50: "oklch(98.6% 0.031 120.757)",
		100: "oklch(96.7% 0.067 122.328)",
		200: "oklch(93.8% 0.127 124.321)",
		300: "oklch(89.7% 0.196 126.665)",
		400: "oklch(84.1% 0.238 128.85)",
		500: "oklch(76.8% 0.233 130.85)",
		600: "oklch(64.8% 0.2 131.684)",
		700: "oklch(53.2% 0.157 131.589)",
		800: "oklch(45.3% 0.124 130.933)",
		900: "oklch(40.5% 0.101 131.063)",
		950: "oklch(27.4% 0.072 132.109)"
	},
	green: {
		50: "oklch(98.2% 0.018 155.826)",
		100: "oklch(96.2% 0.044 156.743)",
		200: "oklch(92.5% 0.084 155.995)",
		300: "oklch(87.1% 0.15 154.449)",
		400: "oklch(79.2% 0.209 151.711)",
		500: "oklch(72.3% 0.219 149.579)",
		600: "oklch(62.7% 0.194 149.214)",
		700: "oklch(52.7% 0.154 150.069)",
		800: "oklch(44.8% 0.119 151.328)",
		900: "oklch(39.3% 0.095 152.535)",
		950: "oklch(26.6% 0.065 152.934)"
	},
	emerald: {
		50: "oklch(97.9% 0.021 166.113)",
		100: "oklch(95% 0.052 163.051)",
		200: "oklch(90.5% 0.093 164.15)",
		300: "oklch(84.5% 0.143 164.978)",
		400: "oklch(76.5% 0.177 163.223)",
		500: "oklch(69.6% 0.17 162.48)",
		600: "oklch(59.6% 0.145 163.225)",
		700: "oklch(50.8% 0.118 165.612)",
		800: "oklch(43.2% 0.095 166.913)",
		900: "oklch(37.8% 0.077 168.94)",
		950: "oklch(26.2% 0.051 172.552)"
	},
	teal: {
		50: "oklch(98.4% 0.014 180.72)",
		100: "oklch(95.3% 0.051 180.801)",
		200: "oklch(91% 0.096 180.426)",
		300: "oklch(85.5% 0.138 181.071)",
		400: "oklch(77.7% 0.152 181.912)",
		500: "oklch(70.4% 0.14 182.503)",
		600: "oklch(60% 0.118 184.704)",
		700: "oklch(51.1% 0.096 186.391)",
		800: "oklch(43.7% 0.078 188.216)",
		900: "oklch(38.6% 0.063 188.416)",
		950: "oklch(27.7% 0.046 192.524)"
	},
	cyan: {
		50: "oklch(98.4% 0.019 200.873)",
		100: "oklch(95.6% 0.045 203.388)",
		200: "oklch(91.7% 0.08 205.041)",
		300: "oklch(86.5% 0.127 207.078)",
		400: "oklch(78.9% 0.154 211.53)",
		500: "oklch(71.5% 0.143 215.221)",
		600: "oklch(60.9% 0.126 221.723)",
		700: "oklch(52% 0.105 223.128)",
		800: "oklch(45% 0.085 224.283)",
		900: "oklch(39.8% 0.07 227.392)",
		950: "oklch(30.2% 0.056 229.695)"
	},
	sky: {
		50: "oklch(97.7% 0.013 236.62)",
		100: "oklch(95.1% 0.026 236.824)",
		200: "oklch(90.1% 0.058 230.902)",
		300: "oklch(82.8% 0.111 230.318)",
		400: "oklch(74.6% 0.16 232.661)",
		500: "oklch(68.5% 0.169 237.323)",
		600: "oklch(58.8% 0.158 241.966)",
		700: "oklch(50% 0.134 242.749)",
		800: "oklch(44.3% 0.11 240.79)",
		900: "oklch(39.1% 0.09 240.876)",
		950: "oklch(29.3% 0.066 243.157)"
	},
	blue: {
		50: "oklch(97% 0.014 254.604)",
		100: "oklch(93.2% 0.032 255.585)",
		200: "oklch(88.2% 0.059 254.128)",
		300: "oklch(80.9% 0.105 251.813)",
		400: "oklch(70.7% 0.165 254.624)",
		500: "oklch(62.3% 0.214 259.815)",
		600: "oklch(54.6% 0.245 262.881)",
		700: "oklch(48.8% 0.243 264.376)",
		800: "oklch(42.4% 0.199 265.638)",
		900: "oklch(37.9% 0.146 265.522)",
		950: "oklch(28.2% 0.091 267.935)"
	},
	indigo: {
		50: "oklch(96.2% 0.018 272.314)",
		100: "oklch(93% 0.034 272.788)",
		200: "oklch(87% 0.065 274.039)",
		300: "oklch(78.5% 0.115 274.713)",
		400: "oklch(67.3% 0.182 276.935)",
		500: "oklch(58.5% 0.233 277.117)",
		600: "oklch(51.1% 0.262 276.966)",
		700: "oklch(45.7% 0.24 277.023)",
		800: "oklch(39.8% 0.195 277.366)",
		900: "oklch(35.9% 0.144 278.697)",
		950: "oklch(25.7% 0.09 281.288)"
	},
	violet: {
		50: "oklch(96.9% 0.016 293.756)",
		100: "oklch(94.3% 0.029 294.588)",
		200: "oklch(89.4% 0.057 293.283)",
		300: "oklch(81.1% 0.111 293.571)",
		400: "oklch(70.2% 0.183 293.541)",
		500: "oklch(60.6% 0.25 292.717)",
		600: "oklch(54.1% 0.281 293.009)",
		700: "oklch(49.1% 0.27 292.581)",
		800: "oklch(43.2% 0.232 292.759)",
		900: "oklch(38% 0.189 293.745)",
		950: "oklch(28.3% 0.141 291.089)"
	},
	purple: {
		50: "oklch(97.7% 0.014 308.299)",
		100: "oklch(94.6% 0.033 307.174)",
		200: "oklch(90.2% 0.063 306.703)",
		300: "oklch(82.7% 0.119 306.383)",
		400: "oklch(71.4% 0.203 305.504)",
		500: "oklch(62.7% 0.265 303.9)",
		600: "oklch(55.8% 0.288 302.321)",
		700: "oklch(49.6% 0.265 301.924)",
		800: "oklch(43.8% 0.218 303.724)",
		900: "oklch(38.1% 0.176 304.987)",
		950: "oklch(29.1% 0.149 302.717)"
	},
	fuchsia: {
		50: "oklch(97.7% 0.017 320.058)",
		100: "oklch(95.2% 0.037 318.852)",
		200: "oklch(90.3% 0.076 319.62)",
		300: "oklch(83.3% 0.145 321.434)",
		400: "oklch(74% 0.238 322.16)",
		500: "oklch(66.7% 0.295 322.15)",
		600: "oklch(59.1% 0.293 322.896)",
		700: "oklch(51.8% 0.253 323.949)",
		800: "oklch(45.2% 0.211 324.591)",
		900: "oklch(40.1% 0.17 325.612)",
		950: "oklch(29.3% 0.136 325.661)"
	},
	pink: {
		50: "oklch(97.1% 0.014 343.198)",
		100: "oklch(94.8% 0.028 342.258)",
		200: "oklch(89.9% 0.061 343.231)",
		300: "oklch(82.3% 0.12 346.018)",
		400: "oklch(71.8% 0.202 349.761)",
		500: "oklch(65.6% 0.241 354.308)",
		600: "oklch(59.2% 0.249 0.584)",
		700: "oklch(52.5% 0.223 3.958)",
		800: "oklch(45.9% 0.187 3.815)",
		900: "oklch(40.8% 0.153 2.432)",
		950: "oklch(28.4% 0.109 3.907)"
	},
	rose: {
		50: "oklch(96.9% 0.015 12.422)",
		100: "oklch(94.1% 0.03 12.58)",
		200: "oklch(89.2% 0.058 10.001)",
		300: "oklch(81% 0.117 11.638)",
		400: "oklch(71.2% 0.194 13.428)",
		500: "oklch(64.5% 0.246 16.439)",
		600: "oklch(58.6% 0.253 17.585)",
		700: "oklch(51.4% 0.222 16.935)",
		800: "oklch(45.5% 0.188 13.697)",
		900: "oklch(41% 0.159 10.272)",
		950: "oklch(27.1% 0.105 12.094)"
	}
};
// node_modules/tailwindcss/dist/chunk-JYLR5UAN.mjs
var k = new Set([
	"black",
	"silver",
	"gray",
	"white",
	"maroon",
	"red",
	"purple",
	"fuchsia",
	"green",
	"lime",
	"olive",
	"yellow",
	"navy",
	"blue",
	"teal",
	"aqua",
	"aliceblue",
	"antiquewhite",
	"aqua",
	"aquamarine",
	"azure",
	"beige",
	"bisque",
	"black",
	"blanchedalmond",
	"blue",
	"blueviolet",
	"brown",
	"burlywood",
	"cadetblue",
	"chartreuse",
	"chocolate",
	"coral",
	"cornflowerblue",
	"cornsilk",
	"crimson",
	"cyan",
	"darkblue",
	"darkcyan",
	"darkgoldenrod",
	"darkgray",
	"darkgreen",
	"darkgrey",
	"darkkhaki",
	"darkmagenta",
	"darkolivegreen",
	"darkorange",
	"darkorchid",
	"darkred",
	"darksalmon",
	"darkseagreen",
	"darkslateblue",
	"darkslategray",
	"darkslategrey",
	"darkturquoise",
	"darkviolet",
	"deeppink",
	"deepskyblue",
	"dimgray",
	"dimgrey",
	"dodgerblue",
	"firebrick",
	"floralwhite",
	"forestgreen",
	"fuchsia",
	"gainsboro",
	"ghostwhite",
	"gold",
	"goldenrod",
	"gray",
	"green",
	"greenyellow",
	"grey",
	"honeydew",
	"hotpink",
	"indianred",
	"indigo",
	"ivory",
	"khaki",
	"lavender",
	"lavenderblush",
	"lawngreen",
	"lemonchiffon",
	"lightblue",
	"lightcoral",
	"lightcyan",
	"lightgoldenrodyellow",
	"lightgray",
	"lightgreen",
	"lightgrey",
	"lightpink",
	"lightsalmon",
	"lightseagreen",
	"lightskyblue",
	"lightslategray",
	"lightslategrey",
	"lightsteelblue",
	"lightyellow",
	"lime",
	"limegreen",
	"linen",
	"magenta",
	"maroon",
	"mediumaquamarine",
	"mediumblue",
	"mediumorchid",
	"mediumpurple",
	"mediumseagreen",
	"mediumslateblue",
	"mediumspringgreen",
	"mediumturquoise",
	"mediumvioletred",
	"midnightblue",
	"mintcream",
	"mistyrose",
	"moccasin",
	"navajowhite",
	"navy",
	"oldlace",
	"olive",
	"olivedrab",
	"orange",
	"orangered",
	"orchid",
	"palegoldenrod",
	"palegreen",
	"paleturquoise",
	"palevioletred",
	"papayawhip",
	"peachpuff",
	"peru",
	"pink",
	"plum",
	"powderblue",
	"purple",
	"rebeccapurple",
	"red",
	"rosybrown",
	"royalblue",
	"saddlebrown",
	"salmon",
	"sandybrown",
	"seagreen",
	"seashell",
	"sienna",
	"silver",
	"skyblue",
	"slateblue",
	"slategray",
	"slategrey",
	"snow",
	"springgreen",
	"steelblue",
	"tan",
	"teal",
	"thistle",
	"tomato",
	"turquoise",
	"violet",
	"wheat",
	"white",
	"whitesmoke",
	"yellow",
	"yellowgreen",
	"transparent",
	"currentcolor",
	"canvas",
	"canvastext",
	"linktext",
	"visitedtext",
	"activetext",
	"buttonface",
	"buttontext",
	"buttonborder",
	"field",
	"fieldtext",
	"highlight",
	"highlighttext",
	"selecteditem",
	"selecteditemtext",
	"mark",
	"marktext",
	"graytext",
	"accentcolor",
	"accentcolortext"
]);
var U = /^(rgba?|hsla?|hwb|color|(ok)?(lab|lch)|light-dark|color-mix|--alpha)\(/i;
function S(e) {
	return e.charCodeAt(0) === 35 || U.test(e) || k.has(e.toLowerCase());
}
function oe$1(e) {
	return k.has(e.toLowerCase());
}
var A = [
	"calc",
	"min",
	"max",
	"clamp",
	"mod",
	"rem",
	"sin",
	"cos",
	"tan",
	"asin",
	"acos",
	"atan",
	"atan2",
	"pow",
	"sqrt",
	"hypot",
	"log",
	"exp",
	"round"
];
function h$1(e) {
	return e.indexOf("(") !== -1 && A.some((t) => e.includes(`${t}(`));
}
function ae$1(e) {
	if (!A.some((n) => e.includes(n))) return e;
	let t = "", r = [], s = null, m = null;
	for (let n = 0; n < e.length; n++) {
		let a = e.charCodeAt(n);
		if (a >= 48 && a <= 57 || s !== null && (a === 37 || a >= 97 && a <= 122 || a >= 65 && a <= 90) ? s = n : (m = s, s = null), a === 40) {
			t += e[n];
			let i = n;
			for (let p = n - 1; p >= 0; p--) {
				let c = e.charCodeAt(p);
				if (c >= 48 && c <= 57) i = p;
				else if (c >= 97 && c <= 122) i = p;
				else break;
			}
			let o = e.slice(i, n);
			if (A.includes(o)) {
				r.unshift(!0);
				continue;
			} else if (r[0] && o === "") {
				r.unshift(!0);
				continue;
			}
			r.unshift(!1);
			continue;
		} else if (a === 41) t += e[n], r.shift();
		else if (a === 44 && r[0]) {
			t += ", ";
			continue;
		} else {
			if (a === 32 && r[0] && t.charCodeAt(t.length - 1) === 32) continue;
			if ((a === 43 || a === 42 || a === 47 || a === 45) && r[0]) {
				let i = t.trimEnd(), o = i.charCodeAt(i.length - 1), p = i.charCodeAt(i.length - 2), c = e.charCodeAt(n + 1);
				if ((o === 101 || o === 69) && p >= 48 && p <= 57) {
					t += e[n];
					continue;
				} else if (o === 43 || o === 42 || o === 47 || o === 45) {
					t += e[n];
					continue;
				} else if (o === 40 || o === 44) {
					t += e[n];
					continue;
				} else e.charCodeAt(n - 1) === 32 ? t += `${e[n]} ` : o >= 48 && o <= 57 || c >= 48 && c <= 57 || o === 41 || c === 40 || c === 43 || c === 42 || c === 47 || c === 45 || m !== null && m === n - 1 ? t += ` ${e[n]} ` : t += e[n];
			} else t += e[n];
		}
	}
	return t;
}
var E = new Uint8Array(256);
function u(e, t) {
	let r = 0, s = [], m = 0, n = e.length, a = t.charCodeAt(0);
	for (let i = 0; i < n; i++) {
		let o = e.charCodeAt(i);
		if (r === 0 && o === a) {
			s.push(e.slice(m, i)), m = i + 1;
			continue;
		}
		switch (o) {
			case 92:
				i += 1;
				break;
			case 39:
			case 34:
				for (; ++i < n;) {
					let p = e.charCodeAt(i);
					if (p === 92) {
						i += 1;
						continue;
					}
					if (p === o) break;
				}
				break;
			case 40:
				E[r] = 41, r++;
				break;
			case 91:
				E[r] = 93, r++;
				break;
			case 123:
				E[r] = 125, r++;
				break;
			case 93:
			case 125:
			case 41: r > 0 && o === E[r - 1] && r--;
		}
	}
	return s.push(e.slice(m)), s;
}
var P = {
	color: S,
	length: y,
	percentage: C,
	ratio: G,
	number: R,
	integer: d,
	url: N,
	position: Y$1,
	"bg-size": Q$1,
	"line-width": T,
	image: F,
	"family-name": M,
	"generic-name": H$1,
	"absolute-size": $$1,
	"relative-size": B$1,
	angle: ee$1,
	vector: re$1
};
function ge$1(e, t) {
	if (e.startsWith("var(")) return null;
	for (let r of t) if (P[r]?.(e)) return r;
	return null;
}
var z = /^url\(.*\)$/;
function N(e) {
	return z.test(e);
}
function T(e) {
	return u(e, " ").every((t) => y(t) || R(t) || t === "thin" || t === "medium" || t === "thick");
}
var I$1 = /^(?:element|image|cross-fade|image-set)\(/;
var D = /^(repeating-)?(conic|linear|radial)-gradient\(/;
function F(e) {
	let t = 0;
	for (let r of u(e, ",")) if (!r.startsWith("var(")) {
		if (N(r)) {
			t += 1;
			continue;
		}
		if (D.test(r)) {
			t += 1;
			continue;
		}
		if (I$1.test(r)) {
			t += 1;
			continue;
		}
		return !1;
	}
	return t > 0;
}
function H$1(e) {
	return e === "serif" || e === "sans-serif" || e === "monospace" || e === "cursive" || e === "fantasy" || e === "system-ui" || e === "ui-serif" || e === "ui-sans-serif" || e === "ui-monospace" || e === "ui-rounded" || e === "math" || e === "emoji" || e === "fangsong";
}
function M(e) {
	let t = 0;
	for (let r of u(e, ",")) {
		let s = r.charCodeAt(0);
		if (s >= 48 && s <= 57) return !1;
		r.startsWith("var(") || (t += 1);
	}
	return t > 0;
}
function $$1(e) {
	return e === "xx-small" || e === "x-small" || e === "small" || e === "medium" || e === "large" || e === "x-large" || e === "xx-large" || e === "xxx-large";
}
function B$1(e) {
	return e === "larger" || e === "smaller";
}
var x = /[+-]?\d*\.?\d+(?:[eE][+-]?\d+)?/;
var W = new RegExp(`^${x.source}$`);
function R(e) {
	return W.test(e) || h$1(e);
}
var q$1 = new RegExp(`^${x.source}%$`);
function C(e) {
	return q$1.test(e) || h$1(e);
}
var V$1 = new RegExp(`^${x.source}\\s*/\\s*${x.source}$`);
function G(e) {
	return V$1.test(e) || h$1(e);
}
var j = new RegExp(`^${x.source}(${[
	"cm",
	"mm",
	"Q",
	"in",
	"pc",
	"pt",
	"px",
	"em",
	"ex",
	"ch",
	"cap",
	"ic",
	"rem",
	"rex",
	"rch",
	"rcap",
	"ric",
	"lh",
	"rlh",
	"vw",
	"vh",
	"vmin",
	"vmax",
	"vb",
	"vi",
	"svw",
	"svh",
	"svi",
	"svb",
	"svmin",
	"svmax",
	"lvw",
	"lvh",
	"lvi",
	"lvb",
	"lvmin",
	"lvmax",
	"dvw",
	"dvh",
	"dvi",
	"dvb",
	"dvmin",
	"dvmax",
	"cqw",
	"cqh",
	"cqi",
	"cqb",
	"cqmin",
	"cqmax"
].join("|")})$`);
var K = /^(--spacing)\(/i;
function y(e) {
	return j.test(e) || K.test(e) || h$1(e);
}
function Y$1(e) {
	let t = 0;
	for (let r of u(e, " ")) {
		if (r === "center" || r === "top" || r === "right" || r === "bottom" || r === "left") {
			t += 1;
			continue;
		}
		if (!r.startsWith("var(")) {
			if (y(r) || C(r)) {
				t += 1;
				continue;
			}
			return !1;
		}
	}
	return t > 0;
}
function Q$1(e) {
	let t = 0;
	for (let r of u(e, ",")) {
		if (r === "cover" || r === "contain") {
			t += 1;
			continue;
		}
		let s = u(r, " ");
		if (s.length !== 1 && s.length !== 2) return !1;
		if (s.every((m) => m === "auto" || y(m) || C(m))) {
			t += 1;
			continue;
		}
	}
	return t > 0;
}
var X = new RegExp(`^${x.source}(${[
	"deg",
	"rad",
	"grad",
	"turn"
].join("|")})$`);
function ee$1(e) {
	return X.test(e);
}
var te = new RegExp(`^${x.source} +${x.source} +${x.source}$`);
function re$1(e) {
	return te.test(e);
}
function d(e) {
	let t = Number(e);
	return Number.isInteger(t) && t >= 0 && String(t) === String(e);
}
function de(e) {
	let t = Number(e);
	return Number.isInteger(t) && t > 0 && String(t) === String(e);
}
function ue$1(e) {
	return O(e, .25);
}
function xe(e) {
	return O(e, .25);
}
function O(e, t) {
	let r = Number(e);
	return r >= 0 && r % t === 0 && String(r) === String(e);
}
function b(e) {
	return { __BARE_VALUE__: e };
}
var g$1 = b((e) => {
	if (d(e.value)) return e.value;
});
var l = b((e) => {
	if (d(e.value)) return `${e.value}%`;
});
var f = b((e) => {
	if (d(e.value)) return `${e.value}px`;
});
var L$1 = b((e) => {
	if (d(e.value)) return `${e.value}ms`;
});
var w = b((e) => {
	if (d(e.value)) return `${e.value}deg`;
});
var ne$1 = b((e) => {
	if (e.fraction === null) return;
	let [t, r] = u(e.fraction, "/");
	if (!(!d(t) || !d(r))) return e.fraction;
});
var _ = b((e) => {
	if (d(Number(e.value))) return `repeat(${e.value}, minmax(0, 1fr))`;
});
var ye$1 = {
	accentColor: ({ theme: e }) => e("colors"),
	animation: {
		none: "none",
		spin: "spin 1s linear infinite",
		ping: "ping 1s cubic-bezier(0, 0, 0.2, 1) infinite",
		pulse: "pulse 2s cubic-bezier(0.4, 0, 0.6, 1) infinite",
		bounce: "bounce 1s infinite"
	},
	aria: {
		busy: "busy=\"true\"",
		checked: "checked=\"true\"",
		disabled: "disabled=\"true\"",
		expanded: "expanded=\"true\"",
		hidden: "hidden=\"true\"",
		pressed: "pressed=\"true\"",
		readonly: "readonly=\"true\"",
		required: "required=\"true\"",
		selected: "selected=\"true\""
	},
	aspectRatio: {
		auto: "auto",
		square: "1 / 1",
		video: "16 / 9",
		...ne$1
	},
	backdropBlur: ({ theme: e }) => e("blur"),
	backdropBrightness: ({ theme: e }) => ({
		...e("brightness"),
		...l
	}),
	backdropContrast: ({ theme: e }) => ({
		...e("contrast"),
		...l
	}),
	backdropGrayscale: ({ theme: e }) => ({
		...e("grayscale"),
		...l
	}),
	backdropHueRotate: ({ theme: e }) => ({
		...e("hueRotate"),
		...w
	}),
	backdropInvert: ({ theme: e }) => ({
		...e("invert"),
		...l
	}),
	backdropOpacity: ({ theme: e }) => ({
		...e("opacity"),
		...l
	}),
	backdropSaturate: ({ theme: e }) => ({
		...e("saturate"),
		...l
	}),
	backdropSepia: ({ theme: e }) => ({
		...e("sepia"),
		...l
	}),
	backgroundColor: ({ theme: e }) => e("colors"),
	backgroundImage: {
		none: "none",
		"gradient-to-t": "linear-gradient(to top, var(--tw-gradient-stops))",
		"gradient-to-tr": "linear-gradient(to top right, var(--tw-gradient-stops))",
		"gradient-to-r": "linear-gradient(to right, var(--tw-gradient-stops))",
		"gradient-to-br": "linear-gradient(to bottom right, var(--tw-gradient-stops))",
		"gradient-to-b": "linear-gradient(to bottom, var(--tw-gradient-stops))",
		"gradient-to-bl": "linear-gradient(to bottom left, var(--tw-gradient-stops))",
		"gradient-to-l": "linear-gradient(to left, var(--tw-gradient-stops))",
		"gradient-to-tl": "linear-gradient(to top left, var(--tw-gradient-stops))"
	},
	backgroundOpacity: ({ theme: e }) => e("opacity"),
	backgroundPosition: {
		bottom: "bottom",
		center: "center",
		left: "left",
		"left-bottom": "left bottom",
		"left-top": "left top",
		right: "right",
		"right-bottom": "right bottom",
		"right-top": "right top",
		top: "top"
	},
	backgroundSize: {
		auto: "auto",
		cover: "cover",
		contain: "contain"
	},
	blur: {
		0: "0",
		none: "",
		sm: "4px",
		DEFAULT: "8px",
		md: "12px",
		lg: "16px",
		xl: "24px",
		"2xl": "40px",
		"3xl": "64px"
	},
	borderColor: ({ theme: e }) => ({
		DEFAULT: "currentcolor",
		...e("colors")
	}),
	borderOpacity: ({ theme: e }) => e("opacity"),
	borderRadius: {
		none: "0px",
		sm: "0.125rem",
		DEFAULT: "0.25rem",
		md: "0.375rem",
		lg: "0.5rem",
		xl: "0.75rem",
		"2xl": "1rem",
		"3xl": "1.5rem",
		full: "9999px"
	},
	borderSpacing: ({ theme: e }) => e("spacing"),
	borderWidth: {
		DEFAULT: "1px",
		0: "0px",
		2: "2px",
		4: "4px",
		8: "8px",
		...f
	},
	boxShadow: {
		sm: "0 1px 2px 0 rgb(0 0 0 / 0.05)",
		DEFAULT: "0 1px 3px 0 rgb(0 0 0 / 0.1), 0 1px 2px -1px rgb(0 0 0 / 0.1)",
		md: "0 4px 6px -1px rgb(0 0 0 / 0.1), 0 2px 4px -2px rgb(0 0 0 / 0.1)",
		lg: "0 10px 15px -3px rgb(0 0 0 / 0.1), 0 4px 6px -4px rgb(0 0 0 / 0.1)",
		xl: "0 20px 25px -5px rgb(0 0 0 / 0.1), 0 8px 10px -6px rgb(0 0 0 / 0.1)",
		"2xl": "0 25px 50px -12px rgb(0 0 0 / 0.25)",
		inner: "inset 0 2px 4px 0 rgb(0 0 0 / 0.05)",
		none: "none"
	},
	boxShadowColor: ({ theme: e }) => e("colors"),
	brightness: {
		0: "0",
		50: ".5",
		75: ".75",
		90: ".9",
		95: ".95",
		100: "1",
		105: "1.05",
		110: "1.1",
		125: "1.25",
		150: "1.5",
		200: "2",
		...l
	},
	caretColor: ({ theme: e }) => e("colors"),
	colors: () => ({ ...o$1 }),
	columns: {
		auto: "auto",
		1: "1",
		2: "2",
		3: "3",
		4: "4",
		5: "5",
		6: "6",
		7: "7",
		8: "8",
		9: "9",
		10: "10",
		11: "11",
		12: "12",
		"3xs": "16rem",
		"2xs": "18rem",
		xs: "20rem",
		sm: "24rem",
		md: "28rem",
		lg: "32rem",
		xl: "36rem",
		"2xl": "42rem",
		"3xl": "48rem",
		"4xl": "56rem",
		"5xl": "64rem",
		"6xl": "72rem",
		"7xl": "80rem",
		...g$1
	},
	container: {},
	content: { none: "none" },
	contrast: {
		0: "0",
		50: ".5",
		75: ".75",
		100: "1",
		125: "1.25",
		150: "1.5",
		200: "2",
		...l
	},
	cursor: {
		auto: "auto",
		default: "default",
		pointer: "pointer",
		wait: "wait",
		text: "text",
		move: "move",
		help: "help",
		"not-allowed": "not-allowed",
		none: "none",
		"context-menu": "context-menu",
		progress: "progress",
		cell: "cell",
		crosshair: "crosshair",
		"vertical-text": "vertical-text",
		alias: "alias",
		copy: "copy",
		"no-drop": "no-drop",
		grab: "grab",
		grabbing: "grabbing",
		"all-scroll": "all-scroll",
		"col-resize": "col-resize",
		"row-resize": "row-resize",
		"n-resize": "n-resize",
		"e-resize": "e-resize",
		"s-resize": "s-resize",
		"w-resize": "w-resize",
		"ne-resize": "ne-resize",
		"nw-resize": "nw-resize",
		"se-resize": "se-resize",
		"sw-resize": "sw-resize",
		"ew-resize": "ew-resize",
		"ns-resize": "ns-resize",
		"nesw-resize": "nesw-resize",
		"nwse-resize": "nwse-resize",
		"zoom-in": "zoom-in",
		"zoom-out": "zoom-out"
	},
	divideColor: ({ theme: e }) => e("borderColor"),
	divideOpacity: ({ theme: e }) => e("borderOpacity"),
	divideWidth: ({ theme: e }) => ({
		...e("borderWidth"),
		...f
	}),
	dropShadow: {
		sm: "0 1px 1px rgb(0 0 0 / 0.05)",
		DEFAULT: ["0 1px 2px rgb(0 0 0 / 0.1)", "0 1px 1px rgb(0 0 0 / 0.06)"],
		md: ["0 4px 3px rgb(0 0 0 / 0.07)", "0 2px 2px rgb(0 0 0 / 0.06)"],
		lg: ["0 10px 8px rgb(0 0 0 / 0.04)", "0 4px 3px rgb(0 0 0 / 0.1)"],
		xl: ["0 20px 13px rgb(0 0 0 / 0.03)", "0 8px 5px rgb(0 0 0 / 0.08)"],
		"2xl": "0 25px 25px rgb(0 0 0 / 0.15)",
		none: "0 0 #0000"
	},
	fill: ({ theme: e }) => e("colors"),
	flex: {
		1: "1 1 0%",
		auto: "1 1 auto",
		initial: "0 1 auto",
		none: "none"
	},
	flexBasis: ({ theme: e }) => ({
		auto: "auto",
		"1/2": "50%",
		"1/3": "33.333333%",
		"2/3": "66.666667%",
		"1/4": "25%",
		"2/4": "50%",
		"3/4": "75%",
		"1/5": "20%",
		"2/5": "40%",
		"3/5": "60%",
		"4/5": "80%",
		"1/6": "16.666667%",
		"2/6": "33.333333%",
		"3/6": "50%",
		"4/6": "66.666667%",
		"5/6": "83.333333%",
		"1/12": "8.333333%",
		"2/12": "16.666667%",
		"3/12": "25%",
		"4/12": "33.333333%",
		"5/12": "41.666667%",
		"6/12": "50%",
		"7/12": "58.333333%",
		"8/12": "66.666667%",
		"9/12": "75%",
		"10/12": "83.333333%",
		"11/12": "91.666667%",
		full: "100%",
		...e("spacing")
	}),
	flexGrow: {
		0: "0",
		DEFAULT: "1",
		...g$1
	},
	flexShrink: {
		0: "0",
		DEFAULT: "1",
		...g$1
	},
	fontFamily: {
		sans: [
			"-apple-system",
			"BlinkMacSystemFont",
			"\"Segoe UI\"",
			"Roboto",
			"\"Helvetica Neue\"",
			"\"Noto Sans\"",
			"Arial",
			"sans-serif",
			"\"Apple Color Emoji\"",
			"\"Segoe UI Emoji\"",
			"\"Segoe UI Symbol\"",
			"\"Noto Color Emoji\""
		],
		serif: [
			"ui-serif",
			"Georgia",
			"Cambria",
			"\"Times New Roman\"",
			"Times",
			"serif"
		],
		mono: [
			"ui-monospace",
			"SFMono-Regular",
			"Menlo",
			"Monaco",
			"Consolas",
			"\"Liberation Mono\"",
			"\"Courier New\"",
			"monospace"
		]
	},
	fontSize: {
		xs: ["0.75rem", { lineHeight: "1rem" }],
		sm: ["0.875rem", { lineHeight: "1.25rem" }],
		base: ["1rem", { lineHeight: "1.5rem" }],
		lg: ["1.125rem", { lineHeight: "1.75rem" }],
		xl: ["1.25rem", { lineHeight: "1.75rem" }],
		"2xl": ["1.5rem", { lineHeight: "2rem" }],
		"3xl": ["1.875rem", { lineHeight: "2.25rem" }],
		"4xl": ["2.25rem", { lineHeight: "2.5rem" }],
		"5xl": ["3rem", { lineHeight: "1" }],
		"6xl": ["3.75rem", { lineHeight: "1" }],
		"7xl": ["4.5rem", { lineHeight: "1" }],
		"8xl": ["6rem", { lineHeight: "1" }],
		"9xl": ["8rem", { lineHeight: "1" }]
	},
	fontWeight: {
		thin: "100",
		extralight: "200",
		light: "300",
		normal: "400",
		medium: "500",
		semibold: "600",
		bold: "700",
		extrabold: "800",
		black: "900"
	},
	gap: ({ theme: e }) => e("spacing"),
	gradientColorStops: ({ theme: e }) => e("colors"),
	gradientColorStopPositions: {
		"0%": "0%",
		"5%": "5%",
		"10%": "10%",
		"15%": "15%",
		"20%": "20%",
		"25%": "25%",
		"30%": "30%",
		"35%": "35%",
		"40%": "40%",
		"45%": "45%",
		"50%": "50%",
		"55%": "55%",
		"60%": "60%",
		"65%": "65%",
		"70%": "70%",
		"75%": "75%",
		"80%": "80%",
		"85%": "85%",
		"90%": "90%",
		"95%": "95%",
		"100%": "100%",
		...l
	},
	grayscale: {
		0: "0",
		DEFAULT: "100%",
		...l
	},
	gridAutoColumns: {
		auto: "auto",
		min: "min-content",
		max: "max-content",
		fr: "minmax(0, 1fr)"
	},
	gridAutoRows: {
		auto: "auto",
		min: "min-content",
		max: "max-content",
		fr: "minmax(0, 1fr)"
	},
	gridColumn: {
		auto: "auto",
		"span-1": "span 1 / span 1",
		"span-2": "span 2 / span 2",
		"span-3": "span 3 / span 3",
		"span-4": "span 4 / span 4",
		"span-5": "span 5 / span 5",
		"span-6": "span 6 / span 6",
		"span-7": "span 7 / span 7",
		"span-8": "span 8 / span 8",
		"span-9": "span 9 / span 9",
		"span-10": "span 10 / span 10",
		"span-11": "span 11 / span 11",
		"span-12": "span 12 / span 12",
		"span-full": "1 / -1"
	},
	gridColumnEnd: {
		auto: "auto",
		1: "1",
		2: "2",
		3: "3",
		4: "4",
		5: "5",
		6: "6",
		7: "7",
		8: "8",
		9: "9",
		10: "10",
		11: "11",
		12: "12",
		13: "13",
		...g$1
	},
	gridColumnStart: {
		auto: "auto",
		1: "1",
		2: "2",
		3: "3",
		4: "4",
		5: "5",
		6: "6",
		7: "7",
		8: "8",
		9: "9",
		10: "10",
		11: "11",
		12: "12",
		13: "13",
		...g$1
	},
	gridRow: {
		auto: "auto",
		"span-1": "span 1 / span 1",
		"span-2": "span 2 / span 2",
		"span-3": "span 3 / span 3",
		"span-4": "span 4 / span 4",
		"span-5": "span 5 / span 5",
		"span-6": "span 6 / span 6",
		"span-7": "span 7 / span 7",
		"span-8": "span 8 / span 8",
		"span-9": "span 9 / span 9",
		"span-10": "span 10 / span 10",
		"span-11": "span 11 / span 11",
		"span-12": "span 12 / span 12",
		"span-full": "1 / -1"
	},
	gridRowEnd: {
		auto: "auto",
		1: "1",
		2: "2",
		3: "3",
		4: "4",
		5: "5",
		6: "6",
		7: "7",
		8: "8",
		9: "9",
		10: "10",
		11: "11",
		12: "12",
		13: "13",
		...g$1
	},
	gridRowStart: {
		auto: "auto",
		1: "1",
		2: "2",
		3: "3",
		4: "4",
		5: "5",
		6: "6",
		7: "7",
		8: "8",
		9: "9",
		10: "10",
		11: "11",
		12: "12",
		13: "13",
		...g$1
	},
	gridTemplateColumns: {
		none: "none",
		subgrid: "subgrid",
		1: "repeat(1, minmax(0, 1fr))",
		2: "repeat(2, minmax(0, 1fr))",
		3: "repeat(3, minmax(0, 1fr))",
		4: "repeat(4, minmax(0, 1fr))",
		5: "repeat(5, minmax(0, 1fr))",
		6: "repeat(6, minmax(0, 1fr))",
		7: "repeat(7, minmax(0, 1fr))",
		8: "repeat(8, minmax(0, 1fr))",
		9: "repeat(9, minmax(0, 1fr))",
		10: "repeat(10, minmax(0, 1fr))",
		11: "repeat(11, minmax(0, 1fr))",
		12: "repeat(12, minmax(0, 1fr))",
		..._
	},
	gridTemplateRows: {
		none: "none",
		subgrid: "subgrid",
		1: "repeat(1, minmax(0, 1fr))",
		2: "repeat(2, minmax(0, 1fr))",
		3: "repeat(3, minmax(0, 1fr))",
		4: "repeat(4, minmax(0, 1fr))",
		5: "repeat(5, minmax(0, 1fr))",
		6: "repeat(6, minmax(0, 1fr))",
		7: "repeat(7, minmax(0, 1fr))",
		8: "repeat(8, minmax(0, 1fr))",
		9: "repeat(9, minmax(0, 1fr))",
		10: "repeat(10, minmax(0, 1fr))",
		11: "repeat(11, minmax(0, 1fr))",
		12: "repeat(12, minmax(0, 1fr))",
		..._
	},
	height: ({ theme: e }) => ({
		auto: "auto",
		"1/2": "50%",
		"1/3": "33.333333%",
		"2/3": "66.666667%",
		"1/4": "25%",
		"2/4": "50%",
		"3/4": "75%",
		"1/5": "20%",
		"2/5": "40%",
		"3/5": "60%",
		"4/5": "80%",
		"1/6": "16.666667%",
		"2/6": "33.333333%",
		"3/6": "50%",
		"4/6": "66.666667%",
		"5/6": "83.333333%",
		full: "100%",
		screen: "100vh",
		svh: "100svh",
		lvh: "100lvh",
		dvh: "100dvh",
		min: "min-content",
		max: "max-content",
		fit: "fit-content",
		...e("spacing")
	}),
	hueRotate: {
		0: "0deg",
		15: "15deg",
		30: "30deg",
		60: "60deg",
		90: "90deg",
		180: "180deg",
		...w
	},
	inset: ({ theme: e }) => ({
		auto: "auto",
		"1/2": "50%",
		"1/3": "33.333333%",
		"2/3": "66.666667%",
		"1/4": "25%",
		"2/4": "50%",
		"3/4": "75%",
		full: "100%",
		...e("spacing")
	}),
	invert: {
		0: "0",
		DEFAULT: "100%",
		...l
	},
	keyframes: {
		spin: { to: { transform: "rotate(360deg)" } },
		ping: { "75%, 100%": {
			transform: "scale(2)",
			opacity: "0"
		} },
		pulse: { "50%": { opacity: ".5" } },
		bounce: {
			"0%, 100%": {
				transform: "translateY(-25%)",
				animationTimingFunction: "cubic-bezier(0.8,0,1,1)"
			},
			"50%": {
				transform: "none",
				animationTimingFunction: "cubic-bezier(0,0,0.2,1)"
			}
		}
	},
	letterSpacing: {
		tighter: "-0.05em",
		tight: "-0.025em",
		normal: "0em",
		wide: "0.025em",
		wider: "0.05em",
		widest: "0.1em"
	},
	lineHeight: {
		none: "1",
		tight: "1.25",
		snug: "1.375",
		normal: "1.5",
		relaxed: "1.625",
		loose: "2",
		3: ".75rem",
		4: "1rem",
		5: "1.25rem",
		6: "1.5rem",
		7: "1.75rem",
		8: "2rem",
		9: "2.25rem",
		10: "2.5rem"
	},
	listStyleType: {
		none: "none",
		disc: "disc",
		decimal: "decimal"
	},
	listStyleImage: { none: "none" },
	margin: ({ theme: e }) => ({
		auto: "auto",
		...e("spacing")
	}),
	lineClamp: {
		1: "1",
		2: "2",
		3: "3",
		4: "4",
		5: "5",
		6: "6",
		...g$1
	},
	maxHeight: ({ theme: e }) => ({
		none: "none",
		full: "100%",
		screen: "100vh",
		svh: "100svh",
		lvh: "100lvh",
		dvh: "100dvh",
		min: "min-content",
		max: "max-content",
		fit: "fit-content",
		...e("spacing")
	}),
	maxWidth: ({ theme: e }) => ({
		none: "none",
		xs: "20rem",
		sm: "24rem",
		md: "28rem",
		lg: "32rem",
		xl: "36rem",
		"2xl": "42rem",
		"3xl": "48rem",
		"4xl": "56rem",
		"5xl": "64rem",
		"6xl": "72rem",
		"7xl": "80rem",
		full: "100%",
		min: "min-content",
		max: "max-content",
		fit: "fit-content",
		prose: "65ch",
		...e("spacing")
	}),
	minHeight: ({ theme: e }) => ({
		full: "100%",
		screen: "100vh",
		svh: "100svh",
		lvh: "100lvh",
		dvh: "100dvh",
		min: "min-content",
		max: "max-content",
		fit: "fit-content",
		...e("spacing")
	}),
	minWidth: ({ theme: e }) => ({
		full: "100%",
		min: "min-content",
		max: "max-content",
		fit: "fit-content",
		...e("spacing")
	}),
	objectPosition: {
		bottom: "bottom",
		center: "center",
		left: "left",
		"left-bottom": "left bottom",
		"left-top": "left top",
		right: "right",
		"right-bottom": "right bottom",
		"right-top": "right top",
		top: "top"
	},
	opacity: {
		0: "0",
		5: "0.05",
		10: "0.1",
		15: "0.15",
		20: "0.2",
		25: "0.25",
		30: "0.3",
		35: "0.35",
		40: "0.4",
		45: "0.45",
		50: "0.5",
		55: "0.55",
		60: "0.6",
		65: "0.65",
		70: "0.7",
		75: "0.75",
		80: "0.8",
		85: "0.85",
		90: "0.9",
		95: "0.95",
		100: "1",
		...l
	},
	order: {
		first: "-9999",
		last: "9999",
		none: "0",
		1: "1",
		2: "2",
		3: "3",
		4: "4",
		5: "5",
		6: "6",
		7: "7",
		8: "8",
		9: "9",
		10: "10",
		11: "11",
		12: "12",
		...g$1
	},
	outlineColor: ({ theme: e }) => e("colors"),
	outlineOffset: {
		0: "0px",
		1: "1px",
		2: "2px",
		4: "4px",
		8: "8px",
		...f
	},
	outlineWidth: {
		0: "0px",
		1: "1px",
		2: "2px",
		4: "4px",
		8: "8px",
		...f
	},
	padding: ({ theme: e }) => e("spacing"),
	placeholderColor: ({ theme: e }) => e("colors"),
	placeholderOpacity: ({ theme: e }) => e("opacity"),
	ringColor: ({ theme: e }) => ({
		DEFAULT: "currentcolor",
		...e("colors")
	}),
	ringOffsetColor: ({ theme: e }) => e("colors"),
	ringOffsetWidth: {
		0: "0px",
		1: "1px",
		2: "2px",
		4: "4px",
		8: "8px",
		...f
	},
	ringOpacity: ({ theme: e }) => ({
		DEFAULT: "0.5",
		...e("opacity")
	}),
	ringWidth: {
		DEFAULT: "3px",
		0: "0px",
		1: "1px",
		2: "2px",
		4: "4px",
		8: "8px",
		...f
	},
	rotate: {
		0: "0deg",
		1: "1deg",
		2: "2deg",
		3: "3deg",
		6: "6deg",
		12: "12deg",
		45: "45deg",
		90: "90deg",
		180: "180deg",
		...w
	},
	saturate: {
		0: "0",
		50: ".5",
		100: "1",
		150: "1.5",
		200: "2",
		...l
	},
	scale: {
		0: "0",
		50: ".5",
		75: ".75",
		90: ".9",
		95: ".95",
		100: "1",
		105: "1.05",
		110: "1.1",
		125: "1.25",
		150: "1.5",
		...l
	},
	screens: {
		sm: "40rem",
		md: "48rem",
		lg: "64rem",
		xl: "80rem",
		"2xl": "96rem"
	},
	scrollMargin: ({ theme: e }) => e("spacing"),
	scrollPadding: ({ theme: e }) => e("spacing"),
	sepia: {
		0: "0",
		DEFAULT: "100%",
		...l
	},
	skew: {
		0: "0deg",
		1: "1deg",
		2: "2deg",
		3: "3deg",
		6: "6deg",
		12: "12deg",
		...w
	},
	space: ({ theme: e }) => e("spacing"),
	spacing: {
		px: "1px",
		0: "0px",
		.5: "0.125rem",
		1: "0.25rem",
		1.5: "0.375rem",
		2: "0.5rem",
		2.5: "0.625rem",
		3: "0.75rem",
		3.5: "0.875rem",
		4: "1rem",
		5: "1.25rem",
		6: "1.5rem",
		7: "1.75rem",
		8: "2rem",
		9: "2.25rem",
		10: "2.5rem",
		11: "2.75rem",
		12: "3rem",
		14: "3.5rem",
		16: "4rem",
		20: "5rem",
		24: "6rem",
		28: "7rem",
		32: "8rem",
		36: "9rem",
		40: "10rem",
		44: "11rem",
		48: "12rem",
		52: "13rem",
		56: "14rem",
		60: "15rem",
		64: "16rem",
		72: "18rem",
		80: "20rem",
		96: "24rem"
	},
	stroke: ({ theme: e }) => ({
		none: "none",
		...e("colors")
	}),
	strokeWidth: {
		0: "0",
		1: "1",
		2: "2",
		...g$1
	},
	supports: {},
	data: {},
	textColor: ({ theme: e }) => e("colors"),
	textDecorationColor: ({ theme: e }) => e("colors"),
	textDecorationThickness: {
		auto: "auto",
		"from-font": "from-font",
		0: "0px",
		1: "1px",
		2: "2px",
		4: "4px",
		8: "8px",
		...f
	},
	textIndent: ({ theme: e }) => e("spacing"),
	textOpacity: ({ theme: e }) => e("opacity"),
	textUnderlineOffset: {
		auto: "auto",
		0: "0px",
		1: "1px",
		2: "2px",
		4: "4px",
		8: "8px",
		...f
	},
	transformOrigin: {
		center: "center",
		top: "top",
		"top-right": "top right",
		right: "right",
		"bottom-right": "bottom right",
		bottom: "bottom",
		"bottom-left": "bottom left",
		left: "left",
		"top-left": "top left"
	},
	transitionDelay: {
		0: "0s",
		75: "75ms",
		100: "100ms",
		150: "150ms",
		200: "200ms",
		300: "300ms",
		500: "500ms",
		700: "700ms",
		1e3: "1000ms",
		...L$1
	},
	transitionDuration: {
		DEFAULT: "150ms",
		0: "0s",
		75: "75ms",
		100: "100ms",
		150: "150ms",
		200: "200ms",
		300: "300ms",
		500: "500ms",
		700: "700ms",
		1e3: "1000ms",
		...L$1
	},
	transitionProperty: {
		none: "none",
		all: "all",
		DEFAULT: "color, background-color, border-color, outline-color, text-decoration-color, fill, stroke, opacity, box-shadow, transform, filter, backdrop-filter",
		colors: "color, background-color, border-color, outline-color, text-decoration-color, fill, stroke",
		opacity: "opacity",
		shadow: "box-shadow",
		transform: "transform"
	},
	transitionTimingFunction: {
		DEFAULT: "cubic-bezier(0.4, 0, 0.2, 1)",
		linear: "linear",
		in: "cubic-bezier(0.4, 0, 1, 1)",
		out: "cubic-bezier(0, 0, 0.2, 1)",
		"in-out": "cubic-bezier(0.4, 0, 0.2, 1)"
	},
	translate: ({ theme: e }) => ({
		"1/2": "50%",
		"1/3": "33.333333%",
		"2/3": "66.666667%",
		"1/4": "25%",
		"2/4": "50%",
		"3/4": "75%",
		full: "100%",
		...e("spacing")
	}),
	size: ({ theme: e }) => ({
		auto: "auto",
		"1/2": "50%",
		"1/3": "33.333333%",
		"2/3": "66.666667%",
		"1/4": "25%",
		"2/4": "50%",
		"3/4": "75%",
		"1/5": "20%",
		"2/5": "40%",
		"3/5": "60%",
		"4/5": "80%",
		"1/6": "16.666667%",
		"2/6": "33.333333%",
		"3/6": "50%",
		"4/6": "66.666667%",
		"5/6": "83.333333%",
		"1/12": "8.333333%",
		"2/12": "16.666667%",
		"3/12": "25%",
		"4/12": "33.333333%",
		"5/12": "41.666667%",
		"6/12": "50%",
		"7/12": "58.333333%",
		"8/12": "66.666667%",
		"9/12": "75%",
		"10/12": "83.333333%",
		"11/12": "91.666667%",
		full: "100%",
		min: "min-content",
		max: "max-content",
		fit: "fit-content",
		...e("spacing")
	}),
	width: ({ theme: e }) => ({
		auto: "auto",
		"1/2": "50%",
		"1/3": "33.333333%",
		"2/3": "66.666667%",
		"1/4": "25%",
		"2/4": "50%",
		"3/4": "75%",
		"1/5": "20%",
		"2/5": "40%",
		"3/5": "60%",
		"4/5": "80%",
		"1/6": "16.666667%",
		"2/6": "33.333333%",
		"3/6": "50%",
		"4/6": "66.666667%",
		"5/6": "83.333333%",
		"1/12": "8.333333%",
		"2/12": "16.666667%",
		"3/12": "25%",
		"4/12": "33.333333%",
		"5/12": "41.666667%",
		"6/12": "50%",
		"7/12": "58.333333%",
		"8/12": "66.666667%",
		"9/12": "75%",
		"10/12": "83.333333%",
		"11/12": "91.666667%",
		full: "100%",
		screen: "100vw",
		svw: "100svw",
		lvw: "100lvw",
		dvw: "100dvw",
		min: "min-content",
		max: "max-content",
		fit: "fit-content",
		...e("spacing")
	}),
	willChange: {
		auto: "auto",
		scroll: "scroll-position",
		contents: "contents",
		transform: "transform"
	},
	zIndex: {
		auto: "auto",
		0: "0",
		10: "10",
		20: "20",
		30: "30",
		40: "40",
		50: "50",
		...g$1
	}
};
// node_modules/tailwindcss/dist/chunk-3IIMCCN4.mjs
function h(n) {
	if (arguments.length === 0) throw new TypeError("`CSS.escape` requires an argument.");
	let e = String(n), r = e.length, i = -1, t, s = "", l = e.charCodeAt(0);
	if (r === 1 && l === 45) return "\\" + e;
	for (; ++i < r;) {
		if (t = e.charCodeAt(i), t === 0) {
			s += "�";
			continue;
		}
		if (t >= 1 && t <= 31 || t === 127 || i === 0 && t >= 48 && t <= 57 || i === 1 && t >= 48 && t <= 57 && l === 45) {
			s += "\\" + t.toString(16) + " ";
			continue;
		}
		if (t >= 128 || t === 45 || t === 95 || t >= 48 && t <= 57 || t >= 65 && t <= 90 || t >= 97 && t <= 122) {
			s += e.charAt(i);
			continue;
		}
		s += "\\" + e.charAt(i);
	}
	return s;
}
function a(n) {
	return n.replace(/\\(?:([\dA-Fa-f]{1,6})[\t\n\f\r ]?|([\S\s]))/g, (e, r, i) => {
		if (!r) return i;
		let t = Number.parseInt(r, 16);
		return t === 0 || t > 1114111 || t >= 55296 && t <= 57343 ? "�" : String.fromCodePoint(t);
	});
}
var c = new Map([
	["--font", ["--font-weight", "--font-size"]],
	["--inset", ["--inset-shadow", "--inset-ring"]],
	["--text", [
		"--text-color",
		"--text-decoration-color",
		"--text-decoration-thickness",
		"--text-indent",
		"--text-shadow",
		"--text-underline-offset"
	]],
	["--grid-column", ["--grid-column-start", "--grid-column-end"]],
	["--grid-row", ["--grid-row-start", "--grid-row-end"]]
]);
function g(n, e) {
	return (c.get(e) ?? []).some((r) => n === r || n.startsWith(`${r}-`));
}
var p = class {
	constructor(e = new Map(), r = new Set([])) {
		this.values = e;
		this.keyframes = r;
	}
	values;
	keyframes;
	prefix = null;
	get size() {
		return this.values.size;
	}
	add(e, r, i = 0, t) {
		if (e.endsWith("-*")) {
			if (r !== "initial") throw new Error(`Invalid theme value \`${r}\` for namespace \`${e}\``);
			e === "--*" ? this.values.clear() : this.clearNamespace(e.slice(0, -2), 0);
		}
		if (i & 4) {
			let s = this.values.get(e);
			if (s && !(s.options & 4)) return;
		}
		r === "initial" ? this.values.delete(e) : this.values.set(e, {
			value: r,
			options: i,
			src: t
		});
	}
	keysInNamespaces(e) {
		let r = [];
		for (let i of e) {
			let t = `${i}-`;
			for (let s of this.values.keys()) s.startsWith(t) && s.indexOf("--", 2) === -1 && (g(s, i) || r.push(s.slice(t.length)));
		}
		return r;
	}
	get(e) {
		for (let r of e) {
			let i = this.values.get(r);
			if (i) return i.value;
		}
		return null;
	}
	hasDefault(e) {
		return (this.getOptions(e) & 4) === 4;
	}
	getOptions(e) {
		return e = a(this.#i(e)), this.values.get(e)?.options ?? 0;
	}
	entries() {
		return this.prefix ? Array.from(this.values, (e) => (e[0] = this.prefixKey(e[0]), e)) : this.values.entries();
	}
	prefixKey(e) {
		return this.prefix ? `--${this.prefix}-${e.slice(2)}` : e;
	}
	#i(e) {
		return this.prefix ? `--${e.slice(3 + this.prefix.length)}` : e;
	}
	clearNamespace(e, r) {
		let i = c.get(e) ?? [];
		e: for (let t of this.values.keys()) if (t.startsWith(e)) {
			if (r !== 0 && (this.getOptions(t) & r) !== r) continue;
			for (let s of i) if (t.startsWith(s)) continue e;
			this.values.delete(t);
		}
	}
	#e(e, r) {
		for (let i of r) {
			let t = e !== null ? `${i}-${e}` : i;
			if (!this.values.has(t)) if (e !== null && e.includes(".")) {
				if (t = `${i}-${e.replaceAll(".", "_")}`, !this.values.has(t)) continue;
			} else continue;
			if (!g(t, i)) return t;
		}
		return null;
	}
	#t(e) {
		let r = this.values.get(e);
		if (!r) return null;
		let i = null;
		return r.options & 2 && (i = r.value), `var(${h(this.prefixKey(e))}${i ? `, ${i}` : ""})`;
	}
	markUsedVariable(e) {
		let r = a(this.#i(e)), i = this.values.get(r);
		if (!i) return !1;
		let t = i.options & 16;
		return i.options |= 16, !t;
	}
	resolve(e, r, i = 0) {
		let t = this.#e(e, r);
		if (!t) return null;
		let s = this.values.get(t);
		return (i | s.options) & 1 ? s.value : this.#t(t);
	}
	resolveValue(e, r) {
		let i = this.#e(e, r);
		return i ? this.values.get(i).value : null;
	}
	resolveWith(e, r, i = []) {
		let t = this.#e(e, r);
		if (!t) return null;
		let s = {};
		for (let u of i) {
			let f = `${t}${u}`, o = this.values.get(f);
			o && (o.options & 1 ? s[u] = o.value : s[u] = this.#t(f));
		}
		let l = this.values.get(t);
		return l.options & 1 ? [l.value, s] : [this.#t(t), s];
	}
	namespace(e) {
		let r = new Map(), i = `${e}-`;
		for (let [t, s] of this.values) t === e ? r.set(null, s.value) : t.startsWith(`${i}-`) ? r.set(t.slice(e.length), s.value) : t.startsWith(i) && r.set(t.slice(i.length), s.value);
		return r;
	}
	addKeyframes(e) {
		this.keyframes.add(e);
	}
	getKeyframes() {
		return Array.from(this.keyframes);
	}
};
// node_modules/tailwindcss/dist/lib.mjs
function Sn(e) {
	return {
		kind: "combinator",
		value: e
	};
}
function zt(e) {
	return {
		kind: "complex",
		nodes: e
	};
}
function Tr(e) {
	return {
		kind: "compound",
		nodes: e
	};
}
function Vn(e, i) {
	return {
		kind: "function",
		value: e,
		nodes: i
	};
}
function $n(e) {
	return {
		kind: "list",
		nodes: e
	};
}
function be(e) {
	return {
		kind: "selector",
		value: e
	};
}
function Nr(e) {
	return {
		kind: "value",
		value: e
	};
}
function Ze(e) {
	return e.kind === "selector" && e.value.charCodeAt(0) === Yt;
}
var Tn = new Set([
	":before",
	":after",
	":first-line",
	":first-letter"
]);
function ct(e) {
	return e.kind !== "selector" && e.kind !== "function" ? !1 : e.value.startsWith("::") || Tn.has(e.value.toLowerCase());
}
function pt(e) {
	if (e.kind !== "selector") return !1;
	switch (e.value.charCodeAt(0)) {
		case Yt:
		case Lr:
		case Kr:
		case Ur:
		case Wt:
		case Bt: return !1;
		default: return !0;
	}
}
function se(e, i = !1) {
	let r = "";
	for (let t of e) switch (t.kind) {
		case "selector":
		case "value":
			r += t.value;
			break;
		case "combinator":
			i || t.value === " " ? r += t.value : r += ` ${t.value} `;
			break;
		case "function":
			r += `${t.value}(${se(t.nodes, i)})`;
			break;
		case "complex":
		case "compound":
			r += se(t.nodes, i);
			break;
		case "list": r += t.nodes.map((n) => se([n], i)).join(i ? "," : ", ");
	}
	return r;
}
var Er = 92;
var Nn = 93;
var Rr = 41;
var Wt = 58;
var Pr = 44;
var En = 34;
var Kr = 46;
var Or = 62;
var Mt = 10;
var Ur = 35;
var Bt = 91;
var _r = 40;
var Ir = 43;
var Rn = 39;
var jt = 32;
var Ft = 9;
var Dr = 126;
var Lr = 38;
var Yt = 42;
function ce(e) {
	e = e.replaceAll(`\r
`, `
`);
	let i = [], r = i, t = !1, n = [], s = null, l = "", p;
	function u(d = r) {
		return d.length === 1 ? d[0] : t ? zt(d) : Tr(d);
	}
	function c(d) {
		let m = r[r.length - 1];
		m?.kind === "compound" ? m.nodes.push(d) : m && m.kind !== "list" && m.kind !== "combinator" ? r[r.length - 1] = Tr([m, d]) : r.push(d);
	}
	for (let d = 0; d < e.length; d++) {
		let m = e.charCodeAt(d);
		switch (m) {
			case Pr:
				for (l.length > 0 && (c(be(l)), l = ""); d + 1 < e.length && (p = e.charCodeAt(d + 1), !(p !== Mt && p !== jt && p !== Ft)); d++);
				if (s) s.nodes.push(u()), r = [], t = !1;
				else {
					let w = $n([u(r.splice(0))]);
					r.push(w), s = w, r = [], t = !1;
				}
				break;
			case Or:
			case Mt:
			case jt:
			case Ir:
			case Ft:
			case Dr: {
				l.length > 0 && (c(be(l)), l = "");
				let f = d, h = d + 1;
				for (; h < e.length && (p = e.charCodeAt(h), !(p !== Or && p !== Mt && p !== jt && p !== Ir && p !== Ft && p !== Dr)); h++);
				d = h - 1;
				let w = e.slice(f, h).trim();
				if (w === "" && (r.length === 0 || h >= e.length || e.charCodeAt(h) === Pr)) break;
				r.push(Sn(w === "" ? " " : w)), t = !0;
				break;
			}
			case _r: {
				let f = Vn(l, []);
				if (l = "", f.value !== ":not" && f.value !== ":where" && f.value !== ":has" && f.value !== ":is" && f.value !== ":-moz-any" && f.value !== ":-webkit-any") {
					let h = d + 1, w = 0;
					for (let A = d + 1; A < e.length; A++) {
						if (p = e.charCodeAt(A), p === _r) {
							w++;
							continue;
						}
						if (p === Rr) {
							if (w === 0) {
								d = A;
								break;
							}
							w--;
						}
					}
					let b = d, k = e.slice(h, b);
					if (f.value === ":nth-child" || f.value === ":nth-last-child") {
						let A = k.indexOf("of ");
						if (A !== -1) {
							f.nodes.push(Nr(k.slice(0, A + 3)), ...ce(k.slice(A + 3))), l = "", d = b, c(f);
							break;
						}
					}
					f.nodes.push(Nr(k)), l = "", d = b, c(f);
					break;
				}
				c(f), n.push({
					target: r,
					currentList: s,
					containsCombinator: t
				}), r = f.nodes, t = !1, s = null;
				break;
			}
			case Rr: {
				l.length > 0 && (c(be(l)), l = ""), s ? s.nodes.push(u()) : t && r.splice(0, r.length, zt(r.splice(0)));
				let f = n.pop();
				r = f?.target ?? i, s = f?.currentList ?? null, t = f?.containsCombinator ?? !1;
				break;
			}
			case Kr:
			case Wt:
			case Ur:
				if (m === Wt && l === ":") {
					l += e[d];
					break;
				}
				l.length > 0 && c(be(l)), l = e[d];
				break;
			case Bt: {
				l.length > 0 && (c(be(l)), l = "");
				let f = d, h = 0;
				for (let w = d + 1; w < e.length; w++) {
					if (p = e.charCodeAt(w), p === Bt) {
						h++;
						continue;
					}
					if (p === Nn) {
						if (h === 0) {
							d = w;
							break;
						}
						h--;
					}
				}
				c(be(e.slice(f, d + 1)));
				break;
			}
			case Rn:
			case En: {
				let f = d;
				for (let h = d + 1; h < e.length; h++) if (p = e.charCodeAt(h), p === Er) h += 1;
				else if (p === m) {
					d = h;
					break;
				}
				l += e.slice(f, d + 1);
				break;
			}
			case Lr:
			case Yt:
				l.length > 0 && (c(be(l)), l = ""), c(be(e[d]));
				break;
			case Er:
				l += e[d] + e[d + 1], d += 1;
				break;
			default: l += e[d];
		}
	}
	return l.length > 0 && c(be(l)), s ? s.nodes.push(u()) : t && r.splice(0, r.length, zt(r.splice(0))), i;
}
function dt(e) {
	let i = [0];
	for (let n = 0; n < e.length; n++) e.charCodeAt(n) === 10 && i.push(n + 1);
	function r(n) {
		let s = 0, l = i.length;
		for (; l > 0;) {
			let u = (l | 0) >> 1, c = s + u;
			i[c] <= n ? (s = c + 1, l = l - u - 1) : l = u;
		}
		s -= 1;
		let p = n - i[s];
		return {
			line: s + 1,
			column: p
		};
	}
	function t({ line: n, column: s }) {
		n -= 1, n = Math.min(Math.max(n, 0), i.length - 1);
		let l = i[n], p = i[n + 1] ?? l;
		return Math.min(Math.max(l + s, 0), p);
	}
	return {
		find: r,
		findOffset: t
	};
}
var wt = 92;
var mt = 47;
var gt = 42;
var zr = 34;
var Mr = 39;
var Pn = 58;
var vt = 59;
var pe = 10;
var Je = 13;
var Ie = 32;
var De = 9;
var jr = 123;
var qt = 125;
var Jt = 40;
var Fr = 41;
var On = 91;
var _n = 93;
var Ve = 45;
var Ht = 64;
var Wr = 33;
var In = 60;
var Dn = 62;
var he = class e extends Error {
	loc;
	constructor(i, r) {
		if (r) {
			let t = r[0], n = dt(t.code).find(r[1]);
			i = `${t.file}:${n.line}:${n.column + 1}: ${i}`;
		}
		super(i), this.name = "CssSyntaxError", this.loc = r, Error.captureStackTrace && Error.captureStackTrace(this, e);
	}
};
function $e(e, i) {
	let r = i?.from ? {
		file: i.from,
		code: e
	} : null;
	e[0] === "﻿" && (e = " " + e.slice(1));
	let t = [], n = [], s = [], l = null, p = null, u = "", c = "", d = 0, m;
	for (let f = 0; f < e.length; f++) {
		let h = e.charCodeAt(f);
		if (!(h === Je && (m = e.charCodeAt(f + 1), m === pe))) if (h === wt) u === "" && (d = f), u += e.slice(f, f + 2), f += 1;
		else if (h === mt && e.charCodeAt(f + 1) === gt) {
			let w = f;
			for (let k = f + 2; k < e.length; k++) if (m = e.charCodeAt(k), m === gt && e.charCodeAt(k + 1) === mt) {
				f = k + 1;
				break;
			}
			let b = e.slice(w, f + 1);
			if (b.charCodeAt(2) === Wr) {
				let k = kt(b.slice(2, -2));
				n.push(k), r && (k.src = [
					r,
					w,
					f + 1
				], k.dst = [
					r,
					w,
					f + 1
				]);
			}
		} else if (h === Mr || h === zr) {
			let w = Br(e, f, h, r);
			u += e.slice(f, w + 1), f = w;
		} else {
			if ((h === Ie || h === pe || h === De) && (m = e.charCodeAt(f + 1)) && (m === Ie || m === pe || m === De || m === Je && (m = e.charCodeAt(f + 2)) && m == pe)) continue;
			if (h === pe) {
				if (u.length === 0) continue;
				m = u.charCodeAt(u.length - 1), m !== Ie && m !== pe && m !== De && (u += " ");
			} else if (l === null && u.length === 0 && (h === Ve && e.charCodeAt(f + 1) === Ve && e.charCodeAt(f + 2) === Dn || h === In && e.charCodeAt(f + 1) === Wr && e.charCodeAt(f + 2) === Ve && e.charCodeAt(f + 3) === Ve)) f += h === Ve ? 2 : 3;
			else if (h === Ve && e.charCodeAt(f + 1) === Ve && u.length === 0) {
				let w = "", b = f, k = -1, A = 0;
				for (let y = f + 2; y < e.length; y++) {
					if (m = e.charCodeAt(y), m === wt) y += 1;
					else if (m === Mr || m === zr) y = Br(e, y, m, r);
					else if (m === mt && e.charCodeAt(y + 1) === gt) {
						for (let E = y + 2; E < e.length; E++) if (m = e.charCodeAt(E), m === gt && e.charCodeAt(E + 1) === mt) {
							y = E + 1;
							break;
						}
						continue;
					} else if (k === -1 && m === Pn) k = u.length + y - b;
					else if (m === vt && w.length === 0) {
						u += e.slice(b, y), f = y;
						break;
					} else if (m === Jt) w += ")";
					else if (m === On) w += "]";
					else if (m === jr) w += "}";
					else if (m === qt && w.length === 0) {
						f = y - 1, u += e.slice(b, y);
						break;
					} else (m === Fr || m === _n || m === qt) && w.length > 0 && e[y] === w[w.length - 1] && (w = w.slice(0, -1));
					m !== Ie && m !== De && m !== pe && m !== Je && (A = y + 1 - b);
				}
				u.length === 0 && (u = e.slice(b), f = e.length);
				let C = ht(u, k, A);
				if (!C) throw new he("Invalid custom property, expected a value", r ? [
					r,
					b,
					f
				] : null);
				r && (C.src = [
					r,
					b,
					f
				], C.dst = [
					r,
					b,
					f
				]), l ? l.nodes.push(C) : t.push(C), u = "";
			} else if (h === vt && u.charCodeAt(0) === Ht) p = Qe(u), r && (p.src = [
				r,
				d,
				f
			], p.dst = [
				r,
				d,
				f
			]), l ? l.nodes.push(p) : t.push(p), u = "", p = null;
			else if (h === vt && c[c.length - 1] !== ")") {
				let w = ht(u);
				if (!w) {
					if (u.length === 0) continue;
					throw new he(`Invalid declaration: \`${u.trim()}\``, r ? [
						r,
						d,
						f
					] : null);
				}
				r && (w.src = [
					r,
					d,
					f
				], w.dst = [
					r,
					d,
					f
				]), l ? l.nodes.push(w) : t.push(w), u = "";
			} else if (h === jr && c[c.length - 1] !== ")") c += "}", p = Q(u.trim()), r && (p.src = [
				r,
				d,
				f
			], p.dst = [
				r,
				d,
				f
			]), l && l.nodes.push(p), s.push(l), l = p, u = "", p = null;
			else if (h === qt && c[c.length - 1] !== ")") {
				if (c === "") throw new he("Missing opening {", r ? [
					r,
					f,
					f
				] : null);
				if (c = c.slice(0, -1), u.length > 0) if (u.charCodeAt(0) === Ht) p = Qe(u), r && (p.src = [
					r,
					d,
					f
				], p.dst = [
					r,
					d,
					f
				]), l ? l.nodes.push(p) : t.push(p), u = "", p = null;
				else {
					let b = u.indexOf(":");
					if (l) {
						let k = ht(u, b);
						if (!k) throw new he(`Invalid declaration: \`${u.trim()}\``, r ? [
							r,
							d,
							f
						] : null);
						r && (k.src = [
							r,
							d,
							f
						], k.dst = [
							r,
							d,
							f
						]), l.nodes.push(k);
					}
				}
				let w = s.pop() ?? null;
				w === null && l && t.push(l), l = w, u = "", p = null;
			} else if (h === Jt) c += ")", u += "(";
			else if (h === Fr) {
				if (c[c.length - 1] !== ")") throw new he("Missing opening (", r ? [
					r,
					f,
					f
				] : null);
				c = c.slice(0, -1), u += ")";
			} else {
				if (u.length === 0 && (h === Ie || h === pe || h === De)) continue;
				u === "" && (d = f), u += String.fromCharCode(h);
			}
		}
	}
	if (u.charCodeAt(0) === Ht) {
		let f = Qe(u);
		r && (f.src = [
			r,
			d,
			e.length
		], f.dst = [
			r,
			d,
			e.length
		]), t.push(f);
	} else if (u.length > 0 && c.length === 0) {
		let f = ht(u);
		f && (r && (f.src = [
			r,
			d,
			e.length
		], f.dst = [
			r,
			d,
			e.length
		]), l ? l.nodes.push(f) : t.push(f));
	}
	if (c.length > 0 && l) {
		if (l.kind === "rule") throw new he(`Missing closing } at ${l.selector}`, l.src ? [
			l.src[0],
			l.src[1],
			l.src[1]
		] : null);
		if (l.kind === "at-rule") throw new he(`Missing closing } at ${l.name} ${l.params}`, l.src ? [
			l.src[0],
			l.src[1],
			l.src[1]
		] : null);
	}
	return n.length > 0 ? n.concat(t) : t;
}
function Qe(e, i = []) {
	let r = e, t = "";
	for (let n = 5; n < e.length; n++) {
		let s = e.charCodeAt(n);
		if (s === Ie || s === De || s === Jt) {
			r = e.slice(0, n), t = e.slice(n);
			break;
		}
	}
	return q(r.trim(), t.trim(), i);
}
function ht(e, i = e.indexOf(":"), r = e.length) {
	if (i === -1) return null;
	let t = e.slice(0, i).trim(), n = Zt(e.slice(i + 1, r)), s = n.length - 10;
	return n.endsWith("!important") && !Yr(n, s) ? o(t, Zt(n.slice(0, s)), !0) : o(t, Zt(e.slice(i + 1)), !1);
}
function Zt(e) {
	e = e.trimStart();
	let i = e.trimEnd();
	return i.length < e.length && Yr(e, i.length) ? e.slice(0, i.length + 1) : i;
}
function Yr(e, i) {
	let r = 0;
	for (; e.charCodeAt(i - 1 - r) === wt;) r += 1;
	return r % 2 === 1;
}
function Br(e, i, r, t = null) {
	let n;
	for (let s = i + 1; s < e.length; s++) if (n = e.charCodeAt(s), n === wt) s += 1;
	else {
		if (n === r) return s;
		if (n === vt && (e.charCodeAt(s + 1) === pe || e.charCodeAt(s + 1) === Je && e.charCodeAt(s + 2) === pe)) throw new he(`Unterminated string: ${e.slice(i, s + 1) + String.fromCharCode(r)}`, t ? [
			t,
			i,
			s + 1
		] : null);
		if (n === pe || n === Je && e.charCodeAt(s + 1) === pe) throw new he(`Unterminated string: ${e.slice(i, s) + String.fromCharCode(r)}`, t ? [
			t,
			i,
			s + 1
		] : null);
	}
	return i;
}
var L = class extends Map {
	constructor(r) {
		super();
		this.factory = r;
	}
	factory;
	get(r) {
		let t = super.get(r);
		return t === void 0 && (t = this.factory(r, this), this.set(r, t)), t;
	}
};
function re(e) {
	return {
		kind: "word",
		value: e
	};
}
function Kn(e, i) {
	return {
		kind: "function",
		value: e,
		nodes: i
	};
}
function Un(e) {
	return {
		kind: "separator",
		value: e
	};
}
function B(e) {
	let i = "";
	for (let r of e) switch (r.kind) {
		case "word":
		case "separator":
			i += r.value;
			break;
		case "function": i += r.value + "(" + B(r.nodes) + ")";
	}
	return i;
}
var Gr = 92;
var Ln = 41;
var qr = 58;
var Hr = 44;
var zn = 34;
var Zr = 61;
var Jr = 62;
var Qr = 60;
var Xr = 10;
var Mn = 40;
var jn = 39;
var Fn = 47;
var ei = 32;
var ti = 9;
function Y(e) {
	e = e.replaceAll(`\r
`, `
`);
	let i = [], r = [], t = null, n = "", s;
	for (let l = 0; l < e.length; l++) {
		let p = e.charCodeAt(l);
		switch (p) {
			case Gr:
				n += e[l] + e[l + 1], l++;
				break;
			case Fn: {
				if (n.length > 0) {
					let c = re(n);
					t ? t.nodes.push(c) : i.push(c), n = "";
				}
				let u = re(e[l]);
				t ? t.nodes.push(u) : i.push(u);
				break;
			}
			case qr:
			case Hr:
			case Zr:
			case Jr:
			case Qr:
			case Xr:
			case ei:
			case ti: {
				if (n.length > 0) {
					let m = re(n);
					t ? t.nodes.push(m) : i.push(m), n = "";
				}
				let u = l, c = l + 1;
				for (; c < e.length && (s = e.charCodeAt(c), !(s !== qr && s !== Hr && s !== Zr && s !== Jr && s !== Qr && s !== Xr && s !== ei && s !== ti)); c++);
				l = c - 1;
				let d = Un(e.slice(u, c));
				t ? t.nodes.push(d) : i.push(d);
				break;
			}
			case jn:
			case zn: {
				let u = l;
				for (let c = l + 1; c < e.length; c++) if (s = e.charCodeAt(c), s === Gr) c += 1;
				else if (s === p) {
					l = c;
					break;
				}
				n += e.slice(u, l + 1);
				break;
			}
			case Mn: {
				let u = Kn(n, []);
				n = "", t ? t.nodes.push(u) : i.push(u), r.push(u), t = u;
				break;
			}
			case Ln: {
				let u = r.pop();
				if (n.length > 0) {
					let c = re(n);
					u?.nodes.push(c), n = "";
				}
				r.length > 0 ? t = r[r.length - 1] : t = null;
				break;
			}
			default: n += String.fromCharCode(p);
		}
	}
	return n.length > 0 && i.push(re(n)), i;
}
var Xt = ((l) => (l[l.Continue = 0] = "Continue", l[l.Skip = 1] = "Skip", l[l.Stop = 2] = "Stop", l[l.Replace = 3] = "Replace", l[l.ReplaceSkip = 4] = "ReplaceSkip", l[l.ReplaceStop = 5] = "ReplaceStop", l))(Xt || {});
var V = {
	Continue: { kind: 0 },
	Skip: { kind: 1 },
	Stop: { kind: 2 },
	Replace: (e) => ({
		kind: 3,
		nodes: Array.isArray(e) ? e : [e]
	}),
	ReplaceSkip: (e) => ({
		kind: 4,
		nodes: Array.isArray(e) ? e : [e]
	}),
	ReplaceStop: (e) => ({
		kind: 5,
		nodes: Array.isArray(e) ? e : [e]
	})
};
function I(e, i) {
	typeof i == "function" ? ri(e, i) : ri(e, i.enter, i.exit);
}
function ri(e, i = () => V.Continue, r = () => V.Continue) {
	let t = {
		value: [
			e,
			0,
			null
		],
		prev: null
	}, n = {
		parent: null,
		depth: 0,
		index: 0,
		siblings: e,
		path() {
			let s = [], l = t;
			for (; l;) {
				let p = l.value[2];
				p && s.push(p), l = l.prev;
			}
			return s.reverse(), s;
		}
	};
	for (; t !== null;) {
		let s = t.value, l = s[0], p = s[1], u = s[2];
		if (p >= l.length) {
			t = t.prev, n.depth -= 1;
			continue;
		}
		if (n.parent = u, n.siblings = l, p >= 0) {
			n.index = p;
			let f = l[p], h = i(f, n) ?? V.Continue;
			switch (h.kind) {
				case 0:
					f.nodes && f.nodes.length > 0 && (n.depth += 1, t = {
						value: [
							f.nodes,
							0,
							f
						],
						prev: t
					}), s[1] = ~p;
					continue;
				case 2: return;
				case 1:
					s[1] = ~p;
					continue;
				case 3:
					l.splice(p, 1, ...h.nodes);
					continue;
				case 5:
					l.splice(p, 1, ...h.nodes);
					return;
				case 4:
					l.splice(p, 1, ...h.nodes), s[1] += h.nodes.length;
					continue;
				default: throw new Error(`Invalid \`WalkAction.${Xt[h.kind] ?? `Unknown(${h.kind})`}\` in enter.`);
			}
		}
		let c = ~p;
		n.index = c;
		let m = r(l[c], n) ?? V.Continue;
		switch (m.kind) {
			case 0:
				s[1] = c + 1;
				continue;
			case 2: return;
			case 3:
				l.splice(c, 1, ...m.nodes), s[1] = c + m.nodes.length;
				continue;
			case 5:
				l.splice(c, 1, ...m.nodes);
				return;
			case 4:
				l.splice(c, 1, ...m.nodes), s[1] = c + m.nodes.length;
				continue;
			default: throw new Error(`Invalid \`WalkAction.${Xt[m.kind] ?? `Unknown(${m.kind})`}\` in exit.`);
		}
	}
}
var Wn = new L((e) => {
	let i = [];
	return I(Y(e), (r) => {
		if (!(r.kind !== "function" || r.value !== "var")) return I(r.nodes, (t) => {
			t.kind !== "word" || t.value[0] !== "-" || t.value[1] !== "-" || i.push(t.value);
		}), V.Skip;
	}), i;
});
function bt(e) {
	return Wn.get(e);
}
var Bn = 64;
var Yn = 124;
function J(e, i = []) {
	return {
		kind: "rule",
		selector: e,
		nodes: i
	};
}
function q(e, i = "", r = []) {
	return {
		kind: "at-rule",
		name: e,
		params: i,
		nodes: r
	};
}
function Q(e, i = []) {
	return e.charCodeAt(0) === Bn ? Qe(e, i) : J(e, i);
}
function o(e, i, r = !1) {
	return {
		kind: "declaration",
		property: e,
		value: i,
		important: r
	};
}
function kt(e) {
	return {
		kind: "comment",
		value: e
	};
}
function ee(e, i) {
	return {
		kind: "context",
		context: e,
		nodes: i
	};
}
function H(e) {
	return {
		kind: "at-root",
		nodes: e
	};
}
function le(e) {
	switch (e.kind) {
		case "rule": return {
			kind: e.kind,
			selector: e.selector,
			nodes: e.nodes.map(le),
			src: e.src,
			dst: e.dst
		};
		case "at-rule": return {
			kind: e.kind,
			name: e.name,
			params: e.params,
			nodes: e.nodes.map(le),
			src: e.src,
			dst: e.dst
		};
		case "at-root": return {
			kind: e.kind,
			nodes: e.nodes.map(le),
			src: e.src,
			dst: e.dst
		};
		case "context": return {
			kind: e.kind,
			context: { ...e.context },
			nodes: e.nodes.map(le),
			src: e.src,
			dst: e.dst
		};
		case "declaration": return {
			kind: e.kind,
			property: e.property,
			value: e.value,
			important: e.important,
			src: e.src,
			dst: e.dst
		};
		case "comment": return {
			kind: e.kind,
			value: e.value,
			src: e.src,
			dst: e.dst
		};
		default: throw new Error(`Unknown node kind: ${e.kind}`);
	}
}
function et(e) {
	return {
		depth: e.depth,
		index: e.index,
		siblings: e.siblings,
		get context() {
			let i = {};
			for (let r of e.path()) r.kind === "context" && Object.assign(i, r.context);
			return Object.defineProperty(this, "context", { value: i }), i;
		},
		get parent() {
			let i = this.path().pop() ?? null;
			return Object.defineProperty(this, "parent", { value: i }), i;
		},
		path() {
			return e.path().filter((i) => i.kind !== "context");
		}
	};
}
function Te(e, i, r = 3) {
	let t = [], n = new Set(), s = new L(() => new Set()), l = new L(() => new Set()), p = new Set(), u = new Set(), c = [], d = [], m = new L(() => new Set());
	function f(w, b, k = {}, A = 0) {
		if (w.kind === "declaration") {
			if (w.property === "--tw-sort" || w.value === void 0 || w.value === null) return;
			if (k.theme && w.property[0] === "-" && w.property[1] === "-") {
				if (w.value === "initial") {
					w.value = void 0;
					return;
				}
				k.keyframes || s.get(b).add(w);
			}
			if (w.value.includes("var(")) if (k.theme && w.property[0] === "-" && w.property[1] === "-") for (let C of bt(w.value)) m.get(C).add(w.property);
			else i.trackUsedVariables(w.value);
			if (w.property === "animation") for (let C of ni(w.value)) u.add(C);
			r & 2 && !k.supportsColorMix && !k.keyframes && w.value.includes("color-mix(") && l.get(b).add(w), b.push(w);
		} else if (w.kind === "rule") {
			let C = [];
			for (let y of w.nodes) f(y, C, k, A + 1);
			C.length > 0 && b.push({
				...w,
				nodes: C
			});
		} else if (w.kind === "at-rule" && w.name === "@property" && A === 0) {
			if (n.has(w.params)) return;
			if (r & 1) {
				let y = w.params, E = null, O = !1;
				for (let K of w.nodes) K.kind === "declaration" && (K.property === "initial-value" ? E = K.value : K.property === "inherits" && (O = K.value === "true"));
				let P = o(y, E ?? "initial");
				P.src = w.src, O ? c.push(P) : d.push(P);
			}
			n.add(w.params);
			let C = {
				...w,
				nodes: []
			};
			for (let y of w.nodes) f(y, C.nodes, k, A + 1);
			b.push(C);
		} else if (w.kind === "at-rule") {
			w.name === "@keyframes" ? k = {
				...k,
				keyframes: !0
			} : w.name === "@supports" && w.params.includes("color-mix(") && (k = {
				...k,
				supportsColorMix: !0
			});
			let C = {
				...w,
				nodes: []
			};
			for (let y of w.nodes) f(y, C.nodes, k, A + 1);
			w.name === "@keyframes" && k.theme && p.add(C), (C.nodes.length > 0 || C.name === "@layer" || C.name === "@charset" || C.name === "@custom-media" || C.name === "@namespace" || C.name === "@import" || C.name === "@apply") && b.push(C);
		} else if (w.kind === "at-root") for (let C of w.nodes) {
			let y = [];
			f(C, y, k, 0);
			for (let E of y) t.push(E);
		}
		else if (w.kind === "context") {
			if (w.context.reference) return;
			if (w.context.source) {
				let C = {
					...w,
					nodes: []
				};
				for (let y of w.nodes) f(y, C.nodes, {
					...k,
					...w.context
				}, A);
				C.nodes.length > 0 && b.push(C);
			} else for (let C of w.nodes) f(C, b, {
				...k,
				...w.context
			}, A);
		} else w.kind === "comment" && b.push(w);
	}
	let h = [];
	for (let w of e) f(w, h, {}, 0);
	e: for (let [w, b] of s) for (let k of b) {
		if (ai(k.property, i.theme, m)) {
			if (k.property.startsWith(i.theme.prefixKey("--animate-"))) for (let y of ni(k.value)) u.add(y);
			continue;
		}
		let C = w.indexOf(k);
		if (w.splice(C, 1), w.length === 0) {
			let y = Hn(h, (E) => E.kind === "rule" && E.nodes === w);
			if (!y || y.length === 0) continue e;
			y.unshift({
				kind: "at-root",
				nodes: h
			});
			do {
				let E = y.pop();
				if (!E) break;
				let O = y[y.length - 1];
				if (!O || O.kind !== "at-root" && O.kind !== "at-rule") break;
				let P = O.nodes.indexOf(E);
				if (P === -1) break;
				O.nodes.splice(P, 1);
			} while (!0);
			continue e;
		}
	}
	for (let w of p) if (!u.has(w.params)) {
		let b = t.indexOf(w);
		t.splice(b, 1);
	}
	if (h = h.concat(t), r & 2) for (let [w, b] of l) for (let k of b) {
		let A = w.indexOf(k);
		if (A === -1 || k.value == null) continue;
		let C = Y(k.value), y = !1;
		if (I(C, (P) => {
			if (P.kind !== "function" || P.value !== "color-mix") return;
			let K = B(P.nodes);
			if (K.includes("/*") && (K = K.replace(/\/\*[\s\S]*?\*\//g, " "), P.nodes = Y(K)), !/^in\s/i.test(K.trimStart())) return;
			let R = !1, W = !1;
			if (I(P.nodes, (D) => {
				if (D.kind == "word" && D.value.toLowerCase() === "currentcolor") {
					W = !0, y = !0;
					return;
				}
				let z = D, j = null, Z = new Set();
				do {
					if (z.kind !== "function" || z.value !== "var") return;
					let a = z.nodes[0];
					if (!a || a.kind !== "word") return;
					let g = a.value;
					if (Z.has(g)) {
						R = !0;
						return;
					}
					if (Z.add(g), y = !0, j = i.theme.resolveValue(null, [a.value]), !j) {
						R = !0;
						return;
					}
					if (j.toLowerCase() === "currentcolor") {
						W = !0;
						return;
					}
					j.startsWith("var(") ? z = Y(j)[0] : z = null;
				} while (z);
				return V.Replace({
					kind: "word",
					value: j
				});
			}), R || W) {
				let D = P.nodes.findIndex((j) => j.kind === "separator" && j.value.trim().includes(","));
				if (D === -1) return;
				let z = P.nodes.length > D ? P.nodes[D + 1] : null;
				return z ? V.Replace(z) : void 0;
			} else if (y) {
				let D = P.nodes[P.nodes.findIndex((z) => z.kind !== "separator") + 2];
				D?.kind === "word" && (D.value === "oklab" || D.value === "oklch" || D.value === "lab" || D.value === "lch") && (D.value = "srgb");
			}
		}), !y) continue;
		let E = {
			...k,
			value: B(C)
		}, O = Q("@supports (color: color-mix(in lab, red, red))", [k]);
		O.src = k.src, w.splice(A, 1, E, O);
	}
	if (r & 1) {
		let w = [];
		if (c.length > 0) {
			let b = Q(":root, :host", c);
			b.src = c[0].src, w.push(b);
		}
		if (d.length > 0) {
			let b = Q("*, ::before, ::after, ::backdrop", d);
			b.src = d[0].src, w.push(b);
		}
		if (w.length > 0) {
			let b = h.findIndex((C) => !(C.kind === "comment" || C.kind === "at-rule" && (C.name === "@charset" || C.name === "@import"))), k = q("@layer", "properties", []);
			k.src = w[0].src, h.splice(b < 0 ? h.length : b, 0, k);
			let A = Q("@layer properties", [q("@supports", "((-webkit-hyphens: none) and (not (margin-trim: block))) or ((-moz-orient: inline) and (not (color:rgb(from red r g b))))", w)]);
			A.src = w[0].src, A.nodes[0].src = w[0].src, h.push(A);
		}
	}
	return Gn(h);
}
function Gn(e) {
	let i = new L(ce), r = new Set();
	{
		let k = function(A) {
			let C = !1;
			for (let y of A) y.kind === "declaration" || y.kind === "comment" || (k(y.nodes) || y.kind === "at-rule" && y.name === "@scope") && (r.add(y), C = !0);
			return C;
		};
		k(e);
	}
	let t = [], n = [], s = null, l = new Set(), p = new Set(), u$1 = [], c = new Set(), d = [], m = new Map(), f = new WeakSet();
	I(e, {
		enter(k) {
			switch (k.kind) {
				case "rule":
					if (s = null, t.length === 0) if (k.selector.includes("&")) {
						let A = n.some(([E]) => E === "@scope") ? ":where(:scope)" : ":scope", C = ce(k.selector), y = !1;
						I(C, (E) => {
							E.kind === "selector" && E.value === "&" && (y = !0, E.value = A);
						}), y ? t.push([
							se(C),
							k.src,
							k.dst
						]) : t.push([
							k.selector,
							k.src,
							k.dst
						]);
					} else t.push([
						k.selector,
						k.src,
						k.dst
					]);
					else {
						if (k.selector === "&") {
							c.add(k);
							return;
						}
						let A = t[t.length - 1][0], C = u(k.selector, ",").map((E) => w(E, A)), y = C.filter((E) => !er(i.get(E)));
						if (y.length === 0) {
							let E = [
								C.join(", "),
								k.src,
								k.dst
							];
							f.add(E), t.push(E);
							break;
						}
						t.push([
							y.join(", "),
							k.src,
							k.dst
						]);
					}
					if (k.nodes.some((A) => A.kind === "declaration") && !r.has(k)) {
						for (let A of k.nodes) h(A);
						return V.Skip;
					}
					break;
				case "at-rule":
					s = null;
					{
						let A = t[t.length - 1];
						if (A && f.has(A)) {
							if (k.name === "@layer" && k.nodes.length === 0) {
								let C = t;
								return t = [], h(k), t = C, c.add(k), V.Skip;
							}
							if (k.nodes.length === 0 || !ii.has(k.name)) return c.add(k), V.Skip;
						}
					}
					if (k.nodes.length === 0 && !qn.has(k.name)) return h(k), c.add(k), V.Skip;
					if (ii.has(k.name)) {
						let A = k.params;
						if (k.name === "@scope") {
							let C = d[d.length - 1] === "variant", y = t.length > 0;
							{
								let E = [k];
								for (let O of E) {
									let P = [], K = null;
									for (let R of O.nodes) R.kind === "context" && E.push(R), R.kind === "declaration" || R.kind === "comment" ? (K === null && (K = [], P.push(J("&", K))), K.push(R)) : (K = null, P.push(R));
									O.nodes = P;
								}
							}
							if (A.includes("&") || !C && y) {
								let E = y ? t[t.length - 1][0] : null, O = Y(A), P = !1, K = !1, R = null;
								for (let W of O) {
									if (W.kind === "word" && W.value === "to") {
										P = !0;
										continue;
									}
									if (W.kind !== "function" || W.value !== "") continue;
									let D = B(W.nodes);
									if (!P && !C && E !== null) W.nodes = [re(u(D, ",").map((z) => w(z.trim(), E)).join(", "))], K = !0;
									else if (D.includes("&")) W.nodes = [re(w(D, P ? ":where(:scope)" : E ?? ":scope"))], !P && y && (K = !0);
									P || (R = B(W.nodes));
								}
								if (A = B(O), K && R !== null) {
									let W = t[t.length - 1];
									if (W && f.has(W) && er(i.get(R))) return c.add(k), V.Skip;
								}
								K && (m.set(k, t), t = []);
							}
						}
						n.push([
							k.name,
							A,
							k.src,
							k.dst
						]);
					} else return h(k), c.add(k), V.Skip;
					break;
				case "declaration":
				case "comment": {
					let A = t[t.length - 1];
					if (A && f.has(A)) break;
					h(k);
					break;
				}
				case "context": k.context.source && d.push(k.context.source);
			}
		},
		exit(k) {
			if (!c.delete(k)) switch (k.kind) {
				case "rule":
					s = null, t.pop();
					break;
				case "at-rule": {
					s = null, n.pop();
					let A = m.get(k);
					A && (t = A, m.delete(k));
					break;
				}
				case "context": k.context.source && d.pop();
			}
		}
	});
	for (let k of p) {
		let A = new Set();
		for (let C = k.length - 1; C >= 0; --C) {
			let y = k[C];
			if (y.kind !== "declaration") continue;
			let E = `${y.property}\0${y.value}\0${y.important}`;
			A.has(E) ? k.splice(C, 1) : A.add(E);
		}
	}
	return u$1;
	function h(k) {
		if (s) {
			k.kind === "declaration" && (l.has(k.property) ? p.add(s) : l.add(k.property)), s.push(k);
			return;
		}
		{
			if (t.length === 0 && n.length === 0) {
				let E = u$1, O = E[E.length - 1];
				if (O && O.kind === "at-rule" && k.kind === "at-rule" && O.nodes.length === 0 && k.nodes.length === 0 && O.name === k.name && O.params === k.params) return;
				u$1.push(k);
				return;
			}
			s = [k], l.clear(), k.kind === "declaration" && l.add(k.property);
			let A = null, C = u$1, y = 0;
			{
				let E = C[C.length - 1];
				if (E && E.kind === "at-rule") for (let O = 0; O < n.length; O++) {
					let P = n[O];
					if (!E || E.kind !== "at-rule" || E.name !== P[0] || E.params !== P[1]) break;
					y++, C = E.nodes, E = E.nodes[E.nodes.length - 1];
				}
			}
			if (t.length > 0) {
				let [E, O, P] = t[t.length - 1];
				if (n.length - y <= 0) {
					let K = C[C.length - 1];
					if (K && K.kind === "rule" && K.selector === E) {
						K.nodes.push(...s), s = K.nodes, p.add(s);
						return;
					}
				}
				A = Q(E, s), (O || P) && Object.assign(A, {
					src: O,
					dst: P
				});
			}
			for (let E = n.length - 1; E >= y; --E) {
				let [O, P, K, R] = n[E];
				A = q(O, P, A ? [A] : s), (K || R) && Object.assign(A, {
					src: K,
					dst: R
				});
			}
			A ? C.push(A) : C.push(...s);
		}
	}
	function w(k, A) {
		if (k.includes("&")) {
			let y = ce(k), E = !1;
			if (I(y, {
				enter(O, P) {
					if (O.kind !== "selector" || O.value !== "&" || (E = !0, O.value = `:is(${A})`, P.parent === null)) return;
					let K = i.get(A);
					if (!(K.length === 1 && K[0].kind === "list")) {
						if (P.parent.kind === "complex") if (P.index === 0) {
							O.value = A;
							return;
						} else if (P.index === P.siblings.length - 1) {
							if (K[0].kind === "complex") return;
							O.value = A;
							return;
						} else {
							if (K[0].kind === "complex") return;
							O.value = A;
							return;
						}
						else if (P.parent.kind === "compound") {
							if (K[0].kind === "complex") {
								let R = P.path(), W = R[R.length - 2];
								if (W && W.kind === "complex" && W.nodes[0] !== P.parent) return;
							}
							if (P.siblings.slice(P.index + 1).some((R) => Ze(R) || pt(R))) return;
							if (P.index === 0) {
								O.value = A;
								return;
							} else if (P.index === P.siblings.length - 1) {
								if (K[0].kind === "complex" || Ze(K[0]) || pt(K[0])) return;
								O.value = A;
								return;
							} else {
								if (K[0].kind === "complex" || Ze(K[0]) || pt(K[0])) return;
								O.value = A;
								return;
							}
						} else if (P.parent.kind === "function") {
							O.value = A;
							return;
						}
					}
				},
				exit(O, P) {
					if (P.index === 0 && P.siblings.length > 1 && P.parent?.kind === "compound" && Ze(O)) {
						let K = P.siblings[1];
						return K.kind === "selector" && K.value.charCodeAt(0) === Yn ? void 0 : V.ReplaceSkip([]);
					}
				}
			}), E) return se(y);
		}
		let C = i.get(A);
		return `${C.length === 1 && C[0].kind === "list" ? `:is(${A})` : A} ${k}`;
	}
}
var ii = new Set([
	"@container",
	"@layer",
	"@media",
	"@page",
	"@scope",
	"@starting-style",
	"@supports",
	"@view-transition"
]);
var qn = new Set([
	"@container",
	"@media",
	"@page",
	"@scope",
	"@starting-style",
	"@supports",
	"@view-transition"
]);
function ue(e, i) {
	let r = 0, t = {
		file: null,
		code: ""
	};
	function n(l, p = 0) {
		let u = "", c = "  ".repeat(p);
		if (l.kind === "declaration") {
			if (u += `${c}${l.property}: ${l.value}${l.important ? " !important" : ""};
`, i) {
				r += c.length;
				let d = r;
				r += l.property.length, r += 2, r += l.value?.length ?? 0, l.important && (r += 11);
				let m = r;
				r += 2, l.dst = [
					t,
					d,
					m
				];
			}
		} else if (l.kind === "rule") {
			if (u += `${c}${l.selector} {
`, i) {
				r += c.length;
				let d = r;
				r += l.selector.length, r += 1;
				l.dst = [
					t,
					d,
					r
				], r += 2;
			}
			for (let d of l.nodes) u += n(d, p + 1);
			u += `${c}}
`, i && (r += c.length, r += 2);
		} else if (l.kind === "at-rule") {
			if (l.nodes.length === 0) {
				let d = `${c}${l.name} ${l.params};
`;
				if (i) {
					r += c.length;
					let m = r;
					r += l.name.length, r += 1, r += l.params.length;
					let f = r;
					r += 2, l.dst = [
						t,
						m,
						f
					];
				}
				return d;
			}
			if (u += `${c}${l.name}${l.params ? ` ${l.params} ` : " "}{
`, i) {
				r += c.length;
				let d = r;
				r += l.name.length, l.params && (r += 1, r += l.params.length), r += 1;
				l.dst = [
					t,
					d,
					r
				], r += 2;
			}
			for (let d of l.nodes) u += n(d, p + 1);
			u += `${c}}
`, i && (r += c.length, r += 2);
		} else if (l.kind === "comment") {
			if (u += `${c}/*${l.value}*/
`, i) {
				r += c.length;
				let d = r;
				r += 2 + l.value.length + 2;
				l.dst = [
					t,
					d,
					r
				], r += 1;
			}
		} else if (l.kind === "context" || l.kind === "at-root") return "";
		return u;
	}
	let s = "";
	for (let l of e) s += n(l, 0);
	return t.code = s, s;
}
function Hn(e, i) {
	let r = [];
	return I(e, (t, n) => {
		if (i(t)) return r = n.path(), r.push(t), V.Stop;
	}), r;
}
function ai(e, i, r, t = new Set()) {
	if (t.has(e) || (t.add(e), i.getOptions(e) & 24)) return !0;
	{
		let s = r.get(e) ?? [];
		for (let l of s) if (ai(l, i, r, t)) return !0;
	}
	return !1;
}
function ni(e) {
	return e.split(/[\s,]+/);
}
function er(e) {
	return e.length > 0 && e.every(yt);
}
var Zn = new Set([
	"::after",
	"::backdrop",
	"::before",
	"::checkmark",
	"::column",
	"::cue",
	"::cue-region",
	"::details-content",
	"::file-selector-button",
	"::first-letter",
	"::first-line",
	"::grammar-error",
	"::highlight",
	"::marker",
	"::part",
	"::picker",
	"::picker-icon",
	"::placeholder",
	"::scroll-button",
	"::scroll-marker",
	"::scroll-marker-group",
	"::search-text",
	"::selection",
	"::slotted",
	"::spelling-error",
	"::target-text",
	"::view-transition",
	"::view-transition-group",
	"::view-transition-group-children",
	"::view-transition-image-pair",
	"::view-transition-new",
	"::view-transition-old"
]);
function li(e) {
	if (e.kind !== "selector" && e.kind !== "function" || !ct(e)) return !1;
	let i = e.value.toLowerCase();
	return !i.startsWith("::") || i.startsWith("::-") ? !0 : Zn.has(i);
}
function yt(e) {
	switch (e.kind) {
		case "list": return e.nodes.every(yt);
		case "complex":
			for (let i = 0; i < e.nodes.length; i++) {
				let r = e.nodes[i];
				if (r.kind === "combinator") {
					let t = e.nodes[i - 1];
					if (!t) continue;
					if (li(t) || t.kind === "compound" && t.nodes.some(li)) return !0;
				} else if (yt(r)) return !0;
			}
			return !1;
		case "compound": return e.nodes.some(yt);
		case "function": return e.value !== ":is" && e.value !== ":where" ? !1 : er(e.nodes);
		default: return !1;
	}
}
function ir(e) {
	if (e.indexOf("(") === -1) return Ke(e);
	let i = Y(e);
	return rr(i), e = B(i), e = ae$1(e), e;
}
function Ke(e, i = !1) {
	let r = "";
	for (let t = 0; t < e.length; t++) {
		let n = e[t];
		n === "\\" && e[t + 1] === "_" ? (r += "_", t += 1) : n === "_" && !i ? r += " " : r += n;
	}
	return r;
}
function rr(e) {
	for (let i of e) switch (i.kind) {
		case "function":
			if (i.value === "url" || i.value.endsWith("_url")) {
				i.value = Ke(i.value);
				break;
			}
			if (i.value === "var" || i.value.endsWith("_var") || i.value === "theme" || i.value.endsWith("_theme")) {
				i.value = Ke(i.value);
				for (let r = 0; r < i.nodes.length; r++) {
					if (r == 0 && i.nodes[r].kind === "word") {
						i.nodes[r].value = Ke(i.nodes[r].value, !0);
						continue;
					}
					rr([i.nodes[r]]);
				}
				break;
			}
			i.value = Ke(i.value), rr(i.nodes);
			break;
		case "separator":
		case "word":
			i.value = Ke(i.value);
			break;
		default: Jn(i);
	}
}
function Jn(e) {
	throw new Error(`Unexpected value: ${e}`);
}
var nr = new Uint8Array(256);
function xt(e) {
	let i = 0, r = e.length;
	for (let t = 0; t < r; t++) {
		let n = e.charCodeAt(t);
		switch (n) {
			case 92:
				t += 1;
				break;
			case 39:
			case 34:
				for (; ++t < r;) {
					let s = e.charCodeAt(t);
					if (s === 92) {
						t += 1;
						continue;
					}
					if (s === n) break;
				}
				break;
			case 40:
				nr[i] = 41, i++;
				break;
			case 91:
				nr[i] = 93, i++;
				break;
			case 123: break;
			case 93:
			case 125:
			case 41:
				if (i === 0) return !1;
				if (i > 0 && n === nr[i - 1]) i--;
				else if (n !== 125) return !1;
				break;
			case 59: if (i === 0) return !1;
		}
	}
	return i === 0;
}
var Qn = 58;
var oi = 45;
var si = 97;
var ui = 122;
var or = /^[a-zA-Z0-9_.%-]+$/;
function ze(e) {
	switch (e.kind) {
		case "arbitrary": return {
			kind: e.kind,
			property: e.property,
			value: e.value,
			modifier: e.modifier ? {
				kind: e.modifier.kind,
				value: e.modifier.value
			} : null,
			variants: e.variants.map(Ue),
			important: e.important,
			raw: e.raw
		};
		case "static": return {
			kind: e.kind,
			root: e.root,
			variants: e.variants.map(Ue),
			important: e.important,
			raw: e.raw
		};
		case "functional": return {
			kind: e.kind,
			root: e.root,
			value: e.value ? e.value.kind === "arbitrary" ? {
				kind: e.value.kind,
				dataType: e.value.dataType,
				value: e.value.value
			} : {
				kind: e.value.kind,
				value: e.value.value,
				fraction: e.value.fraction
			} : null,
			modifier: e.modifier ? {
				kind: e.modifier.kind,
				value: e.modifier.value
			} : null,
			variants: e.variants.map(Ue),
			important: e.important,
			raw: e.raw
		};
		default: throw new Error("Unknown candidate kind");
	}
}
function Ue(e) {
	switch (e.kind) {
		case "arbitrary": return {
			kind: e.kind,
			selector: e.selector,
			relative: e.relative
		};
		case "static": return {
			kind: e.kind,
			root: e.root
		};
		case "functional": return {
			kind: e.kind,
			root: e.root,
			value: e.value ? {
				kind: e.value.kind,
				value: e.value.value
			} : null,
			modifier: e.modifier ? {
				kind: e.modifier.kind,
				value: e.modifier.value
			} : null
		};
		case "compound": return {
			kind: e.kind,
			root: e.root,
			variant: Ue(e.variant),
			modifier: e.modifier ? {
				kind: e.modifier.kind,
				value: e.modifier.value
			} : null
		};
		default: throw new Error("Unknown variant kind");
	}
}
function* fi(e, i) {
	let r = u(e, ":");
	if (i.theme.prefix) {
		if (r.length === 1 || r[0] !== i.theme.prefix) return null;
		r.shift();
	}
	let t = r.pop(), n = [];
	for (let m = r.length - 1; m >= 0; --m) {
		let f = i.parseVariant(r[m]);
		if (f === null) return;
		n.push(f);
	}
	let s = !1;
	t[t.length - 1] === "!" ? (s = !0, t = t.slice(0, -1)) : t[0] === "!" && (s = !0, t = t.slice(1)), i.utilities.has(t, "static") && !t.includes("[") && (yield {
		kind: "static",
		root: t,
		variants: n,
		important: s,
		raw: e
	});
	let l = u(t, "/");
	if (l.length > 2) return;
	let [p, u$2 = null] = l, c = u$2 === null ? null : lr(u$2);
	if (u$2 !== null && c === null) return;
	if (p[0] === "[") {
		if (p[p.length - 1] !== "]") return;
		let m = p.charCodeAt(1);
		if (m !== oi && !(m >= si && m <= ui)) return;
		p = p.slice(1, -1);
		let f = p.indexOf(":");
		if (f === -1 || f === 0 || f === p.length - 1) return;
		let h = p.slice(0, f), w = Le(p.slice(f + 1));
		if (w === null) return;
		yield {
			kind: "arbitrary",
			property: h,
			value: w,
			modifier: c,
			variants: n,
			important: s,
			raw: e
		};
		return;
	}
	let d;
	if (p[p.length - 1] === "]") {
		let m = p.indexOf("-[");
		if (m === -1) return;
		let f = p.slice(0, m);
		if (!i.utilities.has(f, "functional")) return;
		d = [[f, p.slice(m + 1)]];
	} else if (p[p.length - 1] === ")") {
		let m = p.indexOf("-(");
		if (m === -1) return;
		let f = p.slice(0, m);
		if (!i.utilities.has(f, "functional")) return;
		let h = p.slice(m + 2, -1), w = u(h, ":"), b = null;
		if (w.length === 2 && (b = w[0], h = w[1]), h[0] !== "-" || h[1] !== "-" || !xt(h)) return;
		d = [[f, b === null ? `[var(${h})]` : `[${b}:var(${h})]`]];
	} else d = pi(p, (m) => i.utilities.has(m, "functional"));
	for (let [m, f] of d) {
		let h = {
			kind: "functional",
			root: m,
			modifier: c,
			value: null,
			variants: n,
			important: s,
			raw: e
		};
		if (f === null) {
			yield h;
			continue;
		}
		{
			let w = f.indexOf("[");
			if (w !== -1) {
				if (f[f.length - 1] !== "]") return;
				let k = Le(f.slice(w + 1, -1));
				if (k === null) continue;
				let A = null;
				for (let C = 0; C < k.length; C++) {
					let y = k.charCodeAt(C);
					if (y === Qn) {
						A = k.slice(0, C), k = k.slice(C + 1);
						break;
					}
					if (!(y === oi || y >= si && y <= ui)) break;
				}
				if (k.length === 0 || k.trim().length === 0 || A === "") continue;
				h.value = {
					kind: "arbitrary",
					dataType: A || null,
					value: k
				};
			} else {
				let k = u$2 === null || h.modifier?.kind === "arbitrary" ? null : `${f}/${u$2}`;
				if (!or.test(f)) continue;
				h.value = {
					kind: "named",
					value: f,
					fraction: k
				};
			}
		}
		yield h;
	}
}
function lr(e) {
	if (e[0] === "[" && e[e.length - 1] === "]") {
		let i = Le(e.slice(1, -1));
		return i === null || i.length === 0 || i.trim().length === 0 ? null : {
			kind: "arbitrary",
			value: i
		};
	}
	return e[0] === "(" && e[e.length - 1] === ")" ? (e = e.slice(1, -1), e[0] !== "-" || e[1] !== "-" || !xt(e) ? null : (e = `var(${e})`, {
		kind: "arbitrary",
		value: ir(e)
	})) : or.test(e) ? {
		kind: "named",
		value: e
	} : null;
}
function ci(e, i) {
	if (e[0] === "[" && e[e.length - 1] === "]") {
		if (e[1] === "@" && e.includes("&")) return null;
		let r = Le(e.slice(1, -1));
		if (r === null || r.length === 0 || r.trim().length === 0) return null;
		let t = r[0] === ">" || r[0] === "+" || r[0] === "~";
		return !t && r[0] !== "@" && !r.includes("&") && (r = `&:is(${r})`), {
			kind: "arbitrary",
			selector: r,
			relative: t
		};
	}
	{
		let r = u(e, "/");
		if (r.length > 2) return null;
		let [t, n = null] = r, s = pi(t, (l) => i.variants.has(l));
		for (let [l, p] of s) switch (i.variants.kind(l)) {
			case "static": return p !== null || n !== null ? null : {
				kind: "static",
				root: l
			};
			case "functional": {
				let u = n === null ? null : lr(n);
				if (n !== null && u === null) return null;
				if (p === null) return {
					kind: "functional",
					root: l,
					modifier: u,
					value: null
				};
				if (p[p.length - 1] === "]") {
					if (p[0] !== "[") continue;
					let c = Le(p.slice(1, -1));
					return c === null || c.length === 0 || c.trim().length === 0 ? null : {
						kind: "functional",
						root: l,
						modifier: u,
						value: {
							kind: "arbitrary",
							value: c
						}
					};
				}
				if (p[p.length - 1] === ")") {
					if (p[0] !== "(") continue;
					let c = Le(p.slice(1, -1));
					return c === null || c.length === 0 || c.trim().length === 0 || c[0] !== "-" || c[1] !== "-" ? null : {
						kind: "functional",
						root: l,
						modifier: u,
						value: {
							kind: "arbitrary",
							value: `var(${c})`
						}
					};
				}
				if (!or.test(p)) continue;
				return {
					kind: "functional",
					root: l,
					modifier: u,
					value: {
						kind: "named",
						value: p
					}
				};
			}
			case "compound": {
				if (p === null) return null;
				n && (l === "not" || l === "has" || l === "in") && (p = `${p}/${n}`, n = null);
				let u = i.parseVariant(p);
				if (u === null || !i.variants.compoundsWith(l, u)) return null;
				let c = n === null ? null : lr(n);
				return n !== null && c === null ? null : {
					kind: "compound",
					root: l,
					modifier: c,
					variant: u
				};
			}
		}
	}
	return null;
}
function* pi(e, i) {
	i(e) && (yield [e, null]);
	let r = e.lastIndexOf("-");
	for (; r > 0;) {
		let t = e.slice(0, r);
		if (i(t)) {
			let n = [t, e.slice(r + 1)];
			if (n[1] === "" || n[0] === "@" && i("@") && e[r] === "-") break;
			yield n;
		}
		r = e.lastIndexOf("-", r - 1);
	}
	e[0] === "@" && i("@") && (yield ["@", e.slice(1)]);
}
function di(e, i) {
	let r = [];
	for (let n of i.variants) r.unshift(At(n));
	e.theme.prefix && r.unshift(e.theme.prefix);
	let t = "";
	if (i.kind === "static" && (t += i.root), i.kind === "functional" && (t += i.root, i.value)) if (i.value.kind === "arbitrary") {
		if (i.value !== null) {
			let n = sr(i.value.value), s = n ? i.value.value.slice(4, -1) : i.value.value, [l, p] = n ? ["(", ")"] : ["[", "]"];
			i.value.dataType ? t += `-${l}${i.value.dataType}:${Ae(s)}${p}` : t += `-${l}${Ae(s)}${p}`;
		}
	} else i.value.kind === "named" && (t += `-${i.value.value}`);
	return i.kind === "arbitrary" && (t += `[${i.property}:${Ae(i.value)}]`), (i.kind === "arbitrary" || i.kind === "functional") && (t += rt(i.modifier)), i.important && (t += "!"), r.push(t), r.join(":");
}
function rt(e) {
	if (e === null) return "";
	let i = sr(e.value), r = i ? e.value.slice(4, -1) : e.value, [t, n] = i ? ["(", ")"] : ["[", "]"];
	return e.kind === "arbitrary" ? `/${t}${Ae(r)}${n}` : e.kind === "named" ? `/${e.value}` : "";
}
function At(e) {
	if (e.kind === "static") return e.root;
	if (e.kind === "arbitrary") return `[${Ae(tl(e.selector))}]`;
	let i = "";
	if (e.kind === "functional") {
		i += e.root;
		let r = e.root !== "@";
		if (e.value) if (e.value.kind === "arbitrary") {
			let t = sr(e.value.value), n = t ? e.value.value.slice(4, -1) : e.value.value, [s, l] = t ? ["(", ")"] : ["[", "]"];
			i += `${r ? "-" : ""}${s}${Ae(n)}${l}`;
		} else e.value.kind === "named" && (i += `${r ? "-" : ""}${e.value.value}`);
	}
	return e.kind === "compound" && (i += e.root, i += "-", i += At(e.variant)), (e.kind === "functional" || e.kind === "compound") && (i += rt(e.modifier)), i;
}
var Xn = new L((e) => {
	let i = Y(e), r = new Set(), t = new Set([
		"~",
		">",
		"+",
		"-",
		"*",
		"/"
	]);
	return I(i, (n, s) => {
		if (n.kind === "word" && t.has(n.value)) {
			let l = s.index;
			if (l === -1) return;
			let p = s.siblings[l - 1];
			if (p?.kind !== "separator" || p.value !== " ") return;
			let u = s.siblings[l + 1];
			if (u?.kind !== "separator" || u.value !== " ") return;
			let c = s.siblings[l - 2];
			if (c && t.has(c.value)) return;
			let d = s.siblings[l + 2];
			if (d && t.has(d.value)) return;
			r.add(p), r.add(u);
		} else if (n.kind === "separator" && n.value.length > 0 && n.value.trim() === "") (s.siblings[0] === n || s.siblings[s.siblings.length - 1] === n) && r.add(n);
		else if (n.kind === "separator" && n.value.trim() === ",") n.value = ",";
		else if (n.kind === "function" && n.value.startsWith("--")) {
			let l = s.index;
			if (l <= 0) return;
			let p = s.siblings[l - 1];
			if (p?.kind === "separator" && p.value === ",") return;
			let u = s.siblings[l - 2];
			return u && !t.has(u.value) ? void 0 : V.ReplaceSkip({
				kind: "function",
				value: "",
				nodes: [n]
			});
		}
	}), r.size > 0 && I(i, (n) => {
		if (r.has(n)) return r.delete(n), V.ReplaceSkip([]);
	}), ar(i), B(i);
});
function Ae(e) {
	return Xn.get(e);
}
var el = new L((e) => {
	let i = Y(e);
	return i.length === 3 && i[0].kind === "word" && i[0].value === "&" && i[1].kind === "separator" && i[1].value === ":" && i[2].kind === "function" && i[2].value === "is" ? B(i[2].nodes) : e;
});
function tl(e) {
	return el.get(e);
}
function ar(e) {
	for (let i of e) switch (i.kind) {
		case "function":
			if (i.value === "url" || i.value.endsWith("_url")) {
				i.value = tt(i.value);
				break;
			}
			if (i.value === "var" || i.value.endsWith("_var") || i.value === "theme" || i.value.endsWith("_theme")) {
				i.value = tt(i.value);
				for (let r = 0; r < i.nodes.length; r++) ar([i.nodes[r]]);
				break;
			}
			i.value = tt(i.value), ar(i.nodes);
			break;
		case "separator":
			i.value = tt(i.value);
			break;
		case "word":
			(i.value[0] !== "-" || i.value[1] !== "-") && (i.value = tt(i.value));
			break;
		default: il(i);
	}
}
var rl = new L((e) => {
	let i = Y(e);
	return i.length === 1 && i[0].kind === "function" && i[0].value === "var";
});
function sr(e) {
	return rl.get(e);
}
function il(e) {
	throw new Error(`Unexpected value: ${e}`);
}
function tt(e) {
	return e.replaceAll("_", String.raw`\_`).replaceAll(" ", "_");
}
function Le(e) {
	return xt(e) ? ir(e) : null;
}
function Ne(e, i, r) {
	if (e === i) return 0;
	let t = e.indexOf("("), n = i.indexOf("("), s = t === -1 ? e.replace(/[\d.]+/g, "") : e.slice(0, t), l = n === -1 ? i.replace(/[\d.]+/g, "") : i.slice(0, n), p = (s === l ? 0 : s < l ? -1 : 1) || (r === "asc" ? parseFloat(e) - parseFloat(i) : parseFloat(i) - parseFloat(e));
	return Number.isNaN(p) ? e < i ? -1 : 1 : p;
}
var nl = /^(?<value>[-+]?(?:\d*\.)?\d+)(?<unit>[a-z]+|%)?$/i;
var ae = new L((e) => {
	let i = nl.exec(e);
	if (!i) return null;
	let r = i.groups?.value;
	if (r === void 0) return null;
	let t = Number(r);
	if (Number.isNaN(t)) return null;
	let n = i.groups?.unit;
	return n === void 0 ? [t, null] : [t, n];
});
var ll = new Set([
	"inset",
	"inherit",
	"initial",
	"revert",
	"unset"
]);
var al = new Set([
	"calc",
	"clamp",
	"max",
	"min",
	"--spacing"
]);
var ol = new Set([
	"color",
	"color-mix",
	"contrast-color",
	"device-cmyk",
	"hsl",
	"hsla",
	"hwb",
	"lab",
	"lch",
	"light-dark",
	"oklab",
	"oklch",
	"rgb",
	"rgba",
	"--alpha"
]);
var sl = /^-?(\d+|\.\d+)(.*?)$/;
function it(e, i) {
	function r(n) {
		return Y(i(B([n])));
	}
	return u(e, ",").map((n) => {
		n = n.trim();
		let s = Y(n), l = null, p = 0, u = 0, c = !1;
		return I(s, (d) => {
			switch (d.kind) {
				case "word":
					if (ll.has(d.value.toLowerCase())) return V.Continue;
					if (sl.test(d.value.toLowerCase())) return u++, V.Continue;
					if (d.value[0] === "#" || oe$1(d.value)) return c = !0, V.ReplaceStop(r(d));
					l = d, p++;
					break;
				case "function": return ol.has(d.value.toLowerCase()) ? (c = !0, V.ReplaceStop(r(d))) : al.has(d.value.toLowerCase()) ? (u++, V.Skip) : (l = d, p++, V.Skip);
				case "separator": return V.Continue;
			}
		}), c ? B(s) : u < 2 ? n : p === 0 ? `${n} ${i("currentcolor")}` : (p === 1 && I(s, (d) => d === l ? (c = !0, V.ReplaceStop(r(d))) : V.Skip), c ? B(s) : n);
	}).join(", ");
}
var $t = [
	"0",
	"0.5",
	"1",
	"1.5",
	"2",
	"2.5",
	"3",
	"3.5",
	"4",
	"5",
	"6",
	"7",
	"8",
	"9",
	"10",
	"11",
	"12",
	"14",
	"16",
	"20",
	"24",
	"28",
	"32",
	"36",
	"40",
	"44",
	"48",
	"52",
	"56",
	"60",
	"64",
	"72",
	"80",
	"96"
];
var ur = class {
	utilities = new L(() => []);
	completions = new Map();
	static(i, r) {
		this.utilities.get(i).push({
			kind: "static",
			compileFn: r
		});
	}
	functional(i, r, t) {
		this.utilities.get(i).push({
			kind: "functional",
			compileFn: r,
			options: t
		});
	}
	has(i, r) {
		return this.utilities.has(i) && this.utilities.get(i).some((t) => t.kind === r);
	}
	get(i) {
		return this.utilities.has(i) ? this.utilities.get(i) : [];
	}
	getCompletions(i) {
		return this.has(i, "static") ? this.completions.get(i)?.() ?? [{
			supportsNegative: !1,
			values: [],
			modifiers: []
		}] : this.completions.get(i)?.() ?? [];
	}
	suggest(i, r) {
		let t = this.completions.get(i);
		t ? this.completions.set(i, () => [...t?.(), ...r?.()]) : this.completions.set(i, r);
	}
	keys(i) {
		let r = [];
		for (let [t, n] of this.utilities.entries()) for (let s of n) if (s.kind === i) {
			r.push(t);
			break;
		}
		return r;
	}
};
function $(e, i, r) {
	return q("@property", e, [
		o("syntax", r ? `"${r}"` : "\"*\""),
		o("inherits", "false"),
		...i ? [o("initial-value", i)] : []
	]);
}
function ie(e, i) {
	if (i === null) return e;
	let r = Number(i);
	return Number.isNaN(r) || (i = `${r * 100}%`), i === "100%" ? e : `color-mix(in oklab, ${e} ${i}, transparent)`;
}
function gi(e, i) {
	let r = Number(i);
	return Number.isNaN(r) || (i = `${r * 100}%`), `oklab(from ${e} l a b / ${i})`;
}
function ne(e, i, r) {
	if (!i) return e;
	if (i.kind === "arbitrary") return ie(e, i.value);
	let t = r.resolve(i.value, ["--opacity"]);
	return t ? ie(e, t) : xe(i.value) ? ie(e, `${i.value}%`) : null;
}
function oe(e, i, r) {
	let t = null;
	switch (e.value.value) {
		case "inherit":
			t = "inherit";
			break;
		case "transparent":
			t = "transparent";
			break;
		case "current":
			t = "currentcolor";
			break;
		default: t = i.resolve(e.value.value, r);
	}
	return t ? ne(t, e.modifier, i) : null;
}
var hi = /(\d+)_(\d+)/g;
function vi(e) {
	let i = new ur();
	function r(a, g) {
		function* v(x) {
			for (let T of e.keysInNamespaces(x)) yield T.replace(hi, (M, N, _) => `${N}.${_}`);
		}
		let S = [
			"1/2",
			"1/3",
			"2/3",
			"1/4",
			"2/4",
			"3/4",
			"1/5",
			"2/5",
			"3/5",
			"4/5",
			"1/6",
			"2/6",
			"3/6",
			"4/6",
			"5/6",
			"1/12",
			"2/12",
			"3/12",
			"4/12",
			"5/12",
			"6/12",
			"7/12",
			"8/12",
			"9/12",
			"10/12",
			"11/12"
		];
		i.suggest(a, () => {
			let x = [];
			for (let T of g()) {
				if (typeof T == "string") {
					x.push({
						values: [T],
						modifiers: []
					});
					continue;
				}
				let M = [...T.values ?? [], ...v(T.valueThemeKeys ?? [])], N = [...T.modifiers ?? [], ...v(T.modifierThemeKeys ?? [])];
				T.supportsFractions && M.push(...S), T.hasDefaultValue && M.unshift(null), x.push({
					supportsNegative: T.supportsNegative,
					values: M,
					modifiers: N
				});
			}
			return x;
		});
	}
	function t(a, g) {
		i.static(a, () => g.map((v) => typeof v == "function" ? v() : o(v[0], v[1])));
	}
	function n(a, g) {
		g.staticValues && (g.staticValues = Object.assign(Object.create(null), g.staticValues));
		function v({ negative: S }) {
			return (x) => {
				let T = null, M = null;
				if (x.value) if (x.value.kind === "arbitrary") {
					if (x.modifier) return;
					T = x.value.value, M = x.value.dataType;
				} else {
					if (T = e.resolve(x.value.fraction ?? x.value.value, g.themeKeys ?? []), T !== null && x.modifier && !x.value.fraction) return;
					if (T === null && g.supportsFractions && x.value.fraction) {
						let [N, _] = u(x.value.fraction, "/");
						if (!d(N) || !d(_)) return;
						T = `calc(${N} / ${_} * 100%)`;
					}
					if (T === null && S && g.handleNegativeBareValue) {
						if (T = g.handleNegativeBareValue(x.value), !T?.includes("/") && x.modifier) return;
						if (T !== null) return g.handle(T, null);
					}
					if (T === null && g.handleBareValue && (T = g.handleBareValue(x.value), !T?.includes("/") && x.modifier)) return;
					if (T === null && !S && g.staticValues && !x.modifier) {
						let N = g.staticValues[x.value.value];
						if (N) return N.map(le);
					}
				}
				else {
					if (x.modifier) return;
					T = g.defaultValue !== void 0 ? g.defaultValue : e.resolve(null, g.themeKeys ?? []);
				}
				if (T !== null) return g.handle(S ? ae$1(`calc(${T} * -1)`) : T, M);
			};
		}
		if (g.supportsNegative && i.functional(`-${a}`, v({ negative: !0 })), i.functional(a, v({ negative: !1 })), r(a, () => [{
			supportsNegative: g.supportsNegative,
			valueThemeKeys: g.themeKeys ?? [],
			hasDefaultValue: g.defaultValue !== void 0 && g.defaultValue !== null,
			supportsFractions: g.supportsFractions
		}]), g.staticValues && Object.keys(g.staticValues).length > 0) {
			let S = Object.keys(g.staticValues);
			r(a, () => [{ values: S }]);
		}
	}
	function s(a, g) {
		i.functional(a, (v) => {
			if (!v.value) return;
			let S = null;
			if (v.value.kind === "arbitrary" ? (S = v.value.value, S = ne(S, v.modifier, e)) : S = oe(v, e, g.themeKeys), S !== null) return g.handle(S);
		}), r(a, () => [{
			values: [
				"current",
				"inherit",
				"transparent"
			],
			valueThemeKeys: g.themeKeys,
			modifierThemeKeys: ["--opacity"],
			modifiers: Array.from({ length: 21 }, (v, S) => `${S * 5}`)
		}]);
	}
	function l(a, g, v, { supportsNegative: S = !1, supportsFractions: x = !1, staticValues: T } = {}) {
		S && i.static(`-${a}-px`, () => v("-1px")), i.static(`${a}-px`, () => v("1px")), n(a, {
			themeKeys: g,
			supportsFractions: x,
			supportsNegative: S,
			defaultValue: null,
			handleBareValue: ({ value: M }) => !e.resolve(null, ["--spacing"]) || !ue$1(M) ? null : `--spacing(${M})`,
			handleNegativeBareValue: ({ value: M }) => !e.resolve(null, ["--spacing"]) || !ue$1(M) ? null : `--spacing(-${M})`,
			handle: v,
			staticValues: T
		}), r(a, () => [{
			values: e.get(["--spacing"]) ? $t : [],
			supportsNegative: S,
			supportsFractions: x,
			valueThemeKeys: g
		}]);
	}
	t("sr-only", [
		["position", "absolute"],
		["width", "1px"],
		["height", "1px"],
		["padding", "0"],
		["margin", "-1px"],
		["overflow", "hidden"],
		["clip-path", "inset(50%)"],
		["white-space", "nowrap"],
		["border-width", "0"]
	]), t("not-sr-only", [
		["position", "static"],
		["width", "auto"],
		["height", "auto"],
		["padding", "0"],
		["margin", "0"],
		["overflow", "visible"],
		["clip-path", "none"],
		["white-space", "normal"]
	]), t("pointer-events-none", [["pointer-events", "none"]]), t("pointer-events-auto", [["pointer-events", "auto"]]), t("visible", [["visibility", "visible"]]), t("invisible", [["visibility", "hidden"]]), t("collapse", [["visibility", "collapse"]]), t("static", [["position", "static"]]), t("fixed", [["position", "fixed"]]), t("absolute", [["position", "absolute"]]), t("relative", [["position", "relative"]]), t("sticky", [["position", "sticky"]]);
	for (let [a, g] of [
		["inset", "inset"],
		["inset-x", "inset-inline"],
		["inset-y", "inset-block"],
		["inset-s", "inset-inline-start"],
		["inset-e", "inset-inline-end"],
		["inset-bs", "inset-block-start"],
		["inset-be", "inset-block-end"],
		["top", "top"],
		["right", "right"],
		["bottom", "bottom"],
		["left", "left"]
	]) t(`${a}-auto`, [[g, "auto"]]), t(`${a}-full`, [[g, "100%"]]), t(`-${a}-full`, [[g, "-100%"]]), l(a, ["--inset", "--spacing"], (v) => [o(g, v)], {
		supportsNegative: !0,
		supportsFractions: !0
	});
	t("isolate", [["isolation", "isolate"]]), t("isolation-auto", [["isolation", "auto"]]), n("z", {
		supportsNegative: !0,
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		themeKeys: ["--z-index"],
		handle: (a) => [o("z-index", a)],
		staticValues: { auto: [o("z-index", "auto")] }
	}), r("z", () => [{
		supportsNegative: !0,
		values: [
			"0",
			"10",
			"20",
			"30",
			"40",
			"50"
		],
		valueThemeKeys: ["--z-index"]
	}]), n("order", {
		supportsNegative: !0,
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		themeKeys: ["--order"],
		handle: (a) => [o("order", a)],
		staticValues: {
			first: [o("order", "-9999")],
			last: [o("order", "9999")]
		}
	}), r("order", () => [{
		supportsNegative: !0,
		values: Array.from({ length: 12 }, (a, g) => `${g + 1}`),
		valueThemeKeys: ["--order"]
	}]), n("col", {
		supportsNegative: !0,
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		themeKeys: ["--grid-column"],
		handle: (a) => [o("grid-column", a)],
		staticValues: { auto: [o("grid-column", "auto")] }
	}), n("col-span", {
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		handle: (a) => [o("grid-column", `span ${a} / span ${a}`)],
		staticValues: { full: [o("grid-column", "1 / -1")] }
	}), n("col-start", {
		supportsNegative: !0,
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		themeKeys: ["--grid-column-start"],
		handle: (a) => [o("grid-column-start", a)],
		staticValues: { auto: [o("grid-column-start", "auto")] }
	}), n("col-end", {
		supportsNegative: !0,
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		themeKeys: ["--grid-column-end"],
		handle: (a) => [o("grid-column-end", a)],
		staticValues: { auto: [o("grid-column-end", "auto")] }
	}), r("col-span", () => [{
		values: Array.from({ length: 12 }, (a, g) => `${g + 1}`),
		valueThemeKeys: []
	}]), r("col-start", () => [{
		supportsNegative: !0,
		values: Array.from({ length: 13 }, (a, g) => `${g + 1}`),
		valueThemeKeys: ["--grid-column-start"]
	}]), r("col-end", () => [{
		supportsNegative: !0,
		values: Array.from({ length: 13 }, (a, g) => `${g + 1}`),
		valueThemeKeys: ["--grid-column-end"]
	}]), n("row", {
		supportsNegative: !0,
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		themeKeys: ["--grid-row"],
		handle: (a) => [o("grid-row", a)],
		staticValues: { auto: [o("grid-row", "auto")] }
	}), n("row-span", {
		themeKeys: [],
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		handle: (a) => [o("grid-row", `span ${a} / span ${a}`)],
		staticValues: { full: [o("grid-row", "1 / -1")] }
	}), n("row-start", {
		supportsNegative: !0,
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		themeKeys: ["--grid-row-start"],
		handle: (a) => [o("grid-row-start", a)],
		staticValues: { auto: [o("grid-row-start", "auto")] }
	}), n("row-end", {
		supportsNegative: !0,
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		themeKeys: ["--grid-row-end"],
		handle: (a) => [o("grid-row-end", a)],
		staticValues: { auto: [o("grid-row-end", "auto")] }
	}), r("row-span", () => [{
		values: Array.from({ length: 12 }, (a, g) => `${g + 1}`),
		valueThemeKeys: []
	}]), r("row-start", () => [{
		supportsNegative: !0,
		values: Array.from({ length: 13 }, (a, g) => `${g + 1}`),
		valueThemeKeys: ["--grid-row-start"]
	}]), r("row-end", () => [{
		supportsNegative: !0,
		values: Array.from({ length: 13 }, (a, g) => `${g + 1}`),
		valueThemeKeys: ["--grid-row-end"]
	}]), t("float-start", [["float", "inline-start"]]), t("float-end", [["float", "inline-end"]]), t("float-right", [["float", "right"]]), t("float-left", [["float", "left"]]), t("float-none", [["float", "none"]]), t("clear-start", [["clear", "inline-start"]]), t("clear-end", [["clear", "inline-end"]]), t("clear-right", [["clear", "right"]]), t("clear-left", [["clear", "left"]]), t("clear-both", [["clear", "both"]]), t("clear-none", [["clear", "none"]]);
	for (let [a, g] of [
		["m", "margin"],
		["mx", "margin-inline"],
		["my", "margin-block"],
		["ms", "margin-inline-start"],
		["me", "margin-inline-end"],
		["mbs", "margin-block-start"],
		["mbe", "margin-block-end"],
		["mt", "margin-top"],
		["mr", "margin-right"],
		["mb", "margin-bottom"],
		["ml", "margin-left"]
	]) t(`${a}-auto`, [[g, "auto"]]), l(a, ["--margin", "--spacing"], (v) => [o(g, v)], { supportsNegative: !0 });
	t("box-border", [["box-sizing", "border-box"]]), t("box-content", [["box-sizing", "content-box"]]), n("line-clamp", {
		themeKeys: ["--line-clamp"],
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		handle: (a) => [
			o("overflow", "hidden"),
			o("display", "-webkit-box"),
			o("-webkit-box-orient", "vertical"),
			o("-webkit-line-clamp", a)
		],
		staticValues: { none: [
			o("overflow", "visible"),
			o("display", "block"),
			o("-webkit-box-orient", "horizontal"),
			o("-webkit-line-clamp", "unset")
		] }
	}), r("line-clamp", () => [{
		values: [
			"1",
			"2",
			"3",
			"4",
			"5",
			"6"
		],
		valueThemeKeys: ["--line-clamp"]
	}]), t("block", [["display", "block"]]), t("inline-block", [["display", "inline-block"]]), t("inline", [["display", "inline"]]), t("hidden", [["display", "none"]]), t("inline-flex", [["display", "inline-flex"]]), t("table", [["display", "table"]]), t("inline-table", [["display", "inline-table"]]), t("table-caption", [["display", "table-caption"]]), t("table-cell", [["display", "table-cell"]]), t("table-column", [["display", "table-column"]]), t("table-column-group", [["display", "table-column-group"]]), t("table-footer-group", [["display", "table-footer-group"]]), t("table-header-group", [["display", "table-header-group"]]), t("table-row-group", [["display", "table-row-group"]]), t("table-row", [["display", "table-row"]]), t("flow-root", [["display", "flow-root"]]), t("flex", [["display", "flex"]]), t("grid", [["display", "grid"]]), t("inline-grid", [["display", "inline-grid"]]), t("contents", [["display", "contents"]]), t("list-item", [["display", "list-item"]]), t("field-sizing-content", [["field-sizing", "content"]]), t("field-sizing-fixed", [["field-sizing", "fixed"]]), n("aspect", {
		themeKeys: ["--aspect"],
		handleBareValue: ({ fraction: a }) => {
			if (a === null) return null;
			let [g, v] = u(a, "/");
			return !ue$1(g) || !ue$1(v) ? null : a;
		},
		handle: (a) => [o("aspect-ratio", a)],
		staticValues: {
			auto: [o("aspect-ratio", "auto")],
			square: [o("aspect-ratio", "1 / 1")]
		}
	});
	for (let [a, g] of [
		["full", "100%"],
		["svw", "100svw"],
		["lvw", "100lvw"],
		["dvw", "100dvw"],
		["svh", "100svh"],
		["lvh", "100lvh"],
		["dvh", "100dvh"],
		["min", "min-content"],
		["max", "max-content"],
		["fit", "fit-content"]
	]) t(`size-${a}`, [
		["--tw-sort", "size"],
		["width", g],
		["height", g]
	]), t(`w-${a}`, [["width", g]]), t(`h-${a}`, [["height", g]]), t(`min-w-${a}`, [["min-width", g]]), t(`min-h-${a}`, [["min-height", g]]), t(`max-w-${a}`, [["max-width", g]]), t(`max-h-${a}`, [["max-height", g]]);
	t("size-auto", [
		["--tw-sort", "size"],
		["width", "auto"],
		["height", "auto"]
	]), t("w-auto", [["width", "auto"]]), t("h-auto", [["height", "auto"]]), t("min-w-auto", [["min-width", "auto"]]), t("min-h-auto", [["min-height", "auto"]]), t("h-lh", [["height", "1lh"]]), t("min-h-lh", [["min-height", "1lh"]]), t("max-h-lh", [["max-height", "1lh"]]), t("w-screen", [["width", "100vw"]]), t("min-w-screen", [["min-width", "100vw"]]), t("max-w-screen", [["max-width", "100vw"]]), t("h-screen", [["height", "100vh"]]), t("min-h-screen", [["min-height", "100vh"]]), t("max-h-screen", [["max-height", "100vh"]]), t("max-w-none", [["max-width", "none"]]), t("max-h-none", [["max-height", "none"]]), l("size", ["--size", "--spacing"], (a) => [
		o("--tw-sort", "size"),
		o("width", a),
		o("height", a)
	], { supportsFractions: !0 });
	for (let [a, g, v] of [
		[
			"w",
			[
				"--width",
				"--spacing",
				"--container"
			],
			"width"
		],
		[
			"min-w",
			[
				"--min-width",
				"--spacing",
				"--container"
			],
			"min-width"
		],
		[
			"max-w",
			[
				"--max-width",
				"--spacing",
				"--container"
			],
			"max-width"
		],
		[
			"h",
			["--height", "--spacing"],
			"height"
		],
		[
			"min-h",
			[
				"--min-height",
				"--height",
				"--spacing"
			],
			"min-height"
		],
		[
			"max-h",
			[
				"--max-height",
				"--height",
				"--spacing"
			],
			"max-height"
		]
	]) l(a, g, (S) => [o(v, S)], { supportsFractions: !0 });
	for (let [a, g] of [
		["full", "100%"],
		["min", "min-content"],
		["max", "max-content"],
		["fit", "fit-content"]
	]) t(`inline-${a}`, [["inline-size", g]]), t(`block-${a}`, [["block-size", g]]), t(`min-inline-${a}`, [["min-inline-size", g]]), t(`min-block-${a}`, [["min-block-size", g]]), t(`max-inline-${a}`, [["max-inline-size", g]]), t(`max-block-${a}`, [["max-block-size", g]]);
	for (let [a, g] of [
		["svw", "100svw"],
		["lvw", "100lvw"],
		["dvw", "100dvw"]
	]) t(`inline-${a}`, [["inline-size", g]]), t(`min-inline-${a}`, [["min-inline-size", g]]), t(`max-inline-${a}`, [["max-inline-size", g]]);
	for (let [a, g] of [
		["svh", "100svh"],
		["lvh", "100lvh"],
		["dvh", "100dvh"]
	]) t(`block-${a}`, [["block-size", g]]), t(`min-block-${a}`, [["min-block-size", g]]), t(`max-block-${a}`, [["max-block-size", g]]);
	t("inline-auto", [["inline-size", "auto"]]), t("block-auto", [["block-size", "auto"]]), t("min-inline-auto", [["min-inline-size", "auto"]]), t("min-block-auto", [["min-block-size", "auto"]]), t("block-lh", [["block-size", "1lh"]]), t("min-block-lh", [["min-block-size", "1lh"]]), t("max-block-lh", [["max-block-size", "1lh"]]), t("inline-screen", [["inline-size", "100vw"]]), t("min-inline-screen", [["min-inline-size", "100vw"]]), t("max-inline-screen", [["max-inline-size", "100vw"]]), t("block-screen", [["block-size", "100vh"]]), t("min-block-screen", [["min-block-size", "100vh"]]), t("max-block-screen", [["max-block-size", "100vh"]]), t("max-inline-none", [["max-inline-size", "none"]]), t("max-block-none", [["max-block-size", "none"]]);
	for (let [a, g, v] of [
		[
			"inline",
			["--spacing", "--container"],
			"inline-size"
		],
		[
			"min-inline",
			["--spacing", "--container"],
			"min-inline-size"
		],
		[
			"max-inline",
			["--spacing", "--container"],
			"max-inline-size"
		],
		[
			"block",
			["--spacing"],
			"block-size"
		],
		[
			"min-block",
			["--spacing"],
			"min-block-size"
		],
		[
			"max-block",
			["--spacing"],
			"max-block-size"
		]
	]) l(a, g, (S) => [o(v, S)], { supportsFractions: !0 });
	i.static("container", () => {
		let a = [...e.namespace("--breakpoint").values()];
		a.sort((v, S) => Ne(v, S, "asc"));
		let g = [o("--tw-sort", "--tw-container-component"), o("width", "100%")];
		for (let v of a) g.push(q("@media", `(width >= ${v})`, [o("max-width", v)]));
		return g;
	}), t("flex-auto", [["flex", "auto"]]), t("flex-initial", [["flex", "0 auto"]]), t("flex-none", [["flex", "none"]]), i.functional("flex", (a) => {
		if (a.value) {
			if (a.value.kind === "arbitrary") return a.modifier ? void 0 : [o("flex", a.value.value)];
			if (a.value.fraction) {
				let [g, v] = u(a.value.fraction, "/");
				return !d(g) || !d(v) ? void 0 : [o("flex", `calc(${a.value.fraction} * 100%)`)];
			}
			if (d(a.value.value)) return a.modifier ? void 0 : [o("flex", a.value.value)];
		}
	}), r("flex", () => [{ supportsFractions: !0 }, { values: Array.from({ length: 12 }, (a, g) => `${g + 1}`) }]), n("shrink", {
		defaultValue: "1",
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		handle: (a) => [o("flex-shrink", a)]
	}), n("grow", {
		defaultValue: "1",
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		handle: (a) => [o("flex-grow", a)]
	}), r("shrink", () => [{
		values: ["0"],
		valueThemeKeys: [],
		hasDefaultValue: !0
	}]), r("grow", () => [{
		values: ["0"],
		valueThemeKeys: [],
		hasDefaultValue: !0
	}]), t("basis-auto", [["flex-basis", "auto"]]), t("basis-full", [["flex-basis", "100%"]]), l("basis", [
		"--flex-basis",
		"--spacing",
		"--container"
	], (a) => [o("flex-basis", a)], { supportsFractions: !0 }), t("table-auto", [["table-layout", "auto"]]), t("table-fixed", [["table-layout", "fixed"]]), t("caption-top", [["caption-side", "top"]]), t("caption-bottom", [["caption-side", "bottom"]]), t("border-collapse", [["border-collapse", "collapse"]]), t("border-separate", [["border-collapse", "separate"]]);
	let p = () => H([$("--tw-border-spacing-x", "0", "<length>"), $("--tw-border-spacing-y", "0", "<length>")]);
	l("border-spacing", ["--border-spacing", "--spacing"], (a) => [
		p(),
		o("--tw-border-spacing-x", a),
		o("--tw-border-spacing-y", a),
		o("border-spacing", "var(--tw-border-spacing-x) var(--tw-border-spacing-y)")
	]), l("border-spacing-x", ["--border-spacing", "--spacing"], (a) => [
		p(),
		o("--tw-border-spacing-x", a),
		o("border-spacing", "var(--tw-border-spacing-x) var(--tw-border-spacing-y)")
	]), l("border-spacing-y", ["--border-spacing", "--spacing"], (a) => [
		p(),
		o("--tw-border-spacing-y", a),
		o("border-spacing", "var(--tw-border-spacing-x) var(--tw-border-spacing-y)")
	]), n("origin", {
		themeKeys: ["--transform-origin"],
		handle: (a) => [o("transform-origin", a)],
		staticValues: {
			center: [o("transform-origin", "center")],
			top: [o("transform-origin", "top")],
			"top-right": [o("transform-origin", "100% 0")],
			right: [o("transform-origin", "100%")],
			"bottom-right": [o("transform-origin", "100% 100%")],
			bottom: [o("transform-origin", "bottom")],
			"bottom-left": [o("transform-origin", "0 100%")],
			left: [o("transform-origin", "0")],
			"top-left": [o("transform-origin", "0 0")]
		}
	}), n("perspective-origin", {
		themeKeys: ["--perspective-origin"],
		handle: (a) => [o("perspective-origin", a)],
		staticValues: {
			center: [o("perspective-origin", "center")],
			top: [o("perspective-origin", "top")],
			"top-right": [o("perspective-origin", "100% 0")],
			right: [o("perspective-origin", "100%")],
			"bottom-right": [o("perspective-origin", "100% 100%")],
			bottom: [o("perspective-origin", "bottom")],
			"bottom-left": [o("perspective-origin", "0 100%")],
			left: [o("perspective-origin", "0")],
			"top-left": [o("perspective-origin", "0 0")]
		}
	}), n("perspective", {
		themeKeys: ["--perspective"],
		handle: (a) => [o("perspective", a)],
		staticValues: { none: [o("perspective", "none")] }
	});
	let u$3 = () => H([
		$("--tw-translate-x", "0"),
		$("--tw-translate-y", "0"),
		$("--tw-translate-z", "0")
	]);
	t("translate-none", [["translate", "none"]]), t("-translate-full", [
		u$3,
		["--tw-translate-x", "-100%"],
		["--tw-translate-y", "-100%"],
		["translate", "var(--tw-translate-x) var(--tw-translate-y)"]
	]), t("translate-full", [
		u$3,
		["--tw-translate-x", "100%"],
		["--tw-translate-y", "100%"],
		["translate", "var(--tw-translate-x) var(--tw-translate-y)"]
	]), l("translate", ["--translate", "--spacing"], (a) => [
		u$3(),
		o("--tw-translate-x", a),
		o("--tw-translate-y", a),
		o("translate", "var(--tw-translate-x) var(--tw-translate-y)")
	], {
		supportsNegative: !0,
		supportsFractions: !0
	});
	for (let a of ["x", "y"]) t(`-translate-${a}-full`, [
		u$3,
		[`--tw-translate-${a}`, "-100%"],
		["translate", "var(--tw-translate-x) var(--tw-translate-y)"]
	]), t(`translate-${a}-full`, [
		u$3,
		[`--tw-translate-${a}`, "100%"],
		["translate", "var(--tw-translate-x) var(--tw-translate-y)"]
	]), l(`translate-${a}`, ["--translate", "--spacing"], (g) => [
		u$3(),
		o(`--tw-translate-${a}`, g),
		o("translate", "var(--tw-translate-x) var(--tw-translate-y)")
	], {
		supportsNegative: !0,
		supportsFractions: !0
	});
	l("translate-z", ["--translate", "--spacing"], (a) => [
		u$3(),
		o("--tw-translate-z", a),
		o("translate", "var(--tw-translate-x) var(--tw-translate-y) var(--tw-translate-z)")
	], { supportsNegative: !0 }), t("translate-3d", [u$3, ["translate", "var(--tw-translate-x) var(--tw-translate-y) var(--tw-translate-z)"]]);
	let c = () => H([
		$("--tw-scale-x", "1"),
		$("--tw-scale-y", "1"),
		$("--tw-scale-z", "1")
	]);
	t("scale-none", [["scale", "none"]]);
	function d$1({ negative: a }) {
		return (g) => {
			if (!g.value || g.modifier) return;
			let v;
			return g.value.kind === "arbitrary" ? (v = g.value.value, v = a ? `calc(${v} * -1)` : v, [o("scale", v)]) : (v = e.resolve(g.value.value, ["--scale"]), !v && d(g.value.value) && (v = `${g.value.value}%`), v ? (v = a ? `calc(${v} * -1)` : v, [
				c(),
				o("--tw-scale-x", v),
				o("--tw-scale-y", v),
				o("--tw-scale-z", v),
				o("scale", "var(--tw-scale-x) var(--tw-scale-y)")
			]) : void 0);
		};
	}
	i.functional("-scale", d$1({ negative: !0 })), i.functional("scale", d$1({ negative: !1 })), r("scale", () => [{
		supportsNegative: !0,
		values: [
			"0",
			"50",
			"75",
			"90",
			"95",
			"100",
			"105",
			"110",
			"125",
			"150",
			"200"
		],
		valueThemeKeys: ["--scale"]
	}]);
	for (let a of [
		"x",
		"y",
		"z"
	]) n(`scale-${a}`, {
		supportsNegative: !0,
		themeKeys: ["--scale"],
		handleBareValue: ({ value: g }) => d(g) ? `${g}%` : null,
		handle: (g) => [
			c(),
			o(`--tw-scale-${a}`, g),
			o("scale", `var(--tw-scale-x) var(--tw-scale-y)${a === "z" ? " var(--tw-scale-z)" : ""}`)
		]
	}), r(`scale-${a}`, () => [{
		supportsNegative: !0,
		values: [
			"0",
			"50",
			"75",
			"90",
			"95",
			"100",
			"105",
			"110",
			"125",
			"150",
			"200"
		],
		valueThemeKeys: ["--scale"]
	}]);
	t("scale-3d", [c, ["scale", "var(--tw-scale-x) var(--tw-scale-y) var(--tw-scale-z)"]]), t("rotate-none", [["rotate", "none"]]);
	function m({ negative: a }) {
		return (g) => {
			if (!g.value || g.modifier) return;
			let v;
			if (g.value.kind === "arbitrary") {
				v = g.value.value;
				let S = g.value.dataType ?? ge$1(v, ["angle", "vector"]);
				if (S === "vector") return [o("rotate", `${v} var(--tw-rotate)`)];
				if (S !== "angle") return [o("rotate", a ? `calc(${v} * -1)` : v)];
			} else if (v = e.resolve(g.value.value, ["--rotate"]), !v && d(g.value.value) && (v = `${g.value.value}deg`), !v) return;
			return [o("rotate", a ? `calc(${v} * -1)` : v)];
		};
	}
	i.functional("-rotate", m({ negative: !0 })), i.functional("rotate", m({ negative: !1 })), r("rotate", () => [{
		supportsNegative: !0,
		values: [
			"0",
			"1",
			"2",
			"3",
			"6",
			"12",
			"45",
			"90",
			"180"
		],
		valueThemeKeys: ["--rotate"]
	}]);
	{
		let a = [
			"var(--tw-rotate-x, )",
			"var(--tw-rotate-y, )",
			"var(--tw-rotate-z, )",
			"var(--tw-skew-x, )",
			"var(--tw-skew-y, )"
		].join(" "), g = () => H([
			$("--tw-rotate-x"),
			$("--tw-rotate-y"),
			$("--tw-rotate-z"),
			$("--tw-skew-x"),
			$("--tw-skew-y")
		]);
		for (let v of [
			"x",
			"y",
			"z"
		]) n(`rotate-${v}`, {
			supportsNegative: !0,
			themeKeys: ["--rotate"],
			handleBareValue: ({ value: S }) => d(S) ? `${S}deg` : null,
			handle: (S) => [
				g(),
				o(`--tw-rotate-${v}`, `rotate${v.toUpperCase()}(${S})`),
				o("transform", a)
			]
		}), r(`rotate-${v}`, () => [{
			supportsNegative: !0,
			values: [
				"0",
				"1",
				"2",
				"3",
				"6",
				"12",
				"45",
				"90",
				"180"
			],
			valueThemeKeys: ["--rotate"]
		}]);
		n("skew", {
			supportsNegative: !0,
			themeKeys: ["--skew"],
			handleBareValue: ({ value: v }) => d(v) ? `${v}deg` : null,
			handle: (v) => [
				g(),
				o("--tw-skew-x", `skewX(${v})`),
				o("--tw-skew-y", `skewY(${v})`),
				o("transform", a)
			]
		}), n("skew-x", {
			supportsNegative: !0,
			themeKeys: ["--skew"],
			handleBareValue: ({ value: v }) => d(v) ? `${v}deg` : null,
			handle: (v) => [
				g(),
				o("--tw-skew-x", `skewX(${v})`),
				o("transform", a)
			]
		}), n("skew-y", {
			supportsNegative: !0,
			themeKeys: ["--skew"],
			handleBareValue: ({ value: v }) => d(v) ? `${v}deg` : null,
			handle: (v) => [
				g(),
				o("--tw-skew-y", `skewY(${v})`),
				o("transform", a)
			]
		}), r("skew", () => [{
			supportsNegative: !0,
			values: [
				"0",
				"1",
				"2",
				"3",
				"6",
				"12"
			],
			valueThemeKeys: ["--skew"]
		}]), r("skew-x", () => [{
			supportsNegative: !0,
			values: [
				"0",
				"1",
				"2",
				"3",
				"6",
				"12"
			],
			valueThemeKeys: ["--skew"]
		}]), r("skew-y", () => [{
			supportsNegative: !0,
			values: [
				"0",
				"1",
				"2",
				"3",
				"6",
				"12"
			],
			valueThemeKeys: ["--skew"]
		}]), i.functional("transform", (v) => {
			if (v.modifier) return;
			let S = null;
			if (v.value ? v.value.kind === "arbitrary" && (S = v.value.value) : S = a, S !== null) return [g(), o("transform", S)];
		}), r("transform", () => [{ hasDefaultValue: !0 }]), t("transform-cpu", [["transform", a]]), t("transform-gpu", [["transform", `translateZ(0) ${a}`]]), t("transform-none", [["transform", "none"]]);
	}
	n("zoom", {
		handleBareValue: ({ value: a }) => d(a) ? `${a}%` : null,
		handle: (a) => [o("zoom", a)]
	}), r("zoom", () => [{ values: [
		"50",
		"75",
		"90",
		"95",
		"100",
		"105",
		"110",
		"125",
		"150",
		"200"
	] }]), t("transform-flat", [["transform-style", "flat"]]), t("transform-3d", [["transform-style", "preserve-3d"]]), t("transform-content", [["transform-box", "content-box"]]), t("transform-border", [["transform-box", "border-box"]]), t("transform-fill", [["transform-box", "fill-box"]]), t("transform-stroke", [["transform-box", "stroke-box"]]), t("transform-view", [["transform-box", "view-box"]]), t("backface-visible", [["backface-visibility", "visible"]]), t("backface-hidden", [["backface-visibility", "hidden"]]);
	for (let a of [
		"auto",
		"default",
		"pointer",
		"wait",
		"text",
		"move",
		"help",
		"not-allowed",
		"none",
		"context-menu",
		"progress",
		"cell",
		"crosshair",
		"vertical-text",
		"alias",
		"copy",
		"no-drop",
		"grab",
		"grabbing",
		"all-scroll",
		"col-resize",
		"row-resize",
		"n-resize",
		"e-resize",
		"s-resize",
		"w-resize",
		"ne-resize",
		"nw-resize",
		"se-resize",
		"sw-resize",
		"ew-resize",
		"ns-resize",
		"nesw-resize",
		"nwse-resize",
		"zoom-in",
		"zoom-out"
	]) t(`cursor-${a}`, [["cursor", a]]);
	n("cursor", {
		themeKeys: ["--cursor"],
		handle: (a) => [o("cursor", a)]
	});
	for (let a of [
		"auto",
		"none",
		"manipulation"
	]) t(`touch-${a}`, [["touch-action", a]]);
	let f = () => H([
		$("--tw-pan-x"),
		$("--tw-pan-y"),
		$("--tw-pinch-zoom")
	]);
	for (let a of [
		"x",
		"left",
		"right"
	]) t(`touch-pan-${a}`, [
		f,
		["--tw-pan-x", `pan-${a}`],
		["touch-action", "var(--tw-pan-x, ) var(--tw-pan-y, ) var(--tw-pinch-zoom, )"]
	]);
	for (let a of [
		"y",
		"up",
		"down"
	]) t(`touch-pan-${a}`, [
		f,
		["--tw-pan-y", `pan-${a}`],
		["touch-action", "var(--tw-pan-x, ) var(--tw-pan-y, ) var(--tw-pinch-zoom, )"]
	]);
	t("touch-pinch-zoom", [
		f,
		["--tw-pinch-zoom", "pinch-zoom"],
		["touch-action", "var(--tw-pan-x, ) var(--tw-pan-y, ) var(--tw-pinch-zoom, )"]
	]);
	for (let a of [
		"none",
		"text",
		"all",
		"auto"
	]) t(`select-${a}`, [["-webkit-user-select", a], ["user-select", a]]);
	t("resize-none", [["resize", "none"]]), t("resize-x", [["resize", "horizontal"]]), t("resize-y", [["resize", "vertical"]]), t("resize", [["resize", "both"]]), t("snap-none", [["scroll-snap-type", "none"]]);
	let h = () => H([$("--tw-scroll-snap-strictness", "proximity", "*")]);
	for (let a of [
		"x",
		"y",
		"both"
	]) t(`snap-${a}`, [h, ["scroll-snap-type", `${a} var(--tw-scroll-snap-strictness)`]]);
	t("snap-mandatory", [h, ["--tw-scroll-snap-strictness", "mandatory"]]), t("snap-proximity", [h, ["--tw-scroll-snap-strictness", "proximity"]]), t("snap-align-none", [["scroll-snap-align", "none"]]), t("snap-start", [["scroll-snap-align", "start"]]), t("snap-end", [["scroll-snap-align", "end"]]), t("snap-center", [["scroll-snap-align", "center"]]), t("snap-normal", [["scroll-snap-stop", "normal"]]), t("snap-always", [["scroll-snap-stop", "always"]]);
	for (let [a, g] of [
		["scroll-m", "scroll-margin"],
		["scroll-mx", "scroll-margin-inline"],
		["scroll-my", "scroll-margin-block"],
		["scroll-ms", "scroll-margin-inline-start"],
		["scroll-me", "scroll-margin-inline-end"],
		["scroll-mbs", "scroll-margin-block-start"],
		["scroll-mbe", "scroll-margin-block-end"],
		["scroll-mt", "scroll-margin-top"],
		["scroll-mr", "scroll-margin-right"],
		["scroll-mb", "scroll-margin-bottom"],
		["scroll-ml", "scroll-margin-left"]
	]) l(a, ["--scroll-margin", "--spacing"], (v) => [o(g, v)], { supportsNegative: !0 });
	for (let [a, g] of [
		["scroll-p", "scroll-padding"],
		["scroll-px", "scroll-padding-inline"],
		["scroll-py", "scroll-padding-block"],
		["scroll-ps", "scroll-padding-inline-start"],
		["scroll-pe", "scroll-padding-inline-end"],
		["scroll-pbs", "scroll-padding-block-start"],
		["scroll-pbe", "scroll-padding-block-end"],
		["scroll-pt", "scroll-padding-top"],
		["scroll-pr", "scroll-padding-right"],
		["scroll-pb", "scroll-padding-bottom"],
		["scroll-pl", "scroll-padding-left"]
	]) l(a, ["--scroll-padding", "--spacing"], (v) => [o(g, v)]);
	t("list-inside", [["list-style-position", "inside"]]), t("list-outside", [["list-style-position", "outside"]]), n("list", {
		themeKeys: ["--list-style-type"],
		handle: (a) => [o("list-style-type", a)],
		staticValues: {
			none: [o("list-style-type", "none")],
			disc: [o("list-style-type", "disc")],
			decimal: [o("list-style-type", "decimal")]
		}
	}), n("list-image", {
		themeKeys: ["--list-style-image"],
		handle: (a) => [o("list-style-image", a)],
		staticValues: { none: [o("list-style-image", "none")] }
	}), t("appearance-none", [["appearance", "none"]]), t("appearance-auto", [["appearance", "auto"]]), t("scheme-normal", [["color-scheme", "normal"]]), t("scheme-dark", [["color-scheme", "dark"]]), t("scheme-light", [["color-scheme", "light"]]), t("scheme-light-dark", [["color-scheme", "light dark"]]), t("scheme-only-dark", [["color-scheme", "only dark"]]), t("scheme-only-light", [["color-scheme", "only light"]]), n("columns", {
		themeKeys: ["--columns", "--container"],
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		handle: (a) => [o("columns", a)],
		staticValues: { auto: [o("columns", "auto")] }
	}), r("columns", () => [{
		values: Array.from({ length: 12 }, (a, g) => `${g + 1}`),
		valueThemeKeys: ["--columns", "--container"]
	}]);
	for (let a of [
		"auto",
		"avoid",
		"all",
		"avoid-page",
		"page",
		"left",
		"right",
		"column"
	]) t(`break-before-${a}`, [["break-before", a]]);
	for (let a of [
		"auto",
		"avoid",
		"avoid-page",
		"avoid-column"
	]) t(`break-inside-${a}`, [["break-inside", a]]);
	for (let a of [
		"auto",
		"avoid",
		"all",
		"avoid-page",
		"page",
		"left",
		"right",
		"column"
	]) t(`break-after-${a}`, [["break-after", a]]);
	t("grid-flow-row", [["grid-auto-flow", "row"]]), t("grid-flow-col", [["grid-auto-flow", "column"]]), t("grid-flow-dense", [["grid-auto-flow", "dense"]]), t("grid-flow-row-dense", [["grid-auto-flow", "row dense"]]), t("grid-flow-col-dense", [["grid-auto-flow", "column dense"]]), n("auto-cols", {
		themeKeys: ["--grid-auto-columns"],
		handleBareValue: ({ value: a }) => !e.resolve(null, ["--spacing"]) || !ue$1(a) ? null : `--spacing(${a})`,
		handle: (a) => [o("grid-auto-columns", a)],
		staticValues: {
			auto: [o("grid-auto-columns", "auto")],
			min: [o("grid-auto-columns", "min-content")],
			max: [o("grid-auto-columns", "max-content")],
			fr: [o("grid-auto-columns", "minmax(0, 1fr)")]
		}
	}), n("auto-rows", {
		themeKeys: ["--grid-auto-rows"],
		handleBareValue: ({ value: a }) => !e.resolve(null, ["--spacing"]) || !ue$1(a) ? null : `--spacing(${a})`,
		handle: (a) => [o("grid-auto-rows", a)],
		staticValues: {
			auto: [o("grid-auto-rows", "auto")],
			min: [o("grid-auto-rows", "min-content")],
			max: [o("grid-auto-rows", "max-content")],
			fr: [o("grid-auto-rows", "minmax(0, 1fr)")]
		}
	}), n("grid-cols", {
		themeKeys: ["--grid-template-columns"],
		handleBareValue: ({ value: a }) => de(a) ? `repeat(${a}, minmax(0, 1fr))` : null,
		handle: (a) => [o("grid-template-columns", a)],
		staticValues: {
			none: [o("grid-template-columns", "none")],
			subgrid: [o("grid-template-columns", "subgrid")]
		}
	}), n("grid-rows", {
		themeKeys: ["--grid-template-rows"],
		handleBareValue: ({ value: a }) => de(a) ? `repeat(${a}, minmax(0, 1fr))` : null,
		handle: (a) => [o("grid-template-rows", a)],
		staticValues: {
			none: [o("grid-template-rows", "none")],
			subgrid: [o("grid-template-rows", "subgrid")]
		}
	}), r("grid-cols", () => [{
		values: Array.from({ length: 12 }, (a, g) => `${g + 1}`),
		valueThemeKeys: ["--grid-template-columns"]
	}]), r("grid-rows", () => [{
		values: Array.from({ length: 12 }, (a, g) => `${g + 1}`),
		valueThemeKeys: ["--grid-template-rows"]
	}]), t("flex-row", [["flex-direction", "row"]]), t("flex-row-reverse", [["flex-direction", "row-reverse"]]), t("flex-col", [["flex-direction", "column"]]), t("flex-col-reverse", [["flex-direction", "column-reverse"]]), t("flex-wrap", [["flex-wrap", "wrap"]]), t("flex-nowrap", [["flex-wrap", "nowrap"]]), t("flex-wrap-reverse", [["flex-wrap", "wrap-reverse"]]), t("place-content-center", [["place-content", "center"]]), t("place-content-start", [["place-content", "start"]]), t("place-content-end", [["place-content", "end"]]), t("place-content-center-safe", [["place-content", "safe center"]]), t("place-content-end-safe", [["place-content", "safe end"]]), t("place-content-between", [["place-content", "space-between"]]), t("place-content-around", [["place-content", "space-around"]]), t("place-content-evenly", [["place-content", "space-evenly"]]), t("place-content-baseline", [["place-content", "baseline"]]), t("place-content-stretch", [["place-content", "stretch"]]), t("place-items-center", [["place-items", "center"]]), t("place-items-start", [["place-items", "start"]]), t("place-items-end", [["place-items", "end"]]), t("place-items-center-safe", [["place-items", "safe center"]]), t("place-items-end-safe", [["place-items", "safe end"]]), t("place-items-baseline", [["place-items", "baseline"]]), t("place-items-stretch", [["place-items", "stretch"]]), t("content-normal", [["align-content", "normal"]]), t("content-center", [["align-content", "center"]]), t("content-start", [["align-content", "flex-start"]]), t("content-end", [["align-content", "flex-end"]]), t("content-center-safe", [["align-content", "safe center"]]), t("content-end-safe", [["align-content", "safe flex-end"]]), t("content-between", [["align-content", "space-between"]]), t("content-around", [["align-content", "space-around"]]), t("content-evenly", [["align-content", "space-evenly"]]), t("content-baseline", [["align-content", "baseline"]]), t("content-stretch", [["align-content", "stretch"]]), t("items-center", [["align-items", "center"]]), t("items-start", [["align-items", "flex-start"]]), t("items-end", [["align-items", "flex-end"]]), t("items-center-safe", [["align-items", "safe center"]]), t("items-end-safe", [["align-items", "safe flex-end"]]), t("items-baseline", [["align-items", "baseline"]]), t("items-baseline-last", [["align-items", "last baseline"]]), t("items-stretch", [["align-items", "stretch"]]), t("justify-normal", [["justify-content", "normal"]]), t("justify-center", [["justify-content", "center"]]), t("justify-start", [["justify-content", "flex-start"]]), t("justify-end", [["justify-content", "flex-end"]]), t("justify-center-safe", [["justify-content", "safe center"]]), t("justify-end-safe", [["justify-content", "safe flex-end"]]), t("justify-between", [["justify-content", "space-between"]]), t("justify-around", [["justify-content", "space-around"]]), t("justify-evenly", [["justify-content", "space-evenly"]]), t("justify-baseline", [["justify-content", "baseline"]]), t("justify-stretch", [["justify-content", "stretch"]]), t("justify-items-normal", [["justify-items", "normal"]]), t("justify-items-center", [["justify-items", "center"]]), t("justify-items-start", [["justify-items", "start"]]), t("justify-items-end", [["justify-items", "end"]]), t("justify-items-center-safe", [["justify-items", "safe center"]]), t("justify-items-end-safe", [["justify-items", "safe end"]]), t("justify-items-stretch", [["justify-items", "stretch"]]), l("gap", ["--gap", "--spacing"], (a) => [o("gap", a)]), l("gap-x", ["--gap", "--spacing"], (a) => [o("column-gap", a)]), l("gap-y", ["--gap", "--spacing"], (a) => [o("row-gap", a)]), l("space-x", ["--space", "--spacing"], (a) => {
		let g = (() => {
			if (a === "--spacing(0)" || a === "--spacing(-0)") return !0;
			let v = ae.get(a);
			return !!(v && v[0] === 0 && (v[1] === null || y(a)));
		})();
		return [H([$("--tw-space-x-reverse", "0")]), J(":where(& > :not(:last-child))", [
			o("--tw-sort", "row-gap"),
			o("--tw-space-x-reverse", "0"),
			o("margin-inline-start", g ? "0" : `calc(${a} * var(--tw-space-x-reverse))`),
			o("margin-inline-end", g ? "0" : `calc(${a} * calc(1 - var(--tw-space-x-reverse)))`)
		])];
	}, { supportsNegative: !0 }), l("space-y", ["--space", "--spacing"], (a) => {
		let g = (() => {
			if (a === "--spacing(0)" || a === "--spacing(-0)") return !0;
			let v = ae.get(a);
			return !!(v && v[0] === 0 && (v[1] === null || y(a)));
		})();
		return [H([$("--tw-space-y-reverse", "0")]), J(":where(& > :not(:last-child))", [
			o("--tw-sort", "column-gap"),
			o("--tw-space-y-reverse", "0"),
			o("margin-block-start", g ? "0" : `calc(${a} * var(--tw-space-y-reverse))`),
			o("margin-block-end", g ? "0" : `calc(${a} * calc(1 - var(--tw-space-y-reverse)))`)
		])];
	}, { supportsNegative: !0 }), t("space-x-reverse", [() => H([$("--tw-space-x-reverse", "0")]), () => J(":where(& > :not(:last-child))", [o("--tw-sort", "row-gap"), o("--tw-space-x-reverse", "1")])]), t("space-y-reverse", [() => H([$("--tw-space-y-reverse", "0")]), () => J(":where(& > :not(:last-child))", [o("--tw-sort", "column-gap"), o("--tw-space-y-reverse", "1")])]), t("accent-auto", [["accent-color", "auto"]]), s("accent", {
		themeKeys: ["--accent-color", "--color"],
		handle: (a) => [o("accent-color", a)]
	}), s("caret", {
		themeKeys: ["--caret-color", "--color"],
		handle: (a) => [o("caret-color", a)]
	}), s("divide", {
		themeKeys: [
			"--divide-color",
			"--border-color",
			"--color"
		],
		handle: (a) => [J(":where(& > :not(:last-child))", [o("--tw-sort", "divide-color"), o("border-color", a)])]
	}), t("place-self-auto", [["place-self", "auto"]]), t("place-self-start", [["place-self", "start"]]), t("place-self-end", [["place-self", "end"]]), t("place-self-center", [["place-self", "center"]]), t("place-self-end-safe", [["place-self", "safe end"]]), t("place-self-center-safe", [["place-self", "safe center"]]), t("place-self-stretch", [["place-self", "stretch"]]), t("self-auto", [["align-self", "auto"]]), t("self-start", [["align-self", "flex-start"]]), t("self-end", [["align-self", "flex-end"]]), t("self-center", [["align-self", "center"]]), t("self-end-safe", [["align-self", "safe flex-end"]]), t("self-center-safe", [["align-self", "safe center"]]), t("self-stretch", [["align-self", "stretch"]]), t("self-baseline", [["align-self", "baseline"]]), t("self-baseline-last", [["align-self", "last baseline"]]), t("justify-self-auto", [["justify-self", "auto"]]), t("justify-self-start", [["justify-self", "flex-start"]]), t("justify-self-end", [["justify-self", "flex-end"]]), t("justify-self-center", [["justify-self", "center"]]), t("justify-self-end-safe", [["justify-self", "safe flex-end"]]), t("justify-self-center-safe", [["justify-self", "safe center"]]), t("justify-self-stretch", [["justify-self", "stretch"]]);
	for (let a of [
		"auto",
		"hidden",
		"clip",
		"visible",
		"scroll"
	]) t(`overflow-${a}`, [["overflow", a]]), t(`overflow-x-${a}`, [["overflow-x", a]]), t(`overflow-y-${a}`, [["overflow-y", a]]);
	for (let a of [
		"auto",
		"contain",
		"none"
	]) t(`overscroll-${a}`, [["overscroll-behavior", a]]), t(`overscroll-x-${a}`, [["overscroll-behavior-x", a]]), t(`overscroll-y-${a}`, [["overscroll-behavior-y", a]]);
	t("scroll-auto", [["scroll-behavior", "auto"]]), t("scroll-smooth", [["scroll-behavior", "smooth"]]), t("scrollbar-auto", [["scrollbar-width", "auto"]]), t("scrollbar-thin", [["scrollbar-width", "thin"]]), t("scrollbar-none", [["scrollbar-width", "none"]]);
	{
		let a = () => H([$("--tw-scrollbar-thumb", "#0000", "<color>"), $("--tw-scrollbar-track", "#0000", "<color>")]);
		s("scrollbar-thumb", {
			themeKeys: ["--color"],
			handle: (g) => [
				a(),
				o("--tw-scrollbar-thumb", g),
				o("scrollbar-color", "var(--tw-scrollbar-thumb) var(--tw-scrollbar-track)")
			]
		}), s("scrollbar-track", {
			themeKeys: ["--color"],
			handle: (g) => [
				a(),
				o("--tw-scrollbar-track", g),
				o("scrollbar-color", "var(--tw-scrollbar-thumb) var(--tw-scrollbar-track)")
			]
		});
	}
	t("scrollbar-gutter-auto", [["scrollbar-gutter", "auto"]]), t("scrollbar-gutter-stable", [["scrollbar-gutter", "stable"]]), t("scrollbar-gutter-both", [["scrollbar-gutter", "stable both-edges"]]), t("truncate", [
		["overflow", "hidden"],
		["text-overflow", "ellipsis"],
		["white-space", "nowrap"]
	]), t("text-ellipsis", [["text-overflow", "ellipsis"]]), t("text-clip", [["text-overflow", "clip"]]), t("hyphens-none", [["-webkit-hyphens", "none"], ["hyphens", "none"]]), t("hyphens-manual", [["-webkit-hyphens", "manual"], ["hyphens", "manual"]]), t("hyphens-auto", [["-webkit-hyphens", "auto"], ["hyphens", "auto"]]), t("whitespace-normal", [["white-space", "normal"]]), t("whitespace-nowrap", [["white-space", "nowrap"]]), t("whitespace-pre", [["white-space", "pre"]]), t("whitespace-pre-line", [["white-space", "pre-line"]]), t("whitespace-pre-wrap", [["white-space", "pre-wrap"]]), t("whitespace-break-spaces", [["white-space", "break-spaces"]]), n("tab", {
		handleBareValue: ({ value: a }) => d(a) ? a : null,
		handle: (a) => [o("tab-size", a)]
	}), r("tab", () => [{ values: [
		"2",
		"4",
		"8"
	] }]), t("text-wrap", [["text-wrap", "wrap"]]), t("text-nowrap", [["text-wrap", "nowrap"]]), t("text-balance", [["text-wrap", "balance"]]), t("text-pretty", [["text-wrap", "pretty"]]), t("break-normal", [["overflow-wrap", "normal"], ["word-break", "normal"]]), t("break-all", [["word-break", "break-all"]]), t("break-keep", [["word-break", "keep-all"]]), t("wrap-anywhere", [["overflow-wrap", "anywhere"]]), t("wrap-break-word", [["overflow-wrap", "break-word"]]), t("wrap-normal", [["overflow-wrap", "normal"]]);
	for (let [a, g] of [
		["rounded", ["border-radius"]],
		["rounded-s", ["border-start-start-radius", "border-end-start-radius"]],
		["rounded-e", ["border-start-end-radius", "border-end-end-radius"]],
		["rounded-t", ["border-top-left-radius", "border-top-right-radius"]],
		["rounded-r", ["border-top-right-radius", "border-bottom-right-radius"]],
		["rounded-b", ["border-bottom-right-radius", "border-bottom-left-radius"]],
		["rounded-l", ["border-top-left-radius", "border-bottom-left-radius"]],
		["rounded-ss", ["border-start-start-radius"]],
		["rounded-se", ["border-start-end-radius"]],
		["rounded-ee", ["border-end-end-radius"]],
		["rounded-es", ["border-end-start-radius"]],
		["rounded-tl", ["border-top-left-radius"]],
		["rounded-tr", ["border-top-right-radius"]],
		["rounded-br", ["border-bottom-right-radius"]],
		["rounded-bl", ["border-bottom-left-radius"]]
	]) n(a, {
		themeKeys: ["--radius"],
		handle: (v) => g.map((S) => o(S, v)),
		staticValues: {
			none: g.map((v) => o(v, "0")),
			full: g.map((v) => o(v, "calc(infinity * 1px)"))
		}
	});
	t("border-solid", [["--tw-border-style", "solid"], ["border-style", "solid"]]), t("border-dashed", [["--tw-border-style", "dashed"], ["border-style", "dashed"]]), t("border-dotted", [["--tw-border-style", "dotted"], ["border-style", "dotted"]]), t("border-double", [["--tw-border-style", "double"], ["border-style", "double"]]), t("border-hidden", [["--tw-border-style", "hidden"], ["border-style", "hidden"]]), t("border-none", [["--tw-border-style", "none"], ["border-style", "none"]]);
	{
		let g = function(v, S) {
			i.functional(v, (x) => {
				if (!x.value) {
					if (x.modifier) return;
					let T = e.get(["--default-border-width"]) ?? "1px", M = S.width(T);
					return M ? [a(), ...M] : void 0;
				}
				if (x.value.kind === "arbitrary") {
					let T = x.value.value;
					switch (x.value.dataType ?? ge$1(T, [
						"color",
						"line-width",
						"length"
					])) {
						case "line-width":
						case "length": {
							if (x.modifier) return;
							let N = S.width(T);
							return N ? [a(), ...N] : void 0;
						}
						default: return T = ne(T, x.modifier, e), T === null ? void 0 : S.color(T);
					}
				}
				{
					let T = oe(x, e, ["--border-color", "--color"]);
					if (T) return S.color(T);
				}
				{
					if (x.modifier) return;
					let T = e.resolve(x.value.value, ["--border-width"]);
					if (T) {
						let M = S.width(T);
						return M ? [a(), ...M] : void 0;
					}
					if (d(x.value.value)) {
						let M = S.width(`${x.value.value}px`);
						return M ? [a(), ...M] : void 0;
					}
				}
			}), r(v, () => [{
				values: [
					"current",
					"inherit",
					"transparent"
				],
				valueThemeKeys: ["--border-color", "--color"],
				modifierThemeKeys: ["--opacity"],
				modifiers: Array.from({ length: 21 }, (x, T) => `${T * 5}`),
				hasDefaultValue: !0
			}, {
				values: [
					"0",
					"2",
					"4",
					"8"
				],
				valueThemeKeys: ["--border-width"]
			}]);
		};
		let a = () => H([$("--tw-border-style", "solid")]);
		g("border", {
			width: (v) => [o("border-style", "var(--tw-border-style)"), o("border-width", v)],
			color: (v) => [o("border-color", v)]
		}), g("border-x", {
			width: (v) => [o("border-inline-style", "var(--tw-border-style)"), o("border-inline-width", v)],
			color: (v) => [o("border-inline-color", v)]
		}), g("border-y", {
			width: (v) => [o("border-block-style", "var(--tw-border-style)"), o("border-block-width", v)],
			color: (v) => [o("border-block-color", v)]
		}), g("border-s", {
			width: (v) => [o("border-inline-start-style", "var(--tw-border-style)"), o("border-inline-start-width", v)],
			color: (v) => [o("border-inline-start-color", v)]
		}), g("border-e", {
			width: (v) => [o("border-inline-end-style", "var(--tw-border-style)"), o("border-inline-end-width", v)],
			color: (v) => [o("border-inline-end-color", v)]
		}), g("border-bs", {
			width: (v) => [o("border-block-start-style", "var(--tw-border-style)"), o("border-block-start-width", v)],
			color: (v) => [o("border-block-start-color", v)]
		}), g("border-be", {
			width: (v) => [o("border-block-end-style", "var(--tw-border-style)"), o("border-block-end-width", v)],
			color: (v) => [o("border-block-end-color", v)]
		}), g("border-t", {
			width: (v) => [o("border-top-style", "var(--tw-border-style)"), o("border-top-width", v)],
			color: (v) => [o("border-top-color", v)]
		}), g("border-r", {
			width: (v) => [o("border-right-style", "var(--tw-border-style)"), o("border-right-width", v)],
			color: (v) => [o("border-right-color", v)]
		}), g("border-b", {
			width: (v) => [o("border-bottom-style", "var(--tw-border-style)"), o("border-bottom-width", v)],
			color: (v) => [o("border-bottom-color", v)]
		}), g("border-l", {
			width: (v) => [o("border-left-style", "var(--tw-border-style)"), o("border-left-width", v)],
			color: (v) => [o("border-left-color", v)]
		}), n("divide-x", {
			defaultValue: e.get(["--default-border-width"]) ?? "1px",
			themeKeys: ["--divide-width", "--border-width"],
			handleBareValue: ({ value: v }) => d(v) ? `${v}px` : null,
			handle: (v) => [H([$("--tw-divide-x-reverse", "0")]), J(":where(& > :not(:last-child))", [
				o("--tw-sort", "divide-x-width"),
				a(),
				o("--tw-divide-x-reverse", "0"),
				o("border-inline-style", "var(--tw-border-style)"),
				o("border-inline-start-width", `calc(${v} * var(--tw-divide-x-reverse))`),
				o("border-inline-end-width", `calc(${v} * calc(1 - var(--tw-divide-x-reverse)))`)
			])]
		}), n("divide-y", {
			defaultValue: e.get(["--default-border-width"]) ?? "1px",
			themeKeys: ["--divide-width", "--border-width"],
			handleBareValue: ({ value: v }) => d(v) ? `${v}px` : null,
			handle: (v) => [H([$("--tw-divide-y-reverse", "0")]), J(":where(& > :not(:last-child))", [
				o("--tw-sort", "divide-y-width"),
				a(),
				o("--tw-divide-y-reverse", "0"),
				o("border-bottom-style", "var(--tw-border-style)"),
				o("border-top-style", "var(--tw-border-style)"),
				o("border-top-width", `calc(${v} * var(--tw-divide-y-reverse))`),
				o("border-bottom-width", `calc(${v} * calc(1 - var(--tw-divide-y-reverse)))`)
			])]
		}), r("divide-x", () => [{
			values: [
				"0",
				"2",
				"4",
				"8"
			],
			valueThemeKeys: ["--divide-width", "--border-width"],
			hasDefaultValue: !0
		}]), r("divide-y", () => [{
			values: [
				"0",
				"2",
				"4",
				"8"
			],
			valueThemeKeys: ["--divide-width", "--border-width"],
			hasDefaultValue: !0
		}]), t("divide-x-reverse", [() => H([$("--tw-divide-x-reverse", "0")]), () => J(":where(& > :not(:last-child))", [o("--tw-divide-x-reverse", "1")])]), t("divide-y-reverse", [() => H([$("--tw-divide-y-reverse", "0")]), () => J(":where(& > :not(:last-child))", [o("--tw-divide-y-reverse", "1")])]);
		for (let v of [
			"solid",
			"dashed",
			"dotted",
			"double",
			"none"
		]) t(`divide-${v}`, [() => J(":where(& > :not(:last-child))", [
			o("--tw-sort", "divide-style"),
			o("--tw-border-style", v),
			o("border-style", v)
		])]);
	}
	t("bg-auto", [["background-size", "auto"]]), t("bg-cover", [["background-size", "cover"]]), t("bg-contain", [["background-size", "contain"]]), n("bg-size", { handle(a) {
		if (a) return [o("background-size", a)];
	} }), t("bg-fixed", [["background-attachment", "fixed"]]), t("bg-local", [["background-attachment", "local"]]), t("bg-scroll", [["background-attachment", "scroll"]]), t("bg-top", [["background-position", "top"]]), t("bg-top-left", [["background-position", "left top"]]), t("bg-top-right", [["background-position", "right top"]]), t("bg-bottom", [["background-position", "bottom"]]), t("bg-bottom-left", [["background-position", "left bottom"]]), t("bg-bottom-right", [["background-position", "right bottom"]]), t("bg-left", [["background-position", "left"]]), t("bg-right", [["background-position", "right"]]), t("bg-center", [["background-position", "center"]]), n("bg-position", { handle(a) {
		if (a) return [o("background-position", a)];
	} }), t("bg-repeat", [["background-repeat", "repeat"]]), t("bg-no-repeat", [["background-repeat", "no-repeat"]]), t("bg-repeat-x", [["background-repeat", "repeat-x"]]), t("bg-repeat-y", [["background-repeat", "repeat-y"]]), t("bg-repeat-round", [["background-repeat", "round"]]), t("bg-repeat-space", [["background-repeat", "space"]]), t("bg-none", [["background-image", "none"]]);
	{
		let v = function(T) {
			let M = "in oklab";
			if (T?.kind === "named") switch (T.value) {
				case "longer":
				case "shorter":
				case "increasing":
				case "decreasing":
					M = `in oklch ${T.value} hue`;
					break;
				default: M = `in ${T.value}`;
			}
			else T?.kind === "arbitrary" && (M = T.value);
			return M;
		}, S = function({ negative: T }) {
			return (M) => {
				if (!M.value) return;
				if (M.value.kind === "arbitrary") {
					if (M.modifier) return;
					let G = M.value.value;
					return (M.value.dataType ?? ge$1(G, ["angle"])) === "angle" ? (G = T ? `calc(${G} * -1)` : `${G}`, [o("--tw-gradient-position", G), o("background-image", `linear-gradient(var(--tw-gradient-stops,${G}))`)]) : T ? void 0 : [o("--tw-gradient-position", G), o("background-image", `linear-gradient(var(--tw-gradient-stops,${G}))`)];
				}
				let N = M.value.value;
				if (!T && g.has(N)) N = g.get(N);
				else if (d(N)) N = T ? `calc(${N}deg * -1)` : `${N}deg`;
				else return;
				let _ = v(M.modifier);
				return [
					o("--tw-gradient-position", `${N}`),
					Q("@supports (background-image: linear-gradient(in lab, red, red))", [o("--tw-gradient-position", `${N} ${_}`)]),
					o("background-image", "linear-gradient(var(--tw-gradient-stops))")
				];
			};
		}, x = function({ negative: T }) {
			return (M) => {
				if (M.value?.kind === "arbitrary") {
					if (M.modifier) return;
					let G = M.value.value;
					return [o("--tw-gradient-position", G), o("background-image", `conic-gradient(var(--tw-gradient-stops,${G}))`)];
				}
				let N = v(M.modifier);
				if (!M.value) return [o("--tw-gradient-position", N), o("background-image", "conic-gradient(var(--tw-gradient-stops))")];
				let _ = M.value.value;
				if (d(_)) return _ = T ? `calc(${_}deg * -1)` : `${_}deg`, [o("--tw-gradient-position", `from ${_} ${N}`), o("background-image", "conic-gradient(var(--tw-gradient-stops))")];
			};
		};
		let a = [
			"oklab",
			"oklch",
			"srgb",
			"hsl",
			"longer",
			"shorter",
			"increasing",
			"decreasing"
		], g = new Map([
			["to-t", "to top"],
			["to-tr", "to top right"],
			["to-r", "to right"],
			["to-br", "to bottom right"],
			["to-b", "to bottom"],
			["to-bl", "to bottom left"],
			["to-l", "to left"],
			["to-tl", "to top left"]
		]);
		i.functional("-bg-linear", S({ negative: !0 })), i.functional("bg-linear", S({ negative: !1 })), r("bg-linear", () => [{
			values: [...g.keys()],
			modifiers: a
		}, {
			values: [
				"0",
				"30",
				"60",
				"90",
				"120",
				"150",
				"180",
				"210",
				"240",
				"270",
				"300",
				"330"
			],
			supportsNegative: !0,
			modifiers: a
		}]), i.functional("-bg-conic", x({ negative: !0 })), i.functional("bg-conic", x({ negative: !1 })), r("bg-conic", () => [{
			hasDefaultValue: !0,
			modifiers: a
		}, {
			values: [
				"0",
				"30",
				"60",
				"90",
				"120",
				"150",
				"180",
				"210",
				"240",
				"270",
				"300",
				"330"
			],
			supportsNegative: !0,
			modifiers: a
		}]), i.functional("bg-radial", (T) => {
			if (!T.value) return [o("--tw-gradient-position", v(T.modifier)), o("background-image", "radial-gradient(var(--tw-gradient-stops))")];
			if (T.value.kind === "arbitrary") {
				if (T.modifier) return;
				let M = T.value.value;
				return [o("--tw-gradient-position", M), o("background-image", `radial-gradient(var(--tw-gradient-stops,${M}))`)];
			}
		}), r("bg-radial", () => [{
			hasDefaultValue: !0,
			modifiers: a
		}]);
	}
	i.functional("bg", (a) => {
		if (a.value) {
			if (a.value.kind === "arbitrary") {
				let g = a.value.value;
				switch (a.value.dataType ?? ge$1(g, [
					"image",
					"color",
					"percentage",
					"position",
					"bg-size",
					"length",
					"url"
				])) {
					case "percentage":
					case "position": return a.modifier ? void 0 : [o("background-position", g)];
					case "bg-size":
					case "length":
					case "size": return a.modifier ? void 0 : [o("background-size", g)];
					case "image":
					case "url": return a.modifier ? void 0 : [o("background-image", g)];
					default: return g = ne(g, a.modifier, e), g === null ? void 0 : [o("background-color", g)];
				}
			}
			{
				let g = oe(a, e, ["--background-color", "--color"]);
				if (g) return [o("background-color", g)];
			}
			{
				if (a.modifier) return;
				let g = e.resolve(a.value.value, ["--background-image"]);
				if (g) return [o("background-image", g)];
			}
		}
	}), r("bg", () => [{
		values: [
			"current",
			"inherit",
			"transparent"
		],
		valueThemeKeys: ["--background-color", "--color"],
		modifierThemeKeys: ["--opacity"],
		modifiers: Array.from({ length: 21 }, (a, g) => `${g * 5}`)
	}, {
		values: [],
		valueThemeKeys: ["--background-image"]
	}]);
	let w = () => H([
		$("--tw-gradient-position"),
		$("--tw-gradient-from", "#0000", "<color>"),
		$("--tw-gradient-via", "#0000", "<color>"),
		$("--tw-gradient-to", "#0000", "<color>"),
		$("--tw-gradient-stops"),
		$("--tw-gradient-via-stops"),
		$("--tw-gradient-from-position", "0%", "<length-percentage>"),
		$("--tw-gradient-via-position", "50%", "<length-percentage>"),
		$("--tw-gradient-to-position", "100%", "<length-percentage>")
	]);
	function b(a, g) {
		i.functional(a, (v) => {
			if (v.value) {
				if (v.value.kind === "arbitrary") {
					let S = v.value.value;
					switch (v.value.dataType ?? ge$1(S, [
						"color",
						"length",
						"percentage"
					])) {
						case "length":
						case "percentage": return v.modifier ? void 0 : g.position(S);
						default: return S = ne(S, v.modifier, e), S === null ? void 0 : g.color(S);
					}
				}
				{
					let S = oe(v, e, ["--background-color", "--color"]);
					if (S) return g.color(S);
				}
				{
					if (v.modifier) return;
					let S = e.resolve(v.value.value, ["--gradient-color-stop-positions"]);
					if (S) return g.position(S);
					if (v.value.value[v.value.value.length - 1] === "%" && d(v.value.value.slice(0, -1))) return g.position(v.value.value);
				}
			}
		}), r(a, () => [{
			values: [
				"current",
				"inherit",
				"transparent"
			],
			valueThemeKeys: ["--background-color", "--color"],
			modifierThemeKeys: ["--opacity"],
			modifiers: Array.from({ length: 21 }, (v, S) => `${S * 5}`)
		}, {
			values: Array.from({ length: 21 }, (v, S) => `${S * 5}%`),
			valueThemeKeys: ["--gradient-color-stop-positions"]
		}]);
	}
	b("from", {
		color: (a) => [
			w(),
			o("--tw-sort", "--tw-gradient-from"),
			o("--tw-gradient-from", a),
			o("--tw-gradient-stops", "var(--tw-gradient-via-stops, var(--tw-gradient-position), var(--tw-gradient-from) var(--tw-gradient-from-position), var(--tw-gradient-to) var(--tw-gradient-to-position))")
		],
		position: (a) => [w(), o("--tw-gradient-from-position", a)]
	}), t("via-none", [["--tw-gradient-via-stops", "initial"]]), b("via", {
		color: (a) => [
			w(),
			o("--tw-sort", "--tw-gradient-via"),
			o("--tw-gradient-via", a),
			o("--tw-gradient-via-stops", "var(--tw-gradient-position), var(--tw-gradient-from) var(--tw-gradient-from-position), var(--tw-gradient-via) var(--tw-gradient-via-position), var(--tw-gradient-to) var(--tw-gradient-to-position)"),
			o("--tw-gradient-stops", "var(--tw-gradient-via-stops)")
		],
		position: (a) => [w(), o("--tw-gradient-via-position", a)]
	}), b("to", {
		color: (a) => [
			w(),
			o("--tw-sort", "--tw-gradient-to"),
			o("--tw-gradient-to", a),
			o("--tw-gradient-stops", "var(--tw-gradient-via-stops, var(--tw-gradient-position), var(--tw-gradient-from) var(--tw-gradient-from-position), var(--tw-gradient-to) var(--tw-gradient-to-position))")
		],
		position: (a) => [w(), o("--tw-gradient-to-position", a)]
	}), t("mask-none", [["mask-image", "none"]]), i.functional("mask", (a) => {
		if (!a.value || a.modifier || a.value.kind !== "arbitrary") return;
		let g = a.value.value;
		switch (a.value.dataType ?? ge$1(g, [
			"image",
			"percentage",
			"position",
			"bg-size",
			"length",
			"url"
		])) {
			case "percentage":
			case "position": return a.modifier ? void 0 : [o("mask-position", g)];
			case "bg-size":
			case "length":
			case "size": return [o("mask-size", g)];
			default: return [o("mask-image", g)];
		}
	}), t("mask-add", [["mask-composite", "add"]]), t("mask-subtract", [["mask-composite", "subtract"]]), t("mask-intersect", [["mask-composite", "intersect"]]), t("mask-exclude", [["mask-composite", "exclude"]]), t("mask-alpha", [["mask-mode", "alpha"]]), t("mask-luminance", [["mask-mode", "luminance"]]), t("mask-match", [["mask-mode", "match-source"]]), t("mask-type-alpha", [["mask-type", "alpha"]]), t("mask-type-luminance", [["mask-type", "luminance"]]), t("mask-auto", [["mask-size", "auto"]]), t("mask-cover", [["mask-size", "cover"]]), t("mask-contain", [["mask-size", "contain"]]), n("mask-size", { handle(a) {
		if (a) return [o("mask-size", a)];
	} }), t("mask-top", [["mask-position", "top"]]), t("mask-top-left", [["mask-position", "left top"]]), t("mask-top-right", [["mask-position", "right top"]]), t("mask-bottom", [["mask-position", "bottom"]]), t("mask-bottom-left", [["mask-position", "left bottom"]]), t("mask-bottom-right", [["mask-position", "right bottom"]]), t("mask-left", [["mask-position", "left"]]), t("mask-right", [["mask-position", "right"]]), t("mask-center", [["mask-position", "center"]]), n("mask-position", { handle(a) {
		if (a) return [o("mask-position", a)];
	} }), t("mask-repeat", [["mask-repeat", "repeat"]]), t("mask-no-repeat", [["mask-repeat", "no-repeat"]]), t("mask-repeat-x", [["mask-repeat", "repeat-x"]]), t("mask-repeat-y", [["mask-repeat", "repeat-y"]]), t("mask-repeat-round", [["mask-repeat", "round"]]), t("mask-repeat-space", [["mask-repeat", "space"]]), t("mask-clip-border", [["mask-clip", "border-box"]]), t("mask-clip-padding", [["mask-clip", "padding-box"]]), t("mask-clip-content", [["mask-clip", "content-box"]]), t("mask-clip-fill", [["mask-clip", "fill-box"]]), t("mask-clip-stroke", [["mask-clip", "stroke-box"]]), t("mask-clip-view", [["mask-clip", "view-box"]]), t("mask-no-clip", [["mask-clip", "no-clip"]]), t("mask-origin-border", [["mask-origin", "border-box"]]), t("mask-origin-padding", [["mask-origin", "padding-box"]]), t("mask-origin-content", [["mask-origin", "content-box"]]), t("mask-origin-fill", [["mask-origin", "fill-box"]]), t("mask-origin-stroke", [["mask-origin", "stroke-box"]]), t("mask-origin-view", [["mask-origin", "view-box"]]);
	let k = () => H([
		$("--tw-mask-linear", "linear-gradient(#fff, #fff)"),
		$("--tw-mask-radial", "linear-gradient(#fff, #fff)"),
		$("--tw-mask-conic", "linear-gradient(#fff, #fff)")
	]);
	function A(a, g) {
		i.functional(a, (v) => {
			if (v.value) {
				if (v.value.kind === "arbitrary") {
					let S = v.value.value;
					switch (v.value.dataType ?? ge$1(S, [
						"length",
						"percentage",
						"color"
					])) {
						case "color": return S = ne(S, v.modifier, e), S === null ? void 0 : g.color(S);
						case "percentage": return v.modifier || !d(S.slice(0, -1)) ? void 0 : g.position(S);
						default: return v.modifier ? void 0 : g.position(S);
					}
				}
				{
					let S = oe(v, e, ["--background-color", "--color"]);
					if (S) return g.color(S);
				}
				{
					if (v.modifier) return;
					let S = ge$1(v.value.value, ["number", "percentage"]);
					if (!S) return;
					switch (S) {
						case "number": return !e.resolve(null, ["--spacing"]) || !ue$1(v.value.value) ? void 0 : g.position(`--spacing(${v.value.value})`);
						case "percentage": return d(v.value.value.slice(0, -1)) ? g.position(v.value.value) : void 0;
						default: return;
					}
				}
			}
		}), r(a, () => [{
			values: [
				"current",
				"inherit",
				"transparent"
			],
			valueThemeKeys: ["--background-color", "--color"],
			modifierThemeKeys: ["--opacity"],
			modifiers: Array.from({ length: 21 }, (v, S) => `${S * 5}`)
		}, {
			values: Array.from({ length: 21 }, (v, S) => `${S * 5}%`),
			valueThemeKeys: ["--gradient-color-stop-positions"]
		}]), r(a, () => [
			{ values: Array.from({ length: 21 }, (v, S) => `${S * 5}%`) },
			{ values: e.get(["--spacing"]) ? $t : [] },
			{
				values: [
					"current",
					"inherit",
					"transparent"
				],
				valueThemeKeys: ["--background-color", "--color"],
				modifierThemeKeys: ["--opacity"],
				modifiers: Array.from({ length: 21 }, (v, S) => `${S * 5}`)
			}
		]);
	}
	let C = () => H([
		$("--tw-mask-left", "linear-gradient(#fff, #fff)"),
		$("--tw-mask-right", "linear-gradient(#fff, #fff)"),
		$("--tw-mask-bottom", "linear-gradient(#fff, #fff)"),
		$("--tw-mask-top", "linear-gradient(#fff, #fff)")
	]);
	function y$1(a, g, v) {
		A(a, {
			color(S) {
				let x = [
					k(),
					C(),
					o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
					o("mask-composite", "intersect"),
					o("--tw-mask-linear", "var(--tw-mask-left), var(--tw-mask-right), var(--tw-mask-bottom), var(--tw-mask-top)")
				];
				for (let T of [
					"top",
					"right",
					"bottom",
					"left"
				]) v[T] && (x.push(o(`--tw-mask-${T}`, `linear-gradient(to ${T}, var(--tw-mask-${T}-from-color) var(--tw-mask-${T}-from-position), var(--tw-mask-${T}-to-color) var(--tw-mask-${T}-to-position))`)), x.push(H([
					$(`--tw-mask-${T}-from-position`, "0%"),
					$(`--tw-mask-${T}-to-position`, "100%"),
					$(`--tw-mask-${T}-from-color`, "black"),
					$(`--tw-mask-${T}-to-color`, "transparent")
				])), x.push(o(`--tw-mask-${T}-${g}-color`, S)));
				return x;
			},
			position(S) {
				let x = [
					k(),
					C(),
					o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
					o("mask-composite", "intersect"),
					o("--tw-mask-linear", "var(--tw-mask-left), var(--tw-mask-right), var(--tw-mask-bottom), var(--tw-mask-top)")
				];
				for (let T of [
					"top",
					"right",
					"bottom",
					"left"
				]) v[T] && (x.push(o(`--tw-mask-${T}`, `linear-gradient(to ${T}, var(--tw-mask-${T}-from-color) var(--tw-mask-${T}-from-position), var(--tw-mask-${T}-to-color) var(--tw-mask-${T}-to-position))`)), x.push(H([
					$(`--tw-mask-${T}-from-position`, "0%"),
					$(`--tw-mask-${T}-to-position`, "100%"),
					$(`--tw-mask-${T}-from-color`, "black"),
					$(`--tw-mask-${T}-to-color`, "transparent")
				])), x.push(o(`--tw-mask-${T}-${g}-position`, S)));
				return x;
			}
		});
	}
	y$1("mask-x-from", "from", {
		top: !1,
		right: !0,
		bottom: !1,
		left: !0
	}), y$1("mask-x-to", "to", {
		top: !1,
		right: !0,
		bottom: !1,
		left: !0
	}), y$1("mask-y-from", "from", {
		top: !0,
		right: !1,
		bottom: !0,
		left: !1
	}), y$1("mask-y-to", "to", {
		top: !0,
		right: !1,
		bottom: !0,
		left: !1
	}), y$1("mask-t-from", "from", {
		top: !0,
		right: !1,
		bottom: !1,
		left: !1
	}), y$1("mask-t-to", "to", {
		top: !0,
		right: !1,
		bottom: !1,
		left: !1
	}), y$1("mask-r-from", "from", {
		top: !1,
		right: !0,
		bottom: !1,
		left: !1
	}), y$1("mask-r-to", "to", {
		top: !1,
		right: !0,
		bottom: !1,
		left: !1
	}), y$1("mask-b-from", "from", {
		top: !1,
		right: !1,
		bottom: !0,
		left: !1
	}), y$1("mask-b-to", "to", {
		top: !1,
		right: !1,
		bottom: !0,
		left: !1
	}), y$1("mask-l-from", "from", {
		top: !1,
		right: !1,
		bottom: !1,
		left: !0
	}), y$1("mask-l-to", "to", {
		top: !1,
		right: !1,
		bottom: !1,
		left: !0
	});
	let E = () => H([
		$("--tw-mask-linear-position", "0deg"),
		$("--tw-mask-linear-from-position", "0%"),
		$("--tw-mask-linear-to-position", "100%"),
		$("--tw-mask-linear-from-color", "black"),
		$("--tw-mask-linear-to-color", "transparent")
	]);
	n("mask-linear", {
		defaultValue: null,
		supportsNegative: !0,
		supportsFractions: !1,
		handleBareValue({ value: a }) {
			if (!d(a)) return null;
			let g = Number(a);
			return g === 0 ? "0deg" : g === 1 ? "1deg" : `calc(1deg * ${a})`;
		},
		handleNegativeBareValue({ value: a }) {
			if (!d(a)) return null;
			let g = Number(a);
			return g === 0 ? "0deg" : g === 1 ? "-1deg" : `calc(1deg * -${a})`;
		},
		handle: (a) => [
			k(),
			E(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-linear", "linear-gradient(var(--tw-mask-linear-stops, var(--tw-mask-linear-position)))"),
			o("--tw-mask-linear-position", a)
		]
	}), r("mask-linear", () => [{
		supportsNegative: !0,
		values: [
			"0",
			"1",
			"2",
			"3",
			"6",
			"12",
			"45",
			"90",
			"180"
		]
	}]), A("mask-linear-from", {
		color: (a) => [
			k(),
			E(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-linear-stops", "var(--tw-mask-linear-position), var(--tw-mask-linear-from-color) var(--tw-mask-linear-from-position), var(--tw-mask-linear-to-color) var(--tw-mask-linear-to-position)"),
			o("--tw-mask-linear", "linear-gradient(var(--tw-mask-linear-stops))"),
			o("--tw-mask-linear-from-color", a)
		],
		position: (a) => [
			k(),
			E(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-linear-stops", "var(--tw-mask-linear-position), var(--tw-mask-linear-from-color) var(--tw-mask-linear-from-position), var(--tw-mask-linear-to-color) var(--tw-mask-linear-to-position)"),
			o("--tw-mask-linear", "linear-gradient(var(--tw-mask-linear-stops))"),
			o("--tw-mask-linear-from-position", a)
		]
	}), A("mask-linear-to", {
		color: (a) => [
			k(),
			E(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-linear-stops", "var(--tw-mask-linear-position), var(--tw-mask-linear-from-color) var(--tw-mask-linear-from-position), var(--tw-mask-linear-to-color) var(--tw-mask-linear-to-position)"),
			o("--tw-mask-linear", "linear-gradient(var(--tw-mask-linear-stops))"),
			o("--tw-mask-linear-to-color", a)
		],
		position: (a) => [
			k(),
			E(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-linear-stops", "var(--tw-mask-linear-position), var(--tw-mask-linear-from-color) var(--tw-mask-linear-from-position), var(--tw-mask-linear-to-color) var(--tw-mask-linear-to-position)"),
			o("--tw-mask-linear", "linear-gradient(var(--tw-mask-linear-stops))"),
			o("--tw-mask-linear-to-position", a)
		]
	});
	let O = () => H([
		$("--tw-mask-radial-from-position", "0%"),
		$("--tw-mask-radial-to-position", "100%"),
		$("--tw-mask-radial-from-color", "black"),
		$("--tw-mask-radial-to-color", "transparent"),
		$("--tw-mask-radial-shape", "ellipse"),
		$("--tw-mask-radial-size", "farthest-corner"),
		$("--tw-mask-radial-position", "center")
	]);
	t("mask-circle", [["--tw-mask-radial-shape", "circle"]]), t("mask-ellipse", [["--tw-mask-radial-shape", "ellipse"]]), t("mask-radial-closest-side", [["--tw-mask-radial-size", "closest-side"]]), t("mask-radial-farthest-side", [["--tw-mask-radial-size", "farthest-side"]]), t("mask-radial-closest-corner", [["--tw-mask-radial-size", "closest-corner"]]), t("mask-radial-farthest-corner", [["--tw-mask-radial-size", "farthest-corner"]]), t("mask-radial-at-top", [["--tw-mask-radial-position", "top"]]), t("mask-radial-at-top-left", [["--tw-mask-radial-position", "top left"]]), t("mask-radial-at-top-right", [["--tw-mask-radial-position", "top right"]]), t("mask-radial-at-bottom", [["--tw-mask-radial-position", "bottom"]]), t("mask-radial-at-bottom-left", [["--tw-mask-radial-position", "bottom left"]]), t("mask-radial-at-bottom-right", [["--tw-mask-radial-position", "bottom right"]]), t("mask-radial-at-left", [["--tw-mask-radial-position", "left"]]), t("mask-radial-at-right", [["--tw-mask-radial-position", "right"]]), t("mask-radial-at-center", [["--tw-mask-radial-position", "center"]]), n("mask-radial-at", {
		defaultValue: null,
		supportsNegative: !1,
		supportsFractions: !1,
		handle: (a) => [o("--tw-mask-radial-position", a)]
	}), n("mask-radial", {
		defaultValue: null,
		supportsNegative: !1,
		supportsFractions: !1,
		handle: (a) => [
			k(),
			O(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-radial", "radial-gradient(var(--tw-mask-radial-stops, var(--tw-mask-radial-size)))"),
			o("--tw-mask-radial-size", a)
		]
	}), A("mask-radial-from", {
		color: (a) => [
			k(),
			O(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-radial-stops", "var(--tw-mask-radial-shape) var(--tw-mask-radial-size) at var(--tw-mask-radial-position), var(--tw-mask-radial-from-color) var(--tw-mask-radial-from-position), var(--tw-mask-radial-to-color) var(--tw-mask-radial-to-position)"),
			o("--tw-mask-radial", "radial-gradient(var(--tw-mask-radial-stops))"),
			o("--tw-mask-radial-from-color", a)
		],
		position: (a) => [
			k(),
			O(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-radial-stops", "var(--tw-mask-radial-shape) var(--tw-mask-radial-size) at var(--tw-mask-radial-position), var(--tw-mask-radial-from-color) var(--tw-mask-radial-from-position), var(--tw-mask-radial-to-color) var(--tw-mask-radial-to-position)"),
			o("--tw-mask-radial", "radial-gradient(var(--tw-mask-radial-stops))"),
			o("--tw-mask-radial-from-position", a)
		]
	}), A("mask-radial-to", {
		color: (a) => [
			k(),
			O(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-radial-stops", "var(--tw-mask-radial-shape) var(--tw-mask-radial-size) at var(--tw-mask-radial-position), var(--tw-mask-radial-from-color) var(--tw-mask-radial-from-position), var(--tw-mask-radial-to-color) var(--tw-mask-radial-to-position)"),
			o("--tw-mask-radial", "radial-gradient(var(--tw-mask-radial-stops))"),
			o("--tw-mask-radial-to-color", a)
		],
		position: (a) => [
			k(),
			O(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-radial-stops", "var(--tw-mask-radial-shape) var(--tw-mask-radial-size) at var(--tw-mask-radial-position), var(--tw-mask-radial-from-color) var(--tw-mask-radial-from-position), var(--tw-mask-radial-to-color) var(--tw-mask-radial-to-position)"),
			o("--tw-mask-radial", "radial-gradient(var(--tw-mask-radial-stops))"),
			o("--tw-mask-radial-to-position", a)
		]
	});
	let P = () => H([
		$("--tw-mask-conic-position", "0deg"),
		$("--tw-mask-conic-from-position", "0%"),
		$("--tw-mask-conic-to-position", "100%"),
		$("--tw-mask-conic-from-color", "black"),
		$("--tw-mask-conic-to-color", "transparent")
	]);
	n("mask-conic", {
		defaultValue: null,
		supportsNegative: !0,
		supportsFractions: !1,
		handleBareValue({ value: a }) {
			if (!d(a)) return null;
			let g = Number(a);
			return g === 0 ? "0deg" : g === 1 ? "1deg" : `calc(1deg * ${a})`;
		},
		handleNegativeBareValue({ value: a }) {
			if (!d(a)) return null;
			let g = Number(a);
			return g === 0 ? "0deg" : g === 1 ? "-1deg" : `calc(1deg * -${a})`;
		},
		handle: (a) => [
			k(),
			P(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-conic", "conic-gradient(var(--tw-mask-conic-stops, var(--tw-mask-conic-position)))"),
			o("--tw-mask-conic-position", a)
		]
	}), r("mask-conic", () => [{
		supportsNegative: !0,
		values: [
			"0",
			"1",
			"2",
			"3",
			"6",
			"12",
			"45",
			"90",
			"180"
		]
	}]), A("mask-conic-from", {
		color: (a) => [
			k(),
			P(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-conic-stops", "from var(--tw-mask-conic-position), var(--tw-mask-conic-from-color) var(--tw-mask-conic-from-position), var(--tw-mask-conic-to-color) var(--tw-mask-conic-to-position)"),
			o("--tw-mask-conic", "conic-gradient(var(--tw-mask-conic-stops))"),
			o("--tw-mask-conic-from-color", a)
		],
		position: (a) => [
			k(),
			P(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-conic-stops", "from var(--tw-mask-conic-position), var(--tw-mask-conic-from-color) var(--tw-mask-conic-from-position), var(--tw-mask-conic-to-color) var(--tw-mask-conic-to-position)"),
			o("--tw-mask-conic", "conic-gradient(var(--tw-mask-conic-stops))"),
			o("--tw-mask-conic-from-position", a)
		]
	}), A("mask-conic-to", {
		color: (a) => [
			k(),
			P(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-conic-stops", "from var(--tw-mask-conic-position), var(--tw-mask-conic-from-color) var(--tw-mask-conic-from-position), var(--tw-mask-conic-to-color) var(--tw-mask-conic-to-position)"),
			o("--tw-mask-conic", "conic-gradient(var(--tw-mask-conic-stops))"),
			o("--tw-mask-conic-to-color", a)
		],
		position: (a) => [
			k(),
			P(),
			o("mask-image", "var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic)"),
			o("mask-composite", "intersect"),
			o("--tw-mask-conic-stops", "from var(--tw-mask-conic-position), var(--tw-mask-conic-from-color) var(--tw-mask-conic-from-position), var(--tw-mask-conic-to-color) var(--tw-mask-conic-to-position)"),
			o("--tw-mask-conic", "conic-gradient(var(--tw-mask-conic-stops))"),
			o("--tw-mask-conic-to-position", a)
		]
	}), t("box-decoration-slice", [["-webkit-box-decoration-break", "slice"], ["box-decoration-break", "slice"]]), t("box-decoration-clone", [["-webkit-box-decoration-break", "clone"], ["box-decoration-break", "clone"]]), t("bg-clip-text", [["background-clip", "text"]]), t("bg-clip-border", [["background-clip", "border-box"]]), t("bg-clip-padding", [["background-clip", "padding-box"]]), t("bg-clip-content", [["background-clip", "content-box"]]), t("bg-origin-border", [["background-origin", "border-box"]]), t("bg-origin-padding", [["background-origin", "padding-box"]]), t("bg-origin-content", [["background-origin", "content-box"]]);
	for (let a of [
		"normal",
		"multiply",
		"screen",
		"overlay",
		"darken",
		"lighten",
		"color-dodge",
		"color-burn",
		"hard-light",
		"soft-light",
		"difference",
		"exclusion",
		"hue",
		"saturation",
		"color",
		"luminosity"
	]) t(`bg-blend-${a}`, [["background-blend-mode", a]]), t(`mix-blend-${a}`, [["mix-blend-mode", a]]);
	t("mix-blend-plus-darker", [["mix-blend-mode", "plus-darker"]]), t("mix-blend-plus-lighter", [["mix-blend-mode", "plus-lighter"]]), t("fill-none", [["fill", "none"]]), i.functional("fill", (a) => {
		if (!a.value) return;
		if (a.value.kind === "arbitrary") {
			let v = ne(a.value.value, a.modifier, e);
			return v === null ? void 0 : [o("fill", v)];
		}
		let g = oe(a, e, ["--fill", "--color"]);
		if (g) return [o("fill", g)];
	}), r("fill", () => [{
		values: [
			"current",
			"inherit",
			"transparent"
		],
		valueThemeKeys: ["--fill", "--color"],
		modifierThemeKeys: ["--opacity"],
		modifiers: Array.from({ length: 21 }, (a, g) => `${g * 5}`)
	}]), t("stroke-none", [["stroke", "none"]]), i.functional("stroke", (a) => {
		if (a.value) {
			if (a.value.kind === "arbitrary") {
				let g = a.value.value;
				switch (a.value.dataType ?? ge$1(g, [
					"color",
					"number",
					"length",
					"percentage"
				])) {
					case "number":
					case "length":
					case "percentage": return a.modifier ? void 0 : [o("stroke-width", g)];
					default: return g = ne(a.value.value, a.modifier, e), g === null ? void 0 : [o("stroke", g)];
				}
			}
			{
				let g = oe(a, e, ["--stroke", "--color"]);
				if (g) return [o("stroke", g)];
			}
			{
				if (a.modifier) return;
				let g = e.resolve(a.value.value, ["--stroke-width"]);
				if (g) return [o("stroke-width", g)];
				if (d(a.value.value)) return [o("stroke-width", a.value.value)];
			}
		}
	}), r("stroke", () => [{
		values: [
			"current",
			"inherit",
			"transparent"
		],
		valueThemeKeys: ["--stroke", "--color"],
		modifierThemeKeys: ["--opacity"],
		modifiers: Array.from({ length: 21 }, (a, g) => `${g * 5}`)
	}, {
		values: [
			"0",
			"1",
			"2",
			"3"
		],
		valueThemeKeys: ["--stroke-width"]
	}]), t("object-contain", [["object-fit", "contain"]]), t("object-cover", [["object-fit", "cover"]]), t("object-fill", [["object-fit", "fill"]]), t("object-none", [["object-fit", "none"]]), t("object-scale-down", [["object-fit", "scale-down"]]), n("object", {
		themeKeys: ["--object-position"],
		handle: (a) => [o("object-position", a)],
		staticValues: {
			top: [o("object-position", "top")],
			"top-left": [o("object-position", "left top")],
			"top-right": [o("object-position", "right top")],
			bottom: [o("object-position", "bottom")],
			"bottom-left": [o("object-position", "left bottom")],
			"bottom-right": [o("object-position", "right bottom")],
			left: [o("object-position", "left")],
			right: [o("object-position", "right")],
			center: [o("object-position", "center")]
		}
	});
	for (let [a, g] of [
		["p", "padding"],
		["px", "padding-inline"],
		["py", "padding-block"],
		["ps", "padding-inline-start"],
		["pe", "padding-inline-end"],
		["pbs", "padding-block-start"],
		["pbe", "padding-block-end"],
		["pt", "padding-top"],
		["pr", "padding-right"],
		["pb", "padding-bottom"],
		["pl", "padding-left"]
	]) l(a, ["--padding", "--spacing"], (v) => [o(g, v)]);
	t("text-left", [["text-align", "left"]]), t("text-center", [["text-align", "center"]]), t("text-right", [["text-align", "right"]]), t("text-justify", [["text-align", "justify"]]), t("text-start", [["text-align", "start"]]), t("text-end", [["text-align", "end"]]), l("indent", ["--text-indent", "--spacing"], (a) => [o("text-indent", a)], { supportsNegative: !0 }), t("align-baseline", [["vertical-align", "baseline"]]), t("align-top", [["vertical-align", "top"]]), t("align-middle", [["vertical-align", "middle"]]), t("align-bottom", [["vertical-align", "bottom"]]), t("align-text-top", [["vertical-align", "text-top"]]), t("align-text-bottom", [["vertical-align", "text-bottom"]]), t("align-sub", [["vertical-align", "sub"]]), t("align-super", [["vertical-align", "super"]]), n("align", {
		themeKeys: [],
		handle: (a) => [o("vertical-align", a)]
	}), i.functional("font", (a) => {
		if (!(!a.value || a.modifier)) {
			if (a.value.kind === "arbitrary") {
				let g = a.value.value;
				switch (a.value.dataType ?? ge$1(g, [
					"number",
					"generic-name",
					"family-name"
				])) {
					case "generic-name":
					case "family-name": return [o("font-family", g)];
					default: return [
						H([$("--tw-font-weight")]),
						o("--tw-font-weight", g),
						o("font-weight", g)
					];
				}
			}
			{
				let g = e.resolveWith(a.value.value, ["--font"], ["--font-feature-settings", "--font-variation-settings"]);
				if (g) {
					let [v, S = {}] = g;
					return [
						o("font-family", v),
						o("font-feature-settings", S["--font-feature-settings"]),
						o("font-variation-settings", S["--font-variation-settings"])
					];
				}
			}
			{
				let g = e.resolve(a.value.value, ["--font-weight"]);
				if (g) return [
					H([$("--tw-font-weight")]),
					o("--tw-font-weight", g),
					o("font-weight", g)
				];
			}
		}
	}), r("font", () => [{
		values: [],
		valueThemeKeys: ["--font"]
	}, {
		values: [],
		valueThemeKeys: ["--font-weight"]
	}]), n("font-features", {
		themeKeys: [],
		handle: (a) => [o("font-feature-settings", a)]
	}), t("uppercase", [["text-transform", "uppercase"]]), t("lowercase", [["text-transform", "lowercase"]]), t("capitalize", [["text-transform", "capitalize"]]), t("normal-case", [["text-transform", "none"]]), t("italic", [["font-style", "italic"]]), t("not-italic", [["font-style", "normal"]]), t("underline", [["text-decoration-line", "underline"]]), t("overline", [["text-decoration-line", "overline"]]), t("line-through", [["text-decoration-line", "line-through"]]), t("no-underline", [["text-decoration-line", "none"]]), t("font-stretch-normal", [["font-stretch", "normal"]]), t("font-stretch-ultra-condensed", [["font-stretch", "ultra-condensed"]]), t("font-stretch-extra-condensed", [["font-stretch", "extra-condensed"]]), t("font-stretch-condensed", [["font-stretch", "condensed"]]), t("font-stretch-semi-condensed", [["font-stretch", "semi-condensed"]]), t("font-stretch-semi-expanded", [["font-stretch", "semi-expanded"]]), t("font-stretch-expanded", [["font-stretch", "expanded"]]), t("font-stretch-extra-expanded", [["font-stretch", "extra-expanded"]]), t("font-stretch-ultra-expanded", [["font-stretch", "ultra-expanded"]]), n("font-stretch", {
		handleBareValue: ({ value: a }) => {
			if (!a.endsWith("%")) return null;
			let g = Number(a.slice(0, -1));
			return !d(g) || Number.isNaN(g) || g < 50 || g > 200 ? null : a;
		},
		handle: (a) => [o("font-stretch", a)]
	}), r("font-stretch", () => [{ values: [
		"50%",
		"75%",
		"90%",
		"95%",
		"100%",
		"105%",
		"110%",
		"125%",
		"150%",
		"200%"
	] }]), s("placeholder", {
		themeKeys: ["--placeholder-color", "--color"],
		handle: (a) => [J("&::placeholder", [o("--tw-sort", "placeholder-color"), o("color", a)])]
	}), t("decoration-solid", [["text-decoration-style", "solid"]]), t("decoration-double", [["text-decoration-style", "double"]]), t("decoration-dotted", [["text-decoration-style", "dotted"]]), t("decoration-dashed", [["text-decoration-style", "dashed"]]), t("decoration-wavy", [["text-decoration-style", "wavy"]]), t("decoration-auto", [["text-decoration-thickness", "auto"]]), t("decoration-from-font", [["text-decoration-thickness", "from-font"]]), i.functional("decoration", (a) => {
		if (a.value) {
			if (a.value.kind === "arbitrary") {
				let g = a.value.value;
				switch (a.value.dataType ?? ge$1(g, [
					"color",
					"length",
					"percentage"
				])) {
					case "length":
					case "percentage": return a.modifier ? void 0 : [o("text-decoration-thickness", g)];
					default: return g = ne(g, a.modifier, e), g === null ? void 0 : [o("text-decoration-color", g)];
				}
			}
			{
				let g = e.resolve(a.value.value, ["--text-decoration-thickness"]);
				if (g) return a.modifier ? void 0 : [o("text-decoration-thickness", g)];
				if (d(a.value.value)) return a.modifier ? void 0 : [o("text-decoration-thickness", `${a.value.value}px`)];
			}
			{
				let g = oe(a, e, ["--text-decoration-color", "--color"]);
				if (g) return [o("text-decoration-color", g)];
			}
		}
	}), r("decoration", () => [{
		values: [
			"current",
			"inherit",
			"transparent"
		],
		valueThemeKeys: ["--text-decoration-color", "--color"],
		modifierThemeKeys: ["--opacity"],
		modifiers: Array.from({ length: 21 }, (a, g) => `${g * 5}`)
	}, {
		values: [
			"0",
			"1",
			"2"
		],
		valueThemeKeys: ["--text-decoration-thickness"]
	}]), n("animate", {
		themeKeys: ["--animate"],
		handle: (a) => [o("animation", a)],
		staticValues: { none: [o("animation", "none")] }
	});
	{
		let a = [
			"var(--tw-blur, )",
			"var(--tw-brightness, )",
			"var(--tw-contrast, )",
			"var(--tw-grayscale, )",
			"var(--tw-hue-rotate, )",
			"var(--tw-invert, )",
			"var(--tw-saturate, )",
			"var(--tw-sepia, )",
			"var(--tw-drop-shadow, )"
		].join(" "), g = [
			"var(--tw-backdrop-blur, )",
			"var(--tw-backdrop-brightness, )",
			"var(--tw-backdrop-contrast, )",
			"var(--tw-backdrop-grayscale, )",
			"var(--tw-backdrop-hue-rotate, )",
			"var(--tw-backdrop-invert, )",
			"var(--tw-backdrop-opacity, )",
			"var(--tw-backdrop-saturate, )",
			"var(--tw-backdrop-sepia, )"
		].join(" "), v = () => H([
			$("--tw-blur"),
			$("--tw-brightness"),
			$("--tw-contrast"),
			$("--tw-grayscale"),
			$("--tw-hue-rotate"),
			$("--tw-invert"),
			$("--tw-opacity"),
			$("--tw-saturate"),
			$("--tw-sepia"),
			$("--tw-drop-shadow"),
			$("--tw-drop-shadow-color"),
			$("--tw-drop-shadow-alpha", "100%", "<percentage>"),
			$("--tw-drop-shadow-size")
		]), S = () => H([
			$("--tw-backdrop-blur"),
			$("--tw-backdrop-brightness"),
			$("--tw-backdrop-contrast"),
			$("--tw-backdrop-grayscale"),
			$("--tw-backdrop-hue-rotate"),
			$("--tw-backdrop-invert"),
			$("--tw-backdrop-opacity"),
			$("--tw-backdrop-saturate"),
			$("--tw-backdrop-sepia")
		]);
		i.functional("filter", (x) => {
			if (!x.modifier) {
				if (x.value === null) return [v(), o("filter", a)];
				if (x.value.kind === "arbitrary") return [o("filter", x.value.value)];
				if (x.value.value === "none") return [o("filter", "none")];
			}
		}), i.functional("backdrop-filter", (x) => {
			if (!x.modifier) {
				if (x.value === null) return [
					S(),
					o("-webkit-backdrop-filter", g),
					o("backdrop-filter", g)
				];
				if (x.value.kind === "arbitrary") return [o("-webkit-backdrop-filter", x.value.value), o("backdrop-filter", x.value.value)];
				if (x.value.value === "none") return [o("-webkit-backdrop-filter", "none"), o("backdrop-filter", "none")];
			}
		}), n("blur", {
			themeKeys: ["--blur"],
			handle: (x) => [
				v(),
				o("--tw-blur", `blur(${x})`),
				o("filter", a)
			],
			staticValues: { none: [
				v(),
				o("--tw-blur", " "),
				o("filter", a)
			] }
		}), n("backdrop-blur", {
			themeKeys: ["--backdrop-blur", "--blur"],
			handle: (x) => [
				S(),
				o("--tw-backdrop-blur", `blur(${x})`),
				o("-webkit-backdrop-filter", g),
				o("backdrop-filter", g)
			],
			staticValues: { none: [
				S(),
				o("--tw-backdrop-blur", " "),
				o("-webkit-backdrop-filter", g),
				o("backdrop-filter", g)
			] }
		}), n("brightness", {
			themeKeys: ["--brightness"],
			handleBareValue: ({ value: x }) => d(x) ? `${x}%` : null,
			handle: (x) => [
				v(),
				o("--tw-brightness", `brightness(${x})`),
				o("filter", a)
			]
		}), n("backdrop-brightness", {
			themeKeys: ["--backdrop-brightness", "--brightness"],
			handleBareValue: ({ value: x }) => d(x) ? `${x}%` : null,
			handle: (x) => [
				S(),
				o("--tw-backdrop-brightness", `brightness(${x})`),
				o("-webkit-backdrop-filter", g),
				o("backdrop-filter", g)
			]
		}), r("brightness", () => [{
			values: [
				"0",
				"50",
				"75",
				"90",
				"95",
				"100",
				"105",
				"110",
				"125",
				"150",
				"200"
			],
			valueThemeKeys: ["--brightness"]
		}]), r("backdrop-brightness", () => [{
			values: [
				"0",
				"50",
				"75",
				"90",
				"95",
				"100",
				"105",
				"110",
				"125",
				"150",
				"200"
			],
			valueThemeKeys: ["--backdrop-brightness", "--brightness"]
		}]), n("contrast", {
			themeKeys: ["--contrast"],
			handleBareValue: ({ value: x }) => d(x) ? `${x}%` : null,
			handle: (x) => [
				v(),
				o("--tw-contrast", `contrast(${x})`),
				o("filter", a)
			]
		}), n("backdrop-contrast", {
			themeKeys: ["--backdrop-contrast", "--contrast"],
			handleBareValue: ({ value: x }) => d(x) ? `${x}%` : null,
			handle: (x) => [
				S(),
				o("--tw-backdrop-contrast", `contrast(${x})`),
				o("-webkit-backdrop-filter", g),
				o("backdrop-filter", g)
			]
		}), r("contrast", () => [{
			values: [
				"0",
				"50",
				"75",
				"100",
				"125",
				"150",
				"200"
			],
			valueThemeKeys: ["--contrast"]
		}]), r("backdrop-contrast", () => [{
			values: [
				"0",
				"50",
				"75",
				"100",
				"125",
				"150",
				"200"
			],
			valueThemeKeys: ["--backdrop-contrast", "--contrast"]
		}]), n("grayscale", {
			themeKeys: ["--grayscale"],
			handleBareValue: ({ value: x }) => d(x) ? `${x}%` : null,
			defaultValue: "100%",
			handle: (x) => [
				v(),
				o("--tw-grayscale", `grayscale(${x})`),
				o("filter", a)
			]
		}), n("backdrop-grayscale", {
			themeKeys: ["--backdrop-grayscale", "--grayscale"],
			handleBareValue: ({ value: x }) => d(x) ? `${x}%` : null,
			defaultValue: "100%",
			handle: (x) => [
				S(),
				o("--tw-backdrop-grayscale", `grayscale(${x})`),
				o("-webkit-backdrop-filter", g),
				o("backdrop-filter", g)
			]
		}), r("grayscale", () => [{
			values: [
				"0",
				"25",
				"50",
				"75",
				"100"
			],
			valueThemeKeys: ["--grayscale"],
			hasDefaultValue: !0
		}]), r("backdrop-grayscale", () => [{
			values: [
				"0",
				"25",
				"50",
				"75",
				"100"
			],
			valueThemeKeys: ["--backdrop-grayscale", "--grayscale"],
			hasDefaultValue: !0
		}]), n("hue-rotate", {
			supportsNegative: !0,
			themeKeys: ["--hue-rotate"],
			handleBareValue: ({ value: x }) => d(x) ? `${x}deg` : null,
			handle: (x) => [
				v(),
				o("--tw-hue-rotate", `hue-rotate(${x})`),
				o("filter", a)
			]
		}), n("backdrop-hue-rotate", {
			supportsNegative: !0,
			themeKeys: ["--backdrop-hue-rotate", "--hue-rotate"],
			handleBareValue: ({ value: x }) => d(x) ? `${x}deg` : null,
			handle: (x) => [
				S(),
				o("--tw-backdrop-hue-rotate", `hue-rotate(${x})`),
				o("-webkit-backdrop-filter", g),
				o("backdrop-filter", g)
			]
		}), r("hue-rotate", () => [{
			values: [
				"0",
				"15",
				"30",
				"60",
				"90",
				"180"
			],
			valueThemeKeys: ["--hue-rotate"]
		}]), r("backdrop-hue-rotate", () => [{
			values: [
				"0",
				"15",
				"30",
				"60",
				"90",
				"180"
			],
			valueThemeKeys: ["--backdrop-hue-rotate", "--hue-rotate"]
		}]), n("invert", {
			themeKeys: ["--invert"],
			handleBareValue: ({ value: x }) => d(x) ? `${x}%` : null,
			defaultValue: "100%",
			handle: (x) => [
				v(),
				o("--tw-invert", `invert(${x})`),
				o("filter", a)
			]
		}), n("backdrop-invert", {
			themeKeys: ["--backdrop-invert", "--invert"],
			handleBareValue: ({ value: x }) => d(x) ? `${x}%` : null,
			defaultValue: "100%",
			handle: (x) => [
				S(),
				o("--tw-backdrop-invert", `invert(${x})`),
				o("-webkit-backdrop-filter", g),
				o("backdrop-filter", g)
			]
		}), r("invert", () => [{
			values: [
				"0",
				"25",
				"50",
				"75",
				"100"
			],
			valueThemeKeys: ["--invert"],
			hasDefaultValue: !0
		}]), r("backdrop-invert", () => [{
			values: [
				"0",
				"25",
				"50",
				"75",
				"100"
			],
			valueThemeKeys: ["--backdrop-invert", "--invert"],
			hasDefaultValue: !0
		}]), n("saturate", {
			themeKeys: ["--saturate"],
			handleBareValue: ({ value: x }) => d(x) ? `${x}%` : null,
			handle: (x) => [
				v(),
				o("--tw-saturate", `saturate(${x})`),
				o("filter", a)
			]
		}), n("backdrop-saturate", {
			themeKeys: ["--backdrop-saturate", "--saturate"],
			handleBareValue: ({ value: x }) => d(x) ? `${x}%` : null,
			handle: (x) => [
				S(),
				o("--tw-backdrop-saturate", `saturate(${x})`),
				o("-webkit-backdrop-filter", g),
				o("backdrop-filter", g)
			]
		}), r("saturate", () => [{
			values: [
				"0",
				"50",
				"100",
				"150",
				"200"
			],
			valueThemeKeys: ["--saturate"]
		}]), r("backdrop-saturate", () => [{
			values: [
				"0",
				"50",
				"100",
				"150",
				"200"
			],
			valueThemeKeys: ["--backdrop-saturate", "--saturate"]
		}]), n("sepia", {
			themeKeys: ["--sepia"],
			handleBareValue: ({ value: x }) => d(x) ? `${x}%` : null,
			defaultValue: "100%",
			handle: (x) => [
				v(),
				o("--tw-sepia", `sepia(${x})`),
				o("filter", a)
			]
		}), n("backdrop-sepia", {
			themeKeys: ["--backdrop-sepia", "--sepia"],
			handleBareValue: ({ value: x }) => d(x) ? `${x}%` : null,
			defaultValue: "100%",
			handle: (x) => [
				S(),
				o("--tw-backdrop-sepia", `sepia(${x})`),
				o("-webkit-backdrop-filter", g),
				o("backdrop-filter", g)
			]
		}), r("sepia", () => [{
			values: [
				"0",
				"50",
				"100"
			],
			valueThemeKeys: ["--sepia"],
			hasDefaultValue: !0
		}]), r("backdrop-sepia", () => [{
			values: [
				"0",
				"50",
				"100"
			],
			valueThemeKeys: ["--backdrop-sepia", "--sepia"],
			hasDefaultValue: !0
		}]), t("drop-shadow-none", [
			v,
			["--tw-drop-shadow", " "],
			["filter", a]
		]), i.functional("drop-shadow", (x) => {
			let T;
			if (x.modifier && (x.modifier.kind === "arbitrary" ? T = x.modifier.value : xe(x.modifier.value) && (T = `${x.modifier.value}%`)), !x.value) {
				let M = e.get(["--drop-shadow"]), N = e.resolve(null, ["--drop-shadow"]);
				return M === null || N === null || x.modifier && !T ? void 0 : [
					v(),
					o("--tw-drop-shadow-alpha", T),
					...Ct("--tw-drop-shadow-size", M, T, (_) => `var(--tw-drop-shadow-color, ${_})`),
					o("--tw-drop-shadow", u(N, ",").map((_) => `drop-shadow(${_})`).join(" ")),
					o("filter", a)
				];
			}
			if (x.value.kind === "arbitrary") {
				let M = x.value.value;
				return (x.value.dataType ?? ge$1(M, ["color"])) === "color" ? (M = ne(M, x.modifier, e), M === null ? void 0 : [
					v(),
					o("--tw-drop-shadow-color", ie(M, "var(--tw-drop-shadow-alpha)")),
					o("--tw-drop-shadow", "var(--tw-drop-shadow-size)")
				]) : x.modifier && !T ? void 0 : [
					v(),
					o("--tw-drop-shadow-alpha", T),
					...Ct("--tw-drop-shadow-size", M, T, (_) => `var(--tw-drop-shadow-color, ${_})`),
					o("--tw-drop-shadow", "var(--tw-drop-shadow-size)"),
					o("filter", a)
				];
			}
			{
				let M = e.get([`--drop-shadow-${x.value.value}`]), N = e.resolve(x.value.value, ["--drop-shadow"]);
				if (M && N) return x.modifier && !T ? void 0 : T ? [
					v(),
					o("--tw-drop-shadow-alpha", T),
					...Ct("--tw-drop-shadow-size", M, T, (_) => `var(--tw-drop-shadow-color, ${_})`),
					o("--tw-drop-shadow", "var(--tw-drop-shadow-size)"),
					o("filter", a)
				] : [
					v(),
					o("--tw-drop-shadow-alpha", T),
					...Ct("--tw-drop-shadow-size", M, T, (_) => `var(--tw-drop-shadow-color, ${_})`),
					o("--tw-drop-shadow", u(N, ",").map((_) => `drop-shadow(${_})`).join(" ")),
					o("filter", a)
				];
			}
			{
				let M = oe(x, e, ["--drop-shadow-color", "--color"]);
				if (M) return M === "inherit" ? [
					v(),
					o("--tw-drop-shadow-color", "inherit"),
					o("--tw-drop-shadow", "var(--tw-drop-shadow-size)")
				] : [
					v(),
					o("--tw-drop-shadow-color", ie(M, "var(--tw-drop-shadow-alpha)")),
					o("--tw-drop-shadow", "var(--tw-drop-shadow-size)")
				];
			}
		}), r("drop-shadow", () => [{
			values: [
				"current",
				"inherit",
				"transparent"
			],
			valueThemeKeys: ["--drop-shadow-color", "--color"],
			modifierThemeKeys: ["--opacity"],
			modifiers: Array.from({ length: 21 }, (x, T) => `${T * 5}`)
		}, { valueThemeKeys: ["--drop-shadow"] }]), n("backdrop-opacity", {
			themeKeys: ["--backdrop-opacity", "--opacity"],
			handleBareValue: ({ value: x }) => xe(x) ? `${x}%` : null,
			handle: (x) => [
				S(),
				o("--tw-backdrop-opacity", `opacity(${x})`),
				o("-webkit-backdrop-filter", g),
				o("backdrop-filter", g)
			]
		}), r("backdrop-opacity", () => [{
			values: Array.from({ length: 21 }, (x, T) => `${T * 5}`),
			valueThemeKeys: ["--backdrop-opacity", "--opacity"]
		}]);
	}
	{
		let a = `var(--tw-ease, ${e.resolve(null, ["--default-transition-timing-function"]) ?? "ease"})`, g = `var(--tw-duration, ${e.resolve(null, ["--default-transition-duration"]) ?? "0s"})`;
		n("transition", {
			defaultValue: "color, background-color, border-color, outline-color, text-decoration-color, fill, stroke, --tw-gradient-from, --tw-gradient-via, --tw-gradient-to, opacity, box-shadow, transform, translate, scale, rotate, filter, -webkit-backdrop-filter, backdrop-filter, display, content-visibility, overlay, pointer-events",
			themeKeys: ["--transition-property"],
			handle: (v) => [
				o("transition-property", v),
				o("transition-timing-function", a),
				o("transition-duration", g)
			],
			staticValues: {
				none: [o("transition-property", "none")],
				all: [
					o("transition-property", "all"),
					o("transition-timing-function", a),
					o("transition-duration", g)
				],
				colors: [
					o("transition-property", "color, background-color, border-color, outline-color, text-decoration-color, fill, stroke, --tw-gradient-from, --tw-gradient-via, --tw-gradient-to"),
					o("transition-timing-function", a),
					o("transition-duration", g)
				],
				opacity: [
					o("transition-property", "opacity"),
					o("transition-timing-function", a),
					o("transition-duration", g)
				],
				shadow: [
					o("transition-property", "box-shadow"),
					o("transition-timing-function", a),
					o("transition-duration", g)
				],
				transform: [
					o("transition-property", "transform, translate, scale, rotate"),
					o("transition-timing-function", a),
					o("transition-duration", g)
				]
			}
		}), t("transition-discrete", [["transition-behavior", "allow-discrete"]]), t("transition-normal", [["transition-behavior", "normal"]]), n("delay", {
			handleBareValue: ({ value: v }) => d(v) ? `${v}ms` : null,
			themeKeys: ["--transition-delay"],
			handle: (v) => [o("transition-delay", v)]
		});
		{
			let v = () => H([$("--tw-duration")]);
			t("duration-initial", [v, ["--tw-duration", "initial"]]), i.functional("duration", (S) => {
				if (S.modifier || !S.value) return;
				let x = null;
				if (S.value.kind === "arbitrary" ? x = S.value.value : (x = e.resolve(S.value.fraction ?? S.value.value, ["--transition-duration"]), x === null && d(S.value.value) && (x = `${S.value.value}ms`)), x !== null) return [
					v(),
					o("--tw-duration", x),
					o("transition-duration", x)
				];
			});
		}
		r("delay", () => [{
			values: [
				"75",
				"100",
				"150",
				"200",
				"300",
				"500",
				"700",
				"1000"
			],
			valueThemeKeys: ["--transition-delay"]
		}]), r("duration", () => [{
			values: [
				"75",
				"100",
				"150",
				"200",
				"300",
				"500",
				"700",
				"1000"
			],
			valueThemeKeys: ["--transition-duration"]
		}]);
	}
	{
		let a = () => H([$("--tw-ease")]);
		n("ease", {
			themeKeys: ["--ease"],
			handle: (g) => [
				a(),
				o("--tw-ease", g),
				o("transition-timing-function", g)
			],
			staticValues: {
				initial: [a(), o("--tw-ease", "initial")],
				linear: [
					a(),
					o("--tw-ease", "linear"),
					o("transition-timing-function", "linear")
				]
			}
		});
	}
	t("will-change-auto", [["will-change", "auto"]]), t("will-change-scroll", [["will-change", "scroll-position"]]), t("will-change-contents", [["will-change", "contents"]]), t("will-change-transform", [["will-change", "transform"]]), n("will-change", {
		themeKeys: [],
		handle: (a) => [o("will-change", a)]
	}), t("content-none", [["--tw-content", "none"], ["content", "none"]]), n("content", {
		themeKeys: ["--content"],
		handle: (a) => [
			H([$("--tw-content", "\"\"")]),
			o("--tw-content", a),
			o("content", "var(--tw-content)")
		]
	});
	{
		let a = "var(--tw-contain-size, ) var(--tw-contain-layout, ) var(--tw-contain-paint, ) var(--tw-contain-style, )", g = () => H([
			$("--tw-contain-size"),
			$("--tw-contain-layout"),
			$("--tw-contain-paint"),
			$("--tw-contain-style")
		]);
		t("contain-none", [["contain", "none"]]), t("contain-content", [["contain", "content"]]), t("contain-strict", [["contain", "strict"]]), t("contain-size", [
			g,
			["--tw-contain-size", "size"],
			["contain", a]
		]), t("contain-inline-size", [
			g,
			["--tw-contain-size", "inline-size"],
			["contain", a]
		]), t("contain-layout", [
			g,
			["--tw-contain-layout", "layout"],
			["contain", a]
		]), t("contain-paint", [
			g,
			["--tw-contain-paint", "paint"],
			["contain", a]
		]), t("contain-style", [
			g,
			["--tw-contain-style", "style"],
			["contain", a]
		]), n("contain", {
			themeKeys: [],
			handle: (v) => [o("contain", v)]
		});
	}
	t("forced-color-adjust-none", [["forced-color-adjust", "none"]]), t("forced-color-adjust-auto", [["forced-color-adjust", "auto"]]), l("leading", ["--leading", "--spacing"], (a) => [
		H([$("--tw-leading")]),
		o("--tw-leading", a),
		o("line-height", a)
	], { staticValues: { none: [
		H([$("--tw-leading")]),
		o("--tw-leading", "1"),
		o("line-height", "1")
	] } }), n("tracking", {
		supportsNegative: !0,
		themeKeys: ["--tracking"],
		handle: (a) => [
			H([$("--tw-tracking")]),
			o("--tw-tracking", a),
			o("letter-spacing", a)
		]
	}), t("antialiased", [["-webkit-font-smoothing", "antialiased"], ["-moz-osx-font-smoothing", "grayscale"]]), t("subpixel-antialiased", [["-webkit-font-smoothing", "auto"], ["-moz-osx-font-smoothing", "auto"]]);
	{
		let a = "var(--tw-ordinal, ) var(--tw-slashed-zero, ) var(--tw-numeric-figure, ) var(--tw-numeric-spacing, ) var(--tw-numeric-fraction, )", g = () => H([
			$("--tw-ordinal"),
			$("--tw-slashed-zero"),
			$("--tw-numeric-figure"),
			$("--tw-numeric-spacing"),
			$("--tw-numeric-fraction")
		]);
		t("normal-nums", [["font-variant-numeric", "normal"]]), t("ordinal", [
			g,
			["--tw-ordinal", "ordinal"],
			["font-variant-numeric", a]
		]), t("slashed-zero", [
			g,
			["--tw-slashed-zero", "slashed-zero"],
			["font-variant-numeric", a]
		]), t("lining-nums", [
			g,
			["--tw-numeric-figure", "lining-nums"],
			["font-variant-numeric", a]
		]), t("oldstyle-nums", [
			g,
			["--tw-numeric-figure", "oldstyle-nums"],
			["font-variant-numeric", a]
		]), t("proportional-nums", [
			g,
			["--tw-numeric-spacing", "proportional-nums"],
			["font-variant-numeric", a]
		]), t("tabular-nums", [
			g,
			["--tw-numeric-spacing", "tabular-nums"],
			["font-variant-numeric", a]
		]), t("diagonal-fractions", [
			g,
			["--tw-numeric-fraction", "diagonal-fractions"],
			["font-variant-numeric", a]
		]), t("stacked-fractions", [
			g,
			["--tw-numeric-fraction", "stacked-fractions"],
			["font-variant-numeric", a]
		]);
	}
	{
		let a = () => H([$("--tw-outline-style", "solid")]);
		i.static("outline-hidden", () => [
			o("--tw-outline-style", "none"),
			o("outline-style", "none"),
			q("@media", "(forced-colors: active)", [o("outline", "2px solid transparent"), o("outline-offset", "2px")])
		]), t("outline-none", [["--tw-outline-style", "none"], ["outline-style", "none"]]), t("outline-solid", [["--tw-outline-style", "solid"], ["outline-style", "solid"]]), t("outline-dashed", [["--tw-outline-style", "dashed"], ["outline-style", "dashed"]]), t("outline-dotted", [["--tw-outline-style", "dotted"], ["outline-style", "dotted"]]), t("outline-double", [["--tw-outline-style", "double"], ["outline-style", "double"]]), i.functional("outline", (g) => {
			if (g.value === null) {
				if (g.modifier) return;
				let v = e.get(["--default-outline-width"]) ?? "1px";
				return [
					a(),
					o("outline-style", "var(--tw-outline-style)"),
					o("outline-width", v)
				];
			}
			if (g.value.kind === "arbitrary") {
				let v = g.value.value;
				switch (g.value.dataType ?? ge$1(v, [
					"color",
					"length",
					"number",
					"percentage"
				])) {
					case "length":
					case "number":
					case "percentage": return g.modifier ? void 0 : [
						a(),
						o("outline-style", "var(--tw-outline-style)"),
						o("outline-width", v)
					];
					default: return v = ne(v, g.modifier, e), v === null ? void 0 : [o("outline-color", v)];
				}
			}
			{
				let v = oe(g, e, ["--outline-color", "--color"]);
				if (v) return [o("outline-color", v)];
			}
			{
				if (g.modifier) return;
				let v = e.resolve(g.value.value, ["--outline-width"]);
				if (v) return [
					a(),
					o("outline-style", "var(--tw-outline-style)"),
					o("outline-width", v)
				];
				if (d(g.value.value)) return [
					a(),
					o("outline-style", "var(--tw-outline-style)"),
					o("outline-width", `${g.value.value}px`)
				];
			}
		}), r("outline", () => [{
			values: [
				"current",
				"inherit",
				"transparent"
			],
			valueThemeKeys: ["--outline-color", "--color"],
			modifierThemeKeys: ["--opacity"],
			modifiers: Array.from({ length: 21 }, (g, v) => `${v * 5}`),
			hasDefaultValue: !0
		}, {
			values: [
				"0",
				"1",
				"2",
				"4",
				"8"
			],
			valueThemeKeys: ["--outline-width"]
		}]), n("outline-offset", {
			supportsNegative: !0,
			themeKeys: ["--outline-offset"],
			handleBareValue: ({ value: g }) => d(g) ? `${g}px` : null,
			handle: (g) => [o("outline-offset", g)]
		}), r("outline-offset", () => [{
			supportsNegative: !0,
			values: [
				"0",
				"1",
				"2",
				"4",
				"8"
			],
			valueThemeKeys: ["--outline-offset"]
		}]);
	}
	n("opacity", {
		themeKeys: ["--opacity"],
		handleBareValue: ({ value: a }) => xe(a) ? `${a}%` : null,
		handle: (a) => [o("opacity", a)]
	}), r("opacity", () => [{
		values: Array.from({ length: 21 }, (a, g) => `${g * 5}`),
		valueThemeKeys: ["--opacity"]
	}]), n("underline-offset", {
		supportsNegative: !0,
		themeKeys: ["--text-underline-offset"],
		handleBareValue: ({ value: a }) => d(a) ? `${a}px` : null,
		handle: (a) => [o("text-underline-offset", a)],
		staticValues: { auto: [o("text-underline-offset", "auto")] }
	}), r("underline-offset", () => [{
		supportsNegative: !0,
		values: [
			"0",
			"1",
			"2",
			"4",
			"8"
		],
		valueThemeKeys: ["--text-underline-offset"]
	}]), i.functional("text", (a) => {
		if (a.value) {
			if (a.value.kind === "arbitrary") {
				let g = a.value.value;
				switch (a.value.dataType ?? ge$1(g, [
					"color",
					"length",
					"percentage",
					"absolute-size",
					"relative-size"
				])) {
					case "size":
					case "length":
					case "percentage":
					case "absolute-size":
					case "relative-size":
						if (a.modifier) {
							let S = a.modifier.kind === "arbitrary" ? a.modifier.value : e.resolve(a.modifier.value, ["--leading"]);
							if (!S && ue$1(a.modifier.value)) {
								if (!e.resolve(null, ["--spacing"])) return null;
								S = `--spacing(${a.modifier.value})`;
							}
							return !S && a.modifier.value === "none" && (S = "1"), S ? [o("font-size", g), o("line-height", S)] : null;
						}
						return [o("font-size", g)];
					default: return g = ne(g, a.modifier, e), g === null ? void 0 : [o("color", g)];
				}
			}
			{
				let g = oe(a, e, ["--text-color", "--color"]);
				if (g) return [o("color", g)];
			}
			{
				let g = e.resolveWith(a.value.value, ["--text"], [
					"--line-height",
					"--letter-spacing",
					"--font-weight"
				]);
				if (g) {
					let [v, S = {}] = Array.isArray(g) ? g : [g];
					if (a.modifier) {
						let x = a.modifier.kind === "arbitrary" ? a.modifier.value : e.resolve(a.modifier.value, ["--leading"]);
						if (!x && ue$1(a.modifier.value)) {
							if (!e.resolve(null, ["--spacing"])) return null;
							x = `--spacing(${a.modifier.value})`;
						}
						if (!x && a.modifier.value === "none" && (x = "1"), !x) return null;
						let T = [o("font-size", v)];
						return x && T.push(o("line-height", x)), T;
					}
					return typeof S == "string" ? [o("font-size", v), o("line-height", S)] : [
						o("font-size", v),
						o("line-height", S["--line-height"] ? `var(--tw-leading, ${S["--line-height"]})` : void 0),
						o("letter-spacing", S["--letter-spacing"] ? `var(--tw-tracking, ${S["--letter-spacing"]})` : void 0),
						o("font-weight", S["--font-weight"] ? `var(--tw-font-weight, ${S["--font-weight"]})` : void 0)
					];
				}
			}
		}
	}), r("text", () => [{
		values: [
			"current",
			"inherit",
			"transparent"
		],
		valueThemeKeys: ["--text-color", "--color"],
		modifierThemeKeys: ["--opacity"],
		modifiers: Array.from({ length: 21 }, (a, g) => `${g * 5}`)
	}, {
		values: [],
		valueThemeKeys: ["--text"],
		modifiers: [],
		modifierThemeKeys: ["--leading"]
	}]);
	let K = () => H([$("--tw-text-shadow-color"), $("--tw-text-shadow-alpha", "100%", "<percentage>")]);
	t("text-shadow-initial", [K, ["--tw-text-shadow-color", "initial"]]), i.functional("text-shadow", (a) => {
		let g;
		if (a.modifier && (a.modifier.kind === "arbitrary" ? g = a.modifier.value : xe(a.modifier.value) && (g = `${a.modifier.value}%`)), !a.value) {
			let v = e.get(["--text-shadow"]);
			return v === null || a.modifier && !g ? void 0 : [
				K(),
				o("--tw-text-shadow-alpha", g),
				...ye("text-shadow", v, g, (S) => `var(--tw-text-shadow-color, ${S})`)
			];
		}
		if (a.value.kind === "arbitrary") {
			let v = a.value.value;
			return (a.value.dataType ?? ge$1(v, ["color"])) === "color" ? (v = ne(v, a.modifier, e), v === null ? void 0 : [K(), o("--tw-text-shadow-color", ie(v, "var(--tw-text-shadow-alpha)"))]) : a.modifier && !g ? void 0 : [
				K(),
				o("--tw-text-shadow-alpha", g),
				...ye("text-shadow", v, g, (x) => `var(--tw-text-shadow-color, ${x})`)
			];
		}
		switch (a.value.value) {
			case "none": return a.modifier ? void 0 : [K(), o("text-shadow", "none")];
			case "inherit": return a.modifier ? void 0 : [K(), o("--tw-text-shadow-color", "inherit")];
		}
		{
			let v = e.get([`--text-shadow-${a.value.value}`]);
			if (v) return a.modifier && !g ? void 0 : [
				K(),
				o("--tw-text-shadow-alpha", g),
				...ye("text-shadow", v, g, (S) => `var(--tw-text-shadow-color, ${S})`)
			];
		}
		{
			let v = oe(a, e, ["--text-shadow-color", "--color"]);
			if (v) return [K(), o("--tw-text-shadow-color", ie(v, "var(--tw-text-shadow-alpha)"))];
		}
	}), r("text-shadow", () => [
		{
			values: [
				"current",
				"inherit",
				"transparent"
			],
			valueThemeKeys: ["--text-shadow-color", "--color"],
			modifierThemeKeys: ["--opacity"],
			modifiers: Array.from({ length: 21 }, (a, g) => `${g * 5}`)
		},
		{ values: ["none"] },
		{
			valueThemeKeys: ["--text-shadow"],
			modifiers: Array.from({ length: 21 }, (a, g) => `${g * 5}`),
			hasDefaultValue: e.get(["--text-shadow"]) !== null
		}
	]);
	{
		let x = function(N) {
			return `var(--tw-ring-inset, ) 0 0 0 calc(${N} + var(--tw-ring-offset-width)) var(--tw-ring-color, ${S})`;
		}, T = function(N) {
			return `inset 0 0 0 ${N} var(--tw-inset-ring-color, currentcolor)`;
		};
		let a = [
			"var(--tw-inset-shadow)",
			"var(--tw-inset-ring-shadow)",
			"var(--tw-ring-offset-shadow)",
			"var(--tw-ring-shadow)",
			"var(--tw-shadow)"
		].join(", "), g = "0 0 #0000", v = () => H([
			$("--tw-shadow", g),
			$("--tw-shadow-color"),
			$("--tw-shadow-alpha", "100%", "<percentage>"),
			$("--tw-inset-shadow", g),
			$("--tw-inset-shadow-color"),
			$("--tw-inset-shadow-alpha", "100%", "<percentage>"),
			$("--tw-ring-color"),
			$("--tw-ring-shadow", g),
			$("--tw-inset-ring-color"),
			$("--tw-inset-ring-shadow", g),
			$("--tw-ring-inset"),
			$("--tw-ring-offset-width", "0px", "<length>"),
			$("--tw-ring-offset-color", "#fff"),
			$("--tw-ring-offset-shadow", g)
		]);
		t("shadow-initial", [v, ["--tw-shadow-color", "initial"]]), i.functional("shadow", (N) => {
			let _;
			if (N.modifier && (N.modifier.kind === "arbitrary" ? _ = N.modifier.value : xe(N.modifier.value) && (_ = `${N.modifier.value}%`)), !N.value) {
				let G = e.get(["--shadow"]);
				return G === null || N.modifier && !_ ? void 0 : [
					v(),
					o("--tw-shadow-alpha", _),
					...ye("--tw-shadow", G, _, (ve) => `var(--tw-shadow-color, ${ve})`),
					o("box-shadow", a)
				];
			}
			if (N.value.kind === "arbitrary") {
				let G = N.value.value;
				return (N.value.dataType ?? ge$1(G, ["color"])) === "color" ? (G = ne(G, N.modifier, e), G === null ? void 0 : [v(), o("--tw-shadow-color", ie(G, "var(--tw-shadow-alpha)"))]) : N.modifier && !_ ? void 0 : [
					v(),
					o("--tw-shadow-alpha", _),
					...ye("--tw-shadow", G, _, (Ut) => `var(--tw-shadow-color, ${Ut})`),
					o("box-shadow", a)
				];
			}
			switch (N.value.value) {
				case "none": return N.modifier ? void 0 : [
					v(),
					o("--tw-shadow", g),
					o("box-shadow", a)
				];
				case "inherit": return N.modifier ? void 0 : [v(), o("--tw-shadow-color", "inherit")];
			}
			{
				let G = e.get([`--shadow-${N.value.value}`]);
				if (G) return N.modifier && !_ ? void 0 : [
					v(),
					o("--tw-shadow-alpha", _),
					...ye("--tw-shadow", G, _, (ve) => `var(--tw-shadow-color, ${ve})`),
					o("box-shadow", a)
				];
			}
			{
				let G = oe(N, e, ["--box-shadow-color", "--color"]);
				if (G) return [v(), o("--tw-shadow-color", ie(G, "var(--tw-shadow-alpha)"))];
			}
		}), r("shadow", () => [
			{
				values: [
					"current",
					"inherit",
					"transparent"
				],
				valueThemeKeys: ["--box-shadow-color", "--color"],
				modifierThemeKeys: ["--opacity"],
				modifiers: Array.from({ length: 21 }, (N, _) => `${_ * 5}`)
			},
			{ values: ["none"] },
			{
				valueThemeKeys: ["--shadow"],
				modifiers: Array.from({ length: 21 }, (N, _) => `${_ * 5}`),
				hasDefaultValue: e.get(["--shadow"]) !== null
			}
		]), t("inset-shadow-initial", [v, ["--tw-inset-shadow-color", "initial"]]), i.functional("inset-shadow", (N) => {
			let _;
			if (N.modifier && (N.modifier.kind === "arbitrary" ? _ = N.modifier.value : xe(N.modifier.value) && (_ = `${N.modifier.value}%`)), !N.value) {
				let G = e.get(["--inset-shadow"]);
				return G === null || N.modifier && !_ ? void 0 : [
					v(),
					o("--tw-inset-shadow-alpha", _),
					...ye("--tw-inset-shadow", G, _, (ve) => `var(--tw-inset-shadow-color, ${ve})`),
					o("box-shadow", a)
				];
			}
			if (N.value.kind === "arbitrary") {
				let G = N.value.value;
				return (N.value.dataType ?? ge$1(G, ["color"])) === "color" ? (G = ne(G, N.modifier, e), G === null ? void 0 : [v(), o("--tw-inset-shadow-color", ie(G, "var(--tw-inset-shadow-alpha)"))]) : N.modifier && !_ ? void 0 : [
					v(),
					o("--tw-inset-shadow-alpha", _),
					...ye("--tw-inset-shadow", G, _, (Ut) => `var(--tw-inset-shadow-color, ${Ut})`, "inset"),
					o("box-shadow", a)
				];
			}
			switch (N.value.value) {
				case "none": return N.modifier ? void 0 : [
					v(),
					o("--tw-inset-shadow", `inset ${g}`),
					o("box-shadow", a)
				];
				case "inherit": return N.modifier ? void 0 : [v(), o("--tw-inset-shadow-color", "inherit")];
			}
			{
				let G = e.get([`--inset-shadow-${N.value.value}`]);
				if (G) return N.modifier && !_ ? void 0 : [
					v(),
					o("--tw-inset-shadow-alpha", _),
					...ye("--tw-inset-shadow", G, _, (ve) => `var(--tw-inset-shadow-color, ${ve})`),
					o("box-shadow", a)
				];
			}
			{
				let G = oe(N, e, ["--box-shadow-color", "--color"]);
				if (G) return [v(), o("--tw-inset-shadow-color", ie(G, "var(--tw-inset-shadow-alpha)"))];
			}
		}), r("inset-shadow", () => [
			{
				values: [
					"current",
					"inherit",
					"transparent"
				],
				valueThemeKeys: ["--box-shadow-color", "--color"],
				modifierThemeKeys: ["--opacity"],
				modifiers: Array.from({ length: 21 }, (N, _) => `${_ * 5}`)
			},
			{ values: ["none"] },
			{
				valueThemeKeys: ["--inset-shadow"],
				modifiers: Array.from({ length: 21 }, (N, _) => `${_ * 5}`),
				hasDefaultValue: e.get(["--inset-shadow"]) !== null
			}
		]), t("ring-inset", [v, ["--tw-ring-inset", "inset"]]);
		let S = e.get(["--default-ring-color"]) ?? "currentcolor";
		i.functional("ring", (N) => {
			if (!N.value) {
				if (N.modifier) return;
				let _ = e.get(["--default-ring-width"]) ?? "1px";
				return [
					v(),
					o("--tw-ring-shadow", x(_)),
					o("box-shadow", a)
				];
			}
			if (N.value.kind === "arbitrary") {
				let _ = N.value.value;
				return (N.value.dataType ?? ge$1(_, ["color", "length"])) === "length" ? N.modifier ? void 0 : [
					v(),
					o("--tw-ring-shadow", x(_)),
					o("box-shadow", a)
				] : (_ = ne(_, N.modifier, e), _ === null ? void 0 : [o("--tw-ring-color", _)]);
			}
			{
				let _ = oe(N, e, ["--ring-color", "--color"]);
				if (_) return [o("--tw-ring-color", _)];
			}
			{
				if (N.modifier) return;
				let _ = e.resolve(N.value.value, ["--ring-width"]);
				if (_ === null && d(N.value.value) && (_ = `${N.value.value}px`), _) return [
					v(),
					o("--tw-ring-shadow", x(_)),
					o("box-shadow", a)
				];
			}
		}), r("ring", () => [{
			values: [
				"current",
				"inherit",
				"transparent"
			],
			valueThemeKeys: ["--ring-color", "--color"],
			modifierThemeKeys: ["--opacity"],
			modifiers: Array.from({ length: 21 }, (N, _) => `${_ * 5}`)
		}, {
			values: [
				"0",
				"1",
				"2",
				"4",
				"8"
			],
			valueThemeKeys: ["--ring-width"],
			hasDefaultValue: !0
		}]), i.functional("inset-ring", (N) => {
			if (!N.value) return N.modifier ? void 0 : [
				v(),
				o("--tw-inset-ring-shadow", T("1px")),
				o("box-shadow", a)
			];
			if (N.value.kind === "arbitrary") {
				let _ = N.value.value;
				return (N.value.dataType ?? ge$1(_, ["color", "length"])) === "length" ? N.modifier ? void 0 : [
					v(),
					o("--tw-inset-ring-shadow", T(_)),
					o("box-shadow", a)
				] : (_ = ne(_, N.modifier, e), _ === null ? void 0 : [o("--tw-inset-ring-color", _)]);
			}
			{
				let _ = oe(N, e, ["--ring-color", "--color"]);
				if (_) return [o("--tw-inset-ring-color", _)];
			}
			{
				if (N.modifier) return;
				let _ = e.resolve(N.value.value, ["--ring-width"]);
				if (_ === null && d(N.value.value) && (_ = `${N.value.value}px`), _) return [
					v(),
					o("--tw-inset-ring-shadow", T(_)),
					o("box-shadow", a)
				];
			}
		}), r("inset-ring", () => [{
			values: [
				"current",
				"inherit",
				"transparent"
			],
			valueThemeKeys: ["--ring-color", "--color"],
			modifierThemeKeys: ["--opacity"],
			modifiers: Array.from({ length: 21 }, (N, _) => `${_ * 5}`)
		}, {
			values: [
				"0",
				"1",
				"2",
				"4",
				"8"
			],
			valueThemeKeys: ["--ring-width"],
			hasDefaultValue: !0
		}]);
		let M = "var(--tw-ring-inset, ) 0 0 0 var(--tw-ring-offset-width) var(--tw-ring-offset-color)";
		i.functional("ring-offset", (N) => {
			if (N.value) {
				if (N.value.kind === "arbitrary") {
					let _ = N.value.value;
					return (N.value.dataType ?? ge$1(_, ["color", "length"])) === "length" ? N.modifier ? void 0 : [o("--tw-ring-offset-width", _), o("--tw-ring-offset-shadow", M)] : (_ = ne(_, N.modifier, e), _ === null ? void 0 : [o("--tw-ring-offset-color", _)]);
				}
				{
					let _ = e.resolve(N.value.value, ["--ring-offset-width"]);
					if (_) return N.modifier ? void 0 : [o("--tw-ring-offset-width", _), o("--tw-ring-offset-shadow", M)];
					if (d(N.value.value)) return N.modifier ? void 0 : [o("--tw-ring-offset-width", `${N.value.value}px`), o("--tw-ring-offset-shadow", M)];
				}
				{
					let _ = oe(N, e, ["--ring-offset-color", "--color"]);
					if (_) return [o("--tw-ring-offset-color", _)];
				}
			}
		});
	}
	return r("ring-offset", () => [{
		values: [
			"current",
			"inherit",
			"transparent"
		],
		valueThemeKeys: ["--ring-offset-color", "--color"],
		modifierThemeKeys: ["--opacity"],
		modifiers: Array.from({ length: 21 }, (a, g) => `${g * 5}`)
	}, {
		values: [
			"0",
			"1",
			"2",
			"4",
			"8"
		],
		valueThemeKeys: ["--ring-offset-width"]
	}]), i.functional("@container", (a) => {
		let g = null;
		if (a.value === null ? g = "inline-size" : a.value.kind === "arbitrary" ? g = a.value.value : a.value.kind === "named" && a.value.value === "normal" ? g = "normal" : a.value.kind === "named" && a.value.value === "size" && (g = "size"), g !== null) return a.modifier ? [o("container-type", g), o("container-name", a.modifier.value)] : [o("container-type", g)];
	}), r("@container", () => [{
		values: ["normal"],
		valueThemeKeys: [],
		hasDefaultValue: !0
	}]), i;
}
var fr = [
	"number",
	"integer",
	"ratio",
	"percentage"
];
function wi(e) {
	let i = a(e.params);
	return kl(i) ? (r) => {
		let t = {
			"--value": {
				usedSpacingInteger: !1,
				usedSpacingNumber: !1,
				themeKeys: new Set(),
				literals: new Set()
			},
			"--modifier": {
				usedSpacingInteger: !1,
				usedSpacingNumber: !1,
				themeKeys: new Set(),
				literals: new Set()
			}
		};
		I(e.nodes, (n) => {
			if (n.kind !== "declaration" || !n.value || !n.value.includes("--value(") && !n.value.includes("--modifier(")) return;
			let s = Y(n.value);
			I(s, (l) => {
				if (l.kind !== "function") return;
				if (l.value === "--spacing" && !(t["--modifier"].usedSpacingNumber && t["--value"].usedSpacingNumber)) return I(l.nodes, (u) => {
					if (u.kind !== "function" || u.value !== "--value" && u.value !== "--modifier") return;
					let c = u.value;
					for (let d of u.nodes) if (d.kind === "word") {
						if (d.value === "integer") t[c].usedSpacingInteger ||= !0;
						else if (d.value === "number" && (t[c].usedSpacingNumber ||= !0, t["--modifier"].usedSpacingNumber && t["--value"].usedSpacingNumber)) return V.Stop;
					}
				}), V.Continue;
				if (l.value !== "--value" && l.value !== "--modifier") return;
				let p = u(B(l.nodes), ",");
				for (let [u, c] of p.entries()) {
					if (c = c.trim(), c.startsWith("--default(")) {
						p[u] = c;
						continue;
					}
					c = c.replace(/\\\*/g, "*"), c = c.replace(/--(.*?)\s--(.*?)/g, "--$1-*--$2"), c = c.replace(/\s+/g, ""), c = c.replace(/(-\*){2,}/g, "-*"), c[0] === "-" && c[1] === "-" && !c.includes("(") && !c.includes("-*") && (c += "-*"), p[u] = c;
				}
				l.nodes = Y(p.join(","));
				for (let [u, c] of l.nodes.entries()) if (c.kind === "word" && (c.value[0] === "\"" || c.value[0] === "'") && c.value[0] === c.value[c.value.length - 1]) {
					let d = c.value.slice(1, -1);
					t[l.value].literals.add(d);
				} else if (c.kind === "word" && c.value[0] === "-" && c.value[1] === "-") {
					let d = c.value.replace(/-\*.*$/g, "");
					t[l.value].themeKeys.add(d);
				} else if (c.kind === "word" && !(c.value[0] === "[" && c.value[c.value.length - 1] === "]") && !fr.includes(c.value)) {
					console.warn(`Unsupported bare value data type: "${c.value}".
Only valid data types are: ${fr.map((f) => `"${f}"`).join(", ")}.
`);
					let d = l.value.length + 1 + B(l.nodes.slice(0, u)).length, m = [
						"```css",
						B([l]),
						" ".repeat(d) + "^".repeat(c.value.length),
						"```"
					].join(`
`);
					console.warn(m);
				}
			}), n.value = B(s);
		}), r.utilities.functional(i.slice(0, -2), (n) => {
			let s = le(e), l = n.value, p = n.modifier, u = !1, c = !1, d = !1, m = !1, f = new Map(), h = !1;
			if (I([s], (w, b) => {
				let k = b.parent;
				if (k?.kind !== "rule" && k?.kind !== "at-rule" || w.kind !== "declaration" || !w.value) return;
				let A = !1, C = Y(w.value);
				if (I(C, (y) => {
					if (y.kind === "function") {
						if (y.value === "--value") {
							u = !0;
							let E = mi(l, y, r);
							return E ? (c = !0, E.ratio ? h = !0 : f.set(w, k), V.ReplaceSkip(E.nodes)) : (A = !0, V.Stop);
						} else if (y.value === "--modifier") {
							d = !0;
							let E = mi(p, y, r);
							return E ? (m = !0, V.ReplaceSkip(E.nodes)) : (A = !0, V.Stop);
						}
					}
				}), A) return V.ReplaceSkip([]);
				w.value = B(C);
			}), !u || !c || d && !m && p !== null || h && m || p && !h && !m) return null;
			if (h) for (let [w, b] of f) {
				let k = b.nodes.indexOf(w);
				k !== -1 && b.nodes.splice(k, 1);
			}
			return s.nodes;
		}), r.utilities.suggest(i.slice(0, -2), () => {
			let n = [], s = [];
			for (let [l, { literals: p, usedSpacingNumber: u, usedSpacingInteger: c, themeKeys: d$2 }] of [[n, t["--value"]], [s, t["--modifier"]]]) {
				for (let m of p) l.push(m);
				if (u) l.push(...$t);
				else if (c) for (let m of $t) d(m) && l.push(m);
				for (let m of r.theme.keysInNamespaces(d$2)) l.push(m.replace(hi, (f, h, w) => `${h}.${w}`));
			}
			return [{
				values: n,
				modifiers: s
			}];
		});
	} : wl(i) ? (r) => {
		r.utilities.static(i, () => e.nodes.map(le));
	} : null;
}
function mi(e, i, r) {
	if (e === null) {
		for (let t of i.nodes) if (t.kind === "function" && t.value === "--default") return { nodes: t.nodes };
		return;
	}
	for (let t of i.nodes) {
		if (e.kind === "named" && t.kind === "word" && (t.value[0] === "'" || t.value[0] === "\"") && t.value[t.value.length - 1] === t.value[0] && t.value.slice(1, -1) === e.value) return { nodes: Y(e.value) };
		if (e.kind === "named" && t.kind === "word" && t.value[0] === "-" && t.value[1] === "-") {
			let n = t.value;
			if (n.endsWith("-*")) {
				n = n.slice(0, -2);
				let s = r.theme.resolve(e.value, [n]);
				if (s) return { nodes: Y(s) };
			} else {
				let s = n.split("-*");
				if (s.length <= 1) continue;
				let l = [s.shift()], p = r.theme.resolveWith(e.value, l, s);
				if (p) {
					let [, u = {}] = p;
					{
						let c = u[s.pop()];
						if (c) return { nodes: Y(c) };
					}
				}
			}
		} else if (e.kind === "named" && t.kind === "word") {
			if (!fr.includes(t.value)) continue;
			let n = t.value === "ratio" && "fraction" in e ? e.fraction : e.value;
			if (!n) continue;
			let s = ge$1(n, [t.value]);
			if (s === null) continue;
			if (s === "ratio") {
				let [l, p] = u(n, "/").map(Number);
				if (!d(l) || !d(p)) continue;
			} else {
				if (s === "number" && !ue$1(n)) continue;
				if (s === "percentage" && !d(n.slice(0, -1))) continue;
			}
			if (s === "ratio") {
				let [l, p] = u(n, "/");
				return {
					nodes: Y(`${l.trim()} / ${p.trim()}`),
					ratio: !0
				};
			}
			return {
				nodes: Y(n),
				ratio: !1
			};
		} else if (e.kind === "arbitrary" && t.kind === "word" && t.value[0] === "[" && t.value[t.value.length - 1] === "]") {
			let n = t.value.slice(1, -1);
			if (n === "*") return { nodes: Y(e.value) };
			if ("dataType" in e && e.dataType && e.dataType !== n) continue;
			if ("dataType" in e && e.dataType) return { nodes: Y(e.value) };
			if (ge$1(e.value, [n]) !== null) return { nodes: Y(e.value) };
		}
	}
}
function ye(e, i, r, t, n = "") {
	let s = !1, l = it(i, (u) => r == null ? t(u) : u.startsWith("current") ? t(ie(u, r)) : ((u.startsWith("var(") || r.startsWith("var(")) && (s = !0), t(gi(u, r))));
	function p(u$4) {
		return n ? u(u$4, ",").map((c) => n.trim() + " " + c.trim()).join(", ") : u$4;
	}
	return s ? [o(e, p(it(i, t))), Q("@supports (color: lab(from red l a b))", [o(e, p(l))])] : [o(e, p(l))];
}
function Ct(e, i, r, t, n = "") {
	let s = !1, l = u(i, ",").map((p) => it(p, (u) => r == null ? t(u) : u.startsWith("current") ? t(ie(u, r)) : ((u.startsWith("var(") || r.startsWith("var(")) && (s = !0), t(gi(u, r))))).map((p) => `drop-shadow(${p})`).join(" ");
	return s ? [o(e, n + u(i, ",").map((p) => `drop-shadow(${it(p, t)})`).join(" ")), Q("@supports (color: lab(from red l a b))", [o(e, n + l)])] : [o(e, n + l)];
}
var ki = /^-?[a-z][a-zA-Z0-9_-]*/;
var ul = 37;
var fl = 47;
var cl = 46;
var pl = 97;
var dl = 122;
var ml = 65;
var gl = 90;
var St = 48;
var Vt = 57;
var hl = 95;
var vl = 45;
function wl(e) {
	let i = ki.exec(e);
	if (i === null) return !1;
	let r = i[0], t = e.slice(r.length);
	if (t.length === 0 && r.endsWith("-")) return !1;
	if (t.length === 0) return !0;
	let n = !1;
	for (let s = 0; s < t.length; s++) {
		let l = t.charCodeAt(s);
		switch (l) {
			case ul: {
				if (s !== t.length - 1) return !1;
				let u = (t[s - 1] || r[r.length - 1] || "").charCodeAt(0);
				if (u < St || u > Vt) return !1;
				break;
			}
			case fl:
				if (s === t.length - 1 || n) return !1;
				n = !0;
				break;
			case cl: {
				let u = (t[s - 1] || r[r.length - 1] || "").charCodeAt(0);
				if (u < St || u > Vt) return !1;
				let d = (t[s + 1] || "").charCodeAt(0);
				if (d < St || d > Vt) return !1;
				break;
			}
			case hl:
			case vl: continue;
			default:
				if (l >= pl && l <= dl || l >= ml && l <= gl || l >= St && l <= Vt) continue;
				return !1;
		}
	}
	return !0;
}
function kl(e) {
	if (!e.endsWith("-*")) return !1;
	e = e.slice(0, -2);
	let i = ki.exec(e);
	if (i === null) return !1;
	let r = i[0];
	return e.slice(r.length).length === 0;
}
var cr = {
	"--alpha": bl,
	"--spacing": yl,
	"--theme": xl,
	theme: Al
};
function bl(e, i, r, ...t) {
	let [n, s] = u(r, "/").map((l) => l.trim());
	if (!n || !s) throw new Error(`The --alpha(\u2026) function requires a color and an alpha value, e.g.: \`--alpha(${n || "var(--my-color)"} / ${s || "50%"})\``);
	if (t.length > 0) throw new Error(`The --alpha(\u2026) function only accepts one argument, e.g.: \`--alpha(${n || "var(--my-color)"} / ${s || "50%"})\``);
	return ie(n, s);
}
function yl(e, i, r, ...t) {
	if (!r) throw new Error("The --spacing(…) function requires an argument, but received none.");
	if (t.length > 0) throw new Error(`The --spacing(\u2026) function only accepts a single argument, but received ${t.length + 1}.`);
	let n = e.theme.resolve(null, ["--spacing"]);
	if (!n) throw new Error("The --spacing(…) function requires that the `--spacing` theme variable exists, but it was not found.");
	let s = ae.get(r);
	if (s) {
		if (s[0] === 0) return "0px";
		if (s[0] === 1) return n;
	}
	return `calc(${n} * ${r})`;
}
function xl(e, i, r, ...t) {
	if (!r.startsWith("--")) throw new Error("The --theme(…) function can only be used with CSS variables from your theme.");
	let n = !1;
	r.endsWith(" inline") && (n = !0, r = r.slice(0, -7)), i.kind === "at-rule" && (n = !0);
	let s = e.resolveThemeValue(r, n);
	if (!s) {
		if (t.length > 0) return t.join(", ");
		throw new Error(`Could not resolve value for theme function: \`theme(${r})\`. Consider checking if the variable name is correct or provide a fallback value to silence this error.`);
	}
	if (t.length === 0) return s;
	let l = t.join(", ");
	if (l === "initial") return s;
	if (s === "initial") return l;
	if (s.startsWith("var(") || s.startsWith("theme(") || s.startsWith("--theme(")) {
		let p = Y(s);
		return Sl(p, l), B(p);
	}
	return s;
}
function Al(e, i, r, ...t) {
	r = Cl(r);
	let n = e.resolveThemeValue(r);
	if (!n && t.length > 0) return t.join(", ");
	if (!n) throw new Error(`Could not resolve value for theme function: \`theme(${r})\`. Consider checking if the path is correct or provide a fallback value to silence this error.`);
	return n;
}
var bi = new RegExp(Object.keys(cr).map((e) => `${e}\\(`).join("|"));
function Me(e, i) {
	let r = 0;
	return I(e, (t) => {
		if (t.kind === "declaration" && t.value && bi.test(t.value)) {
			r |= 8, t.value = yi(t.value, t, i);
			return;
		}
		t.kind === "at-rule" && (t.name === "@media" || t.name === "@custom-media" || t.name === "@container" || t.name === "@supports") && bi.test(t.params) && (r |= 8, t.params = yi(t.params, t, i));
	}), r;
}
function yi(e, i, r) {
	let t = Y(e);
	return I(t, (n) => {
		if (n.kind === "function" && n.value in cr) {
			let s = u(B(n.nodes).trim(), ",").map((p) => p.trim()), l = cr[n.value](r, i, ...s);
			return V.Replace(Y(l));
		}
	}), B(t);
}
function Cl(e) {
	if (e[0] !== "'" && e[0] !== "\"") return e;
	let i = "", r = e[0];
	for (let t = 1; t < e.length - 1; t++) {
		let n = e[t], s = e[t + 1];
		n === "\\" && (s === r || s === "\\") ? (i += s, t++) : i += n;
	}
	return i;
}
function Sl(e, i) {
	I(e, (r) => {
		if (r.kind === "function" && !(r.value !== "var" && r.value !== "theme" && r.value !== "--theme")) if (r.nodes.length === 1) r.nodes.push({
			kind: "word",
			value: `, ${i}`
		});
		else {
			let t = r.nodes[r.nodes.length - 1];
			t.kind === "word" && t.value === "initial" && (t.value = i);
		}
	});
}
function Tt(e, i) {
	let r = e.length, t = i.length, n = r < t ? r : t;
	for (let s = 0; s < n; s++) {
		let l = e.charCodeAt(s), p = i.charCodeAt(s);
		if (l >= 48 && l <= 57 && p >= 48 && p <= 57) {
			let u = s, c = s + 1, d = s, m = s + 1;
			for (l = e.charCodeAt(c); l >= 48 && l <= 57;) l = e.charCodeAt(++c);
			for (p = i.charCodeAt(m); p >= 48 && p <= 57;) p = i.charCodeAt(++m);
			let f = e.slice(u, c), h = i.slice(d, m), w = Number(f) - Number(h);
			if (w) return w;
			if (f < h) return -1;
			if (f > h) return 1;
			continue;
		}
		if (l !== p) return l - p;
	}
	return e.length - i.length;
}
function We(e) {
	if (e[0] !== "[" || e[e.length - 1] !== "]") return null;
	let i = 1, r = i, t = e.length - 1;
	for (; Fe(e.charCodeAt(i));) i++;
	for (r = i; i < t; i++) {
		let d = e.charCodeAt(i);
		if (d === 92) {
			i++;
			continue;
		}
		if (!(d >= 65 && d <= 90) && !(d >= 97 && d <= 122) && !(d >= 48 && d <= 57) && !(d === 45 || d === 95) && !(d >= 128)) break;
	}
	if (r === i) return null;
	let n = e.slice(r, i);
	for (; Fe(e.charCodeAt(i));) i++;
	if (i === t) return {
		attribute: n,
		operator: null,
		quote: null,
		value: null,
		sensitivity: null
	};
	let s = null, l = e.charCodeAt(i);
	if (l === 61) s = "=", i++;
	else if ((l === 126 || l === 124 || l === 94 || l === 36 || l === 42) && e.charCodeAt(i + 1) === 61) s = e[i] + "=", i += 2;
	else return null;
	for (; Fe(e.charCodeAt(i));) i++;
	if (i === t) return null;
	let p = "", u = null;
	if (l = e.charCodeAt(i), l === 39 || l === 34) {
		u = e[i], i++, r = i;
		for (let d = i; d < t; d++) {
			let m = e.charCodeAt(d);
			m === l ? i = d + 1 : m === 92 && d++;
		}
		p = e.slice(r, i - 1);
	} else {
		for (r = i; i < t && !Fe(e.charCodeAt(i));) i++;
		p = e.slice(r, i);
	}
	for (; Fe(e.charCodeAt(i));) i++;
	if (i === t) return {
		attribute: n,
		operator: s,
		quote: u,
		value: p,
		sensitivity: null
	};
	let c = null;
	switch (e.charCodeAt(i)) {
		case 105:
		case 73:
			c = "i", i++;
			break;
		case 115:
		case 83:
			c = "s", i++;
			break;
		default: return null;
	}
	for (; Fe(e.charCodeAt(i));) i++;
	return i !== t ? null : {
		attribute: n,
		operator: s,
		quote: u,
		value: p,
		sensitivity: c
	};
}
function Fe(e) {
	switch (e) {
		case 32:
		case 9:
		case 10:
		case 13: return !0;
		default: return !1;
	}
}
function Ai(e) {
	let i = !1;
	return I(e, { exit(r) {
		if (r.kind !== "function" || r.value !== "calc" && r.value !== "" || r.nodes.length !== 5 || r.nodes[2].kind !== "word" || r.nodes[2].value !== "*" && r.nodes[2].value !== "+") return;
		let t = r.nodes[0], n = r.nodes[4];
		if (Vl(t, n)) {
			i = !0;
			let s = {
				kind: "function",
				value: r.value,
				nodes: [
					n,
					r.nodes[1],
					r.nodes[2],
					r.nodes[3],
					t
				]
			};
			return V.ReplaceSkip(s);
		}
	} }), [i, e];
}
function Vl(e, i) {
	let r = e.kind === "word" ? ae.get(e.value) : null, t = i.kind === "word" ? ae.get(i.value) : null;
	if (r !== null && t === null) return !0;
	if (r === null && t !== null) return !1;
	if (r !== null && t !== null) {
		let [n, s] = r, [l, p] = t;
		if (s === null && p !== null) return !0;
		if (s !== null && p === null) return !1;
		if (n !== l) return n - l > 0;
		if (s !== p) return (s ?? "").localeCompare(p ?? "") > 0;
	}
	return B([e]).localeCompare(B([i])) > 0;
}
function Be(e, i = null) {
	return Array.isArray(e) && e.length === 2 && typeof e[1] == "object" && typeof e[1] !== null ? i ? e[1][i] ?? null : e[0] : Array.isArray(e) && i === null ? e.join(", ") : typeof e == "string" && i === null ? e : null;
}
function Ci(e, { theme: i }, r) {
	for (let t of r) {
		let n = Ye([t]);
		n && e.theme.clearNamespace(`--${n}`, 4);
	}
	for (let [t, n] of $l(i)) {
		if (typeof n != "string" && typeof n != "number") continue;
		if (typeof n == "string" && (n = n.replace(/<alpha-value>/g, "1")), t[0] === "opacity" && (typeof n == "number" || typeof n == "string")) {
			let l = typeof n == "string" ? parseFloat(n) : n;
			l >= 0 && l <= 1 && (n = l * 100 + "%");
		}
		let s = Ye(t);
		s && e.theme.add(`--${s}`, "" + n, 7);
	}
	if (Object.hasOwn(i, "fontFamily")) {
		let t = 5;
		{
			let n = Be(i.fontFamily.sans);
			n && e.theme.hasDefault("--font-sans") && (e.theme.add("--default-font-family", n, t), e.theme.add("--default-font-feature-settings", Be(i.fontFamily.sans, "fontFeatureSettings") ?? "normal", t), e.theme.add("--default-font-variation-settings", Be(i.fontFamily.sans, "fontVariationSettings") ?? "normal", t));
		}
		{
			let n = Be(i.fontFamily.mono);
			n && e.theme.hasDefault("--font-mono") && (e.theme.add("--default-mono-font-family", n, t), e.theme.add("--default-mono-font-feature-settings", Be(i.fontFamily.mono, "fontFeatureSettings") ?? "normal", t), e.theme.add("--default-mono-font-variation-settings", Be(i.fontFamily.mono, "fontVariationSettings") ?? "normal", t));
		}
	}
	return i;
}
function $l(e) {
	let i = [];
	return Si(e, [], (r, t) => {
		if (Rl(r)) return i.push([t, r]), 1;
		if (Pl(r)) {
			i.push([t, r[0]]);
			for (let n of Reflect.ownKeys(r[1])) i.push([[...t, `-${n}`], r[1][n]]);
			return 1;
		}
		if (Array.isArray(r) && r.every((n) => typeof n == "string")) return t[0] === "fontSize" ? (i.push([t, r[0]]), r.length >= 2 && i.push([[...t, "-line-height"], r[1]])) : i.push([t, r.join(", ")]), 1;
	}), i;
}
var Tl = {
	borderWidth: "border-width",
	outlineWidth: "outline-width",
	ringColor: "ring-color",
	ringWidth: "ring-width",
	transitionDuration: "transition-duration",
	transitionTimingFunction: "transition-timing-function"
};
var Nl = {
	animation: "animate",
	aspectRatio: "aspect",
	borderRadius: "radius",
	boxShadow: "shadow",
	colors: "color",
	containers: "container",
	fontFamily: "font",
	fontSize: "text",
	letterSpacing: "tracking",
	lineHeight: "leading",
	maxWidth: "container",
	screens: "breakpoint",
	transitionTimingFunction: "ease"
};
var El = /^[a-zA-Z0-9-_%/.]+$/;
function Ye(e) {
	let i = Tl[e[0]];
	if (i && e[1] === "DEFAULT") return `default-${i}`;
	if (e[0] === "container") return null;
	for (let t of e) if (!El.test(t)) return null;
	let r = Nl[e[0]];
	return r && (e = e.slice(), e[0] = r), e.map((t, n, s) => t === "1" && n !== s.length - 1 ? "" : t).map((t, n) => (t = t.replaceAll(".", "_"), (n === 0 || t.startsWith("-") || t === "lineHeight") && (t = t.replace(/([a-z])([A-Z])/g, (l, p, u) => `${p}-${u.toLowerCase()}`)), t)).filter((t, n) => t !== "DEFAULT" || n !== e.length - 1).join("-");
}
function Rl(e) {
	return typeof e == "number" || typeof e == "string";
}
function Pl(e) {
	if (!Array.isArray(e) || e.length !== 2 || typeof e[0] != "string" && typeof e[0] != "number" || e[1] === void 0 || e[1] === null || typeof e[1] != "object") return !1;
	for (let i of Reflect.ownKeys(e[1])) if (typeof i != "string" || typeof e[1][i] != "string" && typeof e[1][i] != "number") return !1;
	return !0;
}
function Si(e, i = [], r) {
	for (let t of Reflect.ownKeys(e)) {
		let n = e[t];
		if (n == null) continue;
		let s = [...i, t], l = r(n, s) ?? 0;
		if (l !== 1) {
			if (l === 2) return 2;
			if (!(!Array.isArray(n) && typeof n != "object") && Si(n, s, r) === 2) return 2;
		}
	}
}
function nt(e, i = null, r = !0) {
	let [t, n] = lt(Y(e), i, r);
	return t ? B(n) : e;
}
function lt(e, i = null, r = !0) {
	let t = !1;
	return I(e, { exit(n, s) {
		if (n.kind === "word" && n.value !== "0") {
			let l = Vi(n.value, i, r);
			if (l === null || l === n.value) return;
			if (l === "0" && s.parent?.kind === "function") {
				let p = Vi(n.value, i, !1);
				return p === null ? void 0 : (t = !0, V.ReplaceSkip(re(p)));
			}
			return t = !0, V.ReplaceSkip(re(l));
		} else if (n.kind === "function" && (n.value === "calc" || n.value === "")) {
			if (n.nodes.length !== 5 || n.nodes[2].kind !== "word") return;
			let l = n.nodes[0], p = n.nodes[2].value, u = n.nodes[4], c = l.kind === "word" ? ae.get(l.value) : null, d = u.kind === "word" ? ae.get(u.value) : null;
			if (p === "*" && (c?.[0] === 0 && c?.[1] === null || d?.[0] === 0 && d?.[1] === null)) return t = !0, V.ReplaceSkip(re("0"));
			if (p === "*" && c?.[0] === 0 && c?.[1] !== null && d?.[1] === null) return t = !0, s.parent?.kind === "function" ? V.ReplaceSkip(re(`0${c[1]}`)) : V.ReplaceSkip(re("0"));
			if (p === "*" && d?.[0] === 0 && d?.[1] !== null && c?.[1] === null) return t = !0, s.parent?.kind === "function" ? V.ReplaceSkip(re(`0${d[1]}`)) : V.ReplaceSkip(re("0"));
			if (p === "*") {
				if (c?.[0] === 1 && c?.[1] === null) return t = !0, V.ReplaceSkip(u);
				if (d?.[0] === 1 && d?.[1] === null) return t = !0, V.ReplaceSkip(l);
			}
			if (p === "*" || p === "+") {
				let m = c ?? d, f = c === null ? l : d === null ? u : null;
				if (m !== null && f !== null && f.kind === "function" && (f.value === "calc" || f.value === "") && f.nodes.length === 5 && f.nodes[2].kind === "word" && f.nodes[2].value === p) {
					let h = f.nodes[0], w = f.nodes[4], b = h.kind === "word" ? ae.get(h.value) : null, k = w.kind === "word" ? ae.get(w.value) : null, A = b ?? k, C = b === null ? h : k === null ? w : null;
					if (A !== null && C !== null) {
						if (p === "*" && !(m[1] === null && A[1] === null || m[1] === null && A[1] !== null || m[1] !== null && A[1] === null) || p === "+" && m[1] !== A[1]) return;
						let y;
						switch (p) {
							case "*":
								y = `${m[0] * A[0]}${m[1] ?? A[1] ?? ""}`;
								break;
							case "+":
								y = `${m[0] + A[0]}${m[1] ?? A[1] ?? ""}`;
								break;
							default: return;
						}
						if (t = !0, p === "*" && y === "1") return V.ReplaceSkip(C);
						let E = {
							kind: "function",
							value: n.value,
							nodes: [
								re(y),
								n.nodes[1],
								n.nodes[2],
								n.nodes[3],
								C
							]
						};
						return V.ReplaceSkip(E);
					}
				}
			}
			if (c === null || d === null) return;
			switch (p) {
				case "*":
					if (c[1] === d[1] || c[1] === null && d[1] !== null || c[1] !== null && d[1] === null) return t = !0, V.ReplaceSkip(re(`${c[0] * d[0]}${c[1] ?? d[1] ?? ""}`));
					break;
				case "+":
					if (c[1] === d[1]) return t = !0, V.ReplaceSkip(re(`${c[0] + d[0]}${c[1] ?? ""}`));
					break;
				case "-":
					if (c[1] === d[1]) return t = !0, V.ReplaceSkip(re(`${c[0] - d[0]}${c[1] ?? ""}`));
					break;
				case "/": if (d[0] !== 0 && (c[1] === null && d[1] === null || c[1] !== null && d[1] === null)) {
					let m = c[0] / d[0];
					if (Math.round(m * 100) / 100 !== m) break;
					return t = !0, V.ReplaceSkip(re(`${m}${c[1] ?? ""}`));
				}
			}
		}
	} }), [t, e];
}
function Vi(e, i = null, r = !0) {
	let t = ae.get(e);
	if (t === null) return null;
	let [n, s] = t;
	if (s === null) return `${n}`;
	if (n === 0 && y(e)) return r ? "0" : `0${s}`;
	if (!r) return `${e}`;
	switch (s.toLowerCase()) {
		case "in": return `${n * 96}px`;
		case "cm": return `${n * 96 / 2.54}px`;
		case "mm": return `${n * 96 / 2.54 / 10}px`;
		case "q": return `${n * 96 / 2.54 / 10 / 4}px`;
		case "pc": return `${n * 96 / 6}px`;
		case "pt": return `${n * 96 / 72}px`;
		case "rem": return i !== null ? `${n * i}px` : null;
		case "grad": return `${n * .9}deg`;
		case "rad": return `${n * 180 / Math.PI}deg`;
		case "turn": return `${n * 360}deg`;
		case "ms": return `${n / 1e3}s`;
		case "khz": return `${n * 1e3}hz`;
		default: return `${n}${s}`;
	}
}
function Ee(e, i = "top", r = "right", t = "bottom", n = "left") {
	return Ei(`${e}-${i}`, `${e}-${r}`, `${e}-${t}`, `${e}-${n}`);
}
function Ei(e = "top", i = "right", r = "bottom", t = "left") {
	return {
		1: [
			[e, 0],
			[i, 0],
			[r, 0],
			[t, 0]
		],
		2: [
			[e, 0],
			[i, 1],
			[r, 0],
			[t, 1]
		],
		3: [
			[e, 0],
			[i, 1],
			[r, 2],
			[t, 1]
		],
		4: [
			[e, 0],
			[i, 1],
			[r, 2],
			[t, 3]
		]
	};
}
function fe(e, i) {
	return {
		1: [[e, 0], [i, 0]],
		2: [[e, 0], [i, 1]]
	};
}
var $i = {
	inset: Ei(),
	margin: Ee("margin"),
	padding: Ee("padding"),
	"scroll-margin": Ee("scroll-margin"),
	"scroll-padding": Ee("scroll-padding"),
	"border-width": Ee("border", "top-width", "right-width", "bottom-width", "left-width"),
	"border-style": Ee("border", "top-style", "right-style", "bottom-style", "left-style"),
	"border-color": Ee("border", "top-color", "right-color", "bottom-color", "left-color"),
	gap: fe("row-gap", "column-gap"),
	overflow: fe("overflow-x", "overflow-y"),
	"overscroll-behavior": fe("overscroll-behavior-x", "overscroll-behavior-y")
};
var Ti = {
	"inset-block": fe("top", "bottom"),
	"inset-inline": fe("left", "right"),
	"margin-block": fe("margin-top", "margin-bottom"),
	"margin-inline": fe("margin-left", "margin-right"),
	"padding-block": fe("padding-top", "padding-bottom"),
	"padding-inline": fe("padding-left", "padding-right"),
	"scroll-margin-block": fe("scroll-margin-top", "scroll-margin-bottom"),
	"scroll-margin-inline": fe("scroll-margin-left", "scroll-margin-right"),
	"scroll-padding-block": fe("scroll-padding-top", "scroll-padding-bottom"),
	"scroll-padding-inline": fe("scroll-padding-left", "scroll-padding-right")
};
var Ni = {
	"border-block": ["border-bottom", "border-top"],
	"border-block-color": ["border-bottom-color", "border-top-color"],
	"border-block-style": ["border-bottom-style", "border-top-style"],
	"border-block-width": ["border-bottom-width", "border-top-width"],
	"border-inline": ["border-left", "border-right"],
	"border-inline-color": ["border-left-color", "border-right-color"],
	"border-inline-style": ["border-left-style", "border-right-style"],
	"border-inline-width": ["border-left-width", "border-right-width"]
};
function Ri(e, i) {
	if (i & 2) {
		if (e.property in Ti) {
			let r = u(e.value, " ");
			return Ti[e.property][r.length]?.map(([t, n]) => o(t, r[n], e.important));
		}
		if (e.property in Ni) return Ni[e.property]?.map((r) => o(r, e.value, e.important));
	}
	if (e.property in $i) {
		let r = u(e.value, " ");
		return $i[e.property][r.length]?.map(([t, n]) => o(t, r[n], e.important));
	}
	return null;
}
function me(e, i) {
	for (let r in e) delete e[r];
	return Object.assign(e, i);
}
function Re(e) {
	let i = [];
	for (let r of u(e, ".")) {
		if (!r.includes("[")) {
			i.push(r);
			continue;
		}
		let t = 0;
		for (;;) {
			let n = r.indexOf("[", t), s = r.indexOf("]", n);
			if (n === -1 || s === -1) break;
			n > t && i.push(r.slice(t, n)), i.push(r.slice(n + 1, s)), t = s + 1;
		}
		t <= r.length - 1 && i.push(r.slice(t));
	}
	return i;
}
function pr(e, i) {
	let r = e;
	return r.storage[Ki] ??= Ol(), r.storage[Ui] ??= Dl(r), r.storage[Li] ??= zl(), r.storage[zi] ??= jl(), r.storage[Mi] ??= Wl(), r.storage[mr] ??= Zl(r), r.storage[Rt] ??= Xl(r, i), r.storage[we] ??= ma(r), r.storage[Bi] ??= ga(r), r.storage[gr] ??= ka(), r.storage[Pt] ??= ba(r), r.storage[hr] ??= ya(r), r.storage[_t] ??= xa(r), r.storage[qi] ??= Aa(r), r.storage[at] ??= _l(r), r;
}
var Ki = Symbol();
function Ol() {
	return new L((e) => new L((i) => ({
		rem: e,
		features: i
	})));
}
var at = Symbol();
function _l(e) {
	return new L((i) => {
		let r = e.storage[we].get(i);
		return function(n, s) {
			let l = typeof n == "string" ? n : e.printCandidate(n), p = r.get(l);
			if (typeof p != "string") return !1;
			let u = typeof s == "string" ? s : e.printCandidate(s), c = r.get(u);
			return typeof c != "string" ? !1 : p === c;
		};
	});
}
function Il(e, i) {
	let r = 0;
	return i?.collapse && (r |= 1), i?.logicalToPhysical && (r |= 2), pr(e, i).storage[Ki].get(i?.rem ?? null).get(r);
}
var Ui = Symbol();
function Dl(e) {
	return new L((i) => new L((r) => ({
		features: r,
		designSystem: e,
		signatureOptions: i
	})));
}
function Kl(e, i, r) {
	let t = 0;
	return r?.collapse && (t |= 1), pr(e).storage[Ui].get(i).get(t);
}
function dr(e, i, r) {
	let n = Kl(e, Il(e, r), r), s = pr(e), l = new Set(), p = s.storage[Li].get(n);
	for (let u of i) l.add(p.get(u));
	return l.size <= 1 || !(n.features & 1) ? Array.from(l) : Ul(n, Array.from(l));
}
function Ul(e, i) {
	let r = e.designSystem, t = new L((p) => new L((u) => new Set())), n = e.designSystem.theme.prefix ? `${e.designSystem.theme.prefix}:` : "";
	for (let p of i) {
		let u$5 = u(p, ":"), c = u$5.pop(), d = c.endsWith("!");
		d && (c = c.slice(0, -1));
		let m = u$5.length > 0 ? `${u$5.join(":")}:` : "", f = d ? "!" : "";
		t.get(m).get(f).add(`${n}${c}`);
	}
	let s = new Set();
	for (let [p, u] of t.entries()) for (let [c, d] of u.entries()) for (let m of l(Array.from(d))) n && m.startsWith(n) && (m = m.slice(n.length)), s.add(`${p}${m}${c}`);
	return Array.from(s);
	function l(p) {
		let u = e.signatureOptions, c = r.storage[Pt].get(u), d = r.storage[gr].get(u), m = r.storage[Bi].get(u), f = p.map((D) => c.get(D));
		if (f.some((D) => D.has("line-height"))) {
			let D = r.theme.keysInNamespaces(["--text"]);
			if (D.length > 0) {
				let z = new Set(), j = new Set();
				for (let a of f) if (a.has("line-height")) for (let g of a.get("line-height")) {
					if (j.has(g)) continue;
					j.add(g);
					let v = r.storage[Rt]?.get(g) ?? null;
					if (v !== null) if (ue$1(v)) {
						z.add(v);
						for (let S of D) c.get(`text-${S}/${v}`);
					} else {
						z.add(g);
						for (let S of D) c.get(`text-${S}/[${g}]`);
					}
				}
				let Z = new Set();
				for (let a of f) if (a.has("font-size")) {
					for (let g of a.get("font-size")) if (!Z.has(g)) {
						Z.add(g);
						for (let v of z) ue$1(v) ? c.get(`text-[${g}]/${v}`) : c.get(`text-[${g}]/[${v}]`);
					}
				}
			}
		}
		let h = new L((D) => {
			let z = new L((Z) => new L((a) => new Set())), j = new Set(c.get(D).keys());
			if (j.size === 0) return z;
			for (let Z of ge(r, D)) if (!(Z.kind !== "functional" || Z.value === null)) {
				for (let a of r.utilities.keys("functional")) {
					if (a === Z.root) continue;
					let g = ji(r, {
						...ze(Z),
						root: a
					}), v = c.get(g);
					for (let [S, x] of v) if (j.has(S)) for (let T of x) z.get(S).get(T).add(g);
				}
				return z;
			}
			return z;
		}), w = f.map((D, z) => {
			let j = null;
			for (let Z of D.keys()) {
				let a = new Set();
				for (let g of d.get(Z).values()) for (let v of g) a.add(v);
				for (let g of D.get(Z)) for (let v of h.get(p[z]).get(Z).get(g)) a.add(v);
				if (j === null ? j = a : j = Di(j, a), j.size === 0) return j;
			}
			return j ?? new Set();
		}), b = new Set(), k = new Set();
		for (let D of w) for (let z of D) b.has(z) ? k.add(z) : b.add(z);
		let A = new L((D) => new Set());
		for (let [D, z] of w.entries()) for (let j of z) {
			if (!k.has(j)) continue;
			let Z = A.get(j);
			for (let a of f[D].keys()) Z.add(a);
		}
		let C = new L((D) => {
			let z = A.get(D);
			for (let j of c.get(D).keys()) if (!z.has(j)) return !1;
			return !0;
		});
		w = w.map((D) => {
			let z = new Set();
			for (let j of D) k.has(j) && C.get(j) && z.add(j);
			return z;
		});
		let y = new L((D) => new Set([D]));
		for (let D = 0; D < w.length; D++) {
			let z = w[D];
			for (let j = D + 1; j < w.length; j++) {
				let Z = w[j];
				for (let a of z) if (Z.has(a)) {
					y.get(D).add(j), y.get(j).add(D);
					break;
				}
			}
		}
		if (y.size === 0) return p;
		let E = new L((D) => D.split(",").map(Number));
		for (let D of y.values()) {
			let z = Array.from(D).sort((j, Z) => j - Z);
			E.get(z.join(","));
		}
		let O = [];
		for (let D of y.keys()) try {
			r.getClassOrder([p[D]]), O.push(p[D]);
		} catch {}
		let P = new Map(r.getClassOrder(O));
		function K(D, z) {
			return D === z ? 0 : D === null ? 1 : z === null || D < z ? -1 : 1;
		}
		let R = new Set(p), W = new Set();
		for (let D of E.values()) for (let z of Sa(D)) {
			if (z.some((v) => W.has(p[v]))) continue;
			let j = z.flatMap((v) => w[v]).reduce(Di);
			if (j.size === 0) continue;
			let Z = z.map((v) => p[v]).sort((v, S) => v.localeCompare(S)).join(" "), a = r.storage[we].get(u).get(Z), g = new Set(z.map((v) => p[v]).sort((v, S) => K(P.get(S) ?? null, P.get(v) ?? null)));
			for (let v of j) g.add(v);
			for (let v of g) if (r.storage[we].get(u).get(v) === a && Ll(m.get(Z), m.get(v))) {
				R.add(v);
				for (let x of z) p[x] !== v && W.add(p[x]);
				break;
			}
		}
		for (let D of W) R.delete(D);
		return Array.from(R);
	}
}
function Ll(e, i) {
	return e === null || i === null || e.length !== i.length ? !1 : e.every((r, t) => r === "" || r === i[t]);
}
var Li = Symbol();
function zl() {
	return new L((e) => {
		let i = e.designSystem, r = i.theme.prefix ? `${i.theme.prefix}:` : "", t = i.storage[zi].get(e), n = i.storage[Mi].get(e);
		return new L((s, l) => {
			for (let p of i.parseCandidate(s)) {
				let u = p.variants.slice().reverse().flatMap((m) => t.get(m)), c = p.important;
				if (c || u.length > 0) {
					let f = l.get(i.printCandidate({
						...p,
						variants: [],
						important: !1
					}));
					return i.theme.prefix !== null && u.length > 0 && (f = f.slice(r.length)), u.length > 0 && (f = `${u.map((h) => i.printVariant(h)).join(":")}:${f}`), c && (f += "!"), i.theme.prefix !== null && u.length > 0 && (f = `${r}${f}`), f;
				}
				let d = n.get(s);
				if (d !== s) return d;
			}
			return s;
		});
	});
}
var Ml = [
	ql,
	fa,
	ca,
	oa
];
var zi = Symbol();
function jl() {
	return new L((e) => new L((i) => {
		let r = [i];
		for (let t of Ml) for (let n of r.splice(0)) {
			let s = t(Ue(n), e);
			if (Array.isArray(s)) {
				r.push(...s);
				continue;
			} else r.push(s);
		}
		return r;
	}));
}
var Fl = [
	Yl,
	Gl,
	Hl,
	pa,
	ea,
	ra,
	aa,
	sa,
	ua,
	da
];
var Mi = Symbol();
function Wl() {
	return new L((e) => {
		let i = e.designSystem;
		return new L((r) => {
			for (let t of i.parseCandidate(r)) {
				let n = ze(t);
				for (let l of Fl) n = l(n, e);
				let s = i.printCandidate(n);
				if (r !== s) return s;
			}
			return r;
		});
	});
}
var Bl = [
	"t",
	"tr",
	"r",
	"br",
	"b",
	"bl",
	"l",
	"tl"
];
function Yl(e) {
	if (e.kind === "static" && e.root.startsWith("bg-gradient-to-")) {
		let i = e.root.slice(15);
		return Bl.includes(i) && (e.root = `bg-linear-to-${i}`), e;
	}
	return e;
}
function Gl(e, i) {
	let r = i.designSystem.storage[mr];
	if (e.kind === "arbitrary") {
		let [t, n] = r(e.value, e.modifier === null ? 1 : 0);
		t !== e.value && (e.value = t, n !== null && (e.modifier = n));
	} else if (e.kind === "functional" && e.value?.kind === "arbitrary") {
		let [t, n] = r(e.value.value, e.modifier === null ? 1 : 0);
		t !== e.value.value && (e.value.value = t, n !== null && (e.modifier = n));
	}
	return e;
}
function ql(e, i) {
	let r = i.designSystem.storage[mr], t = Ot(e);
	for (let [n] of t) if (n.kind === "arbitrary") {
		let [s] = r(n.selector, 2);
		s !== n.selector && (n.selector = s);
	} else if (n.kind === "functional" && n.value?.kind === "arbitrary") {
		let [s] = r(n.value.value, 2);
		s !== n.value.value && (n.value.value = s);
	}
	return e;
}
function Hl(e, i) {
	return e.kind === "arbitrary" ? e.value = Pi(e.value, i.designSystem) : e.kind === "functional" && e.value?.kind === "arbitrary" && (e.value.value = Pi(e.value.value, i.designSystem)), e;
}
function Pi(e, i) {
	let r = i.theme.prefix ? `--${i.theme.prefix}-spacing` : "--spacing", t = Y(e);
	return I(t, (n) => {
		if (!(n.kind !== "function" || n.value !== "calc") && n.nodes.length === 5 && !(n.nodes[2].kind !== "word" || n.nodes[2].value !== "*") && !(n.nodes[0].kind !== "function" || n.nodes[0].value !== "var" || n.nodes[0].nodes.length !== 1 || n.nodes[0].nodes[0].kind !== "word" || n.nodes[0].nodes[0].value !== r)) return V.Replace(Y(`--spacing(${B([n.nodes[4]])})`));
	}), B(t);
}
var mr = Symbol();
function Zl(e) {
	return i(e);
	function i(r) {
		function t(c, d = 0) {
			let m = Y(c);
			if (d & 2) return [Nt(m, u$6), null];
			let f = 0, h = 0;
			if (I(m, (k) => {
				k.kind === "function" && k.value === "theme" && (f += 1, I(k.nodes, (A) => A.kind === "separator" && A.value.includes(",") ? V.Stop : A.kind === "word" && A.value === "/" ? (h += 1, V.Stop) : V.Skip));
			}), f === 0) return [c, null];
			if (h === 0) return [Nt(m, p), null];
			if (h > 1) return [Nt(m, u$6), null];
			let w = null;
			return [Nt(m, (k, A) => {
				let C = u(k, "/").map((y) => y.trim());
				if (C.length > 2) return null;
				if (m.length === 1 && C.length === 2 && d & 1) {
					let [y, E] = C;
					/^\d+%$/.test(E) ? w = n(Number(E.slice(0, -1))) : /^0?\.\d+$/.test(E) ? w = n(s(Number(E))) : w = {
						kind: "arbitrary",
						value: E
					}, k = y;
				}
				return p(k, A) || u$6(k, A);
			}), w];
		}
		function n(c) {
			if (Number.isInteger(c)) {
				let d = r.theme.resolveValue(`${c}`, ["--opacity"]);
				if (d === null) return {
					kind: "named",
					value: `${c}`
				};
				if ((d.endsWith("%") ? Number(d.slice(0, -1)) : s(Number(d))) === c) return {
					kind: "named",
					value: `${c}`
				};
			}
			return {
				kind: "arbitrary",
				value: `${c}%`
			};
		}
		function s(c) {
			return Number((c * 100).toFixed(10));
		}
		function l(c, d = !0) {
			let m = `--${Ye(Re(c))}`;
			return r.theme.get([m]) ? d && r.theme.prefix ? `--${r.theme.prefix}-${m.slice(2)}` : m : null;
		}
		function p(c, d) {
			let m = l(c);
			if (m) return d ? `var(${m}, ${d})` : `var(${m})`;
			let f = Re(c);
			if (f[0] === "spacing" && r.theme.get(["--spacing"])) {
				let h = f[1];
				return ue$1(h) ? `--spacing(${h})` : null;
			}
			return null;
		}
		function u$6(c, d) {
			let m = u(c, "/").map((w) => w.trim());
			c = m.shift();
			let f = l(c, !1);
			if (!f) return null;
			let h = m.length > 0 ? `/${m.join("/")}` : "";
			return d ? `--theme(${f}${h}, ${d})` : `--theme(${f}${h})`;
		}
		return t;
	}
}
function Nt(e, i) {
	return I(e, (r, t) => {
		if (r.kind === "function" && r.value === "theme") {
			if (r.nodes.length < 1) return;
			r.nodes[0].kind === "separator" && r.nodes[0].value.trim() === "" && r.nodes.shift();
			let n = r.nodes[0];
			if (n.kind !== "word") return;
			let s = n.value, l = 1;
			for (let c = l; c < r.nodes.length && !r.nodes[c].value.includes(","); c++) s += B([r.nodes[c]]), l = c + 1;
			s = Jl(s);
			let p = r.nodes.slice(l + 1), u = p.length > 0 ? i(s, B(p)) : i(s);
			if (u === null) return;
			{
				let c = t.index - 1;
				for (; c !== -1;) {
					let d = t.siblings[c];
					if (d.kind === "separator" && d.value.trim() === "") {
						c -= 1;
						continue;
					}
					/^[-+*/]$/.test(d.value.trim()) && (u = `(${u})`);
					break;
				}
			}
			return V.Replace(Y(u));
		}
	}), B(e);
}
function Jl(e) {
	if (e[0] !== "'" && e[0] !== "\"") return e;
	let i = "", r = e[0];
	for (let t = 1; t < e.length - 1; t++) {
		let n = e[t], s = e[t + 1];
		n === "\\" && (s === r || s === "\\") ? (i += s, t++) : i += n;
	}
	return i;
}
function* Ot(e) {
	function* i(r, t = null) {
		yield [r, t], r.kind === "compound" && (yield* i(r.variant, r));
	}
	yield* i(e, null);
}
function ge(e, i) {
	return e.parseCandidate(e.theme.prefix && !i.startsWith(`${e.theme.prefix}:`) ? `${e.theme.prefix}:${i}` : i);
}
function ji(e, i) {
	let r = e.printCandidate(i);
	return e.theme.prefix && r.startsWith(`${e.theme.prefix}:`) ? r.slice(e.theme.prefix.length + 1) : r;
}
var Rt = Symbol();
var Fi = 1536;
var Ql = Fi / 16;
function Oi(e, i, r) {
	let t = i.resolveThemeValue("--spacing");
	if (t === void 0) return !1;
	let n = ae.get(nt(t, r));
	if (n === null) return !1;
	let [s, l] = n, p = e * s;
	return l === "px" ? p <= Fi : l === "rem" ? p <= Ql : !1;
}
function Xl(e, i) {
	let r = e.resolveThemeValue("--spacing");
	if (r === void 0) return null;
	r = nt(r, i?.rem ?? null);
	let t = ae.get(r);
	if (!t) return null;
	let [n, s] = t;
	return new L((l) => {
		if (n === 0) return null;
		let p = ae.get(nt(l, i?.rem ?? null));
		if (!p) return null;
		let [u, c] = p;
		return c !== s ? null : u / n;
	});
}
function ea(e, i) {
	if (e.kind !== "arbitrary" && !(e.kind === "functional" && e.value?.kind === "arbitrary")) return e;
	let r = i.designSystem, t = r.storage[hr].get(i.signatureOptions), n = r.storage[we].get(i.signatureOptions), s = r.storage[at].get(i.signatureOptions), l = r.printCandidate(e), p = n.get(l);
	if (typeof p != "string") return e;
	for (let c of u(p, e)) if (s(e, c) && ta(r, e, c)) return c;
	return e;
	function* u(c, d) {
		let m = t.get(c);
		if (m.length > 1) {
			let f;
			for (let h of m) if (h[0] !== "-") {
				if (f) return;
				f = h;
			}
			if (f) for (let h of ge(r, f)) yield h;
			return;
		}
		if (m.length === 0 && d.modifier) {
			let f = {
				...d,
				modifier: null
			}, h = n.get(r.printCandidate(f));
			if (typeof h == "string") for (let w of u(h, f)) yield Object.assign({}, w, { modifier: d.modifier });
		}
		if (m.length === 1) for (let f of ge(r, m[0])) yield f;
		else if (m.length === 0) {
			let f = d.kind === "arbitrary" ? d.value : d.value?.value ?? null;
			if (f === null) return;
			if (i.signatureOptions.rem !== null && d.kind === "functional" && d.value?.kind === "arbitrary") {
				let b = r.storage[Rt]?.get(f) ?? null;
				b !== null && ue$1(b) && Oi(b, r, i.signatureOptions.rem) && (yield Object.assign({}, d, { value: {
					kind: "named",
					value: b,
					fraction: null
				} }));
			}
			let h = r.storage[Rt]?.get(f) ?? null, w = "";
			h !== null && h < 0 && (w = "-", h = Math.abs(h));
			for (let b of Array.from(r.utilities.keys("functional")).sort((k, A) => +(k[0] === "-") - +(A[0] === "-"))) {
				w && (b = `${w}${b}`);
				for (let k of ge(r, `${b}-${f}`)) yield k;
				if (d.modifier) for (let k of ge(r, `${b}-${f}${d.modifier}`)) yield k;
				if (h !== null && ue$1(h) && Oi(h, r, i.signatureOptions.rem)) {
					for (let k of ge(r, `${b}-${h}`)) yield k;
					if (d.modifier) for (let k of ge(r, `${b}-${h}${rt(d.modifier)}`)) yield k;
				}
				for (let k of ge(r, `${b}-[${f}]`)) yield k;
				if (d.modifier) for (let k of ge(r, `${b}-[${f}]${rt(d.modifier)}`)) yield k;
			}
		}
	}
}
function ta(e, i, r) {
	let t = null;
	if (i.kind === "functional" && i.value?.kind === "arbitrary" && i.value.value.includes("var(--") ? t = i.value.value : i.kind === "arbitrary" && i.value.includes("var(--") && (t = i.value), t === null) return !0;
	let n = e.candidatesToCss([e.printCandidate(r)]).join(`
`), s = !0;
	return I(Y(t), (l) => {
		if (l.kind === "function" && l.value === "var") {
			let p = l.nodes[0].value;
			if (!new RegExp(`var\\(${p}[,)]\\s*`, "g").test(n) || n.includes(`${p}:`)) return s = !1, V.Stop;
		}
	}), s;
}
function ra(e, i) {
	if (e.kind !== "functional" || e.value?.kind !== "named") return e;
	let r = i.designSystem, t = r.storage[hr].get(i.signatureOptions), n = r.storage[we].get(i.signatureOptions), s = r.storage[at].get(i.signatureOptions), l = r.printCandidate(e), p = n.get(l);
	if (typeof p != "string") return e;
	for (let c of u(p, e)) if (s(e, c)) return c;
	return e;
	function* u(c, d) {
		let m = t.get(c);
		if (m.length > 1) {
			let f;
			for (let h of m) if (h[0] !== "-") {
				if (f) return;
				f = h;
			}
			if (f) for (let h of ge(r, f)) yield h;
			return;
		}
		if (m.length === 0 && d.modifier) {
			let f = {
				...d,
				modifier: null
			}, h = n.get(r.printCandidate(f));
			if (typeof h == "string") for (let w of u(h, f)) yield Object.assign({}, w, { modifier: d.modifier });
		}
		if (m.length === 1) for (let f of ge(r, m[0])) yield f;
	}
}
var ia = new Map([
	["order-none", "order-0"],
	["break-words", "wrap-break-word"],
	["overflow-ellipsis", "text-ellipsis"]
]);
var na = new Map([[/^(-)?start-(.*?)$/, "$1inset-s-$2"], [/^(-)?end-(.*?)$/, "$1inset-e-$2"]]);
function* la(e) {
	let i = ia.get(e);
	i && (yield i);
	for (let [r, t] of na) {
		let n = e.replace(r, t);
		n !== e && (yield n);
	}
}
function aa(e, i) {
	let r = i.designSystem, t = r.storage[at].get(i.signatureOptions), n = ji(r, e);
	for (let s of la(n)) {
		if (!t(e, s)) continue;
		let [l] = ge(r, s);
		return l;
	}
	return e;
}
function oa(e, i) {
	let r = i.designSystem, t = r.storage[_t].get(i.signatureOptions.rem), n = r.storage[qi].get(i.signatureOptions.rem), s = Ot(e);
	for (let [l] of s) {
		if (l.kind === "compound") continue;
		let p = r.printVariant(l), u = t.get(p);
		if (typeof u != "string") continue;
		let c = n.get(u);
		if (c.length === 0 || c.includes(p)) continue;
		let d = c[0], m = r.parseVariant(d);
		m !== null && me(l, m);
	}
	return e;
}
function sa(e, i) {
	let r = i.designSystem, t = r.storage[we].get(i.signatureOptions);
	if (e.kind === "functional" && e.value?.kind === "arbitrary" && e.value.dataType !== null) {
		let n = r.printCandidate({
			...e,
			value: {
				...e.value,
				dataType: null
			}
		});
		t.get(r.printCandidate(e)) === t.get(n) && (e.value.dataType = null);
	}
	return e;
}
function ua(e, i) {
	if (e.kind !== "functional" || e.value?.kind !== "arbitrary") return e;
	let r = i.designSystem, t = r.storage[we].get(i.signatureOptions), n = t.get(r.printCandidate(e));
	if (n === null) return e;
	for (let s of Wi(e)) if (t.get(r.printCandidate({
		...e,
		value: s
	})) === n) return e.value = s, e;
	return e;
}
function fa(e) {
	let i = Ot(e);
	for (let [r] of i) if (r.kind === "functional" && r.root === "data" && r.value?.kind === "arbitrary" && !r.value.value.includes("=")) r.value = {
		kind: "named",
		value: r.value.value
	};
	else if (r.kind === "functional" && r.root === "aria" && r.value?.kind === "arbitrary" && (r.value.value.endsWith("=true") || r.value.value.endsWith("=\"true\"") || r.value.value.endsWith("='true'"))) {
		let [t, n] = u(r.value.value, "=");
		if (t[t.length - 1] === "~" || t[t.length - 1] === "|" || t[t.length - 1] === "^" || t[t.length - 1] === "$" || t[t.length - 1] === "*") continue;
		r.value = {
			kind: "named",
			value: r.value.value.slice(0, r.value.value.indexOf("="))
		};
	} else r.kind === "functional" && r.root === "supports" && r.value?.kind === "arbitrary" && /^[a-z-][a-z0-9-]*$/i.test(r.value.value) && (r.value = {
		kind: "named",
		value: r.value.value
	});
	return e;
}
function* Wi(e, i = e.value?.value ?? "", r = new Set()) {
	if (r.has(i)) return;
	if (r.add(i), yield {
		kind: "named",
		value: i,
		fraction: null
	}, i.endsWith("%") && ue$1(i.slice(0, -1)) && (yield {
		kind: "named",
		value: i.slice(0, -1),
		fraction: null
	}), i.includes("/")) {
		let [s, l] = i.split("/");
		d(s) && d(l) && (yield {
			kind: "named",
			value: s,
			fraction: `${s}/${l}`
		});
	}
	let t = new Set();
	for (let s of i.matchAll(/(\d+\/\d+)|(\d+\.?\d+)/g)) t.add(s[0].trim());
	let n = Array.from(t).sort((s, l) => s.length - l.length);
	for (let s of n) yield* Wi(e, s, r);
}
function _i(e) {
	return !(e.length === 1 && e[0].kind === "list");
}
function Et(e) {
	return e.value[0] === "[" && e.value[e.value.length - 1] === "]";
}
function ca(e, i) {
	let r = [e], t = i.designSystem, n = t.storage[_t].get(i.signatureOptions.rem), s = Ot(e);
	for (let [l, p] of s) if (l.kind === "compound" && (l.root === "has" || l.root === "not" || l.root === "in") && l.modifier !== null && "modifier" in l.variant && (l.variant.modifier = l.modifier, l.modifier = null), l.kind === "arbitrary") {
		if (l.relative) continue;
		let u = ce(l.selector);
		if (!_i(u)) continue;
		if (u.length === 1 && u[0].kind === "complex" && (u = u[0].nodes), p === null && u.length === 3 && u[0].kind === "selector" && u[0].value === "&" && u[1].kind === "combinator" && u[1].value === ">" && u[2].kind === "selector" && u[2].value === "*") {
			me(l, t.parseVariant("*"));
			continue;
		}
		if (p === null && u.length === 3 && u[0].kind === "selector" && u[0].value === "&" && u[1].kind === "combinator" && u[1].value === " " && u[2].kind === "selector" && u[2].value === "*") {
			me(l, t.parseVariant("**"));
			continue;
		}
		if (p === null && u.length === 1 && u[0].kind === "compound" && u[0].nodes.length === 2 && u[0].nodes[0].kind === "selector" && u[0].nodes[0].value === "&" && u[0].nodes[1].kind === "function" && u[0].nodes[1].value === ":has" && u[0].nodes[1].nodes.length === 1 && u[0].nodes[1].nodes[0].kind === "selector") {
			me(l, t.parseVariant(`has-[${se(u[0].nodes[1].nodes, !0)}]`));
			continue;
		}
		if (p === null && u.length === 3 && u[0].kind === "selector" && u[1].kind === "combinator" && u[1].value === " " && u[2].kind === "selector" && u[2].value === "&") {
			u.pop(), u.pop(), me(l, t.parseVariant(`in-[${se(u, !0)}]`));
			continue;
		}
		if (p === null && u[0].kind === "selector" && (u[0].value === "@media" || u[0].value === "@supports")) {
			let f = n.get(t.printVariant(l)), h = Y(se(u, !0)), w = !1;
			if (I(h, (b) => {
				if (b.kind === "word" && b.value === "not") return w = !0, V.Replace([]);
			}), h = Y(B(h)), I(h, (b) => {
				b.kind === "separator" && b.value !== " " && b.value.trim() === "" && (b.value = " ");
			}), w) {
				let b = t.parseVariant(`not-[${B(h)}]`);
				if (b === null) continue;
				if (f === n.get(t.printVariant(b))) {
					me(l, b);
					continue;
				}
			}
		}
		let c = null;
		p === null && u.length === 3 && u[0].kind === "selector" && u[0].value === "&" && u[1].kind === "combinator" && u[1].value === ">" && u[2].kind === "selector" && (u[2].value[0] === ":" || Et(u[2])) && (u = [u[2]], c = t.parseVariant("*")), p === null && u.length === 3 && u[0].kind === "selector" && u[0].value === "&" && u[1].kind === "combinator" && u[1].value === " " && u[2].kind === "selector" && (u[2].value[0] === ":" || Et(u[2])) && (u = [u[2]], c = t.parseVariant("**"));
		let d$3 = u;
		if (I(d$3, {
			enter(f) {
				if (f.kind === "selector" && f.value === "&") return V.Replace([]);
				if (f.kind === "function") return V.Skip;
			},
			exit(f) {
				if (f.kind === "compound" && f.nodes.length === 1) return V.ReplaceSkip(f.nodes);
			}
		}), d$3.length !== 1) continue;
		let m = d$3[0];
		if (m.kind === "function" && m.value === ":is") {
			if (!_i(m.nodes) || m.nodes.length !== 1 || m.nodes[0].kind === "selector" && !Et(m.nodes[0])) continue;
			m = m.nodes[0];
		}
		if (m.kind === "function" && m.value[0] === ":" || m.kind === "selector" && m.value[0] === ":") {
			let f = m, h = !1;
			if (f.kind === "function" && f.value === ":not") {
				if (h = !0, f.nodes.length !== 1 || f.nodes[0].kind !== "selector" && f.nodes[0].kind !== "function" || f.nodes[0].value[0] !== ":") continue;
				f = f.nodes[0];
			}
			let w = ((k) => {
				if (k === ":nth-child" && f.kind === "function" && f.nodes.length === 1 && f.nodes[0].kind === "value" && f.nodes[0].value === "odd") return h ? (h = !1, "even") : "odd";
				if (k === ":nth-child" && f.kind === "function" && f.nodes.length === 1 && f.nodes[0].kind === "value" && f.nodes[0].value === "even") return h ? (h = !1, "odd") : "even";
				for (let [A, C] of [
					[":nth-child", "nth"],
					[":nth-last-child", "nth-last"],
					[":nth-of-type", "nth-of-type"],
					[":nth-last-of-type", "nth-of-last-type"]
				]) if (k === A && f.kind === "function" && f.nodes.length === 1) return f.nodes.length === 1 && f.nodes[0].kind === "value" && d(f.nodes[0].value) ? `${C}-${f.nodes[0].value}` : `${C}-[${se(f.nodes, !0)}]`;
				if (h) {
					if (n.get(t.printVariant(l)) === n.get(`not-[${k}]`)) return `[&${k}]`;
				}
				return null;
			})(f.value);
			if (w === null) {
				if (c) return me(l, {
					kind: "arbitrary",
					selector: ct(m) ? `&${m.value}` : m.value,
					relative: !1
				}), [c, l];
				continue;
			}
			h && (w = `not-${w}`);
			let b = t.parseVariant(w);
			if (b === null) continue;
			me(l, b);
		} else if (m.kind === "selector" && Et(m)) {
			let f = We(m.value);
			if (f === null) continue;
			if (f.attribute.startsWith("data-")) {
				let h = f.attribute.slice(5);
				me(l, {
					kind: "functional",
					root: "data",
					modifier: null,
					value: f.value === null ? {
						kind: "named",
						value: h
					} : {
						kind: "arbitrary",
						value: `${h}${f.operator}${f.quote ?? ""}${f.value}${f.quote ?? ""}${f.sensitivity ? ` ${f.sensitivity}` : ""}`
					}
				});
			} else if (f.attribute.startsWith("aria-")) {
				let h = f.attribute.slice(5);
				me(l, {
					kind: "functional",
					root: "aria",
					modifier: null,
					value: f.value === null ? {
						kind: "arbitrary",
						value: h
					} : f.operator === "=" && f.value === "true" && f.sensitivity === null ? {
						kind: "named",
						value: h
					} : {
						kind: "arbitrary",
						value: `${f.attribute}${f.operator}${f.quote ?? ""}${f.value}${f.quote ?? ""}${f.sensitivity ? ` ${f.sensitivity}` : ""}`
					}
				});
			} else me(l, {
				kind: "arbitrary",
				selector: m.value,
				relative: !1
			});
		}
		if (c) return [c, l];
	}
	return r;
}
function pa(e, i) {
	if (e.kind !== "functional" || e.value?.kind !== "arbitrary") return e;
	let t = i.designSystem.storage[at].get(i.signatureOptions), n = Y(e.value.value);
	if (n.length === 1 && n[0].kind === "function" && n[0].value === "calc") {
		let [s, l] = lt(n, null, !1);
		if (s) {
			let p = ze(e);
			p.value.value = B(l), t(e, p) && (e = p, n = l);
		}
	}
	if (e.root[0] === "-") {
		if (n.length === 1 && n[0].kind === "function" && n[0].value === "var") return e;
		let [l, p] = lt(Y(`calc(${e.value.value} * -1)`), null, !1);
		if (l) {
			let u = ze(e);
			u.root = u.root.slice(1), u.value.value = B(p), t(e, u) && (e = u, n = p);
		}
	}
	if (n.length === 1 && n[0].kind === "function" && n[0].value === "calc") {
		let s = n[0].nodes;
		if (s.length === 5 && s[1].kind === "separator" && s[1].value === " " && s[2].kind === "word" && s[2].value === "*" && s[3].kind === "separator" && s[3].value === " ") {
			let l = s[4].kind === "word" && s[4].value === "-1" ? s[0] : s[0].kind === "word" && s[0].value === "-1" ? s[4] : null;
			if (l) {
				let p = ze(e);
				p.root = `-${e.root}`, p.value.value = B([l]), t(e, p) && (e = p);
			}
		}
	}
	return e;
}
function da(e, i) {
	if (e.kind !== "functional" && e.kind !== "arbitrary" || e.modifier === null) return e;
	let r = i.designSystem, t = r.storage[we].get(i.signatureOptions), n = t.get(r.printCandidate(e)), s = e.modifier;
	if (n === t.get(r.printCandidate({
		...e,
		modifier: null
	}))) return e.modifier = null, e;
	{
		let l = {
			kind: "named",
			value: s.value.endsWith("%") ? s.value.includes(".") ? `${Number(s.value.slice(0, -1))}` : s.value.slice(0, -1) : s.value,
			fraction: null
		};
		if (n === t.get(r.printCandidate({
			...e,
			modifier: l
		}))) return e.modifier = l, e;
	}
	{
		let l = {
			kind: "named",
			value: `${parseFloat(s.value) * 100}`,
			fraction: null
		};
		if (n === t.get(r.printCandidate({
			...e,
			modifier: l
		}))) return e.modifier = l, e;
	}
	return e;
}
var we = Symbol();
function ma(e) {
	return new L((i) => new L((r) => {
		try {
			return ue(Yi(e, r, i));
		} catch {
			return Symbol();
		}
	}));
}
var Bi = Symbol();
function ga(e) {
	return new L((i) => new L((r) => {
		try {
			let t = new L(() => new Set()), n = Yi(e, r, i, t), s = [];
			return I(n, (l) => {
				l.kind === "declaration" && s.push(Array.from(t.get(l)).sort().join(" "));
			}), s;
		} catch {
			return null;
		}
	}));
}
function Yi(e, i, r, t) {
	i = e.theme.prefix && !i.startsWith(e.theme.prefix) ? `${e.theme.prefix}:${i}` : i;
	let n = [J(".x", [q("@apply", i)])];
	return Ca(e, () => {
		for (let s of e.parseCandidate(i)) e.compileAstNodes(s, 1);
		Ce(n, e);
	}), Gi(e, n, r, t), n;
}
var Ii = /#(?:[a-f0-9]{8}|[a-f0-9]{6}|[a-f0-9]{4}|[a-f0-9]{3})/gi;
var ha = {
	"--tw-duration": "transition-duration",
	"--tw-ease": "transition-timing-function",
	"--tw-leading": "line-height",
	"--tw-tracking": "letter-spacing"
};
function Gi(e, i, r, t) {
	let { rem: n } = r;
	return I(i, {
		enter(s, l) {
			if (s.kind === "declaration") {
				if (s.value === void 0 || s.property === "--tw-sort") return V.Replace([]);
				if (s.property.startsWith("--tw-")) {
					let f = ha[s.property] ?? s.property.slice(5);
					if (l.siblings.some((h) => h.kind === "declaration" && h.property === f && s.value === h.value && s.important === h.important)) return V.Replace([]);
				}
				if (r.features & 1) {
					let f = Ri(s, r.features);
					if (f) return V.Replace(f);
				}
				s.value.includes("var(") && (s.value = wa(s.value, e, t?.get(s)));
				let [u, c] = lt(Y(s.value), n), [d, m] = Ai(c);
				(u || d) && (s.value = B(m)), s.value = Ae(s.value);
			} else {
				if (s.kind === "context" || s.kind === "at-root") return V.Replace(s.nodes);
				if (s.kind === "comment") return V.Replace([]);
				if (s.kind === "at-rule" && s.name === "@property") return V.Replace([]);
			}
		},
		exit(s) {
			if (s.kind === "rule" || s.kind === "at-rule") {
				if (s.nodes.length > 1) {
					let l = new Set();
					for (let p = s.nodes.length - 1; p >= 0; p--) {
						let u = s.nodes[p];
						u.kind === "declaration" && u.value !== void 0 && (l.has(u.property) && s.nodes.splice(p, 1), l.add(u.property));
					}
				}
				s.nodes.sort((l, p) => l.kind !== "declaration" || p.kind !== "declaration" ? 0 : l.property.localeCompare(p.property));
			} else if (s.kind === "declaration" && s.value) {
				if (s.property[0] === "-" && s.property[1] === "-") return;
				Ii.lastIndex = 0, s.value = s.value.replace(Ii, (l) => l.toLowerCase());
			}
		}
	}), i;
}
var va = [
	"initial",
	"inherit",
	"revert",
	"revert-layer",
	"revert-rule",
	"unset"
];
function wa(e, i, r) {
	let t = !1, n = Y(e), s = new Set();
	return I(n, (l) => {
		if (l.kind !== "function" || l.value !== "var" || l.nodes.length !== 1 && l.nodes.length < 3) return;
		let p = l.nodes[0].value;
		i.theme.prefix && p.startsWith(`--${i.theme.prefix}-`) && (p = p.slice(`--${i.theme.prefix}-`.length));
		let u = i.resolveThemeValue(p);
		if (!s.has(p) && (s.add(p), u !== void 0 && !va.includes(u.toLowerCase()) && (l.nodes.length === 1 && (t = !0, l.nodes.push(...Y(`,${u}`))), l.nodes.length >= 3))) {
			if (B(l.nodes) === `${l.nodes[0].value},${u}`) return t = !0, r?.add(p), V.Replace(Y(u));
		}
	}), t ? B(n) : e;
}
var gr = Symbol();
function ka() {
	return new L((e) => new L((i) => new L((r) => new Set())));
}
var Pt = Symbol();
function ba(e) {
	return new L((i) => new L((r) => {
		let t = new L((s) => new Set());
		e.theme.prefix && !r.startsWith(e.theme.prefix) && (r = `${e.theme.prefix}:${r}`);
		let n = e.parseCandidate(r);
		if (n.length === 0) return t;
		try {
			I(Gi(e, e.compileAstNodes(n[0]).map((l) => le(l.node)), i), (l) => {
				l.kind === "declaration" && (t.get(l.property).add(l.value), e.storage[gr].get(i).get(l.property).get(l.value).add(r));
			});
		} catch {}
		return t;
	}));
}
var hr = Symbol();
function ya(e) {
	return new L((i) => {
		let r = e.storage[we].get(i), t = new L(() => []);
		for (let [n, s] of e.getClassList()) {
			let l = r.get(n);
			if (typeof l == "string") {
				if (n[0] === "-" && n.endsWith("-0")) {
					let p = r.get(n.slice(1));
					if (typeof p == "string" && l === p) continue;
				}
				t.get(l).push(n), e.storage[Pt].get(i).get(n);
				for (let p of s.modifiers) {
					if (ue$1(p)) continue;
					let u = `${n}/${p}`, c = r.get(u);
					typeof c == "string" && (t.get(c).push(u), e.storage[Pt].get(i).get(u));
				}
			}
		}
		return t;
	});
}
var _t = Symbol();
function xa(e) {
	return new L((i) => new L((r) => {
		try {
			r = e.theme.prefix && !r.startsWith(e.theme.prefix) ? `${e.theme.prefix}:${r}` : r;
			let t = [J(".x", [q("@apply", `${r}:flex`)])];
			return Ce(t, e), I(t, (s) => {
				if (s.kind === "at-rule") s.params = nt(s.params, i), s.params.includes(" ") && (s.params = s.params.replaceAll(" ", ""));
				else if (s.kind === "rule") {
					let l = ce(s.selector), p = !1;
					I(l, (u) => {
						if (u.kind === "list" || u.kind === "combinator") p = !0;
						else if (u.kind === "function" && u.value === ":is") {
							if (u.nodes.length === 1) return p = !0, V.Replace(u.nodes);
							if (u.nodes.length === 2 && u.nodes[0].kind === "selector" && u.nodes[0].value === "*" && u.nodes[1].kind === "selector" && u.nodes[1].value[0] === ":") return p = !0, V.Replace(u.nodes[1]);
						} else u.kind === "function" && u.value[0] === ":" && u.nodes[0]?.kind === "selector" && u.nodes[0]?.value[0] === ":" && (p = !0, u.nodes.unshift({
							kind: "selector",
							value: "*"
						}));
					}), p && (s.selector = se(l, !0));
				}
			}), ue(t);
		} catch {
			return Symbol();
		}
	}));
}
var qi = Symbol();
function Aa(e) {
	return new L((i) => {
		let r = e.storage[_t].get(i), t = new L(() => []);
		for (let [n, s] of e.variants.entries()) if (s.kind === "static") {
			let l = r.get(n);
			if (typeof l != "string") continue;
			t.get(l).push(n);
		} else if (s.kind === "functional") for (let l of e.variants.getCompletions(n)) {
			let p = n === "@" ? `@${l}` : `${n}-${l}`, u = r.get(p);
			typeof u == "string" && t.get(u).push(p);
		}
		return t;
	});
}
function Ca(e, i) {
	let r = e.theme.values.get, t = new Set();
	e.theme.values.get = (n) => {
		let s = r.call(e.theme.values, n);
		return s === void 0 || s.options & 1 && (t.add(s), s.options &= -2), s;
	};
	try {
		return i();
	} finally {
		e.theme.values.get = r;
		for (let n of t) n.options |= 1;
	}
}
function* Sa(e) {
	let i = e.length, r = 1n << BigInt(i);
	for (let t = i; t >= 2; t--) {
		let n = (1n << BigInt(t)) - 1n;
		for (; n < r;) {
			let s = [];
			for (let u = 0; u < i; u++) n >> BigInt(u) & 1n && s.push(e[u]);
			yield s;
			let l = n & -n, p = n + l;
			n = ((p ^ n) >> 2n) / l | p;
		}
	}
}
function Di(e, i) {
	if (typeof e.intersection == "function") return e.intersection(i);
	if (e.size === 0 || i.size === 0) return new Set();
	let r = new Set();
	for (let t of e) i.has(t) && r.add(t);
	return r;
}
var $a = /^\d+\/\d+$/;
function Hi(e) {
	let i = new L((n) => ({
		name: n,
		utility: n,
		fraction: !1,
		modifiers: []
	}));
	for (let n of e.utilities.keys("static")) {
		if (e.utilities.getCompletions(n).length === 0) continue;
		let l = i.get(n);
		l.fraction = !1, l.modifiers = [];
	}
	for (let n of e.utilities.keys("functional")) {
		let s = e.utilities.getCompletions(n);
		for (let l of s) for (let p of l.values) {
			let u = p !== null && $a.test(p), c = p === null ? n : `${n}-${p}`, d = i.get(c);
			if (d.utility = n, d.fraction ||= u, d.modifiers.push(...l.modifiers), l.supportsNegative) {
				let m = i.get(`-${c}`);
				m.utility = `-${n}`, m.fraction ||= u, m.modifiers.push(...l.modifiers);
			}
			d.modifiers = Array.from(new Set(d.modifiers));
		}
	}
	if (i.size === 0) return [];
	let r = Array.from(i.values());
	return r.sort((n, s) => Tt(n.name, s.name)), Ta(r);
}
function Ta(e) {
	let i = [], r = null, t = new Map(), n = new L(() => []);
	for (let l of e) {
		let { utility: p, fraction: u } = l;
		r || (r = {
			utility: p,
			items: []
		}, t.set(p, r)), p !== r.utility && (i.push(r), r = {
			utility: p,
			items: []
		}, t.set(p, r)), u ? n.get(p).push(l) : r.items.push(l);
	}
	r && i[i.length - 1] !== r && i.push(r);
	for (let [l, p] of n) {
		let u = t.get(l);
		u && u.items.push(...p);
	}
	let s = [];
	for (let l of i) for (let p of l.items) s.push([p.name, { modifiers: p.modifiers }]);
	return s;
}
function Zi(e) {
	let i = [];
	for (let [t, n] of e.variants.entries()) {
		let p = function({ value: u, modifier: c } = {}) {
			let d = t;
			u && (d += s ? `-${u}` : u), c && (d += `/${c}`);
			let m = e.parseVariant(d);
			if (!m) return [];
			let f = J(".__placeholder__", []);
			if (Ge(f, m, e.variants) === null) return [];
			let h = [];
			return I(f.nodes, { exit(w, b) {
				if (w.kind !== "rule" && w.kind !== "at-rule" || w.nodes.length > 0) return;
				let k = b.path();
				k.push(w), k.sort((y, E) => {
					let O = y.kind === "at-rule", P = E.kind === "at-rule";
					return O && !P ? -1 : !O && P ? 1 : 0;
				});
				let A = k.flatMap((y) => y.kind === "rule" ? y.selector === "&" ? [] : [y.selector] : y.kind === "at-rule" ? [`${y.name} ${y.params}`] : []), C = "";
				for (let y = A.length - 1; y >= 0; y--) C = C === "" ? A[y] : `${A[y]} { ${C} }`;
				h.push(C);
			} }), h;
		};
		if (n.kind === "arbitrary") continue;
		let s = t !== "@", l = e.variants.getCompletions(t);
		switch (n.kind) {
			case "static":
				i.push({
					name: t,
					values: l,
					isArbitrary: !1,
					hasDash: s,
					selectors: p
				});
				break;
			case "functional":
				i.push({
					name: t,
					values: l,
					isArbitrary: !0,
					hasDash: s,
					selectors: p
				});
				break;
			case "compound": i.push({
				name: t,
				values: l,
				isArbitrary: !0,
				hasDash: s,
				selectors: p
			});
		}
	}
	return i;
}
function Ji(e, i) {
	let { astNodes: r, nodeSorting: t } = Se(Array.from(i), e), n = new Map(i.map((l) => [l, null])), s = 0n;
	for (let l of r) {
		let p = t.get(l)?.candidate;
		p && n.set(p, n.get(p) ?? s++);
	}
	return i.map((l) => [l, n.get(l) ?? null]);
}
var It = /^@?[a-z0-9][a-zA-Z0-9_-]*(?<![_-])$/;
var vr = class {
	compareFns = new Map();
	variants = new Map();
	completions = new Map();
	groupOrder = null;
	lastOrder = 0;
	static(i, r, { compounds: t, order: n } = {}) {
		this.set(i, {
			kind: "static",
			applyFn: r,
			compoundsWith: 0,
			compounds: t ?? 2,
			order: n
		});
	}
	fromAst(i, r, t) {
		let n = [], s = !1, l = !1;
		I(r, (p) => {
			p.kind === "rule" ? n.push(p.selector) : p.kind === "at-rule" && p.name === "@variant" ? s = !0 : p.kind === "at-rule" && p.name !== "@slot" && (p.name === "@scope" && (l = !0), n.push(`${p.name} ${p.params}`));
		}), this.static(i, (p) => {
			let u = r.map(le);
			s && st(u, t), l ? (ot(u, [ee({ source: "user" }, p.nodes)]), p.nodes = [ee({ source: "variant" }, u)]) : (ot(u, p.nodes), p.nodes = u);
		}, { compounds: Pe(n) });
	}
	functional(i, r, { compounds: t, order: n } = {}) {
		this.set(i, {
			kind: "functional",
			applyFn: r,
			compoundsWith: 0,
			compounds: t ?? 2,
			order: n
		});
	}
	compound(i, r, t, { compounds: n, order: s } = {}) {
		this.set(i, {
			kind: "compound",
			applyFn: t,
			compoundsWith: r,
			compounds: n ?? 2,
			order: s
		});
	}
	group(i, r) {
		this.groupOrder = this.nextOrder(), r && this.compareFns.set(this.groupOrder, r), i(), this.groupOrder = null;
	}
	has(i) {
		return this.variants.has(i);
	}
	get(i) {
		return this.variants.get(i);
	}
	kind(i) {
		return this.variants.get(i)?.kind;
	}
	compoundsWith(i, r) {
		let t = this.variants.get(i), n = typeof r == "string" ? this.variants.get(r) : r.kind === "arbitrary" ? { compounds: Pe([r.selector]) } : this.variants.get(r.root);
		return !(!t || !n || t.kind !== "compound" || n.compounds === 0 || t.compoundsWith === 0 || (t.compoundsWith & n.compounds) === 0);
	}
	suggest(i, r) {
		this.completions.set(i, r);
	}
	getCompletions(i) {
		return this.completions.get(i)?.() ?? [];
	}
	compare(i, r) {
		if (i === r) return 0;
		if (i === null) return -1;
		if (r === null) return 1;
		if (i.kind === "arbitrary" && r.kind === "arbitrary") return i.selector < r.selector ? -1 : 1;
		if (i.kind === "arbitrary") return 1;
		if (r.kind === "arbitrary") return -1;
		let t = this.variants.get(i.root).order, s = t - this.variants.get(r.root).order;
		if (s !== 0) return s;
		if (i.kind === "compound" && r.kind === "compound") {
			let c = this.compare(i.variant, r.variant);
			return c !== 0 ? c : i.modifier && r.modifier ? i.modifier.value < r.modifier.value ? -1 : 1 : i.modifier ? 1 : r.modifier ? -1 : 0;
		}
		let l = this.compareFns.get(t);
		if (l !== void 0) return l(i, r);
		if (i.root !== r.root) return i.root < r.root ? -1 : 1;
		let p = i.value, u = r.value;
		return p === null ? -1 : u === null || p.kind === "arbitrary" && u.kind !== "arbitrary" ? 1 : p.kind !== "arbitrary" && u.kind === "arbitrary" || p.value < u.value ? -1 : 1;
	}
	keys() {
		return this.variants.keys();
	}
	entries() {
		return this.variants.entries();
	}
	set(i, { kind: r, applyFn: t, compounds: n, compoundsWith: s, order: l }) {
		let p = this.variants.get(i);
		p ? Object.assign(p, {
			kind: r,
			applyFn: t,
			compounds: n
		}) : (l === void 0 && (this.lastOrder = this.nextOrder(), l = this.lastOrder), this.variants.set(i, {
			kind: r,
			applyFn: t,
			order: l,
			compoundsWith: s,
			compounds: n
		}));
	}
	nextOrder() {
		return this.groupOrder ?? this.lastOrder + 1;
	}
};
function Pe(e) {
	let i = 0;
	for (let r of e) {
		if (r[0] === "@") {
			if (!r.startsWith("@media") && !r.startsWith("@supports") && !r.startsWith("@container")) return 0;
			i |= 1;
			continue;
		}
		if (r.includes("::")) return 0;
		i |= 2;
	}
	return i;
}
function Xi(e) {
	let i = new vr();
	function r(c, d, { compounds: m } = {}) {
		m = m ?? Pe(d), i.static(c, (f) => {
			f.nodes = d.map((h) => Q(h, f.nodes));
		}, { compounds: m });
	}
	r("*", [":is(& > *)"], { compounds: 0 }), r("**", [":is(& *)"], { compounds: 0 });
	function t(c, d) {
		return d.map((m) => {
			if (c === "@container") {
				let f = Y(m.trim());
				return f.length >= 1 && f[0].kind === "function" ? `not ${m}` : f.length >= 3 && f[0].kind === "word" && f[0].value === "not" && f[2].kind === "function" ? (f.splice(0, 2), B(f)) : f.length >= 5 && f[0].kind === "word" && f[2].kind === "word" && f[2].value === "not" && f[4].kind === "function" ? (f.splice(2, 2), B(f)) : f.length >= 3 && f[0].kind === "word" && f[0].value !== "not" && f[2].kind === "function" ? (f.splice(1, 0, {
					kind: "separator",
					value: " "
				}, {
					kind: "word",
					value: "not"
				}), B(f)) : `not ${m}`;
			} else {
				m = m.trim();
				let f = u(m, " ");
				return f[0] === "not" ? f.slice(1).join(" ") : `not ${m}`;
			}
		});
	}
	let n = [
		"@media",
		"@supports",
		"@container"
	];
	function s(c) {
		for (let d of n) {
			if (d !== c.name) continue;
			let m = u(c.params, ",");
			return m.length > 1 ? null : (m = t(c.name, m), q(c.name, m.join(", ")));
		}
		return null;
	}
	function l(c) {
		return c.includes("::") ? null : `&:not(${u(c, ",").map((m) => (m = m.replaceAll("&", "*"), m)).join(", ")})`;
	}
	i.compound("not", 3, (c, d) => {
		if (d.variant.kind === "arbitrary" && d.variant.relative || d.modifier) return null;
		let m = !1;
		if (I([c], (f, h) => {
			if (f.kind !== "rule" && f.kind !== "at-rule") return V.Continue;
			if (f.nodes.length > 0) return V.Continue;
			let w = [], b = [], k = h.path();
			k.push(f);
			for (let C of k) C.kind === "at-rule" ? w.push(C) : C.kind === "rule" && b.push(C);
			if (w.length > 1) return V.Stop;
			if (b.length > 1) return V.Stop;
			let A = [];
			for (let C of b) {
				let y = l(C.selector);
				if (!y) return m = !1, V.Stop;
				A.push(J(y, []));
			}
			for (let C of w) {
				let y = s(C);
				if (!y) return m = !1, V.Stop;
				A.push(y);
			}
			return Object.assign(c, J("&", A)), m = !0, V.Skip;
		}), c.kind === "rule" && c.selector === "&" && c.nodes.length === 1 && Object.assign(c, c.nodes[0]), !m) return null;
	}), i.suggest("not", () => Array.from(i.keys()).filter((c) => i.compoundsWith("not", c))), i.compound("group", 2, (c, d) => {
		if (d.variant.kind === "arbitrary" && d.variant.relative) return null;
		let m = d.modifier ? `:where(.${e.prefix ? `${e.prefix}\\:` : ""}group\\/${d.modifier.value})` : `:where(.${e.prefix ? `${e.prefix}\\:` : ""}group)`, f = !1;
		if (I([c], (h, w) => {
			if (h.kind !== "rule") return V.Continue;
			for (let k of w.path()) if (k.kind === "rule") return f = !1, V.Stop;
			let b = h.selector.replaceAll("&", m);
			u(b, ",").length > 1 && (b = `:is(${b})`), h.selector = `:is(${b} &)`, f = !0;
		}), !f) return null;
	}), i.suggest("group", () => Array.from(i.keys()).filter((c) => i.compoundsWith("group", c))), i.compound("peer", 2, (c, d) => {
		if (d.variant.kind === "arbitrary" && d.variant.relative) return null;
		let m = d.modifier ? `:where(.${e.prefix ? `${e.prefix}\\:` : ""}peer\\/${d.modifier.value})` : `:where(.${e.prefix ? `${e.prefix}\\:` : ""}peer)`, f = !1;
		if (I([c], (h, w) => {
			if (h.kind !== "rule") return V.Continue;
			for (let k of w.path()) if (k.kind === "rule") return f = !1, V.Stop;
			let b = h.selector.replaceAll("&", m);
			u(b, ",").length > 1 && (b = `:is(${b})`), h.selector = `:is(${b} ~ &)`, f = !0;
		}), !f) return null;
	}), i.suggest("peer", () => Array.from(i.keys()).filter((c) => i.compoundsWith("peer", c))), r("first-letter", ["&::first-letter"]), r("first-line", ["&::first-line"]), r("marker", [
		"& *::marker",
		"&::marker",
		"& *::-webkit-details-marker",
		"&::-webkit-details-marker"
	]), r("selection", ["& *::selection", "&::selection"]), r("file", ["&::file-selector-button"]), r("placeholder", ["&::placeholder"]), r("backdrop", ["&::backdrop"]), r("details-content", ["&::details-content"]);
	{
		let c = function() {
			return H([q("@property", "--tw-content", [
				o("syntax", "\"*\""),
				o("initial-value", "\"\""),
				o("inherits", "false")
			])]);
		};
		i.static("before", (d) => {
			d.nodes = [J("&::before", [
				c(),
				o("content", "var(--tw-content)"),
				...d.nodes
			])];
		}, { compounds: 0 }), i.static("after", (d) => {
			d.nodes = [J("&::after", [
				c(),
				o("content", "var(--tw-content)"),
				...d.nodes
			])];
		}, { compounds: 0 });
	}
	r("first", ["&:first-child"]), r("last", ["&:last-child"]), r("only", ["&:only-child"]), r("odd", ["&:nth-child(odd)"]), r("even", ["&:nth-child(even)"]), r("first-of-type", ["&:first-of-type"]), r("last-of-type", ["&:last-of-type"]), r("only-of-type", ["&:only-of-type"]), r("visited", ["&:visited"]), r("target", ["&:target"]), r("open", ["&:is([open], :popover-open, :open)"]), r("default", ["&:default"]), r("checked", ["&:checked"]), r("indeterminate", ["&:indeterminate"]), r("placeholder-shown", ["&:placeholder-shown"]), r("autofill", ["&:autofill"]), r("optional", ["&:optional"]), r("required", ["&:required"]), r("valid", ["&:valid"]), r("invalid", ["&:invalid"]), r("user-valid", ["&:user-valid"]), r("user-invalid", ["&:user-invalid"]), r("in-range", ["&:in-range"]), r("out-of-range", ["&:out-of-range"]), r("read-only", ["&:read-only"]), r("empty", ["&:empty"]), r("focus-within", ["&:focus-within"]), i.static("hover", (c) => {
		c.nodes = [J("&:hover", [q("@media", "(hover: hover)", c.nodes)])];
	}), r("focus", ["&:focus"]), r("focus-visible", ["&:focus-visible"]), r("active", ["&:active"]), r("enabled", ["&:enabled"]), r("disabled", ["&:disabled"]), r("inert", ["&:is([inert], [inert] *)"]), i.compound("in", 2, (c, d) => {
		if (d.modifier) return null;
		let m = !1;
		if (I([c], (f, h) => {
			if (f.kind !== "rule") return V.Continue;
			for (let w of h.path()) if (w.kind === "rule") return m = !1, V.Stop;
			f.selector = `:where(${f.selector.replaceAll("&", "*")}) &`, m = !0;
		}), !m) return null;
	}), i.suggest("in", () => Array.from(i.keys()).filter((c) => i.compoundsWith("in", c))), i.compound("has", 2, (c, d) => {
		if (d.modifier) return null;
		let m = !1;
		if (I([c], (f, h) => {
			if (f.kind !== "rule") return V.Continue;
			for (let w of h.path()) if (w.kind === "rule") return m = !1, V.Stop;
			f.selector = `&:has(${f.selector.replaceAll("&", "*")})`, m = !0;
		}), !m) return null;
	}), i.suggest("has", () => Array.from(i.keys()).filter((c) => i.compoundsWith("has", c))), i.functional("aria", (c, d) => {
		if (!d.value || d.modifier) return null;
		if (d.value.kind === "arbitrary") {
			let m = `[aria-${Qi(d.value.value)}]`;
			if (We(m) === null) return null;
			c.nodes = [J(`&${m}`, c.nodes)];
		} else {
			let m = `[aria-${d.value.value}="true"]`;
			if (We(m) === null) return null;
			c.nodes = [J(`&${m}`, c.nodes)];
		}
	}), i.suggest("aria", () => [
		"busy",
		"checked",
		"disabled",
		"expanded",
		"hidden",
		"pressed",
		"readonly",
		"required",
		"selected"
	]), i.functional("data", (c, d) => {
		if (!d.value || d.modifier) return null;
		let m = `[data-${Qi(d.value.value)}]`;
		if (We(m) === null) return null;
		c.nodes = [J(`&${m}`, c.nodes)];
	}), i.functional("nth", (c, d$4) => {
		if (!d$4.value || d$4.modifier || d$4.value.kind === "named" && !d(d$4.value.value)) return null;
		c.nodes = [J(`&:nth-child(${d$4.value.value})`, c.nodes)];
	}), i.functional("nth-last", (c, d$5) => {
		if (!d$5.value || d$5.modifier || d$5.value.kind === "named" && !d(d$5.value.value)) return null;
		c.nodes = [J(`&:nth-last-child(${d$5.value.value})`, c.nodes)];
	}), i.functional("nth-of-type", (c, d$6) => {
		if (!d$6.value || d$6.modifier || d$6.value.kind === "named" && !d(d$6.value.value)) return null;
		c.nodes = [J(`&:nth-of-type(${d$6.value.value})`, c.nodes)];
	}), i.functional("nth-last-of-type", (c, d$7) => {
		if (!d$7.value || d$7.modifier || d$7.value.kind === "named" && !d(d$7.value.value)) return null;
		c.nodes = [J(`&:nth-last-of-type(${d$7.value.value})`, c.nodes)];
	}), i.functional("supports", (c, d) => {
		if (!d.value || d.modifier) return null;
		let m = d.value.value;
		if (m === null) return null;
		if (/^[\w-]*\s*\(/.test(m)) {
			let f = !1, h = Y(m);
			I(h, (b) => {
				if (b.kind === "function") {
					if (b.value === "selector") return V.Skip;
					(b.value === "and" || b.value === "or" || b.value === "not") && (f = !0, b.value = ` ${b.value} `);
				}
			});
			c.nodes = [q("@supports", f ? B(h) : m, c.nodes)];
			return;
		}
		m.includes(":") || (m = `${m}: var(--tw)`), (m[0] !== "(" || m[m.length - 1] !== ")") && (m = `(${m})`), c.nodes = [q("@supports", m, c.nodes)];
	}, { compounds: 1 }), r("motion-safe", ["@media (prefers-reduced-motion: no-preference)"]), r("motion-reduce", ["@media (prefers-reduced-motion: reduce)"]), r("contrast-more", ["@media (prefers-contrast: more)"]), r("contrast-less", ["@media (prefers-contrast: less)"]);
	{
		let c = function(d, m, f, h) {
			if (d === m) return 0;
			let w = h.get(d);
			if (w === null) return f === "asc" ? -1 : 1;
			let b = h.get(m);
			return b === null ? f === "asc" ? 1 : -1 : Ne(w, b, f);
		};
		{
			let d = e.namespace("--breakpoint"), m = new L((f) => {
				switch (f.kind) {
					case "static": return e.resolveValue(f.root, ["--breakpoint"]) ?? null;
					case "functional": {
						if (!f.value || f.modifier) return null;
						let h = null;
						return f.value.kind === "arbitrary" ? h = f.value.value : f.value.kind === "named" && (h = e.resolveValue(f.value.value, ["--breakpoint"])), !h || h.includes("var(") ? null : h;
					}
					case "arbitrary":
					case "compound": return null;
				}
			});
			i.group(() => {
				i.functional("max", (f, h) => {
					if (h.modifier) return null;
					let w = m.get(h);
					if (w === null) return null;
					f.nodes = [q("@media", `(width < ${w})`, f.nodes)];
				}, { compounds: 1 });
			}, (f, h) => c(f, h, "desc", m)), i.suggest("max", () => Array.from(d.keys()).filter((f) => f !== null)), i.group(() => {
				for (let [f, h] of e.namespace("--breakpoint")) f !== null && i.static(f, (w) => {
					w.nodes = [q("@media", `(width >= ${h})`, w.nodes)];
				}, { compounds: 1 });
				i.functional("min", (f, h) => {
					if (h.modifier) return null;
					let w = m.get(h);
					if (w === null) return null;
					f.nodes = [q("@media", `(width >= ${w})`, f.nodes)];
				}, { compounds: 1 });
			}, (f, h) => c(f, h, "asc", m)), i.suggest("min", () => Array.from(d.keys()).filter((f) => f !== null));
		}
		{
			let d = e.namespace("--container"), m = new L((f) => {
				switch (f.kind) {
					case "functional": {
						if (f.value === null) return null;
						let h = null;
						return f.value.kind === "arbitrary" ? h = f.value.value : f.value.kind === "named" && (h = e.resolveValue(f.value.value, ["--container"])), !h || h.includes("var(") ? null : h;
					}
					case "static":
					case "arbitrary":
					case "compound": return null;
				}
			});
			i.group(() => {
				i.functional("@max", (f, h) => {
					let w = m.get(h);
					if (w === null) return null;
					f.nodes = [q("@container", h.modifier ? `${h.modifier.value} (width < ${w})` : `(width < ${w})`, f.nodes)];
				}, { compounds: 1 });
			}, (f, h) => c(f, h, "desc", m)), i.suggest("@max", () => Array.from(d.keys()).filter((f) => f !== null)), i.group(() => {
				i.functional("@", (f, h) => {
					let w = m.get(h);
					if (w === null) return null;
					f.nodes = [q("@container", h.modifier ? `${h.modifier.value} (width >= ${w})` : `(width >= ${w})`, f.nodes)];
				}, { compounds: 1 }), i.functional("@min", (f, h) => {
					let w = m.get(h);
					if (w === null) return null;
					f.nodes = [q("@container", h.modifier ? `${h.modifier.value} (width >= ${w})` : `(width >= ${w})`, f.nodes)];
				}, { compounds: 1 });
			}, (f, h) => c(f, h, "asc", m)), i.suggest("@min", () => Array.from(d.keys()).filter((f) => f !== null)), i.suggest("@", () => Array.from(d.keys()).filter((f) => f !== null));
		}
	}
	return r("portrait", ["@media (orientation: portrait)"]), r("landscape", ["@media (orientation: landscape)"]), r("ltr", ["&:where(:dir(ltr), [dir=\"ltr\"], [dir=\"ltr\"] *)"]), r("rtl", ["&:where(:dir(rtl), [dir=\"rtl\"], [dir=\"rtl\"] *)"]), r("dark", ["@media (prefers-color-scheme: dark)"]), r("starting", ["@starting-style"]), r("print", ["@media print"]), r("forced-colors", ["@media (forced-colors: active)"]), r("inverted-colors", ["@media (inverted-colors: inverted)"]), r("pointer-none", ["@media (pointer: none)"]), r("pointer-coarse", ["@media (pointer: coarse)"]), r("pointer-fine", ["@media (pointer: fine)"]), r("any-pointer-none", ["@media (any-pointer: none)"]), r("any-pointer-coarse", ["@media (any-pointer: coarse)"]), r("any-pointer-fine", ["@media (any-pointer: fine)"]), r("noscript", ["@media (scripting: none)"]), i;
}
function Qi(e) {
	if (e.includes("=")) {
		let [i, ...r] = u(e, "="), t = r.join("=").trim();
		if (t[0] === "'" || t[0] === "\"") return e;
		if (t.length > 1) {
			let n = t[t.length - 1];
			if (t[t.length - 2] === " " && (n === "i" || n === "I" || n === "s" || n === "S")) return `${i}="${t.slice(0, -2)}" ${n}`;
		}
		return `${i}="${t}"`;
	}
	return e;
}
function ot(e, i) {
	I(e, (r) => {
		if (r.kind === "at-rule" && r.name === "@slot") return V.ReplaceSkip(i);
		if (r.kind === "at-rule" && (r.name === "@keyframes" || r.name === "@property")) return Object.assign(r, H([q(r.name, r.params, r.nodes)])), V.Skip;
	});
}
function st(e, i) {
	let r = 0;
	return I(e, (t) => {
		if (t.kind !== "at-rule" || t.name !== "@variant") return;
		let n = [], s = u(t.params, ",");
		for (let [l, p] of s.entries()) {
			let u$7 = J("&", l === s.length - 1 ? t.nodes : t.nodes.map(le)), c = u(p, ":");
			for (let d = c.length - 1; d >= 0; --d) {
				let m = c[d].trim();
				if (!m) throw new Error("Cannot use `@variant` with empty variant");
				let f = i.parseVariant(m);
				if (f === null) throw new Error(`Cannot use \`@variant\` with unknown variant: ${m}`);
				if (Ge(u$7, f, i.variants) === null) throw new Error(`Cannot use \`@variant\` with variant: ${m}`);
			}
			u$7.selector === "&" ? n.push(...u$7.nodes) : n.push(u$7);
		}
		return r |= 32, V.Replace(n);
	}), r;
}
function en(e, i) {
	let r = vi(e), t = Xi(e), n = new L((h) => ci(h, f)), s = null, l = -1, p = new L((h) => Array.from(fi(h, f))), u = new L((h) => new L((w) => {
		let b = tn(w, f, h);
		try {
			let k = b.map((A) => A.node);
			Me(k, f), st(k, f);
		} catch {
			return [];
		}
		return b;
	})), c = new L((h) => {
		for (let w of bt(h)) e.markUsedVariable(w);
	});
	function d(h) {
		let w = [];
		for (let b of h) {
			let k = !0, { astNodes: A } = Se([b], f, { onInvalidCandidate() {
				k = !1;
			} });
			i && I(A, (C) => (C.src ??= i, V.Continue)), A = Te(A, f, 0), w.push(k ? A : []);
		}
		return w;
	}
	function m(h) {
		return d(h).map((w) => w.length > 0 ? ue(w) : null);
	}
	let f = {
		theme: e,
		utilities: r,
		variants: t,
		invalidCandidates: new Set(),
		important: !1,
		candidatesToCss: m,
		candidatesToAst: d,
		getClassOrder(h) {
			return Ji(this, h);
		},
		getClassList() {
			return Hi(this);
		},
		getVariants() {
			return Zi(this);
		},
		parseCandidate(h) {
			return p.get(h);
		},
		parseVariant(h) {
			return n.get(h);
		},
		compileAstNodes(h, w = 1) {
			return u.get(w).get(h);
		},
		printCandidate(h) {
			return di(f, h);
		},
		printVariant(h) {
			return At(h);
		},
		getVariantOrder() {
			if (s !== null && l === n.size) return s;
			let h = Array.from(n.values());
			h.sort((A, C) => this.variants.compare(A, C));
			let w = new Map(), b, k = 0;
			for (let A of h) A !== null && (b !== void 0 && this.variants.compare(b, A) !== 0 && k++, w.set(A, k), b = A);
			return s = w, l = n.size, w;
		},
		resolveThemeValue(h, w = !0) {
			let b = h.lastIndexOf("/"), k = null;
			b !== -1 && (k = h.slice(b + 1).trim(), h = h.slice(0, b).trim());
			let A = e.resolve(null, [h], w ? 1 : 0) ?? void 0;
			return k && A ? ie(A, k) : A;
		},
		trackUsedVariables(h) {
			c.get(h);
		},
		canonicalizeCandidates(h, w) {
			return dr(this, h, w);
		},
		storage: {}
	};
	return f;
}
var wr = [
	"container-type",
	"pointer-events",
	"visibility",
	"position",
	"inset",
	"inset-inline",
	"inset-block",
	"inset-inline-start",
	"inset-inline-end",
	"inset-block-start",
	"inset-block-end",
	"top",
	"right",
	"bottom",
	"left",
	"isolation",
	"z-index",
	"order",
	"grid-column",
	"grid-column-start",
	"grid-column-end",
	"grid-row",
	"grid-row-start",
	"grid-row-end",
	"float",
	"clear",
	"--tw-container-component",
	"margin",
	"margin-inline",
	"margin-block",
	"margin-inline-start",
	"margin-inline-end",
	"margin-block-start",
	"margin-block-end",
	"margin-top",
	"margin-right",
	"margin-bottom",
	"margin-left",
	"box-sizing",
	"display",
	"field-sizing",
	"aspect-ratio",
	"height",
	"max-height",
	"min-height",
	"width",
	"max-width",
	"min-width",
	"flex",
	"flex-shrink",
	"flex-grow",
	"flex-basis",
	"table-layout",
	"caption-side",
	"border-collapse",
	"border-spacing",
	"transform-origin",
	"translate",
	"--tw-translate-x",
	"--tw-translate-y",
	"--tw-translate-z",
	"scale",
	"--tw-scale-x",
	"--tw-scale-y",
	"--tw-scale-z",
	"rotate",
	"--tw-rotate-x",
	"--tw-rotate-y",
	"--tw-rotate-z",
	"--tw-skew-x",
	"--tw-skew-y",
	"transform",
	"zoom",
	"animation",
	"cursor",
	"touch-action",
	"--tw-pan-x",
	"--tw-pan-y",
	"--tw-pinch-zoom",
	"resize",
	"scroll-snap-type",
	"--tw-scroll-snap-strictness",
	"scroll-snap-align",
	"scroll-snap-stop",
	"scroll-margin",
	"scroll-margin-inline",
	"scroll-margin-block",
	"scroll-margin-inline-start",
	"scroll-margin-inline-end",
	"scroll-margin-block-start",
	"scroll-margin-block-end",
	"scroll-margin-top",
	"scroll-margin-right",
	"scroll-margin-bottom",
	"scroll-margin-left",
	"scroll-padding",
	"scroll-padding-inline",
	"scroll-padding-block",
	"scroll-padding-inline-start",
	"scroll-padding-inline-end",
	"scroll-padding-block-start",
	"scroll-padding-block-end",
	"scroll-padding-top",
	"scroll-padding-right",
	"scroll-padding-bottom",
	"scroll-padding-left",
	"scrollbar-width",
	"scrollbar-color",
	"scrollbar-gutter",
	"list-style-position",
	"list-style-type",
	"list-style-image",
	"appearance",
	"columns",
	"break-before",
	"break-inside",
	"break-after",
	"grid-auto-columns",
	"grid-auto-flow",
	"grid-auto-rows",
	"grid-template-columns",
	"grid-template-rows",
	"flex-direction",
	"flex-wrap",
	"place-content",
	"place-items",
	"align-content",
	"align-items",
	"justify-content",
	"justify-items",
	"gap",
	"column-gap",
	"row-gap",
	"--tw-space-x-reverse",
	"--tw-space-y-reverse",
	"divide-x-width",
	"divide-y-width",
	"--tw-divide-y-reverse",
	"divide-style",
	"divide-color",
	"place-self",
	"align-self",
	"justify-self",
	"overflow",
	"overflow-x",
	"overflow-y",
	"overscroll-behavior",
	"overscroll-behavior-x",
	"overscroll-behavior-y",
	"scroll-behavior",
	"border-radius",
	"border-start-radius",
	"border-end-radius",
	"border-top-radius",
	"border-right-radius",
	"border-bottom-radius",
	"border-left-radius",
	"border-start-start-radius",
	"border-start-end-radius",
	"border-end-end-radius",
	"border-end-start-radius",
	"border-top-left-radius",
	"border-top-right-radius",
	"border-bottom-right-radius",
	"border-bottom-left-radius",
	"border-width",
	"border-inline-width",
	"border-block-width",
	"border-inline-start-width",
	"border-inline-end-width",
	"border-block-start-width",
	"border-block-end-width",
	"border-top-width",
	"border-right-width",
	"border-bottom-width",
	"border-left-width",
	"border-style",
	"border-inline-style",
	"border-block-style",
	"border-inline-start-style",
	"border-inline-end-style",
	"border-block-start-style",
	"border-block-end-style",
	"border-top-style",
	"border-right-style",
	"border-bottom-style",
	"border-left-style",
	"border-color",
	"border-inline-color",
	"border-block-color",
	"border-inline-start-color",
	"border-inline-end-color",
	"border-block-start-color",
	"border-block-end-color",
	"border-top-color",
	"border-right-color",
	"border-bottom-color",
	"border-left-color",
	"background-color",
	"background-image",
	"--tw-gradient-position",
	"--tw-gradient-stops",
	"--tw-gradient-via-stops",
	"--tw-gradient-from",
	"--tw-gradient-from-position",
	"--tw-gradient-via",
	"--tw-gradient-via-position",
	"--tw-gradient-to",
	"--tw-gradient-to-position",
	"mask-image",
	"--tw-mask-top",
	"--tw-mask-top-from-color",
	"--tw-mask-top-from-position",
	"--tw-mask-top-to-color",
	"--tw-mask-top-to-position",
	"--tw-mask-right",
	"--tw-mask-right-from-color",
	"--tw-mask-right-from-position",
	"--tw-mask-right-to-color",
	"--tw-mask-right-to-position",
	"--tw-mask-bottom",
	"--tw-mask-bottom-from-color",
	"--tw-mask-bottom-from-position",
	"--tw-mask-bottom-to-color",
	"--tw-mask-bottom-to-position",
	"--tw-mask-left",
	"--tw-mask-left-from-color",
	"--tw-mask-left-from-position",
	"--tw-mask-left-to-color",
	"--tw-mask-left-to-position",
	"--tw-mask-linear",
	"--tw-mask-linear-position",
	"--tw-mask-linear-from-color",
	"--tw-mask-linear-from-position",
	"--tw-mask-linear-to-color",
	"--tw-mask-linear-to-position",
	"--tw-mask-radial",
	"--tw-mask-radial-shape",
	"--tw-mask-radial-size",
	"--tw-mask-radial-position",
	"--tw-mask-radial-from-color",
	"--tw-mask-radial-from-position",
	"--tw-mask-radial-to-color",
	"--tw-mask-radial-to-position",
	"--tw-mask-conic",
	"--tw-mask-conic-position",
	"--tw-mask-conic-from-color",
	"--tw-mask-conic-from-position",
	"--tw-mask-conic-to-color",
	"--tw-mask-conic-to-position",
	"box-decoration-break",
	"background-size",
	"background-attachment",
	"background-clip",
	"background-position",
	"background-repeat",
	"background-origin",
	"mask-composite",
	"mask-mode",
	"mask-type",
	"mask-size",
	"mask-clip",
	"mask-position",
	"mask-repeat",
	"mask-origin",
	"fill",
	"stroke",
	"stroke-width",
	"object-fit",
	"object-position",
	"padding",
	"padding-inline",
	"padding-block",
	"padding-inline-start",
	"padding-inline-end",
	"padding-block-start",
	"padding-block-end",
	"padding-top",
	"padding-right",
	"padding-bottom",
	"padding-left",
	"text-align",
	"text-indent",
	"vertical-align",
	"font-family",
	"font-feature-settings",
	"font-size",
	"line-height",
	"font-weight",
	"letter-spacing",
	"text-wrap",
	"overflow-wrap",
	"word-break",
	"text-overflow",
	"hyphens",
	"white-space",
	"tab-size",
	"color",
	"text-transform",
	"font-style",
	"font-stretch",
	"font-variant-numeric",
	"text-decoration-line",
	"text-decoration-color",
	"text-decoration-style",
	"text-decoration-thickness",
	"text-underline-offset",
	"-webkit-font-smoothing",
	"placeholder-color",
	"caret-color",
	"accent-color",
	"color-scheme",
	"opacity",
	"background-blend-mode",
	"mix-blend-mode",
	"box-shadow",
	"--tw-shadow",
	"--tw-shadow-color",
	"--tw-ring-shadow",
	"--tw-ring-color",
	"--tw-inset-shadow",
	"--tw-inset-shadow-color",
	"--tw-inset-ring-shadow",
	"--tw-inset-ring-color",
	"--tw-ring-offset-width",
	"--tw-ring-offset-color",
	"outline",
	"outline-width",
	"outline-offset",
	"outline-color",
	"--tw-blur",
	"--tw-brightness",
	"--tw-contrast",
	"--tw-drop-shadow",
	"--tw-grayscale",
	"--tw-hue-rotate",
	"--tw-invert",
	"--tw-saturate",
	"--tw-sepia",
	"filter",
	"--tw-backdrop-blur",
	"--tw-backdrop-brightness",
	"--tw-backdrop-contrast",
	"--tw-backdrop-grayscale",
	"--tw-backdrop-hue-rotate",
	"--tw-backdrop-invert",
	"--tw-backdrop-opacity",
	"--tw-backdrop-saturate",
	"--tw-backdrop-sepia",
	"backdrop-filter",
	"transition-property",
	"transition-behavior",
	"transition-delay",
	"transition-duration",
	"transition-timing-function",
	"will-change",
	"contain",
	"content",
	"forced-color-adjust"
];
function Se(e, i, { onInvalidCandidate: r, respectImportant: t } = {}) {
	let n = new Map(), s = [], l = new Map();
	for (let c of e) {
		if (i.invalidCandidates.has(c)) {
			r?.(c);
			continue;
		}
		let d = i.parseCandidate(c);
		if (d.length === 0) {
			r?.(c);
			continue;
		}
		l.set(c, d);
	}
	let p = 0;
	(t ?? !0) && (p |= 1);
	let u = l.size > 1 ? i.getVariantOrder() : null;
	for (let [c, d] of l) {
		let m = !1;
		for (let f of d) {
			let h = i.compileAstNodes(f, p);
			if (h.length !== 0) {
				m = !0;
				for (let { node: w, propertySort: b } of h) {
					let k = 0n;
					if (u !== null) for (let A of f.variants) k |= 1n << BigInt(u.get(A));
					n.set(w, {
						properties: b,
						variants: k,
						candidate: c
					}), s.push(w);
				}
			}
		}
		m || r?.(c);
	}
	return s.sort((c, d) => {
		let m = n.get(c), f = n.get(d);
		if (m.variants - f.variants !== 0n) return Number(m.variants - f.variants);
		let h = 0;
		for (; h < m.properties.order.length && h < f.properties.order.length && m.properties.order[h] === f.properties.order[h];) h += 1;
		return (m.properties.order[h] ?? 1 / 0) - (f.properties.order[h] ?? 1 / 0) || f.properties.count - m.properties.count || Tt(m.candidate, f.candidate);
	}), {
		astNodes: s,
		nodeSorting: n
	};
}
function tn(e, i, r) {
	let t = Na(e, i);
	if (t.length === 0) return [];
	let n = i.important && !!(r & 1), s = [], l = `.${h(e.raw)}`;
	for (let p of t) {
		let u = Ea(p);
		(e.important || n) && nn(p);
		let c = {
			kind: "rule",
			selector: l,
			nodes: p
		};
		for (let d of e.variants) if (Ge(c, d, i.variants) === null) return [];
		s.push({
			node: c,
			propertySort: u
		});
	}
	return s;
}
function Ge(e, i, r, t = 0) {
	if (i.kind === "arbitrary") {
		if (i.relative && t === 0) return null;
		let l = Q(i.selector, e.nodes);
		l.kind === "at-rule" && l.name === "@scope" && (l.nodes = [ee({ source: "user" }, e.nodes)], l = ee({ source: "variant" }, [l])), e.nodes = [l];
		return;
	}
	let { applyFn: n } = r.get(i.root);
	if (i.kind === "compound") {
		let l = q("@slot");
		if (Ge(l, i.variant, r, t + 1) === null || i.root === "not" && l.nodes.length > 1) return null;
		for (let u of l.nodes) if (u.kind !== "rule" && u.kind !== "at-rule" || n(u, i) === null) return null;
		I(l.nodes, (u) => {
			if ((u.kind === "rule" || u.kind === "at-rule") && u.nodes.length <= 0) return u.nodes = e.nodes, V.Skip;
		}), e.nodes = l.nodes;
		return;
	}
	if (n(e, i) === null) return null;
}
function rn(e) {
	let i = e.options?.types ?? [];
	return i.length > 1 && i.includes("any");
}
function Na(e, i) {
	if (e.kind === "arbitrary") {
		let l = e.value;
		return e.modifier && (l = ne(l, e.modifier, i.theme)), l === null ? [] : [[o(e.property, l)]];
	}
	let r = i.utilities.get(e.root) ?? [], t = [], n = r.filter((l) => !rn(l));
	for (let l of n) {
		if (l.kind !== e.kind) continue;
		let p = l.compileFn(e);
		if (p !== void 0) {
			if (p === null) {
				if (l.options?.types?.length) return t;
				continue;
			}
			t.push(p);
		}
	}
	if (t.length > 0) return t;
	let s = r.filter((l) => rn(l));
	for (let l of s) {
		if (l.kind !== e.kind) continue;
		let p = l.compileFn(e);
		if (p !== void 0) {
			if (p === null) {
				if (l.options?.types?.length) return t;
				continue;
			}
			t.push(p);
		}
	}
	return t;
}
function nn(e) {
	for (let i of e) i.kind !== "at-root" && (i.kind === "declaration" ? i.important = !0 : (i.kind === "rule" || i.kind === "at-rule") && nn(i.nodes));
}
function Ea(e) {
	let i = new Set(), r = 0, t = e.slice(), n = !1;
	for (; t.length > 0;) {
		let s = t.shift();
		if (s.kind === "declaration") {
			if (s.value === void 0 || (r++, n)) continue;
			if (s.property === "--tw-sort") {
				let p = wr.indexOf(s.value ?? "");
				if (p !== -1) {
					i.add(p), n = !0;
					continue;
				}
			}
			let l = wr.indexOf(s.property);
			l !== -1 && i.add(l);
		} else if (s.kind === "rule" || s.kind === "at-rule") for (let l of s.nodes) t.push(l);
	}
	return {
		order: Array.from(i).sort((s, l) => s - l),
		count: r
	};
}
function Ce(e, i) {
	let r = 0, t = Q("&", e), n = new Set(), s = new L(() => new Set()), l = new L(() => new Set());
	I([t], (m, f) => {
		if (m.kind === "at-rule") {
			if (m.name === "@keyframes") return I(m.nodes, (h) => {
				if (h.kind === "at-rule" && h.name === "@apply") throw new Error("You cannot use `@apply` inside `@keyframes`.");
			}), V.Skip;
			if (m.name === "@utility") {
				let h = m.params.replace(/-\*$/, "");
				l.get(h).add(m), I(m.nodes, (w) => {
					if (!(w.kind !== "at-rule" || w.name !== "@apply")) {
						n.add(m);
						for (let b of ln(w, i)) s.get(m).add(b);
					}
				});
				return;
			}
			if (m.name === "@apply") {
				if (f.parent === null) return;
				r |= 1, n.add(f.parent);
				for (let h of ln(m, i)) for (let w of f.path()) n.has(w) && s.get(w).add(h);
			}
		}
	});
	let p = new Set(), u$8 = [], c = new Set();
	function d(m, f = []) {
		if (!p.has(m)) {
			if (c.has(m)) {
				let h = f[(f.indexOf(m) + 1) % f.length];
				throw m.kind === "at-rule" && m.name === "@utility" && h.kind === "at-rule" && h.name === "@utility" && I(m.nodes, (w) => {
					if (w.kind !== "at-rule" || w.name !== "@apply") return;
					let b = w.params.split(/\s+/g);
					for (let k of b) for (let A of i.parseCandidate(k)) switch (A.kind) {
						case "arbitrary": break;
						case "static":
						case "functional": if (h.params.replace(/-\*$/, "") === A.root) throw new Error(`You cannot \`@apply\` the \`${k}\` utility here because it creates a circular dependency.`);
					}
				}), new Error(`Circular dependency detected:

${ue([m])}
Relies on:

${ue([h])}`);
			}
			c.add(m);
			for (let h of s.get(m)) for (let w of l.get(h)) f.push(m), d(w, f), f.pop();
			p.add(m), c.delete(m), u$8.push(m);
		}
	}
	for (let m of n) d(m);
	for (let m of u$8) "nodes" in m && I(m.nodes, (f) => {
		if (f.kind !== "at-rule" || f.name !== "@apply") return;
		let h = f.params.split(/(\s+)/g), w = {}, b = [], k = [], A = 0;
		for (let [y, E] of h.entries()) y % 2 === 0 && (E[0] === "-" && E[1] === "-" ? k.push(E) : b.push(E), w[E] = A), A += E.length;
		if (k.length) {
			if (b.length === 0) return V.Skip;
			let y = k.join(" ");
			throw new Error(`You cannot use \`@apply\` with both mixins and utilities. Please move \`@apply ${y}\` into a separate rule.`);
		}
		if (f.nodes.length > 0 && b.length) {
			let y = b.join(" ");
			throw new Error(`The rule \`@apply ${y}\` must not have a body.`);
		}
		{
			let E = Se(Object.keys(w), i, {
				respectImportant: !1,
				onInvalidCandidate: (R) => {
					if (i.theme.prefix && !R.startsWith(i.theme.prefix)) throw new Error(`Cannot apply unprefixed utility class \`${R}\`. Did you mean \`${i.theme.prefix}:${R}\`?`);
					if (i.invalidCandidates.has(R)) throw new Error(`Cannot apply utility class \`${R}\` because it has been explicitly disabled: https://tailwindcss.com/docs/detecting-classes-in-source-files#explicitly-excluding-classes`);
					let W = u(R, ":");
					if (W.length > 1) {
						let D = W.pop();
						if (i.candidatesToCss([D])[0]) {
							let z = i.candidatesToCss(W.map((Z) => `${Z}:[--tw-variant-check:1]`)), j = W.filter((Z, a) => z[a] === null);
							if (j.length > 0) {
								if (j.length === 1) throw new Error(`Cannot apply utility class \`${R}\` because the ${j.map((Z) => `\`${Z}\``)} variant does not exist.`);
								{
									let Z = new Intl.ListFormat("en", {
										style: "long",
										type: "conjunction"
									});
									throw new Error(`Cannot apply utility class \`${R}\` because the ${Z.format(j.map((a) => `\`${a}\``))} variants do not exist.`);
								}
							}
						}
					}
					throw i.theme.size === 0 ? new Error(`Cannot apply unknown utility class \`${R}\`. Are you using CSS modules or similar and missing \`@reference\`? https://tailwindcss.com/docs/functions-and-directives#reference-directive`) : new Error(`Cannot apply unknown utility class \`${R}\``);
				}
			}), O = f.src, P = E.astNodes.map((R) => {
				let W = E.nodeSorting.get(R)?.candidate, D = W ? w[W] : void 0;
				if (R = le(R), !O || !W || D === void 0) return I([R], (j) => {
					j.src = O;
				}), R;
				let z = [
					O[0],
					O[1],
					O[2]
				];
				return z[1] += 7 + D, z[2] = z[1] + W.length, I([R], (j) => {
					j.src = z;
				}), R;
			}), K = [];
			for (let R of P) if (R.kind === "rule") for (let W of R.nodes) K.push(W);
			else K.push(R);
			return V.Replace(K);
		}
	});
	return r;
}
function* ln(e, i) {
	for (let r of e.params.split(/\s+/g)) for (let t of i.parseCandidate(r)) switch (t.kind) {
		case "arbitrary": break;
		case "static":
		case "functional": yield t.root;
	}
}
async function kr(e, i, r, t = 0, n = !1) {
	let s = 0, l = [];
	return I(e, (p) => {
		if (p.kind === "at-rule" && (p.name === "@import" || p.name === "@reference")) {
			let u = Ra(Y(p.params));
			if (u === null) return;
			p.name === "@reference" && (u.media = "reference"), s |= 2;
			let { uri: c, layer: d, media: m, supports: f } = u;
			if (c.startsWith("data:") || c.startsWith("http://") || c.startsWith("https://")) return;
			let h = ee({}, []);
			return l.push((async () => {
				if (t > 100) throw new Error(`Exceeded maximum recursion depth while resolving \`${c}\` in \`${i}\`)`);
				let w = await r(c, i), b = $e(w.content, { from: n ? w.path : void 0 });
				await kr(b, w.base, r, t + 1, n), h.nodes = Pa(p, [ee({ base: w.base }, b)], d, m, f);
			})()), V.ReplaceSkip(h);
		}
	}), l.length > 0 && await Promise.all(l), s;
}
function Ra(e) {
	let i, r = null, t = null, n = null;
	for (let s = 0; s < e.length; s++) {
		let l = e[s];
		if (l.kind !== "separator") {
			if (l.kind === "word" && !i) {
				if (!l.value || l.value[0] !== "\"" && l.value[0] !== "'") return null;
				i = l.value.slice(1, -1);
				continue;
			}
			if (l.kind === "function" && l.value.toLowerCase() === "url" || !i) return null;
			if ((l.kind === "word" || l.kind === "function") && l.value.toLowerCase() === "layer") {
				if (r) return null;
				if (n) throw new Error("`layer(…)` in an `@import` should come before any other functions or conditions");
				"nodes" in l ? r = B(l.nodes) : r = "";
				continue;
			}
			if (l.kind === "function" && l.value.toLowerCase() === "supports") {
				if (n) return null;
				n = B(l.nodes);
				continue;
			}
			t = B(e.slice(s));
			break;
		}
	}
	return i ? {
		uri: i,
		layer: r,
		media: t,
		supports: n
	} : null;
}
function Pa(e, i, r, t, n) {
	let s = i;
	if (r !== null) {
		let l = q("@layer", r, s);
		l.src = e.src, s = [l];
	}
	if (t !== null) {
		let l = q("@media", t, s);
		l.src = e.src, s = [l];
	}
	if (n !== null) {
		let l = q("@supports", n[0] === "(" ? n : `(${n})`, s);
		l.src = e.src, s = [l];
	}
	return s;
}
function qe(e) {
	if (Object.prototype.toString.call(e) !== "[object Object]") return !1;
	let i = Object.getPrototypeOf(e);
	return i === null || Object.getPrototypeOf(i) === null;
}
function ut(e, i, r, t = []) {
	for (let n of i) if (n != null) for (let s of Reflect.ownKeys(n)) {
		t.push(s);
		let l = r(e[s], n[s], t);
		l !== void 0 ? e[s] = l : !qe(e[s]) || !qe(n[s]) ? e[s] = n[s] : e[s] = ut({}, [e[s], n[s]], r, t), t.pop();
	}
	return e;
}
function Dt(e, i, r) {
	return function(n, s) {
		let l = n.lastIndexOf("/"), p = null;
		l !== -1 && (p = n.slice(l + 1).trim(), n = n.slice(0, l).trim());
		let u = (() => {
			let c = Re(n), [d, m] = Oa(e.theme, c), f = r(an(i() ?? {}, c) ?? null);
			if (typeof f == "string" && (f = f.replace("<alpha-value>", "1")), typeof d != "object") return typeof m != "object" && m & 4 ? f ?? d : d;
			if (f !== null && typeof f == "object" && !Array.isArray(f)) {
				let h = ut({}, [f], (w, b) => b);
				if (d === null && Object.hasOwn(f, "__CSS_VALUES__")) {
					let w = {};
					for (let b in f.__CSS_VALUES__) w[b] = f[b], delete h[b];
					d = w;
				}
				for (let w in d) w !== "__CSS_VALUES__" && (f?.__CSS_VALUES__?.[w] & 4 && an(h, w.split("-")) !== void 0 || (h[a(w)] = d[w]));
				return h;
			}
			if (Array.isArray(d) && Array.isArray(m) && Array.isArray(f)) {
				let h = d[0], w = d[1];
				m[0] & 4 && (h = f[0] ?? h);
				for (let b of Object.keys(w)) m[1][b] & 4 && (w[b] = f[1][b] ?? w[b]);
				return [h, w];
			}
			return c.length > 1 && d !== null && typeof d == "object" && !Array.isArray(d) && "DEFAULT" in d ? d.DEFAULT : d ?? f;
		})();
		return p && typeof u == "string" && (u = ie(u, p)), u ?? s;
	};
}
function Oa(e, i) {
	if (i.length === 1 && i[0].startsWith("--")) return [e.get([i[0]]), e.getOptions(i[0])];
	let r = Ye(i), t = new Map(), n = new L(() => new Map()), s = e.namespace(`--${r}`);
	if (s.size === 0) return [null, 0];
	let l = new Map();
	for (let [d, m] of s) {
		if (!d || !d.includes("--")) {
			t.set(d, m), l.set(d, e.getOptions(d ? `--${r}-${d}` : `--${r}`));
			continue;
		}
		let f = d.indexOf("--"), h = d.slice(0, f), w = d.slice(f + 2);
		w = w.replace(/-([a-z])/g, (b, k) => k.toUpperCase()), n.get(h === "" ? null : h).set(w, [m, e.getOptions(`--${r}${d}`)]);
	}
	let p = e.getOptions(`--${r}`);
	for (let [d, m] of n) {
		let f = t.get(d);
		if (typeof f != "string") continue;
		let h = {}, w = {};
		for (let [b, [k, A]] of m) h[b] = k, w[b] = A;
		t.set(d, [f, h]), l.set(d, [p, w]);
	}
	let u = {}, c = {};
	for (let [d, m] of t) on(u, [d ?? "DEFAULT"], m);
	for (let [d, m] of l) on(c, [d ?? "DEFAULT"], m);
	return i[i.length - 1] === "DEFAULT" ? [u?.DEFAULT ?? null, c.DEFAULT ?? 0] : i.length > 1 && "DEFAULT" in u && Object.keys(u).length === 1 ? [u.DEFAULT, c.DEFAULT ?? 0] : (u.__CSS_VALUES__ = c, [u, c]);
}
function an(e, i) {
	for (let r = 0; r < i.length; ++r) {
		let t = i[r];
		if (e == null || typeof e != "object" || !Object.hasOwn(e, t)) {
			if (i[r + 1] === void 0) return;
			i[r + 1] = `${t}-${i[r + 1]}`;
			continue;
		}
		e = e[t];
	}
	return e;
}
function on(e, i, r) {
	for (let t of i.slice(0, -1)) e[t] === void 0 && (e[t] = {}), e = e[t];
	e[i[i.length - 1]] = r;
}
var sn = /^[a-z@][a-zA-Z0-9/%._-]*$/;
function br({ designSystem: e, ast: i, resolvedConfig: r, featuresRef: t, referenceMode: n, src: s }) {
	let l = {
		addBase(p) {
			if (n) return;
			let u = ke(p);
			t.current |= Me(u, e);
			let c = q("@layer", "base", u);
			I([c], (d) => {
				d.src = s;
			}), i.push(c);
		},
		addVariant(p, u) {
			if (!It.test(p)) throw new Error(`\`addVariant('${p}')\` defines an invalid variant name. Variants should only contain alphanumeric, dashes, or underscore characters and start with a lowercase letter or number.`);
			if (typeof u == "string") {
				if (u.includes(":merge(")) return;
			} else if (Array.isArray(u)) {
				if (u.some((d) => d.includes(":merge("))) return;
			} else if (typeof u == "object") {
				let d = function(m, f) {
					return Object.entries(m).some(([h, w]) => h.includes(f) || typeof w == "object" && d(w, f));
				};
				if (d(u, ":merge(")) return;
			}
			typeof u == "string" || Array.isArray(u) ? e.variants.static(p, (d) => {
				d.nodes = un(u, d.nodes);
			}, { compounds: Pe(typeof u == "string" ? [u] : u) }) : typeof u == "object" && e.variants.fromAst(p, ke(u), e);
		},
		matchVariant(p, u, c) {
			function d(f, h, w) {
				return un(u(f, { modifier: h?.value ?? null }), w);
			}
			try {
				let f = u("a", { modifier: null });
				if (typeof f == "string" && f.includes(":merge(")) return;
				if (Array.isArray(f) && f.some((h) => h.includes(":merge("))) return;
			} catch {}
			let m = Object.keys(c?.values ?? {});
			e.variants.group(() => {
				e.variants.functional(p, (f, h) => {
					if (!h.value) {
						if (c?.values && "DEFAULT" in c.values) {
							f.nodes = d(c.values.DEFAULT, h.modifier, f.nodes);
							return;
						}
						return null;
					}
					if (h.value.kind === "arbitrary") f.nodes = d(h.value.value, h.modifier, f.nodes);
					else if (h.value.kind === "named" && c?.values) {
						if (!Object.hasOwn(c.values, h.value.value)) return null;
						let w = c.values[h.value.value];
						if (typeof w != "string") return null;
						f.nodes = d(w, h.modifier, f.nodes);
					} else return null;
				});
			}, (f, h) => {
				if (f.kind !== "functional" || h.kind !== "functional") return 0;
				let w = f.value ? f.value.value : "DEFAULT", b = h.value ? h.value.value : "DEFAULT", k = (c?.values && Object.hasOwn(c.values, w) ? c.values[w] : void 0) ?? w, A = (c?.values && Object.hasOwn(c.values, b) ? c.values[b] : void 0) ?? b;
				if (c && typeof c.sort == "function") return c.sort({
					value: k,
					modifier: f.modifier?.value ?? null
				}, {
					value: A,
					modifier: h.modifier?.value ?? null
				});
				let C = m.indexOf(w), y = m.indexOf(b);
				return C = C === -1 ? m.length : C, y = y === -1 ? m.length : y, C !== y ? C - y : k < A ? -1 : 1;
			}), e.variants.suggest(p, () => Object.keys(c?.values ?? {}).filter((f) => f !== "DEFAULT"));
		},
		addUtilities(p) {
			p = Array.isArray(p) ? p : [p];
			let u$9 = p.flatMap((d) => Object.entries(d));
			u$9 = u$9.flatMap(([d, m]) => u(d, ",").map((f) => [f.trim(), m]));
			let c = new L(() => []);
			for (let [d, m] of u$9) {
				if (d.startsWith("@keyframes ")) {
					if (!n) {
						let w = Q(d, ke(m));
						I([w], (b) => {
							b.src = s;
						}), i.push(w);
					}
					continue;
				}
				let f = ce(d), h = !1;
				if (I(f, (w) => {
					if (w.kind === "selector" && w.value[0] === "." && sn.test(w.value.slice(1))) {
						let b = w.value;
						w.value = "&";
						let k = se(f), A = b.slice(1), C = k === "&" ? ke(m) : [Q(k, ke(m))];
						c.get(A).push(...C), h = !0, w.value = b;
						return;
					}
					if (w.kind === "function" && (w.value === ":not" || w.value === ":nth-child" || w.value === ":nth-last-child")) return V.Skip;
				}), !h) throw new Error(`\`addUtilities({ '${d}' : \u2026 })\` defines an invalid utility selector. Utilities must be a single class name and start with a lowercase letter, eg. \`.scrollbar-none\`.`);
			}
			for (let [d, m] of c) e.theme.prefix && I(m, (f) => {
				if (f.kind === "rule") {
					let h = ce(f.selector);
					I(h, (w) => {
						w.kind === "selector" && w.value[0] === "." && (w.value = `.${e.theme.prefix}\\:${w.value.slice(1)}`);
					}), f.selector = se(h);
				}
			}), e.utilities.static(d, (f) => {
				let h = m.map(le);
				return fn(h, d, f.raw), t.current |= Ce(h, e), h;
			});
		},
		matchUtilities(p, u) {
			let c = u?.type ? Array.isArray(u?.type) ? u.type : [u.type] : ["any"];
			for (let [m, f] of Object.entries(p)) {
				let h = function({ negative: w }) {
					return (b) => {
						if (b.value?.kind === "arbitrary" && c.length > 0 && !c.includes("any") && (b.value.dataType && !c.includes(b.value.dataType) || !b.value.dataType && !ge$1(b.value.value, c))) return;
						let k = c.includes("color"), A = null, C = !1;
						{
							let O = u?.values ?? {};
							k && (O = Object.assign({
								inherit: "inherit",
								transparent: "transparent",
								current: "currentcolor"
							}, O)), b.value ? b.value.kind === "arbitrary" ? A = b.value.value : b.value.fraction && Object.hasOwn(O, b.value.fraction) ? (A = O[b.value.fraction], C = !0) : Object.hasOwn(O, b.value.value) ? A = O[b.value.value] : O.__BARE_VALUE__ && (A = O.__BARE_VALUE__(b.value) ?? null, C = (b.value.fraction !== null && A?.includes("/")) ?? !1) : A = O.DEFAULT ?? null;
						}
						if (A === null) return;
						let y;
						{
							let O = u?.modifiers ?? null;
							b.modifier ? O === "any" || b.modifier.kind === "arbitrary" ? y = b.modifier.value : O && Object.hasOwn(O, b.modifier.value) ? y = O[b.modifier.value] : k && !Number.isNaN(Number(b.modifier.value)) ? y = `${b.modifier.value}%` : y = null : y = null;
						}
						if (b.modifier && y === null && !C) return b.value?.kind === "arbitrary" ? null : void 0;
						k && y !== null && (A = ie(A, y)), w && (A = `calc(${A} * -1)`);
						let E = ke(f(A, { modifier: y }));
						return fn(E, m, b.raw), t.current |= Ce(E, e), E;
					};
				};
				if (!sn.test(m)) throw new Error(`\`matchUtilities({ '${m}' : \u2026 })\` defines an invalid utility name. Utilities should be alphanumeric and start with a lowercase letter, eg. \`scrollbar\`.`);
				u?.supportsNegativeValues && e.utilities.functional(`-${m}`, h({ negative: !0 }), { types: c }), e.utilities.functional(m, h({ negative: !1 }), { types: c }), e.utilities.suggest(m, () => {
					let w = u?.values ?? {}, b = new Set(Object.keys(w));
					b.delete("__BARE_VALUE__"), b.delete("__CSS_VALUES__"), b.has("DEFAULT") && (b.delete("DEFAULT"), b.add(null));
					let k = u?.modifiers ?? {}, A = k === "any" ? [] : Object.keys(k);
					return [{
						supportsNegative: u?.supportsNegativeValues ?? !1,
						values: Array.from(b),
						modifiers: A
					}];
				});
			}
		},
		addComponents(p, u) {
			this.addUtilities(p, u);
		},
		matchComponents(p, u) {
			this.matchUtilities(p, u);
		},
		theme: Dt(e, () => r.theme ?? {}, (p) => p),
		prefix(p) {
			return p;
		},
		config(p, u) {
			let c = r;
			if (!p) return c;
			let d = Re(p);
			for (let m = 0; m < d.length; ++m) {
				let f = d[m];
				if (c[f] === void 0) return u;
				c = c[f];
			}
			return c ?? u;
		}
	};
	return l.addComponents = l.addComponents.bind(l), l.matchComponents = l.matchComponents.bind(l), l;
}
function ke(e) {
	let i = [];
	e = Array.isArray(e) ? e : [e];
	let r = e.flatMap((t) => Object.entries(t));
	for (let [t, n] of r) if (n != null && n !== !1) if (typeof n != "object") {
		if (!t.startsWith("--")) {
			if (n === "@slot") {
				i.push(Q(t, [q("@slot")]));
				continue;
			}
			t = t.replace(/([A-Z])/g, "-$1").toLowerCase();
		}
		i.push(o(t, String(n)));
	} else if (Array.isArray(n)) for (let s of n) typeof s == "string" ? i.push(o(t, s)) : i.push(Q(t, ke(s)));
	else i.push(Q(t, ke(n)));
	return i;
}
function un(e, i) {
	return (typeof e == "string" ? [e] : e).flatMap((t) => {
		if (t.trim().endsWith("}")) {
			let n = t.includes("@scope"), l = $e(t.replace("}", "{@slot}}"));
			return n ? (ot(l, [ee({ source: "user" }, i)]), ee({ source: "variant" }, l)) : (ot(l, i), l);
		} else {
			let n = Q(t, i);
			return n.kind === "at-rule" && n.name === "@scope" ? (n.nodes = [ee({ source: "user" }, i)], ee({ source: "variant" }, [n])) : n;
		}
	});
}
function fn(e, i, r) {
	I(e, (t) => {
		if (t.kind === "rule") {
			let n = ce(t.selector);
			I(n, (s) => {
				s.kind === "selector" && s.value === `.${i}` && (s.value = `.${h(r)}`);
			}), t.selector = se(n);
		}
	});
}
function cn(e, i) {
	for (let r of _a(i)) e.theme.addKeyframes(r);
}
function _a(e) {
	let i = [];
	if ("keyframes" in e.theme) for (let [r, t] of Object.entries(e.theme.keyframes)) i.push(q("@keyframes", r, ke(t)));
	return i;
}
function pn(e) {
	return { theme: {
		...ye$1,
		colors: ({ theme: i }) => i("color", {}),
		extend: {
			fontSize: ({ theme: i }) => ({ ...i("text", {}) }),
			boxShadow: ({ theme: i }) => ({ ...i("shadow", {}) }),
			animation: ({ theme: i }) => ({ ...i("animate", {}) }),
			aspectRatio: ({ theme: i }) => ({ ...i("aspect", {}) }),
			borderRadius: ({ theme: i }) => ({ ...i("radius", {}) }),
			screens: ({ theme: i }) => ({ ...i("breakpoint", {}) }),
			letterSpacing: ({ theme: i }) => ({ ...i("tracking", {}) }),
			lineHeight: ({ theme: i }) => ({ ...i("leading", {}) }),
			transitionDuration: { DEFAULT: e.get(["--default-transition-duration"]) ?? null },
			transitionTimingFunction: { DEFAULT: e.get(["--default-transition-timing-function"]) ?? null },
			maxWidth: ({ theme: i }) => ({ ...i("container", {}) })
		}
	} };
}
var Ia = {
	blocklist: [],
	future: {},
	experimental: {},
	prefix: "",
	important: !1,
	darkMode: null,
	theme: {},
	plugins: [],
	content: { files: [] }
};
function xr(e, i) {
	let r = {
		design: e,
		configs: [],
		plugins: [],
		content: { files: [] },
		theme: {},
		extend: {},
		result: structuredClone(Ia)
	};
	for (let n of i) yr(r, n);
	for (let n of r.configs) "darkMode" in n && n.darkMode !== void 0 && (r.result.darkMode = n.darkMode ?? null), "prefix" in n && n.prefix !== void 0 && (r.result.prefix = n.prefix ?? ""), "blocklist" in n && n.blocklist !== void 0 && (r.result.blocklist = n.blocklist ?? []), "important" in n && n.important !== void 0 && (r.result.important = n.important ?? !1);
	let t = Ka(r);
	return {
		resolvedConfig: {
			...r.result,
			content: r.content,
			theme: r.theme,
			plugins: r.plugins
		},
		replacedThemeKeys: t
	};
}
function Da(e, i) {
	if (Array.isArray(e) && qe(e[0])) return e.concat(i);
	if (Array.isArray(i) && qe(i[0]) && qe(e)) return [e, ...i];
	if (Array.isArray(i)) return i;
}
function yr(e, { config: i, base: r, path: t, reference: n, src: s }) {
	let l = [];
	for (let c of i.plugins ?? []) "__isOptionsFunction" in c ? l.push({
		...c(),
		reference: n,
		src: s
	}) : "handler" in c ? l.push({
		...c,
		reference: n,
		src: s
	}) : l.push({
		handler: c,
		reference: n,
		src: s
	});
	if (Array.isArray(i.presets) && i.presets.length === 0) throw new Error("Error in the config file/plugin/preset. An empty preset (`preset: []`) is not currently supported.");
	for (let c of i.presets ?? []) yr(e, {
		path: t,
		base: r,
		config: c,
		reference: n,
		src: s
	});
	for (let c of l) e.plugins.push(c), c.config && yr(e, {
		path: t,
		base: r,
		config: c.config,
		reference: !!c.reference,
		src: c.src ?? s
	});
	let p = i.content ?? [], u = Array.isArray(p) ? p : p.files;
	for (let c of u) e.content.files.push(typeof c == "object" ? c : {
		base: r,
		pattern: c
	});
	e.configs.push(i);
}
function Ka(e) {
	let i = new Set(), r = Dt(e.design, () => e.theme, n), t = Object.assign(r, {
		theme: r,
		colors: o$1
	});
	function n(s) {
		return typeof s == "function" ? s(t) ?? null : s ?? null;
	}
	for (let s of e.configs) {
		let l = s.theme ?? {}, p = l.extend ?? {};
		for (let u in l) u !== "extend" && i.add(u);
		Object.assign(e.theme, l);
		for (let u in p) e.extend[u] ??= [], e.extend[u].push(p[u]);
	}
	delete e.theme.extend;
	for (let s in e.extend) {
		let l = [e.theme[s], ...e.extend[s]];
		e.theme[s] = () => {
			return ut({}, l.map(n), Da);
		};
	}
	for (let s in e.theme) e.theme[s] = n(e.theme[s]);
	if (e.theme.screens && typeof e.theme.screens == "object") for (let s of Object.keys(e.theme.screens)) {
		let l = e.theme.screens[s];
		l && typeof l == "object" && ("raw" in l || "max" in l || "min" in l && (e.theme.screens[s] = l.min));
	}
	return i;
}
function dn(e, i) {
	let r = e.theme.container || {};
	if (typeof r != "object" || r === null) return;
	let t = Ua(r, i);
	t.length !== 0 && i.utilities.static("container", () => t.map(le));
}
function Ua({ center: e, padding: i, screens: r }, t) {
	let n = [], s = null;
	if (e && n.push(o("margin-inline", "auto")), (typeof i == "string" || typeof i == "object" && i !== null && "DEFAULT" in i) && n.push(o("padding-inline", typeof i == "string" ? i : i.DEFAULT)), typeof r == "object" && r !== null) {
		s = new Map();
		let l = Array.from(t.theme.namespace("--breakpoint").entries());
		if (l.sort((p, u) => Ne(p[1], u[1], "asc")), l.length > 0) {
			let [p] = l[0];
			n.push(q("@media", `(width >= --theme(--breakpoint-${p}))`, [o("max-width", "none")]));
		}
		for (let [p, u] of Object.entries(r)) {
			if (typeof u == "object") if ("min" in u) u = u.min;
			else continue;
			s.set(p, q("@media", `(width >= ${u})`, [o("max-width", u)]));
		}
	}
	if (typeof i == "object" && i !== null) {
		let l = Object.entries(i).filter(([p]) => p !== "DEFAULT").map(([p, u]) => [
			p,
			t.theme.resolveValue(p, ["--breakpoint"]),
			u
		]).filter(Boolean);
		l.sort((p, u) => Ne(p[1], u[1], "asc"));
		for (let [p, , u] of l) if (s && s.has(p)) s.get(p).nodes.push(o("padding-inline", u));
		else {
			if (s) continue;
			n.push(q("@media", `(width >= theme(--breakpoint-${p}))`, [o("padding-inline", u)]));
		}
	}
	if (s) for (let [, l] of s) n.push(l);
	return n;
}
function mn({ addVariant: e, config: i }) {
	let r = i("darkMode", null), [t, n = ".dark"] = Array.isArray(r) ? r : [r];
	if (t === "variant") {
		let s;
		if (Array.isArray(n) || typeof n == "function" ? s = n : typeof n == "string" && (s = [n]), Array.isArray(s)) for (let l of s) l === ".dark" ? (t = !1, console.warn("When using `variant` for `darkMode`, you must provide a selector.\nExample: `darkMode: [\"variant\", \".your-selector &\"]`")) : l.includes("&") || (t = !1, console.warn("When using `variant` for `darkMode`, your selector must contain `&`.\nExample `darkMode: [\"variant\", \".your-selector &\"]`"));
		n = s;
	}
	t === null || (t === "selector" ? e("dark", `&:where(${n}, ${n} *)`) : t === "media" ? e("dark", "@media (prefers-color-scheme: dark)") : t === "variant" ? e("dark", n) : t === "class" && e("dark", `&:is(${n} *)`));
}
function gn(e) {
	for (let [r, t] of [
		["t", "top"],
		["tr", "top right"],
		["r", "right"],
		["br", "bottom right"],
		["b", "bottom"],
		["bl", "bottom left"],
		["l", "left"],
		["tl", "top left"]
	]) e.utilities.suggest(`bg-gradient-to-${r}`, () => []), e.utilities.static(`bg-gradient-to-${r}`, () => [o("--tw-gradient-position", `to ${t} in oklab`), o("background-image", "linear-gradient(var(--tw-gradient-stops))")]);
	e.utilities.suggest("bg-left-top", () => []), e.utilities.static("bg-left-top", () => [o("background-position", "left top")]), e.utilities.suggest("bg-right-top", () => []), e.utilities.static("bg-right-top", () => [o("background-position", "right top")]), e.utilities.suggest("bg-left-bottom", () => []), e.utilities.static("bg-left-bottom", () => [o("background-position", "left bottom")]), e.utilities.suggest("bg-right-bottom", () => []), e.utilities.static("bg-right-bottom", () => [o("background-position", "right bottom")]), e.utilities.suggest("object-left-top", () => []), e.utilities.static("object-left-top", () => [o("object-position", "left top")]), e.utilities.suggest("object-right-top", () => []), e.utilities.static("object-right-top", () => [o("object-position", "right top")]), e.utilities.suggest("object-left-bottom", () => []), e.utilities.static("object-left-bottom", () => [o("object-position", "left bottom")]), e.utilities.suggest("object-right-bottom", () => []), e.utilities.static("object-right-bottom", () => [o("object-position", "right bottom")]), e.utilities.suggest("max-w-screen", () => []), e.utilities.functional("max-w-screen", (r) => {
		if (!r.value || r.value.kind === "arbitrary") return;
		let t = e.theme.resolve(r.value.value, ["--breakpoint"]);
		if (t) return [o("max-width", t)];
	}), e.utilities.suggest("overflow-ellipsis", () => []), e.utilities.static("overflow-ellipsis", () => [o("text-overflow", "ellipsis")]), e.utilities.suggest("decoration-slice", () => []), e.utilities.static("decoration-slice", () => [o("-webkit-box-decoration-break", "slice"), o("box-decoration-break", "slice")]), e.utilities.suggest("decoration-clone", () => []), e.utilities.static("decoration-clone", () => [o("-webkit-box-decoration-break", "clone"), o("box-decoration-break", "clone")]), e.utilities.suggest("flex-shrink", () => []), e.utilities.functional("flex-shrink", (r) => {
		if (!r.modifier) {
			if (!r.value) return [o("flex-shrink", "1")];
			if (r.value.kind === "arbitrary") return [o("flex-shrink", r.value.value)];
			if (d(r.value.value)) return [o("flex-shrink", r.value.value)];
		}
	}), e.utilities.suggest("flex-grow", () => []), e.utilities.functional("flex-grow", (r) => {
		if (!r.modifier) {
			if (!r.value) return [o("flex-grow", "1")];
			if (r.value.kind === "arbitrary") return [o("flex-grow", r.value.value)];
			if (d(r.value.value)) return [o("flex-grow", r.value.value)];
		}
	}), e.utilities.suggest("order-none", () => []), e.utilities.static("order-none", () => [o("order", "0")]), e.utilities.suggest("break-words", () => []), e.utilities.static("break-words", () => [o("overflow-wrap", "break-word")]);
	for (let [r, t] of [["start", "inset-inline-start"], ["end", "inset-inline-end"]]) {
		let n = function({ negative: s }) {
			return (l) => {
				if (l.value === null) return;
				if (l.value.kind === "arbitrary") {
					if (l.modifier) return;
					let u = l.value.value;
					return [o(t, s ? `calc(${u} * -1)` : u)];
				}
				let p = e.theme.resolve(l.value.fraction ?? l.value.value, ["--inset", "--spacing"]);
				if (p === null && l.value.fraction) {
					let [u$10, c] = u(l.value.fraction, "/");
					if (!d(u$10) || !d(c)) return;
					p = `calc(${l.value.fraction} * 100%)`;
				}
				if (p === null && s) {
					let u = e.theme.resolve(null, ["--spacing"]);
					if (u && ue$1(l.value.value) && (p = `calc(${u} * -${l.value.value})`, p !== null)) return [o(t, p)];
				}
				if (p === null) {
					let u = e.theme.resolve(null, ["--spacing"]);
					u && ue$1(l.value.value) && (p = `calc(${u} * ${l.value.value})`);
				}
				if (p !== null) return [o(t, s ? `calc(${p} * -1)` : p)];
			};
		};
		e.utilities.static(`${r}-auto`, () => [o(t, "auto")]), e.utilities.static(`${r}-full`, () => [o(t, "100%")]), e.utilities.static(`-${r}-full`, () => [o(t, "-100%")]), e.utilities.static(`${r}-px`, () => [o(t, "1px")]), e.utilities.static(`-${r}-px`, () => [o(t, "-1px")]), e.utilities.functional(`-${r}`, n({ negative: !0 })), e.utilities.functional(r, n({ negative: !1 }));
	}
}
function hn(e, i) {
	let r = e.theme.screens || {}, t = i.variants.get("min")?.order ?? 0, n = [];
	for (let [l, p] of Object.entries(r)) {
		let f = function(h) {
			i.variants.static(l, (w) => {
				w.nodes = [q("@media", m, w.nodes)];
			}, { order: h });
		};
		let u = i.variants.get(l), c = i.theme.resolveValue(l, ["--breakpoint"]);
		if (u && c && !i.theme.hasDefault(`--breakpoint-${l}`)) continue;
		let d = !0;
		typeof p == "string" && (d = !1);
		let m = La(p);
		d ? n.push(f) : f(t);
	}
	if (n.length !== 0) {
		for (let [, l] of i.variants.variants) l.order > t && (l.order += n.length);
		i.variants.compareFns = new Map(Array.from(i.variants.compareFns).map(([l, p]) => (l > t && (l += n.length), [l, p])));
		for (let [l, p] of n.entries()) p(t + l + 1);
	}
}
function La(e) {
	return (Array.isArray(e) ? e : [e]).map((r) => typeof r == "string" ? { min: r } : r && typeof r == "object" ? r : null).map((r) => {
		if (r === null) return null;
		if ("raw" in r) return r.raw;
		let t = "";
		return r.max !== void 0 && (t += `${r.max} >= `), t += "width", r.min !== void 0 && (t += ` >= ${r.min}`), `(${t})`;
	}).filter(Boolean).join(", ");
}
function vn(e, i) {
	let r = e.theme.aria || {}, t = e.theme.supports || {}, n = e.theme.data || {};
	if (Object.keys(r).length > 0) {
		let s = i.variants.get("aria"), l = s?.applyFn, p = s?.compounds;
		i.variants.functional("aria", (u, c) => {
			let d = c.value;
			return d && d.kind === "named" && d.value in r ? l?.(u, {
				...c,
				value: {
					kind: "arbitrary",
					value: r[d.value]
				}
			}) : l?.(u, c);
		}, { compounds: p });
	}
	if (Object.keys(t).length > 0) {
		let s = i.variants.get("supports"), l = s?.applyFn, p = s?.compounds;
		i.variants.functional("supports", (u, c) => {
			let d = c.value;
			return d && d.kind === "named" && d.value in t ? l?.(u, {
				...c,
				value: {
					kind: "arbitrary",
					value: t[d.value]
				}
			}) : l?.(u, c);
		}, { compounds: p });
	}
	if (Object.keys(n).length > 0) {
		let s = i.variants.get("data"), l = s?.applyFn, p = s?.compounds;
		i.variants.functional("data", (u, c) => {
			let d = c.value;
			return d && d.kind === "named" && d.value in n ? l?.(u, {
				...c,
				value: {
					kind: "arbitrary",
					value: n[d.value]
				}
			}) : l?.(u, c);
		}, { compounds: p });
	}
}
var za = /^[a-z]+$/;
async function kn({ designSystem: e, base: i, ast: r, loadModule: t, sources: n }) {
	let s = 0, l = [], p = [];
	I(r, (m, f) => {
		if (m.kind !== "at-rule") return;
		let h = et(f);
		if (m.name === "@plugin") {
			if (h.parent !== null) throw new Error("`@plugin` cannot be nested.");
			let w = m.params.slice(1, -1);
			if (w.length === 0) throw new Error("`@plugin` must have a path.");
			let b = {};
			for (let k of m.nodes ?? []) {
				if (k.kind !== "declaration") throw new Error(`Unexpected \`@plugin\` option:

${ue([k])}

\`@plugin\` options must be a flat list of declarations.`);
				if (k.value === void 0) continue;
				let C = u(k.value, ",").map((y) => {
					if (y = y.trim(), y === "null") return null;
					if (y === "true") return !0;
					if (y === "false") return !1;
					if (Number.isNaN(Number(y))) {
						if (y[0] === "\"" && y[y.length - 1] === "\"" || y[0] === "'" && y[y.length - 1] === "'") return y.slice(1, -1);
						if (y[0] === "{" && y[y.length - 1] === "}") throw new Error(`Unexpected \`@plugin\` option: Value of declaration \`${ue([k]).trim()}\` is not supported.

Using an object as a plugin option is currently only supported in JavaScript configuration files.`);
					} else return Number(y);
					return y;
				});
				b[k.property] = C.length === 1 ? C[0] : C;
			}
			return l.push([{
				id: w,
				base: h.context.base,
				reference: !!h.context.reference,
				src: m.src
			}, Object.keys(b).length > 0 ? b : null]), s |= 4, V.Replace([]);
		}
		if (m.name === "@config") {
			if (m.nodes.length > 0) throw new Error("`@config` cannot have a body.");
			if (h.parent !== null) throw new Error("`@config` cannot be nested.");
			return p.push({
				id: m.params.slice(1, -1),
				base: h.context.base,
				reference: !!h.context.reference,
				src: m.src
			}), s |= 4, V.Replace([]);
		}
	}), gn(e);
	let u$11 = e.resolveThemeValue;
	if (e.resolveThemeValue = function(f, h) {
		return f.startsWith("--") ? u$11(f, h) : (s |= wn({
			designSystem: e,
			base: i,
			ast: r,
			sources: n,
			configs: [],
			pluginDetails: []
		}), e.resolveThemeValue(f, h));
	}, !l.length && !p.length) return 0;
	let [c, d] = await Ma(t, p, l);
	return s |= wn({
		designSystem: e,
		base: i,
		ast: r,
		sources: n,
		configs: c,
		pluginDetails: d
	}), s;
}
function Ma(e, i, r) {
	return Promise.all([Promise.all(i.map(async ({ id: t, base: n, reference: s, src: l }) => {
		let p = await e(t, n, "config");
		return {
			path: t,
			base: p.base,
			config: p.module,
			reference: s,
			src: l
		};
	})), Promise.all(r.map(async ([{ id: t, base: n, reference: s, src: l }, p]) => {
		let u = await e(t, n, "plugin");
		return {
			path: t,
			base: u.base,
			plugin: u.module,
			options: p,
			reference: s,
			src: l
		};
	}))]);
}
function wn({ designSystem: e, base: i, ast: r, sources: t, configs: n, pluginDetails: s }) {
	let l = 0, u = [...s.map((b) => {
		if (!b.options) return {
			config: { plugins: [b.plugin] },
			base: b.base,
			reference: b.reference,
			src: b.src
		};
		if ("__isOptionsFunction" in b.plugin) return {
			config: { plugins: [b.plugin(b.options)] },
			base: b.base,
			reference: b.reference,
			src: b.src
		};
		throw new Error(`The plugin "${b.path}" does not accept options`);
	}), ...n], { resolvedConfig: c } = xr(e, [
		{
			config: pn(e.theme),
			base: i,
			reference: !0,
			src: void 0
		},
		...u,
		{
			config: { plugins: [mn] },
			base: i,
			reference: !0,
			src: void 0
		}
	]), { resolvedConfig: d, replacedThemeKeys: m } = xr(e, u), f = {
		designSystem: e,
		ast: r,
		resolvedConfig: c,
		featuresRef: { set current(b) {
			l |= b;
		} }
	}, h = br({
		...f,
		referenceMode: !1,
		src: void 0
	}), w = e.resolveThemeValue;
	e.resolveThemeValue = function(k, A) {
		if (k[0] === "-" && k[1] === "-") return w(k, A);
		let C = h.theme(k, void 0);
		if (typeof C == "object" && C !== null && !Array.isArray(C) && "DEFAULT" in C && (C = C.DEFAULT), Array.isArray(C) && C.length === 2) return C[0];
		if (Array.isArray(C)) return C.join(", ");
		if (typeof C == "string") return C;
	};
	for (let { handler: b, reference: k, src: A } of c.plugins) b(br({
		...f,
		referenceMode: k ?? !1,
		src: A
	}));
	if (Ci(e, d, m), cn(e, d), vn(d, e), hn(d, e), dn(d, e), !e.theme.prefix && c.prefix) {
		if (c.prefix.endsWith("-") && (c.prefix = c.prefix.slice(0, -1), console.warn(`The prefix "${c.prefix}" is invalid. Prefixes must be lowercase ASCII letters (a-z) only and is written as a variant before all utilities. We have fixed up the prefix for you. Remove the trailing \`-\` to silence this warning.`)), !za.test(c.prefix)) throw new Error(`The prefix "${c.prefix}" is invalid. Prefixes must be lowercase ASCII letters (a-z) only.`);
		e.theme.prefix = c.prefix;
	}
	if (!e.important && c.important === !0 && (e.important = !0), typeof c.important == "string") {
		let b = c.important;
		I(r, (k, A) => {
			if (k.kind !== "at-rule" || k.name !== "@tailwind" || k.params !== "utilities") return;
			let C = et(A);
			return C.parent?.kind === "rule" && C.parent.selector === b ? V.Stop : V.ReplaceStop(J(b, [k]));
		});
	}
	for (let b of c.blocklist) e.invalidCandidates.add(b);
	for (let b of c.content.files) {
		if ("raw" in b) throw new Error(`Error in the config file/plugin/preset. The \`content\` key contains a \`raw\` entry:

${JSON.stringify(b, null, 2)}

This feature is not currently supported.`);
		let k = !1;
		b.pattern[0] == "!" && (k = !0, b.pattern = b.pattern.slice(1)), t.push({
			...b,
			negated: k
		});
	}
	return l;
}
var yn = /^(-?\d+)\.\.(-?\d+)(?:\.\.(-?\d+))?$/;
function Kt(e) {
	let i = e.indexOf("{");
	if (i === -1) return [e];
	let r = [], t = e.slice(0, i), n = e.slice(i), s = 0, l = n.lastIndexOf("}");
	for (let m = 0; m < n.length; m++) {
		let f = n[m];
		if (f === "{") s++;
		else if (f === "}" && (s--, s === 0)) {
			l = m;
			break;
		}
	}
	if (l === -1) throw new Error(`The pattern \`${e}\` is not balanced.`);
	let p = n.slice(1, l), u$12 = n.slice(l + 1), c;
	ja(p) ? c = Fa(p) : c = u(p, ","), c = c.flatMap((m) => Kt(m));
	let d = Kt(u$12);
	for (let m of d) for (let f of c) r.push(t + f + m);
	return r;
}
function ja(e) {
	return yn.test(e);
}
function Fa(e) {
	let i = e.match(yn);
	if (!i) return [e];
	let [, r, t, n] = i, s = n ? parseInt(n, 10) : void 0, l = [];
	if (/^-?\d+$/.test(r) && /^-?\d+$/.test(t)) {
		let p = parseInt(r, 10), u = parseInt(t, 10);
		if (s === void 0 && (s = p <= u ? 1 : -1), s === 0) throw new Error("Step cannot be zero in sequence expansion.");
		let c = p < u;
		c && s < 0 && (s = -s), !c && s > 0 && (s = -s);
		for (let d = p; c ? d <= u : d >= u; d += s) l.push(d.toString());
	}
	return l;
}
function xn(e, i) {
	let r = new Set(), t = new Set(), n = [];
	function s(l, p = []) {
		if (e.has(l) && !r.has(l)) {
			t.has(l) && i.onCircularDependency?.(p, l), t.add(l);
			for (let u of e.get(l) ?? []) p.push(l), s(u, p), p.pop();
			r.add(l), t.delete(l), n.push(l);
		}
	}
	for (let l of e.keys()) s(l);
	return n;
}
var Wa = /^[a-z]+$/;
var tr = ((n) => (n[n.None = 0] = "None", n[n.AtProperty = 1] = "AtProperty", n[n.ColorMix = 2] = "ColorMix", n[n.All = 3] = "All", n))(tr || {});
function Ba() {
	throw new Error("No `loadModule` function provided to `compile`");
}
function Ya() {
	throw new Error("No `loadStylesheet` function provided to `compile`");
}
function Ga(e) {
	let i = 0, r = null;
	for (let t of u(e, " ")) t === "reference" ? i |= 2 : t === "inline" ? i |= 1 : t === "default" ? i |= 4 : t === "static" ? i |= 8 : t.startsWith("prefix(") && t.endsWith(")") && (r = t.slice(7, -1));
	return [i, r];
}
var je = ((u) => (u[u.None = 0] = "None", u[u.AtApply = 1] = "AtApply", u[u.AtImport = 2] = "AtImport", u[u.JsPluginCompat = 4] = "JsPluginCompat", u[u.ThemeFunction = 8] = "ThemeFunction", u[u.Utilities = 16] = "Utilities", u[u.Variants = 32] = "Variants", u[u.AtTheme = 64] = "AtTheme", u))(je || {});
async function An(e, { base: i = "", from: r, loadModule: t = Ba, loadStylesheet: n = Ya } = {}) {
	let s = 0;
	e = [ee({ base: i }, e)], s |= await kr(e, i, n, 0, r !== void 0);
	let l = null, p$1 = new p(), u$13 = new Map(), c = new Map(), d = [], m = null, f = null, h$2 = [], w = [], b = [], k = [], A = null;
	I(e, (y, E) => {
		if (y.kind !== "at-rule") return;
		let O = et(E);
		if (y.name === "@tailwind" && (y.params === "utilities" || y.params.startsWith("utilities"))) {
			if (f !== null) return V.Replace([]);
			if (O.context.reference) return V.Replace([]);
			let P = u(y.params, " ");
			for (let K of P) if (K.startsWith("source(")) {
				let R = K.slice(7, -1);
				if (R === "none") {
					A = R;
					continue;
				}
				if (R[0] === "\"" && R[R.length - 1] !== "\"" || R[0] === "'" && R[R.length - 1] !== "'" || R[0] !== "'" && R[0] !== "\"") throw new Error("`source(…)` paths must be quoted.");
				A = {
					base: O.context.sourceBase ?? O.context.base,
					pattern: R.slice(1, -1)
				};
			}
			f = y, s |= 16;
		}
		if (y.name === "@utility") {
			if (O.parent !== null) throw new Error("`@utility` cannot be nested.");
			if (y.nodes.length === 0) throw new Error(`\`@utility ${y.params}\` is empty. Utilities should include at least one property.`);
			let P = wi(y);
			if (P === null) {
				if (!y.params.endsWith("-*")) {
					if (y.params.endsWith("*")) throw new Error(`\`@utility ${y.params}\` defines an invalid utility name. A functional utility must end in \`-*\`.`);
					if (y.params.includes("*")) throw new Error(`\`@utility ${y.params}\` defines an invalid utility name. The dynamic portion marked by \`-*\` must appear once at the end.`);
				}
				throw new Error(`\`@utility ${y.params}\` defines an invalid utility name. Utilities should be alphanumeric and start with a lowercase letter.`);
			}
			d.push(P);
		}
		if (y.name === "@source") {
			if (y.nodes.length > 0) throw new Error("`@source` cannot have a body.");
			if (O.parent !== null) throw new Error("`@source` cannot be nested.");
			let P = !1, K = !1, R = y.params;
			if (R[0] === "n" && R.startsWith("not ") && (P = !0, R = R.slice(4)), R[0] === "i" && R.startsWith("inline(") && (K = !0, R = R.slice(7, -1).trim()), R[0] === "\"" && R[R.length - 1] !== "\"" || R[0] === "'" && R[R.length - 1] !== "'" || R[0] !== "'" && R[0] !== "\"") throw new Error("`@source` paths must be quoted.");
			let W = R.slice(1, -1);
			if (K) {
				let D = P ? k : b, z = u(W, " ");
				for (let j of z) for (let Z of Kt(j)) D.push(Z);
			} else w.push({
				base: O.context.base,
				pattern: W,
				negated: P
			});
			return V.ReplaceSkip([]);
		}
		if (y.name === "@variant" && (O.parent === null ? y.nodes.length === 0 ? y.name = "@custom-variant" : (I(y.nodes, (P) => {
			if (P.kind === "at-rule" && P.name === "@slot") return y.name = "@custom-variant", V.Stop;
		}), y.name === "@variant" && h$2.push(y)) : h$2.push(y)), y.name === "@custom-variant") {
			if (O.parent !== null) throw new Error("`@custom-variant` cannot be nested.");
			let [P, K] = u(y.params, " ");
			if (!It.test(P)) throw new Error(`\`@custom-variant ${P}\` defines an invalid variant name. Variants should only contain alphanumeric, dashes, or underscore characters and start with a lowercase letter or number.`);
			if (y.nodes.length > 0 && K) throw new Error(`\`@custom-variant ${P}\` cannot have both a selector and a body.`);
			if (y.nodes.length === 0) {
				if (!K) throw new Error(`\`@custom-variant ${P}\` has no selector or body.`);
				let R = u(K.slice(1, -1), ",");
				if (R.length === 0 || R.some((j) => j.trim() === "")) throw new Error(`\`@custom-variant ${P} (${R.join(",")})\` selector is invalid.`);
				let W = [], D = [];
				for (let j of R) j = j.trim(), j[0] === "@" ? W.push(j) : D.push(j);
				let z = W.some((j) => j.startsWith("@scope"));
				u$13.set(P, (j) => {
					j.variants.static(P, (Z) => {
						let a = z ? [ee({ source: "user" }, Z.nodes)] : Z.nodes, g = [];
						D.length > 0 && g.push(J(D.join(", "), a));
						for (let v of W) g.push(Q(v, a));
						Z.nodes = z ? [ee({ source: "variant" }, g)] : g;
					}, { compounds: Pe([...D, ...W]) });
				}), c.set(P, new Set());
			} else {
				let R = new Set();
				I(y.nodes, (W) => {
					W.kind === "at-rule" && W.name === "@variant" && R.add(W.params);
				}), u$13.set(P, (W) => {
					W.variants.fromAst(P, y.nodes, W);
				}), c.set(P, R);
			}
			return V.ReplaceSkip([]);
		}
		if (y.name === "@media") {
			let P = u(y.params, " "), K = [];
			for (let R of P) if (R.startsWith("source(")) {
				let W = R.slice(7, -1);
				I(y.nodes, (D) => {
					if (D.kind === "at-rule" && D.name === "@tailwind" && D.params === "utilities") return D.params += ` source(${W})`, V.ReplaceStop([ee({ sourceBase: O.context.base }, [D])]);
				});
			} else if (R.startsWith("theme(")) {
				let W = R.slice(6, -1), D = W.includes("reference");
				I(y.nodes, (z) => {
					if (z.kind !== "context") {
						if (z.kind !== "at-rule") {
							if (D) throw new Error("Files imported with `@import \"…\" theme(reference)` must only contain `@theme` blocks.\nUse `@reference \"…\";` instead.");
							return V.Continue;
						}
						if (z.name === "@theme") return z.params += " " + W, V.Skip;
					}
				});
			} else if (R.startsWith("prefix(")) {
				let W = R.slice(7, -1);
				I(y.nodes, (D) => {
					if (D.kind === "at-rule" && D.name === "@theme") return D.params += ` prefix(${W})`, V.Skip;
				});
			} else R === "important" ? l = !0 : R === "reference" ? y.nodes = [ee({ reference: !0 }, y.nodes)] : K.push(R);
			if (K.length > 0) y.params = K.join(" ");
			else if (P.length > 0) return V.Replace(y.nodes);
			return V.Continue;
		}
		if (y.name === "@theme") {
			let [P, K] = Ga(y.params);
			if (s |= 64, O.context.reference && (P |= 2), K) {
				if (!Wa.test(K)) throw new Error(`The prefix "${K}" is invalid. Prefixes must be lowercase ASCII letters (a-z) only.`);
				p$1.prefix = K;
			}
			return I(y.nodes, (R) => {
				if (R.kind === "at-rule" && R.name === "@keyframes") return p$1.addKeyframes(R), V.Skip;
				if (R.kind === "comment") return;
				if (R.kind === "declaration" && R.property.startsWith("--")) {
					p$1.add(a(R.property), R.value ?? "", P, R.src);
					return;
				}
				let W = ue([q(y.name, y.params, [R])]).split(`
`).map((D, z, j) => `${z === 0 || z >= j.length - 2 ? " " : ">"} ${D}`).join(`
`);
				throw new Error(`\`@theme\` blocks must only contain custom properties or \`@keyframes\`.

${W}`);
			}), m ? V.ReplaceSkip([]) : (m = J(":root, :host", []), m.src = y.src, V.ReplaceSkip(m));
		}
	});
	let C = en(p$1, f?.src);
	if (l && (C.important = l), k.length > 0) for (let y of k) C.invalidCandidates.add(y);
	s |= await kn({
		designSystem: C,
		base: i,
		ast: e,
		loadModule: t,
		sources: w
	});
	for (let y of u$13.keys()) C.variants.static(y, () => {});
	for (let y of xn(c, { onCircularDependency(E, O) {
		let P = ue(E.map((K, R) => q("@custom-variant", K, [q("@variant", E[R + 1] ?? O, [])]))).replaceAll(";", " { … }").replace(`@custom-variant ${O} {`, `@custom-variant ${O} { /* \u2190 */`);
		throw new Error(`Circular dependency detected in custom variants:

${P}`);
	} })) u$13.get(y)?.(C);
	for (let y of d) y(C);
	if (m) {
		let y = [];
		for (let [O, P] of C.theme.entries()) {
			if (P.options & 2) continue;
			let K = o(h(O), P.value);
			K.src = P.src, y.push(K);
		}
		let E = C.theme.getKeyframes();
		for (let O of E) e.push(ee({ theme: !0 }, [H([O])]));
		m.nodes = [ee({ theme: !0 }, y)];
	}
	if (s |= st(e, C), s |= Me(e, C), s |= Ce(e, C), f) {
		let y = f;
		y.kind = "context", y.context = {};
	}
	return I(e, (y) => {
		if (y.kind === "at-rule") return y.name === "@utility" ? V.Replace([]) : V.Skip;
	}), {
		designSystem: C,
		ast: e,
		sources: w,
		root: A,
		utilitiesNode: f,
		features: s,
		inlineCandidates: b
	};
}
async function lc(e, i = {}) {
	return (await An($e(e, { from: i.from }), i)).designSystem;
}
exports.__unstable__loadDesignSystem = lc;
