const require_assets = require("./assets.js");
const require_lazy = require("./lazy.js");
const require_comments = require("./comments.js");
const require_plan = require("./plan.js");
const require_check = require("./check.js");
const require_sarif = require("./sarif.js");
// src/analysis/fix.ts
const MOST_ROUNDS = 20;
async function planFix(head, base, options) {
	const texts = new Map();
	const mended = [];
	const isWanted = (finding) => require_plan.isProvable(finding) || options.unsafe === true && require_plan.isRisky(finding);
	for (let round = 1;; round++) {
		const current = head.with(texts);
		const ofChange = base && await require_sarif.diff(base, current, options);
		const { findings, edits, covered } = await require_check.withProject(current, options, async (project, context) => {
			const { findings } = ofChange ?? await require_check.checkProject(project, context, options);
			const wanted = findings.filter(isWanted);
			const edits = await require_lazy.whenLoaded(() => require_plan.editsFor(project, wanted));
			return {
				findings,
				edits,
				covered: wanted.filter((finding) => isCovered(project, finding, edits))
			};
		});
		if (edits.size === 0 || round > MOST_ROUNDS) return {
			texts,
			mended,
			emptied: [...texts].flatMap(([file, text]) => require_comments.blankComments(text).trim() === "" ? file : []),
			left: findings.filter(({ severity }) => severity !== "notice")
		};
		mended.push(...covered);
		for (const [file, inFile] of edits) texts.set(file, require_plan.applyEdits(current.text(file), inFile));
	}
}
function isCovered({ files }, finding, edits) {
	const start = files.lines(finding.file).offsetOf(finding);
	return edits.get(finding.file)?.some((edit) => require_assets.contains(edit, start)) ?? false;
}
exports.planFix = planFix;
